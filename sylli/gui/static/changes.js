// The words that the sliders changed, in the typed text or in a corpus.

import { count, html, save } from "./dom.js";
import { moves } from "./settings.js";

const percent = (share) => `${(100 * share).toFixed(2)}%`;
const VERDICTS = { mended: "now right", broken: "now wrong", wrong: "still wrong" };

function table(rows, isGold) {
  const head = ["Before", "After", ...(isGold ? ["Gold standard"] : [])].map((name) => html("th", {}, name));
  const body = rows.map(({ before, after, verdict }) =>
    html("tr", {}, html("td", {}, before), html("td", {}, after),
      ...(isGold ? [html("td", { class: verdict }, VERDICTS[verdict])] : [])));
  return html("div", { class: "scrolls", tabindex: 0 },
    html("table", {}, html("thead", {}, html("tr", {}, ...head)), html("tbody", {}, ...body)));
}

/** `all` asks for every changed word, as CSV. */
export function showChanges(card, { words, changed, rows, accuracy }, all) {
  const parts = [];
  if (accuracy) {
    const [before, after] = accuracy.map(percent);
    const figure = html("b", {}, moves.size ? `${before} → ${after}` : before);
    parts.push(html("p", { class: "accuracy" }, "Word accuracy ", figure));
  }
  const more = changed > rows.length ? ` The first ${rows.length} are listed.` : "";
  const summary = moves.size
    ? `${changed.toLocaleString("en")} of ${count(words, "word")} changed.${more}`
    : `${count(words, "word")}. Those that a change of sonority affects will be listed here.`;
  parts.push(html("p", { class: "hint", role: "status" }, summary));
  const onclick = async ({ target }) => {
    const { csv, error } = await all();
    if (error) target.replaceWith(html("p", { class: "fault", role: "alert" }, error));
    else save("changes.csv", csv);
  };
  if (rows.length) parts.push(table(rows, accuracy), html("button", { class: "export", onclick }, "Download the changed words"));
  card.querySelector(".changes").replaceChildren(...parts);
}
