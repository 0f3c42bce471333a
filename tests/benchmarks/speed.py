"""Rates on bulk text against NLTK and Pyphen, memory, and start-up."""

import os
import random
import sys
import tempfile
from collections import deque
from pathlib import Path
from unittest import mock

import pyphen
from lexicon import entries
from measure import SYLLI, process, seconds, show
from nltk.tokenize import SyllableTokenizer

from sylli import Syllabifier
from sylli.methods import PHONE_RULES

SAMPLE = 100_000
NLTK_SCALE = ["aeEioOu", "jw", "rlLmnNFJsz", "fvSZ", "pbtdkg"]


def sampa(phones):
    return "".join({"ng": "N", "nf": "F"}.get(p, p).rstrip("1") for p in phones.split())


def ten_a_line(words):
    return "".join(" ".join(words[at : at + 10]) + "\n" for at in range(0, len(words), 10))


def rate(divide, words, repeats=2):
    """No result is kept."""
    return len(words) / seconds(lambda: deque(map(divide, words), 0), repeats)


def row(name, words_a_second, peer, memory=None):
    figures = f"{words_a_second:,.0f}", f"{words_a_second / peer:.1f}"
    return name, *figures, f"{memory:.0f}" if memory else ""


def phones(words, path):
    peer = rate(SyllableTokenizer(sonority_hierarchy=NLTK_SCALE).tokenize, words[:SAMPLE])
    rows, text = [row("NLTK", peer, peer)], ten_a_line(words)
    path.write_text(text * 10)
    for method in PHONE_RULES:
        time, memory = process(SYLLI, "split", "-m", method, "-f", path, repeats=2)
        rows.append(row(f"sylli split -m {method}", 10 * len(words) / time, peer, memory))
    path.write_text(text * 50)
    time, memory = process(SYLLI, "split", "-f", path)
    rows.append(row("five times that file", 50 * len(words) / time, peer, memory))
    path.write_text(text)
    time, memory = process(SYLLI, "split", "--output", "tsv", "-f", path, repeats=2)
    rows.append(row("--output tsv", len(words) / time, peer, memory))
    split = Syllabifier()
    rows.append(row("str(split(word))", rate(lambda word: str(split(word)), words), peer))
    rows.append(row("split(word).syllables", rate(lambda w: split(w).syllables, words), peer))
    with mock.patch.dict(os.environ, SYLLI_NO_FAST_PATH="1"):
        plain = Syllabifier()
    plain_rate = rate(lambda word: str(plain(word)), words[:SAMPLE])
    rows.append(row("str(split(word)) on the plain route", plain_rate, peer))
    show((f"{len(words):,} words, ten times", "Words a second", "× NLTK", "MB"), rows)


def spelling(words, path):
    hyphenator = pyphen.Pyphen(lang="it_IT")
    # One run only: Pyphen remembers each word.
    peer = rate(hyphenator.inserted, words, 1)
    path.write_text(ten_a_line(words), "utf-8")
    time, memory = process(SYLLI, "split", "-v", "it-orth", "-f", path, repeats=2)
    rows = [row("Pyphen", peer, peer), row("sylli split", len(words) / time, peer, memory)]
    split = Syllabifier("it-orth")
    rows.append(row("str(split(word))", rate(lambda word: str(split(word)), words, 1), peer))
    show((f"{len(words):,} distinct words", "Words a second", "× Pyphen", "MB"), rows)


def start_up():
    peer, _ = process(sys.executable, "-c", "pass", repeats=30)
    rows = [("python -c pass", f"{1000 * peer:.0f}", "1.0")]
    for name in ("it-sampa", "it-ipa", "it-orth"):
        time, _ = process(SYLLI, "split", "-v", name, "pane", repeats=30)
        rows.append((f"sylli split -v {name} pane", f"{1000 * time:.0f}", f"{time / peer:.1f}"))
    show(("One word", "ms", "× Python"), rows)


if __name__ == "__main__":
    lexicon = entries()
    random.Random(0).shuffle(lexicon)
    with tempfile.TemporaryDirectory() as folder:
        phones([sampa(entry.text) for entry in lexicon], Path(folder, "phones.txt"))
        spelling(list(dict.fromkeys(e.headword for e in lexicon)), Path(folder, "words.txt"))
    start_up()
