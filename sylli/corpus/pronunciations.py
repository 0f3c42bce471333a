"""The pronunciations of a word tier's words: the user's dictionary first, and then Sylli's own."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence

from sylli.detection.dictionary import choose_for_lexicon
from sylli.dictionaries import parse_lines
from sylli.dictionaries.entries import Entry
from sylli.errors import InputError, SylliError, UnknownSymbolError, suppress_notices
from sylli.input.g2p.lexicon import list_variants
from sylli.input.g2p.user_lexicon import EntryReader
from sylli.phonology import Segment
from sylli.pipeline import Pipeline
from sylli.resolving import load_files
from sylli.util.memo import Memo
from sylli.util.unicode import nfc
from sylli.vocabulary.languages import find_spelling
from sylli.vocabulary.loading import load_vocabulary
from sylli.vocabulary.schema import Vocabulary

#: The number of a variant, as in `read(2)`, and the punctuation around a word.
_AROUND_WORD = re.compile(r"\(\d+\)$|^[^\w'$€£&]+|[^\w'$€£%&]+$")


def shows_stress(segments: Sequence[Segment], vocabulary: Vocabulary) -> bool:
    """Return whether a word has a stress mark, or a digit that says that it has no stress."""
    digits = tuple(vocabulary.with_role("stress_digits"))
    return any(segment.stress or segment.form.endswith(digits) for segment in segments)


class Pronunciations:
    """Gives the pronunciations of written words, with their stress."""

    def __init__(self, pipeline: Pipeline, language: str) -> None:
        self._own = _build_own_pipeline(language)
        self._entries: dict[str, list[Entry]] = defaultdict(list)
        if lexicon := pipeline.options.lexicon:
            near = load_vocabulary("ipa") if pipeline.vocabulary.spelling else pipeline.vocabulary
            named = pipeline.options.lexicon_vocabulary
            self._alphabet = named or choose_for_lexicon(lexicon, near, language)
            dictionary = parse_lines(lexicon)
            self._source = dictionary.source
            self._reader = EntryReader(dictionary, self._alphabet)
            for entry in dictionary.entries():
                if entry.word and entry.phones:
                    self._entries[_normalise(entry.word)].append(entry)
        #: Whether there is anything to look words up in.
        self.has_source = bool(self._own or self._entries)
        self._found = Memo(self._look_up)

    def find(self, word: str) -> list[list[Segment]]:
        """Return each way in which a word is said. There is none if its stress is unknown."""
        return self._found[word]

    def _look_up(self, label: str) -> list[list[Segment]]:
        word = _normalise(label)
        listed = self._read_entries(word)
        if not listed and self._own:
            return _pronounce(word, self._own)
        # An elided word, as in l'acqua, has no stress of its own.
        return listed or self._read_entries(word.rpartition("'")[2])

    def _read_entries(self, word: str) -> list[list[Segment]]:
        variants = []
        for entry in self._entries.get(word, ()):
            try:
                variants.append(self._reader.read(entry))
            except SylliError as error:
                raise InputError(error.message, self._source, entry.line) from None
        return [segments for segments in variants if shows_stress(segments, self._alphabet)]


def _normalise(word: str) -> str:
    return _AROUND_WORD.sub("", nfc(word).strip().lower().replace("’", "'")).replace("_", " ")


def _build_own_pipeline(language: str) -> Pipeline | None:
    """Return the pipeline from a language's spelling to its sounds, if Sylli has one."""
    name = find_spelling(language)
    sounds = load_vocabulary(name).sounds if name else None
    if not (name and sounds and sounds.gives_phones):
        return None
    return Pipeline(load_files({"vocabulary": name, "to": name.replace("-orth", "-ipa")}))


def _pronounce(word: str, pipeline: Pipeline) -> list[list[Segment]]:
    try:
        with suppress_notices():
            segments = [segment for unit in pipeline.read(word).units for segment in unit.segments]
    except UnknownSymbolError:
        return []
    spelling = pipeline.source_vocabulary
    assert spelling.sounds
    if word in spelling.sounds.unstressed:
        # Said alone, even a clitic is stressed. Here it stands among other words.
        return [[segment._replace(stress=0) for segment in segments]]
    if spelling.sounds.dictionary and sum(segment.syllabic for segment in segments) > 1:
        # The phones that were said tell the noun "record" from the verb.
        return [segments, *list_variants(spelling.name, spelling.sounds.dictionary, word)]
    return [segments] if segments else []
