import os
import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=int(os.environ.get("SYLLI_TEST_EXAMPLES", 60)),
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")
pytest.register_assert_rewrite("helpers")

_DATA = os.environ.get("SYLLI_TEST_DATA") and Path(os.environ["SYLLI_TEST_DATA"]).resolve()


@pytest.fixture(scope="session")
def data():
    if not _DATA or not _DATA.is_dir():
        pytest.skip("SYLLI_TEST_DATA does not name the folder of outside data")
    return _DATA


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_call(item):
    """Leave the tests that run on bulk input out of the coverage, which would triple their time.

    The marker `no_cover` does not stop the tracing in a worker process.
    """
    is_property = hasattr(getattr(item, "obj", None), "hypothesis")
    is_in_bulk = item.path.parent.name in ("fast_path", "release") or "data" in item.fixturenames
    if not (item.config.getoption("cov_source", None) and (is_property or is_in_bulk)):
        return (yield)
    tracer = sys.gettrace()
    sys.settrace(None)
    try:
        return (yield)
    finally:
        sys.settrace(tracer)


def _no_skips_in_ci(report):
    if report.skipped and os.environ.get("SYLLI_TEST_NO_SKIPS"):
        report.outcome, report.longrepr = "failed", f"skipped: {report.longrepr}"
    return report


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    return _no_skips_in_ci((yield))


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report():
    return _no_skips_in_ci((yield))
