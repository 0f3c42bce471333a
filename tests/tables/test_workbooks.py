"""A workbook is read as its sheet shows it, and comes back with nothing lost."""

import csv
import re
import subprocess
import sys
from pathlib import Path
from zipfile import ZipFile

import pytest
from helpers import SYLLI, output, read, refusal, run, write
from samples import TIMED

import sylli
from sylli.tables.xlsx.number_formats import show_number

openpyxl = pytest.importorskip("openpyxl", reason="needs the extra `excel`")
CASES = Path(__file__).parent / "workbooks"
COLUMN = "split -v it-orth --column word -f"
SHEET = "xl/worksheets/sheet1.xml"
MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"


def parts(path):
    with ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def pack(path, contents):
    with ZipFile(path, "w") as archive:
        for name, content in contents.items():
            archive.writestr(name, content)
    return path


def text(value, address=""):
    stated = f' r="{address}"' if address else ""
    return f'<c{stated} t="inlineStr"><is><t>{value}</t></is></c>'


def workbook(*rows, before="", after=""):
    """A workbook with the heading `word`, and then these rows of XML. Style 3 is a date."""
    data = "".join(f"<row>{row}</row>" for row in (text("word"), *rows))
    xml = f'<worksheet xmlns="{MAIN}">{before}<sheetData>{data}</sheetData>{after}</worksheet>'
    return pack("in.xlsx", parts(CASES / "formats.xlsx") | {SHEET: xml})


def extend(path):
    """The sheet that the command writes, which must succeed with no notice."""
    assert run(COLUMN, path, "-o", "out.xlsx") == (0, "", "")
    return openpyxl.load_workbook("out.xlsx").active


def assert_only_cells_were_added(path):
    before, after = parts(path), parts("out.xlsx")
    old, new = (re.sub(rb"<dimension[^>]*>", b"", book.pop(SHEET)) for book in (before, after))
    assert after == before
    added = rb'<c r="\w+" t="(inlineStr"><is><t xml:space="preserve">[^<]*</t></is|n"><v>2</v)></c>'
    assert new != old
    assert re.sub(added, b"", new) == re.sub(added, b"", old)


@pytest.mark.filterwarnings("ignore::UserWarning")
@pytest.mark.parametrize(
    ("name", "column"),
    [
        ("date-range", "C"), ("escaped-cr", "D"), ("formats", "G"), ("formula-cached", "D"),
        ("merged-heading", "E"), ("rich-space", "D"), ("styled-far", "C"), ("styled-xfd", "C"),
        ("styled-last-row", "C"), ("textbox-dropdown", "C"),
    ],
)  # fmt: skip
def test_cells_are_added_beside_the_table_and_no_other_byte_changes(name, column):
    sheet = extend(CASES / f"{name}.xlsx")
    assert [sheet[f"{column}{row}"].value for row in (1, 2)] == ["syllables", "ca-ne"]
    assert_only_cells_were_added(CASES / f"{name}.xlsx")


def test_charts_comments_rules_and_unknown_parts_are_kept():
    book = openpyxl.Workbook()
    sheet = book.active
    for row in (["word", "n"], ["cane", 5]):
        sheet.append(row)
    sheet["A2"].comment = openpyxl.comments.Comment("a dog", "me")
    sheet.add_chart(openpyxl.chart.BarChart(), "H2")
    sheet.conditional_formatting.add(
        "B2", openpyxl.formatting.rule.DataBarRule("min", 0, "max", 9, "FF0000")
    )
    book.create_chartsheet().add_chart(openpyxl.chart.PieChart())
    book.save("in.xlsx")
    pack(
        "in.xlsx",
        parts("in.xlsx") | {"xl/media/image1.png": b"\x89PNG", "xl/pivotTables/p.xml": "<p/>"},
    )
    assert extend("in.xlsx")["C2"].value == "ca-ne"
    assert_only_cells_were_added("in.xlsx")


