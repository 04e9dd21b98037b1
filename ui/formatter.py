"""Puts messages into the language and number format of QGIS, and the user's units."""

from __future__ import annotations

from qgis.core import QgsSettings
from qgis.PyQt.QtCore import QLocale, QObject, pyqtSignal

from ..core.text.messages import Formatter, Key, Message
from .translation import translate

NAME = "Corridor Designer"
_UNITS_KEY = "corridor_designer/units"


class QtFormatter(Formatter):
    def translate(self, template: str) -> str:
        return translate(template)

    def setting(self, key: Key) -> str:
        return f'"{self.say(key.label)}"'

    def digits(self, value: float, decimals: int) -> str:
        locale = QLocale()
        # QGIS leaves thousands ungrouped by default, and costs run to millions.
        locale.setNumberOptions(QLocale.NumberOption.DefaultNumberOptions)
        return str(locale.toString(float(value), "f", decimals))


class Units(QObject):
    """The user's choice between metric and US units, which the QGIS profile keeps."""

    changed = pyqtSignal()
    """Whatever shows a quantity should then ask `formatter()` again."""

    def __init__(self) -> None:
        super().__init__()
        self.us = bool(QgsSettings().value(_UNITS_KEY) == "us")

    def use_us(self, us: bool) -> None:
        if us != self.us:
            self.us = us
            QgsSettings().setValue(_UNITS_KEY, "us" if us else "metric")
            self.changed.emit()


UNITS = Units()


def formatter() -> Formatter:
    return QtFormatter(us_units=UNITS.us)


def say(template: str, /, **values: object) -> str:
    return formatter().say(Message(template, **values))
