"""Adding cells to a copy of a workbook.

The new cells are inserted into one sheet's XML, and the rest is copied byte for byte. So the copy
keeps everything, including what neither Sylli nor openpyxl knows about.
"""

from __future__ import annotations

import codecs
import io
import re
from bisect import bisect_left
from collections.abc import Mapping, Sequence
from typing import NamedTuple
from xml.parsers import expat
from zipfile import ZIP_DEFLATED, ZipFile

from sylli.errors import notice
from sylli.tables.xlsx.cells import MAX_COLUMNS, format_cell, name_column, parse_address
from sylli.tables.xlsx.reading import Workbook, parse_column, parse_row_number, report_damage

#: The values to add to each row, by the row's number. None adds no cell.
Additions = Mapping[int, Sequence[object]]

_MACRO_TYPE = b"application/vnd.ms-excel.sheet.macroEnabled.main+xml"
_PLAIN_TYPE = b"application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"
_MACRO_PART = re.compile(r"xl/(_rels/)?vba(Project|Data)[^/]*")
_MACRO_REFERENCE = re.compile(rb"<[^<>]*[/\"']vba(Project|Data)[^<>]*/>")
_PART_LISTS = ("[Content_Types].xml", "xl/_rels/workbook.xml.rels")
#: An optional hint at the columns that a row uses, which new cells would make false.
_SPANS = re.compile(rb"""\sspans=("[^"]*"|'[^']*')""")
_RANGE = re.compile(rb"""(?<=\sref=["'])[^"']*""")


class _Child(NamedTuple):
    """An element in a row, which is nearly always a cell."""

    column: int
    offset: int
    style: int = 0


def extend_workbook(book: Workbook, name: str, width: int, additions: Additions) -> bytes:
    """Return a copy of a workbook, with cells added after the first `width` columns of a sheet."""
    with report_damage(book.path):
        xml = _convert_from_utf16(book.archive.read(book.sheets[name]))
        survey = _Survey(xml)
        columns = survey.find_free_columns(width, additions)
        extended = _Inserter(xml, columns, additions, book.number_formats).insert()
        copy = _copy_archive(book.archive, {book.sheets[name]: extended})
    if any(first < columns.stop and columns.start <= last for first, last in survey.hidden):
        letters = name_column(columns.start)
        notice(f"{book.path}: new cells are in hidden columns, from {letters} on. Unhide them.")
    parts = book.archive.namelist()
    if any(map(_MACRO_PART.fullmatch, parts)):
        notice(f"{book.path}: its macros are not copied, since an .xlsx file cannot hold them.")
    if any(part.startswith("_xmlsignatures/") for part in parts):
        notice(f"{book.path}: its digital signature is not valid for the changed copy.")
    return copy


def _convert_from_utf16(xml: bytes) -> bytes:
    """Return XML in an encoding into which ASCII can be inserted."""
    if not xml.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return xml
    return re.sub(r"\A<\?xml[^>]*>", "", xml.decode("utf-16")).encode()


def _copy_archive(source: ZipFile, replacements: Mapping[str, bytes]) -> bytes:
    """Copy each part or its replacement, but no macros. Excel refuses an .xlsx file with those."""
    buffer = io.BytesIO()
    with ZipFile(buffer, "w", ZIP_DEFLATED) as copy:
        for part in dict.fromkeys(source.namelist()):
            if _MACRO_PART.fullmatch(part):
                continue
            content = replacements.get(part) or source.read(part)
            if part in _PART_LISTS:
                content = _MACRO_REFERENCE.sub(b"", content).replace(_MACRO_TYPE, _PLAIN_TYPE)
            copy.writestr(part, content)
    return buffer.getvalue()


class _Survey:
    """What in a sheet could conceal a new cell: merged ranges and hidden columns."""

    def __init__(self, xml: bytes) -> None:
        #: The left, right, top and bottom of each merged range.
        self.merged: list[tuple[int, int, int, int]] = []
        #: The first and last of each run of hidden columns.
        self.hidden: list[tuple[int, int]] = []
        parser = expat.ParserCreate()
        parser.StartElementHandler = self._note_element
        parser.Parse(xml, True)

    def _note_element(self, tag: str, attributes: dict[str, str]) -> None:
        name = tag.rpartition(":")[2]
        if name == "mergeCell":
            corners = attributes["ref"].split(":")
            (top, left), (bottom, right) = parse_address(corners[0]), parse_address(corners[-1])
            self.merged.append((left, right, top, bottom))
        elif name == "col" and attributes.get("hidden") in ("1", "true"):
            self.hidden.append((int(attributes["min"]), int(attributes["max"])))

    def find_free_columns(self, width: int, additions: Additions) -> range:
        """Return the first columns after `width` in which no new cell is in a merged range."""
        count = max(map(len, additions.values()), default=0)
        rows = sorted(additions)
        first = width + 1
        for left, right, top, bottom in sorted(self.merged):
            has_new_cells = bisect_left(rows, top) < bisect_left(rows, bottom + 1)
            if has_new_cells and left < first + count:
                first = max(first, right + 1)
        return range(first, first + count)


