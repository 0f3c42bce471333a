"""What the reports share: one HTML page that needs no script and no other file."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from html import escape

INK, BLUE, ACCENT, FAINT = "#1f2933", "#5b7f9e", "#b4451f", "#e4e7eb"
_SOURCES_NAMED = 10
_STYLE = """
body { margin: 0 auto; max-width: 68rem; padding: 2rem 1rem; color: #1f2933; background: #fff;
  font: 16px/1.5 "Noto Sans", "Segoe UI", "DejaVu Sans", sans-serif; }
h1 { margin: 0; font-size: 1.7rem; } h2 { margin: 2.2rem 0 .4rem; font-size: 1.2rem; }
p { margin: .3rem 0; color: #52606d; overflow-wrap: anywhere; } div { overflow-x: auto; }
table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums; }
th, td { padding: .2rem .6rem; text-align: right; border-bottom: 1px solid #e4e7eb; }
th { color: #52606d; font-size: .85rem; }
th:first-child, td:first-child { text-align: left; }
svg { vertical-align: middle; font-size: 12px; } .chart { width: 22%; min-width: 60px; }
.plot { display: block; width: 100%; max-width: 640px; height: auto; }
@media (max-width: 700px) {
  body { font-size: 14px; } th, td { padding: .2rem .25rem; } .more { display: none; }
  .plot { font-size: 16px; }
}
"""


def document(title: str, lead: Iterable[str], parts: Iterable[str]) -> str:
    """`lead` is text, and `parts` are HTML."""
    return "\n".join(
        [
            '<!doctype html>\n<html lang="en">\n<meta charset="utf-8">',
            '<meta name="viewport" content="width=device-width, initial-scale=1">',
            f"<title>{title}</title>\n<style>{_STYLE}</style>\n<h1>{title}</h1>",
            *(f"<p>{escape(paragraph)}</p>" for paragraph in lead),
            *parts,
            "</html>\n",
        ]
    )


def table(rows: Sequence[Sequence[str]], classes: Sequence[str] = ()) -> str:
    """The first row is the head. Cells are HTML, and `classes` has one for each column."""
    lines = [
        "".join(
            f'<{tag} class="{kind}">{cell}</{tag}>' if kind else f"<{tag}>{cell}</{tag}>"
            for cell, kind in zip(row, classes or [""] * len(row), strict=True)
        )
        for row, tag in zip(rows, ["th", *["td"] * len(rows)], strict=False)
    ]
    return "<div><table>\n" + "\n".join(f"<tr>{line}</tr>" for line in lines) + "\n</table></div>"


def ticks(low: float, high: float, count: int = 5) -> list[float]:
    """Round values that enclose a range."""
    rough = (high - low or abs(high) / 5 or 1) / count
    unit = 10 ** math.floor(math.log10(rough))
    step = unit * next(size for size in (1, 2, 5, 10) if size * unit >= rough)
    first, last = math.floor(low / step), math.ceil(high / step)
    return [round(n * step, 9) for n in range(first, max(last, first + 1) + 1)]


def describe_sources(sources: Sequence[str]) -> str:
    """Return a sentence that names the first few inputs of a report."""
    unnamed = len(sources) - _SOURCES_NAMED
    more = f" and {unnamed:,} more" if unnamed > 0 else ""
    return f"Sources: {', '.join(sources[:_SOURCES_NAMED])}{more}."
