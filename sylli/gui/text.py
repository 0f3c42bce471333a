"""Serves the text that the user types: its syllables, its contour, and the sonority scale."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import Any

from sylli.errors import InputError, SylliError, error_location, list_counts, notice
from sylli.evaluation.items import read_item
from sylli.evaluation.positions import Ruler
from sylli.gui.call import Call, Reply
from sylli.gui.choices import describe_offers
from sylli.gui.corpus import format_changes, summarise_changes
from sylli.gui.suggestion import suggest_vocabularies
from sylli.laboratory.experiment import Experiment
from sylli.options import CHOICES
from sylli.output.omissions import Omissions
from sylli.syllabifier import Result, Syllabifier, divide_with_advice
from sylli.unused_options import find_unused_options, suppress_option_notices, uses_sonority
from sylli.util.unicode import nfc
from sylli.vocabulary.scale import phone_sonorities

_LONGEST_TEXT = 20_000
_CONTOUR_SEGMENTS = 400
_TABLEAUX_SHOWN = 12


def divide_text(call: Call) -> Reply:
    """Reply with the settings in force, the sonority scale, and the divided text.

    An error in the text is only one field of the reply, since the page still shows the scale.
    """
    baseline = call.build_baseline()
    adjusted = call.build_adjusted()
    settings = {"method": adjusted.method_name, "hierarchy": adjusted.hierarchy.name}
    settings |= {name: getattr(adjusted.pipeline.options, name) for name in CHOICES}
    unused_options = find_unused_options(baseline.pipeline)
    reply: dict[str, Any] = {
        "settings": settings,
        "scale": _describe_scale(baseline, adjusted),
        "yaml": _format_hierarchy(adjusted),
        "uses_sonority": uses_sonority(adjusted.pipeline),
        "reads_spelling": bool(adjusted.pipeline.source_vocabulary.spelling),
        "divides_letters": bool(adjusted.pipeline.vocabulary.spelling),
        "offers": describe_offers(adjusted.pipeline),
        "idle": [text for name, text in unused_options.items() if name != "sonority"],
    }
    text = call.text("text")
    line_index = int(call.number("line") or 0)
    try:
        reply |= _describe_text(text, line_index, baseline, adjusted)
    except SylliError as error:
        reply["fault"] = str(error)
    is_readable = "fault" not in reply
    return reply | {"suggestions": suggest_vocabularies(text, call.text("vocabulary"), is_readable)}


def export_changes(call: Call) -> Reply:
    """Reply with the words of the text that the sliders changed, for download."""
    lines = call.text("text")[:_LONGEST_TEXT].split("\n")
    experiment = _prepare_experiment(lines, _pass_unknown_words(call.build_baseline()))
    return {"csv": format_changes(experiment, call.build_adjusted())}


def _format_hierarchy(adjusted: Syllabifier) -> str:
    """Return the hierarchy in force as YAML, with the sliders' changes in its description."""
    hierarchy = adjusted.hierarchy
    if overrides := adjusted.pipeline.options.sonority:
        changes = ", ".join(f"{name} at {value:g}" for name, value in overrides.items())
        hierarchy = replace(hierarchy, description=f"From {hierarchy.name}, with {changes}")
    return hierarchy.to_yaml()


def _prepare_experiment(lines: list[str], baseline: Syllabifier) -> Experiment:
    pipeline = baseline.pipeline
    ruler = Ruler(pipeline)
    items = [read_item(line, pipeline, ruler) for line in lines if line.strip()]
    return Experiment(items, pipeline)


def _describe_text(
    text: str, line_index: int, baseline: Syllabifier, adjusted: Syllabifier
) -> Reply:
    """Divide every line, and explain the chosen one, or else the first that has syllables."""
    if len(text) > _LONGEST_TEXT:
        raise InputError(f"The text is over {_LONGEST_TEXT:,} characters. Load it as a corpus.")
    lines = text.split("\n")
    marks_unknown = _marks_unknown_words(adjusted)
    baseline, adjusted = _pass_unknown_words(baseline), _pass_unknown_words(adjusted)
    results = []
    omissions = Omissions()
    for number, line in enumerate(lines, 1):
        with error_location(None, number):
            results.append(divide_with_advice(line, adjusted.pipeline, omissions=omissions))
    if not 0 <= line_index < len(lines) or not results[line_index].syllables:
        line_index = next((index for index, result in enumerate(results) if result.syllables), 0)
    explanation = _explain_line(lines[line_index], results[line_index], adjusted)
    divided = [str(result) for result in results]
    if marks_unknown and omissions.unknown:
        divided = [
            _mark_unknown_words(*pair, adjusted) for pair in zip(lines, results, strict=True)
        ]
        notice(f"Not in the dictionary, and not counted: {list_counts(omissions.unknown)}.")
    else:
        omissions.report_unknown()
    omissions.report_uncounted()
    syllable_count = sum(result.count for result in results)
    return explanation | {
        "count": syllable_count,
        "pieces": sum(map(len, results)) - syllable_count,
        "lines": divided,
        "line": line_index,
        "changes": summarise_changes(_prepare_experiment(lines, baseline), adjusted),
    }


