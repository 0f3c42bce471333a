"""The loans that a spelling lists under `sounds`."""

import pytest
from helpers import ROOT, output, refusal, write

from sylli import Syllabifier, syllabify

PROSE = "Il Leader dell'email, nel weekend: 'jeans' e FILE online; profile, teatime, timeless.\n"
DIVIDED = (
    "Il Lea-der del-l'e-mail, nel week-end: 'jeans' e FILE on-line; "
    "pro-fi-le, te-a-ti-me, ti-me-less.\n"
)
LOANS = Syllabifier("it-orth").reader.vocabulary.sounds.loans


@pytest.mark.parametrize("is_plain", ["", "1"])
@pytest.mark.parametrize("lines", [1, 20])
def test_only_whole_words_are_loans_on_both_routes(monkeypatch, is_plain, lines):
    monkeypatch.setenv("SYLLI_NO_FAST_PATH", is_plain)
    assert output("split -v it-orth", stdin=PROSE * lines).strip() == (DIVIDED * lines).strip()


def test_a_loan_does_not_send_its_text_down_the_plain_route(monkeypatch):
    monkeypatch.delenv("SYLLI_NO_FAST_PATH", raising=False)
    monkeypatch.setattr("sylli.input.spelling.reader.SpellingReader._read_token", None)
    assert output("split -v it-orth", stdin=PROSE * 20).strip() == (DIVIDED * 20).strip()


@pytest.mark.parametrize("alphabet", ["it-ipa", "it-sampa", "it-clips", "it-festival"])
def test_each_loan_has_a_vowel_for_each_written_syllable(alphabet):
    spelled = Syllabifier("it-orth")
    spoken = Syllabifier("it-orth", to=alphabet, extrasyllabic="attach")
    for word, loan in LOANS.items():
        assert spelled(word).count == spoken(word).count == len(loan), word


def test_the_users_list_comes_before_a_loan():
    assert str(syllabify("file", "it-orth", exceptions=["fi-le"])) == "fi-le"
    assert str(syllabify("file", "it-orth", exceptions=["fi-le"], to="it-ipa")) == "ˈfi.le"


def test_explain_names_the_list():
    assert "stressed in mouse: the vocabulary's list of loans" in output("explain -v it-orth mouse")


def test_a_stored_vocabulary_adds_to_the_loans():
    stored = ROOT / "tests/stored/loans-1.yaml"
    assert str(syllabify("cheesecake quiche leader", stored)) == "cheese-cake quiche lea-der"
    assert str(syllabify("quiche", stored, to="it-ipa")) == "ˈkiʃ"


@pytest.mark.parametrize(
    ("entry", "problem"),
    [
        ("lea-der: ˈlider", "for each syllable"),
        ("lea-der: ˈ-der", "for each syllable"),
        ("lea-der: li-der", "needs one ˈ"),
    ],
)
def test_a_faulty_loan_is_refused(entry, problem):
    write("own.yaml", f"format: 1\nextends: it-orth\nsounds:\n  loans: {{{entry}}}\n")
    assert problem in refusal("split -v own.yaml casa")
