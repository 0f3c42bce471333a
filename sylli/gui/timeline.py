"""Serves an uploaded timed file: its tiers, its rate and rhythm, or the file with syllables."""

from __future__ import annotations

import base64
import io
import json
import os
from collections import Counter
from itertools import islice
from typing import NamedTuple

from sylli import formats
from sylli.corpus.annotation import Annotation
from sylli.corpus.annotator import Annotator
from sylli.corpus.choosing import Syllabifiers
from sylli.corpus.opening import CLIPS_LAYERS
from sylli.corpus.sidecar_files import find_media_offset, find_sidecar
from sylli.corpus.sources import Source, holds_labels, is_sound
from sylli.corpus.summary import summarise_annotation
from sylli.errors import InputError, OptionError, check_choice, error_location, list_counts
from sylli.formats.labels import name_tier
from sylli.formats.recording import Interval, Tier
from sylli.gui.call import Call, Reply, make_corpus
from sylli.gui.sound import DEFAULT_EXCERPT
from sylli.measures.checks import check_long_syllables
from sylli.measures.pauses import list_speech
from sylli.options import TierOptions
from sylli.syllabifier import Syllabifier
from sylli.tables.xlsx.creating import create_workbook
from sylli.wording import mention

_INTERVALS_SHOWN = 1000
_TIERS_SHOWN = 60
#: The names of tiers do not depend on the sample rate, so any will do for listing them.
_ANY_SAMPLE_RATE = 16_000


class _AnnotatedFile(NamedTuple):
    """An upload that has been divided, with the syllable tiers that this adds."""

    annotation: Annotation
    added_tiers: list[Tier]


def read_tier_options(call: Call) -> TierOptions:
    """Return the page's choices of tiers, and its sample rate."""
    tier = call.text("tier").strip()
    return TierOptions(
        tier=(tier,) if tier else (),
        word_tier=call.text("word_tier").strip() or None,
        sample_rate=call.number("rate"),
        syllable_tier=call.text("syllable_tier").strip() or None,
        speaker_tier=call.text("speaker_tier").strip() or None,
        lexical_stress=call.switch("lexical_stress"),
    )


def _annotate_upload(call: Call) -> _AnnotatedFile:
    """Divide the uploaded file, or reuse the result if no setting has changed."""
    upload = call.upload
    options = read_tier_options(call)

    def annotate(syllabifier: Syllabifier) -> _AnnotatedFile:
        annotator = Annotator(Syllabifiers(syllabifier, {}), options)
        with error_location(upload.name):
            annotation = annotator.annotate(upload.name)
            return _AnnotatedFile(annotation, annotation.added_tiers())

    def annotate_leniently() -> _AnnotatedFile:
        """Take unknown labels as pauses, unless the user has chosen what they do."""
        syllabifier = call.build_adjusted()
        try:
            return annotate(syllabifier)
        except InputError:
            if call.text("unknown") or syllabifier.pipeline.vocabulary.spelling:
                raise
            return annotate(syllabifier.replace(unknown="pause"))

    overrides = json.dumps(call.fields.get("sonority"))
    key = (call.settings, overrides, options, list(call.files))
    return upload.compute_once("timeline", key, annotate_leniently)


def list_tiers(call: Call) -> Reply:
    """Reply with the main one of a recording's label files, and the names of its interval tiers.

    The other files give its words or another layer. It need not be possible to divide it yet.
    """
    files = {key: upload for key, upload in call.files.items() if not is_sound(upload.name)}
    corpus = make_corpus(Syllabifier())
    main_keys = (
        key
        for key, upload in files.items()
        if not corpus.is_other_layer(Source(upload.name, upload.name)) and holds_labels(upload.name)
    )
    key = next(main_keys, call.text("file"))
    upload = call.uploads.get(key)
    with error_location(upload.name):
        recording = formats.parse(upload.text, upload.name, lambda: _ANY_SAMPLE_RATE)
    names = [tier.name for tier in recording.tiers if not tier.is_points]
    if name_tier(upload.name) in CLIPS_LAYERS:
        names += [layer for layer in CLIPS_LAYERS if find_sidecar(upload.name, f".{layer}")]
    return {"tiers": list(dict.fromkeys(names)), "main": key}


