"""Counts syllables by type with their durations, and groups the types into the rows of `stats`."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from operator import attrgetter
from typing import Literal, NamedTuple, TypedDict

from sylli.corpus.summary import Summary, describe_settings
from sylli.measures.rhythm import Figure
from sylli.phonology import Segment, Syllable
from sylli.syllabifier import Syllabifier
from sylli.util.unicode import lower_case

Kind = Literal["syllable", "structure", "onset", "nucleus", "coda", "stress"]
#: The name of each value of `Syllable.stress`.
STRESS = ("unstressed", "primary", "secondary")
_MICROSECONDS = 1_000_000
_DECIMALS = 6
#: Segments are of one type if they differ only in where they stand.
_get_type_fields = attrgetter(*(name for name in Segment._fields if name not in ("start", "end")))


class StatisticsRow(TypedDict):
    """The figures of one syllable, structure, onset, nucleus, coda or level of stress.

    Attributes:
        kind: `syllable`, `structure`, `onset`, `nucleus`, `coda` or `stress`.
        item: What is counted, such as `pa` or `CVC`. An empty onset or coda is "".
        tokens: The number of syllables that have it.
        share: Their share of all syllables, as a fraction.
        types: The number of different syllables that have it.
        unstressed: The number of its tokens that are unstressed.
        primary: The number that have primary stress.
        secondary: The number that have secondary stress.
        timed: The number of its tokens that have a duration.
        mean_duration: Their mean in seconds, or None. An onset, nucleus or coda has its own
            duration, and the other kinds have the syllable's.
        sd_duration: Their standard deviation in seconds, or None.
    """

    kind: str
    item: str
    tokens: int
    share: float
    types: int
    unstressed: int
    primary: int
    secondary: int
    timed: int
    mean_duration: Figure
    sd_duration: Figure


class _SyllableType(NamedTuple):
    """A syllable's item of each kind. The fields are the kinds, in the order of the report."""

    syllable: str
    structure: str
    onset: str
    nucleus: str
    coda: str
    stress: str


@dataclass(slots=True)
class _Durations:
    """Sums of durations. They are whole microseconds, so any order of adding gives the same."""

    count: int = 0
    total: int = 0
    squares: int = 0

    def add_duration(self, seconds: float) -> None:
        length = round(seconds * _MICROSECONDS)
        self.count += 1
        self.total += length
        self.squares += length * length

    def add(self, other: _Durations) -> None:
        self.count += other.count
        self.total += other.total
        self.squares += other.squares

    @property
    def mean(self) -> float | None:
        return round(self.total / self.count / _MICROSECONDS, _DECIMALS) if self.count else None

    @property
    def deviation(self) -> float | None:
        if self.count < 2:
            return None
        variance = (self.count * self.squares - self.total**2) / (self.count * (self.count - 1))
        return round(math.sqrt(variance) / _MICROSECONDS, _DECIMALS)


@dataclass(slots=True)
class _TypeCounts:
    """The tokens of one syllable type, and the durations of the whole and of each part."""

    tokens: int = 0
    whole: _Durations = field(default_factory=_Durations)
    onset: _Durations = field(default_factory=_Durations)
    nucleus: _Durations = field(default_factory=_Durations)
    coda: _Durations = field(default_factory=_Durations)

    def add(self, other: _TypeCounts) -> None:
        self.tokens += other.tokens
        self.whole.add(other.whole)
        self.onset.add(other.onset)
        self.nucleus.add(other.nucleus)
        self.coda.add(other.coda)


class _Slot(NamedTuple):
    """Where a sequence of segments is counted, and the indices at which its parts start."""

    counts: _TypeCounts
    nucleus_start: int
    coda_start: int


