"""The main flows in Debian's Firefox. Playwright cannot drive that one, so Marionette does."""

import shutil
import time
from pathlib import Path

import pytest
from helpers import evenly, textgrid, write
from samples import PHONE_GOLD

_PATIENCE_SECONDS = 60


class Firefox:
    """A page in Firefox, with the few actions that the flows need."""

    def __init__(self, driver):
        self.driver = driver

    def find(self, selector):
        return self.driver.find_element("css selector", selector)

    def type(self, selector, text):
        self.find(selector).clear()
        self.find(selector).send_keys(text)

    def open(self, selector, path):
        self.find(selector).send_keys(str(Path(path).resolve()))

    def wait_for(self, selector, text):
        script = "return document.querySelector(arguments[0])?.textContent ?? ''"
        deadline = time.monotonic() + _PATIENCE_SECONDS
        while text not in (shown := self.driver.execute_script(script, [selector])):
            assert time.monotonic() < deadline, f"{selector} has {shown!r}, and not {text!r}"
            time.sleep(0.1)


@pytest.fixture
def firefox(address):
    module = pytest.importorskip("marionette_driver.marionette", reason="needs marionette_driver")
    if not (program := shutil.which("firefox-esr")):
        pytest.skip("needs Debian's firefox-esr")
    driver = module.Marionette(bin=program, port=0, headless=True, gecko_log="firefox.log")
    try:
        driver.start_session()
        driver.navigate(address)
        yield Firefox(driver)
    finally:
        driver.cleanup()


def test_the_main_flows(firefox):
    firefox.wait_for("#divided", "ˈkwes")
    firefox.type("#text", "past")
    firefox.find("#show-palette").click()
    firefox.find("#palette button").click()
    firefox.wait_for("#divided", "pas.tɛ")
    firefox.type("[aria-label='Sonority of sibilant']", "0")
    firefox.wait_for("#divided", "pa.stɛ")
    firefox.find("#reset").click()

    firefox.open("#corpus-file", write("gold.tsv", PHONE_GOLD))
    firefox.wait_for(".accuracy", "70.59%")
    firefox.find("#fit").click()
    firefox.wait_for(".accuracy", "100.00%")
    firefox.find("#show-clusters").click()
    firefox.wait_for("#grid svg", "Onsets")

    firefox.find("#timed-tab").click()
    grid = textgrid(("phones", evenly("HH AH0 L OW1 W ER1 L D")))
    firefox.open("#timed-file", write("a.TextGrid", grid))
    firefox.wait_for("#timed-note", "3 syllables")
    firefox.wait_for("#rhythm dd", "3.75")

    firefox.find("#editor-tab").click()
    firefox.find("#create").click()
    firefox.wait_for("#trial-result", "ˈkwes")
