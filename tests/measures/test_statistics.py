"""`stats` on files that are worked out by hand, and the notice that stress is not marked."""

import io
import logging

import pytest
from helpers import output, refusal, run, textgrid, write

import sylli

NOTICE = "Stress is not marked in"


def write_phones(name, *phones):
    """Each of `phones` is a label and its length in ms."""
    intervals = []
    start = 0
    for label, length in phones:
        intervals.append((start / 1000, (start + length) / 1000, label))
        start += length
    return write(name, textgrid(("phones", intervals)))


@pytest.fixture
def two_files():
    """The marked file has a stressed 200 ms, then 100, 120 and 200. The other has 300 and 400."""
    marked = [("t", 50), ('"a', 150), ("v", 50), ("o", 50), ("l", 50), ("i", 70)]
    write_phones("files/marked.TextGrid", *marked, ("n", 50), ("o", 150))
    write_phones("files/plain.TextGrid", ("p", 100), ("a", 200), ("n", 100), ("e", 300))


@pytest.fixture
def notices():
    stream = io.StringIO()
    handler = logging.StreamHandler(stream)
    logging.getLogger("sylli").addHandler(handler)
    yield stream
    logging.getLogger("sylli").removeHandler(handler)


def index_rows(statistics, kind):
    return {row["item"]: row for row in statistics.rows(kind)}


def count_syllables(path, column, weight, **options):
    statistics = sylli.stats(path, column=column, weight=weight, vocabulary="it-orth", **options)
    return {row["item"]: row["tokens"] for row in statistics.rows("syllable")}


def test_syllables_of_a_file_without_stress_are_counted_apart(two_files, notices):
    statistics = sylli.stats("files", vocabulary="it-sampa")
    figures = {
        name: (row["tokens"], row["mean_duration"], row["median_duration"])
        for name, row in index_rows(statistics, "stress").items()
    }
    assert figures == {
        "primary": (1, 0.2, 0.2),
        "unstressed": (3, 0.14, 0.12),
        "unmarked": (2, 0.35, 0.35),
    }
    [open_syllables] = statistics.rows("structure")
    assert [open_syllables[name] for name in ("unstressed", "primary", "unmarked")] == [3, 1, 2]
    assert f"{NOTICE} 1 of the 2 files" in notices.getvalue()
    assert "Unmarked  Mean ms  Median ms" in str(statistics)


def test_a_spelling_without_stress_rules_shows_only_its_accents():
    stresses = index_rows(sylli.stats(text="café casa", vocabulary="pt-orth"), "stress")
    assert {name: row["tokens"] for name, row in stresses.items()} == {"primary": 1, "unmarked": 3}


@pytest.mark.parametrize(
    ("command", "has_notice"),
    [
        ("annotate files -v it-sampa --format csv", True),
        ("annotate files/marked.TextGrid -v it-sampa --format csv", False),
        ("annotate files -v it-sampa -o divided", False),
        ("split --output tsv pane", True),
        ("split --output tsv pane 'k\"ane'", False),
        ("split --output tsv -v pt-orth 'café casa'", True),
        ("split --output tsv -v it-orth pane", False),
        ("split pane", False),
        ("split -f words.csv --column word --add stress -v en-orth", True),
        ("split -f words.csv --column word --add stress -v it-orth", False),
        ("split -f words.csv --column word -v en-orth", False),
        ("stats --text pane", True),
        ("stats --text pane -v it-orth", False),
    ],
)
def test_a_stress_column_that_knows_nothing_gets_one_notice(two_files, command, has_notice):
    write("words.csv", "word\npane\nsale\n")
    finished = run(command)
    assert (finished.status, finished.err.count(NOTICE)) == (0, has_notice)


def test_timed_rows_give_the_notice_too(two_files, notices):
    list(sylli.timed_rows("files/marked.TextGrid", vocabulary="it-sampa"))
    assert NOTICE not in notices.getvalue()
    list(sylli.timed_rows("files", vocabulary="it-sampa"))
    assert f"{NOTICE} 1 of the 2 files" in notices.getvalue()


def test_the_report_states_its_settings():
    statistics = sylli.stats(text="pane", method="onset", scope="word")
    assert statistics.named_settings == {
        "vocabulary": "it-sampa",
        "method": "onset",
        "hierarchy": "sylli",
        "scope": "word",
    }
    assert "(vocabulary it-sampa, method onset, hierarchy sylli, scope word)" in str(statistics)


@pytest.mark.parametrize(
    ("name", "content", "column", "weight"),
    [
        ("w.csv", "word,freq\ncasa,10\ncane,2.5\npane,1\nmare,0\n,\n", "word", "freq"),
        ("w.csv", "Freq;Word\n10;Casa\n2,500;cane\n1;pane\n", "word", "freq"),
        ("w.tsv", "casa\t1\t10\ncane\t3\t2.5\npane\t2\t1\n", "1", "3"),
        ("w.tsv", "casa\t3\t4\ncane\t1\t2.5\npane\t2\t1\ncasa\t2\t6\n", "1", "3"),
    ],
)
def test_each_word_counts_as_often_as_its_weight_says(name, content, column, weight):
    write(name, content)
    assert count_syllables(name, column, weight) == {"ca": 12.5, "sa": 10, "ne": 3.5, "pa": 1}


def test_a_workbook_is_counted_with_and_without_weights():
    book = pytest.importorskip("openpyxl").Workbook()
    for row in [("word", "freq"), ("casa", 3), ("cane", 1)]:
        book.active.append(row)
    book.save("w.xlsx")
    assert count_syllables("w.xlsx", "word", None) == {"ca": 2, "sa": 1, "ne": 1}
    printed = output("stats w.xlsx -v it-orth --column word --weight freq --format csv")
    assert "\nsyllable,ca,4,0.5,1,0,4,0," in printed
    assert "--column" in refusal("stats w.xlsx -v it-orth")


@pytest.mark.parametrize("weight", ["", "many", "-1", "nan", "1e99", '"1,234"', "1.23.567"])
def test_a_weight_that_is_no_frequency_is_refused_with_its_row(weight):
    write("w.csv", f"word,freq\ncasa,10\ncane,{weight}\n")
    assert "w.csv, row 3: the weight" in refusal("stats w.csv -v it --column word --weight freq")


def test_rows_that_cannot_be_counted_are_named():
    write("w.csv", "word,freq\nkasa,10\n1984,7\n")
    assert "not counted: '1984'" in run("stats w.csv -v it-orth --column word --weight freq").err
    assert "w.csv, row 3" in refusal("stats w.csv --column word --weight freq")
    assert "no row has a syllable" in refusal("stats w.csv -v it-orth --column freq")
    assert "--column" in refusal("stats w.csv --weight freq", status=2)
