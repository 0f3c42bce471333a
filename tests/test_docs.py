"""The manual's examples give what it prints, and its links and lists are whole."""

import re

import pytest
from helpers import ROOT, read
from manual import run_examples

import sylli
from sylli.cli import options
from sylli.vocabulary.building.builder import KEYS

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


@pytest.mark.parametrize("page", [p for p in PAGES if "```" in read(p)], ids=lambda p: p.name)
def test_examples(page):
    run_examples(page)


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
