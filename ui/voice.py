"""Puts messages into the language and number format of QGIS."""

from __future__ import annotations

from qgis.PyQt.QtCore import QCoreApplication, QLocale

from ..core.messages import Message, Voice

NAME = "Corridor Designer"


class QtVoice(Voice):
    def translate(self, template: str) -> str:
        return str(QCoreApplication.translate("CorridorDesigner", template))

    def digits(self, value: float, decimals: int) -> str:
        locale = QLocale()
        # QGIS leaves thousands ungrouped by default, and costs run to millions.
        locale.setNumberOptions(QLocale.NumberOption.DefaultNumberOptions)
        return str(locale.toString(float(value), "f", decimals))


VOICE = QtVoice()


def say(template: str, /, **values: object) -> str:
    return VOICE.say(Message(template, **values))
