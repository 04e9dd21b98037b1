"""Stage 1, as it is by default: rough roads through the corridors that look cheapest."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from . import moves
from .atlas import Atlas, chart
from .beam import Route, Toll, lay_route
from .course import Corridor
from .draft import WHOLE, Draft
from .problem import Problem
from .work import Work

_SHORT = 5
"""In pitches. A road shorter than this has too few curves for a beam to be sure of."""


def chart_problem(problem: Problem, work: Work) -> Atlas:
    gates, _ = moves.gates(moves.straight_draft(problem), WHOLE)
    nodes = work.effort.nodes_per_pitch * max(problem.distance / problem.pitch, 10)
    return chart(problem, gates, problem.max_length, int(nodes), work)


def starts(problem: Problem, atlas: Atlas, count: int, work: Work) -> Iterator[Draft]:
    """Every other beam pays a toll near the roads before it, so that they do not all agree."""
    straight, seen = moves.straight_draft(problem), []
    for number in range(count):
        toll = (
            _toll(seen, atlas.cost / problem.distance / problem.metre, work) if number % 2 else None
        )
        route = lay_route(problem, atlas, problem.max_length, work.effort.beam, work, toll)
        if route is not None:
            draft = moves.with_route(problem, straight, WHOLE, route)
            seen.append(Corridor(draft.trace(20), 0.3 * problem.pitch))
            yield moves.recount_curves(problem, draft, WHOLE, work)
    if problem.distance < _SHORT * problem.pitch or not seen or problem.curves is not None:
        for route in _plain_routes(problem, atlas):
            yield moves.with_route(problem, straight, WHOLE, route)


def _toll(seen: list[Corridor], dearness: float, work: Work) -> Toll | None:
    if not seen:
        return None
    chosen = seen[:1] + seen[1:][-1:]
    share = work.random.uniform(0.01, 0.04) * min(dearness, 3) ** 2.5
    return lambda points: share * np.max([corridor.nearness(points) for corridor in chosen], axis=0)


def _plain_routes(problem: Problem, atlas: Atlas) -> Iterator[Route]:
    """Evenly spaced curves along the atlas's path and, on a short road, along a bow to each side."""
    start, end = problem.terminals
    shares = np.linspace(0, 1, 50)
    paths = [np.append(atlas.path(), end)]
    if problem.distance < _SHORT * problem.pitch:
        paths += [
            start + (end - start) * (shares + bow * np.sin(np.pi * shares)) for bow in (0.3j, -0.3j)
        ]
    for number, path in enumerate(paths):
        stations = np.append(0, np.cumsum(np.abs(np.diff(path))))
        fitting = int(stations[-1] / (1.3 * problem.pitch))
        counts = {max(fitting - 1, 0), fitting} if number == 0 else {max(fitting, 1)}
        for count in sorted(counts) if problem.curves is None else [problem.curves]:
            vertices = np.interp(np.linspace(0, stations[-1], count + 2), stations, path)
            yield Route(
                vertices[1:-1], moves.tightest_arcs(problem, vertices), np.zeros(0), np.zeros(0)
            )
