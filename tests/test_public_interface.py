"""The public interface documents itself, and its types catch mistakes."""

import doctest
import importlib
import inspect
import re
import shutil

import pytest
from helpers import ROOT, read, write

import sylli
from sylli.options import OPTIONS
from sylli.syllabifier import SyllabifierOptions

#: The libraries that the examples of a module need.
EXTRAS = {
    "sylli.adapters.nltk": "nltk",
    "sylli.adapters.spacy": "spacy",
    "sylli.measures.peaks": "parselmouth",
}


def list_modules_with_examples():
    for path in sorted((ROOT / "sylli").rglob("*.py")):
        if re.search(r"(?m)^ *>>> ", read(path)):
            yield ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")


@pytest.mark.parametrize("name", list(list_modules_with_examples()))
def test_docstring_examples(name):
    if name in EXTRAS:
        pytest.importorskip(EXTRAS[name], reason=f"the examples need {EXTRAS[name]}")
    shutil.copytree(ROOT / "docs/examples", "docs/examples")
    # Syllabifier gives the package as its module, which has it once it has been asked for.
    module = (
        sylli if name == sylli.Syllabifier.__init__.__module__ else importlib.import_module(name)
    )
    failed, tried = doctest.testmod(
        module, extraglobs={"sylli": sylli}, optionflags=doctest.ELLIPSIS
    )
    assert (failed, bool(tried)) == (0, True)


@pytest.mark.parametrize("name", sylli.__all__)
def test_each_public_name_describes_its_parameters_and_has_an_example(name):
    public = getattr(sylli, name)
    assert ">>> " in public.__doc__
    # An error takes the arguments of its base.
    text = public.__doc__ + (sylli.SylliError.__doc__ if name.endswith("Error") else "")
    parameters = [key for key in inspect.signature(public).parameters if not key.startswith("_")]
    assert [key for key in parameters if not re.search(rf"(?m)^ +\**{key}:", text)] == []
    if inspect.isfunction(public):
        assert re.search("Returns:|Yields:", text)
        assert "Raises:" in text


def test_the_typed_options_are_those_of_the_syllabifier():
    parameters = inspect.signature(sylli.Syllabifier).parameters
    assert SyllabifierOptions.__annotations__.keys() == parameters.keys() == {*OPTIONS, "lang"}


def test_mypy_rejects_wrong_options_and_knows_the_types_of_rows(monkeypatch):
    api = pytest.importorskip("mypy.api", reason="checking types needs mypy")
    lines = [
        "import sylli",
        "sylli.syllabify('a', hierarchy='paci', scope='word')",
        "[row['duration'] * 1000 for row in sylli.timed_rows('a', scope='word')]",
        "[row['speech_rate'] * 60 for row in sylli.measure('a').rows()]",
        "[row['syllable'].upper() for row in sylli.syllabify('a').rows()]",
        "sylli.syllabify('a', hierachy='paci')  # wrong",
        "sylli.Syllabifier(scope='wrod')  # wrong",
        "sylli.annotate('a', 'b', scope='wrod')  # wrong",
        "sylli.compare('a', hierachy=['paci'])  # wrong",
        "sylli.syllabify('a').rows()[0]['stres']  # wrong",
    ]
    write("use.py", "\n".join(lines))
    monkeypatch.setenv("MYPYPATH", str(ROOT))
    report, _, _ = api.run(["use.py", "--follow-imports=silent", "--no-site-packages"])
    rejected = {int(number) for number in re.findall(r"use.py:(\d+): error", report)}
    assert rejected == {number for number, line in enumerate(lines, 1) if "# wrong" in line}, report
