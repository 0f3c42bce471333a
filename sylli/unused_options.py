"""Options that cannot affect a result. An experiment with one would silently test nothing."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

from sylli.errors import notice
from sylli.methods.base import BaseMethod, ClusterMethod
from sylli.pipeline import Pipeline

_EXCUSED = ContextVar("excused", default=False)


@contextmanager
def suppress_option_notices() -> Iterator[None]:
    """For a Syllabifier that is no user's own, or whose maker reports on it."""
    token = _EXCUSED.set(True)
    try:
        yield
    finally:
        _EXCUSED.reset(token)


def warn(messages: Iterable[str]) -> None:
    for message in () if _EXCUSED.get() else messages:
        notice(message)


def describe_unused_option(option: str, cause: str, remedy: str) -> str:
    return f"--{option.replace('_', '-')} has no effect: {cause}. {remedy}."


def warn_of_unused(options: Mapping[str, object], cause: str, remedy: str) -> None:
    """For options of a command, each of which is None or false unless it was given."""
    warn(describe_unused_option(name, cause, remedy) for name, value in options.items() if value)


def uses_sonority(pipeline: Pipeline) -> bool:
    """A user's own method may."""
    method = pipeline.divider.method
    is_blind = isinstance(method, BaseMethod) and not method.uses_sonority
    return not is_blind or pipeline.options.min_distance is not None


def find_unused_options(pipeline: Pipeline) -> dict[str, str]:
    """Each keyword that was given in vain, with its notice."""
    keywords = pipeline.keywords
    return {
        name: describe_unused_option(name, cause, remedy)
        for names, cause, remedy in _causes(pipeline, keywords)
        for name in names.split()
        if keywords.get(name) or keywords.get(name) == ""
    }


def _causes(pipeline: Pipeline, keywords: Mapping[str, Any]) -> Iterator[tuple[str, str, str]]:
    options, source = pipeline.options, pipeline.source_vocabulary
    method, shows = f"the method {options.method_name}", f"--output {options.output}"
    if not uses_sonority(pipeline):
        remedy = "Add SSP or CONTACT to it" if options.ranking else "Pass -m sonority"
        subject = "the ranking" if options.ranking else method
        yield "hierarchy sonority", f"{subject} ignores sonority", remedy
    if isinstance(pipeline.divider.method, ClusterMethod):
        yield "extrasyllabic", f"{method} cuts off no piece without a nucleus", "Pass -m sonority"
    if keywords.get("scope") not in (None, options.scope):
        yield "scope", "the model divides single words", "Pass -m sonority"
    if options.reader:
        names = "scope unknown stress_marks word_separator phone_separator exceptions"
        yield names, "your own reader makes the units", "Leave it out"
    if pipeline.reads_spelling:
        yield "stress_marks", "spelling has no stress marks", "Leave it out"
    if options.vocabulary.spelling:
        yield "unknown", "spelling keeps all that is no letter", "Leave it out, or pass --to"
        yield "no_stress", "spelling prints no stress marks", "Leave it out, or pass --to"
    if not any(part and part.model for part in (source.hiatus, source.sounds)):
        yield "no_hiatus_model", f"{source.name} has no such model", "Leave it out"
    if options.output in ("class", "cv", "count") and not options.writer:
        names = "no_stress" + " to" * bool(options.to)
        yield names, f"{shows} prints no symbols", "Pass --output form"
    if options.output in ("tsv", "count") and not options.writer:
        names = "separator" + " spaced" * (options.output == "count")
        yield names, f"{shows} prints no boundaries", "Pass --output form"
