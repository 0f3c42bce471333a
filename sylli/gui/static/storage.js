// Keeps the page's state over a reload. The browser forgets it when the tab is closed.

/** Store what `getState` returns when the page is left. Returns the state stored last, or null. */
export function keepOverReload(name, getState) {
  try {
    const stored = sessionStorage.getItem(name);
    addEventListener("pagehide", () => sessionStorage.setItem(name, JSON.stringify(getState())));
    return JSON.parse(stored);
  } catch {
    // A browser may forbid storage, and the page works without it.
    return null;
  }
}
