"""The adapters, against the real libraries."""

import subprocess
import sys
from xml.etree import ElementTree

import pytest
from helpers import write
from samples import TIMED

import sylli


def test_nltk():
    nltk = pytest.importorskip("nltk", reason="needs nltk")
    from sylli.adapters.nltk import SyllableTokenizer

    tokenizer = SyllableTokenizer("it-orth")
    assert isinstance(tokenizer, nltk.tokenize.api.TokenizerI)
    assert tokenizer.tokenize_sents(["La pasta!"]) == [["La", "pa", "sta"]]
    assert list(tokenizer.span_tokenize("La pasta!")) == [(0, 2), (3, 5), (5, 8)]


def test_spacy_finds_the_component_by_its_entry_point():
    pytest.importorskip("spacy", reason="needs spacy")
    code = (
        "import spacy; nlp = spacy.blank('it'); nlp.add_pipe('sylli'); nlp.to_disk('saved');"
        "doc = spacy.load('saved')('Pasta, 3 gatti');"
        "print([(token._.syllables, token._.syllables_count) for token in doc])"
    )
    printed = subprocess.check_output([sys.executable, "-c", code], text=True)
    assert printed == "[(['pa', 'sta'], 2), (None, None), (None, None), (['gat', 'ti'], 2)]\n"


def test_pandas_takes_the_rows():
    pandas = pytest.importorskip("pandas", reason="needs pandas")
    assert pandas.DataFrame(sylli.syllabify("kanto").rows()).coda.tolist() == ["n", ""]
    frame = pandas.DataFrame(sylli.timed_rows(write("a.csv", TIMED["a.csv"])))
    assert frame.duration.sum() == pytest.approx(0.4)
    assert pandas.DataFrame(sylli.stats(text="papa").rows("syllable")).tokens.tolist() == [2]


def test_a_result_draws_itself_in_a_notebook():
    picture = ElementTree.fromstring(sylli.syllabify("pane")._repr_svg_())
    assert len(picture.findall("{*}circle")) == 4


def test_nltk_begins_no_token_with_a_length_mark():
    pytest.importorskip("nltk", reason="needs nltk")
    from sylli.adapters.nltk import SyllableTokenizer

    assert SyllableTokenizer("it-ipa").tokenize("ɡatːo ɡatto") == ["ɡatː", "o", "ɡat", "to"]


def test_spacy_in_two_processes_with_decomposed_text_and_by_language():
    pytest.importorskip("spacy", reason="needs spacy")
    code = (
        "import spacy\n"
        "for lang, text in (('it', 'perche\\u0301'), ('en', 'people'), ('uk', 'мова')):\n"
        "    nlp = spacy.blank(lang); nlp.add_pipe('sylli')\n"
        "    print([d[0]._.syllables_count for d in nlp.pipe([text] * 2, n_process=2)])"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "[2, 2]\n" * 3


def test_numpys_numbers_are_numbers():
    numpy = pytest.importorskip("numpy", reason="needs numpy")
    assert str(sylli.syllabify("pasta", sonority={"s": numpy.float32(0)})) == "pa.sta"
    made = (sylli.generate("CV", count=kind(3), seed=kind(1)) for kind in (int, numpy.int64))
    assert list(map(str, next(made))) == list(map(str, next(made)))


def test_nltk_gives_the_syllables_of_a_number_as_they_are_said():
    pytest.importorskip("nltk", reason="needs nltk")
    from sylli.adapters.nltk import SyllableTokenizer

    tokens = SyllableTokenizer(lang="en", spoken=True).tokenize("Only 21")
    assert tokens == ["On", "ly", "twen", "ty", "one"]
