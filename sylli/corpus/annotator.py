"""One file's way through the steps: open it and pick its vocabulary, and then divide it."""

from __future__ import annotations

from dataclasses import dataclass, field

from sylli.audio.settings import SoundSettings
from sylli.corpus.annotation import Annotation, OpenedFile
from sylli.corpus.choosing import Syllabifiers
from sylli.corpus.export.acoustics import measure_spans
from sylli.corpus.export.rows import list_columns
from sylli.corpus.file_checks import find_doubts, find_remarks
from sylli.corpus.opening import (
    TIMIT_RATE,
    find_requested_layer,
    open_tiers,
    sample_tiers,
)
from sylli.corpus.runs import Findings, Layer, holds_words
from sylli.corpus.sidecar_files import read_sample_rate
from sylli.corpus.timing import TimedSyllable, time_syllables
from sylli.detection import advice
from sylli.detection.sample import Sample
from sylli.errors import InputError, OptionError, notice, warn_of_doubt
from sylli.options import TierOptions
from sylli.pipeline import Pipeline
from sylli.syllabifier import Syllabifier
from sylli.unused_options import describe_unused_option, warn
from sylli.util.files import read_text
from sylli.wording import advise, mention

_IMPOSSIBLE_RATE = 1e9


@dataclass(frozen=True)
class Annotator:
    """The settings with which timed files are read. It is pickled for workers with each task.

    Attributes:
        syllabifiers: Gives the `Syllabifier` for each file.
        options: How the user wants the tiers to be read.
        parts: Whether to add a tier of onsets, nuclei and codas.
        acoustics: How to measure pitch and intensity, or None if they are not to be added.
        strict: Whether a file whose result is in doubt fails.
    """

    syllabifiers: Syllabifiers
    options: TierOptions = field(default_factory=TierOptions)
    parts: bool = False
    acoustics: SoundSettings | None = None
    strict: bool = False

    def __post_init__(self) -> None:
        rate = self.options.sample_rate
        if rate is not None and not 0 < rate < _IMPOSSIBLE_RATE:
            raise OptionError(f"{mention('sample_rate')} must be above 0, as in 16000.")

    @property
    def columns(self) -> tuple[str, ...]:
        """The columns of the table of syllables."""
        return list_columns(bool(self.acoustics), self.options.carry)

    def annotate(self, source: str, text: str | None = None) -> Annotation:
        """Open a file as `open` does, divide its tiers, and give each syllable its times."""
        opened = self.open(source, text)
        findings = Findings()
        pipeline = opened.syllabifier.pipeline
        speech = [self._time_layer(layer, pipeline, findings, source) for layer in opened.layers]
        annotation = Annotation(
            **vars(opened),
            speech=speech,
            findings=findings,
            columns=self.columns,
            with_parts=self.parts,
            with_stress=self.options.lexical_stress,
        )
        self._check_result(annotation)
        if self.acoustics:
            spans = [(each.start, each.end) for _, timed in annotation.timed for each in timed]
            media = opened.recording.media
            annotation.acoustics = measure_spans(opened.source, media, spans, self.acoustics)
        return annotation

    def _time_layer(
        self, layer: Layer, pipeline: Pipeline, findings: Findings, source: str
    ) -> list[TimedSyllable]:
        syllables = time_syllables(layer, pipeline, findings)
        if self.options.lexical_stress:
            from sylli.corpus.lexical_stress import add_lexical_stress

            return add_lexical_stress(syllables, layer, pipeline, source)
        has_stress = any(timed.syllable.stress for timed in syllables)
        if pipeline.is_stress_unknown(has_stress):
            return syllables
        stress_source = "lexical" if pipeline.reads_spelling else "marked"
        return [timed._replace(stress_source=stress_source) for timed in syllables]

    def open(self, source: str, text: str | None = None) -> OpenedFile:
        """Read a file, and pick its tiers and its vocabulary.

        Args:
            source: The file's path, or for an upload its name.
            text: The file's content, if it has been read already.
        """
        source = find_requested_layer(source, self.options)
        if text is None:
            text = read_text(source)
        settings = _FileSettings(self, source, text)
        wanted = self.syllabifiers.wanted
        opened = open_tiers(source, self.options, wanted, text=text, rate=settings.find_rate)
        if self.options.sample_rate and settings.rate is None:
            reason = f"{source} does not give its times in samples"
            warn([describe_unused_option("sample_rate", reason, "Leave it out")])
        sample = opened.pool_samples()
        syllabifier = settings.pick_syllabifier(sample)
        doubt = advice.doubt_labels(sample, syllabifier.pipeline, source)
        if doubt:
            report_doubt(doubt, source, self.strict)
        _check_scope(syllabifier.pipeline, opened.layers, source)
        return OpenedFile(
            source, syllabifier, opened.recording, settings.find_rate, opened.layers, bool(doubt)
        )

    def sample(self, source: str, text: str | None = None) -> Sample:
        """Count the labels that would be divided, so that a vocabulary can be chosen for them."""
        return sample_tiers(source, self.options, self.syllabifiers.wanted, text)

    def _check_result(self, annotation: Annotation) -> None:
        for remark in find_remarks(annotation, self.options.syllable_tier):
            notice(f"{annotation.source}: {remark}")
        for doubt in find_doubts(annotation):
            report_doubt(doubt, annotation.source, self.strict)


