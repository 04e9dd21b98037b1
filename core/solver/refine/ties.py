"""Tie-ins, via points and locks as constraints of the SQP.

Each is an equality, which is held as two inequalities: its error must stay within a narrow band.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...geometry.plan import Plan
from ...geometry.profile import Profile
from ...rules.alignment import PER_KILOMETRE
from ...rules.ties import offsets, stations_near
from .. import tuning
from ..draft import Draft, Window
from ..problem import Problem


class TieConstraints:
    def __init__(self, problem: Problem, draft: Draft, window: Window, laid: Plan) -> None:
        """`laid` is the part of the draft's plan that the window's roads will have."""
        self._ties, self._locks = ties, locks = problem.ties, problem.locks

        def in_window(stations: np.ndarray) -> np.ndarray:
            head, tail = window.unchanged
            return np.flatnonzero((stations >= head) & (stations <= draft.length - tail + 1e-6))

        stations = stations_near(draft.plan, ties.via)
        self._vias = in_window(stations)
        self._via_stations = stations[self._vias]

        # A lock holds the vertex that is nearest to it, if that is one of the window's.
        self._curves = self._pis = self._changes = self._pvis = np.zeros(0, int)
        if len(locks.vertices) and laid.arcs.size:
            nearest = draft.vertices[1:-1][
                np.abs(draft.vertices[1:-1, None] - locks.vertices).argmin(0)
            ]
            self._pis, self._curves = np.nonzero(laid.vertices[0, 1:-1, None] == nearest)
        if len(locks.places) and len(draft.parabolas):
            stations = stations_near(draft.plan, locks.places, in_order=False)
            pvis = np.abs(draft.stations[1:-1, None] - stations).argmin(axis=0)
            self._changes = in_window(draft.stations[1:-1][pvis])
            self._pvis = pvis[self._changes]
        self._missing = bool(
            len(locks.vertices) > len(draft.arcs) or len(locks.places) > len(draft.parabolas)
        )

    def margins(self, plan: Plan, profile: Profile) -> list[np.ndarray]:
        """Each is designs × constraints. The first design is the one that the others lie near."""
        errors = [
            *self._ties.bearing_errors(plan).values(),
            *self._ties.grade_errors(profile).values(),
        ]
        errors = [PER_KILOMETRE * error[:, None] for error in errors]
        errors += [*self._via_errors(plan, profile), *self.lock_errors(plan, profile)]
        return [tuning.TIE_BAND + sign * error for error in errors for sign in (1, -1)]

    def _via_errors(self, plan: Plan, profile: Profile) -> Iterator[np.ndarray]:
        if not len(self._vias):
            return
        places, heights = self._ties.via[self._vias], self._ties.via_heights[self._vias]
        stations = self._via_stations
        for _ in range(3):  # Newton's method finds the station abreast of each via point.
            ahead = offsets(plan, places, stations)
            reached = stations + np.clip(ahead.real, -tuning.VIA_SLIDE, tuning.VIA_SLIDE)
            if np.abs(ahead[0].real).max() < tuning.VIA_ABREAST:
                break
            stations = np.clip(reached[0], 0, profile.stations[0, -1])
        # One that lies beyond an end, or out of its order, is missed by more than its offset.
        yield ahead.imag + np.copysign(
            np.maximum(np.abs(ahead.real) - tuning.VIA_OVERSHOOT, 0), ahead.imag[0]
        )
        if (given := np.isfinite(heights)).any():
            yield tuning.HEIGHT_WEIGHT * (profile.at(reached[:, given])[0] - heights[given])

    def lock_errors(self, plan: Plan, profile: Profile) -> Iterator[np.ndarray]:
        locks = self._locks
        if self._missing:
            yield np.full((len(plan.length), 1), 1000.0)
        if len(at := self._pis):
            moved = plan.vertices[:, at + 1] - locks.vertices[self._curves]
            turning = locks.radii[self._curves] * np.abs(plan.deflections[:, at])
            yield from (moved.real, moved.imag)
            if (held := np.isfinite(locks.radii[self._curves])).any():
                yield ((plan.arcs + plan.clothoids)[:, at] - turning)[:, held]
        if len(at := self._pvis):
            yield offsets(plan, locks.places[self._changes], profile.stations[:, at + 1]).real
            yield tuning.HEIGHT_WEIGHT * (profile.heights[:, at + 1] - locks.heights[self._changes])
            yield profile.lengths[:, at] - locks.kvs[self._changes] * np.abs(profile.changes[:, at])
