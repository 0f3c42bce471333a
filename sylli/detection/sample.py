"""An input reduced to what the choice of a vocabulary needs: its labels, and which ones meet."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import islice, pairwise

import regex

_BASES = regex.compile(r"[^\p{M}\p{Lm}\p{Sk}:\d\"'%\\~`!-]|^\d$|_.")
_EVENT = regex.compile(r"[<\[{.].*|[A-Z]{4,}|sil|spn|pau|dummy|noise|laugh|silence|garbage")
#: What transcriptions have and spelling has not: IPA's letters, or SAMPA's signs inside a word.
_PHONETIC = regex.compile(
    r'[\u0250-\u02bb\u02c8\u02cc\u02d0ŋð]|\p{Ll}\p{Lu}|\w[@"{:\\]\w|@$|^[@?]\w'
)
_WORDS = 5000


@dataclass
class Sample:
    labels: Counter[str] = field(default_factory=Counter)
    pairs: Counter[tuple[str, str]] = field(default_factory=Counter)

    def add(self, labels: Sequence[str]) -> Sample:
        self.labels.update(labels)
        self.pairs.update(pairwise(labels))
        return self

    def __add__(self, other: Sample) -> Sample:
        return Sample(self.labels + other.labels, self.pairs + other.pairs)

    def _speech(self) -> list[tuple[str, int]]:
        return [(x, n) for x, n in self.labels.items() if x and not _EVENT.fullmatch(x)]

    @property
    def holds_phones(self) -> bool:
        """Its labels are too short for words."""
        speech = self._speech()
        size = sum(count * sum(len(c) == 1 for c in _BASES.findall(x[:99])) for x, count in speech)
        return size <= 2.25 * sum(count for _, count in speech)

    @property
    def looks_phonetic(self) -> bool:
        speech = self._speech()
        marked = sum(count for label, count in speech if _PHONETIC.search(label[:99]))
        return marked > 0.15 * sum(count for _, count in speech)


def text_sample(lines: Iterable[str], separators: Iterable[str | None] = ()) -> Sample:
    sample, signs = Sample(), [sign for sign in separators if sign]
    for line in islice(lines, _WORDS):
        for sign in signs:
            line = line.replace(sign, " ")
        sample.add([word[:200] for word in line.split(None, _WORDS)[:_WORDS]])
        if len(sample.labels) > _WORDS:
            break
    return sample
