"""A timed file: a window on its tiers, and the annotated file."""

from __future__ import annotations

import json
import os
from collections import Counter
from itertools import islice

from sylli import formats
from sylli.corpus.annotation import Annotation, Annotator
from sylli.corpus.choosing import Syllabifiers
from sylli.corpus.summary import summarise_annotation
from sylli.detection.scoring import listed
from sylli.errors import InputError, check_choice, error_location
from sylli.formats.recording import Tier
from sylli.gui.call import Call, Reply
from sylli.syllabifier import Syllabifier

_INTERVALS_SHOWN = 1000
_TIERS_SHOWN = 60


def _annotated(call: Call) -> tuple[Annotation, list[Tier]]:
    upload, name, rate = call.upload, call.text("tier").strip(), call.number("rate")

    words = call.text("word_tier").strip() or None

    def annotate(split: Syllabifier) -> tuple[Annotation, list[Tier]]:
        annotator = Annotator(Syllabifiers(split, {}), (name,) if name else (), words, rate)
        with error_location(upload.name):
            annotation = annotator.open(upload.name, upload.text, on_disk=False)
            return annotation, annotation.added_tiers()

    def leniently() -> tuple[Annotation, list[Tier]]:
        """One odd label does not block a file, unless the user has asked for that."""
        try:
            return annotate(call.moved())
        except InputError:
            if call.text("unknown") or call.moved().pipeline.vocabulary.spelling:
                raise
            return annotate(call.moved().replace(unknown="pause"))

    key = "timeline", call.settings, json.dumps(call.fields.get("sonority")), name, words, rate
    return upload.prepared(key, leniently)


def window(call: Call) -> Reply:
    """The intervals in `length` seconds from `start`, or from the first syllable."""
    annotation, added = _annotated(call)
    tiers = [*annotation.recording.tiers[:_TIERS_SHOWN], *added[:_TIERS_SHOWN]]
    edges = [one for tier in tiers for one in tier.intervals[:1] + tier.intervals[-1:]]
    span = min([0, *(one.start for one in edges)]), max([0, *(one.end for one in edges)])
    length, start = min(call.number("length") or 3, span[1] - span[0]), call.number("start")
    if start is None:
        start = min([tier.intervals[0].start for tier in added if tier.intervals], default=0)
    start = max(min(start, span[1] - length), span[0])
    rows = []
    for tier in tiers:
        inside = (one for one in tier.intervals if one.end >= start and one.start <= start + length)
        shown = islice((one for one in inside if one.label.strip()), _INTERVALS_SHOWN)
        is_added = any(tier is one for one in added)
        rows.append({"name": tier.name, "added": is_added, "intervals": list(shown)})
    return {
        "span": span,
        "start": start,
        "length": length,
        "tiers": rows,
        "syllables": (summary := summarise_annotation(annotation)).syllables,
        "pieces": summary.extrasyllabic,
        "unknown": _unknown(summary.unknown, annotation),
        "format": annotation.own_format,
    }


def _unknown(counts: Counter[str], annotation: Annotation) -> str:
    how = (
        "skipped"
        if annotation.syllabifier.pipeline.options.unknown == "skip"
        else "taken as pauses"
    )
    advice = "See “Unknown symbols” and “Vocabulary”."
    return f"Not in the vocabulary, and {how}: {listed(counts.items())}. {advice}" if counts else ""


def download(call: Call) -> Reply:
    annotation, _ = _annotated(call)
    format = call.text("format") or annotation.own_format
    check_choice("the format", format, formats.EXTENSIONS)
    name = os.path.splitext(annotation.source)[0] + ".syllables" + formats.EXTENSIONS[format]
    return {"name": name, "content": annotation.render(format)}
