"""What to search for, and how hard."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Callable

from ....core.model.limits import LAST_STATION, LONGEST_ROAD
from ....core.model.scenario import METHODS, MOST_ALTERNATIVES, SIDES, TRADE_OFF, Search
from ....core.model.setting import Setting
from ....core.text.messages import Message, Quantity, Unit
from ...formatter import formatter, say
from ..fields.boxes import Choice
from ..fields.form import Form
from ..fields.problem import Problem

_SEED = Setting(
    Message("Seed"),
    Unit.NUMBER,
    Message("The same seed gives the same roads. Another may find cheaper ones."),
    0,
    2**63,
)
_COUNTS = {
    "curves": Setting(
        Message("Curves"), Unit.NUMBER, Message("The exact number of curves in plan."), 0, 1000
    ),
    "grade_changes": Setting(
        Message("Grade changes"),
        Unit.NUMBER,
        Message("The exact number of vertical curves."),
        0,
        1000,
    ),
}
_MAX_LENGTH = Setting(
    Message("Max length"),
    Unit.LENGTH,
    Message(
        "The longest road to consider. Automatic is three times the straight line or, with the "
        "new rules, more if the climb needs it."
    ),
    1,
    LONGEST_ROAD,
)
_FIRST_STATION = Setting(
    Message("First station"),
    Unit.LENGTH,
    Message("The station of the start. An imported road that has stations of its own keeps them."),
    -LAST_STATION,
    LAST_STATION,
)
_METHOD_NAMES = {
    "default": Message("Default"),
    "pswarm": Message("Particle swarm"),
    "genetic": Message("Genetic"),
    "nomad": Message("NOMAD"),
}


class SearchForm(Form):
    def __init__(self) -> None:
        super().__init__()
        counts = {n: say("Up to {count} roads", count=n) for n in range(2, MOST_ALTERNATIVES + 1)}
        words = {SIDES: say("One on each side"), 1: say("The cheapest only")}
        words[TRADE_OFF] = say("A trade-off with users' costs")
        tip = say("The sides are those of the largest restricted area on the straight line.")
        self.alternatives = self.add(
            "alternatives", say("Alternatives"), Choice({**words, **counts}, SIDES, tip)
        )
        efforts = {"quick": say("Quick"), "normal": say("Normal"), "thorough": say("Thorough")}
        tip = say("More effort takes longer and may find cheaper roads.")
        self.effort = self.add("effort", say("Effort"), Choice(efforts, Search.effort, tip))
        self.seed = self.add_quantity("seed", _SEED, Search.seed)


class AdvancedForm(Form):
    def __init__(self, straight_distance: Callable[[], float | None]) -> None:
        super().__init__()
        self._straight_distance = straight_distance
        methods = {key: formatter().say(_METHOD_NAMES.get(key, key)) for key in METHODS}
        tip = say("The global search that runs before the roads are refined.")
        self.add("method", say("Method"), Choice(methods, Search.method, tip))
        for key, setting in _COUNTS.items():
            self.add_quantity(key, setting, unset=say("Automatic"))
        self.longest = self.add_quantity("max_length", _MAX_LENGTH, unset=say("Automatic"))
        self.add_quantity("first_station", _FIRST_STATION, 0.0)

    def problems(self) -> Iterator[Problem]:
        longest = self.longest.state()
        if longest is not None and longest < (distance := self._straight_distance() or 0):
            text = Message(
                "The max length is less than the straight distance of {distance}. Raise it.",
                distance=Quantity(distance, Unit.LENGTH),
            )
            yield Problem(self.longest, text)
