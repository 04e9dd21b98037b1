"""Saves the inputs and the runs with the project, and brings them back when it is opened."""

from __future__ import annotations

import json
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core.text.errors import InputError
from ..inputs.page import InputsPage
from .entry import read_entry, write_entry
from .folder import SCENARIO, copy_run, filling, free_folder, project_file
from .job_bar import JobBar
from .legend import Legend
from .run import Run
from .store import Store
from .stored import run_keys, stored_run

FORMAT = 1


class Saving(QObject):
    restored = pyqtSignal()
    cleared = pyqtSignal()
    """The project was closed, and its work has left the dock."""

    def __init__(self, inputs: InputsPage, jobs: JobBar, store: Store, legend: Legend) -> None:
        super().__init__()
        self._inputs, self._jobs, self._store, self._legend = inputs, jobs, store, legend
        self._project = QgsProject.instance()
        self._is_quiet = False
        self._is_unreadable = False
        """Whether the project holds work that could not be read, which is then left as it is."""
        self._is_used = False
        """Whether the project has work of ours. Any other gets no entry, which opens the dock."""
        self._links = (
            (self._project.writeProject, self._save),
            (self._project.readProject, self.restore),
            (self._project.cleared, self._forget),
            (inputs.changed, self._touch),
            (store.changed, self._touch),
        )
        for signal, slot in self._links:
            signal.connect(slot)

    def shut_down(self) -> None:
        """Leaves the work in the open project, where the plugin finds it if it is loaded again."""
        for signal, slot in self._links:
            signal.disconnect(slot)
        with self._quietly():
            self._write()

    def restore(self) -> None:
        """Fills the dock from the project. A run's data is read later, when it is selected."""
        text = read_entry(self._project)
        if not text:
            return
        self._is_unreadable = self._is_used = True
        with self._jobs.reporting(), self._quietly():
            inputs, runs, selected = self._parsed(text)
            roads = {(run.number, road.number): road for run in runs for road in run.roads}
            self._store.reset(runs, roads.get(selected))
            self._is_unreadable = False
            self._inputs.restore(inputs)
        self.restored.emit()

    def _parsed(self, text: str) -> tuple[Any, list[Run], Any]:
        try:
            keys = json.loads(text)
            if keys["format"] > FORMAT:
                raise InputError(
                    "This project's corridors were saved by a later Corridor Designer. Update the "
                    "plugin to see them; a run made now would take their place."
                )
            stored = keys["runs"]
            runs = [stored_run(one, self._find(one), one is stored[-1]) for one in stored]
            selected = tuple(map(int, keys["selected"] or ()))
            return keys["inputs"], [run for run in runs if run.roads], selected
        except (LookupError, TypeError, ValueError):
            raise InputError(
                "This project's record of its corridors is damaged. Open an earlier copy of the "
                "project, or run again; the layers and the runs' folders are untouched."
            ) from None

    def _find(self, keys: dict[str, Any]) -> Path:
        """A stored run's folder: beside the project, or else where it was last seen."""
        stored = Path(self._project.absolutePath()) / keys["folder"]
        places = (stored, Path(keys["last_seen"]))
        return next((one for one in places if (one / SCENARIO).is_file()), stored)

    def _save(self) -> None:
        for run in self._store.runs:
            with self._jobs.reporting():
                self._copy_beside_project(run)
        self._write()

    def _copy_beside_project(self, run: Run) -> None:
        """Copies a run that is not beside the project, so that the project's folder can move."""
        file = project_file(self._project)
        if file and file.parent != run.folder.parent.parent and (run.folder / SCENARIO).is_file():
            folder = free_folder(self._project, run.number)
            with filling(folder):
                copy_run(run.folder, folder, outputs=True)
            self._legend.move(run, folder)

    def _write(self) -> None:
        road = self._store.selected
        if road is None and (self._is_unreadable or not self._is_used):
            return
        keys = {
            "format": FORMAT,
            "inputs": self._inputs.state(),
            "runs": [{**self._place(run), **run_keys(run)} for run in self._store.runs],
            "selected": road and [road.run.number, road.number],
        }
        write_entry(self._project, json.dumps(keys))

    def _place(self, run: Run) -> dict[str, str]:
        file, folder = project_file(self._project), run.folder
        if file is not None and file.parent in folder.parents:
            folder = folder.relative_to(file.parent)
        return {"folder": folder.as_posix(), "last_seen": run.folder.as_posix()}

    def _forget(self) -> None:
        self._is_unreadable = self._is_used = False
        with self._quietly():
            self._jobs.tell("")
            self._jobs.cancel()
            self._store.reset()
            self._inputs.forget_site()
        self.cleared.emit()

    def _touch(self) -> None:
        if not self._is_quiet:
            self._is_used = True
            self._project.setDirty(True)

    @contextmanager
    def _quietly(self) -> Iterator[None]:
        """What is done meanwhile does not count as a change to the project."""
        was_dirty, self._is_quiet = self._project.isDirty(), True
        try:
            yield
        finally:
            self._is_quiet = False
            self._project.setDirty(was_dirty)
