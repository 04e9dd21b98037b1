"""A number with a unit."""

from __future__ import annotations

import math
from typing import Any

from qgis.gui import QgsDoubleSpinBox
from qgis.PyQt.QtCore import QLocale, Qt, pyqtSignal
from qgis.PyQt.QtGui import QWheelEvent
from qgis.PyQt.QtWidgets import QCheckBox, QHBoxLayout, QWidget

from ....core.model.setting import Setting
from ....core.read.preset_keys import NONE
from ....core.text.messages import Formatter, Unit
from ...formatter import formatter, say
from ...widgets import shrinkable

_SPARE_DECIMALS = 2
_STEPS = {Unit.PERCENT: 0.1, Unit.RATIO: 0.1, Unit.SECONDS: 0.1, Unit.COEFFICIENT: 0.01}


class QuantityBox(QgsDoubleSpinBox):
    """Holds its value exactly, in the units of a scenario, whatever it shows.

    With an `unset` text it may hold None, and one that can be off holds "none", as a file does.
    """

    edited = pyqtSignal()

    def __init__(self, setting: Setting, default: Any = None, unset: str = "") -> None:
        super().__init__()
        self.setting, self.default, self._held = setting, default, default
        self._blank = None if setting.absent is None else NONE
        self._unset = say("Off") if self._blank else unset
        self._formatter, self._is_showing = formatter(), False
        self.setToolTip(formatter().say(setting.help))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSingleStep(_STEPS.get(setting.unit, 1))
        shrinkable(self)
        self._show()
        self.valueChanged.connect(self._typed)

    def state(self) -> Any:
        return self._held

    def restore(self, value: Any) -> None:
        if self._blank and value in (NONE, self.setting.absent):
            self._held = NONE
        elif is_number(value):
            self._held = min(max(value, self.setting.least), self.setting.most)
        else:
            self._held = self.default
        self._show()
        self.edited.emit()

    def set_default(self, default: object) -> None:
        self.default = default

    def refresh_text(self, current: Formatter) -> None:
        if current != self._formatter:
            self._formatter = current
            self._show()

    def textFromValue(self, value: float) -> str:
        """Drops the spare decimals that are zero."""
        usual = self._formatter.decimals(self.setting.unit)
        sizes = range(usual, self.decimals() + 1)
        decimals = next((size for size in sizes if round(value, size) == value), usual)
        return str(self.locale().toString(value, "f", decimals))

    def stepBy(self, steps: int) -> None:
        """From no value, a step leads to zero or the least, and not to just above no value."""
        if is_number(self._held) or self.setting.least == self.setting.absent:
            super().stepBy(steps)
        else:
            self.restore(max(self.setting.least, 0))

    def wheelEvent(self, event: QWheelEvent) -> None:
        """Ignores the wheel, so that scrolling the form cannot change a rule or a price."""
        event.ignore()

    def _factor(self) -> float:
        return self._formatter.factor(self.setting.unit)

    def _show(self) -> None:
        setting, factor = self.setting, self._factor()
        spare = 0 if setting.unit is Unit.NUMBER else _SPARE_DECIMALS
        locale = QLocale()
        locale.setNumberOptions(QLocale.NumberOption.OmitGroupSeparator)
        self._is_showing = True
        self.setLocale(locale)
        self.setDecimals(self._formatter.decimals(setting.unit) + spare)
        below = 10.0 ** -self.decimals() * bool(self._unset)
        self.setRange(setting.least * factor - below, setting.most * factor)
        self.setSuffix(f" {self._formatter.symbol(setting.unit)}".rstrip())
        self.setClearValue(self._shown(self.default))
        if self._unset:  # An empty text would show the least value as a blank.
            self.setSpecialValueText(self._unset)
        self.setValue(self._shown(self._held))
        self._is_showing = False

    def _shown(self, value: Any) -> float:
        if not is_number(value):
            return float(self.minimum())
        return float(round(value * self._factor(), self.decimals()))

    def _typed(self, shown: float) -> None:
        if self._is_showing or shown == self._shown(self._held):
            return
        setting = self.setting
        if shown == self._shown(self.default):
            self._held = self.default
        elif self._unset and shown == self.minimum():
            self._held = self._blank
        else:
            value = round(shown) if setting.unit is Unit.NUMBER else shown / self._factor()
            # Rounding may have put the box's own limits just outside the setting's.
            value = min(max(value, setting.least), setting.most)
            self._held = NONE if value == setting.absent else value
        self.edited.emit()


class BearingBox(QuantityBox):
    """A bearing, which is held in degrees as in a scenario, and not in radians."""

    def _factor(self) -> float:
        return 1.0


class Switched(QWidget):
    """A box after a tick that switches its setting on and off."""

    def __init__(self, box: QuantityBox, label: str) -> None:
        super().__init__()
        self._box, self._last_on, self.tick = box, NONE, QCheckBox()
        self.tick.setAccessibleName(say("Use {setting}", setting=label))
        self.tick.setToolTip(self.tick.accessibleName())
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addWidget(self.tick)
        layout.addWidget(box)
        box.edited.connect(self._follow)
        self.tick.clicked.connect(self._switch)
        self._follow()

    def _follow(self) -> None:
        self.tick.setChecked(self._box.state() != NONE)
        if self.tick.isChecked():
            self._last_on = self._box.state()

    def _switch(self, on: bool) -> None:
        box = self._box
        box.restore(self._last_on if on else NONE)
        if on:
            if box.state() == NONE:
                box.stepBy(1)
            box.setFocus()
            box.selectAll()


def rebase(field: Any, default: object) -> None:
    """Gives a field another default, and that value too unless the planner has changed it."""
    own = None if field.state() == field.default else field.state()
    field.set_default(default)
    field.restore(own)


def is_number(value: Any) -> bool:
    return type(value) is int or (isinstance(value, float) and math.isfinite(value))
