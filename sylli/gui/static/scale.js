// The sonority scale: a slider for each class, and for each segment that stands apart from it.

import { labelOf } from "./api.js";
import { areClustersShown } from "./clusters.js";
import { byId, html, onFile, options, save } from "./dom.js";
import { changed, moves, openScale, setMenu, settings } from "./settings.js";

/** The controls of each class or segment that has a slider, by its name. */
const rows = new Map();
let latestReply = null;
let builtScale = "";

const isClass = (rank) => Boolean(rank.segments);
const listRanks = () => latestReply.scale.flatMap((naturalClass) => [naturalClass, ...naturalClass.segments]);

function move(rank, value) {
  if (value === rank.start && isClass(rank)) moves.delete(rank.name);
  else moves.set(rank.name, value);
  changed();
}

/** Return a range that leaves room to move a value past either end of the scale. */
function findRange() {
  const starts = listRanks().map((rank) => rank.start);
  return { min: Math.floor(Math.min(1, ...starts)) - 2, max: Math.ceil(Math.max(...starts)) + 1 };
}

function buildRow(rank) {
  const id = `rank-${rows.size}`;
  const slider = html("input", { id, type: "range", ...findRange(), step: 0.25 });
  const number = html("input", { type: "number", step: "any", "aria-label": `Sonority of ${rank.name}` });
  for (const [input, other] of [[slider, number], [number, slider]]) {
    input.addEventListener("input", () => {
      if (input.value === "") return;
      other.value = input.value;
      move(rank, input.valueAsNumber);
    });
  }
  const node = html("div", { class: "rank" }, html("label", { for: id }, rank.name), slider, number);
  if (isClass(rank)) {
    const members = rank.segments.map((segment) => segment.name).join(" ");
    node.append(html("span", { class: "members", title: members }, members));
  }
  rows.set(rank.name, { node, slider, number });
  return node;
}

function buildSliders(scale) {
  rows.clear();
  byId("scale").replaceChildren(...scale.map(buildRow));
  const segmentsApart = scale.flatMap(({ start, segments }) =>
    segments.filter((segment) => segment.start !== start || moves.has(segment.name)));
  byId("segments").replaceChildren(...segmentsApart.map(buildRow));
  const groups = scale.map(({ name, segments }) =>
    html("optgroup", { label: name }, ...options(segments.map((segment) => segment.name))));
  byId("add-segment").replaceChildren(new Option("Move a single segment…", ""), ...groups);
}

function showValues() {
  for (const rank of listRanks()) {
    if (!rows.has(rank.name)) continue;
    const { node, slider, number } = rows.get(rank.name);
    // A reply can be older than the latest move.
    const value = moves.get(rank.name) ?? (isClass(rank) ? rank.start : rank.value);
    slider.value = value;
    if (number !== document.activeElement) number.value = value;
    node.classList.toggle("moved", value !== rank.start);
  }
}

function quoteForShell(name) {
  return /^[\p{L}\d]+$/u.test(name) ? name : `'${name.replaceAll("'", "'\\''")}'`;
}

/** Say why there are no sliders, and offer the step that leads to them. */
function explainUnusedScale({ settings: inForce, divides_letters: dividesLetters, offers }) {
  const canConvert = dividesLetters && offers.to.length > 0;
  const canChangeMethod = !dividesLetters && !settings().model;
  let note = `The method “${labelOf("method", inForce.method)}” does not use sonority here.`;
  if (areClustersShown()) note += " The scale changes only the grid of clusters.";
  if (dividesLetters) {
    note = "Spelling is divided by its own conventions, and not by sonority.";
    if (!canConvert) note += " To experiment with sonority, choose a phonetic notation and type a transcription.";
  }
  byId("scale-note").textContent = note;
  byId("show-phones").hidden = !canConvert;
  byId("use-sonority").hidden = !canChangeMethod;
}

export function showScale(reply) {
  latestReply = reply;
  const hasSliders = reply.uses_sonority || (areClustersShown() && !reply.divides_letters);
  byId("sliders").hidden = byId("reset").hidden = !hasSliders;
  byId("scale-unused").hidden = reply.uses_sonority;
  byId("hierarchy-row").hidden = !hasSliders && !byId("hierarchy").value;
  if (!reply.uses_sonority) explainUnusedScale(reply);
  if (!hasSliders) return;
  // The controls are rebuilt only for another scale, so that the one in use keeps its focus.
  const scale = JSON.stringify(reply.scale, ["name", "start", "segments"]);
  if (scale !== builtScale) buildSliders(reply.scale);
  builtScale = scale;
  showValues();
  byId("flags").textContent = [...moves].map(([name, value]) => `--sonority ${quoteForShell(name)}=${value}`).join(" ");
  byId("reset").disabled = !moves.size;
}

byId("add-segment").addEventListener("change", ({ target: menu }) => {
  const segment = listRanks().find((rank) => rank.name === menu.value);
  if (!rows.has(segment.name)) byId("segments").append(buildRow(segment));
  showValues();
  rows.get(segment.name).slider.focus();
  menu.value = "";
});
byId("reset").addEventListener("click", () => {
  moves.clear();
  changed();
});
byId("show-phones").addEventListener("click", () => setMenu("to", latestReply.offers.to[0]));
byId("use-sonority").addEventListener("click", () => setMenu("method", "sonority"));
byId("save-hierarchy").addEventListener("click", () => save("hierarchy.yaml", latestReply.yaml));
onFile(byId("hierarchy-file"), byId("scale-card"), (file) => openScale(file, byId("scale-fault")));
