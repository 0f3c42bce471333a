"""Praat's TextGrid. The long and the short form are the same values, so one scanner reads both."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import partial
from itertools import islice

from sylli.errors import InputError, notice, quote_excerpt
from sylli.formats.recording import TOLERANCE, Interval, Rate, Recording, Tier, time_value

# A value is a string, a number or a flag. Names, [indices] and ! comments are passed over.
_VALUE = re.compile(
    r'[^"\d!<\[.+-]*(?:("[^"]*(?:""[^"]*)*"|[-+.\d][^\s"!]*|<\w+>|")|\[\d*\]|!.*|.|\Z)'
)


def recognises(head: str) -> bool:
    return bool(re.match(r'\s*(File type\s*=\s*)?"(ooTextFile|Praat chronological)', head))


class _Scanner:
    def __init__(self, text: str) -> None:
        self.text = text
        self.values: list[str] = list(filter(None, _VALUE.findall(text)))
        self.at = 0

    def line(self, index: int) -> int:
        starts = (match.start(1) for match in _VALUE.finditer(self.text) if match[1])
        return self.text.count("\n", 0, next(islice(starts, index, None), -1)) + 1

    def line_among(self, places: list[int], index: int) -> int:
        return self.line(places[index])

    def take(self, expected: str, is_string: bool = False) -> str:
        if self.at == len(self.values) or self.values[self.at] == '"':
            raise InputError(
                f"the TextGrid is truncated: it ends before {expected}. Save or copy it again.",
                line=self.line(self.at),
            )
        value = self.values[self.at]
        if value.startswith('"') != is_string:
            raise InputError(
                f"expected {expected}, not {quote_excerpt(value)}. Check each tier's declared size, "
                'and write a " inside a label as "".',
                line=self.line(self.at),
            )
        self.at += 1
        return value[1:-1].replace('""', '"') if is_string else value

    def number(self, expected: str = "a time") -> float:
        try:
            return time_value(self.take(expected), None)
        except InputError as error:
            error.line = error.line or self.line(self.at - 1)
            raise

    def count(self) -> int:
        value = self.number("a size")
        if value < 0 or not value.is_integer():
            raise InputError(f"{value:g} is no size. Correct it.", line=self.line(self.at - 1))
        return int(value)

    def tier(self) -> Tier:
        kind = self.take("a tier's class", True)
        if kind not in ("IntervalTier", "TextTier"):
            message = f"{quote_excerpt(kind)} is no tier class. Check the size of the tier above."
            raise InputError(message, line=self.line(self.at - 1))
        name, span = self.take("a tier's name", True), (self.number(), self.number())
        size, first, is_points = self.count(), self.at, kind == "TextTier"
        intervals = []
        for _ in range(size):
            start = self.number()
            end = start if is_points else self.number()
            intervals.append(Interval(start, end, self.take("a label", True)))
        step = 2 if is_points else 3
        return Tier(name, intervals, lambda i: self.line(first + step * i), is_points, span)


def _chronological(scanner: _Scanner) -> Recording:
    """The tiers are declared first. Each interval or point then names its tier by number."""
    span, tiers, places = (scanner.number(), scanner.number()), [], list[list[int]]()
    for _ in range(scanner.count()):
        is_points = scanner.take("a tier's class", True) == "TextTier"
        name, own = scanner.take("a tier's name", True), (scanner.number(), scanner.number())
        places.append([])
        tiers.append(Tier(name, [], partial(scanner.line_among, places[-1]), is_points, own))
    while scanner.at < len(scanner.values):
        place, number = scanner.at, scanner.count()
        if not 0 < number <= len(tiers):
            raise InputError(f"there is no tier {number}. Correct it.", line=scanner.line(place))
        start = scanner.number()
        end = start if tiers[number - 1].is_points else scanner.number()
        tiers[number - 1].intervals.append(Interval(start, end, scanner.take("a label", True)))
        places[number - 1].append(place)
    for tier in tiers:
        last = tier.intervals[-1].end if tier.intervals else span[0]
        if tier.span and not tier.is_points and last < tier.span[1] - TOLERANCE:
            raise InputError(
                f"the TextGrid is truncated: {quote_excerpt(tier.name)} ends early. Copy it again."
            )
    return Recording("textgrid", tiers, span, native=False)


def read(text: str, source: str, rate: Rate) -> Recording:
    scanner = _Scanner(text)
    if "chronological" in scanner.take("the file type", True):
        return _chronological(scanner)
    if scanner.take("the object class", True) != "TextGrid":
        raise InputError("this Praat file is no TextGrid. Save a TextGrid as a text file.")
    span = scanner.number(), scanner.number()
    size = scanner.count() if scanner.take("<exists>") == "<exists>" else 0
    tiers = [scanner.tier() for _ in range(size)]
    if scanner.at < len(scanner.values):
        message = "more follows than the declared sizes allow. Correct the sizes."
        raise InputError(message, line=scanner.line(scanner.at))
    for tier in tiers:
        if not tier.is_points:
            tier.check_order()
    return Recording("textgrid", tiers, span, native="xmin" not in text[:500])


def _filled(tier: Tier, start: float, end: float) -> Iterator[Interval]:
    """Praat wants intervals that cover the tier, and cannot hold one of no length."""
    tier.check_order()
    for interval in tier.intervals:
        if interval.end <= max(interval.start, start):
            if interval.label:
                notice(
                    f"{tier.make_error(tier.intervals.index(interval), 'has no length')}: left out."
                )
            continue
        if interval.start - start > TOLERANCE:
            yield Interval(start, interval.start, "")
        elif interval.start != start:
            interval = interval._replace(start=start)
        yield interval
        start = interval.end
    if end > start:
        yield Interval(start, end, "")


def write(recording: Recording, added: list[Tier]) -> str:
    tiers = [*recording.tiers, *added]
    times = [time for t in tiers for one in t.intervals[:1] + t.intervals[-1:] for time in one[:2]]
    span = recording.span or (min([0, *times]), max([0, *times]))
    is_own = recording.format == "textgrid"
    is_short = is_own and recording.native
    lines = ['File type = "ooTextFile"', 'Object class = "TextGrid"', ""]
    head = "{}\n{}\n<exists>\n{}" if is_short else _HEAD
    lines.append(head.format(*map(_number, span), len(tiers)))
    for number, tier in enumerate(tiers, 1):
        own_span = tier.span or span
        is_kept = tier.is_points or (is_own and number <= len(recording.tiers))
        intervals = tier.intervals if is_kept else list(_filled(tier, *own_span))
        kind, item = ("TextTier", "points") if tier.is_points else ("IntervalTier", "intervals")
        head = '"{1}"\n"{2}"\n{3}\n{4}\n{6}' if is_short else _TIER
        name = tier.name.replace('"', '""')
        lines.append(head.format(number, kind, name, *map(_number, own_span), item, len(intervals)))
        form = _ITEMS[bool(is_short), tier.is_points].format
        lines += [
            form(index, _number(start), _number(end), label.replace('"', '""'))
            for index, (start, end, label) in enumerate(intervals, 1)
        ]
    return "\n".join(lines) + "\n"


def _number(value: float) -> str:
    """The shortest text that gives the same float back."""
    return repr(value).removesuffix(".0")


_HEAD = "xmin = {} \nxmax = {} \ntiers? <exists> \nsize = {} \nitem []: "
_TIER = (
    '    item [{}]:\n        class = "{}" \n        name = "{}" \n'
    "        xmin = {} \n        xmax = {} \n        {}: size = {} "
)
_INDENT = "\n" + " " * 12
#: By whether the form is short, and whether the tier holds points.
_ITEMS = {
    (True, True): '{1}\n"{3}"',
    (True, False): '{1}\n{2}\n"{3}"',
    (False, True): _INDENT.join(["        points [{0}]:", "number = {1} ", 'mark = "{3}" ']),
    (False, False): _INDENT.join(
        ["        intervals [{0}]:", "xmin = {1} ", "xmax = {2} ", 'text = "{3}" ']
    ),
}
