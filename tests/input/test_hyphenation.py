"""A spelling that takes breaks from Pyphen, and the keys `diphthongs` and `nuclei` in spelling."""

import subprocess
import sys

import pyphen
import pytest
from helpers import ROOT, pairs, refusal, write
from hypothesis import given
from hypothesis import strategies as st

from sylli import Syllabifier
from sylli.input.spelling.seams.hyphenation_patterns import read_patterns

STORED = ROOT / "tests/stored/hyphenation-1.yaml"


@pytest.mark.parametrize(
    "divided",
    [
        "Haus-tür",  # only the dictionary sees the seam
        "A-bend",  # only the rule gives this one
        "be-in-hal-ten",  # a break splits a diphthong
        "Ei-mer",
        "Lamp-e",  # a prefix beats the dictionary's Lam-pe
        "vr-ba",
        "Br-no",
    ],
)
def test_division(divided):
    result = Syllabifier(STORED)(divided.replace("-", ""))
    assert str(result) == divided
    assert result.count == divided.count("-") + 1


@pytest.mark.parametrize("name", ["nl_NL", "cs_CZ", "da_DK", "sv", "es", "ru_RU", "uk_UA"])
def test_the_patterns_give_pyphens_breaks(data, name):
    lists = ("nl-orth.pagebot", "cs-orth.ujc", "es-orth.edfu", "uk-orth.wiktionary")
    words = [row[0].lower() for each in lists for row in pairs(data / f"gold/{each}.tsv")[::40]]
    [patterns], peer = read_patterns(pyphen.LANGUAGES[name]), pyphen.Pyphen(lang=name)
    for word in words:
        assert patterns.find_breaks(word) == peer.positions(word), word


def test_a_break_that_changes_the_spelling_is_left_out():
    [patterns] = read_patterns(write("hyph.dic", "UTF-8\n% a1l\nl1l/ll=l,1,2\nå1t\n"))
    assert patterns.find_breaks("tillåta") == [5]
    assert patterns.find_breaks("skalle") == []


def test_a_spoken_rule_holds_only_when_the_text_is_read_out():
    stored = ROOT / "tests/stored/read-as-spoken-1.yaml"
    assert str(Syllabifier(stored)("Nation")) == "Na-ti-on"
    assert str(Syllabifier(stored, spoken=True)("Nation")) == "Na-tion"


def test_an_exception_beats_the_dictionary():
    assert str(Syllabifier(STORED, exceptions=["hau-stür"])("Haustür")) == "Hau-stür"


def test_explain_names_what_placed_each_boundary():
    explanation = Syllabifier(STORED, exceptions=["o-ma"]).explain("Abendkleid Lampe Oma")
    reasons = [caption.split(": ", 1)[1] for caption in explanation.captions()]
    assert [reason for reason in reasons if "scope" not in reason] == [
        "b is the longest legal onset here",
        "Pyphen's dictionary de_DE has a break here",
        "a prefix ends here",
        "your exception list has this word",
    ]


@pytest.mark.parametrize(
    "more", ["", "diphthongs: a+j", "nuclei: [{phones: l, after: o, before: '#'}]"]
)
def test_the_fast_path_agrees(more):
    syllabifier = Syllabifier(write("v.yaml", f"format: 1\nextends: {STORED}\n{more}"))

    @given(st.lists(st.sampled_from([*"aeiourljt ", "haus", "bein", "halten"]), max_size=12))
    def check(parts):
        text = "".join(parts)
        by_stages = syllabifier.writer(syllabifier.divide(syllabifier.reader(text)))
        assert str(syllabifier(text)) == by_stages

    check()


def test_an_unknown_dictionary_is_refused_by_check_too():
    write("v.yaml", f"format: 1\nextends: {STORED}\nhyphenation: de_DX\n")
    for call in ("split -v v.yaml Haustür", "vocab check v.yaml"):
        assert "Pyphen has no such dictionary. Did you mean de_DE?" in refusal(call)


@pytest.mark.parametrize("language", ["sv", "swedish", "da_DK", "sv-orth", "el"])
def test_a_language_that_is_not_shipped_leads_to_the_manual(language):
    assert "docs/languages.md" in refusal(f"split -v {language} hej", status=2)


def test_other_spellings_do_not_import_pyphen():
    script = (
        "import sylli, sys; str(sylli.syllabify('pane', 'it')); sys.exit('pyphen' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", script]).returncode == 0
