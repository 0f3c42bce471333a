"""A file of timed labels in memory, whatever its format."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from itertools import groupby
from typing import Any, NamedTuple

from sylli.errors import InputError, quote_excerpt

#: A gap or an overlap of up to a millisecond is rounding: no pause, and no fault.
TOLERANCE = 0.00101
_POSITION = re.compile(r"(.+)_([BIES])")


class Interval(NamedTuple):
    start: float
    end: float
    label: str


@dataclass
class Tier:
    name: str
    intervals: list[Interval]
    #: Gives the line of the file on which an interval stands.
    line_of: Callable[[int], int | None] = lambda index: None
    is_points: bool = False
    span: tuple[float, float] | None = None
    speaker: str = ""
    #: Times that the file does not give, and that its reader interpolated.
    estimated: set[float] = field(default_factory=set)
    #: The name of the tier that this one divides.
    parent: str = ""

    def make_error(self, index: int, message: str) -> InputError:
        start, _, label = self.intervals[index]
        place = f"in tier {quote_excerpt(self.name)}, {quote_excerpt(label)} at {start:g} s"
        return InputError(f"{place} {message}", line=self.line_of(index))

    def check_order(self) -> None:
        last = -math.inf
        for index, (start, end, _) in enumerate(self.intervals):
            if end < start:
                raise self.make_error(
                    index, f"has reversed times: it ends at {end:g}. Correct them."
                )
            if start < last - TOLERANCE:
                message = (
                    f"overlaps the label before it, which ends at {last:g}. Correct the times."
                )
                raise self.make_error(index, message)
            last = end


@dataclass
class Recording:
    format: str
    tiers: list[Tier]
    span: tuple[float, float] | None = None
    #: What the format's own writer needs to leave the rest of the file as it was.
    native: Any = None


#: Gives the sample rate. It is called only by readers and writers that count in samples.
Rate = Callable[[], float]


def tier_of(name: str, rows: Iterable[tuple[Interval, int]], in_order: bool = True) -> Tier:
    """A tier from intervals with their lines, sorted unless the format keeps them in order."""
    ordered = list(rows) if in_order else sorted(rows, key=lambda row: row[0][:2])
    lines = [line for _, line in ordered]
    return Tier(name, [interval for interval, _ in ordered], lines.__getitem__)


def close_gaps(tier: Tier, rounding: float) -> Tier:
    """End each label where the next begins, if only the rounding of times parts them."""
    intervals = tier.intervals
    for index, (start, end, label) in enumerate(intervals[:-1]):
        following = intervals[index + 1]
        goes_on = following.start > end and following.label.endswith(("_I", "_E"))
        if (goes_on or abs(following.start - end) <= rounding * 1.01) and following.start >= start:
            intervals[index] = Interval(start, following.start, label)
    return tier


def has_positions(labels: Counter[str]) -> bool:
    marked = sum(count for label, count in labels.items() if _POSITION.fullmatch(label))
    return marked > 0 and marked * 2 >= labels.total() - labels[""]


def by_position(phones: Tier, name: str) -> list[Tier]:
    """The words that Kaldi's position marks show, if any, then the phones without the marks."""
    words, plain = list[Interval](), []
    for start, end, label in phones.intervals:
        if marked := _POSITION.fullmatch(label):
            label = marked[1]
            if marked[2] in "IE" and words and len(words[-1].label) < 1000:
                words[-1] = Interval(words[-1].start, end, f"{words[-1].label} {label}")
            else:
                words.append(Interval(start, end, label))
        plain.append(Interval(start, end, label))
    return [Tier(name, words)] * bool(words) + [replace(phones, intervals=plain)]


def spans_of(name: str, phones: Iterable[tuple[Interval, object, str]]) -> Tier:
    """A tier of words, from phones that each have their word's key and label. None is no word."""
    words = []
    for key, group in groupby(phones, lambda phone: phone[1]):
        own = list(group)
        if key is not None:
            words.append(Interval(own[0][0].start, own[-1][0].end, own[0][2]))
    return Tier(name, words)


def time_value(text: str | None, line: int | None) -> float:
    try:
        value = float((text or "").replace(",", "."))
    except ValueError:
        value = math.nan
    if not abs(value) < 1e18:
        raise InputError(f"{quote_excerpt(text or '')} is not a time. Write a number.", line=line)
    return value


def free_name(name: str, taken: set[str]) -> str:
    """The name itself, or with the first number that makes it new. It is then taken too."""
    found, number = name, 1
    while found in taken:
        number += 1
        found = f"{name} {number}"
    taken.add(found)
    return found
