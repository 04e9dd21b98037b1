"""Adjust, from the button that begins it to the new run that it ends in."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from qgis.PyQt.QtCore import QObject
from qgis.PyQt.QtWidgets import QMessageBox

from ... import api
from ...core.editing.reoptimising import reoptimised
from ...core.editing.savings import compared_with
from ...core.geometry.design import Design
from ...core.model.progress import ProgressCallback
from ...core.model.refusal import Remedy
from ...core.model.result import Result
from ...core.model.scenario import Scenario
from ...core.read.designs import Designs
from ..dock import Dock
from ..formatter import NAME, say
from ..runs.run import Road, Run
from ..runs.task import Task
from .controller import AdjustController
from .session import Session
from .unfinished import read_unfinished, write_unfinished


class AdjustCommand(QObject):
    def __init__(self, dock: Dock) -> None:
        super().__init__(dock)
        self._dock = dock
        self.controller: AdjustController | None = None
        self._keeping: Road | None = None
        self.action = dock.results.add_action(
            say("Adjust"), say("Changes a copy of the selected road by hand.")
        )
        self.button = dock.results.add_button(self.action)
        self.action.triggered.connect(self.begin)
        dock.inspection.changed.connect(self._enable)
        dock.jobs.busy_changed.connect(self._follow_job)
        dock.jobs.advanced.connect(self._show_best)
        dock.store.selection_changed.connect(self._end)
        dock.store.removed.connect(lambda road: write_unfinished(road, None))
        dock.runner.finished.connect(self._kept)
        dock.saving.restored.connect(self._remind)

    def begin(self) -> None:
        dock, road = self._dock, self._dock.store.selected
        if self.controller is not None or road is None or road.run.result is None:
            return
        session = Session(road, road.run.result.scenario)
        self.controller = AdjustController(dock, session)
        panel = self.controller.panel
        panel.optimise.clicked.connect(partial(self._optimise, self.controller, False))
        panel.optimise_profile.clicked.connect(partial(self._optimise, self.controller, True))
        panel.keep.clicked.connect(lambda: self._keep(session))
        panel.leave.clicked.connect(lambda: self._leave(session))
        session.settled.connect(self._remember)
        session.failed.connect(self._report)
        dock.jobs.tell("")
        dock.failure.clear()
        dock.failure.carry_out = partial(self._let_go, self.controller)
        if (unfinished := read_unfinished(road)) is not None:
            session.adopt(unfinished)
            dock.jobs.tell(say("These are your unfinished edits. Undo goes back to the original."))

    def shut_down(self) -> None:
        self._end()

    def _end(self) -> None:
        controller, self.controller = self.controller, None
        if controller is not None:
            controller.clear()
            self._dock.failure.carry_out = None
            self._dock.failure.clear()

    def _leave(self, session: Session) -> None:
        buttons = QMessageBox.StandardButton
        answer = buttons.Discard
        if session.is_edited:
            offered = buttons.Discard | buttons.Cancel
            if self.controller is not None and self.controller.panel.keep.isEnabled():
                offered |= buttons.Save
            text = say("The adjusted road is not in the results yet.")
            answer = QMessageBox.question(self._dock, NAME, text, offered, buttons.Cancel)
        if answer == buttons.Save:
            self._keep(session)
        elif answer == buttons.Discard:
            write_unfinished(session.road, None)
            self._dock.jobs.tell("")
            self._end()

    def _keep(self, session: Session) -> None:
        if (quote := session.fine_quote) is None:
            return
        road, crs = session.road, session.road.run.crs
        adjusted = Designs(crs, ((say("{name}, adjusted", name=road.name), quote.road.design),))
        original = Designs(crs, ((road.title, road.design),))

        def compute(scenario: Scenario, progress: ProgressCallback) -> Result:
            return compared_with(api.price(scenario, adjusted, progress), original)

        self._dock.runner.start(say("Pricing"), compute, road.run, crs)
        self._keeping = None if self._dock.jobs.task is None else road

    def _kept(self, run: Run) -> None:
        if self._keeping is not None:
            write_unfinished(self._keeping, None)
            self._dock.jobs.tell(run.formatter.say(run.notes[0]))

    def _optimise(self, controller: AdjustController, profile_only: bool) -> None:
        session = controller.session
        version, scenario = session.version, session.scenario
        designs = Designs(session.road.run.crs, ((session.road.name, version.design),))
        freedom = version.freedom(controller.panel.within.state(), profile_only)

        def job(task: Task) -> Design:
            return reoptimised(scenario, designs, freedom, task.report)

        def deliver(found: Design) -> None:
            if self.controller is controller:
                quote = session.fine_quote
                if quote is not None and quote.road.design == found:
                    self._dock.jobs.tell(say("The search found nothing better."))
                else:
                    session.adopt(version.succeeded_by(found))
                    self._dock.jobs.tell(say("Re-optimised. Undo brings your own version back."))

        self._dock.jobs.start(Task(say("Re-optimising"), job), deliver)

    def _let_go(self, controller: AdjustController, remedy: Remedy) -> None:
        """Takes the road that proved the remedy, which is already optimised."""
        version = controller.session.version
        if "within" in remedy.changes:
            controller.panel.within.restore(None)
        if "locked_curves" in remedy.changes:
            curves = frozenset(one for one in version.locked if one.in_plan)
            version = replace(version, free_radii=curves)
        if remedy.road is not None:
            controller.session.adopt(version.succeeded_by(remedy.road))
            self._dock.jobs.tell(say("Re-optimised. Undo brings your own version back."))

    def _show_best(self, progress: api.Progress) -> None:
        if self.controller is not None and self._keeping is None:
            run = self.controller.session.road.run
            self._dock.best_so_far.show(progress.best, run.crs, run.formatter)

    def _follow_job(self, is_busy: bool) -> None:
        if not is_busy:
            self._keeping = None
        if self.controller is not None:
            self.controller.session.freeze(is_busy)
        self._enable()

    def _enable(self) -> None:
        dock = self._dock
        self.action.setEnabled(dock.jobs.task is None and dock.inspection.road is not None)

    def _remember(self) -> None:
        if self.controller is not None:
            session = self.controller.session
            write_unfinished(session.road, session.version if session.is_edited else None)
            self._dock.failure.clear()
            self._dock.jobs.tell("")

    def _remind(self) -> None:
        for road in filter(read_unfinished, self._dock.store.roads):
            text = say("{name} has unfinished edits. Select it and press Adjust.", name=road.title)
            self._dock.jobs.tell(text)

    def _report(self, error: Exception) -> None:
        with self._dock.jobs.reporting():
            raise error
