"""Cyrillic, Greek, Devanagari and Thai, through every command."""

import json
from xml.etree import ElementTree

import pytest
from helpers import ROOT, evenly, output, read, table, textgrid, write

from sylli import evaluate, stats, syllabify, train
from sylli.util.terminal import display_width

LISTS = ROOT / "tests/lists"
#: Vowels, stops, sonorants, and model-labelled words.
SCRIPTS = {
    "cyrillic": ("а о и", "к т д", "м л р", "мо.ло.ко ка.ра кар.та мо.да ли.ма ко.ра"),
    "greek": ("α ο ε ι", "κ π τ", "λ ρ μ", "κα.λό μέ.ρα πόρ.τα κα.κό λί.μα πέ.τρα"),
    "devanagari": ("ा ि ी ो ु", "क त ब द", "ल म र न", "कि.ता.बी का.ली मो.ती रा.नी बिं.दु ना.री"),
    "thai": ("า ี ู", "ก ต ป ด", "ม น ล ร", "กา.ลี มา.นี ปู.นา ดา.รา ป้า.มี ตา.ดี"),
}


@pytest.mark.parametrize("script", SCRIPTS)
def test_every_command(script):
    vowels, stops, sonorants, listed = SCRIPTS[script]
    segments = f"segments: {{vowel: {vowels}, stop: {stops}, lateral: {sonorants}}}\n"
    write("v.yaml", "format: 1\nspelling: true\nextrasyllabic: attach\n" + segments)
    divided, text = listed.split(), listed.replace(".", "")
    count = listed.count(".") + len(divided)
    write("g.tsv", "".join(f"{word.replace('.', '')}\t{word}\n" for word in divided))
    write("t.txt", text.replace(" ", ", ", 1) + ".\n")
    assert output("split -v v.yaml --separator .", text) == listed
    assert len(table(output("split -v v.yaml --output tsv", text))) == count
    assert output("explain -v v.yaml", text).startswith(listed.replace(".", "-"))
    assert ElementTree.fromstring(output("explain -v v.yaml --svg -", text)) is not None
    for source in ("t.txt", "g.tsv"):
        assert json.loads(output("stats -v v.yaml --format json", source))["tokens"] == count
    assert evaluate("g.tsv", vocabulary="v.yaml").scores[0].word_accuracy == 1
    assert "100.00%" in output("compare g.tsv -v v.yaml -m sonority -m paci")
    assert "No change" in output("fit g.tsv -v v.yaml -o h.yaml")
    assert len(output("generate -v v.yaml --corpus t.txt -n 3").split("\n")) == 3
    output("train g.tsv -o m.model")
    assert output("split --model m.model --separator .", text) == listed
    write("a.TextGrid", textgrid(("words", evenly(text))))
    rows = table(output("annotate a.TextGrid -v v.yaml --format tsv"))
    assert [row["syllable"] for row in rows] == listed.replace(".", " ").split()


def test_prose_is_no_gold_list():
    found = stats(LISTS / "ru.txt", vocabulary=LISTS / "ru.yaml")
    assert (found.tokens, found.summary.extrasyllabic) == (41, 1)


def test_a_boundary_before_a_vowel_sign_is_another_boundary():
    model = train(LISTS / "hi.tsv")
    assert model.size == len(read(LISTS / "hi.tsv").splitlines())
    scores = [evaluate(LISTS / n, model=model).scores[0] for n in ("hi.tsv", "hi-wrong.tsv")]
    assert [score.word_accuracy for score in scores] == [1, 0]


def test_a_mark_is_part_of_its_letter():
    assert str(syllabify("pitr̥ Pitr̥ṇām", LISTS / "sa.yaml")) == "pi-tr̥ Pi-tr̥-ṇām"
    assert str(syllabify("моло́ко", LISTS / "ru.yaml")) == "мо-ло́-ко"


@pytest.mark.parametrize(("text", "width"), [("pa", 2), ("t͡s", 2), ("ปู", 1), ("漢字", 4)])
def test_columns(text, width):
    assert display_width(text) == width
