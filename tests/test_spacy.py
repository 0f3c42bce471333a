"""The spaCy component: which tokens are words, words in several tokens, and saved pipelines."""

import pickle
import shutil
from pathlib import Path

import pytest
from helpers import ROOT

import sylli

spacy = pytest.importorskip("spacy", reason="needs spacy")


def pipeline(language, vocabulary=None, **options):
    nlp = spacy.blank(language)
    nlp.add_pipe("sylli", config={"vocabulary": vocabulary, "options": options})
    return nlp


def syllables(doc):
    return [token._.syllables for token in doc]


@pytest.mark.parametrize(
    "config", [{}, {"to": "it-ipa"}, {"vocabulary": "it-ipa"}, {"vocabulary": "it-sampa"}], ids=str
)
def test_a_token_that_is_no_word_has_none(config):
    others = "! , - ' ... « ( ? 12 3,5 3rd € \n \t https://example.org/a me@example.org 😀 ❤️ :) ·"
    found = syllables(pipeline("it", **config)(f"pane  {others}"))
    assert found[0] == ["ˈpa" if "to" in config else "pa", "ne"]
    assert found[1:] == [None] * (len(found) - 1)


def test_phones_with_no_letter_are_a_word_and_an_unknown_phone_is_an_error():
    assert syllables(pipeline("en", "en-sampa")("@")) == [["@"]]
    with pytest.raises(sylli.SylliError, match="ж"):
        pipeline("it", "it-ipa")("paжe")


@pytest.mark.parametrize(
    ("language", "divided"), [("cs", "vl-na"), ("pl", "cia-sto"), ("ru", "мо-ло-ко́")]
)
def test_a_slavic_pipeline_finds_its_spelling(language, divided):
    assert syllables(pipeline(language)(divided.replace("-", ""))) == [divided.split("-")]


def test_turkish_capitals_keep_their_own_small_letters():
    counted = sylli.stats(text="Irmak İyi", vocabulary="tr-orth").rows("syllable")
    assert {row["item"] for row in counted} == {"ır", "mak", "i", "yi"}
    found = syllables(pipeline("tr")("Irmak İstanbul I\u0307Yİ"))
    assert found == [["ır", "mak"], ["is", "tan", "bul"], ["i", "yi"]]
    assert syllables(pipeline("it")("Italia"))[0][0] == "i"


@pytest.mark.parametrize(
    ("language", "word", "expected", "counts"),
    [
        ("en", "didn't", "did n't", [1, 1]),
        ("en", "isn’t", "is n’t", [1, 1]),
        ("en", "couldn't", "could n't", [1, 1]),
        ("en", "don't", "do n't", [1, 0]),
        ("en", "can't", "ca n't", [1, 0]),
        ("en", "we're", "we 're", [1, 0]),
        ("en", "John's", "john 's", [1, 0]),
        ("en", "horse's", "horse 's", [1, 1]),
        ("en", "gonna", "gon na", [1, 1]),
        ("it", "l'acqua", "l' ac.qua", [0, 2]),
        ("it", "un'amica", "un' a.mi.ca", [1, 3]),
        ("fr", "l'homme", "l' hom.me", [0, 2]),
    ],
)
def test_the_tokens_of_a_word_add_up_to_its_count(language, word, expected, counts):
    doc = pipeline(language)(word)
    assert " ".join(map(".".join, syllables(doc))) == expected
    assert [token._.syllables_count for token in doc] == counts


def test_the_tokens_of_a_word_share_its_sounds():
    assert syllables(pipeline("it", to="it-ipa")("l'acqua")) == [["l"], ["ˈak", "kwa"]]


FILES = {
    "words.txt": "pas-ta\n",
    "onsets.txt": "sta\npa\n",
    "base.yaml": "format: 1\nextends: it-sampa\nhierarchy: scale.yaml\n",
    "own.yaml": "format: 1\nextends: base.yaml\n",
    "scale.yaml": "format: 1\nextends: sylli\nsegments: {s: 0}\n",
    "ranking.yaml": "format: 1\nranking: NO-S >> ONSET\nconstraints: {NO-S: {coda: sibilant}}\n",
}


@pytest.mark.parametrize(
    ("config", "word", "expected"),
    [
        ({"exceptions": "own/words.txt"}, "pasta", "pas.ta"),
        ({"vocabulary": "own/own.yaml"}, "pasta", "pa.sta"),
        ({"vocabulary": "it-sampa", "hierarchy": "own/scale.yaml"}, "pasta", "pa.sta"),
        ({"vocabulary": "it-sampa", "onsets": "own/onsets.txt"}, "pasta", "pa.sta"),
        ({"vocabulary": "it-sampa", "ranking": "own/ranking.yaml"}, "pasta", "pa.sta"),
        ({"model": "own/a.model"}, "pasta", "past.a"),
        ({"vocabulary": "own/spelling-1.yaml", "to": "it-ipa"}, "pane", "ˈpa.ne"),
    ],
    ids=str,
)
def test_a_saved_pipeline_needs_none_of_its_files(config, word, expected):
    shutil.copytree(ROOT / "tests/stored", "own")
    for name, text in FILES.items():
        Path("own", name).write_text(text)
    sylli.train(["past.a"], "lookup", vocabulary="it-sampa").save("own/a.model")
    nlp = pipeline("it", **config)
    shutil.rmtree("own")
    nlp.to_disk("saved")
    from_bytes = spacy.util.load_model_from_config(nlp.config).from_bytes(nlp.to_bytes())
    loaded = spacy.load("saved")
    for copy in (from_bytes, loaded, pickle.loads(pickle.dumps(loaded))):
        assert syllables(copy(word)) == [expected.split(".")]
    for doc in loaded.pipe([word] * 2, n_process=2, batch_size=1):
        assert list(doc[0]._.syllables) == expected.split(".")


def test_a_missing_file_is_reported_when_the_component_is_added():
    with pytest.raises(sylli.SylliError, match="absent"):
        pipeline("it", exceptions="absent.txt")


def test_a_pipeline_saved_with_only_its_config_loads():
    Path("words.txt").write_text("pas-ta\n")
    pipeline("it", exceptions="words.txt").to_disk("saved")
    shutil.rmtree("saved/sylli")
    assert syllables(spacy.load("saved")("pasta")) == [["pas", "ta"]]


def test_a_stored_component_opens_and_a_damaged_one_is_refused():
    nlp = pipeline("it")
    stored = (ROOT / "tests/stored/spacy-1.json").read_bytes()
    nlp.get_pipe("sylli").from_bytes(stored)
    assert syllables(nlp("pasta")) == [["pas", "ta"]]
    with pytest.raises(sylli.SylliError, match="damaged"):
        nlp.get_pipe("sylli").from_bytes(stored[:-5])


def test_lang_names_the_language_and_spoken_reads_out_numbers_and_titles():
    nlp = pipeline("xx", lang="en", spoken=True)
    doc = spacy.tokens.Doc(nlp.vocab, ["Dr.", "Lee", "is", "21", "!", "www.a1.com"])
    assert [token._.syllables_count for token in nlp(doc)] == [2, 1, 1, 3, None, None]


def test_merged_tokens_and_soft_hyphens_have_their_syllables():
    doc = pipeline("en").make_doc("New York is beau\u00adtiful")
    with doc.retokenize() as retokenizer:
        retokenizer.merge(doc[:2])
    doc = pipeline("en").get_pipe("sylli")(doc)
    assert [len(found) for found in syllables(doc)] == [2, 1, 3]
