"""Roads, railways and rivers, and how the new road passes them."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, Callable

from qgis.core import QgsMapLayer, QgsVectorLayer
from qgis.PyQt.QtWidgets import QWidget

from ....core.model.line_class import AT_GRADE, CLOSED, OVER
from ....core.model.scenario import CROSSING_PRICES, CrossingTerms
from ....core.read.zone_keys import CROSSING_KEYS, LUMP_SUM_KEYS
from ....core.site.line_classes import CLASS_FIELDS, USUAL_STEP, USUAL_TERMS, named_like
from ....core.text.messages import Message
from ...formatter import formatter, say
from ...snapshot import Snapshot
from ...widgets import ChoiceBox, row
from ..fields.boxes import Flag, TextBox
from ..fields.form import SHORT_LABELS, Form
from ..fields.layer_box import LINES, FieldBox
from ..fields.layer_list import LayerRow, next_layer
from ..fields.only_box import OnlyBox
from ..fields.problem import Problem
from ..fields.rows import ButtonRows, remove_button
from .crossing_terms import add_terms, terms_problems
from .currency import RATE

_MOST_CLASSES = 100
_BY_TAGS = "tags"
_FIGURES = {
    _BY_TAGS: Message("By OpenStreetMap's tags"),
    "road": Message("Road"),
    "junction": Message("Road, at grade"),
    "railway": Message("Railway"),
    "river": Message("River"),
    "stream": Message("Stream"),
}


class ClassRow(Form):
    def __init__(self) -> None:
        super().__init__()
        self.value = TextBox("", say("A value of the class field, or of OpenStreetMap's tag."))
        self.remove, line = remove_button(say("Remove the class")), QWidget()
        line.setLayout(row(self.value, self.remove))
        line.layout().setContentsMargins(0, 0, 0, 0)
        self.add("value", say("Class"), self.value, line)
        self.setFocusProxy(self.value)
        add_terms(self)
        for widget, label in self.labels.items():
            label.setIndent(self.fontMetrics().height() // (2 if widget is self.value else 1))

    def problems(self) -> Iterator[Problem]:
        return terms_problems(self)


class ClassRows(ButtonRows):
    """Its state is the terms by class."""

    def __init__(self) -> None:
        super().__init__(ClassRow, say("Add a class with figures of its own"), _MOST_CLASSES)
        self.default = None

    def state(self) -> Any:
        return {keys.pop("value"): keys for keys in super().state()} or None

    def scenario_keys(self, snapshot: Snapshot) -> Any:
        return self.state()

    def restore(self, states: Any) -> None:
        own = states.items() if isinstance(states, dict) else ()
        super().restore([{**keys, "value": value} for value, keys in own if isinstance(keys, dict)])

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        if len(self.state() or ()) < len(self.rows):
            yield Problem(self, Message("A class is listed twice. Change or remove one."))


class CrossingRow(LayerRow):
    is_brief, label_digits = True, SHORT_LABELS

    def __init__(self, rate: Callable[[], float]) -> None:
        super().__init__(say("Crossings"), next_layer(LINES, say("Roads, railways or rivers.")))
        figures: dict[object, str] = {key: formatter().say(one) for key, one in _FIGURES.items()}
        tip = say("Fills the boxes below with placeholders. Put your own figures in their place.")
        self.figures = ChoiceBox({**figures, None: say("Own figures")}, None, tip)
        self.place(say("Figures"), self.figures)
        self.add("only", say("Only"), OnlyBox())
        add_terms(self)
        self.passes, self.clearance = self.fields["pass"], self.fields["clearance"]
        self.rate = self.add_quantity("exchange_rate", RATE, rate())
        self.add("id_field", say("Name field"), FieldBox(say("Names each crossing.")))
        tip = say("Splits the lines into classes. OpenStreetMap's tags need none.")
        self.add("field", say("Class field"), FieldBox(tip))
        self.classes = self.add("classes", "", ClassRows())
        tip = say("A bridge has no span, and costs only the sum above, as in the earlier rules.")
        self.lump_sum = self.add("lump_sum", "", Flag(say("Bridges are lump sums"), tip))
        self._is_at_grade = False
        self.box.chosen.connect(self._guess_figures)
        self.figures.activated.connect(lambda: self._fill(self.figures.currentData()))
        self.passes.edited.connect(self._follow_way)
        self.edited.connect(self._show_figures)
        self.figures.currentIndexChanged.connect(self._ask)

    def suits(self, widget: QWidget, layer: QgsMapLayer) -> bool:
        key = next((key for key, field in self.fields.items() if field is widget), None)
        if self.lump_sum.state() and key not in ("only", *LUMP_SUM_KEYS):
            return False
        if key == "structure":
            return bool(self.passes.allows(OVER))
        if key == "closing_cost":
            return bool(self.passes.allows(CLOSED))
        return super().suits(widget, layer)

    def takes_usual_prices(self) -> bool:
        asked = self.asked()
        blank = (asked[key].state() is None for key in CROSSING_PRICES if key in asked)
        return not self.lump_sum.state() and any(blank)

    def stands_out(self, widget: QWidget) -> bool:
        """One line stands for all the figures, and none is needed for those of the tags."""
        if widget is self.figures:
            return bool(self.figures.currentData() != _BY_TAGS)
        is_term = any(widget is self.fields[key] for key in CROSSING_KEYS)
        return not is_term and super().stands_out(widget)

    def restore(self, state: Any) -> None:
        """A row that was stored before bridges had spans has a clearance, and no word of them."""
        if isinstance(state, dict) and "clearance" in state:
            state = {"lump_sum": True, **state}
        super().restore(state)

    def problems_with(self, layer: Any) -> Iterator[Problem]:
        yield from super().problems_with(layer)
        yield from terms_problems(self)
        ways = self.passes.state()
        if not self.lump_sum.state():
            yield from self.classes.problems()
        elif not isinstance(ways, str) or ways == CLOSED or self.clearance.state() is None:
            text = Message("A lump sum needs a clear height, and one of over, under and at grade.")
            yield Problem(self.passes, text)

    def _guess_figures(self, layer: QgsMapLayer | None) -> None:
        """From the layer's fields or its name: a stream needs no overpass."""
        if isinstance(layer, QgsVectorLayer):
            self._fill(_BY_TAGS if has_tags(layer) else named_like(layer.name()) or "road")

    def _fill(self, figures: str | None) -> None:
        if figures:
            keys = self._keys(figures)
            for key in CROSSING_KEYS:
                self.fields[key].restore(keys.get(key))
        else:
            self.more.setChecked(True)

    def _follow_way(self) -> None:
        """Resets the clearance when it changes meaning, between a headroom and a step at grade."""
        if self._is_at_grade != (self.passes.state() == AT_GRADE):
            self._is_at_grade = not self._is_at_grade
            name = say("Greatest step") if self._is_at_grade else say("Clear height")
            self.labels[self.clearance].setText(name)
            self.clearance.setAccessibleName(name)
            self.clearance.restore(USUAL_STEP if self._is_at_grade else None)

    def _show_figures(self) -> None:
        state = self.state() or {}
        own = {key: state[key] for key in CROSSING_KEYS if key in state}
        known = [self._keys(figures) for figures in _FIGURES]
        self.figures.setCurrentIndex(known.index(own) if own in known else len(known))

    def _keys(self, figures: str) -> dict[str, Any]:
        return USUAL_TERMS.get(figures, CrossingTerms()).priced(self.rate.state()).as_typed()


def has_tags(layer: QgsVectorLayer) -> bool:
    return any(name.lower() in CLASS_FIELDS for name in layer.fields().names())
