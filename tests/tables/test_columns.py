"""Word lists in spreadsheets, and outputs that obey their extension."""

import csv
import io
import json
import zipfile
from pathlib import Path

import pytest
from helpers import output, read, refusal, run, table, write
from samples import PHONE_GOLD, TIMED

import sylli

WORDS = 'id,word,n\n1,città,-5\n2,,007\n\n3,"ferro da stiro","a, ""b""\nc"\n4,week-end\n'
COLUMN = "split -v it-orth --column word -f"


@pytest.fixture
def openpyxl():
    return pytest.importorskip("openpyxl", reason="needs the extra `excel`")


def cells(openpyxl, name, sheet=0):
    return [[c.value for c in row] for row in openpyxl.load_workbook(name).worksheets[sheet].rows]


def test_the_table_comes_back_whole():
    assert list(csv.reader(io.StringIO(output(COLUMN, write("w.csv", WORDS))))) == [
        ["id", "word", "n", "syllables", "count"],
        ["1", "città", "-5", "cit-tà", "2"],
        ["2", "", "007", "", ""],
        ["", "", "", "", ""],
        ["3", "ferro da stiro", 'a, "b"\nc', "fer-ro da sti-ro", "5"],
        ["4", "week-end", "", "week-end", "2"],
    ]


@pytest.mark.parametrize("delimiter", ",;\t")
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_each_way_of_saving(delimiter, encoding):
    text = "A title\r\n\r\nid|Word \r\n1|perché\r\n".replace("|", delimiter)
    last = output(COLUMN, write("w.csv", text.encode(encoding))).split("\n")[-1]
    assert last.split(delimiter) == ["1", "perché", "per-ché", "2"]


def test_stress_structure_and_names_that_are_taken():
    write("w.tsv", "word\tcount\ncantano\t9\n")
    status, out, err = run(f"{COLUMN} w.tsv --add stress --add structure")
    assert list(table(out)[0].items()) == [
        ("word", "cantano"), ("count", "9"), ("syllables", "can-ta-no"), ("count_2", "3"),
        ("stress", "1"), ("structure", "CVC.CV.CV"),
    ]  # fmt: skip
    assert (status, "the new one is count_2" in err) == (0, True)


def test_a_column_by_number_has_no_heading_and_sampa_quotes_are_stress():
    found = output("split --column 2", stdin='1,"pane\n2,"kane\n3,strano\n')
    assert found.split("\n") == [
        '1,"""pane","""pa.ne",2',
        '2,"""kane","""ka.ne",2',
        "3,strano,s.tra.no,2",
    ]


def test_a_cell_that_cannot_be_read_is_reported_by_row():
    write("w.csv", "word\npane\n3 cani\n#N/A\nМосква\nvino\n")
    status, _, err = run(f"{COLUMN} w.csv -o out.tsv")
    assert [row["count"] for row in table(read("out.tsv"))] == ["2", "", "", "", "2"]
    assert (status, [line[:12] for line in err.splitlines()]) == (
        1,
        [f"w.csv, row {n}" for n in "345"],
    )
    assert "row 2" in refusal("split --column word -o no.csv -f", write("p.csv", "word\nka§a\n"))
    assert not Path("no.csv").exists()


def test_a_wrong_column():
    write("w.csv", WORDS)
    assert "Did you mean word" in refusal("split --column wrod -f w.csv", status=2)
    assert "2 columns are named" in refusal(COLUMN, write("d.csv", "word,word\na,e\n"))
    assert "is an input" in refusal(f"{COLUMN} w.csv -o w.csv --force", status=2)


def test_text_never_becomes_a_formula(openpyxl):
    write("w.csv", "word,note,n\n=pane,=1+1,12\n-mente,@x,007\n")
    assert output(COLUMN, "w.csv").split("\n")[1] == "=pane,=1+1,12,'=pa-ne,2"
    assert sylli.split_column("w.csv", "word", "w.xlsx", vocabulary="it-orth").done == 2
    assert cells(openpyxl, "w.xlsx")[1:] == [
        ["=pane", "=1+1", 12, "=pa-ne", 2],
        ["-mente", "@x", "007", "-men-te", 2],
    ]
    assert "f" not in {c.data_type for row in openpyxl.load_workbook("w.xlsx").active for c in row}


