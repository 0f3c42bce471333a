"""What a tier's name says: the kind of its labels, and its speaker."""

from __future__ import annotations

import re
from typing import Literal

from sylli.formats.recording import Tier

_Kind = Literal["phones", "words", "syllables", "other"]


def _compile_names(*names: str) -> re.Pattern[str]:
    """Return a pattern that finds any of the names as a whole word, in any case."""
    return re.compile(rf"(?i)(?<![a-z])(?:{'|'.join(names)})(?![a-z])")


#: What aligners and people call each kind of tier, in the order in which the kinds are tried.
#: The other tiers are never divided: canonical forms, and the tiers that Sylli adds.
_NAMES: dict[_Kind, re.Pattern[str]] = {
    "other": _compile_names(
        "KAN", "KAS", "Classes", "Structures", "Parts", "Pitch", "Intensity", "Stress",
    ),
    "syllables": _compile_names("MAS", "syll?s?", "s[iíy]l?lab[a-z]*", "Silben?", "SyllAlign"),
    "words": _compile_names(
        "words?", "wr?d", "Text", "TokensAlign", "ORT(-MAU)?", "parole", "mots", "palabras",
    ),
    "phones": _compile_names(
        "phon(e|eme|etic|ème)?s?", "phn?", "PhonAlign", "MAU", "segments?",
        "fon(i|o|em[aeiy]?|emea)s?",
    ),
}  # fmt: skip


def get_speaker(tier: Tier) -> str:
    """Return the speaker that the file declares for a tier, or else the one in its name."""
    return tier.speaker or parse_speaker(tier)


def parse_speaker(tier: Tier) -> str:
    """Return the speaker in a tier's name, such as `KY25A` in `KY25A - phones`, or nothing."""
    kind = classify_name(tier)
    if kind not in ("phones", "words"):
        return ""
    # The name may begin with a file's name that holds such a word too, so the last one counts.
    *_, match = _NAMES[kind].finditer(tier.name)
    rest = tier.name[: match.start()] + tier.name[match.end() :]
    return rest.strip(" -_@:/.()[]")


def classify_name(tier: Tier) -> _Kind | None:
    """Return what a tier's name says that it holds. The part after ` - ` is tried first."""
    for text in (tier.name.rpartition(" - ")[2], tier.name):
        for kind, pattern in _NAMES.items():
            if pattern.search(text):
                return kind
    return None
