"""A linear model of what spelling hides: the stressed vowel, and a letter's phone."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import lru_cache
from itertools import repeat

from sylli.errors import ModelError
from sylli.util.model_files import read_model_file
from sylli.vocabulary import shipped

KIND = "sylli sound model"
#: The table that ranks vowels. Each other table is named by its letter.
STRESS = "stress"
#: Stress falls on one of so many last vowels.
CANDIDATES = 6
_REACH = 24


class Features:
    """What the model sees of a letter. `shapes` names kinds of letters, with V for the vowels."""

    def __init__(self, shapes: Mapping[str, str]) -> None:
        self._to_shape = str.maketrans({c: kind for kind, own in shapes.items() for c in own})
        self._vowels = shapes["V"] + shapes.get("I", "")

    def __call__(self, word: str, index: int) -> list[str]:
        left, right = "#" + word[max(index - _REACH, 0) : index], word[index : index + _REACH] + "#"
        # Without its last vowel a tail stands for the singular and the plural alike.
        stem = right[:-2] + "*" if len(right) > 2 and right[-2] in self._vowels else right
        shape, before = right.translate(self._to_shape), left.translate(self._to_shape)
        peaks = shape.replace("I", "V")
        n, m = min(peaks.count("CV") + peaks.count("RV"), 4), min(before.count("V"), 2)
        l1, l2, l3, l4, l6 = left[-1:], left[-2:], left[-3:], left[-4:], left[-6:]
        r1, r2, r3, r4, r5, r6 = right[:1], right[:2], right[:3], right[:4], right[:5], right[:6]
        end = "#" + word[-6:]
        return [
            f"{right}A", f"{l1}{right}B", f"{l2}{right}C", f"{l3}{right}D", f"{left[-5:]}{right}E",
            f"{stem}F", f"{l1}{stem}G", f"{l2}{stem}H", f"{l3}{stem}I", f"{l4}{stem}J",
            f"{l6}{stem}K", f"{r2}{n}L", f"{r3}{n}M", f"{r4}{n}N", f"{r5}O", f"{r6}P",
            f"{l1}{r2}{n}Q", f"{l1}{r3}R", f"{l2}{r2}S", f"{l2}{r3}{n}T", f"{l1}{r4}U",
            f"{l2}{r4}V", f"{l3}{r2}W", f"{l3}{r3}X", f"{l4}{r2}{n}Y", f"{l6}{r3}Z",
            f"{l3}{r5}Ä", f"{l2}{r1}{n}Ö", f"{l6}{r1}Ü", f"{shape}Å", f"{shape}{end[-2:]}Ç",
            f"{shape}{end[-3:]}Ñ", f"{n}{end[-3:]}Ø", f"{n}{end[-4:]}Æ", f"{n}{end[-5:]}Œ",
            f"{n}{end[-6:]}Þ", f"{before[-3:]}{m}{shape}Ð", f"{m}{stem}Š", f"{r1}{shape}Ž",
            f"{m}{n}{peaks[-2]}Ł", f"{m}{peaks[-2]}Đ", f"{m}{n}{end[-2:]}Ħ", f"{m}{end[-1]}Ŧ",
        ]  # fmt: skip


class SoundModel:
    def __init__(self, shapes: Mapping[str, str], tables: Mapping[str, Mapping[str, int]]) -> None:
        self._features, self._tables = Features(shapes), tables

    def score(self, table: str, word: str, index: int) -> int:
        """For a letter: above zero for the second of its phones, and zero for no opinion."""
        if table not in self._tables:
            return 0
        return sum(map(self._tables[table].get, self._features(word, index), repeat(0)))

    def stressed(self, word: str, vowels: Sequence[int]) -> int:
        return max(vowels[-CANDIDATES:], key=lambda index: self.score(STRESS, word, index))


def load_sound_model(name: str) -> SoundModel:
    path = shipped.find(name, "model")
    return _read_shipped(path) if shipped.is_shipped(path) else _read(path)


def _read(path: str) -> SoundModel:
    data = read_model_file(path, KIND)
    try:
        tables: dict[str, dict[str, int]] = {name: {} for name in data["weights"]}
        for name, table in tables.items():
            for weight, features in data["weights"][name].items():
                table.update(dict.fromkeys(features.split(), int(weight)))
        return SoundModel(data["shapes"], tables)
    except (AttributeError, KeyError, OverflowError, TypeError, ValueError):
        raise ModelError("the model is damaged. Build it again.", path) from None


_read_shipped = lru_cache(maxsize=2)(_read)
