"""Analogy, look-up and the CRF, and their model files."""

import gzip
import json
import sys
from pathlib import Path

import pytest
from helpers import output, refusal, run, table, write
from samples import GOLD, PHONE_GOLD, TIMED, WORDS

from sylli import Syllabifier, evaluate, syllabify, train
from sylli.methods.learned.analogy import Analogy
from sylli.methods.learned.coding import Alphabet, Word
from sylli.methods.learned.lookup import VECTORS, Lookup

SYLLABLE = Word("syllable", "00101000")


@pytest.fixture(params=["analogy", "lookup", "crf"])
def method(request):
    if request.param == "crf":
        pytest.importorskip("pycrfsuite", reason="training a CRF needs the extra `learn`")
    return request.param


def test_able_matches_syllable():
    analogy = Analogy(Alphabet("abelsy"), [SYLLABLE])
    from_a = analogy.build_lattice("#able#")[1]
    assert ("1000", 1) in from_a
    assert ("10", 1) in from_a
    assert analogy.predict_labels("able") == "1000"


def test_table_2_and_the_similarity_of_85():
    lookup = Lookup(Alphabet("abelsy"), [SYLLABLE], 9)
    entries = [(ngram, *lookup.find_nearest(ngram)[2:]) for ngram in lookup.list_ngrams("syllable")]
    assert entries == [
        ("---syll", 0, 1), ("--sylla", 0, 1), ("-syllab", 1, 0), ("syllabl", 0, 1),
        ("yllable", 1, 0), ("llable-", 0, 1), ("lable--", 0, 1),
    ]  # fmt: skip
    assert lookup.find_nearest("---able") == ("yllable", 85, 1, 0)


@pytest.mark.parametrize("vector", VECTORS)
def test_each_vector_finds_the_nearest_ngram(vector):
    words = [Word(word.replace(".", ""), "0" * 20) for word in WORDS]
    lookup = Lookup(Alphabet("a"), words, vector)
    known = [ngram for word in words for ngram in lookup.list_ngrams(word.symbols)]
    for ngram in lookup.list_ngrams("contrastaxe"):
        similarities = (
            sum(w for w, a, b in zip(VECTORS[vector], ngram, other, strict=True) if a == b)
            for other in known
        )
        assert lookup.find_nearest(ngram).similarity == max(similarities)


def test_a_model_divides_words_that_it_has_not_seen(method):
    output("train -v it-orth -o m.model -m", method, write("g.tsv", GOLD))
    assert output("split --model m.model", "Pesta, lento!") == "Pe-sta, len-to!"
    evidence = {"analogy": "the lexicon has", "lookup": "nearest n-gram", "crf": "probability"}
    assert evidence[method] in output("explain --model m.model pesta")
    assert "inflates the score" in output("evaluate g.tsv --model m.model")
    stored = json.loads(gzip.decompress(Path("m.model").read_bytes()))
    assert (stored["format"], stored["method"], stored["size"]) == (1, method, len(WORDS))


def test_a_model_annotates(method):
    output("train -v it-sampa -o m.model -m", method, write("g.tsv", PHONE_GOLD))
    rows = table(output("annotate --model m.model --format tsv", write("a.csv", TIMED["a.csv"])))
    assert [row["syllable"] for row in rows] == ["pa", "ne"]


def test_training_is_deterministic(method):
    train(WORDS, method, vocabulary="it-orth").save("a.model")
    train(WORDS[::-1], method, vocabulary="it-orth").save("b.model")
    assert Path("a.model").read_bytes() == Path("b.model").read_bytes()


def test_there_is_always_an_answer(method):
    split = Syllabifier(model=train(WORDS, method, vocabulary="it-orth"))
    for text in ("xyzzy", "q", "pasta" * 400, "a" * 500):
        assert str(split(text)).replace("-", "") == text


def test_any_alphabet_can_be_learned():
    model = train(["мо.ло.ко", "ма.ма", "ко.ло", "ло.ма", "ка.ма"])
    assert str(syllabify("кома", model=model)) == "ко-ма"


@pytest.mark.parametrize("name", ["analogy", "lookup"])
def test_leaving_one_out_equals_training_without_it(name):
    whole = train(WORDS, name, vocabulary="it-orth")
    for word in WORDS[::3]:
        without = train([other for other in WORDS if other != word], name, vocabulary="it-orth")
        segments = Syllabifier(model=whole).reader(word.replace(".", "")).units[0].segments
        assert whole.divider(segments, leave_out=True) == without.divider(segments)


@pytest.mark.parametrize("protocol", [{"leave_one_out": True}, {"folds": 5}])
def test_no_duplicate_leaks_into_training(protocol):
    odd = ["past.ella", "Past.ella", "PAST.ELLA"]
    alone, with_odd = (
        evaluate(words, "analogy", vocabulary="it-orth", **protocol).scores[0]
        for words in (WORDS, WORDS + odd)
    )
    assert with_odd.words == alone.words + 3
    assert sum(e.occurrences for e in with_odd.errors if e.expected == "st.") == 3


def test_folds_are_seeded(method):
    first, again, *others = (
        evaluate(WORDS, method, vocabulary="it-orth", folds=3, seed=seed).scores
        for seed in (0, 0, 1, 2)
    )
    assert first == again
    assert others != [first, first]


def test_scoring_on_training_words_is_refused():
    assert "--folds" in refusal("evaluate -m analogy", write("g.tsv", PHONE_GOLD), status=2)


def test_rows_whose_columns_disagree_are_reported():
    status, _, err = run(
        "train -v it-orth -o m.model", write("g.tsv", "pane\tpa.na\n" + GOLD * 2 + "vino\tvi.na\n")
    )
    assert status == 0
    assert "line 1" in err
    assert f"line {2 * len(WORDS) + 2}: 'vino'" in err


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"format": 2}, "later version"),
        ({"data": {"words": [1]}}, "damaged"),
        ({"kind": 0}, "not a"),
    ],
)
def test_a_bad_model_is_refused(change, cause):
    train(WORDS, vocabulary="it-orth").save("m.model")
    content = json.loads(gzip.decompress(Path("m.model").read_bytes()))
    assert cause in refusal("split pane --model", write("bad.model", json.dumps(content | change)))


def test_a_missing_extra_is_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "pycrfsuite", None)
    assert "sylli[learn]" in refusal("train -m crf -o m.model", write("g.tsv", PHONE_GOLD))
