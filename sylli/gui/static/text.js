// The typed text, with its syllables, contour and reasons.

import { ask, choices, latest } from "./api.js";
import { showChanges } from "./changes.js";
import { showFitHint } from "./corpus.js";
import { byId, count, html, moveWithArrows, parsePicture, save, setTabStop } from "./dom.js";
import { askFor, owners } from "./owners.js";
import { showPalette } from "./palette.js";
import { showScale } from "./scale.js";
import { onChange, settings, showDefaults, showOffers } from "./settings.js";
import { keepOverReload } from "./storage.js";
import { buildOffer } from "./suggestion.js";

const EXAMPLES = choices.example;
const box = byId("text");
/** The vocabularies that the user has kept against a suggestion. */
const confirmed = new Set();
let shownLine = 0;
let contourFile = "";

const caretLine = () => box.value.slice(0, box.selectionStart).split("\n").length - 1;

function showParts({ syllable: form, onset, nucleus, coda, extrasyllabic }, button) {
  for (const other of byId("syllables").querySelectorAll("button")) other.ariaPressed = other === button;
  byId("parts").textContent = extrasyllabic
    ? `${form} has no nucleus, so it is not counted as a syllable.`
    : `Onset ${onset || "none"}, rhyme ${nucleus}${coda} (nucleus ${nucleus}, coda ${coda || "none"}).`;
}

function chooseStyle(row) {
  if (row.extrasyllabic) return "vowelless";
  return row.stress ? "stressed" : false;
}

/** Letters have no structure or parts: "though" would be CCVVCC, and "ake" the nucleus of "cake". */
function buildSyllable(row, dividesLetters) {
  if (dividesLetters) return html("li", {}, html("span", { class: chooseStyle(row) }, row.syllable));
  const attributes = { class: chooseStyle(row), "aria-pressed": "false", onclick: () => showParts(row, button) };
  const button = html("button", attributes, row.syllable, html("small", {}, row.structure));
  return html("li", {}, button);
}

function buildTableau([head, ...rows]) {
  const cells = ([candidate, ...marks]) => [
    html("th", { scope: "row" }, candidate),
    ...marks.map((mark, index) => html("td", { class: marks.slice(0, index).join().includes("!") && "moot" }, mark)),
  ];
  return html("div", { class: "scrolls", tabindex: 0 }, html("table", {},
    html("tr", {}, ...head.map((name) => html("th", { scope: "col" }, name))),
    ...rows.map((row) => html("tr", {}, ...cells(row)))));
}

function showResult(reply) {
  byId("divided").textContent = reply.lines.join("\n");
  byId("echo").textContent = reply.lines[reply.line];
  const hasExtrasyllabic = reply.pieces > 0 && !reply.divides_letters;
  const extrasyllabic = hasExtrasyllabic ? `, and ${count(reply.pieces, "extrasyllabic element")}` : "";
  const invitation = reply.count && !reply.divides_letters ? " Click one for its onset and rhyme." : "";
  const shading = reply.syllables.some((row) => row.stress) ? " Stressed syllables are shaded." : "";
  byId("count").textContent = `${count(reply.count, "syllable")}${extrasyllabic}.${invitation}${shading}`;
  byId("syllables").replaceChildren(...reply.syllables.map((row) => buildSyllable(row, reply.divides_letters)));
  setTabStop(byId("syllables"));
  byId("parts").textContent = "";
  byId("text-note").textContent = [
    reply.lines.length > 1 ? `The details are of line ${reply.line + 1}. Click another line in the box.` : "",
    reply.cut ? "Only the beginning of the line is shown in detail." : "",
    ...reply.notices,
  ].join(" ").trim();
}

function showExplanation(reply) {
  contourFile = reply.picture;
  const hasContour = reply.uses_sonority && reply.syllables.length > 0;
  for (const id of ["contour", "legend", "save-contour"]) byId(id).hidden = !hasContour;
  byId("explanation").hidden = !hasContour && !reply.reasons.length;
  byId("contour").replaceChildren(parsePicture(reply.contour));
  byId("legend").replaceChildren(
    ...reply.legend.map(([letter, classes]) => html("span", {}, html("b", {}, letter), ` ${classes}`)));
  byId("reasons").replaceChildren(
    ...reply.reasons.map((text) => html("li", { class: text.startsWith(" ") && "note" }, text)));
  byId("tableaux").replaceChildren(...reply.tableaux.map(buildTableau));
}

const refresh = latest(async () => {
  shownLine = caretLine();
  const fields = { ...settings(), text: box.value };
  const reply = await askFor([owners.vocabulary], "text", { ...fields, line: shownLine });
  if (!reply) return;
  byId("settings-fault").textContent = reply.error ?? "";
  byId("text-fault").textContent = reply.fault ?? "";
  box.setAttribute("aria-invalid", Boolean(reply.fault));
  for (const id of ["result", "echo", "explanation", "text-changes"]) byId(id).classList.toggle("stale", !reply.lines);
  byId("idle").textContent = reply.idle?.join(" ") ?? "";
  byId("save-contour").disabled = !reply.lines;
  const suggestions = confirmed.has(fields.vocabulary) ? [] : reply.suggestions ?? [];
  const offer = byId("text-suggestion");
  offer.replaceChildren(...buildOffer(offer, suggestions, () => confirmed.add(fields.vocabulary)));
  if (reply.error) return;
  showDefaults(reply.settings);
  showFitHint(reply.settings.method);
  showOffers(reply.offers, reply.reads_spelling);
  showPalette(reply.offers.palette);
  showScale(reply);
  byId("text-changes").hidden = !reply.uses_sonority;
  if (!reply.lines) return;
  showResult(reply);
  showExplanation(reply);
  showChanges(byId("text-changes"), reply.changes, () => ask("text/export", fields));
});

onChange(() => {
  // An example gives way to the next vocabulary's. What the user typed stays.
  const example = EXAMPLES[settings().vocabulary];
  if (example && Object.values(EXAMPLES).includes(box.value)) box.value = example;
  refresh();
});
box.value = keepOverReload("text", () => box.value) ?? EXAMPLES[settings().vocabulary];
box.addEventListener("input", refresh);
for (const event of ["click", "keyup"]) {
  box.addEventListener(event, () => caretLine() !== shownLine && refresh());
}
moveWithArrows(byId("syllables"), (button) => button.click());
byId("save-contour").addEventListener("click", () => save("contour.svg", contourFile));
