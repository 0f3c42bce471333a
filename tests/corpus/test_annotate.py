"""Timed syllables from each format."""

import json
import wave
from xml.etree import ElementTree

import pytest
from helpers import evenly, output, read, refusal, table, textgrid, write
from samples import EAF, PHONES, TIMED

from sylli import timed_rows


def timed(path, **options):
    return [(row["start"], row["end"], row["syllable"]) for row in timed_rows(path, **options)]


def syllables(*tiers, **options):
    return [row[2] for row in timed(write("t.TextGrid", textgrid(*tiers)), **options)]


@pytest.mark.parametrize("name", TIMED)
def test_each_format_is_known_by_its_content(name):
    found = timed(write("no-extension", TIMED[name]), vocabulary="it-clips")
    assert found == [(0, 0.2, "pa"), (0.2, 0.4, "ne")]


def test_the_table():
    write("a.TextGrid", textgrid(("words", [(0, 0.5, "canto")]), ("phones", evenly('k "a n t o'))))
    assert list(table(output("annotate a.TextGrid --format tsv"))[0].items())[:17] == [
        ("file", "a.TextGrid"), ("tier", "phones"), ("start", "0.0"), ("end", "0.3"),
        ("syllable", '"kan'), ("duration", "0.3"), ("classes", "OVN"), ("structure", "CVC"),
        ("onset", "k"), ("nucleus", "a"), ("coda", "n"), ("stress", "1"), ("word", "canto"),
        ("estimated", "FALSE"), ("extrasyllabic", "FALSE"), ("tone", ""), ("estimate", ""),
    ]  # fmt: skip


def test_a_formula_stays_text_in_csv_alone():
    write("a.TextGrid", textgrid(("=words", [(0, 0.1, "=1+1")]), ("phones", evenly("@"))))
    row = output("annotate a.TextGrid --format csv").split("\n")[1].split(",")
    assert (row[4], row[12]) == ("'@", "'=1+1")
    assert table(output("annotate a.TextGrid --format tsv"))[0]["syllable"] == "@"
    assert json.loads(output("annotate a.TextGrid --format jsonl"))["word"] == "=1+1"


@pytest.mark.parametrize(
    ("name", "start"),
    [("a.phn", "0 4410 pa\n"), ("a.eaf", "<?xml"), ("a.csv", "file,"), ("a.xra", "File type")],
)
def test_the_default_format_is_the_inputs_own_else_textgrid(name, start):
    assert output("annotate -v it-clips", write(name, TIMED[name])).startswith(start)


def test_the_sample_rate_is_the_options_else_the_wavs_else_the_vocabularys():
    path = write("a.phn", "0 44100 AA\n".lower())
    assert timed(path, vocabulary="it-clips")[-1][1] == 2
    assert timed(path, vocabulary="en-arpabet")[-1][1] == 44100 / 16000
    with wave.open("a.WAV", "wb") as audio:
        audio.setparams((1, 2, 44100, 0, "NONE", ""))
    assert timed(path, vocabulary="it-clips")[-1][1] == 1
    assert timed(path, sample_rate=11025)[-1][1] == 4


@pytest.mark.parametrize("pause", "~ sil sp spn <p:> pau h# # + * fp gb".split())
def test_a_pause_sends_and_is_in_no_syllable(pause):
    assert syllables(("phones", evenly(f"k o n {pause} a"))) == ["kon", "a"]


def test_a_gap_sends():
    path = write("a.csv", "start,end,label\n0,0.1,a\n0.1,0.2,n\n0.5,0.6,a\n")
    assert timed(path) == [(0, 0.2, "an"), (0.5, 0.6, "a")]


def test_labels_are_never_joined_into_one_symbol():
    assert syllables(("phones", evenly("a t s a")), output="form", spaced=True) == ["a", "t s a"]


def test_edges_are_copied_exactly_or_flagged():
    edge = 0.1 + 0.2
    path = write("a.TextGrid", textgrid(("phones", [(0, edge, "pa"), (edge, 0.7, "rola")])))
    rows = list(timed_rows(path))
    assert [(row["end"], row["estimated"]) for row in rows] == [
        (edge, False), (pytest.approx(0.5), True), (0.7, True),
    ]  # fmt: skip


def test_an_elan_time_that_is_not_given_is_flagged():
    assert [row["estimated"] for row in timed_rows(write("a.eaf", EAF))] == [True, True]


def test_scope_word_uses_the_word_tier():
    tiers = ("words", [(0, 0.3, "con"), (0.3, 0.4, "a")]), ("phones", evenly("k o n a"))
    assert syllables(*tiers, vocabulary="it-sampa") == ["ko", "na"]
    assert syllables(*tiers, vocabulary="it-sampa", scope="word") == ["kon", "a"]


