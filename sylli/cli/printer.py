"""Takes the lines of `sylli split` from its arguments, files or standard input to its output."""

from __future__ import annotations

import io
import re
import sys
from collections.abc import Callable
from itertools import chain
from typing import Any, cast

from sylli.cli.console import say
from sylli.detection import hints
from sylli.errors import ERRORS_SHOWN, InputError, SylliError
from sylli.output.omissions import Omissions
from sylli.output.rows import has_stressed_row, list_numbered_columns, report_unmarked_stress
from sylli.output.spelled_columns import report_letter_structure, suggest_stress_remedy
from sylli.syllabifier import Syllabifier, add_advice, fit_to_spacing, syllabifier_for_text
from sylli.util.delimited import tsv_line
from sylli.util.files import open_binary, read_blocks, read_head

#: How the formats begin that have tiers, and so cannot be read line by line.
_TIERED_FORMATS = ('File type = "ooTextFile', '"Praat chronological', "LHD: Partitur", "#!MLF!#")
_STARTS_WITH_TWO_TIMES = re.compile(r"(?m)^[^\S\n]*[-+]?\d\S*[^\S\n]+[-+]?\d")
_HEAD_LENGTH = 1000
#: What a line that failed prints as, where that is not an empty line.
_FAILED_OUTPUT = {"tsv": "", "json": "null\n"}


