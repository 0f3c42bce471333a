"""What the page asks about a file that it has loaded."""

from __future__ import annotations

from sylli import formats
from sylli.corpus.annotation import Annotator
from sylli.corpus.choosing import Syllabifiers
from sylli.detection.detect import choose
from sylli.detection.sample import text_sample
from sylli.errors import InputError, error_location, suppress_notices
from sylli.gui.call import Call, Reply, own_hierarchy, own_ranking
from sylli.tables.gold import parse_gold
from sylli.tables.layout import describe_gold_text
from sylli.util import limits
from sylli.vocabulary import nodes

_DECIDING_LINES = 2000


def detect(call: Call) -> Reply:
    """The vocabulary that the command would choose. That none fits is no error: one is in force."""
    upload = call.upload
    try:
        with suppress_notices(), error_location(upload.name):
            if is_timed := bool(formats.recognise(upload.text)):
                sample = Annotator(Syllabifiers(None, {})).sample(upload.name, upload.text)
            else:
                lines = upload.text.split("\n", _DECIDING_LINES)[:_DECIDING_LINES]
                if describe_gold_text(upload.text):
                    lines = [row.text for row in parse_gold("\n".join(lines), upload.name).rows]
                sample = text_sample(lines)
            choice = choose(
                sample, is_timed, None if is_timed else sample.holds_phones and bool(sample.pairs)
            )
    except InputError:
        return {"reason": "No vocabulary is clearly this file's, so the one in force is used."}
    return {"vocabulary": choice.name, "reason": f"Chose {choice.name}: {choice.reason}."}


def open_scale(call: Call) -> Reply:
    """A hierarchy or a ranking. The page holds its text, once it is known to load."""
    text, name = call.upload.text, call.upload.name
    kind = (
        "ranking"
        if "ranking" in nodes.parse(text[: limits.VOCABULARY_BYTES], name)
        else "hierarchy"
    )
    found = own_ranking(text, name) if kind == "ranking" else own_hierarchy(text, name)
    return {"kind": kind, "yaml": text, "line": str(found) if kind == "ranking" else ""}


def open_model(call: Call) -> Reply:
    model = call.upload.model
    return {"about": f"{model.method}, {model.size:,} words in {model.vocabulary.name}"}
