"""The traffic, the road that it uses today, its unit values, and the layers that are affected."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsMapLayer
from qgis.PyQt.QtWidgets import QWidget

from ....core.model.scenario import CONSTRUCTION, TRADE_OFF, WHOLE_LIFE, Affected, Existing
from ....core.model.setting import Setting, settings
from ....core.model.traffic import SPEEDS, Traffic
from ....core.read.traffic_keys import FARTHEST_AFFECTED, LEAST_SHARE, default_values
from ....core.text.messages import Message, Unit
from ...formatter import say
from ...snapshot import Snapshot
from ...widgets import paragraph
from ..fields.boxes import Choice, Flag, TextBox
from ..fields.form import Form
from ..fields.layer_box import LINES, VECTORS, FieldBox, LayerBox
from ..fields.layer_list import LayerRow, next_layer
from ..fields.problem import Problem

_COUNTS = ("daily", "heavy_share")
_LIMIT = Setting(
    Message("Speed limit"),
    Unit.SPEED,
    Message("Where no field gives one. Automatic is as fast as on the new road."),
    *SPEEDS,
)
_SHARE = Setting(
    Message("Would move"),
    Unit.PERCENT,
    Message("The share of the traffic that would take the new road."),
    LEAST_SHARE,
    1,
)
_DISTANCE = Setting(
    Message("Within"),
    Unit.LENGTH,
    Message("Features this near to the axis are counted."),
    0,
    FARTHEST_AFFECTED,
)


class ExistingRow(LayerRow):
    def __init__(self) -> None:
        tip = say(
            "Traffic takes the shortest way through these lines. To pick the road yourself, "
            'select its lines on the map and tick "Selected features only".'
        )
        super().__init__(say("Existing road"), LayerBox(LINES, tip, say("(none)")))
        self.share = self.add_quantity("share", _SHARE, Existing.share)
        self.field = self.add("field", say("Limit field"), FieldBox(say("Its speed limits.")))
        tip = say("Whether numbers with no unit are in miles an hour.")
        self.mph = self.add("mph", say("Field's unit"), Flag(say("mph"), tip))
        self.add_quantity("speed", _LIMIT, unset=say("Automatic"))

    def suits(self, widget: QWidget, layer: QgsMapLayer) -> bool:
        return bool(self.field.state()) if widget is self.mph else super().suits(widget, layer)


class TrafficForm(Form):
    def __init__(self, alternatives: Choice) -> None:
        super().__init__()
        self._alternatives = alternatives
        self.counts = counts = self.add("traffic", "", _values(_COUNTS, say("None")))
        self.daily = counts.fields["daily"]
        aims = {CONSTRUCTION: say("Cost to build"), WHOLE_LIFE: say("Whole-life cost")}
        tip = say("Whole-life cost adds users' time, driving, crashes and CO₂.")
        self.objective = self.add("objective", say("Minimise"), Choice(aims, CONSTRUCTION, tip))
        self.existing = self.add("existing", "", ExistingRow())

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        needs = (
            self.objective.state() == WHOLE_LIFE,
            self._alternatives.state() == TRADE_OFF,
            self.existing.layer() is not None,
        )
        if self.daily.state() is None and any(needs):
            text = Message(
                "The whole-life cost, the trade-off and the existing road need traffic. Type the "
                "vehicles a day."
            )
            yield Problem(self.daily, text)


class TrafficValuesForm(Form):
    def __init__(self) -> None:
        super().__init__()
        self.place("", paragraph(say("These values are placeholders. Put yours in their place.")))
        keys = tuple(key for key in settings(Traffic) if key not in _COUNTS)
        self.add("traffic", "", _values(keys, say("Automatic")))


class AffectedRow(LayerRow):
    def __init__(self) -> None:
        tip = say("Homes, habitats or anything else to count along each road.")
        super().__init__(say("Layer"), next_layer(VECTORS, tip))
        self.add_quantity("distance", _DISTANCE, Affected.distance)
        self.add(
            "name",
            say("Name"),
            TextBox(None, say("Its name in the results. Empty for the layer's name.")),
        )

    def scenario_keys(self, snapshot: Snapshot) -> Any:
        keys = super().scenario_keys(snapshot)
        return keys and {"name": self.layer().name().strip() or None, **keys}


def _values(keys: tuple[str, ...], unset: str) -> Form:
    form, defaults = Form(), default_values()
    for key in keys:
        default = defaults.get(key)
        form.add_quantity(key, settings(Traffic)[key], default, unset if default is None else "")
    return form
