"""A timed syllable as a row: its parts' times, and its place in its word and between pauses."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from itertools import pairwise

from sylli.corpus.timing import TimedSyllable
from sylli.output.text import TextWriter
from sylli.phonology import Row, Syllable
from sylli.util.unicode import clusters

PARTS = ("onset", "nucleus", "coda")
_EDGES = tuple(f"{part}_{edge}" for part in PARTS for edge in ("start", "end"))
COLUMNS = (
    "file", "tier", "start", "end", "syllable", "duration", "classes", "structure", *PARTS,
    "stress", "word", "estimated", "extrasyllabic", "tone", "estimate", "speaker",
    "position_in_word", "syllables_in_word", "position_in_stretch", "syllables_in_stretch",
    "pause_before", "pause_after", "weight", *_EDGES,
)  # fmt: skip
ACOUSTICS = ("pitch", "pitch_min", "pitch_max", "intensity", "intensity_max")


def part_spans(one: TimedSyllable) -> list[tuple[float, float] | None]:
    """The onset's, the nucleus's and the coda's."""
    peak = len(one.syllable.onset)
    edges = 0, peak, peak + len(one.syllable.nucleus), len(one.times) - 1
    return [(one.times[a], one.times[b]) if a < b else None for a, b in pairwise(edges)]


def weight(syllable: Syllable) -> str:
    """A coda, a long vowel or a diphthong makes a syllable heavy."""
    if not (nucleus := syllable.nucleus):
        return ""
    phone = nucleus[0].phone
    is_long = "length" in nucleus[0].marks or len(clusters(phone)) > 1
    return "heavy" if is_long or len(nucleus) > 1 or syllable.coda else "light"


def rows_of(syllables: list[TimedSyllable], writer: TextWriter, shared: Row) -> Iterator[Row]:
    """`shared` has the columns that are the same for the whole tier."""
    whole = [one for one in syllables if not one.syllable.extrasyllabic]
    in_word, in_run = Counter(one.word_number for one in whole), Counter(one.run for one in whole)
    word_seen, run_seen = Counter[int](), Counter[int]()
    gaps = [round(b.start - a.end, 9) if a.run != b.run else 0.0 for a, b in pairwise(syllables)]
    pauses = [None, *gaps, None]
    known: dict[tuple[object, ...], Row] = {}
    for index, one in enumerate(syllables):
        shape = tuple([segment[:-2] for segment in one.syllable.segments])
        if shape not in known:
            own = writer.describe(one.syllable) | {"weight": weight(one.syllable)}
            known[shape] = dict.fromkeys(COLUMNS) | shared | own
        row = known[shape].copy()
        row.update(start=one.start, end=one.end, duration=round(one.end - one.start, 9))
        row.update(word=one.word, estimated=bool(one.estimate), estimate=one.estimate)
        row.update(pause_before=pauses[index], pause_after=pauses[index + 1])
        if not row["extrasyllabic"]:
            run_seen[one.run] += 1
            word_seen[word := one.word_number] += 1
            row.update(position_in_stretch=run_seen[one.run], syllables_in_stretch=in_run[one.run])
            if word >= 0 and one.word.strip():
                row.update(position_in_word=word_seen[word], syllables_in_word=in_word[word])
        times = [time for span in part_spans(one) for time in span or (None, None)]
        row.update(zip(_EDGES, times, strict=True))
        yield row
