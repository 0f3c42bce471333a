"""Finds the words among a line's syllables, and each syllable's place in its word."""

from __future__ import annotations

from collections.abc import Sequence

from sylli.phonology import Segment, Syllable
from sylli.pipeline import Pipeline

POSITIONS = ("initial", "medial", "final", "monosyllable")


def group_by_word(
    syllables: Sequence[Syllable], text: str, pipeline: Pipeline
) -> list[list[Syllable]]:
    """Group a line's syllables by word. One that crosses words is in the word of its nucleus."""
    options = pipeline.options
    spaces_part_phones = pipeline.source_vocabulary.separated or options.phone_separator == " "
    word_gap = options.word_separator or ("  " if spaces_part_phones else " ")
    # Under the scope `word`, the edges of the syllables say it all.
    may_cross = options.scope == "phrase" and word_gap in text
    words: list[list[Syllable]] = []
    previous_end = 0
    for syllable in syllables:
        begins_word = not words or syllable.edge in ("word", "pause")
        if may_cross and (nucleus := _find_nucleus(syllable)):
            begins_word = begins_word or word_gap in text[previous_end : nucleus.start]
            previous_end = nucleus.start
        if begins_word:
            words.append([])
        words[-1].append(syllable)
    return words


def _find_nucleus(syllable: Syllable) -> Segment | None:
    return next((segment for segment in syllable.segments if segment.syllabic), None)


def name_positions(word: Sequence[Syllable]) -> list[str]:
    """Return one of `POSITIONS` for each syllable of a word."""
    positions = ["medial"] * len(word)
    first, last = 0, len(word) - 1
    while first < last and word[first].extrasyllabic:
        first += 1
    while first < last and word[last].extrasyllabic:
        last -= 1
    positions[first] = "initial"
    positions[last] = "final" if first < last else "monosyllable"
    return positions
