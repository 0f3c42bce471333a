"""Answers the page's questions about a file that it has just uploaded."""

from __future__ import annotations

from sylli import formats
from sylli.corpus.opening import find_requested_layer, open_tiers
from sylli.detection.detect import Choice, choose, try_to_choose
from sylli.detection.dictionary import choose_for_dictionary
from sylli.detection.sample import Sample
from sylli.detection.text import DECIDING_LINES, choose_for_text
from sylli.dictionaries import read_dictionary
from sylli.errors import InputError, error_location, suppress_notices
from sylli.gui.call import Call, Reply, parse_uploaded_hierarchy, parse_uploaded_ranking
from sylli.gui.suggestion import list_spellings
from sylli.gui.timeline import read_tier_options
from sylli.gui.uploads import Upload
from sylli.tables.gold import parse_gold
from sylli.tables.layout import describe_gold_text, is_dictionary
from sylli.util import limits
from sylli.vocabulary import nodes


def detect_vocabulary(call: Call) -> Reply:
    """Reply with the vocabulary that `sylli` would choose for the upload, and the reason.

    If none fits, the reply has the spellings that could be meant, so that the page can ask.
    """
    upload = call.upload
    lines: list[str] = []
    try:
        with suppress_notices(), error_location(upload.name):
            if is_dictionary(upload.name):
                choice = choose_for_dictionary(read_dictionary(upload.name))
            elif formats.recognise(upload.text):
                options = read_tier_options(call)
                source = find_requested_layer(upload.name, options)
                choice = _choose_for_tiers(open_tiers(source, options).pool_samples())
            else:
                lines = _sample_lines(upload)
                choice, _ = choose_for_text(lines)
    except InputError:
        return {
            "reason": "The file's language is not clear. Check “Language and notation”.",
            "candidates": list_spellings(lines),
        }
    return {"vocabulary": choice.name, "reason": f"Chose {choice.name}: {choice.reason}."}


def _choose_for_tiers(sample: Sample) -> Choice:
    """Choose as the command does, or else without stray signs, which the page takes for pauses."""
    if choice := try_to_choose(sample):
        return choice
    for label in [label for label in sample.labels if not any(map(str.isalnum, label))]:
        del sample.labels[label]
    return choose(sample, is_timed=True)


def _sample_lines(upload: Upload) -> list[str]:
    """Return the first lines of a text, or words from all over a gold list, which may be sorted."""
    if not describe_gold_text(upload.text):
        return upload.text.split("\n", DECIDING_LINES)[:DECIDING_LINES]
    rows = parse_gold(upload.text, upload.name).rows
    return [row.text for row in rows[:: len(rows) // DECIDING_LINES + 1]]


def open_scale(call: Call) -> Reply:
    """Check that the upload is a hierarchy or a ranking, and reply with its kind and text."""
    text = call.upload.text
    name = call.upload.name
    if "ranking" in nodes.parse(text[: limits.VOCABULARY_BYTES], name):
        return {"kind": "ranking", "yaml": text, "line": str(parse_uploaded_ranking(text, name))}
    parse_uploaded_hierarchy(text, name)
    return {"kind": "hierarchy", "yaml": text, "line": ""}


def open_model(call: Call) -> Reply:
    """Load an uploaded model, and reply with a line that describes it."""
    model = call.upload.model
    return {"about": f"{model.method}, {model.size:,} words in {model.vocabulary.name}"}
