"""A setting, a sound, a note or a reply lasts only as long as what it was made for."""

import time
import wave

import pytest
from helpers import evenly, output, read, textgrid, write
from samples import PHONE_GOLD
from test_experiments import timed
from test_flows import divide, download, drop, expect

import sylli

TURN = (
    '0 1600 l\n1600 3200 a\n3200 4800 p\n4800 8000 "a\n8000 9600 s\n9600 11200 t\n11200 16000 a\n'
)
WORDS = "0 3200 la\n3200 16000 pasta\n"


def open_list(page, path, accuracy):
    page.set_input_files("#corpus-file", path)
    expect(page.locator(".accuracy")).to_have_text(f"Word accuracy {accuracy}")


def silence(name, rate=16_000):
    with wave.open(name, "wb") as sound:
        sound.setparams((1, 2, rate, 0, "NONE", ""))
        sound.writeframes(bytes(2 * rate))
    return name


def hold_fits(page):
    """Keep each request to fit from reaching the server, and return the list of them."""
    held = []
    page.route("**/corpus/fit", lambda route: held.append(route))
    return held


def test_a_fitted_scale_ends_with_its_list(page, data):
    open_list(page, data / "gold/ro-ipa.wiktionary.tsv", "95.92%")
    page.click("#fit")
    expect(page.locator("#fit-report")).to_contain_text("Held out")
    if page.get_by_role("button", name="Use it anyway").is_visible():
        page.get_by_role("button", name="Use it anyway").click()
    expect(page.locator("#hierarchy")).to_have_value("own")
    open_list(page, data / "gold/tr-ipa.wiktionary.tsv", "97.15%")
    expect(page.locator("#fit-report")).to_be_hidden()
    expect(page.locator("#hierarchy option[value=own]")).to_have_count(0)


def test_a_fitted_scale_ends_with_its_list_in_the_same_language_too(page):
    open_list(page, write("a.tsv", PHONE_GOLD), "70.59%")
    page.click("#fit")
    expect(page.locator(".accuracy")).to_have_text("Word accuracy 100.00%")
    open_list(page, write("b.tsv", PHONE_GOLD), "70.59%")


@pytest.mark.parametrize("step", ["cancel", "another list", "another language"])
def test_a_fit_under_way_is_dropped(page, step):
    open_list(page, write("a.tsv", PHONE_GOLD), "70.59%")
    hold_fits(page)
    page.click("#fit")
    expect(page.locator("#fit-report")).to_have_text("Searching…")
    with page.expect_event("requestfailed", lambda request: request.url.endswith("corpus/fit")):
        if step == "cancel":
            page.click("#cancel-fit")
        elif step == "another list":
            page.set_input_files("#corpus-file", write("b.tsv", PHONE_GOLD))
        else:
            page.select_option("#vocabulary", "x-sampa")
    expect(page.locator("#fit")).to_be_enabled()
    expect(page.locator("#fit-report")).to_be_hidden()
    expect(page.locator("#hierarchy")).to_have_value("")


def test_the_server_stops_a_fit_that_was_given_up():
    from sylli.gui.call import Call
    from sylli.gui.fitting import fit_to_gold
    from sylli.gui.uploads import Uploads

    uploads = Uploads()
    call = Call({"file": uploads.add("a.tsv", PHONE_GOLD.encode())}, uploads)
    call.abandoned.set()
    with call.use_files(), pytest.raises(sylli.InputError, match="cancelled"):
        fit_to_gold(call)


def test_a_fit_that_changes_the_method_for_the_worse_is_not_used(page, data):
    open_list(page, data / "gold/el-ipa.wiktionary.tsv", "96.89%")
    expect(page.locator("#fit-hint")).to_contain_text("in place of “Maximal onset”")
    page.click("#fit")
    expect(page.locator("#fit-warning")).to_contain_text("changes the method")
    expect(page.locator("#fit-warning")).to_contain_text("from 96.89% to")
    expect(page.locator(".accuracy")).to_have_text("Word accuracy 96.89%")
    promised = page.locator("#fit-warning").inner_text().split("96.89% to ")[1][:6]
    page.get_by_role("button", name="Use it anyway").click()
    expect(page.locator(".accuracy")).to_have_text(f"Word accuracy {promised}")


