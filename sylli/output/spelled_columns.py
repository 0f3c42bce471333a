"""The notices for stress and structure, which a spelling shows only in part."""

from __future__ import annotations

from sylli.errors import notice
from sylli.vocabulary.schema import Vocabulary
from sylli.wording import advise, mention


def report_letter_structure(vocabulary: Vocabulary) -> None:
    """For a spelling, say that its C and V are letters, and how to get those of the sounds."""
    if vocabulary.spelling:
        notice(describe_letter_structure(vocabulary))


def describe_letter_structure(spelling: Vocabulary) -> str:
    """Return the notice that a spelling's structure is that of its letters."""
    remedy = _suggest_phones(spelling)
    return f"In {spelling.name}, structure counts letters and not sounds. {remedy}"


def suggest_stress_remedy(vocabulary: Vocabulary) -> str:
    """Say how to get the stress that a spelling does not show. It is empty for any other input."""
    return _suggest_phones(vocabulary) if vocabulary.lacks_stress_rules else ""


def _suggest_phones(spelling: Vocabulary) -> str:
    from sylli.vocabulary.catalogue import read_index

    language = spelling.language
    alphabets = (
        entry.name for entry in read_index() if entry.language == language and entry.kind == "IPA"
    )
    alphabet = next(alphabets, "ipa")
    if spelling.sounds and spelling.sounds.gives_phones:
        return f"{advise('Pass', 'to', alphabet)}."
    return f"Give a phonetic transcription instead, with {mention('vocabulary', alphabet)}."
