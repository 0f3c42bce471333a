"""Running the command in this process, and writing small timed files."""

import io
import shlex
import signal
import sys
from pathlib import Path
from typing import NamedTuple
from unittest import mock

import sylli.cli
import sylli.compat.command
from sylli.cli.console import list_stop_signals

ROOT = Path(__file__).parent.parent
PROGRAMS = {"sylli": sylli.cli.main, "sylli-command": sylli.compat.command.main}
SYLLI = [sys.executable, "-m", "sylli"]


class Run(NamedTuple):
    status: int
    out: str
    err: str


def run(line, *more, stdin="", program="sylli"):
    """`line` is split as a shell would, and each of `more` is one further argument."""
    data = stdin.encode() if isinstance(stdin, str) else stdin
    streams = {
        name: io.TextIOWrapper(io.BytesIO(content), "utf-8", write_through=True)
        for name, content in (("stdin", data), ("stdout", b""), ("stderr", b""))
    }
    argv = [program, *shlex.split(line), *map(str, more)]
    handlers = {number: signal.getsignal(number) for number in list_stop_signals()}
    status = None
    try:
        with mock.patch.multiple(sys, argv=argv, **streams):
            PROGRAMS[program]()
    except SystemExit as stop:
        status = stop.code
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
    return Run(status, *(streams[name].buffer.getvalue().decode() for name in ("stdout", "stderr")))


def output(line, *more, **keywords):
    """What a call that must succeed prints, without the last line end."""
    status, out, err = run(line, *more, **keywords)
    assert status == 0, err
    return out.removesuffix("\n")


def refusal(line, *more, status=1, **keywords):
    """What a call that must fail says."""
    found = run(line, *more, **keywords)
    assert found.status == status, found
    return found.err


def write(name, content):
    path = Path(name)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def read(name):
    return Path(name).read_text("utf-8")


def table(text):
    """The rows of a TSV text with a header."""
    head, *rows = (line.split("\t") for line in text.splitlines())
    return [dict(zip(head, row, strict=True)) for row in rows]


def pairs(path):
    return [line.split("\t") for line in read(path).splitlines()]


def evenly(labels, step=0.1):
    """An interval for each of some labels, in which `~` is an empty one."""
    return [
        (round(index * step, 6), round((index + 1) * step, 6), "" if label == "~" else label)
        for index, label in enumerate(labels.split())
    ]


def textgrid(*tiers):
    """A short TextGrid of (name, items). An item is (start, end, label), or (time, label)."""
    times = [time for _, items in tiers for item in items for time in item[:-1]]
    span = [min(times, key=float), max(times, key=float)]
    values = ['File type = "ooTextFile"', 'Object class = "TextGrid"', "", *span]
    values += ["<exists>", len(tiers)]
    for name, items in tiers:
        kind = "IntervalTier" if len(items[0]) == 3 else "TextTier"
        values += [f'"{kind}"', f'"{name}"', *span, len(items)]
        for *edges, label in items:
            values += [*edges, '"' + label.replace('"', '""') + '"']
    return "".join(f"{value}\n" for value in values)
