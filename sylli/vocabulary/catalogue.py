"""What each shipped vocabulary is for and which characters it reads, with none of them loaded.

`python -m sylli.vocabulary.catalogue` writes the index again after a vocabulary has changed.
"""

from __future__ import annotations

import json
from functools import cache
from typing import NamedTuple

from sylli.util.files import write_file
from sylli.util.unicode import is_letter, nfd
from sylli.vocabulary import shipped
from sylli.vocabulary.loading import load_vocabulary


class Entry(NamedTuple):
    name: str
    #: Empty for a vocabulary that serves any language.
    language: str
    #: `spelling`, or the phonetic alphabet.
    kind: str
    method: str
    description: str
    example: str
    #: All that its symbols are made of, decomposed.
    characters: str
    #: Its phones or letters, commonest first, and its commonest words.
    usual: str
    common_words: str
    #: Labels that only this vocabulary's corpora have.
    telltales: str

    def may_read(self, text: str) -> bool:
        """False if it surely cannot. Spelling passes over all but letters."""
        if self.kind == "spelling":
            return set(self.characters).issuperset(
                c for c in set(nfd(text.lower())) if is_letter(c)
            )
        return set(self.characters).issuperset(set(nfd("".join(text.split()))))


def entry_of(name: str) -> Entry:
    vocabulary = load_vocabulary(name)
    options, symbols = vocabulary.options, "".join([*vocabulary.symbols, *vocabulary.lookalikes])
    return Entry(
        name,
        options.get("language", ""),
        "spelling" if vocabulary.spelling else options.get("alphabet", name),
        "model" if options.get("model") else options.get("method", "sonority"),
        vocabulary.description,
        options.get("example", ""),
        "".join(sorted({*symbols, *(symbols.swapcase() if options.get("ignore_case") else "")})),
        *(" ".join(vocabulary.lists.get(k, ())) for k in ("usual", "common_words", "telltales")),
    )


@cache
def catalogue() -> dict[str, Entry]:
    """A file that was put beside the others since the index was written is loaded."""
    index = {row[0]: Entry(*row) for row in shipped.index()}
    return {name: index.get(name) or entry_of(name) for name in shipped.names("vocabulary")}


def index_text() -> str:
    rows = (json.dumps(entry_of(name), ensure_ascii=False) for name in shipped.names("vocabulary"))
    return "[\n" + ",\n".join(rows) + "\n]\n"


if __name__ == "__main__":
    write_file(shipped.INDEX, index_text())
