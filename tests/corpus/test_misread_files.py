"""Files that are easily misread: each is read rightly, or refused for the real reason."""

import pytest
from helpers import ROOT, evenly, refusal, run, textgrid, write

import sylli

STUDY = ROOT / "tests/cases/study"


def divide(path, **options):
    return "|".join(row["syllable"] for row in sylli.timed_rows(path, **options))


@pytest.mark.parametrize(
    "name, expected",
    [
        ("english-words.TextGrid", "B EH1 S T|R IH0|Z AH1 L T|DH IH1 S|W IY1 K"),
        ("german-plain-diphthongs.TextGrid", "auf|diː|aus|zɪçt|bai"),
        ("closure-release.lab", "di:|k kha|n@|?Is|taIn"),
    ],
)
def test_files_that_are_read(name, expected):
    assert divide(STUDY / name) == expected


@pytest.mark.parametrize(
    "name, obstacle",
    [
        ("ctc-blank.TextGrid", "'ε' is no phone, but the blank"),
        ("labels-with-features.TextGrid", "Remove the part in brackets"),
        ("one-ipa-label.TextGrid", "Replace 'ʤ' with 'dZ'"),
        ("untimed.mlf", "these labels have no times"),
        ("exmaralda.exb", "the format of EXMARaLDA"),
        ("start-end-score.txt", "this is no CTM"),
        ("dutch-words.TextGrid", "-v nl-orth"),
        ("pause-tier.TextGrid", "run from one vowel to the next"),
    ],
)
def test_files_that_are_refused(name, obstacle):
    assert obstacle in refusal("annotate", STUDY / name)


def test_the_scope_phrase_lets_english_syllables_cross_words():
    assert divide(STUDY / "english-words.TextGrid", scope="phrase").startswith("B EH1|S T R IH0")


def test_a_stored_vocabulary_keeps_to_the_words_of_a_tier():
    words = ("words", [(0, 0.2, "an"), (0.2, 0.3, "a")])
    path = write("a.TextGrid", textgrid(("phones", evenly("a n a")), words))
    assert divide(path, vocabulary=ROOT / "tests/stored/tier-scope-1.yaml") == "an|a"


def test_a_blank_in_brackets_is_not_taken_for_noise():
    write("a.TextGrid", textgrid(("phones", evenly("k <pad> a <pad> s <pad> a <pad> m <pad> a"))))
    assert "the blank" in refusal("annotate a.TextGrid")


def test_a_tier_of_pauses_does_not_hide_the_words():
    words = ("words", evenly("la casa di carta", 0.4))
    path = write("a.TextGrid", textgrid(("Pauses", evenly("# ~ # ~", 0.4)), words))
    assert divide(path, vocabulary="it") == "la|ca|sa|di|car|ta"


def test_a_file_with_no_syllables_gets_a_warning():
    status, _, err = run(
        "annotate -v x-sampa --tier Pauses --strict", STUDY / "pause-tier.TextGrid"
    )
    assert status == 1 and "no syllable was found" in err


def test_a_lone_consonant_is_speech():
    path = STUDY / "lone-consonant.TextGrid"
    [row] = sylli.measure(path)
    assert (row["noise_time"], row["speech_time"], row["pauses"]) == (0, 1.1, 2)
    assert [row["pause_after"] for row in sylli.timed_rows(path)][1] == 0.1


def test_a_nasal_vowel_speaks_against_italian():
    assert "chose -v x-sampa" in run("annotate", STUDY / "portuguese-nasals.lab").err


def test_a_language_that_only_the_phones_suggest_is_called_a_guess():
    write(
        "a.TextGrid", textgrid(("phones", evenly("l a dZ E n t e d e l l a p j a t ts a tS e n a")))
    )
    assert "a guess from the phones alone" in run("annotate a.TextGrid").err


@pytest.mark.parametrize("joiner", ".-")
def test_signs_between_all_the_phones_of_a_word_mark_no_syllables(joiner):
    words = evenly("k.a.s.a p.a.r.t.E.n.d.o".replace(".", joiner), 0.5)
    path = write("a.TextGrid", textgrid(("PhnTokAlign", words)))
    assert divide(path, vocabulary="it-sampa") == "ka|sa|par|tEn|do"


def test_dots_between_syllables_are_kept():
    path = write("a.TextGrid", textgrid(("mine", evenly("kap.ra at.las", 0.5))))
    assert divide(path, vocabulary="it-sampa") == "kap|ra|at|las"
