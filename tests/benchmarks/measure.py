"""Clocks, memory, outside data and tables, for all the benchmarks."""

import os
import subprocess
import sys
import time
from pathlib import Path

from sylli.util.terminal import align_columns

SYLLI = Path(sys.executable).with_name("sylli")
# As on a user's machine: byte code is cached, and output is buffered.
ENVIRONMENT = {
    name: value
    for name, value in os.environ.items()
    if name not in ("PYTHONDONTWRITEBYTECODE", "PYTHONUNBUFFERED")
}
# A child's peak counts the memory of the process that starts it, so a small one does that.
_LAUNCHER = """
import resource, subprocess, sys, time
start = time.perf_counter()
subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, check=True)
print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1000)
"""


def seconds(work, repeats=1):
    """The best of some runs."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def process(*command, repeats=1):
    """A whole process's best time in seconds, with its peak memory in MB."""
    call = [sys.executable, "-S", "-c", _LAUNCHER, *map(str, command)]
    runs = [subprocess.run(call, env=ENVIRONMENT, capture_output=True) for _ in range(repeats)]
    if failed := [run.stderr.decode() for run in runs if run.returncode]:
        sys.exit(failed[0])
    return min(tuple(map(float, run.stdout.split())) for run in runs)


def data_folder():
    if not (folder := os.environ.get("SYLLI_TEST_DATA")):
        sys.exit("Set SYLLI_TEST_DATA to the folder of outside data. docs/figures.md describes it.")
    return Path(folder)


def gold(name):
    return data_folder() / "gold" / f"{name}.tsv"


def show(head, rows):
    print(align_columns([head, *rows]), end="\n\n", flush=True)
