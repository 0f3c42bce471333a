"""Showing a stored number as its cell's format does: 7 as `007`, or 45355 as `2024-03-04`.

A number is never rounded to fit its format. With a format that is not understood, such as a
fraction, the plain number is given.
"""

from __future__ import annotations

import re
from datetime import date, timedelta
from decimal import Decimal
from functools import lru_cache

_TOKEN = re.compile(
    r'"[^"]*"|[\\_*].|\[[^\]]*\]|general|am/pm|a/p|y+|m+|d+|h+|s+|(?<=[s\]])\.0+|e[-+]|.',
    re.IGNORECASE | re.DOTALL,
)
_DATE_TOKEN = re.compile(r"y+|m+|d+|h+|s+|\[(h+|m+|s+)\]")
_CONDITION = re.compile(r"\[[<>=]")
_DIGITS = ("0", "#", "?")
_MONTHS = (
    "January", "February", "March", "April", "May", "June", "July", "August", "September",
    "October", "November", "December",
)  # fmt: skip
_WEEKDAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")
_SECONDS = {"d": 86_400, "h": 3600, "m": 60, "s": 1}
#: Excel counts a 29 February 1900, which never was, as this day.
_FALSE_LEAP_DAY = 60
#: Excel shows so many digits. Any further ones are the noise of binary arithmetic.
_SIGNIFICANT_DIGITS = 15


def show_number(number: int | float, code: str, counts_from_1904: bool = False) -> str:
    """Return a number as the format `code`, such as `0.00` or `dd/mm/yyyy`, shows it."""
    sections = _split_sections(code)
    if not sections:
        return str(number).removesuffix(".0")
    if number < 0 and len(sections) > 1:
        tokens = sections[1]
        # Text has no colour, so a number that is only red gets its sign.
        has_sign = any(mark in _show_literal(token) for token in tokens for mark in "-−(")
        sign = "" if has_sign else "-"
    else:
        sign, tokens = "-" if number < 0 else "", sections[0]
    try:
        if any(_DATE_TOKEN.fullmatch(token.lower()) for token in tokens):
            return _show_date(number, tokens, counts_from_1904)
        return sign + _show_digits(abs(number), tokens)
    except (OverflowError, ValueError):
        return str(number)


@lru_cache(maxsize=256)
def is_date_format(code: str) -> bool:
    """Return whether a format shows a number as a date or a time."""
    tokens = [token.lower() for section in _split_sections(code) for token in section]
    return any(map(_DATE_TOKEN.fullmatch, tokens))


@lru_cache(maxsize=256)
def _split_sections(code: str) -> list[list[str]]:
    """Return the tokens for positive numbers, negative ones and so on, or none if plain."""
    if code.lower() in ("general", "@") or _CONDITION.search(code):
        return []
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(code):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    return sections


def _show_literal(token: str) -> str:
    """Return the text that a token stands for. Colours and padding have none."""
    if token.startswith("[$"):
        # A currency sign and a locale, such as [$€-410].
        return token[2:-1].partition("-")[0]
    if token[0] in "[_*":
        return ""
    return token[1:] if token[0] == "\\" else token.strip('"')


def _show_digits(number: int | float, tokens: list[str]) -> str:
    places = [index for index, token in enumerate(tokens) if token in _DIGITS]
    if not places or {"/", "e+", "e-"} & set(map(str.lower, tokens)):
        raise ValueError("a fraction, an exponent, or no digits at all")
    first, last = places[0], places[-1] + 1
    if tokens[first - 1 : first] == ["."]:
        first -= 1
    if tokens[last : last + 1] == [","]:
        raise ValueError("a number shown in thousands")
    exact = Decimal(number if isinstance(number, int) else f"{number:.{_SIGNIFICANT_DIGITS}g}")
    if "%" in tokens:
        exact *= 100
    digits = _fill_pattern(exact, tokens[first:last])
    before, after = ("".join(map(_show_literal, side)) for side in (tokens[:first], tokens[last:]))
    return (before + digits + after).strip()


