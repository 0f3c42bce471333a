"""The pieces from which the patterns for written forms are built."""

from __future__ import annotations

import re
from collections.abc import Iterable

from sylli.input.contexts import any_of

#: A letter or an accent on one. `\w` would take in digits, and leave out the accents.
LETTER = r"(?:[^\W\d_]|[\u0300-\u036f])"
APOSTROPHES = "'’ʼ"
SPACE = r"[ \u00a0\u202f]"
#: How far a search for the previous word goes back.
LONGEST_WORD = 30


def longest_first(forms: Iterable[str]) -> list[str]:
    """Order forms so that `km/h` is tried before `km`."""
    return sorted(forms, key=len, reverse=True)


def match_any_whole(forms: Iterable[str]) -> str:
    """Return a pattern for any of these forms, where it is no part of a longer word or a date."""
    words: list[str] = []
    signs: list[str] = []
    for form in longest_first(forms):
        pattern = re.escape(form) + (r"(?![\w/])" if form[-1].isalnum() else "")
        (words if form[0].isalnum() else signs).append(pattern)
    return rf"(?<![\w/.]){any_of(words)}|{any_of(signs)}"


def match_any_ending(forms: Iterable[str]) -> str:
    """Return a pattern for any of these forms, where no letter follows to make a longer word."""
    return any_of(
        re.escape(form) + (f"(?![{APOSTROPHES}]?{LETTER})" if form[-1].isalpha() else "")
        for form in longest_first(forms)
    )
