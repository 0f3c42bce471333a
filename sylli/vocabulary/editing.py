"""Writes a vocabulary's text: a new file, or one changed entry with layout and comments kept."""

from __future__ import annotations

import re
from typing import Any

import yaml

from sylli.util.unicode import nfd
from sylli.vocabulary import nodes

SMALL_VOCABULARY = """\
# A Sylli vocabulary. Try it with `sylli split -v FILE pasta`.
format: 1
description: My alphabet

# Each natural class, with its symbols. The hierarchy gives the classes their sonority.
segments:
  vowel: a e i o u
  glide: j w
  rhotic: r
  lateral: l
  nasal: m n
  sibilant: s z
  fricative: f v
  affricate: ts dz
  stop: p b t d k g

stress: {"'": 1}
pauses: _
"""

SMALL_SPELLING = """\
# A Sylli vocabulary. Try it with `sylli split -v FILE "Some words"`.
format: 1
description: My spelling
example: Pasta con le sarde
spelling: true
method: onset
extrasyllabic: attach

# The letters, in lower case. Two that are one sound may be listed together, as sh is.
segments:
  vowel: a e i o u y
  consonant: b c d f g h j k l m n p q r s t v w x z sh

# Two vowels that are one syllable, and what may begin a syllable inside a word.
diphthongs: ai au
onsets: [consonant, "p,b,t,d,k,g r"]
"""


def write_extension(base: str) -> str:
    """Return the text of a vocabulary that extends `base` and changes nothing yet."""
    return (
        "# A Sylli vocabulary. Only what differs goes here.\n"
        + nodes.dump({"format": nodes.FORMAT, "extends": base})
        + "\n# Add or change symbols, with lines such as\n"
        "#   ɸ: {class: fricative, sonority: 2.5}\n"
        "symbols:\n"
    )


def read_symbol_entries(text: str, source: str) -> dict[str, Any]:
    """Return the entries under `symbols` in this text alone, keyed by symbol in NFD."""
    symbols = nodes.mapping(nodes.parse(text, source).get("symbols", ""))
    return {nfd(symbol): nodes.to_plain_data(entry) for symbol, entry in symbols.items()}


def set_symbol_entry(text: str, source: str, symbol: str, entry: dict[str, Any] | None) -> str:
    """Return the text with the symbol's entry replaced or added, or removed if it is None."""
    # This refuses what is too deep or too large, before PyYAML builds its own tree.
    read_symbol_entries(text, source)
    text = text.removesuffix("\n") + "\n"
    root = _parse_with_offsets(text)
    if root.flow_style:
        text = nodes.dump(nodes.to_plain_data(nodes.parse(text, source)))
        root = _parse_with_offsets(text)
    line = "" if entry is None else _format_entry(symbol, entry)
    indent = " " * root.start_mark.column
    table = next((value for key, value in root.value if key.value == "symbols"), None)
    if table is None:
        if not line:
            return text
        end = _find_line_end(text, _find_end(root)) + 1
        return f"{text[:end]}\n{indent}symbols:\n{indent}  {line}\n{text[end:]}"
    if isinstance(table, yaml.ScalarNode):
        # The key is there, with nothing under it yet.
        added = f"\n{indent}  {line}" if line else ""
        return text[: table.start_mark.index] + added + text[table.end_mark.index :]
    return _edit_table(text, table, symbol, line)


def _edit_table(text: str, table: Any, symbol: str, line: str) -> str:
    """Put `line` in place of the symbol's entry, or add it. An empty line removes the entry."""
    for key, value in table.value:
        if nfd(key.value) == nfd(nodes.mask_reserved_characters(symbol)):
            before = text[: key.start_mark.index]
            after = text[_find_end(value) :]
            if line:
                return before + line + after
            if table.flow_style:
                return before + re.sub(r"^\s*, ?", "", after)
            return before.rstrip(" ") + after.lstrip(" ").removeprefix("\n")
    if not line:
        return text
    if table.flow_style:
        offset = text.index("{", table.start_mark.index) + 1
        return f"{text[:offset]}{line}, {text[offset:]}"
    first_key, _ = table.value[0]
    indent = " " * first_key.start_mark.column
    offset = _find_line_end(text, _find_end(table))
    return f"{text[:offset]}\n{indent}{line}{text[offset:]}"


def _parse_with_offsets(text: str) -> Any:
    return yaml.compose(nodes.mask_reserved_characters(text), Loader=yaml.BaseLoader)


def _format_entry(symbol: str, entry: dict[str, Any]) -> str:
    """Write `symbol: {...}` on one line, with any quotes that YAML needs."""
    flow = yaml.safe_dump(
        {symbol: entry}, allow_unicode=True, default_flow_style=True, sort_keys=False, width=10_000
    )
    return flow.strip()[1:-1]


def _find_end(node: Any) -> int:
    """Return where a node's last value ends. PyYAML's end mark lies past trailing comments."""
    while not isinstance(node, yaml.ScalarNode) and not node.flow_style:
        node = node.value[-1][1] if isinstance(node, yaml.MappingNode) else node.value[-1]
    return int(node.end_mark.index)


def _find_line_end(text: str, offset: int) -> int:
    return text.index("\n", offset - 1)
