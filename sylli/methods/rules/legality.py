"""Kahn (1976): a medial cluster is a legal word ending, then a legal word beginning."""

from __future__ import annotations

from sylli.errors import notice
from sylli.methods.base import ClusterMethod, MethodResources, Segments, missing_data_error
from sylli.methods.rules.onset import (
    find_legal_onsets,
    is_legal,
    join_forms,
)
from sylli.util.unicode import nfc
from sylli.vocabulary.rules import Margins
from sylli.wording import advise

_MAX_REPORTS = 20
_CONSONANTS_SHOWN = 12


class Legality(ClusterMethod):
    """Takes the longest legal onset that leaves a legal coda, and reports a cluster with none."""

    takes_onsets = True

    def __init__(self, resources: MethodResources) -> None:
        self._vocabulary = resources.vocabulary
        self._onsets = find_legal_onsets(resources, "legality")
        self._codas = _find_legal_codas(resources)
        self._longest_onset = max(map(len, self._onsets), default=0)
        self._reported: set[str] = set()

    def coda_length(self, interlude: Segments) -> tuple[int, str]:
        cluster = interlude[1:-1]
        if not cluster:
            return 0, "two nuclei meet"
        shortest_coda = max(len(cluster) - self._longest_onset, 0)
        candidates = [
            length
            for length in range(shortest_coda, len(cluster) + 1)
            if is_legal(cluster[length:], self._onsets)
        ]
        for length in candidates:
            if is_legal(cluster[:length], self._codas):
                return length, _explain_division(cluster[:length], cluster[length:])
        self._report_illegal(cluster)
        return candidates[0], "no division is legal, so the longest legal onset is taken"

    def _report_illegal(self, cluster: Segments) -> None:
        phones = [segment.phone for segment in cluster[:_CONSONANTS_SHOWN]]
        symbols = " ".join([nfc(self._vocabulary.symbol_of(phone)) for phone in phones])
        if symbols in self._reported or len(self._reported) >= _MAX_REPORTS:
            return
        self._reported.add(symbols)
        message = f"{symbols} has no legal coda and onset, so its longest legal onset is taken."
        if len(self._reported) == _MAX_REPORTS:
            message += " No more such clusters are reported."
        notice(message)


def _find_legal_codas(resources: MethodResources) -> Margins:
    """Return the endings of the user's words, or else the codas that the vocabulary lists."""
    if resources.words is not None and resources.words.words:
        return resources.words.find_codas()
    if resources.vocabulary.codas is None:
        data = (
            "`codas`, as in `codas: [nasal, nasal stop]`, or "
            f"{advise('pass', 'onsets', 'WORD_LIST')}"
        )
        raise missing_data_error(resources.vocabulary, "legality", data)
    return resources.vocabulary.codas


def _explain_division(coda: Segments, onset: Segments) -> str:
    clauses = []
    if coda:
        clauses.append(f"{join_forms(coda)} can end a word")
    if onset:
        clauses.append(f"{join_forms(onset)} can begin a word")
    return ", and ".join(clauses)
