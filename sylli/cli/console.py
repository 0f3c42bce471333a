"""Handles what every command does at the terminal: streams, messages, progress and exit status."""

from __future__ import annotations

import io
import os
import signal
import sys
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from typing import TYPE_CHECKING, Any, NoReturn

import click

from sylli.errors import ERRORS_SHOWN, OptionError, SylliError, describe_unknown_symbols
from sylli.util.files import decode
from sylli.util.progress import Progress, no_progress
from sylli.wording import CommandWording, use_wording

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from sylli.corpus.summary import Summary

#: The exit status when some input could not be processed.
FAILED = 1
#: The exit status when the options are wrong.
WRONG_CALL = 2
# These are the statuses that a shell reports for SIGINT and SIGPIPE.
_INTERRUPTED = 130
_PIPE_CLOSED = 141
#: How long after an interrupt was lost it is sent again.
_REPEAT_SECONDS = 0.05


def say(message: object) -> None:
    """Print a message on standard error."""
    with suppress(OSError):
        click.echo("".join(map(_escape_control, str(message))), err=True)


def _escape_control(char: str) -> str:
    """Escape a control character, which text quoted from a file could use against a terminal."""
    if char >= " " or char in "\n\t":
        return char
    return char.encode("unicode_escape").decode()


def run(program: Callable[[], object]) -> NoReturn:
    """Run a command and exit with the status that it returns, or 0.

    Bad input, an interrupt and a failing disk each give a message and a status, not a traceback.
    """
    _prepare_streams()
    try:
        with _unwind_on_sigterm(), use_wording(CommandWording()):
            status = _call_program(program)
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


def list_stop_signals() -> list[int]:
    """Return SIGTERM, and the signal of a closed terminal unless `nohup` has turned it off."""
    hangup = getattr(signal, "SIGHUP", None)
    if hangup is None or signal.getsignal(hangup) == signal.SIG_IGN:
        return [signal.SIGTERM]
    return [signal.SIGTERM, hangup]


@contextmanager
def _unwind_on_sigterm() -> Iterator[None]:
    """Make a terminated run unwind like an interrupted one, so that it removes partial files."""
    is_unwinding = False
    report_unraisable = sys.unraisablehook

    def interrupt(number: int, frame: object) -> None:
        nonlocal is_unwinding
        # A second signal, such as `timeout` sends, must not cut the cleaning short.
        if not is_unwinding:
            is_unwinding = True
            raise KeyboardInterrupt

    def repeat_lost_interrupt(unraisable: sys.UnraisableHookArgs) -> None:
        # Python prints and then drops an exception that is raised inside a finaliser.
        nonlocal is_unwinding
        if unraisable.exc_type is not KeyboardInterrupt:
            report_unraisable(unraisable)
            return
        from threading import Timer

        is_unwinding = False
        Timer(_REPEAT_SECONDS, signal.raise_signal, [signal.SIGTERM]).start()

    sys.unraisablehook = repeat_lost_interrupt
    numbers = list_stop_signals()
    for number in numbers:
        signal.signal(number, interrupt)
    try:
        yield
    finally:
        # Nothing is left to clean, and an exception during Python's exit would be printed.
        for number in numbers:
            signal.signal(number, signal.SIG_IGN if is_unwinding else signal.SIG_DFL)
        sys.unraisablehook = report_unraisable


def _prepare_streams() -> None:
    """Make standard output buffered, and both output streams UTF-8 in any locale."""
    if isinstance(getattr(sys.stdout, "buffer", None), io.FileIO):
        # Under `python -u` a write that a full disk cuts short would raise nothing.
        sys.stdout = open(sys.stdout.fileno(), "w", buffering=1, closefd=False)  # noqa: SIM115
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")


def _call_program(program: Callable[[], object]) -> int:
    """Call a command, print any error that is meant for the user, and return the status."""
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
        say("out of memory. Split the input into smaller files.")
        return FAILED
    except SystemExit:
        # On a closed pipe Click swaps the stream, and exits as if some input had failed.
        if sys.stdout is not stdout:
            raise BrokenPipeError from None
        raise
    return status if isinstance(status, int) else 0


def decode_argument(argument: str) -> str:
    """Return an argument as it was typed, even if the locale could not decode it."""
    try:
        argument.encode()
    except UnicodeEncodeError:
        return decode(os.fsencode(argument), "the argument")
    return argument


def report_unknown(unknown: Counter[str]) -> None:
    """List the unknown symbols that were passed over, if there were any."""
    if unknown:
        say(describe_unknown_symbols(unknown))


def report_failures(failures: Sequence[SylliError], noun: str, unknown: Counter[str]) -> int:
    """Print the first failures, and then do as `count_failures` does."""
    for failure in failures[:ERRORS_SHOWN]:
        say(failure)
    return count_failures(len(failures), noun, unknown)


def count_failures(failures: int, noun: str, unknown: Counter[str]) -> int:
    """Count the failures that were not shown, list unknown symbols, and return the status."""
    if failures > ERRORS_SHOWN:
        say(f"{failures - ERRORS_SHOWN:,} more {noun} failed.")
    report_unknown(unknown)
    return FAILED if failures else 0


def report_summary(summary: Summary) -> int:
    """Print the failures and totals of a run over files, and return its exit status."""
    for failure in summary.failures:
        say(failure)
    report_unknown(summary.unknown)
    if summary.done or summary.passed_over or len(summary.failures) > 1:
        say(summary)
    return FAILED if summary.failures else 0


@contextmanager
def show_progress(label: str, wanted: bool = True) -> Iterator[Progress]:
    """Yield a callback that draws a progress bar, if standard error is a terminal."""
    if not (wanted and sys.stderr.isatty()):
        yield no_progress
        return
    with ExitStack() as stack:
        # The bar is made at the first report, which is when the total becomes known.
        bar: Any = None

        def advance(done: int, total: int) -> None:
            nonlocal bar
            if bar is None:
                bar = click.progressbar(length=max(total, 1), label=label, file=sys.stderr)
                stack.enter_context(bar)
            bar.update(done - bar.pos)

        yield advance


@contextmanager
def start_workers(jobs: int) -> Iterator[Executor | None]:
    """Yield a pool of `jobs` processes, or None if the work stays in this process."""
    if jobs == 1:
        yield None
        return
    from concurrent.futures import BrokenExecutor

    from sylli.cli.worker_pool import WorkerPool

    pool = WorkerPool(jobs)
    is_finished = False
    try:
        yield pool
        is_finished = True
    except BrokenExecutor:
        raise SylliError("a worker was killed, perhaps for memory. Pass fewer --jobs.") from None
    finally:
        pool.close(abandon_tasks=not is_finished)
