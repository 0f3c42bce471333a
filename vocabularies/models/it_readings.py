"""Adds inflected forms to a lexicon, and picks the usual reading of each word by frequency.

A reading's support is how often it should occur, given the words that it can be a form of. So
àlberi, from the common àlbero, wins over albèri, from the rare verb alberare.
"""

from __future__ import annotations

import random
import re
from collections import Counter, defaultdict
from collections.abc import Iterator

import it_forms
from it_forms import ACCENTED, plain
from it_usage import frequency, read_frequencies

from sylli.input.spelling.sound_model import SoundModel

#: Each word, with its respellings.
Lexicon = dict[str, list[str]]
#: Each word, with the support for each of its respellings.
Support = dict[str, Counter[str]]

#: A form that occurs this often in a million words is always learned, and a rarer one by chance.
_ATTESTED = 0.15
#: A word that is so many times commoner than its support is taken to be another word.
_IMPLAUSIBLE = 15
#: The support that a word has for the frequency of a source that wordfreq lacks.
_UNATTESTED = 0.005
#: A listed reading counts as support for this share of the word's occurrences.
_LISTED_SHARE = 0.4
#: A noun that is only inferred has less, so that a listed reading wins over it.
_NOUN_SHARE = 0.1
#: A form in -i is a word's plural if it has this share of the word's frequency.
_PLURAL_SHARE = 0.1
#: Loans and names are learned down to this frequency.
_RAREST_LOAN = 0.2
_TRUNCATABLE = re.compile(f".*[aeiou{ACCENTED}](?:[lnr][eo]|(?<=[àé])mo)")
_SAMPLED_TRUNCATIONS = 0.02


def choose_readings(
    lexicon: Lexicon, usual: dict[str, str], stems: dict[str, str], first: SoundModel
) -> tuple[Lexicon, Lexicon]:
    """Return the lexicon without its rare readings, and the forms derived from it.

    `stems` has the stressed stem of some infinitives, and the model `first` guesses the others.
    """
    lexicon = lexicon | {word: [form] for word, form in usual.items()}
    support, sampled = _weigh_verb_forms(lexicon, stems, first)
    # The plurals of a rare reading would compete with real words, so those readings go first.
    first_support = _weigh_other_forms(lexicon)
    for word in lexicon.keys() - usual.keys():
        rivals = support.get(word, Counter()) + first_support.get(word, Counter())
        lexicon[word] = _choose_listed(word, lexicon[word], rivals)
    for word, forms in _weigh_other_forms(lexicon).items():
        support[word].update(forms)
        sampled.add(word)
    derived = {}
    for word in sorted(support.keys() - lexicon.keys()):
        form, expected = support[word].most_common(1)[0]
        is_wanted = word in sampled or frequency(word) >= _ATTESTED
        if is_wanted and frequency(word) <= _IMPLAUSIBLE * expected:
            derived[word] = [form]
    extra = list(it_forms.short_verbs())
    extra += [
        form for word in list(lexicon)[::8] for form in it_forms.with_initial_z(lexicon[word][0])
    ]
    extra += _list_consonant_final(derived | lexicon, support)
    return lexicon, derived | {plain(form): [form] for form in extra if plain(form) not in lexicon}


def _stress_index(form: str) -> int:
    return next(index for index, letter in enumerate(form) if letter in ACCENTED)


def _choose_listed(word: str, forms: list[str], support: Counter[str]) -> list[str]:
    """Keep the readings whose stress has most support. It may be one that the list lacks."""
    totals = Counter({_stress_index(form): _LISTED_SHARE * frequency(word) for form in forms})
    if not frequency(word):
        return forms
    for form, expected in support.items():
        totals[_stress_index(form)] += expected
    best = max(totals.values())
    kept = [form for form in forms if totals[_stress_index(form)] == best] or list(support)
    supported = [form for form, _ in support.most_common() if form in kept]
    return supported[:1] or kept


def _has_plural(word: str) -> bool:
    return frequency(word[:-1] + "i") > _PLURAL_SHARE * frequency(word)


def _is_noun_like_verb(word: str, expected: float) -> bool:
    """Return whether a word in -ano or -ino is a noun, and not the verb form that it spells."""
    if word.endswith("ano"):
        return _has_plural(word)
    # A verb in -inare has forms in -ini too, so here only the frequency can tell.
    return word.endswith("ino") and frequency(word) > _IMPLAUSIBLE * expected


