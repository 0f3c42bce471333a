"""Collects from the reader and the method the reason for each boundary of a text."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterator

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
    for unit in transcript.units:
        if segments:
            reasons.append(Reason(len(segments), unit.edge, _explain_edge(unit, reader)))
        reasons += _explain_unit(unit, len(segments), divider)
        tableaux += divider.method.build_tableaux(unit.segments)
        segments += unit.segments
    starts = [segment.start for segment in segments]
    for note in reader.list_notes(source):
        reasons.append(Reason(max(bisect_right(starts, note.offset) - 1, 0), "note", note.text))
    reasons.sort(key=lambda reason: (reason.position, reason.kind == "note"))
    return Explanation(divided, tuple(segments), tuple(reasons), tuple(dict.fromkeys(tableaux)))


def _explain_edge(unit: Unit, reader: BaseReader) -> str:
    if unit.edge == "forced":
        return reader.explain_forced_boundary(unit.segments[0])
    if unit.edge == "word":
        return "a word ends, and the scope is the word"
    return "a pause sends the unit"


def _explain_unit(unit: Unit, position: int, divider: Divider) -> Iterator[Reason]:
    """Yield the reasons inside a unit whose first segment is at this position of the text."""
    boundaries = set(divider.find_boundaries(unit))
    for index, text in divider.explain(unit).items():
        yield Reason(position + index, "method" if index in boundaries else "note", text)
    for syllable in divider.divide([unit]):
        if syllable.extrasyllabic:
            yield Reason(position, "note", f"{syllable} has no nucleus: it is extrasyllabic")
        position += len(syllable.segments)
