"""The manual's examples give what it prints, and its links and lists are whole."""

import re
import runpy

import pytest
from helpers import ROOT, read
from manual import run_examples

import sylli
from sylli.vocabulary import shipped

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


@pytest.mark.parametrize("page", [p for p in PAGES if "```" in read(p)], ids=lambda p: p.name)
def test_examples(page):
    run_examples(page)


@pytest.mark.parametrize("page", PAGES, ids=lambda p: p.name)
def test_no_page_holds_a_merge_conflict(page):
    assert not re.search(r"(?m)^(<{7}|>{7}) ", read(page))


def test_links_lead_somewhere():
    for page in PAGES:
        for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", read(page)):
            path = page.parent / target if target else page
            assert path.exists(), (page.name, target)
            if anchor:
                titles = re.findall(r"(?m)^#+ (.*)", read(path).lower())
                assert anchor in [re.sub(r"[^\w ]", "", t).replace(" ", "-") for t in titles]


def test_each_public_name_is_described():
    text = read(ROOT / "docs/python.md")
    assert [name for name in sylli.__all__ if not re.search(rf"`{name}\b", text)] == []


def test_what_is_generated_is_up_to_date():
    contents = runpy.run_path(str(ROOT / "docs/update.py"))["list_contents"]()
    assert {"catalogue.json", "command.md", "keys.md"} <= {path.name for path in contents}
    stale = [path.name for path, content in contents.items() if read(path) != content]
    assert stale == [], "run python docs/update.py"


def test_the_api_reference_has_the_public_names_and_no_others():
    names = re.findall(r"(?m)^\.\. auto\w+:: (\w+)(?:\(\))?$", read(ROOT / "docs/api.rst"))
    assert sorted(names) == sorted(sylli.__all__)


def test_the_readmes_figures_are_measured_ones():
    readme = read(ROOT / "README.md")
    claims = readme[readme.index("## Languages") : readme.index("## The workbench")]
    decimal = re.compile(r"\d+\.\d+")
    measured = decimal.findall(read(ROOT / "docs/figures.md"))
    assert [figure for figure in decimal.findall(claims) if figure not in measured] == []


@pytest.mark.parametrize("name", shipped.names("vocabulary"))
def test_the_table_of_defaults_is_true(name):
    section = read(ROOT / "docs/vocabularies.md").split("## Defaults")[1].split("\n## ")[0]
    rows = [line.strip("| ").split(" | ") for line in section.split("\n") if line.startswith("| ")]
    syllabifier = sylli.Syllabifier(name)
    defaults = syllabifier.pipeline.options
    listed = name.replace("-xsampa", "-ipa")
    assert [row[1:] for row in rows if f"`{listed}`" in row[0]] == [
        [
            "(model)" if defaults.model else defaults.method_name,
            syllabifier.hierarchy.name,
            defaults.scope,
            defaults.extrasyllabic,
            "n/a" if defaults.vocabulary.spelling else defaults.stress_marks,
        ]
    ]


def test_ci_calls_the_readmes_test_command():
    [command] = [line for line in read(ROOT / "README.md").split("\n") if line.endswith("pytest")]
    assert command in read(ROOT / ".ci/run").split("\n")
