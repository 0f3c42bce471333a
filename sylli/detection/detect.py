"""Chooses the vocabulary of a sample.

A language is named only on evidence. Without any, phones are read in the general vocabulary of
their alphabet, and spelling is refused.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from sylli.detection import espeak
from sylli.detection.languages import WordEvidence, count_words, guess_language, weigh_words
from sylli.detection.no_phones import explain_lack_of_phones
from sylli.detection.ranking import rank_phonetic, rank_spellings, rank_x_sampa
from sylli.detection.reading import GENERAL, get_shipped_reader
from sylli.detection.sample import Sample
from sylli.detection.scoring import Fit, fit_phones
from sylli.errors import InputError, list_counts, quote_excerpt
from sylli.util.unicode import nfd
from sylli.vocabulary.catalogue import Entry, catalogue
from sylli.vocabulary.languages import find_language, find_spelling
from sylli.vocabulary.loading import DEFAULT
from sylli.wording import advise, mention

AUTO = "auto"
#: A language must lead all others by this much, as a logarithm, and by more in a large sample.
_CLEAR_LEAD = 4.0
_CLEAR_LEAD_PER_PHONE = 0.03
_LARGEST_COUNTED_SIZE = 1000
#: This share of the phones may be unusual in a language that they alone show.
_UNUSUAL_SHARE = 0.03
#: More may be unusual where the words show the language.
_UNUSUAL_SHARE_WITH_WORDS = 0.1
#: So many labels of several letters show an alphabet that has them.
_LEAST_NAMES = 3
#: With fewer common words than this share, a text is not in the language.
_LEAST_COMMON_WORDS = 0.12
_PINYIN = "zh-pinyin"
_MACRON, _ACUTE, _CARON, _GRAVE = "\u0304", "\u0301", "\u030c", "\u0300"
#: A tone as pinyin is typed: a digit after the syllable, or an accent on its vowel.
_TONE = re.compile(f"(?<=[aeiouvngr])[1-5]|(?<=[aeiou\u0308])[{_MACRON}{_ACUTE}{_CARON}{_GRAVE}]")


class Choice(NamedTuple):
    """The vocabulary that was chosen, and why."""

    name: str
    reason: str

    def __str__(self) -> str:
        return f"chose {mention('vocabulary', self.name)}: {self.reason}."


def choose(
    sample: Sample,
    is_timed: bool = True,
    holds_phones: bool | None = None,
    language: str = "",
    is_transcription: bool = False,
) -> Choice:
    """Choose a shipped vocabulary, or raise an `InputError` that names the labels at fault.

    Args:
        sample: The labels of a tier, or the words of a text.
        is_timed: Whether they come from a tier.
        holds_phones: Whether each label is one phone. By default their length decides.
        language: The language, if the user named one.
        is_transcription: They are known to be no spelling, as a dictionary's are.
    """
    if holds_phones is None:
        holds_phones = sample.holds_phones
    if sample.unit == "word":
        return _choose_for_declared_words(sample, language)
    if is_timed and not is_transcription and (problem := explain_lack_of_phones(sample)):
        raise InputError(problem)
    if not (holds_phones or is_transcription or sample.looks_phonetic):
        return _choose_for_plain_words(sample, language)
    fits = rank_phonetic(sample, holds_phones, language)
    is_misread = bool(fits[0].unread) or espeak.would_misread(fits[0].name)
    if not is_timed and is_misread and espeak.looks_like_espeak(" ".join(sample.labels)):
        raise InputError(espeak.give_advice())
    fits = _list_possible(fits)
    fits = _drop_other_corpora(fits, sample)
    if language:
        return _choose_alphabet(fits, language)
    choice = next(_propose_languages(sample, holds_phones, fits), None)
    choice = choice or (None if is_timed else _choose_default(fits)) or _choose_general(fits)
    if choice.name == GENERAL["SAMPA"]:
        return _choose_in_x_sampa(sample, holds_phones, fits) or choice
    return choice


def _choose_in_x_sampa(sample: Sample, holds_phones: bool, others: list[Fit]) -> Choice | None:
    """Name the language of a sample in X-SAMPA, on the evidence that would name it in IPA."""
    best, *rivals = rank_x_sampa(sample, holds_phones)
    is_clear = not (best.faults or best.unread) and _has_typical_phones(best, [*rivals, *others])
    return _guess_from_phones(best) if is_clear else None


def fit_general(sample: Sample, holds_phones: bool) -> Fit:
    """Return the fit of the general vocabulary that reads most of a sample, in any language."""
    readers = map(get_shipped_reader, GENERAL.values())
    fits = [fit_phones(reader.read(sample, holds_phones)) for reader in readers]
    return min(fits, key=lambda fit: fit.unread.total())


def try_to_choose(sample: Sample, language: str = "") -> Choice | None:
    """Return what `choose` gives for a tier, or None if no vocabulary fits."""
    try:
        return choose(sample, language=language)
    except InputError:
        return None


def _get_entry(fit: Fit) -> Entry:
    return catalogue()[fit.name]


def _list_possible(fits: list[Fit]) -> list[Fit]:
    """Return the fits that are not ruled out, of which there must be one."""
    possible = [fit for fit in fits if not fit.refusals]
    if not possible:
        nearest = fits[0]
        reasons = list(nearest.faults)
        if nearest.unread and not any("cannot read" in reason for reason in reasons):
            reasons.append(f"it cannot read {list_counts(nearest.unread)}")
        raise InputError(
            f"no shipped vocabulary fits. The nearest is {nearest.name}, but "
            f"{'; '.join(reasons)}. If this is not the phone tier, name that with "
            f"{mention('tier')}. For a private phone set, draft a vocabulary with `sylli vocab "
            f"new mine.yaml --labels FILE`, and {advise('pass', 'vocabulary', 'mine.yaml')}."
        )
    return possible


def _drop_other_corpora(fits: list[Fit], sample: Sample) -> list[Fit]:
    """Leave out one corpus's own conventions, unless they show, or nothing else reads as much."""
    others = [
        fit for fit in fits if not _get_entry(fit).telltales or _has_telltale_label(fit, sample)
    ]
    if any(len(fit.unread) <= len(fits[0].unread) for fit in others):
        return others
    return fits


