"""Recognises the output of `espeak-ng -x`, which looks like SAMPA but is not."""

from __future__ import annotations

import re

from sylli.vocabulary.catalogue import catalogue
from sylli.wording import mention

_VOWEL = "[aeiouyAEIOUVY@03&]"
#: eSpeak puts its stress mark just before the vowel, after any onset.
_STRESS = re.compile(f"[A-Za-z]'{_VOWEL}|^ ?'{_VOWEL}")
#: In SAMPA the same apostrophe softens a consonant. It then also stands where no vowel follows, or
#: twice in a word, and stress has another mark.
_NOT_ESPEAK = re.compile(f"\"|'(?!{_VOWEL})|'[^\\s']*'")
#: Spelling, as in l'uomo, has no such signs and no capital inside a word.
_NOT_SPELLING = re.compile(r"[@0-9:#]|[\w'][A-Z]")


def give_advice() -> str:
    """Return the sentences that tell a user what to do with such a text."""
    return (
        "This looks like the output of `espeak-ng -x`, which is not SAMPA. Run eSpeak with --ipa "
        f"instead, and pass an IPA vocabulary, such as {mention('vocabulary', 'en-ipa')}."
    )


def looks_like_espeak(text: str) -> bool:
    """Return whether a text seems to be in eSpeak's own alphabet, as `h@l'oU w'3:ld` is."""
    if not text.isascii() or _NOT_ESPEAK.search(text):
        return False
    return bool(_STRESS.search(text) and _NOT_SPELLING.search(text))


def would_misread(name: str) -> bool:
    """Return whether a shipped vocabulary fits such a text only because it reads any SAMPA."""
    entry = catalogue()[name]
    return entry.kind == "SAMPA" and not entry.language


def has_espeak_stress(text: str) -> bool:
    """Return whether an apostrophe stands where eSpeak marks stress."""
    return bool(_STRESS.search(text))
