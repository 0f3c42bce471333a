"""A list of phones, a tier's labels and a string of separated phones all become tokens."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import Literal

from sylli.errors import OptionError, check_type
from sylli.input.patterns import any_of
from sylli.phonology import Token, Utterance

Label = tuple[str, Literal["phone", "word", "pause"]]


def build_utterance(labels: Iterable[Label], holds_phones: bool, gap: str = " ") -> Utterance:
    """Each label comes with the edge before it. `gap` shows the edge between two phones."""
    shown = {"phone": gap, "word": " ", "pause": " | "}
    parts, tokens, at, new = [], list[Token](), 0, tuple.__new__
    for text, edge in labels:
        lead = shown[edge] if tokens else ""
        tokens.append(new(Token, (text, at + len(lead), edge)))
        parts.append(lead + text)
        at += len(lead) + len(text)
    return Utterance("".join(parts), tuple(tokens), holds_phones)


def utterance_from_list(phones: Iterable[str], is_spelling: bool) -> Utterance:
    """A blank item parts two words. In spelling each item is a word."""
    labels: list[Label] = []
    is_new_word = False
    for phone in phones:
        check_type(phone, str, "a string for each phone")
        if phone.strip():
            labels.append((phone, "word" if is_new_word or is_spelling else "phone"))
        is_new_word = not phone.strip()
    return build_utterance(labels, not is_spelling)


class Separators:
    """Cuts a string at the signs that part its words and its phones."""

    def __init__(self, word: str | None, phone: str | None, enclosed: list[str]) -> None:
        if "" in (word, phone) or (word and word == phone):
            raise OptionError("the word and phone separators must differ, and not be empty.")
        self._edges = {m.strip() or m: e for m, e in ((word, "word"), (phone, "phone")) if m}
        self._blank = "phone" if word else "word"
        signs = [re.escape(sign) for sign in sorted(self._edges, key=len, reverse=True)]
        #: A pattern for one character of a token.
        self.inside = rf"(?!{any_of(signs)})\S"
        token = any_of([*enclosed, self.inside]) + "+"
        self._pattern = re.compile(rf"({any_of(signs)}|\s)|{token}")

    def tokens(self, text: str) -> Iterator[Token]:
        edge = "word"
        for found in self._pattern.finditer(text):
            if not found[1]:
                yield Token(found[0], found.start(), edge)  # type: ignore[arg-type]
                edge = "phone"
            elif found[1] == "\n":
                edge = "pause"
            elif edge == "phone":
                edge = self._edges.get(found[1], self._blank)

    def parts_phones(self, text: str) -> bool:
        """Some word is written as several tokens."""
        return any(token.edge == "phone" for token in self.tokens(text))
