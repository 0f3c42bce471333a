"""Collects from the reader and the method the reason for each boundary of a text."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import accumulate

from sylli.input.base import BaseReader
from sylli.methods.divider import Divider
from sylli.output.explanation import Explanation, Reason
from sylli.phonology import Segment, Source, Transcript, Unit


def explain(
    source: Source, transcript: Transcript, divided: str, reader: BaseReader, divider: Divider
) -> Explanation:
    """Explain how a source, which was read as `transcript`, came to print as `divided`."""
    segments: list[Segment] = []
    reasons = []
    tableaux = []
    for unit, written, offset in _place_in_words(transcript.units):
        if segments:
            reason = _explain_edge(unit, reader, written, offset)
            reasons.append(Reason(len(segments), unit.edge, reason))
        reasons += _explain_unit(unit, len(segments), divider)
        tableaux += divider.method.build_tableaux(unit.segments)
        segments += unit.segments
    starts = [segment.start for segment in segments]
    for note in reader.list_notes(source):
        reasons.append(Reason(max(bisect_right(starts, note.offset) - 1, 0), "note", note.text))
    reasons.sort(key=lambda reason: (reason.position, reason.kind == "note"))
    return Explanation(divided, tuple(segments), tuple(reasons), tuple(dict.fromkeys(tableaux)))


def _place_in_words(units: Sequence[Unit]) -> Iterator[tuple[Unit, str, int]]:
    """Yield each unit with the word that it is part of, as written, and its offset in that."""
    words: list[list[Unit]] = []
    for unit in units:
        if unit.edge != "forced" or not words:
            words.append([])
        words[-1].append(unit)
    for word in words:
        parts = ["".join([segment.form for segment in unit.segments]) for unit in word]
        written = "".join(parts)
        for unit, offset in zip(word, accumulate(map(len, parts), initial=0), strict=False):
            yield unit, written, offset


def _explain_edge(unit: Unit, reader: BaseReader, written: str, offset: int) -> str:
    if unit.edge == "forced":
        return reader.explain_forced_boundary(unit.segments[0], written, offset)
    if unit.edge == "word":
        return "a word ends here, and the scope is `word`"
    return "a pause ends the syllable"


def _explain_unit(unit: Unit, position: int, divider: Divider) -> Iterator[Reason]:
    """Yield the reasons inside a unit whose first segment is at this position of the text."""
    boundaries = set(divider.find_boundaries(unit))
    for index, text in divider.explain(unit).items():
        yield Reason(position + index, "method" if index in boundaries else "note", text)
    for syllable in divider.divide([unit]):
        if syllable.extrasyllabic:
            yield Reason(position, "note", f"{syllable} has no nucleus: it is extrasyllabic")
        position += len(syllable.segments)
