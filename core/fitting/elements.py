"""A plan from another program's lines, arcs and clothoids, unchanged where ours can hold it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..geometry.plan import deflections
from .chain import Chain, PlanChain
from .polyline import chainage, distances
from .tracing import trace

SAME = 0.005
"""Rounding in a file explains a difference of this many metres."""
_TOLERANCE, _SPACING = 0.5, 2.0
_HALF_CIRCLE = np.radians(179.5)
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(24)


@dataclass(frozen=True)
class Element:
    """Its curvature changes evenly from the first to the second, and is positive to the left."""

    start: complex
    direction: complex
    length: float
    curvatures: tuple[float, float] = (0.0, 0.0)

    @property
    def turn(self) -> float:
        return self.length * sum(self.curvatures) / 2

    @property
    def is_arc(self) -> bool:
        return self.curvatures[0] == self.curvatures[1] != 0

    @property
    def end(self) -> complex:
        return complex(self.at(np.array([self.length]))[0])

    @property
    def end_direction(self) -> complex:
        return complex(self.direction * np.exp(1j * self.turn))

    def at(self, runs: np.ndarray) -> np.ndarray:
        first, last = self.curvatures
        along = runs[:, None] * (_NODES + 1) / 2
        turns = along * (first + (last - first) * along / (2 * self.length))
        return self.start + self.direction * runs * (np.exp(1j * turns) * _WEIGHTS).sum(axis=1) / 2


def points_along(elements: Sequence[Element], spacing: float) -> tuple[np.ndarray, np.ndarray]:
    """Stations no more than `spacing` apart, the ends of every element among them, and points."""
    stations, points = [np.zeros(1)], [np.array([elements[0].start])]
    for element in elements:
        runs = np.linspace(0, element.length, int(element.length / spacing) + 2)[1:]
        stations.append(stations[-1][-1] + runs)
        points.append(element.at(runs))
    return np.concatenate(stations), np.concatenate(points)


def hold(elements: Sequence[Element]) -> tuple[Chain, bool]:
    """The plan, and whether any of it had to be fitted.

    A curve that we can hold is kept. The stretches between those are traced, each on its own.
    """
    kept: list[Chain] = []
    stretch: list[Element] = []
    heading, is_fitted = elements[0].direction, False
    for group in [*_groups(elements), []]:
        curve = _as_one_curve(group) if group else None
        if group and curve is None:
            stretch += group
            continue
        if stretch:
            onward = group[0].direction if group else stretch[-1].end_direction
            points = points_along(stretch, _SPACING)[1]
            if not _is_straight(points, (heading, onward)):
                kept.append(trace(PlanChain, points, _TOLERANCE, directions=(heading, onward)))
                is_fitted = True
        if curve:
            kept.append(curve)
            stretch, heading = [], group[-1].end_direction
    return _joined(kept, elements[0].start, elements[-1].end), is_fitted


def _groups(elements: Sequence[Element]) -> Iterator[list[Element]]:
    """Each line, and each run of elements that bend one way. Arcs that touch are taken singly."""
    group: list[Element] = []
    for element in (piece for one in elements for piece in _pieces(one)):
        if group and (
            group[-1].curvatures[1] * element.curvatures[0] <= 0
            or (group[-1].is_arc and element.is_arc)
        ):
            yield group
            group = []
        group.append(element)
    yield group


def _pieces(element: Element) -> Iterator[Element]:
    """An arc of half a circle has no vertex, so it is cut up."""
    if element.is_arc and abs(element.turn) > _HALF_CIRCLE:
        half = replace(element, length=element.length / 2)
        yield from _pieces(half)
        yield from _pieces(replace(half, start=half.end, direction=half.end_direction))
    else:
        yield element


def _as_one_curve(group: Sequence[Element]) -> Chain | None:
    turn, length = sum(one.turn for one in group), sum(one.length for one in group)
    clothoid = 0.0 if group[0].is_arc else (group[0].length + group[-1].length) / 2
    if not 0 < abs(turn) <= _HALF_CIRCLE or 2 * clothoid > length + SAME:
        return None
    stations, points = points_along(group, length / 16)
    start, end = points[0], points[-1]
    vertex = start + (end - start) / 2 * (1 - 1j * np.tan(turn / 2))
    sizes = np.array([[[max(length - 2 * clothoid, 0)], [clothoid]]])
    curve = PlanChain(np.array([[start, vertex, end]]), sizes)
    return curve if np.abs(curve.plan.at(stations[None])[0] - points).max() <= SAME else None


def _is_straight(points: np.ndarray, directions: tuple[complex, complex]) -> bool:
    """A short line's direction is mostly rounding, so it is judged by where it leads."""
    length = chainage(points)[-1]
    rays = [points[0] + directions[0] * length, points[-1] - directions[1] * length]
    askew = np.abs(rays - points[[-1, 0]]).max()
    return bool(
        distances(points, points[[0, -1]])[0].max() <= SAME and askew <= SAME + length / 5000
    )


def _joined(parts: Sequence[Chain], start: complex, end: complex) -> Chain:
    """The radii stay as they are, where rounding has changed a turn a little."""
    vertices = np.concatenate([[start], *(part.vertices[0, 1:-1] for part in parts), [end]])
    arcs, clothoids = np.hstack([np.zeros((2, 0)), *(part.sizes[0] for part in parts)])
    turns = np.abs(np.concatenate([[], *(part.turns[0] for part in parts)]))
    turning = (arcs + clothoids) * np.abs(deflections(vertices)) / np.maximum(turns, 1e-15)
    sizes = np.array([[np.maximum(turning - clothoids, 0), clothoids]])
    return PlanChain(vertices[None], sizes).with_room()
