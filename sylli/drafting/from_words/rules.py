"""A rule of a draft with its evidence, and a question that the words leave open."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import NamedTuple


class Rule(NamedTuple):
    """A value under one key of a vocabulary, with the evidence for it."""

    key: str
    value: str
    evidence: str


class Doubt(NamedTuple):
    """Something that a divided word would settle.

    Attributes:
        subject: The phones that it is about, with spaces between them.
        question: What is not known of them.
        kind: What is learned along with it, such as the classes of a cluster.
        weight: The number of words that it may put wrong, times the chance that it does.
        words: Some undivided words that raise it.
        is_open: Whether no divided word bears on it, and the guess may well be wrong.
    """

    subject: str
    question: str
    kind: object
    weight: float
    words: list[str]
    is_open: bool


def blend(prior: float, strength: float, yes: float, no: float) -> float:
    """Return a probability, where `prior` counts for as much as `strength` observations."""
    return (prior * strength + yes) / (strength + yes + no)


def pool_votes(votes: Iterable[tuple[float, float]]) -> tuple[float, float]:
    """Add up several items' evidence for and against, so that no frequent one drowns the rest."""
    in_favour = against = 0.0
    for yes, no in votes:
        in_favour += yes / math.sqrt(max(yes + no, 1))
        against += no / math.sqrt(max(yes + no, 1))
    return in_favour, against


def weigh_doubt(occurrences: float, probability: float, observations: float) -> float:
    """Return how many words one more divided example may be expected to put right."""
    return occurrences * min(probability, 1 - probability) / (1 + observations) ** 2
