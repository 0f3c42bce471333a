"""A dictionary as a table, as Festival's entries and as syllable units."""

import shutil
import subprocess

import pytest
from helpers import ROOT, output, read, run, table, write

ENGLISH = ROOT / "docs/examples/english.dict"
FESTIVAL = 'MNCL\n("lemon" n (((l eh m) 1) ((ax n) 0)))\n("sister" nil (s ih s t er))\n'


def test_a_row_for_each_pronunciation():
    rows = table(output("lexicon --format tsv", ENGLISH))
    assert list(rows[0])[:6] == ["word", "phones", "syllables", "count", "stress", "structure"]
    assert [",".join(row.values()) for row in rows[3:5]] == [
        "record,R AH0 K AO1 R D,R AH0 . K AO1 R D,2,2,CV.CVCC,5,,# the verb",
        "record,R EH1 K ER0 D,R EH1 . K ER0 D,2,1,CV.CVC,6,,# the noun",
    ]


@pytest.mark.parametrize(
    ("name", "start"), [("a.csv", "word,phones"), ("a.scm", '("banker"'), ("a.txt", ";;;")]
)
def test_the_outputs_name_chooses_the_format(name, start):
    output("lexicon -o", name, ENGLISH)
    assert read(name).startswith(start)


def test_an_output_named_like_the_input_has_its_layout():
    output("lexicon -v ipa -o b.tsv", write("a.tsv", "papa\tp a p a\n"))
    assert read("b.tsv") == "papa\tp a . p a\n"


def test_another_alphabet():
    assert "record(2) ˈɹ ɛ . k ɚ d # the noun\n" in output("lexicon --to en-ipa", ENGLISH)
    assert "lemon ˈlɛ.mən\n" in output("lexicon --to en-ipa --no-spaced", ENGLISH)


def test_units_and_their_frequencies():
    write("it.dict", "capra k a p r a\nstrada s t r a d a\ncane k a n e\n<unk> spn\n")
    assert output("lexicon it.dict -v it-sampa --format units").splitlines() == [
        "capra k_a p_r_a",
        "strada s_t_r_a d_a",
        "cane k_a n_e",
        "<unk> spn",
    ]
    counts = output("lexicon it.dict -v it-sampa --format unit-counts").splitlines()
    assert counts == ["k_a\t2", "d_a\t1", "n_e\t1", "p_r_a\t1", "s_t_r_a\t1"]


def test_festivals_own_boundaries_are_kept_unless_afresh():
    write("lex.out", FESTIVAL)
    _, lemon, sister = output("lexicon lex.out -v en").splitlines()
    assert lemon == '("lemon" n (((l eh m) 1) ((ax n) 0)))'
    assert sister == '("sister" nil (((s ih) 0) ((s t er) 0)))'
    assert '("lemon" n (((l eh) 1) ((m ax n) 0)))' in output("lexicon lex.out -v en --afresh")
    row = table(output("lexicon lex.out -v en --format tsv"))[0]
    assert (row["phones"], row["stress"], row["pos"]) == ("l eh m ax n", "1", "n")


def test_a_dictionary_with_no_stress_says_so():
    write("a.dict", "papa\tp a p a\n")
    assert "every syllable has 0" in run("lexicon a.dict -v ipa --format festival").err


@pytest.mark.parametrize(
    ("options", "text", "word", "entry"),
    [
        ("", read(ENGLISH), "extra", '("extra" nil (((eh k) 1) ((s t r ah) 0)))'),
        (
            "-v x-sampa",
            'a"b\\\tp a\neuro\t"2 r\\ o\n<unk>\tspn\nzz\tz a\n',
            "euro",
            '("euro" nil ((("2") 1) (("r\\" o) 0)))',
        ),
    ],
)
def test_festival_compiles_the_output_and_looks_a_word_up(options, text, word, entry):
    if not shutil.which("festival"):
        pytest.skip("needs festival")
    output(f"lexicon {options} --format festival -o words.scm", write("words.dict", text))
    script = (
        '(begin (lex.compile "words.scm" "words.out") (lex.create "own") (lex.select "own") '
        f'(lex.set.compile.file "words.out") (print (lex.lookup "{word}" nil)))'
    )
    printed = subprocess.run(["festival", "-b", script], capture_output=True, text=True, check=True)
    assert entry in printed.stdout
    assert run(f"lexicon {options} words.scm --format tsv").status == 0
