"""Finds and reads what is written in digits: numbers, amounts, ranges and times."""

from __future__ import annotations

import re
from collections.abc import Iterator

from sylli.input.contexts import any_of
from sylli.input.spoken.number_rules import NumberRules
from sylli.input.spoken.numbers import NumberReader, remove_separators
from sylli.input.spoken.patterns import (
    APOSTROPHES,
    LETTER,
    LONGEST_WORD,
    SPACE,
    longest_first,
    match_any_ending,
)
from sylli.vocabulary.spoken_forms import SpokenForms

#: The apostrophe of `the '80s`. Before a word it would be taken for a quotation mark.
_CENTURY_LEFT_OUT = rf"(?<!\S)[{APOSTROPHES}‘](?=\d\d(?!\d))"
_PREVIOUS_WORD_OR_SHORT_FORM = re.compile(rf"({LETTER}+\.?){SPACE}$")
_NUMBER = r"\d{1,9}(?:[.,:]\d{1,3}){0,4}"
_FIRST_OF_RANGE = re.compile(rf"(?<![\w.,:/–-]){_NUMBER}$")
_LAST_OF_RANGE = re.compile(rf"{_NUMBER}(?![.,:/–-]?\d)")
_MOST_ORDINAL_DIGITS = 9


class QuantityReader:
    """Gives the patterns for digits in one language, and the words for what they match."""

    def __init__(self, forms: SpokenForms, reader: NumberReader, rules: NumberRules) -> None:
        self._numbers = forms.numbers
        self._plurals = forms.plurals
        self._reader = reader
        self._rules = rules

    def list_patterns(self) -> Iterator[str]:
        """Yield a pattern for each kind of quantity, in the order in which they are tried."""
        if self._numbers.range:
            yield r"(?P<range>(?<=\d)[-–](?=\d))"
        yield self._build_time_pattern()
        yield self._build_number_pattern()
        if self._numbers.decimal_mark == ".":
            # The zero may be left out, as in `p < .05`.
            yield r"(?P<decimals>(?<![^\s(=<>])\.\d+)"

    def read(self, match: re.Match[str]) -> str | None:
        """Return the words for a match of one of the patterns, or None if it is not said."""
        kind = match.lastgroup
        if kind == "range":
            return self._numbers.range if _is_range(match) else None
        if kind == "time":
            return self._reader.read_time(int(match["hours"]), int(match["minutes"]))
        if kind == "decimals":
            return self._reader.read_decimals(match[0][1:])
        words = self._read_unsigned(match)
        # At the start of a line, a hyphen is as likely to be a bullet.
        is_negative = match["minus"] == "−" or (match["minus"] and match.start() > 0)
        return f"{self._numbers.minus} {words}" if is_negative else words

    def _build_time_pattern(self) -> str:
        # The word for the hour is said once, although `18:30 Uhr` has it after the minutes.
        between = self._numbers.clock.get("between")
        hour_word = f"(?:{SPACE}{match_any_ending([between])})?" if between else ""
        digits = r"(?<![\d:])(?P<hours>[01]?\d|2[0-4]):(?P<minutes>[0-5]\d)(?![\d:])"
        return f"(?P<time>{digits}{hour_word})"

    def _build_number_pattern(self) -> str:
        numbers = self._numbers
        currencies = match_any_ending(numbers.currencies)
        units = match_any_ending([*numbers.currencies, *numbers.units])
        scales = match_any_ending(numbers.scales)
        # A full stop marks an ordinal only after a short number, and inside a sentence.
        ordinals = any_of(
            r"(?<!\d{3})\.(?= \w)" if ending == "." else match_any_ending([ending])
            for ending in longest_first(numbers.ordinals)
        )
        return (
            rf"(?P<quantity>(?:{_CENTURY_LEFT_OUT})?(?P<minus>(?<![^\s(])[-−])?"
            rf"(?:(?P<currency>{currencies}){SPACE}?)?"
            rf"(?P<number>{self._reader.pattern})"
            rf"(?(currency)(?:{SPACE}?(?P<scale>{scales}))?"
            rf"|(?:{SPACE}?(?P<scale_first>{scales}){SPACE}?(?P<currency_last>{currencies})"
            rf"|{SPACE}?(?P<unit>{units})|(?P<ordinal>{ordinals})"
            rf"|(?P<plural>{match_any_ending(self._plurals)}))?))"
        )

    def _read_unsigned(self, match: re.Match[str]) -> str:
        numbers = self._numbers
        written = match["number"]
        whole, _, decimals = written.partition(numbers.decimal_mark)
        sign = match["currency"] or match["currency_last"] or match["unit"]
        if scale := match["scale"] or match["scale_first"]:
            return self._read_money(match, scale, sign)
        if sign in numbers.currencies and len(decimals) == 2:
            amount = self._reader.read_amount(whole, numbers.currencies[sign])
            return f"{amount} {self._reader.spell_out(int(decimals))}" if int(decimals) else amount
        if sign:
            return self._read_amount(written, {**numbers.units, **numbers.currencies}[sign])
        if match["ordinal"] and not decimals and len(whole) <= _MOST_ORDINAL_DIGITS:
            rules = numbers.ordinals[match["ordinal"]]
            return self._reader.spell_out(int(remove_separators(whole)), rules)
        if match["plural"]:
            return self._reader.read(written, may_be_year=True) + self._plurals[match["plural"]]
        return self._read_by_neighbours(match) or self._reader.read(written, may_be_year=True)

    def _read_amount(self, written: str, names: tuple[str, ...]) -> str:
        """Return the words for `21 €`, in which the number is as it would be before `euros`."""
        if written.isdigit() and len(written) <= _MOST_ORDINAL_DIGITS and int(written) > 1:
            number = self._rules.read(int(written), "", f" {names[-1]}", 0)
            if number:
                return f"{number} {names[-1]}"
        return self._reader.read_amount(written, names)

    def _read_money(self, match: re.Match[str], scale: str, sign: str) -> str:
        """Return the words for an amount with a scale word, such as `3 Mio. €`."""
        numbers, written = self._numbers, match["number"]
        if scale + sign in numbers.units:
            return self._reader.read_amount(written, numbers.units[scale + sign])
        currency = numbers.currencies[sign][-1]
        scale_word, *link = numbers.scales[scale].split()
        # As a unit, the word agrees with its number. But only `scales` has a word for "of".
        names = numbers.units.get(scale, ())
        if scale_word in names[-1:]:
            return " ".join([self._reader.read_amount(written, names), *link, currency])
        number = self._read_by_neighbours(match) or self._reader.read(written)
        return f"{number} {numbers.scales[scale]} {currency}"

    def _read_by_neighbours(self, match: re.Match[str]) -> str | None:
        """Return the words for a plain whole number, if a rule under `beside` gives them."""
        written = match["number"]
        if not (written.isdigit() and len(written) <= _MOST_ORDINAL_DIGITS):
            return None
        before = _PREVIOUS_WORD_OR_SHORT_FORM.search(
            match.string, max(match.start() - LONGEST_WORD, 0), match.start()
        )
        previous_word = before[1] if before else ""
        return self._rules.read(int(written), previous_word, match.string, match.end("number"))


def _is_range(dash: re.Match[str]) -> bool:
    """Return whether a dash joins two numbers that rise, and not a date, a code or a score."""
    text = dash.string
    first = _FIRST_OF_RANGE.search(text, max(dash.start() - LONGEST_WORD, 0), dash.start())
    last = _LAST_OF_RANGE.match(text, dash.end())
    if not (first and last):
        return False
    low, high = first[0], last[0]
    if not (low.isdigit() and high.isdigit()):
        return True
    is_telephone_number = (len(low), len(high)) == (3, 4) and "0" not in (low[-1], high[-1])
    if is_telephone_number:
        return False
    # The second of two years may lack its century, as in 1939-45.
    if len(low) == 4 and len(high) == 2:
        low = low[2:]
    return int(low) < int(high) and not (len(first[0]) > 1 and first[0].startswith("0"))
