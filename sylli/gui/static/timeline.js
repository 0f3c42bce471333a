// A timed file's tiers, with the syllable tiers below them.

import { ask, choices, labelOf, latest, openFile } from "./api.js";
import { byId, count, numberIn, onFile, options, save, svg } from "./dom.js";
import { RHYTHM_CONTROLS, showRhythm } from "./rhythm.js";
import { changed, onChange, settings } from "./settings.js";
import { HEIGHT, SOUND_CONTROLS, dropSound, envelope, hasSound, loadSound, play, soundName } from "./sound.js";
import { detect } from "./suggestion.js";

const ROW_HEIGHT = 50;
const NAME_HEIGHT = 17;
let loaded = null;
let start = null;

const fields = () => ({
  ...settings(), file: loaded.file, tier: byId("tier").value, word_tier: byId("word-tier").value, rate: numberIn("rate"),
});
const stem = (name) => name.split(/[.-]/)[0];
const pen = document.createElement("canvas").getContext("2d");

/** A label is made smaller, or turned, and only then shortened. Its tooltip has all of it. */
function drawLabel(label, x, y, width, height) {
  const size = (text) => pen.measureText(text).width + 3;
  const scale = Math.min(width / size(label), 1);
  const turned = Math.min(height / size(label), width / 14, 1);
  const place = (text, factor, turn) => svg("text", {
    transform: `translate(${x} ${y}) rotate(${turn}) scale(${factor})`, y: 5, "text-anchor": "middle",
  }, text);
  if (scale >= 0.65) return place(label, scale, 0);
  if (turned >= 0.55) return place(label, turned, -90);
  const letters = [...label].slice(0, 200);
  while (letters.length && 0.8 * size(`${letters.join("")}…`) > width) letters.pop();
  return width > 12 ? place(`${letters.join("")}…`, 0.8, 0) : "";
}

function drawInterval([from, to, label], x, y) {
  const left = x(from);
  const width = x(to) - left;
  const height = ROW_HEIGHT - NAME_HEIGHT - 4;
  const title = svg("title", {}, `${label}: ${from.toFixed(3)} to ${to.toFixed(3)} s`);
  if (!width) {
    return svg("g", {}, title, svg("line", { x1: left, x2: left, y1: y, y2: y + height }),
      svg("text", { x: left + 3, y: y + height / 2 + 5 }, label));
  }
  const onkeydown = (event) => event.key === "Enter" && play(from, to);
  const playable = hasSound() ? { role: "button", tabindex: 0, onclick: () => play(from, to), onkeydown } : {};
  return svg("g", playable, title, svg("rect", { x: left, y, width, height }),
    drawLabel(label, left + width / 2, y + height / 2, width, height));
}

async function draw({ tiers, start: from, length, offset }) {
  const width = Math.max(byId("timed-view").clientWidth - 34, 700);
  const x = (time) => Math.min(Math.max((time - from) / (length || 1), 0), 1) * (width - 2) + 1;
  const curve = await envelope(from, length, x, offset);
  const above = curve ? HEIGHT : 0;
  pen.font = `14px ${getComputedStyle(document.body).getPropertyValue("--phones")}`;
  const rows = tiers.map(({ name, added, intervals }, index) =>
    svg("g", { class: added && "added" },
      svg("path", { class: "lane", d: `M0 ${index * ROW_HEIGHT + NAME_HEIGHT}h${width}v${ROW_HEIGHT - NAME_HEIGHT - 4}H0` }),
      svg("text", { class: "name", y: index * ROW_HEIGHT + NAME_HEIGHT - 4 }, name),
      ...intervals.filter(([begin, end]) => begin === end || x(begin) < x(end))
        .map((visible) => drawInterval(visible, x, index * ROW_HEIGHT + NAME_HEIGHT))));
  const height = tiers.length * ROW_HEIGHT + 20;
  const ticks = ["start", "middle", "middle", "middle", "end"].map((anchor, index) => {
    const time = from + (length * index) / 4;
    return svg("text", { class: "name", x: x(time), y: height - 6, "text-anchor": anchor }, `${time.toFixed(2)} s`);
  });
  byId("tiers").replaceChildren(svg("svg", { width, height: above + height, role: "group", "aria-label": "Tiers" },
    curve ?? "", svg("g", { transform: `translate(0 ${above})` }, ...rows, ...ticks)));
}

/** Say in a menu's first entry which tiers Sylli picked, if the choice was left to it. */
function showAutomaticTiers(id, names) {
  const menu = byId(id);
  menu.options[0].text = menu.value ? "Automatic" : `Automatic: ${names.join(", ") || "none"}`;
}

const refresh = latest(async () => {
  if (!loaded || byId("timed-view").hidden) return;
  const reply = await ask("timeline", { ...fields(), start, length: numberIn("length"), sound: soundName() });
  byId("timed-fault").textContent = reply.error ?? reply.unknown;
  byId("timeline").hidden = byId("save-timed").disabled = Boolean(reply.error);
  byId("timed-note").textContent = reply.error ? "" : [
    `${loaded.name}: ${count(reply.syllables, "syllable")}.`,
    reply.pieces ? `Extrasyllabic: ${reply.pieces}.` : "", ...loaded.detection, ...loaded.notices, ...reply.notices,
  ].join(" ");
  if (reply.error) return;
  const position = byId("position");
  const [earliest, last] = reply.span;
  position.min = earliest;
  position.max = last - reply.length;
  if (start === null) position.value = reply.start;
  byId("format").options[0].text = labelOf("format", reply.format);
  showAutomaticTiers("tier", reply.divided_tiers);
  showAutomaticTiers("word-tier", reply.word_tiers);
  await draw(reply);
  await showRhythm(fields());
});

/** Find the vocabulary of the tier to syllabify, and show the file from its first syllable. */
async function readTier() {
  loaded.detection = await detect({ file: loaded.file, tier: byId("tier").value }, byId("timed-suggestion"));
  start = null;
  changed();
}

onFile(byId("timed-file"), byId("timed-view"), async (file) => {
  if (choices.sounds.some((ending) => file.name.toLowerCase().endsWith(ending))) return loadSound(file).then(refresh);
  // Another recording's labels must not be drawn on this one's sound.
  if (loaded) dropSound((name) => stem(name) === stem(file.name));
  const reply = await openFile("timeline/tiers", file);
  byId("timed-fault").textContent = reply.error ?? "";
  if (reply.error) return;
  loaded = { file: reply.file, name: file.name, notices: reply.notices, detection: [] };
  for (const id of ["tier", "word-tier"]) byId(id).replaceChildren(new Option("Automatic", ""), ...options(reply.tiers));
  byId("tier-settings").hidden = false;
  byId("drop").hidden = true;
  await readTier();
});
byId("tier").addEventListener("change", readTier);
byId("format").append(
  new Option("Same format", ""), ...choices.format.map((format) => new Option(labelOf("format", format), format)));
byId("save-timed").addEventListener("click", async () => {
  const reply = await ask("timeline/download", { ...fields(), format: byId("format").value });
  byId("timed-fault").textContent = reply.error ?? reply.notices.join(" ");
  if (reply.error) return;
  const decode = (base64) => Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
  save(reply.name, reply.encoding === "base64" ? decode(reply.content) : reply.content);
});
byId("position").addEventListener("input", () => {
  start = byId("position").valueAsNumber;
  refresh();
});
for (const id of ["word-tier", "rate", "length", ...SOUND_CONTROLS, ...RHYTHM_CONTROLS]) {
  byId(id).addEventListener("change", refresh);
}
addEventListener("resize", refresh);
onChange(refresh);
