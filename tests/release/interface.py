"""Describes the public objects, tables and JSON answers, using only the public interface.

The keys of the tables below are the labels that the pins use. They need not be the names of
today's classes, since a class that `sylli` does not export may be renamed or moved.
"""

import csv
import inspect
import json
from pathlib import Path

import pytest
from helpers import output
from programs import sound_with_missed_syllables

import sylli

WORDS = ["pa.sta", "ka.ne", "vi.no", "mo.ska", "la.na"]
GOLD = "docs/examples/words.tsv"
TWO_METHODS = f"{GOLD} -m sonority -m onset"
CLIPS = "docs/examples/clips -v it-clips"
SPEAKERS = "docs/examples/speakers -v en-arpabet"
STIMULI = "-v it-orth -f docs/examples/stimuli.csv --column word"


def _sound():
    pytest.importorskip("parselmouth", reason="sound needs the extra `audio`")
    return sound_with_missed_syllables()


def _tokenizer():
    pytest.importorskip("nltk", reason="the tokenizer needs nltk")
    from sylli.adapters.nltk import SyllableTokenizer

    return SyllableTokenizer()


def _comparison():
    return sylli.compare(gold=WORDS, method=["sonority", "onset"])


def _evaluation():
    return sylli.evaluate(WORDS, ["sonority", "onset"])


def _measures():
    return sylli.measure("docs/examples/speakers", vocabulary="en-arpabet")


def _grouped_measures():
    groups = {"s1": "north", "s2": "south"}
    return sylli.measure("docs/examples/speakers", groups=groups, vocabulary="en-arpabet")


def _nuclei():
    return sylli.nuclei(_sound(), vocabulary="it-sampa")


def _column_outcome():
    table = "docs/examples/stimuli.csv"
    return sylli.split_column(table, "word", "out.csv", force=True, vocabulary="it-orth")


def _annotation_summary():
    return sylli.annotate("docs/examples/clips", "out.csv", force=True, vocabulary="it-clips")


#: How to get one object of each kind that a public call returns.
OBJECTS = {
    "Syllabifier": lambda: sylli.Syllabifier(),
    "Result": lambda: sylli.syllabify("pasta"),
    "Syllable": lambda: sylli.syllabify("pasta").syllables[0],
    "Segment": lambda: sylli.syllabify("pasta").syllables[0].segments[0],
    "Transcript": lambda: sylli.Syllabifier().reader("a"),
    "Unit": lambda: sylli.Syllabifier().reader("a").units[0],
    "Explanation": lambda: sylli.Syllabifier().explain("pane"),
    "Hierarchy": lambda: sylli.Syllabifier().hierarchy,
    "Comparison": _comparison,
    "Difference": lambda: _comparison().differences[0],
    "Evaluation": _evaluation,
    "Score": lambda: _evaluation().scores[0],
    "Contrast": lambda: _evaluation().contrasts[0],
    "ClusterError": lambda: _evaluation().scores[0].errors[0],
    "Statistics": lambda: sylli.stats(text="pane"),
    "Summary": _annotation_summary,
    "Outcome": _column_outcome,
    "Measures": _measures,
    "Nuclei": _nuclei,
    "Group": lambda: _nuclei().groups[0],
    "Fit": lambda: sylli.fit(WORDS),
    "Span": lambda: sylli.fit(WORDS, sensitivity=True).sensitivity[0],
    "Model": lambda: sylli.train(WORDS),
    "SylModule": lambda: sylli.SylModule(),
    "UnknownSymbolError": lambda: sylli.UnknownSymbolError(""),
    "SyllableTokenizer": _tokenizer,
}

#: Methods that only Sylli calls and no manual has described, and those that Python gives errors.
NOT_PUBLIC = {"at", "check_done", *dir(Exception)}


def attributes(instance):
    """List the public attributes and methods of an object."""
    return [name for name in dir(instance) if not name.startswith("_") and name not in NOT_PUBLIC]


def parameters(name):
    """List the name, kind and default of each parameter of `syllabify` or `Result.rows`."""
    owner, _, attribute = name.rpartition(".")
    function = getattr(OBJECTS[owner]() if owner else sylli, attribute)
    return [
        [parameter.name, parameter.kind.name, _default(parameter)]
        for parameter in inspect.signature(function).parameters.values()
    ]


