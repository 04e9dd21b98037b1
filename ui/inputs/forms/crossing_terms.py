"""The boxes for the terms on which some lines are crossed: all of a layer's, or one class."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ....core.model.line_class import (
    ANY_SKEW,
    AT_GRADE,
    CLOSED,
    CULVERT,
    NEW_BRIDGE,
    OVER,
    UNDER,
)
from ....core.model.scenario import CROSSING_PRICES
from ....core.model.setting import Setting
from ....core.read.zone_keys import LEAST_SKEW, LEAST_STEP
from ....core.site.line_classes import USUAL_TERMS
from ....core.tables.structures import LINE_LABELS
from ....core.text.messages import Message, Quantity, Unit
from ...formatter import formatter, say
from ..fields.boxes import Choice, Flags
from ..fields.form import Form
from ..fields.problem import Problem
from ..fields.quantity_box import BearingBox


def _price(label: Message, unit: Unit, tip: Message) -> Setting:
    return Setting(label, unit, tip, 0, 1e12)


_QUANTITIES = {
    "clearance": Setting(
        Message("Clear height"),
        Unit.HEIGHT,
        Message(
            "The free height under a bridge, the least height over a culvert's bed, or the "
            "greatest step at grade."
        ),
        0,
        200,
    ),
    "width": Setting(
        Message("Width"),
        Unit.HEIGHT,
        Message("What a bridge must leave clear, or carry."),
        0.1,
        2000,
    ),
    "cost": _price(
        Message("Cost, each"),
        Unit.MONEY,
        Message("Of each crossing, in addition to the price of its bridge."),
    ),
    "cost_per_metre": _price(
        Message("Cost, by length"),
        Unit.PER_LENGTH,
        Message("For the part of the crossed line under the earthworks, such as a culvert's pipe."),
    ),
    "junction_cost": _price(
        Message("Junction"), Unit.MONEY, Message("Of joining the road, or crossing it at grade.")
    ),
    "closing_cost": _price(Message("Closure"), Unit.MONEY, Message("Of closing the line.")),
}
_SKEW = Setting(
    Message("Greatest skew"),
    Unit.BEARING,
    Message("From a right angle, at a bridge or at grade."),
    LEAST_SKEW,
    ANY_SKEW,
)


class WaysBox(Flags):
    """As in a scenario, one way is its name, and several are a list."""

    def __init__(self) -> None:
        ways = {
            OVER: say("Over it"),
            UNDER: say("Under it"),
            AT_GRADE: say("At grade"),
            CLOSED: say("Closes it"),
        }
        tip = say("The search chooses among those that are ticked. With none, the usual ones.")
        super().__init__(ways, tip)

    def state(self) -> Any:
        ways = super().state()
        return ways[0] if ways and len(ways) == 1 else ways

    def restore(self, value: object) -> None:
        super().restore([value] if isinstance(value, str) else value)

    def allows(self, way: str) -> bool:
        return way in (super().state() or self.ticks)


def add_terms(form: Form) -> None:
    """A box that is left blank takes the usual value for the line's class."""
    usual = say("As usual")
    kinds = {kind: formatter().say(label) for kind, label in LINE_LABELS.items()}
    tip = say("Sets the usual figures, and how the lines are drawn.")
    form.add("kind", say("Kind"), Choice({None: usual, **kinds}, None, tip))
    form.add("pass", say("New road"), WaysBox())
    structures = {None: usual, NEW_BRIDGE: say("Bridge"), CULVERT: say("Culvert")}
    tip = say("What carries the new road.")
    form.add("structure", say("Structure"), Choice(structures, None, tip))
    for key, setting in _QUANTITIES.items():
        form.add_quantity(key, setting, None, usual)
        if key == "width":
            form.add("max_skew", formatter().say(_SKEW.label), BearingBox(_SKEW, None, usual))


def usual_prices() -> Iterator[tuple[Setting, float]]:
    """Those that the form offers, in euros."""
    for terms in USUAL_TERMS.values():
        prices = ((_QUANTITIES[key], getattr(terms, key)) for key in CROSSING_PRICES)
        yield from ((setting, price) for setting, price in prices if price)


def terms_problems(form: Form) -> Iterator[Problem]:
    clearance = form.fields["clearance"]
    step = clearance.state() if form.fields["pass"].state() == AT_GRADE else None
    if step is not None and step < LEAST_STEP:
        text = Message(
            "This step is too small for any road. Allow {step} or more.",
            step=Quantity(LEAST_STEP, Unit.HEIGHT),
        )
        yield Problem(clearance, text)
