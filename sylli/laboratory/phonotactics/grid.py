"""The figure of clusters: a grid of first against second consonant, in order of sonority."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from sylli.drawing.render import render
from sylli.laboratory.phonotactics.profiles import Cluster, Consonant, name_profile
from sylli.measures.syllable_counts import round_count
from sylli.util.terminal import display_width

# The sizes of the figure, in pixels.
_CELL = 18
_LETTER = 7
_MARGIN = 16
_HEADING = 40
_LEGEND = 78
_LEGEND_WIDTH = 470
#: Grids stand side by side up to this width.
_PAGE_WIDTH = 1000
#: The grey of the rarest and of the commonest pair, from 0 for black to 255 for white.
_LIGHTEST, _DARKEST = 232, 40
_KINDS = {"onset": "Onsets", "coda": "Codas", "contact": "Contacts"}


class Cell(NamedTuple):
    """Two consonants that occur together, with their place in the grid."""

    row: int
    column: int
    grey: int
    profile: str
    description: str


class Grid(NamedTuple):
    """The pairs of one kind of cluster under one scale, with its place on the page."""

    title: str
    firsts: list[Consonant]
    seconds: list[Consonant]
    cells: list[Cell]
    x: int = 0
    y: int = 0

    @property
    def left(self) -> int:
        """The room for the names of the first consonants."""
        return 26 + _LETTER * max(display_width(each.symbol) for each in self.firsts)

    @property
    def label_height(self) -> int:
        """The room for the names of the second consonants, which stand upright if they are long."""
        longest = max(display_width(each.symbol) for each in self.seconds)
        return _LETTER * longest + 6 if longest > 2 else 16

    @property
    def top(self) -> int:
        return _HEADING + self.label_height

    @property
    def width(self) -> int:
        return max(self.left + _CELL * len(self.seconds), 8 * display_width(self.title), 150)

    @property
    def height(self) -> int:
        return self.top + max(_CELL * len(self.firsts), 40)


def draw_grids(clusters: Sequence[Cluster]) -> str:
    """Return an SVG figure with a grid for each group, kind of cluster and scale."""
    gathered = defaultdict(list)
    for cluster in clusters:
        gathered[cluster.row["group"], cluster.row["kind"], cluster.row["hierarchy"]].append(
            cluster
        )
    keys = sorted(gathered, key=lambda key: (key[0], list(_KINDS).index(key[1])))
    tokens = {key: _count_pairs(gathered[key]) for key in keys}
    counts = [count for pairs in tokens.values() for count in pairs.values()]
    extremes = min(counts, default=1), max(counts, default=1)
    grids = []
    for (group, kind, scale), pairs in tokens.items():
        title = ", ".join(filter(None, [group, _KINDS[kind], scale]))
        grids.append(_build_grid(title, pairs, extremes))
    grids = _lay_out(grids)
    return render(
        "clusters.svg",
        grids=grids,
        size=_CELL,
        width=max([_LEGEND_WIDTH, *(grid.x + grid.width for grid in grids)]) + _MARGIN,
        height=max([_LEGEND, *(grid.y + grid.height for grid in grids)]) + _MARGIN,
        extremes=[f"{round_count(count):,}" for count in extremes],
        greys=[round(_LIGHTEST - (_LIGHTEST - _DARKEST) * step / 5) for step in range(6)],
    )


def _count_pairs(clusters: list[Cluster]) -> dict[tuple[Consonant, Consonant, str], float]:
    """Count each two neighbours, so that `str` adds to both `st` and `tr`."""
    tokens: dict[tuple[Consonant, Consonant, str], float] = defaultdict(float)
    for row, consonants, steps in clusters:
        for first, second, step in zip(consonants, consonants[1:], steps, strict=False):
            tokens[first, second, "geminate" if row["geminate"] else name_profile(step)] += row[
                "tokens"
            ]
    return tokens


def _build_grid(
    title: str, pairs: dict[tuple[Consonant, Consonant, str], float], extremes: tuple[float, float]
) -> Grid:
    firsts = sorted({first for first, _, _ in pairs})
    seconds = sorted({second for _, second, _ in pairs})
    fewest, most = extremes
    cells = []
    for (first, second, profile), tokens in pairs.items():
        # A few clusters are far commoner than the rest, so the shades are logarithmic.
        depth = math.log(tokens / fewest) / math.log(most / fewest) if most > fewest else 0.5
        grey = round(_LIGHTEST - (_LIGHTEST - _DARKEST) * depth)
        description = f"{first.symbol} {second.symbol}: {round_count(tokens):,}, {profile}"
        cells.append(Cell(firsts.index(first), seconds.index(second), grey, profile, description))
    return Grid(title, firsts, seconds, cells)


def _lay_out(grids: list[Grid]) -> list[Grid]:
    """Place the grids from left to right, in as many rows as they need."""
    placed = []
    x, y, bottom = _MARGIN, _LEGEND, _LEGEND
    for grid in grids:
        if x > _MARGIN and x + grid.width > _PAGE_WIDTH:
            x, y = _MARGIN, bottom + 2 * _MARGIN
        placed.append(grid._replace(x=x, y=y))
        x += grid.width + 2 * _MARGIN
        bottom = max(bottom, y + grid.height)
    return placed
