"""Channels, pitch range, dip, steady sounds and ELAN's media offset, on synthetic sound."""

import json

import pytest
from helpers import output, read, refusal, run, table, textgrid, write
from samples import CENTRES, vowels

import sylli

np = pytest.importorskip("numpy", reason="needs the extra `audio`")
soundfile = pytest.importorskip("soundfile", reason="needs the extra `audio`")
pytest.importorskip("parselmouth", reason="needs the extra `audio`")

RATE = 16000


def times(seconds):
    return np.arange(round(seconds * RATE)) / RATE


def buzz(hertz, seconds):
    harmonics = range(1, 3000 // hertz)
    return 0.2 * sum(np.sin(2 * np.pi * hertz * n * times(seconds)) / n for n in harmonics)


def syllables(hertz, centres=CENTRES, seconds=2.4):
    swells = sum(np.exp(-(((times(seconds) - centre) / 0.05) ** 2)) for centre in centres)
    return buzz(hertz, seconds) * swells


def noise(seconds):
    return np.random.default_rng(0).normal(size=round(seconds * RATE))


def save(*channels):
    soundfile.write("a.wav", np.column_stack(channels), RATE)
    return "a.wav"


def find_times(path, **settings):
    return [row["time"] for row in sylli.nuclei(path, **settings)]


def measure_pitch(path="a.TextGrid", **settings):
    [row] = sylli.timed_rows(path, vocabulary="it-sampa", acoustics=True, **settings)
    return row["pitch"] and round(row["pitch"])


def label_one_vowel():
    write("a.TextGrid", textgrid(("phones", [(0.2, 0.4, "a")])))


@pytest.mark.parametrize("seconds", [0.4, 1.5, 5])
@pytest.mark.parametrize("hertz", [68, 100, 150, 223])
@pytest.mark.parametrize("silence", [0, 0.3])
def test_a_steady_vowel_is_one_nucleus(hertz, seconds, silence):
    assert len(find_times(save(np.pad(buzz(hertz, seconds), round(silence * RATE))))) == 1


def test_a_held_vowel_that_wavers_is_one_nucleus():
    tremor = 1 + 0.2 * np.sin(2 * np.pi * 4 * times(3))
    assert len(find_times(save(np.pad(buzz(150, 3) * tremor, RATE)))) == 1


@pytest.mark.parametrize("hertz", [50, 60])
@pytest.mark.parametrize("hiss", [0, 0.002, 0.01])
@pytest.mark.parametrize("has_harmonics", [True, False])
def test_mains_hum_has_no_nucleus(hertz, hiss, has_harmonics):
    hum = buzz(hertz, 20) / 4 if has_harmonics else 0.1 * np.sin(2 * np.pi * hertz * times(20))
    assert find_times(save(hum + hiss * noise(20))) == []


@pytest.mark.parametrize("hertz", [50, 60])
@pytest.mark.parametrize("seconds", [4, 14])
def test_hum_under_speech_adds_no_nucleus_and_fills_no_pause(hertz, seconds):
    centres = [0.5, 0.75, seconds - 0.75, seconds - 0.5]
    hum = buzz(hertz, seconds) / 10 + 0.002 * noise(seconds)
    report = sylli.nuclei(save(syllables(150, centres, seconds) + hum))
    assert [row["time"] for row in report] == pytest.approx(centres, abs=0.02)
    assert report.data()["rates"][0]["pauses"] == 1


def test_a_low_voice_has_nuclei_and_the_floor_reaches_a_lower_one():
    assert find_times(save(syllables(68))) == pytest.approx(CENTRES, abs=0.02)
    assert "lower --pitch-floor" in run("nuclei", save(syllables(45)))[2]
    assert len(table(output("nuclei a.wav --pitch-floor 40 --format tsv"))) == 4
    assert table(output("measure a.wav --pitch-floor 40 --format tsv"))[0]["syllables"] == "4"


def test_the_pitch_range_applies_to_acoustics():
    label_one_vowel()
    save(buzz(68, 1))
    assert (measure_pitch(), measure_pitch(pitch_floor=50)) == (None, 68)
    save(buzz(800, 1))
    assert (measure_pitch(), measure_pitch(pitch_ceiling=1000)) == (400, 800)


def test_the_dip_decides_whether_two_swells_are_two_nuclei():
    save(syllables(150, [0.3, 0.44], 1))
    assert (len(find_times("a.wav")), len(find_times("a.wav", dip=10))) == (2, 1)
    assert table(output("measure a.wav --dip 10 --format tsv"))[0]["syllables"] == "1"


def test_each_command_reads_one_channel_and_tells_of_a_mix():
    save(syllables(120, [0.3]), syllables(210, [0.3, 0.9]))
    for command in ("nuclei a.wav", "measure a.wav"):
        assert "channels differ" in run(command)[2]
        assert "channels differ" not in run(command, "--channel", "1")[2]
    assert [len(find_times("a.wav", channel=channel)) for channel in (1, 2)] == [1, 2]
    assert [row["syllables"] for row in sylli.measure("a.wav", channel=1)] == [1]
    label_one_vowel()
    assert (measure_pitch(channel=1), measure_pitch(channel=2)) == (120, 210)
    assert "channels differ" in run("annotate a.TextGrid -v it-sampa --acoustics")[2]
    assert "without --acoustics" in run("annotate a.TextGrid -v it-sampa --channel 2")[2]


@pytest.mark.parametrize("channels", [(1, 1), (1, 0.3), (0, 1), (1, -1)])
def test_one_sound_in_stereo_gets_no_notice(channels):
    assert "channels differ" not in run("nuclei", vowels("a.wav", channels=channels))[2]


def test_the_report_gives_rates_and_its_settings():
    save(syllables(150, [0.3, 1.0], 1.5))
    reports = [
        json.loads(output(f"nuclei a.wav --min-pause {seconds} --format json"))
        for seconds in (0.3, 0.8)
    ]
    [paused], [unbroken] = (report["rates"] for report in reports)
    assert (paused["pauses"], unbroken["pauses"]) == (1, 0)
    assert paused["articulation_rate"] > paused["speech_rate"] == unbroken["articulation_rate"]
    assert [row["pauses"] for row in sylli.measure("a.wav", min_pause=0.8)] == [0]
    assert "dip 3 dB" in output("measure a.wav --dip 3")
    assert reports[1]["settings"]["min_pause"] == 0.8
    assert "pitch 60 to 600 Hz, dip 3 dB, minimum pause 0.3 s" in output("nuclei a.wav --dip 3")


@pytest.mark.parametrize(
    "option",
    ["--dip 0", "--dip nan", "--pitch-floor 5", "--pitch-ceiling 50", "--min-pause -1"],
)
def test_an_impossible_setting_is_refused(option):
    assert option.split()[0] in refusal(f"nuclei {vowels('a.wav')} {option}", status=2)


def write_eaf(offsets):
    """Write a.eaf, with a vowel from 0.2 to 0.4 s and these offsets in ms for its media."""
    write("labels.TextGrid", textgrid(("phones", [(0.2, 0.4, "a")])))
    output("annotate labels.TextGrid -v it-sampa -o plain.eaf")
    links = "".join(
        f'<MEDIA_DESCRIPTOR MEDIA_URL="file:///C:/talks/{name}" TIME_ORIGIN="{offset}"/>'
        for name, offset in offsets.items()
    )
    write(
        "a.eaf", read("plain.eaf").replace('"milliseconds" />', f'"milliseconds">{links}</HEADER>')
    )


@pytest.mark.parametrize(
    "offsets",
    [
        {"a.wav": 1000},
        {"a.mp4": 0, "b.wav": 0, "a.wav": 1000},
        {"b.wav": 0, "a.mp4": 1000},
        {"video.mp4": 0, "old%20name.wav": 1000},
    ],
)
def test_the_media_offset_of_the_right_file_is_applied(offsets):
    write_eaf(offsets)
    save(np.concatenate([buzz(100, 1), buzz(220, 1)]))
    assert measure_pitch("a.eaf") == 220
    report = sylli.nuclei(save(syllables(150, [1.3])), vocabulary="it-sampa")
    assert [(row["time"], row["verdict"]) for row in report] == [(1.3, "right")]


def test_an_uncertain_media_offset_is_a_warning():
    write_eaf({"left.wav": 1000, "right.wav": 0})
    save(buzz(220, 2))
    assert "Warning: a.wav" in run("annotate a.eaf -v it-sampa --acoustics")[2]
