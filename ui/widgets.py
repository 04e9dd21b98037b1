"""Small widgets that the forms share."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.gui import QgsCollapsibleGroupBoxBasic, QgsDoubleSpinBox
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QWheelEvent
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QFormLayout,
    QFrame,
    QHBoxLayout,
    QLabel,
    QScrollArea,
    QSizePolicy,
    QWidget,
)

from ..core.messages import Unit, Voice
from ..core.setting import Setting
from .voice import VOICE


class QuantityBox(QgsDoubleSpinBox):
    """Shows a value in its unit, rounded. While it shows its default, the value is exactly that.

    With an `unset` text the default is None, and the box shows that text until it is given a value.
    """

    def __init__(self, setting: Setting, default: float | None, unset: str = "") -> None:
        super().__init__()
        self._setting, self._default = setting, default
        unit = setting.unit
        step = 10.0**-unit.decimals
        self.setDecimals(unit.decimals)
        self.setSingleStep(0.1 if unit in (Unit.PERCENT, Unit.RATIO) else 1)
        self.show_unit(VOICE)
        self.setToolTip(VOICE.say(setting.help))
        self.setRange(setting.least * unit.factor - step * bool(unset), setting.most * unit.factor)
        if unset:  # An empty text would show the least value as a blank.
            self.setSpecialValueText(unset)
        self.setValue(self.minimum() if default is None else default * unit.factor)
        self._shown_default = self.value()
        self.setClearValue(self.value(), unset)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        yielding(self)

    def show_unit(self, voice: Voice) -> None:
        self.setSuffix(f" {voice.symbol(self._setting.unit)}".rstrip())

    def quantity(self) -> float | None:
        self.interpretText()
        if self.value() == self._shown_default:
            return self._default
        setting = self._setting
        # Rounding may have put the box's own limits just outside the setting's.
        return float(min(max(self.value() / setting.unit.factor, setting.least), setting.most))

    def wheelEvent(self, event: QWheelEvent) -> None:
        """Scrolling down the form must not change a rule or a price on the way."""
        event.ignore()


class ChoiceBox(QComboBox):
    def __init__(self, choices: Mapping[object, str], default: object, tip: str) -> None:
        super().__init__()
        for value, text in choices.items():
            self.addItem(text, value)
        self.setCurrentIndex(list(choices).index(default))
        self.setToolTip(tip)
        yielding(self)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()


class Group(QgsCollapsibleGroupBoxBasic):
    """A titled form that folds away."""

    def __init__(self, title: str, collapsed: bool = False) -> None:
        super().__init__(title)
        self.form = QFormLayout(self)
        self.form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        self.form.setVerticalSpacing(4)
        self.setCollapsed(collapsed)


def add_quantity(
    form: QFormLayout, setting: Setting, default: float | None, unset: str = ""
) -> QuantityBox:
    box = QuantityBox(setting, default, unset)
    form.addRow(VOICE.say(setting.label), box)
    form.labelForField(box).setToolTip(box.toolTip())
    return box


def show_row(form: QFormLayout, field: QWidget, shown: bool) -> None:
    field.setVisible(shown)
    form.labelForField(field).setVisible(shown)


def yielding(widget: QWidget) -> QWidget:
    """Lets a widget take the width there is, so that a long name cannot widen the dock."""
    widget.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
    widget.setMinimumWidth(7 * widget.fontMetrics().height() // 2)
    return widget


def row(*widgets: QWidget) -> QHBoxLayout:
    layout = QHBoxLayout()
    layout.setSpacing(4)
    for widget in widgets:
        layout.addWidget(widget)
    return layout


def paragraph(text: str = "") -> QLabel:
    label = QLabel(text)
    label.setWordWrap(True)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    return label


def scrolling(widget: QWidget) -> QScrollArea:
    area = QScrollArea()
    area.setWidget(widget)
    area.setWidgetResizable(True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    return area
