"""Finding the phone tiers of a file, and the word tier that goes with each."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import replace

from sylli.detection.sample import Sample
from sylli.errors import InputError, quote_excerpt
from sylli.formats import trigraphs
from sylli.formats.recording import Interval, Tier, has_position_marks, strip_position_marks

ADDED = ("Syllables", "Classes", "Structures")


def _named(*names: str) -> re.Pattern[str]:
    return re.compile(rf"(?i)(?<![a-z])(?:{'|'.join(names)})(?![a-z])")


_PHONES = _named(
    "phon(e|eme|etic|ème)?s?", "phn?", "PhonAlign", "MAU", "segments?", "fon(i|emi|o|ema)s?"
)
_WORDS = _named("words?", "wr?d", "Text", "TokensAlign", "ORT(-MAU)?", "parole", "mots", "palabras")
_OTHERS = _named(
    "KAN", "KAS", "MAS", "syll(able)?s?", "SyllAlign", "Parts", "Pitch", "Intensity", *ADDED
)


def speaker_of(tier: Tier) -> str:
    """What is left of a name such as `KY25A - phones`."""
    for pattern in (_WORDS, _PHONES):
        # A file's name may hold such a word too, so the last one is the tier's kind.
        if (found := [*pattern.finditer(tier.name)]) and pattern is _kind(tier):
            rest = tier.name[: found[-1].start()] + tier.name[found[-1].end() :]
            return rest.strip(" -_@:/.()[]")
    return ""


def get_speaker(tier: Tier) -> str:
    return tier.speaker or speaker_of(tier)


def _kind(tier: Tier) -> re.Pattern[str] | None:
    name = tier.name.rpartition(" - ")[2]
    kinds = (_OTHERS, _WORDS, _PHONES)
    return next((k for text in (name, tier.name) for k in kinds if k.search(text)), None)


def sample_of(tier: Tier) -> Sample:
    return Sample().add([interval.label.strip() for interval in tier.intervals])


def plain(tier: Tier, sample: Sample) -> list[Tier]:
    """The tier without Praat's trigraphs or Kaldi's position marks, after the words of those."""
    if trigraphs.are_used(sample.labels):
        decoded = [Interval(a, b, trigraphs.decode(label)) for a, b, label in tier.intervals]
        return [replace(tier, intervals=decoded)]
    return (
        [t for t in reversed(strip_position_marks(tier, "words")) if t]
        if has_position_marks(sample.labels)
        else [tier]
    )


def find_by_name(tiers: list[Tier], name: str, option: str) -> list[Tier]:
    found = [tier for tier in tiers if tier.name.strip() == name.strip()]
    if not found and name.isdecimal() and len(name) < 9:
        found = tiers[int(name) - 1 : int(name)]
    if not found or any(tier.is_points for tier in found):
        raise InputError(f"has no interval tier {quote_excerpt(name)}. {_listed(tiers, option)}")
    return found


def _listed(tiers: list[Tier], option: str) -> str:
    names = [f"{n} {quote_excerpt(t.name)}" for n, t in enumerate(tiers[:40], 1) if not t.is_points]
    return f"Pass {option} with a name or number: {', '.join(names) or 'it has none'}."


def _is_short(tier: Tier) -> bool:
    labels = [one.label.strip() for one in tier.intervals[:: len(tier.intervals) // 300 + 1]]
    return Sample().add(labels).holds_phones


def phone_tiers(
    tiers: list[Tier], names: Sequence[str], spelling: bool | None, fits: Callable[[Tier], bool]
) -> list[Tier]:
    """The tiers asked for, else by name, else by content. For spelling, the word tiers."""
    if not any(tier.intervals for tier in tiers):
        raise InputError("has no labels. Save or copy it again.")
    if names:
        return list(
            {id(t): t for name in names for t in find_by_name(tiers, name, "--tier")}.values()
        )
    usable = [tier for tier in tiers if not tier.is_points]
    if len(usable) == 1:
        return usable
    found = list(word_tiers(usable).values())
    if not spelling:
        words, usable = found, [tier for tier in usable if _kind(tier) not in (_WORDS, _OTHERS)]
        named = [tier for tier in usable if _kind(tier) is _PHONES]
        found = [tier for tier in named if _is_short(tier)]
        found = found or [tier for tier in usable if _is_short(tier) and fits(tier)] or named
        # emuR has phonemes, and their phonetic parts on another tier.
        found = [tier for tier in found if tier.name != "Phonetic"] or found
        found = found or (words if spelling is None and not any(map(_is_short, usable)) else [])
    # Tiers of different names are different speakers' only if the names or the file say so.
    if not found or len({t.name for t in found}) > len(set(map(get_speaker, found))):
        raise InputError(f"it is not clear which tier to divide. {_listed(tiers, '--tier')}")
    return found


def word_tiers(tiers: list[Tier]) -> dict[str, Tier]:
    """Each speaker's word tier: of several, the one with the most different labels."""
    found: dict[str, Tier] = {}
    for tier in tiers:
        if not tier.is_points and _kind(tier) is _WORDS:
            best = found.setdefault(get_speaker(tier), tier)
            if best is not tier and _variety(tier) > _variety(best):
                found[get_speaker(tier)] = tier
    return found


def _variety(tier: Tier) -> int:
    return len({one.label for one in tier.intervals[:2000] if " " not in one.label.strip()})


def words_for(phones: list[Tier], tiers: list[Tier]) -> list[Tier | None]:
    """By speaker, else the one word tier for the one phone tier, else an ELAN parent."""
    by_speaker, parents = word_tiers(tiers), {tier.name: tier for tier in tiers}
    by_suffix = {speaker_of(tier): tier for tier in by_speaker.values() if speaker_of(tier)}
    found = []
    for tier in phones:
        words = by_speaker.get(get_speaker(tier)) or by_suffix.get(speaker_of(tier))
        if words is None and len(phones) == len(by_speaker) == 1:
            [words] = by_speaker.values()
        parent = parents.get(tier.parent) if tier.parent else None
        if words is None and parent and _kind(parent) is not _OTHERS:
            spaced = sum(" " in one.label.strip() for one in parent.intervals)
            words = parent if spaced * 4 < len(parent.intervals) else None
        found.append(words)
    return found