def _marks_unknown_words(syllabifier: Syllabifier) -> bool:
    """Return whether words are looked up, and the user has not said what a missing one does."""
    pipeline = syllabifier.pipeline
    sounds = pipeline.source_vocabulary.sounds
    is_looked_up = bool(pipeline.options.source_vocabulary and sounds and sounds.dictionary)
    return is_looked_up and not pipeline.keywords["unknown"]


def _pass_unknown_words(syllabifier: Syllabifier) -> Syllabifier:
    """Return a syllabifier for which one word that the dictionary lacks does not stop the rest."""
    if not _marks_unknown_words(syllabifier):
        return syllabifier
    with suppress_option_notices():
        return syllabifier.replace(unknown="pause")


def _mark_unknown_words(line: str, result: Result, syllabifier: Syllabifier) -> str:
    """Return a line's phones, with each word that has none in its place, as in `⟨zorblat?⟩`."""
    if not result.unknown:
        return str(result)
    words = "|".join(map(re.escape, sorted(result.unknown, key=len, reverse=True)))
    # The words that the pattern captures are every second piece.
    pieces = re.split(rf"(?<!\w)({words})(?!\w)", line, flags=re.IGNORECASE)
    shown = [
        f"⟨{piece}?⟩" if index % 2 else str(syllabifier(piece)).strip()
        for index, piece in enumerate(pieces)
    ]
    return " ".join(filter(None, shown))


def _explain_line(line: str, result: Result, syllabifier: Syllabifier) -> Reply:
    """Return the contour of a line, or of its beginning if it is long, with the reasons."""
    segment_ends = [segment.end for syllable in result for segment in syllable.segments]
    is_truncated = len(segment_ends) > _CONTOUR_SEGMENTS
    with suppress_option_notices():
        if is_truncated:
            line = line[: segment_ends[_CONTOUR_SEGMENTS]]
            # Truncating may leave a stress mark without its vowel.
            syllabifier = syllabifier.replace(unknown="skip")
        explanation = syllabifier.explain(line)
    classes_by_label: dict[str, list[str]] = {}
    for segment in explanation.segments:
        classes = classes_by_label.setdefault(segment.label, [])
        if segment.natural_class not in classes:
            classes.append(segment.natural_class)
    return {
        "legend": [[label, ", ".join(names)] for label, names in sorted(classes_by_label.items())],
        "picture": explanation.svg(),
        "tableaux": explanation.tableaux[:_TABLEAUX_SHOWN],
        "cut": is_truncated,
        "syllables": result.rows()[:_CONTOUR_SEGMENTS],
        "contour": explanation.svg(captions=False),
        "reasons": explanation.captions(),
    }


def _describe_scale(baseline: Syllabifier, adjusted: Syllabifier) -> list[Reply]:
    """List each class that has segments, most sonorous first, with its old and new value."""
    vocabulary = baseline.pipeline.vocabulary
    initial = phone_sonorities(vocabulary, baseline.hierarchy)
    present = phone_sonorities(vocabulary, adjusted.hierarchy)
    symbol_by_phone: dict[str, str] = {}
    for symbol in vocabulary.symbols:
        symbol_by_phone.setdefault(vocabulary.phone_of(symbol) or "", nfc(symbol))
    classes = baseline.hierarchy.classes
    rows = []
    for class_name in sorted(classes, key=lambda name: -classes[name]):
        segments = [
            {"name": symbol_by_phone[name], "start": initial[name], "value": present[name]}
            for name, phone in vocabulary.phones.items()
            if phone.natural_class == class_name and name in symbol_by_phone
        ]
        if segments:
            rows.append(
                {
                    "name": class_name,
                    "start": classes[class_name],
                    "value": adjusted.hierarchy.classes[class_name],
                    "segments": segments,
                }
            )
    return rows
