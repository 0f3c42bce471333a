"""Renders syllables as divided text, class letters, CV shapes, a count, rows or JSON."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from typing import Protocol, cast

from sylli.options import Options
from sylli.output.rows import SyllableColumns, SyllableRow
from sylli.phonology import Division, Edge, Segment, Syllable
from sylli.util.delimited import tsv_line
from sylli.vocabulary.conversion import Written


class Converter(Protocol):
    """Writes segments in another alphabet. It is the input stage's, since it reads them back."""

    def write(self, segments: Sequence[Segment], gap: str) -> Written:
        """Write a syllable, or part of one, with a gap between its segments."""

    def is_exact(self, segment: Segment) -> bool:
        """Return whether a plain vowel can be written with no change."""


class TextWriter:
    """The built-in writer. Call it on a division to get the output that the options ask for."""

    def __init__(self, options: Options, converter: Converter | None = None) -> None:
        """`converter` writes the segments in the alphabet of the option `to`."""
        vocabulary = options.vocabulary
        defaults = options.to or vocabulary
        self.output = options.output
        self.spelling = vocabulary.spelling
        #: Whether its rows have the column `letters`.
        self.has_letters = options.source_vocabulary is not None
        self._no_stress = options.no_stress
        self.converter = converter
        self._hidden_digits = vocabulary.with_role("stress_digits") if options.no_stress else []

        separators = options.separator, defaults.separator, "-" if self.spelling else "."
        #: What marks a boundary.
        self.separator = next(separator for separator in separators if separator is not None)
        spaced = options.spaced
        if spaced is None:
            spaced = defaults.spaced and self.output not in ("class", "cv")
        #: What stands between two segments of a syllable.
        self.segment_separator = " " if spaced else ""
        self._edges = _choose_edge_marks(self.separator, spaced, options.word_separator)
        #: The separator as it is printed, with any spaces around it.
        self.boundary = self._edges["method"]
        is_restyled = self.output in ("class", "cv") or options.to or spaced or options.no_stress
        self._prints_as_read = not is_restyled
        #: Whether a spelling prints as it was written, but for the marks at its boundaries.
        self.keeps_text = self.output not in ("class", "cv") and not spaced

    def __call__(self, division: Division) -> str:
        if self.output == "tsv":
            return "\n".join(tsv_line(row.values()) for row in self.build_rows(division))
        if self.output == "json":
            return self._format_json(division)
        if self.output == "count":
            return str(division.count)
        return self.format_line(division)

    def format_line(self, division: Division) -> str:
        """Write the syllables in a line, with a mark at each boundary."""
        if self.spelling and division.text:
            return self._divide_original_text(division)
        syllables = division.syllables
        return "".join(
            [self._edges[syllable.edge] + self.format_syllable(syllable) for syllable in syllables]
        )

    def _divide_original_text(self, division: Division) -> str:
        """Mark the boundaries inside words, and keep all that lies between the words."""
        output = []
        previous_end = 0
        for syllable in division.syllables:
            start, end = syllable.span
            output.append(division.text[previous_end:start])
            if syllable.edge in ("method", "forced"):
                output.append(self._edges["method"])
            elif syllable.edge in ("word", "pause") and start <= previous_end:
                # Several words are said for one that is written, as "twenty one" is for 21.
                output.append(" ")
            output.append(self.format_syllable(syllable))
            previous_end = end
        output.append(division.text[previous_end:])
        return "".join(output)

    def format_syllable(self, syllable: Syllable) -> str:
        """Write one syllable: its symbols, its class letters or its CV shape."""
        if self._prints_as_read:
            return syllable.text
        if self.output == "class":
            return self.segment_separator.join([segment.label for segment in syllable.segments])
        if self.output == "cv":
            return self.segment_separator.join(syllable.structure)
        return self.format_segments(syllable.segments)

    def format_segments(self, segments: tuple[Segment, ...], stress_mark: bool = True) -> str:
        """Write the symbols of some segments, after their stress mark if that is wanted."""
        if self.converter:
            marks, symbols = self.converter.write(segments, self.segment_separator)
        else:
            forms = [segment.form for segment in segments]
            symbols = self.segment_separator.join(
                map(self._hide_digit, forms) if self._hidden_digits else forms
            )
            marks = "".join([segment.stress_mark for segment in segments])
        return marks + symbols if stress_mark and not self._no_stress else symbols

    def _hide_digit(self, form: str) -> str:
        for digit in self._hidden_digits:
            if form.endswith(digit) and form != digit:
                return form.removesuffix(digit)
        return form

    def describe(self, syllable: Syllable) -> SyllableColumns:
        """Return the columns that every table of syllables has."""
        return {
            "syllable": self.format_segments(syllable.segments),
            "classes": syllable.classes,
            "structure": syllable.structure,
            "onset": self.format_segments(syllable.onset, stress_mark=False),
            "nucleus": self.format_segments(syllable.nucleus, stress_mark=False),
            "coda": self.format_segments(syllable.coda, stress_mark=False),
            "stress": syllable.stress,
            "extrasyllabic": syllable.extrasyllabic,
            "tone": syllable.tone,
        }

    def build_rows(self, division: Division) -> list[SyllableRow]:
        """Return a row for each syllable, with its unit and its offsets."""
        rows: list[SyllableRow] = []
        for number, unit in enumerate(division.units, 1):
            for syllable in unit:
                start, end = syllable.span
                row = {"unit": number, "start": start, "end": end, **self.describe(syllable)}
                rows.append(cast(SyllableRow, row))
        if self.has_letters:
            _add_letters(rows, division.text)
        return rows

    def _format_json(self, division: Division) -> str:
        import json

        syllables = []
        for row, syllable in zip(self.build_rows(division), division, strict=True):
            symbols = [
                self.format_segments((segment,), stress_mark=False) for segment in syllable.segments
            ]
            syllables.append({**row, "segments": symbols})
        content = {
            "text": division.text,
            "divided": self.format_line(division),
            "syllables": syllables,
        }
        return json.dumps(content, ensure_ascii=False)


def _add_letters(rows: list[SyllableRow], text: str) -> None:
    """Give each row its letters. No letter goes to two rows, though the x of `taxi` is in both."""
    for row, following in pairwise(rows):
        if row["start"] < following["start"] < row["end"]:
            row["end"] = following["start"]
    previous_end = 0
    for row in rows:
        # All the syllables of a number have its span, and the first gets its digits.
        row["letters"] = text[max(row["start"], previous_end) : row["end"]]
        previous_end = max(row["end"], previous_end)


def _choose_edge_marks(separator: str, spaced: bool, word_separator: str | None) -> dict[Edge, str]:
    """Return what is written before a syllable, for each kind of edge."""
    boundary = f" {separator} " if spaced and separator.strip() else separator
    word_mark = (word_separator or "").strip()
    if not spaced:
        word = " "
    elif word_mark:
        word = f" {word_mark} "
    else:
        word = "  "
    return {"start": "", "pause": " | ", "word": word, "forced": boundary, "method": boundary}
