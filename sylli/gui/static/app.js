// Starts the views, and switches between them.

import "./editor.js";
import "./text.js";
import "./timeline.js";
import { byId, moveWithArrows, setTabStop } from "./dom.js";
import { refreshViews } from "./settings.js";
import { keepOverReload } from "./storage.js";

const tabList = document.querySelector("[role=tablist]");

function showView(selectedTab) {
  for (const tab of tabList.children) {
    tab.ariaSelected = tab === selectedTab;
    for (const id of tab.getAttribute("aria-controls").split(" ")) byId(id).hidden = tab !== selectedTab;
  }
  setTabStop(tabList, selectedTab);
  // A hidden view does not follow the settings.
  refreshViews();
}

for (const tab of tabList.children) tab.addEventListener("click", () => showView(tab));
moveWithArrows(tabList, showView);

// A file that is dropped beside its place must not replace the page.
for (const name of ["dragover", "drop"]) {
  addEventListener(name, (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
}

const keptTab = keepOverReload("view", () => tabList.querySelector("[aria-selected=true]").id);
showView(byId(keptTab ?? "text-tab"));