def _choose_alphabet(fits: list[Fit], language: str) -> Choice:
    """Choose among one language's alphabets, unless only another vocabulary reads the labels."""
    for fit in fits:
        if _get_entry(fit).language == language and len(fit.unread) <= len(fits[0].unread):
            return Choice(fit.name, fit.evidence)
    general = _choose_general(fits)
    return Choice(general.name, f"no vocabulary of {language} reads these labels")


def _propose_languages(sample: Sample, holds_phones: bool, fits: list[Fit]) -> Iterator[Choice]:
    """Yield the choices for which there is evidence, with the strongest kind of evidence first."""
    spoken_words = count_words((word, count) for (word, _), count in sample.words.items())
    words = guess_language(spoken_words)
    best = fits[0]
    for fit in fits:
        if _reads_as_well(fit, best) and (
            _has_telltale_label(fit, sample) or _has_own_names(fit, sample)
        ):
            yield Choice(fit.name, fit.evidence)
    if words.is_strong:
        # The words may name a language that its phones alone did not put on the shortlist.
        for fit in rank_phonetic(sample, holds_phones, words.language):
            if _suits_the_words(fit, words, best):
                yield Choice(fit.name, f"{fit.evidence}, and {words}")
    if words.is_strong and _get_entry(best).kind in GENERAL:
        return
    if _has_own_alphabet(best, sample):
        yield Choice(best.name, best.evidence)
    # Neither a slight lead nor a common word or two would be enough alone.
    own_words = weigh_words(spoken_words, _get_entry(best).language)
    if own_words.variety and own_words.share >= words.share and _is_usual(best):
        yield Choice(best.name, f"{best.evidence}, and {own_words}")
    if _has_typical_phones(best, fits) or _resolves_doubts(best, fits):
        yield _guess_from_phones(best)


