"""The workbench, as a user drives it in Chromium."""

import pytest
from helpers import output, read, write
from samples import EAF, PHONE_GOLD, SONORITY_TXT, TIMED

expect = pytest.importorskip("playwright.sync_api", reason="needs playwright").expect
MARKUP = "<img src=x onerror=alert(1)>"


def divide(page, text, expected):
    page.get_by_role("tab", name="Text").click()
    page.fill("#text", text)
    expect(page.locator("#divided")).to_have_text(expected)


def download(page, button):
    with page.expect_download() as started:
        page.click(button)
    started.value.save_as(started.value.suggested_filename)
    return started.value.suggested_filename


def drop(page, area, name, text):
    files = page.evaluate_handle(
        "([name, text]) => { const d = new DataTransfer();"
        " d.items.add(new File([text], name)); return d; }",
        [name, text],
    )
    page.dispatch_event(area, "drop", {"dataTransfer": files})


def test_typing_shows_syllables_classes_contour_and_reasons(page):
    divide(page, "ˈpasta", "ˈpas.ta")
    expect(page.locator("#syllables li").first).to_have_text("ˈpasCVC")
    expect(page.locator("#contour circle")).to_have_count(5)
    expect(page.locator("#reasons")).to_contain_text("t (1) is a minimum between s (3) and a (5)")
    page.fill("#text", "pane\nka§a")
    expect(page.locator("#text-fault")).to_contain_text("line 2, column 3: '§'")


def test_each_vocabulary_opens_on_a_working_example(page):
    for option in page.locator("#vocabulary option").all():
        with page.expect_response("**/api/text") as reply:
            page.select_option("#vocabulary", option.get_attribute("value"))
        assert len(reply.value.json()["syllables"]) > 3
        assert reply.value.json()["suggestions"] == []


def test_switching_method_and_hierarchy(page):
    divide(page, "pasta akme", "pas.ta.a.kme")
    page.select_option("#hierarchy", "tautosyllabic")
    expect(page.locator("#divided")).to_have_text("pa.sta.a.kme")
    page.select_option("#method", "classes")
    expect(page.locator("#divided")).to_have_text("pa.sta.ak.me")
    page.select_option("#method", "hall")
    expect(page.locator("#settings-fault")).to_contain_text("letter_sets")


def test_a_class_moves_by_keyboard_and_the_changed_words_show(page):
    divide(page, "kwesta ˈpasta e pane", "kwes.ta.ˈpas.ta.e.pa.ne")
    page.get_by_role("slider", name="sibilant").focus()
    for _ in range(12):
        page.keyboard.press("ArrowLeft")
    expect(page.locator("#flags")).to_have_text("--sonority sibilant=0")
    expect(page.locator("#text-changes td")).to_have_text(
        ["kwes.ta", "kwe.sta", "ˈpas.ta", "ˈpa.sta"]
    )
    assert output("split pasta --hierarchy", download(page, "#save-hierarchy")) == "pa.sta"
    page.click("#reset")
    expect(page.locator("#divided")).to_have_text("kwes.ta.ˈpas.ta.e.pa.ne")


def test_a_segment_moves_by_mouse(page):
    divide(page, "pasta azma", "pas.ta.az.ma")
    page.get_by_label("Move a single segment").select_option("s")
    slider = page.get_by_role("slider", name="s", exact=True)
    slider.hover()
    box = slider.bounding_box()
    page.mouse.down()
    page.mouse.move(box["x"], box["y"] + box["height"] / 2, steps=8)
    page.mouse.up()
    expect(page.locator("#divided")).to_have_text("pa.sta.az.ma")


def test_a_gold_list_gives_the_accuracy(page):
    page.set_input_files("#corpus-file", write("gold.tsv", PHONE_GOLD))
    expect(page.locator(".accuracy")).to_have_text("Word accuracy 70.59%")
    page.get_by_label("Sonority of sibilant").fill("0")
    expect(page.locator(".accuracy")).to_have_text("Word accuracy 70.59% → 100.00%")
    expect(page.locator("#corpus .mended")).to_have_count(15)


def test_a_corpus_gives_its_changed_words_and_its_unread_lines(page):
    drop(page, "#corpus", "talk.txt", "la stella\npane\nka§a\n")
    expect(page.locator("#corpus-fault")).to_contain_text("line 3")
    page.get_by_label("Sonority of sibilant").fill("0")
    expect(page.locator("#corpus td")).to_have_text(["la s.tel.la", "la . stel.la"])


