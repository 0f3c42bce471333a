"""Vocabularies drafted from words, on `world/`, beside `ipa`, `--onsets`, NLTK and a fitted scale.

Each language is scored on the first half of its list, 500 rows at most. All that is learned, from
undivided words too, comes from the second half.
"""

import random
import tempfile
from concurrent.futures import ProcessPoolExecutor
from itertools import accumulate
from pathlib import Path
from statistics import fmean

from measure import ENVIRONMENT, SYLLI, data_folder, gold, process, show
from nltk.tokenize import LegalitySyllableTokenizer, SyllableTokenizer

import sylli
from sylli.errors import SylliError, suppress_notices

DIVIDED = 150
FEW = 50
#: NLTK's scale, as levels of natural classes. The best of these is taken for each language.
SCALES = [
    ["glide", "rhotic lateral", "nasal", "sibilant fricative", "affricate stop"],
    ["glide", "rhotic lateral", "nasal", "sibilant fricative affricate stop"],
    ["glide rhotic lateral nasal", "sibilant fricative", "affricate stop"],
    ["glide", "rhotic lateral nasal sibilant", "fricative", "affricate stop"],
    ["glide rhotic lateral nasal sibilant fricative affricate stop"],
]
THRESHOLDS = (0, 0.001, 0.003, 0.01, 0.03)


def split_list(path):
    rows = [tuple(line.split("\t")) for line in path.read_text("utf-8").splitlines()]
    return rows[: len(rows) // 2][:500], rows[len(rows) // 2 :]


def score(test, **options):
    return sylli.evaluate(test, **options).scores[0].word_accuracy


class Letters:
    """Gives NLTK one character for each phone, and cuts a word for it at each stress mark."""

    def __init__(self):
        self.reader = sylli.Syllabifier("ipa", stress_marks="boundary").reader
        self.letters, self.classes = {}, {}

    def encode(self, text):
        try:
            units = self.reader(text).units
        except SylliError:
            return []
        return ["".join(map(self.name, unit.segments)) for unit in units]

    def name(self, segment):
        kind = "vowel" if segment.syllabic else segment.natural_class
        letter = self.letters.setdefault((segment.phone, kind), chr(0x4E00 + len(self.letters)))
        self.classes[letter] = kind
        return letter

    def list_letters(self, classes):
        return "".join(letter for letter, kind in self.classes.items() if kind in classes.split())


def score_nltk(test, others):
    """Return the accuracy of each of NLTK's two tokenizers, with its best setting on the test."""
    letters = Letters()
    cases = [(letters.encode(word), letters.encode(divided)) for word, divided in test]
    training = ["".join(letters.encode(word)) for word, _ in others]
    vowels = letters.list_letters("vowel")

    def measure(tokenizer):
        def cut(parts):
            return list(
                accumulate(len(piece) for part in parts for piece in tokenizer.tokenize(part))
            )

        return fmean(
            bool(word) and cut(word) == list(accumulate(map(len, own))) for word, own in cases
        )

    by_sonority = [
        SyllableTokenizer(sonority_hierarchy=[vowels, *map(letters.list_letters, levels)])
        for levels in SCALES
    ]
    by_legality = [LegalitySyllableTokenizer(training, vowels, least) for least in THRESHOLDS]
    return max(map(measure, by_sonority)), max(map(measure, by_legality))


def score_language(path):
    test, others = split_list(path)
    words = [word for word, _ in others]

    def score_draft(divided):
        return score(test, vocabulary=sylli.draft_vocabulary(words, gold=divided).vocabulary)

    with suppress_notices():
        first = sylli.draft_vocabulary(words, suggest=FEW)
        suggested = [(word, dict(others)[word]) for word, _ in first.suggestions]
        samples = [random.Random(seed).sample(others, FEW) for seed in range(3)]
        plain = {"vocabulary": "ipa", "stress_marks": "boundary"}
        fitted = sylli.fit(others[:DIVIDED], test=test, **plain).hierarchy
        return {
            "-v ipa": score(test, vocabulary="ipa"),
            "-v ipa --onsets": score(test, vocabulary="ipa", onsets=words),
            **dict(
                zip(("NLTK, sonority", "NLTK, legality"), score_nltk(test, others), strict=True)
            ),
            "Scale fitted on 150": score(test, hierarchy=fitted, **plain),
            "Draft, undivided": score(test, vocabulary=first.vocabulary),
            "Draft, 50 random": fmean(map(score_draft, samples)),
            "Draft, 50 suggested": score_draft(suggested or None),
            "Draft, 150 divided": score_draft(others[:DIVIDED]),
        }


def time_long_list(folder):
    """Make 100,000 different words, by joining halves of Italian ones."""
    lines = gold("it-ipa.wiktionary").read_text("utf-8").splitlines()
    divided = [line.split("\t")[1].replace(" ", "").split(".") for line in lines]
    chance, words = random.Random(0), set()
    while len(words) < 100_000:
        words.add("".join(chance.choice(divided)[:2] + chance.choice(divided)[-2:]))
    (path := folder / "words.txt").write_text("\n".join(sorted(words)), "utf-8")
    own, memory = process(SYLLI, "vocab", "new", folder / "a.yaml", "--words", path)
    ENVIRONMENT["SYLLI_NO_FAST_PATH"] = "1"
    plain, _ = process(SYLLI, "split", "-v", "ipa", "-f", path)
    show(
        ("100,000 words, s", "× plain split", "MB"),
        [(f"{own:.1f}", f"{own / plain:.1f}", round(memory))],
    )


if __name__ == "__main__":
    with ProcessPoolExecutor() as pool:
        results = list(pool.map(score_language, sorted(data_folder().glob("world/*.tsv"))))
    columns = {name: [result[name] for result in results] for name in results[0]}
    rows = [(name, f"{fmean(own):.1%}", f"{min(own):.1%}") for name, own in columns.items()]
    show((f"{len(results)} languages", "Mean", "Lowest"), rows)
    gains = [each["Draft, 50 suggested"] - each["Draft, 50 random"] for each in results]
    print(
        f"Suggested words win in {sum(x > 0 for x in gains)}, lose in {sum(x < 0 for x in gains)}"
    )
    with tempfile.TemporaryDirectory() as name:
        time_long_list(Path(name))
