"""One file's way through the steps: pick its tiers and vocabulary, divide, and add times."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from sylli import formats
from sylli.audio.settings import SoundSettings
from sylli.corpus import tiers
from sylli.corpus.choosing import Syllabifiers
from sylli.corpus.export.acoustics import measure_spans
from sylli.corpus.export.new_tiers import build_tiers
from sylli.corpus.export.rows import ACOUSTICS, COLUMNS, build_rows
from sylli.corpus.runs import Findings, Layer, holds_words
from sylli.corpus.sidecar_files import find_sidecar, read_sample_rate, read_words
from sylli.corpus.timing import TimedSyllable, time_syllables
from sylli.detection import advice, result_checks
from sylli.detection.reading import GENERAL
from sylli.detection.sample import Sample
from sylli.errors import InputError, OptionError, notice, suppress_notices, warn_of_doubt
from sylli.formats import eaf, labels, textgrid
from sylli.formats.recording import Rate, Recording, Tier, UniqueNames
from sylli.phonology import Row
from sylli.pipeline import Pipeline
from sylli.syllabifier import Syllabifier
from sylli.tables.writing import TABLES, format_header, format_rows
from sylli.unused_options import describe_unused_option, warn
from sylli.util.files import read_text
from sylli.wording import advise, mention

#: The sample rate that is assumed when nothing gives one.
_TIMIT_RATE = 16_000
_IMPOSSIBLE_RATE = 1e9
#: The layers of a CLIPS turn that hold phones. Each is a file, with the layer as its extension.
CLIPS_LAYERS = ("phn", "std")


@dataclass(frozen=True)
class Annotator:
    """The settings with which timed files are read. It is pickled for workers with each task.

    Attributes:
        syllabifiers: Gives the `Syllabifier` for each file.
        tier: The names or numbers of the tiers to divide. With none, they are detected.
        word_tier: The name or number of the word tier, if the user gave one.
        sample_rate: Samples per second, if the user gave it.
        parts: Whether to add a tier of onsets, nuclei and codas.
        acoustics: How to measure pitch and intensity, or None if they are not to be added.
        strict: Whether a file whose result is in doubt fails.
    """

    syllabifiers: Syllabifiers
    tier: tuple[str, ...] = ()
    word_tier: str | None = None
    sample_rate: float | None = None
    parts: bool = False
    acoustics: SoundSettings | None = None
    strict: bool = False

    def __post_init__(self) -> None:
        if self.sample_rate is not None and not 0 < self.sample_rate < _IMPOSSIBLE_RATE:
            raise OptionError(f"{mention('sample_rate')} must be above 0, as in 16000.")

    @property
    def columns(self) -> tuple[str, ...]:
        """The columns of the table of syllables."""
        return COLUMNS + ACOUSTICS if self.acoustics else COLUMNS

    @property
    def asks_for_clips_layers(self) -> bool:
        """Whether tiers were named, and all of them are layers of CLIPS."""
        return bool(self.tier) and all(name in CLIPS_LAYERS for name in self.tier)

    def open(self, source: str, text: str | None = None, on_disk: bool = True) -> Annotation:
        """Read a file, and pick its tiers and its vocabulary. It is divided when first needed.

        Args:
            source: The file's path, or for an upload its name.
            text: The file's content, if it has been read already.
            on_disk: If false, no file is opened, not even the sound or the words beside this one.
        """
        if on_disk:
            source = self._find_requested_layer(source)
        if text is None:
            text = read_text(source)
        settings = _FileSettings(self, source, text, on_disk)
        recording = formats.parse(text, source, settings.find_rate)
        if self.sample_rate and settings.rate is None:
            reason = f"{source} does not give its times in samples"
            warn([describe_unused_option("sample_rate", reason, "Leave it out")])
        words = None
        if on_disk and formats.extension(source) == ".phn":
            words = read_words(source, settings.find_rate)

        layers = self._pick_layers(recording, words)
        sample = _pool_samples(layers)
        syllabifier = settings.pick_syllabifier(sample)
        doubt = advice.doubt_labels(sample, syllabifier.pipeline, source)
        if doubt:
            self.report_doubt(doubt, source)
        _check_scope(syllabifier.pipeline, layers, source)
        return Annotation(
            source, syllabifier, recording, settings.find_rate, layers, self, bool(doubt)
        )

    def report_doubt(self, doubt: str, source: str) -> None:
        """Warn that a file's result is in doubt, or under `strict` make the file fail."""
        if self.strict:
            raise InputError(doubt, source)
        warn_of_doubt(f"{source}: {doubt}")

    def sample(self, source: str, text: str | None = None) -> Sample:
        """Count the labels that would be divided, so that a vocabulary can be chosen for them."""
        with suppress_notices():
            if text is None:
                text = read_text(source)
            # Only the labels matter here, so any rate will do.
            recording = formats.parse(text, source, lambda: _TIMIT_RATE)
            return _pool_samples(self._pick_layers(recording, None))

    def read_layers(self, source: str) -> list[Layer]:
        """Return the tiers that would be divided, with their words, and choose no vocabulary."""

        def find_rate() -> float:
            return self.sample_rate or read_sample_rate(source) or _TIMIT_RATE

        recording = formats.parse(read_text(source), source, find_rate)
        words = read_words(source, find_rate) if formats.extension(source) == ".phn" else None
        return self._pick_layers(recording, words)

    def _find_requested_layer(self, source: str) -> str:
        """Return `turn.std` in place of `turn.phn` if `--tier std` was given, and the reverse."""
        is_clips = labels.name_tier(source) in CLIPS_LAYERS
        if is_clips and self.asks_for_clips_layers and len(self.tier) == 1:
            return find_sidecar(source, "." + self.tier[0]) or source
        return source

    def _pick_layers(self, recording: Recording, words: Tier | None) -> list[Layer]:
        """Pick the tiers to divide and their words. `words` comes from a sidecar file."""
        names = list(self.tier)
        if self.asks_for_clips_layers:
            # Each file has only one of the layers that were asked for.
            names = [tier.name for tier in recording.tiers if tier.name in self.tier] or names
        spelling = self.syllabifiers.spelling if self.syllabifiers.fixed else None
        picked = tiers.pick_tiers(recording.tiers, names, spelling, self.syllabifiers.can_read)
        if self.word_tier is not None:
            words = tiers.find_by_name(recording.tiers, self.word_tier, "word_tier")[0]
        layers = []
        word_tiers = tiers.match_word_tiers(picked, recording.tiers)
        for tier, matched_words in zip(picked, word_tiers, strict=True):
            layer = tiers.decode_tier(tier)
            decoded_words = tiers.decode_words(words or matched_words)
            layers.append(layer._replace(words=decoded_words or layer.words))
        return layers