class Printer:
    """Prints the output for each line. A line that fails is reported, and left empty.

    Args:
        options: The keywords of the Syllabifier, in which the vocabulary may be `auto`.
        as_labels: Whether files hold `start end label` lines, or None to find out.
        write: Takes the output.
    """

    def __init__(
        self, options: dict[str, Any], as_labels: bool | None, write: Callable[[str], object]
    ) -> None:
        self._options = options
        self._as_labels = as_labels
        self._write = write
        self._detects_vocabulary = options["vocabulary"] == "auto"
        self._as_given = Syllabifier() if self._detects_vocabulary else Syllabifier(**options)
        #: The one for the input in hand.
        self._syllabifier = self._as_given
        self._output = options["output"] or self._syllabifier.pipeline.options.output
        self._lines_done = 0
        #: The output for failed lines is held back, so that a run in which all fail prints nothing.
        self._held_back: str | None = ""
        self._has_rows = False
        self._has_stress = False
        self.failures = 0
        #: Whether no vocabulary was named, and the input could be ordinary spelling.
        self.may_be_spelling = False
        self.omissions = Omissions(counts=self._output == "count")

    @property
    def has_printed_nothing(self) -> bool:
        """Whether nothing has been printed yet."""
        return self._held_back is not None

    def report_unknown_values(self) -> None:
        """Say where the printed stress or structure is not that of the spoken words."""
        pipeline = self._syllabifier.pipeline
        vocabulary = pipeline.vocabulary
        if self._has_rows and pipeline.is_stress_unknown(self._has_stress):
            report_unmarked_stress("the text", remedy=suggest_stress_remedy(vocabulary))
        if self._output in ("tsv", "cv") and not self.has_printed_nothing:
            report_letter_structure(vocabulary)

    def detect_vocabulary(self, text: str, source: str | None) -> None:
        """Choose how to read the arguments, or a file that begins with this text."""
        lines = text.split("\n")
        syllabifier = self._as_given
        if self._detects_vocabulary:
            syllabifier = syllabifier_for_text(lines, self._options, source)
        elif syllabifier.pipeline.is_default and hints.take_hint(text):
            self.may_be_spelling = True
        self._syllabifier = fit_to_spacing(syllabifier, lines)

    def print_file(self, path: str) -> None:
        """Print the output for a file, or with `-` for standard input."""
        try:
            if path != "-":
                _check_for_columns(path, self._as_given.vocabulary.spelling)
                with open_binary(path) as stream:
                    self._print_stream(stream, path)
            elif sys.stdin is not None:
                self._print_stream(cast(io.BufferedIOBase, sys.stdin.buffer), "standard input")
        except SylliError as error:
            self._report(error)

    def print_lines(
        self,
        lines: str,
        source: str | None,
        first_line: int,
        relocate: Callable[[SylliError], None] | None = None,
    ) -> None:
        """Print the output for whole lines. `relocate` may give an error a better position."""
        pipeline = self._syllabifier.pipeline
        number = first_line
        for output in pipeline.run_lines(lines, self._lines_done + 1, self.omissions):
            if output.error:
                # Past the errors that are shown, the search for advice would only cost time.
                if self.failures < ERRORS_SHOWN:
                    add_advice(output.error, pipeline)
                output.error.source, output.error.line = source, number
                if relocate:
                    relocate(output.error)
                self._report(output.error)
                self._print_failed_line()
            else:
                self._print(output.text)
            number += output.line_count
            self._lines_done += output.line_count

    def _print_stream(self, stream: io.BufferedIOBase, source: str) -> None:
        blocks = read_blocks(stream, source)
        first_block = next(blocks, None)
        if first_block is None:
            return
        _, head = first_block
        blocks = chain([first_block], blocks)
        is_spelling = self._syllabifier.vocabulary.spelling
        # In spelling XML is text, and its tags pass through.
        tiered = _TIERED_FORMATS if is_spelling else (*_TIERED_FORMATS, "<?xml")
        if head.lstrip().startswith(tiered):
            raise InputError("this file has tiers, not lines. Use `sylli annotate`.", source)
        if self._holds_labels(head, source):
            from sylli.corpus.untimed import Utterance

            utterance = Utterance(blocks, source, is_spelling)
            self.detect_vocabulary(utterance.text, source)
            self.print_lines(utterance.text + "\n", source, 1, utterance.place)
            return
        self.detect_vocabulary(head, source)
        for first_line, lines in blocks:
            self.print_lines(lines, source, first_line)
            sys.stdout.flush()

    def _holds_labels(self, head: str, source: str) -> bool:
        if self._as_labels is not None:
            return self._as_labels
        if not _STARTS_WITH_TWO_TIMES.search(head[:_HEAD_LENGTH]):
            return False
        from sylli.corpus.untimed import is_label_file

        return is_label_file(head, source, self._syllabifier)

    def _print(self, text: str) -> None:
        if self._output == "tsv" and text and not self._has_stress:
            self._has_rows = True
            self._has_stress = has_stressed_row(text)
        if self._held_back is not None:
            columns = list_numbered_columns(self._syllabifier.pipeline.writer.has_letters)
            text = (tsv_line(columns) + "\n" if self._output == "tsv" else self._held_back) + text
            self._held_back = None
        self._write(text)

    def _print_failed_line(self) -> None:
        text = _FAILED_OUTPUT.get(self._output, "\n")
        if self._held_back is None:
            self._write(text)
        else:
            self._held_back += text

    def _report(self, error: SylliError) -> None:
        self.failures += 1
        if self.failures <= ERRORS_SHOWN:
            say(error)


def _check_for_columns(path: str, is_spelling: bool) -> None:
    """Refuse a workbook or a dictionary, and give a notice for a table, as no column is named."""
    from sylli.tables.layout import describe_gold_file, has_columns, is_dictionary
    from sylli.tables.workbooks import is_workbook

    if is_workbook(path):
        raise InputError("this is a workbook. Name the column to divide with --column.", path)
    if not is_spelling and is_dictionary(path):
        raise InputError("this is a pronouncing dictionary. Use `sylli lexicon`.", path)
    if has_columns(path) and not _STARTS_WITH_TWO_TIMES.search(read_head(path, _HEAD_LENGTH)):
        kind = describe_gold_file(path) or "a table"
        say(f"{path} is {kind}, and each line is divided whole. For one column, pass --column.")
