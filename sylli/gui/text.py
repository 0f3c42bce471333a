"""The typed text: its syllables, its contour, and the scale that divides it."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace

from sylli.audio import EXTENSIONS as SOUNDS
from sylli.errors import InputError, SylliError, describe_unknown_symbols, error_location, notice
from sylli.evaluation.items import read_item
from sylli.evaluation.positions import Ruler
from sylli.formats import EXTENSIONS
from sylli.gui.call import METHODS, Call, Reply
from sylli.gui.corpus import changed_words, report
from sylli.gui.wording import for_page
from sylli.laboratory.experiment import Experiment
from sylli.methods.ranking import BUILT_IN_CONSTRAINTS, DEFAULT_RANKING
from sylli.syllabifier import Syllabifier
from sylli.unused_options import find_unused_options, suppress_option_notices, uses_sonority
from sylli.util import limits
from sylli.util.unicode import nfc
from sylli.vocabulary import shipped
from sylli.vocabulary.catalogue import catalogue
from sylli.vocabulary.scale import phone_sonorities
from sylli.vocabulary.schema import CHOICES

_TEXT_LENGTH = 20_000
_CONTOUR_SEGMENTS = 400
_TABLEAUX = 12


def choices(call: Call) -> Reply:
    return {
        "vocabulary": {name: entry.description for name, entry in catalogue().items()},
        "example": {name: entry.example for name, entry in catalogue().items()},
        "language": {name: entry.language for name, entry in catalogue().items()},
        "to": [name for name, entry in catalogue().items() if entry.kind != "spelling"],
        "unknown": CHOICES["unknown"],
        "constraints": BUILT_IN_CONSTRAINTS,
        "ranking": DEFAULT_RANKING,
        "sounds": SOUNDS,
        "method": METHODS,
        "hierarchy": shipped.names("hierarchy"),
        "extrasyllabic": CHOICES["extrasyllabic"],
        "scope": CHOICES["scope"],
        "format": list(EXTENSIONS),
        "limit": limits.UPLOAD_BYTES,
    }


def divide(call: Call) -> Reply:
    """A fault in the text is part of the reply, since the scale is still wanted."""
    start, moved = call.start(), call.moved()
    pipeline = moved.pipeline
    in_force = {"method": moved.method_name, "hierarchy": moved.hierarchy.name}
    in_force |= {name: getattr(pipeline.options, name) for name in CHOICES}
    reply = {
        "settings": in_force,
        "scale": _scale(start, moved),
        "yaml": _saved(moved),
        "uses_sonority": uses_sonority(pipeline),
        "idle": [
            for_page(text)
            for name, text in find_unused_options(start.pipeline).items()
            if name != "sonority"
        ],
    }
    text, line = call.text("text"), int(call.number("line") or 0)
    try:
        return reply | _divided(text, line, start, moved)
    except SylliError as error:
        return reply | {"fault": for_page(str(error))}


def _saved(moved: Syllabifier) -> str:
    scale, moves = moved.hierarchy, moved.pipeline.keywords["sonority"]
    changes = ", ".join(f"{name} at {value:g}" for name, value in moves.items())
    return (
        replace(scale, description=f"From {scale.name}, with {changes}") if moves else scale
    ).to_yaml()


def _experiment(lines: list[str], start: Syllabifier) -> Experiment:
    reading, ruler = start.pipeline, Ruler(start.pipeline)
    return Experiment([read_item(line, reading, ruler) for line in lines if line.strip()], reading)


def export(call: Call) -> Reply:
    lines = call.text("text")[:_TEXT_LENGTH].split("\n")
    return {"csv": changed_words(_experiment(lines, call.start()), call.moved())}


def _divided(text: str, chosen: int, start: Syllabifier, moved: Syllabifier) -> Reply:
    if len(text) > _TEXT_LENGTH:
        raise InputError(f"The text is over {_TEXT_LENGTH:,} characters. Load it as a corpus.")
    lines, results = text.split("\n"), []
    for number, line in enumerate(lines, 1):
        with error_location(None, number):
            results.append(moved(line))
    if not 0 <= chosen < len(lines) or not results[chosen].syllables:
        chosen = next((index for index, result in enumerate(results) if result.syllables), 0)
    ends = [s.end for syllable in results[chosen] for s in syllable.segments]
    is_cut = len(ends) > _CONTOUR_SEGMENTS
    line = lines[chosen][: ends[_CONTOUR_SEGMENTS]] if is_cut else lines[chosen]
    # A cut may leave a stress mark without its vowel.
    with suppress_option_notices():
        explanation = (moved.replace(unknown="skip") if is_cut else moved).explain(line)
    if unknown := Counter(symbol for result in results for symbol in result.unknown):
        notice(describe_unknown_symbols(unknown))
    legend: dict[str, dict[str, None]] = {}
    for segment in explanation.segments:
        legend.setdefault(segment.label, {})[segment.natural_class] = None
    return {
        "count": (count := sum(result.count for result in results)),
        "pieces": sum(map(len, results)) - count,
        "legend": [[letter, ", ".join(kinds)] for letter, kinds in sorted(legend.items())],
        "picture": explanation.svg(),
        "tableaux": explanation.tableaux[:_TABLEAUX],
        "lines": [str(result) for result in results],
        "line": chosen,
        "cut": is_cut,
        "syllables": results[chosen].rows()[:_CONTOUR_SEGMENTS],
        "contour": explanation.svg(captions=False),
        "reasons": explanation.captions(),
        "changes": report(_experiment(lines, start), moved),
    }


def _scale(start: Syllabifier, moved: Syllabifier) -> list[Reply]:
    """Each class that has segments, from the most sonorous down, with values then and now."""
    vocabulary = start.pipeline.vocabulary
    old, new = (phone_sonorities(vocabulary, split.hierarchy) for split in (start, moved))
    symbols: dict[str, str] = {}
    for symbol in vocabulary.symbols:
        symbols.setdefault(vocabulary.phone_of(symbol) or "", nfc(symbol))
    rows = []
    for kind, value in sorted(start.hierarchy.classes.items(), key=lambda pair: -pair[1]):
        segments = [
            {"name": symbols[name], "start": old[name], "value": new[name]}
            for name, phone in vocabulary.phones.items()
            if phone.natural_class == kind and name in symbols
        ]
        if segments:
            now = moved.hierarchy.classes[kind]
            rows.append({"name": kind, "start": value, "value": now, "segments": segments})
    return rows
