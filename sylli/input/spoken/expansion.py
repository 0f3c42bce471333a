"""Finds the numbers, abbreviations and initialisms of a text, and the words that they stand for."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from sylli.input.contexts import any_of
from sylli.input.spelling.word_reader import WordReader
from sylli.input.spelling.words import MARKUP
from sylli.input.spoken.initialisms import Speller
from sylli.input.spoken.numbers import NumberReader, parse_roman, remove_separators
from sylli.util.memo import Memo
from sylli.util.unicode import nfc
from sylli.vocabulary.spoken_forms import SpokenForms

#: A letter or an accent on one. `\w` would take in digits, and leave out the accents.
_LETTER = r"(?:[^\W\d_]|[\u0300-\u036f])"
_APOSTROPHES = "'’ʼ"
_SPACE = r"[ \u00a0\u202f]"
#: The apostrophe of `the '80s`. Before a word it would be taken for a quotation mark.
_CENTURY_LEFT_OUT = rf"(?<!\S)[{_APOSTROPHES}‘](?=\d\d(?!\d))"
_PREVIOUS_WORD = re.compile(rf"({_LETTER}+)[{_APOSTROPHES},]? ?$")
_NEXT_WORD = re.compile(rf"[{_APOSTROPHES},]? ?({_LETTER}+)")
_ROMAN_DIGITS = "IVXLCDM"
_LONGEST_WORD = 30
#: A Roman numeral with other letters than I, V and X must be this long, or it may be CD or XL.
_SHORTEST_LARGE_ROMAN = 4
_MOST_ORDINAL_DIGITS = 9


class Expansion(NamedTuple):
    """The words that are said for the characters from `start` to `end`."""

    start: int
    end: int
    words: str


class Expander:
    """Writes out what a reader would not say as it is written, by a vocabulary's `spoken` data."""

    def __init__(self, forms: SpokenForms, word_reader: WordReader) -> None:
        self._forms = forms
        self._speller = Speller(forms, word_reader)
        self._numbers = NumberReader(forms.numbers) if forms.numbers.locale else None
        self._abbreviations = _add_capitalised({**forms.titles, **forms.abbreviations})
        self._titles = _add_capitalised(dict(forms.titles))
        self._before_number = _add_capitalised(dict(forms.before_number))
        self._pattern = re.compile(f"(?! ){any_of(self._list_patterns())}")
        self._is_ordinary = Memo(self._check_ordinary)

    def _list_patterns(self) -> Iterator[str]:
        """Yield a pattern for each kind of thing, in the order in which they are tried."""
        yield rf"(?P<markup>{MARKUP}|&#\w+;)"
        if self._before_number:
            yield rf"(?P<label>(?:{_match_any_whole(self._before_number)})(?={_SPACE}?\d))"
        yield f"(?P<abbreviation>{_match_any_whole(self._abbreviations)})"
        if self._numbers:
            yield self._build_time_pattern()
            yield self._build_number_pattern(self._numbers)
            if self._forms.numbers.decimal_mark == ".":
                # The zero may be left out, as in `p < .05`.
                yield r"(?P<decimals>(?<![^\s(=<>])\.\d+)"
        yield rf"(?P<initials>(?:{_LETTER}\.){{2,}}(?!{_LETTER}))"
        # The full stop of a name's initial is no pause. I, V and X are more often numerals.
        yield rf"(?P<initial>(?<![\w{_APOSTROPHES}°-])[A-HJ-UWYZ]\.(?= [A-Z]))"
        yield rf"(?P<word>{_LETTER}+)"

    def _build_time_pattern(self) -> str:
        # The word for the hour is said once, although `18:30 Uhr` has it after the minutes.
        between = self._forms.numbers.clock.get("between")
        hour_word = f"(?:{_SPACE}{_match_any_ending([between])})?" if between else ""
        digits = r"(?<![\d:])(?P<hours>[01]?\d|2[0-4]):(?P<minutes>[0-5]\d)(?![\d:])"
        return f"(?P<time>{digits}{hour_word})"

    def _build_number_pattern(self, reader: NumberReader) -> str:
        numbers = self._forms.numbers
        currencies = _match_any_ending(numbers.currencies)
        units = _match_any_ending([*numbers.currencies, *numbers.units])
        # A full stop marks an ordinal only after a short number, and inside a sentence.
        ordinals = any_of(
            r"(?<!\d{3})\.(?= \w)" if ending == "." else _match_any_ending([ending])
            for ending in _longest_first(numbers.ordinals)
        )
        return (
            rf"(?P<quantity>(?:{_CENTURY_LEFT_OUT})?(?P<minus>(?<![^\s(])[-−])?"
            rf"(?:(?P<currency>{currencies}){_SPACE}?)?"
            rf"(?P<number>{reader.pattern})"
            rf"(?(currency)(?:{_SPACE}?(?P<scale>{_match_any_ending(numbers.scales)}))?"
            rf"|(?:{_SPACE}?(?P<unit>{units})|(?P<ordinal>{ordinals})"
            rf"|(?P<plural>{_match_any_ending(self._forms.plurals)}))?))"
        )

    def expand(self, text: str) -> Iterator[Expansion]:
        """Yield the expansions of a text, in order."""
        for match in self._pattern.finditer(text):
            if match.lastgroup == "word" and self._is_ordinary[match[0]]:
                continue
            words = self._read_match(match)
            if words:
                yield Expansion(match.start(), self._find_end(match), words)

    def _check_ordinary(self, word: str) -> bool:
        """Return whether a word is read as it is written, whatever stands beside it."""
        has_capitals = word[:2].isupper() or word[0] in _ROMAN_DIGITS
        return not (has_capitals or self._speller.is_initialism(nfc(word), False))

    def _read_match(self, match: re.Match[str]) -> str | None:
        kind = match.lastgroup
        if kind == "word":
            return self._read_word(match)
        if kind == "label":
            return self._before_number[match[0]]
        if kind == "abbreviation":
            return (self._titles if self._is_title(match) else self._abbreviations)[match[0]]
        if kind in ("initials", "initial"):
            return self._speller.spell(match[0].replace(".", ""))
        if kind == "time" and self._numbers:
            return self._numbers.read_time(int(match["hours"]), int(match["minutes"]))
        if kind == "decimals" and self._numbers:
            return self._numbers.read_decimals(match[0][1:])
        if kind == "quantity" and self._numbers:
            words = self._read_quantity(match, self._numbers)
            # At the start of a line, a hyphen is as likely to be a bullet.
            is_negative = match["minus"] == "−" or (match["minus"] and match.start() > 0)
            return f"{self._forms.numbers.minus} {words}" if is_negative else words
        return None

    def _is_title(self, match: re.Match[str]) -> bool:
        """Return whether an abbreviation is a title. With two readings, it needs a name next."""
        written = match[0]
        if written not in self._titles:
            return False
        has_one_reading = self._titles[written] == self._abbreviations[written]
        return has_one_reading or match.string[match.end() : match.end() + 2].strip().isupper()

    def _find_end(self, match: re.Match[str]) -> int:
        """Leave an abbreviation's full stop in the text where it also ends the sentence."""
        end = match.end()
        if match.lastgroup != "abbreviation" or self._is_title(match):
            return end
        following = match.string[end : end + 2].strip()
        ends_sentence = match[0].endswith(".") and (not following or following.isupper())
        return end - 1 if ends_sentence else end

    def _read_quantity(self, match: re.Match[str], reader: NumberReader) -> str:
        numbers = self._forms.numbers
        written = match["number"]
        whole, _, decimals = written.partition(numbers.decimal_mark)
        sign = match["currency"] or match["unit"]
        if match["scale"]:
            scale = numbers.scales[match["scale"]]
            return f"{reader.read(written)} {scale} {numbers.currencies[sign][-1]}"
        if sign in numbers.currencies and len(decimals) == 2:
            amount = reader.read_amount(whole, numbers.currencies[sign])
            return f"{amount} {reader.spell_out(int(decimals))}" if int(decimals) else amount
        if sign:
            return reader.read_amount(written, {**numbers.units, **numbers.currencies}[sign])
        if match["ordinal"] and not decimals and len(whole) <= _MOST_ORDINAL_DIGITS:
            rules = numbers.ordinals[match["ordinal"]]
            return reader.spell_out(int(remove_separators(whole)), rules)
        return reader.read(written, may_be_year=True) + self._forms.plurals.get(match["plural"], "")

    def _read_word(self, match: re.Match[str]) -> str | None:
        word = nfc(match[0])
        if _is_part_of_word(match, word):
            return None
        neighbours = _find_neighbours(match) if word[0].isupper() else ("", "")
        is_among_capitals = any(self._is_word_in_capitals(other) for other in neighbours)
        if roman := self._read_roman(word, neighbours, is_among_capitals):
            return roman
        if len(word) == 1 and word.lower() in self._forms.words and not _stands_as_letter(match):
            return None
        stem, plural = word, ""
        if len(word) > 2 and word[-1] in self._forms.plurals and word[:-1].isupper():
            stem, plural = word[:-1], self._forms.plurals[word[-1]]
        if not self._speller.is_initialism(stem, is_among_capitals):
            return None
        names = self._speller.spell(stem)
        return names and names + plural

    def _is_word_in_capitals(self, word: str) -> bool:
        return len(word) > 1 and word.isupper() and not self._speller.is_initialism(word, False)

    def _read_roman(
        self, word: str, neighbours: tuple[str, str], is_among_capitals: bool
    ) -> str | None:
        """Return the words for a Roman numeral, or None if the word is likelier to be another."""
        if not (self._numbers and word[0] in _ROMAN_DIGITS):
            return None
        numbers = self._forms.numbers
        numeral = word.rstrip("abcdefghijklmnopqrstuvwxyzèºª")
        ending = word[len(numeral) :]
        value = parse_roman(numeral)
        if value is None or (ending and ending not in numbers.ordinals):
            return None
        if not any(other.lower() in numbers.roman_beside for other in neighbours):
            is_small = set(numeral) <= set("IVX")
            follows_name = neighbours[0].istitle() and numbers.roman_ordinals > 0 and not ending
            is_long = len(numeral) >= (2 if is_small else _SHORTEST_LARGE_ROMAN)
            is_word = is_among_capitals and word.lower() in self._forms.words
            if is_word or not (is_long or (is_small and follows_name)):
                return None
        if ending:
            return self._numbers.spell_out(value, numbers.ordinals[ending])
        return self._numbers.read_roman(value)


