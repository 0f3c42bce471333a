"""`lexicon`, which reads a pronouncing dictionary and writes it with its syllables."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterable
from itertools import chain, islice
from typing import TYPE_CHECKING, Any, Literal, TextIO

from sylli.corpus.choosing import Syllabifiers
from sylli.dictionaries import DictionaryFile, read_dictionary
from sylli.dictionaries.festival import FestivalLayout
from sylli.errors import OptionError, check_choice, check_type, notice
from sylli.lexicons import outputs
from sylli.lexicons.dividing import EntryDivider
from sylli.output.rows import report_unmarked_stress
from sylli.reading_files import reads_files
from sylli.syllabifier import Syllabifier
from sylli.tables.columns import Outcome
from sylli.tables.writing import TABLES, open_table_output, resolve_format
from sylli.unused_options import suppress_option_notices
from sylli.util.files import FilePath, check_output, write_atomically
from sylli.util.inputs import track_inputs
from sylli.vocabulary.changes import gather_changes
from sylli.wording import advise, mention

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from sylli.syllabifier import SyllabifierOptions

LexiconFormat = Literal["csv", "tsv", "jsonl", "xlsx", "festival", "units", "unit-counts"]
#: The formats in which each syllable must have a nucleus.
_WRITERS = {
    "festival": outputs.write_festival,
    "units": outputs.write_units,
    "unit-counts": outputs.write_unit_counts,
}
FORMATS = (*TABLES, *_WRITERS)
#: If so many entries fail before any succeeds, the vocabulary is wrong, and nothing is written.
_HOPELESS_FAILURES = 500
_ROWS_AT_ONCE = 2000
_ENTRIES_LOOKED_AT = 100


@track_inputs()
@gather_changes()
@reads_files
def lexicon(
    dictionary: FilePath,
    out: FilePath | TextIO | None = None,
    *,
    format: LexiconFormat | None = None,
    afresh: bool = False,
    force: bool = False,
    syllabifier: Syllabifier | None = None,
    encoding: str | None = None,
    **options: Unpack[SyllabifierOptions],
) -> Outcome:
    """Write a pronouncing dictionary or a field list with its syllable boundaries.

    An entry that cannot be read is written as it was, and the others are done.

    Args:
        dictionary: The path of a file in the layout of CMUdict, the Montreal Forced Aligner,
            Kaldi, HTK, WikiPron, ipa-dict or Festival, or of CLDF's `forms.csv` or its folder.
        out: A path, or an open text stream. By default, standard output.
        format: `tsv`, `csv`, `xlsx` or `jsonl` for a row for each pronunciation, `festival`,
            `units`, or `unit-counts`. By default it is the dictionary's own layout, unless `out`
            has another extension that names a table.
        afresh: Whether to take out the boundaries that the dictionary has. They are kept otherwise.
        force: Whether to overwrite an existing `out`. The input is never overwritten.
        syllabifier: A `Syllabifier` to use in place of `options`.
        encoding: The encoding of files that are not Unicode, such as `"windows-1250"`.
        **options: The options of `Syllabifier`. Without a `vocabulary`, it is detected.

    Returns:
        An `Outcome` with the number of entries divided, and an error for each that failed.

    Raises:
        OptionError: An option is invalid.
        InputError: The file is no dictionary, or none of its entries can be read.
        SylliError: The output exists or cannot be written.

    Example:
        >>> outcome = sylli.lexicon("docs/examples/english.dict", "units.txt", format="units")
        >>> outcome.done, outcome.failures
        (6, [])
    """
    check_type(dictionary, str | os.PathLike, "the path of a dictionary")
    if options.get("output") or options.get("writer"):
        raise OptionError(f"a dictionary is written as {mention('format')} says. Pass only that.")
    opened = read_dictionary(dictionary)
    out_path = out if isinstance(out, str | os.PathLike) else None
    chosen = _choose_format(opened, out_path, format)
    if out_path is not None:
        check_output(out_path, force)
    divider = EntryDivider(
        opened, _choose_syllabifier(opened, chosen, syllabifier, options), afresh
    )
    _check_some_entry_is_read(opened, divider)
    if not afresh and any(" . " in entry.phones for entry in opened.sample(_ENTRIES_LOOKED_AT)):
        remedy = advise("pass", "afresh", True)
        notice(f"{opened.source}: its own boundaries are kept. To take them out first, {remedy}.")
    destination = sys.stdout if out is None else out
    if chosen in TABLES:
        _write_table(opened, divider, destination, chosen)
    elif chosen:
        _write_text(_WRITERS[chosen](opened, divider), destination, "utf-8")
    else:
        _write_back(opened, divider, destination)
    _report(opened, divider, chosen)
    return divider.outcome


def _choose_format(dictionary: DictionaryFile, out: FilePath | None, format: str | None) -> str:
    """Return the format, or "" for the dictionary's own layout."""
    if format is not None:
        check_choice(mention("format"), format, FORMATS)
    extension = os.path.splitext(out or "")[1].lower()
    if out and extension == os.path.splitext(dictionary.source or "")[1].lower() and not format:
        return ""
    if format in _WRITERS and extension == ".tsv":
        return format
    return resolve_format(out, format, FORMATS) or ("festival" if extension == ".scm" else "")


