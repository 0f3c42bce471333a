"""The lines of `sylli split`, from its input to its output."""

from __future__ import annotations

import io
import re
import sys
from collections import Counter
from collections.abc import Callable
from itertools import chain
from typing import Any, cast

from sylli.cli.console import say
from sylli.errors import InputError, SylliError
from sylli.output.text import NUMBERED_HEADER, find_undivided_words, numbered_tsv
from sylli.syllabifier import Syllabifier, syllabifier_for_text, table_of
from sylli.util.files import open_binary, read_blocks, read_head

ERRORS_SHOWN = 20
_WORDS_KEPT = 10_000
_TEXTGRID = ('File type = "ooTextFile', '"Praat chronological', "LHD: Partitur", "#!MLF!#")
_TWO_TIMES = r"(?m)^[^\S\n]*[-+]?\d\S*[^\S\n]+[-+]?\d"


class Printer:
    """Prints a line for each line. One that fails is reported and left blank."""

    def __init__(
        self, options: dict[str, Any], as_labels: bool | None, write: Callable[[str], object]
    ) -> None:
        self.options, self.as_labels, self._write = options, as_labels, write
        self.is_open = options["vocabulary"] == "auto"
        self.syllabifier = Syllabifier() if self.is_open else Syllabifier(**options)
        self.output = options["output"] or self.syllabifier.pipeline.options.output
        self.unknown, self.uncounted = Counter[str](), Counter[str]()
        self.failures = self.lines = 0
        #: Blank lines for failures are held back, so that a run in which all fails prints nothing.
        self._held: str | None = ""

    @property
    def is_silent(self) -> bool:
        return self._held is not None

    def choose(self, text: str, source: str | None) -> None:
        """With `-v auto`, the arguments decide, and each file's first block does."""
        if self.is_open:
            self.syllabifier = syllabifier_for_text(text.split("\n"), self.options, source)

    def write(self, text: str) -> None:
        if self._held is not None:
            lead = NUMBERED_HEADER if self.output == "tsv" else self._held
            text, self._held = lead + text, None
        self._write(text)

    def fail(self, error: SylliError) -> None:
        self.failures += 1
        if self.failures <= ERRORS_SHOWN:
            say(error)

    def block(
        self,
        block: str,
        source: str | None,
        first: int,
        place: Callable[[SylliError], None] | None = None,
    ) -> None:
        if (output := self._by_table(block)) is not None:
            self.write(output)
            self.lines += block.count("\n")
            return
        for number, line in enumerate(block[:-1].split("\n"), first):
            output = self._by_table(line + "\n")
            self.lines += 1
            try:
                self.write(self._by_records(line) if output is None else output)
            except SylliError as error:
                error.source, error.line = source, number
                if place:
                    place(error)
                self.fail(error)
                self._blank()

    def _by_table(self, lines: str) -> str | None:
        table = table_of(self.syllabifier)
        if not table or self.output in ("json", "count") or not (found := table.block(lines)):
            return None
        return table.tsv(found[0], self.lines + 1) if self.output == "tsv" else found[1]

    def _by_records(self, line: str) -> str:
        # Past the errors that are shown, the search for another vocabulary would only cost time.
        split, pipeline = self.syllabifier, self.syllabifier.pipeline
        if self.output == "count" and pipeline.vocabulary.spelling:
            result = split.divide(pipeline.read(line, with_stress=False), line)
            if len(self.uncounted) < _WORDS_KEPT:
                self.uncounted.update(find_undivided_words(result))
            return f"{result}\n"
        result = (
            split(line) if self.failures < ERRORS_SHOWN else split.divide(split.reader(line), line)
        )
        self.unknown.update(result.unknown)
        if self.output == "tsv":
            return numbered_tsv(self.lines, result.rows())
        return f"{result}\n"

    def _blank(self) -> None:
        blank = {"tsv": "", "json": "null\n"}.get(self.output, "\n")
        if self._held is None:
            self.write(blank)
        else:
            self._held += blank

    def stream(self, stream: io.BufferedIOBase, source: str) -> None:
        blocks = read_blocks(stream, source)
        if (head := next(blocks, None)) is None:
            return
        # In spelling XML is text, and its tags pass through.
        tiered = [*_TEXTGRID, *["<?xml"] * (not self.syllabifier.vocabulary.spelling)]
        if head[1].lstrip().startswith(tuple(tiered)):
            raise InputError("this file has tiers, not lines. Use `sylli annotate`.", source)
        blocks = chain([head], blocks)
        if self.as_labels or (self.as_labels is None and re.search(_TWO_TIMES, head[1][:1000])):
            from sylli.corpus.untimed import Utterance, is_label_file

            if self.as_labels or is_label_file(head[1], source, self.syllabifier):
                utterance = Utterance(blocks, source, self.syllabifier.vocabulary.spelling)
                self.choose(utterance.text, source)
                self.block(utterance.text + "\n", source, 1, utterance.place)
                return
        self.choose(head[1], source)
        for first, block in blocks:
            self.block(block, source, first)
            sys.stdout.flush()

    def file(self, path: str) -> None:
        try:
            if path != "-":
                _check_table(path)
                with open_binary(path) as stream:
                    self.stream(stream, path)
            elif sys.stdin is not None:
                self.stream(cast(io.BufferedIOBase, sys.stdin.buffer), "standard input")
        except SylliError as error:
            self.fail(error)


def _check_table(path: str) -> None:
    from sylli.tables.layout import describe_gold_file, has_columns
    from sylli.tables.workbooks import is_workbook

    if is_workbook(path):
        raise InputError("this is a workbook. Name the column to divide with --column.", path)
    if has_columns(path) and not re.search(_TWO_TIMES, read_head(path, 1000)):
        kind = describe_gold_file(path) or "a table"
        say(f"{path} is {kind}, and each line is divided whole. For one column, pass --column.")
