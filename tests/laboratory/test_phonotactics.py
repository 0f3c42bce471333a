"""The clusters of a language, judged by a scale. The small lists are worked out by hand."""

import csv
import io
import json
import shutil
import subprocess
from collections import Counter
from itertools import pairwise
from operator import itemgetter
from xml.etree import ElementTree

import pytest
from helpers import ROOT, evenly, output, read, refusal, run, textgrid, write

import sylli

WORDS = "stra.da\npa.sta\nkar.ta\nat.las\nkas.sa\nfilm\nsport\npa.sta\npat.tso\n"


def judge(*paths, **options):
    found = sylli.phonotactics(*paths, **{"hierarchy": "clements", **options})
    return {(row["kind"], row["position"], row["cluster"]): row for row in found.rows()}


def test_each_measure_on_a_small_list():
    rows = judge(write("a.txt", WORDS))
    figures = itemgetter("profile", "distance", "types", "tokens")
    assert {key: figures(row) for key, row in rows.items()} == {
        ("onset", "initial", "s t r"): ("plateau", 0, 1, 1),
        ("onset", "initial", "s p"): ("plateau", 0, 1, 1),
        ("onset", "medial", "s t"): ("plateau", 0, 1, 2),
        ("coda", "final", "l m"): ("obeys", 1, 1, 1),
        ("coda", "final", "r t"): ("obeys", 2, 1, 1),
        ("contact", "medial", "r t"): ("obeys", 2, 1, 1),
        ("contact", "medial", "t l"): ("reversal", -2, 1, 1),
        ("contact", "medial", "s s"): ("plateau", 0, 1, 1),
        ("contact", "medial", "t ts"): ("plateau", 0, 1, 1),
    }  # fmt: skip
    assert rows["onset", "initial", "s t r"]["classes"] == "sibilant + stop"
    assert rows["onset", "medial", "s t"]["example"] == "pa.sta"


def test_the_summary_leaves_geminates_apart():
    found = sylli.phonotactics(write("a.txt", WORDS), hierarchy="parker")
    shares = {(row["kind"], row["position"]): row for row in found.shares()}
    contacts = shares["contact", "medial"]
    assert (contacts["tokens"], contacts["plateaus"], contacts["reversals"]) == (2, 0, 0.5)
    assert (contacts["least_distance"], contacts["least_obeying"]) == (-8, 7)
    assert shares["onset", "initial"]["reversals"] == 1
    assert found.templates == {"": "(C)(C)(C)V(C)(C)"}
    assert str(found).startswith("Plateaus and reversals")


def test_a_rare_shape_is_not_in_the_usual_template():
    found = sylli.phonotactics(text=["ka.sa"] * 100 + ["strunk"])
    assert (found.templates[""], found.usual_templates[""]) == ("C(C)(C)V(C)(C)", "CV")


def test_an_undivided_list_is_not_divided_by_the_scale_that_is_tested():
    status, out, err = run("phonotactics --text 'strada pasta' --hierarchy clements --format csv")
    assert status == 0 and "medial rows depend on its method, sonority" in err
    rows = [(row["kind"], row["cluster"]) for row in csv.DictReader(io.StringIO(out))]
    assert rows == [("onset", "s t r"), ("contact", "s t")]
    assert "medial rows" not in run("phonotactics", write("a.txt", WORDS)).err


def test_the_edges_of_words_do_not_depend_on_the_method():
    for method in ("sonority", "onset", "classes"):
        rows = judge(text="la strada sport", method=method, extrasyllabic="keep")
        assert {key[2] for key in rows if key[1] != "medial"} == {"s t r", "s p", "r t"}


def test_a_stress_mark_divides_where_a_list_writes_no_dot():
    rows = judge(text=["kaˈstɛl.lo", "a.sta"], vocabulary="it-ipa")
    assert rows["onset", "medial", "s t"]["types"] == 2


def test_an_off_glide_is_no_coda():
    assert not judge(text="haɪ̯n", vocabulary="ipa")


def test_groups_and_weights_of_a_table():
    write(
        "a.csv", "w,n,dialect\npa.sta,10,north\nfE.sta,2.5,north\npas.ta,4,south\nspo.so,0,south\n"
    )
    found = sylli.phonotactics("a.csv", column="w", weight="n", by="dialect")
    assert list(map(itemgetter("group", "kind", "types", "tokens", "example"), found.rows())) == [
        ("north", "onset", 2, 12.5, "pa.sta"), ("south", "contact", 1, 4, "pas.ta"),
    ]  # fmt: skip
    assert "--column" in refusal("phonotactics a.csv --by dialect", status=2)


def test_a_field_list_is_grouped_by_language_and_its_tones_are_no_part_of_a_cluster():
    write("forms.csv", "Language_ID,Form,Segments\nA,x,k l a ŋ ³³\nA,y,k l a ⁵⁵\nB,z,p a r t ³³\n")
    rows = sylli.phonotactics("forms.csv", by="Language_ID", vocabulary="ipa").rows()
    assert [(row["group"], row["cluster"], row["types"]) for row in rows] == [
        ("A", "k l", 2), ("B", "r t", 1),
    ]  # fmt: skip
    assert "Language_ID" in refusal("phonotactics forms.csv --by Language -v ipa", status=2)


def test_a_corpus_is_cut_at_its_words_and_keeps_its_own_syllables():
    words = ("words", [(0, 0.2, "la"), (0.2, 0.8, "strada")])
    write("a.TextGrid", textgrid(("phones", evenly("l a s t r a d a")), words))
    assert list(judge("a.TextGrid", vocabulary="it-sampa")) == [("onset", "initial", "s t r")]
    corrected = judge(ROOT / "tests/cases/study/corrected.TextGrid")
    assert ("contact", "medial", "p r") in corrected


