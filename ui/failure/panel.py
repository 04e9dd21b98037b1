"""What the dock says of a refusal: the reason, the faults by number, and the fix or the advice."""

from __future__ import annotations

from html import escape

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QFrame, QGridLayout, QPushButton

from ...core.model.refusal import Refusal, reworded
from ...core.text.messages import Message
from ..formatter import formatter, say
from ..inputs.fields.rows import icon_button
from ..widgets import paragraph, shrinkable

_STYLE = "FailurePanel {background: #fdecea; border: 1px solid #b2182b} QLabel {color: #611a15}"


class FailurePanel(QFrame):
    fault_chosen = pyqtSignal(int)

    def __init__(self) -> None:
        super().__init__()
        self.setStyleSheet(_STYLE)
        self.reason, self.faults, self.next_step = paragraph(), paragraph(), paragraph()
        self.faults.setTextFormat(Qt.TextFormat.RichText)
        self.faults.setTextInteractionFlags(Qt.TextInteractionFlag.TextBrowserInteraction)
        self.faults.linkActivated.connect(lambda index: self.fault_chosen.emit(int(index)))
        self.next_step.setStyleSheet("font-weight: bold")
        self.fix = QPushButton()
        self.close_button = icon_button("/mIconClose.svg", say("Close this notice"))
        grid = QGridLayout(self)
        grid.setContentsMargins(4, 4, 4, 4)
        grid.setSpacing(4)
        grid.addWidget(self.reason, 0, 0)
        grid.addWidget(self.close_button, 0, 1, Qt.AlignmentFlag.AlignTop)
        for row, widget in enumerate((self.faults, self.next_step, shrinkable(self.fix)), 1):
            widget.setMinimumWidth(1)  # A layer's long name must not widen the dock.
            grid.addWidget(widget, row, 0, 1, 2)
        self.hide()

    def tell(self, message: Message, refusal: Refusal, is_current: bool) -> None:
        """`message` is the refusal or quotes it."""
        words, remedy = formatter().say, refusal.remedy
        self.reason.setText(words(reworded(message, lambda one: one.reason)))
        lines = []
        for index, fault in enumerate(refusal.worst_faults):
            link = f' <a href="{index}" style="color: #0b57a4">{escape(say("Show"))}</a>'
            text = escape(words(fault.text), quote=False)
            lines.append(f"{index + 1}. {text}.{'' if fault.place is None else link}")
        self.faults.setText("<br>".join(lines))
        self.faults.setVisible(bool(lines))
        changed = Message("The inputs have changed since. Press Run.")
        self.next_step.setText(words(refusal.next_step if is_current else changed))
        self.fix.setText(
            say("Depart from the standard and run")
            if remedy is not None and remedy.is_departure
            else say("Make this change and run")
        )
        self.fix.setVisible(remedy is not None and is_current)
        self.show()
