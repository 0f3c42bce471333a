// The view of a time-aligned file: which tiers are divided, which stretch is shown, and the download.

import { choices, labelOf, latest } from "./api.js";
import { byId, count, numberIn, onFile, options, save } from "./dom.js";
import { FileLanguage } from "./file_language.js";
import { askFor, owners, resetWith, showFor } from "./owners.js";
import { addFiles, fileFields, recording } from "./recording.js";
import { RHYTHM_CONTROLS, showRhythm } from "./rhythm.js";
import { changed, onChange, settings } from "./settings.js";
import { SOUND_CONTROLS } from "./sound.js";
import { drawTiers } from "./tiers.js";

const OWNERS = [owners.recording, owners.vocabulary];
/** The menus of tiers, each with what it says when none is picked. */
const TIER_MENUS = { tier: "Automatic", "word-tier": "Automatic", "syllable-tier": "None", "speaker-tier": "None" };
/** An arrow key moves by this share of the stretch that is shown, so that nothing is skipped. */
const ARROW_STEP = 0.5;
const language = new FileLanguage(owners.recording, {
  view: byId("timed-view"), offer: byId("timed-suggestion"), note: byId("timed-choice"),
});
/** The label file whose tiers are divided: its key, its name, and whether its language `isRead` yet. */
let main = null;
/** The second at which the stretch begins. With null, it begins at the first syllable. */
let start = null;
let shownLength = 0;
let opening = Promise.resolve();

const tierFields = () => ({
  ...fileFields(main.file),
  ...Object.fromEntries(Object.keys(TIER_MENUS).map((id) => [id.replace("-", "_"), byId(id).value])),
  rate: numberIn("rate"),
  lexical_stress: byId("lexical-stress").checked,
});
const fields = () => ({ ...settings(), ...tierFields() });

/** Say in a menu's first entry which tiers Sylli picked, if the choice was left to it. */
function showAutomaticTiers(id, names) {
  const menu = byId(id);
  menu.options[0].text = menu.value ? "Automatic" : `Automatic: ${names.join(", ") || "none"}`;
}

function showPosition({ span: [earliest, last], start: shownStart, length }) {
  shownLength = length;
  for (const input of [byId("position"), byId("start")]) Object.assign(input, { min: earliest, max: last - length });
  if (start === null) byId("position").value = shownStart;
  if (byId("start") !== document.activeElement) byId("start").value = Number(shownStart.toFixed(2));
}

function moveTo(seconds) {
  byId("position").value = seconds;
  start = byId("position").valueAsNumber;
  refresh();
}

const refresh = latest(async () => {
  if (!main?.isRead || byId("timed-view").hidden || language.restore()) return;
  const request = fields();
  const shown = { start, length: numberIn("length"), sound: recording.sound?.name ?? "" };
  const reply = await askFor(OWNERS, "timeline", { ...request, ...shown });
  if (!reply) return;
  showFor(OWNERS, byId("timed-fault"), reply.error ?? reply.unknown);
  const isWithheld = Boolean(reply.error || language.isInQuestion);
  byId("timeline").hidden = byId("save-timed").disabled = isWithheld;
  if (language.isInQuestion && !reply.error) language.ask();
  if (isWithheld) return byId("timed-note").replaceChildren();
  showFor(OWNERS, byId("timed-note"), [
    `${main.name}: ${count(reply.syllables, "syllable")}.`,
    reply.pieces ? `Extrasyllabic: ${reply.pieces}.` : "", ...reply.notices,
  ].join(" "));
  showPosition(reply);
  byId("format").options[0].text = labelOf("format", reply.format);
  showAutomaticTiers("tier", reply.divided_tiers);
  showAutomaticTiers("word-tier", reply.word_tiers);
  await drawTiers(reply);
  await showRhythm(request);
});

/** Find the vocabulary of the tier to syllabify, and show the file from its first syllable. */
async function readTier() {
  if (!(await language.detect(tierFields()))) return;
  main.isRead = true;
  start = null;
  changed();
}

async function openFiles(files) {
  const error = await addFiles(files);
  const { sound, labels } = recording;
  byId("sound-settings").hidden = !sound;
  if (error) return showFor([owners.recording, owners.settings], byId("timed-fault"), error);
  if (!labels.length) return showFor([owners.recording], byId("sound-note"), `${sound.name} is loaded. It shows with its labels.`);
  const reply = await askFor([owners.recording], "timeline/tiers", fileFields());
  if (!reply) return;
  if (reply.error) return showFor([owners.recording], byId("timed-fault"), reply.error);
  for (const [id, none] of Object.entries(TIER_MENUS)) {
    const picked = reply.tiers.includes(byId(id).value) ? byId(id).value : "";
    byId(id).replaceChildren(new Option(none, ""), ...options(reply.tiers));
    byId(id).value = picked;
  }
  byId("tier-settings").hidden = false;
  byId("drop").hidden = true;
  if (reply.main === main?.file) return refresh();
  main = { ...labels.find(({ file }) => file === reply.main) };
  await readTier();
}

async function download() {
  const reply = await askFor(OWNERS, "timeline/download", { ...fields(), format: byId("format").value });
  if (!reply) return;
  if (reply.error) return showFor([owners.settings], byId("timed-fault"), reply.error);
  const decode = (base64) => Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
  save(reply.name, reply.encoding === "base64" ? decode(reply.content) : reply.content);
}

resetWith(owners.recording, () => {
  main = start = null;
  for (const id of [...Object.keys(TIER_MENUS), "rate", ...SOUND_CONTROLS]) byId(id).value = "";
  byId("lexical-stress").checked = false;
  byId("timeline").hidden = byId("tier-settings").hidden = byId("save-timed").disabled = true;
  byId("tiers").replaceChildren();
});
// Files are opened in turn, since each may add to the recording that the one before began.
onFile(byId("timed-file"), byId("timed-view"), (...files) => (opening = opening.finally(() => openFiles(files))));
byId("tier").addEventListener("change", readTier);
byId("format").append(
  new Option("Same format", ""), ...choices.format.map((format) => new Option(labelOf("format", format), format)));
byId("save-timed").addEventListener("click", download);
byId("position").addEventListener("input", () => moveTo(byId("position").valueAsNumber));
byId("position").addEventListener("keydown", (event) => {
  const steps = { ArrowLeft: -ARROW_STEP, ArrowDown: -ARROW_STEP, ArrowRight: ARROW_STEP, ArrowUp: ARROW_STEP, PageDown: -1, PageUp: 1 };
  if (!steps[event.key]) return;
  event.preventDefault();
  moveTo(byId("position").valueAsNumber + steps[event.key] * shownLength);
});
byId("start").addEventListener("input", () => numberIn("start") !== null && moveTo(numberIn("start")));
for (const id of ["word-tier", "syllable-tier", "speaker-tier", "lexical-stress", "rate", "length", ...SOUND_CONTROLS, ...RHYTHM_CONTROLS]) {
  byId(id).addEventListener("change", refresh);
}
addEventListener("resize", refresh);
onChange(refresh);
