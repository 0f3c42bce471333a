"""A sonority contour with the reason for each boundary, drawn as text or as SVG."""

from __future__ import annotations

from bisect import bisect_right
from dataclasses import dataclass
from html import escape
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

from sylli.phonology import Division, Segment, Source, Tableau
from sylli.util.terminal import align_columns, display_width
from sylli.util.unicode import nfc

if TYPE_CHECKING:
    from sylli.pipeline import Pipeline

_EDGES = {
    "pause": "a pause sends the unit",
    "word": "a word ends, and the scope is the word",
    "forced": "the input forces a boundary, by a sign, a stress mark or a tone",
}
_INK, _ACCENT, _FAINT = "#1f2933", "#b4451f", "#d9dee4"


class Reason(NamedTuple):
    #: The index of the segment after the boundary, or of the segment that a note is about.
    position: int
    #: `method`, `pause`, `word` or `forced` for a boundary, and `note` for all else.
    kind: str
    text: str


@dataclass(frozen=True)
class Explanation:
    divided: str
    segments: tuple[Segment, ...]
    reasons: tuple[Reason, ...]
    #: With ranked constraints: one for each cluster between two nuclei.
    tableaux: tuple[Tableau, ...] = ()

    def _boundaries(self) -> dict[int, int]:
        """Each boundary's position, with its number in the list of reasons."""
        positions = [reason.position for reason in self.reasons if reason.kind != "note"]
        return {position: number for number, position in enumerate(positions, 1)}

    def captions(self) -> list[str]:
        """A numbered line for each boundary, and an indented one for each note."""
        numbers, forms = self._boundaries(), [segment.form for segment in self.segments]
        return [
            f"   {text}"
            if kind == "note"
            else f"{numbers[at]}. {forms[at - 1]}|{forms[at]}: {text}"
            for at, kind, text in self.reasons
        ]

    def __str__(self) -> str:
        return self.draw()

    def _repr_svg_(self) -> str:
        return self.svg()

    def draw(self, width: int = 100) -> str:
        """The contour in characters, wrapped at `width` columns, then the reasons."""
        levels = sorted({segment.sonority for segment in self.segments}, reverse=True)
        axis = [f"{level:g}" for level in levels] + ["", ""]
        margin, boundaries = max(map(len, axis)), self._boundaries()
        lines, rows, used = [self.divided], [""] * len(axis), 0
        for index, segment in enumerate(self.segments):
            form = segment.stress_mark + segment.form
            size = max(display_width(form), len(segment.label)) + 1
            dot = "●" if segment.syllabic else "○"
            column = [dot if level == segment.sonority else "" for level in levels]
            cells = [
                cell + " " * (size - display_width(cell)) for cell in [*column, form, segment.label]
            ]
            if index in boundaries:
                number = f"{boundaries[index]} "
                bars = ["│".ljust(len(number))] * (len(axis) - 1) + [number]
                cells, size = [a + b for a, b in zip(bars, cells, strict=True)], size + len(number)
            if used and margin + 2 + used + size > width:
                lines += _panel(axis, rows, margin)
                rows, used = [""] * len(axis), 0
            rows, used = [a + b for a, b in zip(rows, cells, strict=True)], used + size
        if used:
            lines += _panel(axis, rows, margin)
        tableaux = ["\n" + align_columns(one, range(1, len(one[0]))) for one in self.tableaux]
        return "\n".join([*lines, "", *self.captions(), *tableaux]).rstrip()

    def svg(self, captions: bool = True) -> str:
        """The contour as a picture, with the reasons and any tableaux below it."""
        levels = sorted({segment.sonority for segment in self.segments}) or [0]
        step = max([44, *(11 * display_width(s.stress_mark + s.form) + 8 for s in self.segments)])
        notes = self.captions() if captions else []
        scale = 130 / ((levels[-1] - levels[0]) or 1)
        points = [
            (52 + step * (index + 0.5), 170 - scale * (segment.sonority - levels[0]))
            for index, segment in enumerate(self.segments)
        ]
        right = 52 + step * len(points)
        width = max([right + 16, *(7 * len(note) + 32 for note in notes)])
        height, tableaux = 236 + 20 * len(notes) + (14 if notes else 0), []
        for tableau in self.tableaux if captions else ():
            drawn, end = _tableau(tableau, height)
            tableaux += drawn
            width, height = max(width, end + 16), height + _ROW * len(tableau) + 16
        parts = [
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
            f'viewBox="0 0 {width} {height}" role="img" font-size="13" fill="{_INK}" '
            'font-family="Charis SIL, Noto Sans, Segoe UI, DejaVu Sans, sans-serif">',
            f"<title>{_safe(self.divided)}</title>",
            f'<rect width="{width}" height="{height}" fill="#fff"/>',
        ]
        labelled = 999.0
        for level in levels:
            y = 170 - scale * (level - levels[0])
            parts.append(f'<path d="M46 {y:.1f}H{right}" stroke="{_FAINT}"/>')
            if labelled - y >= 12:
                parts.append(_text(40, y + 4, f"{level:g}", 'text-anchor="end" font-size="11"'))
                labelled = y
        for position, number in self._boundaries().items():
            x: float = 52 + step * position
            parts.append(f'<path d="M{x} 24V226" stroke="{_ACCENT}" stroke-dasharray="5 4"/>')
            parts.append(_text(x, 17, str(number), f'text-anchor="middle" fill="{_ACCENT}"'))
        breaks = {reason.position for reason in self.reasons if reason.kind in ("pause", "word")}
        for index, ((x1, y1), (x2, y2)) in enumerate(pairwise(points), 1):
            if index not in breaks:
                path = f"M{x1} {y1:.1f}L{x2} {y2:.1f}"
                parts.append(f'<path d="{path}" stroke="{_INK}" stroke-width="1.6"/>')
        for (x, y), segment in zip(points, self.segments, strict=True):
            fill = _INK if segment.syllabic else "#fff"
            parts += [
                f'<circle cx="{x}" cy="{y:.1f}" r="5" fill="{fill}" stroke="{_INK}"/>',
                _text(x, 202, segment.stress_mark + segment.form, _CENTRED + 'font-size="19"'),
                _text(x, 222, segment.label, _CENTRED + 'font-size="11" fill="#616e7c"'),
            ]
        parts += [_text(16, 256 + 20 * row, note.strip(), "") for row, note in enumerate(notes)]
        return "\n".join([*parts, *tableaux, "</svg>\n"])