def _guess_from_phones(fit: Fit) -> Choice:
    """Many languages share their phones, so the user is told that nothing else speaks for it."""
    return Choice(fit.name, f"{fit.evidence}. That is a guess from the phones alone, so check it")


def _reads_as_well(fit: Fit, best: Fit) -> bool:
    return len(fit.faults) <= len(best.faults) and len(fit.unread) <= len(best.unread)


def _has_telltale_label(fit: Fit, sample: Sample) -> bool:
    """Only one corpus writes some labels, such as CLIPS its `__`."""
    return not set(_get_entry(fit).telltales.split()).isdisjoint(sample.labels)


def _suits_the_words(fit: Fit, words: WordEvidence, best: Fit) -> bool:
    """The word tier shows the language, and this vocabulary reads the phones as well as any."""
    return (
        _get_entry(fit).language == words.language
        and not fit.refusals
        and _reads_as_well(fit, best)
        and fit.unusual_share <= _UNUSUAL_SHARE_WITH_WORDS
    )


def _has_own_names(fit: Fit, sample: Sample) -> bool:
    """ARPAbet and pinyin have names of several letters, which no other set has all of."""
    names = [label for label in sample.count_speech() if len(label) > 1]
    is_own_alphabet = _get_entry(fit).kind not in GENERAL
    return is_own_alphabet and len(names) >= _LEAST_NAMES and _is_usual(fit) and not fit.unread


def _has_own_alphabet(fit: Fit, sample: Sample) -> bool:
    """ARPAbet or pinyin is one language's alone. But they all read some plain letters."""
    is_plain = all(len(label) == 1 and label.islower() for label in sample.count_speech())
    return _get_entry(fit).kind not in GENERAL and not (is_plain or fit.lacks_common)


def _has_typical_phones(fit: Fit, fits: list[Fit]) -> bool:
    """The phones are clearly likelier in this language than in another, or in none."""
    language = _get_entry(fit).language
    rivals = [
        other.score
        for other in fits
        if _get_entry(other).language != language and len(other.faults) <= len(fit.faults)
    ]
    needed = max(_CLEAR_LEAD, _CLEAR_LEAD_PER_PHONE * min(fit.size, _LARGEST_COUNTED_SIZE))
    leads = all(fit.score - rival >= needed for rival in rivals)
    return bool(language) and leads and _is_usual(fit)


def _resolves_doubts(fit: Fit, fits: list[Fit]) -> bool:
    """The general vocabularies misread the labels, and this likelier one does not."""
    general = [other for other in fits if other.name in GENERAL.values()]
    is_better = all(other.doubts and other.score < fit.score for other in general)
    return bool(general) and is_better and not fit.doubts and _is_usual(fit)


def _is_usual(fit: Fit) -> bool:
    return fit.unusual_share <= _UNUSUAL_SHARE and not fit.lacks_common


def _choose_default(fits: list[Fit]) -> Choice | None:
    """Text is read in the default vocabulary when nothing is named, so that wins a close call."""
    for fit in fits:
        if fit.name == DEFAULT and not (fit.faults or fit.unread) and _is_usual(fit):
            return Choice(fit.name, fit.evidence)
    return None


def _choose_general(fits: list[Fit]) -> Choice:
    """Choose `ipa` or `x-sampa`, unless only another vocabulary can read all the labels."""
    fewest_unread = min(len(fit.unread) for fit in fits)
    readers = [fit for fit in fits if len(fit.unread) == fewest_unread]
    for fit in readers:
        if fit.name in GENERAL.values():
            reason = "only the alphabet is clear, so this is its general vocabulary"
            return Choice(fit.name, f"{reason}: {fit.evidence}")
    return Choice(readers[0].name, readers[0].evidence)


