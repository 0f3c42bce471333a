"""The objects that each release pickled, in `pickles/COMMIT-NAME.pickle`. Those never change.

On a new release, run this once from the top folder:

    PYTHONPATH=tests python tests/release/pickles.py COMMIT
"""

import os
import pickle
import sys
from pathlib import Path

import sylli

FOLDER = Path(__file__).parent.resolve() / "pickles"
STORED = FOLDER.parent.parent / "stored"

#: For each pickled Syllabifier: its options, a text, and what that printed as.
SYLLABIFIERS = {
    "phones": (
        {"vocabulary": "it-ipa", "hierarchy": "tautosyllabic", "to": "it-sampa"},
        "ˈpasta",
        '"pa.sta',
    ),
    "spelling": (
        {"vocabulary": "it-orth", "exceptions": ["vi-o-la"], "separator": "·"},
        "viola farmacia",
        "vi·o·la far·ma·ci·a",
    ),
    "english": ({"vocabulary": "en-orth"}, "beautiful", "beau-ti-ful"),
    "onsets": ({"onsets": ["stella"], "sonority": {"s": 0}, "min_distance": 1}, "pasta", "pa.sta"),
    "ranking": ({"ranking": "ranking-1.yaml"}, "pasta", "pa.sta"),
    "model": ({"model": "analogy-1.model"}, "pasta", "pa-sta"),
}


def make_spacy_pipeline():
    import spacy

    import sylli.adapters.spacy  # noqa: F401

    nlp = spacy.blank("it")
    nlp.add_pipe("sylli", config={"options": {"exceptions": ["vi-o-la"]}})
    return nlp


if __name__ == "__main__":
    os.chdir(STORED)
    objects = {name: sylli.Syllabifier(**options) for name, (options, *_) in SYLLABIFIERS.items()}
    for name, (_, text, printed) in SYLLABIFIERS.items():
        assert str(objects[name](text)) == printed, (name, str(objects[name](text)))
    for name, made in (objects | {"spacy": make_spacy_pipeline()}).items():
        (FOLDER / f"{sys.argv[1]}-{name}.pickle").write_bytes(pickle.dumps(made, protocol=4))
