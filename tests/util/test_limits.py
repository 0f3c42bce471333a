"""Past each limit comes a clear refusal, within a memory cap."""

import gzip
import subprocess
import sys

import pytest
from helpers import ROOT, SYLLI, read, refusal, write
from samples import EAF

from sylli import Syllabifier, SylliError, timed_rows
from sylli.util import limits
from sylli.util.memo import Memo

HEAD = "format: 1\nextends: it-sampa\n"
ALIASES = "".join(f"k{n}: &k{n} [{f'*k{n - 1}, ' * 9}x]\n" for n in range(1, 12))
CASES = {
    "line": ("split -f", lambda: "ta" * limits.LINE_LENGTH, "longer than"),
    "records": ("split --output json -f", lambda: "ta" * limits.RECORD_LENGTH, "than 1,000,000"),
    "labels": ("annotate", lambda: "0 1 a\n" * (limits.LABELS + 1), "over 1,100,000 labels"),
    "vocabulary": ("vocab check", lambda: HEAD + "#" * limits.VOCABULARY_BYTES, "over the limit"),
    "symbols": (
        "vocab check",
        lambda: HEAD + "segments: {stop: " + " ".join(f"t{n}" for n in range(11_000)) + "}",
        "over 10,000 symbols",
    ),
    "nesting": ("vocab check", lambda: HEAD + "symbols: " + "[" * 50_000, "nesting"),
    "aliases": ("vocab check", lambda: HEAD + "k0: &k0 x\n" + ALIASES, "aliases"),
    "onsets": ("vocab check", lambda: HEAD + f"onsets: ['{'p,t,k,b,d,g,f,v ' * 8}']", "too many"),
    "packed model": (
        "split a --model",
        lambda: gzip.compress(b" " * (limits.MODEL_BYTES + 9), 1),
        "over the limit",
    ),
    "model values": (
        "split a --model",
        lambda: "[" + "[]," * limits.MODEL_VALUES,
        "over the limit",
    ),
    "xml": ("annotate", lambda: EAF.replace("<TIME_ORDER>", "<a>" * 100_000), "levels"),
    "textgrid size": (
        "annotate",
        lambda: '"ooTextFile" "TextGrid" 0 1 <exists> 1 "IntervalTier" "a" 0 1 999999999999',
        "truncated",
    ),
}


def capped(*arguments):
    import resource

    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (600_000_000,) * 2)

    return subprocess.run([*SYLLI, *arguments], capture_output=True, text=True, preexec_fn=cap)


@pytest.mark.skipif(sys.platform != "linux", reason="the memory cap needs Linux")
@pytest.mark.parametrize("name", CASES)
def test_refusal(name):
    call, content, cause = CASES[name]
    done = capped(*call.split(), write("f", content()))
    assert done.returncode == 1
    assert cause in done.stderr
    assert "Traceback" not in done.stderr


def test_a_long_chain_of_extends():
    write("0.yaml", HEAD)
    for number in range(1, 13):
        write(f"{number}.yaml", f"format: 1\nextends: {number - 1}.yaml\n")
    assert str(Syllabifier("5.yaml")("pane")) == "pa.ne"
    with pytest.raises(SylliError, match="goes over 10 deep"):
        Syllabifier("12.yaml")


def test_a_huge_label_is_not_repeated_whole_in_each_row():
    path = write("a.csv", "start,end,label\n0,1.5," + "pa" * 1000)
    rows = list(timed_rows(path, vocabulary="it-orth"))
    assert (len(rows), rows[0]["word"]) == (1000, "pa" * 250 + "…")


def test_a_cache_is_bounded_in_entries_and_in_key_length():
    memo = Memo(len)
    for number in range(limits.CACHE_ENTRIES + 10):
        assert memo[str(number)] == len(str(number))
    assert memo["a" * 1000] == 1000
    assert len(memo) <= limits.CACHE_ENTRIES
    assert "a" * 1000 not in memo


@pytest.mark.parametrize(
    ("command", "word"), [("count -v it", "pane "), ("split -v it", "pa\u0300ne ")]
)
def test_a_line_for_the_plain_route_has_the_limit_that_the_manual_gives_first(command, word):
    stated = read(ROOT / "docs/limits.md").partition("| A line | ")[2].partition(" ")[0]
    line = word * (int(stated.replace(",", "")) // len(word) + 1)
    assert f"longer than {stated} characters" in refusal(command, stdin=line)
