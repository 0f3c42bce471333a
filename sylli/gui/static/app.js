// Starts the views, and switches between them.

import "./editor.js";
import "./text.js";
import "./timeline.js";
import { byId } from "./dom.js";
import { changed } from "./settings.js";

const tabs = [...document.querySelectorAll("[role=tab]")];

tabs.forEach((tab, index) => {
  tab.addEventListener("click", () => {
    for (const other of tabs) {
      other.setAttribute("aria-selected", other === tab);
      byId(other.getAttribute("aria-controls")).hidden = other !== tab;
    }
    // A hidden view does not follow the settings.
    changed();
  });
  tab.addEventListener("keydown", (event) => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const next = step && tabs.at((index + step) % tabs.length);
    next?.focus();
    next?.click();
  });
});

// A file that is dropped beside its place must not replace the page.
for (const name of ["dragover", "drop"]) {
  addEventListener(name, (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
}
changed();
