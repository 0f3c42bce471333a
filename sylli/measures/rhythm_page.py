"""The report of `measure`: %V by ΔC, and rate by speaker."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from html import escape
from typing import Any

from sylli.measures.page import ACCENT, BLUE, FAINT, INK, document, table, ticks

#: The most points, bars and speakers' names that a plot has room for.
_POINTS = 3000
_SPEAKERS = 60
_NAMED = 15
_SOURCES = (
    "Speech rate counts the pauses between the first syllable and the last, and articulation rate "
    "leaves them out. %V, ΔV and ΔC: Ramus, Nespor and Mehler (1999). Varco: Dellwo (2006). nPVI "
    "and rPVI: Grabe and Low (2002). CCI: Bertinetto and Bertini (2008)."
)
Rows = Sequence[Mapping[str, Any]]


def _text(x: float, y: float, text: object, anchor: str = "middle", more: str = "") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" {more}>{escape(str(text))}</text>'


def _short(name: str) -> str:
    name = name.replace("\\", "/").rpartition("/")[2]
    return name if len(name) <= 20 else f"{name[:9]}…{name[-10:]}"


def _svg(label: str, height: float, parts: list[str]) -> str:
    head = f'<svg class="plot" viewBox="0 0 640 {height}" role="img" aria-label="{label}"'
    return f'{head} fill="{INK}">\n' + "\n".join(parts) + "\n</svg>"


def _rhythm(rows: Rows, speakers: Rows) -> str:
    small, large = ([r for r in own if r["delta_c"] is not None] for own in (rows, speakers))
    small = small[:: len(small) // _POINTS + 1]
    if not large:
        return "<p>There are too few labelled consonants for this plot.</p>"
    xs, ys = (
        ticks(max(min(values) - 1, 0), max(values) + 1)
        for values in ([row[name] for row in small + large] for name in ("percent_v", "delta_c"))
    )

    def place(x: float, y: float) -> tuple[float, float]:
        return 70 + 550 * (x - xs[0]) / (xs[-1] - xs[0]), 370 - 350 * (y - ys[0]) / (ys[-1] - ys[0])

    parts = [
        _text(345, 418, "%V (percent of the speech that is vocalic)"),
        _text(-195, 18, "ΔC (ms)", more='transform="rotate(-90)"'),
    ]
    for tick in xs:
        x = place(tick, 0)[0]
        parts += [f'<path d="M{x:.1f} 20V370" stroke="{FAINT}"/>', _text(x, 391, f"{tick:g}")]
    for tick in ys:
        y = place(0, tick)[1]
        parts += [
            f'<path d="M70 {y:.1f}H620" stroke="{FAINT}"/>',
            _text(62, y + 4, f"{tick:g}", "end"),
        ]
    taken: list[tuple[float, float]] = []
    for own, radius, colour in ((small, 3, BLUE), (large, 5, ACCENT)):
        for row in own:
            x, y = place(row["percent_v"], row["delta_c"])
            fill = "#fff" if "rhythm" in row["estimate"] else colour
            title = f"<title>{escape(row.get('file') or row['speaker'])}</title>"
            parts.append(
                f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius}" fill="{fill}" stroke="{colour}" '
                f'opacity=".8">{title}</circle>'
            )
            is_free = all(abs(y - b) > 14 or abs(x - a) > 160 for a, b in taken)
            if own is large and len(large) <= _NAMED and is_free:
                side = (x + 9, "start") if x < 450 else (x - 9, "end")
                parts.append(_text(side[0], y + 4, _short(row["speaker"]), side[1]))
                taken.append((x, y))
    return _svg("%V by ΔC", 430, parts)


def _rates(speakers: Rows) -> str:
    rows = [row for row in speakers if row["speech_rate"]][:_SPEAKERS]
    if not rows:
        return "<p>No syllable was found.</p>"
    xs, bottom = ticks(0, max(row["articulation_rate"] for row in rows)), 30 * len(rows) + 6
    parts, scale = [_text(405, bottom + 44, "Syllables a second")], 430 / xs[-1]
    for tick in xs:
        x = 190 + scale * tick
        parts += [
            f'<path d="M{x:.1f} 0V{bottom}" stroke="{FAINT}"/>',
            _text(x, bottom + 18, f"{tick:g}"),
        ]
    for index, row in enumerate(rows):
        y = 30 * index + 6
        parts.append(_text(182, y + 16, _short(row["speaker"]), "end"))
        for name, colour, at in (("speech_rate", BLUE, y), ("articulation_rate", ACCENT, y + 11)):
            size = f'width="{scale * row[name]:.1f}" height="10"'
            parts.append(f'<rect x="190" y="{at}" {size} fill="{colour}"/>')
    return _svg("Rate by speaker", bottom + 54, parts)


def render_rhythm_page(
    rows: Rows, speakers: Rows, by: str, cells: list[list[str]], lead: list[str]
) -> str:
    small = "" if by == "speaker" else f", and a small blue one a {by}"
    first = f" The first {_SPEAKERS} are drawn." if len(speakers) > _SPEAKERS else ""
    parts = [
        f"<h2>Rhythm</h2><p>A red point is a speaker{small}. A hollow one rests on estimated "
        "edges. Where a tier names no speaker, its folder or file stands for one.</p>",
        _rhythm([] if by == "speaker" else rows, speakers),
        f"<h2>Rate</h2><p>Blue is speech rate, and red is articulation rate.{first}</p>",
        _rates(speakers),
        "<h2>Speakers</h2><p>Rates are in syllables a second, and ΔC in milliseconds.</p>",
        table([list(map(escape, row)) for row in cells]),
        f"<h2>Definitions</h2><p>{_SOURCES}</p>",
    ]
    return document("Rate and rhythm", lead, parts)
