"""Prefixes that keep their boundary, whatever the method would make of the letters."""

from __future__ import annotations

import re

from sylli.input.patterns import any_of, character_set
from sylli.vocabulary.schema import Context, Vocabulary

_STACKED = 3


class PrefixFinder:
    def __init__(self, vocabulary: Vocabulary, known: set[str], vowels: set[str]) -> None:
        letter = f"[{character_set(known)}]"

        def ahead(context: Context) -> str:
            return "".join(f"[{character_set(p)}]" if p else f"(?!{letter})" for p in context)

        choices = []
        for rule in vocabulary.prefixes:
            for form in rule.forms:
                others = [
                    ahead(tuple(c.strip("#") for c in word))
                    for word in rule.exceptions
                    if word.startswith(form)
                ]
                guard = f"(?!{any_of(o[len(ahead(tuple(form))) :] for o in others)})" * bool(others)
                follows = f"(?={any_of(map(ahead, rule.before))})" * bool(rule.before)
                choices.append((-len(form), re.escape(form) + guard + follows))
        # What is left of the word must have a vowel.
        prefix = any_of(pattern for _, pattern in sorted(choices, key=lambda choice: choice[0]))
        prefix += f"(?=[{character_set(known - vowels)}]{{0,6}}[{character_set(vowels)}])"
        self._first, self._next = re.compile(f"(?<!{letter}){prefix}"), re.compile(prefix)

    def __call__(self, key: str) -> list[int]:
        """The offsets at which a prefix ends. One may follow another."""
        ends = []
        for first in self._first.finditer(key):
            ends.append(first.end())
            for _ in range(_STACKED - 1):
                if not (found := self._next.match(key, ends[-1])):
                    break
                ends.append(found.end())
        return ends
