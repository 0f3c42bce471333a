"""What was released keeps working: each name, keyword, flag, column, route and documented call.

A release is pinned by two files named after its commit: its interface in COMMIT.json, and its
documented calls in COMMIT.md. An addition passes. A removal, a new name or a new order fails.
"""

import json
from pathlib import Path

import programs
import pytest
from documented_calls import run_page
from helpers import output, read
from interface import JSON_ANSWERS, OBJECTS, TABLES, attributes, key_paths, parameters
from workbench_routes import running_workbench

import sylli

HERE = Path(__file__).parent
PINS = {path.stem: json.loads(read(path)) for path in sorted(HERE.glob("*.json"))}


def for_each(part):
    """Run a test on each entry of one part of the pins, as its `name` and what was `released`."""
    cases = [
        pytest.param(name, released, id=f"{commit} {name}")
        for commit, pin in PINS.items()
        for name, released in pin.get(part, {}).items()
    ]
    assert cases, f"no pin has the part {part!r}"
    return pytest.mark.parametrize(("name", "released"), cases)


def shipped(kind):
    """List the names of one kind, such as `hierarchy`, that any release shipped."""
    names = {name for pin in PINS.values() for name in pin.get("shipped", {}).get(kind, ())}
    assert names, f"no pin has a shipped {kind}"
    return sorted(names)


def missing(released, current):
    """List what was released and is no longer there."""
    return [item for item in released if item not in current]


@pytest.fixture(autouse=True)
def released_examples(in_an_empty_folder):
    programs.copy_examples()


@pytest.fixture(scope="module")
def workbench(tmp_path_factory):
    with running_workbench(tmp_path_factory.mktemp("workbench")) as client:
        yield client


@pytest.mark.parametrize("commit", PINS)
def test_names_are_exported(commit):
    exported = [name for name in sylli.__all__ if hasattr(sylli, name)]
    assert missing(PINS[commit]["names"], exported) == []


@for_each("calls")
def test_parameters_keep_their_names_places_and_defaults(name, released):
    current = {parameter: (kind, default) for parameter, kind, default in parameters(name)}
    for position, (parameter, kind, default) in enumerate(released):
        assert parameter in current
        current_kind, current_default = current[parameter]
        if kind == "POSITIONAL_OR_KEYWORD":
            assert (list(current).index(parameter), current_kind) == (position, kind), parameter
        if default != "required":
            assert current_default == default, parameter
    required = [parameter for parameter, (_, default) in current.items() if default == "required"]
    assert set(required) <= {parameter for parameter, _, _ in released}


@for_each("attributes")
def test_objects_keep_their_attributes(name, released):
    assert missing(released, attributes(OBJECTS[name]())) == []


@for_each("tuples")
def test_tuples_unpack_as_they_did(name, released):
    record = OBJECTS[name]()
    assert list(record._fields) == released
    assert list(record) == [getattr(record, field) for field in released]


@for_each("entry points")
def test_entry_points_stay_where_they_were(name, released):
    assert programs.entry_points()[name] == released


@for_each("flags")
def test_flags_keep_their_spellings_choices_and_defaults(name, released):
    current = programs.flags(name)
    assert missing(released, current) == []
    for flag, traits in released.items():
        assert missing(traits, current[flag]) == [], flag


@for_each("columns")
def test_new_columns_come_after_the_released_ones(name, released):
    assert list(TABLES[name]())[: len(released)] == released


@for_each("json")
def test_json_keeps_its_keys(name, released):
    assert missing(released, key_paths(JSON_ANSWERS[name]())) == []


def test_shipped_vocabularies_open_by_name():
    names = shipped("vocabulary")
    assert [sylli.Syllabifier(name).vocabulary.name for name in names] == names


def test_shipped_hierarchies_open_by_name():
    names = shipped("hierarchy")
    assert [sylli.Syllabifier(hierarchy=name).hierarchy.name for name in names] == names


@pytest.mark.parametrize("method", shipped("method"))
def test_rule_methods_divide_by_name(method):
    vocabulary = "it-orth" if method in ("hall", "cioni", "stressed") else "it-sampa"
    split = sylli.Syllabifier(vocabulary, method=method, separator="-")
    assert (split.method_name, str(split("pane"))) == (method, "pa-ne")


@pytest.mark.parametrize("method", ["analogy", "lookup", "crf"])
def test_learned_methods_train_by_name(method):
    if method == "crf":
        pytest.importorskip("pycrfsuite", reason="a CRF needs the extra `learn`")
    model = sylli.train("docs/examples/words.tsv", method, vocabulary="it-sampa")
    assert (model.method, str(sylli.syllabify("kane", model=model))) == (method, "ka.ne")


def test_built_in_constraints_rank_by_name():
    ranking = " >> ".join(shipped("constraints"))
    assert sylli.syllabify("pane", ranking=ranking).count == 2


@pytest.mark.parametrize("format", shipped("format"))
def test_timed_formats_are_written_by_name(format):
    if format == "xlsx":
        pytest.importorskip("openpyxl", reason="a workbook needs the extra `excel`")
    output(f"annotate docs/examples/aligned/talk.TextGrid --format {format} -o out.{format}")
    assert Path(f"out.{format}").stat().st_size > 0


@for_each("routes")
def test_routes_answer_with_their_keys(workbench, name, released):
    assert missing(released, key_paths(workbench.answer(name))) == []


@for_each("shipped")
def test_the_workbench_offers_the_shipped_names(workbench, name, released):
    assert missing(released, workbench.answer("/api/choices")[name]) == []


def test_the_workbench_serves_its_page(workbench):
    assert b"<html" in workbench.fetch("/")


@pytest.mark.parametrize("commit", PINS)
def test_documented_calls(commit):
    run_page(HERE / f"{commit}.md")
