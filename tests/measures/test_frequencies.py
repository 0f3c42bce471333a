"""Counts of a source's own divisions, by place in the word, and by type and token."""

from helpers import ROOT, refusal, write

import sylli


def count(kind, *paths, column_shown="tokens", **options):
    return {row["item"]: row[column_shown] for row in sylli.stats(*paths, **options).rows(kind)}


def test_as_given_keeps_what_a_scale_would_change():
    write("a.tsv", "pasta\tpa.sta\nstrada\tstra.da\npausa\tpau.sa\nfestivo\tfe.sti.vo\n")
    assert "st" not in count("onset", "a.tsv", hierarchy="sylli")
    given = count("syllable", "a.tsv", hierarchy="sylli", as_given=True)
    assert set(given) == {"pa", "sta", "stra", "da", "pau", "sa", "fe", "sti", "vo"}
    assert sylli.stats("a.tsv", as_given=True).named_settings["method"] == "as given"


def test_as_given_reads_spelling_festival_and_tiers():
    write("a.tsv", "capra\tcap-ra\npasta\tpas-ta\n")
    stressed = count("syllable", "a.tsv", column_shown="primary", vocabulary="it", as_given=True)
    assert stressed == {"cap": 1, "ra": 0, "pas": 1, "ta": 0}
    write("a.scm", '("capra" nil (((k a1 p) 1) ((r a) 0)))\n')
    assert count("structure", "a.scm", vocabulary="it-festival", as_given=True) == {
        "CVC": 1,
        "CV": 1,
    }
    assert "kap" in count("syllable", ROOT / "tests/cases/study/corrected.TextGrid", as_given=True)


def test_as_given_refuses_a_source_with_no_divisions():
    assert "no divisions are given" in refusal("stats --as-given --text pasta")
    assert "--syllable-tier" in refusal("stats --as-given", ROOT / "docs/examples/aligned")


def test_counts_by_place_in_the_word():
    for scope in ("phrase", "word"):
        [row] = sylli.stats(text="ta tana patata", scope=scope).rows("syllable")[:1]
        places = [row[name] for name in ("initial", "medial", "final", "monosyllable")]
        assert (row["item"], places) == ("ta", [1, 1, 1, 1])
    assert count("syllable", text="t a n a", column_shown="final") == {"ta": 0, "na": 1}
    timed = count("syllable", ROOT / "tests/cases/study/corrected.TextGrid", column_shown="initial")
    assert timed == {"la": 0, "ka": 1, "pra": 0, "mat": 1, "ta": 0}


def test_a_frequency_table_gives_types_and_tokens_and_leaves_clitics_unstressed():
    write("a.csv", "word,n\ndi,100\ndito,5\ndito,2\ntre,3\n")
    for to in (None, "it-ipa"):
        found = sylli.stats("a.csv", column="word", weight="n", vocabulary="it", to=to)
        rows = {row["item"]: row for row in found.rows("syllable")}
        figures = [
            rows["di"][name] for name in ("tokens", "type_frequency", "unstressed", "primary")
        ]
        assert figures == [107, 2, 100, 7]
        assert rows["tre"]["primary"] == 3
