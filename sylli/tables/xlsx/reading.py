"""Reading the cells of a workbook, a row at a time."""

from __future__ import annotations

import io
import warnings
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from sylli.errors import (
    InputError,
    OptionError,
    SylliError,
    missing_extra_error,
    notice,
    suggest_choices,
)
from sylli.tables.workbooks import RECALCULATE, UNCALCULATED, NonText
from sylli.tables.xlsx import strict
from sylli.tables.xlsx.cells import MAX_ROWS, NAMESPACE, name_column, parse_address, unescape_text
from sylli.tables.xlsx.number_formats import is_date_format, show_number
from sylli.util import limits
from sylli.util.file_options import get_file_options
from sylli.util.files import FilePath, read_bytes
from sylli.util.unicode import nfc
from sylli.wording import advise

_TAG = f"{{{NAMESPACE}}}"
_STYLES = "xl/styles.xml"
#: These built-in formats follow the computer's region, so the international order is used.
_REGIONAL_FORMATS = {14: "yyyy-mm-dd", 22: "yyyy-mm-dd hh:mm"}
_ADDRESSES_SHOWN = 10


@contextmanager
def report_damage(path: FilePath) -> Iterator[None]:
    """Turn any failure into an `InputError`.

    A damaged archive fails in a dozen ways, in zipfile, zlib, the XML parser and openpyxl.
    """
    try:
        yield
    except (SylliError, MemoryError):
        raise
    except Exception as error:
        message = f"is not a workbook, or is damaged ({error!s:.80}). Save it again as .xlsx."
        raise InputError(message, str(path)) from None


