"""The regular expressions that cut a text into symbols, longest first and in linear time."""

from __future__ import annotations

import re
from collections.abc import Iterable

import regex

from sylli.util.unicode import LETTER, MARK, nfc, nfd
from sylli.vocabulary.schema import SUFFIXES, Context, SymbolEntry, Vocabulary

_NEVER = "(?!)"
_OBSTRUENTS = ("stop", "affricate", "fricative", "sibilant")


def unicode_forms(symbols: Iterable[str]) -> list[str]:
    """Each symbol as NFD and as NFC, longest first."""
    both = {form for symbol in symbols for form in (symbol, nfc(symbol))}
    return sorted(both, key=lambda form: (-len(form), form))


def any_of(patterns: Iterable[str]) -> str:
    return f"(?:{'|'.join(patterns) or _NEVER})"


def character_set(chars: Iterable[str]) -> str:
    """The inside of a character class."""
    return "".join(map(re.escape, sorted(set(chars))))


def enclosures(vocabulary: Vocabulary) -> dict[tuple[str, str], str]:
    """Symbols such as `<...>`, which stand for any text between two characters."""
    return {
        (symbol[0], symbol[-1]): symbol
        for symbol in vocabulary.symbols
        if len(symbol) == 5 and symbol[1:4] == "..."
    }


def enclosed(vocabulary: Vocabulary) -> list[str]:
    return [
        rf"{re.escape(a)}[^{character_set(a + b)}\n]*{re.escape(b)}"
        for a, b in enclosures(vocabulary)
    ]


def _places(context: Context) -> str:
    return "".join(f"[{character_set(place)}]" for place in context if place)


def in_context(symbol: str, reading: SymbolEntry) -> str:
    """A pattern for a symbol where it has this reading."""
    after = [
        f"(?<={'' if context[0] else f'(?<!{LETTER})'}{_places(context)})"
        for context in reading.after
    ]
    before = [
        f"(?={_places(context)}{'' if context[-1] else f'(?!{LETTER})'})"
        for context in reading.before
    ]
    return (any_of(after) if after else "") + symbol + (any_of(before) if before else "")


def _whole(vocabulary: Vocabulary, form: str) -> str:
    """A long symbol. If each reading has a context, it is shorter symbols elsewhere."""
    readings = vocabulary.symbols[nfd(form)]
    if not (readings[-1].after or readings[-1].before):
        return re.escape(form)
    return any_of(in_context(re.escape(form), reading) for reading in readings)


def _affixes(vocabulary: Vocabulary, *roles: str) -> list[str]:
    """Marks, each giving way to a longer symbol that begins with it."""
    own = unicode_forms(vocabulary.with_role(*roles))
    others = [symbol for symbol in vocabulary.symbols if len(symbol) > 1 and symbol not in own]
    patterns, single = [], ""
    for form in own:
        longer = [re.escape(other[len(form) :]) for other in others if other.startswith(form)]
        if longer or len(form) > 1:
            patterns.append(re.escape(form) + (f"(?!{any_of(longer)})" if longer else ""))
        else:
            single += form
    return patterns + [f"[{character_set(single)}]"] * bool(single)


def token_pattern(vocabulary: Vocabulary, separated: bool) -> regex.Pattern[str]:
    """Matches one blank, or one symbol with the marks that belong to it."""
    flags = regex.IGNORECASE if vocabulary.options.get("ignore_case") else 0
    whole = [r"\s", *enclosed(vocabulary)]
    if separated:
        signs = character_set(
            sign for sign in ".|" if not any(sign in s and s != sign for s in vocabulary.symbols)
        )
        return regex.compile("|".join([*whole, rf"[^\s{signs}]+", r"\S"]), flags)
    if silences := unicode_forms(vocabulary.with_role("silences")):
        whole.append(rf"(?<!\S){any_of(map(re.escape, silences))}(?!\S)")
    heads = vocabulary.with_role("segments", "pauses", "ignore", "boundaries", "stress")
    pairs = enclosures(vocabulary).values()
    long = [form for form in unicode_forms(heads) if len(form) > 1 and form not in pairs]
    head = any_of([*(_whole(vocabulary, form) for form in long), r"\S"])
    suffixes = _affixes(vocabulary, *(role for role in SUFFIXES if role != "prenasals"))
    prefixes = _affixes(vocabulary, "prefixes")
    if nasals := _affixes(vocabulary, "prenasals"):
        # Before an obstruent it is that sound's beginning, and elsewhere a release.
        obstruent = any_of(
            re.escape(symbol[0])
            for symbol, (*_, reading) in vocabulary.symbols.items()
            if reading.phones and vocabulary.phones[reading.phones[0]].natural_class in _OBSTRUENTS
        )
        prefixes.append(f"{any_of(nasals)}(?={obstruent})")
        suffixes.append(f"{any_of(nasals)}(?!{obstruent})")
    suffix = any_of(suffixes)
    if openers := [
        s for s in vocabulary.with_role("prefixes") if vocabulary.symbols[s][0].mark == "("
    ]:
        # A bracket before a mark, as in t(ʰ), belongs to the segment before it.
        suffix = f"{re.escape(openers[0])}?{suffix}"
    ties = vocabulary.with_role("ties")
    stray = (f"(?![{character_set(''.join(ties))}])" if ties else "") + MARK
    token = head + any_of([suffix, stray]) + "*"
    if ties:
        token += f"(?:{any_of(_affixes(vocabulary, 'ties'))}{token})*"
    if prefixes:
        token = any_of(prefixes) + "{0,4}" + token
    return regex.compile("|".join([*whole, token]), flags)


def part_pattern(symbols: Iterable[str]) -> re.Pattern[str]:
    """Matches the symbols inside one token."""
    long = sorted((symbol for symbol in symbols if len(symbol) > 1), key=len, reverse=True)
    return re.compile(any_of([*map(re.escape, long), "."]))
