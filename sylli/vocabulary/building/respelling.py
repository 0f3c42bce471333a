"""Rewrites the symbols of an IPA vocabulary in X-SAMPA, for the key `written_in`.

The rules name phones and not symbols, so they stay as they are.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import product
from typing import Any

from sylli.phonology import TIE
from sylli.util.unicode import nfd
from sylli.vocabulary.building.inventory import Inventory
from sylli.vocabulary.keys import Context
from sylli.vocabulary.schema import Vocabulary
from sylli.vocabulary.sounds import NAMED_MARKS
from sylli.vocabulary.symbols import SUFFIXES, SymbolEntry

#: Every language has X-SAMPA's own symbols for these.
_SIGN_ROLES = ("stress", "pauses", "silences", "ignore", "boundaries")
_STRESS_MARKS = {1: "ˈ", 2: "ˌ"}


class _Table:
    """Each character of IPA with its symbols in X-SAMPA, the usual one first."""

    def __init__(self, x_sampa: Vocabulary, ipa: Vocabulary) -> None:
        self.symbols: dict[str, list[str]] = {}
        for symbol, (entry, *_) in x_sampa.symbols.items():
            if character := _name_in_ipa(entry):
                self.symbols.setdefault(character, []).append(symbol)
        # A vocabulary may have only the look-alike of a letter, such as the keyboard's g.
        for letter in ipa.symbols.keys() - self.symbols.keys():
            if (phone := ipa.phone_of(letter)) in self.symbols:
                self.symbols[letter] = self.symbols[phone]
        longest_first = sorted(self.symbols, key=len, reverse=True)
        self._cut = re.compile("|".join([*map(re.escape, longest_first), "."])).findall

    def respell(self, text: str) -> str:
        """Return a text in X-SAMPA, or "" if one of its characters has no symbol there."""
        characters = self._cut(nfd(text))
        if not all(character in self.symbols or character == " " for character in characters):
            return ""
        return "".join([self.symbols.get(character, [" "])[0] for character in characters])

    def respell_contexts(self, contexts: tuple[Context, ...]) -> tuple[Context, ...]:
        """Return contexts for the same sounds. A symbol of two characters takes two positions."""
        return tuple(
            tuple(position for choice in choices for position in choice)
            for context in contexts
            for choices in product(*map(self._list_choices, context))
        )

    def _list_choices(self, allowed: str) -> list[tuple[str, ...]]:
        if not allowed:
            return [("",)]
        symbols = {symbol for character in allowed for symbol in self.symbols.get(character, ())}
        single = "".join(sorted(symbol for symbol in symbols if len(symbol) == 1))
        longer = [tuple(symbol) for symbol in sorted(symbols) if len(symbol) > 1]
        return [(single,), *longer] if single else longer


def _name_in_ipa(entry: SymbolEntry) -> str:
    if entry.role == "segments":
        return entry.phones[0]
    if entry.role == "stress":
        return _STRESS_MARKS[entry.stress]
    if entry.role == "ties":
        return TIE
    return NAMED_MARKS.get(entry.mark, entry.mark) if entry.role in (*SUFFIXES, "prefixes") else ""


def respell_in_x_sampa(inventory: Inventory, values: dict[str, Any]) -> dict[str, Any]:
    """Replace the inventory's symbols, and return the values of the keys that name symbols."""
    # The module that loads vocabularies imports the builder, and so this one.
    from sylli.vocabulary.loading import load_vocabulary

    x_sampa = load_vocabulary("x-sampa")
    table = _Table(x_sampa, load_vocabulary("ipa"))
    old = inventory.symbols
    inventory.symbols = {
        symbol: x_sampa.symbols[symbol] for symbol in x_sampa.with_role(*_SIGN_ROLES)
    }
    for symbol, written in _pair_symbols(old, table):
        entries = tuple(_respell_entries(old[symbol], table))
        if old[symbol][0].role == "prenasals":
            # In X-SAMPA a raised nasal is always a release.
            entries = x_sampa.symbols.get(written, ())
        if entries and old[symbol][0].role not in _SIGN_ROLES:
            inventory.symbols.setdefault(written, entries)
    changed: dict[str, Any] = {
        name: tuple(filter(None, map(table.respell, values.get(name, ()))))
        for name in ("opening_marks", "hiatus_tokens")
    }
    return {
        **values,
        **changed,
        "alphabet": x_sampa.alphabet,
        "lookalikes": x_sampa.lookalikes,
        "example": table.respell(values.get("example", "")),
    }


def _pair_symbols(
    old: dict[str, tuple[SymbolEntry, ...]], table: _Table
) -> Iterator[tuple[str, str]]:
    """Yield each symbol with its new spellings. Where two get the same one, the first counts."""
    # A letter that is only read as another, as ISLEX's ɵ is for θ, must not be the one to write.
    known = [character for character in table.symbols if character in old]
    for character in sorted(known, key=lambda name: old[name][-1].phones not in ((), (name,))):
        yield from ((character, written) for written in table.symbols[character])
    # X-SAMPA is usually written without ties, and `--to` writes the first symbol of a phone.
    can_tie = TIE in old
    for symbol in sorted(old, key=lambda symbol: TIE in symbol):
        if (written := table.respell(symbol)) and not (can_tie and TIE in symbol):
            yield symbol, written


def _respell_entries(entries: tuple[SymbolEntry, ...], table: _Table) -> Iterator[SymbolEntry]:
    for entry in entries:
        after, before = table.respell_contexts(entry.after), table.respell_contexts(entry.before)
        # With none of its contexts left, an entry would apply everywhere.
        if bool(after) == bool(entry.after) and bool(before) == bool(entry.before):
            form = table.respell(entry.form) if entry.form else ""
            yield entry._replace(after=after, before=before, form=form or None)
