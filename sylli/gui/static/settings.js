// The settings that decide the syllabification, shared by all views.

import { choices, isSpelling, labelOf, labelledOptions, openFile } from "./api.js";
import { BOXES, CHOICE_MENUS, SWITCHES, nameOf, readControls } from "./controls.js";
import { byId, foldWith, html, onFile, save } from "./dom.js";
import { owners, resetWith, showFor } from "./owners.js";
import { keepOverReload } from "./storage.js";

/** The menus whose default comes from the vocabulary. */
const DEFAULTED_MENUS = ["method", "hierarchy", ...CHOICE_MENUS];
const MENUS = ["vocabulary", "to", ...DEFAULTED_MENUS];
const FOLDED_CONTROLS = [...CHOICE_MENUS, ...BOXES];
const FIRST_VOCABULARY = "it-ipa";
/** The value of the menu entry for the user's own file. */
const OWN = "own";
const SHORTEST_CLASS_NAME = 4;
const listeners = [];
/** The texts of the user's own files, and the model that is loaded. */
const uploaded = { vocabulary: "", hierarchy: "", ranking: "", model: null };
/** Whether the vocabulary was chosen by the user, and not detected. */
let isChosen = false;
let readsSpelling = false;
/** The method and the scale that a fitted one has replaced, or null. */
let beforeFit = null;

/** The moves on the scale: a sonority for each class or symbol. */
export const moves = new Map();

export const onChange = (listener) => listeners.push(listener);
export const isVocabularyChosen = () => isChosen;

export function changed() {
  owners.settings.replace();
  refreshViews();
}

/** Show the settings, and have each view ask for its results again. */
export function refreshViews() {
  for (const id of ["vocabulary", "method"]) byId(id).disabled = Boolean(uploaded.model);
  byId("model-row").hidden = !uploaded.model;
  byId("about").textContent = uploaded.model ? `A trained model is in use: ${uploaded.model.about}.` : "";
  byId("vocabulary").title = choices.vocabulary[byId("vocabulary").value] ?? "";
  byId("ranking-row").hidden = Boolean(uploaded.model) || byId("method").value !== "constraints";
  byId("save-ranking").hidden = !uploaded.ranking;
  // An option must not act unseen from inside the fold.
  const foldedCount = FOLDED_CONTROLS.filter((id) => byId(id).value).length;
  byId("show-options").textContent = foldedCount ? `More options (${foldedCount} set)` : "More options";
  for (const listener of listeners) listener();
}

/** Return the settings as the fields of a request. */
export function settings() {
  const fields = readControls();
  for (const id of MENUS) fields[nameOf(id)] = byId(id).value;
  if (fields.vocabulary === OWN) Object.assign(fields, { vocabulary: "", yaml: uploaded.vocabulary });
  if (fields.hierarchy === OWN) Object.assign(fields, { hierarchy: "", hierarchy_yaml: uploaded.hierarchy });
  if (uploaded.model) Object.assign(fields, { model: uploaded.model.file, vocabulary: "", yaml: "", method: "" });
  if (fields.method === "constraints") {
    Object.assign(fields, { ranking: byId("ranking").value.trim(), ranking_yaml: uploaded.ranking });
  }
  return { ...fields, sonority: Object.fromEntries(moves) };
}

/** Name what each default stands for, where the default is in force. */
export function showDefaults(inForce) {
  for (const id of DEFAULTED_MENUS) {
    byId(id).options[0].text = byId(id).value ? "Default" : `${labelOf(nameOf(id), inForce[nameOf(id)])} (default)`;
  }
}

/** Show only the options that suit the vocabulary, and those that are set. */
export function showOffers(offers, inputIsSpelling) {
  readsSpelling = inputIsSpelling;
  for (const id of SWITCHES) byId(id).parentElement.hidden = offers[nameOf(id)] === false && !byId(id).checked;
  const menu = byId("to");
  const selected = menu.value;
  const targets = [...new Set([...offers.to, selected])].filter(Boolean);
  if (["", ...targets].join() !== [...menu.options].map((option) => option.value).join()) {
    menu.replaceChildren(menu.options[0], ...labelledOptions("to", targets));
    menu.value = selected;
  }
  menu.options[0].text = readsSpelling ? "Spelling" : "Same notation";
  menu.disabled = !targets.length;
}

/** Set a menu as if the user had. */
export function setMenu(id, value) {
  byId(id).value = value;
  byId(id).dispatchEvent(new Event("change"));
}

export const chooseVocabulary = (name) => setMenu("vocabulary", name);

/** Classes mean the same in any alphabet, and symbols do not. */
function dropMovesOfSymbols() {
  for (const moved of moves.keys()) if (moved.length < SHORTEST_CLASS_NAME) moves.delete(moved);
}

/** Take the vocabulary that was detected in a file. Settings outlast only a change of alphabet. */
export function adoptVocabulary(name) {
  const current = byId("vocabulary").value;
  if (name === current) return;
  if (choices.language[name] === choices.language[current] && !isSpelling(name) && !isSpelling(current)) {
    owners.vocabulary.replace();
    dropMovesOfSymbols();
    byId("to").value = "";
  } else {
    startAfresh();
  }
  byId("vocabulary").value = name;
  isChosen = false;
}

function startAfresh() {
  owners.vocabulary.replace();
  moves.clear();
  for (const id of [...DEFAULTED_MENUS, "to", ...BOXES]) byId(id).value = "";
  for (const id of SWITCHES) byId(id).checked = false;
}

function selectOwnFile(id, text) {
  if (!uploaded[id]) byId(id).add(new Option(`Your ${id}`, OWN));
  uploaded[id] = text;
  byId(id).value = OWN;
}

