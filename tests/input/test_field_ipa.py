"""The IPA of field lists: marks that open a word, downsteps, and tones."""

import pytest
from helpers import ROOT

import sylli
from sylli import UnknownSymbolError, syllabify


@pytest.mark.parametrize("word", ["ˀna", "ʰma", "ᶢǃa", "ᵏǀʰa", "ᵈna"])
def test_a_mark_may_open_a_word(word):
    first, second = syllabify(f"{word}|{word}", "ipa")
    assert (first.text, first.structure, second.text) == (word, "CV", word)
    assert str(syllabify(word, "ipa", to="ipa")) == word


def test_after_a_segment_the_same_mark_is_that_segments():
    assert str(syllabify("taˀna", "ipa")) == "taˀ.na"


@pytest.mark.parametrize("text", ["ːa", "ʷa", "a ʰ ta", "ꜜ"])
def test_another_mark_with_no_segment_is_refused(text):
    with pytest.raises(UnknownSymbolError, match="follows no segment"):
        syllabify(text, "ipa")


@pytest.mark.parametrize(
    ("text", "divided"),
    [
        ("bá.léꜜ.ɾú", "bá.léꜜ.ɾú"),
        ("báléꜜɾú", "bá.lé.ꜜɾú"),
        (["b", "áꜜ", "ɾ", "ú"], "báꜜ.ɾú"),
        (["k", "⁽ʷ", "⁾", "a", "t", "a"], "k⁽ʷ⁾a.ta"),
        (["t", "a", "ː", "t", "a"], "taː.ta"),
        ("ta+ka", "ta.ka"),
    ],
)
def test_marks_stay_where_they_are_written(text, divided):
    assert str(syllabify(text, "ipa")) == divided
    assert str(syllabify(text, "ipa", to="ipa")) == divided


@pytest.mark.parametrize(
    ("text", "structures", "tones"),
    [
        ("ŋ́lá", ["V", "CV"], ["\u0301", "\u0301"]),
        ("oǹka", ["V", "V", "CV"], ["", "\u0300", ""]),
        ("ŋ³³", ["V"], ["³³"]),
        ("/²mʊtɛ/", ["CV", "CV"], ["²", ""]),
        ("hm˥pa", ["CV", "CV"], ["˥", ""]),
        ("ma⁵⁵ŋ³³", ["CV", "V"], ["⁵⁵", "³³"]),
        ("ma ŋ˥", ["CV", "V"], ["", "˥"]),
        ("maŋ⁵⁵a³³", ["CVC", "V"], ["⁵⁵", "³³"]),
        (["m", "a", "⁵", "⁵", "s", "t", "a", "˦˨ˀ"], ["CV", "CCV"], ["⁵⁵", "˦˨"]),
    ],
)
def test_each_tone_has_a_syllable(text, structures, tones):
    result = syllabify(text, "ipa", extrasyllabic="attach")
    assert [syllable.structure for syllable in result] == structures
    assert [syllable.tone for syllable in result] == tones
    if isinstance(text, str):
        assert sylli.count(text, "ipa") == len(tones)


def test_a_tone_after_a_syllable_in_x_sampa_makes_no_nucleus():
    assert syllabify("man_H", "x-sampa").count == 1


def test_a_stored_vocabulary_with_opening_marks():
    assert str(syllabify("ˀnaˀmi", ROOT / "tests/stored/opening-marks-1.yaml")) == "ˀnaˀ.mi"


def count_items(text, vocabulary, kind):
    rows = sylli.stats(text=text, vocabulary=vocabulary).rows(kind)
    return {row["item"]: row["tokens"] for row in rows}


def test_stats_counts_tones_apart_from_codas_and_nuclei():
    text = ["man⁵⁵", "man³¹", "ma³¹", "má", "ma"]
    assert count_items(text, "ipa", "coda") == {"n": 2, "": 3}
    assert count_items(text, "ipa", "nucleus") == {"a": 5}
    assert count_items(text, "ipa", "tone") == {"⁵⁵": 1, "³¹": 2, "◌́": 1, "": 1}
    assert len(count_items(text, "ipa", "syllable")) == 5
    assert count_items("ma1 mǎ ma", "zh-pinyin", "nucleus") == {"a": 3}
    assert count_items("ma_H ma_L", "x-sampa", "nucleus") == {"a": 2}


def test_a_corpus_with_no_tones_has_no_table_of_them():
    assert "Tones" in str(sylli.stats(text="má", vocabulary="ipa"))
    assert "Tones" not in str(sylli.stats(text="ma", vocabulary="ipa"))
