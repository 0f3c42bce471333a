"""Lays out tables for a terminal, where a character may be zero, one or two columns wide."""

from __future__ import annotations

from collections.abc import Iterable


def display_width(text: str) -> int:
    """Return the number of columns that a text takes up in a terminal."""
    if text.isascii():
        return len(text)
    from wcwidth import wcswidth

    printable = "".join(filter(str.isprintable, text))
    return max(wcswidth(printable), 0)


def align_columns(rows: Iterable[Iterable[object]], left: Iterable[int] = (0,)) -> str:
    """Format rows as a table. Columns are aligned to the right, except those listed in `left`."""
    table = [[str(cell) for cell in row] for row in rows]
    left_aligned = set(left)
    widths = [max(map(display_width, column)) for column in zip(*table, strict=True)]
    lines = []
    for row in table:
        cells = []
        for column, cell in enumerate(row):
            padding = " " * (widths[column] - display_width(cell))
            cells.append(cell + padding if column in left_aligned else padding + cell)
        lines.append("  ".join(cells).rstrip())
    return "\n".join(lines)