class _FileSettings:
    """A file's sample rate and `Syllabifier`, each settled when it is first needed.

    The vocabulary is normally picked after the file is parsed. But parsing may need the sample
    rate, and where nothing else gives that, the vocabulary may know the rate of its corpus.
    """

    def __init__(self, annotator: Annotator, source: str, text: str, on_disk: bool) -> None:
        self._annotator = annotator
        self._source = source
        self._text = text
        self._on_disk = on_disk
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
            self.rate = self._annotator.sample_rate
        if self.rate is None and self._on_disk:
            self.rate = read_sample_rate(self._source)
        if self.rate is None:
            self.rate = self._find_vocabulary_rate()
        return self.rate

    def _find_vocabulary_rate(self) -> float:
        syllabifier = self._syllabifier
        if syllabifier is None:
            syllabifier = self.pick_syllabifier(self._annotator.sample(self._source, self._text))
        rate: float | None = syllabifier.vocabulary.sample_rate
        if not rate:
            notice(
                f"{self._source}: samples are counted at {_TIMIT_RATE} Hz. See "
                f"{mention('sample_rate')}."
            )
        return rate or _TIMIT_RATE


def _pool_samples(layers: list[Layer]) -> Sample:
    pooled = Sample()
    for layer in layers:
        pooled.labels.update(layer.sample.labels)
        pooled.pairs.update(layer.sample.pairs)
        if layer.words and layer.words is not layer.tier:
            pooled.add_words(layer.words.intervals, layer.tier.intervals)
    return pooled


def _check_scope(pipeline: Pipeline, layers: list[Layer], source: str) -> None:
    """Report a file that is to be divided word by word, but does not show its words.

    That is an error if the user asked for the scope, and a notice if the vocabulary did.
    """
    if pipeline.options.scope != "word":
        return
    labelled = [layer for layer in layers if any(layer.sample.labels)]
    if all(layer.words or holds_words(layer, pipeline) for layer in labelled):
        return
    if pipeline.keywords["scope"]:
        raise InputError(
            f"{mention('scope', 'word')} needs a word tier. {advise('Pass', 'word_tier')}, or "
            f"{mention('scope', 'phrase')}."
        )
    notice(f"{source}: there is no word tier, so syllables may cross words.")


class DividedTier(NamedTuple):
    """A tier of the input, and the syllables found in it."""

    tier: Tier
    syllables: list[TimedSyllable]


