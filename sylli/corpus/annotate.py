"""Annotating files and whole folders."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, TextIO

from sylli import formats
from sylli.corpus.jobs import ordered_map
from sylli.corpus.reading import Corpus, open_corpus
from sylli.corpus.sources import (
    Paths,
    Source,
    as_paths,
    count_sources,
    list_protected_inputs,
    nothing_found_error,
)
from sylli.corpus.summary import Summary, summarise_annotation, summarise_failure
from sylli.errors import OptionError, SylliError, check_choice, notice
from sylli.phonology import Row
from sylli.syllabifier import Syllabifier
from sylli.tables.writing import (
    TABLES,
    format_header,
    open_table_output,
    open_text_output,
    resolve_format,
)
from sylli.util.files import FilePath, check_output, write_file
from sylli.util.progress import Progress, no_progress

if TYPE_CHECKING:
    from concurrent.futures import Executor


@dataclass(frozen=True)
class _Job:
    corpus: Corpus
    format: str | None
    #: Where each file's output goes. With none, the text goes back to the caller.
    folder: str | None
    force: bool

    def __call__(self, source: Source) -> tuple[Summary, Any]:
        """It gives text, or for a workbook rows."""
        content: Any = ""
        try:
            if self.corpus.passes_over(source):
                return Summary(passed_over=1), ""
            annotation = self.corpus.annotator.open(source.path)
            format = self.format or annotation.own_format
            target = self.folder and self._target(self.folder, source, format)
            if format == "xlsx":
                content = [list(row.values()) for row in annotation.rows()]
                if target:
                    with open_table_output(target, format, self.corpus.annotator.columns) as add:
                        add(content)
            elif target:
                write_file(target, annotation.render(format))
            else:
                content = annotation.render(format, with_header=self.format is None)
        except SylliError as error:
            return summarise_failure(error, source.path), ""
        return summarise_annotation(annotation), "" if target else content

    def _target(self, folder: str, source: Source, format: str) -> str:
        (stem, old), new = os.path.splitext(source.relative), formats.EXTENSIONS[format]
        keeps_extension = source.shares_stem and old.lower() != new.lower()
        target = os.path.join(folder, stem + old * keeps_extension + new)
        inputs = list_protected_inputs((source.path, *self.corpus.paths), target, folder)
        check_output(target, self.force, inputs)
        return target


def _plan(paths: list[str], destination: str | None, format: str | None) -> tuple[bool, str | None]:
    """Whether the destination is a folder, and the format if it is the same for every file."""
    is_single = len(paths) == 1 and not os.path.isdir(paths[0])
    by_extension = {value.lower(): name for name, value in formats.EXTENSIONS.items()}
    is_json = format == "json" and formats.extension(destination or "") == ".json"
    if format is not None:
        format = by_extension.get("." + format.lower(), "jsonl" if format == "json" else format)
        check_choice("--format", format, formats.EXTENSIONS)
    if destination is not None:
        extension = formats.extension(destination)
        named = None if os.path.isdir(destination) or is_json else destination
        format = resolve_format(named, format, formats.EXTENSIONS) if named else format
        is_file = extension in by_extension or (is_single and extension)
        if os.path.isdir(destination) or not is_file:
            names = [os.path.basename(os.path.abspath(path)) for path in paths]
            if len(set(names)) < len(names):
                raise OptionError(
                    "two inputs have one name, so their outputs would. Name a folder."
                )
            return True, format
    else:
        resolve_format(None, format, formats.EXTENSIONS)
    if not is_single and format not in TABLES:
        raise OptionError(
            "several files make one table, or a folder of files. "
            "Pass -o FOLDER, or --format csv, tsv or jsonl."
        )
    return False, format


def annotate(
    paths: Paths,
    destination: FilePath | TextIO,
    *,
    format: str | None = None,
    tier: str | Iterable[str] | None = None,
    word_tier: str | None = None,
    sample_rate: float | None = None,
    parts: bool = False,
    acoustics: bool = False,
    force: bool = False,
    executor: Executor | None = None,
    progress: Progress = no_progress,
    syllabifier: Syllabifier | None = None,
    **options: Any,
) -> Summary:
    """Add timed syllables to files or folders, and write them to a file, folder or stream.

    A file that fails is listed in the summary, and the rest are done.
    """
    inputs = as_paths(paths)
    target = os.fspath(destination) if isinstance(destination, str | os.PathLike) else None
    is_folder, format = _plan(inputs, target, format)
    folder = target if is_folder else None
    if target is not None and not is_folder:
        check_output(target, force, list_protected_inputs(inputs, target))
    if parts and format in (*TABLES, "syl"):
        notice("--parts adds a tier, so it changes nothing here. A table has the parts' times.")
    timed = tier, word_tier, sample_rate
    corpus = open_corpus(
        inputs, syllabifier, options, *timed, False, parts=parts, acoustics=acoustics
    )
    sources = corpus.sources(folder)
    summary, total = Summary(), count_sources(inputs, folder)
    job = _Job(corpus, format, folder, force)
    with ExitStack() as stack:
        write: Callable[[Any], object] | None = None
        for number, (outcome, text) in enumerate(ordered_map(job, sources, executor), 1):
            summary.add(outcome)
            if outcome.done and not is_folder:
                # Opened late, so that a run in which all fails leaves no file.
                write = write or _opened(destination, format, corpus.annotator.columns, stack)
                write(text)
            progress(number, total)
    if not summary.done and not summary.failures:
        raise nothing_found_error(inputs, "timed labels")
    return summary


def _opened(
    destination: FilePath | TextIO, format: str | None, columns: tuple[str, ...], stack: ExitStack
) -> Callable[[Any], object]:
    if format == "xlsx":
        return stack.enter_context(open_table_output(destination, format, columns))
    write = stack.enter_context(open_text_output(destination))
    write(format_header(format, columns) if format in TABLES else "")
    return write


def _rows(task: tuple[Corpus, Source]) -> list[Row]:
    corpus, source = task
    try:
        return [] if corpus.passes_over(source) else list(corpus.annotator.open(source.path).rows())
    except SylliError as error:
        error.source = error.source or source.path
        raise


def timed_rows(
    paths: Paths,
    *,
    tier: str | Iterable[str] | None = None,
    word_tier: str | None = None,
    sample_rate: float | None = None,
    acoustics: bool = False,
    executor: Executor | None = None,
    syllabifier: Syllabifier | None = None,
    **options: Any,
) -> Iterator[Row]:
    """The rows of `annotate`'s table, as `pandas.DataFrame` takes them. A bad file raises."""
    timed = tier, word_tier, sample_rate
    corpus = open_corpus(paths, syllabifier, options, *timed, False, acoustics=acoustics)
    tasks = ((corpus, source) for source in corpus.sources())
    return (row for rows in ordered_map(_rows, tasks, executor) for row in rows)
