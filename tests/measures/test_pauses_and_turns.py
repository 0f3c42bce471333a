"""Pauses, noise, turns and final syllables, on files that are worked out by hand."""

import json

import pytest
from helpers import evenly, output, read, refusal, run, table, textgrid, write

import sylli


def timed(*labels, start=0):
    """Intervals from (label, milliseconds). A bare number is so many syllables of 80 + 120 ms."""
    intervals = []
    for item in labels:
        for label, length in [("T", 80), ("AA1", 120)] * item if isinstance(item, int) else [item]:
            intervals.append((start / 1000, (start + length) / 1000, label))
            start += length
    return intervals


def measure(*tiers, **options):
    path = write("a.TextGrid", textgrid(*tiers))
    return sylli.measure(path, vocabulary="en-arpabet", **options).rows()


def check(row, **expected):
    assert {name: row[name] for name in expected} == pytest.approx(expected, abs=1e-5)


# Runs of 2, 3 and 1 syllables last 1.2 s, and the silences between them 0.1 and 0.25 s.
HESITANT = ("phones", timed(("", 500), 2, ("sp", 100), 3, ("", 250), 1, ("", 500)))


def test_by_default_every_silence_is_a_pause():
    [row] = measure(HESITANT)
    check(row, pauses=2, mean_pause=0.175, mean_run_length=2, phonation_ratio=1.2 / 1.55)


def test_a_silence_below_the_minimum_is_speaking_time():
    [row] = measure(HESITANT, min_pause=0.25)
    check(row, pauses=1, mean_pause=0.25, mean_run_length=3, phonation_ratio=1.3 / 1.55)
    check(row, speech_rate=6 / 1.55, articulation_rate=6 / 1.3)
    check(row, percent_v=60, mean_syllable_duration=0.2)
    stretches = measure(HESITANT, min_pause=0.25, by="stretch")
    assert [(row["start"], row["end"]) for row in stretches] == [(0.5, 1.6), (1.85, 2.05)]


def test_with_no_pause_there_is_no_mean_pause():
    [row] = measure(HESITANT, min_pause=0.3)
    check(row, pauses=0, mean_pause=None, mean_run_length=6, phonation_ratio=1)


def test_a_pair_reaches_across_a_silence_that_is_no_pause():
    tier = ("phones", timed(1, ("", 50), ("T", 80), ("AA1", 180)))
    assert measure(tier)[0]["npvi_v"] is None
    check(measure(tier, min_pause=0.1)[0], npvi_v=100 * 60 / 150)


@pytest.mark.parametrize("value", ["-1", "nan", "inf"])
def test_an_impossible_minimum_is_refused(value):
    path = write("a.TextGrid", textgrid(HESITANT))
    assert "--min-pause" in refusal(f"measure --min-pause {value}", path, status=2)


def test_noise_is_neither_pause_nor_speech():
    [row] = measure(("phones", timed(("spn", 900), 5, ("spn", 600), 5)))
    check(row, pauses=0, pause_time=0, noise_time=0.6, duration=2, speech_rate=5)


def test_each_silence_beside_a_noise_is_judged_alone():
    tier = ("phones", timed(2, ("", 100), ("spn", 600), ("", 300), 2))
    check(measure(tier)[0], pauses=2, pause_time=0.4, noise_time=0.6, speech_time=0.8)
    [row] = measure(tier, min_pause=0.25)
    check(row, pauses=1, pause_time=0.3, noise_time=0.6, speech_time=0.9)


# A pauses for 0.4 s, and then leaves 3 s, in the middle of which B speaks for 2 s.
SPEAKER_A = ("A - phones", timed(2, ("", 400), 2, ("", 3000), 4))
SPEAKER_B = ("B - phones", timed(10, start=1700))


def test_another_speakers_turn_is_no_pause():
    first, second = measure(SPEAKER_A, SPEAKER_B)
    check(first, pauses=1, pause_time=0.4, turn_time=3, duration=2, speech_rate=4)
    check(first, mean_run_length=8 / 3)
    check(second, turn_time=0, speech_rate=5)