def _stands_as_letter(match: re.Match[str]) -> bool:
    """Return whether a capital that is also a word is a letter here, as in `vitamin A`.

    The word has a capital only at the start of a sentence or in a title: `Once Upon A Time`.
    """
    before, after = _find_neighbours(match)
    is_in_title = before[:1].isupper() and after[:1].isupper()
    return bool(before) and not is_in_title


def _is_part_of_word(match: re.Match[str], word: str) -> bool:
    """Return whether these letters are a clitic or an elision, as in `it's` and `l'acqua`."""
    text, start, end = match.string, match.start(), match.end()
    is_before_apostrophe = end < len(text) and text[end] in _APOSTROPHES
    is_after_apostrophe = start > 1 and text[start - 1] in _APOSTROPHES and text[start - 2] != " "
    if len(word) > 1 and word.isupper():
        # l'FBI and BBC's are spelled, but WE'LL and DELL'ARTE are words.
        rest = text[start - 3 : start - 1] if is_after_apostrophe else text[end + 1 : end + 2]
        return (is_after_apostrophe or is_before_apostrophe) and rest.isupper()
    return is_before_apostrophe or is_after_apostrophe


def _find_neighbours(match: re.Match[str]) -> tuple[str, str]:
    """Return the words before and after a match. Each is empty if punctuation comes between."""
    text = match.string
    before = _PREVIOUS_WORD.search(text, max(match.start() - _LONGEST_WORD, 0), match.start())
    after = _NEXT_WORD.match(text, match.end())
    return before[1] if before else "", after[1] if after else ""


