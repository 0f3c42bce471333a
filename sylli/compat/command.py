"""`sylli-command`, with the original's flags."""

from __future__ import annotations

import io
import os
import sys
from collections.abc import Iterator
from typing import cast

import click

from sylli import __version__
from sylli.cli.console import FAILED, argument_text, run, say
from sylli.compat.module import SylModule
from sylli.corpus.untimed import Utterance
from sylli.errors import InputError, SylliError
from sylli.formats import labels
from sylli.util.files import read_blocks, read_head, read_text

_DEMO = ("pane", "aLLo", "strano", "pasta", "ajwOla", "kon _ amore")


def _file(module: SylModule, path: str) -> None:
    text = read_text(path)
    if labels.recognises(text):
        text = Utterance([(1, text + "\n")], path, spelling=False).text
    for line in text.removesuffix("\n").split("\n"):
        print(module.syllabify(line))


def _files_in(folder: str, recursive: bool) -> Iterator[str]:
    if not os.path.isdir(folder):
        raise InputError("is not a folder. Check the path.", folder)
    for parent, folders, names in os.walk(folder):
        folders[:] = sorted(name for name in folders if recursive and name[0] != ".")
        paths = (os.path.join(parent, name) for name in sorted(names) if name[0] != ".")
        yield from filter(os.path.isfile, paths)


def _interactive(module: SylModule) -> None:
    prompt = "--> " * sys.stdin.isatty()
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
    if (folders and not recursive) or not any(
        (string, file, directory, folders, demo, interactive)
    ):
        raise click.UsageError("Say what to divide: -s STRING, -f FILE, -d FOLDER, -z or -i.")
    module, status = SylModule(config), 0
    for example in _DEMO if demo else ():
        print(f"{example} -> {module.syllabify(example)}")
    for text in string:
        print(module.syllabify(argument_text(text)))
    found = [path for folder in directory + folders for path in _files_in(folder, recursive)]
    for path in [*file, *found]:
        try:
            if path in file:
                _file(module, path)
            elif read_head(path, 1):
                print(f"{path}:")
                _file(module, path)
        except SylliError as error:
            say(error)
            status = FAILED
    if interactive:
        _interactive(module)
    return status


def main() -> None:
    run(lambda: _command.main(prog_name="sylli-command", standalone_mode=False))
