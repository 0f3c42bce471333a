"""Groups of speakers, and the figure and page that show them."""

import itertools
import random
import subprocess
import sys
from xml.etree import ElementTree

import pytest
from helpers import output, read, refusal, run, table, textgrid, write

import sylli
from sylli.measures.pages.labels import Box, place_labels, shorten_names

SVG = "{http://www.w3.org/2000/svg}"


def speak(path, vowel, speaker=""):
    """Write `pa.ta.ka`, whose consonants last 0.3 s and whose vowels last 3 × `vowel` in all."""
    durations = [0.05, vowel - 0.02, 0.1, vowel, 0.15, vowel + 0.02]
    edges = [round(edge, 3) for edge in itertools.accumulate(durations, initial=0)]
    intervals = list(zip(edges, edges[1:], "pataka", strict=False))
    write(path, textgrid((f"{speaker} - phones" if speaker else "phones", intervals)))


@pytest.fixture
def corpus():
    """Three speakers, whose %V is 50, 60 and 75."""
    for name, vowel in (("ann", 0.1), ("bo", 0.15), ("cy", 0.3)):
        speak(f"c/{name}/1.TextGrid", vowel)


def summarise(groups):
    rows = sylli.measure("c", groups=groups, vocabulary="it-sampa").groups()
    return [(row["group"], row["speakers"], row["percent_v"], row["percent_v_sd"]) for row in rows]


@pytest.mark.parametrize(
    "text",
    [
        "speaker,group\nann,north\nbo,north\ncy,south\n",
        "ann\tnorth\nbo\tnorth\n\ncy\tsouth\n",
        "Language;Age;Speaker\nnorth;20;ann\nnorth;31;bo\nsouth;45;cy\n",
        "Our speakers\n\nann,,north\nbo,,NORTH\ncy,,south\n",
        "file,L1\nc/ann/1.TextGrid,north\nbo/1,north\n./c/cy/,south\n",
    ],
)
def test_a_group_has_the_mean_and_deviation_of_its_speakers(corpus, text):
    expected = [("north", 2, 55, pytest.approx(50**0.5)), ("south", 1, 75, None)]
    assert summarise(write("groups.csv", text)) == expected


def test_one_name_in_two_groups_is_two_speakers():
    speak("c/it.TextGrid", 0.3, "A")
    speak("c/de.TextGrid", 0.1, "A")
    groups = {"it": "Italian", "de.TextGrid": "German"}
    assert summarise(groups) == [("German", 1, 50, None), ("Italian", 1, 75, None)]


def test_the_group_is_the_last_column_and_is_summarised(corpus):
    write("g.csv", "ann,north\nbo,north\ncy,south\n")
    rows = table(output("measure c -v it-sampa --groups g.csv --format tsv"))
    assert [list(row.items())[-1] for row in rows] == [("group", "north")] * 2 + [
        ("group", "south")
    ]
    assert "55.0 ± 7.1" in output("measure c -v it-sampa --groups g.csv")


def test_names_that_do_not_match_are_reported(corpus):
    write("g.csv", "ann,north\nbob,north\ncy,south\n")
    result = run("measure c -v it-sampa --groups g.csv --strict")
    assert result.status == 1
    assert "Warning: g.csv gives no group for 'bo'" in result.err
    assert "no speaker or file matches 'bob'" in result.err


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("ann\nbo\n", "fewer than two columns"),
        ("ann,north\nbo,\n", "line 2"),
        ("ann,north\nann,south\n", "in both 'north' and 'south'"),
    ],
)
def test_a_faulty_table_of_groups_is_refused(corpus, text, message):
    write("g.csv", text)
    assert message in refusal("measure c -v it-sampa --groups g.csv")


def test_the_figure_names_every_speaker_in_both_plots(corpus):
    write("g.csv", "ann,<north>\nbo,<north>\ncy,a\x01b\n")
    output("measure c -v it-sampa --groups g.csv -o figure.svg")
    figure = ElementTree.fromstring(read("figure.svg"))
    texts = [text.text for text in figure.iter(f"{SVG}text")]
    assert [texts.count(name) for name in ("ann", "bo", "cy", "<north>")] == [2, 2, 2, 1]
    assert "Vocalic nPVI" in texts
    assert "it-sampa" in figure.find(f"{SVG}desc").text
    colours = {
        point[0].text: point.get("fill") for point in figure.iter(f"{SVG}path") if len(point)
    }
    assert colours["ann"] == colours["bo"] != colours["cy"]


def test_a_point_lies_at_its_value(corpus):
    figure = ElementTree.fromstring(sylli.measure("c", vocabulary="it-sampa").svg())
    tick = next(text for text in figure.iter(f"{SVG}text") if text.text == "60")
    point = next(path for path in figure.iter(f"{SVG}path") if len(path) and path[0].text == "bo")
    assert point.get("transform").startswith(f"translate({tick.get('x')} ")


def test_the_page_ends_with_its_log(corpus):
    page = sylli.measure("c", vocabulary="it-sampa").html()
    assert page.index("Vocalic nPVI") < page.index("<table>") < page.index("Files: 3 done")


def test_forty_names_cover_neither_each_other_nor_a_point():
    chance = random.Random(1)
    points = [(f"spk{n}", chance.gauss(215, 50), chance.gauss(190, 50)) for n in range(40)]
    boxes = [label.box for label in place_labels(points, Box(0, 0, 430, 386))]
    assert not any(a.overlaps(b) for a, b in itertools.combinations(boxes, 2))
    assert not any(box.contains(Box(x, y, x, y)) for box in boxes for _, x, y in points)


def test_short_names_stay_distinct():
    assert shorten_names(["c/it/s1", "c/de/s2"]) == ["s1", "s2"]
    assert shorten_names(["c/it/s1", "c/de/s1"]) == ["it/s1", "de/s1"]


def test_a_table_does_not_import_jinja(corpus):
    script = "import sylli, sys; str(sylli.measure('c')); sys.exit('jinja2' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script]).returncode == 0
