"""Stands in for a record that a released pickle names, and that has since moved or gone."""

from __future__ import annotations


class RetiredRecord:
    """Takes the fields of a named tuple, and drops them.

    Nothing is lost: such records are parts of a vocabulary, which is rebuilt from its layers.
    """

    def __new__(cls, *fields: object) -> RetiredRecord:
        return super().__new__(cls)
