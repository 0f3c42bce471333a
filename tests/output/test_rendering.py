"""What the output stage hides, numbers and draws."""

from xml.etree import ElementTree

import pytest
from helpers import output, read

from sylli import Syllabifier, syllabify


@pytest.mark.parametrize(
    ("text", "options", "expected"),
    [
        ("HH AH0 L OW1", {"vocabulary": "en-arpabet"}, "HH AH . L OW"),
        ("casa", {"vocabulary": "it-orth", "to": "it-ipa"}, "ka.za"),
        ("casa", {"vocabulary": "it-orth", "to": "it-sampa"}, "ka.za"),
    ],
)
def test_no_stress_hides_marks_and_digits(text, options, expected):
    assert str(syllabify(text, no_stress=True, **options)) == expected


def test_a_dropped_boundary_gets_a_note_and_no_number():
    note, boundary = Syllabifier(extrasyllabic="attach").explain("strano").captions()
    assert note.startswith("   t (1) is a minimum")
    assert boundary.startswith("1. a|n")


def test_every_syllable_reaches_a_spreadsheet():
    output("split kapra pane -o out.csv")
    lines = [row.split(",")[0] for row in read("out.csv").splitlines()[1:]]
    assert lines == ["1", "1", "2", "2"]


def test_all_text_of_a_picture_lies_inside_it():
    picture = ElementTree.fromstring(Syllabifier("ipa").explain("strajma").svg())
    heights = [float(text.get("y")) for text in picture.findall(".//{*}text")]
    assert min(heights) > 0
    assert max(heights) < float(picture.get("height"))
