"""Vocabulary and hierarchy files, and `sylli vocab`."""

import re

import pytest
from helpers import ROOT, output, read, refusal, write
from samples import VOCABULARY

from sylli import Syllabifier, syllabify
from sylli.methods import PHONE_RULES
from sylli.vocabulary import editing, nodes, shipped

STORED = ROOT / "tests/stored"


@pytest.mark.parametrize("name", shipped.names("vocabulary") + shipped.names("hierarchy"))
def test_each_shipped_file_is_listed_and_sound(name):
    assert name in output("vocab list")
    assert output("vocab check", name).startswith(f"{name}: OK")


@pytest.mark.parametrize("method", PHONE_RULES)
@pytest.mark.parametrize("name", [n for n in shipped.names("vocabulary") if "orth" not in n])
def test_each_method_runs_with_each_phone_vocabulary(name, method):
    own = {
        "en-arpabet": "P AA N T AA",
        "en-disc": "p{nt@",
        "ja-jtalk": "p a N t a",
        "zh-pinyin": "p a n t a",
    }
    text = own.get(name, "panta")
    for hierarchy in shipped.names("hierarchy"):
        found = syllabify(text, name, method=method, hierarchy=hierarchy, output="cv")
        assert str(found) == "CVC.CV"


def test_yamls_special_words_are_symbols():
    text = "format: 1\nsymbols:\n" + "".join(
        f"  {symbol}: {kind}\n"
        for kind, symbols in (("vowel", "y 2 @ on"), ("nasal", "n no ~ null"))
        for symbol in symbols.split()
    )
    assert str(syllabify("ny no2 ~@ nullon", write("v.yaml", text))) == "ny.no2.~@.nullon"


def test_an_extension_adds_symbols_sonorities_and_contexts():
    result = syllabify("KiRKà", write("v.yaml", VOCABULARY))
    assert str(result) == "KiR.Kà"
    assert [(s.phone, s.sonority) for one in result for s in one.segments][:4] == [
        ("t͡ʃ", 1), ("i", 5), ("R", 3.5), ("k", 1),
    ]  # fmt: skip


def test_a_path_in_a_file_starts_from_that_file():
    write("lab/low.yaml", "format: 1\nextends: sylli\nclasses: {sibilant: 0}\n")
    write("lab/base.yaml", "format: 1\nextends: it-sampa\nhierarchy: low.yaml\n")
    assert (
        str(syllabify("pasta", write("lab/v.yaml", "format: 1\nextends: base.yaml\n"))) == "pa.sta"
    )


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("format: 1\nsymbols:\n  a: vowel\n  a: stop\n", 4, "repeated"),
        ("format: 1\nsymbols:\n  a: {class: vowl}\n", 3, "Did you mean vowel"),
        ("format: 1\nextends: it-sampa\nsymbol: {}\n", 3, "Did you mean symbols"),
        ("format: 1\nextends: it-sampo\n", 2, "Did you mean it-sampa"),
        ("format: 1\nsegments:\n  vowel: a\n  stop: p a\n", 4, "already"),
        ("format: 1\nsymbols:\n  a: {class: vowel, sonority: high}\n", 3, "not a number"),
        ('format: 1\nsegments: {vowel: a}\npauses: "_\n', 3, "not valid YAML"),
        ("format: 1\nsymbols: !!python/object/apply:os.getcwd []\n", 2, "tags"),
        ("format: 2\n", 1, "Upgrade Sylli"),
        ("extends: it-sampa\n", 1, "format: 1"),
        ("format: 1\nextends: v.yaml\n", 2, "circle"),
    ],
)
def test_a_fault_has_its_line_and_cause(text, line, cause):
    message = refusal("vocab check", write("v.yaml", text))
    assert message.startswith(f"v.yaml, line {line}: ")
    assert cause in message


@pytest.mark.parametrize(
    ("method", "key"), [("onset", "onsets"), ("classes", "class_rules"), ("hall", "letter_sets")]
)
def test_a_method_says_what_data_it_lacks(method, key):
    output("vocab new v.yaml")
    assert f"`{key}`" in refusal("split -v v.yaml pane -m", method)


def test_new_files_work_and_take_more_lines():
    output("vocab new small.yaml")
    output("vocab new more.yaml --from small.yaml")
    write("more.yaml", read("more.yaml") + "  ɸ: {class: fricative}\n")
    assert output("split -v more.yaml aɸra") == "a.ɸra"
    assert "--force" in refusal("vocab new small.yaml")


def test_show_gives_the_file_or_a_table():
    assert output("vocab show it-sampa") + "\n" == read(ROOT / "vocabularies/it-sampa.yaml")
    assert re.search(r"tS +t͡ʃ +affricate +1\n", output("vocab show it-sampa --table"))


