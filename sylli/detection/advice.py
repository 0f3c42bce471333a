"""Words what to do when a vocabulary refuses a symbol, or its result is in doubt."""

from __future__ import annotations

import shlex
from collections import Counter

from sylli.detection import espeak
from sylli.detection.no_phones import explain_lack_of_phones, suspect_letters
from sylli.detection.ranking import rank
from sylli.detection.reading import GENERAL, SampleReader
from sylli.detection.sample import Sample, text_sample
from sylli.detection.scoring import Fit, fit_phones
from sylli.detection.text import is_spaced
from sylli.errors import SylliError, list_counts, quote_excerpt, suppress_notices
from sylli.input.phones import PhoneReader
from sylli.input.tokens import utterance_from_list
from sylli.pipeline import Pipeline
from sylli.resolving import load_files
from sylli.util.unicode import is_letter
from sylli.vocabulary.catalogue import catalogue
from sylli.vocabulary.schema import Vocabulary
from sylli.wording import advise, mention

#: No advice is sought for a line that is longer than this.
_LONGEST_LINE = 2000
_VOCABULARIES_NAMED = 3
#: Besides letters and digits, these are vowels in some alphabet, and must not be skipped.
_VOWEL_SIGNS = "@{}&#$~"
_PUNCTUATION = ",;!?«»()-"
#: A named language is in doubt if this share of the phones, and a few more, are unusual in it.
_UNUSUAL_SHARE = 0.1
_UNUSUAL_ALLOWANCE = 2
#: A vocabulary is suggested only if at most this share of the phones are unusual in it.
_UNUSUAL_SHARE_TO_SUGGEST = 0.05
#: Fewer different short labels than this may be words.
_PHONES_IN_A_SET = 10
#: So many different labels of another alphabet are slips. More are the tier's own alphabet.
_STRAY_LABELS = 3


def fit_own_vocabulary(sample: Sample, pipeline: Pipeline) -> Fit | None:
    """Return how the pipeline's vocabulary fits a sample, or None if it is not for phones."""
    if pipeline.options.reader or not isinstance(pipeline.reader, PhoneReader):
        return None
    return fit_phones(SampleReader(pipeline.reader).read(sample, sample.holds_phones))


def advise_on_symbol(line: str, symbol: str, pipeline: Pipeline) -> str:
    """Return the sentences to add to the error for an unknown symbol in a line of text."""
    options = pipeline.options
    if options.source_vocabulary:
        return ""
    advice = ""
    vocabulary = pipeline.vocabulary
    is_sampa = vocabulary.alphabet == "SAMPA"
    if is_sampa and "'" not in vocabulary.symbols and espeak.has_espeak_stress(line):
        return f" {espeak.give_advice()}"
    if not any(char.isalnum() or is_letter(char) or char in _VOWEL_SIGNS for char in symbol):
        advice = f" To skip it, {advise('use', 'unknown', 'skip')}."
    if len(line) > _LONGEST_LINE:
        return advice
    sample = text_sample([line], (options.word_separator, options.phone_separator))
    names = _list_better_vocabularies(sample, is_spaced(sample), pipeline.vocabulary)
    # A spelling passes anything through, so it has to account for the symbol too.
    if not (is_letter(symbol[:1]) or symbol in _PUNCTUATION):
        names = [name for name in names if catalogue()[name].kind != "spelling"]
    if espeak.looks_like_espeak(line):
        advice += f" {espeak.give_advice()}"
        names = [name for name in names if not espeak.would_misread(name)]
    if names:
        advice += f" Another vocabulary reads the whole line: {_suggest(names)}."
    return advice


def advise_on_tier(sample: Sample, pipeline: Pipeline) -> str:
    """Return the sentences to add to the error for a label that cannot be read."""
    if pipeline.options.source_vocabulary:
        return ""
    if problem := explain_lack_of_phones(sample):
        return f" It seems that {problem}"
    fit = fit_own_vocabulary(sample, pipeline)
    advice = ""
    if fit and fit.unread:
        if replacements := _respell(fit.unread, pipeline.vocabulary):
            return f" Labels in another alphabet are mixed in. Replace {replacements}."
        advice = f" Labels that it cannot read: {list_counts(fit.unread)}."
    return f"{advice} {find_remedy(sample, pipeline)}"


