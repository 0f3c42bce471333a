"""The report that `phonotactics` returns."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from sylli.corpus.summary import Summary, write_log
from sylli.drawing.printed_tables import PrintedTable, write_latex, write_markdown
from sylli.drawing.render import render
from sylli.evaluation.report import join_sections
from sylli.laboratory.phonotactics.counting import PLACES, Place
from sylli.laboratory.phonotactics.grid import draw_grids
from sylli.laboratory.phonotactics.profiles import (
    USUAL_SHARE,
    Cluster,
    ClusterRow,
    SummaryRow,
    group_rows,
    summarise,
)
from sylli.measures.syllable_counts import round_count
from sylli.util.notebook import ShownAsText, embed_page

COLUMNS = tuple(ClusterRow.__annotations__)
#: So many pairs of classes are named for each scale and place, if each causes this share.
_CAUSES_SHOWN = 2
_LEAST_CAUSE = 0.05
_PROFILE_MARKS = {"obeys": "", "plateau": " plateau", "reversal": " reversal"}


@dataclass(frozen=True)
class Phonotactics(ShownAsText):
    """The consonant clusters of some words, judged by sonority scales. It prints as tables.

    Attributes:
        words: The number of words in each group. Without groups, the one key is "".
        templates: For each group, the template that all its syllables fit, such as `(C)(C)V(C)`.
        usual_templates: The same for 99% of its syllables, which a few loans do not change.
        divisions: Where the divisions inside words come from, as a phrase.
        summary: The files that were done, failed or passed over.
    """

    words: dict[str, int]
    templates: dict[str, str]
    usual_templates: dict[str, str]
    divisions: str
    summary: Summary
    _clusters: tuple[Cluster, ...] = field(repr=False)
    _sources: tuple[str, ...] = field(repr=False)

    def __str__(self) -> str:
        return self.table()

    def _repr_html_(self) -> str:
        return embed_page(self.html())

    def rows(self) -> list[ClusterRow]:
        """Return a row for each scale, group, place and cluster, ready for `pandas.DataFrame`."""
        return [cluster.row.copy() for cluster in self._clusters]

    def shares(self) -> list[SummaryRow]:
        """Return the shares of plateaus and reversals, for each group, place and scale."""
        return list(map(summarise, group_rows(self.rows()).values()))

    def data(self) -> dict[str, Any]:
        """Return the whole report as plain values, ready for `json.dumps`."""
        return {
            "shares": self.shares(),
            "words": self.words,
            "templates": self.templates,
            "usual_templates": self.usual_templates,
            "divisions": self.divisions,
            "rows": self.rows(),
        }

    def table(self, top: int = 10) -> str:
        """Return the summary as text, and then the `top` clusters of each place in the word."""
        return join_sections([f"{table.caption}\n{table}" for table in self._tabulate(top)])

    def latex(self, top: int = 10) -> str:
        """Return the same tables as a LaTeX document."""
        return write_latex(self._tabulate(top))

    def markdown(self, top: int = 10) -> str:
        """Return the same tables in Markdown."""
        return write_markdown(self._tabulate(top))

    def svg(self) -> str:
        """Return a figure of first against second consonant, for each scale and kind of cluster."""
        return draw_grids(self._clusters)

    def html(self, top: int = 20) -> str:
        """Return one self-contained page, with the tables and the figure."""
        return render(
            "phonotactics.html",
            summaries=self._tabulate_summaries().items(),
            figure=self.svg(),
            clusters=self._tabulate_clusters(top),
            settings=f"divisions {self.divisions}",
            log=write_log(self._sources, self.summary),
        )

    def _tabulate(self, top: int) -> list[PrintedTable]:
        clusters = [self._tabulate_clusters(top)] if top and self._clusters else []
        return [*self._tabulate_summaries().values(), *clusters]

    def _tabulate_summaries(self) -> dict[str, PrintedTable]:
        tables = {
            "Plateaus and reversals": self._tabulate_shares(),
            "What causes them": self._tabulate_causes(),
            "Syllable template": self._tabulate_templates(),
        }
        return {heading: table for heading, table in tables.items() if len(table.rows) > 1}

    def _make_table(self, caption: str, rows: list[list[str]], text: Sequence[int]) -> PrintedTable:
        """Make a table whose first column is the group, and leave that out if there is none."""
        if any(self.words):
            return PrintedTable(caption, rows, [0, *text])
        return PrintedTable(caption, [row[1:] for row in rows], [column - 1 for column in text])

    def _tabulate_shares(self) -> PrintedTable:
        header = ["Group", "Place", "Scale", "Clusters", "Tokens", "Plateaus", "Reversals"]
        rows = [[*header, "Least distance", "Least above 0"]]
        for row in self.shares():
            cells = [row["group"], _name_place(row), row["hierarchy"], f"{row['clusters']:,}"]
            cells += [f"{row['tokens']:,}", f"{row['plateaus']:.1%}", f"{row['reversals']:.1%}"]
            rows.append([*cells, str(row["least_distance"]), str(row["least_obeying"] or "")])
        caption = (
            "Plateaus and reversals, as shares of the tokens of clusters, without geminates. "
            f"The divisions are {self.divisions}."
        )
        return self._make_table(caption, rows, (1, 2))

    def _tabulate_causes(self) -> PrintedTable:
        rows = [["Group", "Place", "Scale", "Classes", "Share", "Example"]]
        for (group, _, _, scale), clusters in group_rows(self.rows()).items():
            by_classes = defaultdict(list)
            for row in clusters:
                if row["profile"] != "obeys":
                    by_classes[row["classes"]].append(row)
            tokens = {name: sum(row["tokens"] for row in own) for name, own in by_classes.items()}
            for name in sorted(tokens, key=lambda name: -tokens[name])[:_CAUSES_SHOWN]:
                commonest = by_classes[name][0]
                if (share := tokens[name] / sum(tokens.values())) >= _LEAST_CAUSE:
                    place = _name_place(commonest)
                    rows.append([group, place, scale, name, f"{share:.0%}", commonest["example"]])
        caption = "The classes that cause most of the plateaus and reversals."
        return self._make_table(caption, rows, (1, 2, 3, 5))

    def _tabulate_templates(self) -> PrintedTable:
        scale = self._clusters[0].row["hierarchy"] if self._clusters else ""
        geminates: dict[str, float] = defaultdict(float)
        for row in self.rows():
            if row["geminate"] and row["hierarchy"] == scale:
                geminates[row["group"]] += row["tokens"]
        rows = [["Group", "Words", "Geminates", "All syllables", f"{USUAL_SHARE:.0%} of them"]]
        for group, words in self.words.items():
            counts = [f"{words:,}", f"{round_count(geminates[group]):,}"]
            rows.append([group, *counts, self.templates[group], self.usual_templates[group]])
        return self._make_table("The syllable template. V is any nucleus.", rows, (3, 4))

    def _tabulate_clusters(self, top: int) -> PrintedTable:
        """Set the scales side by side, in a column for each."""
        scales = list(dict.fromkeys(cluster.row["hierarchy"] for cluster in self._clusters))
        by_place: dict[tuple[str, int], dict[str, list[ClusterRow]]] = defaultdict(dict)
        for row in self.rows():
            place = PLACES.index(Place(row["kind"], row["position"]))
            if not row["geminate"]:
                by_place[row["group"], place].setdefault(row["cluster"], []).append(row)
        rows = [["Group", "Place", "Cluster", "Types", "Tokens", *scales, "Example"]]
        for key in sorted(by_place):
            for judged in list(by_place[key].values())[:top]:
                row = judged[0]
                cells = [row["group"], _name_place(row), row["cluster"], f"{row['types']:,}"]
                distances = [
                    f"{each['distance']}{_PROFILE_MARKS[each['profile']]}" for each in judged
                ]
                rows.append([*cells, f"{row['tokens']:,}", *distances, row["example"]])
        caption = "The most frequent clusters, with their sonority distance under each scale."
        return self._make_table(caption, rows, (1, 2, *range(5, len(rows[0]))))


def _name_place(row: ClusterRow | SummaryRow) -> str:
    return "contact" if row["kind"] == "contact" else f"{row['position']} {row['kind']}"
