"""Keeps a symbol that depends on its neighbours, such as the ʊ of aʊto, in one chunk with them.

No cut falls inside a context that fits, and the dummy vowel is in no context. So a context fits
in a chunk exactly where it fits in the whole text.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import product

from sylli.input.contexts import any_of, character_set
from sylli.input.patterns import unicode_forms
from sylli.vocabulary.keys import Context
from sylli.vocabulary.schema import Vocabulary


def _list_contexts(vocabulary: Vocabulary) -> Iterator[tuple[Context, str, Context]]:
    """Yield each way in which a symbol may stand between its neighbours."""
    for symbol, entries in vocabulary.symbols.items():
        for entry in entries:
            if entry.after or entry.before:
                forms = unicode_forms([symbol])
                yield from product(entry.after or [()], forms, entry.before or [()])


def find_context_characters(vocabulary: Vocabulary) -> set[str]:
    """Return every character that a symbol's reading may depend on."""
    contexts = _list_contexts(vocabulary)
    return set("".join("".join((*after, form, *before)) for after, form, before in contexts))


def can_keep_contexts_whole(vocabulary: Vocabulary) -> bool:
    """Return whether each context names exact characters, and no edge, as a chunk's end is one."""
    contexts = [after + before for after, _, before in _list_contexts(vocabulary)]
    if contexts and (vocabulary.ignore_case or vocabulary.separated):
        return False
    return not any("" in context for context in contexts)


def build_context_pattern(vocabulary: Vocabulary) -> str:
    """Return a pattern that finds a symbol in one of its contexts, or "" if there is none."""
    patterns = [
        # With the symbol first, the search skips quickly to it.
        f"{re.escape(form)}(?<={_spell(vocabulary, (*after, *form))}){_spell(vocabulary, before)}"
        for after, form, before in _list_contexts(vocabulary)
    ]
    return "|".join(patterns)


def build_inside_pattern(vocabulary: Vocabulary, chunk_ends: set[str]) -> str:
    """Return a pattern for a position inside a context, after a character that can end a chunk."""
    patterns = []
    for after, form, before in _list_contexts(vocabulary):
        whole = (*after, *form, *before)
        for cut in range(1, len(whole)):
            if chunk_ends.intersection(whole[cut - 1]):
                left, right = _spell(vocabulary, whole[:cut]), _spell(vocabulary, whole[cut:])
                patterns.append(f"(?={right})(?<={left})")
    return any_of(patterns)


def _spell(vocabulary: Vocabulary, context: Context) -> str:
    """Return a pattern for a context, in which a look-alike counts as the character it means."""
    pattern = ""
    for allowed in context:
        typed = [typed for typed, meant in vocabulary.lookalikes.items() if meant in allowed]
        pattern += f"[{character_set([*allowed, *typed])}]"
    return pattern