def test_only_real_macros_are_reported_as_lost():
    plain = parts(CASES / "formats.xlsx")
    types = plain["[Content_Types].xml"].replace(
        b"openxmlformats-officedocument.spreadsheetml.sheet.main",
        b"ms-excel.sheet.macroEnabled.main",
    )
    enabled = plain | {"[Content_Types].xml": types}
    extend(pack("none.xlsm", enabled))
    relations = "xl/_rels/workbook.xml.rels"
    link = b'<Relationship Id="v" Type="x/vbaProject" Target="vbaProject.bin"/></Rel'
    macros = {"xl/vbaProject.bin": b"code", relations: plain[relations].replace(b"</Rel", link)}
    assert (
        "macros are not copied" in run(COLUMN, pack("m.xlsm", enabled | macros), "-o", "m.xlsx").err
    )
    assert parts("m.xlsx") | {SHEET: b""} == plain | {SHEET: b""}


@pytest.mark.parametrize(
    ("name", "rows"),
    [
        ("formats", ["007\tcane\t25%\t2024-03-04\t26:00:00\tTRUE\tca-ne\t2",
                     "8\tpasta\t\t\t\t\tpa-sta\t2"]),
        ("date-range", ["3000000\tcane\tca-ne\t2", "1900-02-29\tpasta\tpa-sta\t2",
                        "00:00.492\t\t\t"]),
        ("rich-space", ["1\tcane\tbig dog\tca-ne\t2", "2\tpasta\tx\tpa-sta\t2"]),
        ("styled-last-row", ["1\tcane\tca-ne\t2", "2\tpasta\tpa-sta\t2"]),
        ("styled-xfd", ["1\tcane\tca-ne\t2", "2\tpasta\tpa-sta\t2"]),
    ],
)  # fmt: skip
def test_text_output_has_what_the_sheet_shows(name, rows):
    assert output(COLUMN, CASES / f"{name}.xlsx").split("\n")[1:] == rows
    output(COLUMN, CASES / f"{name}.xlsx", "-o", "out.csv")
    assert read("out.csv").splitlines()[1:] == [row.replace("\t", ",") for row in rows]


@pytest.mark.parametrize(
    ("number", "code", "shown"),
    [
        (1.5, "0.00", "1.50"), (0.12345, "0.00", "0.12345"), (0.07, "0.0%", "7.0%"),
        (0.1 + 0.2, "0.00", "0.30"), (-7, "000", "-007"), (1234567, "#,##0", "1,234,567"),
        (-5, "0_);[Red](0)", "(5)"), (120, '0" ms"', "120 ms"), (1234, "00\\-000", "01-234"),
        (2.5, "0.00\\ [$€-410]", "2.50 €"), (0.5, "# ?/?", "0.5"), (1200, "0.0E+00", "1200"),
        (5000, "0,", "5000"), (3, ";;;", "3"), (0.5, ".00", "0.50"), (8.0, "General", "8"),
        (45355, "DD/MM/YYYY", "04/03/2024"), (45355, "dd.mm.yy;@", "04.03.24"),
        (45355, "[$-409]dddd, mmm d", "Monday, Mar 4"), (0.5625, "h:mm AM/PM", "1:30 PM"),
        (45355.99999999, "yyyy-mm-dd hh:mm:ss", "2024-03-05 00:00:00"), (0.0625, "[m]:ss", "90:00"),
        (59, "yyyy-mm-dd", "1900-02-28"), (61, "yyyy-mm-dd", "1900-03-01"), (-1, "d/m/yy", "-1"),
    ],
)  # fmt: skip
def test_number_formats(number, code, shown):
    assert show_number(number, code) == shown


def test_dates_that_count_from_1904():
    contents = parts(CASES / "formats.xlsx")
    contents["xl/workbook.xml"] = contents["xl/workbook.xml"].replace(
        b"<workbookPr ", b'<workbookPr date1904="1" '
    )
    assert "\t2028-03-05\t" in output(COLUMN, pack("in.xlsx", contents))


def test_a_formula_with_no_value_is_reported():
    error = refusal(COLUMN, CASES / "formula-uncached.xlsx", "-o", "out.xlsx")
    assert "row 2: the formula has no stored value" in error
    assert "read as empty" not in error
    assert "read as empty, in B2, C2, C3." in refusal(COLUMN, CASES / "formula-uncached.xlsx")
    gold = workbook(text("ca-ne"), "<c><f>A2</f></c>", text("pa-sta"))
    assert "read as empty, in A3." in run("evaluate -v it-orth", gold).err


