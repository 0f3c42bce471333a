"""A word's letters as segments: the longest symbol whose context fits, at each place."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from sylli.input.translate import Translator
from sylli.phonology import Segment
from sylli.util.memo import Memo
from sylli.util.unicode import clusters, is_mark, nfc
from sylli.vocabulary.schema import Context, SymbolEntry


class Graphemes:
    def __init__(self, translator: Translator, marks: str, by_letter: bool) -> None:
        self._translator, self._marks, self._by_letter = translator, marks, by_letter
        self._joins_vowels = translator.vocabulary.options.get("vowel_runs")
        self._choices = Memo(self._choices_for)

    def _choices_for(self, letter: str) -> list[tuple[str, SymbolEntry, tuple[Segment, ...]]]:
        """The readings of the symbols that begin with a letter, in the order to try them."""
        found = []
        for key, readings in self._translator.vocabulary.symbols.items():
            symbol = nfc(key)
            if symbol[0] != letter or not readings[0].phones:
                continue
            if self._by_letter and len(clusters(symbol)) > 1:
                continue
            plain = readings[-1]._replace(after=(), before=())
            for reading in [plain] if self._by_letter else readings:
                segments = self._translator.combine(symbol, [key], [reading]).segments
                if self._by_letter:
                    segments = tuple(one._replace(phone=symbol) for one in segments)
                found.append((symbol, reading, segments))
        return sorted(found, key=lambda choice: -len(choice[0]))

    def __call__(self, word: str, at: int, read_as: Mapping[int, str]) -> list[Segment] | None:
        """`word` stands at offset `at`. `read_as` names the symbol for a letter that is decided."""
        letters = [read_as.get(index, letter) for index, letter in enumerate(word, at)]
        segments: list[Segment] = []
        start, new = 0, tuple.__new__
        while start < len(letters):
            for symbol, reading, found in self._choices[letters[start]]:
                end = start + len(symbol)
                if (end == start + 1 or letters[start:end] == list(symbol)) and (
                    not (reading.after or reading.before)
                    or fits(letters, start, end, reading.after, reading.before, self._marks)
                ):
                    for one in found:
                        begin = segments[-1].end if segments else at
                        if self._joins_vowels and one.syllabic and _is_open(segments):
                            begin = segments.pop().start
                        segments.append(new(Segment, (*one[:-2], begin, at + start + one.end)))
                    break
            else:
                end, sign = start + 1, letters[start]
                if not segments or not (sign in self._marks or is_mark(sign)):
                    return None
                segments[-1] = segments[-1]._replace(
                    marks=(*segments[-1].marks, sign), end=at + end
                )
            start = end
        return segments


def fits(
    letters: Sequence[str],
    start: int,
    end: int,
    after: tuple[Context, ...],
    before: tuple[Context, ...],
    marks: str,
) -> bool:
    """Whether `letters[start:end]` has these neighbours. A mark counts as a word's edge."""

    def matches(context: Context, first: int) -> bool:
        for index, place in enumerate(context, first):
            letter = letters[index] if 0 <= index < len(letters) else ""
            if not (letter and letter in place if place else letter in marks):
                return False
        return True

    return (not after or any(matches(c, start - len(c)) for c in after)) and (
        not before or any(matches(c, end) for c in before)
    )


def _is_open(segments: list[Segment]) -> bool:
    return bool(segments) and segments[-1].syllabic and not segments[-1].marks
