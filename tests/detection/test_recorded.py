"""The choice for some texts stays what it was in the command, and is the same in the workbench."""

from pathlib import Path

import pytest
from helpers import pairs, run

from sylli.gui.call import Call, Uploads
from sylli.gui.files import detect_vocabulary

RECORDED = pairs(Path(__file__).with_name("recorded.tsv"))[1:]


@pytest.mark.parametrize(("text", "name"), RECORDED)
def test_the_command_and_the_workbench_choose_as_recorded(text, name):
    said = run("split -v auto", text).err
    assert f"chose -v {name}:" in said if name else "chose" not in said
    uploads = Uploads()
    reply = detect_vocabulary(Call({"file": uploads.add("a.txt", text.encode())}, uploads))
    assert reply.get("vocabulary", "") == name
