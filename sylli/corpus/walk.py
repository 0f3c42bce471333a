"""The one loop over the files of a corpus, with its progress, its failures and its summary."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Generic, TypeVar

from sylli.corpus.jobs import ordered_map
from sylli.corpus.sources import Source
from sylli.corpus.summary import Summary, summarise_failure
from sylli.errors import SylliError
from sylli.util.progress import Progress, no_progress

if TYPE_CHECKING:
    from concurrent.futures import Executor

Product = TypeVar("Product")


@dataclass
class FileResult(Generic[Product]):
    """What a job made of one file. The product is None if the file failed or was passed over."""

    summary: Summary
    product: Product | None = None


#: The work done on each file, which returns None to pass it over. It must be fit to be pickled, so
#: that another process can do it.
Job = Callable[[Source], FileResult[Product] | None]


def walk(
    job: Job[Product],
    sources: Iterable[Source],
    total: int,
    summary: Summary,
    executor: Executor | None = None,
    progress: Progress = no_progress,
) -> Iterator[FileResult[Product]]:
    """Yield the result of each file in order. One that fails does not stop the others.

    A file's summary is added to `summary` when the next is asked for, so the caller may still
    replace it.
    """
    for done, result in enumerate(ordered_map(partial(_do_job, job), sources, executor), 1):
        yield result
        summary.add(result.summary)
        progress(done, total)


def _do_job(job: Job[Product], source: Source) -> FileResult[Product]:
    try:
        return job(source) or FileResult(Summary(passed_over=1))
    except SylliError as error:
        return FileResult(summarise_failure(error, source.path))
