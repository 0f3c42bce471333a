"""Endings that are written with a vowel and said without one, such as a French mute e."""

from __future__ import annotations

from sylli.phonology import Unit
from sylli.vocabulary.spoken_forms import SpokenForms


class SilentEndings:
    """Takes away the last nucleus of a word, if the longest listed ending says it is silent.

    Args:
        forms: Has the silent endings and the sounded ones, in which `#` is a word's beginning.
        apostrophes: The marks after which a word begins, as in `l'argent`.
    """

    def __init__(self, forms: SpokenForms, apostrophes: str) -> None:
        self._is_silent = dict.fromkeys(forms.silent_endings, True)
        self._is_silent |= dict.fromkeys(forms.sounded_endings, False)
        self._longest = max(map(len, self._is_silent))
        self._beginnings = str.maketrans(apostrophes, "#" * len(apostrophes))

    def apply(self, word: str, offset: int, units: list[Unit]) -> list[Unit]:
        """Return the units of a word that stands at `offset`, less any silent nucleus."""
        ending = self.find(word)
        nuclei = [segment for unit in units for segment in unit.segments if segment.syllabic]
        # A word keeps its only vowel, and the user's own division of a word holds.
        if not ending or len(nuclei) < 2 or units[-1].settled:
            return units
        silent = nuclei[-1]
        if silent.start < offset + len(word) - len(ending):
            # It is only the last letter of a vowel that is said, as in `année`.
            return units
        *earlier, last = units
        if nuclei[-2] not in last.segments:
            previous = earlier.pop()
            last = previous._replace(segments=previous.segments + last.segments)
        index = last.segments.index(silent)
        host = last.segments[index - 1]._replace(end=silent.end)
        segments = (*last.segments[: index - 1], host, *last.segments[index + 1 :])
        return [*earlier, last._replace(segments=segments)]

    def find(self, word: str) -> str:
        """Return a word's ending if that is silent, and else nothing."""
        marked = "#" + word.translate(self._beginnings)
        for length in range(min(self._longest, len(marked)), 0, -1):
            if marked[-length:] in self._is_silent:
                return marked[-length:] if self._is_silent[marked[-length:]] else ""
        return ""
