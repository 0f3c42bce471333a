"""Ranking the shipped vocabularies for a sample, and choosing one."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from sylli.detection.sample import Sample
from sylli.detection.scoring import GENERAL, Fit, VocabularyScorer, likelihood, spelling_fit
from sylli.errors import InputError
from sylli.input.phones import PhoneReader
from sylli.options import resolve_options
from sylli.stages import build_reader
from sylli.vocabulary.catalogue import Entry, catalogue
from sylli.vocabulary.loading import DEFAULT, load_vocabulary
from sylli.vocabulary.nonspeech import classify_nonspeech

AUTO = "auto"
#: How much likelier, as a logarithm, a language must be than any other to be named.
_CLEAR = 4.0
_SHORTLIST = 2
DRAFT = "For a private phone set, draft a vocabulary with `sylli vocab new OUT --labels FILE`."


class Choice(NamedTuple):
    name: str
    reason: str

    def __str__(self) -> str:
        return f"chose -v {self.name}: {self.reason}."


@cache
def judge(name: str) -> VocabularyScorer:
    reader = build_reader(resolve_options({"vocabulary": load_vocabulary(name)}))
    assert isinstance(reader, PhoneReader)
    return VocabularyScorer(reader)


def ranking(sample: Sample, holds_phones: bool, language: str = "") -> list[Fit]:
    """Best first. Only those that may read most of the sample are loaded."""
    entries, default = catalogue(), load_vocabulary(DEFAULT)
    speech = {
        x: n for x, n in sample.labels.items() if not classify_nonspeech(x, default, holds_phones)
    }
    names, in_ipa, fits = list(GENERAL.values()), list[str](), []
    for name, entry in entries.items():
        if entry.kind == "spelling":
            fits += [] if holds_phones else [spelling_fit(entry, sample)]
        elif name not in names and not _needs_more(entry, speech):
            unread = sum(count for label, count in speech.items() if not entry.may_read(label))
            if unread <= 0.2 * sum(speech.values()):
                (in_ipa if entry.kind == "IPA" and entry.language != language else names).append(
                    name
                )
    if in_ipa:
        # The languages that write IPA read it alike, so their usual phones alone shortlist them.
        phones = judge(GENERAL["IPA"]).phones(sample, holds_phones)
        in_ipa.sort(key=lambda name: -likelihood(phones, entries[name].usual)[0])
    fits += [judge(name)(sample, holds_phones) for name in names + in_ipa[:_SHORTLIST]]
    if not (holds_phones or sample.looks_phonetic):
        plain = "this looks like spelling"
        fits = [f if _is_spelling(f) else f._replace(faults=(*f.faults, plain)) for f in fits]

    def order(fit: Fit) -> tuple[bool, float, int]:
        bonus = _CLEAR * 2 * (bool(language) and entries[fit.name].language == language)
        # Of equals the default comes first, and then the smaller alphabet.
        size = 0 if fit.name == DEFAULT else len(entries[fit.name].characters)
        return bool(fit.faults), -round(fit.score + bonus, 6), size

    return sorted(fits, key=order)


def _needs_more(entry: Entry, labels: Iterable[str]) -> bool:
    """Plain letters are no sign of one corpus's conventions, nor of an alphabet with long names."""
    if entry.telltales:
        return all(map(str.isalpha, labels))
    return entry.kind not in GENERAL and all(len(x) == 1 and x.islower() for x in labels)


def _lacks_telltale(entry: Entry, sample: Sample) -> bool:
    return bool(entry.telltales) and set(entry.telltales.split()).isdisjoint(sample.labels)


def _is_spelling(fit: Fit) -> bool:
    return catalogue()[fit.name].kind == "spelling"


def _own_default(sample: Sample, holds_phones: bool) -> Fit | None:
    """The default vocabulary, or one of its language with a telltale label, if it plainly fits."""
    language = catalogue()[DEFAULT].language
    kin = [
        e.name
        for e in catalogue().values()
        if not set(e.telltales.split()).isdisjoint(sample.labels)
    ]
    name = next((name for name in kin if catalogue()[name].language == language), DEFAULT)
    fit = judge(name)(sample, holds_phones)
    if name != DEFAULT:
        return None if fit.faults else fit
    is_sure = fit.is_usual and fit.is_plain and fit.unusual <= 0.01 * fit.size
    return fit if is_sure or (fit.size < 6 and fit.is_plain and not fit.unread) else None


def choose(sample: Sample, is_timed: bool = True, holds_phones: bool | None = None) -> Choice:
    """Raises an error that lists the labels at fault if nothing fits."""
    holds_phones = sample.holds_phones if holds_phones is None else holds_phones
    default = _own_default(sample, holds_phones)
    if default and (is_timed or holds_phones):
        return Choice(default.name, default.evidence)
    entries, fits = catalogue(), ranking(sample, holds_phones)
    good = [fit for fit in fits if not fit.faults]
    # One corpus's conventions need its telltale label, unless nothing else reads the labels.
    plain = [fit for fit in good if not _lacks_telltale(entries[fit.name], sample)]
    good = plain if any(not (fit.unread or _is_spelling(fit)) for fit in plain) else good
    # One that reads every label goes before a likelier one that would stop at some.
    if good and good[0].unread and not _is_spelling(good[0]):
        kind = entries[good[0].name].kind
        good = [fit for fit in good if not fit.unread and entries[fit.name].kind == kind] or good
    if good:
        best, entry = good[0], entries[good[0].name]
        rivals = [f.score for f in good if entries[f.name].language != entry.language]
        lead = best.score - max(rivals, default=best.score - 1e9)
        is_clear = lead >= max(_CLEAR, 0.03 * min(best.size, 1000))
        if entry.kind == "spelling":
            # Letters alone tell little, unless there are enough, and no other language has them.
            is_clear &= not best.lacks_common or lead >= max(5 * _CLEAR, best.size)
            if is_clear and (rivals or best.size > 20 or not default):
                return Choice(best.name, best.evidence)
        elif entry.language and (
            entry.kind not in GENERAL
            or (is_clear and best.unusual <= 0.03 * best.size and not best.lacks_common)
        ):
            return Choice(best.name, best.evidence)
        elif not default:
            general = (fit for fit in good if fit.name in GENERAL.values())
            if best := next((fit for fit in general if len(fit.unread) <= len(best.unread)), best):
                alone = "only the alphabet is clear, so this is its general vocabulary: "
                return Choice(best.name, alone * (best.name in GENERAL.values()) + best.evidence)
    if default or not (
        (default := judge(DEFAULT)(sample, holds_phones)).unread or holds_phones or default.faults
    ):
        return Choice(default.name, default.evidence)
    if good:
        names = " or ".join(f"-v {fit.name}" for fit in good[:3])
        raise InputError(f"the language of this spelling is not clear. Pass {names}.")
    raise InputError(
        f"no shipped vocabulary fits. The nearest is {fits[0].name}, but "
        f"{'; '.join(fits[0].faults)}. Name one with -v. {DRAFT}"
    )
