"""A text's sonority contour, with the reason for each boundary."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from sylli.output.contour_svg import draw_svg
from sylli.output.contour_text import draw_contour
from sylli.phonology import Segment, Tableau
from sylli.util.terminal import align_columns


class Reason(NamedTuple):
    """Why a boundary is there, or a note on a segment.

    Attributes:
        position: The index of the segment after the boundary, or of the one that a note is about.
        kind: `method`, `pause`, `word` or `forced` for a boundary, and `note` for all else.
        text: The reason, in words.
    """

    position: int
    kind: str
    text: str


@dataclass(frozen=True)
class Explanation:
    """What `Syllabifier.explain` returns. It prints as a contour, and draws itself in a notebook.

    Attributes:
        divided: The text with its boundaries.
        segments: All of the text's segments.
        reasons: The reason for each boundary, and any notes, in order.
        tableaux: With ranked constraints, a tableau for each cluster between two nuclei.

    Example:
        >>> sylli.Syllabifier().explain("pane").captions()
        ['1. a|n: n (3) is a minimum between a (5) and e (5)']
    """

    divided: str
    segments: tuple[Segment, ...]
    reasons: tuple[Reason, ...]
    tableaux: tuple[Tableau, ...] = ()

    def __str__(self) -> str:
        return self.draw()

    def _repr_svg_(self) -> str:
        return self.svg()

    def _number_boundaries(self) -> dict[int, int]:
        """Return the number of each boundary in the list of reasons, by its position."""
        positions = [reason.position for reason in self.reasons if reason.kind != "note"]
        return {position: number for number, position in enumerate(positions, 1)}

    def captions(self) -> list[str]:
        """Return a numbered line for each boundary, and an indented one for each note."""
        numbers = self._number_boundaries()
        lines = []
        for reason in self.reasons:
            if reason.kind == "note":
                lines.append(f"   {reason.text}")
            else:
                left, right = self.segments[reason.position - 1], self.segments[reason.position]
                lines.append(f"{numbers[reason.position]}. {left.form}|{right.form}: {reason.text}")
        return lines

    def draw(self, width: int = 100) -> str:
        """Return the contour in characters, wrapped at `width` columns, and then the reasons."""
        contour = draw_contour(self.segments, self._number_boundaries(), width)
        tableaux = [
            "\n" + align_columns(tableau, range(1, len(tableau[0]))) for tableau in self.tableaux
        ]
        return "\n".join([self.divided, *contour, "", *self.captions(), *tableaux]).rstrip()

    def svg(self, captions: bool = True) -> str:
        """Return the contour as an SVG picture. With `captions`, the reasons stand below it."""
        return draw_svg(
            title=self.divided,
            segments=self.segments,
            boundaries=self._number_boundaries(),
            gaps={reason.position for reason in self.reasons if reason.kind in ("pause", "word")},
            captions=self.captions() if captions else [],
            tableaux=self.tableaux if captions else (),
        )
