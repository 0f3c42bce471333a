"""The rival methods, rankings of constraints, and the published scales."""

from xml.etree import ElementTree

import pytest
from helpers import ROOT, output, read, refusal, run, write

import sylli
from sylli.vocabulary.scale import phone_sonorities


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("gatto", "gat.to"), ("karlo", "kar.lo"), ("altro", "al.tro"), ("ansja", "an.sja"),
        ("paura", "pa.u.ra"), ("strano", "stra.no"), ("palla", "pal.la"), ("akme", "a.kme"),
    ],
)  # fmt: skip
def test_cutugno(text, expected):
    assert output("split -m cutugno", text) == expected


def test_legality_takes_endings_and_beginnings_from_a_list():
    write("words.txt", "tra\nstra\nra\nta\npans\npan\n")
    assert output("split -m legality --onsets words.txt anstra anta") == "an.stra\nan.ta"
    # Maximal onset would leave n, but here only ns can end a word.
    write("words.txt", "tra\nstra\npans\n")
    assert output("split -m legality --onsets words.txt anstra") == "ans.tra"
    assert "n s can end a word" in output("explain -m legality --onsets words.txt anstra")


def test_legality_reports_a_cluster_with_no_legal_division_once():
    write("words.txt", "tra\nta\npan\n")
    status, out, err = run("split -m legality --onsets words.txt akta okto")
    assert (status, out) == (0, "ak.ta\nok.to\n")
    assert err.count("k t has no legal coda and onset") == 1


def test_legality_needs_codas():
    write("v.yaml", "format: 1\nsegments: {vowel: a, stop: t}\nonsets: [stop]\n")
    assert "Add `codas`" in refusal("split -m legality -v v.yaml ata")


@pytest.mark.parametrize(
    ("ban", "text", "expected"),
    [
        ("{coda: sibilant}", "pasta kanto", "pa.sta kan.to"),
        ("{onset: coronal+stop l}", "atla akla", "at.la a.kla"),
        ("{onset: 'p,k any'}", "apra atra", "ap.ra a.tra"),
        ("{coda: s, onset: t}", "asta aska", "a.sta as.ka"),
        ("{distance: 2}", "afra atra", "af.ra a.tra"),
    ],
)
def test_a_users_constraint(ban, text, expected):
    ranking = "ranking: ONSET >> MINE >> SSP >> NOCODA"
    write("r.yaml", f"format: 1\n{ranking}\nconstraints:\n  MINE: {ban}\n")
    assert output("split --ranking r.yaml --scope word", text) == expected


def test_a_stratum_adds_up_its_marks():
    assert output("split --ranking 'ONSET >> *complex >> no-coda' atra") == "at.ra"
    assert output("split --ranking 'ONSET >> *COMPLEX, NOCODA' atra") == "a.tra"


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ("ranking: ONSET >> MINE", "line 2: 'MINE' is not a constraint"),
        ("ranking: ONSET >> ONSET", "ranked twice"),
        ("ranking: SSP\nconstraints: {MINE: {coda: s}}", "MINE is not in the ranking"),
        ("ranking: SSP\nconstraints: {ssp: {coda: s}}", "cannot name a constraint"),
        ("ranking: A\nconstraints: {A: {coda: nasl}}", "Did you mean nasal"),
        ("ranking: A\nconstraints: {A: {coda: s, distance: 2}}", "`distance` alone"),
        ("description: none", "the ranking is missing"),
    ],
)
def test_a_faulty_ranking(lines, message):
    write("r.yaml", f"format: 1\n{lines}\n")
    assert message in refusal("split pane --ranking r.yaml")


def test_a_ranking_is_for_its_own_method():
    assert "Pass -m constraints" in refusal("split pane -m onset --ranking SSP", status=2)
    assert "cannot be read" in refusal("split pane --ranking missing.yaml")


