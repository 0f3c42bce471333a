"""The choice of a vocabulary, on small tiers and on real ones."""

import random
from collections import defaultdict

import pytest
from helpers import ROOT, evenly, output, pairs, read, refusal, run, table, textgrid, write

from sylli import InputError, Syllabifier, evaluate, syllabify, train
from sylli.detection.detect import choose
from sylli.detection.sample import Sample
from sylli.vocabulary.catalogue import catalogue

#: Model-labelled.
TIERS = {
    "it-sampa": "l a f a m i LL a m a n dZ a i JJ O kk i e l a p i tts a",
    "it-clips": "__ l a k_f a z a __",
    "en-arpabet": "dh ah k ae t s ae t aa n dh ah m ae t",
    "en-sampa": "D @ k { t s { t Q n D @ m { t w I D aI s I N k I N",
    "de-sampa": "? I C h a: b @ ? aI n @ n h U n t ? U n t ts v aI k a ts @ n",
    "fr-sampa": "b o~ Z u R l e z a~ f a~ d @ l a p a t R i l @ Z u R d @ g l w a R E t a R i v e",
    "fr-ipa": "b ɔ̃ ʒ u ʁ l e z ɑ̃ f ɑ̃ d ə l a p a t ʁ i",
    "ja-jtalk": "k o N n i ch i w a m o cl t o ky o o",
    "zh-pinyin": "n i3 h ao3 zh ong1 g uo2",
    "en-disc": "D @ b 4 s 1 d h E l 5 t u m i I n D @ k #",
    "ipa": "ɓ a ᵑɡ ɯ ǃ a ʄ o",
}
PRIVATE = "AX K AX M AE TT OX M AE K IX TT AX M OX K AE M IX TT AE"


def tier(labels, name="a.TextGrid"):
    return write(name, textgrid(("phones", evenly(labels))))


@pytest.mark.parametrize("name", TIERS)
def test_the_choice_is_made_and_said(name):
    status, out, err = run("annotate --format tsv", tier(TIERS[name]))
    assert status == 0
    assert f"chose -v {name}: " in err
    assert out == output("annotate a.TextGrid --format tsv -v", name) + "\n"
    assert output("vocab detect a.TextGrid").split("\n")[1].startswith(name + " ")


def test_where_nothing_fits_the_labels_are_listed_and_a_draft_reads_them():
    assert "'AX' × 3, 'OX' × 2" in refusal("annotate", tier(PRIVATE))
    output("vocab new mine.yaml --labels a.TextGrid")
    assert '"AX": {class: vowel}' in read("mine.yaml")
    assert len(table(output("annotate a.TextGrid -v mine.yaml --format tsv"))) == 11


def test_a_vocabulary_that_fits_badly_gets_a_warning():
    status, _, err = run("annotate -v it-sampa", tier(TIERS["en-arpabet"]))
    assert status == 0
    assert "it-sampa fits badly" in err
    assert "try -v en-arpabet" in err
    assert "warning" not in run("annotate -v en-arpabet a.TextGrid").err


def test_advice_names_what_fits_and_drops_no_vowel():
    message = refusal("annotate -v it-sampa", tier(TIERS["zh-pinyin"]))
    assert "try -v zh-pinyin" in message
    assert "orth" not in message
    assert "skip" not in message + refusal("split kæt")
    assert "--unknown skip" in refusal("split ka§a")


def test_a_corpus_is_decided_once_unless_its_files_disagree():
    tier(TIERS["en-sampa"], "in/a.TextGrid")
    tier("s i: t", "in/b.TextGrid")
    assert run("annotate in --format tsv").err.count("chose -v") == 1
    tier(TIERS["zh-pinyin"], "in/c.TextGrid")
    status, out, err = run("annotate in --format tsv --jobs 1")
    assert (status, len(table(out))) == (0, 15)
    assert "c.TextGrid: chose -v zh-pinyin" in err


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("La casa di Maria non è più qui.", "La ca-sa di Ma-ri-a non è più qui."),
        ("HH AH0 L OW1", "HH AH0 . L OW1"),
        ("ðə ˈtaɪɡɚ ɪz ˈɹʌnɪŋ θɹu ðə ˈfɔɹɪst", "ðə ˈtaɪ.ɡɚ ɪz ˈɹʌ.nɪŋ θɹu ðə ˈfɔ.ɹɪst"),
        ('k"apra', '"ka.pra'),
    ],
)
def test_auto_on_text(text, expected):
    assert output("split -v auto", text) == str(syllabify(text, "auto")) == expected