/** Use the editor's vocabulary, and drop the moves of symbols that it has lost. */
export function useOwn(text, knownNames) {
  if (byId("vocabulary").value === OWN) owners.vocabulary.replace();
  else startAfresh();
  for (const name of moves.keys()) if (!knownNames.includes(name)) moves.delete(name);
  selectOwnFile("vocabulary", text);
  uploaded.model = null;
  changed();
}

/** Use a hierarchy or a ranking that was opened or fitted. */
export function useScale({ kind, yaml, line }, method) {
  moves.clear();
  if (kind === "ranking") {
    uploaded.ranking = yaml;
    byId("ranking").value = line;
    byId("hierarchy").value = "";
  } else {
    selectOwnFile("hierarchy", yaml);
  }
  if (kind === "ranking" || method) {
    byId("method").value = method ?? "constraints";
    uploaded.model = null;
  }
  changed();
}

/** Use a scale that was fitted to the corpus, until the corpus or the vocabulary is replaced. */
export function useFittedScale(reply) {
  beforeFit ??= {
    values: ["method", "hierarchy", "ranking"].map((id) => [id, byId(id).value]),
    files: { hierarchy: uploaded.hierarchy, ranking: uploaded.ranking },
  };
  useScale(reply, reply.kind === "ranking" ? "constraints" : "sonority");
  beforeFit.fitted = Object.fromEntries(beforeFit.values.map(([id]) => [id, byId(id).value]));
}

function dropFittedScale() {
  if (!beforeFit) return;
  Object.assign(uploaded, beforeFit.files);
  // What the user has set by hand since the fit stays.
  for (const [id, value] of beforeFit.values) if (byId(id).value === beforeFit.fitted[id]) byId(id).value = value;
  if (!uploaded.hierarchy) byId("hierarchy").querySelector(`[value=${OWN}]`)?.remove();
  moves.clear();
  beforeFit = null;
}

/** Use the hierarchy or ranking in a file, or show in `fault` why it cannot be opened. */
export async function openScale(file, fault) {
  const reply = await openFile("scale/open", file);
  if (reply.error) return showFor([owners.settings], fault, reply.error);
  dropFittedScale();
  useScale(reply);
}

function fillMenus() {
  for (const language of new Set(Object.values(choices.language).sort())) {
    const names = Object.keys(choices.language).filter((name) => choices.language[name] === language);
    const group = html("optgroup", { label: language || "Any language" }, ...labelledOptions("vocabulary", names));
    byId("vocabulary").append(group);
  }
  byId("vocabulary").value = FIRST_VOCABULARY;
  for (const id of ["to", ...DEFAULTED_MENUS]) {
    byId(id).append(new Option("Default", ""), ...labelledOptions(nameOf(id), choices[nameOf(id)]));
  }
  byId("ranking").value = choices.ranking;
  const constraints = choices.constraints.flatMap((name) => [html("b", {}, name), " "]);
  byId("ranking-note").append("Built-in constraints: ", ...constraints);
}

function captureState() {
  return {
    values: [...MENUS, ...BOXES, "ranking"].map((id) => [id, byId(id).value]),
    switches: SWITCHES.filter((id) => byId(id).checked),
    moves: [...moves],
    uploaded,
    isChosen,
    beforeFit,
  };
}

function restoreState(state) {
  for (const id of ["vocabulary", "hierarchy"]) if (state.uploaded[id]) selectOwnFile(id, state.uploaded[id]);
  Object.assign(uploaded, state.uploaded);
  for (const [id, value] of state.values) byId(id).value = value;
  for (const id of state.switches) byId(id).checked = true;
  for (const [name, value] of state.moves) moves.set(name, value);
  isChosen = state.isChosen;
  // A reload closes the corpus, and so ends what was fitted to it.
  beforeFit = state.beforeFit;
  dropFittedScale();
}

fillMenus();
const keptState = keepOverReload("settings", captureState);
if (keptState) restoreState(keptState);

for (const owner of [owners.corpus, owners.vocabulary]) resetWith(owner, dropFittedScale);
foldWith(byId("show-options"));
byId("vocabulary").addEventListener("change", () => {
  isChosen = true;
  startAfresh();
  changed();
});
for (const id of ["to", ...DEFAULTED_MENUS, ...SWITCHES]) {
  byId(id).addEventListener("change", () => {
    if (id === "hierarchy") moves.clear();
    // The phones of a spelling are in the alphabet that it is shown in.
    if (id === "to" && readsSpelling) dropMovesOfSymbols();
    changed();
  });
}
for (const id of BOXES) byId(id).addEventListener("input", changed);
byId("ranking").addEventListener("input", () => {
  // An opened ranking keeps its own constraints, in the order that is typed.
  const line = JSON.stringify(byId("ranking").value.replace(/\s+/g, " "));
  uploaded.ranking = uploaded.ranking.replace(/^ranking:.*(\n[ -].*)*/m, () => `ranking: ${line}`);
  changed();
});
byId("save-ranking").addEventListener("click", () => save("ranking.yaml", uploaded.ranking));
onFile(byId("ranking-file"), byId("ranking-row"), (file) => openScale(file, byId("file-fault")));

onFile(byId("model-file"), byId("more-options"), async (file) => {
  const reply = await openFile("model/open", file, true);
  if (reply.error) return showFor([owners.settings], byId("file-fault"), reply.error);
  startAfresh();
  uploaded.model = { file: reply.file, about: reply.about };
  changed();
});
byId("drop-model").addEventListener("click", () => {
  uploaded.model = null;
  startAfresh();
  changed();
});
