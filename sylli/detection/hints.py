"""Notices for text that is read as a transcription, and may well be ordinary spelling."""

from __future__ import annotations

import re

READ_AS_SAMPA = (
    "No language was named, so this was read as Italian in the phonetic alphabet SAMPA. For "
    'ordinary spelling, name the language: -v it or -v en (in Python, lang="en"). '
    "-v it-sampa hides this notice."
)
#: A stress mark, a capital or a full stop inside a word, or a sign that only an alphabet has.
_PHONETIC_SIGN = re.compile(r'["%@_~|\\ˈˌːəɛɔɪʊʃʒŋɲʎ]|\w[A-Z]|\w[.:]\w|[a-z]\d')
_WORD = re.compile(r"[^\W\d_]{2}")
_LENGTH_LOOKED_AT = 2000


def could_be_spelling(text: str) -> bool:
    """Return whether a text has a word, and nothing that marks it as a transcription."""
    head = text[:_LENGTH_LOOKED_AT]
    return not _PHONETIC_SIGN.search(head) and bool(_WORD.search(head))


def suggest_spelling(text: str) -> str | None:
    """Return the likeliest vocabulary for a text that could be spelling, and else None."""
    if not could_be_spelling(text):
        return None
    from sylli.detection.ranking import rank_spellings
    from sylli.detection.sample import text_sample

    best = rank_spellings(text_sample(text[:_LENGTH_LOOKED_AT].split("\n")))[0]
    return None if best.refusals else best.name
