"""Step 3: pick the vocabulary of each input, unless the user has named one."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from sylli.corpus.opening import Wanted
from sylli.detection import advice
from sylli.detection.detect import AUTO, choose, try_to_choose
from sylli.detection.dictionary import choose_for_dictionary
from sylli.detection.languages import count_words, guess_language
from sylli.detection.reading import get_shipped_reader
from sylli.detection.sample import Sample
from sylli.detection.scoring import fit_phones
from sylli.dictionaries import DictionaryFile
from sylli.errors import notice
from sylli.input.phones import PhoneReader
from sylli.resolving import load_files
from sylli.syllabifier import Syllabifier, fit_to_spacing, get_syllabifier, syllabifier_for_text
from sylli.unused_options import mark_as_used, suppress_option_notices
from sylli.vocabulary.catalogue import catalogue
from sylli.vocabulary.languages import find_language, merge_lang
from sylli.vocabulary.loading import DEFAULT

#: A file keeps the corpus's vocabulary if this share of its labels, and a few more, are unusual
#: in the language. The few are for short files, where one loanword is a large share.
_UNUSUAL_SHARE = 0.05
_UNUSUAL_ALLOWANCE = 2
#: A tier may hold phones if fewer than one in so many of its labels cannot be read.
_LABELS_PER_UNREAD = 3


class Syllabifiers:
    """Gives the `Syllabifier` for each input. It is pickled for workers with each task.

    Attributes:
        fixed: The `Syllabifier` for every input, or None if the vocabulary is to be detected.
        chooses_for_text: Whether to detect the vocabulary of text too. That takes an explicit
            `auto`. Without it, text is read in the default vocabulary.
        language: The language, if the user named that alone. Its alphabet is then detected.
        agreed: The name of the vocabulary that was detected for the corpus as a whole.
    """

    def __init__(
        self,
        syllabifier: Syllabifier | None,
        options: Mapping[str, Any],
        lexical_stress: bool = False,
    ) -> None:
        options = merge_lang(options)
        self._also_used = ("lexicon", "lexicon_vocabulary") if lexical_stress else ()
        vocabulary = options.get("vocabulary")
        self.chooses_for_text = vocabulary == AUTO
        self.language = "" if syllabifier or options.get("model") else find_language(vocabulary)
        self._language_as_named = vocabulary
        self.fixed: Syllabifier | None = None
        self.agreed: str | None = None
        self._keywords: dict[str, Any] = {}
        self._by_name: dict[str, Syllabifier] = {}
        is_given = syllabifier or vocabulary or options.get("model") or options.get("reader")
        if is_given and vocabulary != AUTO and not self.language:
            with mark_as_used(self._also_used):
                self.fixed = get_syllabifier(syllabifier, options)
        else:
            self._keywords = load_files({**options, "vocabulary": None})

    @property
    def spelling(self) -> bool:
        """Whether the user named a vocabulary of spelling."""
        return bool(self.fixed and self.fixed.vocabulary.spelling)

    @property
    def wanted(self) -> Wanted:
        """Which of a file's tiers these can divide."""
        return Wanted(self.spelling if self.fixed else None, self._can_read)

    def for_text(self, lines: Sequence[str], source: str | None = None) -> Syllabifier:
        """Return the `Syllabifier` for a text that begins with these lines."""
        if self.fixed:
            syllabifier = self.fixed
        elif self.chooses_for_text:
            syllabifier = syllabifier_for_text(lines, self._keywords, source)
        else:
            syllabifier = self._build(str(self._language_as_named) if self.language else DEFAULT)
        return fit_to_spacing(syllabifier, lines)

    def for_dictionary(self, dictionary: DictionaryFile) -> Syllabifier:
        """Return the `Syllabifier` for a dictionary, each of whose entries is a word."""
        syllabifier = self.fixed
        if syllabifier is None:
            choice = choose_for_dictionary(dictionary, self.language)
            notice(f"{dictionary.source}: {choice}")
            syllabifier = self._build(choice.name)
        pipeline = syllabifier.pipeline
        changes: dict[str, Any] = {"scope": pipeline.keywords["scope"] or "word"}
        finds_spacing = isinstance(pipeline.reader, PhoneReader) and pipeline.reader.spacing
        if finds_spacing and dictionary.layout.is_spaced:
            changes["phone_separator"] = " "
        with suppress_option_notices():
            return syllabifier.replace(**changes)

    def for_tiers(self, sample: Sample, source: str) -> Syllabifier:
        """Return the `Syllabifier` for a timed file, and announce a choice that is new."""
        if self.fixed:
            return self.fixed
        if self.agreed and _still_fits(self.agreed, sample):
            return self._build(self.agreed)
        choice = choose(sample, language=self.language)
        if choice.name != self.agreed:
            notice(f"{source}: {choice}")
        return self._build(choice.name)

    def agree(self, samples: list[Sample], source: str) -> None:
        """Choose one vocabulary for a corpus, unless its files are clearly in several languages."""
        if len(samples) < 2:
            return
        choice = try_to_choose(sum(samples, Sample()), self.language)
        if choice is None:
            return
        if catalogue()[choice.name].language or len(_detect_languages(samples)) < 2:
            self.agreed = choice.name
            # An option that does not suit the vocabulary fails here, and not once for each file.
            self._build(choice.name)
            notice(f"{source}: {choice}")

    def _can_read(self, sample: Sample) -> bool:
        """Return whether the named vocabulary, or else any, reads most of these labels."""
        if not any(sample.labels):
            return False
        if self.fixed is None:
            return try_to_choose(sample, self.language) is not None
        fit = advice.fit_own_vocabulary(sample, self.fixed.pipeline)
        return not fit or fit.size > _LABELS_PER_UNREAD * fit.unread.total()

    def _build(self, name: str) -> Syllabifier:
        """Return the `Syllabifier` for a built-in vocabulary, which is built only once."""
        if name not in self._by_name:
            with mark_as_used(self._also_used):
                self._by_name[name] = get_syllabifier(None, {**self._keywords, "vocabulary": name})
        return self._by_name[name]


def _still_fits(name: str, sample: Sample) -> bool:
    """Return whether the corpus's vocabulary also suits the labels of one file."""
    entry = catalogue()[name]
    if sample.language:
        return entry.kind == "spelling" and entry.language == find_language(sample.language)
    if entry.kind == "spelling":
        words = guess_language(count_words(sample.count_speech().items()))
        is_foreign = words.is_strong and words.language != entry.language
        return not (sample.holds_phones or sample.looks_phonetic or is_foreign)
    fit = fit_phones(get_shipped_reader(name).read(sample, sample.holds_phones))
    if fit.faults or fit.unread:
        return False
    return not entry.language or fit.unusual <= _UNUSUAL_SHARE * fit.size + _UNUSUAL_ALLOWANCE


def _detect_languages(samples: list[Sample]) -> set[str]:
    choices = filter(None, map(try_to_choose, samples))
    return {catalogue()[choice.name].language for choice in choices} - {""}