def test_formulas_keep_their_values_for_a_second_run():
    extend(workbook(
        '<c r="A2" t="str"><f t="shared" si="0" ref="A2:A4">LOWER(Z2)</f><v>cane</v></c>',
        '<c r="A3" t="str"><f t="shared" si="0"/><v></v></c>',
        '<c r="A4" t="str"><f t="shared" si="0"/><v>pasta</v></c><c t="str"><f>""</f><v/></c>',
    ))  # fmt: skip
    assert output(COLUMN, "out.xlsx").split("\n")[1:] == [
        "cane\t\tca-ne\t2\tca-ne\t2", "\t\t\t\t\t", "pasta\t\tpa-sta\t2\tpa-sta\t2",
    ]  # fmt: skip


def test_escapes_in_shared_strings_are_decoded_once():
    contents = parts(workbook('<c t="s"><v>0</v></c><c t="s"><v>1</v></c>'))
    contents["xl/sharedStrings.xml"] = (
        f'<sst xmlns="{MAIN}"><si><t>citt_x00e0__x000D_</t><rPh><t>guide</t></rPh></si>'
        "<si><t>_x005F_x0041_ _xD83D__xDE00_</t></si></sst>"
    )
    kind = b"application/vnd.openxmlformats-officedocument.spreadsheetml.sharedStrings+xml"
    entry = b'<Override PartName="/xl/sharedStrings.xml" ContentType="%s"/></Types>' % kind
    contents["[Content_Types].xml"] = contents["[Content_Types].xml"].replace(b"</Types>", entry)
    output(COLUMN, pack("in.xlsx", contents), "-o", "out.csv")
    with open("out.csv", encoding="utf-8", newline="") as stream:
        assert list(csv.reader(stream))[1] == ["città\n", "_x0041_ 😀", "cit-tà", "2"]
    assert "100.00%" in output("evaluate -v it-orth", workbook(text("ca-ne_x000D_\n")))


def test_text_that_looks_like_an_escape_survives_a_new_workbook():
    note = "_x0041_ <&> \x01 _x0042\x02"
    output(COLUMN, write("in.tsv", f"word\tnote\n{'cane' * 30}\t{note}\n"), "-o", "out.xlsx")
    assert f"\t{note}\t" in output(COLUMN, "out.xlsx")


def test_a_long_cell_is_never_cut():
    long = "x" * 40_000
    extend(workbook(text("cane") + text(long)))
    assert long in output(COLUMN, "out.xlsx")
    table = write("in.csv", f"word,note\ncane,{long}\n")
    assert "cell B2 of the output" in refusal(COLUMN, table, "-o", "new.xlsx")
    assert not Path("new.xlsx").exists()


@pytest.mark.parametrize(
    ("ranges", "address"),
    [("A2:C2", "D2"), ("C1:D9", "E2"), ("D2:E2 A1:B1", "F2"), ("A5:Z5", "B2"), ("D1:E1", "B2")],
)
def test_new_cells_avoid_merged_ranges(ranges, address):
    merged = "".join(f'<mergeCell ref="{cells}"/>' for cells in ranges.split())
    sheet = extend(workbook(text("cane"), after=f"<mergeCells>{merged}</mergeCells>"))
    assert sheet[address].value == "ca-ne"


def test_an_empty_cell_gives_its_style_to_text_but_makes_no_date_of_a_count():
    sheet = extend(workbook(text("cane") + '<c s="3"/><c s="3"></c><c s="3"/>'))
    assert [(cell.value, cell.has_style) for cell in sheet[2][1:]] == [
        ("ca-ne", True), (2, False), (None, True),
    ]  # fmt: skip


def test_a_sheet_with_no_room_or_no_visible_room():
    full = workbook(text("cane") + text("x", "XFC2"))
    assert "holds 16,384 columns" in refusal(COLUMN, full, "-o", "out.xlsx")
    hidden = workbook(text("cane"), before='<cols><col min="2" max="16384" hidden="1"/></cols>')
    assert "hidden columns, from B on" in run(COLUMN, hidden, "-o", "out.xlsx").err


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_sheet_with_prefixes_and_a_stated_size(encoding):
    contents = parts(workbook(text("città"), before='<dimension ref="A1:A2"/>'))
    xml = re.sub("<(/?)", r"<\1x:", contents[SHEET].decode()).replace("xmlns", "xmlns:x")
    xml = xml.replace("<x:row>", '<x:row spans="1:1">')
    extend(pack("in.xlsx", contents | {SHEET: xml.encode(encoding)}))
    book = openpyxl.load_workbook("out.xlsx", read_only=True)
    assert list(book.active.values)[1] == ("città", "cit-tà", 2)
    book.close()
    assert b"spans" not in parts("out.xlsx")[SHEET]


