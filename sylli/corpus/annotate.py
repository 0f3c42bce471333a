"""The public functions that add timed syllables to files and whole folders."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack
from functools import partial
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, TextIO, cast

from sylli import formats
from sylli.audio.settings import PITCH_CEILING, PITCH_FLOOR
from sylli.corpus.export.acoustics import choose_settings
from sylli.corpus.export.rows import TimedRow
from sylli.corpus.output_folder import check_output_folder
from sylli.corpus.reading import Corpus, open_corpus
from sylli.corpus.sources import (
    Paths,
    Source,
    as_paths,
    list_label_files,
    nothing_found_error,
)
from sylli.corpus.summary import (
    Summary,
    describe_file_share,
    summarise_annotation,
    summarise_failure,
)
from sylli.corpus.walk import FileResult
from sylli.errors import OptionError, SylliError, check_choice, notice
from sylli.output.rows import report_unmarked_stress
from sylli.reading_files import reads_files
from sylli.syllabifier import Syllabifier
from sylli.tables.writing import (
    TABLES,
    format_header,
    open_table_output,
    open_text_output,
    resolve_format,
)
from sylli.unused_options import describe_unused_option
from sylli.util.files import FilePath, check_output, write_file
from sylli.util.inputs import get_inputs, track_inputs
from sylli.util.progress import Progress, no_progress
from sylli.wording import advise, mention

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from typing_extensions import Unpack

    from sylli.syllabifier import TimedOptions

OutputFormat = Literal["textgrid", "TextGrid", "eaf", "syl", "csv", "tsv", "jsonl", "json", "xlsx"]
#: What is written for one input: text, or for a workbook the cells of each row.
_Content = str | list[list[Any]]
_FORMAT_BY_EXTENSION = {extension.lower(): name for name, extension in formats.EXTENSIONS.items()}


@track_inputs()
@reads_files
def annotate(
    paths: Paths,
    destination: FilePath | TextIO,
    *,
    format: OutputFormat | None = None,
    tier: str | Iterable[str] | None = None,
    word_tier: str | None = None,
    sample_rate: float | None = None,
    parts: bool = False,
    acoustics: bool = False,
    channel: int | None = None,
    pitch_floor: float = PITCH_FLOOR,
    pitch_ceiling: float = PITCH_CEILING,
    force: bool = False,
    strict: bool = False,
    executor: Executor | None = None,
    progress: Progress = no_progress,
    syllabifier: Syllabifier | None = None,
    encoding: str | None = None,
    **options: Unpack[TimedOptions],
) -> Summary:
    """Add timed syllables to files of timed labels, and write the result.

    A file that fails is listed in the summary, and the other files are still done.

    Args:
        paths: A file or a folder, or a list of them. Folders are searched at every depth.
        destination: A file, an open text stream, or a folder that gets one output for each input.
            Several inputs can share a file or a stream only as a table.
        format: The output format. By default it follows the extension of `destination`. Failing
            that, it is the input's format if that can be written, and otherwise a TextGrid.
        tier: The name of the tier to divide, or its number as a string, or a list of those.
            By default the phone tiers are detected.
        word_tier: The name or number of the tier that has the words. By default it is detected.
        sample_rate: Samples per second, for files whose times are counted in samples. By default
            it is read from the sound file of the same name.
        parts: Whether to add a tier of onsets, nuclei and codas.
        acoustics: Whether to add each syllable's pitch and intensity, measured in the sound file
            of the same name. This needs the extra `audio`.
        channel: The channel of the sound to read, counted from 1. By default all are mixed.
        pitch_floor: The lowest pitch that is looked for, in Hz.
        pitch_ceiling: The highest pitch that is looked for, in Hz.
        force: Whether to overwrite existing outputs. An input is never overwritten.
        strict: Whether a file fails, where there would be a warning that its result is in doubt.
        executor: A `concurrent.futures.Executor` on which to process the files in parallel.
        progress: A function to call after each file, with the number finished and the total.
        syllabifier: A `Syllabifier` to use in place of `options`.
        encoding: The encoding of files that are not Unicode, such as `"windows-1250"`.
        **options: The options of `Syllabifier`. With no `vocabulary`, one is detected. Four more
            use a file's other tiers. `syllable_tier` names one whose boundaries are kept, and
            `speaker_tier` one that says who speaks. `carry` names one or several whose labels
            become columns. `lexical_stress=True` takes stress from the word tier.

    Returns:
        A `Summary` with the number of files and syllables, and an error for each failed file.

    Raises:
        OptionError: An option is invalid, or the format does not suit the destination.
        InputError: No file holds timed labels.
        SylliError: The output file exists or cannot be written, or an extra is not installed.

    Example:
        >>> folder = "docs/examples/speakers"
        >>> summary = sylli.annotate(folder, "syllables.csv", vocabulary="en-arpabet")
        >>> summary.done, summary.syllables, summary.failures
        (4, 16, [])
    """
    inputs = as_paths(paths)
    plan = _plan_output(inputs, destination, format)
    get_inputs().expect(list_label_files(inputs, plan.folder))
    if plan.folder is None and isinstance(destination, str | os.PathLike):
        check_output(destination, force)
    if parts and plan.format in (*TABLES, "syl"):
        notice(
            f"{mention('parts')} adds a tier, so it changes nothing here. A table already has "
            "those times."
        )
    if options.get("carry") and plan.format not in TABLES:
        remedy = advise("Pass", "format", "csv")
        notice(describe_unused_option("carry", "it adds a column to a table", remedy))
    corpus = open_corpus(
        inputs,
        syllabifier,
        {**options, "tier": tier, "word_tier": word_tier, "sample_rate": sample_rate},
        counts_once=False,
        output_folder=plan.folder,
        parts=parts,
        acoustics=choose_settings(acoustics, channel, pitch_floor, pitch_ceiling),
        strict=strict,
    )
    summary = Summary()
    columns = corpus.annotator.columns
    with ExitStack() as stack:
        write = None
        for result in corpus.walk(partial(_render_file, corpus, plan), summary, executor, progress):
            output = result.product
            if output and output.path:
                try:
                    _write_own_file(output.content, output.path, columns, force)
                except SylliError as error:
                    result.summary = summarise_failure(error, output.path)
            elif output:
                # The output is opened late, so that a run in which all fails leaves no file.
                if write is None:
                    write = _open_output(destination, plan.format, columns, stack)
                write(output.content)
    if not summary.done and not summary.failures:
        raise nothing_found_error(inputs, "timed labels")
    if summary.unmarked and plan.format in TABLES:
        _report_unmarked(summary, corpus)
    return summary


@reads_files
def timed_rows(
    paths: Paths,
    *,
    tier: str | Iterable[str] | None = None,
    word_tier: str | None = None,
    sample_rate: float | None = None,
    acoustics: bool = False,
    channel: int | None = None,
    pitch_floor: float = PITCH_FLOOR,
    pitch_ceiling: float = PITCH_CEILING,
    strict: bool = False,
    executor: Executor | None = None,
    syllabifier: Syllabifier | None = None,
    encoding: str | None = None,
    **options: Unpack[TimedOptions],
) -> Iterator[TimedRow]:
    """Give the rows of `annotate`'s table as dictionaries, ready for `pandas.DataFrame`.

    Args:
        paths: A file or a folder, or a list of them. Folders are searched at every depth.
        tier: The name of the tier to divide, or its number as a string, or a list of those.
            By default the phone tiers are detected.
        word_tier: The name or number of the tier that has the words. By default it is detected.
        sample_rate: Samples per second, for files whose times are counted in samples.
        acoustics: Whether to add the columns of pitch and intensity. This needs the extra `audio`.
        channel: The channel of the sound to read, counted from 1. By default all are mixed.
        pitch_floor: The lowest pitch that is looked for, in Hz.
        pitch_ceiling: The highest pitch that is looked for, in Hz.
        strict: Whether a file fails, where there would be a warning that its result is in doubt.
        executor: A `concurrent.futures.Executor` on which to process the files in parallel.
        syllabifier: A `Syllabifier` to use in place of `options`.
        encoding: The encoding of files that are not Unicode, such as `"windows-1250"`.
        **options: The options of `Syllabifier`, and those for other tiers, as in `annotate`.

    Returns:
        An iterator with a `TimedRow` for each syllable. Files are read as their rows are needed.

    Raises:
        OptionError: An option is invalid.
        InputError: A file cannot be read. This is raised when the iterator reaches the file.

    Example:
        >>> path = "docs/examples/aligned/talk.TextGrid"
        >>> for row in sylli.timed_rows(path, vocabulary="en-arpabet"):
        ...     if row["word"] == "extra":
        ...         print(row["syllable"], round(row["duration"] * 1000))
        EH1 K 150
        S T R AH0 220
    """
    sound = choose_settings(acoustics, channel, pitch_floor, pitch_ceiling)
    keywords = {**options, "tier": tier, "word_tier": word_tier, "sample_rate": sample_rate}
    corpus = open_corpus(
        paths, syllabifier, keywords, counts_once=False, acoustics=sound, strict=strict
    )
    return _stream_rows(corpus, executor)


def _stream_rows(corpus: Corpus, executor: Executor | None) -> Iterator[TimedRow]:
    """Yield the rows of each file, and then give one notice for all that mark no stress."""
    summary = Summary()
    for result in corpus.walk(partial(_list_rows, corpus), summary, executor):
        if result.summary.failures:
            raise result.summary.failures[0]
        yield from result.product or ()
    if summary.unmarked:
        _report_unmarked(summary, corpus)


def _report_unmarked(summary: Summary, corpus: Corpus) -> None:
    remedy = f"To take it from the words, {advise('pass', 'lexical_stress')}."
    report_unmarked_stress(
        describe_file_share(summary.unmarked, summary.done),
        remedy="" if corpus.annotator.options.lexical_stress else remedy,
    )


def _list_rows(corpus: Corpus, source: Source) -> FileResult[list[TimedRow]] | None:
    if corpus.passes_over(source):
        return None
    annotation = corpus.annotator.annotate(source.path)
    rows = cast("list[TimedRow]", list(annotation.rows(source.folder)))
    return FileResult(summarise_annotation(annotation), rows)


class _OutputPlan(NamedTuple):
    """Where the output goes, and in which format."""

    #: The folder that gets a file for each input. None if all goes to one file or stream.
    folder: str | None
    #: None if each output takes the format of its input.
    format: str | None


def _plan_output(
    inputs: list[str], destination: FilePath | TextIO, requested: str | None
) -> _OutputPlan:
    """Decide between a folder and a single output, and refuse a request that cannot be met."""
    path = os.fspath(destination) if isinstance(destination, str | os.PathLike) else None
    is_one_file = len(inputs) == 1 and not os.path.isdir(inputs[0])
    format = _choose_format(path, requested)
    if path is not None and _names_folder(path, is_one_file):
        names = [os.path.basename(os.path.abspath(input_path)) for input_path in inputs]
        if len(set(names)) < len(names):
            raise OptionError("two inputs have the same name. Pass the folder that holds both.")
        check_output_folder(path, inputs)
        return _OutputPlan(path, format)
    if not is_one_file and format not in TABLES:
        raise OptionError(
            "several files make one table, or a folder of files. "
            f"{advise('Pass', 'destination', 'FOLDER')}, or {mention('format', 'csv')}, tsv or "
            "jsonl."
        )
    return _OutputPlan(None, format)


def _choose_format(path: str | None, requested: str | None) -> str | None:
    """Return the format that the option or the destination's extension asks for, if any."""
    format = None
    if requested is not None:
        name = "jsonl" if requested == "json" else requested
        format = _FORMAT_BY_EXTENSION.get("." + name.lower(), name)
        check_choice(mention("format"), format, formats.EXTENSIONS)
    if path is None:
        return resolve_format(None, format, formats.EXTENSIONS)
    # JSON Lines may go to a .json file if the user asks for `json` by name.
    is_json = requested == "json" and formats.extension(path) == ".json"
    if not path or os.path.isdir(path) or is_json:
        return format
    return resolve_format(path, format, formats.EXTENSIONS)


