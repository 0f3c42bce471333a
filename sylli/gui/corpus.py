"""What the moves on the scale do to a loaded corpus or gold list."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from sylli import formats
from sylli.corpus.annotation import Annotator
from sylli.corpus.choosing import Syllabifiers
from sylli.corpus.lines import Line, number_lines, read_timed_lines
from sylli.errors import InputError, SylliError, error_location
from sylli.evaluation.alignment import align_gold_list
from sylli.evaluation.items import Item, Problem, read_item
from sylli.evaluation.positions import Ruler
from sylli.gui.call import Call, Reply, Upload
from sylli.gui.wording import for_page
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
#: Some 250,000 gold rows, which take half a minute to read.
_CORPUS_LENGTH = 10_000_000
_LINES = 250_000


class _Corpus(NamedTuple):
    experiment: Experiment
    #: The words that are scored, read or not. It is 0 with no gold data.
    scored: int
    problems: list[Problem]


def report(experiment: Experiment, moved: Syllabifier, scored: int = 0) -> Reply:
    outcome = experiment.run(moved.pipeline, _CHANGES_SHOWN)
    return {
        "words": experiment.words,
        "changed": outcome.changed,
        "rows": [change._asdict() for change in outcome.changes],
        "accuracy": [experiment.right / scored, outcome.right / scored] if scored else None,
    }


def changed_words(experiment: Experiment, moved: Syllabifier) -> str:
    """All of them, as CSV."""
    return csv_text([Change._fields, *experiment.run(moved.pipeline, experiment.words).changes])


def _corpus(call: Call) -> _Corpus:
    upload = call.upload
    return upload.prepared(("corpus", call.settings), lambda: _read(upload, call.start()))


def export(call: Call) -> Reply:
    return {"csv": changed_words(_corpus(call).experiment, call.moved())}


def fitted(call: Call) -> Reply:
    """A ranking under the method constraints, and else a hierarchy for Algorithm 1."""
    if not _corpus(call).scored:
        raise InputError(
            "is no gold list. Load one with rows such as pasta⇥pa.sta.", call.upload.name
        )
    moved = call.moved()
    method = "constraints" if moved.method_name == "constraints" else "sonority"
    options = dict(moved.pipeline.keywords)
    options.update(method=method, model=None, vocabulary=moved.vocabulary)
    if not call.text("ranking_yaml"):
        # A typed ranking has built-in constraints alone, so the search may add to them.
        options["ranking"] = None
    with suppress_option_notices():
        found = fit(parse_gold(call.upload.text, call.upload.name), **options)
    return {
        "kind": "ranking" if found.ranking else "hierarchy",
        "yaml": (found.ranking or found.hierarchy).to_yaml(),
        "line": str(found.ranking or ""),
        "report": found.table(5),
    }


def changes(call: Call) -> Reply:
    found = _corpus(call)
    return report(found.experiment, call.moved(), found.scored) | {
        "unread": len(found.problems),
        "problems": [for_page(str(problem)) for problem in found.problems[:_PROBLEMS_SHOWN]],
    }


def _read(upload: Upload, split: Syllabifier) -> _Corpus:
    start, is_timed = split.pipeline, formats.recognise(upload.text)
    if not is_timed and (len(upload.text) > _CORPUS_LENGTH or upload.text.count("\n") > _LINES):
        raise InputError(
            f"is over {_LINES:,} lines or {_CORPUS_LENGTH:,} characters. Use `sylli compare`.",
            upload.name,
        )
    if not is_timed and describe_gold_text(upload.text):
        items, unread, faulty = align_gold_list(parse_gold(upload.text, upload.name), start)
        return _Corpus(Experiment(items, start), len(items) + len(unread), sorted(unread + faulty))
    problems: list[Problem] = []
    with error_location(upload.name):
        lines = number_lines(upload.text)
        if is_timed:
            lines = read_timed_lines(
                Annotator(Syllabifiers(split, {})).open(upload.name, upload.text, on_disk=False)
            )
        experiment = Experiment(_items(lines, split, problems), start)
    if not experiment.items:
        cause = str(problems[0]) if problems else "It is empty."
        raise InputError(f"nothing here can be read. {cause}", upload.name)
    return _Corpus(experiment, 0, problems)


def _items(lines: Iterator[Line], split: Syllabifier, problems: list[Problem]) -> Iterator[Item]:
    reading, ruler = split.pipeline, Ruler(split.pipeline)
    for _, number, text in lines:
        try:
            if (item := read_item(text, reading, ruler)).units:
                yield item
        except SylliError as error:
            problems.append(Problem(number or 0, source_text(text), error.message))
