"""A cell as a sheet's XML has it: its address, its escaped text, and its element."""

from __future__ import annotations

import math
import re
from functools import lru_cache
from html import escape

from sylli.errors import SylliError, quote_excerpt

#: Excel's own limits.
MAX_ROWS = 1_048_576
MAX_COLUMNS = 16_384
MAX_TEXT_LENGTH = 32_767
NAMESPACE = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"

_ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
_ADDRESS = re.compile(r"\$?([A-Za-z]{1,3})\$?([0-9]+)")
_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")
#: What XML cannot hold or would change, and an underscore that would be taken for an escape.
_NEEDS_ESCAPE = re.compile(
    "[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}[^0-9A-Za-z])"
)


def parse_address(address: str) -> tuple[int, int]:
    """Return the row and the column of an address such as `B7`, both counted from 1."""
    match = _ADDRESS.fullmatch(address)
    if not match:
        raise ValueError(f"{address!r} is not a cell address")
    column = 0
    for letter in match[1].upper():
        column = column * len(_ALPHABET) + _ALPHABET.index(letter) + 1
    return int(match[2]), column


@lru_cache(maxsize=MAX_COLUMNS)
def name_column(column: int) -> str:
    """Return the letters of a column, such as `AA` for 27."""
    before, last = divmod(column - 1, len(_ALPHABET))
    return (name_column(before) if before else "") + _ALPHABET[last]


def unescape_text(text: str) -> str:
    """Decode escapes such as `_x000D_`, which is how Excel stores a carriage return."""
    if "_x" not in text:
        return text
    text = _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)
    # A character beyond U+FFFF is escaped as two halves, which this joins.
    return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def format_cell(row: int, column: int, value: object, style: int = 0, prefix: str = "") -> str:
    """Return a cell's XML element. Text stays text, even if it begins with `=`.

    `prefix` is what the sheet puts before the names of its elements, such as `x:`.
    """
    if column > MAX_COLUMNS:
        raise SylliError(f"a sheet holds {MAX_COLUMNS:,} columns. Write .tsv or .csv.")
    address = f"{name_column(column)}{row}"
    if isinstance(value, bool):
        kind, content = "b", f"<{prefix}v>{value:d}</{prefix}v>"
    elif isinstance(value, int | float) and math.isfinite(value):
        kind, content = "n", f"<{prefix}v>{value}</{prefix}v>"
    else:
        text = f'<{prefix}t xml:space="preserve">{_escape_text(str(value), address)}</{prefix}t>'
        kind, content = "inlineStr", f"<{prefix}is>{text}</{prefix}is>"
    styled = f' s="{style}"' if style else ""
    return f'<{prefix}c r="{address}"{styled} t="{kind}">{content}</{prefix}c>'


def _escape_text(text: str, address: str) -> str:
    if len(text) > MAX_TEXT_LENGTH:
        raise SylliError(
            f"cell {address} of the output, {quote_excerpt(text)}, would be over Excel's limit of "
            f"{MAX_TEXT_LENGTH:,} characters. Write .tsv or .csv."
        )
    return escape(_NEEDS_ESCAPE.sub(lambda match: f"_x{ord(match[0]):04X}_", text), quote=False)
