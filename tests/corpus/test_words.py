"""Finding the word tier, and keeping syllables to its words."""

import pytest
from helpers import evenly, output, textgrid, write

import sylli

SENTENCE = {"uma": "u~ m a", "casa": "k a z a", "muito": "m u~ j t u", "bonita": "b o n i t a"}
PHONES = evenly(" ".join(SENTENCE.values()))


def over(phones, labels, sizes):
    """Return a tier whose labels span so many phones each."""
    intervals, first = [], 0
    for label, size in zip(labels, sizes, strict=True):
        intervals.append((phones[first][0], phones[first + size - 1][1], label))
        first += size
    return intervals


WORD_SIZES = [3, 4, 5, 6]
SYLLABLE_SIZES = [1, 2, 2, 2, 3, 2, 2, 2, 2]
WORDS = over(PHONES, SENTENCE, WORD_SIZES)
NO_WORDS = {
    "syllables": over(PHONES, "u~ ma ka za mu~j tu bo ni ta".split(), SYLLABLE_SIZES),
    "prominence": over(PHONES, "S W S W S W W S W".split(), SYLLABLE_SIZES),
    "pitch": over(PHONES, "210 198 187 150".split(), WORD_SIZES),
    "tags": over(PHONES, "DET NOUN ADV ADJ".split(), WORD_SIZES),
    "phrases": over(PHONES, ["uma casa", "muito bonita"], [7, 11]),
    "another speaker": [(start + 0.03, end + 0.03, "outra") for start, end, _ in WORDS[:3]],
    "one target word": WORDS[1:2],
}


def find_words(*tiers, **options):
    rows = sylli.timed_rows(write("a.TextGrid", textgrid(*tiers)), vocabulary="x-sampa", **options)
    return list(dict.fromkeys(row["word"] for row in rows))


def write_words(text):
    """Write a file from words that are separated by `/`, and their phones by spaces."""
    words = [word.split() for word in text.split("/")]
    phones = evenly(text.replace("/", " "))
    labels = over(phones, map("".join, words), map(len, words))
    return write("a.TextGrid", textgrid(("words", labels), ("phones", phones)))


def divide(text, **options):
    return ".".join(row["syllable"] for row in sylli.timed_rows(write_words(text), **options))


@pytest.mark.parametrize(
    "names", [("palavras-grafemas", "fonemeas"), ("", ""), ("label", "label"), ("слова", "звуки")]
)
def test_the_tiers_are_found_whatever_their_names(names):
    assert find_words((names[0], WORDS), (names[1], PHONES)) == list(SENTENCE)


@pytest.mark.parametrize("kind", NO_WORDS)
def test_other_tiers_are_not_taken_for_words(kind):
    other = ("a", NO_WORDS[kind])
    assert find_words(other, ("phones", PHONES)) == [""]
    assert find_words(other, ("b", WORDS), ("c", PHONES)) == list(SENTENCE)


def test_a_tier_of_phrases_named_text_gives_way_to_the_words():
    tiers = ("Text", NO_WORDS["phrases"]), ("b", WORDS), ("phones", PHONES)
    assert find_words(*tiers) == list(SENTENCE)


def test_the_only_word_tier_is_not_used_if_it_is_another_speaker_s():
    assert find_words(("Ana - words", WORDS), ("Rui - phones", PHONES)) == [""]


@pytest.mark.parametrize(
    ("label", "word"),
    [
        (r"l\a`", "là"),
        (r"tr\e`s", "très"),
        (r"p\e`re", "père"),
        (r"ni\n~o", "niño"),
        (r"r\Ed", r"r\Ed"),
        ("\ufeffla", "la"),
    ],
)
def test_word_labels_lose_their_trigraphs_and_byte_order_marks(label, word):
    assert find_words(("words", [(0, 0.2, label)]), ("phones", evenly("l a"))) == [word]


@pytest.mark.parametrize(
    ("labels", "vocabulary", "expected"),
    [(r"tr\e`s joli", "fr-orth", "très.jo.li"), (r"r\at mi", "x-sampa", r"r\at.mi")],
)
def test_a_word_tier_that_is_divided_is_decoded_unless_it_is_x_sampa(labels, vocabulary, expected):
    path = write("a.TextGrid", textgrid(("words", evenly(labels))))
    rows = sylli.timed_rows(path, vocabulary=vocabulary, tier="words")
    assert ".".join(row["syllable"] for row in rows) == expected


@pytest.mark.parametrize("vocabulary", ["ipa", "x-sampa"])
@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("d e d / m e r i", "ded.me.ri"),
        ("o n / i d o t", "on.i.dot"),
        ("o n a / v / d o m e", "o.na.vdo.me"),
        ("p u r / l / a m i", "pur.la.mi"),
        ("o n a / b / sil / a", "o.nab.a"),
        ("a / sil / v / s / t o", "a.vsto"),
    ],
)
def test_with_no_language_syllables_keep_to_words(vocabulary, text, expected):
    assert divide(text, vocabulary=vocabulary) == expected


def test_a_named_scope_and_a_language_s_own_scope_hold():
    assert divide("o n / i l", vocabulary="ipa", scope="phrase") == "o.nil"
    assert divide("o n / i l", vocabulary="it-sampa") == "o.nil"
    assert divide("l / a", vocabulary="ipa", scope="word") == "l.a"


def test_counting_keeps_to_words_too():
    write_words("o n / i l")
    counts = output("stats a.TextGrid -v ipa")
    assert "VC" in counts and "CVC" not in counts
    assert "CVC" in output("stats a.TextGrid -v ipa --scope phrase")


def test_the_summary_says_when_syllables_cross_words():
    def summarise(**options):
        path = write_words("AE1 N / AE1 P AH0 L")
        return str(sylli.annotate(path, "b.TextGrid", force=True, **options))

    crossing = summarise(vocabulary="en-arpabet", scope="phrase")
    assert 'Crossing a word boundary: 1 (scope="word"' in crossing
    assert "Crossing" not in summarise(vocabulary="en-arpabet", scope="word")
