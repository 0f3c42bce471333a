"""Praat's TextGrid. Its long and short forms have the same values, so one scanner reads both."""

from __future__ import annotations

import re
from array import array
from collections.abc import Iterator, Sequence
from functools import cached_property, partial
from itertools import accumulate, chain, pairwise
from typing import NamedTuple

from sylli.errors import InputError, notice, quote_excerpt
from sylli.formats.declaration import Companion, Format, Writer
from sylli.formats.recording import TOLERANCE, Interval, Rate, Recording, Tier, parse_time

# A value is a string, a number or a flag. Names, [indices] and ! comments are passed over.
_VALUE = re.compile(
    r'[^"\d!<\[.+-]*(?:("[^"]*(?:""[^"]*)*"|[-+.\d][^\s"!]*|<\w+>|")|\[\d*\]|!.*|.|\Z)'
)
#: The long form names its first value within so many characters.
_HEADER_LENGTH = 500


def recognises(head: str) -> bool:
    """Return whether the file begins as Praat's text files do."""
    return bool(re.match(r'\s*(File type\s*=\s*)?"(ooTextFile|Praat chronological)', head))


def read(text: str, source: str, rate: Rate) -> Recording:
    """Read a TextGrid in the long, the short or the chronological form."""
    scanner = _Scanner(text)
    if "chronological" in scanner.take_string("the file type"):
        return _read_chronological(scanner)
    if scanner.take_string("the object class") != "TextGrid":
        raise InputError("this Praat file is not a TextGrid. Save a TextGrid as a text file.")
    span = scanner.take_span()
    tier_count = scanner.take_count() if scanner.take("<exists>") == "<exists>" else 0
    tiers = [_read_tier(scanner) for _ in range(tier_count)]
    if not scanner.is_finished:
        message = "more follows than the declared sizes allow. Correct the sizes."
        raise InputError(message, line=scanner.find_line(scanner.position))
    for tier in tiers:
        if not tier.is_points:
            tier.check_order()
    return Recording("textgrid", tiers, span, is_short_textgrid="xmin" not in text[:_HEADER_LENGTH])


class _Scanner:
    """Hands out a TextGrid's values in order. `expected` names a value for an error message."""

    def __init__(self, text: str) -> None:
        self._text = text
        self._values: list[str] = list(filter(None, _VALUE.findall(text)))
        #: The index of the next value.
        self.position = 0

    @property
    def is_finished(self) -> bool:
        return self.position == len(self._values)

    def find_line(self, position: int) -> int:
        """Return the line of a value, or the last line if the position is past the last value."""
        return self._lines[min(position, len(self._values))]

    @cached_property
    def _lines(self) -> Sequence[int]:
        """The line of each value, and the last line. Only messages need this second scan."""
        starts = (match.start(1) for match in _VALUE.finditer(self._text) if match[1])
        offsets = pairwise(chain([0], starts, [len(self._text) - 1]))
        line_ends = (self._text.count("\n", start, end) for start, end in offsets)
        return array("L", (count + 1 for count in accumulate(line_ends)))

    def take(self, expected: str, is_string: bool = False) -> str:
        """Return the next value as it is written."""
        value = self._values[self.position] if self.position < len(self._values) else None
        if value is None or value == '"':
            raise InputError(
                f"the TextGrid is truncated: it ends before {expected}. Save or copy it again.",
                line=self.find_line(self.position),
            )
        if value.startswith('"') != is_string:
            raise InputError(
                f"expected {expected}, not {quote_excerpt(value)}. Check each tier's declared "
                'size, and write a " inside a label as "".',
                line=self.find_line(self.position),
            )
        self.position += 1
        return value

    def take_string(self, expected: str) -> str:
        return self.take(expected, is_string=True)[1:-1].replace('""', '"')

    def take_number(self, expected: str = "a time") -> float:
        try:
            return parse_time(self.take(expected), None)
        except InputError as error:
            error.line = error.line or self.find_line(self.position - 1)
            raise

    def take_count(self) -> int:
        value = self.take_number("a size")
        if value < 0 or not value.is_integer():
            line = self.find_line(self.position - 1)
            raise InputError(f"{value:g} is not a valid size. Correct it.", line=line)
        return int(value)

    def take_span(self) -> tuple[float, float]:
        return self.take_number(), self.take_number()

    def take_interval(self, is_point: bool) -> Interval:
        start = self.take_number()
        end = start if is_point else self.take_number()
        return Interval(start, end, self.take_string("a label"))


def _read_tier(scanner: _Scanner) -> Tier:
    tier_class = scanner.take_string("a tier's class")
    if tier_class not in ("IntervalTier", "TextTier"):
        message = (
            f"{quote_excerpt(tier_class)} is not a tier class. Check the size of the tier above."
        )
        raise InputError(message, line=scanner.find_line(scanner.position - 1))
    is_points = tier_class == "TextTier"
    name = scanner.take_string("a tier's name")
    span = scanner.take_span()
    size = scanner.take_count()
    first_position = scanner.position
    values_per_interval = 2 if is_points else 3

    def find_line(index: int) -> int:
        return scanner.find_line(first_position + values_per_interval * index)

    intervals = [scanner.take_interval(is_points) for _ in range(size)]
    return Tier(name, intervals, find_line, is_points, span)


