"""Describes the shipped vocabularies from an index, so that none has to be loaded.

Run `python docs/update.py` to rewrite the index after a vocabulary has changed.
"""

from __future__ import annotations

import json
from functools import cache
from typing import NamedTuple

from sylli.util.files import read_text
from sylli.util.unicode import is_letter, nfd
from sylli.vocabulary import shipped
from sylli.vocabulary.loading import load_vocabulary


class Entry(NamedTuple):
    """One vocabulary's row in the index."""

    name: str
    #: Empty for a vocabulary that serves any language.
    language: str
    #: `spelling`, or the phonetic alphabet.
    kind: str
    method: str
    description: str
    example: str
    #: Every character that occurs in its symbols, in NFD.
    characters: str
    #: Its phones or letters, commonest first, and its commonest words.
    usual: str
    common_words: str
    #: Labels that only this vocabulary's corpora have.
    telltales: str

    @property
    def is_derived(self) -> bool:
        """Whether it is a language's IPA vocabulary in the symbols of X-SAMPA."""
        return self.name.endswith(shipped.X_SAMPA)

    def may_read(self, text: str) -> bool:
        """Return False if the text has a character that this vocabulary certainly cannot read."""
        if self.kind == "spelling":
            # A spelling passes over everything that is not a letter.
            needed = set(filter(is_letter, set(nfd(text.lower()))))
        else:
            needed = set(nfd("".join(text.split())))
        return needed <= set(self.characters)


def _describe_vocabulary(name: str) -> Entry:
    """Load a vocabulary and return its row for the index."""
    vocabulary = load_vocabulary(name)
    characters = "".join([*vocabulary.symbols, *vocabulary.lookalikes])
    if vocabulary.ignore_case:
        characters += characters.swapcase()
    return Entry(
        name=name,
        language=vocabulary.language,
        kind="spelling" if vocabulary.spelling else vocabulary.alphabet or name,
        method="model" if vocabulary.model else vocabulary.method or "sonority",
        description=vocabulary.description,
        example=vocabulary.example,
        characters="".join(sorted(set(characters))),
        usual=" ".join(vocabulary.usual),
        common_words=" ".join(vocabulary.common_words),
        telltales=" ".join(vocabulary.telltales),
    )


@cache
def read_index() -> tuple[Entry, ...]:
    """Return the entries of the index file."""
    return tuple(Entry(*row) for row in json.loads(read_text(shipped.INDEX)))


@cache
def catalogue() -> dict[str, Entry]:
    """Return every shipped vocabulary's entry, loading only those that the index lacks."""
    index = {entry.name: entry for entry in read_index()}
    return {
        name: index.get(name) or _describe_vocabulary(name) for name in shipped.names("vocabulary")
    }


def format_index() -> str:
    """Return what the index file should contain, with one vocabulary on each line."""
    rows = (
        json.dumps(_describe_vocabulary(name), ensure_ascii=False)
        for name in shipped.names("vocabulary")
    )
    return "[\n" + ",\n".join(rows) + "\n]\n"
