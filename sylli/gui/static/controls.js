// The controls that are built from the library's declarations of its options.

import { choices } from "./api.js";
import { byId, html, numberIn } from "./dom.js";

const idOf = (name) => name.replaceAll("_", "-");
const idsOfKind = (...kinds) =>
  choices.controls.filter(({ kind }) => kinds.includes(kind)).map(({ name }) => idOf(name));

export const CHOICE_MENUS = idsOfKind("choice");
export const SWITCHES = idsOfKind("switch");
export const BOXES = idsOfKind("number", "integer", "text");
export const nameOf = (id) => id.replaceAll("-", "_");

/** Return the value of each of these controls, by the name of its option. */
export function readControls() {
  const read = (id, kind) => {
    if (kind === "switch") return byId(id).checked;
    return kind === "number" || kind === "integer" ? numberIn(id) : byId(id).value;
  };
  return Object.fromEntries(choices.controls.map(({ name, kind }) => [name, read(idOf(name), kind)]));
}

function addControl({ name, kind, help }) {
  const id = idOf(name);
  const label = choices.control_labels[name];
  if (kind === "switch") {
    const box = html("input", { id, type: "checkbox" });
    byId("show-options").before(html("label", { class: "switch", title: help, hidden: "" }, box, ` ${label}`));
    return;
  }
  const type = kind === "text" ? {} : { type: "number", step: kind === "integer" ? 1 : "any", min: 0 };
  const control = kind === "choice" ? html("select", { id }) : html("input", { id, ...type, placeholder: "none" });
  byId("model-file").parentElement.before(html("label", { title: help }, `${label} `, control));
}

choices.controls.forEach(addControl);
for (const node of document.querySelectorAll("[data-label]")) {
  node.textContent = choices.control_labels[node.dataset.label];
}
