"""What a release pickled still loads, and a new pickle depends on nothing that may change."""

import io
import pickle
import shutil

import pytest
from helpers import write
from pickles import FOLDER, STORED, SYLLABIFIERS, make_spacy_pipeline

import sylli

RELEASED = sorted(FOLDER.glob("*.pickle"))


def list_names(pickled):
    """Return the names in Sylli that a pickle refers to."""
    names = set()

    class Unpickler(pickle.Unpickler):
        def find_class(self, module, name):
            names.add(f"{module}.{name}")
            return super().find_class(module, name)

    Unpickler(io.BytesIO(pickled)).load()
    return {name for name in names if name.startswith("sylli")}


@pytest.mark.parametrize(
    "path", [path for path in RELEASED if "spacy" not in path.name], ids=lambda path: path.stem
)
def test_a_released_syllabifier_loads(path):
    _, text, printed = SYLLABIFIERS[path.stem.partition("-")[2]]
    split = pickle.loads(path.read_bytes())
    for copy in (split, split.replace(unknown="error"), pickle.loads(pickle.dumps(split))):
        assert str(copy(text)) == printed


@pytest.mark.parametrize(
    "path", [path for path in RELEASED if "spacy" in path.name], ids=lambda path: path.stem
)
def test_a_released_spacy_pipeline_loads_and_can_be_saved(path):
    spacy = pytest.importorskip("spacy", reason="needs spaCy")
    nlp = pickle.loads(path.read_bytes())
    nlp.to_disk("saved")
    for copy in (nlp, spacy.load("saved")):
        assert [token._.syllables for token in copy("Viola!")] == [["vi", "o", "la"], None]


@pytest.mark.parametrize("name", SYLLABIFIERS)
def test_a_new_pickle_names_only_the_public_class(name, monkeypatch):
    options, text, printed = SYLLABIFIERS[name]
    monkeypatch.chdir(STORED)
    pickled = pickle.dumps(sylli.Syllabifier(**options))
    assert list_names(pickled) == {"sylli.Syllabifier"}
    assert str(pickle.loads(pickled)(text)) == printed


def test_a_new_spacy_pickle_names_only_the_factory():
    pytest.importorskip("spacy", reason="needs spaCy")
    names = list_names(pickle.dumps(make_spacy_pipeline()))
    assert names == {"sylli.adapters.spacy.make_component"}


def test_a_pickle_outlives_the_users_files_and_finds_the_vocabularys_own_model():
    write("own/base.yaml", "format: 1\nextends: it-orth\nseparator: '='\n")
    path = write("own/v.yaml", "format: 1\nextends: base.yaml\nmodel: my.model\n")
    shutil.copy(STORED / "analogy-1.model", "own/my.model")
    pickled = pickle.dumps(sylli.Syllabifier(path))
    path.unlink()
    split = pickle.loads(pickled)
    assert (split.method_name, str(split("pasta"))) == ("analogy", "pa=sta")
