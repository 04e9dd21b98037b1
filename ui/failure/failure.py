"""Shows the latest refusal in the dock and on the map, and carries out its fix."""

from __future__ import annotations

from functools import partial
from typing import Callable

from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QObject

from ... import api
from ...core.model.progress import ProgressCallback
from ...core.model.refusal import Refusal, Remedy, refusals_in
from ...core.model.result import Result
from ...core.model.scenario import Scenario
from ...core.run import design_from
from ...core.text.messages import Message
from ..formatter import say
from ..inputs.page import InputsPage
from ..runs.job_bar import JobBar
from ..runs.run import Run
from ..runs.runner import Runner
from .drawing import MissDrawing
from .form_changes import change_form
from .panel import FailurePanel


class Failure(QObject):
    """The miss stays on the map while the planner edits the inputs, until the next job."""

    def __init__(
        self, canvas: QgsMapCanvas, inputs: InputsPage, jobs: JobBar, runner: Runner
    ) -> None:
        super().__init__()
        self._inputs, self._jobs, self._runner = inputs, jobs, runner
        self.panel, self.drawing = FailurePanel(), MissDrawing(canvas)
        self.refusal: Refusal | None = None
        self._message = Message("")
        self._asked: object = None
        """The form's state when the job began."""
        self.carry_out: Callable[[Remedy], None] | None = None
        """Set by a tool whose remedies are to its own controls, and not to the form."""
        jobs.refused.connect(self._refused)
        jobs.busy_changed.connect(self._follow_job)
        jobs.advanced.connect(self._follow_trials)
        runner.finished.connect(self._look_at_notes)
        inputs.changed.connect(self.refresh_text)
        self.panel.fix.clicked.connect(self._fix)
        self.panel.fault_chosen.connect(self._zoom_to_fault)
        self.panel.close_button.clicked.connect(self.clear)

    def clear(self) -> None:
        self.refusal = None
        self.panel.hide()
        self.drawing.show(None)

    def switch(self, is_on: bool) -> None:
        """Shows or hides the drawing with the dock."""
        self.drawing.show(self.refusal if is_on else None)

    def refresh_text(self) -> None:
        """A remedy holds only for the inputs that failed, and changes only those of the form."""
        if self.refusal is not None:
            is_current = self._inputs.state() == self._asked
            self.panel.tell(self._message, self.refusal, is_current)
            if not (self.carry_out or self._runner.took_the_form):
                self.panel.fix.hide()

    def shut_down(self) -> None:
        self.drawing.shut_down()

    def _follow_job(self, is_busy: bool) -> None:
        if is_busy:
            self._asked = self._inputs.state()
            self.clear()

    def _follow_trials(self, progress: api.Progress) -> None:
        """Shows the miss at once, as a remedy can take long to find. Cancel then keeps it."""
        if self.refusal is None and isinstance(progress.refusal, Refusal):
            self._refused(progress.refusal)

    def _refused(self, refusal: Refusal) -> None:
        self._show(refusal, refusal)
        self.drawing.bring_into_view()

    def _look_at_notes(self, run: Run) -> None:
        self.clear()
        for note in run.notes:
            for refusal in refusals_in([note]):
                self._show(note, refusal)

    def _show(self, message: Message, refusal: Refusal) -> None:
        self._message, self.refusal = message, refusal
        self.refresh_text()
        self.switch(self.panel.isVisible())

    def _zoom_to_fault(self, index: int) -> None:
        if self.refusal is not None and (place := self.refusal.faults[index].place) is not None:
            self.drawing.zoom_to(place)

    def _fix(self) -> None:
        refusal = self.refusal
        if refusal is None or refusal.remedy is None:
            return
        if self.carry_out is not None:
            self.carry_out(refusal.remedy)
            return
        with self._jobs.reporting():
            self._inputs.map.stop_picking()
            change_form(self._inputs, refusal.remedy.changes, refusal.crs)
            self._runner.start(say("Designing the corridor"), partial(_design, refusal))


def _design(refusal: Refusal, scenario: Scenario, progress: ProgressCallback) -> Result:
    """The fix promised a road, so there is one even if the search misses it."""
    try:
        return api.design(scenario, progress)
    except api.NoRoadError:
        return design_from(refusal, scenario, progress)
