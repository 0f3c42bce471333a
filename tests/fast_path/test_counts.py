"""The cached counts of spelling are those of the plain route, and so are the notices."""

from unittest import mock

import pytest
from helpers import run
from routes import Routes

import sylli
from sylli import Syllabifier
from sylli.pipeline import Pipeline
from sylli.vocabulary import shipped

SPELLINGS = [name for name in shipped.names("vocabulary") if name.endswith("-orth")]
LINES = [
    "Mr. Smith's 'poems', 21 or 3,5%", "l'acqua, c'est une pomme; e' po' perche'", "<b>a</b> BBC",
    "Naïve cafe\u0301 λόγος", "у м'яча 5 km", "", "www.example.org t", "rhythm goin' McCoy",
]  # fmt: skip


@pytest.mark.parametrize("name", SPELLINGS)
@pytest.mark.parametrize("call", ["count", "split --output count"])
def test_both_routes_agree(name, call, monkeypatch):
    example = Syllabifier(name).vocabulary.example
    text = "\n".join([example, *LINES, *" ".join(LINES).split()])
    fast = run(f"{call} -v {name}", stdin=text)
    monkeypatch.setenv("SYLLI_NO_FAST_PATH", "1")
    assert fast == run(f"{call} -v {name}", stdin=text)


@pytest.mark.parametrize("name", SPELLINGS)
@pytest.mark.parametrize("spoken", [False, True])
def test_lists_get_the_same_answers_on_both_routes(name, spoken):
    example = Syllabifier(name).vocabulary.example
    Routes(name, spoken=spoken).assert_same([example, *LINES, *" ".join(LINES).split() * 2])


@pytest.mark.parametrize("call", [sylli.count, sylli.syllables])
@pytest.mark.parametrize(
    ("name", "word"), [("en", "Beautiful,"), ("it", "l'acqua"), ("de", "Haustür"), ("ipa", "kapra")]
)
def test_an_ordinary_word_needs_no_records(call, name, word):
    with mock.patch.object(Pipeline, "read", side_effect=AssertionError("the plain route")):
        assert call([word, word], name) == [call(word, name)] * 2


def test_equal_words_get_lists_of_their_own():
    first, second = sylli.syllables(["pane", "pane"], "it")
    first.clear()
    assert second == ["pa", "ne"]


def test_a_word_that_is_left_out_is_counted_each_time(capsys):
    assert sylli.count(["λόγος", "pane", "λόγος"], "it") == [0, 2, 0]
    assert "λόγος × 2" in capsys.readouterr().err
