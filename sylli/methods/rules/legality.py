"""Kahn (1976): a medial cluster is a legal ending, then a legal beginning."""

from __future__ import annotations

from sylli.errors import notice
from sylli.methods.base import ClusterMethod, MethodResources, Segments, missing_data_error
from sylli.methods.rules.onset import is_legal, legal_onsets, margins
from sylli.util.unicode import nfc

_REPORTED = 20


class Legality(ClusterMethod):
    def __init__(self, data: MethodResources) -> None:
        self.vocabulary, self.onsets = data.vocabulary, legal_onsets(data, "legality")
        words = [word[::-1] for word in data.words or () if any(s.syllabic for s in word)]
        codas = frozenset(one[::-1] for one in margins(words)) if words else data.vocabulary.codas
        if codas is None:
            what = "`codas`, as in `codas: [nasal, nasal stop]`, or pass --onsets WORD_LIST"
            raise missing_data_error(data.vocabulary, "legality", what)
        self.codas = codas
        self.longest = max(map(len, self.onsets), default=0)
        self._reported: set[str] = set()

    def coda_length(self, stretch: Segments) -> tuple[int, str]:
        if not (cluster := stretch[1:-1]):
            return 0, "two nuclei meet"
        places = range(max(len(cluster) - self.longest, 0), len(cluster) + 1)
        cuts = [cut for cut in places if is_legal(cluster[cut:], self.onsets)]
        for cut in cuts:
            if is_legal(cluster[:cut], self.codas):
                coda, onset = (" ".join(s.form for s in p) for p in (cluster[:cut], cluster[cut:]))
                parts = [f"{coda} can end a word"] * bool(coda)
                return cut, ", and ".join(parts + [f"{onset} can begin a word"] * bool(onset))
        self._report(" ".join([nfc(self.vocabulary.symbol_of(s.phone)) for s in cluster[:12]]))
        return cuts[0], "no division is legal, so the longest legal onset is taken"

    def _report(self, cluster: str) -> None:
        if cluster not in self._reported and len(self._reported) < _REPORTED:
            self._reported.add(cluster)
            notice(
                f"{cluster} is no legal ending and beginning, so its longest legal onset is taken."
                + " No more such clusters are reported." * (len(self._reported) == _REPORTED)
            )
