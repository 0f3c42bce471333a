"""Suggests other vocabularies when the typed text does not seem to be in the chosen one."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache

from sylli.detection.hints import could_be_spelling
from sylli.detection.text import choose_for_text
from sylli.errors import InputError, suppress_notices
from sylli.vocabulary.catalogue import Entry, catalogue

#: The beginning of a text shows its notation, and the answer must keep up with the typing.
_DECIDING_CHARACTERS = 2000
#: These alphabets read plain letters, and so they misread spelling without any error.
_PLAIN_LETTER_ALPHABETS = ("IPA", "SAMPA")
#: Spelling is not mistaken for these, whereas a name such as McDonald looks like SAMPA.
_DISTINCTIVE_ALPHABETS = ("IPA", "ARPAbet")
#: Fewer words say too little of their language: they make `amore mio` Portuguese.
_FEWEST_WORDS = 6
#: A spelling is offered if it has the letters of this share of the lines. Lists have loans.
_READABLE_SHARE = 0.9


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
    is_short = len(text.split()) < _FEWEST_WORDS
    spelling = detected.name if detected and detected.kind == "spelling" else None
    if spelling and not is_short:
        yield spelling
    elif spelling or could_be_spelling(text):
        if not (is_spelling and chosen.may_read(text)):
            yield from list_spellings([text])
    elif detected and _is_other_transcription(detected, chosen, is_readable):
        if detected.kind == "IPA":
            yield from _find_readers(text, chosen.language, "IPA")
        yield detected.name


def _is_other_transcription(detected: Entry, chosen: Entry, is_readable: bool) -> bool:
    """Return whether a detected phonetic alphabet is evidence against the chosen vocabulary."""
    if chosen.kind == "spelling":
        return detected.kind in _DISTINCTIVE_ALPHABETS
    return not is_readable


def list_spellings(lines: list[str]) -> list[str]:
    """Return the spellings that have the letters of some lines, in the order of the alphabet."""
    if not any(map(str.isalpha, "".join(lines))):
        return []
    spellings = [entry for entry in catalogue().values() if entry.kind == "spelling"]
    return [
        entry.name
        for entry in sorted(spellings, key=lambda entry: entry.language)
        if sum(map(entry.may_read, lines)) >= _READABLE_SHARE * len(lines)
    ]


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
