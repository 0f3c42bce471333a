"""Tells the writer beforehand which files a command is going to read.

The writer would refuse to replace them in any case, but only when the work is done.
"""

from __future__ import annotations

import os
import sys
from contextlib import suppress
from typing import Any

import click

from sylli.util.inputs import track_inputs

#: The parameters that name an output, and the one that is text whatever it looks like.
_NOT_INPUTS = ("out", "svg", "file", "text")


class Command(click.Command):
    """A command that never replaces its standard input, nor a file that its arguments name."""

    def invoke(self, ctx: click.Context) -> Any:
        with track_inputs() as inputs:
            with suppress(AttributeError, OSError, ValueError):
                inputs.add(sys.stdin.fileno())
            for value in _list_input_values(ctx.params):
                inputs.add(value)
                if ctx.params.get("out") and os.path.isdir(value):
                    from sylli.corpus.sources import list_label_files

                    inputs.expect(list_label_files([value], skip=ctx.params["out"]))
            return super().invoke(ctx)


def _list_input_values(parameters: dict[str, Any]) -> list[str]:
    values: list[object] = []
    for name, value in parameters.items():
        if name not in _NOT_INPUTS:
            values += value if isinstance(value, tuple) else [value]
    return [value for value in values if isinstance(value, str)]
