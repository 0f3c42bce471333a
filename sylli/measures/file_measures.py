"""Measures one file, from its timed labels or from its sound alone."""

from __future__ import annotations

import os
from bisect import bisect_left
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import NamedTuple, TypedDict

from sylli import audio
from sylli.audio.settings import SoundSettings
from sylli.corpus.reading import Corpus
from sylli.corpus.sources import Source, find_labels_beside, is_sound
from sylli.corpus.summary import Summary, summarise_annotation
from sylli.corpus.walk import FileResult
from sylli.errors import OptionError, as_number, notice
from sylli.measures.checks import check_long_syllables
from sylli.measures.pauses import Speech, Stretch, list_speech
from sylli.measures.rhythm import SIGNAL, Figure, SpeechSums
from sylli.unused_options import uses_sonority
from sylli.wording import advise, mention


class Settings(TypedDict):
    """The settings that produced a row. For a sound, `method` says how peaks were found."""

    vocabulary: str
    method: str
    #: Empty if the method does not use sonority.
    hierarchy: str
    scope: str
    min_pause: Figure
    drop_final: bool


class MeasuredTier(NamedTuple):
    """A tier, or a sound that has no labels, with the sums that its rows are made of."""

    path: str
    name: str
    speaker: str
    #: Whose speech it is: the speaker, or else the file's folder, or else the file.
    owner: str
    speech: Speech
    settings: Settings


@dataclass(frozen=True)
class FileMeasurer:
    """The work done on each file. It can be pickled, so that another process can do it."""

    corpus: Corpus
    min_pause: float | None = None
    drop_final: bool = False
    sound: SoundSettings = field(default_factory=SoundSettings)

    def __post_init__(self) -> None:
        if self.min_pause is not None and as_number(mention("min_pause"), self.min_pause) < 0:
            raise OptionError(
                f"{mention('min_pause')} is in seconds and cannot be negative. Try 0.25."
            )

    def __call__(self, source: Source) -> FileResult[list[MeasuredTier]] | None:
        """Measure one file, or return None to pass it over."""
        if not is_sound(source.path):
            return None if self.corpus.passes_over(source) else self._measure_labels(source)
        labels = find_labels_beside(source.path, self.corpus.annotator.syllabifiers.spelling)
        if labels is None:
            return self._measure_sound(source)
        if not source.is_named or labels in self.corpus.paths:
            # Its labels are measured when their own turn comes.
            return None
        return self._measure_labels(source._replace(path=labels))

    def _measure_labels(self, source: Source) -> FileResult[list[MeasuredTier]]:
        if self.sound != SoundSettings():
            notice(
                f"{source.path}: it is measured from its labels, so the options for sound change "
                f"nothing. To choose a speaker, {advise('pass', 'tier')}."
            )
        annotation = self.corpus.annotator.annotate(source.path)
        check_long_syllables(annotation, self.corpus.annotator.strict)
        syllabifier = annotation.syllabifier
        min_pause = float(self.min_pause or 0)
        settings = Settings(
            vocabulary=syllabifier.vocabulary.name,
            method=syllabifier.method_name,
            hierarchy=syllabifier.hierarchy.name if uses_sonority(syllabifier.pipeline) else "",
            scope=syllabifier.pipeline.options.scope,
            min_pause=min_pause,
            drop_final=self.drop_final,
        )
        measured = []
        for tier, speaker, speech in list_speech(annotation, min_pause, self.drop_final):
            owner = speaker or _name_owner(source)
            measured.append(MeasuredTier(source.path, tier.name, speaker, owner, speech, settings))
        return FileResult(summarise_annotation(annotation), measured)

    def _measure_sound(self, source: Source) -> FileResult[list[MeasuredTier]]:
        """Count a syllable for each peak in the signal."""
        audio.require("Measuring a sound with no labels")
        from sylli.audio.peaks import measure_envelope
        from sylli.audio.sound import STEP, Sound

        path = source.path
        sound = self.sound
        if self.min_pause is not None:
            sound = replace(sound, min_pause=self.min_pause)
        _, peaks, spans = measure_envelope(Sound(path, sound.channel), sound)
        notice(
            f"{path}: there are no labels beside it, so its rate is that of peaks in the signal."
        )
        stretches = []
        for start, end in spans:
            count = bisect_left(peaks, round(end / STEP)) - bisect_left(peaks, round(start / STEP))
            sums = SpeechSums(syllables=count, runs=1, speech_time=end - start, estimates={SIGNAL})
            stretches.append(Stretch(start, end, sums))
        pauses = [after.start - before.end for before, after in pairwise(stretches)]
        speech = Speech(stretches, SpeechSums(pauses=len(pauses), pause_time=sum(pauses)))
        settings = Settings(
            vocabulary="",
            method=f"peaks ({sound.describe()})",
            hierarchy="",
            scope="",
            min_pause=float(sound.min_pause),
            drop_final=self.drop_final,
        )
        measured = MeasuredTier(path, "", "", _name_owner(source), speech, settings)
        return FileResult(Summary(done=1, syllables=len(peaks)), [measured])


def _name_owner(source: Source) -> str:
    return source.folder or os.path.splitext(source.path)[0]