def _respell(labels: Counter[str], vocabulary: Vocabulary) -> str:
    """Say how a vocabulary writes a few labels that are in IPA, or return "" if they are not."""
    if len(labels) > _STRAY_LABELS or any(map(str.isascii, labels)) or vocabulary.alphabet == "IPA":
        return ""
    try:
        with suppress_notices():
            converter = Pipeline(load_files({"vocabulary": "ipa", "to": vocabulary}))
            written = {
                label: str(converter.run(utterance_from_list([label], False))) for label in labels
            }
    except SylliError:
        return ""
    return ", ".join(
        f"{quote_excerpt(old)} with {quote_excerpt(new)}" for old, new in written.items()
    )


def doubt_labels(sample: Sample, pipeline: Pipeline, source: str) -> str | None:
    """Return the warning, with its remedy, if the vocabulary seems to misread a tier's labels."""
    if pipeline.options.reader:
        return None
    fit = fit_own_vocabulary(sample, pipeline)
    if fit is None:
        is_misused = sample.holds_phones and len(sample.labels) >= _PHONES_IN_A_SET
        reasons = (
            ["it is for spelling, and these labels are as short as phones"] if is_misused else []
        )
    elif fit.unread and pipeline.options.unknown == "error":
        # The error that is about to come says more.
        return None
    else:
        # A user's own vocabulary may well be written for letters or numbers.
        is_shipped = pipeline.vocabulary.name in catalogue()
        if is_shipped and (problem := explain_lack_of_phones(sample) or suspect_letters(sample)):
            return problem
        reasons = [*fit.faults, *_doubt_language(fit, pipeline.vocabulary)]
    return describe_doubts(reasons, sample, pipeline, source) if reasons else None


def _doubt_language(fit: Fit, vocabulary: Vocabulary) -> list[str]:
    language = vocabulary.language
    if language and fit.unusual > _UNUSUAL_SHARE * fit.size + _UNUSUAL_ALLOWANCE:
        return [f"{fit.unusual_share:.0%} of the phones are unusual in {language}"]
    return []


def describe_doubts(reasons: list[str], sample: Sample, pipeline: Pipeline, source: str) -> str:
    """Join the reasons for doubt into a warning, with the remedy."""
    name = pipeline.source_vocabulary.name
    return f"{name} fits badly: {'; '.join(reasons)}. {find_remedy(sample, pipeline, source)}"


def find_remedy(sample: Sample, pipeline: Pipeline, source: str = "FILE") -> str:
    """Name the vocabularies that fit a tier better, or else say how to make one that does."""
    vocabulary = pipeline.source_vocabulary
    names = _list_better_vocabularies(sample, sample.holds_phones, vocabulary)
    if vocabulary.name in GENERAL.values():
        # No language was clear, so only the user can tell whether one of these is right. One
        # corpus's own vocabulary would have been chosen if its telltale labels were there.
        entries = [catalogue()[name] for name in names]
        names = [entry.name for entry in entries if entry.language and not entry.telltales]
    elif names:
        return f"Another vocabulary fits the whole tier: {_suggest(names)}."
    if vocabulary.name not in catalogue():
        return f"Check those labels in {vocabulary.name}. A pause goes under `pause_labels`."
    command = f"sylli vocab new mine.yaml --labels {shlex.quote(source)}"
    remedy = (
        f"draft a vocabulary with `{command}`, check it, and "
        f"{advise('pass', 'vocabulary', 'mine.yaml')}."
    )
    if names:
        return (
            f"If this is {catalogue()[names[0]].language}, "
            f"{advise('pass', 'vocabulary', names[0])}. If not, {remedy}"
        )
    return f"For a private phone set, {remedy}"


def _list_better_vocabularies(sample: Sample, holds_phones: bool, own: Vocabulary) -> list[str]:
    """Return the vocabularies that read everything, with those of the user's language first."""
    language = own.language
    names = [
        fit.name
        for fit in rank(sample, holds_phones, language)
        if not (fit.faults or fit.unread or fit.name == own.name)
        and (fit.unusual_share <= _UNUSUAL_SHARE_TO_SUGGEST or fit.name in GENERAL.values())
    ]
    if language:
        names.sort(key=lambda name: catalogue()[name].language != language)
    return names[:_VOCABULARIES_NAMED]


def _suggest(names: list[str]) -> str:
    first, *others = names
    return (
        f"try {mention('vocabulary', first)} (or {', '.join(others)})"
        if others
        else f"try {mention('vocabulary', first)}"
    )
