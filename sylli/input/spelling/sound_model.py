"""A linear model of what spelling hides: the stressed vowel, and the phone of a letter."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import repeat
from typing import Any

from sylli.vocabulary.models import ModelLoader, unpack_weights

KIND = "sylli sound model"
#: The name of the table that scores vowels for stress. Each other table is named by its letter.
STRESS = "stress"
#: Stress falls on one of a word's last vowels, and this is how many are tried.
CANDIDATES = 6
#: The model sees at most this many letters on each side.
_REACH = 24


class Features:
    """Describes a letter by its neighbours. `shapes` lists the letters of each kind, such as V."""

    def __init__(self, shapes: Mapping[str, str]) -> None:
        kinds = {letter: kind for kind, letters in shapes.items() for letter in letters}
        self._to_shape = str.maketrans(kinds)
        self._vowels = shapes["V"] + shapes.get("I", "")

    def __call__(self, word: str, index: int) -> list[str]:
        """Return the letter's features. Each ends in a capital that names its template."""
        head = "#" + word[max(index - _REACH, 0) : index]
        tail = word[index : index + _REACH] + "#"
        ending = "#" + word[-6:]
        # Without its last vowel, a tail stands for the singular and the plural alike.
        stem = tail[:-2] + "*" if len(tail) > 2 and tail[-2] in self._vowels else tail
        head_shape = head.translate(self._to_shape)
        tail_shape = tail.translate(self._to_shape)
        skeleton = tail_shape.replace("I", "V")
        last_kind = skeleton[-2]
        # These count the syllables after the letter, and the vowels before it.
        after = min(skeleton.count("CV") + skeleton.count("RV"), 4)
        before = min(head_shape.count("V"), 2)
        # These are so many letters to the left, and so many from the letter on to the right.
        l1, l2, l3, l4, l5, l6 = head[-1:], head[-2:], head[-3:], head[-4:], head[-5:], head[-6:]
        r1, r2, r3, r4, r5, r6 = tail[:1], tail[:2], tail[:3], tail[:4], tail[:5], tail[:6]
        return [
            # The whole tail, or its stem.
            f"{tail}A", f"{l1}{tail}B", f"{l2}{tail}C", f"{l3}{tail}D", f"{l5}{tail}E",
            f"{stem}F", f"{l1}{stem}G", f"{l2}{stem}H", f"{l3}{stem}I", f"{l4}{stem}J",
            f"{l6}{stem}K", f"{before}{stem}Š",
            # The letters nearby.
            f"{r2}{after}L", f"{r3}{after}M", f"{r4}{after}N", f"{r5}O", f"{r6}P",
            f"{l1}{r2}{after}Q", f"{l1}{r3}R", f"{l2}{r2}S", f"{l2}{r3}{after}T", f"{l1}{r4}U",
            f"{l2}{r4}V", f"{l3}{r2}W", f"{l3}{r3}X", f"{l4}{r2}{after}Y", f"{l6}{r3}Z",
            f"{l3}{r5}Ä", f"{l2}{r1}{after}Ö", f"{l6}{r1}Ü",
            # The shape of the tail.
            f"{tail_shape}Å", f"{tail_shape}{ending[-2:]}Ç", f"{tail_shape}{ending[-3:]}Ñ",
            f"{head_shape[-3:]}{before}{tail_shape}Ð", f"{r1}{tail_shape}Ž",
            # The word's ending, and how far away it is.
            f"{after}{ending[-3:]}Ø", f"{after}{ending[-4:]}Æ", f"{after}{ending[-5:]}Œ",
            f"{after}{ending[-6:]}Þ", f"{before}{after}{last_kind}Ł", f"{before}{last_kind}Đ",
            f"{before}{after}{ending[-2:]}Ħ", f"{before}{ending[-1]}Ŧ",
        ]  # fmt: skip


class SoundModel:
    """Holds a table of feature weights for stress, and one for each letter with two sounds."""

    def __init__(self, shapes: Mapping[str, str], tables: Mapping[str, Mapping[str, int]]) -> None:
        self._features = Features(shapes)
        self._tables = tables

    def score(self, table: str, word: str, index: int) -> int:
        """Score a letter. Above zero means the second of its phones, and zero is no opinion."""
        if table not in self._tables:
            return 0
        return sum(map(self._tables[table].get, self._features(word, index), repeat(0)))

    def find_stressed(self, word: str, vowels: Sequence[int]) -> int:
        """Return which of these indices of vowels bears the stress."""
        return max(vowels[-CANDIDATES:], key=lambda index: self.score(STRESS, word, index))


def _build_from_content(content: dict[str, Any]) -> SoundModel:
    tables = {name: unpack_weights(table) for name, table in content["weights"].items()}
    return SoundModel(content["shapes"], tables)


SOUND_MODELS = ModelLoader(KIND, _build_from_content)
