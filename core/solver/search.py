"""The cheapest road on one course: many starts, a few of them improved, the best one finished."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..alternative import Alternative
from ..messages import Message
from .descent import Candidate, improve, settle
from .finish import Judge, finish
from .graft import graft
from .problem import Problem
from .refusal import nearest_miss, walled_in
from .starts import chart_problem, starts
from .work import Work

_FINALISTS = 3
_SPARE_FINISHES = 3


def cheaper_roads(problem: Problem, judge: Judge, work: Work) -> Iterator[Alternative]:
    """Admissible roads, each cheaper than the last. Raises `NoRoadError` if there is none."""
    best, miss, finished = None, None, set()
    for candidate, iterations in _worth_finishing(problem, work):
        if (candidate, iterations) in finished or (best and iterations < 0):
            continue
        finished.add((candidate, iterations))
        road = finish(problem, candidate.draft, judge, abs(iterations), work)
        if (
            road.broken
            or road.length > problem.max_length
            or not problem.course.admits(road.survey.points)
        ):
            miss = road if miss is None or iterations > 2 else miss
        elif best is None or road.total < best.total:
            best = road
            yield best
    if best is None and miss is not None:
        raise nearest_miss(problem, miss)


def _worth_finishing(problem: Problem, work: Work) -> Iterator[tuple[Candidate, int]]:
    effort = work.effort
    work.at(0.0, Message("Mapping the ground"))
    atlas = chart_problem(problem, work)
    if not np.isfinite(atlas.cost):
        raise walled_in(problem, atlas)

    pool: list[Candidate] = []
    work.at(0.08, Message("Laying out corridors"))
    for draft in starts(problem, atlas, effort.starts, work):
        pool.append(settle(problem, draft, work))
        work.at(0.08 + 0.32 * min(len(pool) / effort.starts, 1))
        if len(pool) == 1:
            yield pool[0], 1
    pool.sort(key=lambda candidate: candidate.score)

    work.at(0.4, Message("Improving curves and grades"))
    moves = effort.moves_per_pitch * max(
        min(pool[0].draft.length, 2 * problem.distance) / problem.pitch, 4
    )
    pool[0] = graft(problem, pool[0], pool[1:], work)
    for rank in range(min(_FINALISTS, len(pool))):
        count = int(moves / 2 / _FINALISTS)
        for done, pool[rank] in enumerate(improve(problem, pool[rank], count, work)):
            work.at(0.45 + 0.25 * (rank + done / count) / _FINALISTS)
    pool.sort(key=lambda candidate: candidate.score)
    pool[0] = graft(problem, pool[0], pool[1:_FINALISTS], work)
    if effort.moves_per_pitch > 1:
        yield pool[0], 1
    count = int(moves / 2) + 1
    for done, pool[0] in enumerate(improve(problem, pool[0], count, work)):
        work.at(0.7 + 0.25 * done / count)

    work.at(0.95, Message("Checking and pricing"))
    yield pool[0], 15
    for candidate in pool[1 : 1 + _SPARE_FINISHES]:
        yield candidate, -15
