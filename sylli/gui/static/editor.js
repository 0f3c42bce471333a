// The vocabulary editor. The YAML text is the one source, and the table is a view of it.

import { ask, choices, labelledOptions, latest, openFile, uploadAll } from "./api.js";
import { byId, html, onFile, options, save } from "./dom.js";
import { askFor, owners, showFor } from "./owners.js";
import { useOwn } from "./settings.js";
import { keepOverReload } from "./storage.js";

const box = byId("yaml");
let name = "vocabulary.yaml";
let saved = "";
/** The example that the test box was last filled with. */
let example = "";
/** The latest edit of the table. Each waits for the one before, whose text it changes. */
let latestEdit = Promise.resolve("");
let editsUnderWay = 0;

function showLines(faulty) {
  const numbers = box.value.split("\n").map((_, index) =>
    html("div", { class: index + 1 === faulty && "faulty" }, `${index + 1}`));
  byId("gutter").replaceChildren(...numbers);
  byId("gutter").scrollTop = box.scrollTop;
}

async function applyEdit(fields) {
  const reply = await askFor([owners.draft], "vocabulary/edit", { yaml: box.value, ...fields });
  if (!reply || reply.error) return reply?.error ?? "";
  box.value = reply.yaml;
  check();
  return "";
}

/** Gives the fault, if the edit is refused. */
function edit(fields) {
  editsUnderWay += 1;
  latestEdit = latestEdit.then(() => applyEdit(fields)).finally(() => (editsUnderWay -= 1));
  return latestEdit;
}

/** Save the text with the edit that a click on the button has just ended, unless that is refused. */
async function download() {
  if (editsUnderWay && (await latestEdit)) return;
  saved = box.value;
  save(name, saved);
}

function symbolRow(entry, classes) {
  const { symbol } = entry;
  const fault = html("p", { class: "fault", role: "alert" });
  const faultRow = html("tr", { hidden: "" }, html("td", { colspan: 5 }, fault));
  const attempt = async (fields) => {
    fault.textContent = await edit({ symbol, ...fields });
    faultRow.hidden = !fault.textContent;
  };
  const cells = [entry.phones, entry.natural_class, entry.sonority, ""];
  if (entry.simple) {
    const onchange = () => attempt({ class: cells[1].value, sonority: cells[2].value });
    cells[1] = html("select", { "aria-label": `Class of ${symbol}`, onchange }, ...options(classes));
    cells[1].value = entry.natural_class;
    cells[2] = html("input", {
      "aria-label": `Custom sonority of ${symbol}`, onchange,
      size: 4, placeholder: entry.sonority, value: entry.given ?? "",
    });
  }
  if (entry.own) {
    cells[3] = html("button", { "aria-label": `Remove ${symbol}`, onclick: () => attempt({}) }, "×");
  }
  const row = html("tr", { class: entry.own && "own" },
    html("th", { scope: "row" }, symbol), ...cells.map((cell) => html("td", {}, cell)));
  const note = html("tr", {}, html("td", { colspan: 5, class: "hint" }, entry.note));
  return [row, ...(entry.note ? [note] : []), faultRow];
}

function showSymbols({ symbols, classes }) {
  const table = byId("symbols");
  const focused = table.contains(document.activeElement) && document.activeElement.ariaLabel;
  table.replaceChildren(...symbols.flatMap((entry) => symbolRow(entry, classes)));
  [...table.querySelectorAll("[aria-label]")].find((control) => control.ariaLabel === focused)?.focus();
  if (!byId("new-class").length) byId("new-class").append(...options(classes));
}

/** Syllabify the test box as `sylli split -v FILE` would, with the vocabulary's own defaults. */
const runTrial = latest(async () => {
  const reply = await askFor([owners.draft], "text", { yaml: box.value, text: byId("trial").value });
  if (!reply) return;
  byId("trial-result").textContent = reply.lines?.[0] ?? "";
  byId("trial-fault").textContent = reply.error ?? reply.fault ?? "";
});

