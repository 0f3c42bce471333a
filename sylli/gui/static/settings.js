// What decides the division, shared by all views.

import { ask, choices, upload } from "./api.js";
import { byId, html, onFile, options, save } from "./dom.js";

const NAMES = ["method", "hierarchy", "extrasyllabic", "scope", "unknown"];
const OWN = "own";
const SHORTEST_CLASS_NAME = 4;
const listeners = [];
/** The texts of the user's own files, and the model that is loaded. */
const uploaded = { vocabulary: "", hierarchy: "", ranking: "", model: null };
let isChosen = false;

/** The moves on the scale: a sonority for each class or symbol. */
export const moves = new Map();

export const onChange = (listener) => listeners.push(listener);

export function changed() {
  const name = byId("vocabulary").value;
  byId("about").textContent = uploaded.model ? `The model divides: ${uploaded.model.about}.` : choices.vocabulary[name] ?? "";
  for (const id of ["vocabulary", "method"]) byId(id).disabled = Boolean(uploaded.model);
  byId("drop-model").hidden = !uploaded.model;
  byId("ranking-row").hidden = Boolean(uploaded.model) || byId("method").value !== "constraints";
  byId("save-ranking").hidden = !uploaded.ranking;
  for (const listener of listeners) listener();
}

export function settings() {
  const fields = Object.fromEntries([...NAMES, "vocabulary", "to"].map((id) => [id, byId(id).value]));
  if (fields.vocabulary === OWN) Object.assign(fields, { vocabulary: "", yaml: uploaded.vocabulary });
  if (fields.hierarchy === OWN) Object.assign(fields, { hierarchy: "", hierarchy_yaml: uploaded.hierarchy });
  if (uploaded.model) Object.assign(fields, { model: uploaded.model.file, vocabulary: "", yaml: "", method: "" });
  if (fields.method === "constraints") {
    Object.assign(fields, { ranking: byId("ranking").value.trim(), ranking_yaml: uploaded.ranking });
  }
  const least = byId("min-distance");
  return { ...fields, min_distance: least.value ? least.valueAsNumber : null, sonority: Object.fromEntries(moves) };
}

/** Name what each default stands for, where the default is in force. */
export function showDefaults(inForce) {
  for (const id of NAMES) {
    byId(id).options[0].text = byId(id).value ? "default" : `(${inForce[id]})`;
  }
}

function startAfresh() {
  moves.clear();
  for (const id of [...NAMES, "to", "min-distance"]) byId(id).value = "";
}

function select(id, text, label) {
  if (!uploaded[id]) byId(id).add(new Option(label, OWN));
  uploaded[id] = text;
  byId(id).value = OWN;
}

/** Divide with the editor's vocabulary, and drop the moves of symbols that it has lost. */
export function useOwn(text, known) {
  if (byId("vocabulary").value !== OWN) startAfresh();
  for (const name of moves.keys()) if (!knuploaded.includes(name)) moves.delete(name);
  select("vocabulary", text, "yours");
  isChosen = true;
  uploaded.model = null;
  changed();
}

/** Divide with a hierarchy or a ranking that was opened or fitted. */
export function useScale({ kind, yaml, line }, method) {
  moves.clear();
  if (kind === "ranking") {
    uploaded.ranking = yaml;
    byId("ranking").value = line;
    byId("hierarchy").value = "";
  } else {
    select("hierarchy", yaml, "yours");
  }
  if (kind === "ranking" || method) {
    byId("method").value = method ?? "constraints";
    uploaded.model = null;
  }
  changed();
}

/** Take a file's vocabulary, unless the user has chosen one. Returns the notices to show. */
export async function detect(file) {
  if (isChosen || uploaded.model) return [];
  const { vocabulary, reason } = await ask("detect", { file });
  if (vocabulary && vocabulary !== byId("vocabulary").value) {
    // Classes mean the same in any vocabulary, and symbols do not.
    for (const name of moves.keys()) if (name.length < SHORTEST_CLASS_NAME) moves.delete(name);
    byId("vocabulary").value = vocabulary;
    byId("to").value = "";
  }
  return reason ? [reason] : [];
}

for (const language of new Set(Object.values(choices.language).sort())) {
  const names = Object.keys(choices.language).filter((name) => choices.language[name] === language);
  byId("vocabulary").append(html("optgroup", { label: language || "Any language" }, ...options(names)));
}
byId("vocabulary").value = "it-ipa";
byId("vocabulary").addEventListener("change", () => {
  isChosen = true;
  startAfresh();
  changed();
});
for (const id of [...NAMES, "to"]) {
  byId(id).append(new Option(id === "to" ? "typed" : "default", ""), ...options(choices[id]));
  byId(id).addEventListener("change", () => {
    if (id === "hierarchy" || id === "to") moves.clear();
    changed();
  });
}
byId("min-distance").addEventListener("input", changed);
byId("ranking").value = choices.ranking;
byId("ranking-note").append("Built in: ", ...choices.constraints.flatMap((name) => [html("b", {}, name), " "]),
  "For more, open a ranking's file below the scale.");
byId("ranking").addEventListener("input", () => {
  // An opened ranking keeps its own constraints, in the order that is typed.
  const line = JSON.stringify(byId("ranking").value.replace(/\s+/g, " "));
  uploaded.ranking = uploaded.ranking.replace(/^ranking:.*(\n[ -].*)*/m, () => `ranking: ${line}`);
  changed();
});
byId("save-ranking").addEventListener("click", () => save("ranking.yaml", uploaded.ranking));

onFile(byId("model-file"), byId("settings"), async (file) => {
  const sent = await upload(file, true);
  const reply = sent.error ? sent : await ask("model/open", { file: sent.file });
  byId("file-fault").textContent = reply.error ?? "";
  if (reply.error) return;
  startAfresh();
  uploaded.model = { file: sent.file, about: reply.about };
  changed();
});
byId("drop-model").addEventListener("click", () => {
  uploaded.model = null;
  startAfresh();
  changed();
});
