"""Rankings that are fit to print, and comparisons that are fair."""

import csv
import io
from xml.etree import ElementTree

import pytest
from helpers import ROOT, output, read, refusal, run, write

import sylli

WORDS = ROOT / "docs/examples/words.tsv"
METHODS = ["sonority", "onset", "classes"]


def test_the_table_is_ranked_and_leads_with_the_paired_test():
    evaluation = sylli.evaluate(WORDS, ["sonority", "onset"])
    lines = str(evaluation).splitlines()
    assert [line.split()[0] for line in lines[1:3]] == ["onset", "sonority"]
    assert lines[5].split() == ["onset", "sonority", "19", "0", "<", "0.0001"]
    assert "χ²" not in str(evaluation)
    assert [score.method for score in evaluation.scores] == ["sonority", "onset"]
    assert evaluation.data()["contrasts"][0]["chi_squared"] == pytest.approx(23.46, abs=0.01)


@pytest.mark.parametrize("function", [sylli.evaluate, sylli.compare])
def test_holm_s_correction_multiplies_the_smallest_p_by_the_number_of_pairs(function):
    contrasts = sorted(function(WORDS, method=METHODS).contrasts, key=lambda each: each.mcnemar_p)
    assert contrasts[0].holm_p == pytest.approx(3 * contrasts[0].mcnemar_p)
    assert contrasts[2].holm_p == max(contrasts[2].mcnemar_p, contrasts[1].holm_p)


@pytest.mark.parametrize("command, name", [("evaluate", "method"), ("compare", "side")])
def test_the_spreadsheet_has_the_tests(command, name):
    text = output(f"{command} -m sonority -m onset --format csv", WORDS)
    rows = {row[name]: row for row in csv.DictReader(io.StringIO(text))}
    worse = rows["sonority"]
    assert [worse[key] for key in ("rank", "tested_against", "only_this", "only_other")] == [
        "2", "onset", "0", "19",
    ]  # fmt: skip
    assert float(worse["mcnemar_p"]) == pytest.approx(2 / 2**19)


@pytest.mark.parametrize("command", ["evaluate", "compare"])
def test_each_format_for_print(command):
    for extension in ("tex", "md", "svg"):
        output(f"{command} -m sonority -m onset -o a.{extension}", WORDS)
    assert r"onset & 50 & 100.00\% & 92.87\% to 100.00\%" in read("a.tex")
    assert "| sonority | 50 | 62.00% |" in read("a.md")
    figure = ElementTree.fromstring(read("a.svg"))
    best, worse = (float(point.get("cx")) for point in figure.findall("{*}circle"))
    assert best > worse


def test_a_figure_needs_gold_data_and_no_other_report_is_called_tex():
    assert "--gold" in refusal("compare --text pasta --sonority s=0 -o a.svg", status=2)
    assert "cannot be written as .tex" in refusal("stats --text pasta -o a.tex", status=2)


def test_a_scale_that_joins_two_vowels_is_named_with_the_remedy():
    call = "split -v it-ipa --hierarchy parker"
    assert "--sonority vowel=17" in run(f"{call} paˈura").err
    assert run(f"{call} uno pasta").err == ""
    assert run(f"{call} --sonority vowel=17 paˈura")[1:] == ("pa.ˈu.ra\n", "")
    write("a.tsv", "pa.u.ra\nka.sa\n")
    assert "two nuclei" in run("evaluate a.tsv --hierarchy parker --hierarchy sylli").err


def test_fit_sets_the_vocabulary_s_own_method_beside_its_result():
    # No scale makes pl an onset and tl none, but the method onset does.
    words = [f"{first}{cluster}" for first in "ptkbdlmnrs" for cluster in ("a.pla", "at.la")]
    write("a.tsv", "\n".join(words))
    _, out, err = run("fit a.tsv -v en-ipa --held-out 0.5 -o a.yaml")
    assert "Own method (onset)" in out and "-m sonority --hierarchy a.yaml" in err
    assert "Warning: the method onset" in err
    assert sylli.fit(WORDS).own_method == ""
