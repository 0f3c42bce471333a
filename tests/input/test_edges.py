"""Where the readers end a unit, and what they keep together."""

import pytest
from helpers import write

from sylli import Syllabifier, syllabify


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("kai̯a", "kai̯.a"),
        # After a consonant or a space, the same sound begins a syllable.
        ("ati̯a", "a.ti̯a"),
        ("ka i̯a", "ka.i̯a"),
    ],
)
def test_an_offglide_stays_only_with_a_vowel_of_its_own_word(text, expected):
    assert str(syllabify(text, "ipa")) == expected


@pytest.mark.parametrize(("text", "expected"), [("am͡ba", "stop"), ("an͡ʦa", "affricate")])
def test_a_prenasalised_consonant_has_the_class_of_its_second_half(text, expected):
    assert syllabify(text, "ipa")[1].onset[0].natural_class == expected


def test_punctuation_at_the_end_of_a_listed_word_is_a_pause():
    pronounce = Syllabifier("it-orth", to="it-ipa")
    assert str(pronounce(["con", "amore"])) == "ko.na.ˈmo.re"
    assert str(pronounce(["con,", "amore"])) == "ˈkon | a.ˈmo.re"


def test_each_phone_of_one_character_spans_that_character():
    vocabulary = write("x.yaml", "format: 1\nextends: ipa\nsymbols: {X: k s}\n")
    segments = Syllabifier(vocabulary).reader("aXa").units[0].segments
    assert [(segment.start, segment.end) for segment in segments[1:3]] == [(1, 2), (1, 2)]


def test_a_prefix_ends_a_unit_inside_a_phrase():
    units = Syllabifier("la-orth", method="onset", scope="phrase").reader("abest ibi").units
    assert [unit.edge for unit in units] == ["start", "forced"]


def test_prefixes_stack():
    document = "format: 1\nextends: it-orth\nword_prefixes: [{forms: dis in}]\n"
    assert str(syllabify("disinamare", write("x.yaml", document))) == "dis-in-a-ma-re"


def test_a_listed_word_keeps_its_division_inside_a_phrase():
    split = Syllabifier("it-orth", scope="phrase", exceptions=["pas-ta"])
    assert str(split("la pasta")) == "la -pas-ta"


@pytest.mark.parametrize(("text", "edge"), [("at. ta", "pause"), ("at . ta", "forced")])
def test_a_dot_is_a_pause_only_at_the_end_of_a_word(text, edge):
    assert syllabify(text, "ipa")[1].edge == edge
