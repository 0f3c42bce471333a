"""Joins the three stages. Every route from an input to its syllables goes through here."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import nullcontext
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from sylli.errors import InputError, SylliError
from sylli.fast_path.chunks import CachedText, ChunkCache
from sylli.fast_path.gate import is_turned_on, open_caches
from sylli.input.base import BaseReader
from sylli.input.vowelless_words import join_vowelless_words
from sylli.methods.base import Segments
from sylli.methods.divider import Divider
from sylli.output.omissions import Omissions
from sylli.output.rows import format_numbered_rows
from sylli.phonology import Division, Source, Syllable, Transcript, Unit, source_text
from sylli.resolving import Keywords, load_files, resolve_options
from sylli.result import Result
from sylli.stages import build_method, build_reader, build_writer
from sylli.util import limits
from sylli.util.memo import Memo
from sylli.vocabulary.changes import gather_changes

if TYPE_CHECKING:
    from sylli.output.explanation import Explanation

#: The kinds of output that are the text itself, with marks at its boundaries.
_TEXT_OUTPUTS = ("form", "class", "cv")
_MAX_RESTORED = 4
_STATE_FORMAT = 1

#: What can be asked of a text, besides what it prints as.
Question = Literal["syllables", "count"]


class Output(NamedTuple):
    """What `Pipeline.run_lines` yields for one or more lines."""

    #: What they print as, with a final line end. It is empty for a line that failed.
    text: str
    line_count: int = 1
    #: Why a single line failed.
    error: SylliError | None = None


class Pipeline:
    """Reads, divides and writes text under one set of options.

    `read`, `divide` and `write` are the three stages. `run` takes one text through the first two,
    and notes what it leaves out. `answer` and `run_lines` do the same for many texts, and call
    `run` for each that the caches cannot serve.

    Args:
        keywords: The keywords of a `Syllabifier`, as `load_files` returns them.
    """

    def __init__(self, keywords: Keywords) -> None:
        #: The options as they were given, with None for each that was not.
        self.keywords = keywords
        #: The options in force.
        self.options = options = resolve_options(keywords)
        #: The vocabulary of the segments, and the one that the input is written in.
        self.vocabulary = options.vocabulary
        self.source_vocabulary = options.source_vocabulary or options.vocabulary
        self.reads_spelling = self.source_vocabulary.spelling
        #: Whether the vocabulary is the default one, because nothing said how to read the text.
        self.is_default = not (keywords.get("vocabulary") or options.model or options.reader)

        self.method = build_method(options)
        #: The vocabulary's own reader and writer. The options may hold a user's in their place.
        self.reader = build_reader(options, self.method.reads_letters)
        self.writer = build_writer(options)

        self._caches = open_caches(options, self.reader, self.method, self.writer)
        self._divider = self._caches.divider if self._caches else Divider(self.method, options)
        self._prints_text = options.writer is None and options.output in _TEXT_OUTPUTS
        self._prints_symbols = options.output in ("form", "tsv", "json")
        self._converts = bool(options.to or options.source_vocabulary)
        self._longest_cached = limits.LINE_LENGTH if self._prints_text else limits.RECORD_LENGTH
        self._identity = os.urandom(16).hex()

    def __reduce__(self) -> tuple[Any, ...]:
        return restore_pipeline, (self.state,)

    @cached_property
    def state(self) -> dict[str, Any]:
        """What a pickle holds: plain data, from which any later release can build the pipeline."""
        from sylli.packing import pack_options

        options = pack_options(self.keywords)
        return {"format": _STATE_FORMAT, "identity": self._identity, "options": options}

    # The three stages

    def read(self, source: Source, with_stress: bool = True) -> Transcript:
        """Turn a text into units of segments.

        Working out the stress of a spelled word is slow. A caller that does not look at stress
        passes `with_stress=False`, and it is then left out unless the method needs it.
        """
        if self.options.reader:
            return self.options.reader(source_text(source))
        if not isinstance(source, str) and source.has_word_tier and self.follows_word_tier:
            units, unknown = self._word_reader.read(source)
            return Transcript(join_vowelless_words(units), unknown)
        return self.reader.read(source, with_stress or self.method.uses_stress)

    @cached_property
    def follows_word_tier(self) -> bool:
        """Whether syllables keep to the words of a word tier, although the scope is the phrase.

        Only some languages carry a consonant over to the next word, so that is not assumed of a
        vocabulary that names no language.
        """
        source = self.source_vocabulary
        if self.keywords.get("scope") or self.options.scope != "phrase":
            return False
        return source.tier_scope == "word" or not (source.scope or source.language)

    @cached_property
    def _word_reader(self) -> BaseReader:
        return build_reader(replace(self.options, scope="word"), self.method.reads_letters)

    def divide(self, transcript: Transcript) -> tuple[Syllable, ...]:
        """Turn units into syllables."""
        return self._divider.divide(transcript.units)

    def write(self, division: Division) -> str:
        """Turn syllables into the output that the options ask for."""
        return (self.options.writer or self.writer)(division)

    # The middle stage in smaller steps, for scoring and for experiments

    def find_boundaries(self, unit: Unit) -> list[int]:
        """Return the indices of the unit's segments that begin a new syllable."""
        return self._divider.find_boundaries(unit)

    def adjust_boundaries(self, unit: Unit, boundaries: list[int]) -> list[int]:
        """Apply the options, and what the input settles, to boundaries found elsewhere."""
        return self._divider.adjust_boundaries(unit, boundaries)

    def sonority_sources(self, segments: Segments) -> list[str]:
        """Return the phone or class that gives each of a unit's segments its sonority."""
        return self.reader.find_sonority_sources(segments)

    @property
    def sonorities(self) -> Mapping[str, float]:
        """The sonority of each name that `sonority_sources` can return."""
        return self.reader.translator.sonority

    def explain(self, source: Source) -> Explanation:
        """Return the sonority contour of a text, with the reason for each boundary."""
        from sylli.explaining import explain

        transcript = self.read(source)
        divided = self.writer.format_line(Division(source_text(source), self.divide(transcript)))
        return explain(source, transcript, divided, self.reader, self._divider)

    # Whole texts

    def is_stress_unknown(self, has_stress: bool) -> bool:
        """Return whether a stress of 0 may mean unknown, given whether an input has any stress."""
        return self.vocabulary.lacks_stress_rules or not has_stress

    def run(
        self,
        source: Source,
        with_stress: bool = True,
        omissions: Omissions | None = None,
        with_letters: bool = True,
    ) -> Result:
        """Read and divide one text, and add to `omissions`.

        `with_stress` is as for `read`. Likewise a caller that does not look at offsets passes
        `with_letters=False`, and sounds that were made from spelling then get only rough ones.
        """
        if not self._converts:
            return self._run(source, with_stress, omissions, with_letters=False)
        with gather_changes():
            result = self._run(source, with_stress, omissions, with_letters)
            if self.options.to and self._prints_symbols and result._printed is None:
                # A sound that the other alphabet lacks is an error now, and not when it is printed.
                self.writer.format_line(result)
        return result

    def _run(
        self, source: Source, with_stress: bool, omissions: Omissions | None, with_letters: bool
    ) -> Result:
        # Only the records can name the spelled words that a count leaves out.
        needs_records = omissions and omissions.counts and self.vocabulary.spelling
        # A cached result builds its records with stress, which is the work that the caller would
        # spare. It has no other omissions, since a text with an unknown symbol is never cached.
        result = self._look_up_result(source) if with_stress and not needs_records else None
        if result is not None:
            return result
        transcript = self.read(source, with_stress)
        syllables = self.divide(transcript)
        if with_letters and self.options.source_vocabulary and not self.options.reader:
            syllables = self._align_letters(syllables, source)
        result = Result(
            source_text(source), syllables, transcript.unknown, _pipeline=self, _source=source
        )
        if omissions:
            omissions.add(result, self.options)
        return result

    def _align_letters(
        self, syllables: tuple[Syllable, ...], source: Source
    ) -> tuple[Syllable, ...]:
        from sylli.letters import align_letters

        words = self.reader.find_unaligned_words(source)
        return align_letters(syllables, source_text(source), words, self._divisions_of.__getitem__)

    @cached_property
    def _divisions_of(self) -> Memo[str, list[list[int]]]:
        """The offsets of a word's boundaries in its spelling, as written and as said."""
        spelling = self.source_vocabulary
        pipelines = [
            Pipeline(load_files({"vocabulary": spelling, "spoken": spoken}))
            for spoken in (False, True)
        ]

        def list_divisions(word: str) -> list[list[int]]:
            results = [pipeline.run(word, with_stress=False) for pipeline in pipelines]
            starts = (
                [part.span[0] for part in result if not part.extrasyllabic] for result in results
            )
            return [sorted(set(offsets))[1:] for offsets in starts]

        return Memo(list_divisions)

    @gather_changes()
    def answer(
        self, texts: Sequence[str | None], question: Question, omissions: Omissions
    ) -> list[Any]:
        """Return each text's list of syllables, or its count, and add to `omissions`.

        A missing text gets None. An error names the item at fault, if there are several.
        """
        distinct = [text for text in dict.fromkeys(texts) if text is not None]
        answers: dict[str | None, Any] = {}
        answers.update(zip(distinct, self._look_up_answers(distinct, question), strict=True))
        unanswered = [text for text in distinct if answers[text] is None]
        occurrences = Counter(texts if unanswered else ())
        for text in unanswered:
            own = Omissions()
            try:
                answers[text] = self._answer_plainly(text, question, own)
            except SylliError as error:
                if error.source is None and len(texts) > 1:
                    error.source = f"item {texts.index(text)}"
                raise
            omissions.merge(own, occurrences[text])
        in_order = map(answers.get, texts)
        if question == "count":
            return list(in_order)
        # Equal texts must not share a list, since the caller may change one.
        return [None if answer is None else answer.copy() for answer in in_order]

    def _answer_plainly(self, text: str, question: Question, omissions: Omissions) -> Any:
        if question == "count" and self.vocabulary.spelling and "\n" in text:
            # Line by line, a text of any length can be counted.
            lines = text.split("\n")
            counts = self._look_up_answers(lines, question)
            return sum(
                self._answer_plainly(line, question, omissions) if count is None else count
                for line, count in zip(lines, counts, strict=True)
            )
        result = self.run(text, not self.vocabulary.spelling, omissions, with_letters=False)
        if question == "count":
            return result.count
        return list(map(self.writer.format_syllable, result))

    def run_lines(
        self, lines: str, first_line: int | None = None, omissions: Omissions | None = None
    ) -> Iterator[Output]:
        """Yield the output for whole lines, each of which ends in a line end.

        A line that cannot be read yields its error, and the others go on. With `first_line`, each
        row of `output="tsv"` begins with the number of its line.
        """
        text = self.look_up_output(lines, first_line)
        if text is not None:
            yield Output(text, lines.count("\n"))
            return
        texts = lines[:-1].split("\n")
        prints_counts = self.options.output == "count" and self.options.writer is None
        counts = self._look_up_answers(texts, "count") if prints_counts else [None] * len(texts)
        for index, (line, count) in enumerate(zip(texts, counts, strict=True)):
            number = None if first_line is None else first_line + index
            try:
                text = self._run_line(line, number, omissions) if count is None else f"{count}\n"
            except SylliError as error:
                yield Output("", error=error)
            else:
                yield Output(text)

    def _run_line(self, line: str, number: int | None, omissions: Omissions | None) -> str:
        text = self.look_up_output(line + "\n", number)
        if text is not None:
            return text
        shows_all = self.options.output in ("tsv", "json") or self.options.writer is not None
        result = self.run(line, shows_all or not self.vocabulary.spelling, omissions, shows_all)
        if self.options.output == "tsv" and number is not None:
            return format_numbered_rows(number, result.rows())
        return f"{result}\n"

    # The caches. Each look-up gives None for what must take the plain route.

    @cached_property
    def _chunks(self) -> ChunkCache | None:
        return self._caches.chunks if self._caches else None

    def _look_up_result(self, source: Source) -> Result | None:
        if not (self._chunks and isinstance(source, str)) or "\n" in source:
            return None
        cached = (
            self._chunks.look_up(source + "\n") if len(source) <= self._longest_cached else None
        )
        if cached is None:
            return None
        return Result._defer(
            source, self, cached, cached.output[:-1] if self._prints_text else None
        )

    def build_syllables(self, text: str, cached: CachedText) -> tuple[Syllable, ...]:
        """Build the records that `run` put off, because the cache could serve the text."""
        syllables = self._chunks.build_syllables(cached) if self._chunks else None
        return self.divide(self.read(text)) if syllables is None else syllables

    def _look_up_answers(self, texts: list[str], question: Question) -> Sequence[Any]:
        cache = self._caches.answers if self._caches else None
        if cache is None:
            return [None] * len(texts)
        return cache.count(texts) if question == "count" else cache.list_syllables(texts)

    def look_up_output(self, lines: str, first_line: int | None = None) -> str | None:
        """Return the output for whole lines if the cache has it, without building any records."""
        if len(lines) > limits.LINE_LENGTH + limits.BLOCK_LENGTH:
            return None
        if self._prints_text and self._chunks:
            with gather_changes() if self._converts else nullcontext():
                return self._chunks.print_lines(lines)
        if self.options.output == "tsv" and first_line is not None and self._chunks:
            cached = self._chunks.look_up(lines)
            return self._chunks.format_rows(cached, first_line) if cached else None
        return None


_restored: dict[str, Pipeline] = {}


def restore_pipeline(state: Mapping[str, Any]) -> Pipeline:
    """Rebuild a pipeline. A worker that is sent the same one for each file builds it only once."""
    from sylli.packing import unpack_options

    if state["format"] != _STATE_FORMAT:
        raise InputError("this Syllabifier was pickled by a later version. Upgrade Sylli.")
    pipeline = _restored.get(state["identity"])
    if pipeline is None:
        pipeline = Pipeline(load_files(unpack_options(state["options"])))
        if len(_restored) >= _MAX_RESTORED:
            _restored.clear()
        _restored[state["identity"]] = pipeline
    return pipeline


def _unpickle(identity: bytes, keywords: Keywords) -> Pipeline:
    """Rebuild a pipeline that Sylli 1.1 pickled."""
    return Pipeline(load_files(keywords))


def uses_fast_path() -> bool:
    """Return whether a pipeline that is built now may use its caches."""
    return is_turned_on()
