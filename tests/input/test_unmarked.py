"""Transcriptions as people and eSpeak write them. cases/ipa.tsv has the plain examples."""

import random

import pytest
from helpers import ROOT, output, refusal, run
from routes import Routes

import sylli

STORED = ROOT / "tests/stored"


def test_every_stored_key_has_its_effect():
    path = STORED / "unmarked-1.yaml"
    words = {"tai": 1, "taːi": 2, "tatn": 2, "tatn a": 3, "tatᵊna": 3, "tatna": 2}
    assert {word: sylli.count(word, path) for word in words} == words
    assert output("split --word-separator / --output count -v", path, "t aiə", "t iə") == "2\n1"
    result = sylli.syllabify("tānan tan", STORED / "run-together-1.yaml")
    forms = [segment.form for syllable in result for segment in syllable.segments]
    assert forms == ["t", "ā", "n", "an", "t", "an"]


@pytest.mark.parametrize("text", ["k’ata", "ts’a", "t͡ʃ’a"])
def test_a_quotation_mark_after_a_stop_may_be_an_ejective(text):
    status, _, err = run("split -v ipa --strict", text, text)
    assert (status, err.count("Warning: ’ after a stop")) == (1, 1)


@pytest.mark.parametrize("call", ["ipa a’ta", "ipa kʼa", "ipa 'ak ’ta'", "it-ipa at’tore"])
def test_other_quotation_marks_are_stress(call):
    assert run(f"split --strict -v {call}").err == ""


@pytest.mark.parametrize("name", ["en-sampa", "it-sampa", "auto"])
def test_espeaks_own_alphabet_is_refused(name):
    message = refusal(f"split -v {name}", "h@l'oU w'3:ld")
    assert "--ipa" in message
    assert "x-sampa" not in message


def test_soft_consonants_are_not_taken_for_espeaks_stress():
    assert output("split -v auto", "s'ostra n'e s'piS") == "s'os.tra n'e s'piS"


@pytest.mark.parametrize("language", ["it", "es", "fr", "ro", "pt", "tr", "de", "en"])
def test_both_routes_agree_on_symbols_that_depend_on_their_neighbours(language):
    chance, routes = random.Random(language), Routes(f"{language}-ipa")
    pieces = "a,e,i,o,u,ɔ,y,ɪ,ʊ,ˈa,ˈe,ˈɔ,ˈi,’e,aː,ea,ɔa,ˈon,t,ts,l,ɾ,ɾə,n,k, ".split(",")
    pieces += {"tr": ["ɯɯ", "ˈɯ"], "de": ["??", "ᵊ"], "en": ["ᵊ"]}.get(language, [])
    lines = ["t" + "".join(chance.choices(pieces, k=7)) + "a" for _ in range(400)]
    results = routes.assert_same(lines)
    assert sum(routes.is_cached(result.text) for result in results) > len(lines) / 2
