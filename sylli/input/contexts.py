"""The one matcher for the `after` and `before` of a vocabulary's rules on letters and symbols.

A context is a tuple with the allowed characters for each position, and "" for the edge of a word.
What counts as an edge differs between readers, so each passes `letter`: a pattern for one
character that is inside a word.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import cached_property

from sylli.vocabulary.keys import Context

#: With this as `letter`, the only edges are the two ends of the text.
ANY_CHARACTER = r"[\s\S]"


def any_of(patterns: Iterable[str]) -> str:
    """Return a pattern that matches the first of these that fits, and nothing if there is none."""
    return f"(?:{'|'.join(patterns) or '(?!)'})"


def character_set(characters: Iterable[str]) -> str:
    """Return what goes between the brackets of a pattern for any of these characters."""
    return "".join(map(re.escape, sorted(set(characters))))


def _spell_out(context: Context, edge: str) -> str:
    return "".join(f"[{character_set(allowed)}]" if allowed else edge for allowed in context)


def look_behind(contexts: Iterable[Context], letter: str) -> str:
    """Return a pattern for a position that one of these contexts precedes."""
    return any_of(f"(?<={_spell_out(context, f'(?<!{letter})')})" for context in contexts)


def look_ahead(contexts: Iterable[Context], letter: str) -> str:
    """Return a pattern for a position that one of these contexts follows."""
    return any_of(f"(?={_spell_out(context, f'(?!{letter})')})" for context in contexts)


class Environment:
    """The neighbours that a rule asks for. A side with no contexts allows any."""

    def __init__(
        self,
        after: tuple[Context, ...] = (),
        before: tuple[Context, ...] = (),
        letter: str = ANY_CHARACTER,
    ) -> None:
        self._behind = look_behind(after, letter) if after else ""
        self._ahead = look_ahead(before, letter) if before else ""

    def around(self, pattern: str) -> str:
        """Return a pattern that matches as `pattern` does, but only in this environment."""
        return self._behind + pattern + self._ahead

    def surrounds(self, text: str, start: int, end: int) -> bool:
        """Return whether `text[start:end]` stands in this environment."""
        if self._behind and not self._compiled_behind.match(text, start):
            return False
        return not self._ahead or bool(self._compiled_ahead.match(text, end))

    @cached_property
    def _compiled_behind(self) -> re.Pattern[str]:
        return re.compile(self._behind)

    @cached_property
    def _compiled_ahead(self) -> re.Pattern[str]:
        return re.compile(self._ahead)
