"""A file of timed labels in memory, whatever its format, and the helpers that readers share."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby, pairwise
from typing import TYPE_CHECKING, NamedTuple

from sylli.errors import InputError, quote_excerpt

if TYPE_CHECKING:
    from xml.etree.ElementTree import Element

#: A gap or an overlap of up to a millisecond comes from rounding. It is no pause, and no error.
TOLERANCE = 0.00101
#: Kaldi marks a phone as the Beginning, Inside or End of a word, or as a Single-phone word.
_POSITION_MARK = re.compile(r"(?P<phone>.+)_(?P<position>[BIES])")
#: A word that is built from marked phones ends at this length, even if no mark ends it.
_MAX_WORD_LENGTH = 1000
_IMPOSSIBLE_TIME = 1e18
#: Widens a limit a little, since a difference of floats may come out just over it.
_FLOAT_MARGIN = 1.01

#: Gives the sample rate. Only readers and writers that count in samples call it.
Rate = Callable[[], float]


class Interval(NamedTuple):
    """A label with its start and end, in seconds unless a reader is still converting them."""

    start: float
    end: float
    label: str


#: An interval, and the line of the file on which it stands.
NumberedInterval = tuple[Interval, int]


@dataclass
class Tier:
    """A series of labels in time.

    Attributes:
        name: The tier's name in the file, or one that its reader gave it.
        intervals: The labels. A point is an interval of no length.
        line_of: Gives the line of the file for the index of an interval, if that is known.
        is_points: Whether the tier holds points, and not intervals.
        span: The tier's start and end, if the file declares them.
        speaker: The speaker, if the file declares one.
        estimated: The times that the file does not give, and that its reader interpolated.
        parent: The name of the tier that this one subdivides.
        recording: Which recording it labels, in a file that holds several, each with its own times.
    """

    name: str
    intervals: list[Interval]
    line_of: Callable[[int], int | None] = lambda index: None
    is_points: bool = False
    span: tuple[float, float] | None = None
    speaker: str = ""
    estimated: set[float] = field(default_factory=set)
    parent: str = ""
    recording: str = ""

    def make_error(self, index: int, message: str) -> InputError:
        """Return an error about an interval, which names its tier, label, time and line."""
        interval = self.intervals[index]
        label = f"{quote_excerpt(interval.label)} at {interval.start:g} s"
        return InputError(
            f"in tier {quote_excerpt(self.name)}, {label} {message}", line=self.line_of(index)
        )

    def check_order(self) -> None:
        """Raise an `InputError` if an interval is reversed, or overlaps the one before it."""
        previous_end = -math.inf
        for index, (start, end, _) in enumerate(self.intervals):
            if end < start:
                message = f"has reversed times: it ends at {end:g}. Correct them."
                raise self.make_error(index, message)
            if start < previous_end - TOLERANCE:
                if self.intervals[index - 1][:2] == (start, end):
                    message = "has the same times as the label before it, as in a musical score."
                    advice = "Align the phones with the sound first, or correct the times."
                    raise self.make_error(index, f"{message} {advice}")
                message = f"overlaps the label before it, which ends at {previous_end:g}."
                raise self.make_error(index, f"{message} Correct the times.")
            previous_end = end


class Medium(NamedTuple):
    """A linked sound or video: its file name, and the second in it at which the labels begin."""

    name: str
    offset: float


@dataclass
class Recording:
    """The tiers of one file.

    Attributes:
        format: The name of the format that was read.
        tiers: The tiers, in the file's order.
        span: The start and end of the recording, if the file declares them.
        is_short_textgrid: Whether the file is a TextGrid in the short form, which its output keeps.
        document: The XML of an EAF file, so that its output keeps all that Sylli does not read.
        media: The sounds and videos that the file links to.
        holds_spelling: Whether its labels are written words, as a speech recogniser's are.
        language: The code or the name of the language, if the file declares it.
    """

    format: str
    tiers: list[Tier]
    span: tuple[float, float] | None = None
    is_short_textgrid: bool = False
    document: Element | None = None
    media: tuple[Medium, ...] = ()
    holds_spelling: bool = False
    language: str = ""


class LinkedPhone(NamedTuple):
    """A phone, with a key that the phones of one word share. With the key None it is in no word."""

    interval: Interval
    word_key: object
    word: str


def build_tier(name: str, rows: Iterable[NumberedInterval], sort: bool = False) -> Tier:
    """Build a tier that knows its lines. `sort` is for formats that allow rows in any order."""

    def get_times(row: NumberedInterval) -> tuple[float, float]:
        interval, _ = row
        return interval.start, interval.end

    rows = sorted(rows, key=get_times) if sort else list(rows)
    lines = [line for _, line in rows]
    return Tier(name, [interval for interval, _ in rows], lines.__getitem__)


def build_word_tier(name: str, phones: Iterable[LinkedPhone]) -> Tier:
    """Build a tier in which each word spans its phones."""
    words = []
    for key, group in groupby(phones, lambda phone: phone.word_key):
        if key is not None:
            word_phones = list(group)
            first = word_phones[0]
            words.append(Interval(first.interval.start, word_phones[-1].interval.end, first.word))
    return Tier(name, words)


def close_gaps(tier: Tier, rounding: float) -> None:
    """End each label where the next begins, if they differ by rounding or belong to one word."""
    for index, (interval, following) in enumerate(pairwise(list(tier.intervals))):
        gap = following.start - interval.end
        is_inside_word = gap > 0 and following.label.endswith(("_I", "_E"))
        is_rounding = abs(gap) <= rounding * _FLOAT_MARGIN
        if (is_inside_word or is_rounding) and following.start >= interval.start:
            tier.intervals[index] = Interval(interval.start, following.start, interval.label)


def fill_gaps(intervals: Sequence[Interval]) -> Iterator[Interval]:
    """Yield the intervals, with an empty one in each gap between two."""
    for index, interval in enumerate(intervals):
        if index and interval.start > intervals[index - 1].end:
            yield Interval(intervals[index - 1].end, interval.start, "")
        yield interval


def has_position_marks(labels: Counter[str]) -> bool:
    """Return whether at least half of the labels have Kaldi's position marks, as in `k_B`."""
    marked = sum(count for label, count in labels.items() if _POSITION_MARK.fullmatch(label))
    return marked > 0 and marked * 2 >= labels.total() - labels[""]


