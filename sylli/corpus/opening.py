"""Step 2 for one file: parse it, and pick the tiers to divide. This needs no `Syllabifier`."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from sylli import formats
from sylli.corpus import tiers
from sylli.corpus.runs import Layer
from sylli.corpus.sidecar_files import find_sidecar, read_sample_rate, read_words
from sylli.corpus.tiers.names import classify_name
from sylli.corpus.tiers.picking import holds_syllables
from sylli.detection.detect import try_to_choose
from sylli.detection.sample import Sample
from sylli.errors import suppress_notices
from sylli.formats.labels import name_tier
from sylli.formats.recording import Rate, Recording, Tier
from sylli.options import TierOptions
from sylli.util.files import read_text

#: The sample rate that is assumed when nothing gives one.
TIMIT_RATE = 16_000
#: The layers of a CLIPS turn that hold phones. Each is a file, with the layer as its extension.
CLIPS_LAYERS = ("phn", "std")


def _has_some_reader(sample: Sample) -> bool:
    return any(sample.labels) and try_to_choose(sample) is not None


class Wanted(NamedTuple):
    """What is known of the tiers to pick, where the user names none."""

    #: True for words and False for phones. With None, words are taken only if there are no phones.
    spelling: bool | None = None
    #: Tells whether a tier's labels can be read.
    can_read: Callable[[Sample], bool] = _has_some_reader


_ANY_TIER = Wanted()


class Tiers(NamedTuple):
    """All the tiers of a file, and those to divide, each with its words."""

    recording: Recording
    layers: list[Layer]

    def pool_samples(self) -> Sample:
        """Count the labels that are to be divided, so that a vocabulary can be chosen for them."""
        pooled = Sample(language=self.recording.language)
        for layer in self.layers:
            pooled.unit = layer.sample.unit
            is_transcribed = classify_name(layer.tier) == "phones" or layer.syllables is layer.tier
            pooled.may_be_sampa = is_transcribed or layer.tier.name in CLIPS_LAYERS
            pooled.labels.update(layer.sample.labels)
            pooled.pairs.update(layer.sample.pairs)
            if layer.words and layer.words is not layer.tier:
                pooled.add_words(layer.words.intervals, layer.tier.intervals)
        return pooled


def open_tiers(
    source: str,
    options: TierOptions,
    wanted: Wanted = _ANY_TIER,
    *,
    text: str | None = None,
    rate: Rate | None = None,
    with_sidecars: bool = True,
) -> Tiers:
    """Read a file of timed labels, and pick its tiers.

    Args:
        source: The file's path, or for an upload its name.
        options: The tiers that the user named, if any.
        wanted: How to pick them otherwise.
        text: The file's content, if it has been read already.
        rate: Gives the sample rate. By default it is the user's, the sound's or TIMIT's.
        with_sidecars: Whether the files beside this one may be opened, for its words or its rate.
    """

    def find_rate() -> float:
        own = options.sample_rate or (read_sample_rate(source) if with_sidecars else None)
        return own or TIMIT_RATE

    rate = rate or find_rate
    recording = formats.parse(read_text(source) if text is None else text, source, rate)
    words = read_words(source, rate) if with_sidecars else None
    layers = _pick_layers(recording, words, options, wanted)
    return Tiers(recording, tiers.add_named_tiers(layers, recording.tiers, options))


def sample_tiers(
    source: str, options: TierOptions, wanted: Wanted = _ANY_TIER, text: str | None = None
) -> Sample:
    """Take a first look at the labels of a file, and give no notices."""
    with suppress_notices():
        return open_tiers(source, options, wanted, text=text, with_sidecars=False).pool_samples()


def asks_for_clips_layers(options: TierOptions) -> bool:
    """Return whether tiers were named, and all of them are layers of CLIPS."""
    return bool(options.tier) and all(name in CLIPS_LAYERS for name in options.tier)


def find_requested_layer(source: str, options: TierOptions) -> str:
    """Return `turn.std` in place of `turn.phn` if `--tier std` was given, and the reverse."""
    is_clips = name_tier(source) in CLIPS_LAYERS
    if is_clips and asks_for_clips_layers(options) and len(options.tier) == 1:
        return find_sidecar(source, "." + options.tier[0]) or source
    return source


def _pick_layers(
    recording: Recording, words: Tier | None, options: TierOptions, wanted: Wanted
) -> list[Layer]:
    """Pick the tiers to divide and their words. `words` comes from a sidecar file."""
    names = list(options.tier)
    if asks_for_clips_layers(options):
        # Each file has only one of the layers that were asked for.
        names = [tier.name for tier in recording.tiers if tier.name in options.tier] or names
    picked = tiers.pick_tiers(
        recording.tiers, names, wanted.spelling, wanted.can_read, options.syllable_tier
    )
    if options.word_tier is not None:
        words = tiers.find_by_name(recording.tiers, options.word_tier, "word_tier")[0]
    layers = []
    word_tiers = tiers.match_word_tiers(picked, recording.tiers)
    for tier, matched_words in zip(picked, word_tiers, strict=True):
        layer = tiers.decode_tier(tier)
        if holds_syllables(tier, options.syllable_tier):
            layer.sample.unit = "syllable"
            layer = layer._replace(syllables=layer.tier)
        elif recording.holds_spelling:
            layer.sample.unit = "word"
        decoded_words = tiers.decode_words(words or matched_words)
        layers.append(layer._replace(words=decoded_words or layer.words))
    return layers
