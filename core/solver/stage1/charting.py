"""Which ground an atlas covers, and how finely."""

from __future__ import annotations

import dataclasses
from collections.abc import Sequence

import numpy as np

from ..course import Corridor
from ..draft import WHOLE, Draft
from ..problem import Problem
from ..work import Work
from .atlas import Atlas
from .graph import LONGEST_EDGE, Graph, Region
from .route import Gate, gates

_DEAREST_LENGTH = 30


class Sheet:
    """The ground that a path of `longest` between two gates can reach."""

    def __init__(self, problem: Problem, ends: tuple[Gate, Gate], longest: float) -> None:
        self._problem, self._ends, self._longest = problem, ends, longest
        west, south, east, north = problem.obstacles.extent
        middle, reach = (ends[0].point + ends[1].point) / 2, longest / 2
        low = complex(max(middle.real - reach, west), max(middle.imag - reach, south))
        high = complex(min(middle.real + reach, east), min(middle.imag + reach, north))
        self._corners = np.array([low, high])
        self.finest = min(1.15 * problem.pitch / LONGEST_EDGE, max(longest / 12, 20.0))
        """Edges of smaller cells would follow the ground more closely than a road can."""

    def within(self, length: float, points: np.ndarray) -> np.ndarray:
        start, end = self._ends
        return np.abs(points - start.point) + np.abs(points - end.point) <= length + self.finest

    def atlas(self, nodes: float, work: Work, wanted: Region | None = None) -> Atlas:
        """Of the `wanted` part, with no more than about so many nodes."""

        def region(points: np.ndarray) -> np.ndarray:
            inside = self.within(self._longest, points)
            if wanted is not None:
                inside[inside] = wanted(points[inside])
            return inside

        size, shares = self._corners[1] - self._corners[0], np.linspace(0, 1, 120)
        probes = self._corners[0] + size.real * shares + 1j * size.imag * shares[:, None]
        cell = max(
            float(np.sqrt(region(probes).mean() * size.real * size.imag / nodes)), self.finest
        )
        return Atlas(Graph(self._problem, self._ends, region, self._corners, cell, work), work)


def chart(problem: Problem, work: Work) -> Atlas:
    """A coarse atlas of all that is within reach picks out the ground for a finer one."""
    nodes, sheet = _nodes(problem, work), _sheet(problem)
    coarse = sheet.atlas(nodes / 2, work)
    if not np.isfinite(coarse.cost):  # The only way through may be narrow.
        return sheet.atlas(max(4 * nodes, 20_000), work)
    if coarse.length > problem.max_length and problem.length_toll < _DEAREST_LENGTH:
        toll = 3 * problem.length_toll + coarse.cost / coarse.length / problem.metre / 2
        return chart(dataclasses.replace(problem, length_toll=toll), work)
    if coarse.cell <= 1.2 * sheet.finest:
        return coarse
    slack = coarse.cost * (0.06 + 2 * problem.pitch / coarse.length)
    # A shorter way may have slipped between the coarse nodes.
    shorter = min(coarse.length, 1.2 * problem.distance) if problem.is_rugged else coarse.length
    fine = sheet.atlas(
        nodes, work, lambda at: (coarse.detours(at) <= slack) | sheet.within(shorter, at)
    )
    return fine if np.isfinite(fine.cost) else coarse


def chart_near(atlas: Atlas, drafts: Sequence[Draft], work: Work) -> Atlas:
    """Of the ground along some roads alone, where that makes for finer cells."""
    problem = atlas.problem
    sheet = _sheet(problem)
    if atlas.cell <= 1.2 * sheet.finest:
        return atlas
    near = [Corridor(draft.trace(50), 1.2 * problem.pitch) for draft in drafts]
    closer = sheet.atlas(
        _nodes(problem, work), work, lambda at: np.any([c.nearness(at) > 0.5 for c in near], axis=0)
    )
    return closer if np.isfinite(closer.cost) else atlas


def _sheet(problem: Problem) -> Sheet:
    return Sheet(problem, gates(problem.straight, WHOLE), problem.max_length)


def _nodes(problem: Problem, work: Work) -> float:
    return work.effort.nodes_per_pitch * max(problem.distance / problem.pitch, 12)
