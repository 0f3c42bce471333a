"""Reads the lists from which a vocabulary is drafted, and finds their alphabet."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

from sylli.detection.detect import fit_general
from sylli.detection.dictionary import has_several_languages
from sylli.detection.languages import count_words, guess_language
from sylli.detection.sample import Sample, text_sample
from sylli.detection.text import is_spaced
from sylli.dictionaries import find_layout, parse_lines, read_dictionary_lines
from sylli.dictionaries.table import TableLayout
from sylli.dictionaries.word_lists import list_words
from sylli.drafting.from_words.observations import Observations, Word
from sylli.errors import (
    InputError,
    SylliError,
    UnknownSymbolError,
    notice,
    suppress_notices,
    warn_of_doubt,
)
from sylli.evaluation.alignment import align_gold_list
from sylli.phonology import Unit
from sylli.pipeline import Pipeline
from sylli.resolving import load_files
from sylli.tables.gold import GoldList
from sylli.util.files import FilePath, WordList
from sylli.vocabulary.loading import load_vocabulary, parse_vocabulary
from sylli.wording import advise

_WORDS_LOOKED_AT = 1000
#: Capitals, and letters and pairs that are common in spellings and rare in transcriptions.
_SPELLING = re.compile(r"^[A-ZÀ-Þ][^A-Z]+$|[cstpg]h|qu|ck|c[aeiourl]|[ßþşţłğı]|[\u0400-\u0dff]")
_SPELLING_SHARE = 0.1
_ARPABET = re.compile(r"\b[AEIOU][AEHORWY][012]\b")
#: What only IPA or X-SAMPA has.
_PHONETIC = re.compile(r"[\u0250-\u02e9\u0329\u032f\u0361ŋ\"@{:\\]|(?<=.)[A-Z]")
_PHONETIC_SHARE = 0.05
#: If more than this share of the words cannot be read, the list is not in the alphabet.
_UNREAD_SHARE = 0.2
_FOR_SPELLING = (
    "For a spelling, list its letters as docs/languages.md shows. Or draft from transcriptions, "
    "such as those of WikiPron or of `espeak-ng --ipa`."
)


class Language:
    """The undivided words of one language, and their alphabet.

    Args:
        words: A file with a word on each line, a dictionary, or the words themselves.
        alphabet: `ipa` or `x-sampa`. By default it is detected.
    """

    def __init__(self, words: FilePath | Iterable[str], alphabet: str | None) -> None:
        word_list = read_dictionary_lines(words)
        self._source = word_list.source
        numbered, self._is_spaced = list_words(word_list, is_spelling=False)
        #: Each different word, with its first line.
        self.words: dict[str, int] = {}
        for line, text in numbered:
            if text.strip() and not text.startswith("#"):
                self.words.setdefault(text.strip(), line)
        if not self.words:
            raise InputError("has no words. Write one on each line.", self._source)
        _warn_of_several_languages(word_list)
        step = len(self.words) // _WORDS_LOOKED_AT + 1
        examples = list(islice(self.words, 0, None, step))
        sample = text_sample(examples)
        self._is_spaced |= any(" " in text for text in examples) and is_spaced(sample)
        if alphabet is None:
            self._check_for_spelling(examples, sample)
        self.base_reference = alphabet or fit_general(sample, self._is_spaced).name
        self.base = load_vocabulary(self.base_reference)
        self._observed: dict[str, Observations] = {}

    def _check_for_spelling(self, examples: Sequence[str], sample: Sample) -> None:
        def share(pattern: re.Pattern[str]) -> float:
            return sum(bool(pattern.search(text)) for text in examples) / len(examples)

        if share(_ARPABET) > _SPELLING_SHARE:
            raise InputError(
                "this is ARPAbet, and a draft needs IPA or X-SAMPA. Convert it with "
                "`sylli lexicon FILE --to en-ipa`.",
                self._source,
            )
        if share(_PHONETIC) >= _PHONETIC_SHARE:
            return
        is_known = guess_language(count_words(sample.labels.items())).is_strong
        if share(_SPELLING) > _SPELLING_SHARE or (is_known and not self._is_spaced):
            remedy = advise("pass", "extends", "ipa")
            message = f"this looks like spelling, and a draft needs sounds. {_FOR_SPELLING}"
            raise InputError(
                f"{message} If each letter is its sound in IPA, {remedy}.", self._source
            )
        notice(
            f"{self._source or 'The words'}: there are no phonetic signs, so each letter is taken "
            f"for its sound in IPA. {_FOR_SPELLING}"
        )

    def build_pipeline(self, rules: str) -> Pipeline:
        """Return what reads the words with some rules added to their alphabet."""
        text = f"format: 1\nextends: {self.base_reference}\n{rules}"
        vocabulary = parse_vocabulary(text, self.base_reference)
        keywords = {"vocabulary": vocabulary, "scope": "word", "stress_marks": "boundary"}
        return Pipeline(load_files(keywords))

    def observe(self, rules: str, gold: GoldList | None) -> Observations:
        """Count what these words, and the divided ones, show when they are read by some rules."""
        pipeline = self.build_pipeline(rules)
        if rules not in self._observed:
            self._observed[rules] = self._observe_undivided(pipeline)
        if gold is None:
            return self._observed[rules]
        seen = self._observed[rules].copy()
        with suppress_notices():
            for word in _list_divided_words(gold, pipeline):
                seen.add(word)
        return seen

    def _observe_undivided(self, pipeline: Pipeline) -> Observations:
        if self._is_spaced:
            pipeline = Pipeline({**pipeline.keywords, "phone_separator": " "})
        seen = Observations()
        first_error, errors = None, 0
        for text, line in self.words.items():
            try:
                units = _read_word(text, pipeline)
            except SylliError as error:
                error.source, error.line = self._source, line
                first_error = first_error or error
                errors += 1
            else:
                for word in _group_by_word(units):
                    seen.add(Word(text, word))
        if first_error and errors > _UNREAD_SHARE * len(self.words):
            first_error.message += f" In all, {errors:,} words cannot be read. {_FOR_SPELLING}"
            raise first_error
        if first_error and not self._observed:
            warn_of_doubt(f"{first_error} Words that are left out in all: {errors:,}.")
        return seen


def _warn_of_several_languages(word_list: WordList) -> None:
    if not isinstance(find_layout("\n".join(word_list.lines[:_WORDS_LOOKED_AT])), TableLayout):
        return
    dictionary = parse_lines(word_list)
    if has_several_languages(dictionary, dictionary.sample(_WORDS_LOOKED_AT)):
        warn_of_doubt(f"{dictionary.source} has several languages. Keep the rows of one.")


def _read_word(text: str, pipeline: Pipeline) -> Sequence[Unit]:
    """A stressed word with no vowel, such as ˈkrk, is just what shows a syllabic consonant."""
    try:
        return pipeline.read(text).units
    except UnknownSymbolError as error:
        if error.symbol not in pipeline.vocabulary.with_role("stress"):
            raise
        return pipeline.read(text.replace(error.symbol, "")).units


def _group_by_word(units: Sequence[Unit]) -> list[list[Unit]]:
    words: list[list[Unit]] = []
    for unit in units:
        if unit.edge != "forced" or not words:
            words.append([])
        words[-1].append(unit)
    return words


def _list_divided_words(gold: GoldList, pipeline: Pipeline) -> Iterator[Word]:
    divided = {row.line: ".".join(row.syllables) for row in gold.rows}
    for item in align_gold_list(gold, pipeline).items:
        positions = iter([position for unit in item.positions for position in unit])
        for units in _group_by_word(item.units):
            own = islice(positions, sum(len(unit.segments) for unit in units))
            boundaries = {
                index for index, position in enumerate(own) if position in item.answers[0]
            }
            yield Word(divided[item.line], units, boundaries)
