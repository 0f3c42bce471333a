"""Runs the calls on a pinned Markdown page, and checks what they print on standard output."""

import doctest
import re
import shlex
import shutil
import subprocess
import sys

import pytest
from helpers import PROGRAMS, read, run, write
from manual import BLOCK, shell

LIBRARIES = re.compile(r"(?:import|from|adapters\.) ?(pandas|spacy|nltk|dask)")
SHELL_SYNTAX = {"|", ";", "&&", "||", "<", ">"}


def run_page(page):
    """Run each block of a page in turn, in the current folder."""
    text = read(page)
    if not shutil.which("bash"):
        pytest.skip("the documented calls need bash")
    for library in LIBRARIES.findall(text):
        pytest.importorskip(library, reason=f"the documented calls need {library}")
    if "$ sylli nuclei" in text:
        pytest.importorskip("parselmouth", reason="the documented calls need the extra `audio`")
    variables = {}
    for kind, file, body in BLOCK.findall(text):
        if file:
            write(file, body)
        elif kind == "console":
            _check_commands(body)
        elif kind == "pycon":
            examples = doctest.DocTestParser().get_doctest(body, variables, page.name, None, 0)
            assert not doctest.DocTestRunner().run(examples, clear_globs=False).failed
            variables = examples.globs
        elif kind == "python":
            assert subprocess.check_output([sys.executable, write("example.py", body)])


def _check_commands(block):
    """Check that each command succeeds and prints what follows it, where `...` is any text."""
    for example in re.split(r"(?m)^\$ ", block)[1:]:
        command, _, expected = example.partition("\n")
        status, printed, messages = _run_command(command)
        assert status == 0, (command, messages)
        matches = doctest.OutputChecker().check_output(expected, printed, doctest.ELLIPSIS)
        assert matches, f"$ {command}\n{printed}"


def _run_command(command):
    """Return the status and both streams. A lone command runs in this process, to save time."""
    program, _, arguments = command.partition(" ")
    words = shlex.shlex(command, posix=True, punctuation_chars=True)
    if program in PROGRAMS and SHELL_SYNTAX.isdisjoint(words):
        return run(arguments, program=program)
    process = shell(command, subprocess.PIPE)
    return process.returncode, process.stdout, process.stderr
