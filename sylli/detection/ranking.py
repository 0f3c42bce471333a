"""Ranks the shipped vocabularies for a sample, and loads only those that have a chance."""

from __future__ import annotations

from collections import Counter

from sylli.detection.reading import GENERAL, get_shipped_reader
from sylli.detection.sample import Sample
from sylli.detection.scoring import Fit, fit_phones, fit_spelling, score_phones
from sylli.vocabulary.catalogue import Entry, catalogue
from sylli.vocabulary.loading import DEFAULT

#: A vocabulary is not loaded if it lacks a character of this share of the labels.
_HOPELESS_SHARE = 0.2
#: So many of the languages that are written in IPA, or in X-SAMPA, are loaded.
_SHORTLISTED = 3


def rank_phonetic(sample: Sample, holds_phones: bool, language: str = "") -> list[Fit]:
    """Return the fits of the phonetic vocabularies, best first.

    All those of `language` are tried. Of other languages, those in X-SAMPA are left out.
    """
    speech = sample.count_speech()
    names = list(GENERAL.values())
    in_ipa: list[str] = []
    for entry in catalogue().values():
        if entry.kind == "spelling" or entry.name in names:
            continue
        if language and entry.language == language:
            names.append(entry.name)
        elif _has_a_chance(entry, speech) and not entry.is_derived:
            (in_ipa if entry.kind == "IPA" else names).append(entry.name)
    names += _shortlist(in_ipa, GENERAL["IPA"], sample, holds_phones)
    return _rank_names(names, sample, holds_phones)


def rank_x_sampa(sample: Sample, holds_phones: bool) -> list[Fit]:
    """Return the fits of the likeliest languages in X-SAMPA, best first."""
    derived = [entry.name for entry in catalogue().values() if entry.is_derived]
    names = _shortlist(derived, GENERAL["SAMPA"], sample, holds_phones)
    return _rank_names(names, sample, holds_phones)


def _shortlist(names: list[str], general: str, sample: Sample, holds_phones: bool) -> list[str]:
    """These vocabularies read an alphabet alike, so their usual phones are enough to order them."""
    if not names:
        return []
    phones = get_shipped_reader(general).read(sample, holds_phones).phones
    ordered = sorted(names, key=lambda name: -score_phones(phones, catalogue()[name].usual)[0])
    return ordered[:_SHORTLISTED]


def _rank_names(names: list[str], sample: Sample, holds_phones: bool) -> list[Fit]:
    fits = [fit_phones(get_shipped_reader(name).read(sample, holds_phones)) for name in names]
    return sorted(fits, key=lambda fit: _order(fit, sample))


def rank_spellings(sample: Sample) -> list[Fit]:
    """Return the fits of the vocabularies of spelling, best first."""
    entries = [entry for entry in catalogue().values() if entry.kind == "spelling"]
    fits = [fit_spelling(entry, sample) for entry in entries]
    return sorted(fits, key=lambda fit: (bool(fit.refusals), -fit.score))


def rank(sample: Sample, holds_phones: bool, language: str = "") -> list[Fit]:
    """Return the fits of all kinds of vocabulary, with the likelier kind first."""
    phonetic = rank_phonetic(sample, holds_phones, language)
    if holds_phones:
        return phonetic
    spellings = rank_spellings(sample)
    fits = phonetic + spellings if sample.looks_phonetic else spellings + phonetic
    return sorted(fits, key=lambda fit: bool(fit.refusals))


def _has_a_chance(entry: Entry, speech: Counter[str]) -> bool:
    unread = sum(count for label, count in speech.items() if not entry.may_read(label))
    return unread <= _HOPELESS_SHARE * speech.total()


def _has_own_sampa(language: str) -> bool:
    entries = [entry for entry in catalogue().values() if entry.language == language]
    return any(entry.kind == "SAMPA" and not entry.is_derived for entry in entries)


def _order(fit: Fit, sample: Sample) -> tuple[bool, bool, bool, bool, bool, float, int]:
    """Put first the vocabulary with the least against it, then the likelier, then the smaller."""
    entry = catalogue()[fit.name]
    # One corpus's conventions are chosen for its telltale label, or if nothing else will do.
    has_telltale = not set(entry.telltales.split()).isdisjoint(sample.labels)
    lacks_telltale = bool(entry.telltales) and not has_telltale
    return (
        bool(fit.refusals),
        bool(fit.doubts),
        bool(fit.unread),
        lacks_telltale,
        # A language's own SAMPA comes before X-SAMPA.
        entry.is_derived and _has_own_sampa(entry.language),
        -round(fit.score, 6),
        0 if has_telltale or fit.name == DEFAULT else len(entry.characters),
    )
