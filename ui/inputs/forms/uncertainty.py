"""How far prices and heights may be out, for the study of the ranking."""

from __future__ import annotations

from dataclasses import replace

from ....core.cost.terms import COST_LABELS
from ....core.model.scenario import Uncertainty
from ....core.model.setting import Setting
from ....core.text.messages import Message, Unit
from ...formatter import say
from ...widgets import heading, paragraph
from ..fields.form import Form

_PRICES = Setting(
    Message("Prices, ±"), Unit.PERCENT, Message("The possible error in a price, up or down."), 0, 1
)
_HEIGHT = Setting(
    Message("Ground, ±"),
    Unit.HEIGHT,
    Message("The possible error in the DEM's heights, up or down."),
    0,
    50,
)


class UncertaintyForm(Form):
    def __init__(self) -> None:
        super().__init__()
        note = say("The results say whether the same road is the cheapest throughout these ranges.")
        self.place("", paragraph(note))
        self.add_quantity("prices", _PRICES, Uncertainty.prices)
        self.add_quantity("height", _HEIGHT, Uncertainty.height)
        self.place("", heading(say("Prices by cost line, ±")))
        by_line = self.add("by_line", "", Form())
        for line, label in COST_LABELS.items():
            by_line.add_quantity(line, replace(_PRICES, label=label), unset=say("As the others"))
