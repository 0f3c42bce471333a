"""Groups the lines of a bulk call, so that no more than a block of them is held at once."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from sylli.errors import check_type
from sylli.util import limits


def make_batches(lines: Iterable[str]) -> Iterator[tuple[int, list[str]]]:
    """Group lines into batches of a bounded size, each with the number of its first line."""
    batch: list[str] = []
    first_line = 1
    size = 0
    for line in lines:
        if not isinstance(line, str):
            check_type(line, str, f"a string as line {first_line + len(batch)}")
        batch.append(line.removesuffix("\n"))
        size += len(line) + 1
        if size > limits.BLOCK_LENGTH:
            yield first_line, batch
            first_line += len(batch)
            batch = []
            size = 0
    if batch:
        yield first_line, batch
