"""All the project's runs, the shortlist of their roads, and the road that is selected."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core.export.colours import free_colour
from ...core.model.scenario import MOST_ALTERNATIVES
from .run import Road, Run
from .shortlist import Shortlist


class Store(QObject):
    """Every change goes through here, and everything that shows a run listens here."""

    changed = pyqtSignal()
    """Runs or roads came or went, or a road was renamed or ticked."""
    selection_changed = pyqtSignal()
    studied = pyqtSignal()
    """A run's `result` or `load_error`, or some study of a road or the shortlist, came in."""
    renamed = pyqtSignal(object)
    ticked = pyqtSignal(object)
    removed = pyqtSignal(object)
    """Each with the `Road`, before `changed`."""
    recoloured = pyqtSignal(object, str)
    """With the `Road` and its former colour."""

    def __init__(self) -> None:
        super().__init__()
        self.runs: list[Run] = []
        self.selected: Road | None = None
        self.shortlist = Shortlist()

    @property
    def roads(self) -> list[Road]:
        """Every run's roads, starting with the latest run."""
        return [road for run in reversed(self.runs) for road in run.roads]

    def give_colours(self, run: Run) -> None:
        """Colours the roads of a run that is about to be added."""
        for road in run.roads:
            twins = (one.colour for one in self.shortlist.roads if one.is_same_road(road))
            inherited = next(twins, None)
            if inherited is None or any(one.colour == inherited for one in run.roads):
                inherited = self._free_colour(run.roads)
            road.colour = inherited
        _refresh(run)

    def add(self, run: Run) -> None:
        """Its roads join the shortlist. One that is there already takes its own place."""
        for earlier in self.shortlist.roads:
            if any(map(earlier.is_same_road, run.roads)):
                earlier.ticked = False
                self.ticked.emit(earlier)
        self.reset([*self.runs, run], run.roads[0])

    def reset(self, runs: Iterable[Run] = (), selected: Road | None = None) -> None:
        self.runs = list(runs)
        before, self.selected = self.selected, selected or next(iter(self.roads), None)
        for road in self.roads:
            self._set_apart(road)
        self._announce()
        if self.selected is not before:
            self.selection_changed.emit()

    def select(self, road: Road) -> None:
        if road is not self.selected:
            self.selected = road
            self.selection_changed.emit()

    def rename(self, road: Road, name: str) -> None:
        """Renames a road, unless the name is blank or another road of its run has it."""
        name = " ".join(name.split())
        if name and all(name != other.name for other in road.run.roads):
            road.name = name
            _refresh(road.run)
            self.renamed.emit(road)
        self._announce()

    def tick(self, road: Road, ticked: bool) -> None:
        road.ticked = ticked
        self._set_apart(road)
        self.ticked.emit(road)
        self._announce()

    def remove(self, roads: Iterable[Road]) -> None:
        """Removes roads, and any run left with none. Their files stay on disk."""
        for road in list(roads):
            road.run.roads.remove(road)
            _refresh(road.run)
            self.removed.emit(road)
        selected = self.selected if self.selected in self.roads else None
        self.reset([run for run in self.runs if run.roads], selected)

    def _announce(self) -> None:
        self.shortlist = Shortlist(one for run in self.runs for one in run.roads if one.ticked)
        self.changed.emit()

    def _set_apart(self, road: Road) -> None:
        """Gives a ticked road another colour, if a second ticked road has its own."""
        old = road.colour
        if road.ticked and sum(one.ticked and one.colour == old for one in self.roads) > 1:
            road.colour = self._free_colour()
            _refresh(road.run)
            self.recoloured.emit(road, old)

    def _free_colour(self, arriving: Iterable[Road] = ()) -> str:
        """One that no road has. Once the good ones are used up, one that no ticked road has."""
        roads = [*self.roads, *arriving]
        is_crowded = len({road.colour for road in roads}) >= MOST_ALTERNATIVES
        return free_colour(road.colour for road in roads if road.ticked or not is_crowded)


def _refresh(run: Run) -> None:
    if run.result is not None:
        run.hold(run.result)
