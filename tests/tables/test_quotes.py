"""A stray quote affects only its own row, and the user's cells come back as they were."""

import csv
import io
import re

import pytest
from helpers import output, read, refusal, run, write
from hypothesis import assume, given
from hypothesis import strategies as st

import sylli

COLUMN = "split --column word -f"


def parse(text, delimiter=",", **dialect):
    return list(csv.reader(io.StringIO(text), delimiter=delimiter, strict=True, **dialect))


@pytest.mark.parametrize(
    ("body", "rows"),
    [
        # A quote that closes too early, that never closes, and in the middle of a cell.
        ('1,"red, big",kane\n2,"Roma" twice,pane', ["1|red, big|kane", '2|"Roma" twice|pane']),
        ('1,x,"pane\n2,"a, b",k"ane', ['1|x|"pane', '2|a, b|k"ane']),
        ('1,"kapra,pane\n2,"a, b",kane', ['1|"kapra|pane', "2|a, b|kane"]),
        ('1,"a\nb",kane\n2,x,"pane', ["1|a\nb|kane", '2|x|"pane']),
        ('1,x,"pane\n2,"a\nb",kane', ['1|x|"pane', "2|a\nb|kane"]),
        # Two stray quotes that look like one cell.
        ('1,x,"pane\n2,y,kane\n3,5",vino', ['1|x|"pane', "2|y|kane", '3|5"|vino']),
        # One cell whose lines look like rows.
        ('1,"a, b\nc, d",kane', ["1|a, b\nc, d|kane"]),
        ('1,"a,b\nc",kane', ["1|a,b\nc|kane"]),
        ('1, "red, big" ,kane', ["1|red, big|kane"]),
    ],
)
def test_each_row_is_read_on_its_own(body, rows):
    found = parse(output(COLUMN, write("w.csv", f"id,note,word\n{body}\n")))[1:]
    assert ["|".join(row[:3]) for row in found] == rows
    assert [row[3] for row in found] == [output("split", row[2]) for row in found]


@pytest.mark.parametrize(
    "body",
    [
        '2,"red, big,kane',
        '2,"Roma, Pisa" twice,kane',
        '2,he said "no, never" twice,kane',
        '2,"he said "no", twice",kane',
        '2,"kapra,pane\n3,5",kane',
        '2,",pane\n3,x,vino\n4,",kane',
    ],
)
def test_a_row_with_two_readings_is_refused_by_its_line(body):
    write("w.csv", f'id,note,word\n1,"a\nb",pane\n{body}\n')
    assert refusal(COLUMN, "w.csv").startswith("w.csv, line 4: ")


def test_the_advice_for_two_stray_quotes_works():
    write("w.csv", 'id,note,word\n2,"""kapra",pane\n3,5",kane\n')
    assert [row[1] for row in parse(output(COLUMN, "w.csv"))] == ["note", '"kapra', '5"']


def test_a_row_that_is_longer_than_the_headings_is_named():
    write("w.csv", "note,word\nx,pane,\nrosa, nera,kane\n")
    assert run(COLUMN, "w.csv").err.startswith("w.csv, row 3: more cells than headings")


def test_quoted_semicolons_do_not_decide_the_delimiter():
    found = output("split --column 2", stdin='"a; b",kane\n"c; d",pane\n')
    assert found == "a; b,kane,ka.ne,2\nc; d,pane,pa.ne,2"


def test_tsv_keeps_its_quotes():
    lines = ["word\tgloss", 'kane\t"dog"', '"pane\t5"', '"vino\twine', 'rosa\t"a" b']
    write("w.tsv", "\n".join(lines))
    found = output(COLUMN, "w.tsv").split("\n")
    assert [line.rsplit("\t", 2)[0] for line in found] == lines
    assert [line.split("\t")[2] for line in found[1:]] == ["ka.ne", '"pa.ne', '"vi.no', "ro.sa"]
    output(COLUMN, "w.tsv", "-o", "o.csv")
    assert [row[:2] for row in parse(read("o.csv"))] == [line.split("\t") for line in lines]


def test_tsv_in_which_all_text_is_quoted():
    write("w.tsv", '"word"\t"gloss"\n"k""ane"\t"dog"\n')
    assert output(COLUMN, "w.tsv").split("\n")[1] == '"k""ane"\t"dog"\t"""ka.ne"\t2'
    output(COLUMN, "w.tsv", "-o", "o.csv")
    assert parse(read("o.csv"))[1] == ['k"ane', "dog", '"ka.ne', "2"]


def test_a_gold_list_with_a_stray_quote():
    rows = 'note,word,gold\n"a, b",kane,ka.ne\nx,"pane,"pa.ne\n"c, d",vino,vi.no\n'
    assert sylli.evaluate(write("g.csv", rows)).scores[0].correct == 3
    write("g.csv", rows + '"e, f,rosa,ro.sa\n')
    assert refusal("evaluate g.csv").startswith("g.csv, line 5: ")


