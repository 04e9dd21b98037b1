"""What to search for, and how hard."""

from __future__ import annotations

from typing import Any

from ...core.messages import Message, Unit
from ...core.scenario import METHODS, MOST_ALTERNATIVES, SIDES, Search
from ...core.setting import Setting
from ...core.site.limits import LONGEST_ROAD
from ..voice import VOICE, say
from ..widgets import ChoiceBox, Group, QuantityBox, add_quantity

_SEED = Setting(
    Message("Seed"),
    Unit.NUMBER,
    Message("The same seed gives the same roads. Another may find cheaper ones."),
    0,
    1e9,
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
    Message("Max length"), Unit.LENGTH, Message("The longest road to consider."), 1, LONGEST_ROAD
)
_METHOD_NAMES = {
    "default": Message("Default"),
    "pswarm": Message("Particle swarm"),
    "genetic": Message("Genetic"),
    "nomad": Message("NOMAD"),
}


class SearchForm(Group):
    def __init__(self) -> None:
        super().__init__(say("Search"))
        counts: dict[object, str] = {
            n: say("Up to {count} roads", count=n) for n in range(2, MOST_ALTERNATIVES + 1)
        }
        self.alternatives = ChoiceBox(
            {SIDES: say("One on each side"), 1: say("The cheapest only"), **counts},
            SIDES,
            say("The sides are those of the largest restricted area on the straight line."),
        )
        self.effort = ChoiceBox(
            {"quick": say("Quick"), "normal": say("Normal"), "thorough": say("Thorough")},
            Search.effort,
            say("More effort takes longer and may find cheaper roads."),
        )
        self.form.addRow(say("Alternatives"), self.alternatives)
        self.form.addRow(say("Effort"), self.effort)
        self.seed = add_quantity(self.form, _SEED, Search.seed)

    def scenario_keys(self) -> dict[str, Any]:
        return {
            "alternatives": self.alternatives.currentData(),
            "effort": self.effort.currentData(),
            "seed": _whole(self.seed),
        }


class AdvancedForm(Group):
    def __init__(self) -> None:
        super().__init__(say("Advanced"), collapsed=True)
        self.method = ChoiceBox(
            {key: VOICE.say(_METHOD_NAMES.get(key, key)) for key in METHODS},
            Search.method,
            say("The global search that comes before the roads are refined."),
        )
        self.form.addRow(say("Method"), self.method)
        self.counts = {
            key: add_quantity(self.form, setting, None, say("Automatic"))
            for key, setting in _COUNTS.items()
        }
        self.max_length = add_quantity(self.form, _MAX_LENGTH, None, say("3 × straight line"))

    def scenario_keys(self) -> dict[str, Any]:
        return {
            "method": self.method.currentData(),
            **{key: _whole(box) for key, box in self.counts.items()},
            "max_length": self.max_length.quantity(),
        }


def _whole(box: QuantityBox) -> int | None:
    value = box.quantity()
    return None if value is None else round(value)
