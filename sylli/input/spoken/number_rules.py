"""Reads a number by the words beside it: as a day, a king's number, or `one` before a noun."""

from __future__ import annotations

import re

from sylli.input.contexts import any_of
from sylli.input.spoken.numbers import NumberReader
from sylli.vocabulary.spoken_forms import NumberRule

#: A list of `words` has each number up to this one, and then the tens.
_LAST_LISTED = 20


class NumberRules:
    """Applies the first of a vocabulary's rules under `beside` that fits a number."""

    def __init__(self, rules: tuple[NumberRule, ...], reader: NumberReader) -> None:
        self._reader = reader
        self._rules = [(rule, _compile_following(rule)) for rule in rules]

    def read(
        self, value: int, previous_word: str, text: str, end: int, is_roman: bool = False
    ) -> str | None:
        """Return the words for a number that ends at `end` in a text, if a rule fits."""
        for rule, following in self._rules:
            if rule.roman != is_roman or not 0 < value <= (rule.largest or value):
                continue
            if rule.after and previous_word.lower() not in rule.after:
                continue
            if rule.before and not following.match(text, end):
                continue
            words = self._spell_out(value, rule)
            return words and f"{rule.article} {words}".lstrip()
        return None

    def _spell_out(self, value: int, rule: NumberRule) -> str | None:
        if not rule.words:
            return self._reader.spell_out(value, rule.rules)
        if value <= _LAST_LISTED:
            return _look_up(rule.words, value - 1)
        tens, units = divmod(value - _LAST_LISTED, 10)
        round_number = _look_up(rule.words, _LAST_LISTED - 1 + tens)
        if not (round_number and units):
            return round_number
        return f"{_look_up(rule.tens, tens) or round_number} {rule.words[units - 1]}"


def _look_up(words: tuple[str, ...], index: int) -> str | None:
    return words[index] if index < len(words) else None


def _compile_following(rule: NumberRule) -> re.Pattern[str]:
    """Return a pattern for what follows a number: perhaps a full stop, a space, and a word."""
    words = []
    for word in rule.before:
        pattern = re.escape(word).replace(r"\*", r"[^\W\d_]*").replace(r"\+", " ")
        # A word that is listed with a capital needs it: the month May is not the verb.
        words.append(pattern if word.istitle() else f"(?i:{pattern})")
    # A full stop before a capital ends a sentence.
    gap = r"(?:\.(?=\s[^A-Z]))?[ \u00a0\u202f](?=[^\W\d_])"
    return re.compile(rf"{gap}{any_of(words)}(?![^\W\d_])")
