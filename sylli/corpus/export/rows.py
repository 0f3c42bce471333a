"""Timed syllables as the rows of a table."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from operator import attrgetter
from typing import Any, TypedDict

from sylli.corpus.runs import NO_WORD
from sylli.corpus.timing import TimedSyllable
from sylli.output.text import TextWriter
from sylli.phonology import Row, Segment, Syllable
from sylli.util.unicode import clusters


class _StandardColumns(TypedDict):
    """The columns with which every row begins, in the order of the table."""

    file: str
    tier: str
    start: float
    end: float
    syllable: str
    duration: float
    classes: str
    structure: str
    onset: str
    nucleus: str
    coda: str
    stress: int
    word: str
    estimated: bool
    extrasyllabic: bool
    tone: str
    estimate: str
    speaker: str
    position_in_word: int | None
    syllables_in_word: int | None
    position_in_stretch: int | None
    syllables_in_stretch: int | None
    pause_before: float | None
    pause_after: float | None
    weight: str
    onset_start: float | None
    onset_end: float | None
    nucleus_start: float | None
    nucleus_end: float | None
    coda_start: float | None
    coda_end: float | None


class _AcousticColumns(TypedDict, total=False):
    pitch: float | None
    pitch_min: float | None
    pitch_max: float | None
    intensity: float | None
    intensity_max: float | None


class TimedRow(_StandardColumns, _AcousticColumns):
    """A syllable as `timed_rows` gives it. Times are in seconds. Each carried tier adds a key.

    Attributes:
        file: The path of the input.
        tier: The name of the tier that was divided.
        start: When the syllable starts.
        end: When it ends.
        syllable: Its phones or letters.
        duration: How long it lasts.
        classes: The natural class of each segment, such as `OV`.
        structure: Its consonants and vowels, such as `CV`.
        onset: The segments before the nucleus.
        nucleus: The vowel or syllabic consonant.
        coda: The segments after the nucleus.
        stress: 1 for primary stress, 2 for secondary, and 0 for none.
        word: The word in which the nucleus lies, if the file has words.
        estimated: Whether the start or the end is interpolated.
        extrasyllabic: Whether these segments have no nucleus, and so are no syllable.
        tone: The tone, if the labels mark one.
        estimate: Why an edge is interpolated: `label`, `geminate` or `unaligned`. Else empty.
        speaker: The speaker, by the file, the tier's name or else the folder.
        position_in_word: Its position in the word, from 1. None if there is no word.
        syllables_in_word: The number of syllables in the word.
        position_in_stretch: Its position between two pauses, from 1. None if extrasyllabic.
        syllables_in_stretch: The number of syllables between those pauses.
        pause_before: The length of the pause before it, or 0. None at the start of the tier.
        pause_after: The length of the pause after it, or 0. None at the end of the tier.
        weight: `heavy` with a coda, a long vowel or a diphthong, and otherwise `light`.
        onset_start: When the onset starts. The times of a part that is absent are None.
        onset_end: When the onset ends.
        nucleus_start: When the nucleus starts.
        nucleus_end: When the nucleus ends.
        coda_start: When the coda starts.
        coda_end: When the coda ends.
        pitch: The median pitch in Hz, or None if voiceless. Pitch and intensity need `acoustics`.
        pitch_min: The lowest pitch.
        pitch_max: The highest pitch.
        intensity: The mean intensity in dB.
        intensity_max: The highest intensity.
        word_id: The number of its word in the file, from 1. None if there is no word.
        nucleus_duration: How long the nucleus lasts.
        parts_estimated: Whether the start or the end of the nucleus is interpolated.
        stress_source: `marked` if the file gives the stress, and `lexical` if the word's spelling
            or a dictionary does. Empty if the stress is unknown.
    """

    word_id: int | None
    nucleus_duration: float | None
    parts_estimated: bool
    stress_source: str


PARTS = ("onset", "nucleus", "coda")
_PART_COLUMNS = [(f"{part}_start", f"{part}_end") for part in PARTS]
#: Differences of times are rounded to so many decimals, which removes floating-point noise.
_DECIMALS = 9
_without_offsets = attrgetter(*(name for name in Segment._fields if name not in ("start", "end")))


def list_columns(with_acoustics: bool, carried: Sequence[str]) -> tuple[str, ...]:
    """Return the columns of the table. A carried tier called `tone` is the column `tone_tier`."""
    columns = [
        name
        for name in TimedRow.__annotations__
        if with_acoustics or name not in _AcousticColumns.__annotations__
    ]
    for name in carried:
        while name in columns:
            name += "_tier"
        columns.append(name)
    return tuple(columns)


def build_rows(
    syllables: list[TimedSyllable], writer: TextWriter, shared: Row, word_ids: Iterator[int]
) -> Iterator[Row]:
    """Yield a row for each syllable of a tier.

    `shared` has every column, with the values that all rows share. `word_ids` numbers the words.
    """
    word_id_of: dict[int, int] = defaultdict(word_ids.__next__)
    with_nucleus = [timed for timed in syllables if not timed.syllable.extrasyllabic]
    word_sizes = Counter(timed.word_number for timed in with_nucleus)
    run_sizes = Counter(timed.run for timed in with_nucleus)
    word_positions: Counter[int] = Counter()
    run_positions: Counter[int] = Counter()
    pauses = _measure_pauses(syllables)
    # A tier repeats its syllables, so the columns that do not depend on time are made once.
    templates: dict[tuple[object, ...], dict[str, Any]] = {}
    for index, timed in enumerate(syllables):
        key = tuple(map(_without_offsets, timed.syllable.segments))
        if key not in templates:
            template = shared | writer.describe(timed.syllable)
            templates[key] = template | {"weight": _classify_weight(timed.syllable)}
        row = templates[key].copy()
        _add_times(row, timed)
        row["word"] = timed.word
        row["speaker"] = timed.speaker or row["speaker"]
        row["stress_source"] = timed.stress_source
        has_word = timed.word_number != NO_WORD and timed.word.strip()
        if has_word:
            row["word_id"] = word_id_of[timed.word_number]
        row["pause_before"] = pauses[index]
        row["pause_after"] = pauses[index + 1]
        if not row["extrasyllabic"]:
            run_positions[timed.run] += 1
            word_positions[timed.word_number] += 1
            row["position_in_stretch"] = run_positions[timed.run]
            row["syllables_in_stretch"] = run_sizes[timed.run]
            if has_word:
                row["position_in_word"] = word_positions[timed.word_number]
                row["syllables_in_word"] = word_sizes[timed.word_number]
        yield row


def find_part_spans(timed: TimedSyllable) -> list[tuple[float, float] | None]:
    """Return the start and end of the onset, the nucleus and the coda. An absent one is None."""
    nucleus_start = len(timed.syllable.onset)
    coda_start = nucleus_start + len(timed.syllable.nucleus)
    edges = (0, nucleus_start, coda_start, len(timed.syllable.segments))
    return [
        (timed.times[start], timed.times[end]) if start < end else None
        for start, end in pairwise(edges)
    ]


def _add_times(row: dict[str, Any], timed: TimedSyllable) -> None:
    row["start"] = timed.start
    row["end"] = timed.end
    row["duration"] = round(timed.end - timed.start, _DECIMALS)
    row["estimated"] = bool(timed.estimate)
    row["estimate"] = timed.estimate
    for (start_column, end_column), span in zip(_PART_COLUMNS, find_part_spans(timed), strict=True):
        if span:
            row[start_column], row[end_column] = span
    if row["nucleus_start"] is not None:
        row["nucleus_duration"] = round(row["nucleus_end"] - row["nucleus_start"], _DECIMALS)
    row["parts_estimated"] = timed.has_estimated_vowel


def _measure_pauses(syllables: list[TimedSyllable]) -> list[float | None]:
    """Return the pause before each syllable, and after the last. The outer two are unknown."""
    gaps = [
        0.0 if previous.run == following.run else round(following.start - previous.end, _DECIMALS)
        for previous, following in pairwise(syllables)
    ]
    return [None, *gaps, None]


def _classify_weight(syllable: Syllable) -> str:
    """Return `heavy` for a coda, a long vowel or a diphthong, and otherwise `light`."""
    nucleus = syllable.nucleus
    if not nucleus:
        return ""
    is_long = "length" in nucleus[0].marks
    is_diphthong = len(nucleus) > 1 or len(clusters(nucleus[0].phone)) > 1
    return "heavy" if is_long or is_diphthong or syllable.coda else "light"
