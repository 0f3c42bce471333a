"""No command replaces a file that it reads, and a file that is replaced stays as it was set up."""

import os
import shutil
import stat
import subprocess
from pathlib import Path

import pytest
from helpers import ROOT, SYLLI, output, read, refusal, run, write

import sylli
from sylli.cli import COMMANDS

posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX links and modes")
LABELS = "start,end,label\n0,0.1,p\n0.1,0.2,a\n0.2,0.3,n\n0.3,0.4,e\n"
GOLD = "pane\tpa.ne\nkanto\tkan.to\npasta\tpas.ta\nkapra\tka.pra\nluna\tlu.na\n"

#: A call of each command that writes, with the kind of file that it writes.
WRITERS = {
    "split": ("split pane", ".txt"),
    "count": ("count pane", ".txt"),
    "explain": ("explain pane", ".svg"),
    "lexicon": ("lexicon a.dict", ".txt"),
    "annotate": ("annotate in", ".csv"),
    "stats": ("stats in", ".csv"),
    "phonotactics": ("phonotactics in", ".csv"),
    "measure": ("measure in", ".csv"),
    "nuclei": ("nuclei sound", ".csv"),
    "compare": ("compare in --sonority s=0", ".csv"),
    "evaluate": ("evaluate gold.tsv", ".csv"),
    "fit": ("fit gold.tsv", ".yaml"),
    "train": ("train gold.tsv", ".json"),
}


@pytest.fixture(autouse=True)
def files(in_an_empty_folder):
    write("in/t.csv", LABELS)
    write("gold.tsv", GOLD)
    write("a.dict", "pane\tp a n e\n")
    shutil.copytree(ROOT / "docs/examples/sound", "sound")


def assert_spared(path, call):
    before = Path(path).read_bytes()
    status, _, err = run(call + " --force")
    assert Path(path).read_bytes() == before
    assert status != 0
    assert "is an input" in err
    assert not list(Path().rglob("*.part"))


def test_every_command_is_tried_or_writes_no_file():
    assert set(COMMANDS) == {*WRITERS, "vocab", "generate", "gui"}


@pytest.mark.parametrize("command", WRITERS)
def test_the_base_of_a_vocabulary(command):
    if command == "nuclei":
        pytest.importorskip("parselmouth")
    call, extension = WRITERS[command]
    base = write("base" + extension, "format: 1\nextends: it-sampa\n")
    write("mine.yaml", f"format: 1\nextends: {base}\n")
    assert_spared(base, f"{call} -v mine.yaml -o {base}")


def test_a_new_vocabulary_spares_what_it_is_made_from():
    write("base.yaml", "format: 1\nextends: it-sampa\n")
    write("mine.yaml", "format: 1\nextends: base.yaml\n")
    assert_spared("base.yaml", "vocab new base.yaml --from mine.yaml")
    assert_spared("in/t.csv", "vocab new in/t.csv --labels in")


@pytest.mark.parametrize("command", ["annotate", "stats", "measure", "compare"])
def test_a_file_in_an_input_folder(command):
    assert_spared("in/t.csv", f"{WRITERS[command][0]} -o in/t.csv")
    assert "is an input" in refusal(f"{WRITERS[command][0]} -o in/t.csv", status=2)


@posix
@pytest.mark.parametrize("link", [os.symlink, os.link])
@pytest.mark.parametrize("command", ["annotate", "stats", "measure", "compare"])
def test_a_link_in_an_input_folder(command, link):
    link(write("elsewhere.csv", LABELS).absolute(), "in/link.csv")
    assert_spared("elsewhere.csv", f"{WRITERS[command][0]} -o elsewhere.csv")


@posix
@pytest.mark.parametrize("jobs", [1, 2])
def test_an_output_folder_holds_an_input_that_is_read_later(jobs):
    os.symlink(write("out/t.csv", LABELS).absolute(), "in/z.csv")
    assert_spared("out/t.csv", f"annotate in -o out --format csv --jobs {jobs}")


@pytest.mark.parametrize("jobs", [1, 2])
def test_the_words_beside_a_label_file(jobs):
    write("a.phn", "0 100 p\n100 200 a\n")
    write("a.std", "0 200 pa\n")
    assert_spared("a.std", f"annotate a.phn -o a.std --jobs {jobs}")


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_text_that_a_worker_reads(jobs):
    write("in/story.txt", "pane\n")
    assert_spared("in/story.txt", f"stats in -o in/story.txt --jobs {jobs}")


def test_a_list_of_exceptions():
    write("words.csv", "start,end,label\n0,1,baule\n")
    write("list.csv", "ba-u-le\n")
    assert_spared("list.csv", "annotate words.csv -v it-orth --exceptions list.csv -o list.csv")
    options = {"vocabulary": "it-orth", "exceptions": "list.csv", "force": True}
    with pytest.raises(sylli.OptionError, match="is an input"):
        sylli.annotate("words.csv", "list.csv", **options)
    with pytest.raises(sylli.OptionError, match="is an input"):
        sylli.split_column("words.csv", "label", "list.csv", **options)
    assert read("list.csv") == "ba-u-le\n"


@pytest.mark.parametrize("command", ["split", "stats"])
def test_standard_input(command):
    with write("in.txt", "pane\n").open() as stream:
        call = [*SYLLI, command, "-o", "in.txt", "--force"]
        finished = subprocess.run(call, stdin=stream, capture_output=True)
    assert (finished.returncode, read("in.txt")) == (2, "pane\n")


@pytest.mark.parametrize(
    "call", ["stats in -o in/report.html", "annotate in -o in/out", "annotate in -o all.csv"]
)
def test_an_earlier_output_is_no_input(call):
    output(call)
    assert "--force" in refusal(call)
    output(call, "--force")


@posix
@pytest.mark.parametrize("mode", [0o600, 0o664, 0o444])
def test_a_replaced_file_keeps_its_permissions(mode):
    write("out.txt", "old").chmod(mode)
    output("split pane -o out.txt --force")
    assert (read("out.txt"), stat.S_IMODE(os.stat("out.txt").st_mode)) == ("pa.ne\n", mode)


@posix
def test_a_symbolic_link_is_written_through():
    os.symlink(write("kept/out.txt", "old"), "link.txt")
    output("split pane -o link.txt --force")
    assert os.path.islink("link.txt")
    assert read("kept/out.txt") == "pa.ne\n"
