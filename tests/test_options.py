"""Options, classes, features and the catalogue."""

import subprocess
import sys

import pytest
from helpers import output, refusal, write

from sylli import Syllabifier, syllabify

TAPS = """\
format: 1
classes: {tap: rhotic}
segments: {vowel: a i, tap: ɾ, rhotic: r, stop: t d, nasal: n}
features: {voiced: d n, high: i}
labels: {tap: T}
onsets: [stop, nasal, rhotic, voiced+stop tap]
"""


def test_taking_an_option_back_takes_back_what_it_implied():
    split = Syllabifier(onsets=["stella"])
    assert (split.method_name, split.replace(onsets=None).method_name) == ("onset", "sonority")


@pytest.mark.parametrize(("line", "name"), [("hierarchy: clements", "clements"), ("", "paci")])
def test_a_vocabularys_hierarchy_holds_under_its_own_method(line, name):
    path = write("v.yaml", f"format: 1\nextends: it-sampa\n{line}\nmethod: paci\n")
    assert Syllabifier(path).hierarchy.name == name


def test_rules_and_hierarchies_name_added_classes_and_features():
    write("v.yaml", TAPS)
    assert output("split -v v.yaml -m onset adɾa atɾa adra") == "a.dɾa\nat.ɾa\nad.ra"
    assert output("split -v v.yaml --output class aɾra") == "VT.SV"
    write("h.yaml", "format: 1\nextends: sylli\nclasses: {voiced stop: 2, tap: 4, high vowel: 4.5}")
    result = syllabify("tdɾria", "v.yaml", hierarchy="h.yaml", sonority={"voiced nasal": 0})
    assert [s.sonority for one in result for s in one.segments] == [1, 2, 4, 3, 4.5, 5]
    assert output("split -v v.yaml --sonority tap=4 arɾa aɾra") == "a.rɾa\naɾ.ra"


def test_a_mistyped_class_is_refused():
    write("h.yaml", "format: 1\nextends: sylli\nclasses: {sibilent: 0}\n")
    assert "Did you mean sibilant" in refusal("split --hierarchy h.yaml pasta")


@pytest.mark.parametrize(
    ("line", "text", "before", "after"),
    [
        ("elision: none", "un'idea", "u-n'i-de-a", "un'i-de-a"),
        ("numeral_endings: []", "XII", "XII", "XI-I"),
    ],
)
def test_what_a_language_may_do_otherwise_is_data(line, text, before, after):
    path = write("v.yaml", f"format: 1\nextends: it-orth\n{line}\n")
    assert (str(syllabify(text, "it-orth")), str(syllabify(text, path))) == (before, after)


def test_listing_loads_no_vocabulary():
    code = (
        "from sylli.vocabulary import catalogue, loading;"
        "print(len(catalogue.catalogue()) > 9, loading._load_shipped.cache_info().currsize)"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "True 0\n"
