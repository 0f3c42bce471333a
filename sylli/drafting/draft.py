"""Joins the guesses about a corpus's labels, and writes them as a vocabulary file."""

from __future__ import annotations

import json
import textwrap
from typing import NamedTuple

from sylli.drafting import checks, classes, pauses
from sylli.drafting.evidence import Evidence, Usage
from sylli.drafting.pauses import Guess
from sylli.vocabulary.hierarchy import load_hierarchy
from sylli.vocabulary.loading import load_vocabulary

_HEAD = """\
# A draft. Each line is a guess, and its comment gives the label's count, its mean duration and the
# evidence. Check the vowels, the pauses and each line marked CHECK. The classes are vowel, glide,
# rhotic, lateral, nasal, sibilant, fricative, affricate, stop and consonant.
# Each vowel is a nucleus. Where two labels are one diphthong, add `diphthongs: a+i a+u`.
format: 1
description: My phone set
extrasyllabic: coda
separated: true
spaced: true
"""
_WORD_SCOPE = "scope: word  # With `phrase`, syllables cross the edges of words.\n"
_COMMENT_COLUMN = 32
_LIST_WIDTH = 96


class Draft(NamedTuple):
    """A drafted vocabulary.

    Attributes:
        text: The content of the file.
        guesses: The guess for each label, with the commonest first.
        warning: A reason to distrust the whole draft, if there is one.
    """

    text: str
    guesses: dict[str, Guess]
    warning: str | None


def draft_vocabulary(evidence: Evidence) -> Draft:
    """Set the pauses and noises apart, check that the rest are phones, and guess their classes."""
    labels = sorted(evidence.labels, key=lambda label: -evidence.labels[label].count)
    guesses = pauses.guess_by_names_and_words(evidence)
    letters_count = classes.do_letters_count(evidence, set(labels) - guesses.keys())
    guesses |= pauses.guess_by_durations(evidence, guesses, letters_count)
    phones = [label for label in labels if label not in guesses]
    checks.check_phones(evidence, phones)
    guesses |= classes.guess_classes(evidence, phones, letters_count)
    guesses = {label: guesses[label] for label in labels}
    warning = checks.find_warning(evidence, phones, letters_count)
    return Draft(_write_file(evidence, guesses), guesses, warning)


def _write_file(evidence: Evidence, guesses: dict[str, Guess]) -> str:
    phones = [label for label, guess in guesses.items() if guess.kind not in ("pause", "noise")]
    phones.sort(key=lambda label: (guesses[label].kind != "vowel", guesses[label].kind))
    lines = [_HEAD + (_WORD_SCOPE if evidence.words else ""), "symbols:"]
    for label in phones:
        entry = f"{_quote(label)}: {{class: {guesses[label].kind}}}"
        lines.append(_write_line(entry, guesses[label], evidence.labels[label]))
    lines += _write_hierarchy()
    for kind in ("pause", "noise"):
        lines += _write_list(kind, evidence, guesses)
    return "\n".join(lines) + "\n"


def _write_hierarchy() -> list[str]:
    """Return the lines of the default scale, with its classes alone.

    That scale ranks IPA's `j` and `w` by name, which would overrule the class of such a label.
    """
    classes = load_hierarchy("sylli").classes
    ranks = [f"    {name}: {sonority:g}" for name, sonority in classes.items()]
    return ["", "hierarchy:  # The sonority of each class", "  classes:", *ranks]


def _write_list(kind: str, evidence: Evidence, guesses: dict[str, Guess]) -> list[str]:
    """Return the lines of `pause_labels` or `noise_labels`."""
    key = f"{kind}_labels"
    guessed_lines = [
        _write_line(f"{_quote(label)},", guess, evidence.labels[label])
        for label, guess in guesses.items()
        if guess.kind == kind
    ]
    # The key replaces the default list, so that is repeated.
    defaults = getattr(load_vocabulary("ipa"), key)
    usual = [_quote(label) for label in defaults if label not in guesses]
    wrapped = textwrap.wrap(", ".join(usual), _LIST_WIDTH, break_on_hyphens=False)
    usual_lines = [f"  {line}" for line in wrapped]
    comment = "  # The usual ones, which other files may have"
    return ["", f"{key}: [", *guessed_lines, comment, *usual_lines, "]"]


def _write_line(entry: str, guess: Guess, usage: Usage) -> str:
    facts = f"× {usage.count:,}"
    if usage.seconds:
        facts += f", {usage.duration * 1000:,.0f} ms"
    comment = "; ".join(filter(None, (facts, guess.reason)))
    mark = "CHECK " if guess.is_doubtful else ""
    return f"  {entry:{_COMMENT_COLUMN}} # {mark}{comment}"


def _quote(label: str) -> str:
    """Return a label as a YAML string, with an escape for each character that cannot be seen."""
    quoted = json.dumps(label, ensure_ascii=False)
    return "".join(char if char.isprintable() else f"\\U{ord(char):08x}" for char in quoted)
