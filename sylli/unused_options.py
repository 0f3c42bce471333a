"""Notices about options that cannot affect the result.

An experiment with such an option would silently test nothing.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple

from sylli.errors import notice
from sylli.options import OPTIONS
from sylli.pipeline import Pipeline
from sylli.wording import advise, mention

_SUPPRESSED = ContextVar("option notices suppressed", default=False)
_USED_BY_CALLER: ContextVar[tuple[str, ...]] = ContextVar("options in use", default=())
_READER_OPTIONS = tuple(name for name, option in OPTIONS.items() if option.stage == "input")


class _Unused(NamedTuple):
    """Options that would have no effect, with the cause and the remedy."""

    names: tuple[str, ...]
    cause: str
    remedy: str = "Leave it out"


@contextmanager
def suppress_option_notices() -> Iterator[None]:
    """Say nothing of unused options, for a Syllabifier that Sylli builds for its own use."""
    token = _SUPPRESSED.set(True)
    try:
        yield
    finally:
        _SUPPRESSED.reset(token)


@contextmanager
def mark_as_used(names: tuple[str, ...]) -> Iterator[None]:
    """Say nothing of these options, which the caller reads although the pipeline does not."""
    token = _USED_BY_CALLER.set(names)
    try:
        yield
    finally:
        _USED_BY_CALLER.reset(token)


def warn(messages: Iterable[str]) -> None:
    """Give notices about unused options, unless they are suppressed."""
    if not _SUPPRESSED.get():
        for message in messages:
            notice(message)


def describe_unused_option(option: str, cause: str, remedy: str) -> str:
    """Word the notice for one option."""
    return f"{mention(option)} has no effect: {cause}. {remedy}."


def warn_of_unused(options: Mapping[str, object], cause: str, remedy: str) -> None:
    """Give a notice for each of these options that was given: its value is not None or false."""
    warn(describe_unused_option(name, cause, remedy) for name, value in options.items() if value)


def uses_sonority(pipeline: Pipeline) -> bool:
    """Return whether the sonority scale can affect the result. A custom method is assumed to."""
    return pipeline.method.uses_sonority or pipeline.options.min_distance is not None


def find_unused_options(pipeline: Pipeline) -> dict[str, str]:
    """Return the notice for each keyword that was given and has no effect."""
    notices = {}
    for check in (_check_method, _check_input, _check_output):
        for unused in check(pipeline):
            for name in unused.names:
                value = pipeline.keywords.get(name)
                if (value or value == "") and name not in _USED_BY_CALLER.get():
                    notices[name] = describe_unused_option(name, unused.cause, unused.remedy)
    return notices


def _check_method(pipeline: Pipeline) -> Iterator[_Unused]:
    options = pipeline.options
    method = f"the method {options.method_name}"
    if not uses_sonority(pipeline):
        names = ("hierarchy", "sonority")
        if options.ranking:
            yield _Unused(names, "the ranking ignores sonority", "Add SSP or CONTACT to it")
        else:
            yield _Unused(names, f"{method} ignores sonority", advise("Pass", "method", "sonority"))
    if not pipeline.method.leaves_extrasyllabic and options.min_distance is None:
        cause = f"{method} leaves no consonant outside a syllable"
        yield _Unused(("extrasyllabic",), cause, advise("Pass", "method", "sonority"))
    if pipeline.keywords.get("scope") not in (None, options.scope):
        yield _Unused(
            ("scope",), "the model divides single words", advise("Pass", "method", "sonority")
        )


def _check_input(pipeline: Pipeline) -> Iterator[_Unused]:
    source = pipeline.source_vocabulary
    if pipeline.options.reader:
        yield _Unused(_READER_OPTIONS, "your own reader makes the units")
    if pipeline.reads_spelling:
        yield _Unused(("stress_marks",), "spelling has no stress marks")
    if pipeline.vocabulary.spelling:
        remedy = f"Leave it out, or {advise('pass', 'to')}"
        yield _Unused(("unknown",), "spelling keeps every character that is not a letter", remedy)
        yield _Unused(("no_stress",), "spelling prints no stress marks", remedy)
    if not pipeline.options.source_vocabulary:
        remedy = (
            f"{advise('Pass', 'to')} with an alphabet" if source.spelling else "Name a spelling"
        )
        yield _Unused(("lexicon",), "no spelling is turned into sounds", remedy)
    if not pipeline.options.lexicon:
        yield _Unused(("lexicon_vocabulary",), f"there is no {mention('lexicon')}")
    if not (source.spelling and source.spoken):
        yield _Unused(("spoken",), f"{source.name} does not say how to read a text out")
    if not (source.sounds and source.sounds.doubling):
        yield _Unused(("doubling",), f"{source.name} has no rule of syntactic doubling")
    elif not pipeline.options.source_vocabulary:
        yield _Unused(
            ("doubling",), "spelling does not show it", f"{advise('Pass', 'to')} with an alphabet"
        )
    if not any(rules and rules.model for rules in (source.hiatus, source.sounds)):
        yield _Unused(("no_hiatus_model",), f"{source.name} has no such model")


def _check_output(pipeline: Pipeline) -> Iterator[_Unused]:
    options = pipeline.options
    if options.writer:
        return
    output = mention("output", options.output)
    if options.output in ("class", "cv", "count"):
        names = ("no_stress", "to") if options.to else ("no_stress",)
        yield _Unused(names, f"{output} prints no symbols", advise("Pass", "output", "form"))
    if options.output in ("tsv", "count"):
        names = ("separator", "spaced") if options.output == "count" else ("separator",)
        yield _Unused(names, f"{output} prints no boundaries", advise("Pass", "output", "form"))
