"""The controls that adjusting and starting from a line share."""

from __future__ import annotations

from typing import Callable

from qgis.PyQt.QtWidgets import QHBoxLayout, QLabel, QPushButton

from ...core.model.setting import Setting
from ...core.text.messages import Message, Unit
from ..formatter import say
from ..inputs.fields.quantity_box import QuantityBox
from ..widgets import row

_WITHIN = Setting(
    Message("Move at most"),
    Unit.LENGTH,
    Message("How far the optimised road may lie from this one."),
    1,
    100_000,
)
_USUALLY_WITHIN = 200.0


def button(text: str, tip: str, action: Callable[[], object]) -> QPushButton:
    made = QPushButton(text)
    made.setToolTip(tip)
    made.clicked.connect(lambda: action())
    return made


class WithinBox(QuantityBox):
    """The greatest distance from the given road. When it is cleared, there is no limit."""

    def __init__(self) -> None:
        super().__init__(_WITHIN, unset=say("Any distance"))
        self.restore(_USUALLY_WITHIN)
        self.setSingleStep(50)

    def labelled(self) -> QHBoxLayout:
        label = QLabel(say("Move at most"))
        label.setBuddy(self)
        return row(label, self)