def test_a_list_in_spelling_gets_a_question_and_no_accuracy(page):
    words = ["Haus-tür", "Fens-ter", "A-bend", "Stra-ße", "Blu-me"]
    rows = "".join(f"{word.replace('-', '')}\t{word}\n" for word in words)
    page.set_input_files("#corpus-file", write("a.tsv", rows))
    expect(page.locator("#corpus-suggestion")).to_contain_text("Which language")
    expect(page.locator(".accuracy")).to_have_count(0)
    page.locator("#corpus").get_by_role("button", name="German spelling").click()
    expect(page.locator(".accuracy")).to_have_text("Word accuracy 100.00%")
    for note in ("#corpus-suggestion", "#corpus-choice", "#corpus-fault"):
        expect(page.locator(note)).to_be_hidden()


def test_moves_stay_when_the_result_is_shown_in_another_alphabet(page):
    page.get_by_label("Sonority of sibilant").fill("0")
    divide(page, "pɛsta", "pɛ.sta")
    page.select_option("#to", "it-sampa")
    expect(page.locator("#divided")).to_have_text("pE.sta")


@pytest.mark.parametrize("at_once", [True, False])
def test_the_files_beside_a_turn_give_its_rate_and_its_words(page, at_once):
    files = [write("a.wrd", WORDS), write("a.phn", TURN), write("a.std", '0 16000 lap"asta\n')]
    files.append(silence("a.wav"))
    page.select_option("#vocabulary", "it-clips")
    page.get_by_role("tab", name="Time-aligned").click()
    for group in [files] if at_once else files:
        page.set_input_files("#timed-file", group)
    [row] = sylli.measure("a.phn", vocabulary="it-clips")
    assert row["speech_rate"] == 3
    # A silent sound cannot be drawn, and still gives the rate.
    expect(page.locator("#sound-fault")).to_be_visible()
    with page.expect_response("**/timeline/measures"):
        page.get_by_label("Exclude final syllables").check()
    expect(page.locator("#rhythm dd").first).to_contain_text("3.00")
    expect(page.locator("#tiers")).to_contain_text("pasta")
    expect(page.locator("#tier option")).to_have_text(["Automatic: phn", "phn", "std"])


def test_neither_a_sound_nor_a_sample_rate_goes_to_another_recording(page):
    page.select_option("#vocabulary", "it-clips")
    page.get_by_role("tab", name="Time-aligned").click()
    pytest.importorskip("parselmouth", reason="needs the extra `audio`")
    from samples import vowels

    page.set_input_files("#timed-file", [write("spk-01.phn", TURN), vowels("spk-01.wav")])
    expect(page.locator("#tiers .envelope")).to_have_count(1)
    page.fill("#rate", "8000")
    page.locator("#rate").blur()
    expect(page.locator("#rhythm dd").first).to_contain_text("1.50")
    page.set_input_files("#timed-file", write("spk-02.phn", TURN))
    [row] = sylli.measure("spk-02.phn", vocabulary="it-clips")
    expect(page.locator("#rhythm dd").first).to_contain_text(f"{row['speech_rate']:.2f}")
    expect(page.locator("#rate")).to_have_value("")
    expect(page.locator("#tiers .envelope")).to_have_count(0)
    expect(page.locator("#sound-note")).to_be_hidden()


def test_a_download_has_the_sonority_that_was_typed_just_before(page):
    page.get_by_role("tab", name="Vocabulary").click()
    page.select_option("#base", "it-sampa")
    page.click("#create")
    page.route("**/vocabulary/edit", lambda route: time.sleep(0.3) or route.continue_())
    page.get_by_label("Custom sonority of s", exact=True).fill("0")
    name = download(page, "#save-vocabulary")
    assert "sonority: 0" in read(name)
    assert output("split pasta -v", name) == "pa.sta"


