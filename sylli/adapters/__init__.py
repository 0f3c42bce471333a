"""Sylli as a part of other libraries."""
