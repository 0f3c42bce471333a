"""Counts syllables by type with their durations, and groups the types into the rows of `stats`."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from operator import attrgetter
from statistics import fmean, median, stdev
from typing import Literal, NamedTuple, TypedDict

from sylli.corpus.summary import Summary, describe_settings
from sylli.measures.rhythm import Figure
from sylli.measures.word_positions import POSITIONS
from sylli.output.spelled_columns import describe_letter_structure, suggest_stress_remedy
from sylli.phonology import Segment, Syllable
from sylli.syllabifier import Syllabifier
from sylli.util.unicode import is_mark, lower_case
from sylli.vocabulary.sounds import remove_tones

Kind = Literal["syllable", "structure", "onset", "nucleus", "coda", "stress", "tone"]
#: The name of each value of `Syllable.stress`.
STRESS = ("unstressed", "primary", "secondary")
#: The stress of each syllable in a file that marks none, where `unstressed` would be a guess.
UNMARKED = "unmarked"
_MICROSECONDS = 1_000_000
_DECIMALS = 6
#: Segments are of one type if they differ only in where they stand.
_get_type_fields = attrgetter(*(name for name in Segment._fields if name not in ("start", "end")))


class StatisticsRow(TypedDict):
    """The figures of one syllable, structure, onset, nucleus, coda, level of stress or tone.

    Attributes:
        kind: `syllable`, `structure`, `onset`, `nucleus`, `coda`, `stress` or `tone`.
        item: What is counted, such as `pa` or `CVC`. An empty onset or coda is "".
        tokens: The number of syllables that have it. Fractional weights make it a fraction.
        share: Their share of all syllables, as a fraction.
        types: The number of different syllables that have it.
        unstressed: The number of its tokens that are unstressed, in files that mark stress.
        primary: The number that have primary stress.
        secondary: The number that have secondary stress.
        timed: The number of its tokens that have a duration.
        mean_duration: Their mean in seconds, or None. An onset, nucleus or coda has its own
            duration, and the other kinds have the syllable's.
        sd_duration: Their standard deviation in seconds, or None.
        unmarked: The number of its tokens in files that mark no stress.
        median_duration: The median duration in seconds, or None.
        initial: The number of its tokens that begin a word of several syllables.
        medial: The number that are inside a word.
        final: The number that end a word of several syllables.
        monosyllable: The number that are a whole word.
        type_frequency: With weights, its count if each different word counts once. Else None.
    """

    kind: str
    item: str
    tokens: float
    share: float
    types: int
    unstressed: float
    primary: float
    secondary: float
    timed: int
    mean_duration: Figure
    sd_duration: Figure
    unmarked: float
    median_duration: Figure
    initial: float
    medial: float
    final: float
    monosyllable: float
    type_frequency: int | None


class _SyllableType(NamedTuple):
    """A syllable's item of each kind. The fields are the kinds, in the order of the report."""

    syllable: str
    structure: str
    onset: str
    nucleus: str
    coda: str
    stress: str
    tone: str


class Token(NamedTuple):
    """A syllable to count.

    Attributes:
        syllable: Its segments.
        times: The times of their edges, if it is timed.
        weight: The weight of its word.
        duration: Its own duration, which a tier of syllables may set apart from its segments'.
        is_unmarked: Whether its stress is unknown, whatever that of the others in its file.
        position: Its place in its word, or empty if the words are not known.
        is_new: Whether its word has a weight, and was not met before.
    """

    syllable: Syllable
    times: Sequence[float] = ()
    weight: float = 1
    duration: float = 0
    is_unmarked: bool = False
    position: str = ""
    is_new: bool = False


@dataclass(slots=True)
class _Durations:
    """How often each duration occurs. In whole microseconds, any order of adding gives the same."""

    lengths: Counter[int] = field(default_factory=Counter)

    def add_duration(self, seconds: float) -> None:
        self.lengths[round(seconds * _MICROSECONDS)] += 1

    def add(self, other: _Durations) -> None:
        self.lengths.update(other.lengths)

    def compute(self, statistic: Callable[[list[int]], float], fewest: int = 1) -> Figure:
        """Return a statistic in seconds, or None if there are too few durations for it."""
        if self.lengths.total() < fewest:
            return None
        return round(statistic(list(self.lengths.elements())) / _MICROSECONDS, _DECIMALS)


