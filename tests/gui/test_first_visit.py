"""What a newcomer meets: suggestions, the palette, the layout, lists of tiers, and a reload."""

import pytest
from helpers import evenly, textgrid, write
from test_experiments import timed
from test_flows import divide, expect

import sylli


def test_spelling_is_offered_and_then_its_phones(page):
    divide(page, "ciao mondo", "ci.a.o.mon.do")
    page.get_by_role("button", name="Italian spelling").click()
    expect(page.locator("#divided")).to_have_text("cia-o mon-do")
    for unfit in ("#text-suggestion", "#sliders", "#contour", "#text-changes", "#doubling"):
        expect(page.locator(unfit)).to_be_hidden()
    page.get_by_role("button", name="Convert to phones").click()
    divide(page, "a casa", "a.ˈka.za")
    expect(page.get_by_role("slider", name="sibilant")).to_be_visible()
    expect(page.locator("#contour")).to_be_visible()
    page.get_by_label("Syntactic doubling").check()
    expect(page.locator("#divided")).to_have_text("ak.ˈka.za")


def test_english_is_read_out_and_converted_and_sonority_is_offered(page):
    page.select_option("#vocabulary", "en-orth")
    divide(page, "7 sisters", "7 sis-ters")
    expect(page.locator("#text-note")).to_contain_text("7 × 1. Tick “Read as spoken”")
    page.get_by_label("Read as spoken").check()
    expect(page.locator("#divided")).to_have_text("sev-en sis-ters")
    page.get_by_role("button", name="Convert to phones").click()
    expect(page.locator("#divided")).to_contain_text("ˈsɛ")
    assert not [name for name in page.locator("#to option").all_inner_texts() if "Italian" in name]
    expect(page.locator("#sliders")).to_be_hidden()
    page.get_by_role("button", name="Syllabify by sonority").click()
    expect(page.locator("#sliders")).to_be_visible()


def test_a_dismissed_suggestion_stays_away_and_the_palette_types_at_the_caret(page):
    divide(page, "pesa", "pe.sa")
    page.get_by_role("button", name="Dismiss").click()
    divide(page, "pesta", "pes.ta")
    expect(page.locator("#text-suggestion")).to_be_hidden()
    page.locator("#text").evaluate("box => box.setSelectionRange(1, 2)")
    page.click("#show-palette")
    page.get_by_role("button", name="ɛ", exact=True).click()
    page.keyboard.type("r")
    expect(page.locator("#text")).to_have_value("pɛrsta")
    expect(page.locator("#divided")).to_contain_text("pɛr")
    page.select_option("#vocabulary", "it-sampa")
    expect(page.locator("#palette")).to_be_hidden()


def test_the_language_and_the_scale_are_near_the_result(page):
    page.set_viewport_size({"width": 1400, "height": 900})
    for slider in page.get_by_role("slider").all():
        expect(slider).to_be_in_viewport(ratio=1)
    for _ in range(20):
        page.keyboard.press("Tab")
    expect(page.get_by_role("slider", name="sibilant")).to_be_focused()
    page.set_viewport_size({"width": 400, "height": 800})
    page.evaluate("scrollTo(0, 0)")
    for selector in ("#vocabulary", "#divided", "#hierarchy"):
        expect(page.locator(selector)).to_be_in_viewport()


def test_settings_text_and_the_edited_vocabulary_survive_a_reload(page):
    page.click("#show-options")
    page.select_option("#scope", "word")
    page.select_option("#to", "it-sampa")
    page.get_by_label("Sonority of sibilant").fill("0")
    divide(page, "la pɛsta", "la pE.sta")
    page.reload()
    expect(page.locator("#divided")).to_have_text("la pE.sta")
    expect(page.locator("#show-options")).to_have_text("More options (1 set)")
    page.get_by_role("tab", name="Vocabulary").click()
    page.set_input_files("#vocabulary-file", write("mine.yaml", "format: 1\nextends: it-sampa\n"))
    expect(page.locator("#vocabulary")).to_have_value("own")
    page.reload()
    expect(page.locator("#trial-result")).to_contain_text('s."tra.no')
    divide(page, "pEsta", "pEs.ta")


def test_a_moved_class_survives_an_edit_of_the_vocabulary(page):
    page.get_by_role("tab", name="Vocabulary").click()
    page.click("#create")
    expect(page.locator("#vocabulary")).to_have_value("own")
    divide(page, "pasta", "pas.ta")
    page.get_by_label("Sonority of sibilant").fill("0")
    page.get_by_role("tab", name="Vocabulary").click()
    page.fill("#yaml", "format: 1\nextends: it-sampa\n")
    divide(page, "pEsta", "pE.sta")


