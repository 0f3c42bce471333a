// The corpus, dictionary or gold list that the user opened, and fitting a scale to it.

import { ask, labelOf, latest, upload } from "./api.js";
import { showChanges } from "./changes.js";
import { areClustersShown, showClusters } from "./clusters.js";
import { byId, count, html, onFile } from "./dom.js";
import { FileLanguage } from "./file_language.js";
import { askFor, lifeOf, owners, resetWith, showFor, undoWith } from "./owners.js";
import { changed, onChange, settings, useFittedScale } from "./settings.js";

/** A figure holds for one file in one vocabulary. */
const OWNERS = [owners.corpus, owners.vocabulary];
/** A fit depends on every setting too. */
const FIT_OWNERS = [owners.corpus, owners.settings, owners.fit];
const figures = byId("corpus").querySelector(".changes");
const language = new FileLanguage(owners.corpus, {
  view: byId("text-view"), offer: byId("corpus-suggestion"), note: byId("corpus-choice"),
});
/** The file's key and name. */
let loaded = null;

function describeUnread({ unread, counted_wrong: countedWrong, problems }) {
  if (!unread) return "";
  const leftOut = unread - countedWrong;
  const fates = [countedWrong && `counted as wrong: ${countedWrong}`, leftOut && `left out: ${leftOut}`];
  return `${count(unread, "row")} could not be used (${fates.filter(Boolean).join("; ")}). ${problems.join(" ")}`;
}

const refresh = latest(async () => {
  if (!loaded || byId("text-view").hidden || language.restore()) return;
  const { file, name } = loaded;
  const fields = { ...settings(), file };
  figures.classList.add("stale");
  const reply = await askFor(OWNERS, "corpus", fields);
  if (!reply) return;
  figures.classList.remove("stale");
  byId("corpus-note").textContent = [name, ...(reply.notices ?? [])].join(" · ");
  if (language.isInQuestion && (reply.accuracy || reply.error)) {
    if (reply.error) showFor(OWNERS, byId("corpus-fault"), reply.error);
    return language.ask();
  }
  showFor(OWNERS, byId("corpus-fault"), reply.error ?? describeUnread(reply));
  byId("fitting").hidden = !reply.accuracy;
  // The grid may serve where the accuracy cannot, as for a list in spelling that is shown in phones.
  byId("clusters-card").hidden = Boolean(reply.error) && !areClustersShown();
  showClusters(fields);
  if (reply.error) return figures.replaceChildren();
  showChanges(byId("corpus"), reply, () => ask("corpus/export", { ...settings(), file }));
});

function clearFigures() {
  figures.replaceChildren();
  byId("fitting").hidden = byId("clusters-card").hidden = true;
  if (loaded) byId("corpus-note").textContent = `Reading ${loaded.name}…`;
}

async function openCorpus(file) {
  loaded = null;
  owners.corpus.replace();
  const life = lifeOf(owners.corpus);
  byId("corpus-note").textContent = `Reading ${file.name}…`;
  const reply = await upload(file);
  if (life.aborted) return;
  if (reply.error) {
    byId("corpus-note").textContent = "";
    showFor([owners.corpus], byId("corpus-fault"), reply.error);
    return changed();
  }
  if (!(await language.detect({ file: reply.file }))) return;
  loaded = { file: reply.file, name: file.name };
  changed();
}

/** Say beforehand that a fitted scale would change the method. */
export function showFitHint(method) {
  const keepsMethod = ["sonority", "constraints"].includes(method);
  byId("fit-hint").textContent = keepsMethod
    ? ""
    : `A fitted scale needs the method “${labelOf("method", "sonority")}”, in place of “${labelOf("method", method)}”.`;
}

function showFit(reply) {
  const use = () => {
    useFittedScale(reply);
    showFor(FIT_OWNERS, byId("fit-report"), reply.report);
    showFor(FIT_OWNERS, byId("fit-warning"), reply.warning);
  };
  if (!reply.is_worse) return use();
  const anyway = html("button", { onclick: use }, "Use it anyway");
  showFor(FIT_OWNERS, byId("fit-report"), reply.report);
  showFor(FIT_OWNERS, byId("fit-warning"), `${reply.warning} So it is not in use. `, anyway);
}

async function fit() {
  owners.fit.replace();
  const showRunning = (isRunning) => {
    byId("fit").disabled = isRunning;
    byId("cancel-fit").hidden = !isRunning;
  };
  showRunning(true);
  undoWith(FIT_OWNERS, () => showRunning(false));
  showFor(FIT_OWNERS, byId("fit-report"), "Searching…");
  const reply = await askFor(FIT_OWNERS, "corpus/fit", { ...settings(), file: loaded.file });
  if (!reply) return;
  showRunning(false);
  if (reply.error) showFor(FIT_OWNERS, byId("fit-report"), reply.error);
  else showFit(reply);
}

for (const owner of OWNERS) resetWith(owner, clearFigures);
onFile(byId("corpus-file"), byId("corpus"), openCorpus);
byId("fit").addEventListener("click", fit);
byId("cancel-fit").addEventListener("click", () => owners.fit.replace());
onChange(refresh);
