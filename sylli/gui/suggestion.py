"""Suggests other vocabularies when the typed text does not seem to be in the chosen one."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache

from sylli.detection.hints import suggest_spelling
from sylli.detection.text import choose_for_text
from sylli.errors import InputError, suppress_notices
from sylli.vocabulary.catalogue import Entry, catalogue

#: The beginning of a text shows its notation, and the answer must keep up with the typing.
_DECIDING_CHARACTERS = 2000
#: These alphabets read plain letters, and so they misread spelling without any error.
_PLAIN_LETTER_ALPHABETS = ("IPA", "SAMPA")
#: Spelling is not mistaken for these, whereas a name such as McDonald looks like SAMPA.
_DISTINCTIVE_ALPHABETS = ("IPA", "ARPAbet")
#: The page is in English, so that is what a visitor often types first.
_PAGE_LANGUAGE = "English"


# A slider sends the same text again at each step.
@lru_cache(maxsize=1)
def suggest_vocabularies(text: str, chosen_name: str, is_readable: bool) -> tuple[str, ...]:
    """Return the shipped vocabularies that may fit the text better than the chosen one.

    Args:
        text: What the user typed.
        chosen_name: The shipped vocabulary in use. It is empty for the user's own, or a model.
        is_readable: Whether that vocabulary read the text without an error.
    """
    chosen = catalogue().get(chosen_name)
    if chosen is None or text.strip() in ("", chosen.example):
        return ()
    names = _propose(text[:_DECIDING_CHARACTERS], chosen, is_readable)
    return tuple(name for name in dict.fromkeys(names) if name != chosen_name)


def _propose(text: str, chosen: Entry, is_readable: bool) -> Iterator[str]:
    is_spelling = chosen.kind == "spelling"
    if is_readable and not is_spelling and chosen.kind not in _PLAIN_LETTER_ALPHABETS:
        return
    detected = _detect_vocabulary(text)
    if detected and detected.kind == "spelling":
        yield detected.name
    elif not is_spelling and (guess := suggest_spelling(text)):
        yield from _propose_spellings(text, chosen, guess)
    elif detected and _is_other_transcription(detected, chosen, is_readable):
        if detected.kind == "IPA":
            yield from _find_readers(text, chosen.language, "IPA")
        yield detected.name


def _is_other_transcription(detected: Entry, chosen: Entry, is_readable: bool) -> bool:
    """Return whether a detected phonetic alphabet is evidence against the chosen vocabulary."""
    if chosen.kind == "spelling":
        return detected.kind in _DISTINCTIVE_ALPHABETS
    return not is_readable


def _propose_spellings(text: str, chosen: Entry, guess: str) -> list[str]:
    """Return a few spellings, for a text that is too short to show its language."""
    likely = [
        *_find_readers(text, chosen.language, "spelling"),
        *_find_readers(text, _PAGE_LANGUAGE, "spelling"),
    ]
    # The plain letters of a single word say too little: they make `pasta` Finnish.
    if likely and text.isascii() and len(text.split()) == 1:
        return likely
    return [guess, *likely]


def _find_readers(text: str, language: str, kind: str) -> list[str]:
    """Return a language's vocabularies in one notation, leaving out any that lack a character."""
    return [
        entry.name
        for entry in catalogue().values()
        if (entry.language, entry.kind) == (language, kind) and entry.may_read(text)
    ]


def _detect_vocabulary(text: str) -> Entry | None:
    """Return the vocabulary that is detected for a text, if there is one."""
    try:
        with suppress_notices():
            choice, _ = choose_for_text(text.split("\n"), words_first=True)
    except InputError:
        return None
    return catalogue()[choice.name]