def _default(parameter):
    if parameter.kind in (parameter.VAR_POSITIONAL, parameter.VAR_KEYWORD):
        return "any number"
    if parameter.default is parameter.empty:
        return "required"
    return "function" if callable(parameter.default) else repr(parameter.default)


def _header(command, delimiter=","):
    return next(csv.reader(output(command).splitlines(), delimiter=delimiter))


def _file_header(command):
    output(command, "-o", "out.csv", "--force")
    return next(csv.reader(Path("out.csv").read_text("utf-8-sig").splitlines()))


def _json(command):
    return json.loads(output(command))


def _first_line(command):
    return json.loads(output(command).splitlines()[0])


#: How to get the columns of each table, in order. A dictionary stands for its keys.
TABLES = {
    "split": lambda: sylli.syllabify("pasta").rows()[0],
    "annotate": lambda: next(sylli.timed_rows("docs/examples/clips/turn1.phn")),
    "stats": lambda: sylli.stats(text="pane").rows()[0],
    "measure": lambda: _measures().rows()[0],
    "measure with groups": lambda: _grouped_measures().rows()[0],
    "measure's groups": lambda: _grouped_measures().groups()[0],
    "nuclei": lambda: _nuclei().rows()[0],
    "stats json": lambda: sylli.stats(text="pane").data(),
    "compare json": lambda: _comparison().data(),
    "evaluate json": lambda: _evaluation().data(),
    "score json": lambda: _evaluation().data()["scores"][0],
    "nuclei json": lambda: _nuclei().data(),
    "sylli split --output tsv": lambda: _header("split --output tsv pasta", "\t"),
    "sylli split -o csv": lambda: _file_header("split pasta"),
    "sylli split --column": lambda: _header(f"split {STIMULI}"),
    "sylli split --add": lambda: _header(f"split {STIMULI} --add stress --add structure"),
    "sylli generate": lambda: _header("generate CV --count 1 --output tsv", "\t"),
    "sylli annotate": lambda: _file_header(f"annotate {CLIPS}"),
    "sylli annotate --acoustics": lambda: _file_header(
        f"annotate {_sound()} -v it-sampa --acoustics"
    ),
    "sylli stats": lambda: _header(f"stats {CLIPS} --format csv"),
    "sylli measure": lambda: _header(f"measure {SPEAKERS} --format csv"),
    "sylli measure --by speaker": lambda: _file_header(f"measure {SPEAKERS} --by speaker"),
    "sylli measure --by stretch": lambda: _file_header(f"measure {SPEAKERS} --by stretch"),
    "sylli nuclei": lambda: _header(f"nuclei {_sound()} -v it-sampa --format csv"),
    "sylli compare": lambda: _header(f"compare {TWO_METHODS} --format csv"),
    "sylli evaluate": lambda: _header(f"evaluate {TWO_METHODS} --format csv"),
}

#: How to get each JSON answer of the command. Of JSON Lines, the first line is taken.
JSON_ANSWERS = {
    "split": lambda: _first_line("split --output json pasta"),
    "generate": lambda: _first_line("generate CV --count 1 --output json"),
    "annotate jsonl": lambda: _first_line(f"annotate {CLIPS} --format jsonl"),
    "stats": lambda: _json(f"stats {CLIPS} --format json"),
    "stats jsonl": lambda: _first_line(f"stats {CLIPS} --format jsonl"),
    "measure": lambda: _json(f"measure {SPEAKERS} --format json"),
    "measure jsonl": lambda: _first_line(f"measure {SPEAKERS} --format jsonl"),
    "nuclei": lambda: _json(f"nuclei {_sound()} -v it-sampa --format json"),
    "compare": lambda: _json(f"compare {TWO_METHODS} --format json"),
    "compare jsonl": lambda: _first_line(f"compare {TWO_METHODS} --format jsonl"),
    "evaluate": lambda: _json(f"evaluate {TWO_METHODS} --format json"),
    "evaluate jsonl": lambda: _first_line(f"evaluate {TWO_METHODS} --format jsonl"),
}


def key_paths(value, path=""):
    """Return the path of each key in a JSON value, such as `.scores[].method`."""
    paths = set()
    if isinstance(value, dict):
        for key, inner in value.items():
            paths |= {f"{path}.{key}"} | key_paths(inner, f"{path}.{key}")
    elif isinstance(value, list):
        for inner in value:
            paths |= key_paths(inner, f"{path}[]")
    return paths
