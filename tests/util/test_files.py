"""Files as people save them, and faults of the machine."""

import os
import signal
import subprocess
import time
from pathlib import Path

import pytest
import samples
from helpers import SYLLI, output, refusal, run, write

#: Each reader: a call, in which `f` is the file, and a content with a character beyond ASCII.
READERS = {
    "text": ("split -v it-orth -f f", "città\nperché\n"),
    "stdin": ("split -v it-orth", "città\nperché\n"),
    "labels": ("annotate -v it-orth f --sample-rate 100", "0 500 città\n500 900 più\n"),
    "textgrid": ("annotate f", samples.TIMED["a.TextGrid"]),
    "eaf": ("annotate f --format tsv", samples.EAF),
    "gold": ("evaluate -v it-orth f", "città\tcit.tà\npiù\tpi.ù\n"),
    "exceptions": ("split -v it-orth --exceptions f più", "pi-ù\npa-ne\n"),
    "vocabulary": ("split -v f pàpà", samples.VOCABULARY),
    "sppas": ("split -v f 'a p l a'", samples.SPPAS_RULES),
}
posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and limits")


def with_file(call, content):
    write("f", content)
    return run(call, stdin=content)


@pytest.mark.parametrize("reader", READERS)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_each_encoding_and_line_end_gives_the_same(reader, encoding):
    call, text = READERS[reader]
    clean = with_file(call, text)
    for end in ("\n", "\r\n", "\r"):
        status, out, err = with_file(call, text.replace("\n", end).encode(encoding))
        assert (status, out) == (0, clean.out)
        assert ("Windows-1252" in err) == (encoding == "cp1252")


@pytest.mark.parametrize(
    "text",
    [
        "T1\n\nStart (s);End (s);Label\n0,0;0,1;p\n;;\n0,1;0,2;a\n0,2;0,3;n\n0,3;0,4;e\u00a0\n",
        '"0"\t"0.1"\t"p"\n"0.1"\t"0.2"\t"a"\n"0.2"\t"0.3"\t"n"\n"0.3"\t"0.4"\t"e"\n',
        "start_ms,end_ms,phone\n0,100,p\n100,200,a\n200,300,n\n300,400,e",
        '"start","end","label"\n"0","0.1","p"\n"0.1","0.2","a"\n0.2,0.3,"n"\n0.3,0.4,"e"\n',
        "\n 0\u00a00,1  p \n\n0,1\t0,2\ta\n0,2 0,3 n\n0,3 0,4 e\n\n",
    ],
)
def test_tables_as_spreadsheets_save_them(text):
    expected = output("annotate --format tsv", write("A.CSV", samples.TIMED["a.csv"]))
    found = output("annotate --format tsv", write("A.CSV", text))
    assert [line.split("\t")[2:] for line in found.split("\n")] == [
        line.split("\t")[2:] for line in expected.split("\n")
    ]


def test_curly_stress_marks_and_odd_blanks():
    write("v.yaml", "format:\u00a01\nextends: it-sampa\u00a0\n")
    assert output("split -v v.yaml", " la\u00a0k”apra\t") == 'la."ka.pra'


def test_mixed_encodings_are_named():
    assert "line 2: byte 0xE0" in refusal("split -v it-orth", stdin="è\n".encode() + b"\xe0 a\n")


@pytest.mark.parametrize("call", [call for call, _ in READERS.values()])
def test_a_binary_file_is_refused(call):
    status, _, err = with_file(call, bytes(range(256)) * 4)
    assert status == 1
    assert "binary" in err


@pytest.mark.parametrize("call", ["split -f", "annotate", "evaluate", "stats", "split a --model"])
def test_a_file_that_cannot_be_read(call):
    os.symlink("loop", "loop")
    assert "loop: cannot be read" in refusal(call, "loop")


def test_output_is_utf8_under_any_locale():
    env = os.environ | {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    printed = subprocess.check_output([*SYLLI, "split", "-v", "it-ipa", "ˈʃɛna"], env=env)
    assert printed.decode() == "ˈʃɛ.na\n"


def started(*arguments, **more):
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    return subprocess.Popen([*SYLLI, *arguments], **pipes | more)


@posix
def test_a_closed_pipe():
    with started("split", "-f", write("a.txt", "pane\n" * 200_000)) as process:
        process.stdout.readline()
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)


@posix
@pytest.mark.parametrize("jobs", ["1", "2"])
def test_ctrl_c_leaves_no_partial_file(jobs):
    for number in range(300):
        write(f"in/{number}.phn", "".join(f"{n}00 {n + 1}00 pa\n" for n in range(1, 2000)))
    call = "annotate in -v it-clips -o out/all.csv --jobs".split()

    def heed_ctrl_c():
        # A shell starts a background job with Ctrl-C ignored, and its children inherit that.
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    with started(*call, jobs, start_new_session=True, preexec_fn=heed_ctrl_c) as process:
        while process.poll() is None and not list(Path().glob("out/.*")):
            time.sleep(0.01)
        os.killpg(process.pid, signal.SIGINT)
        assert b"Traceback" not in process.communicate()[1]
    assert (process.returncode, os.listdir("out")) == (130, [])


@posix
@pytest.mark.parametrize("to_file", [True, False])
def test_a_full_disk(to_file):
    import resource

    def small_disk():
        resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))

    call = ["annotate", write("a.eaf", samples.EAF), *["-o", "out/a.eaf"] * to_file]
    with (
        open("printed", "wb") as printed,
        started(*call, stdout=printed, preexec_fn=small_disk) as process,
    ):
        message = process.communicate()[1]
    assert process.returncode == 1
    assert b"too large" in message
    assert b"Traceback" not in message
    assert not list(Path().glob("out/*"))
