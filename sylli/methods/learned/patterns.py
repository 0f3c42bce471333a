"""A linear model of spelling that is small and quick enough to ship.

As in Liang's hyphenation patterns, a substring carries a weight for each juncture in and around
it. The weights are packed as lanes of one integer, so that a substring costs one look-up and one
addition. To these come weights for a juncture's position in the word, which stand in for stress,
and weights for whole syllables. The division with the highest sum wins.

A model may also list common words with their divisions, and these need no weights.
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Mapping
from functools import cached_property
from itertools import repeat
from operator import methodcaller
from typing import NamedTuple

from sylli.errors import ModelError
from sylli.methods.base import Segments
from sylli.methods.learned.coding import EDGE, Alphabet, Learned
from sylli.util.memo import Memo
from sylli.vocabulary.models import unpack_weights

LONGEST_PATTERN = 7
LONGEST_SYLLABLE = 9
#: A pattern's first lane is for the juncture so many places before its first symbol.
LANES_BEFORE = 2
LANE_BITS = 16
#: Weights are whole numbers. Training asks for a margin of this much at each juncture.
SCALE = 100
#: A juncture whose patterns add up to no more than this is no boundary, whatever else says so.
HOPELESS = -SCALE // 2
_LANE_MASK = (1 << LANE_BITS) - 1
_HALF_LANE = 1 << (LANE_BITS - 1)
#: No word is longer. A longer run of letters is divided in parts, so that the time is linear.
_LONGEST_WORD = 60
_NO_SCORE = -(1 << 30)
_DOT_OF_LABEL = {"0": "", "1": "."}
_remove_dots = methodcaller("replace", ".", "")


def pack_weights(weights: dict[int, int]) -> str:
    """Pack a pattern's weights, each keyed by how many of its symbols precede the juncture."""
    lanes = (weight << LANE_BITS * (LANES_BEFORE + index) for index, weight in weights.items())
    return f"{sum(lanes):x}"


def extract_position_features(word: str, skeleton: str, index: int) -> list[str]:
    """Describe the juncture before `word[index]` by where it stands in the word.

    `skeleton` is the word as C's and V's. Each feature ends in a capital that names its template.
    """
    vowels_after = min(("C" + skeleton[index:]).count("CV"), 5)
    vowels_before = min(("C" + skeleton[:index]).count("CV"), 3)
    shape_before = ("#" + skeleton)[index - 1 : index + 1]
    shape = f"{shape_before}|{skeleton[index : index + 2]}{vowels_after}"
    # Two letters on each side of the juncture.
    letters = f"#{word}#"[index - 1 : index + 3]
    return [
        f"{shape}{word[-2:]}A",
        f"{shape}{word[-3:]}B",
        f"{shape}{word[-4:]}D",
        f"{shape}{word[-5:]}F",
        f"{shape}{letters[1:3]}{vowels_before}G",
        f"{shape}{letters[1]}{vowels_before}{word[-2:]}H",
        f"{letters}{vowels_after}I",
        f"{letters}{vowels_before}J",
        f"{shape_before}{vowels_before}{skeleton[index:]}K",
        f"{shape}{letters[:2]}{word[-3:]}L",
        f"{word[:index]}{vowels_after}M",
        f"{word[index:]}N",
        f"{word[: index + 1]}O",
        f"{letters[1:]}{vowels_after}{word[-2:]}P",
    ]


def extract_syllable_features(word: str, shape: str, start: int, end: int) -> tuple[str, str, str]:
    """Describe the syllable `word[start:end]` by its letters, its shape and the word's edges."""
    edges = "^" if start == 0 else ""
    if end == len(word):
        edges += "$"
    return f"{word[start:end]}Q", f"{word[start:end]}{edges}R", f"{shape[start:end]}{edges}S"


def reduce_to_skeleton(shape: str) -> str:
    """Write all three kinds of vowel letter in a shape as V."""
    return shape.replace("E", "V").replace("Y", "V")


class _Weights(NamedTuple):
    """The packed weights of each substring, and the weight of each other feature."""

    patterns: dict[str, int]
    features: dict[str, int]