def _choose_syllabifier(
    dictionary: DictionaryFile, format: str, given: Syllabifier | None, options: Any
) -> Syllabifier:
    syllabifier = Syllabifiers(given, options).for_dictionary(dictionary)
    pipeline = syllabifier.pipeline
    if pipeline.reads_spelling:
        raise OptionError(
            f"{syllabifier.vocabulary.name} is a spelling, and it is a dictionary's phones that "
            f"are divided. Name their alphabet, or leave out {mention('vocabulary')}."
        )
    needs_nuclei = format in _WRITERS or isinstance(dictionary.layout, FestivalLayout)
    is_default = pipeline.options.extrasyllabic == "keep" and not pipeline.keywords["extrasyllabic"]
    if needs_nuclei and is_default:
        with suppress_option_notices():
            return syllabifier.replace(extrasyllabic="attach")
    return syllabifier


def _check_some_entry_is_read(dictionary: DictionaryFile, divider: EntryDivider) -> None:
    """Raise the first entry's error if none can be divided, so that nothing is written."""
    for entry in dictionary.entries():
        if divider.divide(entry) or len(divider.outcome.failures) == _HOPELESS_FAILURES:
            break
    if divider.outcome.failures and not divider.outcome.done:
        raise divider.outcome.failures[0]
    divider.start_counting()


def _write_table(
    dictionary: DictionaryFile, divider: EntryDivider, out: FilePath | TextIO, format: str
) -> None:
    rows = outputs.list_rows(dictionary, divider)
    with open_table_output(out, format, outputs.list_columns(dictionary)) as add_rows:
        while batch := list(islice(rows, _ROWS_AT_ONCE)):
            add_rows(batch)


def _write_back(dictionary: DictionaryFile, divider: EntryDivider, out: FilePath | TextIO) -> None:
    """Write the dictionary's own layout, in its own encoding unless the symbols have changed."""
    is_festival = isinstance(dictionary.layout, FestivalLayout)
    write = outputs.write_festival if is_festival else outputs.write_own_layout
    texts = chain([dictionary.byte_order_mark], write(dictionary, divider))
    keeps_symbols = not divider.is_restyled and divider.pipeline.writer.separator.isascii()
    _write_text(texts, out, dictionary.encoding if keeps_symbols else "utf-8")


def _write_text(texts: Iterable[str], out: FilePath | TextIO, encoding: str) -> None:
    if isinstance(out, str | os.PathLike):
        with write_atomically(out) as stream:
            stream.writelines(text.encode(encoding) for text in texts)
    elif out is sys.stdout and hasattr(out, "buffer"):
        # As bytes, the text keeps its encoding and its line ends on any system.
        out.flush()
        out.buffer.writelines(text.encode(encoding) for text in texts)
    else:
        out.writelines(texts)


def _report(dictionary: DictionaryFile, divider: EntryDivider, format: str) -> None:
    source = dictionary.source or ""
    if divider.empty:
        notice(f"{source}: entries with no phones, left as they are: {divider.empty:,}.")
    if divider.moved:
        notice(
            f"{source}: a long consonant that is one symbol belongs to two syllables, and the "
            f"boundary stands before it. Entries: {divider.moved:,}. To write both halves, "
            f"{advise('pass', 'to', divider.pipeline.vocabulary.name)}."
        )
    if format in (*TABLES, "festival") and divider.outcome.done and not divider.has_stress:
        shown = "every syllable has 0" if format == "festival" else "the column stress is empty"
        report_unmarked_stress(source, shown)
