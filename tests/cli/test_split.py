"""`sylli split` and `sylli explain`."""

import inspect
import json
import subprocess
import sys
from xml.etree import ElementTree

import click
import pytest
from helpers import SYLLI, output, read, refusal, run, table, write

import sylli
from sylli.cli import options
from sylli.cli import sylli as group


def test_each_line_gives_a_line():
    write("a.txt", "pane\n\nkapra")
    assert output("split gatto -f a.txt -f -", stdin="aja\n") == "gat.to\npa.ne\n\nka.pra\na.ja"


def test_a_label_file_is_one_utterance():
    write("a.std", '0 900 __\n900 2000 kon\n2000 5000 am"ore\n5000 6000 <sp>\n6000 7000 si\n')
    assert output("split -v it-clips -f a.std") == 'ko.na."mo.re | si'


def test_the_main_job(data):
    found = output("split -v it-clips --no-stress -f", data / "sylli/sample.std")
    assert found == "ma.i.o.nO.tSe.lO.la.far.fal.la"


def test_a_bad_line_is_placed_and_the_rest_keep_their_lines():
    write("talk.txt", "pane\npane\nka§a\ngatto\n")
    status, out, err = run("split -f talk.txt")
    assert (status, out) == (1, "pa.ne\npa.ne\n\ngat.to\n")
    assert err.startswith("talk.txt, line 3, column 3: '§' (U+00A7) is not in it-sampa.")


@pytest.mark.parametrize(("text", "name"), [("città", "it-orth"), ("ˈpaʎʎa", "it-ipa")])
def test_another_vocabulary_is_suggested(text, name):
    assert f"try -v {name}" in refusal("split", text)


def test_skipped_symbols_are_counted():
    assert "'§' (U+00A7) × 2" in run("split --unknown skip ka§a§").err


def test_tsv_and_json():
    rows = table(output("split --output tsv", 'k"anto', "a"))
    assert [(r["line"], r["syllable"], r["coda"], r["stress"]) for r in rows] == [
        ("1", '"kan', "n", "1"), ("1", "to", "", "0"), ("2", "a", "", "0"),
    ]  # fmt: skip
    objects = [json.loads(line) for line in output("split --output json pane a").split("\n")]
    assert [one["divided"] for one in objects] == ["pa.ne", "a"]
    assert objects[0]["syllables"][1]["segments"] == ["n", "e"]


def test_output_comes_before_the_input_ends():
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([*SYLLI, "split"], **pipes) as process:
        process.stdin.write(b"pane\n")
        process.stdin.flush()
        assert process.stdout.readline() == b"pa.ne\n"


@pytest.mark.parametrize("call", ["split --scope line a", "split --sonority s a", "splot"])
def test_a_wrong_call_has_status_2(call):
    assert "Error" in refusal(call, status=2)


def test_explain_draws_the_contour_with_reasons():
    text = output("explain", "pasta | a")
    assert "●" in text
    assert "1. s|t: t (1) is a minimum between s (3) and a (5)" in text
    assert "2. a|a: a pause ends the syllable" in text


@pytest.mark.parametrize(
    ("call", "reason"),
    [
        ("-m paci tEknika", "stop + nasal always splits"),
        ("-m classes kapra", "the exception for VOLV"),
        ("-m onset kapra", "p r is the longest legal onset"),
        ("--hierarchy clements --min-distance 2 akna", "rises by less than 2"),
        ("--extrasyllabic attach strano", "join a neighbouring syllable"),
        ("-v it-orth -m hall acqua", "rule 2"),
        ("-v it-orth -m cioni poeta", "rule 9"),
        ("-v it-orth -m stressed paùra", "the stressed vowel"),
    ],
)
def test_each_method_gives_its_reasons(call, reason):
    assert reason in output(f"explain {call}")


def test_the_picture_is_valid_and_its_text_is_text():
    output("explain -v it-orth --svg a.svg", "pane <b> & vino")
    picture = ElementTree.fromstring(read("a.svg"))
    assert len(picture.findall("{*}circle")) == 8
    assert picture.find("{*}title").text == "pa-ne <b> & vi-no"
    assert "--force" in refusal("explain a --svg a.svg")


def commands(command=group, path=()):
    yield path
    context = click.Context(command)
    for name in command.list_commands(context) if isinstance(command, click.Group) else ():
        yield from commands(command.get_command(context, name), (*path, name))


@pytest.mark.parametrize("path", list(commands()))
def test_every_help_has_an_example(path):
    assert f"sylli {' '.join(path)}" in output("", *path, "--help").partition("Example")[2]


def test_flags_and_keywords_agree():
    keywords = set(inspect.signature(sylli.Syllabifier).parameters) - {"reader", "writer"}
    # `lang` is another name for `vocabulary`, as --lang is for -v.
    assert {*options.DIVISION, *options.PRINTING} == keywords - {"lang"}


def test_a_one_word_call_imports_nothing_heavy():
    code = (
        "import atexit, sys, sylli.cli; sys.argv[1:] = ['split', 'pane'];"
        "atexit.register(lambda: print(*sys.modules)); sylli.cli.main()"
    )
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert "pa.ne" in loaded
    assert not {"sylli.corpus", "sylli.evaluation", "sylli.formats", "logging"} & set(loaded)
