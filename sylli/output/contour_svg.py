"""Draws a sonority contour, with its captions and tableaux, as an SVG picture."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from html import escape
from itertools import pairwise

from sylli.phonology import Segment, Tableau
from sylli.util.terminal import display_width
from sylli.util.unicode import replace_unprintable

_INK, _ACCENT, _FAINT, _GREY = "#1f2933", "#b4451f", "#d9dee4", "#616e7c"
_SHADED, _CELL_BORDER, _PAPER = "#eef1f4", "#9aa5b1", "#fff"
_FONTS = "Charis SIL, Noto Sans, Segoe UI, DejaVu Sans, sans-serif"
_CENTRED = 'text-anchor="middle" '

# All lengths are in pixels, and y grows downward.
_MARGIN = 16
_PLOT_LEFT, _PLOT_BOTTOM, _PLOT_HEIGHT = 52, 170, 130
_SYMBOLS_Y, _CLASSES_Y, _CONTOUR_HEIGHT = 202, 222, 236
_MIN_COLUMN_WIDTH = 44
_MIN_LABEL_DISTANCE = 12
_CAPTION_HEIGHT, _ROW_HEIGHT = 20, 24
#: SVG cannot measure text, so these are generous guesses at the width of one character.
_SYMBOL_WIDTH, _CAPTION_WIDTH, _CELL_WIDTH = 11, 7, 10


class _Plot:
    """The contour itself: a point for each segment, on a grid of sonority levels."""

    def __init__(self, segments: Sequence[Segment]) -> None:
        self._segments = segments
        self._levels = sorted({segment.sonority for segment in segments}) or [0]
        widths = [display_width(segment.stress_mark + segment.form) for segment in segments]
        self._column_width = max(_MIN_COLUMN_WIDTH, _SYMBOL_WIDTH * max(widths, default=0) + 8)
        self._points = [
            (self._x(index + 0.5), self._y(segment.sonority))
            for index, segment in enumerate(segments)
        ]
        self.right = _PLOT_LEFT + self._column_width * len(segments)

    def _x(self, position: float) -> float:
        return _PLOT_LEFT + self._column_width * position

    def _y(self, sonority: float) -> float:
        lowest, highest = self._levels[0], self._levels[-1]
        return _PLOT_BOTTOM - _PLOT_HEIGHT / ((highest - lowest) or 1) * (sonority - lowest)

    def draw_grid(self) -> Iterator[str]:
        """Draw a line for each level, and label those that are not too close together."""
        last_label_y = float("inf")
        for level in self._levels:
            y = self._y(level)
            yield f'<path d="M46 {y:.1f}H{self.right}" stroke="{_FAINT}"/>'
            if last_label_y - y >= _MIN_LABEL_DISTANCE:
                yield _draw_text(40, y + 4, f"{level:g}", 'text-anchor="end" font-size="11"')
                last_label_y = y

    def draw_boundaries(self, boundaries: Mapping[int, int]) -> Iterator[str]:
        """Draw a dashed line at each boundary, under its number."""
        for position, number in boundaries.items():
            x = self._x(position)
            yield f'<path d="M{x} 24V226" stroke="{_ACCENT}" stroke-dasharray="5 4"/>'
            yield _draw_text(x, 17, str(number), f'{_CENTRED}fill="{_ACCENT}"')

    def draw_lines(self, gaps: Collection[int]) -> Iterator[str]:
        """Join each point to the next, except at a pause or between words."""
        for index, ((x1, y1), (x2, y2)) in enumerate(pairwise(self._points), 1):
            if index not in gaps:
                path = f"M{x1} {y1:.1f}L{x2} {y2:.1f}"
                yield f'<path d="{path}" stroke="{_INK}" stroke-width="1.6"/>'

    def draw_segments(self) -> Iterator[str]:
        """Draw each point, filled for a nucleus, above its symbol and its class letter."""
        for (x, y), segment in zip(self._points, self._segments, strict=True):
            fill = _INK if segment.syllabic else _PAPER
            symbol = segment.stress_mark + segment.form
            yield f'<circle cx="{x}" cy="{y:.1f}" r="5" fill="{fill}" stroke="{_INK}"/>'
            yield _draw_text(x, _SYMBOLS_Y, symbol, f'{_CENTRED}font-size="19"')
            yield _draw_text(
                x, _CLASSES_Y, segment.label, f'{_CENTRED}font-size="11" fill="{_GREY}"'
            )


def draw_svg(
    title: str,
    segments: Sequence[Segment],
    boundaries: Mapping[int, int],
    gaps: Collection[int],
    captions: Sequence[str],
    tableaux: Sequence[Tableau],
) -> str:
    """Return the picture. `boundaries` numbers the boundaries, and `gaps` break the line."""
    plot = _Plot(segments)
    elements = [
        *plot.draw_grid(),
        *plot.draw_boundaries(boundaries),
        *plot.draw_lines(gaps),
        *plot.draw_segments(),
    ]
    right, bottom = plot.right, _CONTOUR_HEIGHT
    for caption in captions:
        bottom += _CAPTION_HEIGHT
        elements.append(_draw_text(_MARGIN, bottom, caption.strip(), ""))
        right = max(right, _MARGIN + _CAPTION_WIDTH * len(caption))
    if captions:
        bottom += 14
    for tableau in tableaux:
        cells, tableau_right = _draw_tableau(tableau, bottom)
        elements += cells
        right = max(right, tableau_right)
        bottom += _ROW_HEIGHT * len(tableau) + _MARGIN
    return _wrap_in_svg(title, elements, right + _MARGIN, bottom)


def _wrap_in_svg(title: str, elements: list[str], width: int, height: int) -> str:
    size = f'width="{width}" height="{height}"'
    head = [
        f'<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="0 0 {width} {height}" '
        f'role="img" font-size="13" fill="{_INK}" font-family="{_FONTS}">',
        f"<title>{_escape(title)}</title>",
        f'<rect {size} fill="{_PAPER}"/>',
    ]
    return "\n".join([*head, *elements, "</svg>\n"])


def _draw_tableau(tableau: Tableau, top: int) -> tuple[list[str], int]:
    """Return a tableau's cells and its right edge. Cells after a fatal violation are shaded."""
    elements = []
    x = _MARGIN
    for column, cells in enumerate(zip(*tableau, strict=True)):
        width = _CELL_WIDTH * max(map(display_width, cells)) + 16
        for row, cell in enumerate(cells):
            y = top + _ROW_HEIGHT * row
            has_lost = row > 0 and "!" in "".join(tableau[row][1:column])
            box = f'x="{x}" y="{y}" width="{width}" height="{_ROW_HEIGHT}"'
            fill = _SHADED if has_lost else _PAPER
            elements.append(f'<rect {box} fill="{fill}" stroke="{_CELL_BORDER}"/>')
            if column == 0:
                elements.append(_draw_text(x + width - 8, y + 17, cell, 'text-anchor="end"'))
            else:
                elements.append(_draw_text(x + width / 2, y + 17, cell, _CENTRED))
        x += width
    return elements, x


def _draw_text(x: float, y: float, content: str, style: str) -> str:
    return f'<text x="{x}" y="{y:.1f}" {style}>{_escape(content)}</text>'


def _escape(text: str) -> str:
    """Keep a user's text as text. XML allows no control characters, even escaped."""
    return escape(replace_unprintable(text))
