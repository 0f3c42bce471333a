"""A run with workers that is terminated prints no traceback, and leaves nothing behind."""

import os
import signal
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import pytest
from helpers import ROOT, SYLLI, run

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs forked workers")

# The run signals itself at a chosen moment, so that the test does not depend on timing.
PROGRAM = """
import atexit, multiprocessing, os, signal, sys, time
from concurrent.futures import ProcessPoolExecutor
from sylli.cli import main

multiprocessing.set_start_method("fork")
signal.signal(signal.SIGHUP, signal.SIG_DFL)
moment, target, name = sys.argv[1:]
parent = os.getpid()

def terminate():
    os.kill(-parent if target == "group" else parent, getattr(signal, name))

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


@pytest.mark.parametrize("name", ["SIGTERM", "SIGHUP"])
@pytest.mark.parametrize("target", ["parent", "group"])
@pytest.mark.parametrize("moment", ["start", "writing", "shutdown", "exit"])
def test_a_signal_leaves_no_traceback_partial_file_or_worker(moment, target, name):
    Path("in").mkdir()
    for number in range(4):
        Path(f"in/{number}.ctm").write_text("a 1 0 1 t\na 1 1 1 a\n")
    command = [sys.executable, "-c", PROGRAM, moment, target, name]
    with subprocess.Popen(command, stderr=subprocess.PIPE, start_new_session=True) as process:
        try:
            errors = process.communicate(timeout=30)[1].decode()
            with pytest.raises(ProcessLookupError):
                os.killpg(process.pid, 0)
        finally:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
    assert "Traceback" not in errors
    assert process.returncode == (-getattr(signal, name) if moment == "exit" else 130)
    assert not list(Path().rglob("*.part"))


@pytest.mark.parametrize("kilobytes", [0, 1, 4, 8, 12, 16, 24, 48, 10_000])
def test_a_crf_is_whole_or_refused_when_its_temporary_file_is_cut_short(kilobytes):
    pytest.importorskip("pycrfsuite", reason="training a CRF needs the extra `learn`")
    arguments = ["train", ROOT / "docs/examples/words.tsv", "-m", "crf", "-v", "it-sampa", "-o"]
    run("", *arguments, "whole.model")
    limited = ["bash", "-c", f'ulimit -f {kilobytes}; exec "$@"', "bash", *SYLLI, *arguments]
    done = subprocess.run([*limited, "cut.model"], capture_output=True, text=True)
    if done.returncode == 0:
        assert Path("cut.model").read_bytes() == Path("whole.model").read_bytes()
    else:
        assert (done.returncode, "Traceback" in done.stderr, kilobytes < 100) == (1, False, True)
