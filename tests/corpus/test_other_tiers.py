"""Corrected syllables, speakers and carried tiers."""

import pytest
from helpers import ROOT, evenly, output, refusal, run, table, textgrid, write

import sylli

STUDY = ROOT / "tests/cases/study"
CORRECTED = STUDY / "corrected.TextGrid"


def rows(*tiers, vocabulary="it-sampa", **options):
    path = write("a.TextGrid", textgrid(*tiers))
    return list(sylli.timed_rows(path, vocabulary=vocabulary, **options))


def column(name, found):
    return [row[name] for row in found]


@pytest.mark.parametrize("vocabulary", ["it-sampa", "x-sampa", None])
def test_corrected_boundaries_are_kept_with_the_times_of_the_phones(vocabulary):
    found = list(sylli.timed_rows(CORRECTED, vocabulary=vocabulary, syllable_tier="Syllables"))
    assert column("syllable", found) == ["la", "kap", "ra", "mat", "ta"]
    assert column("end", found) == [0.2, 0.5, 0.7, 0.98, 1.1]
    assert column("nucleus_start", found) == [0.1, 0.3, 0.6, 0.8, 1.0]
    assert column("word_id", found) == [1, 2, 2, 3, 3]
    assert found[3]["coda_end"] == 0.98
    assert not any(row["estimated"] or row["parts_estimated"] for row in found)


def test_a_tier_that_differs_is_named_with_the_option():
    assert "--syllable-tier Syllables" in run("annotate --format tsv", CORRECTED).err


def test_sylli_s_own_tier_is_no_difference_and_reads_back_the_same():
    write("a.TextGrid", textgrid(("phones", evenly("m a t: a ~ s t r a d a"))))
    output("annotate a.TextGrid -v it-sampa -o b.TextGrid")
    afresh = run("annotate b.TextGrid -v it-sampa --format tsv")
    assert "--syllable-tier" not in afresh.err
    kept = output("annotate b.TextGrid -v it-sampa --format tsv --syllable-tier Syllables")
    assert table(kept) == table(afresh.out)
    assert table(kept)[0]["estimate"] == "geminate"


def test_counts_and_measures_keep_the_corrections():
    counted = sylli.stats(CORRECTED, syllable_tier="Syllables").rows("syllable")
    assert {row["item"] for row in counted} == {"la", "kap", "ra", "mat", "ta"}
    [measured] = sylli.measure(CORRECTED, syllable_tier="Syllables")
    assert measured["npvi_syllables"] == pytest.approx(100 * (0.4 + 0.4 + 1 / 3 + 0.8) / 4)


def test_a_syllable_with_no_nucleus_or_two_is_reported():
    syllables = [(0, 0.1, "s"), (0.1, 0.5, "kala")]
    write("a.TextGrid", textgrid(("phones", evenly("s k a l a")), ("mine", syllables)))
    status, _, err = run("annotate a.TextGrid -v it-sampa --syllable-tier mine --strict")
    assert status == 1 and "no nucleus in 's' at 0.00 s" in err
    err = run("annotate a.TextGrid -v it-sampa --syllable-tier mine").err
    assert "two nuclei or more in 'kala' at 0.10 s" in err


def test_speech_under_an_empty_interval_is_divided_with_a_warning(capsys):
    given = ("mine", [(0, 0.3, "kap"), (0.3, 0.9, "")])
    found = rows(("phones", evenly("k a p r a m a r e")), given, syllable_tier="mine")
    assert column("syllable", found) == ["kap", "ra", "ma", "re"]
    assert "has no label for 'ra' at 0.30 s" in capsys.readouterr().err


def test_a_boundary_that_misses_the_edge_of_a_phone_is_still_the_syllable_s():
    given = ("mine", [(0, 0.22, "x"), (0.22, 0.4, "y")])
    first, second = rows(("phones", evenly("k a s a")), given, syllable_tier="mine")
    assert (first["syllable"], first["end"], first["nucleus_end"]) == ("ka", 0.22, 0.2)
    assert second["start"] == 0.22


def test_a_boundary_parts_two_labels_that_would_be_a_diphthong():
    given = ("mine", [(0, 0.2, "na"), (0.2, 0.4, "ɪf")])
    found = rows(("phones", evenly("n a ɪ f")), given, vocabulary="de-ipa", syllable_tier="mine")
    assert column("nucleus", found) == ["a", "ɪ"]


def test_the_labels_say_where_a_written_word_is_cut():
    given = ("mine", [(0, 0.1, "cap"), (0.1, 0.5, "ra")])
    found = rows(("words", [(0, 0.5, "capra")]), given, vocabulary="it-orth", syllable_tier="mine")
    assert [(row["syllable"], row["end"]) for row in found] == [("cap", 0.1), ("ra", 0.5)]


def test_a_stress_mark_on_the_syllable_tier_counts():
    given = ("mine", [(0, 0.2, "pa"), (0.2, 0.4, '"pa')])
    found = rows(("phones", evenly("p a p a")), given, syllable_tier="mine")
    assert column("stress", found) == [0, 1]


