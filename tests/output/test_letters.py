"""The letters of each syllable, where spelling is turned into sounds."""

import pytest
from helpers import output, read, table

import sylli


def list_letters(text, language, **options):
    return [row["letters"] for row in sylli.syllabify(text, language, **options).rows()]


@pytest.mark.parametrize("word", ["charity", "beautiful", "Knowledge", "through", "didn't"])
def test_english_letters_are_the_spelled_syllables(word):
    assert list_letters(word, "en", to="en-ipa") == sylli.syllables(word, "en")


@pytest.mark.parametrize(
    ("text", "language", "letters"),
    [
        ("fire", "en", ["fi", "re"]),
        ("21 dogs'", "en", ["21", "", "", "dogs'"]),
        ("taxi", "it", ["ta", "xi"]),
        ("azione", "it", ["a", "zio", "ne"]),
        ("con amore", "it", ["co", "n a", "mo", "re"]),
    ],
)
def test_no_letter_goes_to_two_rows(text, language, letters):
    assert list_letters(text, language, to=f"{language}-ipa") == letters


def test_the_users_dictionary_gets_letters_too():
    words = {"beaucoup": "b o k u", "chaude": "ʃ o d", "oiseau": "w a z o"}
    assert list_letters("oiseau, beaucoup chaude", "fr", to="fr-ipa", lexicon=words) == [
        "oi",
        "seau",
        "beau",
        "coup",
        "chaude",
    ]


def test_the_column_comes_last_and_only_with_spelling():
    assert list(table(output("split -v en --to en-ipa --output tsv cat"))[0])[-1] == "letters"
    assert "letters" not in output("split -v en-ipa --to en-arpabet --output tsv kæt")
    output("split -v en --to en-ipa lemon -o a.csv")
    assert [line.split(",")[-1] for line in read("a.csv").splitlines()] == ["letters", "lem", "on"]


def test_common_words_are_covered_without_overlap():
    wordfreq = pytest.importorskip("wordfreq")
    split = sylli.Syllabifier("en", to="en-ipa", unknown="skip")
    words = [word for word in wordfreq.top_n_list("en", 3000) if word.isalpha()]
    for word, spelled in zip(words, sylli.syllables(words, "en"), strict=True):
        rows = split(word).rows()
        letters = [row["letters"] for row in rows]
        assert "".join(letters) == word or not rows
        is_read_out = len({(row["start"], row["end"]) for row in rows}) < len(rows)
        if len(spelled) == len(rows) and not is_read_out:
            assert letters == spelled
