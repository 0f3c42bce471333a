"""Reading a Strict Open XML workbook, which has the usual elements in other namespaces."""

from __future__ import annotations

import io
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from sylli.tables.xlsx import cells

NAMESPACE = "http://purl.oclc.org/ooxml/spreadsheetml/main"
_RELATIONSHIPS = b"http://purl.oclc.org/ooxml/officeDocument/relationships"
_USUAL_RELATIONSHIPS = b"http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_WORKBOOK = "xl/workbook.xml"
_OUTLINE = ("[Content_Types].xml", _WORKBOOK, "xl/_rels/workbook.xml.rels")


def is_strict(archive: ZipFile) -> bool:
    """Return whether a workbook was saved as Strict Open XML."""
    return _WORKBOOK in archive.namelist() and NAMESPACE.encode() in archive.read(_WORKBOOK)


def convert_outline(archive: ZipFile) -> bytes:
    """Return a workbook with only the parts that list the sheets, as openpyxl can read them."""
    buffer = io.BytesIO()
    with ZipFile(buffer, "w") as outline:
        for part in _OUTLINE:
            xml = archive.read(part).replace(NAMESPACE.encode(), cells.NAMESPACE.encode())
            outline.writestr(part, xml.replace(_RELATIONSHIPS, _USUAL_RELATIONSHIPS))
    return buffer.getvalue()


def convert_tags(element: Element) -> None:
    """Put an element and all that it holds in the usual namespace."""
    for inner in element.iter():
        inner.tag = inner.tag.replace(NAMESPACE, cells.NAMESPACE)
