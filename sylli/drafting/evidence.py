"""Counts what a corpus shows about each label: its duration, its neighbours and its words."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import pairwise

from sylli.corpus.annotator import Annotator
from sylli.corpus.choosing import Syllabifiers
from sylli.corpus.lines import classify_source, read_text_lines
from sylli.corpus.opening import open_tiers
from sylli.corpus.reading import Corpus
from sylli.corpus.sources import nothing_found_error
from sylli.errors import error_location
from sylli.formats.recording import TOLERANCE, Interval, Tier
from sylli.options import TierOptions
from sylli.phonology import source_text
from sylli.util.spans import SpanFinder
from sylli.vocabulary.nonspeech import classify_nonspeech

#: Stands as a label's neighbour for an empty interval, a gap in time, or the edge of a tier.
SILENCE = ""


@dataclass
class Usage:
    """How one label is used.

    Attributes:
        count: How often it occurs.
        seconds: Its total duration, which is 0 in text.
        in_words: How often it lies in a spoken word of a word tier.
        outside_words: How often it lies between words, or in a pause of the word tier.
        opens: How many tiers begin with it.
        closes: How many tiers end with it.
    """

    count: int = 0
    seconds: float = 0
    in_words: int = 0
    outside_words: int = 0
    opens: int = 0
    closes: int = 0

    @property
    def duration(self) -> float:
        """Its mean duration."""
        return self.seconds / self.count


@dataclass
class Evidence:
    """The counts of a corpus.

    Attributes:
        labels: The usage of each label that is not empty.
        pairs: How often each label, or `SILENCE`, comes before each other one.
        words: How often each series of labels fills a spoken word.
        spelled_words: How many of those words are written with just the letters of their labels.
    """

    labels: dict[str, Usage] = field(default_factory=lambda: defaultdict(Usage))
    pairs: Counter[tuple[str, str]] = field(default_factory=Counter)
    words: Counter[tuple[str, ...]] = field(default_factory=Counter)
    spelled_words: int = 0

    def add_line(self, labels: list[str]) -> None:
        """Count a series of labels that has silence on both sides."""
        for label in filter(None, labels):
            self.labels[label].count += 1
        self.pairs.update(pairwise([SILENCE, *labels, SILENCE]))

    def add_tier(self, tier: Tier, words: Tier | None) -> None:
        """Count the labels of a tier, with their durations and their words."""
        tier.check_order()
        intervals = [Interval(start, end, label.strip()) for start, end, label in tier.intervals]
        self.add_line(_list_labels(intervals))
        for start, end, label in intervals:
            if label:
                self.labels[label].seconds += end - start
        if intervals and intervals[0].label:
            self.labels[intervals[0].label].opens += 1
        if intervals and intervals[-1].label:
            self.labels[intervals[-1].label].closes += 1
        if words and any(word.label.strip() for word in words.intervals):
            self._add_words(intervals, words.intervals)

    def _add_words(self, intervals: list[Interval], words: list[Interval]) -> None:
        find_word = SpanFinder(words).find
        contents: dict[int, list[str]] = defaultdict(list)
        for start, end, label in intervals:
            if not label:
                continue
            index = find_word(start, end)
            if index is None or start == end:
                self.labels[label].outside_words += 1
            else:
                contents[index].append(label)
        for index, labels in contents.items():
            self._add_word(words[index].label.strip(), labels)

    def _add_word(self, word: str, labels: list[str]) -> None:
        # `noise` is a word if it spans several phones, and names a noise if it spans one.
        if classify_nonspeech(word, None, holds_phones=len(labels) == 1):
            for label in labels:
                self.labels[label].outside_words += 1
            return
        for label in labels:
            self.labels[label].in_words += 1
        self.words[tuple(labels)] += 1
        self.spelled_words += "".join(labels).lower() == word.lower()

    def count_neighbours(self) -> dict[str, Counter[str]]:
        """Return how often each label has each other one beside it, on either side."""
        neighbours: dict[str, Counter[str]] = defaultdict(Counter)
        for (first, second), count in self.pairs.items():
            neighbours[first][second] += count
            neighbours[second][first] += count
        return neighbours


def _list_labels(intervals: list[Interval]) -> list[str]:
    """Return the labels in order, with `SILENCE` for each gap in time."""
    labels = [interval.label for interval in intervals[:1]]
    for previous, interval in pairwise(intervals):
        if interval.start - previous.end > TOLERANCE:
            labels.append(SILENCE)
        labels.append(interval.label)
    return labels


def gather_evidence(path: str, tier: Iterable[str], word_tier: str | None) -> Evidence:
    """Count the labels of a file or a folder. A text file has a space between its phones."""
    options = TierOptions(tier=tuple(tier), word_tier=word_tier)
    annotator = Annotator(Syllabifiers(None, {}), options)
    corpus = Corpus((path,), annotator, counts_once=True)
    evidence = Evidence()
    sources = [(source.path, classify_source(source, corpus)) for source in corpus.sources()]
    # Text files that lie among timed ones are transcripts or notes, and hold no phones.
    has_timed_files = any(kind == "timed" for _, kind in sources)
    for source, kind in sources:
        with error_location(source):
            if kind == "timed":
                for layer in open_tiers(source, options).layers:
                    evidence.add_tier(layer.tier, layer.words)
            elif kind == "text" and not has_timed_files:
                for line in read_text_lines(source):
                    evidence.add_line(source_text(line.text).split())
    if not evidence.labels:
        raise nothing_found_error([path], "labels or text")
    return evidence
