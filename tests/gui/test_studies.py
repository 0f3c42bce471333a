"""Dictionaries, clusters, drafts and other tiers, and figures that equal the command's."""

import pytest
from helpers import ROOT, output, read, write
from test_flows import download, expect

import sylli

STUDY = ROOT / "tests/cases/study"
DICTIONARY = "strada\ts t r a d a\nprato\tp r a t o\nspada\ts p a d a\ncarta\tk a r t a\n"


def open_timed(page, *paths):
    page.get_by_role("tab", name="Time-aligned").click()
    page.set_input_files("#timed-file", list(paths))


def open_editor(page, text):
    page.get_by_role("tab", name="Vocabulary").click()
    page.set_input_files("#vocabulary-file", write("mine.yaml", f"format: 1\n{text}\n"))


@pytest.mark.parametrize("method", ["sonority", "onset"])
def test_the_grid_of_a_dictionary_follows_the_scale(page, method):
    page.select_option("#vocabulary", "it-sampa")
    page.select_option("#method", method)
    page.set_input_files("#corpus-file", write("words.dict", DICTIONARY))
    expect(page.locator("#corpus .changes")).to_contain_text("4 words")
    page.click("#show-clusters")
    onsets = page.locator("#grid tr", has_text="initial onset").locator("td")
    expect(onsets).to_have_text(["initial onset", "3", "0.0%", "66.7%"])
    page.get_by_label("Sonority of sibilant").fill("0")
    expect(onsets).to_have_text(["initial onset", "3", "0.0%", "0.0%"])
    output(f"phonotactics words.dict -v it-sampa -m {method} --sonority sibilant=0 -o grid.svg")
    assert read(download(page, "#save-grid")) == read("grid.svg")


def test_a_vocabulary_is_drafted_from_words_as_by_the_command(page):
    words = write("words.txt", "ˈprato\nˈtreno\nˈkapra\nˈkanto\nˈvɛnto\nˈsopra\n")
    gold = write("gold.txt", "ˈka.pra\nˈkan.to\nˈpra.to\nˈvɛn.to\nˈso.pra\n")
    page.get_by_role("tab", name="Vocabulary").click()
    page.set_input_files("#words-file", [gold, words])
    expect(page.locator("#draft-report")).to_contain_text("cross-validation")
    output("vocab new drafted.yaml --words words.txt --gold gold.txt")
    assert read(download(page, "#save-vocabulary")) == read("drafted.yaml")


def test_the_starter_asks_whether_it_is_spelling(page):
    page.get_by_role("tab", name="Vocabulary").click()
    page.select_option("#base", "")
    page.click("#create")
    page.get_by_role("button", name="In ordinary spelling").click()
    expect(page.locator("#trial-result")).to_have_text("Pas-ta con le sar-de")


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("extends: en-ipa\nsymbols: {s: {class: sibilant, sonority: 0}}", "onset ignores sonority"),
        ("extends: it-sampa\nsymbols: {j: {class: stop}}", "gives j its own value"),
    ],
)
def test_an_edit_with_no_effect_says_why(page, text, reason):
    open_editor(page, text)
    expect(page.locator("#symbols")).to_contain_text(reason)


@pytest.mark.parametrize(
    ("name", "control", "value", "option"),
    [
        ("corrected", "Syllable tier", "Syllables", "--syllable-tier Syllables"),
        ("corrected", "Speaker tier", "words", "--speaker-tier words"),
        ("no-stress", "Lexical stress", True, "--lexical-stress"),
    ],
)
def test_other_tiers_give_the_commands_table(page, name, control, value, option):
    path = write("a.TextGrid", read(STUDY / f"{name}.TextGrid"))
    page.select_option("#vocabulary", "it-sampa")
    open_timed(page, path)
    expect(page.locator("#timed-note")).to_contain_text("syllables")
    if value is True:
        page.get_by_label(control).check()
    else:
        page.get_by_label(control).select_option(value)
    page.select_option("#format", "csv")
    command = "annotate a.TextGrid -v it-sampa --format csv"
    assert read(download(page, "#save-timed")) == output(f"{command} {option}") + "\n"
    assert output(f"{command} {option}") != output(command)


@pytest.mark.parametrize("name", ["de-sampa.marytts", "hi-ipa.wiktionary", "uk-orth.wiktionary"])
def test_the_accuracy_on_a_real_list_is_the_commands(page, data, name):
    path, vocabulary = data / f"gold/{name}.tsv", name.partition(".")[0]
    page.set_input_files("#corpus-file", path)
    if vocabulary == "uk-orth":
        page.locator("#corpus").get_by_role("button", name="Ukrainian spelling").click()
    [row] = sylli.evaluate(path, vocabulary=vocabulary).rows()
    expect(page.locator(".accuracy")).to_have_text(f"Word accuracy {row['word_accuracy']:.2%}")


def test_the_rates_of_real_recordings_are_the_commands(page, data):
    """They are opened one after another, so that any state that outlasts one shows in the next."""
    paths = [*sorted((data / "audio").glob("*.TextGrid")), *sorted((data / "audio").glob("*.xra"))]
    assert len(paths) > 5
    for path in paths:
        row = sylli.measure(path).rows()[0]
        open_timed(page, *path.parent.glob(f"{path.stem}.*"))
        expect(page.locator("#timed-note")).to_contain_text(f"{path.name}:")
        rates = [f"{row[name]:.2f}" for name in ("speech_rate", "articulation_rate")]
        expect(page.locator("#rhythm dd")).to_contain_text(rates)