def test_onsets_from_a_word_list():
    assert str(syllabify("pasta kapra", onsets=["stella", "ra", "ka"])) == "pa.sta.kap.ra"


def test_no_method_or_transducer_names_a_language_or_a_phone():
    phones = {*Syllabifier("ipa").vocabulary.phones, "gn", "gl", "sc", "cq", "ts"}
    paths = [*ROOT.glob("sylli/methods/**/*.py"), *ROOT.glob("sylli/transducers/**/*.py")]
    assert len(paths) > 20
    for path in paths:
        source = read(path)
        assert not re.search("(?i)italian|french|spanish|english", source), path
        assert not phones & set(re.findall(r'(?<![\w"\\])"(\w{1,3})"', source)), path


@pytest.mark.parametrize(
    ("options", "text", "expected"),
    [
        ({"vocabulary": STORED / "vocabulary-1.yaml"}, "Kiraktja", "Ki.ra.ktja"),
        ({"hierarchy": STORED / "hierarchy-1.yaml"}, "pasta", "pa.sta"),
        *(
            ({"model": STORED / f"{name}-1.model"}, "vento", "ven-to")
            for name in ("analogy", "lookup", "crf", "patterns")
        ),
        ({"vocabulary": STORED / "language-1.yaml"}, "outsrtakˈtra", "ou.tsr.tak.ˈtra"),
        ({"vocabulary": STORED / "spelling-1.yaml"}, "via piano inalto", "vi-a pia-no in-al-to"),
        ({"vocabulary": STORED / "tier-1.yaml"}, "tana_tat_0a", "ta.na | ta.t_0a"),
        ({"vocabulary": STORED / "clitics-1.yaml"}, "naïve's tas's", "na-ï-ve's tas-'s"),
        ({"vocabulary": STORED / "read-as-1.yaml"}, "uita tua poeta", "ui-ta tu-a po-e-ta"),
        (
            {"vocabulary": STORED / "spelling-1.yaml", "to": "it-ipa"},
            "tavolo tono",
            "ˈta.vo.lo.ˈtɔ.no",
        ),
    ],
)
def test_files_of_each_released_format_still_open(options, text, expected):
    assert str(syllabify(text, **options)) == expected


@pytest.mark.parametrize(
    "symbols",
    [
        "",
        "symbols:\n",
        "symbols: {}\n",
        "symbols: {R: rhotic, Q: vowel}  # mine\n",
        "symbols: {\n  Q: vowel,\n  # mine\n  R: rhotic,\n}\n",
        "symbols:\n    Q: vowel\n    R:\n      class: rhotic\n# mine\npauses: _",
    ],
)
@pytest.mark.parametrize("symbol", ["R", "@", "'", "#", "no"])
def test_an_edit_changes_one_entry_and_keeps_comments(symbols, symbol):
    text = "# top\nformat: 1\nextends: it-sampa  # base\n" + symbols
    others = {k: v for k, v in editing.read_symbol_entries(text, "v").items() if k != symbol}
    edited = editing.set_symbol_entry(text, "v", symbol, {"class": "stop"})
    assert editing.read_symbol_entries(edited, "v") == others | {symbol: {"class": "stop"}}
    removed = editing.set_symbol_entry(edited, "v", symbol, None)
    assert editing.read_symbol_entries(removed, "v") == others
    assert nodes.parse(removed, "v").keys() - {"symbols"} == nodes.parse(text, "v").keys() - {
        "symbols"
    }
    assert re.findall(r"# \w+", removed) == re.findall(r"# \w+", text)


@pytest.mark.parametrize(
    ("lines", "warning"),
    [
        ("segments:\n  vowel: a, e\n  stop: p, t", "`,` is read as part of the symbols 'a,'"),
        ("segments: {vowel: a, stop: p}\nonsets: [stop]", "Add `method: onset`"),
        ("extends: it-sampa\nclass_rules: {general: {VXXV: 0}}", "Add `method: classes`"),
        ("extends: it-sampa\nelision: letter", "`elision` has no effect on phones"),
        ("spelling: true\nsegments: {vowel: a, stop: P}", "'P' never matches"),
    ],
)
def test_check_warns_of_a_beginners_slip(lines, warning):
    found = output("vocab check", write("v.yaml", f"format: 1\n{lines}\n"))
    assert (warning in found, found.endswith("with 1 warning.")) == (True, True)


@pytest.mark.parametrize("name", ["italian", "Italian", "it", "it_IT"])
def test_a_language_alone_means_its_spelling(name):
    assert output("split famiglia -v", name) == "fa-mi-glia"


@pytest.mark.parametrize("name", ["hindi", "hi"])
def test_a_language_with_no_spelling_lists_its_vocabularies(name):
    message = refusal("split pane -v", name, status=2)
    assert ("hi-ipa" in message, "fr-" in message) == (True, False)
