"""Gathers a command's corpus from its paths, its `--text` options and standard input."""

from __future__ import annotations

import io
import sys
from collections.abc import Iterable
from typing import NamedTuple, cast

import click

from sylli.cli.console import decode_argument
from sylli.util.files import read_lines

text_option = click.option("--text", multiple=True, help="A line of text to read. Repeatable.")


class CorpusInput(NamedTuple):
    """The files and folders to read, and the lines of text that were given directly."""

    paths: list[str]
    lines: Iterable[str] | None


def gather_corpus(paths: tuple[str, ...], text: tuple[str, ...]) -> CorpusInput:
    """Add standard input to the text if a path is `-`, or if it is piped and nothing is named."""
    is_piped = not paths and not text and sys.stdin is not None and not sys.stdin.isatty()
    named_paths = [path for path in paths if path != "-"]
    if "-" in paths or is_piped:
        return CorpusInput(named_paths, _read_text_and_stdin(text))
    return CorpusInput(named_paths, list(map(decode_argument, text)) or None)


def _read_text_and_stdin(text: tuple[str, ...]) -> Iterable[str]:
    yield from map(decode_argument, text)
    for _, line in read_lines(cast(io.BufferedIOBase, sys.stdin.buffer), "standard input"):
        yield line
