"""A corpus as numbered lines, for commands that take text and timed labels alike."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, groupby, islice
from operator import attrgetter
from typing import Literal, NamedTuple

from sylli import formats
from sylli.corpus.annotation import OpenedFile
from sylli.corpus.annotator import Annotator
from sylli.corpus.choosing import Syllabifiers
from sylli.corpus.dictionary_lines import list_transcriptions
from sylli.corpus.reading import Corpus
from sylli.corpus.runs import find_runs
from sylli.corpus.sources import (
    Paths,
    Source,
    as_paths,
    count_sources,
    holds_labels,
    is_sound,
    nothing_found_error,
)
from sylli.detection.sample import Sample, text_sample
from sylli.detection.text import DECIDING_LINES
from sylli.dictionaries import read_dictionary
from sylli.errors import InputError, OptionError, SylliError, check_type, error_location, notice
from sylli.options import TierOptions
from sylli.phonology import Source as Text
from sylli.phonology import source_text
from sylli.syllabifier import Syllabifier
from sylli.tables.gold import read_gold
from sylli.tables.layout import describe_gold_file, has_columns, is_dictionary
from sylli.unused_options import warn_of_unused
from sylli.util.files import open_binary, read_lines
from sylli.util.progress import Progress, no_progress
from sylli.wording import advise, mention

#: In a folder, only such files are taken for dictionaries.
_DICTIONARY_EXTENSIONS = (".dict", ".txt")


class Line(NamedTuple):
    """A line of text, or a run of timed labels.

    Attributes:
        source: The path of its file. None for text that was passed in directly.
        number: Its line number. None for a run.
        text: What is to be divided.
    """

    source: str | None
    number: int | None
    text: Text

    def locate(self, error: SylliError) -> None:
        """Give an error this line's place, unless it names a file already."""
        if error.source is None:
            error.source, error.line = self.source, self.number


def read_corpus_lines(
    corpus: Corpus, text: str | Iterable[str] | None
) -> Iterator[tuple[Syllabifier, Line]]:
    """Yield the lines of `text` and then of each file, with the `Syllabifier` for each."""
    check_corpus(corpus, text)
    if text is not None:
        syllabifier, lines = choose_for_lines(number_lines(text), corpus)
        yield from ((syllabifier, line) for line in lines)
    has_read_a_file = False
    for source in corpus.sources():
        kind = classify_source(source, corpus)
        if kind is None:
            continue
        has_read_a_file = True
        with error_location(source.path):
            if kind == "timed":
                opened = corpus.annotator.open(source.path)
                syllabifier = opened.syllabifier
                lines = read_timed_lines(opened)
            else:
                syllabifier, lines = open_untimed_file(source.path, corpus)
            yield from ((syllabifier, line) for line in lines)
    if corpus.paths and not has_read_a_file:
        raise nothing_found_error(list(corpus.paths), "timed labels, and none is a .txt file")


def track_lines(lines: Iterable[Line], paths: Sequence[str], progress: Progress) -> Iterator[Line]:
    """Yield the lines of a corpus, and report progress: by line in one file, and else by file."""
    if progress is no_progress or not paths:
        yield from lines
        return
    file_count = count_sources(list(paths))
    for done, (path, group) in enumerate(groupby(lines, attrgetter("source"))):
        is_whole_corpus = file_count == 1 and path and os.path.isfile(path)
        line_count = _count_lines(path) if path and is_whole_corpus else 0
        for line in group:
            yield line
            if line_count and line.number:
                progress(line.number, line_count)
        if not line_count:
            progress(min(done + 1, file_count), file_count)


def _count_lines(path: str) -> int:
    with open_binary(path) as stream:
        return sum(1 for _ in stream)


def check_corpus(corpus: Corpus, text: object) -> None:
    """Refuse a call with no input, and warn of options for timed files if there are none."""
    if not corpus.paths and text is None:
        raise OptionError("there is no corpus. Name files or folders, or give text.")
    given = vars(corpus.annotator.options)
    if any(given.values()) and not any(_may_be_timed(file, corpus) for file in corpus.sources()):
        warn_of_unused(given, "text has no tiers or times", "Name timed files, or leave it out")


def _may_be_timed(source: Source, corpus: Corpus) -> bool:
    try:
        return classify_source(source, corpus) == "timed"
    except InputError:
        return True


def classify_source(source: Source, corpus: Corpus) -> Literal["timed", "text"] | None:
    """Return how a file is read, or None if it is passed over."""
    if corpus.is_other_layer(source):
        return None
    extension = formats.extension(source.path)
    # A dictionary with probabilities has as many numbers in a line as timed labels have.
    if (source.is_named or extension in _DICTIONARY_EXTENSIONS) and is_dictionary(source.path):
        return "text"
    if holds_labels(source.path):
        return "timed"
    if extension == ".txt" or (source.is_named and not is_sound(source.path)):
        return "text"
    return None


