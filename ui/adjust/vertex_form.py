"""The selected vertex and its numbers, so that every edit can be made from the keyboard."""

from __future__ import annotations

from functools import partial

from qgis.PyQt.QtCore import QSignalBlocker
from qgis.PyQt.QtWidgets import QCheckBox, QGridLayout, QLabel, QWidget

from ...core.editing.editor import CURVE_SIZES
from ...core.editing.resizing import TIGHTEST, WIDEST
from ...core.editing.version import Vertex
from ...core.model.limits import LONGEST_ROAD
from ...core.model.setting import Setting
from ...core.site.terrain.terrain import HEIGHTS_ON_EARTH
from ...core.text.messages import Message, Unit
from ..formatter import say
from ..inputs.fields.quantity_box import QuantityBox
from ..widgets import ChoiceBox, row
from .buttons import button
from .session import Session

_WHERE = Message("The PI, where the two tangents meet, in the run's CRS.")
_WHERE_GRADES = Message("The PVI, where the two grades meet.")
_FIELDS = {
    "radius": Setting(Message("Radius"), Unit.LENGTH, Message("Of the arc."), TIGHTEST, WIDEST),
    "clothoid": Setting(
        Message("Clothoid"), Unit.LENGTH, Message("The length of each of the two spirals."), 0, 1e5
    ),
    "x": Setting(Message("Easting"), Unit.COORDINATE, _WHERE, -1e8, 1e8),
    "y": Setting(Message("Northing"), Unit.COORDINATE, _WHERE, -1e8, 1e8),
    "z": Setting(Message("Height"), Unit.HEIGHT, _WHERE_GRADES, *HEIGHTS_ON_EARTH),
    "station": Setting(Message("From start"), Unit.LENGTH, _WHERE_GRADES, 0, LONGEST_ROAD),
    "kv": Setting(
        Message("Kv"),
        Unit.LENGTH,
        Message("A vertical curve's length divided by its change of grade."),
        TIGHTEST,
        WIDEST,
    ),
}
_STEPS = {"z": 0.1, "kv": 100}


class VertexForm(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._listed = session, [Vertex(True, -1)]
        self.choice = ChoiceBox({None: ""}, None, say("The vertex to change."))
        self.choice.setAccessibleName(say("Vertex"))
        self.choice.activated.connect(lambda index: session.select(self._listed[index]))
        self.lock = QCheckBox(say("Locked"))
        self.lock.setToolTip(say("A locked vertex stays in its place when you re-optimise."))
        self.lock.clicked.connect(session.toggle_lock)
        self.radius_lock = QCheckBox(say("Radius too"))
        self.radius_lock.setToolTip(say("Locks the radius as well. If not, the search chooses it."))
        self.radius_lock.clicked.connect(session.toggle_radius_lock)
        self.remove = button(say("Remove"), say("Removes this vertex."), session.remove)
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(4)
        grid.addLayout(row(self.choice, self.lock, self.radius_lock, self.remove), 0, 0, 1, 4)
        self.boxes: dict[str, QuantityBox] = {}
        self._labels: dict[str, QLabel] = {}
        for index, (key, setting) in enumerate(_FIELDS.items()):
            box = self.boxes[key] = QuantityBox(setting)
            label = self._labels[key] = QLabel(session.road.run.formatter.say(setting.label))
            label.setBuddy(box)
            box.setKeyboardTracking(False)
            box.setShowClearButton(False)
            box.setSingleStep(_STEPS.get(key, 10))
            box.edited.connect(partial(self._typed, key))
            line, side = divmod(index % 4, 2)
            grid.addWidget(label, line + 1, 2 * side)
            grid.addWidget(box, line + 1, 2 * side + 1)
        tip = say("On the straight part after this vertex. Or double-click the map or the profile.")
        self.add_curve = button(say("Add curve"), tip, partial(session.add, True))
        self.add_change = button(say("Add grade change"), tip, partial(session.add, False))
        grid.addLayout(row(self.add_curve, self.add_change), 3, 0, 1, 4)
        self._shown: object = ()

    def refresh_text(self) -> None:
        """Shows the selected vertex. If nothing has changed, a box being typed in is left alone."""
        session, vertex, formatter = (
            self._session,
            self._session.vertex,
            self._session.road.run.formatter,
        )
        shown = session.version, vertex, session.refusal, formatter
        if shown == self._shown:
            return
        self._shown = shown
        self._list()
        is_locked = vertex in session.version.locked
        self.lock.setChecked(is_locked)
        self.lock.setEnabled(vertex is not None)
        has_free_radius = vertex in session.version.free_radii
        self.radius_lock.setVisible(vertex is not None and vertex.in_plan)
        self.radius_lock.setEnabled(is_locked)
        self.radius_lock.setChecked(is_locked and not has_free_radius)
        self.remove.setEnabled(vertex is not None and not is_locked)
        element = vertex and session.version.elements(vertex.in_plan)[vertex.order]
        for key, box in self.boxes.items():
            for widget in (box, self._labels[key]):
                widget.setVisible(hasattr(element, key))
            if hasattr(element, key):
                box.setEnabled(not is_locked or (has_free_radius and key in CURVE_SIZES))
                unit = box.setting.unit
                value = round(
                    formatter.shown(getattr(element, key), unit), formatter.decimals(unit) or 1
                )
                with QSignalBlocker(box):
                    box.refresh_text(formatter)
                    box.restore(float(value / formatter.factor(unit)))

    def _list(self) -> None:
        session = self._session
        if self._listed != session.vertices:
            self._listed = session.vertices
            self.choice.clear()
            self.choice.addItems([_title(vertex) for vertex in self._listed])
        if session.vertex is not None:
            self.choice.setCurrentIndex(self._listed.index(session.vertex))

    def _typed(self, key: str) -> None:
        self._shown = ()
        self._session.change(**{key: self.boxes[key].state()})


def _title(vertex: Vertex) -> str:
    if vertex.in_plan:
        return say("Curve {number}", number=vertex.order + 1)
    return say("Grade change {number}", number=vertex.order + 1)