def test_a_timed_table_with_a_stray_quote():
    rows = 'note,start,end,label\n"a, b",0,0.1,k\n,0.1,0.2,"a\n"c, d",0.2,0.3,n\n,0.3,0.4,e\n'
    plain = rows.replace('"a, b"', "").replace('"c, d"', "")
    expected = output("annotate", write("t.csv", plain))
    assert output("annotate", write("t.csv", rows)) == expected
    assert len(expected.split("\n")) == 3
    assert "t.csv, line 6: " in refusal("annotate", write("t.csv", rows + '"e, f,0.4,0.5,a\n'))


DIVISIONS = {"kane": "ka.ne", '"pane': '"pa.ne', 'v"ino': '"vi.no', " rosa ": "ro.sa", "": ""}
WORDS = st.sampled_from(list(DIVISIONS))
NOTES = st.sampled_from(
    ["", " a ", "007", "-5", "=1+1", "@x", "-mente", "+39 06", "'=x", '"kapra', 'k"apra', '"a" b']
)
TEXTS = st.lists(st.sampled_from([*'a,;\t\n" =', ", ", '""', "è"]), max_size=6).map("".join)
NEEDS_TSV_QUOTES = re.compile(r'[\t\n]|^ *"[^"]*(""[^"]*)+" *$')


@st.composite
def tables(draw, notes):
    """Headings, and rows that are full, short or blank. The first row is full and has a word."""
    width = draw(st.integers(2, 4))
    column = draw(st.integers(0, width - 1))
    rows = [[f"h{index}" for index in range(width)], ["x"] * width]
    rows[0][column], rows[1][column] = "word", "kane"
    for _ in range(draw(st.integers(1, 6))):
        row = [draw(WORDS if index == column else notes) for index in range(width)]
        rows.append(row[: draw(st.sampled_from([width] * 4 + [0, width - 1]))])
    return rows


def save(rows, delimiter, bare=()):
    """Write rows as a spreadsheet does, but with the cells in `bare` as a person types them."""

    def quote(cell):
        if cell in bare or not any(sign in cell for sign in delimiter + '"\n'):
            return cell
        return '"' + cell.replace('"', '""') + '"'

    text = "".join(delimiter.join(map(quote, row)) + "\n" for row in rows)
    return write("in.tsv" if delimiter == "\t" else "in.csv", text)


def check_cells(found, rows):
    width, column = len(rows[0]), rows[0].index("word")
    padded = [row + [""] * (width - len(row)) for row in rows]
    assert [row[:-2] for row in found] == padded
    assert [row[-2] for row in found[1:]] == [DIVISIONS[row[column]] for row in padded[1:]]


@pytest.mark.parametrize("out", ["out.csv", "out.tsv"])
@pytest.mark.parametrize("delimiter", ",;\t")
@given(rows=tables(NOTES | TEXTS))
def test_the_cells_of_a_saved_table_come_back(delimiter, out, rows):
    # Left out are tables whose very bytes can also be full rows with two stray quotes.
    for row in rows:
        is_short = len(row) < len(rows[0])
        if delimiter == "\t":
            assume(not any("\t" in cell and (is_short or "\n" in "".join(row)) for cell in row))
        elif is_short:
            assume(not any("\n" in cell and delimiter in cell for cell in row))
    try:
        sylli.split_column(save(rows, delimiter), "word", out, force=True)
    except sylli.InputError as error:
        # Only a cell whose lines could be rows may be refused.
        assert "may enclose one cell" in str(error)
        # Where some rows are short, the two halves of a row can pass for short rows.
        is_ragged = len(set(map(len, rows))) > 1
        cells = [cell for row in rows for cell in row]
        assert any("\n" in cell and (delimiter in cell or is_ragged) for cell in cells)
        return
    if out == "out.csv":
        check_cells(parse(read(out), ";" if delimiter == ";" else ","), rows)
        return
    cells = [cell for row in rows for cell in row]
    # TSV is quoted only if it was so before, or if some cell cannot do without.
    is_quoted = delimiter == "\t" or any(map(NEEDS_TSV_QUOTES.search, cells))
    check_cells(parse(read(out), "\t", quoting=0 if is_quoted else csv.QUOTE_NONE), rows)


@pytest.mark.parametrize("delimiter", ",;\t")
@given(rows=tables(NOTES | st.sampled_from(["a, b; c", "a\nb", "a, b\nc; d", 'a "b", c'])))
def test_the_cells_of_a_typed_table_with_stray_quotes_come_back(delimiter, rows):
    path = save(rows, delimiter, bare=['"pane', 'v"ino', '"kapra', 'k"apra', '"a" b'])
    sylli.split_column(path, "word", "out.csv", force=True)
    check_cells(parse(read("out.csv"), ";" if delimiter == ";" else ","), rows)


@given(rows=tables(NOTES | st.sampled_from(['"dog"', '""', ' "a" ', "a, b"])))
def test_the_lines_of_a_typed_tsv_come_back(rows):
    write("in.tsv", "".join("\t".join(row) + "\n" for row in rows))
    sylli.split_column("in.tsv", "word", "out.tsv", force=True)
    check_cells(parse(read("out.tsv"), "\t", quoting=csv.QUOTE_NONE), rows)
