"""The workbench as a test bench: no dead end, files in and out, tableaux, models and sound."""

import gzip
import re

import pytest
from helpers import evenly, output, read, textgrid, write
from samples import PHONE_GOLD
from test_flows import MARKUP, divide, download, drop, expect

import sylli


def timed(page, name, text):
    page.get_by_role("tab", name="Time-aligned").click()
    drop(page, "#timed-view", name, text)


def test_advice_names_a_control_that_works(page):
    page.fill("#text", "ka§ne")
    expect(page.locator("#text-fault")).to_contain_text("set “Unknown symbols” to skip")
    page.click("#show-options")
    page.get_by_label("Unknown symbols").select_option("skip")
    expect(page.locator("#divided")).to_have_text("ka.ne")
    expect(page.locator("#text-note")).to_contain_text("'§' (U+00A7) × 1")


def test_a_control_with_no_effect_says_so(page):
    page.select_option("#hierarchy", "sylli")
    page.select_option("#method", "onset")
    expect(page.locator("#idle")).to_contain_text("“Hierarchy” has no effect")
    page.select_option("#method", "")
    expect(page.locator("#idle")).to_be_hidden()


def test_a_file_brings_its_vocabulary_and_one_odd_label_does_not_block_it(page):
    timed(page, "a.TextGrid", textgrid(("phones", evenly("HH AH0 L OW1 W ER1 L D"))))
    expect(page.locator("#vocabulary")).to_have_value("en-arpabet")
    expect(page.locator("#timed-note")).to_contain_text("3 syllables")
    timed(page, "b.TextGrid", textgrid(("phones", evenly("HH AH0 L OW1 § W ER1 L D"))))
    expect(page.locator("#timed-fault")).to_contain_text("taken as pauses: '§' × 1")
    expect(page.locator("#timed-note")).to_contain_text("b.TextGrid: 3 syllables")
    page.click("#show-options")
    page.select_option("#unknown", "error")
    expect(page.locator("#timeline")).to_be_hidden()


def test_count_legend_and_the_parts_of_a_syllable(page):
    divide(page, "stranko", "s.tran.ko")
    expect(page.locator("#count")).to_contain_text("2 syllables, and 1 extrasyllabic element")
    expect(page.locator("#legend")).to_contain_text("O sibilant, stop")
    page.locator("#syllables button").nth(1).click()
    expect(page.locator("#parts")).to_have_text("Onset tr, rhyme an (nucleus a, coda n).")


def test_a_saved_hierarchy_describes_itself_and_opens_again(page):
    divide(page, "pasta", "pas.ta")
    page.get_by_label("Sonority of sibilant").fill("0")
    expect(page.locator("#divided")).to_have_text("pa.sta")
    assert read(download(page, "#text-changes .export")) == "before,after,verdict\npas.ta,pa.sta,\n"
    assert "s (0) is a minimum" in read(download(page, "#save-contour"))
    assert "description: From sylli, with sibilant at 0" in read(download(page, "#save-hierarchy"))
    page.click("#reset")
    expect(page.locator("#divided")).to_have_text("pas.ta")
    page.set_input_files("#hierarchy-file", "hierarchy.yaml")
    expect(page.locator("#divided")).to_have_text("pa.sta")
    page.set_input_files("#hierarchy-file", write("bad.yaml", "format: 1\nextends: private.yaml"))
    expect(page.locator("#scale-fault")).to_contain_text("a file cannot be named here")


def test_a_ranking_is_typed_and_its_tableau_drawn(page):
    page.select_option("#method", "constraints")
    divide(page, "patra", "pa.tra")
    page.fill("#ranking", "ONSET >> *COMPLEX >> NOCODA")
    expect(page.locator("#tableaux tr").nth(1).locator("th, td")).to_have_text(
        ["a.tra", "", "*!", ""]
    )
    expect(page.locator("#tableaux tr").nth(2)).to_contain_text("☞ at.ra")
    page.fill("#ranking", "private.yaml")
    expect(page.locator("#settings-fault")).to_contain_text("is not a constraint")


@pytest.mark.parametrize("method", ["sonority", "constraints"])
def test_fit(page, method):
    page.select_option("#vocabulary", "it-sampa")
    page.select_option("#method", method)
    page.set_input_files("#corpus-file", write("gold.tsv", PHONE_GOLD))
    expect(page.locator(".accuracy")).to_contain_text(re.compile(r" \d\d\.\d\d%"))
    page.click("#fit")
    expect(page.locator("#fit-report")).to_contain_text("Held out")
    divide(page, "pasta", "pa.sta")
    if method == "constraints":
        assert output("split pasta --ranking", download(page, "#save-ranking")) == "pa.sta"


def test_the_changed_words_of_a_corpus_are_all_exported(page):
    page.select_option("#vocabulary", "it-sampa")
    drop(page, "#corpus", "talk.txt", "pasta\n" * 300)
    page.get_by_label("Sonority of sibilant").fill("0")
    expect(page.locator("#corpus tbody tr")).to_have_count(200)
    assert read(download(page, "#corpus .export")).count("pas.ta,pa.sta") == 300


