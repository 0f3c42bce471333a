"""The Syllabifier for each input, where the vocabulary is named or is to be chosen."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

from sylli.detection.detect import AUTO, Choice, choose, judge
from sylli.detection.sample import Sample
from sylli.errors import InputError, notice
from sylli.options import load_files
from sylli.syllabifier import Syllabifier, get_syllabifier, syllabifier_for_text
from sylli.vocabulary.catalogue import catalogue
from sylli.vocabulary.loading import DEFAULT


class Syllabifiers:
    """It is picklable, so it goes to workers with each task."""

    def __init__(self, syllabifier: Syllabifier | None, options: Mapping[str, Any]) -> None:
        named = options.get("vocabulary")
        #: Text is read in the default vocabulary, unless the call says `auto`.
        self.chooses_for_text = named == AUTO
        is_open = not (syllabifier or options.get("model") or options.get("reader") or named)
        self.fixed = None if is_open or named == AUTO else get_syllabifier(syllabifier, options)
        self._keywords: dict[str, Any] = {}
        if self.fixed is None:
            blank = Syllabifier.__init__.__kwdefaults__ or {}
            self._keywords = load_files({**blank, **options, "vocabulary": None})
        self._made: dict[str, Syllabifier] = {}
        #: The vocabulary that a corpus's files agree on.
        self.agreed: str | None = None

    @property
    def spelling(self) -> bool:
        return bool(self.fixed and self.fixed.vocabulary.spelling)

    def named(self, name: str) -> Syllabifier:
        if name not in self._made:
            self._made[name] = get_syllabifier(None, {**self._keywords, "vocabulary": name})
        return self._made[name]

    def for_text(self, lines: Iterable[str] = (), source: str | None = None) -> Syllabifier:
        if self.fixed or not self.chooses_for_text:
            return self.fixed or self.named(DEFAULT)
        return syllabifier_for_text(lines, self._keywords, source)

    def agree(self, samples: list[Sample], source: str) -> None:
        """Decide once for all files, unless some of them clearly speak another language."""
        pooled = _choice(sum(samples, Sample())) if len(samples) > 1 else None
        if pooled is None:
            return
        language = catalogue()[pooled.name].language
        own = {catalogue()[one.name].language for one in map(_choice, samples) if one} - {""}
        if language or len(own) < 2:
            self.agreed = pooled.name
            self.named(pooled.name)
            notice(f"{source}: {pooled}")

    def for_tiers(self, sample: Sample, source: str) -> Syllabifier:
        if self.fixed:
            return self.fixed
        if self.agreed and self._still_fits(self.agreed, sample):
            return self.named(self.agreed)
        choice = choose(sample)
        if choice.name != self.agreed:
            notice(f"{source}: {choice}")
        return self.named(choice.name)

    def _still_fits(self, name: str, sample: Sample) -> bool:
        if catalogue()[name].kind == "spelling":
            return not (sample.holds_phones or sample.looks_phonetic)
        fit = judge(name)(sample, sample.holds_phones)
        is_usual = fit.unusual <= 0.05 * fit.size + 2 or not catalogue()[name].language
        return is_usual and not (fit.faults or fit.unread)


def _choice(sample: Sample) -> Choice | None:
    try:
        return choose(sample)
    except InputError:
        return None