def test_each_speaker_s_syllable_tier_is_found():
    found = rows(
        ("A - phones", evenly("k a p r a")),
        ("B - phones", evenly("p a s t a")),
        ("B - Syllables", [(0, 0.2, "pa"), (0.2, 0.5, "sta")]),
        ("A - Syllables", [(0, 0.3, "kap"), (0.3, 0.5, "ra")]),
        syllable_tier="Syllables",
    )
    assert column("syllable", found) == ["kap", "ra", "pa", "sta"]


def test_a_file_of_syllables_is_read_as_such():
    found = list(sylli.timed_rows(STUDY / "syllables-only.TextGrid"))
    assert column("syllable", found) == ["ˈka", "sa", "ˈlu", "na", "ˈka", "sa"]
    assert column("end", found) == [0.4, 0.6, 1.0, 1.2, 1.6, 1.8]
    assert {(row["word"], row["estimated"], row["parts_estimated"]) for row in found} == {
        ("", False, True)
    }


def test_a_tier_of_syllables_is_not_divided_afresh():
    found = sylli.timed_rows(CORRECTED, tier="Syllables")
    assert [(row["syllable"], row["end"]) for row in found][1:3] == [("kap", 0.5), ("ra", 0.7)]


def test_a_missing_tier_is_an_error_that_lists_the_others():
    assert "3 'Syllables'" in refusal("annotate --syllable-tier mine", CORRECTED)


def test_speakers_share_a_phone_tier():
    path = STUDY / "speakers.TextGrid"
    found = list(sylli.timed_rows(path, speaker_tier="who", carry="focus"))
    assert column("speaker", found) == ["A", "A", "B", "B", "B", "B"]
    assert column("focus", found) == ["", "", "", "", "narrow", "narrow"]
    measured = sylli.measure(path, speaker_tier="who", by="speaker")
    assert [(row["speaker"], row["syllables"]) for row in measured] == [("A", 2), ("B", 4)]


def test_another_speaker_s_turn_is_no_pause_and_no_syllable_crosses_it():
    turns = ("who", [(0, 0.3, "A"), (0.3, 0.6, "B"), (0.6, 0.8, "A")])
    tiers = ("phones", evenly("k o n a r a l a")), turns
    assert column("syllable", rows(*tiers, speaker_tier="who")) == ["kon", "a", "ra", "la"]
    first, _ = sylli.measure("a.TextGrid", vocabulary="it-sampa", speaker_tier="who")
    assert (first["pauses"], first["turn_time"], first["speech_rate"]) == (0, 0.3, 4)


def test_speech_with_no_speaker_is_reported(capsys):
    rows(
        ("phones", evenly("l a m a")), ("who", [(0, 0.2, "A"), (0.2, 0.4, "")]), speaker_tier="who"
    )
    assert "names no speaker for 'ma'" in capsys.readouterr().err


def test_the_folder_is_the_speaker():
    found = sylli.timed_rows(ROOT / "docs/examples/speakers", vocabulary="en-arpabet")
    assert set(column("speaker", found)) == {"s1", "s2"}


def test_points_are_carried_and_never_replace_a_column(capsys):
    points = ("tone", [(0.15, "H*"), (0.2, "L-"), (0.4, "L%"), (0.48, "x")])
    found = rows(("phones", evenly("l a m a ~")), points, carry=["tone"])
    assert column("tone_tier", found) == ["H* L-", "L%"]
    assert column("tone", found) == ["", ""]
    assert "lie in no syllable: 1" in capsys.readouterr().err


def test_the_new_columns_follow_the_released_ones():
    header = output("annotate --carry focus --format csv", STUDY / "speakers.TextGrid").split()[0]
    assert header.endswith("coda_end,word_id,nucleus_duration,parts_estimated,stress_source,focus")


def test_a_vowel_inside_a_timed_word_is_estimated():
    [row] = rows(("words", [(0, 0.3, "con")]), vocabulary="it-orth")
    assert (row["estimated"], row["parts_estimated"]) == (False, True)


def test_rhapsodie(data):
    path = data / "fresh/fr-rhap-D0003.TextGrid"
    found = [r for r in sylli.timed_rows(path, syllable_tier="syllabe") if not r["extrasyllabic"]]
    assert len(found) == 1239
    assert not any(row["estimated"] or row["parts_estimated"] for row in found)
    rates = {
        row["speaker"]: round(row["articulation_rate"], 1)
        for row in sylli.measure(path, speaker_tier="locuteur", by="speaker")
    }
    assert (rates["$L1"], rates["$L2"]) == (4.4, 5.2)


def test_a_syllable_that_covers_a_pause_is_reported(capsys):
    given = ("mine", [(0, 0.2, "la"), (0.2, 0.5, "pa")])
    rows(("phones", evenly("l a ~ p a")), given, syllable_tier="mine")
    assert "far from that of the phones in 'pa'" in capsys.readouterr().err


def test_advice_quotes_a_tier_s_name():
    given = ("A - Syllables", [(0, 0.3, "kap"), (0.3, 0.5, "ra")])
    write("a.TextGrid", textgrid(("A - phones", evenly("k a p r a")), given))
    assert '--syllable-tier "A - Syllables"' in run("annotate a.TextGrid -v it-sampa").err


def test_compare_says_that_a_syllable_tier_is_no_gold_tier():
    path = ROOT / "tests/cases/study/corrected.TextGrid"
    call = "compare -v it-sampa -m onset -m sonority --syllable-tier Syllables"
    assert "pass --gold-tier NAME" in run(call, path).err
