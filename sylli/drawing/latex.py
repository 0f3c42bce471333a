"""Writes any text so that LaTeX prints it as it is, under pdfLaTeX, XeLaTeX or LuaLaTeX."""

from __future__ import annotations

from sylli.util.unicode import nfc, nfd, replace_unprintable

#: Signs that are commands, or that would join a neighbour in a ligature or end a row.
_SIGNS = {
    **{sign: "\\" + sign for sign in "&%$#_{}"},
    **{sign: f"{{{sign}}}" for sign in "[]*"},
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    '"': r"\textquotedbl{}",
    "'": r"\textquotesingle{}",
    "`": r"\textasciigrave{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
}
#: The letters of IPA, and how the package tipa writes each.
_TIPA = {
    **dict(zip("əɛɔʃʒŋθɪʊʔɾʁʎʝɣβɸχ", "@EOSZNTIUPRKLJGBFX", strict=True)),
    **dict(zip("ɑʌɐɜɒɤɵɘɨʉɱɦʕʏʋɯɕɡ", "A253678910MHQYVWCg", strict=True)),
    "ˈ": r"\textprimstress", "ˌ": r"\textsecstress", "ː": ":", "ɲ": r"\textltailn",
    "ɹ": r"\textturnr", "ʀ": r"\textscr", "ʂ": r"\textrtails", "ʐ": r"\textrtailz",
    "ʈ": r"\textrtailt", "ɖ": r"\textrtaild", "ɳ": r"\textrtailn",
    "ɽ": r"\textrtailr", "ʑ": r"\textctz", "ɟ": r"\textbardotlessj", "ɥ": "4", "ɫ": r"\textltilde",
    "ɚ": r"\textrhookschwa", "ɝ": r"\textrhookrevepsilon", "œ": r"\oe", "ʼ": "'",
    "ʰ": r"\super h", "ʲ": r"\super j", "ʷ": r"\super w", "ⁿ": r"\super n",
    # The tie comes after the letter that it would have to enclose, so it is left out.
    "\u0361": "",
}  # fmt: skip
_ACCENTS = {"\u0301": "'", "\u0300": "`", "\u0303": "~", "\u0304": "=", "\u030c": "v"}
#: pdfLaTeX's own fonts have the letters up to here.
_LAST_LATIN = "\N{LATIN SMALL LETTER Y WITH DIAERESIS}"

_PREAMBLE = r"""% Copy a table into your own paper. If it has IPA, XeLaTeX or LuaLaTeX is best.
\documentclass{article}
\usepackage[margin=1.5cm]{geometry}
\usepackage{graphicx,iftex,longtable}
\ifPDFTeX
\usepackage[T1]{fontenc}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
DECLARATIONS\else
\usepackage{fontspec}
\IfFontExistsTF{Charis SIL}{\setmainfont{Charis SIL}}{%
\IfFontExistsTF{DejaVu Serif}{\setmainfont{DejaVu Serif}}{%
\IfFontExistsTF{Times New Roman}{\setmainfont{Times New Roman}}{}}}
\fi
"""
_LOAD_TIPA = r"""\IfFileExists{tipa.sty}{\usepackage[safe]{tipa}}{}
\newcommand{\ipa}[2]{\ifdefined\textipa\textipa{#1}\else#2\fi}"""


def escape_latex(text: str) -> str:
    """Return LaTeX for a text, in which SAMPA's `_`, `{` and `%` are plain characters."""
    plain = nfc(replace_unprintable(" ".join(text.split())))
    escaped = "".join(_SIGNS.get(character, character) for character in plain)
    return escaped.replace("--", "-{}-").replace(",,", ",{},")


def write_preamble(body: str) -> str:
    """Return a preamble that tells pdfLaTeX of each character in the body that it lacks."""
    foreign = sorted({character for character in body if character > _LAST_LATIN})
    lines = [_LOAD_TIPA, *map(_declare, foreign)] if foreign else []
    return _PREAMBLE.replace("DECLARATIONS", "".join(line + "\n" for line in lines))


def _declare(character: str) -> str:
    """Without tipa, or where that has no such letter, the character's number is printed."""
    code = f"{ord(character):04X}"
    shown = f"[U+{code}]"
    letter, *accents = list(nfd(character))
    if character in _TIPA:
        shown = rf"\ipa{{{_TIPA[character]}}}{{{shown}}}"
    elif letter.isascii() and len(accents) == 1 and accents[0] in _ACCENTS:
        shown = f"\\{_ACCENTS[accents[0]]}{{{letter}}}"
    return rf"\DeclareUnicodeCharacter{{{code}}}{{{shown}}}"
