"""The numbers of a draft that a window sets free, and the batches of roads that they make."""

from __future__ import annotations

import numpy as np

from ..geometry.plan import Plan
from ..geometry.profile import Profile
from .draft import Draft, Window


class Variables:
    """The plan's come first. All are in metres.

    A grade change's station is held as it was at the draft's length, and stretches with the road.
    """

    def __init__(self, draft: Draft, window: Window, free_clothoids: bool = False) -> None:
        self._length, self._shares = draft.length, window.shares(draft)
        curves, changes = window.curves(draft), window.grade_changes(draft)
        corners = slice(curves.start + 1, curves.stop + 1)
        summits = slice(changes.start + 1, changes.stop + 1)
        groups = [
            (draft.vertices.real, corners, 1.0),
            (draft.vertices.imag, corners, 1.0),
            (draft.arcs, _with_neighbours(curves), 1.0),
            (draft.clothoids, curves if free_clothoids else slice(0), 1.0),
            (draft.stations, summits, 1.0),
            (draft.heights, summits, 0.03),
            (draft.parabolas, _with_neighbours(changes), 1.0),
        ]
        edges = np.cumsum([0, *(len(values) for values, _, _ in groups)])
        self._groups = [slice(*pair) for pair in zip(edges, edges[1:])]
        self._all = np.concatenate([values for values, _, _ in groups])
        free = [
            np.arange(own.start, own.stop)[part] for own, (_, part, _) in zip(self._groups, groups)
        ]
        self._free = np.concatenate(free)
        self.start = self._all[self._free]
        self.in_plan = sum(len(indices) for indices in free[:4])
        self.scales = np.repeat([scale for _, _, scale in groups], [len(f) for f in free])
        """How far each variable goes for a like effect."""
        lengths = [False, False, True, True, True, False, True]
        self.floors = np.repeat(np.where(lengths, 0, -np.inf), [len(f) for f in free])

    def roads(self, values: np.ndarray) -> tuple[Plan, Profile]:
        """One road for each row of values."""
        rows = np.tile(self._all, (len(values), 1))
        rows[:, self._free] = values
        x, y, arcs, clothoids, stations, heights, parabolas = (rows[:, g] for g in self._groups)
        plan = Plan(x + 1j * y, arcs, clothoids)
        stations = stations + (plan.length[:, None] - self._length) * self._shares
        return plan, Profile(stations, heights, parabolas)

    def draft(self, values: np.ndarray) -> Draft:
        plan, profile = self.roads(values[None])
        arrays = (
            plan.vertices,
            plan.arcs,
            plan.clothoids,
            profile.stations,
            profile.heights,
            profile.lengths,
        )
        return Draft(*(array[0] for array in arrays))


def _with_neighbours(free: slice) -> slice:
    return slice(max(free.start - 1, 0), free.stop + 1)
