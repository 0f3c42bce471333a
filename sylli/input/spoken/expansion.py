"""Finds the numbers, abbreviations and initialisms of a text, and the words that they stand for."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from sylli.input.contexts import any_of
from sylli.input.spelling.word_reader import WordReader
from sylli.input.spelling.words import MARKUP
from sylli.input.spoken.initialisms import Speller
from sylli.input.spoken.number_rules import NumberRules
from sylli.input.spoken.numbers import (
    NumberReader,
    UnsayableNumberError,
    parse_roman,
)
from sylli.input.spoken.patterns import (
    APOSTROPHES,
    LETTER,
    LONGEST_WORD,
    SPACE,
    match_any_ending,
    match_any_whole,
)
from sylli.input.spoken.quantities import QuantityReader
from sylli.input.spoken.stretching import Shortener
from sylli.util.memo import Memo
from sylli.util.unicode import nfc
from sylli.vocabulary.signs import SIGNS
from sylli.vocabulary.spoken_forms import SpokenForms

_PREVIOUS_WORD = re.compile(rf"({LETTER}+)[{APOSTROPHES},]? ?$")
_NEXT_WORD = re.compile(rf"[{APOSTROPHES},]? ?({LETTER}+)")
_ROMAN_DIGITS = "IVXLCDM"
#: A Roman numeral with other letters than I, V and X must be this long, or it may be CD or XL.
_SHORTEST_LARGE_ROMAN = 4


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
        self._numbers = self._rules = self._quantities = None
        if forms.numbers.locale:
            self._numbers = NumberReader(forms.numbers)
            self._rules = NumberRules(forms.numbers.beside, self._numbers)
            self._quantities = QuantityReader(forms, self._numbers, self._rules)
        self._shortener = Shortener(word_reader)
        self._vowels = word_reader.words.vowels
        self._abbreviations = _add_capitalised({**forms.titles, **forms.abbreviations})
        # A sign that has lost its number, as in `prices in €`, is read in the plural.
        signs = {**forms.numbers.units, **forms.numbers.currencies}
        self._lone_signs = {sign: names[-1] for sign, names in signs.items() if sign[0] in SIGNS}
        self._titles = _add_capitalised(dict(forms.titles))
        self._before_number = _add_capitalised(dict(forms.before_number))
        self._pattern = re.compile(f"(?! ){any_of(self._list_patterns())}")
        self._is_ordinary = Memo(self._check_ordinary)

    def _list_patterns(self) -> Iterator[str]:
        """Yield a pattern for each kind of thing, in the order in which they are tried."""
        yield rf"(?P<markup>{MARKUP}|&#\w+;)"
        if self._before_number:
            yield rf"(?P<label>(?:{match_any_whole(self._before_number)})(?={SPACE}?\d))"
        yield f"(?P<abbreviation>{match_any_whole(self._abbreviations)})"
        if self._forms.unsaid_endings:
            endings = match_any_ending(self._forms.unsaid_endings)
            yield rf"(?P<unsaid>(?<={LETTER}{LETTER}){endings}+)"
        if self._quantities:
            yield from self._quantities.list_patterns()
        yield f"(?P<sign>{match_any_ending(self._lone_signs)})"
        yield rf"(?P<initials>(?:{LETTER}\.){{2,}}(?!{LETTER}))"
        # The full stop of a name's initial is no pause. I, V and X are more often numerals.
        yield rf"(?P<initial>(?<![\w{APOSTROPHES}°-])[A-HJ-UWYZ]\.(?= [A-Z]))"
        yield rf"(?P<word>{LETTER}+)"

    def expand(self, text: str) -> Iterator[Expansion]:
        """Yield the expansions of a text, in order."""
        for match in self._pattern.finditer(text):
            if match.lastgroup == "word" and self._is_ordinary[match[0]]:
                continue
            try:
                words = self._read_match(match)
            except UnsayableNumberError:
                continue
            if words is not None:
                yield Expansion(match.start(), self._find_end(match), words)

    def _check_ordinary(self, word: str) -> bool:
        """Return whether a word is read as it is written, whatever stands beside it."""
        has_capitals = word[:2].isupper() or word[0] in _ROMAN_DIGITS
        is_stretched = self._shortener.shorten(word) != word
        return not (has_capitals or is_stretched or self._speller.is_initialism(nfc(word), False))

    def _read_match(self, match: re.Match[str]) -> str | None:
        kind = match.lastgroup
        if kind == "word":
            return self._read_word(match)
        if kind == "unsaid":
            return ""
        if kind == "sign":
            return self._lone_signs[match[0]]
        if kind == "label":
            return self._before_number[match[0]]
        if kind == "abbreviation":
            return (self._titles if self._is_title(match) else self._abbreviations)[match[0]]
        if kind in ("initials", "initial"):
            return self._speller.spell(match[0].replace(".", ""))
        if kind == "markup" or not self._quantities:
            return None
        return self._quantities.read(match)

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

    def _read_word(self, match: re.Match[str]) -> str | None:
        word = nfc(match[0])
        if (shortened := self._shortener.shorten(word)) != word and not word.isupper():
            return shortened
        if _is_beside_ampersand(match, word):
            return self._speller.spell(word)
        if _is_part_of_word(match, word) and not self._has_ending_after_apostrophe(match, word):
            return None
        neighbours = _find_neighbours(match) if word[0].isupper() else ("", "")
        is_among_capitals = any(self._is_word_in_capitals(other) for other in neighbours)
        if roman := self._read_regnal_number(match, neighbours):
            return roman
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

    def _has_ending_after_apostrophe(self, match: re.Match[str], word: str) -> bool:
        """Return whether these letters are like the `tv` of `tv's`. An elision needs a vowel."""
        following = match.string[match.end() : match.end() + 2]
        apostrophe, letter = following[:1], following[1:]
        if len(word) < 2 or not letter.islower() or apostrophe not in APOSTROPHES:
            return False
        # No elided word has as many consonants as the `sms` of `sms'en`.
        has_only_consonants = len(word) > 2 and self._vowels.isdisjoint(word.lower())
        return has_only_consonants or (letter not in self._vowels and letter != "h")

    def _read_regnal_number(self, match: re.Match[str], neighbours: tuple[str, str]) -> str | None:
        """Return the words for a Roman numeral after a name, if a rule under `beside` fits."""
        value = parse_roman(match[0])
        name, following = neighbours
        if not (self._rules and value and name[:1].isupper()):
            return None
        # In "I told Charles I would" it is a word.
        if match[0].lower() in self._forms.words and following.islower():
            return None
        return self._rules.read(value, name, match.string, match.end(), is_roman=True)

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


def _is_beside_ampersand(match: re.Match[str], word: str) -> bool:
    """Return whether these are the capitals of a name such as `AT&T`."""
    text = match.string
    neighbours = (
        text[max(match.start() - 1, 0) : match.start()] + text[match.end() : match.end() + 1]
    )
    return "&" in neighbours and len(word) <= 2 and word.isupper()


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
    is_before_apostrophe = end < len(text) and text[end] in APOSTROPHES
    is_after_apostrophe = start > 1 and text[start - 1] in APOSTROPHES and text[start - 2] != " "
    if len(word) > 1 and word.isupper():
        # l'FBI and BBC's are spelled, but WE'LL and DELL'ARTE are words.
        rest = text[start - 3 : start - 1] if is_after_apostrophe else text[end + 1 : end + 2]
        return (is_after_apostrophe or is_before_apostrophe) and rest.isupper()
    return is_before_apostrophe or is_after_apostrophe


def _find_neighbours(match: re.Match[str]) -> tuple[str, str]:
    """Return the words before and after a match. Each is empty if punctuation comes between."""
    text = match.string
    before = _PREVIOUS_WORD.search(text, max(match.start() - LONGEST_WORD, 0), match.start())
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
