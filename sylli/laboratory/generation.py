"""Syllables and pseudowords that divide back into the syllables they were built from."""

from __future__ import annotations

import math
import random
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import accumulate, chain, islice, product
from typing import Any

from sylli.corpus.lines import Line, read_corpus_lines, require_one_vocabulary
from sylli.corpus.reading import open_corpus
from sylli.corpus.sources import Paths
from sylli.errors import InputError, OptionError, SylliError, as_seed, error_location, notice
from sylli.input.tokens import utterance_from_list
from sylli.methods.sonority import minima
from sylli.syllabifier import Result, Syllabifier, get_syllabifier
from sylli.unused_options import suppress_option_notices
from sylli.util.unicode import nfc

_LISTED = 5_000_000
_TRIES = 20_000
#: Each syllable's segments, by their symbols.
Draft = list[tuple[str, ...]]


def generate(
    shapes: str | Iterable[str] = (),
    *,
    count: int | None = None,
    seed: int = 0,
    corpus: Paths | None = None,
    text: str | Iterable[str] | None = None,
    syllables: int | None = None,
    tier: str | Iterable[str] | None = None,
    syllabifier: Syllabifier | None = None,
    **options: Any,
) -> Iterator[Result]:
    """List the syllables of some shapes, sample `count` of them, or make pseudowords.

    A shape is `CCV`, or `CV.CVC` for a word. With `corpus` or `text`, syllables are drawn by their
    frequency there, and no word of the corpus is given.
    """
    opened, chance = open_corpus(corpus, syllabifier, options, tier), random.Random(as_seed(seed))
    wanted = list(dict.fromkeys(map(str.upper, [shapes] if isinstance(shapes, str) else shapes)))
    for shape in wanted:
        if not re.fullmatch(r"C*VC*(\.C*VC*)*", shape) or len(shape) > 100:
            raise OptionError(
                f"{shape!r} is no shape. Write one V to a syllable, as in CCV or CV.CVC."
            )
    if (count is not None and count < 1) or (syllables is not None and not 0 < syllables <= 30):
        raise OptionError("--count must be 1 or more, and --syllables from 1 to 30.")
    if corpus or text is not None:
        if wanted and syllables:
            raise OptionError("a shape gives the number of syllables. Leave out --syllables.")
        split, lines = require_one_vocabulary(read_corpus_lines(opened, text))
        source = _Corpus(lines, split)
        drafts = source.drafts(wanted, syllables, chance)
        return _sampled(_of_segments(split), drafts, count or 10, source.words)
    if not wanted or syllables:
        raise OptionError("give shapes, as in CV CCV, or --corpus for pseudowords.")
    split = _of_segments(get_syllabifier(syllabifier, options))
    slots = [_slots(shape, split) for shape in wanted]
    if count is not None:
        return _sampled(split, _random_drafts(slots, chance), count, set())
    if (
        sum(math.prod(len(place) for syllable in one for place in syllable) for one in slots)
        > _LISTED
    ):
        raise OptionError(f"these shapes have over {_LISTED:,} candidates. Pass --count to sample.")
    listed = chain.from_iterable(product(*(list(product(*s)) for s in one)) for one in slots)
    return (result for draft in listed if (result := _divided_back(split, list(draft))) is not None)


def _of_segments(split: Syllabifier) -> Syllabifier:
    """From spelling to sound, what is made is phones."""
    pipeline = split.pipeline
    if not pipeline.options.source_vocabulary:
        return split
    with suppress_option_notices():
        return split.replace(vocabulary=pipeline.vocabulary, to=None, exceptions=None)


def _slots(shape: str, syllabifier: Syllabifier) -> list[list[list[str]]]:
    """For each place of each syllable, one symbol for each phone that can fill it."""
    vocabulary = syllabifier.vocabulary
    symbols: dict[str, list[str]] = {"C": [], "V": []}
    # A language that extends the whole chart draws on its own phones only.
    usual = vocabulary.lists.get("usual", ())
    is_chart = vocabulary.options.get("language") and 0 < 2 * len(usual) < len(vocabulary.phones)
    for name, phone in vocabulary.phones.items():
        if is_chart and name not in usual:
            continue
        if (symbol := vocabulary.symbol_of(name)) in vocabulary.symbols:
            symbols["V" if phone.natural_class == "vowel" else "C"].append(nfc(symbol))
    if not all(symbols[letter] for letter in shape.replace(".", "")):
        raise OptionError(f"{vocabulary.name} has no vowel or no consonant for {shape}. Add one.")
    return [[symbols[letter] for letter in syllable] for syllable in shape.split(".")]


