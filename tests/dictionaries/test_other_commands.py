"""`stats`, `compare`, `generate`, `--onsets` and `split` on a dictionary."""

import pytest
from helpers import ROOT, output, refusal, run, write

import sylli

ENGLISH = ROOT / "docs/examples/english.dict"
ITALIAN = "pasta\tp a s t a\nbuon-di\tb w o n d i\nvespa\tv e s p a\ncane\tk a n e\n"


def test_stats_counts_each_pronunciation():
    assert sylli.stats(ENGLISH).tokens == 12
    # With its probabilities, such a line has as many columns as one of CTM.
    write("a.dict", "a\t0.9\t0.1\t1.0\t1.0\tə\nbanker\t0.5\t0.1\t1.0\t1.0\tb æ ŋ k ɚ\n")
    assert sylli.stats("a.dict", vocabulary="en").tokens == 3


def test_in_a_spelling_stats_counts_the_headwords():
    assert sylli.stats(ENGLISH, vocabulary="en-orth").tokens == 10


def test_stats_warns_of_a_bad_entry_and_goes_on():
    write("a.dict", ITALIAN + "male\tm a § e\n")
    status, out, err = run("stats a.dict -v it-ipa")
    assert (status, out[:17]) == (0, "8 syllable tokens")
    assert "Warning: a.dict, line 5: '§'" in err


@pytest.mark.parametrize("vocabulary", ["it", "it-ipa"])
def test_compare_does_not_take_it_for_a_gold_list(vocabulary):
    write("a.tsv", ITALIAN)
    comparison = sylli.compare("a.tsv", vocabulary=vocabulary, hierarchy=["sylli", "clements"])
    assert (comparison.items, comparison.accuracy) == (4, ())
    comparison = sylli.compare("a.tsv", vocabulary=vocabulary, hierarchy=["sylli", "tautosyllabic"])
    assert comparison.agreement == 0.5


def test_a_gold_list_is_still_one():
    write("a.tsv", "pasta\tp a s . t a\nvespa\tv e s . p a\n")
    assert "a gold list" in run("stats a.tsv -v it-ipa").err


def test_generate_draws_on_the_phones():
    known = {"pas", "ta", "bwon", "di", "ves", "pa", "ka", "ne"}
    words = list(sylli.generate(corpus=write("a.tsv", ITALIAN), vocabulary="it-ipa", count=3))
    assert len(words) == 3
    assert {syllable.text for word in words for syllable in word} <= known


def test_onsets_come_from_the_phones_and_not_from_the_words():
    write("a.dict", "spa\tʃ t a\ntee\tt e\n<unk>\tspn\n")
    assert run("split -v ipa --onsets a.dict aʃta aspa") == (0, "a.ʃta\nas.pa\n", "")


def test_split_names_the_command_for_a_dictionary():
    assert "Use `sylli lexicon`" in refusal("split -v en-arpabet -f", ENGLISH)


@pytest.mark.parametrize("text", ["Vado a te\nResto da me\n", "k a s a\nt u\n", "Ciao, a te\n"])
def test_short_words_are_no_dictionary(text):
    assert "dictionary" not in run("stats -v it-orth", write("a.txt", text)).err
    assert output("split -v it-orth -f a.txt")


def test_festivals_stress_and_alphabet_are_seen():
    output("lexicon --format festival -o words.scm", ENGLISH)
    assert {row["item"]: row["tokens"] for row in sylli.stats("words.scm").rows("stress")} == {
        "primary": 6,
        "unstressed": 6,
    }
    assert sylli.compare("words.scm", method=["onset", "sonority"]).accuracy[0] == 1
