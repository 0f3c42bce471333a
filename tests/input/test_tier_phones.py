"""Diphthongs in two labels, and syllabic consonants with no mark, on a phone tier."""

from pathlib import Path

import pytest

import sylli

STORED = Path(__file__).parents[1] / "stored"


def read_rows(words, vocabulary, with_words=True, **options):
    """Divide a tier in which each phone lasts 0.125 s. A slash separates the words."""
    lines = ["tier\tstart\tend\tlabel"]
    word_lines = []
    time = 0.0
    for number, word in enumerate(words.split("/")):
        word_start = time
        for phone in word.split():
            lines.append(f"phones\t{time}\t{time + 0.125}\t{phone}")
            time += 0.125
        word_lines.append(f"words\t{word_start}\t{time}\tword{number}")
    path = Path("tier.tsv")
    path.write_text("\n".join(lines + word_lines if with_words else lines), encoding="utf-8")
    return list(sylli.timed_rows(path, vocabulary=vocabulary, tier="phones", **options))


def divide(*arguments, **options):
    return ".".join(row["syllable"] for row in read_rows(*arguments, **options))


@pytest.mark.parametrize(
    ("vocabulary", "words", "expected"),
    [
        ("de-ipa", "f ʁ a ʊ / b l a ɪ p t", "fʁaʊ.blaɪpt"),
        ("de-ipa", "b a ʊ ɐ / f ɔ ʏ ɐ", "baʊ.ɐ.fɔʏ.ɐ"),
        ("de-ipa", "d a / ɪ s t", "da.ɪst"),
        ("de-ipa", "h ˈa ʊ s / n a ˈɪ f", "ˈhaʊs.na.ˈɪf"),
        ("de-ipa", "h aj s / p ʁ o z a ɪ ʃ", "hajs.pʁo.za.ɪʃ"),
        ("de-sampa", "ts v aI / g E 6 n / f i: 6", "tsvaI.gE6n.fi:6"),
        ("de-sampa", "b aU 6 / f OY 6", "baU.6.fOY.6"),
        ("de-sampa", "v i:6 / e: 6 / g E 6 n / h a U s", "vi:6.e:.6.gE6n.haUs"),
        ("en-sampa", "t a I m / d r O: I N", "taIm.drO:.IN"),
        ("en-ipa", "f aj n / h æ p ɪ ə", "fajn.hæ.pɪ.ə"),
        ("en-disc", "s $ I N / s Q I N", "s$.IN.sQ.IN"),
        ("es-ipa", "a ɪ ɾ e / a ʊ t o", "aɪ.ɾe.aʊ.to"),
        ("ipa", "f r a ʊ / h a t n", "fra.ʊ.hatn"),
        (STORED / "tier-1.yaml", "t a i / t i ɐ t n", "tai.tiɐ.tn"),
    ],
)
def test_vowels_in_two_labels(vocabulary, words, expected):
    assert divide(words, vocabulary) == expected


@pytest.mark.parametrize(
    ("vocabulary", "words", "expected"),
    [
        ("de-sampa", "h a t n / a: b m t", "ha.tn.a:.bmt"),
        ("de-sampa", "h a n d l n / k O m m", "han.dln.kO.mm"),
        ("de-sampa", "O f n n / O6 d n U N", "O.fnn.O6d.nUN"),
        ("de-sampa", "h E l m / k E R l / f a R n / k n i:", "hElm.kERl.faRn.kni:"),
        ("en-sampa", "t eI b l / V v / l I 4 l / b i: t H n", "teI.bl.Vv.lI.4l.bi:.tHn"),
        ("en-sampa", "f I l m / g 3 r l / b A r n / s m j u:", "fIlm.g3rl.bArn.smju:"),
        ("fr-sampa", "t a b l / p R i s m", "tabl.pRism"),
    ],
)
def test_unmarked_syllabic_consonants(vocabulary, words, expected):
    assert divide(words, vocabulary) == expected


def test_with_no_word_tier_a_nasal_that_may_begin_a_word_is_no_nucleus():
    words = "I t / m j u: z / n Q t / m i: / b V t n"
    assert divide(words, "en-sampa", with_words=False) == "It.mju:z.nQt.mi:.bV.tn"


def test_a_diphthong_does_not_cross_words_though_syllables_do():
    assert divide("d a / ɪ s t / a ʊ s", "de-ipa", scope="phrase") == "da.ɪs.taʊs"


def test_a_diphthong_lasts_as_long_as_its_two_labels():
    rows = read_rows("f ʁ a ʊ / b a ʊ ɐ", "de-ipa")
    assert [(row["start"], row["end"]) for row in rows] == [(0, 0.5), (0.5, 0.875), (0.875, 1)]
    assert (rows[0]["nucleus_start"], rows[0]["nucleus_end"]) == (0.25, 0.5)
    assert not any(row["estimated"] for row in rows)


def test_a_list_of_phones_is_taken_as_it_is_written():
    assert str(sylli.syllabify(["f", "a", "ʊ", "t", "n"], vocabulary="de-ipa")) == "fa.ʊtn"


def test_a_mandarin_coda_with_its_own_label_stays_in_its_word():
    words = "x ia4 ng / k a4 n / ie4 / zh o1 ng ua2"
    assert divide(words, "zh-pinyin") == "x ia4 ng.k a4 n.ie4.zh o1 ng.ua2"
