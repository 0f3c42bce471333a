"""The entries of a dictionary as the lines of a corpus, and what is wrong with a bad one."""

from __future__ import annotations

from collections.abc import Iterator

from sylli.dictionaries import DictionaryFile
from sylli.dictionaries.entries import Entry
from sylli.errors import ERRORS_SHOWN, InputError, SylliError, quote_excerpt, warn_of_doubt
from sylli.input.entry_sources import EntrySources
from sylli.phonology import Source
from sylli.pipeline import Pipeline
from sylli.syllabifier import add_advice
from sylli.util.memo import Memo
from sylli.vocabulary.nonspeech import classify_nonspeech


class EntryChecker:
    """Finds what is wrong with an entry besides an unknown symbol, and says where an error is."""

    def __init__(self, dictionary: DictionaryFile, pipeline: Pipeline) -> None:
        self._source = dictionary.source
        self._is_spaced = dictionary.layout.is_spaced
        self._pipeline = pipeline
        self.sources = EntrySources(dictionary, pipeline.reader)
        self._spacing = self.sources.spacing
        self._errors = 0
        self._is_nonspeech = Memo[str, bool](
            lambda label: bool(classify_nonspeech(label, pipeline.vocabulary, True))
        )

    def is_noise(self, entry: Entry) -> bool:
        """Return whether an entry stands for no speech, as an aligner's `<unk> spn` does."""
        phones = entry.phones
        return self._is_spaced and bool(phones) and " " not in phones and self._is_nonspeech[phones]

    def has_only_phones(self, lines: str) -> bool:
        """Return whether each part of some transcriptions can be one phone, if it should be."""
        return not (self._spacing and self._spacing.find_word(" ".join(set(lines.split()))))

    def check(self, entry: Entry) -> None:
        """Refuse an entry that is malformed, as one is whose word runs on into its phones."""
        if entry.problem:
            raise InputError(entry.problem)
        if self._spacing and (part := self._spacing.find_word(entry.phones)):
            raise InputError(
                f"{quote_excerpt(part)} is not one phone. Put spaces between its phones, or if it "
                "is part of the word, put a tab after the word."
            )

    def locate(self, error: SylliError, entry: Entry) -> SylliError:
        """Return an entry's error, with its file and its line."""
        self._errors += 1
        # One entry says little of the vocabulary, so only a first error gets such advice.
        if self._errors == 1 and entry.line <= ERRORS_SHOWN:
            add_advice(error, self._pipeline)
        error.source, error.line, error.column = self._source, entry.line, None
        return error.with_traceback(None)


def list_transcriptions(
    dictionary: DictionaryFile, pipeline: Pipeline, keeps_divisions: bool = False
) -> Iterator[tuple[Entry, Source]]:
    """Yield each entry that can be read with its phones, and warn of the others."""
    checker = EntryChecker(dictionary, pipeline)
    errors = []
    has_read_one = False
    for entry in dictionary.entries():
        if not (entry.phones or entry.problem) or checker.is_noise(entry):
            continue
        # Festival's boundaries are another method's, and would hide the one that is asked for.
        stressed = entry._replace(phones=checker.sources.add_stresses(entry.phones, entry.stresses))
        phones = checker.sources.make(stressed.phones if keeps_divisions else stressed.undivided)
        try:
            checker.check(entry)
            pipeline.run(phones)
        except SylliError as error:
            errors.append(checker.locate(error, entry))
        else:
            has_read_one = True
            yield entry, phones
    if errors and not has_read_one:
        raise errors[0]
    for shown in errors[:ERRORS_SHOWN]:
        warn_of_doubt(f"{shown} The entry is left out.")
    if len(errors) > ERRORS_SHOWN:
        warn_of_doubt(f"{dictionary.source}: entries left out in all: {len(errors):,}.")
