"""One file's timed syllables, and each format's view of them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache, cached_property
from itertools import islice

from sylli import formats
from sylli.corpus import tiers
from sylli.corpus.choosing import Syllabifiers
from sylli.corpus.rows import ACOUSTICS, COLUMNS, PARTS, part_spans, rows_of
from sylli.corpus.sidecar_files import sample_rate_beside, sibling, sound_beside
from sylli.corpus.timing import Findings, Layer, TimedSyllable, holds_words, time_syllables
from sylli.detection import advice
from sylli.detection.detect import choose
from sylli.detection.sample import Sample
from sylli.errors import InputError, OptionError, notice, suppress_notices
from sylli.formats import eaf, labels, textgrid
from sylli.formats.recording import Interval, Rate, Recording, Tier, claim_name
from sylli.phonology import Row
from sylli.syllabifier import Syllabifier
from sylli.tables.writing import TABLES, format_header, format_rows
from sylli.unused_options import describe_unused_option, warn
from sylli.util.delimited import cell_text
from sylli.util.files import read_text

_TIMIT_RATE = 16_000
#: The layers of one CLIPS turn that hold phones, each in a file of its own.
LAYERS = ("phn", "std")


@dataclass(frozen=True)
class Annotator:
    """How timed files are read. It is small and picklable, so it goes to workers with each task."""

    syllabifiers: Syllabifiers
    tier: tuple[str, ...] = ()
    word_tier: str | None = None
    sample_rate: float | None = None
    #: What is added besides the syllables.
    parts: bool = False
    acoustics: bool = False

    def __post_init__(self) -> None:
        if self.sample_rate is not None and not 0 < self.sample_rate < 1e9:
            raise OptionError("--sample-rate must be above 0, as in 16000.")

    def sample(self, source: str, text: str | None = None) -> Sample:
        """The labels that would be divided."""
        with suppress_notices():
            text = read_text(source) if text is None else text
            layers = self._layers(formats.parse(text, source, lambda: _TIMIT_RATE), None)
        return _pooled(layers)

    def open(self, source: str, text: str | None = None, on_disk: bool = True) -> Annotation:
        """With `on_disk` false, no file is opened, not even the audio or words beside it."""
        if (
            on_disk
            and len(self.tier) == 1
            and {self.tier[0], labels.name_tier(source)} <= {*LAYERS}
        ):
            source = sibling(source, "." + self.tier[0]) or source
        text = read_text(source) if text is None else text
        split = self.syllabifiers.fixed

        @cache
        def rate() -> float:
            nonlocal split
            if found := self.sample_rate or (on_disk and sample_rate_beside(source)):
                return found
            # The vocabulary may know its corpus's rate, so here it is chosen first.
            split = split or self.syllabifiers.for_tiers(self.sample(source, text), source)
            if not (found := split.vocabulary.options.get("sample_rate")):
                notice(f"{source}: samples are counted at {_TIMIT_RATE} Hz. See --sample-rate.")
            return found or _TIMIT_RATE

        recording = formats.parse(text, source, rate)
        if self.sample_rate and not rate.cache_info().misses:
            warn(
                [
                    describe_unused_option(
                        "sample_rate", f"{source} counts no samples", "Leave it out"
                    )
                ]
            )
        beside = (
            _words_beside(source, rate) if on_disk and formats.extension(source) == ".phn" else None
        )
        layers = self._layers(recording, beside)
        sample = layers[0].sample if len(layers) == 1 else _pooled(layers)
        split = split or self.syllabifiers.for_tiers(sample, source)
        if self.syllabifiers.fixed and (warning := advice.warning(sample, split.pipeline)):
            notice(f"{source}: {warning}")
        _check_scope(split, layers, source)
        return Annotation(source, split, recording, rate, layers, self)

    @property
    def columns(self) -> tuple[str, ...]:
        return COLUMNS + ACOUSTICS * self.acoustics

    def _layers(self, recording: Recording, words: Tier | None) -> list[Layer]:
        spelling = self.syllabifiers.spelling if self.syllabifiers.fixed else None
        layer = [
            tier.name for tier in recording.tiers if tier.name in LAYERS and tier.name in self.tier
        ]
        names = layer if layer and set(self.tier) <= {*LAYERS} else self.tier
        chosen = tiers.phone_tiers(recording.tiers, names, spelling, self._fits)
        if self.word_tier is not None:
            words = tiers.find_by_name(recording.tiers, self.word_tier, "--word-tier")[0]
        layers = []
        for tier, own in zip(chosen, tiers.words_for(chosen, recording.tiers), strict=True):
            *marked, plain = tiers.plain(tier, sample := tiers.sample_of(tier))
            sample = sample if plain is tier else tiers.sample_of(plain)
            layers.append(Layer(plain, words or own or next(iter(marked), None), sample))
        return layers

    def _fits(self, tier: Tier) -> bool:
        sample = tiers.sample_of(tiers.plain(tier, tiers.sample_of(tier))[-1])
        if not any(sample.labels):
            return False
        if split := self.syllabifiers.fixed:
            fit = advice.own_fit(sample, split.pipeline)
            return not fit or fit.size > 3 * fit.unread.total()
        try:
            return bool(choose(sample))
        except InputError:
            return False


def _check_scope(split: Syllabifier, layers: list[Layer], source: str) -> None:
    """A vocabulary that divides word by word still serves a file that shows no words."""
    pipeline = split.pipeline
    known = (
        one.words or holds_words(one, pipeline) or not any(one.sample.labels) for one in layers
    )
    if pipeline.options.scope == "word" and not all(known):
        if split.pipeline.keywords["scope"]:
            raise InputError("--scope word needs a word tier. Pass --word-tier, or --scope phrase.")
        notice(f"{source}: there is no word tier, so syllables may cross words.")


def _pooled(layers: list[Layer]) -> Sample:
    pooled = Sample()
    for layer in layers:
        pooled.labels.update(layer.sample.labels)
        pooled.pairs.update(layer.sample.pairs)
    return pooled


def _words_beside(source: str, rate: Rate) -> Tier | None:
    if (path := sibling(source, ".wrd", ".std")) is None:
        return None
    try:
        return formats.parse(read_text(path), path, rate).tiers[0]
    except (InputError, IndexError):
        notice(f"{path} cannot be read, so {source} has no words.")
        return None


@dataclass
class Annotation:
    source: str
    syllabifier: Syllabifier
    recording: Recording
    rate: Rate
    layers: list[Layer]
    annotator: Annotator
    findings: Findings = field(default_factory=Findings)

    @cached_property
    def timed(self) -> list[tuple[Tier, list[TimedSyllable]]]:
        pipeline = self.syllabifier.pipeline
        found = [(one.tier, time_syllables(one, pipeline, self.findings)) for one in self.layers]
        if not any(syllables for _, syllables in found):
            notice(f"{self.source}: no syllable was found, since no label holds a vowel.")
        return found

    @property
    def own_format(self) -> str:
        return self.recording.format if self.recording.format in formats.EXTENSIONS else "textgrid"

    @cached_property
    def _acoustics(self) -> list[Row]:
        """For each syllable of each tier, in order."""
        from sylli.audio.sound import Sound
        from sylli.audio.tracks import measure_acoustics

        if (path := sound_beside(self.source)) is None:
            raise InputError("--acoustics needs its sound. Put a .wav of the same name beside it.")
        return measure_acoustics(Sound(path), [one[:2] for _, own in self.timed for one in own])

    def rows(self) -> Iterator[Row]:
        writer = self.syllabifier.pipeline.writer
        measured = iter(self._acoustics) if self.annotator.acoustics else None
        for tier, syllables in self.timed:
            shared: Row = {
                "file": self.source,
                "tier": tier.name,
                "speaker": tiers.get_speaker(tier),
            }
            for row in rows_of(syllables, writer, shared):
                yield row | next(measured) if measured else row

    def added_tiers(self) -> list[Tier]:
        form = self.syllabifier.pipeline.writer.form
        taken, added = {tier.name for tier in self.recording.tiers}, []
        measured = iter(self._acoustics) if self.annotator.acoustics else None
        for tier, syllables in self.timed:
            owner = (tiers.speaker_of(tier) or tier.name) + " - " if len(self.timed) > 1 else ""
            labelled = [
                [form(one.syllable.segments) for one in syllables],
                [one.syllable.classes for one in syllables],
                [one.syllable.structure for one in syllables],
            ]
            views = dict(zip(tiers.ADDED, labelled, strict=True))
            if measured:
                rows = list(islice(measured, len(syllables)))
                views |= {
                    n.title(): [cell_text(r[n]) for r in rows] for n in ("pitch", "intensity")
                }
            found = {
                kind: [
                    Interval(*one[:2], label) for one, label in zip(syllables, view, strict=True)
                ]
                for kind, view in views.items()
            }
            if self.annotator.parts:
                spans = (pair for s in syllables for pair in zip(part_spans(s), PARTS, strict=True))
                found["Parts"] = [Interval(*span, name) for span, name in spans if span]
            for kind, intervals in found.items():
                name = claim_name(owner + kind, taken)
                added.append(Tier(name, intervals, span=tier.span, speaker=tier.speaker))
        return added

    def render(self, format: str, with_header: bool = True) -> str:
        if format in TABLES:
            columns, rows = self.annotator.columns, map(dict.values, self.rows())
            return format_header(format, columns) * with_header + format_rows(format, columns, rows)
        if format != "syl":
            write = eaf.write if format == "eaf" else textgrid.write
            return write(self.recording, self.added_tiers())
        if len(self.timed) > 1:
            raise InputError("a .syl file holds one tier. Pass --tier, or another --format.")
        return labels.write(self.added_tiers()[0], self.rate())
