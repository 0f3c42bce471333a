"""Cioni's twelve rules (1997), as Adsett and Marchand (2007) give them."""

from __future__ import annotations

from collections.abc import Iterator

from sylli.methods.base import Segments
from sylli.methods.rules.letter_runs import LetterRules

#: The kinds of vowel letter. The front and the back one are weak.
_FRONT, _BACK, _STRONG = "F", "B", "S"
#: No rule looks at more vowels than this.
_LOOKAHEAD = 4


class Cioni(LetterRules):
    """Cioni's rules: 1 to 8 divide consonants, and 9 to 12 divide vowels."""

    name = "cioni"
    required_sets = (
        "geminates", "digraphs", "stops", "liquids", "sibilant", "mute", "front", "back",
    )  # fmt: skip

    def divide_cluster(self, letters: list[str]) -> tuple[int, str]:
        if len(letters) == 1:
            return 0, "rule 1: V|CV"
        if self.is_double(letters[0], letters[1]):
            return 1, "rule 2: a double consonant splits"
        if len(letters) == 2:
            return self._divide_pair(letters[0], letters[1])
        if len(letters) == 3:
            if letters[0] in self.sets["sibilant"]:
                return 0, f"rule 7: {letters[0]} opens the cluster"
            return 1, "rule 6: VC|CCV"
        if letters[-3] in self.sets["sibilant"]:
            return len(letters) - 3, f"rule 8: {letters[-3]} opens the last three consonants"
        return len(letters) - 2, "rule 8: VCC|CCV"

    def _divide_pair(self, first: str, second: str) -> tuple[int, str]:
        if first in self.sets["sibilant"]:
            return 0, f"rule 4: {first} opens the cluster"
        if second in self.sets["mute"]:
            return 0, f"rule 3: {second} stays with the letter before it"
        # The published subset leaves this case out, and would give cap|ra.
        is_stop_and_liquid = first in self.sets["stops"] and second in self.sets["liquids"]
        if is_stop_and_liquid or first + second in self.sets["digraphs"]:
            return 0, f"{first}{second} never splits"
        return 1, "rule 5: VC|CV"

    def divide_vowels(self, run: Segments) -> Iterator[tuple[int, str]]:
        kinds = "".join(self._classify_vowel(segment.phone) for segment in run)
        start = 0
        while division := _divide_first_vowels(kinds[start : start + _LOOKAHEAD]):
            length, reason = division
            start += length
            yield start, reason

    def _classify_vowel(self, letter: str) -> str:
        if letter in self.sets["front"]:
            return _FRONT
        if letter in self.sets["back"]:
            return _BACK
        return _STRONG


def _divide_first_vowels(kinds: str) -> tuple[int, str] | None:
    """Return how many vowels come before the first boundary, and why. None means no boundary."""
    if kinds.startswith(_STRONG + _STRONG):
        return 1, "rule 9: two strong vowels (a, e, o) are in hiatus"
    if len(kinds) <= 2:
        return None
    if kinds.startswith(_STRONG):
        return 1, "rule 11: a strong vowel is separated from the next two"
    if not kinds.startswith((_FRONT + _BACK, _BACK + _FRONT)):
        return 2, "rule 12: a diphthong is separated from the next vowel"
    if len(kinds) == _LOOKAHEAD:
        return 3, "rule 10: a triphthong is separated from the next vowel"
    return None