def _fill_pattern(number: Decimal, pattern: list[str]) -> str:
    """Put a number's digits into a pattern such as `#,##0.00` or `00-000`."""
    point = pattern.index(".") if "." in pattern else len(pattern)
    whole_pattern, fraction_pattern = pattern[:point], pattern[point + 1 :]
    whole, _, fraction = f"{number:f}".partition(".")
    whole = whole.zfill(whole_pattern.count("0"))
    fraction = fraction.rstrip("0").ljust(fraction_pattern.count("0"), "0")
    if "," in whole_pattern:
        whole = re.sub(r"(?<=.)(?=(...)+$)", ",", whole)
    else:
        # The places are filled from the right, and the digits left over go in front.
        filled = ""
        for token in reversed(whole_pattern):
            if token in _DIGITS:
                whole, filled = whole[:-1], whole[-1:] + filled
            else:
                filled = _show_literal(token) + filled
        whole += filled
    return f"{whole}.{fraction}" if fraction else whole


def _show_date(days: int | float, tokens: list[str], counts_from_1904: bool) -> str:
    if days < 0:
        raise ValueError("a date before the first day")
    codes = [token.lower() for token in tokens]
    decimals = max((len(code) - 1 for code in codes if code.startswith(".0")), default=0)
    seconds, fraction = divmod(round(days * _SECONDS["d"] * 10**decimals), 10**decimals)
    hour = seconds // _SECONDS["h"] % 24
    has_half_days = "am/pm" in codes or "a/p" in codes
    clock = {
        "h": (hour % 12 or 12) if has_half_days else hour,
        "m": seconds // _SECONDS["m"] % 60,
        "s": seconds % 60,
    }
    shown = []
    for index, code in enumerate(codes):
        if code in ("am/pm", "a/p"):
            morning, afternoon = tokens[index].split("/")
            shown.append(morning if hour < 12 else afternoon)
        elif code.startswith(".0"):
            shown.append(f".{fraction:0{decimals}}")
        elif not _DATE_TOKEN.fullmatch(code):
            shown.append(_show_literal(tokens[index]))
        elif code[0] == "[":
            # A duration, such as [hh], does not start again at 24 or at 60.
            shown.append(str(seconds // _SECONDS[code[1]]).zfill(len(code) - 2))
        elif code[0] in "hs" or _means_minutes(codes, index):
            shown.append(str(clock[code[0]]).zfill(len(code)))
        else:
            shown.append(_show_calendar(seconds // _SECONDS["d"], code, counts_from_1904))
    return "".join(shown).strip()


def _means_minutes(codes: list[str], index: int) -> bool:
    """Return whether a code is `m` or `mm` after hours or before seconds, and so no month."""
    if codes[index] not in ("m", "mm"):
        return False
    before = [code for code in codes[:index] if _DATE_TOKEN.fullmatch(code)]
    after = [code for code in codes[index + 1 :] if _DATE_TOKEN.fullmatch(code)]
    return any("h" in code for code in before[-1:]) or any("s" in code for code in after[:1])


def _show_calendar(days: int, code: str, counts_from_1904: bool) -> str:
    """Return the year, month or day that a code such as `yy`, `mmm` or `dd` asks for."""
    if counts_from_1904:
        day = date(1904, 1, 1) + timedelta(days)
    elif days == 0:
        raise ValueError("a time with no date")
    else:
        day = date(1899, 12, 31 if days < _FALSE_LEAP_DAY else 30) + timedelta(days)
    if code[0] == "y":
        return str(day.year) if len(code) > 2 else str(day.year)[-2:]
    if len(code) > 2:
        name = _MONTHS[day.month - 1] if code[0] == "m" else _WEEKDAYS[day.weekday()]
        return name[:3] if len(code) == 3 else name
    if code[0] == "m":
        return str(day.month).zfill(len(code))
    is_false_leap_day = days == _FALSE_LEAP_DAY and not counts_from_1904
    return str(29 if is_false_leap_day else day.day).zfill(len(code))
