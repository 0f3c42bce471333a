"""Shows what the sonority sliders change in an uploaded corpus, dictionary or gold list."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from sylli import formats
from sylli.corpus.lines import (
    Line,
    classify_source,
    open_untimed_file,
    read_timed_lines,
)
from sylli.corpus.sources import Source
from sylli.errors import InputError, SylliError, error_location
from sylli.evaluation.alignment import align_gold_list
from sylli.evaluation.items import Item, Problem, read_item
from sylli.evaluation.positions import Ruler
from sylli.gui.call import Call, Reply, make_corpus
from sylli.gui.uploads import Upload
from sylli.laboratory.experiment import Change, Experiment
from sylli.phonology import source_text
from sylli.syllabifier import Syllabifier
from sylli.tables.gold import parse_gold
from sylli.tables.layout import describe_gold_text
from sylli.util.delimited import csv_text

_CHANGES_SHOWN = 200
_PROBLEMS_SHOWN = 3
#: Some 250,000 gold rows, which take half a minute to read.
_MOST_CHARACTERS = 10_000_000
_MOST_LINES = 250_000


class LoadedCorpus(NamedTuple):
    """An upload that has been read and divided with the baseline settings."""

    experiment: Experiment
    #: The words that are scored, read or not. It is 0 with no gold data.
    scored: int
    problems: list[Problem]

    def score(self, syllabifier: Syllabifier) -> float:
        """Return the word accuracy with a syllabifier that differs in its sonorities alone."""
        return self.experiment.run(syllabifier.pipeline, 0).right / self.scored

    @property
    def unread_but_scored(self) -> int:
        """The rows of a gold list that cannot be read, and that count as wrong."""
        return self.scored - self.experiment.items if self.scored else 0


def summarise_changes(experiment: Experiment, adjusted: Syllabifier, scored: int = 0) -> Reply:
    """Return the words that `adjusted` divides differently, and the accuracy before and after."""
    outcome = experiment.run(adjusted.pipeline, _CHANGES_SHOWN)
    return {
        "words": scored or experiment.words,
        "changed": outcome.changed,
        "rows": [change._asdict() for change in outcome.changes],
        "accuracy": [experiment.right / scored, outcome.right / scored] if scored else None,
    }


def format_changes(experiment: Experiment, adjusted: Syllabifier) -> str:
    """Return every word that `adjusted` divides differently, as CSV."""
    return csv_text([Change._fields, *experiment.run(adjusted.pipeline, experiment.words).changes])


def load_corpus(call: Call) -> LoadedCorpus:
    """Return the uploaded corpus, which is read again only when the settings change."""
    upload = call.upload
    return upload.compute_once(
        "corpus", call.settings, lambda: read_corpus(upload, call.build_baseline())
    )


def export_changes(call: Call) -> Reply:
    """Reply with all the changed words of the corpus, for download."""
    return {"csv": format_changes(load_corpus(call).experiment, call.build_adjusted())}


def show_changes(call: Call) -> Reply:
    """Reply with the changed words of the corpus, and the rows that could not be read."""
    corpus = load_corpus(call)
    return summarise_changes(corpus.experiment, call.build_adjusted(), corpus.scored) | {
        "unread": len(corpus.problems),
        "counted_wrong": corpus.unread_but_scored,
        "problems": [str(problem) for problem in corpus.problems[:_PROBLEMS_SHOWN]],
    }


def check_size(upload: Upload) -> None:
    """Refuse a list or a text that would take minutes to read."""
    text = upload.text
    if not formats.recognise(text) and (
        len(text) > _MOST_CHARACTERS or text.count("\n") > _MOST_LINES
    ):
        limit = f"{_MOST_LINES:,} lines or {_MOST_CHARACTERS:,} characters"
        raise InputError(f"is over {limit}. Use `sylli compare`.", upload.name)


def read_corpus(upload: Upload, syllabifier: Syllabifier) -> LoadedCorpus:
    """Read an upload as a timed file, a gold list, a dictionary or plain text, whichever it is."""
    check_size(upload)
    corpus = make_corpus(syllabifier)
    is_timed = classify_source(Source(upload.name, upload.name, is_named=True), corpus) == "timed"
    if not is_timed and describe_gold_text(upload.text):
        pipeline = syllabifier.pipeline
        items, unread, invalid = align_gold_list(parse_gold(upload.text, upload.name), pipeline)
        problems = sorted(unread + invalid)
        return LoadedCorpus(Experiment(items, pipeline), len(items) + len(unread), problems)
    problems = []
    with error_location(upload.name):
        if is_timed:
            lines = read_timed_lines(corpus.annotator.open(upload.name))
        else:
            syllabifier, lines = open_untimed_file(upload.name, corpus)
        experiment = Experiment(_read_items(lines, syllabifier, problems), syllabifier.pipeline)
    if not experiment.items:
        cause = str(problems[0]) if problems else "It is empty."
        raise InputError(f"nothing here can be read. {cause}", upload.name)
    return LoadedCorpus(experiment, 0, problems)


def _read_items(
    lines: Iterator[Line], syllabifier: Syllabifier, problems: list[Problem]
) -> Iterator[Item]:
    """Yield an item for each line that has speech, and add unreadable lines to `problems`."""
    pipeline = syllabifier.pipeline
    ruler = Ruler(pipeline)
    for line in lines:
        try:
            item = read_item(line.text, pipeline, ruler)
            if item.units:
                yield item
        except SylliError as error:
            problems.append(Problem(line.number or 0, source_text(line.text), error.message))