def _names_folder(destination: str, is_one_file: bool) -> bool:
    """Return whether a destination, which need not exist yet, is meant as a folder."""
    if os.path.isdir(destination):
        return True
    extension = formats.extension(destination)
    if is_one_file:
        return not extension
    return extension not in _FORMAT_BY_EXTENSION


def _open_output(
    destination: FilePath | TextIO, format: str | None, columns: tuple[str, ...], stack: ExitStack
) -> Callable[[Any], object]:
    """Open the output that all files share, and return a function that adds a file's content."""
    if format == "xlsx":
        return stack.enter_context(open_table_output(destination, format, columns))
    write = stack.enter_context(open_text_output(destination))
    if format in TABLES:
        write(format_header(format, columns))
    return write


class _FileOutput(NamedTuple):
    """What is to be written for one input."""

    content: _Content
    #: The file of its own that it goes to. None if it is added to the shared output.
    path: str | None


def _render_file(
    corpus: Corpus, plan: _OutputPlan, source: Source
) -> FileResult[_FileOutput] | None:
    """Divide one file. It writes nothing, as only the first process knows all the run's inputs."""
    if corpus.passes_over(source):
        return None
    annotation = corpus.annotator.annotate(source.path)
    format = plan.format or annotation.own_format
    content: _Content
    if format == "xlsx":
        content = [list(row.values()) for row in annotation.rows(source.folder)]
    else:
        # Where the format of a shared output was known beforehand, it has its header already.
        has_header = plan.folder is None and plan.format is not None
        content = annotation.render(format, not has_header, source.folder)
    path = _name_output(plan.folder, source, format) if plan.folder else None
    return FileResult(summarise_annotation(annotation), _FileOutput(content, path))


def _name_output(folder: str, source: Source, format: str) -> str:
    stem, old_extension = os.path.splitext(source.relative)
    new_extension = formats.EXTENSIONS[format]
    if source.shares_stem and old_extension.lower() != new_extension.lower():
        stem += old_extension
    return os.path.join(folder, stem + new_extension)


def _write_own_file(content: _Content, path: str, columns: tuple[str, ...], force: bool) -> None:
    check_output(path, force)
    if isinstance(content, str):
        write_file(path, content)
    else:
        with open_table_output(path, "xlsx", columns) as add_rows:
            add_rows(content)