class _Inserter:
    """Copies a sheet's XML, and inserts the new cells. The parser only says where things are."""

    def __init__(
        self, xml: bytes, columns: range, additions: Additions, number_formats: Mapping[int, str]
    ) -> None:
        self._xml = xml
        self._columns = columns
        self._additions = additions
        self._number_formats = number_formats
        self._parser = expat.ParserCreate()
        self._output = bytearray()
        #: The offset up to which the input has been dealt with.
        self._position = 0
        #: The names of the open elements, from the root down.
        self._path: list[str] = []
        self._row_number = 0
        self._row_offset = 0
        self._children: list[_Child] = []

    def insert(self) -> bytes:
        """Return the XML with the new cells."""
        self._parser.StartElementHandler = self._open_element
        self._parser.EndElementHandler = self._close_element
        self._parser.Parse(self._xml, True)
        return bytes(self._output + self._xml[self._position :])

    def _open_element(self, tag: str, attributes: dict[str, str]) -> None:
        self._path.append(tag.rpartition(":")[2])
        offset = self._parser.CurrentByteIndex
        match self._path:
            case [_, "sheetData", "row", "c"]:
                previous = self._children[-1].column if self._children else 0
                column = parse_column(attributes.get("r"), previous)
                self._children.append(_Child(column, offset, int(attributes.get("s") or 0)))
            case [_, "sheetData", "row", _]:
                # Anything else in a row must stay after its cells.
                self._children.append(_Child(MAX_COLUMNS + 1, offset))
            case [_, "sheetData", "row"]:
                self._row_number = parse_row_number(attributes.get("r"), self._row_number)
                self._row_offset = offset
                self._children = []
            case [_, "dimension"] if self._additions:
                self._widen_dimension(offset, attributes["ref"])

    def _close_element(self, tag: str) -> None:
        if self._path[1:] == ["sheetData", "row"] and self._row_number in self._additions:
            self._extend_row(prefix=tag.removesuffix("row"))
        self._path.pop()

    def _replace(self, start: int, end: int, content: bytes) -> None:
        """Copy the input up to `start`, and write `content` in place of the input up to `end`."""
        self._output += self._xml[self._position : start] + content
        self._position = end

    def _widen_dimension(self, offset: int, stated: str) -> None:
        """Correct the size that the sheet states, since some programs read nothing beyond it."""
        bottom, right = parse_address(stated.rpartition(":")[2])
        corner = f"{name_column(max(right, self._columns[-1]))}{max(bottom, *self._additions)}"
        if match := _RANGE.search(self._xml, offset):
            self._replace(match.start(), match.end(), f"A1:{corner}".encode())

    def _extend_row(self, prefix: str) -> None:
        """Insert the cells of the row that has just ended, each in its place among the old ones."""
        children = [*self._children, _Child(MAX_COLUMNS + 1, self._parser.CurrentByteIndex)]
        if spans := _SPANS.search(self._xml, self._row_offset, children[0].offset):
            self._replace(spans.start(), spans.end(), b"")
        for column, value in enumerate(self._additions[self._row_number], self._columns.start):
            if value is None:
                continue
            index = bisect_left(children, min(column, MAX_COLUMNS), key=lambda child: child.column)
            start = end = children[index].offset
            style = 0
            if children[index].column == column <= MAX_COLUMNS:
                # An empty cell with a style is there already.
                end = children[index + 1].offset
                style = self._choose_style(children[index].style, value)
            cell = format_cell(self._row_number, column, value, style, prefix)
            self._replace(start, end, cell.encode("ascii", "xmlcharrefreplace"))

    def _choose_style(self, style: int, value: object) -> int:
        """Keep an empty cell's style, unless it would show a count as a date or the like."""
        is_plain = self._number_formats.get(style) in ("General", "@", "0")
        return style if is_plain or isinstance(value, str) else 0