class Patterns(Learned):
    """Divides a written word by the weights of its substrings, junctures and syllables.

    Args:
        alphabet: The letters seen in training.
        patterns: The substrings, with spaces between them. Each beginning of one is listed too.
        weights: The packed weights of each pattern, in the same order.
        others: The features of junctures and syllables, listed under their weights.
        shapes: The letters of each kind: V, E, Y and C. Patterns may be written in those too.
        stand_ins: For a letter that training lacked, the letter that behaves most like it.
        words: Divided words such as `ed.it`, in the order of their letters, with spaces between.
        consonant_nuclei: The syllables that have no vowel letter, with the nucleus in capitals and
            `#` for the word's edge: `M#` is the end of `rhyth-m`, and `#hM#` is all of `hmm`.
        elisions: Letters with an apostrophe, and others that are divided alike: `o'er`, `oar`.
    """

    # It weighs a juncture's position in the word, which a phrase would hide.
    needs_single_words = True

    def __init__(
        self,
        alphabet: Alphabet,
        patterns: str,
        weights: str,
        others: dict[str, str],
        shapes: Mapping[str, str],
        stand_ins: Mapping[str, str] | None = None,
        words: str = "",
        consonant_nuclei: str = "",
        elisions: Mapping[str, str] | None = None,
    ) -> None:
        super().__init__(alphabet)
        self._packed = patterns, weights, others
        self._words = words.split()
        if not self._words:
            # Every word needs the weights, and unpacking them here shows any damage at once.
            _ = self._weights
        self._consonant_nuclei = {
            syllable.lower(): next(letter for letter in syllable if letter.isupper()).lower()
            for syllable in consonant_nuclei.split()
        }
        self.has_consonant_nuclei = bool(self._consonant_nuclei)
        self._elisions = {str(elided): str(full) for elided, full in (elisions or {}).items()}
        kinds = {letter: kind for kind, letters in shapes.items() for letter in letters}
        self._to_shape = str.maketrans(kinds)
        self._stand_ins = str.maketrans(dict(stand_ins or {}))
        self._shape_totals = Memo(self._add_patterns)

    @cached_property
    def _weights(self) -> _Weights:
        """The weights, which take most of the time of opening a model."""
        patterns, weights, others = self._packed
        try:
            packed = weights.split()
            # Many patterns have the same weights, and can share one integer.
            numbers = {text: int(text, 16) for text in set(packed)}
            by_pattern = dict(zip(patterns.split(), map(numbers.__getitem__, packed), strict=True))
            return _Weights(by_pattern, unpack_weights(others))
        except (AttributeError, TypeError, ValueError):
            raise ModelError("the model is damaged. Train it again.") from None

    def __call__(self, segments: Segments, leave_out: bool = False) -> list[int]:
        host = _strip_clitics(segments)
        labels = self.predict_labels(self._spell_out(host))[: len(host)] if host else ""
        return [index for index, label in enumerate(labels[:-1], 1) if label == "1"]

    def _spell_out(self, segments: Segments) -> str:
        """Return a word's coded letters, with each elision replaced by letters that are known."""
        letters = self._encode(segments)
        if not (self._elisions and any(segment.marks for segment in segments)):
            return letters
        marks = ["'" if segment.marks else "" for segment in segments]
        word = "".join(map(str.__add__, letters, marks)) + EDGE
        for elided, full in self._elisions.items():
            word = word.replace(elided, full)
        return word.replace("'", "").removesuffix(EDGE)

    def find_consonant_nucleus(self, segments: Segments, start: int, end: int) -> int | None:
        host = _strip_clitics(segments)
        letters = self._encode(host[start:end])
        is_first, is_last = start == 0, end >= len(host)
        if is_first and is_last:
            letters = self._shorten_interjection(letters)
        elif not any(segment.syllabic for segment in host):
            return None
        syllable = f"{EDGE if is_first else ''}{letters}{EDGE if is_last else ''}"
        nucleus = self._consonant_nuclei.get(syllable)
        return None if nucleus is None else self._encode(host).index(nucleus, start)

    def _shorten_interjection(self, word: str) -> str:
        """Return the listed form of a word whose last letter is drawn out, as in `hmmm`."""
        stem = word.rstrip(word[-1:])
        for end in range(len(stem) + 1, min(len(word), LONGEST_SYLLABLE)):
            if f"{EDGE}{word[:end]}{EDGE}" in self._consonant_nuclei:
                return word[:end]
        return word

    def divide_letters(self, word: str) -> str:
        """Return a word of coded letters with a dot at each boundary."""
        listed = self._look_up(word)
        if listed:
            return listed
        labels = self._predict_by_weights(word)
        return "".join(map(str.__add__, word, map(_DOT_OF_LABEL.__getitem__, labels)))

    def _look_up(self, word: str) -> str | None:
        # A search of the sorted words spares the time and memory of building a dictionary.
        index = bisect_left(self._words, word, key=_remove_dots)
        if index < len(self._words) and _remove_dots(self._words[index]) == word:
            return self._words[index]
        return None

    def predict_labels(self, symbols: str, leave_out: bool = False) -> str:
        syllables = self.divide_letters(symbols).split(".")
        return "1".join(["0" * (len(syllable) - 1) for syllable in syllables]) + "0"

    def _predict_by_weights(self, symbols: str) -> str:
        word = symbols.translate(self._stand_ins)
        starts = range(0, len(word), _LONGEST_WORD)
        return "".join([self._label_word(word[start : start + _LONGEST_WORD]) for start in starts])

    def list_evidence(self, symbols: str) -> list[str]:
        if self._look_up(symbols):
            return ["the model's list of common words has it"] * (len(symbols) - 1)
        scores = self._score_junctures(symbols[:_LONGEST_WORD].translate(self._stand_ins))
        weights = [scores.get(index, 0) / SCALE for index in range(1, len(symbols))]
        reason = "the model's best division has it, with a weight of"
        return [f"{reason} {weight:+.1f}" for weight in weights]

    def _label_word(self, word: str) -> str:
        """Find the division with the highest sum, by dynamic programming over the junctures."""
        shape = word.translate(self._to_shape)
        weight_of = self._weights.features.get
        # For each possible boundary: its index, the best sum up to it, and the labels of that sum.
        best = [(0, 0, "")]
        for end, juncture_score in [*self._score_junctures(word).items(), (len(word), 0)]:
            best_total = _NO_SCORE
            best_labels = ""
            for start, total, labels in reversed(best):
                if best_labels and end - start > LONGEST_SYLLABLE:
                    break
                for feature in extract_syllable_features(word, shape, start, end):
                    total += weight_of(feature, 0)
                if total > best_total:
                    best_total = total
                    best_labels = labels + "0" * (end - start - 1) + "1"
            best.append((end, best_total + juncture_score, best_labels))
        # No boundary follows the last letter.
        return best_labels[:-1] + "0"

    def _score_junctures(self, word: str) -> dict[int, int]:
        """Return the junctures that may be a boundary, each with all that speaks for one."""
        skeleton = reduce_to_skeleton(word.translate(self._to_shape))
        weight_of = self._weights.features.get
        scores = {}
        for index, score in enumerate(self._score_patterns(word), 1):
            if score > HOPELESS:
                features = extract_position_features(word, skeleton, index)
                scores[index] = score + sum(map(weight_of, features, repeat(0)))
        return scores

    def _score_patterns(self, word: str) -> list[int]:
        """Return for each juncture how much the patterns speak for a boundary."""
        total = self._add_patterns(word) + self._shape_totals[word.translate(self._to_shape)]
        lanes = len(word) + 2 * LANES_BEFORE + 4
        # With half a lane added to each, no negative lane borrows from the next.
        total += _HALF_LANE * ((1 << LANE_BITS * lanes) // _LANE_MASK)
        first = LANE_BITS * (LANES_BEFORE + 2)
        shifts = range(first, first + LANE_BITS * (len(word) - 1), LANE_BITS)
        return [(total >> shift & _LANE_MASK) - _HALF_LANE for shift in shifts]

    def _add_patterns(self, word: str) -> int:
        """Add up the packed weights of every pattern in a word, each shifted to its position."""
        padded = EDGE + word + EDGE
        weights_of = self._weights.patterns.get
        total = 0
        for start in reversed(range(len(padded))):
            total <<= LANE_BITS
            for end in range(start + 1, len(padded) + 1):
                weights = weights_of(padded[start:end])
                if weights is None:
                    break
                total += weights
        return total


def _strip_clitics(segments: Segments) -> Segments:
    """Remove the last segments of several letters, since the training words have no clitics."""
    end = len(segments)
    while end and len(segments[end - 1].phone) > 1:
        end -= 1
    return segments[:end]
