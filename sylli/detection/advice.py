"""What to tell a user whose vocabulary refused a symbol, or fits badly."""

from __future__ import annotations

from sylli.detection.detect import DRAFT, ranking
from sylli.detection.sample import Sample, text_sample
from sylli.detection.scoring import Fit, VocabularyScorer, listed
from sylli.input.phones import PhoneReader
from sylli.pipeline import Pipeline
from sylli.util.unicode import is_letter
from sylli.vocabulary.schema import Vocabulary

_HINT_LENGTH = 2000
#: Besides letters and digits, these are vowels in some alphabet.
_VOWEL_SIGNS = "@{}&#$~"


def _better(sample: Sample, holds_phones: bool, own: Vocabulary) -> list[str]:
    fits = ranking(sample, holds_phones, own.options.get("language", ""))
    return [fit.name for fit in fits if not (fit.faults or fit.unread or fit.name == own.name)][:3]


def _try(names: list[str]) -> str:
    return f"try -v {names[0]}" + (f" (or {', '.join(names[1:])})" if names[1:] else "")


def other_readers(line: str, symbol: str, pipeline: Pipeline) -> str:
    """Sentences that name the vocabularies that fit a line, and --unknown skip where it is safe."""
    options, advice = pipeline.options, ""
    if options.source_vocabulary:
        return advice
    if not any(char.isalnum() or is_letter(char) or char in _VOWEL_SIGNS for char in symbol):
        advice = " To pass over it, use --unknown skip."
    if len(line) > _HINT_LENGTH:
        return advice
    sample = text_sample([line], (options.word_separator, options.phone_separator))
    names = _better(sample, sample.holds_phones and sample.labels.total() > 2, pipeline.vocabulary)
    # Spelling passes anything through, so it has to account for the symbol too.
    if not (is_letter(symbol[:1]) or symbol in ",;!?«»()-"):
        names = [name for name in names if not name.endswith("-orth")]
    return advice + (f" Another vocabulary reads the whole line: {_try(names)}." if names else "")


def tier_advice(sample: Sample, pipeline: Pipeline) -> str:
    """For a tier with a label that cannot be read."""
    if pipeline.options.source_vocabulary:
        return ""
    fit = own_fit(sample, pipeline)
    others = f" Labels that it cannot read: {listed(fit.unread.items())}." if fit else ""
    names = _better(sample, sample.holds_phones, pipeline.vocabulary)
    return others + (
        f" Another vocabulary fits the whole tier: {_try(names)}." if names else f" {DRAFT}"
    )


def own_fit(sample: Sample, pipeline: Pipeline) -> Fit | None:
    if pipeline.options.reader or not isinstance(pipeline.reader, PhoneReader):
        return None
    return VocabularyScorer(pipeline.reader)(sample, sample.holds_phones)


def warning(sample: Sample, pipeline: Pipeline) -> str | None:
    """For a vocabulary that was named, and that reads a tier but fits it badly."""
    fit, name = own_fit(sample, pipeline), pipeline.vocabulary.name
    if fit is None:
        is_wrong = not pipeline.options.reader and sample.holds_phones and len(sample.labels) > 9
        faults = ["it is for spelling, and these labels are as short as phones"] * is_wrong
    elif fit.unread and pipeline.options.unknown == "error":
        return None
    else:
        faults = list(fit.faults)
        if fit.unusual > 0.1 * fit.size + 2 and pipeline.vocabulary.options.get("language"):
            faults.append(f"{fit.unusual / fit.size:.0%} of the phones are unusual in its language")
    if not faults:
        return None
    names = _better(sample, sample.holds_phones, pipeline.vocabulary)
    advice = f"Check the result, or {_try(names)}." if names else "Check the result."
    return f"warning: {name} fits badly: {'; '.join(faults)}. {advice}"
