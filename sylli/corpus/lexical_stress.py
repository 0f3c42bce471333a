"""Gives the phones of a tier the stress of their words, for aligners that mark none.

Speech drops and changes sounds, so a word's pronunciation is aligned with the phones that were
said, and each stress goes to the phone that its vowel is aligned with.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from operator import itemgetter

from sylli.corpus.pronunciations import Pronunciations, shows_stress
from sylli.corpus.runs import Layer
from sylli.corpus.timing import TimedSyllable
from sylli.detection.languages import count_words, guess_language
from sylli.errors import InputError, list_counts, notice
from sylli.phonology import CLASSES, Segment, Syllable
from sylli.pipeline import Pipeline
from sylli.util.spans import Span, SpanFinder
from sylli.wording import advise, mention

# What each difference between two phones costs. A phone that only one side has costs 1.
_OTHER_VOWEL = 0.4
_SIMILAR_CONSONANT = 0.5
_VOWEL_FOR_GLIDE = 0.6
_OTHER_CONSONANT = 1.0
_VOWEL_FOR_CONSONANT = 2.0
#: ARPAbet tells these apart only by the digit, which is just what the tier lacks.
_SAME_BUT_FOR_STRESS = ({"ə", "ʌ"}, {"ɚ", "ɝ"})
#: Dictionaries write an unstressed vowel with any of these.
_REDUCED = {"ə", "ʌ", "ɪ", "ɨ"}
#: A stressed vowel is the last that speech drops.
_LOST_STRESS = 1.2
#: The phones are not those of the word if they cost more than this for each of its own.
_HIGHEST_COST = 0.75
#: A label with more phones than this is no word, and aligning it would take long.
_LONGEST_WORD = 60

#: A segment, by the index of its syllable and its index in that.
_Place = tuple[int, int]


def add_lexical_stress(
    syllables: list[TimedSyllable], layer: Layer, pipeline: Pipeline, source: str
) -> list[TimedSyllable]:
    """Return the syllables with their stress and its source. A word that has a mark keeps it."""
    if not syllables:
        return syllables
    if pipeline.reads_spelling and not pipeline.vocabulary.lacks_stress_rules:
        return [timed._replace(stress_source="lexical") for timed in syllables]
    words = _get_words(layer, pipeline)
    pronunciations = None
    segments = [list(timed.syllable.segments) for timed in syllables]
    sources = [""] * len(syllables)
    unlisted: Counter[str] = Counter()
    unlike: Counter[str] = Counter()
    for number, places in _group_by_word(syllables, words).items():
        word = words[number][2].strip()
        said = [segments[syllable][index] for syllable, index in places]
        stresses: dict[int, int] | None = None
        if shows_stress(said, pipeline.vocabulary) and not pipeline.reads_spelling:
            stresses, stress_source = {}, "marked"
        elif any(segment.syllabic for segment in said):
            pronunciations = pronunciations or _open_pronunciations(words, pipeline)
            stresses, stress_source = find_stresses(said, pronunciations.find(word)), "lexical"
            if stresses is None:
                (unlike if pronunciations.find(word) else unlisted)[word] += 1
        if stresses is not None:
            for position, stress in stresses.items():
                _set_stress(segments[places[position][0]], places[position][1], stress)
            for (syllable, _), segment in zip(places, said, strict=True):
                if segment.syllabic:
                    sources[syllable] = stress_source
    _report_unknown_stress(unlisted, unlike, source)
    return [
        timed._replace(syllable=Syllable(tuple(own), timed.syllable.edge), stress_source=found)
        for timed, own, found in zip(syllables, segments, sources, strict=True)
    ]


def _report_unknown_stress(unlisted: Counter[str], unlike: Counter[str], source: str) -> None:
    if unlisted:
        notice(
            f"{source}: the stress of these words is unknown: {list_counts(unlisted)}. You can "
            f"give it in {mention('lexicon', 'FILE')}."
        )
    if unlike:
        notice(
            f"{source}: the stressed vowel of these words is not among their phones, so their "
            f"stress is left unknown: {list_counts(unlike)}."
        )


def _get_words(layer: Layer, pipeline: Pipeline) -> Sequence[Span]:
    words = layer.words or (layer.tier if pipeline.reads_spelling else None)
    if words is None:
        raise InputError(
            f"{mention('lexical_stress')} needs a tier of written words. "
            f"{advise('Pass', 'word_tier')}, or leave it out."
        )
    return words.intervals


def _open_pronunciations(words: Sequence[Span], pipeline: Pipeline) -> Pronunciations:
    language = pipeline.source_vocabulary.language
    if not language:
        evidence = guess_language(count_words((label, 1) for _, _, label in words))
        language = evidence.language if evidence.is_strong else ""
    pronunciations = _build_pronunciations(pipeline, language)
    if pronunciations.has_source:
        return pronunciations
    remedy = f"{advise('Give', 'lexicon', 'FILE')} with a dictionary that marks stress"
    if language:
        raise InputError(f"Sylli does not know how {language} words are stressed. {remedy}.")
    raise InputError(
        f"{mention('lexical_stress')} needs the language of the words. {remedy}, or name the "
        f"language, as in {mention('vocabulary', 'it')}."
    )


_build_pronunciations = lru_cache(maxsize=4)(Pronunciations)


def _group_by_word(
    syllables: Sequence[TimedSyllable], words: Sequence[Span]
) -> dict[int, list[_Place]]:
    """Return the segments of each word, by its index. A syllable may have those of two words."""
    find_word = SpanFinder(words).find
    places = defaultdict(list)
    for number, timed in enumerate(syllables):
        for index, (start, end) in enumerate(pairwise(timed.times)):
            word = find_word(start, end)
            if word is not None and words[word][2].strip():
                places[word].append((number, index))
    return places


def _set_stress(segments: list[Segment], index: int, stress: int) -> None:
    """Stress a segment, or if it was said as a glide, the nucleus of its syllable."""
    nuclei = [place for place, segment in enumerate(segments) if segment.syllabic]
    if nuclei:
        index = index if index in nuclei else nuclei[0]
        segments[index] = segments[index]._replace(stress=min(stress, segments[index].stress or 2))


def find_stresses(said: list[Segment], variants: list[list[Segment]]) -> dict[int, int] | None:
    """Return the stress of the phones that were said, by index, or None if it cannot be told."""
    fitting = [variant for variant in variants if len(variant) <= _LONGEST_WORD]
    if not fitting or len(said) > _LONGEST_WORD:
        return None
    alignments = [(_align(variant, said), variant) for variant in fitting]
    (cost, partners), expected = min(alignments, key=lambda each: each[0][0])
    stresses = {
        partners[index]: segment.stress
        for index, segment in enumerate(expected)
        if segment.stress and index in partners and _is_vocalic(said[partners[index]])
    }
    has_lost_stress = any(part.stress == 1 for part in expected) and 1 not in stresses.values()
    if has_lost_stress or cost > _HIGHEST_COST * max(len(expected), len(said)):
        return None
    return stresses


def _align(expected: list[Segment], said: list[Segment]) -> tuple[float, dict[int, int]]:
    """Return the least cost of turning one into the other, and which phones are then paired."""
    # Each cell has the cost for a beginning of both, and the pairs that give it.
    row: list[tuple[float, tuple[tuple[int, int], ...]]] = [(n, ()) for n in range(len(said) + 1)]
    for index, segment in enumerate(expected):
        loss = _LOST_STRESS if segment.stress == 1 else 1
        above, row = row, [(row[0][0] + loss, ())]
        for position, phone in enumerate(said):
            cost, pairs = above[position]
            paired = cost + _compare(segment, phone), (*pairs, (index, position))
            dropped = above[position + 1][0] + loss, above[position + 1][1]
            added = row[-1][0] + 1, row[-1][1]
            row.append(min(paired, dropped, added, key=itemgetter(0)))
    cost, pairs = row[-1]
    return cost, dict(pairs)


def _compare(expected: Segment, said: Segment) -> float:
    if expected.phone == said.phone and expected.syllabic == said.syllabic:
        return 0
    if expected.syllabic and said.syllabic:
        pair = {expected.phone, said.phone}
        is_same = pair in _SAME_BUT_FOR_STRESS or (pair <= _REDUCED and not expected.stress)
        return 0 if is_same else _OTHER_VOWEL
    if expected.syllabic or said.syllabic:
        are_close = _is_vocalic(expected) and _is_vocalic(said)
        return _VOWEL_FOR_GLIDE if are_close else _VOWEL_FOR_CONSONANT
    is_similar = CLASSES.get(expected.natural_class) == CLASSES.get(said.natural_class)
    return _SIMILAR_CONSONANT if is_similar else _OTHER_CONSONANT


def _is_vocalic(segment: Segment) -> bool:
    return segment.syllabic or segment.natural_class in ("vowel", "glide")
