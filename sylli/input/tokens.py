"""Turns a list of phones, a tier's labels or a string of separated phones into tokens."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import Any, Literal

from sylli.errors import OptionError, check_type
from sylli.input.contexts import any_of
from sylli.phonology import Token, Utterance

TokenEdge = Literal["phone", "word", "pause"]
#: A phone or a word, with the edge before it.
Label = tuple[str, TokenEdge]


class TierUtterance(Utterance):
    """A run of a phone tier's labels. It is read in the light of all the labels of its tier."""

    tier_labels: frozenset[str]

    def _replace(self, **changes: Any) -> TierUtterance:
        changed = super()._replace(**changes)
        changed.tier_labels = self.tier_labels
        return changed


def place_on_tier(utterance: Utterance, tier_labels: frozenset[str]) -> Utterance:
    """Return an utterance of phones together with its tier's labels. Words stay as they are."""
    if not utterance.holds_phones:
        return utterance
    placed = TierUtterance(*utterance)
    placed.tier_labels = tier_labels
    return placed


def build_utterance(labels: Iterable[Label], holds_phones: bool, gap: str = " ") -> Utterance:
    """Make tokens of labels, and a text that shows them with `gap` between two phones."""
    edge_marks = {"phone": gap, "word": " ", "pause": " | "}
    text = []
    tokens: list[Token] = []
    offset = 0
    for label, edge in labels:
        mark = edge_marks[edge] if tokens else ""
        tokens.append(Token(label, offset + len(mark), edge))
        text.append(mark + label)
        offset += len(mark) + len(label)
    return Utterance("".join(text), tuple(tokens), holds_phones)


def utterance_from_list(items: Iterable[str], is_spelling: bool) -> Utterance:
    """Read a list of phones, with an empty item between words, or a list of spelled words."""
    labels: list[Label] = []
    starts_word = False
    for item in items:
        check_type(item, str, "a string for each phone")
        if item.strip():
            labels.append((item, "word" if starts_word or is_spelling else "phone"))
        starts_word = not item.strip()
    return build_utterance(labels, holds_phones=not is_spelling)


class Separators:
    """Cuts a string at the user's `--word-separator` and `--phone-separator`."""

    #: Whether a token is a phone even in a line where no word has several.
    has_lone_phones = False

    def __init__(self, word: str | None, phone: str | None, enclosures: list[str]) -> None:
        """Take the two separators, and patterns for bracketed text, inside which they are plain."""
        if "" in (word, phone) or (word and word == phone):
            raise OptionError("the word and phone separators must differ, and not be empty.")
        self._edges: dict[str, TokenEdge] = {}
        if word:
            self._edges[word.strip() or word] = "word"
        if phone:
            self._edges[phone.strip() or phone] = "phone"
        # A space separates whichever of the two has no separator of its own.
        self._space_edge: TokenEdge = "phone" if word else "word"
        separator = any_of(map(re.escape, sorted(self._edges, key=len, reverse=True)))
        #: A pattern for one character of a token.
        self.token_character = rf"(?!{separator})\S"
        token = any_of([*enclosures, self.token_character]) + "+"
        self._pattern = re.compile(rf"(?P<separator>{separator}|\s)|{token}")

    def tokenize(self, text: str) -> Iterator[Token]:
        """Yield the tokens of a text, each with the strongest edge before it."""
        edge: TokenEdge = "word"
        for match in self._pattern.finditer(text):
            separator = match["separator"]
            if not separator:
                yield Token(match[0], match.start(), edge)
                edge = "phone"
            elif separator == "\n":
                edge = "pause"
            elif edge == "phone":
                edge = self._edges.get(separator, self._space_edge)

    def cuts_into_phones(self, lines: str) -> bool:
        """Return whether each line that is not empty is taken to be written phone by phone."""
        return self.has_lone_phones or all(
            any(token.edge == "phone" for token in self.tokenize(line))
            for line in lines.split("\n")
            if line
        )
