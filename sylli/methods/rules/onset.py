"""Maximal onset: a syllable begins with the longest cluster that is a legal onset."""

from __future__ import annotations

from collections.abc import Hashable
from itertools import product

from sylli.errors import InputError
from sylli.methods.base import ClusterMethod, MethodResources, Segments, missing_data_error
from sylli.phonology import Segment
from sylli.vocabulary.rules import ONSET_LENGTH, Margins
from sylli.wording import advise, mention


class Onset(ClusterMethod):
    """Gives each syllable the longest legal onset that the vowel before it allows.

    A checked vowel, such as the ɪ of `mister`, keeps the first consonant of a cluster (ˈmɪs.tɚ),
    unless it is unstressed and the stress on the next syllable draws the cluster away (mɪ.ˈsteɪk).
    """

    takes_onsets = True

    def __init__(self, resources: MethodResources) -> None:
        self._legal = find_legal_onsets(resources, "onset")
        self._longest = max(map(len, self._legal), default=0)
        self._checked = resources.vocabulary.checked
        self.uses_stress = bool(self._checked)

    def nucleus_key(self, nucleus: Segment) -> Hashable:
        if not self._is_checked(nucleus):
            return None
        return "stressed" if nucleus.stress else "unstressed"

    def coda_length(self, interlude: Segments) -> tuple[int, str]:
        vowel, *cluster, next_vowel = interlude
        if not cluster:
            return 0, "two nuclei meet"
        keeps_consonant = (
            len(cluster) > 1 and self._is_checked(vowel) and (vowel.stress or not next_vowel.stress)
        )
        coda = max(len(cluster) - self._longest, 1 if keeps_consonant else 0)
        while not is_legal(cluster[coda:], self._legal):
            coda += 1
        if coda == len(cluster):
            return coda, f"{cluster[-1].form} is not a legal onset"
        reason = f"{join_forms(cluster[coda:])} is the longest legal onset here"
        if keeps_consonant and coda == 1:
            reason += f", since {vowel.form} is checked"
        return coda, reason

    def _is_checked(self, nucleus: Segment) -> bool:
        if self._checked.isdisjoint((nucleus.phone, nucleus.natural_class)):
            return False
        # A long vowel is free, unless the vocabulary says that every vowel is checked.
        return "length" not in nucleus.marks or "vowel" in self._checked


def join_forms(segments: Segments) -> str:
    """Write segments with a space between them."""
    return " ".join([segment.form for segment in segments])


def is_legal(margin: Segments, legal: Margins) -> bool:
    """Return whether an onset or coda is empty or listed, each segment by phone or by class."""
    if not margin:
        return True
    names = [(segment.phone, segment.natural_class) for segment in margin]
    return len(margin) <= ONSET_LENGTH and not legal.isdisjoint(product(*names))


def find_legal_onsets(resources: MethodResources, method: str) -> Margins:
    """Return the onsets of the user's word list, or else those that the vocabulary lists."""
    if resources.words is not None:
        if resources.words.is_empty:
            raise InputError(
                f"no word of {mention('onsets')} begins with a consonant. Give one on each line."
            )
        return resources.words.find_onsets(resources.vocabulary)
    if resources.vocabulary.onsets is None:
        data = (
            "`onsets`, as in `onsets: [stop, stop rhotic]`, or "
            f"{advise('pass', 'onsets', 'WORD_LIST')}"
        )
        raise missing_data_error(resources.vocabulary, method, data)
    return resources.vocabulary.onsets
