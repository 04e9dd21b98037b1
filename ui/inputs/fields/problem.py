"""What is amiss with a field, and the label that says so under it."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

from qgis.PyQt.QtWidgets import QLabel, QWidget

from ....core.text.messages import Message
from ...widgets import paragraph


class Severity(Enum):
    """How serious a problem is; the value is its label's style. Only a warning allows a run."""

    MISSING = "font-style: italic"
    HINT = "background: #e8f1fa; color: #12395b; border-left: 3px solid #2166ac; padding: 3px"
    ERROR = "background: #fdecea; color: #611a15; border-left: 3px solid #b2182b; padding: 3px"
    WARNING = "background: #fff4e0; color: #5c3c00; border-left: 3px solid #e08214; padding: 3px"


@dataclass(frozen=True)
class Problem:
    field: QWidget
    message: Message
    severity: Severity = Severity.ERROR


def remark(text: str, severity: Severity) -> QLabel:
    label = paragraph(text)
    label.setStyleSheet(severity.value)
    label.setMinimumWidth(1)  # A long path must not widen the dock.
    return label
