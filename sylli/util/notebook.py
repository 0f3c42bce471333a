"""Lets a report show itself in a notebook, where the value of a cell's last line is displayed."""

from __future__ import annotations

from html import escape
from typing import Any

_FRAME_STYLE = "width: 100%; height: 40rem; border: 0"


class ShownAsText:
    """A report that a notebook shows as it prints."""

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(str(self))

    def _repr_html_(self) -> str:
        return f"<pre>{escape(str(self))}</pre>"


def embed_page(page: str) -> str:
    """Put a whole page in a frame, so that its styles do not change the notebook's."""
    return f'<iframe sandbox srcdoc="{escape(page)}" style="{_FRAME_STYLE}"></iframe>'
