"""Defines `sylli-command`, which takes the flags of the original Sylli."""

from __future__ import annotations

import io
import os
import sys
from collections.abc import Iterator
from typing import Any, cast

import click

from sylli import __version__
from sylli.cli.console import FAILED, decode_argument, run, say
from sylli.compat.module import SylModule
from sylli.corpus.untimed import Utterance
from sylli.errors import InputError, SylliError
from sylli.formats import labels
from sylli.util.files import read_blocks, read_head, read_text

_DEMO = ("pane", "aLLo", "strano", "pasta", "ajwOla", "kon _ amore")


def _print_file(module: SylModule, path: str) -> None:
    """Divide each line of a text file, or all the labels of a label file as one line."""
    text = read_text(path)
    if labels.recognises(text):
        text = Utterance([(1, text + "\n")], path, spelling=False).text
    for line in text.removesuffix("\n").split("\n"):
        print(module.syllabify(line))


def _find_files(folder: str, recursive: bool) -> Iterator[str]:
    """Yield a folder's files in alphabetical order, leaving out hidden ones."""
    if not os.path.isdir(folder):
        raise InputError("is not a folder. Check the path.", folder)
    for parent, folders, names in os.walk(folder):
        folders[:] = sorted(name for name in folders if recursive and not name.startswith("."))
        paths = (os.path.join(parent, name) for name in sorted(names) if not name.startswith("."))
        yield from filter(os.path.isfile, paths)


def _print_typed_lines(module: SylModule) -> None:
    """Divide standard input as it arrives, with a prompt if it is a terminal."""
    prompt = "--> " if sys.stdin.isatty() else ""
    click.echo(prompt, nl=False, err=True)
    for _, block in read_blocks(cast(io.BufferedIOBase, sys.stdin.buffer), "standard input"):
        for line in block[:-1].split("\n"):
            print(module.syllabify(line), flush=True)
        click.echo(prompt, nl=False, err=True)


@click.command(context_settings={"help_option_names": ["-h", "--help"]}, no_args_is_help=True)
@click.option("-s", "--string", multiple=True, help="Divide a string.")
@click.option("-f", "--file", multiple=True, metavar="FILE", help="Divide a file.")
@click.option("-d", "--directory", multiple=True, metavar="FOLDER", help="Divide a folder's files.")
@click.option("-r", "--recursive", is_flag=True, help="Go into subfolders too.")
@click.option("-c", "--config", metavar="FILE", help="A sonority.txt, or any vocabulary.")
@click.option("-z", "--demo", is_flag=True, help="Divide a few examples.")
@click.option("-i", "--interactive", is_flag=True, help="Divide lines as they are typed.")
@click.version_option(__version__, "-v", "--version", message="sylli %(version)s")
@click.argument("folders", nargs=-1, metavar="")
def _command(
    string: tuple[str, ...],
    file: tuple[str, ...],
    directory: tuple[str, ...],
    recursive: bool,
    config: str | None,
    demo: bool,
    interactive: bool,
    folders: tuple[str, ...],
) -> int:
    """The command of the original Sylli. Unknown symbols are skipped, with a notice.

    \b
    Example:
      sylli-command -c sonority.txt -s 'kon _ amore'
    """
    has_input = any((string, file, directory, folders, demo, interactive))
    # Folders may be given without -d only after -r.
    if not has_input or (folders and not recursive):
        raise click.UsageError("Say what to divide: -s STRING, -f FILE, -d FOLDER, -z or -i.")
    module = SylModule(config)
    status = 0
    if demo:
        for example in _DEMO:
            print(f"{example} -> {module.syllabify(example)}")
    for text in string:
        print(module.syllabify(decode_argument(text)))
    folder_files = [
        path for folder in directory + folders for path in _find_files(folder, recursive)
    ]
    for path in [*file, *folder_files]:
        try:
            if path in file:
                _print_file(module, path)
            elif read_head(path, 1):
                print(f"{path}:")
                _print_file(module, path)
        except SylliError as error:
            say(error)
            status = FAILED
    if interactive:
        _print_typed_lines(module)
    return status


def main() -> None:
    """Run `sylli-command` and exit with its status."""
    # On Windows, Click would take a transcription's `*` and `~` for parts of a file's name.
    settings: dict[str, Any] = {"standalone_mode": False, "windows_expand_args": False}
    run(lambda: _command.main(prog_name="sylli-command", **settings))
