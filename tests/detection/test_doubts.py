"""A misreading gets a warning or an error, and a right reading gets neither."""

import subprocess

import pytest
from helpers import ROOT, SYLLI, evenly, output, pairs, run, table, textgrid, write

from sylli import InputError, annotate, timed_rows

CASES = ROOT / "tests/cases/corpus"
SPANISH = "p w e s y o t e n g o u n a k a s a e n m a y o"
FRENCH = "b o~ Z u R l e z a~ f a~ d @ l a p a t R i"


def write_tier(labels, name="a.TextGrid", step=0.1):
    return write(name, textgrid(("phones", evenly(labels, step))))


def is_refused(result):
    return result.status != 0 or "Warning:" in result.err


def list_syllables(result):
    return [row for row in table(result.out) if row["nucleus"]]


@pytest.mark.parametrize(
    "row", pairs(ROOT / "tests/cases/corpus/cases.tsv")[1:], ids=lambda row: row[0] + row[1]
)
def test_case(row):
    name, options, expected, pauses, words = row
    accepted = expected.split(" or ")
    result = run(f"annotate --format tsv {options}", CASES / name)
    if is_refused(result):
        assert "refuse" in accepted, result.err
        return
    rows = list_syllables(result)
    syllables = ".".join(row["syllable"].replace(" ", "") for row in rows)
    assert syllables in accepted or str(len(rows)) in accepted
    if words:
        assert [row["word"] for row in rows] == words.split()
    if pauses:
        [measures] = table(output(f"measure --format tsv {options}", CASES / name))
        assert measures["pauses"] == pauses


def test_real_files_are_right_or_refused(data):
    for name, duty, nuclei, seconds, *_ in pairs(data / "fresh/expected.tsv")[1:]:
        result = run("annotate --format tsv", data / "fresh" / name)
        if is_refused(result):
            assert "refuse" in duty, result.err
            continue
        assert "read" in duty, name
        assert len(list_syllables(result)) == pytest.approx(int(nuclei), rel=0.01), name
        speech = sum(float(row["duration"]) for row in table(result.out))
        assert speech == pytest.approx(float(seconds), rel=0.04), name


def test_a_glide_written_y_is_named_and_the_remedy_works():
    warning = run("annotate", write_tier(SPANISH)).err
    assert "Warning: a.TextGrid: " in warning
    assert "'y' × 2" in warning
    output("vocab new mine.yaml --labels a.TextGrid")
    result = run("annotate a.TextGrid -v mine.yaml --format tsv --strict")
    assert (result.status, len(list_syllables(result))) == (0, 11)


def test_a_long_consonant_is_taken_for_a_pause():
    labels = evenly("k a t a m o n i p a")
    labels += [(1.0, 2.5, "B"), (2.5, 2.6, "t"), (2.6, 2.7, "a"), (2.7, 4.0, "B")]
    path = write("a.TextGrid", textgrid(("phones", labels)))
    assert "last as long as pauses: 'B' × 2" in run("annotate -v x-sampa", path).err


def test_words_with_no_nucleus_are_listed():
    path = write_tier("k a t a o i a ~ v r x ~ m o n i a e o ~ k r k")
    assert "would have no nucleus: 'v r x' × 1" in run("annotate -v x-sampa", path).err


def test_impossible_durations_point_to_the_unit_of_time():
    assert "a typical syllable would last 40 s" in run("annotate", write_tier(FRENCH, step=20)).err


@pytest.mark.parametrize("command", ["annotate -o out", "measure", "stats"])
@pytest.mark.parametrize("jobs", [1, 2])
def test_strict_fails_only_where_there_is_a_warning(command, jobs):
    write_tier(FRENCH, "good/a.TextGrid")
    write_tier(FRENCH, "bad/a.TextGrid")
    write_tier(FRENCH, "bad/b.TextGrid", step=20)
    call = f"{command} --force --jobs {jobs}"
    assert run(f"{call} bad").status == 0
    # A worker writes to its own standard error, which only a real process shares with it.
    strict = subprocess.run([*SYLLI, *call.split(), "bad", "--strict"], capture_output=True)
    assert strict.returncode == 1
    assert b"Warning: bad/b.TextGrid" in strict.stderr
    assert run(f"{call} good --strict").status == 0


def test_strict_in_python():
    path = write_tier(SPANISH)
    assert list(timed_rows(path))
    with pytest.raises(InputError, match="'y' × 2"):
        list(timed_rows(path, strict=True))
    assert len(annotate(path, "out.csv", strict=True).failures) == 1


@pytest.mark.parametrize(("labels", "name"), [("b o~ Z u R", "fr-sampa"), ("b ɔ̃ ʒ u ʁ", "fr-ipa")])
@pytest.mark.parametrize("language", ["fr", "french", "fr_FR"])
def test_a_language_alone_leaves_the_alphabet_to_sylli(labels, name, language):
    assert f"chose -v {name}: " in run("annotate -v", language, write_tier(labels)).err


@pytest.mark.parametrize(
    "text",
    ["Der Hund ist nicht in dem Haus und die Katze auch nicht", "yeongmineun deulpane isseo"],
)
def test_text_in_another_language_is_not_read_as_italian(text):
    assert "it-orth:" not in run("split -v auto", text).err
