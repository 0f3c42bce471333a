"""Spelling beside Pyphen and syllabreak: accuracy, the kinds of difference, and speed.

It needs the packages hyperhyphen and wordfreq, from whose frequencies it draws running text.
Language codes as arguments limit it to those languages.
"""

import random
import re
import sys
import tempfile
from collections import Counter, defaultdict
from pathlib import Path

import pyphen
import wordfreq
from measure import gold, process, show
from syllabreak import Syllabreak

from sylli import Syllabifier
from sylli.errors import suppress_notices
from sylli.tables.gold import read_gold

LISTS = (
    "it-orth.wiktionary", "es-orth.edfu", "en-orth.moby-common", "en-orth.moby", "pt-orth.portal",
    "ca-orth.gdlc", "fr-orth.lexique", "la-orth.liturgical", "uk-orth.wiktionary",
    "de-orth.mxrn", "nl-orth.pagebot", "cs-orth.ujc",
)  # fmt: skip
#: Each language's code in syllabreak.
CODES = {
    "it": "ita", "es": "spa", "en": "eng", "pt": "por", "ca": "cat", "fr": "fra", "la": "lat",
    "uk": "ukr", "tr": "tur", "fi": "fin", "de": "deu", "nl": "nld", "cs": "ces", "pl": "pol",
    "ru": "rus",
}  # fmt: skip
TOKENS = 1_000_000
SPLIT = (sys.executable, "-m", "sylli", "split", "-v")
PEER = """
import sys, pyphen
inserted = pyphen.Pyphen(lang=sys.argv[1]).inserted
for line in open(sys.argv[2], encoding="utf-8"):
    print(" ".join(map(inserted, line.split())))
"""
# It is given Pyphen's file of patterns, so that it downloads nothing.
PEER_IN_C = """
import sys, types, hyperhyphen
patterns = types.SimpleNamespace(install=lambda language: sys.argv[1])
hyphenate = hyperhyphen.Hyphenator(patterns, mode="raw")
for line in open(sys.argv[2], encoding="utf-8"):
    print(hyphenate(line.strip()))
"""


def pyphen_name(code):
    name = {"en": "en_US", "pt": "pt_BR", "de": "de_DE"}.get(code, code)
    return name if name in pyphen.LANGUAGES else None


def hyphenator(code, **margins):
    return pyphen_name(code) and pyphen.Pyphen(lang=pyphen_name(code), **margins).inserted


def syllabreak(code):
    peer = Syllabreak("-")
    is_known = CODES[code] in [rule.lang for rule in peer.meta_rule.rules]
    return (lambda word: peer.syllabify(word, lang=CODES[code])) if is_known else None


def answers_of(name):
    answers = defaultdict(set)
    with suppress_notices():
        for row in read_gold(gold(name)).rows:
            answers[row.text].add("-".join(row.syllables))
    return answers


def accuracy(name):
    code, answers = name[:2], answers_of(name)
    tools = Syllabifier(f"{code}-orth"), hyphenator(code), hyphenator(code, left=1, right=1)
    shares = (
        tool and sum(str(tool(word)) in answers[word] for word in answers) / len(answers)
        for tool in (*tools, syllabreak(code))
    )
    return name, f"{len(answers):,}", *(f"{100 * share:.2f}" if share else "" for share in shares)


def differences(code):
    """Each kind is the shape, in C's and V's, of the letters around the first difference."""
    ours, theirs = Syllabifier(f"{code}-orth"), syllabreak(code)
    words, kinds = [w for w in wordfreq.top_n_list(code, 10_000) if w.isalpha()], defaultdict(list)
    for word in words:
        if (a := str(ours(word))) != (b := theirs(word)):
            at = next(
                n
                for n, pair in enumerate(zip(a + "#", b + "#", strict=False))
                if len(set(pair)) > 1
            )
            shapes = (re.sub("[^-V]", "C", re.sub("[aeiouyäöüıâîû]", "V", x)) for x in (a, b))
            kinds[" / ".join(shape[max(at - 2, 0) : at + 3] for shape in shapes)].append(
                f"{a} / {b}"
            )
    counts = Counter({kind: len(found) for kind, found in kinds.items()})
    rows = [(kind, n, ", ".join(kinds[kind][:3])) for kind, n in counts.most_common(12)]
    show(
        (f"{code}: {counts.total()} of {len(words):,} differ", "Words", "Sylli / syllabreak"), rows
    )


def running_text(code, size):
    if code == "la":
        words = sorted(answers_of("la-orth.liturgical"), key=len)
        weights = [1 / rank for rank in range(1, len(words) + 1)]
    else:
        words, weights = zip(*wordfreq.get_frequency_dict(code).items(), strict=True)
    tokens = [w for w in random.Random(0).choices(words, weights, k=size) if w.isalpha()]
    return "\n".join(" ".join(tokens[n : n + 12]) for n in range(0, len(tokens), 12))


def time_process(*command):
    return process(*command, repeats=2)[0]


def speed(code, path):
    ratios = []
    for size in (TOKENS, 5 * TOKENS):
        path.write_text(running_text(code, size), "utf-8")
        # Pyphen has no Latin, Turkish or Finnish, so there its Italian patterns set the pace.
        peer = time_process(sys.executable, "-c", PEER, pyphen_name(code) or "it", path)
        time, memory = process(*SPLIT, f"{code}-orth", "-f", path, repeats=2)
        ratios.append(f"{peer / time:.1f}")
        if code == "en":
            patterns = pyphen.LANGUAGES["en_US"]
            in_c = time_process(sys.executable, "-c", PEER_IN_C, patterns, path)
            ratios[-1] += f" ({in_c / time:.1f} × hyperhyphen)"
    start = process(*SPLIT, f"{code}-orth", "pane", repeats=10)[0]
    python = process(sys.executable, "-c", "pass", repeats=10)[0]
    return f"{code}-orth", *ratios, f"{memory:.0f}", f"{start / python:.1f}"


if __name__ == "__main__":
    codes = sys.argv[1:] or list(CODES)
    # The two models were trained on their lists. Their own trainer measures them in folds.
    lists = [name for name in LISTS if name[:2] in codes]
    show(("List", "Words", "Sylli", "Pyphen", "No margins", "syllabreak"), map(accuracy, lists))
    for code in {"tr", "fi"}.intersection(codes):
        differences(code)
    with tempfile.TemporaryDirectory() as folder:
        rows = [speed(code, Path(folder, "text.txt")) for code in codes]
    show(("Running text", "× Pyphen, 1M words", "5M", "MB", "One word, × Python"), rows)
