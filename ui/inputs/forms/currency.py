"""The study's currency, and the dialog that asks how its prices are to be had."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QLineEdit,
    QRadioButton,
    QWidget,
)

from ....core.model.limits import EXCHANGE_RATES
from ....core.model.setting import Setting
from ....core.read.scenario_file import MOST_CURRENCY_LETTERS
from ....core.text.messages import DEFAULT_CURRENCY, Message, Unit
from ...formatter import say
from ...widgets import paragraph
from ..fields.form import given
from ..fields.problem import Severity, remark
from ..fields.quantity_box import QuantityBox, is_number

RATE = Setting(
    Message("Exchange rate"),
    Unit.RATIO,
    Message("What one euro is worth. It converts the placeholders, which are in euros."),
    *EXCHANGE_RATES,
)
_EURO = ("€", "eur", "euro", "euros")
_OWN = "own"


@dataclass(frozen=True)
class Currency:
    label: str = DEFAULT_CURRENCY
    rate: float | None = 1.0
    """What a euro is worth. None if that has not been said."""
    has_own_prices: bool = False
    """Whether the planner has undertaken to replace every placeholder."""

    @classmethod
    def of(cls, label: Any, rate: Any) -> Currency:
        """From any JSON. A study that was stored with a label alone keeps its prices."""
        label = label.strip()[:MOST_CURRENCY_LETTERS] if isinstance(label, str) else ""
        if not label or label.lower() in _EURO:
            return cls(label or DEFAULT_CURRENCY)
        is_rate = is_number(rate) and RATE.least <= rate <= RATE.most
        return cls(label, rate if is_rate else None, rate == _OWN)

    def state(self) -> dict[str, Any]:
        rate = _OWN if self.has_own_prices else self.rate
        return given({"currency": self.label, "exchange_rate": rate})

    @property
    def is_euro(self) -> bool:
        return self.label.lower() in _EURO

    @property
    def factor(self) -> float:
        """By which the placeholders are multiplied."""
        return self.rate or 1.0


class CurrencyDialog(QDialog):
    """It takes no other currency than the euro without a rate, or a promise of own prices."""

    def __init__(self, parent: QWidget, present: Currency, price_layers: Sequence[str]) -> None:
        super().__init__(parent)
        self.setWindowTitle(say("Currency"))
        self._present, self._price_layers = present, price_layers
        self.label = QLineEdit(present.label, maxLength=MOST_CURRENCY_LETTERS)
        self.by_rate = QRadioButton(say("Convert them. One euro is worth"))
        self.rate = QuantityBox(RATE, unset=say("Not set"))
        self.rate.setAccessibleName(say("Exchange rate"))
        self.rate.restore(None if present.is_euro else present.rate)
        self.own = QRadioButton(say("I will replace each with a price of my own"))
        (self.own if present.has_own_prices else self.by_rate).setChecked(True)
        self.typed_too = QCheckBox(say("Also convert the prices that I have typed"), checked=True)
        self.note = remark("", Severity.WARNING)
        kinds = QDialogButtonBox.StandardButton
        buttons = QDialogButtonBox(kinds.Ok | kinds.Cancel)
        self.ok = buttons.button(kinds.Ok)
        form = QFormLayout(self)
        form.addRow(say("Symbol or code, such as $ or CHF"), self.label)
        form.addRow(
            paragraph(say("The prices that come with the plugin are placeholders in euros."))
        )
        form.addRow(self.by_rate, self.rate)
        for widget in (self.own, self.typed_too, self.note, buttons):
            form.addRow(widget)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.label.textEdited.connect(lambda: self.rate.restore(None))
        for signal in (self.label.textChanged, self.rate.edited, self.own.toggled):
            signal.connect(self._follow)
        self.label.selectAll()
        self._follow()

    def currency(self) -> Currency:
        return Currency.of(self.label.text(), _OWN if self.own.isChecked() else self.rate.state())

    def converts_typed(self) -> bool:
        return bool(self.typed_too.isEnabled() and self.typed_too.isChecked())

    def _follow(self) -> None:
        old, new = self._present, self.currency()
        is_foreign, is_another = not new.is_euro, new.label != old.label
        self.by_rate.setEnabled(is_foreign)
        self.own.setEnabled(is_foreign)
        self.rate.setEnabled(is_foreign and self.by_rate.isChecked())
        self.typed_too.setEnabled(is_another and None not in (old.rate, new.rate))
        self.ok.setEnabled(new.label.isprintable() and (new.has_own_prices or bool(new.rate)))
        self.note.setText(
            say(
                "Prices in layers are not converted. Those in {layers} will be read as {currency}.",
                layers=", ".join(f'"{name}"' for name in self._price_layers),
                currency=new.label,
            )
        )
        self.note.setVisible(is_another and bool(self._price_layers))
        self.adjustSize()
