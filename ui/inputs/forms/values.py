"""The values that a standard fills in: rules, section, sight, prices and those of structures."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from qgis.PyQt.QtWidgets import QLabel

from ....core.geometry.design import BRIDGE, TUNNEL, WALL
from ....core.model.preset import Prices, Section, Sight
from ....core.model.rules import Rules
from ....core.model.scenario import Scenario
from ....core.model.setting import STRUCTURES, Setting, settings
from ....core.read.preset_keys import NONE
from ....core.text.messages import Message, Unit
from ...formatter import formatter, say
from ...widgets import heading, paragraph, shrinkable, strip
from ..fields.boxes import Choice, Flags
from ..fields.form import Form
from ..fields.problem import Problem
from ..fields.radius_table import RadiusRows

_GROUPS = {"rules": Rules, "section": Section, "prices": Prices, "sight": Sight}
_RADIUS = replace(settings(Rules)["min_radius"], label=Message("Radius"), help=Message("In plan."))
_CLOTHOID = settings(Rules)["min_clothoid"]
_TABLES = {
    "rules": (
        "clothoid_by_radius",
        Message("Clothoids by radius"),
        Message("Linear between the rows. From the last radius on, a curve needs no clothoid."),
        (
            _RADIUS,
            replace(_CLOTHOID, label=Message("Shortest")),
            replace(_CLOTHOID, label=Message("Longest")),
        ),
    ),
    "section": (
        "superelevation",
        Message("Superelevation by radius"),
        Message("Linear between the rows. Beyond the last radius, a curve has no superelevation."),
        (
            _RADIUS,
            Setting(Message("Crossfall"), Unit.PERCENT, Message("Towards the centre."), 0, 0.15),
        ),
    ),
}


class Values(Form):
    """The settings of one of a preset's groups: those of structures, or all the others."""

    def __init__(self, group: str, is_structural: bool = False) -> None:
        super().__init__()
        self.group = group
        for key, setting in settings(_GROUPS[group]).items():
            if (setting.topic == STRUCTURES) == is_structural:
                self.add_quantity(key, setting)
        if group in _TABLES and not is_structural:
            key, title, note, columns = _TABLES[group]
            self.place("", heading(formatter().say(title)))
            self.place("", paragraph(formatter().say(note)))
            names = strip(*(shrinkable(QLabel(formatter().say(one.label))) for one in columns))
            names.layout().addSpacing(self.fontMetrics().height() * 2)
            self.place("", names)
            self.add(key, "", RadiusRows(columns, formatter().say(title)))


class ValuesForm(Form):
    def __init__(self, group: str, note: str = "") -> None:
        super().__init__()
        if note:
            self.place("", paragraph(note))
        self.boxes: dict[str, Any] = self.add(group, "", Values(group)).fields


class SightForm(ValuesForm):
    def __init__(self) -> None:
        super().__init__("sight")
        sides = {"right": say("On the right"), "left": say("On the left")}
        tip = say("The side of the road that traffic keeps to.")
        self.driving_side = Choice(sides, Scenario.driving_side, tip)
        self.add("driving_side", say("Driving"), self.driving_side)

    def problems(self) -> Iterator[Problem]:
        if NONE not in (self.boxes["stopping_distance"].state(), self.boxes["friction"].state()):
            text = Message(
                "The stopping distance and the braking friction are both on. Untick one."
            )
            yield Problem(self.boxes["friction"], text)


class StructureKinds(Flags):
    """Its default may be all of them, so its state is a list even when none is ticked."""

    def __init__(self) -> None:
        kinds = {BRIDGE: say("Bridges"), TUNNEL: say("Tunnels"), WALL: say("Retaining walls")}
        tip = say("They replace earthwork where they are cheaper, or where a limit forces them.")
        super().__init__(kinds, tip)
        self.set_default(False)

    def set_default(self, allowed: bool) -> None:
        self.default = list(self.ticks) if allowed else []

    def state(self) -> list[str]:
        return super().state() or []

    def restore(self, value: object) -> None:
        super().restore(value if isinstance(value, list) else self.default)


class StructuresForm(Form):
    def __init__(self) -> None:
        super().__init__()
        self.kinds = self.add("structures", say("Allow"), StructureKinds())
        self.add("rules", "", Values("rules", is_structural=True))
        self.add("section", "", Values("section", is_structural=True))
        self.place("", heading(say("Prices")))
        self.place("", paragraph(placeholder_note()))
        self.add("prices", "", Values("prices", is_structural=True))


def placeholder_note() -> str:
    return say("The prices that come with the plugin are placeholders. Put yours in their place.")