def strip_position_marks(tier: Tier, word_tier_name: str) -> tuple[Tier, Tier | None]:
    """Return the phones without Kaldi's position marks, and the words that the marks show."""
    phones = []
    words: list[Interval] = []
    for start, end, label in tier.intervals:
        if match := _POSITION_MARK.fullmatch(label):
            label = match["phone"]
            if match["position"] in "IE" and words and len(words[-1].label) < _MAX_WORD_LENGTH:
                words[-1] = Interval(words[-1].start, end, f"{words[-1].label} {label}")
            else:
                words.append(Interval(start, end, label))
        phones.append(Interval(start, end, label))
    return replace(tier, intervals=phones), Tier(word_tier_name, words) if words else None


def parse_time(text: str | None, line: int | None) -> float:
    """Parse a finite number, which may have a decimal comma."""
    try:
        value = float((text or "").replace(",", "."))
    except ValueError:
        value = math.nan
    # The comparison is false for NaN too.
    if not abs(value) < _IMPOSSIBLE_TIME:
        raise InputError(f"{quote_excerpt(text or '')} is not a time. Write a number.", line=line)
    return value


def bad_line_error(expected: str, content: str, line: int) -> InputError:
    """Return the error for a line that does not have the fields of its format."""
    return InputError(
        f"expected `{expected}`, not {quote_excerpt(content)}. "
        "Correct the line, or copy the file again if it is truncated.",
        line=line,
    )


class UniqueNames:
    """Hands out names that differ from each other, and from those that are taken already."""

    def __init__(self, taken: Iterable[str] = ()) -> None:
        self._taken = set(taken)
        self._last_numbers: dict[str, int] = {}

    def claim(self, name: str) -> str:
        """Return the name, with a number after it if it is taken."""
        candidate = name
        while candidate in self._taken:
            number = self._last_numbers[name] = self._last_numbers.get(name, 1) + 1
            candidate = f"{name} {number}"
        self._taken.add(candidate)
        return candidate
