"""Learns a vocabulary's rules from words, and writes them as its file."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from sylli.drafting.from_words import nuclei
from sylli.drafting.from_words.observations import LONG, Observations
from sylli.drafting.from_words.onsets import OnsetJudge
from sylli.drafting.from_words.patterns import write_onsets
from sylli.drafting.from_words.rules import Doubt, Rule
from sylli.drafting.from_words.sources import Language
from sylli.tables.gold import GoldList
from sylli.util.unicode import nfc, replace_unprintable

#: What each key does, in the order of the file.
_HEADINGS = {
    "stress_marks": "",
    "affricates": "Each of these is one consonant.",
    "diphthongs": "Each of these is one nucleus.",
    "short_diphthongs": "",
    "nuclei": "Consonants that are a nucleus. # is the edge of a word.",
    "word_nuclei": "Consonants that are a nucleus, and can be stressed. # is the edge of a word.",
    "checked": "",
    "onsets": (
        "A syllable begins with the longest of these that fits. A comma means `or`. The phones are "
        "named in IPA,\n# and a diacritic makes no difference."
    ),
}
_LISTS = ("affricates", "diphthongs", "nuclei", "word_nuclei", "onsets")
#: Checked vowels must put right so many more divided words than they put wrong.
_LEAST_GAIN = 3
#: Pairs are taken to be divided as a rule if so many are for each that is not.
_DIVIDED_PER_ONSET = 3
_LONGEST_COMMENT = 200


class Learned(NamedTuple):
    """The text of a vocabulary, and what its words left open."""

    text: str
    doubts: list[Doubt]


def learn(language: Language, gold: GoldList | None) -> Learned:
    """Learn from a language's undivided words, and from some divided ones."""
    seen = language.observe("", gold)
    rules = [*nuclei.find_affricates(seen), *nuclei.find_syllabic_consonants(seen)]
    doubts = list(nuclei.list_nucleus_doubts(seen))
    if rules:
        # These change the segments of a word, so the clusters must be counted again.
        seen = language.observe("\n".join(_write_rules(rules)), gold)
    if seen.with_opening_mark:
        evidence = (
            f"a stress mark begins its syllable; words that show it: {seen.with_opening_mark:,}"
        )
        rules.append(Rule("stress_marks", "boundary", evidence))
    diphthongs = nuclei.DiphthongJudge(seen, language.base)
    judge, checked = _choose_checked_vowels(seen)
    rules += [*diphthongs.list_rules(), *checked, *write_onsets(judge, language.base)]
    doubts += [*diphthongs.list_doubts(), *judge.list_doubts()]
    divided = f" and {len(gold.rows):,} divided" if gold else ""
    head = [
        f"# Drafted by Sylli from {len(language.words):,} undivided words{divided}. Each comment "
        "has the evidence\n# for its rule. Correct what you know better.",
        "format: 1",
        f"extends: {language.base_reference}",
        "method: onset",
        "scope: word",
    ]
    return Learned("\n".join([*head, *_write_rules(rules)]) + "\n", doubts)


def _choose_checked_vowels(seen: Observations) -> tuple[OnsetJudge, list[Rule]]:
    """Choose whether all vowels, some short ones or none keep a consonant of the next cluster."""
    plain = OnsetJudge(seen)
    vowels = frozenset(cluster.vowel_before for cluster in seen.clusters) - {""}
    every = OnsetJudge(seen, vowels | {LONG})
    gains: Counter[str] = Counter()
    for (phones, witness, coda, vowel), count in seen.clusters.items():
        if witness == "divided" and len(phones) > 1 and every.is_onset(phones):
            gains[vowel] += count if coda else -count
    some = OnsetJudge(seen, frozenset(vowel for vowel in vowels - {LONG} if gains[vowel] > 0))
    right, right_by_every, right_by_some = map(_count_right, (plain, every, some))
    is_divided = _divides_most_pairs(plain, every)
    if right_by_some >= max(right, right_by_every) + _LEAST_GAIN:
        evidence = (
            f"these keep a cluster's first consonant; {_describe_evidence(right_by_some, some)}"
        )
        return some, [Rule("checked", nfc(" ".join(sorted(some.checked))), evidence)]
    if right_by_every >= right + (0 if is_divided else _LEAST_GAIN):
        evidence = "a vowel keeps the first consonant of any cluster, as in at.ra and an.tra"
        evidence += f"; {_describe_evidence(right_by_every, every)}"
        return every, [Rule("checked", "vowel", evidence)]
    return plain, []


def _describe_evidence(right: int, judge: OnsetJudge) -> str:
    known = sum(count for each, count in judge.seen.clusters.items() if each.witness == "divided")
    return (
        f"right in {right:,} of {known:,} known cases"
        if known
        else "CHECK: a guess, by how the words begin"
    )


def _divides_most_pairs(plain: OnsetJudge, every: OnsetJudge) -> bool:
    """Return whether nearly all the pairs that might be onsets are judged to be none."""
    is_onset: Counter[bool] = Counter()
    for cluster, count in plain.seen.clusters.items():
        if (
            len(cluster.phones) == 2
            and cluster.witness != "marked"
            and every.is_onset(cluster.phones)
        ):
            is_onset[plain.is_onset(cluster.phones)] += count
    return is_onset[False] > _DIVIDED_PER_ONSET * is_onset[True]


def _count_right(judge: OnsetJudge) -> int:
    """Count the clusters of the divided words that the method `onset` would divide as they are."""
    right = 0
    for (phones, witness, coda, vowel), count in judge.seen.clusters.items():
        if witness == "divided":
            codas = range(int(vowel in judge.checked and len(phones) > 1), len(phones))
            found = next((size for size in codas if judge.is_onset(phones[size:])), len(phones))
            right += count * (found == coda)
    return right


def _write_rules(rules: Sequence[Rule]) -> list[str]:
    lines = []
    in_order = sorted(rules, key=lambda rule: list(_HEADINGS).index(rule.key))
    for key, own in groupby(in_order, attrgetter("key")):
        if key in _LISTS:
            lines += ["", f"# {_HEADINGS[key]}", f"{key}:"]
        else:
            lines.append("")
        start = "  -" if key in _LISTS else f"{key}:"
        for _, value, evidence in own:
            lines.append(f"{start} {value}  # {replace_unprintable(evidence)[:_LONGEST_COMMENT]}")
    return lines
