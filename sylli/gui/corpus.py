"""Shows what the sonority sliders change in an uploaded corpus or gold list."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from sylli import formats
from sylli.corpus.annotator import Annotator
from sylli.corpus.choosing import Syllabifiers
from sylli.corpus.lines import Line, number_lines, read_timed_lines
from sylli.errors import InputError, SylliError, error_location
from sylli.evaluation.alignment import align_gold_list
from sylli.evaluation.items import Item, Problem, read_item
from sylli.evaluation.positions import Ruler
from sylli.gui.call import Call, Reply, Upload
from sylli.laboratory.experiment import Change, Experiment
from sylli.laboratory.fitting import fit
from sylli.phonology import source_text
from sylli.syllabifier import Syllabifier
from sylli.tables.gold import parse_gold
from sylli.tables.layout import describe_gold_text
from sylli.unused_options import suppress_option_notices
from sylli.util.delimited import csv_text

_CHANGES_SHOWN = 200
_PROBLEMS_SHOWN = 3
_FIT_ROWS_SHOWN = 5
#: Some 250,000 gold rows, which take half a minute to read.
_MOST_CHARACTERS = 10_000_000
_MOST_LINES = 250_000


class _Corpus(NamedTuple):
    """An upload that has been read and divided with the baseline settings."""

    experiment: Experiment
    #: The words that are scored, read or not. It is 0 with no gold data.
    scored: int
    problems: list[Problem]


def summarise_changes(experiment: Experiment, adjusted: Syllabifier, scored: int = 0) -> Reply:
    """Return the words that `adjusted` divides differently, and the accuracy before and after."""
    outcome = experiment.run(adjusted.pipeline, _CHANGES_SHOWN)
    return {
        "words": experiment.words,
        "changed": outcome.changed,
        "rows": [change._asdict() for change in outcome.changes],
        "accuracy": [experiment.right / scored, outcome.right / scored] if scored else None,
    }


def format_changes(experiment: Experiment, adjusted: Syllabifier) -> str:
    """Return every word that `adjusted` divides differently, as CSV."""
    return csv_text([Change._fields, *experiment.run(adjusted.pipeline, experiment.words).changes])


def _load_corpus(call: Call) -> _Corpus:
    """Return the uploaded corpus, which is read again only when the settings change."""
    upload = call.upload
    return upload.compute_once(
        ("corpus", call.settings), lambda: _read_corpus(upload, call.build_baseline())
    )


def export_changes(call: Call) -> Reply:
    """Reply with all the changed words of the corpus, for download."""
    return {"csv": format_changes(_load_corpus(call).experiment, call.build_adjusted())}


def fit_to_gold(call: Call) -> Reply:
    """Reply with a ranking fitted to the gold list under `constraints`, or else a hierarchy."""
    if not _load_corpus(call).scored:
        raise InputError(
            "is no gold list. Load one with rows such as pasta⇥pa.sta.", call.upload.name
        )
    adjusted = call.build_adjusted()
    method = "constraints" if adjusted.method_name == "constraints" else "sonority"
    options = dict(adjusted.pipeline.keywords)
    options.update(method=method, model=None, vocabulary=adjusted.vocabulary)
    if not call.text("ranking_yaml"):
        # A typed ranking has built-in constraints alone, so the search may add to them.
        options["ranking"] = None
    with suppress_option_notices():
        fitted = fit(parse_gold(call.upload.text, call.upload.name), **options)
    return {
        "kind": "ranking" if fitted.ranking else "hierarchy",
        "yaml": (fitted.ranking or fitted.hierarchy).to_yaml(),
        "line": str(fitted.ranking or ""),
        "report": fitted.table(_FIT_ROWS_SHOWN),
    }


def show_changes(call: Call) -> Reply:
    """Reply with the changed words of the corpus, and the rows that could not be read."""
    corpus = _load_corpus(call)
    return summarise_changes(corpus.experiment, call.build_adjusted(), corpus.scored) | {
        "unread": len(corpus.problems),
        "problems": [str(problem) for problem in corpus.problems[:_PROBLEMS_SHOWN]],
    }


def _read_corpus(upload: Upload, syllabifier: Syllabifier) -> _Corpus:
    """Read an upload as a timed file, a gold list or plain text, whichever it is."""
    pipeline = syllabifier.pipeline
    is_timed = formats.recognise(upload.text)
    if not is_timed and (
        len(upload.text) > _MOST_CHARACTERS or upload.text.count("\n") > _MOST_LINES
    ):
        limit = f"{_MOST_LINES:,} lines or {_MOST_CHARACTERS:,} characters"
        raise InputError(f"is over {limit}. Use `sylli compare`.", upload.name)
    if not is_timed and describe_gold_text(upload.text):
        items, unread, invalid = align_gold_list(parse_gold(upload.text, upload.name), pipeline)
        return _Corpus(
            Experiment(items, pipeline), len(items) + len(unread), sorted(unread + invalid)
        )
    problems: list[Problem] = []
    with error_location(upload.name):
        lines = number_lines(upload.text)
        if is_timed:
            lines = read_timed_lines(
                Annotator(Syllabifiers(syllabifier, {})).open(
                    upload.name, upload.text, on_disk=False
                )
            )
        experiment = Experiment(_read_items(lines, syllabifier, problems), pipeline)
    if not experiment.items:
        cause = str(problems[0]) if problems else "It is empty."
        raise InputError(f"nothing here can be read. {cause}", upload.name)
    return _Corpus(experiment, 0, problems)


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
