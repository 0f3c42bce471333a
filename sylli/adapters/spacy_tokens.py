"""Finds the syllables of spaCy's tokens, which may be parts of a word, or no word at all."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import regex
from spacy.tokens import Doc, Token

from sylli.errors import UnknownSymbolError
from sylli.phonology import Syllable
from sylli.result import Result
from sylli.syllabifier import Syllabifier
from sylli.util.unicode import LETTER, MARK, lower_case

_PART = f"(?:{LETTER}|{MARK}|['’·\u00ad-])+"
#: A merged token, such as New York or Washington, D.C., has spaces between its words.
_WORD = regex.compile(rf"{_PART}(?:(?:[.,]?\s+{_PART}(?:\.{_PART})*)+\.?)?")
_LETTER = regex.compile(LETTER)


class DividedToken(NamedTuple):
    """A token with its syllables, and the number of those that have a nucleus."""

    token: Token
    syllables: list[str]
    syllable_count: int


def divide_tokens(doc: Doc, syllabifier: Syllabifier) -> Iterator[DividedToken]:
    """Yield each token that is a word or a part of one, with its syllables."""
    if syllabifier.vocabulary.spelling:
        for tokens in _group_into_words(doc):
            yield from _divide_word(tokens, syllabifier)
        pipeline = syllabifier.pipeline
        # `to` implies `spoken`, but the released component gives numbers no phones.
        if pipeline.options.spoken and pipeline.vocabulary.spelling:
            yield from _read_out_other_tokens(doc, syllabifier)
        return
    for token in doc:
        if result := _divide_transcription(token, syllabifier):
            yield DividedToken(token, [syllable.text for syllable in result], result.count)


def _read_out_other_tokens(doc: Doc, syllabifier: Syllabifier) -> Iterator[DividedToken]:
    """Yield the tokens that are said although they are not plain words, such as `21` and `Dr.`."""
    for token in doc:
        is_sign = not any(map(str.isalnum, token.text))
        if is_sign or _WORD.fullmatch(token.text) or token.like_url or token.like_email:
            continue
        result = syllabifier(token.text)
        if result.count:
            yield DividedToken(token, [syllable.text for syllable in result], result.count)


def _divide_transcription(token: Token, syllabifier: Syllabifier) -> Result | None:
    """Divide a token of phones, or return None if it is no word."""
    has_letter = _LETTER.search(token.text)
    # spaCy takes `ka.sa` for an address, so more than its guess is needed.
    is_address = token.like_url and ("/" in token.text or token.text.startswith("www."))
    if is_address or token.like_email:
        return None
    try:
        result = syllabifier(token.text)
    except UnknownSymbolError as error:
        # Such tokens as `3rd`, `#tag` and `:D` begin with a sign that is no phone.
        begins_with_sign = token.text.startswith(error.symbol) and not _LETTER.match(token.text)
        if has_letter and not begins_with_sign:
            raise
        return None
    # A token with no letter can still be a word, as `@` is in SAMPA.
    return result if has_letter or (result.count and not result.unknown) else None


def _group_into_words(doc: Doc) -> Iterator[list[Token]]:
    """Yield the tokens of each written word, such as `did` and `n't`."""
    tokens: list[Token] = []
    for token in doc:
        is_in_word = _WORD.fullmatch(token.text)
        if is_in_word:
            tokens.append(token)
        if tokens and (token.whitespace_ or not is_in_word):
            yield tokens
            tokens = []
    if tokens:
        yield tokens


def _divide_word(tokens: list[Token], syllabifier: Syllabifier) -> Iterator[DividedToken]:
    """Divide a word as a whole, and count each syllable in the token that has its nucleus."""
    word = "".join(token.text for token in tokens)
    if not _LETTER.search(word):
        return
    syllables = syllabifier(word).syllables
    writes_spelling = syllabifier.pipeline.vocabulary.spelling
    first = 0
    for token in tokens:
        start = token.idx - tokens[0].idx
        end = start + len(token)
        while first < len(syllables) and syllables[first].span[1] <= start:
            first += 1
        stop = first
        while stop < len(syllables) and syllables[stop].span[0] < end:
            stop += 1
        if first == stop or not _LETTER.search(token.text):
            continue
        texts, count = _cut_out(syllables[first:stop], start, end, word if writes_spelling else "")
        if writes_spelling:
            texts = [lower_case(text, syllabifier.vocabulary.lookalikes) for text in texts]
        yield DividedToken(token, texts, count)


def _cut_out(
    syllables: tuple[Syllable, ...], start: int, end: int, spelling: str
) -> tuple[list[str], int]:
    """Return what lies between two offsets of these syllables, and the number of nuclei there.

    Consonants whose nucleus is in another token join their neighbour, so `dell'` stays whole in
    `del-l'ac-qua`. `spelling` is the word if the syllables are spelled, and empty for phones.
    """
    texts: list[str] = []
    count = 0
    leading = ""
    for syllable in syllables:
        syllable_start, syllable_end = syllable.span
        if start <= syllable_start and syllable_end <= end:
            text = syllable.text
        elif spelling:
            text = spelling[max(start, syllable_start) : min(end, syllable_end)]
        else:
            inside = [segment for segment in syllable.segments if start <= segment.start < end]
            text = Syllable(tuple(inside)).text
        nuclei = [segment for segment in syllable.segments if segment.syllabic]
        if start <= (nuclei[0].start if nuclei else syllable_start) < end:
            texts.append(leading + text)
            leading = ""
            count += not syllable.extrasyllabic
        elif texts:
            texts[-1] += text
        else:
            leading += text
    return texts or [leading], count
