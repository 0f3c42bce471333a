"""The English model: common words, whole kinds of word, and syllables with no vowel letter."""

import gzip
import json
from pathlib import Path

import pytest
from helpers import ROOT, output, refusal, run, write

import sylli
from sylli import Syllabifier

STORED = ROOT / "tests/stored/patterns-words-1.model"


@pytest.mark.parametrize(
    "divided",
    [
        "pris-m sar-cas-m or-gan-is-ms rhyth-ms rhyth-mic Dar-win-is-m's film realms",
        "Mc-Coy Mc-Don-ald's Mc-Guire Mc-In-tosh MC-KAY hmm Hmmmm shh psst brr",
        "bench-es pag-es judg-es aches fac-es rubbed stabbed itched scratched want-ed",
        "go-in' Noth-in’ sing-in' o'er ne'er e'en what-e'er ma'am o'-clock",
        "Bach's stom-ach's mon-arch's coach-'s arch-'s",
        "ca-fés ré-su-mé fi-an-cée dé-cor pi-ña-ta",
        # No list has these.
        "un-friend-ed re-blogged glomp-ing snarfed frog-house blork-is-m Mc-Flur-ry",
    ],
)
def test_each_kind_of_word_on_both_routes(divided):
    split, text = Syllabifier("en-orth"), divided.replace("-", "")
    assert str(split.pipeline.run(text, with_stress=False)) == divided
    assert set(split.split_lines([text] * 40)) == {divided}
    assert split(text).count == len(divided.replace("-", " ").split())


@pytest.mark.parametrize(
    ("word", "index", "nucleus"), [("rhythm", 1, "m"), ("McCoy", 0, "c"), ("hmm", 0, "m")]
)
def test_a_syllable_with_no_vowel_letter_has_a_nucleus(word, index, nucleus):
    syllable = sylli.syllabify(word, "en-orth")[index]
    assert [segment.form for segment in syllable.nucleus] == [nucleus]
    assert sylli.count(word, "en") == len(sylli.syllabify(word, "en-orth"))


@pytest.mark.parametrize("word", ["BBC", "tv", "pm", "MC", "m", "GSM", "ssh", "mcg", "br"])
def test_initials_are_no_syllable_unless_they_are_read_out(word):
    status, out, err = run("split -v en-orth --output count", word)
    assert (status, out) == (0, "0\n")
    assert f"{word} × 1" in err


def test_a_users_list_beats_the_list_of_common_words():
    write("mine.txt", "e-dit\n")
    split = Syllabifier("en-orth", exceptions="mine.txt")
    assert set(split.split_lines(["edit added"] * 40)) == {"e-dit add-ed"}


def test_an_explanation_says_that_a_word_is_listed():
    assert "list of common words" in output("explain -v en-orth edit")
    assert "with a weight of" in output("explain -v en-orth glomping")


def test_a_stored_model_with_words_nuclei_and_elisions_opens():
    split = Syllabifier(model=STORED)
    assert [str(syllable) for syllable in split("calm pane")] == ["cal", "m", "pan", "e"]
    assert split("calm mmm").count == 3


def test_damaged_weights_are_reported_when_they_are_first_needed():
    content = json.loads(gzip.decompress(STORED.read_bytes()))
    content["data"]["weights"] = "0"
    Path("m.model").write_text(json.dumps(content))
    assert "the model is damaged" in refusal("split --model m.model canto")


def test_plain_words_are_divided_without_reading_their_segments(monkeypatch):
    split = Syllabifier("en-orth")
    list(split.split_lines(["a"]))
    read = split.pipeline.reader.word_reader.read
    seen = []

    def record(word, *arguments, **keywords):
        seen.append(word)
        return read(word, *arguments, **keywords)

    monkeypatch.setattr(split.pipeline.reader.word_reader, "read", record)
    assert set(split.split_lines(["Added, edit rhythm"] * 40)) == {"Add-ed, ed-it rhyth-m"}
    assert seen == ["rhythm"]