@pytest.mark.parametrize("other", [SPEAKER_B, ("B - words", [(1.7, 3.7, "yes")])])
def test_a_speaker_who_is_not_measured_still_takes_turns(other):
    [row] = measure(SPEAKER_A, other, tier="A - phones")
    check(row, turn_time=3, speech_rate=4)


@pytest.mark.parametrize(
    "other",
    [
        ("B - phones", timed(("spn", 500), ("sil", 500), start=1700)),
        ("B - phones", timed(1, ("", 4750), 5, start=250)),
        ("maus_phones", timed(2, ("", 200), 3, ("", 3000), 4)),
        ("phrase - phones", [(0, 5, "T AA1 T AA1")]),
    ],
    ids=["noise", "the tail of an overlap", "another alignment", "a whole utterance"],
)
def test_what_is_no_turn(other):
    [row] = measure(SPEAKER_A, other, tier="A - phones")
    check(row, pauses=2, turn_time=0)


@pytest.mark.parametrize("name", ["a.ctm", "a.mlf", "a.csv"])
def test_the_recordings_of_one_file_take_no_turns(name):
    lines = {"a.ctm": [], "a.mlf": ["#!MLF!#"], "a.csv": ["file,start,end,label"]}
    for recording, (_, intervals) in {"u1": SPEAKER_A, "u2": SPEAKER_B}.items():
        lines["a.mlf"].append(f'"*/{recording}.lab"')
        for start, end, label in intervals:
            label = label or "sil"
            lines["a.ctm"].append(f"{recording} 1 {start:.3f} {end - start:.3f} {label}")
            lines["a.mlf"].append(f"{start * 1e7:.0f} {end * 1e7:.0f} {label}")
            lines["a.csv"].append(f"{recording},{start},{end},{label}")
        lines["a.mlf"].append(".")
    first, _ = sylli.measure(write(name, "\n".join(lines[name]) + "\n"), vocabulary="en-arpabet")
    check(first, pauses=2, turn_time=0)


def test_drop_final_changes_the_rhythm_and_not_the_rates():
    long_final = [("T", 80), ("AA1", 360)]
    tier = ("phones", timed(2, *long_final, ("", 320), 2, *long_final))
    check(measure(tier)[0], npvi_v=50, percent_v=100 * 1200 / 1680)
    [row] = measure(tier, drop_final=True)
    check(row, npvi_v=0, npvi_syllables=0, delta_v=0, percent_v=60)
    check(row, syllables=6, speech_rate=3, mean_syllable_duration=0.28)


def test_every_format_states_the_settings():
    command = "measure -v en-arpabet --min-pause 0.25 --drop-final --method sonority"
    command += " --hierarchy clements"
    path = write("a.TextGrid", textgrid(HESITANT))
    sentence = (
        "vocabulary en-arpabet, method sonority, hierarchy clements, scope phrase, "
        "minimum pause 0.25 s, final syllables left out"
    )
    assert sentence in output(command, path)
    output(f"{command} -o r.html", path)
    assert sentence in read("r.html")
    [row] = json.loads(output(f"{command} --format json --by speaker", path))
    check(row, vocabulary="en-arpabet", method="sonority", scope="phrase", min_pause=0.25)
    [row] = table(output(f"{command} --format tsv", path))
    assert (row["pauses"], row["min_pause"], row["method"]) == ("1", "0.25", "sonority")


def test_a_syllable_of_several_seconds_is_warned_of():
    path = write("a.TextGrid", textgrid(("phones", timed(9, ("T", 80), ("AA1", 4000)))))
    assert "Warning: a.TextGrid: 1 syllable lasts" in run("measure -v en-arpabet", path).err


def test_pooled_alphabets_are_warned_of():
    write("c/a.TextGrid", textgrid(("phones", evenly("DH AH0 K AE1 T S IH1 NG Z " * 9))))
    write("c/b.TextGrid", textgrid(("phones", evenly("ð ə k æ t s ɪ ŋ z ə " * 9))))
    _, out, err = run("measure c")
    assert "Warning: files in different alphabets are pooled" in err
    assert "vocabulary en-arpabet and " in out
