"""Puts a word's boundaries into its template, which has `%s` for each letter."""

from __future__ import annotations

from sylli.methods.divider import Divider
from sylli.phonology import Segment, Unit


class Marker:
    """Marks where the divider puts the boundaries, and on request the syllables with no nucleus."""

    def __init__(self, divider: Divider, separator: str, bare_mark: str) -> None:
        self._divider = divider
        self._bare_mark = bare_mark
        #: The separator as it stands in a template.
        self.boundary = separator.replace("%", "%%")

    def mark(self, template: list[str], units: list[Unit]) -> bool:
        """Change the template in place. Return False if a mark would have no letter to precede."""
        for mark, segment in self._list_marks(units):
            if not 0 <= segment.start < segment.end:
                return False
            template[segment.start] = mark + "%s"
        return True

    def _list_marks(self, units: list[Unit]) -> list[tuple[str, Segment]]:
        """Return each mark with the segment that it precedes."""
        marks = []
        for syllable in self._divider.divide(units):
            mark = self.boundary if syllable.edge in ("method", "forced") else ""
            if self._bare_mark and syllable.extrasyllabic:
                mark += self._bare_mark
            if mark:
                marks.append((mark, syllable.segments[0]))
        return marks
