// The grid of the corpus's consonant clusters, which follows the sonority scale.

import { latest } from "./api.js";
import { byId, foldWith, html, parsePicture, save } from "./dom.js";
import { askFor, owners, showFor } from "./owners.js";
import { refreshViews } from "./settings.js";

const OWNERS = [owners.corpus, owners.vocabulary];
const percent = (share) => `${(100 * share).toFixed(1)}%`;
let request = null;
let picture = "";

export const areClustersShown = () => !byId("clusters").hidden;

function buildShares(shares) {
  const head = ["Place", "Clusters", "Plateaus", "Reversals"].map((name) => html("th", {}, name));
  const rows = shares.map(({ kind, position, clusters, plateaus, reversals }) => {
    const cells = [kind === "contact" ? kind : `${position} ${kind}`, `${clusters}`, percent(plateaus), percent(reversals)];
    return html("tr", {}, ...cells.map((cell) => html("td", {}, cell)));
  });
  return html("table", {}, html("thead", {}, html("tr", {}, ...head)), html("tbody", {}, ...rows));
}

const refresh = latest(async () => {
  if (!areClustersShown()) return;
  byId("grid").classList.add("stale");
  if (!byId("grid").hasChildNodes()) showFor(OWNERS, byId("clusters-note"), "Counting the clusters…");
  const reply = await askFor(OWNERS, "corpus/clusters", request);
  if (!reply) return;
  picture = reply.picture ?? "";
  byId("grid").classList.remove("stale");
  byId("save-grid").hidden = !picture;
  showFor(OWNERS, byId("clusters-fault"), reply.error ?? "");
  showFor(OWNERS, byId("clusters-note"), (reply.notices ?? []).join(" "));
  showFor(OWNERS, byId("grid"), ...(picture ? [buildShares(reply.shares), parsePicture(picture)] : []));
});

/** Draw the grid for a corpus and its settings, if the user has unfolded it. */
export function showClusters(fields) {
  request = fields;
  refresh();
}

foldWith(byId("show-clusters"));
// The grid needs the sliders, even where the method does not.
byId("show-clusters").addEventListener("click", refreshViews);
byId("save-grid").addEventListener("click", () => save("clusters.svg", picture));
