"""What a letter and a mark are, in any script. `regex` is the one source of both."""

from __future__ import annotations

import unicodedata

import regex

#: For patterns of `regex`. The two joiners stand inside words as marks do.
MARK = r"[\p{M}\u200c\u200d]"
LETTER = r"\p{L}"

is_mark = regex.compile(MARK).fullmatch
is_letter = regex.compile(LETTER).fullmatch
#: A text's user-perceived characters, each a base with its marks.
clusters = regex.compile(rf"(?s)(?=\p{{Hangul}})\X|.{MARK}*").findall
_NO_LETTERS = regex.compile(r"[^\p{L}\p{M}]+")
_NO_SYMBOLS = regex.compile(r"[^\p{Lu}\p{Ll}\p{Lt}\p{Lo}\p{M}\p{N}]+")


def nfc(text: str) -> str:
    return unicodedata.normalize("NFC", str(text))


def nfd(text: str) -> str:
    return unicodedata.normalize("NFD", str(text))


def letters(text: str) -> str:
    """The letters of a text, with their marks."""
    return _NO_LETTERS.sub("", text)


def skeleton(text: str) -> str:
    """What a word shares with its divided form: letters, marks and digits, in one case."""
    return _NO_SYMBOLS.sub("", nfd(text.lower()))
