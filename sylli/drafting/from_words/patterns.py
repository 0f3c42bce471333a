"""States a language's onsets in few patterns: by class where a class agrees, or else by phone."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from itertools import product

from sylli.drafting.from_words.observations import Phones
from sylli.drafting.from_words.onsets import OnsetJudge
from sylli.drafting.from_words.rules import Rule
from sylli.phonology import CLASSES
from sylli.util.unicode import nfc
from sylli.vocabulary.schema import Vocabulary

#: For each place in an onset, the phones or classes that may stand there.
Pattern = tuple[tuple[str, ...], ...]
#: It takes so many different clusters to show that a kind which goes against sonority is legal.
_LEAST_FOR_A_CLASS = 3


def write_onsets(judge: OnsetJudge, base: Vocabulary) -> Iterator[Rule]:
    """Yield a rule for each pattern, with the shortest first."""
    by_classes: dict[Phones, list[Phones]] = defaultdict(list)
    for phones in judge.list_candidates():
        by_classes[judge.classify(phones)].append(phones)
    # A class that no word of the list has may still begin a syllable.
    unseen = {phone.natural_class for phone in base.phones.values()} - {"vowel"}
    by_class: list[Pattern] = [((name,),) for name in sorted(unseen) if (name,) not in by_classes]
    by_phone: list[Pattern] = []
    for classes, attested in sorted(by_classes.items()):
        legal = [phones for phones in attested if judge.is_onset(phones)]
        is_enough = len(legal) >= _LEAST_FOR_A_CLASS or not judge.is_irregular(attested[0])
        has_names = all(phone in base.phones for phones in legal for phone in phones)
        if len(legal) == len(attested) and (is_enough or not has_names):
            by_class.append(tuple((name,) for name in classes))
        elif legal:
            by_phone += _merge(list(_list_by_phone(classes, attested, judge, base)))
    for pattern in sorted([*_merge(sorted(by_class)), *by_phone], key=len):
        value = " ".join(map(_abbreviate, pattern))
        yield Rule("onsets", nfc(value), _describe(pattern, judge))


def _list_by_phone(
    classes: Phones, attested: list[Phones], judge: OnsetJudge, base: Vocabulary
) -> Iterator[Pattern]:
    """Yield the legal onsets among the phones that these clusters are made of."""
    places = [sorted({phones[index] for phones in attested}) for index in range(len(classes))]
    if len(classes) == 1:
        usual = (name for name in base.usual if name in base.phones)
        members = (name for name in usual if base.phones[name].natural_class == classes[0])
        places = [sorted({*places[0], *members})]
    for phones in product(*places) if len(classes) < 3 else attested:
        is_unseen = phones[0] not in judge.seen.classes
        # A phone of two tied letters has no name of its own, and so goes by its class alone.
        if all(phone in base.phones for phone in phones) and (is_unseen or judge.is_onset(phones)):
            yield tuple((phone,) for phone in phones)


def _merge(patterns: list[Pattern]) -> list[Pattern]:
    """Join the patterns that differ in one place, as `p r` and `t r` give `p,t r`."""
    for place in range(max(map(len, patterns), default=0)):
        gathered: dict[tuple[Pattern, Pattern, bool], set[str]] = defaultdict(set)
        for pattern in patterns:
            is_shorter = len(pattern) <= place
            names = () if is_shorter else pattern[place]
            gathered[pattern[:place], pattern[place + 1 :], is_shorter].update(names)
        patterns = [
            before if is_shorter else (*before, tuple(sorted(names, key=_order)), *after)
            for (before, after, is_shorter), names in gathered.items()
        ]
    return patterns


def _abbreviate(names: tuple[str, ...]) -> str:
    text = ",".join(names).replace("stop,affricate,fricative,sibilant", "obstruent")
    return text.replace("nasal,lateral,rhotic,glide", "sonorant").replace(
        "lateral,rhotic", "liquid"
    )


def _order(name: str) -> tuple[int, str]:
    """Classes come first, from the least sonorous."""
    return (-list(CLASSES).index(name) if name in CLASSES else 1), name


def _describe(pattern: Pattern, judge: OnsetJudge) -> str:
    """Count the evidence for a pattern, and give an example."""
    covered = [
        phones
        for phones in judge.list_candidates()
        if len(phones) == len(pattern)
        and all(
            phone in names or name in names
            for phone, name, names in zip(phones, judge.classify(phones), pattern, strict=True)
        )
    ]
    votes = [judge.votes[phones] for phones in covered if phones in judge.votes]
    yes, no = (
        sum(each.divided[side] + each.marked[side] for each in votes) for side in (True, False)
    )
    evidence = f"word-initial × {sum(judge.initial[phones] for phones in covered):,}"
    if yes + no:
        evidence += f", medial in {yes:,} of {yes + no:,} known cases"
    keys = [
        *(key for each in votes for key in each.clusters[True]),
        *(key for key in judge.seen.initial if key[-len(pattern) :] in covered),
        *(key for each in votes for key in each.clusters[None]),
    ]
    if not keys:
        return "in no word of the list, but like those that are"
    return f"{evidence}, as in {judge.seen.examples[keys[0]][0]}"
