// The vocabulary editor. The YAML text is the one source, and the table is a view of it.

import { ask, choices, latest, upload } from "./api.js";
import { byId, html, onFile, options, save } from "./dom.js";
import { useOwn } from "./settings.js";

const box = byId("yaml");
let name = "vocabulary.yaml";
let saved = "";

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
      "aria-label": `Own sonority of ${symbol}`, onchange,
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

const check = latest(async () => {
  const yaml = box.value;
  const reply = await ask("vocabulary/check", { yaml });
  byId("yaml-fault").textContent = reply.error ?? "";
  byId("doubts").textContent = reply.error ? "" : [...reply.doubts, ...reply.notices].join(" ");
  byId("symbols").classList.toggle("stale", Boolean(reply.error));
  box.setAttribute("aria-invalid", Boolean(reply.error));
  showLines(reply.line);
  if (reply.error) return;
  showSymbols(reply);
  useOwn(yaml, [...reply.classes, ...reply.symbols.map((entry) => entry.symbol)]);
});

function begin(reply, fileName) {
  byId("open-fault").textContent = reply.error ?? "";
  if (reply.error) return;
  if (box.value !== saved && !confirm("Your changes are not downloaded. Replace them?")) return;
  name = fileName;
  box.value = reply.yaml;
  saved = box.value;
  byId("editing").hidden = byId("save-vocabulary").disabled = false;
  byId("editor-note").textContent =
    [`The other views now use ${name}. Once downloaded, it runs with -v ${name}.`, ...reply.notices].join(" ");
  check();
}

byId("base").append(
  new Option("a small alphabet", ""),
  ...Object.keys(choices.vocabulary).map((base) => new Option(`extending ${base}`, base)),
);
byId("base").value = "it-ipa";
byId("create").addEventListener("click", async () => {
  begin(await ask("vocabulary/new", { base: byId("base").value }), "vocabulary.yaml");
});
onFile(byId("vocabulary-file"), byId("editor"), async (file) => {
  const sent = await upload(file);
  const reply = sent.error ? sent : await ask("vocabulary/open", { file: sent.file });
  begin({ ...reply, notices: sent.notices }, `${file.name.replace(/\.[^.]*$/, "")}.yaml`);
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
box.addEventListener("scroll", () => (byId("gutter").scrollTop = box.scrollTop));
addEventListener("beforeunload", (event) => box.value !== saved && event.preventDefault());
