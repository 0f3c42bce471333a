"""Writing a new workbook of one sheet.

It is compressed into memory as the rows arrive. No temporary file is used, so a full disk can only
show when the finished bytes are written.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile

from sylli.errors import SylliError
from sylli.tables.xlsx.cells import MAX_ROWS, NAMESPACE, format_cell

_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
#: Every part but the sheet. The styles are the defaults that Excel expects to find.
_FIXED_PARTS = {
    "[Content_Types].xml": f"""<Types xmlns="{_PACKAGE}/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
<Override PartName="/xl/workbook.xml" ContentType="{_TYPE}.sheet.main+xml"/>
<Override PartName="/xl/worksheets/sheet1.xml" ContentType="{_TYPE}.worksheet+xml"/>
<Override PartName="/xl/styles.xml" ContentType="{_TYPE}.styles+xml"/>
</Types>""",
    "_rels/.rels": f"""<Relationships xmlns="{_PACKAGE}/relationships">
<Relationship Id="rId1" Type="{_RELATIONS}/officeDocument" Target="xl/workbook.xml"/>
</Relationships>""",
    "xl/workbook.xml": f"""<workbook xmlns="{NAMESPACE}" xmlns:r="{_RELATIONS}">
<sheets><sheet name="Sylli" sheetId="1" r:id="rId1"/></sheets>
</workbook>""",
    "xl/_rels/workbook.xml.rels": f"""<Relationships xmlns="{_PACKAGE}/relationships">
<Relationship Id="rId1" Type="{_RELATIONS}/worksheet" Target="worksheets/sheet1.xml"/>
<Relationship Id="rId2" Type="{_RELATIONS}/styles" Target="styles.xml"/>
</Relationships>""",
    "xl/styles.xml": f"""<styleSheet xmlns="{NAMESPACE}">
<fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill>
<fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/></cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>""",
}


@contextmanager
def create_workbook(
    buffer: BytesIO, columns: Sequence[object]
) -> Iterator[Callable[[Iterable[Iterable[object]]], None]]:
    """Begin a workbook in `buffer` with a row of headings, and give a function that adds rows."""
    row_count = 0

    def add_rows(rows: Iterable[Iterable[object]]) -> None:
        nonlocal row_count
        for row in rows:
            row_count += 1
            if row_count > MAX_ROWS:
                raise SylliError(f"a sheet holds {MAX_ROWS:,} rows. Write .tsv or .csv.")
            sheet.write(_format_row(row_count, row).encode())

    with ZipFile(buffer, "w", ZIP_DEFLATED) as archive:
        for name, content in _FIXED_PARTS.items():
            archive.writestr(name, _DECLARATION + content)
        with archive.open("xl/worksheets/sheet1.xml", "w") as sheet:
            sheet.write(f'{_DECLARATION}<worksheet xmlns="{NAMESPACE}"><sheetData>'.encode())
            add_rows([columns])
            yield add_rows
            sheet.write(b"</sheetData></worksheet>")


def _format_row(number: int, values: Iterable[object]) -> str:
    cells = [
        format_cell(number, column, value)
        for column, value in enumerate(values, 1)
        if value not in (None, "")
    ]
    return f'<row r="{number}">{"".join(cells)}</row>'
