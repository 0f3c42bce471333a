"""Fills in a template. A report is one file, which needs no script and no other file."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from sylli.corpus.summary import Summary
from sylli.errors import list_first
from sylli.util.unicode import replace_unprintable

if TYPE_CHECKING:
    from jinja2 import Environment

_SOURCES_NAMED = 10


def render(template: str, **values: object) -> str:
    """Return a template filled with values, in which all text is escaped."""
    return _build_environment().get_template(template).render(values)


@cache
def _build_environment() -> Environment:
    from jinja2 import Environment, FileSystemLoader, StrictUndefined

    return Environment(
        loader=FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_prepare_value,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )


def _prepare_value(value: object) -> object:
    """Round a coordinate, and take out control characters, which XML forbids even escaped."""
    if isinstance(value, float):
        return round(value, 1)
    # Markup, which a macro returns, is a subclass of `str` and must stay as it is.
    if type(value) is str:
        return replace_unprintable(value)
    return value


def write_log(sources: Sequence[str], summary: Summary) -> list[str]:
    """Return the paragraphs that end a report: what was read, and what was left out."""
    log = [f"Sources: {list_first(sources, _SOURCES_NAMED)}."]
    if summary.done:
        log.append(str(summary))
    return log + [f"Left out: {error}" for error in summary.failures]
