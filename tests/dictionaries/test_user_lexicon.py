"""`--lexicon`, which gives a spelling its sounds."""

import pickle

import pytest
from helpers import output, refusal, run, write

import sylli

FRENCH = {
    "le": "l ə", "l": "ɛ l", "eau": "o", "Paris": "p a ʁ i", "à": "a", "vingt": "v ɛ̃",
    "aujourd’hui": "o ʒ u ʁ d ɥ i", "après-midi": "a p ʁ ɛ m i d i", "porte": "p ɔ ʁ t",
    "clé": "k l e", "que": "k ə", "il": "i l", "Est": "ɛ s t", "est": "ɛ", "d'": "d",
}  # fmt: skip


@pytest.mark.parametrize(
    ("text", "sounds"),
    [
        ("À PARIS, aujourd'hui !", "a.pa.ʁi | o.ʒuʁ.dɥi"),
        ("L'eau", "lo"),
        ("d’eau", "do"),
        ("qu'il est", "ki.lɛ"),
        ("l'après-midi", "la.pʁɛ.mi.di"),
        ("porte-clé", "pɔʁt.kle"),
        ("20", "vɛ̃"),
    ],
)
def test_case_punctuation_elision_and_numbers(text, sounds):
    assert str(sylli.syllabify(text, "fr", to="fr-ipa", lexicon=FRENCH)) == sounds


def test_the_refusal_without_a_lexicon_leads_to_one():
    assert "--lexicon FILE" in refusal("split -v fr --to fr-ipa eau", status=2)
    write("fr.tsv", "".join(f"{word}\t{phones}\n" for word, phones in FRENCH.items()))
    assert output("split -v fr --to fr-sampa --lexicon fr.tsv Paris") == "pa.Ri"
    assert "'chat' is not in fr.tsv" in refusal("split -v fr --to fr-ipa --lexicon fr.tsv chat")
    assert "--lexicon has no effect" in run("split -v fr --lexicon fr.tsv eau").err


def test_the_likeliest_entry_is_taken():
    write("de.dict", "Weg\t0.2\tv ɛ k\nWeg\t0.9\tv eː k\nHaus\t1.0\th aʊ s\n")
    assert output("split -v de --to de-ipa --lexicon de.dict Weg") == "veːk"


def test_a_bad_entry_is_named_when_it_is_needed():
    write("de.dict", "Weg\tv eː k\nHaus\th § s\n")
    call = "split -v de --to de-ipa --lexicon de.dict --lexicon-vocabulary de-ipa"
    assert output(call, "Weg") == "veːk"
    assert "'§'" in refusal(call, "Haus")
    with pytest.raises(sylli.InputError, match=r"de\.dict, line 2"):
        sylli.syllabify("Haus", "de", to="de-ipa", lexicon="de.dict", lexicon_vocabulary="de-ipa")


def test_the_users_entries_come_before_syllis_own():
    english = {"tomato": "T AH0 M AA1 T OW2", "zorb": "Z AO1 R B"}
    result = sylli.syllabify("tomato zorbs, cat", "en", to="en-ipa", lexicon=english)
    assert str(result) == "tə.ˈmɑ.ˌtoʊ ˈzɔɹbz | ˈkæt"
    italian = {"ancora": "ˈa n k o r a", "pesca": "ˈp ɛ s k a"}
    result = sylli.syllabify("l'ancora, casa", "it", to="it-ipa", lexicon=italian)
    assert str(result) == "ˈlan.ko.ra | ˈka.za"
    assert str(sylli.syllabify("hola", "es", to="es-ipa", lexicon={"hola": "ˈx o l a"})) == "ˈxo.la"


def test_a_pickle_holds_the_lexicon():
    split = pickle.loads(pickle.dumps(sylli.Syllabifier("fr", to="fr-ipa", lexicon=FRENCH)))
    assert str(split("Paris")) == "pa.ʁi"
    assert str(split.replace(lexicon={"Paris": "p a R I s"})("Paris")) != "pa.ʁi"


def test_a_capital_inside_a_sentence_picks_the_noun():
    words = {"weg": "v ɛ k", "Weg": "v eː k", "der": "d e ɐ̯"}
    result = sylli.syllabify("Weg, der Weg weg", "de", to="de-ipa", lexicon=words)
    assert [syllable.text for syllable in result] == ["vɛk", "deɐ̯", "veːk", "vɛk"]


@pytest.mark.parametrize(
    ("text", "sounds"), [("a-t-il", "a.til"), ("est-ce", "ɛ.sə"), ("coeur", "kœʁ"), ("Cle", "kle")]
)
def test_french_as_it_is_typed(text, sounds):
    words = FRENCH | {"a": "a", "t": "t e", "ce": "s ə", "cœur": "k œ ʁ"}
    assert str(sylli.syllabify(text, "fr", to="fr-ipa", lexicon=words)) == sounds
