"""The output transducer: syllables as forms, classes, CV shapes, rows or JSON."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import TYPE_CHECKING

from sylli.phonology import Division, Row, Segment, Syllable
from sylli.util.delimited import tsv_line
from sylli.vocabulary.conversion import Converter

if TYPE_CHECKING:
    from sylli.options import Options

COLUMNS = (
    "unit", "start", "end", "syllable", "classes", "structure", "onset", "nucleus", "coda",
    "stress", "extrasyllabic", "tone",
)  # fmt: skip


#: The table that a command prints for many lines: each row begins with its line's number.
NUMBERED_HEADER = tsv_line(("line", *COLUMNS)) + "\n"


def numbered_tsv(line: int, rows: Iterable[Row]) -> str:
    return "".join([tsv_line((line, *row.values())) + "\n" for row in rows])


def typed_rows(numbered: str) -> Iterable[list[object]]:
    """The rows of that table, for a format that tells numbers from text."""
    for line in numbered.split("\n")[:-1]:
        row = dict(zip(("line", *COLUMNS), line.split("\t"), strict=True))
        numbers = {name: int(row[name]) for name in ("line", "unit", "start", "end", "stress")}
        yield list((row | numbers | {"extrasyllabic": row["extrasyllabic"] == "TRUE"}).values())


class TextWriter:
    def __init__(self, given: Options) -> None:
        vocabulary, to, no_stress = given.vocabulary, given.to, given.no_stress
        separator, spaced, output = given.separator, given.spaced, given.output
        self.output = output
        self.spelling = vocabulary.spelling
        self.convert = Converter(to) if to else None
        self.no_stress = no_stress
        self._digits = vocabulary.with_role("stress_digits") if no_stress else []
        options = (to or vocabulary).options
        if separator is None:
            separator = options.get("separator", "-" if self.spelling else ".")
        self.separator: str = separator
        if spaced is None:
            spaced = options.get("spaced", False) and output not in ("class", "cv")
        self.gap = " " if spaced else ""
        boundary = f" {separator} " if spaced and separator.strip() else separator
        word = (given.word_separator or "").strip()
        self.edges = {
            "start": "",
            "pause": " | ",
            "word": " " if not spaced else f" {word} " if word else "  ",
            "forced": boundary,
            "method": boundary,
        }

    def __call__(self, division: Division) -> str:
        if self.output == "tsv":
            return "\n".join(tsv_line(row.values()) for row in self.rows(division))
        if self.output == "json":
            return self._json(division)
        return str(division.count) if self.output == "count" else self.line(division)

    def line(self, division: Division) -> str:
        edges, shape = self.edges, self.shape
        if not self.spelling:
            return "".join([edges[syllable.edge] + shape(syllable) for syllable in division])
        # Spelling keeps all that lies between its words.
        parts, end = [], 0
        for syllable in division:
            start, stop = syllable.span
            inner = syllable.edge in ("method", "forced")
            parts += [division.text[end:start], edges["method"] if inner else "", shape(syllable)]
            end = stop
        return "".join([*parts, division.text[end:]])

    def shape(self, syllable: Syllable) -> str:
        if self.output == "class":
            return self.gap.join([segment.label for segment in syllable.segments])
        if self.output == "cv":
            return self.gap.join(syllable.structure)
        return self.form(syllable.segments)

    def form(self, segments: tuple[Segment, ...], stress_mark: bool = True) -> str:
        if self.convert or self._digits:
            pairs = [self._restyled(segment) for segment in segments]
            marks, forms = [mark for mark, _ in pairs], [form for _, form in pairs]
        else:
            marks, forms = [s.stress_mark for s in segments], [s.form for s in segments]
        hidden = self.no_stress or not stress_mark
        return ("" if hidden else "".join(marks)) + self.gap.join(forms)

    def _restyled(self, segment: Segment) -> tuple[str, str]:
        if self.convert:
            return self.convert(segment._replace(stress=0) if self.no_stress else segment)
        for digit in self._digits:
            if segment.form.endswith(digit) and segment.form != digit:
                return "", segment.form.removesuffix(digit)
        return "", segment.form

    def describe(self, syllable: Syllable) -> Row:
        """The columns that every table of syllables shares."""
        return {
            "syllable": self.form(syllable.segments),
            "classes": syllable.classes,
            "structure": syllable.structure,
            "onset": self.form(syllable.onset, False),
            "nucleus": self.form(syllable.nucleus, False),
            "coda": self.form(syllable.coda, False),
            "stress": syllable.stress,
            "extrasyllabic": syllable.extrasyllabic,
            "tone": syllable.tone,
        }

    def rows(self, division: Division) -> list[Row]:
        return [
            {"unit": number, "start": syllable.span[0], "end": syllable.span[1]}
            | self.describe(syllable)
            for number, unit in enumerate(division.units, 1)
            for syllable in unit
        ]

    def _json(self, division: Division) -> str:
        import json

        syllables = [
            row | {"segments": [self.form((segment,), False) for segment in syllable.segments]}
            for row, syllable in zip(self.rows(division), division, strict=True)
        ]
        content = {"text": division.text, "divided": self.line(division), "syllables": syllables}
        return json.dumps(content, ensure_ascii=False)


def find_undivided_words(division: Division) -> list[str]:
    """In spelling: the numbers and foreign words that pass through, and so are in no count."""
    ends = [0, *(edge for syllable in division for edge in syllable.span), len(division.text)]
    gaps = (division.text[a:b] for a, b in zip(ends[::2], ends[1::2], strict=True))
    return [word for gap in gaps for word in re.findall(r"[^\W_]+", gap)]
