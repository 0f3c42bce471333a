"""Picks the tiers of a file that are to be divided, and decodes their labels."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from itertools import islice

from sylli.corpus.runs import Layer
from sylli.corpus.tiers.names import classify_name, get_speaker
from sylli.corpus.tiers.structure import MAX_COMPARED, Phones, is_vowel_like
from sylli.corpus.tiers.words import find_named_word_tiers
from sylli.detection.sample import Sample
from sylli.errors import InputError, quote_excerpt
from sylli.formats import trigraphs
from sylli.formats.recording import Interval, Tier, has_position_marks, strip_position_marks
from sylli.util.unicode import nfd
from sylli.wording import advise

#: About so many labels, spread over a tier, show whether it holds phones.
_PHONE_SAMPLE = 300
#: Of the parts of a label, more than this share have no vowel if they are phones.
_CONSONANT_SHARE = 0.3
_TIERS_LISTED = 40
_MAX_NUMBER_DIGITS = 8
_BYTE_ORDER_MARK = "\ufeff"


def pick_tiers(
    tiers: list[Tier],
    names: Sequence[str],
    spelling: bool | None,
    can_read: Callable[[Sample], bool],
    syllable_tier: str | None = None,
) -> list[Tier]:
    """Return the tiers to divide: those that were asked for, or else one for each speaker.

    Args:
        tiers: All the tiers of a file.
        names: The names or numbers that the user gave, if any.
        spelling: True to pick word tiers, and False to pick phone tiers. With None, which means
            that no vocabulary was named, word tiers are picked only if there are no phones.
        can_read: Tells whether a vocabulary reads a tier's labels.
        syllable_tier: The tier that the user named as one of syllables, and so not of phones.
    """
    if not any(tier.intervals for tier in tiers):
        raise InputError("has no labels. Save or copy it again.")
    if names:
        unique = {id(tier): tier for name in names for tier in find_by_name(tiers, name, "tier")}
        return list(unique.values())
    interval_tiers = [tier for tier in tiers if not tier.is_points]
    if len(interval_tiers) == 1:
        return interval_tiers
    syllable_tiers = [tier for tier in interval_tiers if holds_syllables(tier, syllable_tier)]
    word_tiers = list(find_named_word_tiers(interval_tiers).values())
    if spelling:
        picked = word_tiers
    else:
        candidates = [
            tier
            for tier in interval_tiers
            if classify_name(tier) in ("phones", None) and not holds_syllables(tier, syllable_tier)
        ]
        picked = _find_phone_tiers(candidates, can_read)
        if not picked and not any(map(_may_hold_phones, candidates)):
            takes_words = spelling is None and syllable_tier is None
            picked = word_tiers if takes_words and word_tiers else syllable_tiers
        if not picked and not word_tiers:
            picked = _find_tiers_under_words(candidates)
    picked = picked or (syllable_tiers if spelling else [])
    # Tiers of different names are different speakers' only if the names or the file say so.
    if not picked or len({tier.name for tier in picked}) > len(set(map(get_speaker, picked))):
        raise InputError(f"it is not clear which tier to divide. {_list_choices(tiers, 'tier')}")
    return picked


def holds_syllables(tier: Tier, syllable_tier: str | None) -> bool:
    """Return whether the user, or else its name, says that a tier's labels are syllables."""
    return tier.name.strip() == syllable_tier or classify_name(tier) == "syllables"


def find_by_name(
    tiers: list[Tier], name: str, option: str, takes_points: bool = False
) -> list[Tier]:
    """Return the tiers with this name, or else this number. An error tells of `option`."""
    matches = [tier for tier in tiers if tier.name.strip() == name.strip()]
    is_number = name.isdecimal() and len(name) <= _MAX_NUMBER_DIGITS
    if not matches and is_number and 1 <= int(name) <= len(tiers):
        matches = [tiers[int(name) - 1]]
    if not matches or (not takes_points and any(tier.is_points for tier in matches)):
        kind = "tier" if takes_points else "interval tier"
        choices = _list_choices(tiers, option, takes_points)
        raise InputError(f"has no {kind} {quote_excerpt(name)}. {choices}")
    return matches


def decode_tier(tier: Tier) -> Layer:
    """Return a tier without Praat's trigraphs, Kaldi's position marks or SPPAS's dots.

    The layer has words only if position marks showed them.
    """
    sample = _sample_labels(tier.intervals)
    words = None
    has_accents = classify_name(tier) == "words" and _spells_accents_as_trigraphs(sample.labels)
    if has_accents or trigraphs.are_used(sample.labels):
        tier = _change_labels(tier, trigraphs.decode)
    elif classify_name(tier) != "words" and (joiner := _find_phone_joiner(sample)):
        tier = _change_labels(tier, lambda label: label.replace(joiner, ""))
        return Layer(tier, None, replace(_sample_labels(tier.intervals), unit="transcription"))
    elif has_position_marks(sample.labels):
        tier, words = strip_position_marks(tier, "words")
    else:
        return Layer(tier, None, sample)
    return Layer(tier, words, _sample_labels(tier.intervals))


