"""The pattern that cuts normalised spelling into chunks, each of which ends with its vowels."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import product

from sylli.input.contexts import any_of, character_set, look_behind
from sylli.input.spelling.reader import SpellingReader
from sylli.util.unicode import is_mark, nfc
from sylli.vocabulary.keys import Context
from sylli.vocabulary.schema import Vocabulary

#: Makes each word a chunk, with the spaces before it.
WHOLE_WORDS = re.compile(r"\s+\S*")


def needs_words(vocabulary: Vocabulary) -> bool:
    """Return whether the vocabulary has rules that a cut after a vowel could break."""
    if vocabulary.clitics or vocabulary.read_as:
        return True
    vowels = vocabulary.named("vowel") or set()
    if any(second not in vowels for _, second in vocabulary.compounds):
        return True
    # After a cut, a rule sees the dummy vowel in place of the real one.
    return any(0 < len(rule.after & vowels) < len(vowels) for rule in vocabulary.nuclei)


def compile_chunk_pattern(reader: SpellingReader, dummy_vowel: str) -> re.Pattern[str]:
    """Return a pattern for consonants with the vowels after them.

    It goes on past those vowels where a cut would separate a symbol from its context. A chunk also
    ends between two spaces.
    """
    vowels = character_set(reader.words.vowels)
    vowel, other = f"[{vowels}]", f"[^{vowels}]"
    no_cut = _build_no_cut_pattern(reader, dummy_vowel)
    before_double_space = f"[^{vowels} ]* (?= )"
    return re.compile(
        f"{before_double_space}|{other}*{vowel}+(?:{no_cut}{other}+{vowel}*)*|{other}+"
    )


def _build_no_cut_pattern(reader: SpellingReader, dummy_vowel: str) -> str:
    """Return a pattern for the positions after a vowel that lie inside a symbol or its context."""
    words = reader.words
    letter = f"[{character_set(words.letters)}]"
    next_letters: dict[str, set[str]] = {}
    seeming_word_ends = set()
    for before, following in _list_cuts_after_vowels(reader.vocabulary, words.vowels):
        if dummy_vowel in before[-1] and not any(before[:-1]):
            # The context would match after the dummy, whichever vowel really stands there.
            before = ("".join(words.vowels),)
        behind = look_behind([before], letter)
        if not following:
            # The end of a chunk would pass for the end of a word.
            seeming_word_ends.add(behind)
        elif consonants := set(following) - words.vowels:
            next_letters.setdefault(behind, set()).update(consonants)

    alternatives = []
    if marks := {*words.apostrophes, *filter(is_mark, words.letters)}:
        alternatives.append(f"(?=[{character_set(marks)}])")
    if next_letters:
        pairs = [f"{behind}(?=[{character_set(ahead)}])" for behind, ahead in next_letters.items()]
        # Most positions fail this first test, and so are spared all the others.
        any_next_letter = character_set(char for ahead in next_letters.values() for char in ahead)
        alternatives.append(f"(?=[{any_next_letter}]){any_of(pairs)}")
    return any_of([*alternatives, *sorted(seeming_word_ends)])


def _list_cuts_after_vowels(
    vocabulary: Vocabulary, vowels: set[str]
) -> Iterator[tuple[Context, str]]:
    """Yield what precedes and what follows each such position in each symbol with its context."""
    for sequence in _list_symbols_in_context(vocabulary):
        for index in range(1, len(sequence)):
            if not vowels.isdisjoint(sequence[index - 1]):
                yield sequence[:index], sequence[index]


def _list_symbols_in_context(vocabulary: Vocabulary) -> Iterator[Context]:
    nuclear = vocabulary.hiatus.nuclear if vocabulary.hiatus else {}
    # Where a context names ï, the text may have a plain i that was found to be a nucleus.
    as_written = {read_as: letter for letter, read_as in nuclear.items()}
    for symbol, entries in vocabulary.symbols.items():
        for entry in entries:
            for after, before in product(entry.after or [()], entry.before or [()]):
                yield tuple(
                    allowed + "".join(as_written.get(letter, "") for letter in allowed)
                    for allowed in (*after, *nfc(symbol), *before)
                )
