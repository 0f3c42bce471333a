"""A damaged file gives a result or the project's own error, from every parser."""

import gzip
import json
import os
import random
import re
from contextlib import suppress
from functools import cache
from io import StringIO

import pytest
import samples
from helpers import ROOT, read, write

import sylli

ROUNDS = int(os.environ.get("SYLLI_TEST_EXAMPLES", 60)) * 2
ODD = [
    "", " ", "\n", "\t", '"', "'", "-1", "0", "1e999", "nan", "9" * 30, "1,5", "[", "]", "{", "}",
    ":", "#", "<", ">", "&", "*", ".", "=", "é", "\u0301", "\x00", "\x1f", "²", "null", "[]", "{}",
]  # fmt: skip


def mutated(text, chance):
    parts = re.findall(r"\w+|.", text, re.DOTALL)
    for _ in range(chance.choice([1, 1, 2, 4])):
        at, size = chance.randrange(len(parts) + 1), chance.choice([0, 1, 1, 1, 3, 12, 9999])
        other = chance.randrange(len(parts) + 1)
        parts[at : at + size] = chance.choice(
            [[chance.choice(ODD)], parts[other : other + 1], parts[other : other + 9]]
        )
    return "".join(parts)


def annotate(path):
    for format in ("textgrid", "eaf", "syl", "csv"):
        summary = sylli.annotate(path, StringIO(), format=format, syllabifier=clips())
        if summary.failures:
            raise summary.failures[0]


@cache
def clips():
    return sylli.Syllabifier("it-clips")


def using(option, **more):
    def use(path):
        split = sylli.Syllabifier(**{option: path}, **more, unknown="skip")
        list(split.split_lines(["pasta aiuola, più", "a t l a"]))
        str(split.explain("a p l a"))

    return use


def model(name):
    return gzip.decompress((ROOT / "tests/stored" / name).read_bytes()).decode()


PARSERS = {
    **{name: (text, annotate) for name, text in samples.TIMED.items()},
    "v.yaml": (samples.VOCABULARY, using("vocabulary")),
    **{
        name: (read(ROOT / "vocabularies" / name), using("vocabulary"))
        for name in ("it-orth.yaml", "en-arpabet.yaml", "it-ipa.yaml", "x-sampa.yaml")
    },
    "h.yaml": (samples.HIERARCHY, using("hierarchy")),
    "sonority.txt": (samples.SONORITY_TXT, using("vocabulary")),
    "rules.txt": (samples.SPPAS_RULES, using("vocabulary")),
    "exceptions.txt": ("a-i-uo-la\npiù\tpi-ù\n", using("exceptions", vocabulary="it-orth")),
    "onsets.txt": ("stella\nprato\n", using("onsets")),
    "gold.tsv": (samples.PHONE_GOLD[:120], lambda path: str(sylli.evaluate(path))),
    "lex.out": (samples.FESTIVAL, lambda path: str(sylli.evaluate(path))),
    **{
        f"{m}.model": (model(f"{m}-1.model"), using("model"))
        for m in ("analogy", "lookup", "crf", "patterns", "patterns-words")
    },
    "r.yaml": (read(ROOT / "tests/stored/ranking-1.yaml"), using("ranking")),
    "id.csv": (
        "id,word,gold\n1,pasta,pa-sta\n2,kane,ka-ne\n",
        lambda path: str(sylli.evaluate(path)),
    ),
    "w.csv": (
        'id,word\n1,"ka ne"\n2,pa\n',
        lambda path: sylli.split_column(path, "word", StringIO()),
    ),
}


@pytest.mark.parametrize("name", PARSERS)
def test_mutated_files(name):
    text, use = PARSERS[name]
    use(write(name, text))
    chance, refused = random.Random(name), 0
    for _ in range(ROUNDS):
        try:
            use(write(name, mutated(text, chance)))
        except sylli.SylliError as error:
            refused += bool(str(error))
    assert refused


def places(node):
    for key in list(node if isinstance(node, dict) else range(len(node)))[:12]:
        yield node, key
        if isinstance(node[key], dict | list):
            yield from places(node[key])


@pytest.mark.parametrize("name", ["analogy", "lookup", "crf"])
def test_a_model_with_a_value_of_another_type(name):
    content, chance, opened = json.loads(model(f"{name}-1.model")), random.Random(name), 0
    found = list(places(content))
    for node, key in chance.choices(found, k=ROUNDS):
        old, node[key] = node[key], chance.choice([None, 1, -1.5, "", "x", [], [[]], {}, True])
        with suppress(sylli.SylliError):
            using("model")(write("m.model", json.dumps(content)))
            opened += 1
        node[key] = old
    assert opened < ROUNDS
