"""Step 2: pick the tiers of a file that are to be divided, and the word tier of each."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Literal

from sylli.corpus.timing import Layer
from sylli.detection.sample import Sample
from sylli.errors import InputError, quote_excerpt
from sylli.formats import trigraphs
from sylli.formats.recording import Interval, Tier, has_position_marks, strip_position_marks

_Kind = Literal["phones", "words", "other"]


def _compile_names(*names: str) -> re.Pattern[str]:
    """Return a pattern that finds any of the names as a whole word, in any case."""
    return re.compile(rf"(?i)(?<![a-z])(?:{'|'.join(names)})(?![a-z])")


#: What aligners and people call each kind of tier, in the order in which the kinds are tried.
#: The other tiers are never divided: canonical forms, syllables, and the tiers that Sylli adds.
_NAMES: dict[_Kind, re.Pattern[str]] = {
    "other": _compile_names(
        "KAN", "KAS", "MAS", "syll(able)?s?", "SyllAlign",
        "Classes", "Structures", "Parts", "Pitch", "Intensity",
    ),
    "words": _compile_names(
        "words?", "wr?d", "Text", "TokensAlign", "ORT(-MAU)?", "parole", "mots", "palabras"
    ),
    "phones": _compile_names(
        "phon(e|eme|etic|ème)?s?", "phn?", "PhonAlign", "MAU", "segments?", "fon(i|emi|o|ema)s?"
    ),
}  # fmt: skip
#: About so many labels, spread over a tier, show whether it holds phones.
_PHONE_SAMPLE = 300
#: So many labels show how varied a word tier is.
_WORD_SAMPLE = 2000
#: A parent tier holds phrases, and not words, if this share of its labels have a space.
_PHRASE_SHARE = 0.25
_TIERS_LISTED = 40
_MAX_NUMBER_DIGITS = 8


def pick_tiers(
    tiers: list[Tier],
    names: Sequence[str],
    spelling: bool | None,
    can_read: Callable[[Sample], bool],
) -> list[Tier]:
    """Return the tiers to divide: those that were asked for, or else one for each speaker.

    Args:
        tiers: All the tiers of a file.
        names: The names or numbers that the user gave, if any.
        spelling: True to pick word tiers, and False to pick phone tiers. With None, which means
            that no vocabulary was named, word tiers are picked only if there are no phones.
        can_read: Tells whether a vocabulary reads a tier's labels.
    """
    if not any(tier.intervals for tier in tiers):
        raise InputError("has no labels. Save or copy it again.")
    if names:
        unique = {id(tier): tier for name in names for tier in find_by_name(tiers, name, "--tier")}
        return list(unique.values())
    interval_tiers = [tier for tier in tiers if not tier.is_points]
    if len(interval_tiers) == 1:
        return interval_tiers
    word_tiers = list(_find_word_tiers(interval_tiers).values())
    if spelling:
        picked = word_tiers
    else:
        candidates = [tier for tier in interval_tiers if _classify(tier) in ("phones", None)]
        picked = _find_phone_tiers(candidates, can_read)
        if not picked and spelling is None and not any(map(_looks_like_phones, candidates)):
            picked = word_tiers
    # Tiers of different names are different speakers' only if the names or the file say so.
    if not picked or len({tier.name for tier in picked}) > len(set(map(get_speaker, picked))):
        raise InputError(f"it is not clear which tier to divide. {_list_choices(tiers, '--tier')}")
    return picked


def find_by_name(tiers: list[Tier], name: str, option: str) -> list[Tier]:
    """Return the tiers with this name, or else this number. An error tells of `option`."""
    matches = [tier for tier in tiers if tier.name.strip() == name.strip()]
    is_number = name.isdecimal() and len(name) <= _MAX_NUMBER_DIGITS
    if not matches and is_number and 1 <= int(name) <= len(tiers):
        matches = [tiers[int(name) - 1]]
    if not matches or any(tier.is_points for tier in matches):
        choices = _list_choices(tiers, option)
        raise InputError(f"has no interval tier {quote_excerpt(name)}. {choices}")
    return matches


def match_word_tiers(phone_tiers: list[Tier], tiers: list[Tier]) -> list[Tier | None]:
    """Return the word tier of each phone tier, or None where it has none.

    That is the same speaker's word tier, or the only word tier if there is only one phone tier,
    or else the tier's parent in ELAN.
    """
    by_speaker = _find_word_tiers(tiers)
    by_speaker_in_name = {
        parse_speaker(tier): tier for tier in by_speaker.values() if parse_speaker(tier)
    }
    by_name = {tier.name: tier for tier in tiers}
    matches = []
    for tier in phone_tiers:
        words = by_speaker.get(get_speaker(tier)) or by_speaker_in_name.get(parse_speaker(tier))
        if words is None and len(phone_tiers) == len(by_speaker) == 1:
            [words] = by_speaker.values()
        parent = by_name.get(tier.parent) if tier.parent else None
        if words is None and parent and _looks_like_words(parent):
            words = parent
        matches.append(words)
    return matches


def decode_tier(tier: Tier) -> Layer:
    """Return a tier without Praat's trigraphs or Kaldi's position marks, ready to divide.

    The layer has words only if position marks showed them.
    """
    sample = _sample_labels(tier.intervals)
    words = None
    if trigraphs.are_used(sample.labels):
        decoded = [
            Interval(start, end, trigraphs.decode(label)) for start, end, label in tier.intervals
        ]
        tier = replace(tier, intervals=decoded)
    elif has_position_marks(sample.labels):
        tier, words = strip_position_marks(tier, "words")
    else:
        return Layer(tier, None, sample)
    return Layer(tier, words, _sample_labels(tier.intervals))


def get_speaker(tier: Tier) -> str:
    """Return the speaker that the file declares for a tier, or else the one in its name."""
    return tier.speaker or parse_speaker(tier)


def parse_speaker(tier: Tier) -> str:
    """Return the speaker in a tier's name, such as `KY25A` in `KY25A - phones`, or nothing."""
    kind = _classify(tier)
    if kind is None or kind == "other":
        return ""
    # The name may begin with a file's name that holds such a word too, so the last one counts.
    *_, match = _NAMES[kind].finditer(tier.name)
    rest = tier.name[: match.start()] + tier.name[match.end() :]
    return rest.strip(" -_@:/.()[]")


