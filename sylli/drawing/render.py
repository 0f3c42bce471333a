"""Fills in a template. A report is one file, which needs no script and no other file."""

from __future__ import annotations

from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from sylli.util.unicode import replace_unprintable

if TYPE_CHECKING:
    from jinja2 import Environment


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
