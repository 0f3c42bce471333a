"""What differs on Windows, by simulation, and the layout of the help."""

import mimetypes
import os
import sys

import click
import pytest
from helpers import evenly, output, run, textgrid, write

import sylli.cli.command
from sylli.cli import COMMANDS, worker_pool


class Posing:
    """A module with some attributes changed."""

    def __init__(self, module, **changed):
        self._module = module
        vars(self).update(changed)

    def __getattr__(self, name):
        return getattr(self._module, name)


@pytest.fixture
def windows(monkeypatch):
    monkeypatch.setattr(click.core, "os", Posing(os, name="nt"))
    for module in (sylli.cli.command, worker_pool):
        monkeypatch.setattr(module, "sys", Posing(sys, platform="win32"))


@pytest.mark.parametrize(
    ("program", "line"), [("sylli", "split -v x-sampa"), ("sylli-command", "-s")]
)
def test_text_is_never_taken_for_the_names_of_files(windows, program, line):
    write("pane", "")
    assert "ne" not in run(line, "pa*", program=program).out


def test_the_names_of_files_are_expanded(windows):
    for name in "ab":
        write(f"{name}.TextGrid", textgrid(("phones", evenly("p a n e"))))
    assert output("stats -v it-sampa *.TextGrid").startswith("4 syllable tokens")


def test_more_jobs_than_windows_allows(windows):
    with worker_pool.WorkerPool(200) as pool:
        assert pool._max_workers == 61


def test_scripts_are_served_as_scripts_whatever_the_system_says():
    pytest.importorskip("uvicorn", reason="needs the extra `gui`")
    from starlette.responses import FileResponse

    from sylli.gui.server import create_app

    mimetypes.add_type("text/plain", ".js")
    create_app()
    assert FileResponse("app.js").media_type == "text/javascript"


@pytest.mark.parametrize("command", COMMANDS)
def test_the_help_lists_no_argument_among_the_options(command):
    _, _, options = output(f"{command} --help").partition("ptions")
    assert not [line for line in options.splitlines() if line.startswith("  [")]
