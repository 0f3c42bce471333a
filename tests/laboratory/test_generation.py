"""The phones that `generate` draws on, and the real words that it leaves out."""

import pytest
from helpers import ROOT

from sylli import Syllabifier, generate
from sylli.vocabulary.catalogue import catalogue

LANGUAGES = [name for name, entry in catalogue().items() if entry.language]


def list_symbols(vocabulary):
    results = generate(["CV", "VC"], vocabulary=vocabulary)
    return {segment.form for result in results for segment in result[0].segments}


def test_a_shape_is_filled_with_the_native_phones():
    stored = ROOT / "tests/stored/native-1.yaml"
    assert [str(result) for result in generate("CV", vocabulary=stored)] == ["ta", "tai"]


@pytest.mark.parametrize(
    ("vocabulary", "own", "foreign"),
    [
        ("it-sampa", "tS L J E dz", "D T 2 y @ x h H ?"),
        ("it-orth", "gn ch z", "þ ß ø k w"),
        ("en-ipa", "θ ð ɹ aɪ", "ɵ ʈ ʎ y x"),
        ("en-arpabet", "TH OY", "DX AX-H ENG"),
        ("fr-ipa", "ɥ ɛ̃ ʁ", "θ ɹ ɪ c h"),
        ("de-sampa", "pf ts C Y", "T D J"),
        ("es-ipa", "ɲ x ɾ", "ɪ ɔ ʃ χ"),
    ],
)
def test_loans_and_variants_are_left_out(vocabulary, own, foreign):
    symbols = list_symbols(vocabulary)
    assert set(own.split()) <= symbols
    assert not set(foreign.split()) & symbols


@pytest.mark.parametrize("name", LANGUAGES)
def test_every_native_phone_of_a_shipped_language_is_generated(name):
    vocabulary = Syllabifier(name).vocabulary
    assert len(list_symbols(name)) == len(vocabulary.native or vocabulary.usual)


@pytest.mark.parametrize(
    ("vocabulary", "text", "expected"),
    [
        ("it-orth", "Casa pane", {"ca-ne", "pa-sa"}),
        ("it-orth", "l'amo ape", {"l'a-pe"}),
        ("en-orth", "baby's hobby", {"hob-by's"}),
        ("en-arpabet", ["AH0 B AW1 T", "AH1 B ER0", "OW1 B ER0"], {"OW1 . B AW1 T"}),
    ],
)
def test_a_word_of_the_corpus_is_no_pseudoword(vocabulary, text, expected):
    made = set(map(str, generate(text=text, vocabulary=vocabulary, count=len(expected) + 1)))
    assert made == expected