def test_an_unclear_tier_is_asked_for():
    write("a.TextGrid", textgrid(("one", PHONES), ("two", evenly("v i n o"))))
    assert "Pass --tier with a name or number: 1 'one', 2 'two'" in refusal("annotate a.TextGrid")
    assert [row[2] for row in timed("a.TextGrid", tier="two")] == ["vi", "no"]


def test_a_name_that_is_taken_is_not_reused():
    output("annotate -o b.TextGrid", write("a.TextGrid", TIMED["a.TextGrid"]))
    twice = output("annotate b.TextGrid")
    assert twice.count('"Syllables"') == twice.count('"Syllables 2"') == 1


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.phn", "0 500 p\n400 900 a\n", "line 2: in tier 'phn', 'a' at"),
        ("a.phn", "0 500 p\n900 500 a\n", "reversed"),
        ("a.phn", "0 500 p\n500 900 §\n", "U+00A7"),
        ("a.phn", "NaN 500 p\n500 900 a\n900 990 n\n", "line 1: expected"),
        ("a.phn", "0\t500\tp\n#DIV/0!\t900\ta\n900\t990\tn\n", "line 2: expected"),
        ("a.ctm", "", "is empty"),
        ("a.csv", "start,end,label\n", "has no labels"),
        ("a.phn", "0 500 p\n500 900 a\n90", "truncated"),
        ("a.TextGrid", TIMED["a.TextGrid"][:-12], "truncated"),
        ("a.TextGrid", TIMED["a.TextGrid"] + '1\n2\n"a"\n', "declared sizes"),
        ("a.eaf", EAF[:-40], "truncated"),
        (
            "a.eaf",
            EAF.replace("?>", '?><!DOCTYPE ANNOTATION_DOCUMENT [<!ENTITY a "aa">]>'),
            "DOCTYPE",
        ),
        ("a.xra", '<!DOCTYPE Document [<!ENTITY a SYSTEM "b.txt">]>' + TIMED["a.xra"], "DOCTYPE"),
    ],
    ids=lambda value: value[:20],
)
def test_a_bad_file_is_refused_and_nothing_is_written(name, content, cause, tmp_path):
    assert cause in refusal("annotate -v it-clips -o out.csv", write(name, content))
    assert [path.name for path in tmp_path.iterdir()] == [name]


def test_sppas_syllables_and_times(data):
    paths = sorted(data.glob("sppas/*-palign.xra"))
    assert len(paths) == 6
    for path in paths:
        answer = ElementTree.parse(str(path).replace("-palign", "-salign"))
        expected = [
            (
                *(
                    pytest.approx(float(one.find(f".//{e}").get("midpoint")), abs=1e-3)
                    for e in ("Begin", "End")
                ),
                one.findtext(".//Tag").replace("-", " "),
            )
            for one in answer.iterfind("Tier[@tiername='SyllAlign']/Annotation")
        ]
        assert timed(path, vocabulary=data / "sppas/syllConfig-fra.txt") == expected


DISC = """\
format: 1
segments:
  vowel: "$ 1 2 5 8 @ E I Q U V i u { H"
  glide: j w
  rhotic: r
  lateral: l
  nasal: m n N
  sibilant: s z
  fricative: f v T D S h
  stop: p b t d k g _
ignore: R a
"""


@pytest.mark.parametrize(
    ("name", "vocabulary", "tiers"),
    [
        ("aligned/mfa_en_two_speakers.TextGrid", "en-arpabet", {"KY25A - phones", "IVR - phones"}),
        ("aligned/maus_small.TextGrid", "en-arpabet", {"MAU"}),
        ("aligned/htk_p225_001.lab", "en-arpabet", {"phones"}),
        ("aligned/sppas_it_DGtdA05Np1_95-palign.TextGrid", "it-sampa", {"PhonAlign"}),
        ("aligned/sppas_fr_with_syllables.TextGrid", "fr-sampa", {"PhonAlign"}),
        ("aligned/short_format_mary.TextGrid", "ipa", {"phone"}),
        ("aligned/utf16_long.TextGrid", "ipa", {"phonemes"}),
        ("aligned/elan_small.eaf", "ipa", {"intervals"}),
        ("aligned/elan_word_phone_EXCERPT.eaf", "disc.yaml", {"I phones", "P phones"}),
        ("sylli/sample.std", "it-clips", {"std"}),
        ("sylli/sample.phn", "it-clips", {"phn"}),
    ],
)
def test_real_files(data, name, vocabulary, tiers):
    write("disc.yaml", DISC)
    output("annotate -o out.tsv -v", vocabulary, data / name)
    rows = table(read("out.tsv"))
    assert {row["tier"] for row in rows} == tiers
    assert all(float(row["duration"]) > 0 for row in rows)
