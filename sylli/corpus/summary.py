"""What a run over files did, and what in it a careful user would check."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field, fields

from sylli.corpus.annotation import Annotation
from sylli.detection.scoring import listed
from sylli.errors import SylliError, notice
from sylli.syllabifier import Syllabifier


@dataclass
class Summary:
    done: int = 0
    passed_over: int = 0
    syllables: int = 0
    failures: list[SylliError] = field(default_factory=list)
    #: Symbols skipped or taken as pauses.
    unknown: Counter[str] = field(default_factory=Counter)
    #: Pieces with no nucleus. They are no syllables.
    extrasyllabic: int = 0
    #: Runs with no vowel, to which the method `classes` gives no syllable.
    left_out: int = 0
    #: Syllables with an estimated edge, by its cause.
    estimated: Counter[str] = field(default_factory=Counter)
    noise: Counter[str] = field(default_factory=Counter)
    #: The files read with each vocabulary, method and hierarchy.
    settings: Counter[str] = field(default_factory=Counter)

    def __str__(self) -> str:
        causes = {"label": "inside a label", "geminate": "in a geminate", "unaligned": "unaligned"}
        edges = ", ".join(f"{count:,} {causes[cause]}" for cause, count in self.estimated.items())
        parts = [
            f"Files: {self.done:,} done, {len(self.failures):,} failed, {self.passed_over:,} "
            f"passed over. Syllables: {self.syllables:,}.",
            edges and f"With an estimated edge: {edges}.",
            self.extrasyllabic and f"Pieces with no nucleus: {self.extrasyllabic:,}.",
            self.left_out and f"Stretches with no vowel, left out: {self.left_out:,}.",
            self.noise and f"Labels taken as noise: {listed(self.noise.items(), 8)}.",
        ]
        return " ".join(part for part in parts if isinstance(part, str) and part)

    def check_done(self, nothing: SylliError) -> None:
        """Where no file at all was read, raise the last failure, or else `nothing`."""
        if not self.done:
            *others, last = self.failures or [nothing]
            for failure in others:
                notice(str(failure))
            raise last

    def add(self, other: Summary) -> None:
        for name in (one.name for one in fields(self)):
            total = getattr(self, name)
            total += getattr(other, name)
            setattr(self, name, total)


def summarise_annotation(annotation: Annotation) -> Summary:
    timed = [one for _, syllables in annotation.timed for one in syllables]
    pieces, findings = sum([one.syllable.extrasyllabic for one in timed]), annotation.findings
    return Summary(
        done=1,
        syllables=len(timed) - pieces,
        unknown=findings.unknown,
        extrasyllabic=pieces,
        left_out=findings.left_out,
        estimated=Counter([one.estimate for one in timed if one.estimate]),
        noise=findings.noise,
        settings=Counter([describe_settings(annotation.syllabifier)]),
    )


def describe_settings(split: Syllabifier) -> str:
    return f"{split.vocabulary.name}, method {split.method_name}, hierarchy {split.hierarchy.name}"


def summarise_failure(error: SylliError, path: str) -> Summary:
    error.source = error.source or path
    return Summary(failures=[error.with_traceback(None)])
