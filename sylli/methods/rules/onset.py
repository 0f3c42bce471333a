"""Maximal onset: a syllable begins with the longest cluster that is a legal onset."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import product, takewhile

from sylli.errors import InputError
from sylli.methods.base import ClusterMethod, MethodResources, Segments, missing_data_error
from sylli.phonology import Segment
from sylli.vocabulary.rules import ONSET_LENGTH
from sylli.vocabulary.schema import Margins


class Onset(ClusterMethod):
    def __init__(self, data: MethodResources) -> None:
        self.legal = legal_onsets(data, "onset")
        self.checked = data.vocabulary.checked
        self.longest = max(map(len, self.legal), default=0)

    def nucleus_key(self, nucleus: Segment) -> object:
        is_checked = not self.checked.isdisjoint((nucleus.phone, nucleus.natural_class))
        is_short = "length" not in nucleus.marks or "vowel" in self.checked
        return is_checked and is_short and 1 + bool(nucleus.stress)

    def coda_length(self, stretch: Segments) -> tuple[int, str]:
        count = len(stretch) - 2
        if not count:
            return 0, "two nuclei meet"
        # A checked vowel keeps the first consonant of a cluster, unless stress draws it away.
        kept = bool(
            count > 1
            and (weight := self.nucleus_key(stretch[0]))
            and (weight == 2 or not stretch[-1].stress)
        )
        tail = stretch[1 + max(count - self.longest, kept) : -1]
        size = next(len(tail) - n for n in range(count + 1) if is_legal(tail[n:], self.legal))
        if not size:
            return count, f"{stretch[-2].form} is no legal onset"
        onset = " ".join([segment.form for segment in stretch[-1 - size : -1]])
        reason = f"{onset} is the longest legal onset here"
        return count - size, reason + f", since {stretch[0].form} is checked" * (
            kept and size == count - 1
        )


def is_legal(margin: Segments, legal: Margins) -> bool:
    """A legal margin names each place by its phone or by its class."""
    places = [(segment.phone, segment.natural_class) for segment in margin]
    return not margin or (len(margin) <= ONSET_LENGTH and not legal.isdisjoint(product(*places)))


def margins(words: Iterable[Segments]) -> Margins:
    """The clusters that begin words. In a list with no vowel at all, each entry is one."""
    found = [(tuple(s.phone for s in takewhile(lambda s: not s.syllabic, w)), w) for w in words]
    of_words = [onset for onset, word in found if len(onset) < len(word)]
    return frozenset(one for one in of_words or dict(found) if 0 < len(one) < ONSET_LENGTH)


def legal_onsets(data: MethodResources, method: str) -> Margins:
    legal = data.vocabulary.onsets if data.words is None else margins(data.words)
    if legal is None:
        what = "`onsets`, as in `onsets: [stop, stop rhotic]`, or pass --onsets WORD_LIST"
        raise missing_data_error(data.vocabulary, method, what)
    if not legal and data.words is not None:
        raise InputError("no word of --onsets begins with a consonant. Give one on each line.")
    return legal
