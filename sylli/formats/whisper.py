"""The timed words of speech recognition: Whisper, WhisperX, whisper.cpp and their kin."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import accumulate, groupby
from typing import Any, NamedTuple

from sylli.errors import InputError
from sylli.formats.aligner_json import reading_json
from sylli.formats.declaration import Format
from sylli.formats.recording import Interval, Rate, Recording, Tier, parse_time

_KEYS = re.compile(r'"(segments|words|transcription)"\s*:\s*\[\s*\{')
_TIMES = re.compile(r'"(start|offsets)"\s*:')
#: The whole text comes first, and in a long recording nothing else is in sight.
_LONG_TEXT = re.compile(
    r'\{\s*("(task|language|duration)"[^{]{0,200})?"text"\s*:\s*"(?:[^"\\]|\\.){5000}'
)
#: A sign that is said, such as %, and an apostrophe stay with their word.
_PUNCTUATION = ',.;:!?…"“”„«»¿¡、。，！？'
#: whisper.cpp lists its own signals among the tokens, as in `[_BEG_]`.
_SIGNAL = re.compile(r"\[_.*\]")
#: Such as the ` 000` of `10 000`, or the ` %` of `80 %`.
_END_OF_NUMBER = re.compile(r"\s?([%€$£]|\d{3})[.,;:!?]?")
#: A space begins each word if it begins this share of the pieces. Chinese has none.
_SPACED_SHARE = 0.1
#: At most so many words share the time of one.
_MOST_BORROWERS = 20
#: A segment may be one word. If they have more than this on average, they are sentences.
_MOST_WORDS_PER_SEGMENT = 1.5


class _Word(NamedTuple):
    """A word as the file has it. WhisperX leaves a number with no times."""

    text: str
    start: float | None
    end: float | None
    speaker: str = ""
    is_estimated: bool = False


def recognises(head: str) -> bool:
    """Return whether this is a JSON object with timed segments or words."""
    head = head.lstrip()
    has_keys = _KEYS.search(head) and _TIMES.search(head) and '"text"' in head
    return head.startswith("{") and bool(has_keys or _LONG_TEXT.match(head))


def read(text: str, source: str, rate: Rate) -> Recording:
    """Read a tier of words, or one for each speaker if the file tells them apart."""
    with reading_json(text, "Whisper writes it") as document:
        if document.get("params", {}).get("translate") or document.get("task") == "translate":
            raise InputError("is a translation, so its words were not said. Transcribe the sound.")
        words = _fill_times(_join_pieces(_list_words(document)))
        language = document.get("language") or document.get("result", {}).get("language") or ""
        by_speaker: dict[str, Tier] = {}
        for word in _mark_noises(words):
            name = f"{word.speaker} - words" if word.speaker else "words"
            _append(by_speaker.setdefault(name, Tier(name, [], speaker=word.speaker)), word)
    tiers = list(by_speaker.values())
    for tier in tiers:
        _lend_time(tier)
    return Recording("whisper", tiers, holds_spelling=True, language=str(language))


def _list_words(document: Any) -> list[_Word]:
    segments = document.get("segments") or document.get("transcription") or []
    if document.get("words"):
        return list(map(_parse_word, document["words"]))
    words: list[_Word] = []
    for segment in segments:
        listed = segment.get("words") or segment.get("tokens") or ()
        own = [_parse_word(item) for item in listed if isinstance(item, dict)]
        if own:
            whole = _parse_word(segment)
            # A word with no times lies between its neighbours, or the segment's own edges.
            edges = [_Word("", time, time) for time in (whole.start, whole.end)]
            own = [word._replace(speaker=word.speaker or whole.speaker) for word in own]
            words += [edges[0], *own, edges[1]]
    if words:
        return words
    words = list(map(_parse_word, segments))
    if sum(len(word.text.split()) for word in words) > _MOST_WORDS_PER_SEGMENT * len(words):
        raise InputError(
            "has times for sentences, and none for words. Run Whisper again with "
            "`--word_timestamps True`, or whisper.cpp with `--max-len 1 --split-on-word`."
        )
    return words


def _parse_word(item: Any) -> _Word:
    text = item["word"] if "word" in item else item.get("text", "")
    start, end = item.get("start"), item.get("end")
    if "offsets" in item:
        start, end = item["offsets"]["from"] / 1000, item["offsets"]["to"] / 1000
    text = "" if _SIGNAL.fullmatch(text) else text
    speaker = str(item.get("speaker") or "")
    if start is None or end is None:
        return _Word(text, None, None, speaker)
    return _Word(text, parse_time(str(start), None), parse_time(str(end), None), speaker)


def _join_pieces(pieces: list[_Word]) -> list[_Word]:
    """Where a space begins each word, join what has none to the word before: ` 3`, `.5`."""
    spoken = [piece for piece in pieces if piece.text]
    has_spaces = sum(piece.text.startswith(" ") for piece in spoken) > _SPACED_SHARE * len(spoken)
    words: list[_Word] = []
    for piece in pieces:
        previous = words[-1].text if words else ""
        ends_number = previous[-1:].isdecimal() and _END_OF_NUMBER.fullmatch(piece.text)
        if ends_number and not has_spaces:
            piece = piece._replace(text=" " + piece.text)
        if previous and (ends_number or (has_spaces and piece.text[:1].strip())):
            # The time of a full stop is that of the pause after the word.
            end = piece.end if piece.text.strip(_PUNCTUATION) else words[-1].end
            words[-1] = words[-1]._replace(text=words[-1].text + piece.text, end=end)
        else:
            words.append(piece)
    return words


def _lacks_times(word: _Word) -> bool:
    return word.start is None or word.end is None


def _fill_times(words: list[_Word]) -> list[_Word]:
    """Share the time between two timed words among those that have none."""
    filled: list[_Word] = []
    for lacks_times, group in groupby(words, _lacks_times):
        adjacent = list(group)
        if lacks_times:
            following = words[len(filled) + len(adjacent) :][:1]
            start = (filled[-1].end if filled else 0) or 0
            end = max((following[0].start if following else 0) or 0, start)
            edges = [start + (end - start) * n / len(adjacent) for n in range(len(adjacent) + 1)]
            adjacent = [
                word._replace(start=edges[index], end=edges[index + 1], is_estimated=True)
                for index, word in enumerate(adjacent)
            ]
        filled += adjacent
    return filled


def _mark_noises(words: list[_Word]) -> Iterator[_Word]:
    """Yield the words without punctuation, and write `[soft music]` as `<soft>` and `<music>`."""
    is_noise = False
    for word in words:
        text = word.text.strip(_PUNCTUATION + " ")
        is_noise = bool(word.text) and (is_noise or text.startswith(("[", "(")))
        if text:
            yield word._replace(text=f"<{text.strip('[]()')}>" if is_noise else text)
        is_noise = is_noise and not text.endswith(("]", ")"))


def _lend_time(tier: Tier) -> None:
    """Let words of no length share the time of the next word, or else of the one before."""
    words = tier.intervals
    for first, word in enumerate(words):
        if word.end > word.start:
            continue
        last = first
        while (
            last + 1 < min(len(words), first + _MOST_BORROWERS)
            and words[last].end == words[last + 1].start == word.start
        ):
            last += 1
        is_alone = words[last].end == word.start
        lender = first - 1 if is_alone and first and words[first - 1].end == word.start else first
        group = words[lender : last + 1]
        letters = list(accumulate((len(each.label) for each in group), initial=0))
        start, length = group[0].start, group[-1].end - group[0].start
        edges = [start + length * count / letters[-1] for count in letters[:-1]] + [group[-1].end]
        words[lender : last + 1] = map(Interval, edges, edges[1:], [each.label for each in group])
        tier.estimated.update(edges[1:-1])


def _append(tier: Tier, word: _Word) -> None:
    assert word.start is not None and word.end is not None
    # A recogniser's times are rough, and a word may begin before the last one ends.
    start = max(word.start, tier.intervals[-1].end if tier.intervals else word.start)
    tier.intervals.append(Interval(start, max(word.end, start), word.text))
    if word.is_estimated:
        tier.estimated.update(tier.intervals[-1][:2])


FORMAT = Format(
    "The JSON of Whisper, WhisperX and whisper.cpp",
    (".json",),
    recognises,
    read,
    notes="It needs times for words. The language, and any speakers, are taken from the file",
    lines_per_label=0,
)
