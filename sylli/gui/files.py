"""Answers the page's questions about a file that it has just uploaded."""

from __future__ import annotations

from sylli import formats
from sylli.corpus.opening import sample_tiers
from sylli.detection.detect import choose
from sylli.detection.text import DECIDING_LINES, choose_for_text
from sylli.errors import InputError, error_location, suppress_notices
from sylli.gui.call import Call, Reply, Upload, parse_uploaded_hierarchy, parse_uploaded_ranking
from sylli.options import TierOptions
from sylli.tables.gold import parse_gold
from sylli.tables.layout import describe_gold_text
from sylli.util import limits
from sylli.vocabulary import nodes


def detect_vocabulary(call: Call) -> Reply:
    """Reply with the vocabulary that `sylli` would choose for the upload, and the reason.

    It is not an error if none fits, because the page then keeps its current vocabulary.
    """
    upload = call.upload
    try:
        with suppress_notices(), error_location(upload.name):
            if formats.recognise(upload.text):
                tiers = (call.text("tier"),) if call.text("tier") else ()
                sample = sample_tiers(upload.name, TierOptions(tier=tiers), text=upload.text)
                choice = choose(sample, is_timed=True)
            else:
                choice, _ = choose_for_text(_read_opening_lines(upload))
    except InputError:
        return {"reason": "The file's language is not clear. Check “Language and notation”."}
    return {"vocabulary": choice.name, "reason": f"Chose {choice.name}: {choice.reason}."}


def _read_opening_lines(upload: Upload) -> list[str]:
    """Return the first lines of a text, or the first words of a gold list."""
    lines = upload.text.split("\n", DECIDING_LINES)[:DECIDING_LINES]
    if describe_gold_text(upload.text):
        return [row.text for row in parse_gold("\n".join(lines), upload.name).rows]
    return lines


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