class _FileSettings:
    """A file's sample rate and `Syllabifier`, each settled when it is first needed.

    The vocabulary is normally picked after the file is parsed. But parsing may need the sample
    rate, and where nothing else gives that, the vocabulary may know the rate of its corpus.
    """

    def __init__(self, annotator: Annotator, source: str, text: str) -> None:
        self._annotator = annotator
        self._source = source
        self._text = text
        self._syllabifier = annotator.syllabifiers.fixed
        #: None until a reader or a writer has asked for it.
        self.rate: float | None = None

    def pick_syllabifier(self, sample: Sample) -> Syllabifier:
        if self._syllabifier is None:
            self._syllabifier = self._annotator.syllabifiers.for_tiers(sample, self._source)
        return self._syllabifier

    def find_rate(self) -> float:
        """Return the rate that the user, the sound file or the vocabulary gives, in that order."""
        if self.rate is None:
            self.rate = self._annotator.options.sample_rate
        if self.rate is None:
            self.rate = read_sample_rate(self._source)
        if self.rate is None:
            self.rate = self._find_vocabulary_rate()
        return self.rate

    def _find_vocabulary_rate(self) -> float:
        syllabifier = self._syllabifier
        if syllabifier is None:
            syllabifier = self.pick_syllabifier(self._annotator.sample(self._source, self._text))
        rate = syllabifier.vocabulary.sample_rate
        if not rate:
            notice(
                f"{self._source}: samples are counted at {TIMIT_RATE} Hz. See "
                f"{mention('sample_rate')}."
            )
        return rate or TIMIT_RATE


def report_doubt(doubt: str, source: str, strict: bool) -> None:
    """Warn that a file's result is in doubt, or under `strict` make the file fail."""
    if strict:
        raise InputError(doubt, source)
    warn_of_doubt(f"{source}: {doubt}")


def _check_scope(pipeline: Pipeline, layers: list[Layer], source: str) -> None:
    """Report a file that is to be divided word by word, but does not show its words.

    That is an error if the user asked for the scope, and a notice if the vocabulary did.
    """
    if pipeline.options.scope != "word":
        return
    labelled = [layer for layer in layers if any(layer.sample.labels) and not layer.syllables]
    if all(layer.words or holds_words(layer, pipeline) for layer in labelled):
        return
    if pipeline.keywords["scope"]:
        raise InputError(
            f"{mention('scope', 'word')} needs a word tier. {advise('Pass', 'word_tier')}, or "
            f"{mention('scope', 'phrase')}."
        )
    notice(f"{source}: there is no word tier, so syllables may cross words.")