def test_creating_editing_and_downloading_a_vocabulary(page):
    page.get_by_role("tab", name="Vocabulary").click()
    page.select_option("#base", "it-sampa")
    page.click("#create")
    page.fill("#new-symbol", "ɸ")
    page.select_option("#new-class", "fricative")
    page.click("#add-symbol button")
    expect(page.locator("#symbols .own")).to_have_count(1)
    page.fill("#new-symbol", "a b")
    page.click("#add-symbol button")
    expect(page.locator("#add-fault")).to_contain_text("no space")
    sonority = page.get_by_label("Custom sonority of s", exact=True)
    sonority.fill("low")
    sonority.press("Enter")
    expect(page.locator("#symbols .fault:visible")).to_contain_text("'low' is not a number")
    sonority.fill("0")
    sonority.press("Enter")
    expect(page.locator("#symbols .own")).to_have_count(2)
    page.get_by_label("Test it").fill("aɸrasta")
    expect(page.locator("#trial-result")).to_have_text("a.ɸra.sta")
    page.get_by_label("Test it").fill("a§")
    expect(page.locator("#trial-fault")).to_contain_text("'§'")
    assert output("split aɸrasta -v", download(page, "#save-vocabulary")) == "a.ɸra.sta"
    divide(page, "aɸrasta", "a.ɸra.sta")


def test_opening_a_file_shows_its_fault_in_place_and_gives_it_back_unchanged(page):
    text = "# Mine\nformat: 1\nextends: it-sampa\nsymbols:\n  R: {class: rotic}  # uvular\n"
    page.get_by_role("tab", name="Vocabulary").click()
    page.set_input_files("#vocabulary-file", write("in/mine.yaml", text))
    expect(page.locator("#gutter .faulty")).to_have_text("5")
    expect(page.locator("#yaml-fault")).to_contain_text("Did you mean rhotic")
    page.fill("#yaml", text := text.replace("rotic", "rhotic"))
    expect(page.locator("#yaml-fault")).to_be_hidden()
    assert read(download(page, "#save-vocabulary")) == text
    page.set_input_files("#vocabulary-file", write("sonority.txt", SONORITY_TXT))
    expect(page.locator("#symbols .own")).to_have_count(6)


@pytest.mark.parametrize("name", ["a.TextGrid", "a.phn", "a.eaf"])
def test_a_dropped_file_shows_its_tiers_and_comes_back_annotated(page, name):
    page.select_option("#vocabulary", "it-clips")
    page.get_by_role("tab", name="Time-aligned").click()
    drop(page, "#timed-view", name, TIMED[name])
    expect(page.locator("#tiers .added").first.locator("text")).to_have_text(
        ["Syllables", "pa", "ne"]
    )
    expected = output("annotate -v it-clips", write(name, TIMED[name])) + "\n"
    assert read(download(page, "#save-timed")) == read(download(page, "#save-timed")) == expected


def test_a_downloaded_workbook_is_the_one_that_the_command_writes(page):
    openpyxl = pytest.importorskip("openpyxl", reason="needs the extra `excel`")
    page.select_option("#vocabulary", "it-clips")
    page.get_by_role("tab", name="Time-aligned").click()
    drop(page, "#timed-view", "a.TextGrid", TIMED["a.TextGrid"])
    page.select_option("#format", "xlsx")
    downloaded = list(openpyxl.load_workbook(download(page, "#save-timed")).active.values)
    output("annotate -v it-clips -o a.xlsx", write("a.TextGrid", TIMED["a.TextGrid"]))
    assert downloaded == list(openpyxl.load_workbook("a.xlsx").active.values)
    assert "pa" in downloaded[1]


def test_users_text_is_never_markup(page):
    page.select_option("#vocabulary", "it-orth")
    divide(page, f"pane {MARKUP}", f"pa-ne {MARKUP}")
    drop(page, "#corpus", MARKUP, "pane")
    expect(page.locator("#corpus-note")).to_contain_text(MARKUP)
    page.get_by_role("tab", name="Time-aligned").click()
    drop(page, "#timed-view", "a.eaf", EAF.replace("pane &amp;", MARKUP.replace("<", "&lt;")))
    expect(page.locator("#tiers")).to_contain_text(MARKUP)
    expect(page.locator("main img")).to_have_count(0)


def test_a_narrow_window_needs_no_scrolling_sideways(page):
    page.set_viewport_size({"width": 360, "height": 700})
    page.get_by_role("tab", name="Vocabulary").click()
    page.click("#create")
    page.wait_for_selector("#symbols tr")
    for tab in page.get_by_role("tab").all():
        tab.click()
        assert page.evaluate("document.documentElement.scrollWidth") == 360
