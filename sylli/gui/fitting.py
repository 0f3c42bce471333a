"""Fits a scale or a ranking to the uploaded gold list, and says what using it would change."""

from __future__ import annotations

from sylli.errors import InputError, suppress_notices
from sylli.gui.call import Call, Reply
from sylli.gui.corpus import load_corpus, read_corpus
from sylli.gui.wording import VALUE_LABELS
from sylli.laboratory.fitting import fit
from sylli.syllabifier import Syllabifier
from sylli.tables.gold import parse_gold
from sylli.unused_options import suppress_option_notices

_ROWS_SHOWN = 5


def fit_to_gold(call: Call) -> Reply:
    """Reply with a ranking fitted to the gold list under `constraints`, or else a hierarchy."""
    corpus = load_corpus(call)
    if not corpus.scored:
        raise InputError(
            "is no gold list. Load one with rows such as pasta⇥pa.sta.", call.upload.name
        )
    adjusted = call.build_adjusted()
    method = "constraints" if adjusted.method_name == "constraints" else "sonority"
    options = dict(adjusted.pipeline.keywords)
    options.update(method=method, model=None, vocabulary=adjusted.vocabulary)
    if not call.text("ranking_yaml"):
        # A typed ranking has built-in constraints alone, so the search may add to them.
        options["ranking"] = None
    with suppress_option_notices():
        gold = parse_gold(call.upload.text, call.upload.name)
        fitted = fit(gold, progress=call.stop_if_abandoned, **options)
    report = fitted.table(_ROWS_SHOWN)
    if corpus.unread_but_scored:
        report += (
            f"\n\nRows that cannot be read: {corpus.unread_but_scored:,}. These figures leave them "
            "out, and the word accuracy above counts them as wrong."
        )
    reply = {
        "kind": "ranking" if fitted.ranking else "hierarchy",
        "yaml": (fitted.ranking or fitted.hierarchy).to_yaml(),
        "line": str(fitted.ranking or ""),
        "report": report,
        "warning": "",
        "is_worse": False,
    }
    if method == adjusted.method_name:
        return reply
    with suppress_notices():
        options.update(hierarchy=fitted.hierarchy, sonority=None)
        changed = Syllabifier(**options)
        after = read_corpus(call.upload, changed).score(changed)
    return reply | _compare_methods(adjusted.method_name, corpus.score(adjusted), after)


def _compare_methods(old_method: str, before: float, after: float) -> Reply:
    """Warn that a fitted scale needs another method. Its gain is only over that method's start."""
    labels = VALUE_LABELS["method"]
    warning = (
        f"Warning: a fitted scale changes the method from “{labels.get(old_method, old_method)}” "
        f"to “{labels['sonority']}”. On the whole list, the accuracy goes from {before:.2%} to "
        f"{after:.2%}."
    )
    return {"warning": warning, "is_worse": after < before}