def _find_phone_joiner(sample: Sample) -> str | None:
    """Return the sign between the phones of each word, as in `k.a.s.a`. It marks no syllable."""
    labels = [label for label in islice(sample.count_speech(), _PHONE_SAMPLE) if len(label) > 2]
    for joiner in ".-":
        joined = [label for label in labels if joiner in label.strip(joiner)]
        if sample.holds_phones or 2 * len(joined) <= len(labels):
            continue
        parts = [part for label in joined for part in label.split(joiner)]
        consonants = [
            part for part in parts if not (part.isdecimal() or any(map(is_vowel_like, part)))
        ]
        if len(consonants) > _CONSONANT_SHARE * len(parts) and Sample().add(parts).holds_phones:
            return joiner
    return None


def decode_words(words: Tier | None) -> Tier | None:
    """Return a word tier without Praat's trigraphs, or a byte order mark from its transcript."""
    if not words:
        return words
    labels = {interval.label for interval in words.intervals}
    if trigraphs.are_used(labels) or _spells_accents_as_trigraphs(labels):
        words = _change_labels(words, trigraphs.decode)
    if any(label.startswith(_BYTE_ORDER_MARK) for label in labels):
        words = _change_labels(words, lambda label: label.lstrip(_BYTE_ORDER_MARK))
    return words


def _spells_accents_as_trigraphs(labels: Iterable[str]) -> bool:
    r"""Return whether each backslash begins a trigraph, and some give a letter with an accent.

    Among phones, ``tr\e`s`` could be X-SAMPA. Among words it is far more likely to be "très".
    """
    decoded = "".join(trigraphs.decode(label) for label in labels if "\\" in label)
    return "\\" not in decoded and nfd(decoded) != decoded


def _change_labels(tier: Tier, change: Callable[[str], str]) -> Tier:
    intervals = [Interval(start, end, change(label)) for start, end, label in tier.intervals]
    return replace(tier, intervals=intervals)


def _find_phone_tiers(candidates: list[Tier], can_read: Callable[[Sample], bool]) -> list[Tier]:
    """Return the tiers that hold phones by name and content, else by content, else by name."""
    named = [tier for tier in candidates if classify_name(tier) == "phones"]
    phone_tiers = [tier for tier in named if _looks_like_phones(tier)]
    if not phone_tiers:
        finest = _keep_finest([tier for tier in candidates if _may_hold_phones(tier)])
        phone_tiers = [tier for tier in finest if can_read(decode_tier(tier).sample)]
        if 1 < len(phone_tiers) <= MAX_COMPARED:
            under_words = [tier for tier in phone_tiers if Phones(tier).find_words(candidates)]
            phone_tiers = under_words or phone_tiers
    if not phone_tiers:
        phone_tiers = named
    # emuR has a tier of phonemes, and their closures and releases on the tier `Phonetic`.
    return [tier for tier in phone_tiers if tier.name != "Phonetic"] or phone_tiers


def _keep_finest(tiers: list[Tier]) -> list[Tier]:
    """Leave out each tier that another subdivides, since short labels may be syllables or tags."""
    if not 1 < len(tiers) <= MAX_COMPARED:
        return tiers
    phones = [Phones(tier) for tier in tiers]
    return [tier for tier in tiers if not any(finer.subdivide(tier) for finer in phones)]


def _find_tiers_under_words(candidates: list[Tier]) -> list[Tier]:
    """Return the tiers that only their place under a tier of words shows to hold phones."""
    if len(candidates) > MAX_COMPARED:
        return []
    return [tier for tier in _keep_finest(candidates) if Phones(tier).find_words(candidates)]


def _looks_like_phones(tier: Tier) -> bool:
    return _sample_tier(tier).holds_phones


def _may_hold_phones(tier: Tier) -> bool:
    """Judge a tier by its labels alone. One of pauses, or of a few tags, has short labels too."""
    sample = _sample_tier(tier)
    speech = sample.count_speech()
    has_vowel = any(is_vowel_like(label) or not label.isascii() for label in speech)
    return sample.holds_phones and has_vowel and len(speech) > 1


def _sample_tier(tier: Tier) -> Sample:
    # The step is odd, so that it cannot fall on the consonants of CV syllables alone.
    step = len(tier.intervals) // _PHONE_SAMPLE | 1
    return _sample_labels(tier.intervals[::step])


def _sample_labels(intervals: list[Interval]) -> Sample:
    return Sample().add([interval.label.strip() for interval in intervals])


def _list_choices(tiers: list[Tier], option: str, takes_points: bool = False) -> str:
    choices = [
        f"{number} {quote_excerpt(tier.name)}"
        for number, tier in enumerate(tiers[:_TIERS_LISTED], 1)
        if takes_points or not tier.is_points
    ]
    return f"{advise('Pass', option)} with a name or number: {', '.join(choices) or 'it has none'}."
