"""A user's list of words that are divided as listed, whatever the method says."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from typing import NamedTuple

from sylli.errors import InputError, notice, quote_excerpt
from sylli.input.spelling.words import Words
from sylli.util.files import WordList
from sylli.util.unicode import nfc

_BOUNDARY = re.compile(r" ?[-.·|‧‐‑–] ?")


class Exceptions(NamedTuple):
    #: Each word's key, with the offsets of its boundaries.
    cuts: dict[str, tuple[int, ...]]
    #: Each word as spelling has it, with its entry's key and the phones that its marks settle.
    respellings: dict[str, tuple[str, dict[int, str]]]


def read_exceptions(
    entries: WordList | None, letters: Words, plain: Callable[[str], str], phones: Mapping[str, str]
) -> Exceptions:
    """An entry is a divided word, as in `ba-ù-le`, alone or after the word as it is spelled.

    `plain` takes off the accents that spelling leaves out. `phones` are those of marked letters.
    """

    def key_of(text: str) -> str:
        return letters.key(text)[0].rstrip(letters.marks)

    source, lines = entries or (None, ())
    found, respellings = Exceptions({}, {})
    for number, line in enumerate(lines, 1):
        row = _BOUNDARY.sub("-", " ".join(line.split("#")[0].split()))
        cells = [cell for cell in re.split(r'[\s,;"]+', row) if cell]
        if not cells:
            continue
        pieces = cells[-1].split("-")
        key = key_of("".join(pieces))
        fault = None
        if len(cells) > 2 or not all(pieces) or not letters.word.fullmatch(key):
            fault = "is not one divided word. Write one on each line, as in ba-u-le."
        elif key_of(cells[0].replace("-", "")) not in (key, plain(key)):
            fault = "has two columns that spell different words. Correct one."
        if fault and source and not found and len(cells) > 1 and "-" not in row:
            notice(f"{source}, line {number}: read as a heading.")
            continue
        if fault:
            raise InputError(f"{quote_excerpt(line)} {fault}", source, number)
        cuts = tuple(
            len(letters.key("".join(pieces[:count]))[0]) for count in range(1, len(pieces))
        )
        marked = enumerate(nfc("".join(pieces)).lower())
        settled = {index: phones[letter] for index, letter in marked if letter in phones}
        if settled or not key.isascii():
            respellings.setdefault(plain(key), (key, settled))
        found.setdefault(key_of(cells[0].replace("-", "")), cuts)
        if found.setdefault(key, cuts) != cuts:
            raise InputError(
                f"{quote_excerpt(key)} is divided another way above. Keep one.", source, number
            )
    if source and not found:
        notice(f"{source} lists no exception.")
    return Exceptions(found, respellings)
