// The sonority scale: a slider for each class, and for each segment that stands apart from it.

import { ask, upload } from "./api.js";
import { byId, html, onFile, save } from "./dom.js";
import { changed, moves, useScale } from "./settings.js";

const rows = new Map();
let latestReply = null;
let builtScale = "";

function move(rank, value) {
  if (value === rank.start && rank.segments) moves.delete(rank.name);
  else moves.set(rank.name, value);
  changed();
}

function buildRow(rank, [min, max]) {
  const id = `rank-${rows.size}`;
  const slider = html("input", { id, type: "range", min, max, step: 0.25 });
  const label = `Sonority of ${rank.name}`;
  const number = html("input", { type: "number", step: "any", "aria-label": label });
  for (const [input, other] of [[slider, number], [number, slider]]) {
    input.addEventListener("input", () => {
      if (input.value === "") return;
      other.value = input.value;
      move(rank, input.valueAsNumber);
    });
  }
  const kind = rank.segments ? "rank" : "rank segment";
  const node = html("div", { class: kind }, html("label", { for: id }, rank.name), slider, number);
  rows.set(rank.name, { node, slider, number });
  return node;
}

function findRange(scale) {
  const starts = scale.flatMap((kind) => [kind, ...kind.segments]).map((rank) => rank.start);
  return [Math.floor(Math.min(1, ...starts)) - 2, Math.ceil(Math.max(...starts)) + 1];
}

/** A segment is a button until it is opened, or stands apart from its class. */
function buildGroup(kind, range) {
  const members = html("div", { class: "members" });
  const node = html("div", { class: "kind" }, buildRow(kind, range), members);
  for (const segment of kind.segments) {
    const button = html("button", { "aria-label": `Move ${segment.name} alone` }, segment.name);
    button.addEventListener("click", () => {
      button.remove();
      node.append(buildRow(segment, range));
      showValues();
      rows.get(segment.name).slider.focus();
    });
    if (segment.start !== kind.start || moves.has(segment.name)) node.append(buildRow(segment, range));
    else members.append(button);
  }
  return node;
}

function showValues() {
  for (const rank of latestReply.scale.flatMap((kind) => [kind, ...kind.segments])) {
    if (!rows.has(rank.name)) continue;
    const { node, slider, number } = rows.get(rank.name);
    // A reply can be older than the latest move.
    const value = moves.get(rank.name) ?? (rank.segments ? rank.start : rank.value);
    slider.value = value;
    if (number !== document.activeElement) number.value = value;
    node.classList.toggle("moved", value !== rank.start);
  }
}

export function showScale(reply) {
  latestReply = reply;
  // The controls are builtScale again only for another scale, so that the one in use keeps its focus.
  const start = JSON.stringify(reply.scale, ["name", "start", "segments"]);
  if (start !== builtScale) {
    builtScale = start;
    rows.clear();
    byId("scale").replaceChildren(...reply.scale.map((kind) => buildGroup(kind, findRange(reply.scale))));
  }
  showValues();
  const quoted = (name) => (/^[\p{L}\d]+$/u.test(name) ? name : `'${name.replaceAll("'", "'\\''")}'`);
  const flags = [...moves].map(([name, value]) => `--sonority ${quoted(name)}=${value}`);
  byId("flags").textContent = flags.join(" ");
  byId("reset").disabled = !moves.size;
  byId("scale-note").textContent = reply.uses_sonority
    ? "Drag, or use the arrow keys. Click a segment to move it alone."
    : `The method ${reply.settings.method} uses no sonority here, so moves change nothing. Set “Method” to sonority.`;
}

byId("reset").addEventListener("click", () => {
  moves.clear();
  changed();
});
byId("save-hierarchy").addEventListener("click", () => save("hierarchy.yaml", latestReply.yaml));
onFile(byId("hierarchy-file"), byId("scale-card"), async (file) => {
  const sent = await upload(file);
  const reply = sent.error ? sent : await ask("scale/open", { file: sent.file });
  byId("scale-fault").textContent = reply.error ?? "";
  if (!reply.error) useScale(reply);
});
