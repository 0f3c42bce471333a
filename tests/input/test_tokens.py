"""Lists of phones, and tiers of them."""

import math
from pathlib import Path

import pytest
from helpers import evenly, textgrid, write

from sylli import OptionError, Syllabifier, UnknownSymbolError, syllabify, timed_rows


@pytest.mark.parametrize(
    ("vocabulary", "phones", "expected"),
    [
        ("ipa", "t aɪ ɡ ɚ", "taɪ.ɡɚ"),
        ("ipa", "f aɪɚ i", "faɪɚ.i"),
        ("ipa", "a kp a ŋm a mb a", "a.kpa.ŋma.mba"),
        ("ipa", "a d̪z̪ a pf a", "a.d̪z̪a.pfa"),
        ("ipa", "s t ɑːɹ i", "stɑːɹ.i"),
        ("ipa", "a tt a ttʃ a", "at.tat.tʃa"),
        ("ipa", "t a ɪ m", "ta.ɪm"),
        ("x-sampa", "h 3:r @U", "h3:r.@U"),
        ("it-ipa", "ɡ a tː o", "ɡat.to"),
        ("it-clips", "m ai l a", "ma.i.la"),
    ],
)
def test_a_token_is_one_phone(vocabulary, phones, expected):
    assert str(syllabify(phones.split(), vocabulary)) == expected
    path = write("a.TextGrid", textgrid(("phones", evenly(phones))))
    assert ".".join(row["syllable"] for row in timed_rows(path, vocabulary=vocabulary)) == expected


def test_a_list_keeps_its_places_and_its_words():
    result = syllabify(["k", "o", "n", " ", "aɪ"], "ipa", scope="word")
    assert [result.text[slice(*one.span)] for one in result] == ["k o n", "aɪ"]
    assert [one.structure for one in result] == ["CVC", "V"]
    with pytest.raises(UnknownSymbolError):
        syllabify(["k", "§"])


def test_a_users_reader_gets_visible_text():
    seen, plain = [], Syllabifier()
    path = write("a.TextGrid", textgrid(("phones", evenly("a t s a"))))
    list(timed_rows(path, reader=lambda text: seen.append(text) or plain.reader(text)))
    assert seen[-1] == "a t s a"


@pytest.mark.parametrize("given", [None, math.nan, b"pane", Path("a"), ["p", None], {"a": 1}])
def test_what_is_no_text_is_refused(given):
    with pytest.raises(OptionError, match="expected a string"):
        syllabify(given)