def test_the_note_of_a_choice_goes_when_another_is_made(page):
    timed(page, "a.TextGrid", textgrid(("phones", evenly("HH AH0 L OW1 W ER1 L D"))))
    expect(page.locator("#timed-view")).to_contain_text("Chose en-arpabet")
    page.select_option("#vocabulary", "x-sampa")
    expect(page.locator("#timed-view")).not_to_contain_text("Chose en-arpabet")


def test_an_error_goes_with_the_next_change(page):
    page.set_input_files("#hierarchy-file", write("bad.yaml", "format: 99"))
    expect(page.locator("#scale-fault")).to_be_visible()
    page.select_option("#hierarchy", "clements")
    expect(page.locator("#scale-fault")).to_be_hidden()


def test_rows_that_cannot_be_read_are_in_both_figures(page):
    page.select_option("#vocabulary", "it-sampa")
    drop(page, "#corpus", "a.tsv", "pane\tpa.ne\nkane\tka.ne\nluna\tlu.na\nka§a\tka.§a\n")
    expect(page.locator(".accuracy")).to_have_text("Word accuracy 75.00%")
    expect(page.locator("#corpus .changes")).to_contain_text("4 words")
    expect(page.locator("#corpus-fault")).to_contain_text("counted as wrong: 1")


def test_a_warning_stays_as_long_as_its_figures(page):
    page.select_option("#vocabulary", "cs-orth")
    page.set_input_files(
        "#corpus-file", write("a.tsv", "člověk\tčlo-věk\nděti\tdě-ti\n".encode("cp1250"))
    )
    expect(page.locator(".accuracy")).to_have_text("Word accuracy 100.00%")
    with page.expect_response("**/api/corpus") as again:
        page.get_by_role("tab", name="Text").click()
    assert "Windows-1250" in again.value.json()["notices"][0]


def test_a_recording_in_an_unknown_language_gets_a_question_and_no_figures(page):
    timed(page, "a.TextGrid", textgrid(("phones", evenly("HH AH0 L OW1 W ER1 L D"))))
    expect(page.locator("#rhythm dd").first).to_be_visible()
    timed(page, "b.TextGrid", textgrid(("phones", evenly("ㄱ ㅏ ㄴ ㅏ ㄷ ㅏ"))))
    expect(page.locator("#timed-suggestion")).to_contain_text("Which language")
    expect(page.locator("#timeline")).to_be_hidden()


def test_the_answer_for_one_list_is_not_taken_for_the_next(page):
    page.set_input_files("#corpus-file", write("a.tsv", "Straße\tStra-ße\nBlume\tBlu-me\n"))
    page.locator("#corpus").get_by_role("button", name="German spelling").click()
    expect(page.locator(".accuracy")).to_be_visible()
    page.set_input_files("#corpus-file", write("b.tsv", "Ñandú\tÑan-dú\nQueso\tQue-so\n"))
    expect(page.locator("#corpus-suggestion")).to_contain_text("Which language")
    expect(page.locator(".accuracy")).to_have_count(0)


def test_a_list_and_a_recording_each_keep_their_own_vocabulary(page):
    open_list(page, write("a.tsv", PHONE_GOLD), "70.59%")
    of_list = page.input_value("#vocabulary")
    timed(page, "a.TextGrid", textgrid(("phones", evenly("HH AH0 L OW1 W ER1 L D"))))
    expect(page.locator("#vocabulary")).to_have_value("en-arpabet")
    page.get_by_role("tab", name="Text").click()
    expect(page.locator("#vocabulary")).to_have_value(of_list)
    expect(page.locator(".accuracy")).to_have_text("Word accuracy 70.59%")
    page.get_by_role("tab", name="Time-aligned").click()
    expect(page.locator("#timed-note")).to_contain_text("3 syllables")


def test_a_method_that_is_chosen_after_a_fit_outlasts_it(page):
    open_list(page, write("a.tsv", PHONE_GOLD), "70.59%")
    page.click("#fit")
    expect(page.locator("#hierarchy")).to_have_value("own")
    page.select_option("#method", "cutugno")
    page.set_input_files("#corpus-file", write("b.tsv", PHONE_GOLD))
    expect(page.locator("#hierarchy")).to_have_value("")
    expect(page.locator("#method")).to_have_value("cutugno")
