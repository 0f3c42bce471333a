"""What every command that reads data has in common: it spares its inputs, and takes `--strict`."""

from __future__ import annotations

import os
import sys
from contextlib import suppress
from typing import Any

import click

from sylli.cli.console import FAILED
from sylli.cli.help import write_grouped_options
from sylli.detection.hints import forget_hint
from sylli.errors import collect_warnings
from sylli.reading_files import make_file_options
from sylli.util.file_options import use_file_options
from sylli.util.inputs import Inputs, track_inputs
from sylli.vocabulary.changes import gather_changes

#: The parameters that name an output, and the one that is text whatever it looks like.
_NOT_INPUTS = ("out", "svg", "file", "text")
#: The parameters that can only name files.
_PATHS = (
    "paths", "sounds", "files", "file", "gold", "test", "groups", "dictionary", "out", "svg",
    "vocabulary", "model", "onsets", "exceptions", "lexicon",
)  # fmt: skip


class Command(click.Command):
    """A command that never replaces an input, and under `--strict` fails if it has warned."""

    def __init__(self, *arguments: Any, **keywords: Any) -> None:
        super().__init__(*arguments, **keywords)
        help = "Exit with status 1 if there is a warning that the result is in doubt."
        self.params.append(click.Option(["--strict"], is_flag=True, help=help))

    def format_options(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        write_grouped_options(self.get_params(ctx), ctx, formatter)

    def invoke(self, ctx: click.Context) -> Any:
        forget_hint()
        is_strict = ctx.params.pop("strict")
        if sys.platform == "win32":
            _expand_paths(ctx.params)
        file_options = make_file_options(ctx.params)
        for name in ("encoding", "sheet"):
            ctx.params.pop(name, None)
        with (
            track_inputs() as inputs,
            collect_warnings() as warnings,
            gather_changes(),
            use_file_options(file_options),
        ):
            _announce_inputs(ctx.params, inputs)
            status = super().invoke(ctx)
        return FAILED if is_strict and warnings else status


def _expand_paths(parameters: dict[str, Any]) -> None:
    """Expand `*` and `~` in the names of files, as Windows' shell does not.

    Click would do so in every argument, but in a transcription they are symbols.
    """
    from glob import glob

    for name in _PATHS:
        value = parameters.get(name)
        if isinstance(value, str):
            parameters[name] = os.path.expanduser(value)
        elif isinstance(value, tuple):
            expanded = []
            for path in map(os.path.expanduser, value):
                matches = [] if os.path.exists(path) else sorted(glob(path, recursive=True))
                expanded += matches or [path]
            parameters[name] = tuple(expanded)


def _announce_inputs(parameters: dict[str, Any], inputs: Inputs) -> None:
    """Record standard input, and the files and folders that the arguments name.

    The writer would refuse to replace those files in any case, but only when the work is done.
    """
    with suppress(AttributeError, OSError, ValueError):
        inputs.add(sys.stdin.fileno())
    for value in _list_input_values(parameters):
        inputs.add(value)
        if parameters.get("out") and os.path.isdir(value):
            from sylli.corpus.sources import list_label_files

            inputs.expect(list_label_files([value], skip=parameters["out"]))


def _list_input_values(parameters: dict[str, Any]) -> list[str]:
    values: list[object] = []
    for name, value in parameters.items():
        if name not in _NOT_INPUTS:
            values += value if isinstance(value, tuple) else [value]
    return [value for value in values if isinstance(value, str)]