def test_spelling_needs_its_sounds():
    assert "--to" in refusal("phonotactics --text strada -v it", status=2)
    assert ("onset", "initial", "z ɡ") in judge(text="sgombro", vocabulary="it", to="it-ipa")


def test_a_file_that_fails_adds_nothing():
    write("in/a.txt", "pa.sta\n")
    write("in/b.txt", "fE.sta\nka.§a\n")
    status, out, _ = run("phonotactics in --format json")
    assert status == 1 and [row["tokens"] for row in json.loads(out)["rows"]] == [1]


def test_the_figure_is_in_order_of_sonority_and_marks_violations():
    figure = sylli.phonotactics(text="sta.ra kla.ro pra.to", hierarchy="parker").svg()
    root = ElementTree.fromstring(figure)
    titles = [title.text for title in root.findall(".//{*}g/{*}title")]
    assert sorted(titles) == ["k l: 1, obeys", "p r: 1, obeys", "s t: 1, reversal"]
    labels = [text.text for text in root.findall(".//{*}text") if len(text.text) == 1]
    assert labels[-6:] == ["k", "p", "s", "t", "r", "l"]


def test_users_text_stays_text_in_each_format():
    write("a.csv", 'w,g\np_hr{.sta,"<b>50% & |$x_1^\\"\n')
    call = "phonotactics a.csv --column w --by g -v x-sampa -o a."
    for extension in ("tex", "md", "html", "svg"):
        output(call + extension)
    assert r"50\% \& \textbar{}\$x\_1\textasciicircum{}\textbackslash{}" in read("a.tex")
    assert r"\<b\>50% \& \|\$x\_1\^\\" in read("a.md")
    assert "<b>" not in read("a.html") and "<svg" in read("a.html")
    ElementTree.fromstring(read("a.svg"))


@pytest.mark.parametrize(
    "call",
    [
        "phonotactics --text 'p_hr{.sta %str&' -v x-sampa",
        "phonotactics --text 'ˈʃt͡ʃra.ɲb̥re' -v ipa --hierarchy clements --hierarchy parker",
        "evaluate words.tsv -m sonority -m onset -m classes",
        "compare words.tsv -m sonority -m onset",
    ],
)
def test_the_latex_compiles(call):
    if not shutil.which("pdflatex"):
        pytest.skip("compiling needs pdflatex")
    shutil.copy(ROOT / "docs/examples/words.tsv", ".")
    output(f"{call} -o a.tex")
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-draftmode", "a.tex"]
    compiled = subprocess.run(command, capture_output=True, encoding="latin-1")
    assert compiled.returncode == 0, compiled.stdout


def test_the_tutorial_s_figure_is_today_s():
    scales = ["sylli", "clements", "parker"]
    found = sylli.phonotactics(ROOT / "docs/examples/words.tsv", hierarchy=scales)
    assert found.svg() == read(ROOT / "docs/clusters.svg")


def test_totals_on_the_italian_list_equal_a_count_of_its_dots(data):
    def is_vowel(phone):
        return phone[0] in "aeiouɛɔyøœəɑæ" and "̯" not in phone

    lines = read(data / "gold/it-ipa.wiktionary.tsv").splitlines()
    words = [[part.split() for part in line.split("\t")[1].split(" . ")] for line in lines]
    words = [word for word in words if all(sum(map(is_vowel, part)) == 1 for part in word)]
    expected = Counter()
    for word in words:
        for index, syllable in enumerate(word):
            vowel = [*map(is_vowel, syllable)].index(True)
            onset, coda = syllable[:vowel], [p for p in syllable[vowel + 1 :] if "̯" not in p]
            if len(onset) > 1:
                expected["onset", "medial" if index else "initial", " ".join(onset)] += 1
            if len(coda) > 1:
                is_last = index == len(word) - 1
                expected["coda", "final" if is_last else "medial", " ".join(coda)] += 1
        for left, right in pairwise(word):
            if not (is_vowel(left[-1]) or is_vowel(right[0]) or "̯" in left[-1]):
                expected["contact", "medial", f"{left[-1]} {right[0]}"] += 1
    divided = [" . ".join(map(" ".join, word)) for word in words]
    rows = judge(text=divided, vocabulary="it-ipa")
    assert len(words) > 49_000
    assert {key: row["tokens"] for key, row in rows.items()} == expected


def test_real_field_lists_by_language(data):
    found = sylli.phonotactics(data / "lexicons/cldf-polynesian.csv", by="Language_ID")
    assert found.templates["Hawaiian"] == "(C)V"
    assert not any(row["group"] == "Hawaiian" for row in found.rows())


@pytest.mark.parametrize("vocabulary", ["ipa", "it-ipa"])
def test_notation_changes_neither_geminates_nor_off_glides(vocabulary):
    rows = judge(text="ˈfatːo ˈfatto ˈmai̯s", vocabulary=vocabulary)
    assert [(key[2], row["geminate"], row["tokens"]) for key, row in rows.items()] == [
        ("t t", True, 2)
    ]


def test_a_gold_table_keeps_its_divisions_when_it_is_weighted():
    write("a.csv", "word,division,n\npasta,pa.sta,100\nkarta,kar.ta,3\n")
    assert judge("a.csv", weight="n")["onset", "medial", "s t"]["tokens"] == 100


def test_the_advice_for_a_divided_spelling_can_be_followed():
    write("a.tsv", "pasta\tpas-ta\nstrada\tstra-da\n")
    assert "--to it-ipa" in refusal("phonotactics a.tsv -v it", status=2)
    assert ("onset", "initial", "s t r") in judge("a.tsv", vocabulary="it", to="it-ipa")
