"""The way into detection for a dictionary, whose phones are judged as a tier's labels are."""

from __future__ import annotations

from sylli.detection.detect import Choice, choose, fit_general
from sylli.detection.ranking import rank_phonetic
from sylli.detection.reading import GENERAL, SampleReader, get_shipped_reader
from sylli.detection.sample import Sample, text_sample
from sylli.detection.scoring import Fit, fit_phones
from sylli.dictionaries import DictionaryFile, parse_lines
from sylli.dictionaries.entries import Entry
from sylli.dictionaries.table import TableLayout
from sylli.errors import InputError, notice
from sylli.input.phones import PhoneReader
from sylli.input.spacing import SpacedPhones
from sylli.resolving import resolve_options
from sylli.stages import build_reader
from sylli.util.files import WordList
from sylli.vocabulary.catalogue import catalogue
from sylli.vocabulary.loading import load_vocabulary
from sylli.vocabulary.schema import Vocabulary
from sylli.wording import advise

#: So many entries are looked at.
_ENTRIES = 600
#: A dictionary has no slips of speech. With more unusual phones than this it is of another
#: language, as a Basque one is that Spanish would fit but for one phone in a hundred.
_UNUSUAL_SHARE = 0.005
#: Bad entries may have this share of the phones.
_UNREAD_SHARE = 0.1


def _count_labels(entries: list[Entry], is_spaced: bool) -> Sample:
    if not is_spaced:
        return text_sample(entry.phones for entry in entries)
    # Field lists are in IPA, and their signs between phones are no labels.
    scanner = get_shipped_reader(GENERAL["IPA"]).scanner
    spacing = SpacedPhones(scanner)

    def is_label(text: str) -> bool:
        roles = [translation.role for translation, _, _ in scanner.label_symbols[text]]
        return roles not in (["boundaries"], ["marks"])

    sample = Sample()
    for entry in entries:
        sample.add([token.text for token in spacing.tokenize(entry.phones) if is_label(token.text)])
    return sample


def choose_for_dictionary(
    dictionary: DictionaryFile, language: str = "", option: str = "vocabulary"
) -> Choice:
    """Choose a shipped phonetic vocabulary, or raise an `InputError` that advises this option."""
    entries = dictionary.sample(_ENTRIES)
    is_spaced = dictionary.layout.is_spaced
    sample = _count_labels(entries, is_spaced)
    if not sample.labels:
        raise InputError("no entry has phones. Give a dictionary that has.", dictionary.source)
    if not language and has_several_languages(dictionary, entries):
        return Choice(fit_general(sample, is_spaced).name, "the list has several languages")
    try:
        choice = choose(sample, True, is_spaced, language, is_transcription=True)
    except InputError:
        if fit := _find_nearest(sample, is_spaced, language):
            return Choice(fit.name, fit.evidence)
        raise InputError(
            f"no shipped vocabulary fits these phones. {advise('Pass', option, 'NAME')}, or "
            "draft one with `sylli vocab new mine.yaml --labels FILE`.",
            dictionary.source,
        ) from None
    chosen = catalogue()[choice.name]
    if chosen.language and chosen.kind == "IPA" and not language:
        fit = fit_phones(get_shipped_reader(choice.name).read(sample, is_spaced))
        if fit.unusual_share > _UNUSUAL_SHARE:
            remedy = advise("pass", option, choice.name)
            reason = f"the language is not clear. If it is {chosen.language}, {remedy}"
            return Choice(GENERAL["IPA"], reason)
    return choice


def _find_nearest(sample: Sample, is_spaced: bool, language: str) -> Fit | None:
    """Return a vocabulary that was refused only for some bad entries, or else that of any IPA."""
    fits = [
        fit
        for fit in rank_phonetic(sample, is_spaced, language)
        if fit.unread.total() < _UNREAD_SHARE * fit.size
    ]
    # IPA reads any names in small letters, such as `ax`, so it takes letters of its own to show it.
    is_ipa = not all(label.isascii() for label in sample.labels)
    general = [fit for fit in fits if fit.name == GENERAL["IPA"] and is_ipa]
    others = [fit for fit in fits if fit.unread and len(fit.faults) == 1]
    return next(iter([*others, *general] if language else [*general, *others]), None)


def choose_for_lexicon(lines: WordList, target: Vocabulary, language: str) -> Vocabulary:
    """Return the alphabet of `--lexicon`, which is often the one that is to be printed."""
    dictionary = parse_lines(lines)
    # Detection cannot know a user's own alphabet.
    if target.name not in catalogue() and _reads_nearly_all(target, dictionary):
        return target
    choice = choose_for_dictionary(dictionary, language or target.language, "lexicon_vocabulary")
    chosen = load_vocabulary(choice.name)
    if chosen.alphabet == target.alphabet == "IPA" and _reads_nearly_all(target, dictionary):
        return target
    if chosen is not target:
        notice(f"{lines.source or 'The lexicon'}: read as {choice.name}: {choice.reason}.")
    return chosen


def _reads_nearly_all(vocabulary: Vocabulary, dictionary: DictionaryFile) -> bool:
    reader = build_reader(resolve_options({"vocabulary": vocabulary}))
    if not isinstance(reader, PhoneReader):
        return False
    is_spaced = dictionary.layout.is_spaced
    sample = _count_labels(dictionary.sample(_ENTRIES), is_spaced)
    fit = fit_phones(SampleReader(reader).read(sample, is_spaced))
    return fit.unread.total() <= _UNUSUAL_SHARE * fit.size


def has_several_languages(dictionary: DictionaryFile, entries: list[Entry]) -> bool:
    layout = dictionary.layout
    column = layout.find_language_column() if isinstance(layout, TableLayout) else None
    return column is not None and len({entry.details[column] for entry in entries}) > 1
