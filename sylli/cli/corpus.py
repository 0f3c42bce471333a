"""How the laboratory's commands are given a corpus."""

from __future__ import annotations

import io
import sys
from collections.abc import Iterable
from typing import cast

import click

from sylli.cli.console import argument_text
from sylli.util.files import read_lines

text_option = click.option("--text", multiple=True, help="A line of text to read. Repeatable.")


def corpus_of(
    paths: tuple[str, ...], text: tuple[str, ...]
) -> tuple[list[str], Iterable[str] | None]:
    """The paths and the text. With neither, or for `-`, standard input is the text."""
    is_piped = not paths and not text and sys.stdin is not None and not sys.stdin.isatty()
    named = [path for path in paths if path != "-"]
    if "-" not in paths and not is_piped:
        return named, list(map(argument_text, text)) or None

    def lines() -> Iterable[str]:
        yield from map(argument_text, text)
        for _, line in read_lines(cast(io.BufferedIOBase, sys.stdin.buffer), "standard input"):
            yield line

    return named, lines()
