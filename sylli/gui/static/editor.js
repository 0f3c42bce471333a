// The vocabulary editor. The YAML text is the one source, and the table is a view of it.

import { ask, choices, labelledOptions, latest, openFile } from "./api.js";
import { byId, html, onFile, options, save } from "./dom.js";
import { useOwn } from "./settings.js";
import { keepOverReload } from "./storage.js";

const box = byId("yaml");
let name = "vocabulary.yaml";
let saved = "";
/** The example that the test box was last filled with. */
let example = "";

function showLines(faulty) {
  const numbers = box.value.split("\n").map((_, index) =>
    html("div", { class: index + 1 === faulty && "faulty" }, `${index + 1}`));
  byId("gutter").replaceChildren(...numbers);
  byId("gutter").scrollTop = box.scrollTop;
}

/** Gives the fault, if the edit is refused. */
async function edit(fields) {
  const reply = await ask("vocabulary/edit", { yaml: box.value, ...fields });
  if (reply.error) return reply.error;
  box.value = reply.yaml;
  await check();
  return "";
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
  return [row, faultRow];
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
  const reply = await ask("text", { yaml: box.value, text: byId("trial").value });
  byId("trial-result").textContent = reply.lines?.[0] ?? "";
  byId("trial-fault").textContent = reply.error ?? reply.fault ?? "";
});

/** Check the YAML text and show it as a table. Returns the names in it, or null if it is invalid. */
async function showVocabulary() {
  const yaml = box.value;
  const reply = await ask("vocabulary/check", { yaml });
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
  byId("open-fault").textContent = reply.error ?? "";
  if (reply.error) return;
  if (box.value !== saved && !confirm("Your changes are not downloaded. Replace them?")) return;
  name = fileName;
  box.value = reply.yaml;
  saved = box.value;
  openEditor(reply.notices);
  check();
}

byId("base").append(
  new Option("A small alphabet", ""), ...labelledOptions("vocabulary", Object.keys(choices.vocabulary)));
byId("base").value = "it-ipa";
byId("create").addEventListener("click", async () => {
  begin(await ask("vocabulary/new", { base: byId("base").value }), "vocabulary.yaml");
});
onFile(byId("vocabulary-file"), byId("editor-view"), async (file) => {
  begin(await openFile("vocabulary/open", file), `${file.name.replace(/\.[^.]*$/, "")}.yaml`);
});
byId("save-vocabulary").addEventListener("click", () => {
  saved = box.value;
  save(name, saved);
});
byId("add-symbol").addEventListener("submit", async (event) => {
  event.preventDefault();
  const [symbol, kind, sonority] = ["symbol", "class", "sonority"].map((id) => byId(`new-${id}`));
  const fault = await edit({ new: true, symbol: symbol.value, class: kind.value, sonority: sonority.value });
  byId("add-fault").textContent = fault;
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
