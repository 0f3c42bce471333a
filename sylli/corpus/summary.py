"""The summary of a job over files: what was done, and what a careful user would check."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, fields

from sylli.corpus.annotation import Annotation
from sylli.errors import SylliError, list_counts, list_first, notice
from sylli.syllabifier import Syllabifier
from sylli.util.notebook import ShownAsText
from sylli.wording import mention

_ESTIMATE_CAUSES = {
    "label": "inside a label",
    "geminate": "in a geminate",
    "unaligned": "unaligned",
}
_NOISE_LABELS_SHOWN = 8
_SOURCES_NAMED = 10


@dataclass
class Summary(ShownAsText):
    """What was done with the files of a corpus. Printed, it is the report that the command gives.

    Attributes:
        done: The number of files that were divided.
        passed_over: The number of files that hold no timed labels, or only accompany another.
        syllables: The number of syllables found.
        failures: An error for each file that failed. Its `source` is the file's path.
        unknown: How often each unknown symbol was skipped or taken as a pause.
        extrasyllabic: The number of groups of segments with no nucleus, which are no syllables.
        left_out: The number of runs with no vowel, to which the method `classes` gives no syllable.
        estimated: The number of syllables with an interpolated edge, by its cause: `label`,
            `geminate` or `unaligned`.
        noise: How often each label was taken as noise.
        settings: The number of files read with each vocabulary, method and hierarchy.
        across_words: The number of syllables that cross a word boundary under the scope `phrase`.
        vocabularies: The number of files read with each vocabulary.
        unmarked: The number of files that mark no stress, or only by a spelling's accents.

    Example:
        >>> print(sylli.annotate("docs/examples/aligned", "divided", vocabulary="en-arpabet"))
        Files: 1 done, 0 failed, 0 passed over. Syllables: 3.
    """

    done: int = 0
    passed_over: int = 0
    syllables: int = 0
    failures: list[SylliError] = field(default_factory=list)
    unknown: Counter[str] = field(default_factory=Counter)
    extrasyllabic: int = 0
    left_out: int = 0
    estimated: Counter[str] = field(default_factory=Counter)
    noise: Counter[str] = field(default_factory=Counter)
    settings: Counter[str] = field(default_factory=Counter)
    across_words: int = 0
    vocabularies: Counter[str] = field(default_factory=Counter)
    unmarked: int = 0

    def __str__(self) -> str:
        sentences = [
            f"Files: {self.done:,} done, {len(self.failures):,} failed, {self.passed_over:,} "
            f"passed over. Syllables: {self.syllables:,}."
        ]
        if self.estimated:
            edges = ", ".join(
                f"{count:,} {_ESTIMATE_CAUSES[cause]}" for cause, count in self.estimated.items()
            )
            sentences.append(f"With an estimated start or end: {edges}.")
        if self.across_words:
            sentences.append(
                f"Crossing a word boundary: {self.across_words:,} ({mention('scope', 'word')} "
                "prevents that)."
            )
        if self.extrasyllabic:
            sentences.append(f"Consonant groups with no nucleus: {self.extrasyllabic:,}.")
        if self.left_out:
            sentences.append(f"Sequences with no vowel, left out: {self.left_out:,}.")
        if self.noise:
            labels = list_counts(self.noise, _NOISE_LABELS_SHOWN)
            sentences.append(f"Labels taken as noise: {labels}.")
        return " ".join(sentences)

    def check_done(self, nothing: SylliError) -> None:
        """Raise an error if no file at all was divided.

        Args:
            nothing: The error to raise if no file failed either.

        Raises:
            SylliError: The last failure, after a notice of each earlier one, or else `nothing`.
        """
        if self.done:
            return
        *earlier, last = self.failures or [nothing]
        for failure in earlier:
            notice(str(failure))
        raise last

    def add(self, other: Summary) -> None:
        """Add the counts and failures of another summary to this one.

        Args:
            other: The summary to add. It is not changed.
        """
        for attribute in fields(self):
            total = getattr(self, attribute.name)
            total += getattr(other, attribute.name)
            setattr(self, attribute.name, total)


def summarise_annotation(annotation: Annotation) -> Summary:
    """Return the summary of one file that was divided."""
    syllables = [timed for divided in annotation.timed for timed in divided.syllables]
    extrasyllabic = sum([timed.syllable.extrasyllabic for timed in syllables])
    return Summary(
        done=1,
        syllables=len(syllables) - extrasyllabic,
        unknown=annotation.findings.unknown,
        extrasyllabic=extrasyllabic,
        left_out=sum(map(len, annotation.speech)) - len(syllables),
        estimated=Counter([timed.estimate for timed in syllables if timed.estimate]),
        noise=annotation.findings.noise,
        settings=Counter([describe_settings(annotation.syllabifier)]),
        across_words=annotation.findings.across_words,
        vocabularies=Counter([annotation.syllabifier.vocabulary.name]),
        unmarked=int(_lacks_stress(annotation)),
    )


def _lacks_stress(annotation: Annotation) -> bool:
    """Return whether a file has syllables, and the stress of all of them is unknown."""
    sources = [timed.stress_source for _, syllables in annotation.timed for timed in syllables]
    return bool(sources) and not any(sources)


def summarise_failure(error: SylliError, path: str) -> Summary:
    """Return the summary of one file that failed."""
    error.source = error.source or path
    # The traceback would keep the whole file in memory.
    return Summary(failures=[error.with_traceback(None)])


def describe_file_share(count: int, total: int) -> str:
    """Name some of a run's files for a message, as in `2 of the 6 files`."""
    if total == 1:
        return "the file"
    return f"any of the {total:,} files" if count == total else f"{count:,} of the {total:,} files"


def describe_settings(syllabifier: Syllabifier) -> str:
    """Name the vocabulary, the method and the hierarchy, for a report."""
    return (
        f"{syllabifier.vocabulary.name}, method {syllabifier.method_name}, "
        f"hierarchy {syllabifier.hierarchy.name}"
    )


def write_log(sources: Sequence[str], summary: Summary) -> list[str]:
    """Return the paragraphs that end a report: what was read, and what was left out."""
    log = [f"Sources: {list_first(sources, _SOURCES_NAMED)}."]
    if summary.done:
        log.append(str(summary))
    return log + [f"Left out: {error}" for error in summary.failures]
