"""The share of small deliberate faults in the three stages that the tests notice.

mutmut (`pip install mutmut`) makes the faults. A seeded sample of them is tried, one at a time, in
a copy of the project. Each fault meets the quickest of the tests that reach its line, and then
all the tests of the stages. Each survivor is printed, for a person to judge.
"""

import os
import random
import shutil
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from xml.etree import ElementTree

import coverage
from mutmut.mutation.file_mutation import create_mutations

ROOT = Path(__file__).parent.parent.parent
STAGES = ["input", "methods", "output"]
TESTS = [
    f"tests/{name}"
    for name in (
        "test_cases.py", *STAGES, "test_pipeline.py", "test_options.py", "test_compat.py", "cli",
        "vocabulary", "fast_path/test_real_words.py",
    )
]  # fmt: skip
SAMPLE_SIZE = 200
SECONDS_OF_TESTS = 2
SECONDS_OF_A_HANG = 1800


def copy_project(folder):
    shutil.copytree(ROOT, folder, ignore=shutil.ignore_patterns(".*", "__pycache__"))
    return folder


def run_pytest(project, arguments, timeout=None):
    command = [sys.executable, "-m", "pytest", "-p", "no:cacheprovider", *arguments]
    environment = {**os.environ, "PYTHONPATH": str(project)}
    return subprocess.run(
        command, cwd=project, env=environment, capture_output=True, timeout=timeout
    ).returncode


def trace_tests(project):
    """Return which tests reach each line, and how long each test takes."""
    tracing = [f"--cov=sylli/{stage}" for stage in STAGES] + ["--cov-context=test"]
    assert run_pytest(project, [*TESTS, *tracing, "-n2", "--junitxml=times.xml"]) == 0
    seconds = {
        f"{case.get('classname').replace('.', '/')}.py::{case.get('name')}": float(case.get("time"))
        for case in ElementTree.parse(project / "times.xml").iter("testcase")
    }
    lines = coverage.CoverageData(str(project / ".coverage"))
    lines.read()
    return lines, seconds


def sample_faults():
    faults = []
    for stage in STAGES:
        for path in sorted((ROOT / "sylli" / stage).rglob("*.py")):
            module, mutations, *_ = create_mutations(str(path), path.read_text("utf-8"))
            faults += [(path.relative_to(ROOT), module, mutation) for mutation in mutations]
    return len(faults), random.Random(1).sample(faults, SAMPLE_SIZE)


def choose_tests(contexts, seconds):
    """Return the quickest of the tests that reach a line. A line run on import meets them all."""
    reaching = {context.rpartition("|")[0] for context in contexts} & set(seconds)
    chosen, spent = [], 0
    for test in sorted(reaching or seconds, key=lambda test: (seconds[test], test)):
        if spent > SECONDS_OF_TESTS:
            break
        chosen.append(test)
        spent += seconds[test]
    return chosen


def survives(project, fault, tests):
    path, module, mutation = fault
    changed = module.deep_replace(mutation.original_node, mutation.mutated_node)
    (project / path).write_text(changed.code, "utf-8")
    try:
        status = run_pytest(project, ["-x", *tests], SECONDS_OF_A_HANG)
    except subprocess.TimeoutExpired:
        return False
    finally:
        (project / path).write_text(module.code, "utf-8")
        shutil.rmtree(project / path.parent / "__pycache__", ignore_errors=True)
    # Pytest gives 1 for a failure, and 2 or 4 when the fault stops the tests from being imported.
    assert status in (0, 1, 2, 4), status
    return status == 0


def count_survivors(project, trials):
    count = 0
    for fault, tests in trials:
        if survives(project, fault, tests) and survives(project, fault, TESTS):
            path, module, mutation = fault
            nodes = (mutation.original_node, mutation.mutated_node)
            old, new = (" ".join(module.code_for_node(node).split()) for node in nodes)
            print(f"{path}:{mutation.source_span.start_line}: {old}  ->  {new}", flush=True)
            count += 1
    return count


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        projects = [copy_project(Path(folder) / name) for name in ("one", "two")]
        lines, seconds = trace_tests(projects[0])
        total, faults = sample_faults()
        trials = []
        for fault in faults:
            path, _, mutation = fault
            line = mutation.source_span.start_line
            contexts = lines.contexts_by_lineno(str(projects[0] / path))
            trials.append((fault, choose_tests(contexts.get(line, []), seconds)))
        with ThreadPoolExecutor() as pool:
            survivors = sum(pool.map(count_survivors, projects, (trials[::2], trials[1::2])))
    print(f"Killed {len(faults) - survivors} of {len(faults)}, sampled from {total}.")
