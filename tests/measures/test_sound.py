"""Pitch, intensity and nuclei, on synthetic sound and on real recordings."""

import pytest
from benchmarks.reference_nuclei import pool, score_folder
from helpers import output, read, refusal, run, table, textgrid, write
from samples import CENTRES, vowels

import sylli

np = pytest.importorskip("numpy", reason="needs the extra `audio`")
soundfile = pytest.importorskip("soundfile", reason="needs the extra `audio`")
pytest.importorskip("parselmouth", reason="needs the extra `audio`")


@pytest.mark.parametrize(
    "sound",
    [
        {"name": "a.wav"},
        {"name": "a.wav", "rate": 8000, "subtype": "ULAW"},
        {"name": "a.flac", "rate": 44100, "channels": (0, 1)},
        {"name": "a.wav", "rate": 96000, "channels": (1, -1), "subtype": "FLOAT"},
        {"name": "a.sph", "rate": 22050, "format": "NIST"},
    ],
)
def test_peaks_in_each_kind_of_sound(sound):
    times = [row["time"] for row in sylli.nuclei(vowels(**sound))]
    assert times == pytest.approx(CENTRES, abs=0.011)


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.mlf", '#!MLF!#\n"*/a.lab"\n0 1000000 p\n1000000 3000000 a\n.\n'),
        ("a.segs", "#\n0.1 100 p\n0.3 100 a\n"),
        ("a.TXT", "0.0 0.1 p\n0.1 0.3 a\n"),
    ],
)
def test_a_sound_with_labels_under_any_extension_is_measured_once(name, text):
    vowels("a.wav"), write(name, text)
    rows = sylli.measure(".", vocabulary="it-sampa").rows()
    assert [(row["file"], row["syllables"]) for row in rows] == [(f"./{name}", 1)]


def test_no_peak_is_lost_or_doubled_between_blocks():
    centres = [29.7, 30.0, 30.3]
    found = sylli.nuclei(vowels("a.wav", 8000, centres=centres, length=30.7))
    assert [row["time"] for row in found] == pytest.approx(centres, abs=0.011)


def test_pitch_and_intensity_of_a_tone():
    time = np.arange(32000) / 16000
    tone = np.where(time < 1, 0.1 * np.sin(2 * np.pi * 200 * time), 0)
    soundfile.write("a.wav", tone, 16000)
    write("a.TextGrid", textgrid(("phones", [(0.2, 0.8, "a"), (0.8, 1.2, ""), (1.2, 1.8, "e")])))
    loud, silent = table(output("annotate a.TextGrid -v it-sampa --acoustics --format tsv"))
    # An amplitude of 0.1 Pa is 20 log10(0.1 / √2 / 0.00002) = 70.97 dB.
    assert (float(loud["pitch"]), float(loud["intensity"])) == pytest.approx((200, 71), abs=0.1)
    assert silent["pitch"] == ""
    assert '"Pitch"' in output("annotate a.TextGrid -v it-sampa --acoustics")


def test_acoustics_needs_a_sound_as_long_as_the_labels():
    write("a.TextGrid", textgrid(("phones", [(0, 9, "a")])))
    assert "needs its sound" in refusal("annotate a.TextGrid -v it-sampa --acoustics")
    vowels("a.wav")
    assert "go on to 9.00 s" in refusal("annotate a.TextGrid -v it-sampa --acoustics")


def test_the_comparison_groups_misses_and_false_peaks():
    phones = [
        (0.2, 0.3, "p"),
        (0.3, 0.5, '"a'),
        (0.5, 0.6, "e"),
        (0.6, 0.65, "t"),
        (0.65, 1.1, "o"),
    ]
    write("a.TextGrid", textgrid(("phones", phones)))
    found = sylli.nuclei(vowels("a.wav"), vocabulary="it-sampa")
    assert [row["verdict"] for row in found] == ["right", "right", "false", "false"]
    assert (found.precision, found.recall) == (0.5, 2 / 3)
    groups = {group[:3]: group for group in found.groups}
    assert groups["miss", "hiatus", "yes"][3:] == (1, 2, (("a.wav", 0.5, "e", ""),))
    assert groups["miss", "neighbours", "vowel _ stop"].errors == 1
    assert groups["false", "place", "outside any syllable"].errors == 1


def test_point_tiers():
    vowels("a.wav"), vowels("b.flac")
    output("nuclei a.wav b.flac --format textgrid -o peaks")
    assert read("peaks/b.nuclei.TextGrid").count("number = ") == 4
    assert "only one sound" in refusal("nuclei a.wav b.flac -o p.TextGrid", status=2)


def test_measure_takes_its_rate_from_the_signal_and_says_so():
    status, out, err = run("measure --format tsv", vowels("a.wav"))
    [row] = table(out)
    assert (status, row["syllables"], row["pauses"], row["estimate"]) == (0, "4", "1", "signal")
    assert float(row["speech_rate"]) == pytest.approx(4 / 1.7, rel=0.05)
    assert (row["percent_v"], "no labels beside it" in err) == ("", True)


def test_each_bad_sound_gets_its_cause_and_the_rest_finish():
    soundfile.write("silent.wav", np.zeros(16000), 16000)
    soundfile.write("short.wav", np.ones(100) / 2, 16000)
    write("text.wav", "hello")
    causes = {
        "silent.wav": "is silent",
        "short.wav": "too short",
        "text.wav": "not a readable sound",
    }
    for name, saved in (("cut.wav", {}), ("cut.flac", {}), ("cut.sph", {"format": "NIST"})):
        with open(vowels(name, **saved), "r+b") as file:
            file.truncate(len(file.read()) // 2)
        causes[name] = "truncated"
    causes["none.wav"] = "cannot be read"
    status, out, err = run("nuclei --format tsv", *causes, vowels("good.wav"))
    said = dict(line.split(": ", 1) for line in err.splitlines())
    assert [name for name, cause in causes.items() if cause not in said[name]] == []
    assert (status, len(table(out))) == (1, 4)


def test_the_f_score_on_real_recordings(data):
    assert sylli.nuclei(data / "audio").f_score >= 0.84


def test_the_f_score_and_the_count_on_acted_and_on_learners_speech(data):
    def find_times(path):
        return [row["time"] for row in sylli.nuclei(path)]

    scores = [score_folder(data / "speech" / name, find_times) for name in ("emodb", "learners")]
    assert pool(scores).f_score >= 0.88
    assert max(abs(score.count_error) for score in scores) <= 0.12


@pytest.mark.parametrize("missing", [0.5, 0.02])
@pytest.mark.parametrize(("name", "format"), [("a.wav", "RF64"), ("a.ogg", "OGG")])
def test_a_truncated_rf64_or_ogg_file_is_refused(name, format, missing):
    assert len(list(sylli.nuclei(vowels(name, format=format)))) == len(CENTRES)
    with open(name, "r+b") as file:
        file.truncate(round(len(file.read()) * (1 - missing)))
    assert "truncated" in refusal("nuclei", name)
