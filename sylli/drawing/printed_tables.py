"""A table of text cells, written for a terminal, in LaTeX or in Markdown."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from sylli.drawing.latex import escape_latex, write_preamble
from sylli.util.terminal import align_columns
from sylli.util.unicode import replace_unprintable

#: A float cannot run over a page, so a table with more rows than this is a `longtable`.
_ROWS_ON_A_PAGE = 35
_MARKDOWN_SIGN = re.compile(r"[\\`*_{}\[\]<>|~&$^#@!]")


class PrintedTable(NamedTuple):
    """A table whose cells are ready to be read.

    Attributes:
        caption: What it shows.
        rows: Its headings, and then its rows.
        text_columns: The columns that hold text. The others hold numbers.
    """

    caption: str
    rows: Sequence[Sequence[str]]
    text_columns: Sequence[int] = (0,)

    def __str__(self) -> str:
        return align_columns(self.rows, self.text_columns)

    @property
    def alignments(self) -> str:
        """An `l` for each column of text, and an `r` for each of numbers."""
        columns = range(len(self.rows[0]))
        return "".join("l" if column in self.text_columns else "r" for column in columns)


def write_latex(tables: Sequence[PrintedTable]) -> str:
    """Return a document that compiles as it is, and whose tables can be copied into a paper."""
    body = "\n\n".join(map(_write_latex_table, tables))
    return f"{write_preamble(body)}\\begin{{document}}\n\n{body}\n\n\\end{{document}}\n"


def _write_latex_table(table: PrintedTable) -> str:
    heading, *rows = (" & ".join(map(escape_latex, row)) + r" \\" for row in table.rows)
    caption = rf"\caption{{{escape_latex(table.caption)}}}"
    columns = f"{{{table.alignments}}}"
    if len(rows) > _ROWS_ON_A_PAGE:
        lines = [r"{\footnotesize", r"\begin{longtable}" + columns, caption + r" \\", r"\hline"]
        lines += [heading, r"\hline", r"\endhead", *rows, r"\hline", r"\end{longtable}}"]
    else:
        lines = [r"\begin{table}[!ht]", r"\centering\footnotesize", caption, r"\smallskip"]
        lines.append(r"\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{%")
        lines += [r"\begin{tabular}" + columns, r"\hline", heading, r"\hline", *rows, r"\hline"]
        lines += [r"\end{tabular}}", r"\end{table}"]
    return "\n".join(lines)


def write_markdown(tables: Sequence[PrintedTable]) -> str:
    """Return the tables as GitHub and Pandoc read them, each under its caption."""
    return "\n\n".join(map(_write_markdown_table, tables)) + "\n"


def _write_markdown_table(table: PrintedTable) -> str:
    heading, *rows = ([_escape_markdown(cell) for cell in row] for row in table.rows)
    rule = [":---" if side == "l" else "---:" for side in table.alignments]
    lines = [f"| {' | '.join(cells)} |" for cells in (heading, rule, *rows)]
    return "\n".join([_escape_markdown(table.caption), "", *lines])


def _escape_markdown(text: str) -> str:
    return _MARKDOWN_SIGN.sub(r"\\\g<0>", replace_unprintable(" ".join(text.split())))
