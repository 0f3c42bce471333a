"""One small file for each oddity of real aligners. cases.tsv has what each must give."""

import json

import pytest
from helpers import ROOT, evenly, output, pairs, refusal, run, table, textgrid, write
from samples import TIMED

from sylli import compare, evaluate, fit, stats, timed_rows

CASES = ROOT / "tests/cases/timed"
LISTS = ROOT / "tests/lists"


@pytest.mark.parametrize("row", pairs(CASES / "cases.tsv")[1:], ids=lambda row: row[0])
def test_case(row):
    name, options, syllables, words = row
    rows = table(output(f"annotate --format tsv {options}", CASES / name))
    assert ".".join(one["syllable"].replace(" ", "") for one in rows) == syllables
    assert not words or [one["word"] for one in rows] == words.split()
    assert all(float(one["duration"]) > 0 for one in rows)


@pytest.mark.parametrize(
    ("labels", "expected"),
    [(r"\sh \sw l \ef", ["ʃə", "lɛ"]), ("p_B a_I n_I e_E", ["pa", "ne"]), (r"r\ a", [r"r\a"])],
)
def test_labels_are_decoded_and_the_tier_is_left_as_it_was(labels, expected):
    path = write("a.TextGrid", textgrid(("phones", evenly(labels))))
    assert [row["syllable"] for row in timed_rows(path)] == expected
    assert all(f'"{label}"' in output("annotate", path) for label in labels.split())


def test_states_make_one_phone():
    states = [f"x-{phone}+x[{n}]" for phone in ("p", "aa", "aa") for n in (2, 3)]
    path = write(
        "a.lab", "".join(f"{n * 50000} {(n + 1) * 50000} {x}\n" for n, x in enumerate(states))
    )
    assert [(row["syllable"], row["end"]) for row in timed_rows(path)] == [
        ("p aa", 0.02),
        ("aa", 0.03),
    ]


@pytest.mark.parametrize(
    "head", ["MillisecondsPerFrame: 10\nEND OF HEADER\n", "start (samples),end,label\n"]
)
def test_a_header_gives_the_unit(head):
    gap = "," if "," in head else " "
    path = write("a.txt", head + f"0{gap}5{gap}p\n5{gap}9{gap}a\n")
    assert [row["end"] for row in timed_rows(path, sample_rate=100)] == [0.09]


def test_on_a_tier_of_words_noise_and_pau_are_words():
    path = write("a.TextGrid", textgrid(("words", evenly("pau noise sil <<fm>uno> {NS}"))))
    assert [row["syllable"] for row in timed_rows(path, vocabulary="es-orth")] == [
        "pau",
        "noi",
        "se",
    ]


def test_a_clips_turn_counts_once_and_tier_picks_the_layer():
    write("in/a.phn", TIMED["a.phn"])
    write("in/a.std", "0 8820 parola\n")
    assert stats("in", vocabulary="it-clips").tokens == 2
    assert stats(["in/a.phn", "in/a.std"], vocabulary="it-clips").tokens == 2
    for paths in ("in", "in/a.phn"):
        assert stats(paths, vocabulary="it-clips", tier="std").tokens == 3


@pytest.mark.parametrize(
    ("call", "name", "said"),
    [
        ("-v it-sampa", "total-row.csv", "line 6: skipped as a row of totals"),
        ("-v fr-sampa", "vowelless.csv", "Sequences with no vowel, left out: 1."),
        ("-v it-ipa", "sto-stanco.TextGrid", "Syllables: 3. Consonant groups with no nucleus: 2."),
        ("", "../cases/timed/fave-noise.TextGrid", "Labels taken as noise: 'ns' × 1, 'lg' × 1."),
    ],
)
def test_nothing_is_dropped_in_silence(call, name, said):
    assert said in run(f"annotate {call}", LISTS / name).err


def test_a_cut_geminate_is_told_from_an_edge_inside_a_word():
    path = write("a.TextGrid", textgrid(("phones", evenly("ɡ a tː o"))))
    assert {row["estimate"] for row in timed_rows(path, vocabulary="it-ipa")} == {"geminate"}
    assert "2 in a geminate" in run("annotate -v it-ipa", path).err
    assert {row["estimate"] for row in timed_rows(write("a.std", "0 9000 pane\n"))} == {"label"}


