"""A run with workers that is terminated prints no traceback, and leaves nothing behind."""

import os
import signal
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import pytest

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs forked workers")

# The run signals itself at a chosen moment, so that the test does not depend on timing.
PROGRAM = """
import atexit, multiprocessing, os, signal, sys, time
from concurrent.futures import ProcessPoolExecutor
from sylli.cli import main

multiprocessing.set_start_method("fork")
moment, target = sys.argv[1:]
parent = os.getpid()

def terminate():
    os.kill(-parent if target == "group" else parent, signal.SIGTERM)

def terminate_before(owner, name, pause=0):
    original = getattr(owner, name)
    def replacement(*arguments, **keywords):
        terminate()
        time.sleep(pause)
        return original(*arguments, **keywords)
    setattr(owner, name, replacement)

if moment == "start":
    os.register_at_fork(after_in_parent=terminate)
elif moment == "writing":
    terminate_before(os, "replace", pause=60)
elif moment == "shutdown":
    terminate_before(ProcessPoolExecutor, "shutdown")
else:
    atexit.register(lambda: terminate() or time.sleep(1))
sys.argv[1:] = "annotate in -v it-sampa -o out/ --jobs 2".split()
main()
"""


@pytest.mark.parametrize("target", ["parent", "group"])
@pytest.mark.parametrize("moment", ["start", "writing", "shutdown", "exit"])
def test_sigterm_leaves_no_traceback_partial_file_or_worker(moment, target):
    Path("in").mkdir()
    for number in range(4):
        Path(f"in/{number}.ctm").write_text("a 1 0 1 t\na 1 1 1 a\n")
    command = [sys.executable, "-c", PROGRAM, moment, target]
    with subprocess.Popen(command, stderr=subprocess.PIPE, start_new_session=True) as process:
        try:
            errors = process.communicate(timeout=30)[1].decode()
            with pytest.raises(ProcessLookupError):
                os.killpg(process.pid, 0)
        finally:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
    assert "Traceback" not in errors
    assert process.returncode == (-signal.SIGTERM if moment == "exit" else 130)
    assert not list(Path().rglob("*.part"))
