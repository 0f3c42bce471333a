"""Provides the text that a new vocabulary file starts from."""

from __future__ import annotations

from sylli.vocabulary import nodes

SMALL = """\
# A Sylli vocabulary. Try it with `sylli split -v FILE pasta`.
format: 1
description: My alphabet

# Each natural class, with its symbols. The hierarchy gives the classes their sonority.
segments:
  vowel: a e i o u
  glide: j w
  rhotic: r
  lateral: l
  nasal: m n
  sibilant: s z
  fricative: f v
  affricate: ts dz
  stop: p b t d k g

stress: {"'": 1}
pauses: _
"""


def write_extension(base: str) -> str:
    """Return the text of a vocabulary that extends `base` and changes nothing yet."""
    return (
        "# A Sylli vocabulary. Only what differs goes here.\n"
        + nodes.dump({"format": nodes.FORMAT, "extends": base})
        + "\n# Add or change symbols, with lines such as\n"
        "#   ɸ: {class: fricative, sonority: 2.5}\n"
        "symbols:\n"
    )
