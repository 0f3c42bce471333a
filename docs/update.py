"""Writes again all that is derived from declarations: the catalogue, and the manual's tables.

Run it from the top folder, as `python docs/update.py`. A test fails if a file is out of date.
"""

import re
from pathlib import Path

from sylli import formats
from sylli.cli.options import DIVISION, PRINTING, SHARED, list_flags, write_help
from sylli.util.files import write_file
from sylli.vocabulary import catalogue, shipped
from sylli.vocabulary.building.builder import KEYS

DOCS = Path(__file__).parent
#: A generated part of a page, between two comments that name it.
PART = re.compile(r"(<!-- generated: ([\w ]+) -->\n).*?(<!-- end -->)", re.DOTALL)


def write_table(head, rows):
    lines = [" | ".join(cell.replace("|", "\\|") for cell in row) for row in [head, *rows]]
    lines.insert(1, " | ".join(["---"] * len(head)))
    return "".join(f"| {line} |\n" for line in lines)


def write_options(names):
    rows = []
    for name in names:
        option = SHARED[name]
        flags = ", ".join(f"`{flag}`" for flag in list_flags(name))
        values = f" ({', '.join(option.choices)})" if option.choices and not option.metavar else ""
        more = f" [More]({option.page})" if option.page else ""
        rows.append((flags + values, write_help(option) + more))
    return write_table(("Option", "What it does"), rows)


def write_formats():
    rows = [(each.name, " ".join(each.extensions), each.notes) for each in formats.FORMATS]
    return write_table(("Format", "Usual extensions", "Notes"), rows)


def write_keys(keys, path=()):
    """Return a table of these keys, and then one for the keys inside each of them."""
    ordered = sorted(keys.items()) if not path else keys.items()
    rows = [(f"`{name}`", key.help + " For spelling." * key.for_spelling) for name, key in ordered]
    heading = f"### Under {': '.join(path)}\n\n" if path else ""
    tables = [heading + write_table(("Key", "Meaning"), rows)]
    described = []
    for name, key in ordered:
        if key.shape.keys and key.shape not in described:
            described.append(key.shape)
            tables.append(write_keys(key.shape.keys, (*path, name)))
    return "\n".join(tables)


WRITERS = {
    "options": lambda: write_options(DIVISION + PRINTING),
    "formats": write_formats,
    "keys": lambda: write_keys(KEYS),
}


def list_contents():
    """Return what each file that has a generated part should hold, by its path."""
    contents = {Path(shipped.INDEX): catalogue.format_index()}
    for page in sorted(DOCS.glob("*.md")):
        text = page.read_text("utf-8")
        if PART.search(text):
            contents[page] = PART.sub(
                lambda part: f"{part[1]}\n{WRITERS[part[2]]()}\n{part[3]}", text
            )
    return contents


if __name__ == "__main__":
    for path, content in list_contents().items():
        write_file(path, content)
