"""Real aligned files, with no options, against their own tiers of syllables and words."""

from importlib import import_module

import pytest

import sylli

pytest.importorskip("praatio")
rhapsodie = import_module("benchmarks.rhapsodie")

#: Russian's prepositions with no vowel, which join a neighbour.
VOWELLESS = {"в", "к", "с"}


def test_rhapsodie_s_syllable_tier_is_matched(data):
    agreement = rhapsodie.compare(data / rhapsodie.SAMPLE)
    assert agreement.boundaries > 1000
    assert agreement.recall >= 0.97
    assert agreement.precision >= 0.97
    assert agreement.sylli_rate == pytest.approx(agreement.corpus_rate, rel=0.03)


@pytest.mark.parametrize(("name", "tier"), [("ru-maus", "ORT-MAU"), ("zh-mfa1-774", "words")])
def test_no_syllable_lies_in_two_words_that_have_vowels(data, name, tier):
    path = data / "fresh" / f"{name}.TextGrid"
    words = [word for word in rhapsodie.read_intervals(path, tier) if word[2] not in VOWELLESS]
    rows = [row for row in sylli.timed_rows(path) if not row["extrasyllabic"]]
    assert rows
    for row in rows:
        overlapping = [
            label for start, end, label in words if start < row["end"] and end > row["start"]
        ]
        assert overlapping == [row["word"]]
