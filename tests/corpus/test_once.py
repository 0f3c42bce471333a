"""Each file of a corpus is read once, and none is taken for an earlier output."""

import os

import pytest
from helpers import evenly, output, read, refusal, textgrid, write

import sylli

PANE = textgrid(("phones", evenly("p a n e")))


@pytest.fixture(autouse=True)
def corpus():
    for name in ("corpus/s1/a", "corpus/s2/a", "corpus/a", "other/a"):
        write(f"{name}.TextGrid", PANE)


def count_files(*paths):
    return len(list(sylli.timed_rows(paths, vocabulary="it-sampa"))) // 2


@pytest.mark.parametrize(
    "paths",
    [
        "corpus corpus/s1",
        "corpus/s1 corpus",
        "corpus corpus/ ./corpus",
        "corpus corpus/s1/a.TextGrid",
        "corpus/s1/../a.TextGrid corpus/a.TextGrid corpus/s1 corpus/s2",
    ],
)
def test_a_file_that_is_named_twice_counts_once(paths):
    assert count_files(*paths.split()) == 3
    assert output(f"stats -v it-sampa {paths}").startswith("6 syllable tokens")


def test_a_file_that_links_lead_to_counts_once_and_under_its_own_name():
    for target, link in [
        ("s1", "all"),
        ("a.TextGrid", "b.TextGrid"),
        ("../other", "x"),
        ("../other", "y"),
    ]:
        os.symlink(target, f"corpus/{link}")
    speakers = [row["speaker"] for row in sylli.timed_rows("corpus", vocabulary="it-sampa")]
    assert speakers[::2] == ["", "s1", "s2", "x"]
    assert count_files("corpus", "other") == 4


def test_a_part_of_the_corpus_is_no_output_folder():
    error = refusal("annotate -v it-sampa corpus -o corpus/s2 --force", status=2)
    assert "is a part of the corpus" in error
    assert read("corpus/s2/a.TextGrid") == PANE


@pytest.mark.parametrize("format", ["textgrid", "eaf", "syl", "csv", "tsv", "jsonl", "xlsx"])
def test_an_earlier_output_folder_is_written_again(format):
    for _ in range(2):
        summary = sylli.annotate("corpus", "corpus/out", format=format, force=True, lang="it-sampa")
        assert (summary.done, summary.failures) == (3, [])
