"""Changing one entry under `symbols` in a vocabulary's text. All else stays, comments too."""

from __future__ import annotations

import re
from typing import Any

import yaml

from sylli.util.unicode import nfd
from sylli.vocabulary import nodes


def own_entries(text: str, source: str) -> dict[str, Any]:
    """What the text itself has under `symbols`, by each symbol's NFD form."""
    symbols = nodes.mapping(nodes.parse(text, source).get("symbols", ""))
    return {nfd(symbol): nodes.plain(entry) for symbol, entry in symbols.items()}


def with_entry(text: str, source: str, symbol: str, entry: dict[str, Any] | None) -> str:
    """The text with the symbol's entry set, or taken out if it is None."""
    # This refuses what is too deep or too large, before PyYAML builds its own tree.
    own_entries(text, source)
    text = text.removesuffix("\n") + "\n"
    root = _tree(text)
    if root.flow_style:
        root = _tree(text := nodes.dump(nodes.plain(nodes.parse(text, source))))
    line = "" if entry is None else _line(symbol, entry)
    margin = " " * root.start_mark.column
    found = [value for key, value in root.value if key.value == "symbols"]
    if not found:
        end = _line_end(text, _end(root)) + 1
        return text[:end] + f"\n{margin}symbols:\n{margin}  {line}\n" * bool(line) + text[end:]
    [table] = found
    if isinstance(table, yaml.ScalarNode):
        added = f"\n{margin}  {line}" * bool(line)
        return text[: table.start_mark.index] + added + text[table.end_mark.index :]
    for key, value in table.value:
        if nfd(key.value) == nfd(nodes.for_yaml(symbol)):
            before, after = text[: key.start_mark.index], text[_end(value) :]
            if line:
                return before + line + after
            if table.flow_style:
                return before + re.sub(r"^\s*, ?", "", after)
            return before.rstrip(" ") + after.lstrip(" ").removeprefix("\n")
    if not line:
        return text
    if table.flow_style:
        at = text.index("{", table.start_mark.index) + 1
        return f"{text[:at]}{line}, {text[at:]}"
    at = _line_end(text, _end(table))
    return f"{text[:at]}\n{' ' * table.value[0][0].start_mark.column}{line}{text[at:]}"


def _tree(text: str) -> Any:
    return yaml.compose(nodes.for_yaml(text), Loader=yaml.BaseLoader)


def _line(symbol: str, entry: dict[str, Any]) -> str:
    flow = yaml.safe_dump(
        {symbol: entry}, allow_unicode=True, default_flow_style=True, sort_keys=False, width=10_000
    )
    return flow.strip()[1:-1]


def _end(node: Any) -> int:
    """Where a node's last value ends. A block's own mark lies past the comments that follow."""
    while not isinstance(node, yaml.ScalarNode) and not node.flow_style:
        node = node.value[-1][1] if isinstance(node, yaml.MappingNode) else node.value[-1]
    return int(node.end_mark.index)


def _line_end(text: str, at: int) -> int:
    return text.index("\n", at - 1)