def _classify(tier: Tier) -> _Kind | None:
    """Return what a tier's name says that it holds. The part after ` - ` is tried first."""
    for text in (tier.name.rpartition(" - ")[2], tier.name):
        for kind, pattern in _NAMES.items():
            if pattern.search(text):
                return kind
    return None


def _find_phone_tiers(candidates: list[Tier], can_read: Callable[[Sample], bool]) -> list[Tier]:
    """Return the tiers that hold phones by name and content, else by content, else by name."""
    named = [tier for tier in candidates if _classify(tier) == "phones"]
    phone_tiers = [tier for tier in named if _looks_like_phones(tier)]
    if not phone_tiers:
        phone_tiers = [
            tier
            for tier in candidates
            if _looks_like_phones(tier) and can_read(decode_tier(tier).sample)
        ]
    if not phone_tiers:
        phone_tiers = named
    # emuR has a tier of phonemes, and their closures and releases on the tier `Phonetic`.
    return [tier for tier in phone_tiers if tier.name != "Phonetic"] or phone_tiers


def _find_word_tiers(tiers: list[Tier]) -> dict[str, Tier]:
    """Return each speaker's word tier. Of several, it is the one with the most different words."""
    by_speaker: dict[str, Tier] = {}
    for tier in tiers:
        if not tier.is_points and _classify(tier) == "words":
            speaker = get_speaker(tier)
            best = by_speaker.get(speaker)
            if best is None or _count_different_words(tier) > _count_different_words(best):
                by_speaker[speaker] = tier
    return by_speaker


def _count_different_words(tier: Tier) -> int:
    labels = {interval.label for interval in tier.intervals[:_WORD_SAMPLE]}
    return sum(" " not in label.strip() for label in labels)


def _looks_like_phones(tier: Tier) -> bool:
    step = len(tier.intervals) // _PHONE_SAMPLE + 1
    return _sample_labels(tier.intervals[::step]).holds_phones


def _looks_like_words(tier: Tier) -> bool:
    phrases = sum(" " in interval.label.strip() for interval in tier.intervals)
    return _classify(tier) != "other" and phrases < _PHRASE_SHARE * len(tier.intervals)


def _sample_labels(intervals: list[Interval]) -> Sample:
    return Sample().add([interval.label.strip() for interval in intervals])


def _list_choices(tiers: list[Tier], option: str) -> str:
    choices = [
        f"{number} {quote_excerpt(tier.name)}"
        for number, tier in enumerate(tiers[:_TIERS_LISTED], 1)
        if not tier.is_points
    ]
    return f"Pass {option} with a name or number: {', '.join(choices) or 'it has none'}."
