"""One road under adjustment: its versions, the selected vertex, and its latest price."""

from __future__ import annotations

from typing import Callable

from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core.editing.editor import Editor, place_for
from ...core.editing.pricer import Pricer, Quote
from ...core.editing.version import History, Version, Vertex
from ...core.fitting.elements import fit_note
from ...core.model.scenario import Scenario
from ...core.text.errors import InputError
from ...core.text.messages import Message
from ..runs.run import Road
from .quotes import Quotes


class Session(QObject):
    """Every edit goes through here, from the map, the profile and the form alike."""

    changed = pyqtSignal()
    """Anything that the panel or the map shows may have changed."""
    settled = pyqtSignal()
    """An edit, an undo or a redo has changed the history's present version."""
    quoted = pyqtSignal()
    failed = pyqtSignal(object)

    def __init__(self, road: Road, scenario: Scenario) -> None:
        super().__init__()
        self.road, self.scenario = road, scenario
        self.version = Version(road.design)
        """What is shown. During a drag it is ahead of the history."""
        self.history = History(self.version)
        self.vertex: Vertex | None = None
        self.quote: Quote | None = None
        """The latest price, which may be of an earlier version."""
        self.refusal: Message | None = None
        self.is_dragging = self.is_frozen = self.has_failed = False
        self.fit_note = fit_note(road.title, road.design)
        self._editor = Editor(road.design, scenario.preset.rules)
        self._quotes = Quotes(Pricer(scenario, road.run.crs), self)
        self._quotes.priced.connect(self._take)
        self.select(next(iter(self.vertices), None))
        self._quotes.ask(road.design, roughly=False)

    @property
    def vertices(self) -> list[Vertex]:
        return [*self.version.vertices(True), *self.version.vertices(False)]

    @property
    def is_edited(self) -> bool:
        return self.history.present.design != self.road.design

    @property
    def fine_quote(self) -> Quote | None:
        """The fine price of the version that is shown, or None while it is being worked out."""
        quote = self.quote
        is_fine = quote and not quote.is_estimate and quote.design == self.version.design
        return quote if is_fine else None

    def close(self) -> None:
        self._quotes.close()
        self.deleteLater()

    def freeze(self, is_frozen: bool) -> None:
        """Blocks or allows edits. They are blocked while a job works on the road."""
        self.is_frozen = is_frozen
        self.end_drag(keep=False)
        self.changed.emit()

    def select(self, vertex: Vertex | None) -> None:
        self.vertex, self.refusal = vertex, None
        self.changed.emit()

    def change(self, **values: float) -> None:
        self._edit(lambda version, vertex: self._editor.change(version, vertex, **values))

    def remove(self) -> None:
        self._edit(self._editor.remove)

    def toggle_lock(self) -> None:
        self._edit(Version.with_lock_toggled)

    def toggle_radius_lock(self) -> None:
        self._edit(Version.with_radius_toggled)

    def add(self, in_plan: bool, corner: complex | None = None) -> None:
        """Adds a vertex at `corner`, or else on the straight after the selected vertex.

        With none selected, it goes on the longest straight.
        """
        design, selected = self.version.design, self.vertex
        if corner is not None:
            new = place_for(self.version, in_plan, corner)
        elif selected is not None and selected.in_plan == in_plan:
            new = Vertex(in_plan, selected.order + 1)
        else:
            straights = design.plan.tangents if in_plan else design.profile.straights
            new = Vertex(in_plan, int(straights.argmax()))
        self._edit(lambda version, vertex: self._editor.add(version, vertex, corner), new)

    def step(self, steps: int) -> None:
        if self.is_dragging:
            self.end_drag(keep=False)
        elif not self.is_frozen and self.history.can_step(steps):
            self.history.step(steps)
            self.refusal = None
            self._settle()

    def adopt(self, version: Version) -> None:
        self.history.add(version)
        self._settle()

    def drag_to(self, corner: complex) -> None:
        """Moves the selected vertex, starting each time from the road as it was before the drag.

        So curves that were tightened on the way regain their size.
        """
        self.is_dragging = not self.is_frozen
        moved = self._tried(lambda old, vertex: self._editor.move(old, vertex, corner), self.vertex)
        if moved is not None:
            self.version = moved
            self._quotes.ask(moved.design, roughly=True)
        self.changed.emit()

    def end_drag(self, keep: bool = True) -> None:
        """Ends a drag. It is undone if `keep` is false, or if its last place was refused."""
        if self.is_dragging:
            self.is_dragging = False
            self.adopt(self.version if keep and self.refusal is None else self.history.present)

    def _edit(self, edit: Callable[[Version, Vertex], Version], new: Vertex | None = None) -> None:
        edited = None if self.is_dragging else self._tried(edit, new or self.vertex)
        if edited is None:
            self.changed.emit()
        else:
            self.vertex = new or self.vertex
            self.adopt(edited)

    def _tried(
        self, edit: Callable[[Version, Vertex], Version], vertex: Vertex | None
    ) -> Version | None:
        self.refusal = None
        try:
            return None if self.is_frozen or vertex is None else edit(self.history.present, vertex)
        except InputError as error:
            self.refusal = error.message
            return None

    def _settle(self) -> None:
        before, self.version = self.version, self.history.present
        if self.vertex not in self.vertices:
            alike = self.version.vertices(self.vertex is None or self.vertex.in_plan)
            self.vertex = next(reversed(alike or self.vertices), None)
        if self.version.design != before.design or self.fine_quote is None:
            self._quotes.ask(self.version.design, roughly=False)
        self.settled.emit()
        self.changed.emit()

    def _take(self, outcome: Quote | Exception) -> None:
        self.quote = outcome if isinstance(outcome, Quote) else None
        self.has_failed = self.quote is None
        if self.has_failed:
            self.failed.emit(outcome)
        else:
            self.quoted.emit()
        self.changed.emit()
