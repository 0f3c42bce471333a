"""Judges a column of a file by its look alone, before any vocabulary has been chosen."""

from __future__ import annotations

import re
from collections import Counter
from itertools import chain, pairwise

import regex

_NUMBER = re.compile(r"[-+]?(?:\d+[.,]?\d*|\.\d+)(?:[eE][-+]?\d+)?")
_TIME = re.compile(r"\d*\.\d+|\d{4,}")
#: A letter of full size, and no diacritic such as `_h`.
_LETTER = regex.compile(r"(?<!_)[\p{Ll}\p{Lu}\p{Lo}]")
_PLAIN_VOWEL = re.compile("[aeiouyAEIOU]")
LIST_OF_SLASHED = re.compile(r"/[^/]+/(?:[,; ]+/[^/]+/)*,?")
_OTHER_SCRIPT = regex.compile(r"(?V1)[\p{L}--[\p{Latin}\p{Common}βθχε]]")
_IPA = re.compile("[\u0250-\u02af\u02c8\u02cc\u02d0ŋðθ]")
#: Phones have at most this many letters on average, and words have more.
LETTERS_PER_PHONE = 2.25
#: A transcription with separated phones has at least so many on average.
_PHONES_PER_WORD = 1.8
#: At least this share of phones are consonants, whereas short words have a vowel.
_CONSONANTS = 0.25
#: Phones are in Latin letters, but for a few look-alikes.
_OTHER_SCRIPT_SHARE = 0.1
#: IPA's own letters are in at least this share of the transcriptions of any language.
_IPA_SHARE = 0.3
#: A dictionary has variants, but no word has this many entries on average.
_ENTRIES_PER_WORD = 5
_SETTINGS_SHARE = 0.2


def is_number(cell: str) -> bool:
    """Return whether a cell is a number."""
    return bool(_NUMBER.fullmatch(cell.strip()))


def are_phones(cells: list[str]) -> bool:
    """Return whether these cells have phones with spaces between them, and no times."""
    tokens = " ".join(cells).split()
    letters = len(_LETTER.findall(" ".join(tokens)))
    return (
        len(tokens) >= _PHONES_PER_WORD * len(cells)
        and len(_OTHER_SCRIPT.findall(" ".join(tokens))) < _OTHER_SCRIPT_SHARE * letters
        and letters <= LETTERS_PER_PHONE * len(tokens)
        and sum(not _PLAIN_VOWEL.search(token) for token in tokens) >= _CONSONANTS * len(tokens)
        and 2 * sum(bool(_TIME.fullmatch(token)) for token in tokens) < len(cells)
    )


def has_ipa(cells: list[str]) -> bool:
    """Return whether many of these cells have letters that only the IPA has."""
    return sum(bool(_IPA.search(cell)) for cell in cells) > _IPA_SHARE * len(cells)


def are_transcriptions(cells: list[str], words: list[str]) -> bool:
    """Return whether a column has slashes, or has IPA where the column of words has not."""
    slashed = sum(bool(LIST_OF_SLASHED.fullmatch(cell)) for cell in cells)
    return 2 * slashed > len(cells) or (has_ipa(cells) and not has_ipa(words))


def find_columns(rows: list[list[str]]) -> tuple[int, int] | None:
    """Return the column of words and that of transcriptions, in a table with no headings.

    The words are the last text before the transcriptions, or else the first after them.
    """
    width = Counter(map(len, rows)).most_common(1)[0][0]
    full_rows = [row for row in rows if len(row) == width]
    columns = [[row[index].strip() for row in full_rows] for index in range(width)]
    texts = [at for at, cells in enumerate(columns) if 2 * sum(map(is_number, cells)) <= len(cells)]
    pairs = list(pairwise(texts))
    # The first two may also be the other way round.
    pairs += [(second, first) for first, second in pairs[:1]]
    spaced = (pair for pair in pairs if are_phones(columns[pair[1]]))
    unspaced = (pair for pair in pairs if are_transcriptions(columns[pair[1]], columns[pair[0]]))
    return next(chain(spaced, unspaced), None)


def are_among_phones(words: list[str], transcriptions: list[str]) -> bool:
    """Return whether most lines begin with a phone, and so have no word."""
    phones = set(" ".join(transcriptions).split())
    return 2 * sum(word in phones for word in words) > len(words)


def are_words(words: list[str], transcriptions: list[str], is_set_apart: bool) -> bool:
    """Return whether the lines begin with headwords, and not with times, names of files or phones.

    `is_set_apart` says that a tab ends each, so that even a short one is no phone.
    """
    if 2 * sum(map(is_number, words)) >= len(words):
        return False
    # Settings, as in a TextGrid or in YAML, are a name and short values too.
    settings = [word for word in words if word.endswith(":")]
    settings += [text for text in transcriptions if text.startswith("= ")]
    if len(settings) > _SETTINGS_SHARE * len(words):
        return False
    if len(set(words)) * _ENTRIES_PER_WORD < len(words):
        return False
    if is_set_apart:
        return not are_phones(words)
    unlike_phones = [
        len(_LETTER.findall(word)) > LETTERS_PER_PHONE or bool(_OTHER_SCRIPT.search(word))
        for word in words
    ]
    return 2 * sum(unlike_phones) >= len(words)
