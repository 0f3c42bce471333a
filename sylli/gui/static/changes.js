// The words that the sliders changed, and the corpus that the user loaded.

import { ask, latest, upload } from "./api.js";
import { byId, count, html, onFile, save } from "./dom.js";
import { changed, moves, onChange, settings, useScale } from "./settings.js";
import { detect } from "./suggestion.js";

const percent = (share) => `${(100 * share).toFixed(2)}%`;
const VERDICTS = { mended: "now right", broken: "now wrong", wrong: "still wrong" };
let loaded = null;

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

const refresh = latest(async () => {
  if (!loaded || byId("text-view").hidden) return;
  const { file, name, notices } = loaded;
  const shown = byId("corpus").querySelector(".changes");
  shown.classList.add("stale");
  const reply = await ask("corpus", { ...settings(), file });
  byId("corpus-fault").textContent = reply.error ?? "";
  byId("corpus-note").textContent = [name, ...notices, ...(reply.notices ?? [])].join(" · ");
  shown.classList.remove("stale");
  byId("fit").hidden = !reply.accuracy;
  if (reply.error) return shown.replaceChildren();
  if (reply.unread) {
    byId("corpus-fault").textContent =
      `${count(reply.unread, "row")} could not be used. ${reply.problems.join(" ")}`;
  }
  showChanges(byId("corpus"), reply, () => ask("corpus/export", { ...settings(), file }));
});

onFile(byId("corpus-file"), byId("corpus"), async (file) => {
  const reply = await upload(file);
  byId("corpus-fault").textContent = reply.error ?? "";
  if (reply.error) return;
  byId("corpus-note").textContent = `Reading ${file.name}…`;
  loaded = { ...reply, name: file.name, notices: [...(await detect({ file: reply.file }, byId("corpus-suggestion"))), ...reply.notices] };
  byId("fit-report").hidden = true;
  changed();
});
byId("fit").addEventListener("click", async () => {
  const button = byId("fit");
  const report = byId("fit-report");
  button.disabled = true;
  report.hidden = false;
  report.textContent = "Searching…";
  const reply = await ask("corpus/fit", { ...settings(), file: loaded.file });
  button.disabled = false;
  report.textContent = reply.error ?? reply.report;
  if (!reply.error) useScale(reply, reply.kind === "ranking" ? "constraints" : "sonority");
});
onChange(refresh);
