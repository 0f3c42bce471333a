"""Reads the rows of `timed_rows`, one file after another as they are needed."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING, NamedTuple, cast

from sylli.corpus.export.rows import TimedRow
from sylli.corpus.jobs import ordered_map
from sylli.corpus.reading import Corpus
from sylli.corpus.sources import Source
from sylli.corpus.summary import describe_file_share, lacks_stress
from sylli.errors import SylliError
from sylli.output.rows import report_unmarked_stress

if TYPE_CHECKING:
    from concurrent.futures import Executor


class _FileRows(NamedTuple):
    rows: list[TimedRow]
    is_unmarked: bool


def stream_rows(corpus: Corpus, executor: Executor | None) -> Iterator[TimedRow]:
    """Yield the rows of each file, and then give one notice for all that mark no stress."""
    rows_by_file = ordered_map(partial(_read_rows, corpus), corpus.sources(), executor)
    files = 0
    unmarked = 0
    for rows, is_unmarked in rows_by_file:
        files += bool(rows)
        unmarked += is_unmarked
        yield from rows
    if unmarked:
        report_unmarked_stress(describe_file_share(unmarked, files))


def _read_rows(corpus: Corpus, source: Source) -> _FileRows:
    try:
        if corpus.passes_over(source):
            return _FileRows([], False)
        annotation = corpus.annotator.open(source.path)
        return _FileRows(cast("list[TimedRow]", list(annotation.rows())), lacks_stress(annotation))
    except SylliError as error:
        error.source = error.source or source.path
        raise
