"""The fast path and the plain route agree on random vocabularies, options and words."""

import os
import random

import pytest
from helpers import ROOT, output, write
from routes import Routes

from sylli import Syllabifier
from sylli.methods import PHONE_RULES
from sylli.phonology import CLASSES
from sylli.util.unicode import nfc
from sylli.vocabulary import shipped

ROUNDS = int(os.environ.get("SYLLI_TEST_EXAMPLES", 60))


class Tally:
    """Makes sure that a run of comparisons did not pass for lack of anything to compare."""

    def __init__(self):
        self.lines = self.divided = self.cached = 0

    def check(self, routes, lines):
        results = routes.assert_same(lines)
        self.lines += len(results)
        self.divided += sum(any(s.edge == "method" for s in result) for result in results)
        self.cached += sum(routes.is_cached(result.text) for result in results)

    def assert_not_empty(self):
        assert self.lines > ROUNDS
        assert self.divided > 0.6 * self.lines
        assert self.cached >= 0.3 * self.lines


def words(chance, vocabulary, gap):
    """A line of syllable-shaped words, with a sign of any kind here and there."""
    kinds = {True: [], False: [], None: []}
    for symbol, (*_, reading) in vocabulary.symbols.items():
        classes = [vocabulary.phones[name].natural_class for name in reading.phones]
        kinds["vowel" in classes if classes else None].append(nfc(symbol))
    parts = []
    for _ in range(chance.randint(2, 5)):
        for is_vowel, sizes in ((False, (0, 1, 1, 2, 3)), (True, (1, 1, 1, 2)), (False, (0, 0, 1))):
            parts += chance.choices(kinds[is_vowel], k=chance.choice(sizes))
            if kinds[None] and chance.random() < 0.08:
                parts.append(chance.choice(kinds[None]))
        if chance.random() < 0.25:
            parts.append(" ")
    return gap.join(parts)


def drawn_options(chance):
    return {
        "extrasyllabic": chance.choice(["keep", "attach", "coda"]),
        "min_distance": chance.choice([None, None, 1, 2.5]),
        "scope": chance.choice(["phrase", "word"]),
        "stress_marks": chance.choice(["free", "boundary"]),
        "output": chance.choice(["form", "form", "class", "cv"]),
        "spaced": chance.random() < 0.3,
        "no_stress": chance.random() < 0.2,
    }


def generated_vocabulary(chance):
    """Vowels of unequal sonority, weak vowels, long symbols, diphthongs and allophones."""
    vowels = ["a", "e", "i", "o", *chance.sample(["ai", "an", "je", "u"], 2)]
    classes = [name for name in CLASSES if name != "vowel"]
    symbols = {name: chance.choice(classes) for name in ["p", "t", "s", "n", "l", "j", "ts", "sa"]}
    lines = [f"  {name}: {{class: {kind}}}" for name, kind in symbols.items()]
    for name in vowels:
        more = chance.choice(["", "", "", "", ", sonority: 3", ", sonority: 6", ", label: W"])
        lines.append(f"  {name}: {{class: vowel{more}}}")
    extras = [
        "diphthongs: oi ej", "affricates: ps", "offglides: true", "full_stops: true",
        "allophones: [{phone: j, after: stop, ranks_as: p}]", "prenasals: m",
        "allophones: [{phone: l, after: o, ranks_as: p}]", 'optional: "( )"',
        "nuclei: [{phones: l, after: stop, before: 'stop #'}]", "ignore: <...>",
    ]  # fmt: skip
    chosen = {line.split(":")[0]: line for line in chance.sample(extras, 4)}
    rules = "class_rules: {exceptions: {VOSV: 0, WOSV: 2, VOW: 1, WOV: 1}, rising: true}"
    return "\n".join([
        "format: 1", "symbols:", *lines, *chosen.values(), rules, "onsets: [stop, s t, stop glide]",
        "codas: [nasal, stop, lateral stop]", "stress: {ˈ: 1}",
        "length: ː", "syllabic: =", "nonsyllabic: ^", "tones: ˥", "ties: _",
    ])  # fmt: skip


@pytest.mark.parametrize("method", PHONE_RULES)
def test_generated_vocabularies(method):
    chance, tally = random.Random(method), Tally()
    for _ in range(ROUNDS):
        path = write("v.yaml", generated_vocabulary(chance))
        moves = chance.choice([{}, {}, {"glide": 7}, {"vowel": 2}])
        routes = Routes(path, method=method, sonority=moves, **drawn_options(chance))
        tally.check(routes, [words(chance, routes.fast.vocabulary, "") for _ in range(10)])
    tally.assert_not_empty()


@pytest.mark.parametrize("name", shipped.names("vocabulary"))
def test_shipped_vocabularies(name):
    chance, tally = random.Random(name), Tally()
    vocabulary = Syllabifier(name).vocabulary
    for _ in range(ROUNDS // 10):
        options, gap = drawn_options(chance), " " * vocabulary.separated
        if vocabulary.spelling:
            options = {}
        elif chance.random() < 0.3:
            options["word_separator"], gap = "¦", " "
        routes = Routes(name, **options)
        tally.check(routes, [words(chance, vocabulary, gap) for _ in range(25)])
    tally.assert_not_empty()


@pytest.mark.parametrize(
    ("vocabulary", "text"),
    [(ROOT / "tests/lists/weak-vowel-rules.txt", "l @ p R a"), ("en-arpabet", "AH0|SP|AH0")],
)
def test_the_answer_does_not_depend_on_the_length_of_the_input(vocabulary, text):
    alone = output("split -v", vocabulary, text)
    assert alone in ("l @ p . R a", "AH0 | AH0")
    assert output("split -v", vocabulary, stdin=f"{text}\n" * 60).split("\n") == [alone] * 60


def test_a_result_builds_its_records_only_when_asked():
    result = Syllabifier()("kapra")
    assert str(result) == "ka.pra"
    assert "syllables" not in vars(result)
    assert result[-1].span == (2, 5)