def number_lines(text: str | Iterable[str] | None) -> Iterator[Line]:
    """Yield the lines of a string, or of a list of strings, that was passed in directly."""
    if text is None:
        return
    if not isinstance(text, Iterable) or isinstance(text, bytes):
        check_type(text, str, "a string or a list of lines as text")
    lines = text.split("\n") if isinstance(text, str) else text
    for number, line in enumerate(lines, 1):
        check_type(line, str, f"a string as line {number}")
        yield Line(None, number, line.rstrip("\n"))


def open_untimed_file(path: str, corpus: Corpus) -> tuple[Syllabifier, Iterator[Line]]:
    """Return the lines of a text, a gold list or a dictionary, after their `Syllabifier`."""
    if not is_dictionary(path):
        return choose_for_lines(read_text_lines(path), corpus)
    dictionary = read_dictionary(path)
    syllabifier = corpus.annotator.syllabifiers.for_dictionary(dictionary)
    name = dictionary.layout.name
    if syllabifier.vocabulary.spelling:
        notice(f"{path}: read as {name}. Each word counts once, in its spelling.")
        return syllabifier, (Line(path, line, word) for word, line in dictionary.words().items())
    notice(f"{path}: read as {name}. Each pronunciation counts once.")
    transcriptions = list_transcriptions(dictionary, syllabifier.pipeline)
    return syllabifier, (Line(path, entry.line, phones) for entry, phones in transcriptions)


def read_text_lines(path: str) -> Iterator[Line]:
    """Yield the lines of a text file, the words of a gold list, or a dictionary's phones."""
    if is_dictionary(path):
        entries = read_dictionary(path).entries()
        yield from (Line(path, entry.line, entry.phones) for entry in entries if entry.phones)
        return
    if description := describe_gold_file(path):
        yield from _read_gold_words(path, description)
        return
    if has_columns(path):
        notice(
            f"{path}: no column holds divided words, so it is read as text, with all its columns. "
            f"For one column, {advise('pass', 'column')} to `split`, `stats` or `phonotactics`."
        )
    with open_binary(path) as stream:
        for number, text in read_lines(stream, path):
            yield Line(path, number, text)


def _read_gold_words(path: str, description: str) -> Iterator[Line]:
    gold = read_gold(path)
    if gold.is_single:
        notice(f"{path}: read as {description}. Its boundaries are kept.")
        yield from (Line(path, row.line, ".".join(row.syllables)) for row in gold.rows)
        return
    notice(f"{path}: read as {description}. Each word counts once, and is divided afresh by Sylli.")
    seen = set()
    for row in gold.rows:
        if row.text not in seen:
            seen.add(row.text)
            yield Line(path, row.line, row.text)


def read_timed_lines(opened: OpenedFile) -> Iterator[Line]:
    """Yield a line for each run between pauses."""
    for layer in opened.layers:
        for run in find_runs(layer, opened.syllabifier.pipeline):
            yield Line(opened.source, None, run.utterance)


def choose_for_lines(lines: Iterator[Line], corpus: Corpus) -> tuple[Syllabifier, Iterator[Line]]:
    """Pick the `Syllabifier` of a text from its first lines, and return it with all the lines."""
    head = list(islice(lines, DECIDING_LINES))
    source = head[0].source if head else None
    texts = [source_text(line.text) for line in head]
    return corpus.annotator.syllabifiers.for_text(texts, source), chain(head, lines)


def require_one_vocabulary(
    lines: Iterator[tuple[Syllabifier, Line]],
) -> tuple[Syllabifier, Iterator[Line]]:
    """Return the first line's `Syllabifier`, and the lines, which raise at another vocabulary."""
    first = next(lines, None)
    if first is None:
        raise InputError("the corpus is empty. Give a larger one.")
    first_syllabifier, _ = first
    expected = first_syllabifier.vocabulary.name

    def check_lines() -> Iterator[Line]:
        for syllabifier, line in chain([first], lines):
            name = syllabifier.vocabulary.name
            if name != expected:
                message = (
                    f"is in {name}, and the rest in {expected}. Pass one {mention('vocabulary')}."
                )
                raise InputError(message, line.source)
            yield line

    return first_syllabifier, check_lines()


def sample_corpus(paths: Paths, tier: Iterable[str]) -> tuple[Sample, bool]:
    """Count the labels or words of some files, and tell whether any of the files is timed."""
    annotator = Annotator(Syllabifiers(None, {}), TierOptions(tier=tuple(tier)))
    corpus = Corpus(tuple(as_paths(paths)), annotator, counts_once=True)
    sample = Sample()
    has_timed_file = False
    for source in corpus.sources():
        kind = classify_source(source, corpus)
        with error_location(source.path):
            if kind == "timed":
                has_timed_file = True
                sample += annotator.sample(source.path)
            elif kind == "text":
                lines = read_text_lines(source.path)
                sample += text_sample(source_text(line.text) for line in lines)
    if not any(sample.labels):
        raise nothing_found_error(list(corpus.paths), "labels or text")
    return sample, has_timed_file
