import shutil
import signal
import subprocess

import pytest
from helpers import SYLLI


@pytest.fixture(scope="session")
def address(tmp_path_factory):
    """A running `sylli gui`, in a folder that holds a vocabulary which it must never open."""
    pytest.importorskip("uvicorn", reason="needs the extra `gui`")
    folder = tmp_path_factory.mktemp("server")
    (folder / "private.yaml").write_text("format: 1\nextends: it-sampa\n")
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen([*SYLLI, "gui", "--no-browser"], cwd=folder, **pipes) as server:
        yield server.stdout.readline().strip()
        server.send_signal(signal.SIGINT)
        assert "Traceback" not in server.communicate()[1]
    assert [path.name for path in folder.iterdir()] == ["private.yaml"]


@pytest.fixture(scope="module")
def browser():
    api = pytest.importorskip("playwright.sync_api", reason="needs playwright")
    if not (chromium := shutil.which("chromium")):
        pytest.skip("needs Debian's chromium")
    with api.sync_playwright() as playwright:
        api.expect.set_options(timeout=60_000)
        yield playwright.chromium.launch(
            executable_path=chromium, args=["--disable-background-networking"]
        )


@pytest.fixture
def page(browser, address):
    """The workbench. No script may fail, and no request may go elsewhere."""
    page, errors, requests = browser.new_page(), [], []
    # The waits are long so that a busy machine fails no test. A passing test waits for nothing.
    page.set_default_timeout(60_000)
    page.on("pageerror", lambda error: errors.append(error))
    page.on("request", lambda request: requests.append(request.url))
    page.goto(address)
    page.wait_for_selector("#contour svg")
    yield page
    page.close()
    assert errors == []
    assert all(url.removeprefix("blob:").startswith(address) for url in requests)