@pytest.mark.skipif(sys.platform == "win32", reason="needs a limit on the size of files")
@pytest.mark.parametrize("folder", ["full", "unwritable"])
@pytest.mark.parametrize(
    "command",
    [f"{COLUMN} in.xlsx", f"{COLUMN} in.csv", "split pane", "annotate -v it-clips a.TextGrid"],
)
def test_a_failed_write_gives_one_message_and_no_file(command, folder):
    import resource

    def fill_disk():
        resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))

    workbook(text("cane"))
    write("in.csv", "word\ncane\n")
    write("a.TextGrid", TIMED["a.TextGrid"])
    # Not even root can write below a file.
    write("unwritable", "")
    arguments = [*SYLLI, *command.split(), "-o", f"{folder}/out.xlsx"]
    limit = fill_disk if folder == "full" else None
    done = subprocess.run(arguments, capture_output=True, text=True, preexec_fn=limit)
    assert done.returncode == 1
    assert "cannot be written" in done.stderr
    assert len(done.stderr.splitlines()) == 1
    assert not list(Path().glob("full/*"))


def two_sheets(active=0, hidden=False):
    book = openpyxl.Workbook()
    book.active.title = "Old"
    book.create_sheet("New")
    for sheet, word in zip(book, ("pane", "cane"), strict=True):
        sheet.append(["word", "divided"])
        sheet.append([word, f"{word[:2]}-ne"])
    book.active = active
    book["Old"].sheet_state = "hidden" if hidden else "visible"
    book.save("in.xlsx")
    return "in.xlsx"


@pytest.mark.parametrize(
    ("book", "option", "word"),
    [
        ({}, "", "pane"),
        ({"active": 1}, "", "cane"),
        ({"active": 1, "hidden": True}, "", "cane"),
        ({"active": 1, "hidden": True}, "--sheet old", "pane"),
        ({}, "--sheet 2", "cane"),
    ],
)
def test_the_choice_of_a_sheet(book, option, word):
    assert word in output(COLUMN, two_sheets(**book), *option.split())
    assert f"\nsyllable,{word[:2]}," in output(f"stats -v it --format csv {option} in.xlsx")


def test_a_sheet_is_named_in_python_and_a_wrong_name_lists_the_right_ones():
    sylli.split_column(two_sheets(), "word", "out.csv", vocabulary="it", sheet="New")
    assert "ca-ne,2" in read("out.csv")
    assert "New" in refusal(COLUMN, "in.xlsx", "--sheet", "Neu", status=2)


def test_a_strict_workbook_is_read_and_stays_strict():
    strict = "http://purl.oclc.org/ooxml/spreadsheetml/main"
    usual = b"http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    converted = {
        name: xml.replace(MAIN.encode(), strict.encode()).replace(
            usual, b"http://purl.oclc.org/ooxml/officeDocument/relationships"
        )
        for name, xml in parts(CASES / "formats.xlsx").items()
    }
    pack("in.xlsx", converted)
    assert output(COLUMN, "in.xlsx") == output(COLUMN, CASES / "formats.xlsx")
    output(COLUMN, "in.xlsx", "-o", "out.xlsx")
    assert strict.encode() in parts("out.xlsx")[SHEET]
    assert "syllables_2" in output(COLUMN, "out.xlsx")


@pytest.mark.parametrize(
    ("code", "shown"),
    [("0.0;[Red]0.0", "-3.5"), ("0.0;[Red]-0.0", "-3.5"), ("0.0;(0.0)", "(3.5)"), ("0.0;", "-3.5")],
)
def test_a_negative_number_keeps_its_sign(code, shown):
    assert show_number(-3.5, code) == shown


@pytest.mark.parametrize("code", ["#,##0", "0.00E+00", '#,##0 "times"', "0%", "d-mmm"])
def test_a_weight_is_the_stored_number_unless_it_is_a_date(code):
    book = openpyxl.Workbook()
    book.active.append(["word", "n"])
    book.active.append(["tre", 1200])
    book.active["B2"].number_format = code
    book.save("in.xlsx")
    _, out, err = run("stats in.xlsx -v it --column word --weight n")
    assert "not a frequency" in err if code == "d-mmm" else "1,200 syllable tokens" in out
