"""The steps that are taken once for each odd label or tier do not start over each time."""

from unittest import mock

from sylli.formats import eaf, textgrid
from sylli.formats.recording import Interval, Recording, Tier, UniqueNames


def test_a_textgrid_is_scanned_once_for_the_lines_of_all_its_labels():
    text = '"ooTextFile" "TextGrid" 0 1 <exists> 1\n"IntervalTier" "a" 0 1 50\n' + '0 0 "t"\n' * 50
    [tier] = textgrid.read(text, "a.TextGrid", lambda: 1).tiers
    with mock.patch.object(textgrid, "_VALUE", wraps=textgrid._VALUE) as pattern:
        assert [tier.line_of(index) for index in range(50)] == list(range(3, 53))
    assert pattern.finditer.call_count == 1


def test_the_tiers_of_an_eaf_file_are_inserted_together_and_in_order():
    tiers = [Tier("a", [Interval(0, 1, "t")]) for _ in range(50)]
    insert = eaf._TierWriter._insert
    with mock.patch.object(eaf._TierWriter, "_insert", autospec=True, side_effect=insert) as spy:
        written = eaf.write(Recording("ctm", tiers), [])
    assert spy.call_count < 5
    names = [tier.name for tier in eaf.read(written, "a.eaf", lambda: 1).tiers]
    assert names == ["a", *(f"a {number}" for number in range(2, 51))]


def test_a_numbered_name_passes_over_those_that_are_taken():
    names = UniqueNames(["a", "a 3"])
    assert [names.claim(name) for name in ("a", "a", "a 2", "b")] == ["a 2", "a 4", "a 2 2", "b"]