def nuclei(name, labels):
    return sum(not syllable.extrasyllabic for syllable in Syllabifier(name)(labels))


def test_tiers_of_dictionary_words(data):
    """The usual phones of seven of these languages were ranked on these same words."""
    words, chance, named, tried = defaultdict(list), random.Random(0), 0, 0
    for dictionary, phones in pairs(data / "mfa-words.tsv"):
        words[dictionary.split("_")[0].title(), "ipa"].append(phones.split())
    for language, name in (("English", "en-arpabet.cmudict"), ("French", "fr-sampa.lexique")):
        rows = pairs(data / f"gold/{name}.tsv")
        words[language, name.split(".")[0]] = [row[0].split() for row in rows]
    wrong = []
    for (language, reader), known in words.items():
        for size in (2, 5, 20, 100) * 5:
            labels = [phone for word in chance.sample(known, size) for phone in word]
            name = choose(Sample().add(labels)).name
            assert nuclei(name, labels) == nuclei(reader, labels), (name, labels)
            tried += 1
            named += catalogue()[name].language == language
            wrong += [(language, name, size)] * (catalogue()[name].language not in ("", language))
    assert [one for one in wrong if one[2] > 5] == []
    assert len(wrong) < 0.05 * tried
    assert named > 0.2 * tried


def test_the_wild_files_with_no_options(data):
    for name, duty, count, end, language, *_ in pairs(data / "wild/expected.tsv")[1:]:
        status, out, err = run("annotate --format tsv", data / "wild" / name)
        if status and duty == "read or refuse":
            assert "no shipped vocabulary fits" in err
            continue
        assert f"usual in {language.split()[-1]}" in err or "only the alphabet is clear" in err, (
            name
        )
        rows = [row for row in table(out) if row["nucleus"]]
        assert len(rows) == pytest.approx(int(count), rel=0.02), name
        assert float(rows[-1]["start"]) < float(end) < float(rows[-1]["end"]) + 0.01, name


def test_the_syllables_of_webmaus(data):
    found = evaluate(data / "wild/vvunit-maus-EL1FEM001.TextGrid", gold_tier="MAS")
    assert found.scores[0].syllable_accuracy >= 0.97


def test_training_finds_the_alphabet(data):
    assert train(data / "gold/de-sampa.marytts.tsv", "lookup").vocabulary.name == "de-sampa"


def test_training_on_a_private_alphabet_keeps_case_and_signs():
    model = train(["b@.tA", "tA.b@§", "ˈbA.t@", "t@.bA§", "bA.bA"])
    assert str(syllabify("ˈtAt@", model=model)) == "ˈtA.t@"


def test_a_word_tier_in_spelling_is_never_read_as_phones():
    with pytest.raises(InputError):
        choose(Sample().add("morgen kommt schon wieder jemand zwischen".split()))


def test_of_equal_alphabets_the_default_is_chosen():
    assert "chose -v it-sampa" in run("evaluate -v auto", ROOT / "docs/examples/words.tsv").err


@pytest.mark.parametrize("text", ["ni3 hao3 zhong1 guo2", "nǐ hǎo zhōngguó", "Wǒ shì xuéshēng."])
def test_typed_pinyin_is_known_by_its_tones(text):
    assert str(syllabify(text, "auto")) == str(syllabify(text, "zh-pinyin"))


@pytest.mark.parametrize("text", ["été à", "rōma mālā"])
def test_the_accents_of_a_spelling_are_not_tones(text):
    with pytest.raises(InputError, match="looks like spelling"):
        syllabify(text, "auto")


def test_training_takes_a_language():
    model = train(["ca-sa", "pa-sta"], "lookup", lang="it")
    assert model.vocabulary.name == "it-orth"
