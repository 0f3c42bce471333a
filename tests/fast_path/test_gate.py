"""An option, a key or a method that no one has declared safe is served by no cache."""

from dataclasses import dataclass, replace

import pytest
from helpers import write

from sylli import Syllabifier, SylliError, resolving
from sylli.fast_path.gate import is_supported
from sylli.methods.divider import Divider
from sylli.options import OPTIONS, Option, Options
from sylli.output.omissions import Omissions
from sylli.pipeline import Pipeline
from sylli.vocabulary.building.builder import KEYS


@pytest.fixture
def with_a_new_option(monkeypatch):
    """Add an option that keeps so many segments in a unit's first syllable."""

    @dataclass(frozen=True, kw_only=True)
    class MoreOptions(Options):
        first_syllable: int | None = None

    def remember_options(divider, method, options, *more):
        initialise(divider, method, options, *more)
        divider.shortest = options.first_syllable or 0

    def adjust_boundaries(divider, unit, boundaries):
        return [index for index in adjust(divider, unit, boundaries) if index >= divider.shortest]

    initialise, adjust = Divider.__init__, Divider.adjust_boundaries
    monkeypatch.setattr(resolving, "Options", MoreOptions)
    monkeypatch.setattr(Divider, "__init__", remember_options)
    monkeypatch.setattr(Divider, "adjust_boundaries", adjust_boundaries)
    monkeypatch.setitem(OPTIONS, "first_syllable", Option("integer", "", stage="method"))


@pytest.mark.parametrize(
    ("vocabulary", "word", "syllables"),
    [("es-orth", "amarillo", ["ama", "ri", "llo"]), ("es-ipa", "amaɾiʎo", ["ama", "ɾi", "ʎo"])],
)
def test_a_new_option_holds_on_every_route(with_a_new_option, vocabulary, word, syllables):
    keywords = {"vocabulary": vocabulary, "first_syllable": 2, "separator": "-"}
    pipeline = Pipeline(resolving.load_files(keywords))
    assert str(pipeline.run(word)) == "-".join(syllables)
    assert next(pipeline.run_lines(f"{word}\n")).text == "-".join(syllables) + "\n"
    assert pipeline.answer([word], "syllables", Omissions()) == [syllables]
    assert pipeline.answer([word], "count", Omissions()) == [3]


def test_a_new_option_closes_the_gate_only_when_it_is_given(with_a_new_option):
    options = Syllabifier().pipeline.options
    assert is_supported(options)
    assert not is_supported(replace(options, first_syllable=0))


@pytest.mark.parametrize(
    ("keys", "name", "line"),
    [
        (KEYS, "checked", "checked: a"),
        (KEYS["class_rules"].shape.keys, "rising", "class_rules: {rising: true}"),
    ],
    ids=["at the top", "inside another"],
)
def test_a_key_that_is_not_declared_safe_closes_the_gate(keys, name, line, monkeypatch):
    path = write("v.yaml", f"format: 1\nsegments: {{vowel: a, stop: p}}\n{line}\n")
    assert is_supported(Syllabifier(path).pipeline.options)
    monkeypatch.setitem(keys, name, keys[name]._replace(cache_safe=False))
    assert not is_supported(Syllabifier(path).pipeline.options)


def test_a_new_method_and_a_users_reader_close_the_gate():
    options = Syllabifier().pipeline.options
    assert not is_supported(replace(options, method="a_new_method"))
    assert not is_supported(replace(options, reader=print))


def test_a_new_option_is_not_explained_by_another_cause(with_a_new_option):
    pipeline = Pipeline(resolving.load_files({"vocabulary": "es-ipa", "first_syllable": 2}))
    explanation = str(pipeline.explain("amaɾiʎo"))
    assert "an option overrules it" in explanation
    assert "no nucleus" not in explanation


def test_a_new_integer_option_refuses_a_fraction(with_a_new_option):
    with pytest.raises(SylliError, match="a whole number as first_syllable"):
        resolving.load_files({"first_syllable": 2.5})
