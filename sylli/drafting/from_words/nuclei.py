"""Decides which sequences are one segment, and which consonants are nuclei."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator

from sylli.drafting.from_words.observations import Observations, Phones, VowelPair
from sylli.drafting.from_words.rules import Doubt, Rule, blend, pool_votes, weigh_doubt
from sylli.util.unicode import nfc
from sylli.vocabulary.schema import Vocabulary

#: The stops and fricatives of one place, which are affricates in many languages.
_AFFRICATES = ("ts", "dz", "tʃ", "dʒ", "tɕ", "dʑ", "ʈʂ", "ɖʐ", "tʂ", "dʐ", "pf", "tɬ")
#: An affricate begins at least this share of the words, and at least two.
_AFFRICATE_SHARE = 0.004
#: The vowels with which dictionaries write the second half of a diphthong, and seldom a hiatus.
_LAX_HIGH = ("ɪ", "ʊ", "ʏ")
#: A vowel after one of these follows an r.
_WITH_R = ("ɚ", "ɝ")
#: How many divided words an estimate counts for, when nearer evidence is set against it.
_STRENGTH = 1.5
#: A list in which this share of the words mark an off-glide marks all its diphthongs so.
_OFFGLIDE_SHARE = 0.01
#: With no divided words, this share must have a syllable or a word with no vowel, and at least two.
_NUCLEUS_SHARE = 0.002


def find_affricates(seen: Observations) -> Iterator[Rule]:
    """Yield the pairs, written without a tie, that begin words and are seldom divided."""
    for pair in map(tuple, _AFFRICATES):
        starts = [phones for phones in seen.initial if phones[:2] == pair]
        count = sum(seen.initial[phones] for phones in starts)
        is_parted: Counter[bool] = Counter()
        for (phones, _, coda, _), number in seen.clusters.items():
            if coda is not None and phones[-2:] == pair:
                is_parted[coda == len(phones) - 1] += number
        if count >= max(2, _AFFRICATE_SHARE * seen.words) and is_parted[True] <= is_parted[False]:
            evidence = f"word-initial × {count:,}, as in {seen.examples[starts[0]][0]}"
            yield Rule("affricates", "".join(pair), evidence)


def find_syllabic_consonants(seen: Observations) -> Iterator[Rule]:
    """Yield the liquids and nasals that are nuclei where no vowel is beside them."""
    for is_final in (False, True):
        counts: dict[str, Counter[bool | None]] = defaultdict(Counter)
        examples = []
        for trapped, count in seen.trapped.items():
            if trapped.is_final == is_final:
                counts[trapped.phone][trapped.is_nucleus] += count
                examples += [trapped] if trapped.is_nucleus else []
        least = max(2, _NUCLEUS_SHARE * seen.words)
        phones = [
            phone
            for phone, found in sorted(counts.items())
            if found[True] > found[False]
            and (found[True] >= least or found[True] > found[None] / 4)
        ]
        if phones:
            before = '"#"' if is_final else "obstruent nasal liquid"
            value = f"{{phones: {' '.join(phones)}, after: obstruent nasal, before: {before}}}"
            count = sum(counts[phone][True] for phone in phones)
            example = next(seen.examples[each][0] for each in examples if each.phone in phones)
            yield Rule(
                "word_nuclei" if seen.with_stress else "nuclei",
                value,
                f"with no vowel beside it × {count:,}, as in {example}",
            )


def list_nucleus_doubts(seen: Observations) -> Iterator[Doubt]:
    """Yield a doubt for each liquid or nasal that undivided words have with no vowel beside it."""
    for trapped, count in seen.trapped.items():
        if trapped.is_nucleus is None:
            known = sum(seen.trapped[trapped._replace(is_nucleus=side)] for side in (True, False))
            place = "at the end of a word" if trapped.is_final else "between consonants"
            weight = weigh_doubt(count, 0.4, known)
            question = f"is a nucleus {place}"
            yield Doubt(
                trapped.phone, question, question, weight, seen.examples[trapped], not known
            )


class DiphthongJudge:
    """Judges whether two vowels are one nucleus, by a guess, by like pairs and by their own."""

    def __init__(self, seen: Observations, base: Vocabulary) -> None:
        self._seen = seen
        self._high = base.features.get("high", frozenset())
        self._pairs: dict[Phones, list[VowelPair]] = defaultdict(list)
        plain = {name for name, phone in base.phones.items() if phone.natural_class == "vowel"}
        for pair in seen.vowel_pairs:
            # Where a mark parts two vowels, the reader does so too, whatever the rules say.
            if (
                pair.witness != "marked"
                and plain.issuperset(pair.phones)
                and pair.phones[0] not in _WITH_R
            ):
                self._pairs[pair.phones].append(pair)

    def _count(self, phones: Phones, witness: str, is_one: bool | None) -> int:
        pairs = self._pairs.get(phones, ())
        own = (pair for pair in pairs if (pair.witness, pair.is_one) == (witness, is_one))
        return sum(self._seen.vowel_pairs[pair] for pair in own)

    def _classify(self, phones: Phones) -> tuple[bool, bool, bool, bool]:
        first, second = phones
        return first == second, first in self._high, second in self._high, second in _LAX_HIGH

    def _guess(self, phones: Phones) -> float:
        is_same, _, is_closing, is_lax = self._classify(phones)
        marks_offglides = self._seen.with_offglide >= _OFFGLIDE_SHARE * self._seen.words
        first, second = phones
        if is_same:
            return 0.2
        if (is_lax and first not in self._high) or (first in _LAX_HIGH and second == "ə"):
            return 0.55 if marks_offglides else 0.7
        if marks_offglides:
            return 0.2
        return 0.4 if is_closing and first not in self._high else 0.25

    def _estimate(self, phones: Phones) -> float:
        kind = self._classify(phones)
        alike = [
            other for other in self._pairs if other != phones and self._classify(other) == kind
        ]
        by_kind = blend(
            self._guess(phones), _STRENGTH, *pool_votes(map(self._count_divided, alike))
        )
        return blend(by_kind, _STRENGTH, *self._count_divided(phones))

    def _count_divided(self, phones: Phones) -> tuple[int, int]:
        return self._count(phones, "divided", True), self._count(phones, "divided", False)

    def list_rules(self) -> Iterator[Rule]:
        """Yield each diphthong, and whether a long vowel may begin one."""
        after_long: Counter[bool | None] = Counter()
        for phones, pairs in sorted(self._pairs.items()):
            if self._estimate(phones) <= 0.5:
                continue
            yes, no = self._count_divided(phones)
            evidence = f"one nucleus in {yes:,} of {yes + no:,} known cases"
            if not yes + no:
                evidence = "CHECK: a guess, by pairs like it"
            example = min(pairs, key=lambda pair: (not pair.is_one, pair.is_one is False))
            evidence += f", as in {self._seen.examples[example][0]}"
            yield Rule("diphthongs", nfc("+".join(phones)), evidence)
            for pair in pairs:
                if pair.has_long_first:
                    after_long[pair.is_one] += self._seen.vowel_pairs[pair]
        if after_long and after_long[False] >= after_long[True]:
            known = f"× {after_long[False]:,}" if after_long[False] else "(CHECK: a guess)"
            yield Rule("short_diphthongs", "true", f"a long vowel begins no diphthong {known}")

    def list_doubts(self) -> Iterator[Doubt]:
        """Yield a doubt for each pair of vowels that some undivided words have."""
        for phones, pairs in self._pairs.items():
            if unknown := self._count(phones, "unknown", None):
                known = sum(self._count_divided(phones))
                weight = weigh_doubt(unknown, self._estimate(phones), known)
                open_pairs = (pair for pair in pairs if pair.witness == "unknown")
                words = [text for pair in open_pairs for text in self._seen.examples[pair]]
                kind = self._classify(phones)
                yield Doubt(" ".join(phones), "is one nucleus", kind, weight, words, not known)