def test_a_tier_of_syllables_is_gold():
    for number, word in enumerate(
        ["p a s t a", "f E s t a", "m o s k a", "v E s p a", "k o s t a"]
    ):
        syllables = [(0, 0.2, "x"), (0.2, 0.5, "y")]
        write(f"in/{number}.TextGrid", textgrid(("phones", evenly(word)), ("mine", syllables)))
    scores = evaluate("in", ["sonority", "onset"], gold_tier="mine", vocabulary="it-sampa").scores
    assert [(one.words, one.syllable_accuracy) for one in scores] == [(5, 0), (5, 1)]
    found = compare(
        "in", gold_tier="mine", vocabulary="it-sampa", hierarchy=["sylli", "tautosyllabic"]
    )
    assert found.accuracy == (0, 1)
    assert fit("in", gold_tier="mine", vocabulary="it-sampa").held_out == (0, 1)
    printed = output("evaluate in/0.TextGrid in/1.TextGrid --gold-tier mine --format json")
    assert json.loads(printed)["scores"][0]["words"] == 2
    assert "--gold-tier" in refusal("evaluate in/0.TextGrid", status=2)


@pytest.mark.parametrize("begin", ["1,599", "16.000"])
def test_webmaus_samples_with_a_thousands_separator_are_refused(begin):
    write("a.csv", f"BEGIN;DURATION;MAU;RATE\n{begin};799;a;16000\n")
    assert "is not a number of samples" in refusal("annotate a.csv -v x-sampa")


def test_kaldis_position_marks_give_the_words():
    labels = "k_B a_I n_E a_S sil p_B a_E".split()
    write("a.ctm", "".join(f"u 1 {n / 10} 0.1 {label}\n" for n, label in enumerate(labels)))
    by_word = timed_rows("a.ctm", vocabulary="it-sampa", scope="word")
    assert [(row["syllable"], row["end"], row["syllables_in_word"]) for row in by_word] == [
        ("kan", 0.3, 1), ("a", 0.4, 1), ("pa", 0.7, 1),
    ]  # fmt: skip
    assert [row["syllable"] for row in timed_rows("a.ctm", vocabulary="it-sampa")] == [
        "ka",
        "na",
        "pa",
    ]


def test_elans_symbolic_phones_share_their_words_time_in_the_order_of_their_links():
    phones = "".join(
        f'<ANNOTATION><REF_ANNOTATION ANNOTATION_ID="p{n}" ANNOTATION_REF="w"'
        + f' PREVIOUS_ANNOTATION="p{n - 1}"' * bool(n)
        + f"><ANNOTATION_VALUE>{phone}</ANNOTATION_VALUE></REF_ANNOTATION></ANNOTATION>"
        for n, phone in reversed(list(enumerate("kanto")))
    )
    write(
        "a.eaf",
        '<?xml version="1.0"?><ANNOTATION_DOCUMENT><TIME_ORDER>'
        '<TIME_SLOT TIME_SLOT_ID="a" TIME_VALUE="1000"/>'
        '<TIME_SLOT TIME_SLOT_ID="b" TIME_VALUE="1500"/></TIME_ORDER><TIER TIER_ID="words">'
        '<ANNOTATION><ALIGNABLE_ANNOTATION ANNOTATION_ID="w" TIME_SLOT_REF1="a" TIME_SLOT_REF2="b">'
        "<ANNOTATION_VALUE>canto</ANNOTATION_VALUE></ALIGNABLE_ANNOTATION></ANNOTATION></TIER>"
        f'<TIER TIER_ID="phones" PARENT_REF="words">{phones}</TIER></ANNOTATION_DOCUMENT>',
    )
    rows = timed_rows("a.eaf", vocabulary="it-sampa")
    assert [(r["syllable"], r["start"], r["end"], r["word"], r["estimate"]) for r in rows] == [
        ("kan", 1, 1.3, "canto", "unaligned"), ("to", 1.3, 1.5, "canto", "unaligned"),
    ]  # fmt: skip