def _random_drafts(slots: list[list[list[list[str]]]], chance: random.Random) -> Iterator[Draft]:
    while True:
        yield [tuple(map(chance.choice, syllable)) for syllable in chance.choice(slots)]


def _divided_back(syllabifier: Syllabifier, draft: Draft, attested: bool = False) -> Result | None:
    pipeline = syllabifier.pipeline
    gap = " " if pipeline.vocabulary.options.get("separated") else ""
    try:
        text = gap.join(chain.from_iterable(draft))
        transcript = pipeline.reader(text)
    except SylliError:
        return None
    if len(transcript.units) != 1:
        return None
    result = syllabifier.divide(transcript, text)
    if [tuple(segment.form for segment in one.segments) for one in result] != draft:
        return None
    # Most methods make one syllable of any consonants, so the hierarchy must allow each too.
    if not attested and any(minima([s.sonority for s in one.segments]) for one in result):
        return None
    return result


def _sampled(
    syllabifier: Syllabifier, drafts: Iterator[Draft], count: int, words: set[str]
) -> Iterator[Result]:
    """New results, other than the corpus's words."""
    taken = set(words)
    for made in range(count):
        for draft in islice(drafts, _TRIES):
            key = "".join(chain.from_iterable(draft))
            if key not in taken and (result := _divided_back(syllabifier, draft, bool(words))):
                taken.add(key)
                yield result
                break
        else:
            notice(f"Only {made} of {count} could be made: {_TRIES:,} more tries gave no new one.")
            return


class _Corpus:
    """A corpus's syllables by their place in the word, and its words by their length."""

    def __init__(self, lines: Iterable[Line], syllabifier: Syllabifier) -> None:
        self.words: set[str] = set()
        self.lengths: Counter[int] = Counter()
        self.counts: dict[tuple[bool, bool, str], Counter[tuple[str, ...]]] = {}
        vocabulary = syllabifier.vocabulary
        folds = syllabifier.pipeline.vocabulary.spelling
        with suppress_option_notices():
            by_word = syllabifier.replace(scope="word", extrasyllabic="attach")
        for source, number, text in lines:
            if isinstance(text, str) and not vocabulary.spelling and _is_spaced(text, by_word):
                text = utterance_from_list(text.split(), False)
            with error_location(source, number):
                words = by_word(text).units
            for word in words:
                forms = [
                    tuple(s.form.lower() if folds else s.form for s in one.segments) for one in word
                ]
                self.words.add("".join(chain.from_iterable(forms)))
                if any(one.extrasyllabic for one in word):
                    continue
                self.lengths[len(word)] += 1
                for index, one in enumerate(word):
                    for shape in ("", one.structure):
                        key = index == 0, index == len(word) - 1, shape
                        self.counts.setdefault(key, Counter())[forms[index]] += 1

    def drafts(self, shapes: list[str], size: int | None, chance: random.Random) -> Iterator[Draft]:
        plans = Counter({(("",) * length): n for length, n in self.lengths.items()})
        if shapes or size:
            plans = Counter(
                tuple(shape.split(".")) for shape in shapes or ["." * ((size or 1) - 1)]
            )
        tables = {key: (list(c), list(accumulate(c.values()))) for key, c in self.counts.items()}
        keys = [[(i == 0, i == len(plan) - 1, s) for i, s in enumerate(plan)] for plan in plans]
        if not keys or not all(key in tables for plan in keys for key in plan):
            raise InputError("the corpus has no syllables for such words. Give a larger one.")
        weights = list(accumulate(plans.values()))

        def drawn() -> Draft:
            [plan] = chance.choices(keys, cum_weights=weights)
            return [chance.choices(tables[key][0], cum_weights=tables[key][1])[0] for key in plan]

        return iter(drawn, None)


def _is_spaced(text: str, syllabifier: Syllabifier) -> bool:
    """In `k a n e` the blanks part phones, not words."""
    parts = text.split(" ", 50)[:50]
    if len(parts) < 2 or max(map(len, parts)) > 5:
        return False
    try:
        return all(len(unit.segments) == 1 for unit in syllabifier.reader(text).units)
    except SylliError:
        return False