@dataclass
class Annotation:
    """One file with its timed syllables, which it gives as rows, as tiers or as a file's text.

    Attributes:
        source: The file's path or name.
        syllabifier: The `Syllabifier` that was named or chosen for the file.
        recording: All of the file's tiers.
        rate: Gives the file's sample rate.
        layers: The tiers to divide, each with its words.
        annotator: The settings with which the file was opened.
        has_doubtful_labels: Whether a warning about its labels has been given.
        findings: What was skipped or left out. It is filled when `timed` is first read.
    """

    source: str
    syllabifier: Syllabifier
    recording: Recording
    rate: Rate
    layers: list[Layer]
    annotator: Annotator
    has_doubtful_labels: bool = False
    findings: Findings = field(default_factory=Findings)

    @cached_property
    def timed(self) -> list[DividedTier]:
        """The timed syllables of each layer."""
        pipeline = self.syllabifier.pipeline
        divided = [
            DividedTier(layer.tier, time_syllables(layer, pipeline, self.findings))
            for layer in self.layers
        ]
        if not any(syllables for _, syllables in divided):
            notice(f"{self.source}: no syllable was found, since no label holds a vowel.")
        for layer, (_, syllables) in zip(self.layers, divided, strict=True):
            if doubt := self._doubt_result(layer, syllables):
                self.annotator.report_doubt(doubt, self.source)
                break
        return divided

    def _doubt_result(self, layer: Layer, syllables: list[TimedSyllable]) -> str | None:
        """Return the warning, with its remedy, if a tier's syllables cannot be right."""
        pipeline = self.syllabifier.pipeline
        if reason := result_checks.check_times(syllables):
            return (
                f"{reason}, so the times seem to be in another unit. If they count samples, "
                f"{advise('pass', 'sample_rate')}, which is 1000 for milliseconds. If not, "
                "convert them to seconds."
            )
        if self.has_doubtful_labels or holds_words(layer, pipeline):
            return None
        knows_language = pipeline.vocabulary.name not in GENERAL.values()
        reasons = result_checks.find_doubts(syllables, knows_language)
        return (
            advice.describe_doubts(reasons, layer.sample, pipeline, self.source)
            if reasons
            else None
        )

    @property
    def own_format(self) -> str:
        """The input's format if that can be written, and otherwise TextGrid."""
        return self.recording.format if self.recording.format in formats.EXTENSIONS else "textgrid"

    @cached_property
    def _acoustics(self) -> list[Row]:
        """The pitch and intensity of every syllable, one tier after another."""
        if self.annotator.acoustics is None:
            return []
        spans = [(timed.start, timed.end) for _, syllables in self.timed for timed in syllables]
        return measure_spans(self.source, self.recording.media, spans, self.annotator.acoustics)

    def rows(self) -> Iterator[Row]:
        """Yield a table row for each syllable."""
        writer = self.syllabifier.pipeline.writer
        acoustics = iter(self._acoustics) if self.annotator.acoustics else None
        for tier, syllables in self.timed:
            speaker = tiers.get_speaker(tier)
            shared: Row = {"file": self.source, "tier": tier.name, "speaker": speaker}
            for row in build_rows(syllables, writer, shared):
                yield row | next(acoustics) if acoustics else row

    def added_tiers(self) -> list[Tier]:
        """Return the tiers to add to the file, under names that it does not use yet."""
        writer = self.syllabifier.pipeline.writer
        acoustics = iter(self._acoustics) if self.annotator.acoustics else None
        tier_names = UniqueNames(tier.name for tier in self.recording.tiers)
        added = []
        for tier, syllables in self.timed:
            prefix = ""
            if len(self.timed) > 1:
                prefix = f"{tiers.parse_speaker(tier) or tier.name} - "
            new_tiers = build_tiers(syllables, writer, acoustics, self.annotator.parts)
            for kind, intervals in new_tiers.items():
                name = tier_names.claim(prefix + kind)
                added.append(Tier(name, intervals, span=tier.span, speaker=tier.speaker))
        return added

    def render(self, format: str, with_header: bool = True) -> str:
        """Return the text of the output file. `with_header` concerns only tables."""
        if format in TABLES:
            columns = self.annotator.columns
            header = format_header(format, columns) if with_header else ""
            return header + format_rows(format, columns, map(dict.values, self.rows()))
        if format == "eaf":
            return eaf.write(self.recording, self.added_tiers())
        if format == "syl":
            if len(self.timed) > 1:
                raise InputError(
                    f"a .syl file holds one tier. {advise('Pass', 'tier')}, or another "
                    f"{mention('format')}."
                )
            return labels.write(self.added_tiers()[0], self.rate())
        return textgrid.write(self.recording, self.added_tiers())
