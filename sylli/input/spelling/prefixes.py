"""Prefixes that keep their boundary, whatever the method would make of the letters."""

from __future__ import annotations

import re

from sylli.input.patterns import characters, either
from sylli.vocabulary.schema import Context, Vocabulary

_STACKED = 3


class PrefixFinder:
    def __init__(self, vocabulary: Vocabulary, known: set[str], vowels: set[str]) -> None:
        letter = f"[{characters(known)}]"

        def ahead(context: Context) -> str:
            return "".join(f"[{characters(p)}]" if p else f"(?!{letter})" for p in context)

        choices = []
        for rule in vocabulary.prefixes:
            for form in rule.forms:
                others = [
                    ahead(tuple(c.strip("#") for c in word))
                    for word in rule.exceptions
                    if word.startswith(form)
                ]
                guard = f"(?!{either(o[len(ahead(tuple(form))) :] for o in others)})" * bool(others)
                follows = f"(?={either(map(ahead, rule.before))})" * bool(rule.before)
                choices.append((-len(form), re.escape(form) + guard + follows))
        # What is left of the word must have a vowel.
        prefix = either(pattern for _, pattern in sorted(choices, key=lambda choice: choice[0]))
        prefix += f"(?=[{characters(known - vowels)}]{{0,6}}[{characters(vowels)}])"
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
