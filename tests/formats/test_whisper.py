"""The timed words of speech recognition, and numbers on a word tier."""

import json

import pytest
from helpers import ROOT, refusal, run, write

import sylli

STUDY = ROOT / "tests/cases/study"


def word(text, start=None, end=None, **more):
    return {"word": text, **({} if start is None else {"start": start, "end": end}), **more}


def segment(*words):
    return {"start": 0, "end": 2, "text": "", "words": words}


def rows(document, **options):
    return list(sylli.timed_rows(write("a.json", json.dumps(document)), **options))


def test_whisper_gives_its_language_and_its_numbers_are_read_out():
    found = list(sylli.timed_rows(STUDY / "whisper.json"))
    assert " ".join(row["syllable"] for row in found) == "La ca pra can ta con qua ran ta a mi ci"
    assert [found[index]["word"] for index in (4, 6, 11)] == ["canta", "40", "amici"]


def test_a_number_counts_in_the_rate():
    [row] = sylli.measure(STUDY / "digits.csv", vocabulary="it")
    assert row["articulation_rate"] == pytest.approx(12 / 2.6)


def test_a_number_that_cannot_be_said_loses_its_time_too_with_a_warning(capsys):
    [row] = sylli.measure(STUDY / "digits.csv", vocabulary="la")
    assert row["articulation_rate"] == pytest.approx(9 / 2.0)
    assert "cannot read these out" in capsys.readouterr().err


def test_whisperx_leaves_a_number_untimed_and_names_speakers():
    first = segment(word("tengo", 0, 0.4), word("20"), word("años.", 0.9, 1.3)) | {"speaker": "A"}
    second = segment(word("sí", 2, 2.2, speaker="B"))
    found = rows({"segments": [first, second], "language": "es"})
    assert [(row["syllable"], row["speaker"]) for row in found][2:] == [
        ("vein", "A"), ("te", "A"), ("a", "A"), ("ños", "A"), ("sí", "B"),
    ]  # fmt: skip
    assert (found[2]["start"], found[3]["end"], found[2]["estimate"]) == (0.4, 0.9, "unaligned")


def test_whisper_cpp_counts_milliseconds_and_cuts_words_into_pieces():
    pieces = [("", 0, 0), (" Ca", 0, 200), ("pra", 200, 500), (",", 500, 900), (" no", 900, 1100)]
    items = [{"offsets": {"from": a, "to": b}, "text": text} for text, a, b in pieces]
    found = rows({"result": {"language": "it"}, "transcription": items})
    assert [(row["word"], row["end"]) for row in found][1:] == [("Capra", 0.5), ("no", 1.1)]


def test_a_long_text_does_not_hide_the_format_and_a_language_may_be_spelled_out():
    document = {"task": "transcribe", "language": "italian", "text": "casa " * 9000}
    assert len(rows(document | {"words": [word("casa", 0, 0.4)]})) == 2


def test_each_file_of_a_folder_has_its_own_language():
    for name, language in (("a", "it"), ("b", "en")):
        document = {"segments": [segment(word(" come", 0, 0.4))], "language": language}
        write(f"talks/{name}.json", json.dumps(document))
    assert [row["syllable"] for row in sylli.timed_rows("talks")] == ["co", "me", "come"]


def test_sentences_and_unknown_languages_are_refused_with_advice():
    write("a.json", json.dumps({"segments": [{"start": 0, "end": 2, "text": " La capra canta"}]}))
    assert "--word_timestamps True" in refusal("annotate a.json")
    write("a.json", json.dumps({"segments": [segment(word("hej", 0, 1))], "language": "sv"}))
    assert "no spelling is shipped for 'sv'" in refusal("annotate a.json")
    assert run("annotate a.json -v de").status == 0


def said(language, *words):
    found = rows({"segments": [segment(*words)], "language": language})
    return " ".join(row["syllable"] for row in found)


def test_a_number_keeps_its_point_and_its_sign():
    assert said("en", word(" at", 0, 0.3), word(" 3.5", 0.3, 1)) == "at three point five"
    assert said("fr", word(" 10", 0, 0.3), word(" 000", 0.3, 1)).startswith("dix mil")
    assert said("fr", word(" 2", 0, 0.3), word(" %", 0.3, 1)) == "deux pour cent"


def test_words_in_brackets_are_noise():
    words = word(" [soft", 0, 0.3), word(" music]", 0.3, 0.6), word(" yes", 0.6, 1)
    assert said("en", *words, word(" (laughs)", 1, 2)) == "yes"


def test_a_word_of_no_length_shares_the_next_one_s_time():
    words = word(" a", 1, 1), word(" tutti", 1, 1.6)
    first, *_ = rows({"segments": [segment(*words)], "language": "it"})
    assert (first["word"], first["duration"], first["estimated"]) == ("a", 0.1, True)


def test_a_translation_is_refused():
    write("a.json", json.dumps({"task": "translate", "text": "", "words": [word("yes", 0, 1)]}))
    assert "is a translation" in refusal("annotate a.json")
