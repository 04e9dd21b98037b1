"""A layer with what must be said about it, and as many of those as the planner likes."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, Callable

from qgis.core import QgsMapLayer, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtWidgets import QApplication, QWidget

from ....core.text.errors import InputError
from ....core.text.messages import Message
from ...formatter import say
from ...projection import crs_of
from ...snapshot import Snapshot
from ...widgets import strip
from .boxes import ClassesBox
from .form import LABELS, Form, is_touched
from .layer_box import BandBox, FieldBox, LayerBox
from .only_box import OnlyBox, with_filter
from .problem import Problem
from .rows import Rows, icon_button


class LayerRow(Form):
    """A layer box over the fields that suit its layer. With no layer, its state is None."""

    reaches_beyond_terrain = False
    """Whether features off the terrain count too, as they do with a buffer."""

    is_brief = False
    """Whether a field shows only if it is set or at fault, until `more` is pressed."""
    label_digits = LABELS

    def __init__(self, label: str, box: LayerBox) -> None:
        super().__init__(self.label_digits)
        self._at_fault: list[QWidget] = []
        self.more = icon_button("/mActionOptions.svg", say("All the settings of this layer"))
        self.more.setCheckable(True)
        self.more.setChecked(not self.is_brief)
        self.more.toggled.connect(self._ask)
        self.box = self.add("layer", label, box, strip(box, self.more))
        self.more.hide()
        self.band = self.add("band", say("Band"), BandBox())
        box.chosen.connect(self._start_afresh)
        self.edited.connect(self._ask)

    def layer(self) -> Any:
        return self.box.currentLayer()

    def place(self, label: str, widget: Any, line: QWidget | None = None) -> Any:
        super().place(label, widget, line)
        if not isinstance(widget, LayerBox):
            self.ask(widget, False)
            if label:
                self.labels[widget].setIndent(self.fontMetrics().height() // 2)
        return widget

    def suits(self, widget: QWidget, layer: QgsMapLayer) -> bool:
        if widget is self.band:
            return isinstance(layer, QgsRasterLayer) and layer.bandCount() > 1
        if isinstance(widget, (FieldBox, OnlyBox, ClassesBox)):
            return isinstance(layer, QgsVectorLayer) != isinstance(widget, ClassesBox)
        return True

    def stands_out(self, widget: QWidget) -> bool:
        """Whether a brief row shows a field unasked."""
        return widget in self.fields.values() and is_touched(widget)

    def state(self) -> Any:
        return None if self.layer() is None else super().state()

    def scenario_keys(self, snapshot: Snapshot) -> Any:
        layer, keys = self.layer(), self.state()
        if layer is None:
            return None
        if isinstance(layer, QgsRasterLayer):
            return {**keys, **snapshot.raster(layer, keys.get("band"))}
        whole = self.reaches_beyond_terrain or bool(keys.get("buffer"))
        others = [name for key, name in keys.items() if key.endswith("_field")]
        only = keys.pop("only", None)
        others += [only["field"]] if only else []
        keys.update(snapshot.vector(layer, keys.get("field"), whole, others))
        return with_filter(keys, layer, only) if only else keys

    def problems(self) -> Iterator[Problem]:
        if self.layer() is not None and self.isEnabled():
            try:
                crs_of(self.layer())
            except InputError as error:
                yield Problem(self.box, error.message)
            else:
                yield from self.problems_with(self.layer())

    def problems_with(self, layer: Any) -> Iterator[Problem]:
        """The problems of the row's fields, given that its layer can be read."""
        for field in self.asked().values():
            value, name = field.state(), layer.name()
            names_a_field = isinstance(field, (FieldBox, OnlyBox))
            value = value["field"] if value and isinstance(field, OnlyBox) else value
            if names_a_field and value and value not in layer.fields().names():
                text = Message('"{name}" has no field "{key}". Choose one.', name=name, key=value)
                yield Problem(field, text)
            if isinstance(field, ClassesBox) and isinstance(value, str):
                text = Message(
                    'The classes of "{name}" are not numbers. List them as in 3, 7.', name=name
                )
                yield Problem(field, text)

    def point_out(self, fields: Sequence[QWidget]) -> None:
        """Shows those of the fields, which have problems, that are its own."""
        self._at_fault = [one for one in self.lines if any(map(one.isAncestorOf, fields))]
        self._ask()

    def _start_afresh(self, layer: QgsMapLayer | None) -> None:
        """Resets the row's fields for another layer, which the old values would misread."""
        self.band.setLayer(layer if isinstance(layer, QgsRasterLayer) else None)
        for field in self.fields.values():
            if isinstance(field, (FieldBox, OnlyBox)):
                field.offer(layer)
            elif field is not self.box:
                field.restore(None)

    def _ask(self) -> None:
        layer, is_whole = self.layer(), self.more.isChecked()
        self.more.setVisible(self.is_brief and layer is not None)
        details = [widget for widget in self.lines if widget is not self.box]
        suited = [one for one in details if layer is not None and self.suits(one, layer)]
        self._unasked = set(details) - set(suited)
        focus = QApplication.focusWidget()
        for widget in details:
            is_needed = widget in self._at_fault or widget.isAncestorOf(focus)
            is_wanted = is_whole or is_needed or self.stands_out(widget)
            self.show_line(widget, widget in suited and is_wanted)


class LayerList(Rows):
    """A row for each chosen layer, and an empty one for the next."""

    def __init__(self, new_row: Callable[[], LayerRow]) -> None:
        super().__init__(new_row)
        self.append()

    def add(self, layer: QgsMapLayer) -> Any:
        row = self.rows[-1]
        row.box.setLayer(layer)
        return row

    def layers(self) -> list[QgsMapLayer]:
        return [row.layer() for row in self.rows if row.layer() is not None]

    def restore(self, states: object) -> None:
        for row in self.rows[:-1]:
            row.restore(None)
        for state in states if isinstance(states, list) else ():
            self.rows[-1].restore(state)

    def append(self) -> Any:
        row = super().append()
        row.box.chosen.connect(self._keep_one_empty)
        return row

    def _keep_one_empty(self) -> None:
        for row in [row for row in self.rows[:-1] if row.layer() is None]:
            if row.box.hasFocus():
                self.rows[-1].box.setFocus()
            self.drop(row)
        if self.rows[-1].layer() is not None:
            self.append()
        for row in self.rows:  # One label serves the list.
            row.labels[row.box].setText(row.box.accessibleName() if row is self.rows[0] else "")


def next_layer(filters: Any, tip: str) -> LayerBox:
    return LayerBox(filters, tip, say("(add a layer)"))
