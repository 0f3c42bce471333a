"""Notices for text that is read as a transcription, and may well be ordinary spelling."""

from __future__ import annotations

import re

from sylli.wording import CommandWording, get_wording, mention

#: A stress mark, a capital or a full stop inside a word, or a sign that only an alphabet has.
_PHONETIC_SIGN = re.compile(r'["%@_~|\\ˈˌːəɛɔɪʊʃʒŋɲʎ]|\w[A-Z]|\w[.:]\w|[a-z]\d')
_WORD = re.compile(r"[^\W\d_]{2}")
_LENGTH_LOOKED_AT = 2000
_is_hint_given = False


def describe_default_reading() -> str:
    """Return the hint for a text that was read in the default vocabulary."""
    in_python = ' (in Python, lang="en")' if isinstance(get_wording(), CommandWording) else ""
    return (
        "No language was named, so this was read as Italian in the phonetic alphabet SAMPA. For "
        f"ordinary spelling, name the language: {mention('vocabulary', 'it')} or "
        f"{mention('vocabulary', 'en')}{in_python}. "
        f"{mention('vocabulary', 'it-sampa')} hides this notice."
    )


def take_hint(text: str) -> bool:
    """Return whether to give the hint for this text. That is true once in a run at most."""
    global _is_hint_given
    if _is_hint_given or not could_be_spelling(text):
        return False
    _is_hint_given = True
    return True


def forget_hint() -> None:
    """Start a new run, in which the hint may be given again."""
    global _is_hint_given
    _is_hint_given = False


def could_be_spelling(text: str) -> bool:
    """Return whether a text has a word, and nothing that marks it as a transcription."""
    head = text[:_LENGTH_LOOKED_AT]
    return not _PHONETIC_SIGN.search(head) and bool(_WORD.search(head))
