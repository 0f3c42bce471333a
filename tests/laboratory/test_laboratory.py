"""Statistics, comparison, fitting and generation."""

import csv
import io
import json

import pytest
from helpers import evenly, output, read, refusal, textgrid, write
from samples import PHONE_GOLD, WORDS

from sylli import Syllabifier, compare, evaluate, fit, generate, stats


def by_item(found, kind):
    return {row["item"]: row for row in found.rows(kind)}


def test_counts_by_stress():
    found = stats(text=['p"ane', 'pap"a | kanto'])
    assert (found.tokens, found.types) == (6, 4)
    pa = by_item(found, "syllable")["pa"]
    assert (pa["tokens"], pa["primary"], pa["unstressed"], pa["share"]) == (3, 2, 1, 0.5)
    assert {k: row["tokens"] for k, row in by_item(found, "coda").items()} == {"": 5, "n": 1}


def test_durations_come_from_timed_files_alone():
    write("in/a.TextGrid", textgrid(("phones", evenly("p a"))))
    write("in/b.TextGrid", textgrid(("phones", evenly("p a", 0.2))))
    write("in/c.txt", "pa\n")
    pa = by_item(stats("in"), "syllable")["pa"]
    assert (pa["tokens"], pa["timed"], pa["mean_duration"]) == (3, 2, 0.3)
    assert pa["sd_duration"] == pytest.approx(0.1414, abs=1e-4)


def test_each_report_format():
    assert "2 syllable tokens" in output("stats", stdin="@ne\n")
    assert next(csv.DictReader(io.StringIO(output("stats --text @ --format csv"))))["item"] == "'@"
    assert json.loads(output("stats --text @ --format json"))["syllable"][0]["item"] == "@"


def test_the_html_report_stands_alone_and_holds_no_markup_of_the_users():
    write("v.yaml", "format: 1\nsegments: {vowel: a, stop: <script>}\n")
    output("stats -v v.yaml --text <script>a -o r.html")
    page = read("r.html")
    assert "&lt;script&gt;a" in page
    assert "<svg" in page
    assert not any(part in page for part in ("<script", "src=", "href="))


def test_a_comparison_groups_by_cluster():
    found = compare(text=["pasta", "kosta", "vespa", "pane"], hierarchy=["sylli", "tautosyllabic"])
    assert found.agreement == 1 / 4
    assert [(d.divisions, d.count) for d in found.differences] == [
        (["s.t", ".st"], 2), (["s.p", ".sp"], 1),
    ]  # fmt: skip
    assert found.differences[0].examples[0] == ["pas.ta", "pa.sta"]


def test_an_example_keeps_its_stress_mark_in_the_syllable():
    found = compare(text="kasˈtɛllo", vocabulary="it-ipa", method=["sonority", "onset"])
    assert found.differences[0].examples[0][0] == "kas.ˈtɛl.lo"


def test_gold_says_which_side_is_right():
    found = json.loads(
        output("compare -m sonority -m onset --format json", write("g.tsv", PHONE_GOLD))
    )
    assert found["accuracy"][1] == 1
    assert found["differences"][0]["right"] == [0, 9]


def test_a_comparison_reads_timed_files_and_needs_two_sides():
    write("in/a.TextGrid", textgrid(("phones", evenly("p a s t a"))))
    assert "pas.ta / pa.sta" in output("compare in --hierarchy sylli --hierarchy tautosyllabic")
    assert "two settings" in refusal("compare in", status=2)


@pytest.mark.parametrize("by", ["class", "segment"])
def test_fit_makes_the_one_change_needed_and_writes_it(by):
    text = output("fit -o fitted.yaml --seed 3 --by", by, write("g.tsv", PHONE_GOLD))
    assert text.endswith("\n\nsibilant: 3 -> 0")
    assert evaluate("g.tsv", hierarchy="fitted.yaml").scores[0].word_accuracy == 1
    assert "\n  sibilant: 0\n" in read("fitted.yaml")


def test_fit_leaves_a_right_hierarchy_alone():
    assert fit(write("g.tsv", PHONE_GOLD), hierarchy="tautosyllabic").changes == ()


def test_fit_moves_a_segment_where_its_class_cannot():
    gold = [f"{a}{c}{v}" for a in "aeio" for c in ("m.r", ".nr", ".pn", ".pm") for v in "aeiou"]
    found = fit(gold, by="segment")
    assert found.held_out[1] == 1 > fit(gold).held_out[1]
    assert found == fit(gold, by="segment")


def test_generated_syllables_follow_the_hierarchy():
    plain, low = (set(map(str, generate("CCV", hierarchy=h))) for h in ("sylli", "tautosyllabic"))
    assert "pra" in plain & low
    assert "sta" in low - plain
    assert "rpa" not in plain | low


@pytest.mark.parametrize("name", ["it-sampa", "it-orth", "fr-ipa", "en-arpabet", "ipa"])
def test_each_generated_word_divides_back(name):
    results = list(generate("CCV.CVC", count=20, seed=1, vocabulary=name))
    assert len(set(map(str, results))) == 20
    for result in results:
        assert [one.structure for one in Syllabifier(name)(result.text)] == ["CCV", "CVC"]


def test_pseudowords_are_seeded_new_and_made_of_the_corpus():
    words = [word.replace(".", "") for word in WORDS]
    first, again, other = (
        [str(one) for one in generate(text=words, count=15, seed=seed, vocabulary="it-orth")]
        for seed in (1, 1, 2)
    )
    assert first == again != other
    assert not {word.replace("-", "") for word in first} & set(words)
    assert set("-".join(first).split("-")) <= set(".".join(WORDS).split("."))
