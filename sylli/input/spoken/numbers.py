"""Puts numbers into words, by Unicode's rules for each language (CLDR)."""

from __future__ import annotations

import re
from functools import cache
from typing import TYPE_CHECKING

from sylli.errors import VocabularyError, suggest_choices
from sylli.vocabulary.spoken_forms import Numbers

if TYPE_CHECKING:
    from unicode_rbnf import RbnfEngine

#: A longer number with no separators is a telephone number or a code, and is read digit by digit.
_MOST_PLAIN_DIGITS = 9
_MOST_DIGITS = 15
#: The last ordinal in thousands that CLDR has words for, where `round_ordinals` are needed.
_LARGEST_THOUSANDTH = 20_000
_YEARS = range(1100, 2100)
_ROMAN_VALUES = {"I": 1, "V": 5, "X": 10, "L": 50, "C": 100, "D": 500, "M": 1000}
_ROMAN = re.compile("M{0,3}(CM|CD|D?C{0,3})(XC|XL|L?X{0,3})(IX|IV|V?I{0,3})")
_SOFT_HYPHEN = "\u00ad"


class UnsayableNumberError(Exception):
    """The language's rules have no words for a number. It is left in digits, and reported."""


class NumberReader:
    """Reads out digits in one language."""

    def __init__(self, numbers: Numbers) -> None:
        self._numbers = numbers
        # English groups thousands with commas. Where the comma is decimal, full stops do that.
        thousands = "," if numbers.decimal_mark == "." else ". "
        grouped = rf"[1-9]\d{{0,2}}(?:[{thousands}\u00a0\u202f\u2009]\d{{3}})+(?!\d)"
        #: Matches a number, with any separators and decimals.
        self.pattern = rf"(?:{grouped}|\d+)(?:{re.escape(numbers.decimal_mark)}\d+)?"

    def read(self, written: str, may_be_year: bool = False) -> str:
        """Return the words for a number that `pattern` matches."""
        whole, _, decimals = written.partition(self._numbers.decimal_mark)
        if decimals:
            return f"{self.read(whole)} {self.read_decimals(decimals)}"
        digits = remove_separators(whole)
        most_digits = _MOST_PLAIN_DIGITS if whole.isdigit() else _MOST_DIGITS
        if len(digits) > most_digits or (len(digits) > 1 and int(digits[0]) == 0):
            return self._read_digits(digits)
        if may_be_year and self._numbers.years and whole.isdigit() and int(whole) in _YEARS:
            return self.spell_out(int(whole), self._numbers.years)
        return self.spell_out(int(digits))

    def read_amount(self, written: str, names: tuple[str, ...]) -> str:
        """Return a number with its unit. `names` has the words for one, perhaps a few, and many."""
        if len(names) == 1 or self._numbers.decimal_mark in written:
            return f"{self.read(written)} {names[-1]}"
        if written == "1":
            return names[0]
        # Slavic units agree with the last digit, except after 11 to 14.
        last_digit = "" if written[-2:-1] == "1" else written[-1]
        if last_digit == "1" and written[0] != "0" and self._numbers.singular_after_one:
            return f"{self.read(written[:-1] + '0')} {names[0]}"
        is_few = len(names) > 2 and last_digit in ("2", "3", "4")
        return f"{self.read(written)} {names[1] if is_few else names[-1]}"

    def read_decimals(self, digits: str) -> str:
        """Return the words for the decimal mark and the digits after it."""
        is_whole = len(digits) <= self._numbers.whole_decimals
        words = self.read(digits) if is_whole else self._read_digits(digits)
        return f"{self._numbers.point} {words}"

    def _read_digits(self, digits: str) -> str:
        return " ".join(self.spell_out(int(digit)) for digit in digits)

    def read_time(self, hours: int, minutes: int) -> str:
        """Return the words for a time of day, such as 9:05."""
        clock = self._numbers.clock
        if not minutes:
            words = [clock.get("full", "")]
        else:
            zero = clock.get("zero", "") if minutes < 10 else ""
            words = [clock.get("between", ""), zero, self.spell_out(minutes)]
        return " ".join(filter(None, [self.spell_out(hours), *words]))

    def read_roman(self, value: int) -> str:
        """Return the words for a Roman numeral, which some languages read as an ordinal."""
        if value <= self._numbers.roman_ordinals:
            return self.spell_out(value, next(iter(self._numbers.ordinals.values()), ""))
        return self.spell_out(value)

    def spell_out(self, value: int, rules: str = "") -> str:
        """Return a whole number in words, by a named set of rules or else as in counting."""
        engine = _load_engine(self._numbers.locale)
        rules = rules or "spellout-numbering"
        if rules not in engine.rulesets:
            names = [name for name in engine.rulesets if name.startswith("spellout")]
            raise VocabularyError(
                f"{self._numbers.locale} has no rules {rules!r} for numbers. "
                + suggest_choices(rules, names)
            )
        if rules in self._numbers.ordinals.values() and self._numbers.round_ordinals:
            return self._spell_out_ordinal(value, rules)
        return _apply_rules(engine, value, rules)

    def _spell_out_ordinal(self, value: int, rules: str) -> str:
        """Return an ordinal in a language for which CLDR has only the smaller ones right."""
        engine = _load_engine(self._numbers.locale)
        listed = self._numbers.round_ordinals
        for power in (10**3, 10**6, 10**9, 10**12):
            last_part = value % power
            if last_part:
                break
        if last_part in listed:
            words = self._decline(listed[last_part], rules)
        elif 0 < last_part <= _LARGEST_THOUSANDTH or not value:
            words = _apply_rules(engine, last_part, rules)
        else:
            raise UnsayableNumberError
        return words if last_part == value else f"{self.spell_out(value - last_part)} {words}"

    def _decline(self, ordinal: str, rules: str) -> str:
        """Give a listed ordinal the ending that these rules give to "hundredth"."""
        engine = _load_engine(self._numbers.locale)
        plain = _apply_rules(engine, 100, next(iter(self._numbers.ordinals.values())))
        declined = _apply_rules(engine, 100, rules)
        stem = plain
        while not declined.startswith(stem):
            stem = stem[:-1]
        return ordinal.removesuffix(plain.removeprefix(stem)) + declined.removeprefix(stem)


def _apply_rules(engine: RbnfEngine, value: int, rules: str) -> str:
    from unicode_rbnf.engine import RbnfError

    try:
        words = engine.format_number(value, ruleset_names=[rules]).text
    except RbnfError:
        raise UnsayableNumberError from None
    # Where its words run out, CLDR gives the digits back.
    if not words or any(map(str.isdigit, words)):
        raise UnsayableNumberError
    return words.replace(_SOFT_HYPHEN, "")


@cache
def _load_engine(locale: str) -> RbnfEngine:
    from unicode_rbnf import RbnfEngine

    known = RbnfEngine.get_supported_languages()
    if locale not in known:
        raise VocabularyError(
            f"there are no rules for numbers in {locale!r}. {suggest_choices(locale, known)}"
        )
    return RbnfEngine.for_language(locale)


def remove_separators(written: str) -> str:
    """Return the digits of a whole number such as `1,200`."""
    return re.sub(r"\D", "", written)


def parse_roman(letters: str) -> int | None:
    """Return the value of a Roman numeral in capitals, or None if the letters are not one."""
    if not letters or not _ROMAN.fullmatch(letters):
        return None
    values = [_ROMAN_VALUES[letter] for letter in letters]
    pairs = zip(values, [*values[1:], 0], strict=True)
    return sum(-value if value < following else value for value, following in pairs)
