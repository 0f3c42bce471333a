"""Finds the word tier of each phone tier: by its name, or else by its structure."""

from __future__ import annotations

from sylli.corpus.tiers.names import classify_name, get_speaker, parse_speaker
from sylli.corpus.tiers.structure import MAX_COMPARED, Phones, holds_phrases
from sylli.formats.recording import Tier

#: So many labels show how varied a word tier is.
_WORD_SAMPLE = 2000


def match_word_tiers(phone_tiers: list[Tier], tiers: list[Tier]) -> list[Tier | None]:
    """Return the word tier of each phone tier, or None where it has none.

    That is the tier that is named as the same speaker's words, or else one that is built like
    words over these phones, or else the tier's parent in ELAN.
    """
    by_speaker = find_named_word_tiers(tiers)
    by_speaker_in_name = {
        parse_speaker(tier): tier for tier in by_speaker.values() if parse_speaker(tier)
    }
    by_name = {tier.name: tier for tier in tiers}
    positions = {id(tier): position for position, tier in enumerate(tiers)}
    matches = []
    for tier in phone_tiers:
        words = by_speaker.get(get_speaker(tier)) or by_speaker_in_name.get(parse_speaker(tier))
        if words is None and len(phone_tiers) == len(by_speaker) == 1:
            [only] = by_speaker.values()
            # If both are named for someone, only their structure shows that they belong together.
            words = None if get_speaker(tier) and get_speaker(only) else only
        if words is None or (words is not tier and holds_phrases(words)):
            candidates = _list_candidates(tiers, positions[id(tier)])
            words = Phones(tier).find_words(candidates) if candidates else None
        parent = by_name.get(tier.parent) if tier.parent else None
        if words is None and parent and classify_name(parent) not in ("syllables", "other"):
            words = None if holds_phrases(parent) else parent
        matches.append(words)
    return matches


def _list_candidates(tiers: list[Tier], position: int) -> list[Tier]:
    """Return the tiers near a phone tier, except those that a name or a speaker rules out."""
    phones = tiers[position]
    nearby = tiers[max(position - MAX_COMPARED, 0) : position + MAX_COMPARED]
    return [
        tier
        for tier in nearby
        if tier is not phones
        and not tier.is_points
        and not _have_different_speakers(tier, phones)
        and classify_name(tier) in ("words", None)
    ]


def _have_different_speakers(first: Tier, second: Tier) -> bool:
    """Return whether the file, or names of the form `speaker - kind`, give two speakers."""
    speakers = {tier.speaker or tier.name.rpartition(" - ")[0] for tier in (first, second)}
    return len(speakers - {""}) > 1


def find_named_word_tiers(tiers: list[Tier]) -> dict[str, Tier]:
    """Return each speaker's word tier. Of several, it is the one with the most different words."""
    by_speaker: dict[str, Tier] = {}
    for tier in tiers:
        if not tier.is_points and classify_name(tier) == "words":
            speaker = get_speaker(tier)
            best = by_speaker.get(speaker)
            if best is None or _count_different_words(tier) > _count_different_words(best):
                by_speaker[speaker] = tier
    return by_speaker


def _count_different_words(tier: Tier) -> int:
    labels = {interval.label for interval in tier.intervals[:_WORD_SAMPLE]}
    return sum(" " not in label.strip() for label in labels)
