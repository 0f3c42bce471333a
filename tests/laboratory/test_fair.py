"""No option does nothing in silence, and `evaluate` and `compare` take the same sides."""

import json
import pickle
import random

import pytest
from helpers import output, run, write
from samples import PHONE_GOLD, TIMED

import sylli
from sylli.methods import PHONE_RULES


@pytest.mark.parametrize(
    ("line", "option"),
    [
        ("compare -v it-orth --hierarchy sylli --hierarchy paci --text pasta", "hierarchy"),
        ("compare -m onset --sonority s=0 --text pasta", "sonority"),
        ("split -v it-orth --sonority s=0 pasta", "sonority"),
        ("split -v en-orth --hierarchy paci pasta", "hierarchy"),
        ("split -v en-orth --scope phrase pasta", "scope"),
        ("split --ranking ONSET --hierarchy paci pasta", "hierarchy"),
        ("explain -m onset --extrasyllabic attach pasta", "extrasyllabic"),
        ("split -v it-orth --unknown skip pasta", "unknown"),
        ("split -v es-orth --no-hiatus-model pasta", "no-hiatus-model"),
        ("split --output cv --to it-ipa pasta", "to"),
        ("split --output count --separator / pasta", "separator"),
        ("annotate a.TextGrid -m onset --hierarchy paci", "hierarchy"),
        ("annotate a.TextGrid --sample-rate 8000", "sample-rate"),
        ("measure a.TextGrid -m onset --hierarchy paci", "hierarchy"),
        ("stats -m onset --hierarchy paci --text pasta", "hierarchy"),
        ("stats --tier phones --text pasta", "tier"),
        ("generate CV -m onset --hierarchy paci", "hierarchy"),
        ("evaluate g.tsv -m onset --hierarchy sylli --hierarchy paci", "hierarchy"),
        ("evaluate g.tsv --folds 3", "folds"),
        ("evaluate g.tsv --seed 3", "seed"),
        ("evaluate g.tsv --tier phones", "tier"),
        ("train g.tsv --weights 3 -o m.model", "weights"),
        ("fit g.tsv -m constraints --by segment", "by"),
    ],
)
def test_an_idle_option_gets_one_notice(line, option):
    write("g.tsv", PHONE_GOLD), write("a.TextGrid", TIMED["a.TextGrid"])
    status, _, err = run(line)
    assert (status, err.count(f"--{option} has no effect"), err.count("no effect")) == (0, 1, 1)


@pytest.mark.parametrize(
    "line",
    [
        "split --hierarchy paci pasta",
        "split -v en-orth -m sonority --scope phrase pasta",
        "split -m onset --min-distance 2 --hierarchy paci pasta",
        "split -v it-orth --to it-ipa --hierarchy paci --unknown skip pasta",
        "compare -m sonority -m onset --hierarchy paci --text pasta",
        "generate -v it-orth --corpus g.tsv",
        "annotate a.phn --sample-rate 8000",
    ],
)
def test_an_option_that_can_act_gets_none(line):
    write("g.tsv", PHONE_GOLD), write("a.phn", TIMED["a.phn"])
    assert "no effect" not in run(line).err


def test_python_is_told_once(capsys):
    split = sylli.Syllabifier("it-orth", hierarchy="sylli")
    assert 'the method onset ignores sonority. Pass method="sonority"' in capsys.readouterr().err
    pickle.loads(pickle.dumps(split)).replace(scope="phrase")
    assert capsys.readouterr().err == ""
    sylli.Syllabifier(hierarchy="sylli").replace(method="onset")
    assert "`hierarchy` has no effect" in capsys.readouterr().err


@pytest.mark.parametrize("method", PHONE_RULES)
@pytest.mark.parametrize("option", [{"hierarchy": "zec"}, {"extrasyllabic": "attach"}])
def test_a_notice_comes_just_where_no_word_changes(method, option, capsys):
    chance = random.Random(0)
    words = ["".join(chance.choices("aaeptkslrnf", k=8)) for _ in range(300)]
    plain, other = (sylli.Syllabifier("it-sampa", method=method, **o) for o in ({}, option))
    is_same = list(plain.split_lines(words)) == list(other.split_lines(words))
    assert ("no effect" in capsys.readouterr().err) == is_same


def test_evaluate_and_compare_take_the_same_sides_and_give_the_same_test():
    write("g.tsv", PHONE_GOLD)
    write("v.yaml", "format: 1\nextends: it-sampa\nmethod: classes\n")
    sylli.train("g.tsv").save("a.model")
    sylli.train(["pas.ta", "kan.to"], vocabulary="it-sampa").save("b.model")
    for sides, names in (
        ("--hierarchy sylli --hierarchy tautosyllabic", ["sylli", "tautosyllabic"]),
        ("-m cutugno -m onset", ["cutugno", "onset"]),
        ("--model a.model --model b.model", ["a.model", "b.model"]),
        ("--ranking SSP --ranking NOCODA", ["SSP", "NOCODA"]),
        ("-v it-sampa -v v.yaml", ["it-sampa", "v.yaml"]),
    ):
        scored, compared = (
            json.loads(output(f"{name} g.tsv {sides} --format json"))
            for name in ("evaluate", "compare")
        )
        assert compared["sides"] == names
        assert all(n in one["method"] for n, one in zip(names, scored["scores"], strict=True))
        assert compared["accuracy"] == [one["word_accuracy"] for one in scored["scores"]]
        [first], [second] = scored["contrasts"], compared["contrasts"]
        assert list(first.values())[2:] == list(second.values())[2:]
        assert first["only_first"] + first["only_second"] > 0


def test_one_move_is_set_against_the_default():
    found = sylli.compare(write("g.tsv", PHONE_GOLD), sonority={"s": 0})
    assert (found.sides, found.accuracy) == (("default", "s=0"), (36 / 51, 1))
    [test] = found.contrasts
    assert (test.only_first, test.only_second) == (0, 15)
    assert test.mcnemar_p == pytest.approx(2 / 2**15)


@pytest.mark.parametrize("options", [{}, {"min_distance": 1.5}])
def test_sensitivity_says_what_the_pipeline_does_at_each_place(options):
    words = [line.split("\t") for line in PHONE_GOLD.splitlines()]
    found = sylli.fit(words, test=["fun.go"], sensitivity=True, **options)
    fitted = sylli.Syllabifier(hierarchy=found.hierarchy, **options)
    assert "No training word changes" in str(found)
    assert len({span.changed for span in found.sensitivity}) > 3
    for span in found.sensitivity:
        low = span.high - 1 if span.low is None else span.low
        for value in [(low + span.high) / 2, *[low] * span.with_low, *[span.high] * span.with_high]:
            moved = fitted.replace(sonority={span.name: value})
            changed = sum(str(moved(word)) != str(fitted(word)) for word, _ in words)
            right = sum(str(moved(word)) == gold for word, gold in words)
            assert (span.changed, span.accuracy) == (changed, right / len(words)), span
