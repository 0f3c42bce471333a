"""Running the examples of a Markdown page."""

import doctest
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from helpers import ROOT, read, write

BLOCK = re.compile(r"^```(\w+)(?: file=(\S+))?\n(.*?)^```", re.MULTILINE | re.DOTALL)


def shell(command, stderr):
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    streams = {"stdout": subprocess.PIPE, "stderr": stderr}
    env = os.environ | {"PATH": path, "PYTHONUNBUFFERED": "1"}
    call = ["bash", "-o", "pipefail", "-c", command]
    return subprocess.run(call, env=env, encoding="utf-8", **streams)


def run_examples(page):
    """Run each example of a page, and check that it prints what the page says."""
    if not shutil.which("bash"):
        pytest.skip("the examples need bash")
    for name in re.findall(r"(?:import|from|adapters\.) ?(pandas|spacy|nltk|dask)", read(page)):
        pytest.importorskip(name, reason=f"the page's examples need {name}")
    if "$ sylli nuclei" in read(page):
        pytest.importorskip("parselmouth", reason="the page's examples need the extra `audio`")
    shutil.copytree(ROOT / "docs/examples", "docs/examples")
    names = {}
    for kind, file, body in BLOCK.findall(read(page)):
        if file:
            write(file, body)
        elif kind == "console":
            for example in re.split(r"(?m)^\$ ", body)[1:]:
                command, _, printed = example.partition("\n")
                assert shell(command, subprocess.STDOUT).stdout == printed, command
        elif kind == "pycon":
            examples = doctest.DocTestParser().get_doctest(body, names, page.name, None, 0)
            assert not doctest.DocTestRunner().run(examples, clear_globs=False).failed
            names = examples.globs
        elif kind == "python":
            assert subprocess.check_output([sys.executable, write("example.py", body)])