/** Check the YAML text and show it as a table. Returns the names in it, or null if it is invalid. */
async function showVocabulary() {
  const yaml = box.value;
  const reply = await askFor([owners.draft], "vocabulary/check", { yaml });
  if (!reply) return null;
  byId("yaml-fault").textContent = reply.error ?? "";
  byId("doubts").textContent = reply.error ? "" : [...reply.doubts, ...reply.notices].join(" ");
  byId("symbols").classList.toggle("stale", Boolean(reply.error));
  box.setAttribute("aria-invalid", Boolean(reply.error));
  showLines(reply.line);
  byId("trial-result").classList.toggle("stale", Boolean(reply.error));
  if (reply.error) return null;
  showSymbols(reply);
  if (byId("trial").value === example) byId("trial").value = reply.example;
  example = reply.example;
  runTrial();
  return [...reply.classes, ...reply.symbols.map((entry) => entry.symbol)];
}

const check = latest(async () => {
  const yaml = box.value;
  const names = await showVocabulary();
  if (names) useOwn(yaml, names);
});

function openEditor(notices) {
  byId("editing").hidden = false;
  byId("save-vocabulary").disabled = false;
  const note = `The other views offer it as “Your vocabulary”. Once downloaded, it runs with -v ${name}.`;
  byId("editor-note").textContent = [note, ...notices].join(" ");
}

function begin(reply, fileName) {
  if (reply.error) return showFor([owners.draft], byId("open-fault"), reply.error);
  if (box.value !== saved && !confirm("Your changes are not downloaded. Replace them?")) return;
  owners.draft.replace();
  showFor([owners.draft], byId("draft-report"), reply.report ?? "");
  name = fileName;
  box.value = reply.yaml;
  saved = box.value;
  openEditor(reply.notices);
  check();
}

async function create(fields) {
  byId("new-kind").hidden = true;
  begin(await ask("vocabulary/new", fields), "vocabulary.yaml");
}

async function draftFromWords(...files) {
  showFor([owners.draft], byId("draft-report"), "Drafting…");
  const { sent, error } = await uploadAll(files);
  const [file, ...beside] = sent.map((each) => each.file);
  const reply = error ? { error } : await askFor([owners.draft], "vocabulary/draft", { file, beside });
  if (!reply) return;
  byId("draft-report").replaceChildren();
  begin(reply, "vocabulary.yaml");
}

byId("base").append(
  new Option("A new language", ""), ...labelledOptions("vocabulary", Object.keys(choices.vocabulary)));
byId("base").value = "it-ipa";
byId("create").addEventListener("click", () => {
  if (byId("base").value) create({ base: byId("base").value });
  else byId("new-kind").hidden = false;
});
byId("new-spelling").addEventListener("click", () => create({ spelling: true }));
byId("new-phones").addEventListener("click", () => create({ spelling: false }));
onFile(byId("words-file"), byId("words-file").parentElement, draftFromWords);
onFile(byId("vocabulary-file"), byId("editor-view"), async (file) => {
  begin(await openFile("vocabulary/open", file), `${file.name.replace(/\.[^.]*$/, "")}.yaml`);
});
byId("save-vocabulary").addEventListener("click", download);
byId("add-symbol").addEventListener("submit", async (event) => {
  event.preventDefault();
  const [symbol, kind, sonority] = ["symbol", "class", "sonority"].map((id) => byId(`new-${id}`));
  const fault = await edit({ new: true, symbol: symbol.value, class: kind.value, sonority: sonority.value });
  showFor([owners.draft], byId("add-fault"), fault);
  if (!fault) symbol.value = sonority.value = "";
});
box.addEventListener("input", check);
byId("trial").addEventListener("input", runTrial);
box.addEventListener("scroll", () => (byId("gutter").scrollTop = box.scrollTop));
addEventListener("beforeunload", (event) => box.value !== saved && event.preventDefault());

const kept = keepOverReload("editor", () => ({ name, saved, example, yaml: box.value, trial: byId("trial").value }));
if (kept?.yaml) {
  ({ name, saved, example } = kept);
  box.value = kept.yaml;
  byId("trial").value = kept.trial;
  openEditor([]);
  showVocabulary();
}
