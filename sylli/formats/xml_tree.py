"""XML read without entities, within limits, and with each element's line."""

from __future__ import annotations

import re
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from sylli.errors import InputError
from sylli.util import limits


def root_name(head: str) -> str | None:
    """The root element's name, or the name that a DOCTYPE gives it."""
    head = re.sub(r"(?s)<\?.*?\?>|<!--.*?-->", "", head[:4000]).lstrip()
    found = re.match(r"<(?:!DOCTYPE\s+)?([\w:]+)", head)
    return found[1] if found else None


def parse(text: str) -> tuple[Element, dict[Element, int]]:
    builder, parser = TreeBuilder(insert_comments=True), expat.ParserCreate("utf-8")
    lines: dict[Element, int] = {}
    depth = 0

    def refuse(message: str) -> InputError:
        return InputError(message, line=parser.CurrentLineNumber)

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal depth
        depth += 1
        if depth > limits.XML_DEPTH or len(lines) >= limits.XML_ELEMENTS:
            raise refuse(
                f"the XML is over the limit of {limits.XML_DEPTH} levels or "
                f"{limits.XML_ELEMENTS:,} elements. Divide the file."
            )
        lines[builder.start(tag, attributes)] = parser.CurrentLineNumber

    def end(tag: str) -> None:
        nonlocal depth
        depth -= 1
        builder.end(tag)

    def doctype(*_: object) -> None:
        # Entities can be declared only here, and neither ELAN nor SPPAS writes one.
        raise refuse("a DOCTYPE is refused, since its entities can read files. Take it out.")

    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.StartDoctypeDeclHandler = doctype
    parser.CharacterDataHandler, parser.CommentHandler = builder.data, builder.comment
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
