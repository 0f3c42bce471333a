"""Sets of gold answers as the bits of one integer, so that a search counts a lexicon at a stroke.

In a list of `size` words, word `n` has bit `n` for its first answer, bit `size + n` for its
second, and so on.
"""

from __future__ import annotations

from collections.abc import Iterable


def pack_bits(numbers: Iterable[int]) -> int:
    """Return the integer in which these bits are set."""
    numbers = list(numbers)
    packed = bytearray(max(numbers, default=0) // 8 + 1)
    for number in numbers:
        packed[number // 8] |= 1 << number % 8
    return int.from_bytes(packed, "little")


def count_words(answers: int, size: int) -> int:
    """Return how many of `size` words have at least one answer in this set."""
    words = 0
    while answers:
        words |= answers & ((1 << size) - 1)
        answers >>= size
    return words.bit_count()