def test_the_tableau_marks_the_winner_and_each_fatal_violation():
    found = sylli.Syllabifier(ranking="ONSET >> NOCODA >> *COMPLEX").explain("patra")
    assert found.tableaux == (
        (
            ("", "ONSET", "NOCODA", "*COMPLEX"),
            ("☞ a.tra", "", "", "*"),
            ("at.ra", "", "*!", ""),
            ("atr.a", "*!", "**", "*"),
        ),
    )
    assert "a.tra is optimal: at.ra loses on NOCODA" in str(found)
    assert "☞ a.tra" in [one.text for one in ElementTree.fromstring(found.svg())]


def test_a_stored_ranking_opens():
    assert output("split pasta --ranking", ROOT / "tests/stored/ranking-1.yaml") == "pa.sta"


def test_fit_learns_a_ranking_and_names_the_words_that_none_can_satisfy():
    stems = [c + v for c in "pkmlv" for v in "aeo"]
    tails = ["n.to", ".sta", ".pra", "t.to", "r.ne", ".na"]
    words = [stem + tail for stem in stems for tail in tails]
    write("gold.tsv", "\n".join([*words, *["pau.ra", "ka.ne.t.a", "mu.nte", "mui.nto"]]))
    found = sylli.fit("gold.tsv", method="constraints", test=["fu.ste", "fun.ta", "fut.te"])
    assert found.held_out == (pytest.approx(2 / 3), 1)
    assert [problem.text for problem in found.unsatisfiable] == ["pau.ra", "ka.ne.t.a", "mui.nto"]
    assert found.outvoted == 1
    found.save("r.yaml")
    assert "hierarchy: sylli" in read("r.yaml")
    assert output("split --ranking r.yaml busta") == "bu.sta"
    assert "OK, a ranking" in output("vocab check r.yaml")


def test_fit_finds_a_word_that_each_ranking_loses():
    words = ["pa.ne", "ka.sa", "mo.do", "kan.to", "lan.a"]
    found = sylli.fit(words, ranking="NOCODA >> ONSET >> SSP", test=["ven.to"])
    assert [problem.text for problem in found.unsatisfiable] == ["lan.a"]
    assert str(found.ranking).endswith("NOCODA")


@pytest.mark.parametrize(
    ("name", "falling"),
    [
        ("parker", "a e i ə ɨ j ɹ ɾ l r n z d͡ʒ d s t͡s t"),
        ("davis", "a j r m n s f b p"),
        ("zec", "a l s"),
    ],
)
def test_the_order_of_a_published_scale(name, falling):
    split = sylli.Syllabifier("ipa", hierarchy=name)
    values = [
        phone_sonorities(split.vocabulary, split.hierarchy)[phone] for phone in falling.split()
    ]
    assert values == sorted(set(values), reverse=True)


@pytest.mark.parametrize(
    ("divided", "reason"),
    [
        ("pa-ne", "rule 1:"), ("gat-to", "rule 2:"), ("ac-qua", "rule 2:"), ("po-chi", "rule 3:"),
        ("pa-sta", "rule 4:"), ("ca-pra", "never splits"), ("ba-gno", "never splits"),
        ("can-to", "rule 5:"), ("al-tro", "rule 6:"), ("mo-stro", "rule 7:"),
        ("per-stra", "rule 8: s opens"), ("samp-tra", "rule 8: VCC"), ("po-e", "rule 9:"),
        ("buio-a", "rule 10:"), ("no-ia", "rule 11:"), ("bia-e", "rule 12:"),
    ],
)  # fmt: skip
def test_each_of_cionis_rules(divided, reason):
    found = sylli.Syllabifier("it-orth", method="cioni").explain(divided.replace("-", ""))
    assert (found.divided, reason in str(found)) == (divided, True)


def test_a_shift_moves_the_boundary_of_a_class_rule():
    assert output("split -v fr-sampa atlas aplas") == "at.las\na.plas"


@pytest.mark.parametrize("method", ["hall", "cioni", "stressed"])
def test_a_letter_rule_puts_no_boundary_after_an_apostrophe(method):
    assert "'-" not in output("split -v it-orth -m", method, "fil'di ferro")
