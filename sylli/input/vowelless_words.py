"""Joins a word with no vowel, such as Russian `v` or French `l'`, to the word beside it."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from sylli.phonology import Segment, Unit


def join_vowelless_words(units: Iterable[Unit]) -> tuple[Unit, ...]:
    """Join each word with no nucleus to the next word, or before a pause to the previous one."""
    groups: list[list[Unit]] = []
    # Words with no nucleus, which wait for a word that has one.
    waiting: list[Unit] = []
    for unit in units:
        if waiting and unit.edge != "word":
            _attach_to_previous(waiting, groups)
            waiting = []
        waiting.append(unit)
        if any(segment.syllabic for segment in unit.segments):
            groups.append(waiting)
            waiting = []
    if waiting:
        _attach_to_previous(waiting, groups)
    return tuple(map(_merge, groups))


def _attach_to_previous(waiting: list[Unit], groups: list[list[Unit]]) -> None:
    if groups and waiting[0].edge == "word":
        groups[-1] += waiting
    else:
        groups.append(waiting)


def _merge(units: Sequence[Unit]) -> Unit:
    if len(units) == 1:
        return units[0]
    segments: list[Segment] = []
    settled = []
    for unit in units:
        settled += [(len(segments) + index, is_boundary) for index, is_boundary in unit.settled]
        segments += unit.segments
    return Unit(tuple(segments), units[0].edge, tuple(settled))
