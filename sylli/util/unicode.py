"""Defines letters and marks for any script, using the Unicode data of the `regex` package."""

from __future__ import annotations

import unicodedata
from collections.abc import Mapping

import regex

#: For patterns of `regex`. The two joiners stand inside words as marks do.
MARK = r"[\p{M}\u200c\u200d]"
LETTER = r"\p{L}"

is_mark = regex.compile(MARK).fullmatch
is_letter = regex.compile(LETTER).fullmatch
#: A text's user-perceived characters, each a base with its marks.
clusters = regex.compile(rf"(?s)(?=\p{{Hangul}})\X|.{MARK}*").findall
_NO_LETTERS = regex.compile(r"[^\p{L}\p{M}]+")
_DIACRITICS = regex.compile(r"[\p{M}\p{Lm}\p{Sk}\u200d]+")
_NO_SYMBOLS = regex.compile(r"[^\p{Lu}\p{Ll}\p{Lt}\p{Lo}\p{M}\p{N}]+")


def nfc(text: str) -> str:
    """Return the text with its accents composed, as a plain string."""
    return unicodedata.normalize("NFC", str(text))


def nfd(text: str) -> str:
    """Return the text with its accents decomposed, as a plain string."""
    return unicodedata.normalize("NFD", str(text))


def letters(text: str) -> str:
    """Return only the letters of a text, with their marks."""
    return _NO_LETTERS.sub("", text)


def skeleton(text: str) -> str:
    """Reduce a word to lower-case letters, marks and digits, to match it to its divided form."""
    return _NO_SYMBOLS.sub("", nfd(text.lower()))


def lower_case(text: str, lookalikes: Mapping[str, str]) -> str:
    """Return text in lower case, where a vocabulary's lookalikes may pair `I` with `ı`."""
    if text.islower():
        return text
    # `İ` goes before `I`, with which it begins when it is decomposed.
    for capital in sorted(lookalikes, key=nfd, reverse=True):
        small = lookalikes[capital]
        if capital.isupper() and small.upper() == nfd(capital)[0]:
            text = text.replace(nfc(capital), small).replace(nfd(capital), small)
    return text.lower()


def replace_unprintable(text: str) -> str:
    """Put a space for each control character, which XML forbids even when it is escaped."""
    return "".join(character if character.isprintable() else " " for character in text)


def base_letters(text: str) -> str:
    """Return a text without its diacritics, be they combining marks or raised letters."""
    return _DIACRITICS.sub("", nfd(text))
