"""Timed syllables as the tiers that are added to a TextGrid or an EAF file."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import islice

from sylli.corpus.export.rows import PARTS, find_part_spans
from sylli.corpus.timing import TimedSyllable
from sylli.formats.recording import Interval
from sylli.output.text import TextWriter
from sylli.phonology import Row
from sylli.util.delimited import cell_text


def build_tiers(
    syllables: list[TimedSyllable],
    writer: TextWriter,
    acoustics: Iterator[Row] | None,
    with_parts: bool,
    with_stress: bool,
) -> dict[str, list[Interval]]:
    """Return the intervals of each new tier by its name, with the tier of syllables first.

    One row is taken from `acoustics` for each syllable.
    """

    def label_syllables(labels: Iterable[str]) -> list[Interval]:
        pairs = zip(syllables, labels, strict=True)
        return [Interval(timed.start, timed.end, label) for timed, label in pairs]

    tiers = {
        "Syllables": label_syllables(
            writer.format_segments(timed.syllable.segments) for timed in syllables
        ),
        "Classes": label_syllables(timed.syllable.classes for timed in syllables),
        "Structures": label_syllables(timed.syllable.structure for timed in syllables),
    }
    if with_stress:
        tiers["Stress"] = label_syllables(
            str(timed.syllable.stress) if timed.stress_source else "?" for timed in syllables
        )
    if acoustics is not None:
        rows = list(islice(acoustics, len(syllables)))
        tiers["Pitch"] = label_syllables(cell_text(row["pitch"]) for row in rows)
        tiers["Intensity"] = label_syllables(cell_text(row["intensity"]) for row in rows)
    if with_parts:
        tiers["Parts"] = [
            Interval(*span, part)
            for timed in syllables
            for part, span in zip(PARTS, find_part_spans(timed), strict=True)
            if span
        ]
    return tiers
