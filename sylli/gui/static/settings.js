// What decides the division, shared by all views.

import { choices } from "./api.js";
import { byId, options } from "./dom.js";

const NAMES = ["method", "hierarchy", "extrasyllabic", "scope"];
const OWN = "own";
const listeners = [];
let ownText = "";

/** The moves on the scale: a sonority for each class or symbol. */
export const moves = new Map();

export const onChange = (listener) => listeners.push(listener);

export function changed() {
  for (const listener of listeners) listener();
}

export function settings() {
  const name = byId("vocabulary").value;
  return {
    ...Object.fromEntries(NAMES.map((id) => [id, byId(id).value])),
    ...(name === OWN ? { yaml: ownText } : { vocabulary: name }),
    sonority: Object.fromEntries(moves),
  };
}

/** Name what each default stands for, where the default is in force. */
export function showDefaults(inForce) {
  for (const id of NAMES) {
    byId(id).options[0].text = byId(id).value ? "default" : `${inForce[id]} (default)`;
  }
}

function startAfresh() {
  moves.clear();
  for (const id of NAMES) byId(id).value = "";
}

/** Divide with the editor's vocabulary, and drop the moves of symbols that it has lost. */
export function useOwn(text, known) {
  const select = byId("vocabulary");
  if (!ownText) select.add(new Option("Your vocabulary", OWN));
  if (select.value !== OWN) startAfresh();
  for (const name of moves.keys()) if (!known.includes(name)) moves.delete(name);
  ownText = text;
  select.value = OWN;
  changed();
}

for (const [name, description] of Object.entries(choices.vocabulary)) {
  byId("vocabulary").add(new Option(`${name}: ${description}`, name));
}
byId("vocabulary").value = "it-ipa";
byId("vocabulary").addEventListener("change", () => {
  startAfresh();
  changed();
});
for (const id of NAMES) {
  byId(id).append(new Option("default", ""), ...options(choices[id]));
  byId(id).addEventListener("change", () => {
    if (id === "hierarchy") moves.clear();
    changed();
  });
}