def _choose_for_declared_words(sample: Sample, language: str) -> Choice:
    """Choose for a file that says that it holds spelling, and perhaps in which language."""
    if not (language or sample.language):
        return _choose_for_plain_words(sample, "")
    name = find_spelling(language or find_language(sample.language))
    if name is None:
        raise InputError(
            f"no spelling is shipped for {quote_excerpt(language or sample.language)}. Write a "
            f"vocabulary as docs/languages.md shows, and {advise('pass', 'vocabulary', 'FILE')}."
        )
    return Choice(
        name, "the file holds written words" if language else "the file names its language"
    )


def _choose_for_plain_words(sample: Sample, language: str) -> Choice:
    """Choose for words with no phonetic signs, which are spelling unless nothing shows that."""
    spellings = [fit for fit in rank_spellings(sample) if not fit.refusals]
    words = guess_language(count_words(sample.count_speech().items()))
    for fit in spellings:
        is_named = _get_entry(fit).language == language
        if is_named or (not language and _is_clear_spelling(fit, spellings, words)):
            return Choice(fit.name, fit.evidence)
    if not words.is_strong:
        fits = [fit for fit in rank_phonetic(sample, False) if not (fit.faults or fit.unread)]
        if fits and _has_telltale_label(fits[0], sample):
            return Choice(fits[0].name, fits[0].evidence)
        if pinyin := _choose_pinyin(sample):
            return pinyin
        if sample.may_be_sampa and (default := _choose_default(fits)):
            return default
    raise InputError(_explain_unclear_spelling(spellings, words, language))


def _choose_pinyin(sample: Sample) -> Choice | None:
    """Typed pinyin looks like spelling, but for its tones."""
    if not _shows_tones(sample):
        return None
    for fit in rank_phonetic(sample, False, catalogue()[_PINYIN].language):
        if fit.name == _PINYIN and not (fit.faults or fit.unread):
            return Choice(fit.name, f"{fit.evidence}, and the words have tones")
    return None


def _shows_tones(sample: Sample) -> bool:
    """Most words have a tone digit or an accent, and not only the accents of European spellings."""
    words = [nfd(word).lower() for word in sample.count_speech()]
    tones = [set(_TONE.findall(word)) for word in words]
    kinds = set().union(*tones)
    is_mostly_marked = 2 * sum(map(bool, tones)) > len(words)
    # Acutes and graves alone may be French, and macrons alone may be Latin.
    return is_mostly_marked and not (kinds <= {_ACUTE, _GRAVE} or kinds == {_MACRON})


def _is_clear_spelling(fit: Fit, fits: list[Fit], words: WordEvidence) -> bool:
    """A text must have the language's common words, and its letters must agree with them."""
    if fit.unusual_share > _UNUSUAL_SHARE or fit.lacks_common:
        return False
    if words.is_strong:
        return words.language == _get_entry(fit).language
    leads = all(fit.score - other.score >= _CLEAR_LEAD for other in fits if other is not fit)
    has_words = words.language == _get_entry(fit).language and words.share >= _LEAST_COMMON_WORDS
    return leads and has_words and words.variety > 1


def _explain_unclear_spelling(spellings: list[Fit], words: WordEvidence, language: str) -> str:
    language = language or (words.language if words.is_strong else "")
    has_spelling = any(
        entry.kind == "spelling" and entry.language == language for entry in catalogue().values()
    )
    if language and not has_spelling:
        return (
            f"this looks like {language} spelling, for which no vocabulary is shipped. Give a "
            "transcription, or write a vocabulary as docs/languages.md shows."
        )
    example = spellings[0].name if spellings else "en-orth"
    return (
        "this looks like spelling, but its language is not clear. Name it, as in "
        f"{mention('vocabulary', example)}. `sylli vocab list` shows the languages."
    )
