// The typed text, with its syllables, contour and reasons.

import { ask, choices, latest } from "./api.js";
import { showChanges } from "./changes.js";
import { byId, count, html, save } from "./dom.js";
import { showScale } from "./scale.js";
import { onChange, settings, showDefaults } from "./settings.js";

const EXAMPLES = choices.example;
const box = byId("text");
let shownLine = 0;
let drawn = "";

const caretLine = () => box.value.slice(0, box.selectionStart).split("\n").length - 1;

function showParts({ syllable: form, onset, nucleus, coda, extrasyllabic }, button) {
  for (const other of byId("syllables").querySelectorAll("button")) other.ariaPressed = other === button;
  byId("parts").textContent = extrasyllabic
    ? `${form} has no nucleus, so it is no syllable.`
    : `Onset ${onset || "none"}, rhyme ${nucleus}${coda} (nucleus ${nucleus}, coda ${coda || "none"}).`;
}

function chooseStyle(row) {
  if (row.extrasyllabic) return "vowelless";
  return row.stress ? "stressed" : false;
}

function buildSyllable(row) {
  const kind = chooseStyle(row);
  const button = html("button", { class: kind, "aria-pressed": "false", onclick: () => showParts(row, button) },
    row.syllable, html("small", {}, row.classes), html("small", {}, row.structure));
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

function show(reply) {
  drawn = reply.picture;
  byId("divided").textContent = reply.lines.join("\n");
  byId("echo").textContent = reply.lines[reply.line];
  const pieces = reply.pieces ? `, and ${count(reply.pieces, "piece")} with no nucleus` : "";
  byId("count").textContent = `${count(reply.count, "syllable")}${pieces}. Click one for its onset and rhyme.`;
  byId("parts").textContent = "";
  byId("legend").replaceChildren(
    ...reply.legend.map(([letter, kinds]) => html("span", {}, html("b", {}, letter), ` ${kinds}`)));
  byId("tableaux").replaceChildren(...reply.tableaux.map(buildTableau));
  byId("syllables").replaceChildren(...reply.syllables.map(buildSyllable));
  // The library draws the contour, and escapes the text in it.
  const picture = new DOMParser().parseFromString(reply.contour, "image/svg+xml").documentElement;
  byId("contour").replaceChildren(...(reply.syllables.length ? [picture] : []));
  byId("contour-note").textContent = [
    reply.lines.length > 1 ? `The contour is of line ${reply.line + 1}. Click another line in the box.` : "",
    reply.cut ? "Only the line's beginning is drawn." : "",
    ...reply.notices,
  ].join(" ").trim();
  byId("reasons").replaceChildren(
    ...reply.reasons.map((text) => html("li", { class: text.startsWith(" ") && "note" }, text)));
  showChanges(byId("text-changes"), reply.changes, () => ask("text/export", { ...settings(), text: box.value }));
}

const refresh = latest(async () => {
  shownLine = caretLine();
  const reply = await ask("text", { ...settings(), text: box.value, line: shownLine });
  byId("settings-fault").textContent = reply.error ?? "";
  byId("text-fault").textContent = reply.fault ?? "";
  box.setAttribute("aria-invalid", Boolean(reply.fault));
  for (const id of ["result", "text-changes"]) byId(id).classList.toggle("stale", !reply.lines);
  byId("idle").textContent = reply.idle?.join(" ") ?? "";
  byId("save-contour").disabled = !reply.syllables?.length;
  if (reply.error) return;
  showDefaults(reply.settings);
  showScale(reply);
  if (reply.lines) show(reply);
});

onChange(() => {
  // An example gives way to the next vocabulary's. What the user typed stays.
  const example = EXAMPLES[settings().vocabulary];
  if (example && Object.values(EXAMPLES).includes(box.value)) box.value = example;
  refresh();
});
box.value = EXAMPLES[settings().vocabulary];
box.addEventListener("input", refresh);
byId("save-contour").addEventListener("click", () => save("contour.svg", drawn));
for (const event of ["click", "keyup"]) {
  box.addEventListener(event, () => caretLine() !== shownLine && refresh());
}
