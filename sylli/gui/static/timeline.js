// A timed file's tiers, with the syllable tiers below them.

import { ask, choices, latest, upload } from "./api.js";
import { byId, count, html, onFile, options, save, svg } from "./dom.js";
import { onChange, settings } from "./settings.js";

const ROW = 50;
const NAME = 17;
let loaded = null;
let start = null;

const numberIn = (id) => (byId(id).value ? byId(id).valueAsNumber : null);
const fields = () => ({ ...settings(), file: loaded.file, tier: byId("tier").value, rate: numberIn("rate") });

function interval([from, to, label], x, y) {
  const [left, width] = [x(from), x(to) - x(from)];
  const title = svg("title", {}, `${label}: ${from.toFixed(3)} to ${to.toFixed(3)} s`);
  const height = ROW - NAME - 4;
  const middle = { y: height / 2 + 5, "text-anchor": "middle", x: "50%" };
  if (!width) {
    return svg("g", {}, title, svg("line", { x1: left, x2: left, y1: y, y2: y + height }),
      svg("text", { x: left + 3, y: y + middle.y }, label));
  }
  // An inner picture clips a label that is wider than its interval.
  return svg("g", {}, title, svg("rect", { x: left, y, width, height }),
    svg("svg", { x: left, y, width, height }, svg("text", middle, label)));
}

function draw({ tiers, start: from, length }) {
  const width = Math.max(byId("timed").clientWidth - 34, 700);
  const x = (time) => Math.min(Math.max((time - from) / (length || 1), 0), 1) * (width - 2) + 1;
  const rows = tiers.map(({ name, added, intervals }, index) =>
    svg("g", { class: added && "added" },
      svg("path", { class: "lane", d: `M0 ${index * ROW + NAME}h${width}v${ROW - NAME - 4}H0` }),
      svg("text", { class: "name", y: index * ROW + NAME - 4 }, name),
      ...intervals.filter(([a, b]) => a === b || x(a) < x(b)).map((one) => interval(one, x, index * ROW + NAME))));
  const height = tiers.length * ROW + 20;
  const ticks = ["start", "middle", "middle", "middle", "end"].map((anchor, index) => {
    const time = from + (length * index) / 4;
    return svg("text", { class: "name", x: x(time), y: height - 6, "text-anchor": anchor }, `${time.toFixed(2)} s`);
  });
  byId("tiers").replaceChildren(svg("svg", { width, height, role: "img", "aria-label": "Tiers" }, ...rows, ...ticks));
}

const refresh = latest(async () => {
  if (!loaded || byId("timed-view").hidden) return;
  const reply = await ask("timeline", { ...fields(), start, length: numberIn("length") });
  byId("timed-fault").textContent = reply.error ?? "";
  byId("timeline").hidden = byId("save-timed").disabled = Boolean(reply.error);
  byId("drop").hidden = !reply.error;
  byId("timed-note").textContent = reply.error ? "" : [
    `${loaded.name}: ${count(reply.syllables, "syllable")}.`, ...loaded.notices, ...reply.notices,
  ].join(" ");
  if (reply.error) return;
  const position = byId("position");
  [position.min, position.max] = [reply.span[0], reply.span[1] - reply.length];
  if (start === null) position.value = reply.start;
  byId("format").options[0].text = `as ${reply.format}`;
  draw(reply);
});

onFile(byId("timed-file"), byId("timed"), async (file) => {
  const reply = await upload(file);
  byId("timed-fault").textContent = reply.error ?? "";
  if (reply.error) return;
  loaded = { ...reply, name: file.name };
  start = null;
  refresh();
});
byId("format").append(html("option", { value: "" }, "in its own format"), ...options(choices.format));
byId("save-timed").addEventListener("click", async () => {
  const reply = await ask("timeline/download", { ...fields(), format: byId("format").value });
  byId("timed-fault").textContent = reply.error ?? reply.notices.join(" ");
  if (!reply.error) save(reply.name, reply.content);
});
byId("position").addEventListener("input", () => {
  start = byId("position").valueAsNumber;
  refresh();
});
for (const id of ["tier", "rate", "length"]) byId(id).addEventListener("change", refresh);
addEventListener("resize", refresh);
onChange(refresh);
