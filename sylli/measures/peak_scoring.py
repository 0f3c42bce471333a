"""Scores the peaks of a sound against its labelled syllables, as Iacoponi and Savy proposed."""

from __future__ import annotations

from bisect import bisect_right
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, TypedDict

from sylli.corpus.annotation import Annotation
from sylli.corpus.timing import TimedSyllable
from sylli.phonology import Segment

_EXAMPLES_KEPT = 3


class PeakRow(TypedDict):
    """One peak in the signal. The last three columns are "" if the sound has no labels.

    Attributes:
        file: The sound's path.
        time: The peak's time in seconds.
        level: Its level in dB.
        verdict: `right` if it is the first peak in a syllable, or else `false`.
        syllable: The syllable in which it lies.
        word: The word in which it lies.
    """

    file: str
    time: float
    level: float
    verdict: str
    syllable: str
    word: str


class Group(NamedTuple):
    """The missed syllables, or the false peaks, in one context.

    Attributes:
        kind: `miss` or `false`.
        factor: What the errors are grouped by: `hiatus`, `stress`, `neighbours` or `place`.
        context: The factor's value, such as `unstressed` or `stop _ vowel`.
        errors: The number of errors in this context.
        syllables: The number of syllables that have this context.
        examples: The first few errors, each as its file, time, syllable and word.
    """

    kind: str
    factor: str
    context: str
    errors: int
    syllables: int
    examples: tuple[tuple[str, float, str, str], ...]


class _Context(NamedTuple):
    """A factor by which missed and false peaks are grouped, with one of its values."""

    factor: str
    value: str


_OUTSIDE = _Context("place", "outside any syllable")
#: `miss` or `false`, and a context.
_ErrorKey = tuple[str, _Context]
#: A file, a time, a syllable and a word.
_Example = tuple[str, float, str, str]


@dataclass
class _Target:
    """A syllable in which one peak is expected."""

    timed: TimedSyllable
    contexts: list[_Context]
    has_peak: bool = False


@dataclass
class PeakTally:
    """Counts right peaks, false peaks and missed syllables, and groups the errors by context."""

    right: int = 0
    false: int = 0
    missed: int = 0
    _syllables: Counter[_Context] = field(default_factory=Counter)
    _errors: Counter[_ErrorKey] = field(default_factory=Counter)
    _examples: dict[_ErrorKey, list[_Example]] = field(default_factory=dict)

    def score(
        self, path: str, peaks: Iterable[PeakRow], annotation: Annotation, offset: float = 0
    ) -> None:
        """Count one sound's peaks, and fill in the verdict, syllable and word of each.

        `offset` is the time in the sound at which the labels' time is zero.
        """
        tiers = [list(_list_targets(syllables)) for _, syllables in annotation.timed]
        starts = [[target.timed.start for target in targets] for targets in tiers]
        for peak in peaks:
            target = _find_target(round(peak["time"] - offset, 6), tiers, starts)
            peak["syllable"] = target.timed.syllable.text if target else ""
            peak["word"] = target.timed.word if target else ""
            if target and not target.has_peak:
                target.has_peak = True
                peak["verdict"] = "right"
                self.right += 1
            else:
                peak["verdict"] = "false"
                self.false += 1
                example = path, peak["time"], peak["syllable"], peak["word"]
                self._add_error("false", target.contexts if target else [_OUTSIDE], example)
        for targets in tiers:
            for target in targets:
                self._syllables.update(target.contexts)
                if not target.has_peak:
                    self.missed += 1
                    timed = target.timed
                    example = path, round(timed.start + offset, 3), timed.syllable.text, timed.word
                    self._add_error("miss", target.contexts, example)

    def add(self, other: PeakTally) -> None:
        self.right += other.right
        self.false += other.false
        self.missed += other.missed
        self._syllables += other._syllables
        self._errors += other._errors
        for key, examples in other._examples.items():
            self._add_examples(key, examples)

    def list_groups(self) -> list[Group]:
        """Return the errors by context, most frequent first."""
        return [
            Group(
                kind=kind,
                factor=context.factor,
                context=context.value,
                errors=count,
                syllables=self._syllables[context],
                examples=tuple(self._examples[kind, context]),
            )
            for (kind, context), count in self._errors.most_common()
        ]

    def _add_error(self, kind: str, contexts: list[_Context], example: _Example) -> None:
        for context in contexts:
            self._errors[kind, context] += 1
            self._add_examples((kind, context), [example])

    def _add_examples(self, key: _ErrorKey, examples: list[_Example]) -> None:
        self._examples[key] = [*self._examples.get(key, []), *examples][:_EXAMPLES_KEPT]


def _find_target(
    time: float, tiers: list[list[_Target]], starts: list[list[float]]
) -> _Target | None:
    """Return the syllable at a time. Where speakers overlap, prefer one that has no peak yet."""
    at_this_time = []
    for targets, tier_starts in zip(tiers, starts, strict=True):
        index = bisect_right(tier_starts, time) - 1
        if index >= 0 and time < targets[index].timed.end:
            at_this_time.append(targets[index])
    return min(at_this_time, key=lambda target: target.has_peak, default=None)


def _list_targets(syllables: Sequence[TimedSyllable]) -> Iterator[_Target]:
    """Yield each syllable of a tier that has a nucleus, with the contexts of that nucleus."""

    def get_segments(index: int, run: int) -> Sequence[Segment]:
        is_in_run = 0 <= index < len(syllables) and syllables[index].run == run
        return syllables[index].syllable.segments if is_in_run else ()

    marks_stress = any(timed.syllable.stress for timed in syllables)
    for index, timed in enumerate(syllables):
        syllable = timed.syllable
        if syllable.extrasyllabic:
            continue
        before = syllable.onset or get_segments(index - 1, timed.run)
        after = syllable.coda or get_segments(index + 1, timed.run)
        left = before[-1].natural_class if before else "pause"
        right = after[0].natural_class if after else "pause"
        contexts = [_Context("hiatus", "yes" if "vowel" in (left, right) else "no")]
        if marks_stress:
            contexts.append(_Context("stress", "stressed" if syllable.stress else "unstressed"))
        contexts.append(_Context("neighbours", f"{left} _ {right}"))
        yield _Target(timed, contexts)
