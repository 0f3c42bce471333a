"""A column of frequencies, in the notations of different countries."""

import pytest
from helpers import refusal, run, write

import sylli
from sylli.measures.weights import WeightReader


@pytest.mark.parametrize(
    ("cells", "delimiter", "weights"),
    [
        ("120,5|1.200|33", ";", [120.5, 1200, 33]),
        ("120,5|1.200", "\t", [120.5, 1200]),
        ("1.200.000|1.200|1,200", ";", [1_200_000, 1200, 1.2]),
        ("1.200,5|2.000", ";", [1200.5, 2000]),
        ("3.5|1,200|1.200", ";", [3.5, 1200, 1.2]),
        ("1,200,000|1,200", ",", [1_200_000, 1200]),
        ("1 200|1\u00a0200,5|1'200", ";", [1200, 1200.5, 1200]),
        ("4.523|0.125", ";", [4.523, 0.125]),
        ("1,200|7", ";", [1.2, 7]),
    ],
)
def test_the_column_decides_what_a_mark_is(cells, delimiter, weights):
    reader = WeightReader(cells.split("|"), delimiter)
    assert list(map(reader.read, cells.split("|"))) == weights


@pytest.mark.parametrize(
    ("cells", "delimiter"), [("1.200|33", ";"), ("1,200|33", "\t"), ("1.200|3.5|3,5", ";")]
)
def test_a_mark_that_nothing_decides_is_refused(cells, delimiter):
    with pytest.raises(sylli.InputError, match="two ways"):
        WeightReader(cells.split("|"), delimiter).read(cells.split("|")[0])


def test_a_point_among_whole_numbers_gets_a_warning():
    write("in.tsv", "word\tn\npane\t1.200\ncane\t33\n")
    assert "Warning: the weight 1.200" in refusal(
        "stats in.tsv -v it --column word --weight n --strict"
    )


def test_the_total_of_a_table_with_points_between_thousands():
    write("in.csv", "word;n\npane;120,5\ntre;1.200\n")
    assert "1,441 syllable tokens" in run("stats in.csv -v it --column word --weight n").out