@dataclass(slots=True)
class _TypeCounts:
    """The tokens of one syllable type, and the durations of the whole and of each part."""

    tokens: float = 0
    in_different_words: int = 0
    positions: dict[str, float] = field(default_factory=lambda: defaultdict(float))
    whole: _Durations = field(default_factory=_Durations)
    onset: _Durations = field(default_factory=_Durations)
    nucleus: _Durations = field(default_factory=_Durations)
    coda: _Durations = field(default_factory=_Durations)

    def add(self, other: _TypeCounts) -> None:
        self.tokens += other.tokens
        self.in_different_words += other.in_different_words
        for position, tokens in other.positions.items():
            self.positions[position] += tokens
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
        #: The values that each setting had, in the order in which they were met.
        self._settings: dict[str, list[str]] = {}
        #: For counts on a spelling, the notice about its structures, and how to get its stress.
        self.structure_notice = ""
        self.stress_remedy = ""

    def add(self, other: SyllableCounts) -> None:
        self.structure_notice = self.structure_notice or other.structure_notice
        self.stress_remedy = self.stress_remedy or other.stress_remedy
        for syllable_type, counts in other._by_type.items():
            self._get_counts(syllable_type).add(counts)
        for name, values in other._settings.items():
            for value in values:
                self._add_setting(name, value)

    def _add_setting(self, name: str, value: str) -> None:
        values = self._settings.setdefault(name, [])
        if value not in values:
            values.append(value)

    def mark_as_given(self) -> None:
        """Record that no method or hierarchy made these divisions."""
        self._settings["method"] = ["as given"]
        self._settings.pop("hierarchy", None)

    def list_settings(self) -> dict[str, str]:
        """Return each setting's value. Where the files differ, their values are joined."""
        return {name: " and ".join(values) for name, values in self._settings.items()}

    def _get_counts(self, syllable_type: _SyllableType) -> _TypeCounts:
        if syllable_type not in self._by_type:
            self._by_type[syllable_type] = _TypeCounts()
        return self._by_type[syllable_type]

    def count(self, syllabifier: Syllabifier, tokens: Iterable[Token]) -> Summary:
        """Count the syllables of one file, as `unmarked` where it does not show their stress."""
        summary = Summary(done=1)
        # Writing a syllable's parts is slow, so it is done once for each sequence of segments.
        slots: dict[tuple[object, ...], _Slot | None] = {}
        is_timed = False
        for syllable, times, weight, duration, is_unmarked, position, is_new in tokens:
            key = (is_unmarked, *map(_get_type_fields, syllable.segments))
            if key not in slots:
                slots[key] = self._find_slot(syllable, syllabifier, is_unmarked)
            slot = slots[key]
            if slot is None:
                summary.extrasyllabic += 1
                continue
            summary.syllables += 1
            counts = slot.counts
            counts.tokens += weight
            counts.positions[position] += weight
            counts.in_different_words += is_new
            if times:
                is_timed = True
                counts.whole.add_duration(duration)
                counts.onset.add_duration(times[slot.nucleus_start] - times[0])
                counts.nucleus.add_duration(times[slot.coda_start] - times[slot.nucleus_start])
                counts.coda.add_duration(times[-1] - times[slot.coda_start])
        stresses = {syllable_type.stress for syllable_type in self._by_type}
        vocabulary = syllabifier.pipeline.vocabulary
        if vocabulary.spelling:
            self.structure_notice = describe_letter_structure(vocabulary)
            self.stress_remedy = suggest_stress_remedy(vocabulary)
        is_unknown = syllabifier.pipeline.is_stress_unknown(len(stresses) > 1)
        # A timed syllable says for itself whether its stress is known.
        if "unstressed" in stresses and is_unknown and not is_timed:
            summary.unmarked = 1
            self._rename_unstressed()
        self._add_setting("vocabulary", syllabifier.pipeline.source_vocabulary.name)
        if syllabifier.pipeline.options.source_vocabulary:
            self._add_setting("to", syllabifier.pipeline.vocabulary.name)
        self._add_setting("method", syllabifier.method_name)
        self._add_setting("hierarchy", syllabifier.hierarchy.name)
        self._add_setting("scope", syllabifier.pipeline.options.scope)
        summary.settings[describe_settings(syllabifier)] += 1
        summary.vocabularies[syllabifier.vocabulary.name] += 1
        return summary

    def _rename_unstressed(self) -> None:
        for syllable_type in list(self._by_type):
            if syllable_type.stress == "unstressed":
                counts = self._by_type.pop(syllable_type)
                self._get_counts(syllable_type._replace(stress=UNMARKED)).add(counts)

    def _find_slot(
        self, syllable: Syllable, syllabifier: Syllabifier, is_unmarked: bool
    ) -> _Slot | None:
        """Return where a syllable is counted, or None if it has no nucleus."""
        onset, nucleus = syllable.onset, syllable.nucleus
        if not nucleus:
            return None
        writer = syllabifier.pipeline.writer
        vocabulary = syllabifier.pipeline.vocabulary

        def write(segments: tuple[Segment, ...], has_tone: bool = False) -> str:
            if syllable.tone and not has_tone:
                segments = tuple(remove_tones(segment, vocabulary) for segment in segments)
            form = writer.format_segments(segments, False)
            return lower_case(form, syllabifier.vocabulary.lookalikes) if writer.spelling else form

        syllable_type = _SyllableType(
            syllable=write(syllable.segments, has_tone=True),
            structure=syllable.structure,
            onset=write(onset),
            nucleus=write(nucleus),
            coda=write(syllable.coda),
            stress=UNMARKED if is_unmarked and not syllable.stress else STRESS[syllable.stress],
            tone=_show_tone(syllable.tone),
        )
        return _Slot(self._get_counts(syllable_type), len(onset), len(onset) + len(nucleus))

    def count_types(self) -> int:
        """Return the number of different syllables, whatever their stress."""
        return len({syllable_type.syllable for syllable_type in self._by_type})

    def count_tokens(self) -> float:
        """Return the number of syllables, each counted by its weight."""
        return round_count(sum(counts.tokens for counts in self._by_type.values()))

    def list_rows(self) -> Iterator[StatisticsRow]:
        """Yield the rows of each kind in turn, most frequent first."""
        all_tokens = sum(counts.tokens for counts in self._by_type.values())
        has_tones = any(syllable_type.tone for syllable_type in self._by_type)
        for kind in _SyllableType._fields:
            if kind == "tone" and not has_tones:
                continue
            types_by_item: dict[str, list[_SyllableType]] = {}
            for syllable_type in self._by_type:
                types_by_item.setdefault(getattr(syllable_type, kind), []).append(syllable_type)
            rows = [
                self._make_row(kind, item, types, all_tokens)
                for item, types in types_by_item.items()
            ]
            yield from sorted(rows, key=lambda row: (-row["tokens"], row["item"]))

    def _make_row(
        self, kind: str, item: str, types: list[_SyllableType], all_tokens: float
    ) -> StatisticsRow:
        is_part = kind in ("onset", "nucleus", "coda")
        by_stress = dict.fromkeys((*STRESS, UNMARKED), 0.0)
        by_position = dict.fromkeys(POSITIONS, 0.0)
        in_different_words = 0
        durations = _Durations()
        for syllable_type in types:
            counts = self._by_type[syllable_type]
            by_stress[syllable_type.stress] += counts.tokens
            in_different_words += counts.in_different_words
            for position in POSITIONS:
                by_position[position] += counts.positions.get(position, 0)
            if not is_part:
                durations.add(counts.whole)
            elif item:
                # An empty onset or coda has no duration, which is not the same as one of zero.
                durations.add(getattr(counts, kind))
        tokens = sum(by_stress.values())
        return StatisticsRow(
            kind=kind,
            item=item,
            tokens=round_count(tokens),
            share=tokens / all_tokens,
            types=len({syllable_type.syllable for syllable_type in types}),
            unstressed=round_count(by_stress["unstressed"]),
            primary=round_count(by_stress["primary"]),
            secondary=round_count(by_stress["secondary"]),
            timed=durations.lengths.total(),
            mean_duration=durations.compute(fmean),
            sd_duration=durations.compute(stdev, fewest=2),
            unmarked=round_count(by_stress[UNMARKED]),
            median_duration=durations.compute(median),
            initial=round_count(by_position["initial"]),
            medial=round_count(by_position["medial"]),
            final=round_count(by_position["final"]),
            monosyllable=round_count(by_position["monosyllable"]),
            type_frequency=in_different_words or None,
        )


def _show_tone(tone: str) -> str:
    """Give a tone's accent something to stand on."""
    return "\N{DOTTED CIRCLE}" + tone if is_mark(tone[:1]) else tone


def round_count(count: float) -> float:
    """Remove floating-point noise from a sum of weights, and give a whole number as an int."""
    if count != int(count):
        count = float(f"{count:.12g}")
    return int(count) if count == int(count) else count
