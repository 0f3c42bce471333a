"""The regular expressions that cut a transcription into symbols, longest first, in linear time."""

from __future__ import annotations

import re
from collections.abc import Iterable

import regex

from sylli.input.contexts import Environment, any_of, character_set
from sylli.util.unicode import LETTER, MARK, nfc, nfd
from sylli.vocabulary.schema import Vocabulary
from sylli.vocabulary.spelling_rules import HiatusRule
from sylli.vocabulary.symbols import SUFFIXES, SymbolEntry

_OBSTRUENTS = ("stop", "affricate", "fricative", "sibilant")
_SIGN_ROLES = ("pauses", "ignore", "boundaries", "stress")
#: The roles of symbols that can begin a match. The others are marks on one of these.
_BASE_ROLES = ("segments", *_SIGN_ROLES)
_MAX_PREFIXES = 4


def unicode_forms(symbols: Iterable[str]) -> list[str]:
    """Return each symbol both decomposed and composed, with the longest first."""
    forms = {form for symbol in symbols for form in (symbol, nfc(symbol))}
    return sorted(forms, key=lambda form: (-len(form), form))


def find_enclosures(vocabulary: Vocabulary) -> dict[tuple[str, str], str]:
    """Return the symbols such as `<...>`, which stand for any text, by their two brackets."""
    return {
        (symbol[0], symbol[-1]): symbol for symbol in vocabulary.symbols if symbol[1:-1] == "..."
    }


def build_enclosure_patterns(vocabulary: Vocabulary) -> list[str]:
    """Return a pattern for each kind of bracketed text."""
    return [
        rf"{re.escape(opener)}[^{character_set(opener + closer)}\n]*{re.escape(closer)}"
        for opener, closer in find_enclosures(vocabulary)
    ]


def in_context(pattern: str, entry: SymbolEntry | HiatusRule) -> str:
    """Restrict a symbol's pattern to the places where one of its entries applies."""
    return Environment(entry.after, entry.before, LETTER).around(pattern)


def compile_symbol_pattern(vocabulary: Vocabulary) -> regex.Pattern[str]:
    """Return a pattern for one space, or for the longest symbol with its marks."""
    alternatives = [r"\s", *build_enclosure_patterns(vocabulary)]
    if silences := unicode_forms(vocabulary.with_role("silences")):
        alternatives.append(rf"(?<!\S){any_of(map(re.escape, silences))}(?!\S)")
    # A tone or a mark after a sign, as in /²hɛ/, begins the word and is no part of that sign.
    openers = [*_build_marks(vocabulary, "tones"), *map(re.escape, vocabulary.opening_marks)]
    if openers:
        alternatives.append(f"{_build_sign(vocabulary)}(?={any_of(openers)})")
    alternatives.append(_build_marked_symbol(vocabulary))
    return _compile(alternatives, vocabulary)


def compile_separated_pattern(vocabulary: Vocabulary) -> regex.Pattern[str]:
    """Return a pattern for one space or one symbol, where spaces separate the symbols."""
    # Punctuation needs no spaces around it, unless a longer symbol has that character.
    listed = vocabulary.with_role("pauses", "boundaries", "ignore")
    punctuation = {".", "|", *(sign for sign in listed if len(sign) == 1 and not sign.isalnum())}
    enclosures = find_enclosures(vocabulary).values()
    longer = "".join(key for key in vocabulary.symbols if len(key) > 1 and key not in enclosures)
    signs = punctuation.difference(longer)
    symbol = rf"[^\s{character_set(signs)}]+"
    return _compile([r"\s", *build_enclosure_patterns(vocabulary), symbol, r"\S"], vocabulary)


def compile_component_pattern(symbols: Iterable[str]) -> re.Pattern[str]:
    """Return a pattern for the base symbols and the marks inside one marked symbol."""
    long = sorted((symbol for symbol in symbols if len(symbol) > 1), key=len, reverse=True)
    return re.compile(any_of([*map(re.escape, long), "."]))


def _compile(alternatives: list[str], vocabulary: Vocabulary) -> regex.Pattern[str]:
    flags = regex.IGNORECASE if vocabulary.ignore_case else 0
    return regex.compile("|".join(alternatives), flags)


