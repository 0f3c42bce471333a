"""Keeps `from sylli.sylli import SylModule` working, as in the original Sylli."""

from sylli.compat.module import SylModule

__all__ = ["SylModule"]
