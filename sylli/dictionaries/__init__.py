"""Reads pronouncing dictionaries and field lists. Each module recognises one layout by content."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from sylli.dictionaries import festival, plain, table
from sylli.dictionaries.entries import Entry, Layout
from sylli.errors import InputError, error_location
from sylli.util import limits
from sylli.util.files import FilePath, WordList, decode_exactly, read_bytes, read_word_list
from sylli.util.memory_folder import is_file

_RECOGNISERS = (festival.recognise, table.recognise, plain.recognise)
#: So much of a file is read to tell what it is.
HEAD_LENGTH = 20_000
_BLOCK_LENGTH = 16_000
_NEXT_LINE = re.compile("\n([^\r\n]*)")
#: Where a CLDF data set keeps its words.
_FORMS_FILES = ("forms.csv", os.path.join("cldf", "forms.csv"))


class DictionaryFile(NamedTuple):
    """A dictionary as it was read.

    Attributes:
        source: Its path, or None if its lines were passed in directly.
        text: Its text, with the line ends that it has.
        layout: How its entries are written.
        encoding: The encoding that gives its bytes back.
        byte_order_mark: What came before its text.
    """

    source: str | None
    text: str
    layout: Layout
    encoding: str = "utf-8"
    byte_order_mark: str = ""

    def entries(self) -> Iterator[Entry]:
        """Yield every entry, with the comments and the headings among them."""
        with error_location(self.source):
            yield from self.layout.read(self.text)

    def blocks(self) -> Iterator[tuple[int, str]]:
        """Yield the text in blocks of whole lines, each after the number of its first line."""
        start, line = 0, 1
        while start < len(self.text):
            end = self.text.find("\n", start + _BLOCK_LENGTH) + 1 or len(self.text)
            block = self.text[start:end]
            yield line, block
            start = end
            line += block.count("\n") + block.count("\r") - block.count("\r\n")

    def words(self) -> dict[str, int]:
        """Return each different headword, with the line of its first entry."""
        lines: dict[str, int] = {}
        for entry in self.entries():
            if entry.word and entry.phones:
                lines.setdefault(entry.word, entry.line)
        return lines

    def sample(self, size: int) -> list[Entry]:
        """Return about so many pronunciations from all over the file, which may be sorted."""
        step = max(self.text.count("\n") // size, 1)
        if isinstance(self.layout, table.TableLayout) or step == 1:
            return [entry for entry in self.entries() if entry.phones][::step]
        offsets = range(0, len(self.text), len(self.text) // size)
        matches = (_NEXT_LINE.search(self.text, offset) for offset in offsets)
        lines = "\n".join([match[1] for match in matches if match])
        return [entry for entry in self.layout.read(lines) if entry.phones]


def find_layout(text: str) -> Layout | None:
    """Return the layout of a text that may be a dictionary. See its `is_certain`."""
    head = text[:HEAD_LENGTH].replace("\r\n", "\n").replace("\r", "\n")
    if len(text) > HEAD_LENGTH:
        head = head[: head.rfind("\n") + 1]
    return next(filter(None, (recognise(head) for recognise in _RECOGNISERS)), None)


def find_forms_file(path: FilePath) -> str:
    """Return the table of words if a path is the folder of a CLDF data set, and else the path."""
    candidates = (os.path.join(path, name) for name in _FORMS_FILES)
    return next(filter(is_file, candidates), os.fspath(path))


def read_dictionary(path: FilePath) -> DictionaryFile:
    """Read a file, or a CLDF folder, that the user says is a dictionary."""
    source = find_forms_file(path)
    if not is_file(source) and os.path.isdir(source):
        raise InputError("this folder has no forms.csv. Name the dictionary's file.", source)
    if source.lower().endswith((".xlsx", ".xlsm")):
        message = "a workbook is no dictionary. Save it as CSV, or use `sylli split --column`."
        raise InputError(message, source)
    text, encoding = decode_exactly(read_bytes(source, limits.DICTIONARY_BYTES), source)
    byte_order_mark = "\ufeff" if text.startswith("\ufeff") else ""
    dictionary = parse_dictionary(text.removeprefix(byte_order_mark), source)
    return dictionary._replace(encoding=encoding, byte_order_mark=byte_order_mark)


def read_dictionary_lines(given: FilePath | Iterable[str] | WordList) -> WordList:
    """Read an option that may name a dictionary or a CLDF folder, or give the lines themselves."""
    if isinstance(given, str | os.PathLike):
        given = find_forms_file(given)
    return read_word_list(given, limits.DICTIONARY_BYTES)


def parse_lines(lines: WordList) -> DictionaryFile:
    """Return the dictionary that an option's lines hold."""
    return parse_dictionary("\n".join([line.rstrip("\n") for line in lines.lines]), lines.source)


def parse_dictionary(text: str, source: str | None) -> DictionaryFile:
    """Return the dictionary that a text holds."""
    layout = find_layout(text)
    if layout is None:
        raise InputError(
            "this is no pronouncing dictionary. Write a word, a tab and its phones on each line. "
            "For text, use `sylli split`.",
            source,
        )
    return DictionaryFile(source, text, layout)
