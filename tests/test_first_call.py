"""What a newcomer tries first: plain answers, hints, short reprs, help, and a scale in place."""

import subprocess
import sys

import pytest
from helpers import ROOT, output, refusal, run, write

import sylli
from sylli.vocabulary import shipped

HINT = "No language was named"
SCALE = "stop < fricative < nasal < liquid < glide < vowel"


def test_text_that_could_be_spelling_gets_one_hint():
    result = run("split famiglia pane")
    assert (result.out, result.err.count(HINT)) == ("fa.mi.gli.a\npa.ne\n", 1)
    assert run("split", stdin="la famiglia\n").err.count(HINT) == 1
    assert run("explain famiglia pane").err.count(HINT) == 1


@pytest.mark.parametrize(
    "call", ["-v it-sampa famiglia", "-v it pane", "'k\"apra'", "fEsta", "ciao"]
)
def test_no_hint_for_a_transcription_a_named_vocabulary_or_an_error(call):
    assert HINT not in run(f"split {call}").err


def test_python_gives_the_hint_once():
    script = "import sylli\nfor word in 'k\"apra', 'beautiful', 'famiglia': sylli.syllabify(word)"
    error = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stderr
    assert error.count(HINT) == 1


def test_syllables_are_plain_strings(capsys):
    assert sylli.syllables("Hello, world!", "en") == ["Hel", "lo", "world"]
    assert sylli.syllables("ˈkasa", "es-ipa", no_stress=True) == ["ka", "sa"]
    assert sylli.syllables(("pane", None, ""), lang="it") == [["pa", "ne"], None, []]
    assert capsys.readouterr().err == ""
    assert sylli.syllables("21 days", "en") == ["days"]
    assert "21 × 1" in capsys.readouterr().err


@pytest.mark.parametrize("dtype", [object, "string", "category"])
def test_a_column_gets_an_answer_for_each_item(dtype):
    pandas = pytest.importorskip("pandas")
    table = pandas.DataFrame({"word": pandas.Series(["poet", None, "BBC"], [7, 3, 5], dtype)})
    assert sylli.count(table["word"], "en") == [2, None, 3]
    assert sylli.syllables(table["word"], "en")[:2] == [["po", "et"], None]
    with pytest.raises(TypeError, match="a column"):
        sylli.count(table, "en")


def test_a_faulty_item_is_named():
    with pytest.raises(TypeError, match="item 1"):
        sylli.count(["a", 21], "en")
    with pytest.raises(sylli.UnknownSymbolError, match="item 1"):
        sylli.syllables(["pane", "pa§ne"], "it-sampa")


@pytest.mark.parametrize(
    ("items", "vocabulary", "has_notice"),
    [
        (["pane", "vino"], "it-sampa", True),
        (["a", "cat"], "en", True),
        (["t", "aɪ", "ɡ", "ɚ"], "ipa", False),
        (["g", "a", "tt", "o"], "it-sampa", False),
    ],
)
def test_a_list_of_words_for_syllabify_gets_a_notice(items, vocabulary, has_notice, capsys):
    sylli.syllabify(items, vocabulary)
    assert ("sylli.syllables" in capsys.readouterr().err) == has_notice


def test_records_have_short_reprs():
    result = sylli.syllabify('k"apra')
    assert repr(list(result)) == "[<Syllable '\"ka'>, <Syllable 'pra'>]"
    assert repr(result[1].onset) == "(<Segment 'p' stop>, <Segment 'r' rhotic>)"


def test_reports_show_themselves_in_a_notebook():
    measures = sylli.measure(ROOT / "docs/examples/speakers", vocabulary="en-arpabet")
    for report in (measures, sylli.stats(text='k"apra')):
        assert report._repr_html_().startswith('<iframe sandbox srcdoc="&lt;!doctype')
    sides = {"<b>": sylli.Syllabifier(), "b": sylli.Syllabifier(sonority={"s": 0})}
    page = sylli.compare(text='p"asta', sides=sides)._repr_html_()
    assert "&lt;b&gt;" in page
    assert "Files: 4 done" in measures.summary._repr_html_()


def test_an_unknown_kind_of_row_is_an_error():
    with pytest.raises(sylli.OptionError, match="Did you mean syllable"):
        sylli.stats(text='k"apra').rows("syllables")


