"""What every command does at the terminal: streams, messages, progress and the exit status."""

from __future__ import annotations

import io
import os
import signal
import sys
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from typing import TYPE_CHECKING, Any, NoReturn

import click

from sylli.errors import OptionError, SylliError, describe_unknown_symbols
from sylli.util.files import decode
from sylli.util.progress import Progress, no_progress

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from sylli.corpus.summary import Summary

FAILED, WRONG_CALL = 1, 2
# As a shell reports SIGINT and SIGPIPE.
_INTERRUPTED, _PIPE_CLOSED = 130, 141


def say(message: object) -> None:
    """On standard error, with no control character that a file could aim at the terminal."""
    text = "".join(c if c >= " " or c in "\n\t" else repr(c)[1:-1] for c in str(message))
    with suppress(OSError):
        click.echo(text, err=True)


def run(program: Callable[[], object]) -> NoReturn:
    """Run a front end, which returns its status or nothing. No fault gives a traceback."""
    if isinstance(getattr(sys.stdout, "buffer", None), io.FileIO):
        # Under `python -u` a write that a full disk cuts short would raise nothing.
        sys.stdout = open(sys.stdout.fileno(), "w", buffering=1, closefd=False)  # noqa: SIM115
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    # So that a terminated run also removes its partial files.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        status = _status(program)
        sys.stdout.flush()
    except (KeyboardInterrupt, click.Abort):
        status = _INTERRUPTED
    except BrokenPipeError:
        status = _PIPE_CLOSED
    except OSError as error:
        where = f"{error.filename}: " if error.filename else ""
        say(f"{where}reading or writing failed ({error.strerror}). Check the disk and try again.")
        status = FAILED
    else:
        sys.exit(status)
    # Python would otherwise fail again at exit, flushing what it could not write.
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    sys.exit(status)


def _status(program: Callable[[], object]) -> int:
    if (stdout := sys.stdout) is None:
        sys.exit("standard output is closed. Send it to a file or a pipe.")
    try:
        status = program()
    except click.ClickException as error:
        error.show()
        return error.exit_code
    except SylliError as error:
        say(error)
        return WRONG_CALL if isinstance(error, OptionError) else FAILED
    except MemoryError:
        say("out of memory. Divide the input into smaller files.")
        return FAILED
    except SystemExit:
        # On a closed pipe Click swaps the stream, and exits as if some input had failed.
        if sys.stdout is not stdout:
            raise BrokenPipeError from None
        raise
    return status if isinstance(status, int) else 0


def argument_text(argument: str) -> str:
    """An argument as it was typed, even where the locale cannot spell it."""
    try:
        argument.encode()
    except UnicodeEncodeError:
        return decode(os.fsencode(argument), "the argument")
    return argument


def report_unknown(unknown: Counter[str]) -> None:
    if unknown:
        say(describe_unknown_symbols(unknown))


def finish(summary: Summary) -> int:
    """Close a run over files with its failures and its totals."""
    for failure in summary.failures:
        say(failure)
    report_unknown(summary.unknown)
    if summary.done or summary.passed_over or len(summary.failures) > 1:
        say(summary)
    return FAILED if summary.failures else 0


@contextmanager
def progress_bar(label: str, wanted: bool = True) -> Iterator[Progress]:
    if not (wanted and sys.stderr.isatty()):
        yield no_progress
        return
    with ExitStack() as stack:
        bars: list[Any] = []

        def advance(done: int, total: int) -> None:
            if not bars:
                bar = click.progressbar(length=max(total, 1), label=label, file=sys.stderr)
                bars.append(stack.enter_context(bar))
            bars[0].update(done - bars[0].pos)

        yield advance


def _ignore_interrupts() -> None:
    """A worker finishes the file that it has, and the parent cancels the rest."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)


@contextmanager
def workers(jobs: int) -> Iterator[Executor | None]:
    if jobs == 1:
        yield None
        return
    from concurrent.futures import BrokenExecutor, ProcessPoolExecutor

    pool = ProcessPoolExecutor(jobs, initializer=_ignore_interrupts)
    try:
        yield pool
    except BrokenExecutor:
        raise SylliError("a worker was killed, perhaps for memory. Pass fewer --jobs.") from None
    finally:
        pool.shutdown(cancel_futures=True)
