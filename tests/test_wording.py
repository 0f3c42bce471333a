"""A message names an option as its reader would write it."""

import ast
import re
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

import pytest
from helpers import ROOT, evenly, read, refusal, textgrid, write

import sylli
from sylli.gui.wording import PageWording
from sylli.wording import CommandWording, use_wording

#: A flag, outside the backticks that quote a whole command.
FLAG = re.compile(r"(?<![\w-])(--[a-z]|-[vmo]\b)")


def list_messages(path):
    """Yield each string of a module that is no docstring, without the commands that it quotes."""
    tree = ast.parse(read(path))
    skipped = {id(node.value) for node in ast.walk(tree) if isinstance(node, ast.Expr)}
    for node in ast.walk(tree):
        if isinstance(node, ast.JoinedStr):
            skipped.update(map(id, node.values))
            yield "".join(part.value for part in node.values if isinstance(part, ast.Constant))
        elif isinstance(node, ast.Constant) and id(node) not in skipped:
            yield str(node.value)


def test_the_library_spells_out_no_flag():
    # Help texts are the command's own, `--ipa` is eSpeak's, and the trigraphs are Praat's.
    exempt = {"cli", "compat", "wording.py", "options.py", "server.py", "espeak.py", "trigraphs.py"}
    found = [
        (path.name, text)
        for path in (ROOT / "sylli").rglob("*.py")
        if exempt.isdisjoint(path.relative_to(ROOT).parts)
        for text in list_messages(path)
        if FLAG.search(re.sub(r"`[^`]*`|^sylli .*", "", text))
    ]
    assert found == []


def test_each_front_end_words_the_same_advice():
    options = {"method": "sonority", "onsets": ["stella"]}
    with pytest.raises(sylli.OptionError, match=r'`onsets` is for .* Pass method="onset", or'):
        sylli.Syllabifier(**options)
    said = refusal("split -m sonority pasta --onsets", write("words.txt", "stella"), status=2)
    assert re.match("--onsets is for .* Pass -m onset, or", said)
    page = r"--onsets \(in the sylli command\) is for .* Set “Method” to onset, or"
    with use_wording(PageWording()), pytest.raises(sylli.OptionError, match=page):
        sylli.Syllabifier(**options)


def test_a_worker_that_inherits_nothing_uses_the_callers_wording():
    path = write("a.TextGrid", textgrid(("phones", evenly("p a n e"))))
    with ProcessPoolExecutor(1, get_context("spawn")) as pool, use_wording(CommandWording()):
        summary = sylli.annotate(path, "a.csv", vocabulary="it-sampa", scope="word", executor=pool)
    assert "Pass --word-tier, or --scope phrase" in str(summary.failures[0])