def _build_marked_symbol(vocabulary: Vocabulary) -> str:
    """Match any prefixes, then a base with its suffixes, then any further bases tied to it."""
    prefixes, suffixes = _build_affixes(vocabulary)
    ties = vocabulary.with_role("ties")
    # A diacritic that the vocabulary lacks stays with its base, so that the error shows both.
    other_mark = f"(?![{character_set(''.join(ties))}]){MARK}" if ties else MARK
    suffix = _allow_bracket_before(any_of(suffixes), vocabulary)
    pattern = _build_base(vocabulary) + any_of([suffix, other_mark]) + "*"
    if ties:
        pattern += f"(?:{any_of(_build_marks(vocabulary, 'ties'))}{pattern})*"
    if prefixes:
        prefix = f"{any_of(prefixes)}(?!{_build_sign(vocabulary)})"
        pattern = f"(?:{prefix}){{0,{_MAX_PREFIXES}}}{pattern}"
    return pattern


def _build_sign(vocabulary: Vocabulary) -> str:
    """Match a single character that is neither a segment nor a mark, such as a boundary."""
    signs = [sign for sign in vocabulary.with_role(*_SIGN_ROLES) if len(sign) == 1]
    return any_of(_give_way_to_longer(signs, vocabulary))


def _build_base(vocabulary: Vocabulary) -> str:
    """Match the longest symbol that is no mark, or else any one character."""
    enclosures = find_enclosures(vocabulary).values()
    patterns = []
    # A tone may open a word, and a downstep may end one.
    for form in unicode_forms(vocabulary.with_role(*_BASE_ROLES, "tones", "prefixes")):
        if len(form) == 1 or form in enclosures:
            continue
        entries = vocabulary.symbols[nfd(form)]
        if entries[-1].after or entries[-1].before:
            # Every entry has a context, so elsewhere these characters are shorter symbols.
            patterns.append(any_of(in_context(re.escape(form), entry) for entry in entries))
        else:
            patterns.append(re.escape(form))
    return any_of([*patterns, r"\S"])


def _build_affixes(vocabulary: Vocabulary) -> tuple[list[str], list[str]]:
    """Return the patterns for the marks that go before a base, and for those that go after."""
    # After a segment, an opening mark has been taken as its suffix already.
    prefixes = [*_build_marks(vocabulary, "prefixes"), *map(re.escape, vocabulary.opening_marks)]
    suffixes = _build_marks(vocabulary, *(role for role in SUFFIXES if role != "prenasals"))
    if nasals := _build_marks(vocabulary, "prenasals"):
        # Before an obstruent a raised nasal is that sound's beginning. Elsewhere it is a release.
        obstruent = any_of(
            re.escape(symbol[0])
            for symbol, entries in vocabulary.symbols.items()
            if entries[-1].phones
            and vocabulary.phones[entries[-1].phones[0]].natural_class in _OBSTRUENTS
        )
        prefixes.append(f"{any_of(nasals)}(?={obstruent})")
        suffixes.append(f"{any_of(nasals)}(?!{obstruent})")
    return prefixes, suffixes


def _allow_bracket_before(suffix: str, vocabulary: Vocabulary) -> str:
    """Let a bracket before a mark, as in t(ʰ), belong to the segment before it."""
    for symbol in vocabulary.with_role("prefixes"):
        if vocabulary.symbols[symbol][0].mark == "(":
            return f"{re.escape(symbol)}?{suffix}"
    return suffix


def list_marks(vocabulary: Vocabulary, *roles: str) -> list[str]:
    """Return the marks with these roles that running text may have, with the longest first."""
    marks = unicode_forms(vocabulary.with_role(*roles))
    if not vocabulary.pauses_first:
        return marks
    # A mark such as _v could also be a pause and the start of the next word.
    pauses = vocabulary.with_role("pauses")
    starts = {symbol[0] for symbol in vocabulary.with_role(*_BASE_ROLES)}
    return [
        mark
        for mark in marks
        if not (mark[0] in pauses and (mark[1:2].isalpha() or mark[1:2] in starts))
    ]


def _build_marks(vocabulary: Vocabulary, *roles: str) -> list[str]:
    """Return patterns for the marks with these roles."""
    return _give_way_to_longer(list_marks(vocabulary, *roles), vocabulary)


def _give_way_to_longer(marks: list[str], vocabulary: Vocabulary) -> list[str]:
    """Return patterns that match each mark, unless it is the start of a longer symbol."""
    others = [symbol for symbol in vocabulary.symbols if len(symbol) > 1 and symbol not in marks]
    patterns = []
    single_characters = []
    for mark in marks:
        endings = [re.escape(other[len(mark) :]) for other in others if other.startswith(mark)]
        if endings:
            patterns.append(f"{re.escape(mark)}(?!{any_of(endings)})")
        elif len(mark) > 1:
            patterns.append(re.escape(mark))
        else:
            single_characters.append(mark)
    if single_characters:
        patterns.append(f"[{character_set(single_characters)}]")
    return patterns