def _weigh_other_forms(lexicon: Lexicon) -> Support:
    support: Support = defaultdict(Counter)
    chance = random.Random(0)
    for word, readings in lexicon.items():
        for reading in readings:
            if it_forms.PLURAL_VERB.search(reading) and not _has_plural(word):
                continue
            for form, share in it_forms.other_forms(reading, chance):
                expected = share * (frequency(word) or _UNATTESTED) / len(readings)
                support[plain(form)][form] += expected
    return support


def _weigh_verb_forms(
    lexicon: Lexicon, stems: dict[str, str], first: SoundModel
) -> tuple[Support, set[str]]:
    """Return the support for verb forms, and a sample of them to learn however rare they are."""
    forms = [form for readings in lexicon.values() for form in readings]
    verbs = set(filter(None, map(it_forms.infinitive, forms)))
    verbs |= {(infinitive[:-3], "a") for infinitive in stems}
    support: Support = defaultdict(Counter)
    sampled = set()
    chance = random.Random(0)
    for stem, theme in sorted(verbs):
        infinitive = plain(stem + theme + "re")
        if stem != it_forms.unstressed(stem):
            strong = stem
        else:
            strong = stems.get(infinitive) or _find_stressed_stem(stem, theme, lexicon, first)
        verb_frequency = frequency(infinitive) or _UNATTESTED
        for form, share, sampling in it_forms.verb_forms(stem, theme, strong):
            word = plain(form)
            if chance.random() < sampling:
                sampled.add(word)
            if word in sampled or frequency(word):
                expected = share * verb_frequency
                if _is_noun_like_verb(word, expected):
                    form = it_forms.accent(it_forms.unstressed(form), len(form) - 3, is_open=False)
                    expected = _NOUN_SHARE * frequency(word)
                support[word][form] += expected
    return support, sampled


def _find_stressed_stem(stem: str, theme: str, lexicon: Lexicon, first: SoundModel) -> str | None:
    """Return a stem as it is in the singular of the present, from a listed form or by a guess."""
    for ending in ("ano", "ino", "a", "o", "i", "e"):
        for form in lexicon.get(plain(stem + ending), ()):
            is_plural_verb = ending == "ano" and form[-3] == "a"
            if is_plural_verb or re.search(f"[{ACCENTED}].", form[: len(stem)]):
                return form[: len(stem)]
    word = plain(stem + "a")
    vowels = [vowel.start() for vowel in re.finditer("[aeiou](?=.*[^aeiou])", word)]
    if not vowels:
        return None
    index = first.find_stressed(word, vowels) if theme == "a" else vowels[-1]
    return it_forms.accent(stem, index, is_open=first.score(word[index], word, index) > 0)


def _list_consonant_final(lexicon: Lexicon, support: Support) -> Iterator[str]:
    """Yield truncated words with their stress kept (signór), and other words stressed early."""
    chance = random.Random(0)
    forms = {word: readings.most_common(1)[0][0] for word, readings in support.items() if readings}
    forms |= {word: readings[0] for word, readings in lexicon.items()}
    truncated = {}
    # Of two words with the same truncation, the commoner comes last and wins.
    for word in sorted(forms, key=frequency):
        short = word[:-1]
        if _TRUNCATABLE.fullmatch(forms[word]) and frequency(short) < frequency(word):
            # A word that English uses nearly as much is a name, as Martin is.
            is_italian = frequency(short, "en") * 3 < frequency(short)
            if is_italian or (not frequency(short) and chance.random() < _SAMPLED_TRUNCATIONS):
                truncated[short] = forms[word][:-1]
    yield from truncated.values()
    for word, occurrences in read_frequencies().items():
        is_loan = word not in truncated and re.fullmatch("[a-z]+[^aeiou\\W]", word)
        if is_loan and word.isascii() and occurrences >= _RAREST_LOAN and not _is_elided(word):
            yield from it_forms.stressed_early(word)


def _is_elided(word: str) -> bool:
    """Return whether a word is only the start of a commoner one, as quest' is of questo."""
    is_foreign = frequency(word, "en") * 3 > frequency(word)
    return not is_foreign and max(frequency(word + vowel) for vowel in "aeo") > frequency(word)
