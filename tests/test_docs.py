"""The manual's examples give what it prints, and its links and lists are whole."""

import doctest
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from helpers import ROOT, read, write

import sylli
from sylli.cli import options
from sylli.vocabulary.builder import KEYS

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
BLOCK = re.compile(r"^```(\w+)(?: file=(\S+))?\n(.*?)^```", re.MULTILINE | re.DOTALL)


def shell(command):
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    env = os.environ | {"PATH": path, "PYTHONUNBUFFERED": "1"}
    return subprocess.run(["bash", "-c", command], env=env, encoding="utf-8", **streams).stdout


@pytest.mark.parametrize("page", [p for p in PAGES if "```" in read(p)], ids=lambda p: p.name)
def test_examples(page):
    if not shutil.which("bash"):
        pytest.skip("the examples need bash")
    for name in re.findall(r"(?:import|from|adapters\.) ?(pandas|spacy|nltk|dask)", read(page)):
        pytest.importorskip(name, reason=f"the page's examples need {name}")
    shutil.copytree(ROOT / "docs/examples", "docs/examples")
    names = {}
    for kind, file, body in BLOCK.findall(read(page)):
        if file:
            write(file, body)
        elif kind == "console":
            for example in re.split(r"(?m)^\$ ", body)[1:]:
                command, _, printed = example.partition("\n")
                assert shell(command) == printed, command
        elif kind == "pycon":
            examples = doctest.DocTestParser().get_doctest(body, names, page.name, None, 0)
            assert not doctest.DocTestRunner().run(examples, clear_globs=False).failed
            names = examples.globs
        elif kind == "python":
            assert subprocess.check_output([sys.executable, write("example.py", body)])


@pytest.mark.parametrize("module", ["sylli.syllabifier", "sylli.methods.sonority"])
def test_docstring_examples(module):
    failed, tried = doctest.testmod(pytest.importorskip(module))
    assert (failed, bool(tried)) == (0, True)


def test_links_lead_somewhere():
    for page in PAGES:
        for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", read(page)):
            path = page.parent / target if target else page
            assert path.exists(), (page.name, target)
            if anchor:
                titles = re.findall(r"(?m)^#+ (.*)", read(path).lower())
                assert anchor in [re.sub(r"[^\w ]", "", t).replace(" ", "-") for t in titles]


@pytest.mark.parametrize(
    ("page", "names"),
    [
        ("python", sylli.__all__),
        ("vocabularies", KEYS),
        ("command", ["--" + n.replace("_", "-") for n in options.DIVISION + options.PRINTING]),
    ],
)
def test_each_public_name_is_described(page, names):
    text = read(ROOT / f"docs/{page}.md")
    assert [name for name in names if not re.search(rf"`{name}\b", text)] == []


def test_ci_calls_the_readmes_test_command():
    [command] = [line for line in read(ROOT / "README.md").split("\n") if line.endswith("pytest")]
    assert command in read(ROOT / ".ci/run").split("\n")
