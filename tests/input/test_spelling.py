"""What decides between hiatus and diphthong."""

import pytest
from helpers import ROOT, output, refusal, write

from sylli import Syllabifier, syllabify


@pytest.mark.parametrize(
    ("call", "decider"),
    [
        ("--exceptions mine.txt balìa", "your exception list"),
        ("balìa", "the written accent"),
        ("orïente", "the written diaeresis"),
        ("farmacia", "the model"),
        ("--no-hiatus-model farmacia", "the rules"),
    ],
)
def test_explain_says_what_decided(call, decider):
    write("mine.txt", "ba-lìa\n")
    assert f"{decider} decided" in output(f"explain -v it-orth {call}")


def test_an_exception_changes_its_word_alone():
    write("mine.txt", "# verse\npi-a-no\narco\tarc-o\n")
    found = output("split -v it-orth --exceptions mine.txt", "PIANO, pianoforte, dell'arco, parco")
    assert found == "PI-A-NO, pia-no-for-te, del-l'arc-o, par-co"


def test_exceptions_hold_in_a_long_file_too():
    found = output(
        "split -v it-orth --exceptions", write("m.txt", "pi-a-no\n"), stdin="piano\n" * 99
    )
    assert set(found.split("\n")) == {"pi-a-no"}


def test_a_faulty_exception_has_its_line():
    write("mine.txt", "pi-a-no\npane\tvi-no\n")
    assert "mine.txt, line 2" in refusal("split -v it-orth --exceptions mine.txt a")


def test_the_model_can_be_turned_off():
    assert str(syllabify("farmacia", "it-orth", no_hiatus_model=True)) == "far-ma-cia"


@pytest.mark.parametrize(
    ("name", "size"),
    [("it-hiatus", 1_000_000), ("en-syllables", 1_500_000), ("la-syllables", 1_000_000)],
)
def test_a_shipped_model_is_small(name, size):
    assert (ROOT / f"vocabularies/models/{name}.json.gz").stat().st_size <= size


@pytest.mark.parametrize(
    ("name", "divided"),
    [
        ("it-orth", "sci-a-tri-ce sci-a-re sci-a-va scia-me scial-le piè sov-vien trat-tien"),
        ("it-orth", "bron-to-li-o scin-til-li-o a-ne-mi-a pe-tro-lio"),
        ("es-orth", "ab-ro-gar a-bri-go des-ho-ra fla-shes crü-el a-güe-ro"),
        ("ca-orth", "des-en-ca-de-nar re-u-nir ai-gua no-ia"),
        ("fr-orth", "Qu'il mon-ta-gne pro-blè-me"),
        ("tr-orth", "I-ŞIK-LI Türk-çe sa-at"),
        ("fi-orth", "kai-kil-le ra-di-o"),
        ("en-orth", "The child's moth-er walked home"),
    ],
)
def test_other_words_of_each_kind(name, divided):
    assert str(syllabify(divided.replace("-", ""), name)) == divided


def test_a_model_and_prefixes_are_format():
    write("mine.yaml", "format: 1\nextends: it-orth\nword_prefixes: [{forms: sub, before: V}]\n")
    assert output("split -v mine.yaml subacqueo") == "sub-ac-que-o"
    assert "a prefix ends here" in output("explain -v mine.yaml subacqueo")
    write("mine.yaml", "format: 1\nextends: it-orth\nmodel: la-syllables\n")
    assert output("split -v mine.yaml gloria") == "glo-ri-a"


def test_phrase_scope_crosses_blanks_and_never_punctuation():
    found = syllabify("con amore, per ora", "it-orth", scope="phrase")
    assert [one.text for one in found] == ["co", "n a", "mo", "re", "pe", "r o", "ra"]


@pytest.mark.parametrize(
    ("name", "divided"),
    [
        ("en-orth", "did-n't Could-n’t is-n't have-n't don't ain't weren't turn"),
        ("en-orth", "there's here's Wayne's dog's we're I'm she'd you've peo-ple's"),
        ("en-orth", "fox-'s church-’s George-'s it-'ll would-'ve could-n't-'ve"),
        ("en-orth", "ca-fé cli-ché ris-qué Bron-të na-ïve Zo-ë na-i\u0308ve"),
        ("la-orth", "po-ë-ta a-ër co-ë-gi"),
    ],
)
def test_clitics_and_accents_that_the_lists_lack(name, divided):
    split, text = Syllabifier(name), divided.replace("-", "")
    found = split(text)
    assert (str(found), found.count) == (divided, len(divided.replace("-", " ").split()))
    assert "-".join(s.text for s in found.syllables) == divided.replace(" ", "-")
    assert set(split.split_lines([text] * 40)) == {divided}


def test_a_shipped_model_never_sees_a_phrase():
    assert output("split -v en-orth --scope phrase 'the bone is here'") == "the bone is here"


def test_a_clitic_under_a_rule_method_and_in_an_explanation():
    split = Syllabifier("en-orth", method="sonority")
    assert set(split.split_lines(["it'll it'vena we're"] * 40)) == {"it-'ll i-t've-na we're"}
    reasons = output('explain -v en-orth "Zoë fox\'s"')
    assert "the diaeresis marks a hiatus" in reasons
    assert "this clitic is a syllable here" in reasons


@pytest.mark.parametrize("line", ["disse 'vado via' e poi", 'la <a title="una pasta">mia</a> casa'])
def test_a_quote_or_tag_across_words_is_read_alike_in_a_long_text(line):
    split = Syllabifier("it-orth")
    lines = [line, "la farmacia del paese"] * 20
    assert list(split.split_lines(lines)) == [
        split.writer(split.divide(split.reader(x), x)) for x in lines
    ]
