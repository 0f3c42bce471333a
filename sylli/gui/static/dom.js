// Building the page. Users' text only ever becomes a text node or an attribute's value.

export const byId = (id) => document.getElementById(id);

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else if (value !== false) node.setAttribute(name, value);
  }
  node.append(...children);
  return node;
}

export const html = (tag, attributes = {}, ...children) =>
  filled(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

export const options = (values) => values.map((value) => new Option(value, value));

/** Return the number in an input, or null if it is empty. */
export const numberIn = (id) => (byId(id).value ? byId(id).valueAsNumber : null);

export const count = (number, noun) =>
  `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;

export function save(name, content) {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

/** Make a button show and hide the element that it controls. */
export function foldWith(button) {
  button.addEventListener("click", () => {
    const panel = byId(button.getAttribute("aria-controls"));
    panel.hidden = !panel.hidden;
    button.ariaExpanded = !panel.hidden;
  });
}

/** Make one of the buttons in `group` its only tab stop. */
export function setTabStop(group, stop = group.querySelector("button")) {
  for (const button of group.querySelectorAll("button")) button.tabIndex = button === stop ? 0 : -1;
}

/** Let the left and right arrows move among the buttons in `group`. */
export function moveWithArrows(group, onArrival = () => {}) {
  group.addEventListener("keydown", (event) => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!step) return;
    const buttons = [...group.querySelectorAll("button")];
    const next = buttons.at((buttons.indexOf(event.target) + step) % buttons.length);
    setTabStop(group, next);
    next.focus();
    onArrival(next);
  });
}

/** Call `take` with the file, or the files, that are chosen in `input` or dropped on `area`. */
export function onFile(input, area, take) {
  const takeAll = (files) => files.length && take(...[...files].slice(0, input.multiple ? Infinity : 1));
  input.addEventListener("change", () => {
    takeAll(input.files);
    input.value = "";
  });
  area.addEventListener("dragover", () => area.classList.add("dropping"));
  area.addEventListener("dragleave", () => area.classList.remove("dropping"));
  area.addEventListener("drop", (event) => {
    area.classList.remove("dropping");
    // One area may lie inside another, and only the inner one takes the file.
    if (event.defaultPrevented) return;
    event.preventDefault();
    takeAll(event.dataTransfer.files);
  });
}

/** Return the element for a picture that the library has drawn, and whose text it has escaped. */
export const parsePicture = (text) => new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
