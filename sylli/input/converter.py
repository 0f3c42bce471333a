"""Converts segments to another alphabet, and reads each back to see that it has lost nothing.

A sound is written exactly if it can be. Otherwise it gets the alphabet's usual equivalent, and that
is noted as a change. A sound that has neither is an error.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise, takewhile
from typing import NamedTuple

from sylli.errors import InputError, quote_excerpt
from sylli.input.patterns import compile_component_pattern
from sylli.input.scanner import Scanner
from sylli.input.translate import Translator
from sylli.input.word_nuclei import WordNuclei
from sylli.phonology import OFFGLIDE, Segment, with_offsets
from sylli.util.memo import Memo
from sylli.util.unicode import base_letters, nfd
from sylli.vocabulary.changes import note_change
from sylli.vocabulary.conversion import Speller, StressNotation, Written, choose_tone_letters
from sylli.vocabulary.hierarchy import Hierarchy
from sylli.vocabulary.loading import load_vocabulary
from sylli.vocabulary.scale import find_default_scale
from sylli.vocabulary.schema import Vocabulary
from sylli.vocabulary.sounds import Part, Sound, find_sound
from sylli.wording import advise, mention

#: Where an alphabet ignores it, this keeps two symbols from being read as one.
_SEPARATOR = "-"
#: A rhotic vowel is the same sound whether it has a letter of its own or a hook.
_WITHOUT_HOOK = str.maketrans("ɚɝ", "əɜ")


class _Attempt(NamedTuple):
    """Some symbols of the target, and what it reads them as."""

    text: str
    segments: tuple[Segment, ...]
    is_exact: bool = True


class Converter:
    """Writes the segments of one vocabulary in the symbols of another.

    Args:
        source: The vocabulary of the segments.
        target: The alphabet to write them in.
        no_stress: Leave stress out.
        scale: The sonority scale for the segments that `translate` gives.
    """

    def __init__(
        self,
        source: Vocabulary,
        target: Vocabulary,
        no_stress: bool = False,
        scale: Hierarchy | None = None,
    ) -> None:
        self._source = source
        self._target = target
        self._no_stress = no_stress
        self._speller = Speller(target)
        self._scanner = Scanner(Translator(target, scale or find_default_scale(target)))
        # The equivalents are those between one language's accents.
        is_same_language = bool(source.language) and source.language == target.language
        self._equivalents = target.equivalents if is_same_language else {}
        self._translations = Memo(self._translate)
        self._gaps = Memo(self._find_gap)
        self._word_nuclei = WordNuclei(self._scanner.translator, target.word_nuclei)
        self._checked_codas = Memo(self._check_coda)
        self._split_symbols = compile_component_pattern(source.symbols).findall
        self._noted: set[str] = set()

    def translate(self, segment: Segment, follows_nucleus: bool = False) -> tuple[Segment, ...]:
        """Return the target's segments for one of the source's. Most have exactly one."""
        return self._translations[with_offsets(segment, 0, 0), follows_nucleus]

    def write(self, segments: Sequence[Segment], gap: str) -> Written:
        """Write a syllable, or part of one, with a gap between its segments that may be empty."""
        converted: list[Segment] = []
        for segment in segments:
            converted += self.translate(segment, bool(converted) and converted[-1].syllabic)
        if self._word_nuclei.has_rules and any(segment.syllabic for segment in converted):
            consonants = takewhile(lambda segment: not segment.syllabic, reversed(converted))
            self._checked_codas[tuple(consonants)[::-1]]
        forms = [converted[0].form] if converted else []
        for left, right in pairwise(converted):
            forms += gap or ("" if left.syllabic else self._gaps[left, right]), right.form
        return Written("".join([segment.stress_mark for segment in converted]), "".join(forms))

    def _check_coda(self, coda: tuple[Segment, ...]) -> bool:
        """Note if the target takes one of these consonants for a nucleus, as in English dɪdnt."""
        symbols = self._scanner.scan("".join([segment.form for segment in coda]))
        marked = self._word_nuclei.mark(symbols, ())
        if any(new.syllabic for translation, _, _ in marked for new in translation.segments):
            self._note(f"{''.join([segment.form for segment in coda])} (read as a syllable)")
        return True

    def is_exact(self, segment: Segment) -> bool:
        """Return whether a plain vowel can be written with no change. Nothing is noted."""
        attempt = self._write_exactly(find_sound(segment), segment)
        digit = self._speller.stress.get(0, StressNotation()).digit
        return bool(attempt and attempt.is_exact and self._is_same(attempt.text + digit, segment))

    def _translate(self, key: tuple[Segment, bool]) -> tuple[Segment, ...]:
        segment, follows_nucleus = key
        sound = find_sound(segment)
        if self._target.alphabet == "IPA" and self._source.alphabet == "SAMPA":
            sound = choose_tone_letters(sound, segment.syllabic and not follows_nucleus)
        attempt = (
            self._look_up_equivalent(sound)
            or self._write_exactly(sound, segment)
            or self._write_nearly(sound, segment)
        )
        if attempt is None:
            raise InputError(
                f"{quote_excerpt(segment.form)} has no symbol in {self._target.name}. Add one, or "
                f"leave out {mention('to')}."
            )
        if not attempt.is_exact or self._has_lost_detail(segment):
            change = f"{segment.form} → {attempt.text}"
            if (
                base_letters(segment.form)
                == base_letters(attempt.text)
                != _list_letters(attempt.segments)
            ):
                change += f" (read as {' '.join(str(find_sound(new)) for new in attempt.segments)})"
            self._note(change)
        return self._add_stress(attempt, segment)

    def _note(self, change: str) -> None:
        if change not in self._noted:
            self._noted.add(change)
            note_change(self._target.name, change)

    def _write_exactly(self, sound: Sound, segment: Segment) -> _Attempt | None:
        """Write the sound itself. It is not exact if the target takes that for another one."""
        attempt = self._read_back(self._speller.spell(sound), segment)
        if attempt or self._is_tied_or_single(sound, segment):
            return attempt
        return self._read_back(self._speller.spell(sound, is_tied=False), segment)

    def _is_tied_or_single(self, sound: Sound, segment: Segment) -> bool:
        """Otherwise its phones are only one label, or a pair that the source's language joins."""
        ties = self._source.with_role("ties")
        return len(sound.parts) == 1 or any(tie in segment.form for tie in ties)

    def _read_back(self, text: str | None, segment: Segment) -> _Attempt | None:
        """Return what the target makes of a text, unless a phone or the nucleus is lost."""
        segments = self._read(text) if text else None
        if text is None or not segments:
            return None
        letters, expected = _list_letters(segments), _list_letters([segment])
        nuclei = sum(new.syllabic for new in segments)
        has_tone = any(new.marks and not new.syllabic for new in segments) and segment.marks
        if len(letters) < len(expected) or nuclei > 1:
            return None
        if segment.natural_class and nuclei != segment.syllabic and not has_tone:
            return None
        return _Attempt(text, segments, is_exact=letters == expected)

    def _read(self, text: str) -> tuple[Segment, ...] | None:
        """Return the segments that a text is, with its own characters as their forms."""
        segments: list[Segment] = []
        previous_end = 0
        for translation, _, end in self._scanner.scan(text):
            if translation.segments:
                *halves, last = translation.segments
                written = text[previous_end:end].strip()
                segments += [*halves, last if halves else last._replace(form=written)]
                previous_end = end
            elif translation.role == "marks" and segments:
                segments[-1] = segments[-1]._replace(
                    form=segments[-1].form + text[previous_end:end]
                )
                previous_end = end
            elif translation.role not in ("space", "tones"):
                return None
        return tuple(segments) if previous_end == len(text) else None

    def _look_up_equivalent(self, sound: Sound) -> _Attempt | None:
        equivalent = self._equivalents.get(nfd(str(sound)))
        segments = self._read(equivalent) if equivalent else None
        return _Attempt(equivalent, segments, is_exact=False) if equivalent and segments else None

    def _write_nearly(self, sound: Sound, segment: Segment) -> _Attempt | None:
        """Write a sound without the marks that can be spared, or a diphthong as a falling one."""
        spared = {mark for mark, equivalent in self._equivalents.items() if not equivalent}
        bare = sound.without(spared | {"(", ")"})
        attempt = self._look_up_equivalent(bare.without({OFFGLIDE}))
        if attempt is None and bare != sound:
            attempt = self._write_exactly(bare, segment)
        is_diphthong = segment.syllabic and len(sound.parts) == 2
        if attempt is None and is_diphthong and not self._is_tied_or_single(sound, segment):
            first, second = sound.parts
            falling = sound._replace(parts=(first, Part(second.phone, (OFFGLIDE, *second.marks))))
            attempt = self._read_back(self._speller.spell(falling), segment)
        return attempt._replace(is_exact=False) if attempt else None

    def _has_lost_detail(self, segment: Segment) -> bool:
        """Return whether the source reads a symbol as a plainer sound, as Italian does ɾ and tʰ."""
        source, form = self._source, nfd(segment.form)
        if source.spelling:
            return False
        symbols = self._split_symbols(form)
        entries = [source.symbols[symbol][-1] for symbol in symbols if symbol in source.symbols]
        if any(entry.role == "marks" and not entry.mark for entry in entries):
            return True
        for mark in source.with_role("marks"):
            plain = symbols[0].removesuffix(mark) if symbols else ""
            if symbols and plain != symbols[0] and source.phone_of(plain) == segment.phone:
                return True
        letters = base_letters(form)
        if source.alphabet != "IPA" or len(letters) > 1 or letters == base_letters(segment.phone):
            return False
        return load_vocabulary("ipa").phone_of(letters) not in (None, segment.phone)

    def _add_stress(self, attempt: _Attempt, source: Segment) -> tuple[Segment, ...]:
        """Put the source's stress on the nucleus, as a mark or as a digit."""
        level = 0 if self._no_stress else source.stress
        stressed = []
        for segment in attempt.segments:
            if segment.syllabic:
                written = self._write_stress(segment, level, source)
                # ARPAbet's AH and ER are other vowels when they are unstressed.
                may_differ = attempt.is_exact and not (self._no_stress or self._source.spelling)
                if (
                    may_differ
                    and written.form != segment.form
                    and not self._is_same(written.form, segment)
                ):
                    self._note(
                        f"{'stressed' if level else 'unstressed'} {source.form} → {written.form}"
                    )
                segment = written._replace(stress=source.stress)
            stressed.append(segment)
        return tuple(stressed)

    def _write_stress(self, nucleus: Segment, level: int, source: Segment) -> Segment:
        if level and level not in self._speller.stress:
            raise InputError(
                f"{self._target.name} has no mark for the stress on {quote_excerpt(source.form)}. "
                f"Add one, or {advise('pass', 'no_stress', True)}."
            )
        mark, digit = self._speller.stress.get(level, StressNotation())
        unstressed_digit = self._speller.stress.get(0, StressNotation()).digit
        # Some symbols have that digit already, as AH0 has.
        form = nucleus.form.removesuffix(unstressed_digit)
        if self._no_stress:
            return nucleus._replace(form=form)
        return nucleus._replace(form=form + digit, stress_mark=mark)

    def _is_same(self, text: str, segment: Segment) -> bool:
        return [new.phone for new in self._read(text) or ()] == [segment.phone]

    def _find_gap(self, pair: tuple[Segment, Segment]) -> str:
        """Return what must stand between two symbols, lest they be read as one, as t and ʃ are."""
        left, right = pair
        separator = self._target.symbols.get(_SEPARATOR)
        together = self._read(left.form + right.form) or ()
        if self._target.separated or len(together) >= 2:
            return ""
        if separator and separator[-1].role == "ignore":
            return _SEPARATOR
        self._note(f"{left.form} and {right.form} → {left.form}{right.form} (read as one sound)")
        return ""


def _list_letters(segments: Sequence[Segment]) -> str:
    """Return the letters of some segments' phones, without any diacritics."""
    return base_letters("".join(segment.phone for segment in segments)).translate(_WITHOUT_HOOK)
