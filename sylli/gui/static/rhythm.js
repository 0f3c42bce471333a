// The speech rate and rhythm of a time-aligned file.

import { byId, html, numberIn } from "./dom.js";
import { askFor, owners, resetWith } from "./owners.js";

const OWNERS = [owners.recording, owners.vocabulary];
export const RHYTHM_CONTROLS = ["min-pause", "drop-final"];
const MEASURES = [
  { name: "speech_rate", label: "Speech rate", unit: "syll/s", decimals: 2, meaning: "Pauses included" },
  { name: "articulation_rate", label: "Articulation rate", unit: "syll/s", decimals: 2, meaning: "Pauses excluded" },
  { name: "pauses", label: "Pauses", unit: "", decimals: 0, meaning: "Silences within the speech" },
  { name: "percent_v", label: "%V", unit: "", decimals: 1, meaning: "Share of the time in vowels" },
  { name: "delta_c", label: "ΔC", unit: "ms", decimals: 1, meaning: "Standard deviation of consonantal intervals" },
  { name: "npvi_v", label: "nPVI, vocalic", unit: "", decimals: 1, meaning: "Normalised pairwise variability index" },
];
let shownRequest = "";

/** Round a tie to the even digit, as `sylli measure` does. */
function formatNumber(value, decimals) {
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return value.toLocaleString("en", { ...digits, roundingMode: "halfEven" });
}

function buildMeasure(row, { name, label, unit, decimals, meaning }) {
  const value = row[name] === null ? ["n/a"] : [formatNumber(row[name], decimals), " ", html("small", {}, unit)];
  return html("div", { title: meaning }, html("dt", {}, label), html("dd", {}, ...value));
}

function buildTier(row, hasHeading) {
  const caution = row.estimated ? "Some figures rest on times that the file lacks, and that were interpolated." : "";
  return html("div", {},
    hasHeading ? html("h3", {}, [row.speaker, row.tier].filter(Boolean).join(", ")) : "",
    html("dl", {}, ...MEASURES.map((measure) => buildMeasure(row, measure))),
    html("p", { class: "hint" }, caution));
}

/** Show the measures of the whole file, which scrolling through it does not change. */
export async function showRhythm(fileFields) {
  const fields = { ...fileFields, min_pause: numberIn("min-pause"), drop_final: byId("drop-final").checked };
  if (JSON.stringify(fields) === shownRequest) return;
  shownRequest = JSON.stringify(fields);
  const reply = await askFor(OWNERS, "timeline/measures", fields);
  if (!reply) return;
  const { error, rows = [], notices = [] } = reply;
  // The notices about the file itself stand above its tiers already.
  const shown = byId("timed-note").textContent;
  byId("rhythm-fault").textContent = error ?? notices.filter((notice) => !shown.includes(notice)).join(" ");
  byId("rhythm").replaceChildren(...rows.map((row) => buildTier(row, rows.length > 1)));
}

for (const owner of OWNERS) {
  resetWith(owner, () => {
    shownRequest = "";
    for (const id of ["rhythm", "rhythm-fault"]) byId(id).replaceChildren();
  });
}
