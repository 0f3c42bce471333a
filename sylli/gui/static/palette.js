// Keys for the IPA symbols that a keyboard lacks.

import { byId, foldWith, html, moveWithArrows, setTabStop } from "./dom.js";

const palette = byId("palette");
const toggle = byId("show-palette");
let shownGroups = "";

function insert(symbol) {
  byId("text").focus();
  // This command is deprecated, but no other way to insert text keeps the browser's undo.
  document.execCommand("insertText", false, symbol);
}

function buildKey([symbol, description]) {
  // A diacritic is shown on a dotted circle, as in the IPA chart.
  const face = /^\p{M}/u.test(symbol) ? `◌${symbol}` : symbol;
  const onclick = (event) => {
    insert(symbol);
    // After a click the user types on. Someone who uses the arrow keys stays in the palette.
    if (!event.detail) event.currentTarget.focus();
  };
  return html("button", { title: description, onclick }, face);
}

function buildGroup([title, descriptions]) {
  return html("div", {}, html("span", { class: "hint" }, title), ...Object.entries(descriptions).map(buildKey));
}

/** Offer the symbols of the vocabulary in use. One that is not in IPA has none. */
export function showPalette(groups) {
  if (JSON.stringify(groups) === shownGroups) return;
  shownGroups = JSON.stringify(groups);
  const filledGroups = Object.entries(groups).filter(([, descriptions]) => Object.keys(descriptions).length);
  palette.replaceChildren(...filledGroups.map(buildGroup));
  setTabStop(palette);
  toggle.hidden = !filledGroups.length;
  palette.hidden = toggle.hidden || toggle.ariaExpanded !== "true";
}

foldWith(toggle);
moveWithArrows(palette);