def test_a_workbook_keeps_its_sheets_formulas_and_types(openpyxl):
    book = openpyxl.Workbook()
    book.active.append(["notes"])
    for row in (["word", "n"], ["aiuola", 2.5], [None, "=1+1"], [True, 1]):
        (book["list"] if "list" in book else book.create_sheet("list")).append(row)
    book.save("w.xlsx")
    assert "row 4: 'TRUE' is not stored as text" in refusal(f"{COLUMN} w.xlsx -o out.xlsx")
    assert cells(openpyxl, "out.xlsx") == [["notes"]]
    assert cells(openpyxl, "out.xlsx", 1) == [
        ["word", "n", "syllables", "count"], ["aiuola", 2.5, "a-iuo-la", 3],
        [None, "=1+1", None, None], [True, 1, None, None],
    ]  # fmt: skip
    assert "--column" in refusal("split -f w.xlsx")


def test_a_bad_workbook(openpyxl):
    assert "damaged" in refusal(COLUMN, write("w.xlsx", WORDS))
    assert "Save it as .xlsx" in refusal(COLUMN, write("w.xls", WORDS))
    with zipfile.ZipFile("big.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/sharedStrings.xml", bytes(101_000_000))
    assert "unpacks to over" in refusal("evaluate big.xlsx")


COMMANDS = [
    "split pane", "annotate a.TextGrid", "stats --text pane", "measure a.TextGrid",
    "evaluate g.tsv", "compare g.tsv --sonority s=0",
]  # fmt: skip


@pytest.mark.parametrize("line", COMMANDS)
def test_each_table_in_each_format(line, openpyxl):
    write("g.tsv", PHONE_GOLD), write("a.TextGrid", TIMED["a.TextGrid"])
    for name in ("o.tsv", "o.csv", "o.xlsx"):
        output(f"{line} -o {name}")
    rows = [row.split("\t") for row in read("o.tsv").splitlines()]
    assert len(rows) > 1
    assert next(csv.reader(io.StringIO(read("o.csv")))) == cells(openpyxl, "o.xlsx")[0] == rows[0]
    assert len(cells(openpyxl, "o.xlsx")) == len(rows)
    assert any(isinstance(cell, int | float) for cell in cells(openpyxl, "o.xlsx")[1])


@pytest.mark.parametrize("line", [*COMMANDS, "fit g.tsv", "explain pane", "train g.tsv"])
def test_an_extension_that_cannot_be_obeyed_is_refused(line):
    write("g.tsv", PHONE_GOLD), write("a.TextGrid", TIMED["a.TextGrid"])
    assert "cannot be written as .png" in refusal(f"{line} -o o.png", status=2)
    assert not Path("o.png").exists()


def test_split_writes_text_and_json_and_nothing_if_all_fails():
    output("split pane kane -o o.txt"), output("split pane kane -o o.json")
    assert read("o.txt") == "pa.ne\nka.ne\n"
    assert [one["divided"] for one in json.loads(read("o.json"))] == ["pa.ne", "ka.ne"]
    assert "exists already" in refusal("split pane -o o.txt")
    refusal("split § -o o.txt --force")
    assert read("o.txt") == "pa.ne\nka.ne\n"


def test_a_count_leaves_out_pieces_and_names_what_it_cannot_count():
    assert output("split --output count", stdin="strano\n\nsto stanko\n") == "2\n0\n3"
    assert (len(result := sylli.syllabify("strano")), result.count) == (3, 2)
    _, out, err = run("split -v it-orth --output count 'ho 3 cani'")
    assert (out, "not counted: 3 × 1" in err) == ("3\n", True)


def test_a_single_column_keeps_the_commas_of_its_sentences():
    write("in.csv", "Satz\nIch weiß, dass du kommst.\nEs kostet 3,50 Euro.\n")
    rows = output("split -v de --spoken --column Satz -f in.csv").splitlines()
    assert [row.rpartition(";")[2] for row in rows] == ["count", "5", "10"]