def measure_rhythm(call: Call) -> Reply:
    """Reply with the rate and rhythm of each divided tier, as `sylli measure` gives them."""
    min_pause = call.number("min_pause") or 0
    if min_pause < 0:
        raise OptionError(f"{mention('min_pause')} is in seconds and cannot be negative. Try 0.25.")
    annotation = _annotate_upload(call).annotation
    check_long_syllables(annotation, strict=False)
    rows = []
    for tier, speaker, speech in list_speech(annotation, min_pause, call.switch("drop_final")):
        rows.append({"tier": tier.name, "speaker": speaker, **speech.join().sums.compute_figures()})
    return {"rows": rows}


def show_excerpt(call: Call) -> Reply:
    """Reply with the intervals in `length` seconds from `start`, or from the first syllable."""
    annotation, added_tiers = _annotate_upload(call)
    tiers = [*_list_own_tiers(annotation)[:_TIERS_SHOWN], *added_tiers[:_TIERS_SHOWN]]
    outermost = [
        interval for tier in tiers for interval in tier.intervals[:1] + tier.intervals[-1:]
    ]
    earliest = min([0, *(interval.start for interval in outermost)])
    latest = max([0, *(interval.end for interval in outermost)])
    length = min(call.number("length") or DEFAULT_EXCERPT, latest - earliest)
    start = call.number("start")
    if start is None:
        start = min((tier.intervals[0].start for tier in added_tiers if tier.intervals), default=0)
    start = max(min(start, latest - length), earliest)
    rows = [
        {
            "name": tier.name,
            "added": any(tier is added for added in added_tiers),
            "intervals": _select_intervals(tier, start, start + length),
        }
        for tier in tiers
    ]
    summary = summarise_annotation(annotation)
    sound = call.text("sound")
    return {
        "span": (earliest, latest),
        "start": start,
        "length": length,
        "tiers": rows,
        "divided_tiers": [layer.tier.name for layer in annotation.layers],
        "word_tiers": [layer.words.name for layer in annotation.layers if layer.words],
        "syllables": summary.syllables,
        "pieces": summary.extrasyllabic,
        "unknown": _describe_unknown(summary.unknown, annotation),
        "format": annotation.own_format,
        "offset": find_media_offset(annotation.recording.media, sound) if sound else 0,
    }


def _list_own_tiers(annotation: Annotation) -> list[Tier]:
    """Return the file's tiers, after any words that came from a file beside it."""
    tiers = annotation.recording.tiers
    names = {tier.name for tier in tiers}
    beside = [layer.words for layer in annotation.layers if layer.words]
    return [*(words for words in beside if words.name not in names), *tiers]


def _select_intervals(tier: Tier, start: float, end: float) -> list[Interval]:
    """Return the labelled intervals that overlap a span of time, up to the number shown."""
    visible = (
        interval
        for interval in tier.intervals
        if interval.end >= start and interval.start <= end and interval.label.strip()
    )
    return list(islice(visible, _INTERVALS_SHOWN))


def _describe_unknown(counts: Counter[str], annotation: Annotation) -> str:
    """Say which labels the vocabulary lacks and what became of them, or return ""."""
    if not counts:
        return ""
    were_skipped = annotation.syllabifier.pipeline.options.unknown == "skip"
    treatment = "skipped" if were_skipped else "taken as pauses"
    advice = "Check “Language and notation”, or “Unknown symbols” under “More options”."
    return f"Not in the vocabulary, and {treatment}: {list_counts(counts)}. {advice}"


def download(call: Call) -> Reply:
    """Reply with the name and content of the annotated file, in the chosen format.

    A workbook is no text, so its content is in Base64, which `encoding` says.
    """
    annotation = _annotate_upload(call).annotation
    format = call.text("format") or annotation.own_format
    check_choice("the format", format, formats.EXTENSIONS)
    name = os.path.splitext(annotation.source)[0] + ".syllables" + formats.EXTENSIONS[format]
    if format == "xlsx":
        return {"name": name, "content": _encode_workbook(annotation), "encoding": "base64"}
    return {"name": name, "content": annotation.render(format)}


def _encode_workbook(annotation: Annotation) -> str:
    buffer = io.BytesIO()
    with create_workbook(buffer, annotation.columns) as add_rows:
        add_rows(row.values() for row in annotation.rows())
    return base64.b64encode(buffer.getvalue()).decode()
