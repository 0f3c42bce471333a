"""Input that could be read in two ways, and the evidence that decides it."""

import json

import pytest
from helpers import output, refusal, run, table, write

from sylli import formats
from sylli.formats import trigraphs


def parse(text):
    return formats.parse(text, "a.txt", lambda: 16000).tiers


def labels(text):
    return [[interval.label for interval in tier.intervals] for tier in parse(text)]


@pytest.mark.parametrize(
    "text",
    [
        "# 0 0.1\nm 0.1 0.2\n2 0.2 0.3\nt 0.3 0.4\n",
        "phone t0 t1\n#\t0\t0,1\nm\t0,1\t0,2\n2\t0,2\t0,3\nt\t0,3\t0,4\n",
        "#,0,0.1\nm,0.1,0.2\n2,0.2,0.3\nt,0.3,0.4\n",
        "# 0 1600\nm 1600 3200\n2 3200 4800\nt 4800 6400\n",
        "# 0 1000000\nm 1000000 2000000\n2 2000000 3000000\nt 3000000 4000000\n",
    ],
)
def test_the_label_may_come_first(text):
    [tier] = parse(text)
    assert tier.intervals == [(0, 0.1, "#"), (0.1, 0.2, "m"), (0.2, 0.3, "2"), (0.3, 0.4, "t")]


def test_a_label_first_file_is_found_in_a_folder_and_a_bad_line_is_named():
    text = "m 0 0.1\na 0.1 0.2\nm 0.2 0.3\na 0.3 0.4\n"
    write("in/a.txt", text)
    assert len(table(output("annotate in -v ipa --format tsv"))) == 2
    assert "line 5: expected `label start end`" in refusal("annotate", write("b.txt", text + "m 0"))


@pytest.mark.parametrize("gap", " ,\t")
def test_words_with_two_counts_are_no_timed_labels(gap):
    assert formats.recognise("casa 2 120\npane 2 80\nalbero 3 95\n".replace(" ", gap)) is None


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ("label,word\n0,0.1,s,sum\n0.1,0.2,V,sum", ["s", "V"]),
        ("label\n0,0.1,the\n0.3,0.5,sum", ["the", "sum"]),
        ("label,tier\n0,0.1,s,phones\n0,0.1,sum,words", ["sum"]),
        ("label\n0,0.1,the\n0.1,0.5,end\n0,0.5,Total", ["the", "end"]),
        ("label,word\n0,0.1,s,so\n,0.1,,Total", ["s"]),
    ],
)
def test_a_last_word_sum_is_told_from_a_total(rows, expected):
    assert expected in labels(f"start,end,{rows}\n")


@pytest.mark.parametrize(
    ("header", "is_assumed"),
    [("StartMs,EndMs", False), ("startms,endms", False), ("start,end", True)],
)
def test_decimal_milliseconds(header, is_assumed):
    path = write("a.csv", f"{header},label\n100.5,200.5,m\n200.5,300.5,a\n")
    _, out, err = run("annotate -v ipa --format tsv", path)
    assert [row["end"] for row in table(out)] == ["0.3005"]
    assert ("read as milliseconds" in err) == is_assumed


def praat_table(**tiers):
    rows = ["tmin\ttier\ttext\ttmax"]
    for name, items in tiers.items():
        start = 0
        for item in items.split():
            label, _, tenths = item.partition("*")
            end = start + int(tenths or 1)
            rows.append(f"{start / 10}\t{name}\t{label}\t{end / 10}")
            start = end
    return "\n".join(rows) + "\n"


@pytest.mark.parametrize(
    ("tiers", "expected"),
    [
        ({"phones": "?*5 a ? a ? t a ?"}, ["", "a", "?", "a", "", "t", "a", ""]),
        ({"phones": "AH0 ? AH0"}, ["AH0", "", "AH0"]),
        ({"phones": "l a ? ? a", "words": "la'*3 ? a"}, ["l", "a", "?", "", "a"]),
    ],
)
def test_a_glottal_stop_is_told_from_an_empty_interval(tiers, expected):
    assert labels(praat_table(**tiers))[0] == expected


@pytest.mark.parametrize("score", ["", " -3.5", " 12"])
def test_a_number_may_be_a_word_in_htk_labels(score):
    rows = [f"HH{score} HI", f"AY{score}", f"W{score} 1", f"AH{score}", f"N{score}"]
    text = "".join(f"{n}000000 {n + 1}000000 {row}\n" for n, row in enumerate(rows, 1))
    assert labels(text)[0] == ["HI", "1"]


def test_a_phone_that_two_words_share_goes_to_the_second():
    text = "LHD: Partitur 1.3\nSAM: 10\nORT: 0 am\nORT: 1 Meer\n"
    words, _ = parse(text + "MAU: 0 0 0 a\nMAU: 1 0 0,1 m\nMAU: 2 0 1 e:\n")
    assert words.intervals == [(0, 0.1, "am"), (0.1, 0.3, "Meer")]


def test_gentle_may_hear_a_word_that_the_transcript_lacks():
    word = {"alignedWord": "a", "start": 0, "end": 1, "phones": [{"phone": "ah_S", "duration": 1}]}
    assert labels(json.dumps({"words": [word]})) == [["a"], ["ah"]]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (r"r\at pata", False),
        (r"r\at s\ic r\ p\as", False),
        (r"\sh a \|f", True),
        (r"\sh \qq", True),
        (r"p\^h a", True),
        (r"k\aet", True),
        (r"r\aet s\ict h\ctl", True),
    ],
)
def test_trigraphs_are_told_from_the_backslash_of_x_sampa(text, expected):
    assert trigraphs.are_used(text.split()) == expected


def test_every_trigraph_is_decoded_as_praat_does():
    call = pytest.importorskip("parselmouth").praat.call
    characters = [chr(code) for code in range(33, 127) if chr(code) != "\\"]
    text = "\n".join(f"\\{first}{second}" for first in characters for second in characters)
    grid = call("Create TextGrid", 0, 1, "a", "")
    call(grid, "Set interval text", 1, 1, text)
    call(grid, "Convert to Unicode")
    expected = call(grid, "Get label of interval", 1, 1)
    assert trigraphs.decode(text).split("\n") == expected.split("\n")


def test_a_binary_textgrid_gets_the_way_to_save_it_as_text():
    path = write("a.TextGrid", b"ooBinaryFile\x08TextGrid" + bytes(16))
    assert "Save as text file" in refusal("annotate", path)


@pytest.mark.parametrize(
    ("column", "expected"), [("word", [["t", "e"], ["te\u0301"]]), ("tier", [["t", "e"]])]
)
def test_a_name_is_the_same_however_its_accent_is_encoded(column, expected):
    assert labels(f"start,end,label,{column}\n0,0.1,t,t\xe9\n0.1,0.2,e,te\u0301\n") == expected
