"""Takes the words of each kind of source to the counts, and notes who divided them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from operator import itemgetter

from sylli.corpus import tiers
from sylli.corpus.reading import Corpus
from sylli.corpus.runs import NO_WORD, Layer
from sylli.corpus.sources import Source
from sylli.corpus.summary import Summary, summarise_annotation
from sylli.corpus.timing import TimedSyllable
from sylli.corpus.walk import FileResult
from sylli.errors import OptionError, check_choice, notice
from sylli.laboratory.phonotactics.counting import ClusterCounts
from sylli.measures.file_counts import classify_words
from sylli.measures.given_words import WordSource, keep_syllable_tier, open_words
from sylli.measures.word_positions import group_by_word
from sylli.measures.word_table import Columns
from sylli.phonology import Syllable
from sylli.pipeline import Pipeline
from sylli.syllabifier import Syllabifier
from sylli.util.spans import SpanFinder
from sylli.vocabulary import shipped
from sylli.wording import advise, mention


class Collector:
    """Gathers the clusters of a corpus, one file after another."""

    def __init__(self, corpus: Corpus, columns: Columns) -> None:
        self.counts = ClusterCounts()
        #: The name of the first vocabulary's own scale.
        self.default_hierarchy = ""
        self._corpus = corpus
        self._columns = columns
        #: The number of words that each method divided, in whole or in part.
        self._divided_by: Counter[str] = Counter()
        self._has_given_divisions = False

    def add_file(self, source: Source) -> FileResult[None] | None:
        """Count one file, or return None to pass it over. A file that fails adds nothing."""
        kind = classify_words(source, self._corpus, self._columns)
        if kind is None:
            return None
        counts = self.counts.begin_file()
        if kind == "timed":
            summary = self._add_timed_file(source, counts)
        else:
            summary = self.add_words(open_words(source.path, self._corpus, self._columns), counts)
        self.counts.add(counts)
        return FileResult(summary)

    def add_words(self, words: WordSource, counts: ClusterCounts) -> Summary:
        """Count the words of a list or a text."""
        pipeline = self._check(words.syllabifier)
        self._has_given_divisions |= words.is_divided
        for line, weight, group, headword in words.items:
            for word in group_by_word(words.divide(line), "", pipeline):
                counts.add_word(word, pipeline, weight, group, headword)
                if "method" in [syllable.edge for syllable in word]:
                    self._divided_by[pipeline.options.method_name] += 1
        vocabularies = Counter([words.syllabifier.vocabulary.name])
        return Summary(done=1, syllables=counts.syllables, vocabularies=vocabularies)

    def _add_timed_file(self, source: Source, counts: ClusterCounts) -> Summary:
        if self._columns.weight is not None:
            raise OptionError(f"a timed file has no frequencies. Leave out {mention('weight')}.")
        by = self._columns.group
        if by is not None:
            check_choice(f"for timed files, {mention('by')}", str(by), ("speaker", "file"))
        annotator = self._corpus.annotator
        annotation = (keep_syllable_tier(annotator, source.path) or annotator).annotate(source.path)
        pipeline = self._check(annotation.syllabifier)
        for layer, syllables in zip(annotation.layers, annotation.speech, strict=True):
            self._has_given_divisions |= bool(layer.syllables)
            if all(timed.word_number == NO_WORD for timed in syllables):
                notice(f"{source.path}: there is no word tier, so pauses stand for the word edges.")
            owner = tiers.get_speaker(layer.tier) or source.folder or source.path
            for name, speaker, word in _list_timed_words(syllables, layer):
                group = "" if by is None else source.path if by == "file" else speaker or owner
                counts.add_word(word, pipeline, 1, group, name)
                if len(word) > 1 and not layer.syllables:
                    self._divided_by[pipeline.options.method_name] += 1
        return summarise_annotation(annotation)

    def _check(self, syllabifier: Syllabifier) -> Pipeline:
        """Return the pipeline of a source, which must give phones."""
        pipeline = syllabifier.pipeline
        if pipeline.vocabulary.spelling:
            sounds = pipeline.vocabulary.sounds
            needs = "" if sounds and sounds.gives_phones else f" and {mention('lexicon', 'FILE')}"
            alphabet = pipeline.vocabulary.name.replace("-orth", "-ipa")
            is_shipped = alphabet.endswith("-ipa") and alphabet in shipped.names("vocabulary")
            remedy = advise("Pass", "to", alphabet if is_shipped else "ipa")
            raise OptionError(
                f"sonority is a matter of sounds, and {pipeline.vocabulary.name} is a spelling. "
                f"{remedy}{needs}, or give transcriptions."
            )
        self.default_hierarchy = self.default_hierarchy or syllabifier.hierarchy.name
        return pipeline

    def report_divisions(self) -> str:
        """Say where the divisions come from, and give a notice if Sylli made any."""
        if not self._divided_by:
            return "the source's own"
        methods = " and ".join(self._divided_by)
        count = self._divided_by.total()
        notice(
            f"Words that Sylli divided itself: {count:,}. The medial rows depend on its method, "
            f"{methods}. Those at the edges of words do not."
        )
        if self._has_given_divisions:
            return f"the source's own, and in {count:,} of the words those of the method {methods}"
        return f"those of the method {methods}"


def _list_timed_words(
    syllables: Sequence[TimedSyllable], layer: Layer
) -> Iterator[tuple[str, str, list[Syllable]]]:
    """Yield each word's spelling, speaker and syllables. One that crosses words is cut there."""
    words = layer.words.intervals if layer.words else []
    find_word = SpanFinder(words).find
    pieces = []
    for timed in syllables:
        numbers = [
            find_word(*span) if words else timed.word_number for span in pairwise(timed.times)
        ]
        pairs = zip(numbers, timed.syllable.segments, strict=True)
        for number, group in groupby(pairs, itemgetter(0)):
            name = words[number].label if words and number is not None else timed.word
            piece = Syllable(tuple(segment for _, segment in group))
            pieces.append(((timed.run, number, name.lower(), timed.speaker), piece))
    for (_, _, name, speaker), word in groupby(pieces, itemgetter(0)):
        yield name, speaker, [piece for _, piece in word]
