"""Asks before files are overwritten."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from qgis.PyQt.QtWidgets import QWidget

from ..formatter import NAME, say
from ..widgets import confirm


def may_replace(parent: QWidget, paths: Iterable[Path]) -> bool:
    names = "\n".join(path.name for path in paths if path.exists())
    question = say("These are already there. Replace them?\n\n{names}", names=names)
    return not names or confirm(parent, NAME, question)