def _read_chronological(scanner: _Scanner) -> Recording:
    """Read the form that declares its tiers first, and then gives each label a tier's number."""

    def find_line(positions: list[int], index: int) -> int:
        return scanner.find_line(positions[index])

    start, end = scanner.take_span()
    tiers = []
    positions_by_tier: list[list[int]] = []
    for _ in range(scanner.take_count()):
        is_points = scanner.take_string("a tier's class") == "TextTier"
        name = scanner.take_string("a tier's name")
        positions_by_tier.append([])
        line_of = partial(find_line, positions_by_tier[-1])
        tiers.append(Tier(name, [], line_of, is_points, scanner.take_span()))
    while not scanner.is_finished:
        position = scanner.position
        number = scanner.take_count()
        if not 0 < number <= len(tiers):
            line = scanner.find_line(position)
            raise InputError(f"there is no tier {number}. Correct it.", line=line)
        tier = tiers[number - 1]
        tier.intervals.append(scanner.take_interval(tier.is_points))
        positions_by_tier[number - 1].append(position)
    for tier in tiers:
        _check_complete(tier, start)
    return Recording("textgrid", tiers, (start, end))


def _check_complete(tier: Tier, recording_start: float) -> None:
    """Refuse a tier that ends early, the only sign of truncation where no size is declared."""
    if tier.is_points or tier.span is None:
        return
    _, declared_end = tier.span
    end = tier.intervals[-1].end if tier.intervals else recording_start
    if end < declared_end - TOLERANCE:
        raise InputError(
            f"the TextGrid is truncated: {quote_excerpt(tier.name)} ends early. Copy it again."
        )


class _Templates(NamedTuple):
    """How one form of TextGrid writes each of its elements."""

    header: str
    tier: str
    interval: str
    point: str


_SHORT_FORM = _Templates(
    header="{start}\n{end}\n<exists>\n{size}",
    tier='"{tier_class}"\n"{name}"\n{start}\n{end}\n{size}',
    interval='{start}\n{end}\n"{label}"',
    point='{start}\n"{label}"',
)
_LONG_FORM = _Templates(
    header="xmin = {start} \nxmax = {end} \ntiers? <exists> \nsize = {size} \nitem []: ",
    tier=(
        "    item [{number}]:\n"
        '        class = "{tier_class}" \n'
        '        name = "{name}" \n'
        "        xmin = {start} \n"
        "        xmax = {end} \n"
        "        {items}: size = {size} "
    ),
    interval=(
        "        intervals [{number}]:\n"
        "            xmin = {start} \n"
        "            xmax = {end} \n"
        '            text = "{label}" '
    ),
    point=(
        "        points [{number}]:\n"
        "            number = {start} \n"
        '            mark = "{label}" '
    ),
)  # fmt: skip


def write(recording: Recording, added: list[Tier]) -> str:
    """Return the recording as a TextGrid, with more tiers. A short TextGrid stays short."""
    tiers = [*recording.tiers, *added]
    templates = _SHORT_FORM if recording.is_short_textgrid else _LONG_FORM
    start, end = recording.span or _find_span(tiers)
    header = templates.header.format(
        start=_format_time(start), end=_format_time(end), size=len(tiers)
    )
    lines = ['File type = "ooTextFile"', 'Object class = "TextGrid"', "", header]
    for number, tier in enumerate(tiers, 1):
        span = tier.span or (start, end)
        is_from_praat = recording.format == "textgrid" and number <= len(recording.tiers)
        if tier.is_points or is_from_praat:
            intervals = tier.intervals
        else:
            intervals = list(_fill_gaps(tier, *span))
        lines += _format_tier(tier, number, span, intervals, templates)
    return "\n".join(lines) + "\n"


def _find_span(tiers: list[Tier]) -> tuple[float, float]:
    """Return the span that covers time 0 and every tier."""
    times = [0.0]
    for tier in tiers:
        if tier.intervals:
            for interval in (tier.intervals[0], tier.intervals[-1]):
                times += [interval.start, interval.end]
    return min(times), max(times)


def _fill_gaps(tier: Tier, start: float, end: float) -> Iterator[Interval]:
    """Yield intervals as Praat needs them: they cover the tier, and each has some length."""
    tier.check_order()
    covered_until = start
    for index, interval in enumerate(tier.intervals):
        if interval.end <= max(interval.start, covered_until):
            if interval.label:
                notice(f"{tier.make_error(index, 'has no length')}: left out.")
            continue
        if interval.start - covered_until > TOLERANCE:
            yield Interval(covered_until, interval.start, "")
        elif interval.start != covered_until:
            interval = interval._replace(start=covered_until)
        yield interval
        covered_until = interval.end
    if end > covered_until:
        yield Interval(covered_until, end, "")


def _format_tier(
    tier: Tier,
    tier_number: int,
    span: tuple[float, float],
    intervals: list[Interval],
    templates: _Templates,
) -> Iterator[str]:
    tier_start, tier_end = span
    yield templates.tier.format(
        number=tier_number,
        tier_class="TextTier" if tier.is_points else "IntervalTier",
        name=tier.name.replace('"', '""'),
        start=_format_time(tier_start),
        end=_format_time(tier_end),
        items="points" if tier.is_points else "intervals",
        size=len(intervals),
    )
    template = templates.point if tier.is_points else templates.interval
    for number, (start, end, label) in enumerate(intervals, 1):
        yield template.format(
            number=number,
            start=_format_time(start),
            end=_format_time(end),
            label=label.replace('"', '""'),
        )


def _format_time(time: float) -> str:
    """Return the shortest text that gives the same float back."""
    return repr(time).removesuffix(".0")


FORMAT = Format(
    "Praat TextGrid",
    (".TextGrid",),
    recognises,
    read,
    notes=(
        "Long or short text files. Open a binary one in Praat, and choose Save > Save as text "
        "file. Backslash symbols such as `\\sw` are read"
    ),
    writer=Writer("textgrid", ".TextGrid", lambda recording, added, rate: write(recording, added)),
    own_extensions=(".TextGrid",),
    companions=(Companion(".txt", (".TextGrid",)),),
    lines_per_label=4,
)