_CENTRED = 'text-anchor="middle" '
_ROW = 24


def _tableau(tableau: Tableau, top: int) -> tuple[list[str], int]:
    """Its cells, and where it ends on the right. Cells after a fatal mark are shaded."""
    parts, x = [], 16
    for number, column in enumerate(zip(*tableau, strict=True)):
        size = 10 * max(map(display_width, column)) + 16
        for index, cell in enumerate(column):
            y = top + _ROW * index
            fill = "#eef1f4" if "!" in "".join(tableau[index][1:number]) and index else "#fff"
            box = f'x="{x}" y="{y}" width="{size}" height="{_ROW}"'
            place = (x + size / 2, _CENTRED) if number else (x + size - 8, 'text-anchor="end"')
            parts += [
                f'<rect {box} fill="{fill}" stroke="#9aa5b1"/>',
                _text(place[0], y + 17, cell, place[1]),
            ]
        x += size
    return parts, x


def _panel(axis: list[str], rows: list[str], margin: int) -> list[str]:
    return ["", *(f"{a:>{margin}}  {row}".rstrip() for a, row in zip(axis, rows, strict=True))]


def _safe(text: str) -> str:
    return escape("".join(char if char.isprintable() else " " for char in text))


def _text(x: float, y: float, content: str, style: str) -> str:
    return f'<text x="{x}" y="{y:.1f}" {style}>{_safe(content)}</text>'


def _why_written_apart(pipeline: Pipeline, first: Segment) -> str:
    """The reason for a boundary that the spelling settles, before this segment."""
    vocabulary = pipeline.source_vocabulary
    if any(first.phone in rule.forms for rule in vocabulary.clitics):
        return "this clitic is a syllable here"
    if nfc(first.form.lower())[:1] in map(nfc, vocabulary.lists.get("diaeresis", ())):
        return "the diaeresis marks a hiatus"
    return "a prefix ends here"


def explain(pipeline: Pipeline, source: Source, division: Division) -> Explanation:
    segments: list[Segment] = []
    reasons, tableaux = [], []
    for unit in pipeline.read(source).units:
        at, cuts = len(segments), set(pipeline.find_boundaries(unit))
        if at:
            why = _EDGES.get(unit.edge, _EDGES["pause"])
            if unit.edge == "forced" and pipeline.reads_spelling:
                why = _why_written_apart(pipeline, unit.segments[0])
            reasons.append(Reason(at, unit.edge, why))
        for cut, text in pipeline.divider.explain(unit).items():
            reasons.append(Reason(at + cut, "method" if cut in cuts else "note", text))
        segments += unit.segments
        tableaux += pipeline.method.build_tableaux(unit.segments)
    starts, index = [segment.start for segment in segments], 0
    for syllable in division:
        if syllable.extrasyllabic:
            reasons.append(Reason(index, "note", f"{syllable} has no nucleus: it is extrasyllabic"))
        index += len(syllable.segments)
    for offset, note in pipeline.reader.notes(source) if hasattr(pipeline.reader, "notes") else ():
        reasons.append(Reason(max(bisect_right(starts, offset) - 1, 0), "note", note))
    reasons.sort(key=lambda reason: (reason.position, reason.kind == "note"))
    divided = pipeline.writer.line(division)
    return Explanation(divided, tuple(segments), tuple(reasons), tuple(dict.fromkeys(tableaux)))
