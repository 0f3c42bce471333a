"""The vocabulary key `read_as`."""

from pathlib import Path

import pytest
from helpers import run


def test_an_exception_beats_a_rule():
    Path("mine.txt").write_text("si-lu-a\npoe-ta\n")
    assert run("split -v la-orth --exceptions mine.txt silua poeta")[1] == "si-lu-a\npoe-ta\n"


def test_a_hiatus_by_rule_is_not_explained_as_a_prefix():
    assert "o|e: the vocabulary reads a hiatus here" in run("explain -v la-orth poeta")[1]


@pytest.mark.parametrize("rule", ["{letter: u}", "{letter: uu, as: v}", "{letter: u, as: 1}"])
def test_a_rule_needs_two_single_letters(rule):
    Path("bad.yaml").write_text(f"format: 1\nextends: la-orth\nread_as: [{rule}]\n")
    status, _, err = run("vocab check bad.yaml")
    assert status != 0
    assert "two single letters" in err


def test_a_rule_names_only_letters_of_the_vocabulary():
    Path("bad.yaml").write_text("format: 1\nextends: la-orth\nread_as: [{letter: u, as: V}]\n")
    status, _, err = run("split -v bad.yaml lupus")
    assert status != 0
    assert "`read_as` names 'V'" in err