def test_a_model_divides_and_a_bad_one_is_refused(page):
    sylli.train(["pat.ra", "kat.ra"], vocabulary="it-sampa").save("words.model")
    page.set_input_files("#model-file", "words.model")
    expect(page.locator("#about")).to_contain_text("analogy, 2 words in it-sampa")
    divide(page, "patra", "pat.ra")
    page.click("#drop-model")
    expect(page.locator("#divided")).to_have_text("pa.tra")
    page.set_input_files("#model-file", write(MARKUP, gzip.compress(b" " * 30_000_000)))
    expect(page.locator("#file-fault")).to_contain_text("over the limit of 20 MB")
    expect(page.locator("#settings img")).to_have_count(0)


def test_sound_is_drawn_over_the_tiers_and_a_click_plays_a_syllable(page):
    pytest.importorskip("parselmouth", reason="needs the extra `audio`")
    from samples import vowels

    page.add_init_script(
        "AudioBufferSourceNode.prototype.start = function () { played = this.buffer.duration }"
    )
    page.reload()
    page.get_by_role("tab", name="Time-aligned").click()
    grid = textgrid(
        ("phones", [(0.25, 0.3, "p"), (0.3, 0.55, "a"), (0.55, 0.6, "n"), (0.6, 0.85, "e")])
    )
    page.set_input_files(
        "#timed-file", [write("a.TextGrid", grid), vowels("a.wav", centres=[0.4, 0.7])]
    )
    expect(page.locator("#tiers .envelope circle")).to_have_count(2)
    with page.expect_response("**/sound/clip"):
        page.locator("#tiers .added [role=button]").first.click()
    for _ in range(300):
        if page.evaluate("window.played"):
            break
        page.wait_for_timeout(100)
    assert page.evaluate("window.played") == pytest.approx(0.3, abs=0.002)
    page.set_input_files("#timed-file", write("a.flac", "no sound"))
    expect(page.locator("#sound-fault")).to_contain_text("is not a readable sound file")
    expect(page.locator("#tiers .added")).to_have_count(3)


def test_a_channel_is_chosen_and_the_media_offset_is_applied(page):
    pytest.importorskip("parselmouth", reason="needs the extra `audio`")
    from samples import vowels

    write("a.TextGrid", textgrid(("phones", [(0.25, 0.3, "p"), (0.3, 0.55, "a")])))
    link = '"milliseconds"><MEDIA_DESCRIPTOR MEDIA_URL="a.wav" TIME_ORIGIN="1000"/></HEADER>'
    eaf = output("annotate a.TextGrid -v it-sampa --format eaf").replace('"milliseconds" />', link)
    page.get_by_role("tab", name="Time-aligned").click()
    sound = vowels("a.wav", centres=[1.4], channels=(0, 1))
    page.set_input_files("#timed-file", [write("a.eaf", eaf), sound])
    expect(page.locator("#tiers .envelope circle")).to_have_count(1)
    page.get_by_label("Channel").fill("1")
    page.get_by_label("Channel").blur()
    expect(page.locator("#sound-fault")).to_contain_text("is silent")
    page.get_by_label("Channel").fill("2")
    page.get_by_label("Channel").blur()
    expect(page.locator("#tiers .envelope circle")).to_have_count(1)


@pytest.mark.parametrize("width", [360, 1300])
def test_no_label_is_clipped_or_broken(page, width):
    page.set_viewport_size({"width": width, "height": 700})
    page.select_option("#vocabulary", "en-ipa")
    page.click("#use-sonority")
    expect(page.locator(".members").first).to_contain_text("æ")
    lines = (
        "e => { const r = new Range(); r.selectNodeContents(e); return r.getClientRects().length }"
    )
    assert set(page.locator(".rank label").evaluate_all(f"labels => labels.map({lines})")) == {1}
    timed(page, "a.TextGrid", textgrid(("phones", evenly("tʃ aɪ dʒ ə " * 12, 0.04))))
    page.wait_for_selector("#tiers .added rect")
    fits = (
        "g => g.querySelector('text').getBoundingClientRect().width"
        " <= g.querySelector('rect').getBoundingClientRect().width + 2"
    )
    intervals = page.locator("#tiers g:has(> rect):has(> text)")
    assert set(intervals.evaluate_all(f"intervals => intervals.map({fits})")) == {True}


def test_on_a_narrow_screen_the_result_stays_in_sight_of_the_scale(page):
    page.set_viewport_size({"width": 360, "height": 500})
    divide(page, "pasta", "pas.ta")
    page.get_by_label("Sonority of sibilant").fill("0")
    expect(page.locator("#echo")).to_have_text("pa.sta")
    expect(page.locator("#echo")).to_be_in_viewport()