class SyllableCounts:
    """The counts of each syllable type in a file, or in a whole corpus."""

    def __init__(self) -> None:
        self._by_type: dict[_SyllableType, _TypeCounts] = {}

    def add(self, other: SyllableCounts) -> None:
        for syllable_type, counts in other._by_type.items():
            self._get_counts(syllable_type).add(counts)

    def _get_counts(self, syllable_type: _SyllableType) -> _TypeCounts:
        if syllable_type not in self._by_type:
            self._by_type[syllable_type] = _TypeCounts()
        return self._by_type[syllable_type]

    def count(
        self, syllabifier: Syllabifier, syllables: Iterable[tuple[Syllable, Sequence[float]]]
    ) -> Summary:
        """Count syllables, each of which comes with the times of its segments' edges or none."""
        summary = Summary(done=1)
        # Writing a syllable's parts is slow, so it is done once for each sequence of segments.
        slots: dict[tuple[object, ...], _Slot | None] = {}
        for syllable, times in syllables:
            key = tuple(map(_get_type_fields, syllable.segments))
            if key not in slots:
                slots[key] = self._find_slot(syllable, syllabifier)
            slot = slots[key]
            if slot is None:
                summary.extrasyllabic += 1
                continue
            summary.syllables += 1
            counts = slot.counts
            counts.tokens += 1
            if times:
                counts.whole.add_duration(times[-1] - times[0])
                counts.onset.add_duration(times[slot.nucleus_start] - times[0])
                counts.nucleus.add_duration(times[slot.coda_start] - times[slot.nucleus_start])
                counts.coda.add_duration(times[-1] - times[slot.coda_start])
        summary.settings[describe_settings(syllabifier)] += 1
        summary.vocabularies[syllabifier.vocabulary.name] += 1
        return summary

    def _find_slot(self, syllable: Syllable, syllabifier: Syllabifier) -> _Slot | None:
        """Return where a syllable is counted, or None if it has no nucleus."""
        onset, nucleus = syllable.onset, syllable.nucleus
        if not nucleus:
            return None
        writer = syllabifier.pipeline.writer

        def write(segments: tuple[Segment, ...]) -> str:
            form = writer.format_segments(segments, False)
            return lower_case(form, syllabifier.vocabulary.lookalikes) if writer.spelling else form

        syllable_type = _SyllableType(
            syllable=write(syllable.segments),
            structure=syllable.structure,
            onset=write(onset),
            nucleus=write(nucleus),
            coda=write(syllable.coda),
            stress=STRESS[syllable.stress],
        )
        return _Slot(self._get_counts(syllable_type), len(onset), len(onset) + len(nucleus))

    def count_types(self) -> int:
        """Return the number of different syllables, whatever their stress."""
        return len({syllable_type.syllable for syllable_type in self._by_type})

    def list_rows(self, all_tokens: int) -> Iterator[StatisticsRow]:
        """Yield the rows of each kind in turn, most frequent first."""
        for kind in _SyllableType._fields:
            types_by_item: dict[str, list[_SyllableType]] = {}
            for syllable_type in self._by_type:
                types_by_item.setdefault(getattr(syllable_type, kind), []).append(syllable_type)
            rows = [
                self._make_row(kind, item, types, all_tokens)
                for item, types in types_by_item.items()
            ]
            yield from sorted(rows, key=lambda row: (-row["tokens"], row["item"]))

    def _make_row(
        self, kind: str, item: str, types: list[_SyllableType], all_tokens: int
    ) -> StatisticsRow:
        is_part = kind in ("onset", "nucleus", "coda")
        by_stress: Counter[str] = Counter()
        durations = _Durations()
        for syllable_type in types:
            counts = self._by_type[syllable_type]
            by_stress[syllable_type.stress] += counts.tokens
            if not is_part:
                durations.add(counts.whole)
            elif item:
                # An empty onset or coda has no duration, which is not the same as one of zero.
                durations.add(getattr(counts, kind))
        tokens = by_stress.total()
        return StatisticsRow(
            kind=kind,
            item=item,
            tokens=tokens,
            share=tokens / all_tokens,
            types=len({syllable_type.syllable for syllable_type in types}),
            unstressed=by_stress["unstressed"],
            primary=by_stress["primary"],
            secondary=by_stress["secondary"],
            timed=durations.count,
            mean_duration=durations.mean,
            sd_duration=durations.deviation,
        )
