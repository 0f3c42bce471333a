"""A corpus as numbered lines, whether its files hold text or timed labels."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import NamedTuple

from sylli import audio, formats
from sylli.corpus.annotation import Annotation, Annotator
from sylli.corpus.choosing import Syllabifiers
from sylli.corpus.reading import Corpus
from sylli.corpus.sources import Paths, Source, as_paths, holds_labels, nothing_found_error
from sylli.corpus.timing import find_runs
from sylli.detection.sample import Sample, text_sample
from sylli.errors import InputError, OptionError, check_type, error_location, notice
from sylli.phonology import Source as Text
from sylli.phonology import source_text
from sylli.syllabifier import Syllabifier
from sylli.tables.gold import read_gold
from sylli.tables.layout import describe_gold_file, has_columns
from sylli.unused_options import warn_of_unused
from sylli.util.files import open_binary, read_lines

_DECIDING_LINES = 2000


class Line(NamedTuple):
    source: str | None
    number: int | None
    text: Text


def classify_source(source: Source, corpus: Corpus) -> str | None:
    """`timed`, `text`, or None for a file in a folder that is neither."""
    if corpus.is_other_layer(source):
        return None
    if holds_labels(source.path):
        return "timed"
    extension = formats.extension(source.path)
    is_audio = extension in audio.EXTENSIONS
    return "text" if extension == ".txt" or (source.is_named and not is_audio) else None


def number_lines(text: str | Iterable[str] | None) -> Iterator[Line]:
    if not isinstance(text, Iterable | None) or isinstance(text, bytes):
        check_type(text, str, "a string or a list of lines as text")
    for number, line in enumerate(
        text.split("\n") if isinstance(text, str) else () if text is None else text, 1
    ):
        check_type(line, str, f"a string as line {number}")
        yield Line(None, number, line.rstrip("\n"))


def read_text_lines(path: str) -> Iterator[Line]:
    """Of a gold list, the words without their answers."""
    if kind := describe_gold_file(path):
        gold = read_gold(path)
        if gold.is_single:
            notice(f"{path}: read as {kind}. Its boundaries are kept.")
            yield from (Line(path, row.line, ".".join(row.syllables)) for row in gold.rows)
            return
        notice(f"{path}: read as {kind}. Each word counts once, and is divided anew.")
        words = {row.text: row.line for row in reversed(gold.rows)}
        yield from (Line(path, words.pop(r.text), r.text) for r in gold.rows if r.text in words)
        return
    if has_columns(path):
        notice(
            f"{path}: no column divides another, so it is read as text, with all its columns. "
            "For one column, use `sylli split --column`."
        )
    with open_binary(path) as stream:
        yield from (Line(path, *numbered) for numbered in read_lines(stream, path))


def choose_for_lines(lines: Iterator[Line], corpus: Corpus) -> tuple[Syllabifier, Iterator[Line]]:
    """The first lines decide on `auto`."""
    head = list(islice(lines, _DECIDING_LINES))
    texts, source = [source_text(line.text) for line in head], head[0].source if head else None
    return corpus.annotator.syllabifiers.for_text(texts, source), chain(head, lines)


def read_timed_lines(annotation: Annotation) -> Iterator[Line]:
    """A line for each run between pauses."""
    for layer in annotation.layers:
        for run in find_runs(layer, annotation.syllabifier.pipeline):
            yield Line(annotation.source, None, run.utterance)


def check_corpus(corpus: Corpus, text: object) -> None:
    if not corpus.paths and text is None:
        raise OptionError("there is no corpus. Name files or folders, or give text.")
    given = {name: getattr(corpus.annotator, name) for name in ("tier", "word_tier", "sample_rate")}
    if any(given.values()) and not any(_is_timed(source, corpus) for source in corpus.sources()):
        warn_of_unused(given, "text has no tiers or times", "Name timed files, or leave it out")


def _is_timed(source: Source, corpus: Corpus) -> bool:
    try:
        return classify_source(source, corpus) == "timed"
    except InputError:
        return True


def read_corpus_lines(
    corpus: Corpus, text: str | Iterable[str] | None
) -> Iterator[tuple[Syllabifier, Line]]:
    """Each line, with the Syllabifier that is named or chosen for it."""
    check_corpus(corpus, text)
    if text is not None:
        split, lines = choose_for_lines(number_lines(text), corpus)
        yield from ((split, line) for line in lines)
    found = False
    for source in corpus.sources():
        if kind := classify_source(source, corpus):
            found = True
            with error_location(source.path):
                if kind == "text":
                    split, lines = choose_for_lines(read_text_lines(source.path), corpus)
                else:
                    annotation = corpus.annotator.open(source.path)
                    split, lines = annotation.syllabifier, read_timed_lines(annotation)
                yield from ((split, line) for line in lines)
    if corpus.paths and not found:
        raise nothing_found_error(list(corpus.paths), "timed labels, and none is a .txt file")


def require_one_vocabulary(
    found: Iterator[tuple[Syllabifier, Line]],
) -> tuple[Syllabifier, Iterator[Line]]:
    """For a job that cannot mix vocabularies."""
    if (first := next(found, None)) is None:
        raise InputError("the corpus is empty. Give a larger one.")
    name = first[0].vocabulary.name

    def lines() -> Iterator[Line]:
        for split, line in chain([first], found):
            if split.vocabulary.name != name:
                message = f"is in {split.vocabulary.name}, and the rest in {name}. Pass one -v."
                raise InputError(message, line.source)
            yield line

    return first[0], lines()


def sample_corpus(paths: Paths, tier: Iterable[str]) -> tuple[Sample, bool]:
    """The labels or words of some files, and whether any of them is timed."""
    corpus = Corpus(tuple(as_paths(paths)), Annotator(Syllabifiers(None, {}), tuple(tier)), True)
    sample, kinds = Sample(), set()
    for source in corpus.sources():
        kinds.add(kind := classify_source(source, corpus))
        with error_location(source.path):
            if kind == "timed":
                sample += corpus.annotator.sample(source.path)
            elif kind == "text":
                sample += text_sample(
                    source_text(line.text) for line in read_text_lines(source.path)
                )
    if not any(sample.labels):
        raise nothing_found_error(list(corpus.paths), "labels or text")
    return sample, "timed" in kinds
