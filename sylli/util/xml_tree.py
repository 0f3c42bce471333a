"""XML read without entities, within limits, and with each element's line."""

from __future__ import annotations

import re
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from sylli.errors import InputError
from sylli.util import limits

#: The root element is looked for in so many characters.
_PROLOGUE_LENGTH = 4000


def find_root_name(head: str) -> str | None:
    """Return the root element's name, or the name that a DOCTYPE gives it."""
    head = re.sub(r"(?s)<\?.*?\?>|<!--.*?-->", "", head[:_PROLOGUE_LENGTH]).lstrip()
    match = re.match(r"<(?:!DOCTYPE\s+)?([\w:-]+)", head)
    return match[1] if match else None


def parse(text: str) -> tuple[Element, dict[Element, int]]:
    """Return the root element, and the line on which each element begins."""
    builder = TreeBuilder(insert_comments=True)
    parser = expat.ParserCreate("utf-8")
    lines: dict[Element, int] = {}
    depth = 0

    def make_error(message: str) -> InputError:
        return InputError(message, line=parser.CurrentLineNumber)

    def open_element(tag: str, attributes: dict[str, str]) -> None:
        nonlocal depth
        depth += 1
        if depth > limits.XML_DEPTH or len(lines) >= limits.XML_ELEMENTS:
            raise make_error(
                f"the XML is over the limit of {limits.XML_DEPTH} levels or "
                f"{limits.XML_ELEMENTS:,} elements. Split the file."
            )
        lines[builder.start(tag, attributes)] = parser.CurrentLineNumber

    def close_element(tag: str) -> None:
        nonlocal depth
        depth -= 1
        builder.end(tag)

    def refuse_doctype(*_: object) -> None:
        # Entities can be declared only here, and neither ELAN nor SPPAS writes one.
        raise make_error("a DOCTYPE is refused, since its entities can read files. Take it out.")

    parser.StartElementHandler = open_element
    parser.EndElementHandler = close_element
    parser.StartDoctypeDeclHandler = refuse_doctype
    parser.CharacterDataHandler = builder.data
    parser.CommentHandler = builder.comment
    parser.buffer_text = True
    try:
        parser.Parse(text.lstrip(), True)
    except expat.ExpatError as error:
        raise InputError(
            f"the XML is truncated or damaged ({expat.ErrorString(error.code)}). "
            "Save or copy it again.",
            line=error.lineno,
        ) from None
    return builder.close(), lines
