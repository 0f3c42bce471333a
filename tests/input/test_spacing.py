"""Spaces that separate phones, and spaces that separate words."""

import pytest
from helpers import output, run, write
from routes import Routes

import sylli
from sylli import Syllabifier

PHONES = ["t aɪ ɡ ɚ", "b æ ŋ k ɚ", "k æ t"]


@pytest.mark.parametrize(
    ("vocabulary", "text", "divided"),
    [
        ("en-ipa", "b ɪ ɡ  t aɪ ɡ ɚ", "bɪɡ taɪ.ɡɚ"),
        ("en-ipa", "b ɪ ɡ _ t aɪ ɡ ɚ", "bɪɡ taɪ.ɡɚ"),
        ("en-ipa", "b ɪ ɡ\tt aɪ ɡ ɚ", "bɪɡ taɪ.ɡɚ"),
        ("en-ipa", " b ɪ ɡ ɚ ", "bɪ.ɡɚ"),
        ("en-ipa", "/b ɪ ɡ ɚ/", "bɪ.ɡɚ"),
        ("en-ipa", "t ˈeɪ b əl", "ˈteɪ.bəl"),
        ("en-ipa", "ˈ t eɪ b l", "ˈteɪ.bl"),
        ("en-sampa", "t aI g @", "taI.g@"),
        ("de-sampa", "f E n s t 6", "fEns.t6"),
        ("it-ipa", "k a + s a", "ka.sa"),
        ("ipa", "k u/w a ⁰/⁵ + n o ¹³", "kwa⁵.no¹³"),
        ("ipa", "p a | t ai", "pa | tai"),
        ("pl-ipa", "v dɔmu", "v dɔ.mu"),
        ("en-ipa", "tu bi", "tu bi"),
    ],
)
def test_a_line_shows_what_its_spaces_separate(vocabulary, text, divided):
    assert run("split -v", vocabulary, text) == (0, divided + "\n", "")
    Routes(vocabulary).assert_same([text])


def test_a_line_that_could_be_either_is_read_as_words_with_one_notice():
    status, out, err = run("split -v en-ipa", stdin="aɪ oʊ\nɑɹ t\n")
    assert (status, out) == (0, "aɪ oʊ\nɑɹ t\n")
    assert err.count("taken to separate words") == 1
    assert 'pass --phone-separator " "' in err
    assert run('split -v en-ipa --phone-separator " " "aɪ oʊ"') == (0, "aɪ.oʊ\n", "")


def test_there_is_no_notice_where_both_readings_agree():
    assert run("split -v it-ipa", "a e") == (0, "a.e\n", "")


def test_the_word_separator_wins():
    assert output('split -v en-ipa --word-separator " " "b æ ŋ"') == "b æ ŋ"


def test_a_file_decides_its_unclear_lines():
    lines = [*PHONES, "aɪ", "aɪ oʊ"]
    expected = ["taɪ.ɡɚ", "bæŋ.kɚ", "kæt", "aɪ", "aɪ.oʊ"]
    assert run("split -v ipa", stdin="\n".join(lines)) == (0, "\n".join(expected) + "\n", "")
    assert list(Syllabifier("ipa").split_lines(lines)) == expected
    assert sylli.count(lines, "ipa") == [2, 2, 1, 1, 2]
    assert sylli.stats(text=lines, vocabulary="ipa").tokens == 8
    write("a.csv", "\n".join(["phones", *lines]))
    table = output("split -v ipa -f a.csv --column phones").splitlines()
    assert [row.split(",")[1] for row in table[1:]] == expected


def test_one_file_does_not_decide_for_the_next():
    write("a.txt", "\n".join(PHONES))
    write("b.txt", "ə bɪɡ kæt")
    assert output("split -v en-ipa -f a.txt -f b.txt").endswith("\nə bɪɡ kæt")


def test_a_file_with_words_is_read_line_by_line():
    lines = output("split -v en-ipa", stdin="\n".join([*PHONES, "ə bɪɡ kæt\n"])).splitlines()
    assert lines == ["taɪ.ɡɚ", "bæŋ.kɚ", "kæt", "ə bɪɡ kæt"]


def test_words_far_down_a_file_of_phones_get_a_warning():
    text = "\n".join([*PHONES * 100, "ə bɪɡ kæt\n"])
    assert "Warning: spaces are taken to separate phones" in run("split -v en-ipa", stdin=text).err
    assert output('split -v en-ipa --word-separator " "', stdin=text).endswith("ə bɪɡ kæt")