def test_help_begins_with_the_common_options():
    text = output("split --help")
    places = [text.index(part) for part in ("Common options:", "--lang", "Where bound", "--min-d")]
    assert places == sorted(places)


@pytest.mark.parametrize("call", ["split pane", "stats --text pane"])
def test_a_file_name_for_output_leads_to_the_right_option(call):
    assert "pass -o out.csv" in refusal(f"{call} --output out.csv", status=2)


def test_explain_takes_each_argument_alone():
    alone = [output("explain -v it-sampa", word) for word in ("kon", "amore")]
    assert output("explain -v it-sampa kon amore") == "\n\n".join(alone)


def test_compare_reports_its_progress():
    def steps(**corpus):
        calls = []
        sylli.compare(**corpus, sonority={"s": 0}, progress=lambda *call: calls.append(call))
        return calls

    assert steps(paths=write("c/a.txt", "pasta\nfEsta\n")) == [(1, 2), (2, 2)]
    write("c/b.txt", "vespa\nkOsta\nrEsto\n")
    assert steps(paths="c") == [(1, 2), (2, 2)]
    assert steps(gold=[("pasta", "pas.ta")]) == [(1, 1)]


@pytest.mark.parametrize(
    ("scale", "divided"),
    [
        (SCALE, "pas.ta ka.pra a.sma"),
        ("Vowels > glides > liquids = nasals > obstruents", "pas.ta ka.pra a.sma"),
        ("s < obstruent < sonorant < vowel", "pa.sta ka.pra a.sma"),
        ("obstruent < nasal, liquid, sibilant < vowel", "pas.ta ka.pra as.ma"),
    ],
)
def test_a_hierarchy_written_in_place(scale, divided):
    assert output("split -v it-ipa --scope word 'pasta kapra asma' --hierarchy", scale) == divided


def test_a_class_that_is_left_out_ranks_with_its_relative():
    path = write("h.yaml", "format: 1\nclasses: {stop: 1, fricative: 2, sonorant: 4, vowel: 6}\n")
    for scale in (SCALE, path):
        classes = sylli.Syllabifier(hierarchy=scale).hierarchy.classes
        assert [classes[name] for name in ("affricate", "sibilant", "lateral")] == [1, 2, 4]


@pytest.mark.parametrize(
    ("scale", "message"),
    [
        ("stop < fricatve < nasal < vowel", "Did you mean fricative?"),
        ("stop < < vowel", "an empty step"),
        ("stop < nasal < stop", "'stop' twice"),
        ("stop < nasal > vowel", "one direction"),
        ("stop < nasal", "`vowel`"),
    ],
)
def test_a_faulty_scale_is_refused(scale, message):
    result = run("split pane --hierarchy", scale)
    assert result.status != 0
    assert message in result.err


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("classes: {stop: 1, nasal: 2}", "`vowel`"),
        ("extends: sylli\nclasses: {fricatve: 2}", "Did you mean fricative?"),
        ("ranking: '*ONSET/plosve >> SSP'", "plosve"),
        ("extends: it-orth\nsegments: {stop: ŧ}", "no sound for 'ŧ'"),
        ("extends: en-orth\nspoken: {numbers: {ordinals: {o: old}}}", "no rules 'old'"),
        ("extends: it-sampa\nexample: pa§ne", "its own `example`"),
    ],
)
def test_check_refuses_a_file_that_would_fail_in_use(content, message):
    assert message in refusal("vocab check", write("f.yaml", f"format: 1\n{content}\n"))


def test_check_tries_a_hierarchy_with_the_users_vocabulary():
    write("v.yaml", "format: 1\nextends: it-sampa\nfeatures: {odd: p}\n")
    write("h.yaml", "format: 1\nextends: sylli\nclasses: {odd: 2}\n")
    assert "name that with -v" in refusal("vocab check h.yaml")
    assert "OK" in output("vocab check h.yaml -v v.yaml")


@pytest.mark.parametrize("name", shipped.names("hierarchy"))
def test_the_shipped_hierarchies_pass_the_check(name):
    assert "OK" in output("vocab check", name)


def test_an_evaluation_has_a_short_repr():
    evaluation = sylli.evaluate(["ka.pra", "ka.ne"], lang="it-sampa")
    assert repr(evaluation) == "<Evaluation sonority 100.0%>"
