"""Warnings about a corpus whose syllables may be right, but whose totals would mislead."""

from __future__ import annotations

from collections import Counter

from sylli.corpus.annotation import Annotation
from sylli.corpus.annotator import report_doubt
from sylli.corpus.summary import Summary
from sylli.errors import quote_excerpt, warn_of_doubt
from sylli.vocabulary.catalogue import catalogue

#: In seconds. A drawn-out hesitation stays below this, so a longer syllable holds a silence.
_LONGEST_SYLLABLE = 2.0


def check_long_syllables(annotation: Annotation, strict: bool) -> None:
    """Warn of a file with syllables several seconds long, or under `strict` make it fail."""
    too_long = [
        timed
        for _, syllables in annotation.timed
        for timed in syllables
        if timed.end - timed.start > _LONGEST_SYLLABLE
    ]
    if not too_long:
        return
    longest = max(too_long, key=lambda timed: timed.end - timed.start)
    form = annotation.syllabifier.pipeline.writer.format_segments(longest.syllable.segments, False)
    subject = "1 syllable lasts" if len(too_long) == 1 else f"{len(too_long):,} syllables last"
    report_doubt(
        f"{subject} over {_LONGEST_SYLLABLE:g} s, which distorts means and rates. The longest is "
        f"{quote_excerpt(form)}, {longest.end - longest.start:.1f} s from {longest.start:.2f} s. "
        "Check the alignment there, and label any silence as a pause.",
        annotation.source,
        strict,
    )


def check_pooled_alphabets(summary: Summary) -> None:
    """Warn if the files of a finished run were read in more than one alphabet."""
    if len(summary.vocabularies) < 2:
        return
    # Vocabularies only differ within a run if they were detected, so all are shipped ones.
    alphabets = {catalogue()[name].kind for name in summary.vocabularies}
    if len(alphabets) > 1:
        warn_of_doubt(
            f"files in different alphabets are pooled: {_list_files(summary.vocabularies)}. They "
            "write and segment the same sounds differently. Run each alphabet's files separately."
        )


def _list_files(vocabularies: Counter[str]) -> str:
    return ", ".join(f"{count:,} in {name}" for name, count in vocabularies.most_common())
