"""Exports the shortlist, or the selected road alone, in the background."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import partial
from itertools import chain, count
from pathlib import Path

from qgis.gui import QgisInterface
from qgis.PyQt.QtWidgets import QWidget

from ..formatter import say
from ..layout.command import LayoutCommand
from ..runs.folder import copy_path
from ..runs.job_bar import JobBar
from ..runs.jobs import ExportJob
from ..runs.run import Road, Run
from ..runs.shortlist import Shortlist
from ..runs.store import Store
from ..runs.task import Task
from .export_dialog import ExportDialog


class Exporting:
    def __init__(self, parent: QWidget, iface: QgisInterface, store: Store, jobs: JobBar) -> None:
        self._store, self._jobs = store, jobs
        self.dialog = ExportDialog(parent)
        self.dialog.accepted.connect(self._export)
        self._layouts = LayoutCommand(iface, jobs)
        self.dialog.layout_asked.connect(self._make_layout)

    def ask(self) -> None:
        if (road := self._store.selected) is not None:
            self.dialog.ask(road, self._store.shortlist, _folder(road))

    def export_profile(self) -> None:
        """Exports the selected road's profile with no dialog, under a name that is free."""
        if (road := self._store.selected) is not None:
            stem = re.sub(r"[\W_]+", "-", f"profile {road.name}").strip("-").lower()[:60]
            stems = chain([stem], (f"{stem}-{number}" for number in count(2)))
            paths = (_folder(road) / f"{one}.pdf" for one in stems)
            path = next(path for path in paths if not path.exists())
            options = {"parts": ("profile",), "paper": self.dialog.paper.currentData()}
            self._start({"pdf": path}, options, True)

    def _make_layout(self) -> None:
        shortlist, selected = self.dialog.shortlist, self._store.selected
        if selected is not None:
            road = selected if selected in shortlist.roads else shortlist.roads[0]
            chosen = Path(self.dialog.folder.filePath())
            # The first save of the project moves a run's folder.
            folder = partial(_folder, selected) if chosen == _folder(selected) else lambda: chosen
            self._layouts.start(shortlist, road, self.dialog.paper.currentData(), folder)

    def _export(self) -> None:
        dialog = self.dialog
        self._start(dialog.paths, dialog.report_options(), dialog.which.currentData())

    def _start(self, paths: Mapping[str, Path], report: Mapping[str, object], alone: bool) -> None:
        road = self._store.selected
        if road is None:
            return
        job = ExportJob(
            Shortlist([road]) if alone else self._store.shortlist, paths, {"pdf": report}
        )
        self._jobs.start(
            Task(say("Exporting"), job), partial(self._tell, road.run, road.run.folder)
        )

    def _tell(self, run: Run, first_folder: Path, path: Path) -> None:
        """An export into the run's folder follows the run, if a save has moved that meanwhile."""
        if run.folder != first_folder and first_folder in path.parents:
            written, path = path, run.folder / path.relative_to(first_folder)
            copy_path(written, path)
        self._jobs.tell(say("The export is in"), path)


def _folder(road: Road) -> Path:
    return road.run.folder / "export"
