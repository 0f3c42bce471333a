"""The records for a spelling's `spoken` key. docs/vocabularies.md has an example of each field."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple


class Numbers(NamedTuple):
    """How digits are read out."""

    #: The language's code in Unicode's CLDR. If it is empty, digits are not read.
    locale: str = ""
    #: CLDR's name for the rules that read a year, if years differ from other numbers.
    years: str = ""
    decimal_mark: str = ","
    #: The words for the decimal mark and for a minus sign.
    point: str = ""
    minus: str = ""
    #: So many decimals are read as one number. More are read digit by digit.
    whole_decimals: int = 0
    #: The endings that make an ordinal, each with CLDR's name for its rules.
    ordinals: Mapping[str, str] = {}
    #: A Roman numeral up to this value is read as an ordinal.
    roman_ordinals: int = 0
    #: Words beside which even a single capital is a Roman numeral.
    roman_beside: frozenset[str] = frozenset()
    #: For each sign, the whole phrase for one of it, and then its name after other numbers.
    currencies: Mapping[str, tuple[str, ...]] = {}
    units: Mapping[str, tuple[str, ...]] = {}
    #: Whether 21, 31 and so on end in the phrase for one, as they do in Russian.
    singular_after_one: bool = False
    #: Words such as "million", which are said between an amount and its currency.
    scales: Mapping[str, str] = {}
    #: The words for a `full` hour, `between` hours and minutes, and for a leading `zero`.
    clock: Mapping[str, str] = {}


class SpokenForms(NamedTuple):
    """How a text is read out, where that differs from how it is written."""

    numbers: Numbers = Numbers()
    #: The name of each letter. A vowel that is left out is its own name.
    letters: Mapping[str, str] = {}
    #: Other names for the last letter that is spelled, where that takes the stress.
    last_letters: Mapping[str, str] = {}
    abbreviations: Mapping[str, str] = {}
    #: Abbreviations whose full stop never ends a sentence. One that is under `abbreviations`
    #: too is a title only before a capital, as in St. John but not in Main St.
    titles: Mapping[str, str] = {}
    #: Abbreviations that are read out only before a number, as in No. 5.
    before_number: Mapping[str, str] = {}
    #: What a plural ending is read as after a number or an initialism.
    plurals: Mapping[str, str] = {}
    #: Words that are spelled although they could be pronounced.
    initialisms: frozenset[str] = frozenset()
    #: Words that are never spelled, whatever their shape and case.
    words: frozenset[str] = frozenset()
    #: A word in capitals is spelled if it has one of these shapes, such as VCV.
    spelled_shapes: frozenset[str] = frozenset()
    #: It is also spelled if it begins with a cluster that is not one of these.
    onsets: frozenset[str] = frozenset()
    #: For some endings of words, whether their last vowel is silent.
    is_silent: Mapping[str, bool] = {}