def _add_capitalised(abbreviations: dict[str, str]) -> dict[str, str]:
    """Add the forms that an abbreviation has at the start of a sentence, and in a headline."""
    forms = {}
    for written, words in abbreviations.items():
        # A capital with a full stop is someone's initial.
        if len(written.rstrip(".")) > 1:
            forms[written[0].upper() + written[1:]] = words
            if written.endswith("."):
                forms[written.upper()] = words
    return forms | abbreviations


def _longest_first(forms: Iterable[str]) -> list[str]:
    return sorted(forms, key=len, reverse=True)


def _match_any_whole(forms: Iterable[str]) -> str:
    """Return a pattern for any of these forms, where it is no part of a longer word or a date."""
    words: list[str] = []
    signs: list[str] = []
    for form in _longest_first(forms):
        pattern = re.escape(form) + (r"(?![\w/])" if form[-1].isalnum() else "")
        (words if form[0].isalnum() else signs).append(pattern)
    return rf"(?<![\w/.]){any_of(words)}|{any_of(signs)}"


def _match_any_ending(forms: Iterable[str]) -> str:
    """Return a pattern for any of these forms, where no letter follows to make a longer word."""
    return any_of(
        re.escape(form) + (f"(?![{_APOSTROPHES}]?{_LETTER})" if form[-1].isalpha() else "")
        for form in _longest_first(forms)
    )