class Workbook:
    """An .xlsx file, checked for its size. It needs openpyxl, which the extra `excel` installs.

    Attributes:
        path: Where the file is.
        archive: Its parts.
        sheets: The name of each sheet that has cells, and the part that holds them.
        number_formats: The number format of each cell style.
    """

    def __init__(self, path: FilePath) -> None:
        try:
            from openpyxl.reader.excel import ExcelReader
            from openpyxl.xml.constants import SHARED_STRINGS
        except ImportError:
            raise missing_extra_error("Reading an .xlsx file", "excel") from None

        self.path = path
        data = read_bytes(path, limits.LIST_BYTES)
        with report_damage(path), warnings.catch_warnings():
            warnings.simplefilter("ignore")
            self.archive = ZipFile(io.BytesIO(data))
            if sum(part.file_size for part in self.archive.infolist()) > limits.WORKBOOK_BYTES:
                size = limits.WORKBOOK_BYTES // limits.MEGABYTE
                raise InputError(f"unpacks to over {size} MB. Save it as .csv.", str(path))
            is_strict = strict.is_strict(self.archive)
            self._namespace = strict.NAMESPACE if is_strict else NAMESPACE
            outline = strict.convert_outline(self.archive) if is_strict else data
            reader = ExcelReader(io.BytesIO(outline), read_only=True, keep_links=False)
            reader.read_manifest()
            reader.read_workbook()
            self.sheets: dict[str, str] = {
                sheet.name: relation.target
                for sheet, relation in reader.parser.find_sheets()
                if relation.Type.endswith("/worksheet")
            }
            listed = reader.parser.sheets
            self._hidden = {sheet.name for sheet in listed if sheet.state != "visible"}
            active = reader.wb.views[0].activeTab if reader.wb.views else 0
            self._active = [sheet.name for sheet in listed[active or 0 :][:1]]
            if not self.sheets:
                raise ValueError("it has no sheet of cells")
            self._uncalculated: dict[str, set[tuple[int, int]]] = defaultdict(set)
            self._counts_from_1904 = reader.wb.epoch.year == 1904
            self.number_formats = self._read_number_formats()
            strings = reader.package.find(SHARED_STRINGS)
            elements = self._find_all(strings.PartName[1:], "si") if strings else ()
            self._shared_strings = list(map(_read_text, elements))

    def choose_sheet(self, is_suitable: Callable[[str], bool]) -> str:
        """Return the sheet that the user named, or else the likeliest one that is suitable.

        The likeliest is the one that opens in a spreadsheet program, and a hidden one comes last.
        """
        named = get_file_options().sheet
        if named is not None:
            return self._find_sheet(str(named))
        ranked = sorted(
            self.sheets, key=lambda name: (name in self._hidden, name not in self._active)
        )
        candidates = list(filter(is_suitable, ranked)) or ranked
        chosen = candidates[0]
        if len(candidates) > 1 or chosen != ranked[0]:
            notice(
                f"{self.path}: of its {len(self.sheets)} sheets, {chosen!r} is read"
                f"{', which is hidden' if chosen in self._hidden else ''}. "
                f"{advise('Pass', 'sheet', 'NAME')} for another."
            )
        return chosen

    def _find_sheet(self, wanted: str) -> str:
        """Find a sheet by its name in any case, or else by its number among the visible ones."""
        for name in self.sheets:
            if nfc(name).casefold() == nfc(wanted).casefold():
                return name
        visible = [name for name in self.sheets if name not in self._hidden]
        if wanted.isdecimal() and 0 < int(wanted) <= len(visible):
            return visible[int(wanted) - 1]
        hint = suggest_choices(wanted, self.sheets)
        raise OptionError(f"has no sheet {wanted!r}. {hint}", str(self.path))

    def rows(self, name: str, formatted: bool = True) -> Iterator[tuple[int, list[Any]]]:
        """Yield each row's number and cells, each of which is a string, a `NonText` or None.

        A formula gives the value that was saved with it. Empty cells after a row's last value
        are left out, whatever their style, and so are empty rows after the sheet's last value.
        Unless `formatted` is false, numbers and dates are as the sheet shows them.
        """
        number = last_filled = 0
        with report_damage(self.path):
            for row in self._find_all(self.sheets[name], "row"):
                previous, number = number, parse_row_number(row.get("r"), number)
                if not previous < number <= MAX_ROWS:
                    raise ValueError(f"row {number} is out of place")
                if cells := self._read_row(row, self.number_formats if formatted else {}):
                    self._uncalculated[name].update(
                        (number, column)
                        for column, cell in enumerate(cells, 1)
                        if cell is UNCALCULATED
                    )
                    yield from ((empty, []) for empty in range(last_filled + 1, number))
                    yield number, cells
                    last_filled = number

    def report_uncalculated(self, name: str) -> None:
        """Give a notice of the formulas with no value that `rows` has met in a sheet."""
        addresses = [
            f"{name_column(column)}{row}" for row, column in sorted(self._uncalculated[name])
        ]
        if addresses:
            listed = ", ".join(addresses[:_ADDRESSES_SHOWN])
            if len(addresses) > _ADDRESSES_SHOWN:
                listed += f" and {len(addresses) - _ADDRESSES_SHOWN:,} more"
            problem = "a formula with no stored value is read as empty"
            notice(f"{self.path}: {problem}, in {listed}. {RECALCULATE}")

    def _find_all(self, part: str, name: str) -> Iterator[Element]:
        """Yield a part's elements of one name. Each is emptied after use, to save memory."""
        from openpyxl.xml.functions import iterparse

        tag = f"{{{self._namespace}}}{name}"
        with self.archive.open(part) as stream:
            for _, element in iterparse(stream):
                if element.tag == tag:
                    if self._namespace != NAMESPACE:
                        strict.convert_tags(element)
                    yield element
                    element.clear()

    def _read_number_formats(self) -> dict[int, str]:
        from openpyxl.styles.numbers import BUILTIN_FORMATS

        if _STYLES not in self.archive.namelist():
            return {}
        codes = BUILTIN_FORMATS | _REGIONAL_FORMATS
        for custom in self._find_all(_STYLES, "numFmts"):
            codes |= {int(code.attrib["numFmtId"]): code.attrib["formatCode"] for code in custom}
        return {
            index: codes.get(int(style.get("numFmtId", 0)), "General")
            for styles in self._find_all(_STYLES, "cellXfs")
            for index, style in enumerate(styles)
        }

    def _read_row(self, row: Element, formats: dict[int, str]) -> list[Any]:
        cells: list[Any] = []
        column = 0
        for cell in row.findall(_TAG + "c"):
            column = parse_column(cell.get("r"), column)
            value = self._read_cell(cell, formats)
            # A formula occupies its cell even if it gives "".
            if value or cell.find(_TAG + "f") is not None:
                cells += [None] * (column - len(cells))
                cells[column - 1] = value
        return cells

    def _read_cell(self, cell: Element, formats: dict[int, str]) -> str | NonText | None:
        kind = cell.get("t", "n")
        inline_text = cell.find(_TAG + "is")
        if inline_text is not None:
            return _read_text(inline_text)
        stored = cell.findtext(_TAG + "v")
        if kind == "str" and stored is not None:
            return _unify_line_ends(unescape_text(stored))
        if not stored:
            return None if cell.find(_TAG + "f") is None else UNCALCULATED
        if kind == "s":
            return self._shared_strings[int(stored)]
        if kind == "b":
            return NonText("TRUE" if stored in ("1", "true") else "FALSE")
        if kind == "n":
            number = int(stored) if stored.lstrip("-").isdigit() else float(stored)
            code = formats.get(int(cell.get("s") or 0), "General")
            return NonText(
                show_number(number, code, self._counts_from_1904),
                None if is_date_format(code) else number,
            )
        # An error such as #N/A, or a date that is stored as 2024-03-04.
        return NonText(stored)


def parse_row_number(stated: str | None, previous: int) -> int:
    """Return a row's number. A row that states none follows the previous one."""
    return int(float(stated)) if stated else previous + 1


def parse_column(address: str | None, previous: int) -> int:
    """Return a cell's column. A cell with no address follows the previous one."""
    return parse_address(address)[1] if address else previous + 1


def _read_text(element: Element) -> str:
    """Join a text's differently formatted runs. A pronunciation guide above it is left out."""
    runs = [element, *element.findall(_TAG + "r")]
    texts = [unescape_text(run.findtext(_TAG + "t", "")) for run in runs]
    return _unify_line_ends("".join(texts))


def _unify_line_ends(text: str) -> str:
    """Use LF for every kind of line end, as the readers of text files do."""
    return text.replace("\r\n", "\n").replace("\r", "\n")