def test_a_tier_is_picked_from_a_list_and_measured_as_the_library_does(page):
    uneven = [(0, 0.1, "HH"), (0.1, 0.15, "AH0"), (0.15, 0.2, "L"), (0.2, 0.5, "OW1")]
    uneven += [(0.5, 0.7, ""), (0.7, 0.9, "B"), (0.9, 1, "AY1")]
    grid = textgrid(("first", evenly("N OW1 S ER1")), ("second", uneven))
    timed(page, "a.TextGrid", grid)
    expect(page.locator("#timed-fault")).to_contain_text("not clear which tier")
    expect(page.locator("#tier option")).to_have_text(["Automatic", "first", "second"])
    page.select_option("#tier", "second")
    expect(page.locator("#vocabulary")).to_have_value("en-arpabet")
    [row] = sylli.measure(write("a.TextGrid", grid), tier="second", vocabulary="en-arpabet")
    rhythm = [f"{row[name]:.1f}" for name in ("percent_v", "delta_c", "npvi_v")]
    expect(page.locator("#rhythm dd")).to_contain_text(["3.00", "3.75", "1", *rhythm])
    page.get_by_label("Minimum pause").fill("0.25")
    page.get_by_label("Minimum pause").blur()
    expect(page.locator("#rhythm dd").nth(1)).to_contain_text("3.00")


def test_a_file_offers_its_vocabulary_where_another_was_chosen(page):
    page.select_option("#vocabulary", "it-orth")
    timed(page, "a.TextGrid", textgrid(("phones", evenly("HH AH0 L OW1 W ER1 L D"))))
    page.get_by_role("button", name="English in ARPAbet").click()
    expect(page.locator("#timed-note")).to_contain_text("3 syllables")
    expect(page.locator("#tier option").first).to_have_text("Automatic: phones")


@pytest.mark.parametrize(
    ("text", "chosen", "is_readable", "expected"),
    [
        ("молоко", "it-orth", True, ("ru-orth", "uk-orth")),
        ("the cat is on the table and it is happy", "it-orth", True, ("en-orth",)),
        ("ˈsɪstɚ", "en-orth", True, ("en-ipa",)),
        ('k"asa', "it-ipa", False, ("it-sampa",)),
        ("HH AH0 L OW1", "it-ipa", False, ("en-arpabet",)),
        ("ˈpasta", "it-ipa", True, ()),
        ("McDonald", "en-orth", True, ()),
        ("I", "en-orth", True, ()),
        ("ni hao", "zh-pinyin", True, ()),
    ],
)
def test_suggestions(text, chosen, is_readable, expected):
    from sylli.gui.suggestion import suggest_vocabularies

    assert suggest_vocabularies(text, chosen, is_readable) == expected


@pytest.mark.parametrize(
    ("text", "language"),
    [("amore mio", "Italian"), ("Guten Morgen", "German"), ("ciao", "Italian")],
)
def test_a_short_text_gets_the_languages_in_the_order_of_the_alphabet(page, text, language):
    page.fill("#text", text)
    offered = page.locator("#text-suggestion button")
    expect(offered.filter(has_text=language)).to_be_visible()
    names = offered.all_inner_texts()[:-1]
    assert names == sorted(names)
    expect(page.locator("#text-suggestion .primary")).to_have_count(0)


def test_undo_takes_back_a_symbol_from_the_palette(page):
    page.fill("#text", "")
    page.keyboard.type("p")
    page.click("#show-palette")
    page.get_by_role("button", name="ɛ", exact=True).click()
    expect(page.locator("#text")).to_have_value("pɛ")
    page.keyboard.press("ControlOrMeta+z")
    expect(page.locator("#text")).not_to_have_value("pɛ")


def test_letters_have_no_onset_and_rhyme_and_an_unknown_word_is_only_marked(page):
    page.select_option("#vocabulary", "en-orth")
    divide(page, "cake", "cake")
    expect(page.locator("#syllables button")).to_have_count(0)
    page.get_by_role("button", name="Convert to phones").click()
    divide(page, "Zorblat likes cake", "⟨Zorblat?⟩ ˈlaɪks ˈkeɪk")
    expect(page.locator("#text-note")).to_contain_text("Not in the dictionary")
    page.locator("#syllables button").last.click()
    expect(page.locator("#parts")).to_contain_text("nucleus eɪ, coda k")


def test_a_long_file_has_a_box_for_the_time_and_arrows_that_skip_nothing(page):
    timed(page, "a.TextGrid", textgrid(("phones", evenly("HH AH0 L OW1 " * 500, 0.25))))
    page.get_by_label("From (s)").fill("300")
    expect(page.locator("#tiers")).to_contain_text("302.00 s")
    page.get_by_label("Time shown").press("ArrowRight")
    expect(page.get_by_label("From (s)")).to_have_value("301")
