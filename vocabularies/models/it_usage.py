"""What both Italian trainers know of usage: frequencies, usual readings and number words."""

from __future__ import annotations

import math
import random
import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from it_forms import plain, unstressed

_UNITS = "ùno dùe tré quàttro cìnque sèi sètte òtto nòve".split()
_TEENS = (
    "dièci ùndici dódici trédici quattórdici quìndici sédici diciassètte diciòtto diciannòve"
).split()
_TENS = "vénti trénta quarànta cinquànta sessànta settànta ottànta novànta".split()
#: Numbers above a hundred are built from the same parts, so a sample of them is enough.
_SAMPLED_NUMBERS = 400


@cache
def read_frequencies(language: str = "it") -> dict[str, float]:
    """Return the occurrences of each word in a million words."""
    import wordfreq

    shares = wordfreq.get_frequency_dict(language, "large")
    return {word: share * 1e6 for word, share in shares.items()}


def frequency(word: str, language: str = "it") -> float:
    return read_frequencies(language).get(word, 0.0)


def importance(word: str) -> float:
    """Return 1 for a rare word, and 1 more for each tenfold rise in frequency."""
    return 1 + math.log10(1 + 2 * frequency(word))


def read_usual() -> dict[str, str]:
    """Return the respelling of each word in it_usual.txt, and of number words."""
    text = Path(__file__).with_name("it_usual.txt").read_text("utf-8")
    return {plain(form): form for form in [*_list_numbers(), *re.sub("#.*", "", text).split()]}


def _list_numbers() -> Iterator[str]:
    chance = random.Random(0)
    numbers = [*range(1, 111), *range(200, 2001, 100), *range(1001, 1011), *range(2001, 2031)]
    numbers += [thousands * 1000 for thousands in range(2, 101)]
    numbers += [int(10 ** chance.uniform(2, 5)) for _ in range(_SAMPLED_NUMBERS)]
    for number in numbers:
        cardinal = _spell_number(number)
        yield cardinal
        if 10 < number <= 110 or number == 1000:
            stem = _as_first_part(cardinal)
            yield (stem if stem.endswith(("tre", "sei")) else stem[:-1]) + "èsimo"


def _spell_number(number: int) -> str:
    if number < 20:
        return ["", *_UNITS, *_TEENS][number]
    if number < 100:
        head, rest = _TENS[number // 10 - 2], number % 10
        head = head[:-1] if rest in (1, 8) else head
    elif number < 1000:
        hundreds, rest = divmod(number, 100)
        head = _as_first_part(_spell_number(hundreds)) + "cènto" if hundreds > 1 else "cènto"
        head = head[:-1] if rest // 10 == 8 else head
    else:
        thousands, rest = divmod(number, 1000)
        head = _as_first_part(_spell_number(thousands)) + "mìla" if thousands > 1 else "mìlle"
    return _as_first_part(head) + _spell_number(rest) if rest else head


def _as_first_part(form: str) -> str:
    """Take the stress off a number, and keep its u a nucleus: düecènto."""
    return unstressed(form.replace("ù", "ü"))
