"""The diacritics that every SAMPA reads, and Polish SAMPA."""

import pytest

import sylli

SAMPAS = ["x-sampa", "de-sampa", "en-sampa", "fr-sampa", "it-sampa", "it-festival", "pl-sampa"]


@pytest.mark.parametrize("vocabulary", SAMPAS)
@pytest.mark.parametrize("label", ["m=", "u~", "a:", "a_0", "e_k"])
def test_a_marked_nucleus_is_one_segment(vocabulary, label):
    result = sylli.syllabify(["p", "a", "t", label], vocabulary=vocabulary)
    assert [[segment.form for segment in syllable.segments] for syllable in result] == [
        ["p", "a"],
        ["t", label],
    ]


@pytest.mark.parametrize("vocabulary", SAMPAS)
@pytest.mark.parametrize("label", ["t_h", "s_v", "n_0", "k_w", "i_^"])
def test_a_marked_consonant_is_no_nucleus_and_no_pause(vocabulary, label):
    result = sylli.syllabify([label, "a"], vocabulary=vocabulary)
    assert [segment.form for segment in result[0].segments] == [label, "a"]


@pytest.mark.parametrize("vocabulary", ["it-sampa", "fr-sampa", "it-festival"])
def test_in_running_text_an_underscore_before_a_phone_is_a_pause(vocabulary):
    assert str(sylli.syllabify("pane_vino_e_an_0ta", vocabulary=vocabulary)) == (
        "pa.ne | vi.no | e | an_0.ta"
    )


def test_an_unknown_letter_after_a_pause_is_not_taken_for_a_diacritic():
    with pytest.raises(sylli.UnknownSymbolError, match="'c'"):
        sylli.syllabify("la_casa", vocabulary="it-sampa")


@pytest.mark.parametrize(
    "expected", ["pa.n'i", "dz'i.s'aj", "ts'e.p'e", "vo~.sI", "t^Se.ka", "z'i.ma", "je.dZe"]
)
def test_polish(expected):
    result = sylli.syllabify(expected.replace(".", ""), vocabulary="pl-sampa")
    assert str(result) == expected
    assert not any(segment.stress for syllable in result for segment in syllable.segments)
