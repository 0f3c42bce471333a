"""`sylli vocab schema` accepts what Sylli reads, and marks what Sylli refuses."""

import json

import pytest
import yaml
from helpers import ROOT, output, read, refusal, write

STORED = ROOT.glob("tests/stored/*.yaml")
FILES = sorted(
    [*ROOT.glob("vocabularies/*.yaml"), *ROOT.glob("vocabularies/inventories/*.yaml")]
    + [path for path in STORED if not path.name.startswith(("hierarchy", "ranking"))]
)


@pytest.fixture(scope="module")
def find_faults():
    jsonschema = pytest.importorskip("jsonschema", reason="checking a schema needs jsonschema")
    schema = json.loads(output("vocab schema"))
    validator = jsonschema.validators.validator_for(schema)
    validator.check_schema(schema)
    return lambda document: [error.message for error in validator(schema).iter_errors(document)]


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.name)
def test_shipped_and_stored_files_pass(path, find_faults):
    # An editor gives numbers and booleans their types, and Sylli reads everything as text.
    for loader in (yaml.SafeLoader, yaml.BaseLoader):
        assert find_faults(yaml.load(read(path), loader)) == []


@pytest.mark.parametrize("arguments", ["", "--from it-orth"])
def test_a_new_file_passes(arguments, find_faults):
    output(f"vocab new mine.yaml {arguments}")
    assert find_faults(yaml.safe_load(read("mine.yaml"))) == []


@pytest.mark.parametrize(
    "line",
    [
        "scop: word",
        "scope: wrod",
        "spaced: perhaps",
        "sample_rate: 0",
        "onsets: stop",
        "stress: {x: 3}",
        "symbols: {x: {clas: vowel}}",
        "nuclei: [{phones: r, after: t, before: t, inside: t}]",
        "sounds: {letters: {a: [{phone: a, when: never}]}}",
        "spoken: {numbers: {locale: it, decimal_mark: ;}}",
    ],
)
def test_a_mistake_is_marked_by_the_schema_and_by_sylli(line, find_faults):
    text = f"format: 1\nextends: it-orth\n{line}\n"
    assert find_faults(yaml.safe_load(text))
    assert "v.yaml, line 3: " in refusal("vocab check", write("v.yaml", text))
