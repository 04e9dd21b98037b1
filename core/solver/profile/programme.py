"""The best profile under a given plan, by dynamic programming.

This chooses the number of grade changes and the sign of each grade, which no gradient can. The road
is cut into equal runs, and each run has one of a few evenly spaced grades. Every height that can be
reached then lies on a lattice, of which a band round the present profile is searched.

A state is a height, a grade and a *mode*. In a sag the grade must rise from run to run, and in a
crest fall, by no more than the least Kv allows. Otherwise the mode counts the runs for which the
grade has been held, and a new curve may begin, at a price, once that is long enough. Each run costs
what the cost table gives for its height and grade. The cheapest way to each state is carried
forward, and the best path is traced back from the end.

The lattice meets the rules only roughly, and SQP makes the result exact.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...cost.terms import GRADE_CHANGE
from ...geometry.structure_mask import in_long_runs
from .. import tuning
from ..budget import Budget
from ..draft import Draft, Window
from ..estimate import GroundSamples
from ..problem import Problem
from .height_targets import height_targets

_LEVELS = tuning.PROFILE_LEVELS
_SAG, _CREST, _HELD = range(3)
"""The modes. `_HELD + n` has held its grade for n + 1 runs."""


@dataclass(frozen=True)
class _Lattice:
    steps: int
    run: float
    grade_step: float
    steepest: int
    """The greatest grade, in grade steps."""
    bend: int
    """The most grade steps that one run may change by."""
    hold: int
    """The runs of straight grade between two curves."""

    @classmethod
    def fit(cls, length: float, problem: Problem, steepest: int) -> _Lattice:
        rules, grade_step = problem.preset.rules, problem.sustained_grade / steepest
        kv = math.sqrt(max(rules.crest_kv, 10) * max(rules.sag_kv, 10))
        wanted = max(grade_step * kv, tuning.PROFILE_RUN[0])
        steps = max(round(length / min(wanted, tuning.PROFILE_RUN[1])), 2)
        run = length / steps
        straight = rules.min_grade_length + max(rules.min_parabola - run, 0) / 2
        bend = int(np.clip(round(run / (grade_step * kv)), 1, tuning.MOST_GRADE_STEPS))
        return cls(
            steps,
            run,
            grade_step,
            steepest,
            bend,
            int(np.clip(round(straight / run), 1, steps - 1)),
        )


def regrade(
    problem: Problem, draft: Draft, window: Window, scarcity: float, fineness: int, budget: Budget
) -> Draft:
    """The draft with new grade changes in the window.

    `fineness` is the number of grades from level to steepest; a coarse lattice reaches farther
    from the present profile.
    """
    free = window.grade_changes(draft)
    halves = np.pad(draft.parabolas, 1) / 2
    first = draft.stations[free.start] + halves[free.start]
    last = draft.stations[free.stop + 1] - halves[free.stop + 1]
    if last - first < 2 * tuning.PROFILE_RUN[0]:
        return draft
    lattice = _Lattice.fit(last - first, problem, fineness)
    stations = np.linspace(first, last, lattice.steps + 1)
    (present,), (present_grades,) = draft.profile.at(stations[None])
    rise = lattice.run * lattice.grade_step

    # The band of heights follows the present profile, as far as the steepest grade can.
    centres = np.round((present - present[0]) / rise).astype(int)
    climbs = np.clip(np.diff(centres), -2 * fineness, 2 * fineness)
    levels = np.append(0, np.cumsum(climbs))[:, None] + np.arange(-_LEVELS, _LEVELS + 1)
    heights = present[0] + rise * levels
    (points,), (directions,) = draft.plan.at(stations[None])
    ground = GroundSamples(problem, points[:, None], directions[:, None])
    costs = ground.rates(heights, scarcity)
    rate = float(costs[:, _LEVELS].mean())
    end_price, pinned = rate * lattice.steps / tuning.END_MISS_RUNS, tuning.HEIGHT_MISS_PRICE * rate
    # Only differences matter, and small numbers keep their precision as float32.
    costs = (costs - costs.min(axis=1, keepdims=True)) * lattice.run
    for station, (least, most, prices) in height_targets(problem, draft, stations, points):
        step = round((station - first) / lattice.run)
        there = heights[step, :, None] + (station - stations[step]) * present_grades[step]
        misses = np.maximum(np.maximum(least - there, there - most) - rise / 2, 0)
        costs[step] += (prices + pinned * misses).min(axis=1)

    grades = np.arange(-fineness, fineness + 1) * lattice.grade_step
    # A vertical curve may pass through these grades, but no straight may hold one.
    flat = np.abs(grades) < problem.preset.rules.min_grade - lattice.grade_step / 2
    flat[fineness] = problem.preset.rules.min_grade > lattice.grade_step / 4
    end_prices = np.zeros((2, len(grades)))
    for end, fixed, tied in zip((0, -1), window.fixed_changes, problem.ties.grades):
        if fixed or tied is not None:
            kinks = np.abs(grades - (present_grades[end] if fixed else tied)) / lattice.grade_step
            end_prices[end] = np.maximum(kinks - tuning.FREE_KINK, 0) * (
                tuning.KINK_PRICE * problem.unit_cost if fixed else pinned
            )
    is_tied = problem.ties.grades[0] is not None and not window.fixed_changes[0]
    missed = (np.abs(heights[-1] - present[-1]) / rise) ** 2 * end_price
    # Where the number of grade changes is set, a random price for each brings it near.
    price = tuning.PROFILE_CHANGE_PRICE
    if problem.grade_changes is not None:
        price = 10 ** budget.rng.uniform(*tuning.COUNTED_CHANGE_PRICE)
    change_price = price * problem.unit_cost + problem.costs.element_price(GRADE_CHANGE)
    by_grade = problem.cost_table.grade_rates(grades) * lattice.run
    costs = costs.astype(np.float32)[:, None] + by_grade.astype(np.float32)[:, None]
    if problem.limits_tunnel_grade:
        runs = tuning.NEARLY_LONG_TUNNEL * problem.preset.rules.long_tunnel / lattice.run
        is_long = np.array([in_long_runs(level, runs) for level in ground.in_tunnel(heights).T]).T
        lacking = np.maximum(np.abs(grades) / problem.preset.rules.max_tunnel_grade - 1, 0)
        steep = tuning.STEEP_TUNNEL_PRICE * problem.unit_cost * lacking * lattice.run
        costs += is_long[:, None] * steep.astype(np.float32)[:, None]
    budget.step(lattice.steps * fineness / tuning.PROFILE_STATES_A_STEP)
    chosen = _cheapest(lattice, costs, climbs, flat, end_prices, missed, change_price, is_tied)
    if chosen is None:
        return draft
    path = present[0] + rise * np.append(0, np.cumsum(chosen - fineness))
    return draft.with_grade_changes(window, *_vertices(lattice, stations, path, grades[chosen]))


def _cheapest(
    lattice: _Lattice,
    costs: np.ndarray,
    climbs: np.ndarray,
    flat: np.ndarray,
    end_prices: np.ndarray,
    missed: np.ndarray,
    change_price: float,
    starts_straight: bool,
) -> np.ndarray | None:
    """The index of each run's grade, or `None` if no path reaches the end.

    `costs` is stations × grades × levels, and `climbs` how far the band of levels rises on each
    run. `end_prices` is of each grade at the two ends, and `missed` of each level at the last.
    """
    count, width, free = len(flat), costs.shape[2], _HELD + lattice.hold - 1
    pad = 3 * lattice.steepest
    barred = np.where(flat, np.inf, 0).astype(np.float32)[:, None]
    padded = np.full((free + 1, count, width + 2 * pad), np.inf, np.float32)
    ahead = padded[:, :, pad:-pad]
    # Seen through this view, each grade's row is shifted by its own rise.
    mode, row, cell = padded.strides
    sheared = np.lib.stride_tricks.as_strided(
        padded[:, :, lattice.steepest :],
        (free + 1, count, width + 2 * pad - lattice.steepest),
        (mode, row - cell, cell),
    )
    history = np.empty((lattice.steps, 4, count, width), np.float32)
    kept = [_SAG, _CREST, free, max(free - 1, _HELD)]
    ahead[_HELD if starts_straight else _SAG, :, _LEVELS] = end_prices[0] + barred[:, 0]
    for step, climb in enumerate(climbs):
        start = pad + climb
        value = sheared[:, :, start : start + width] + costs[step + 1]
        history[step] = value[kept]
        ahead[_HELD] = np.minimum(value[_SAG], value[_CREST]) + barred
        ahead[_HELD + 1 :] = value[_HELD:-1]
        np.minimum(ahead[free], value[free], out=ahead[free])
        begun = value[free] + np.float32(change_price)
        sag, crest = np.minimum(value[_SAG], begun), np.minimum(value[_CREST], begun)
        ahead[:_HELD] = np.inf
        for bend in range(1, lattice.bend + 1):
            np.minimum(ahead[_SAG, bend:], sag[:-bend], out=ahead[_SAG, bend:])
            np.minimum(ahead[_CREST, :-bend], crest[bend:], out=ahead[_CREST, :-bend])

    totals = history[-1, 2] + end_prices[1][:, None] + missed
    if not np.isfinite(totals.min()):
        return None
    grade, level = np.unravel_index(totals.argmin(), totals.shape)
    return _retrace(lattice, history, climbs, int(grade), int(level), change_price)


def _retrace(
    lattice: _Lattice,
    history: np.ndarray,
    climbs: np.ndarray,
    grade: int,
    level: int,
    change_price: float,
) -> np.ndarray:
    """Back from the end. `history` holds the sag, the crest, and the two longest holds."""
    free = _HELD + lattice.hold - 1
    chosen, mode = np.empty(lattice.steps, int), free
    for step in range(lattice.steps - 1, 0, -1):
        chosen[step] = grade
        level += climbs[step] - (grade - lattice.steepest)
        value = history[step - 1, :, :, level]
        options = []
        if mode < _HELD:
            for bend in range(1, lattice.bend + 1):
                before = grade - bend if mode == _SAG else grade + bend
                if 0 <= before < value.shape[1]:
                    options += [
                        (value[mode, before], mode, before),
                        (value[2, before] + change_price, free, before),
                    ]
        elif mode == _HELD:
            options = [(value[curve, grade], curve, grade) for curve in (_SAG, _CREST)]
        else:
            options = [(value[3, grade], mode - 1, grade)]
        if mode == free:
            options.append((value[2, grade], free, grade))
        _, mode, grade = min(options)
    chosen[0] = grade
    return chosen


def _vertices(
    lattice: _Lattice, stations: np.ndarray, heights: np.ndarray, grades: np.ndarray
) -> tuple[np.ndarray, ...]:
    """Each run of bending steps is one parabola, with its vertex where the grades meet."""
    edges = np.diff(np.concatenate([[0], np.diff(grades) != 0, [0]]).astype(int))
    before, after = np.flatnonzero(edges > 0), np.flatnonzero(edges < 0)
    run = stations[after] - stations[before]
    to_vertex = (heights[after] - heights[before] - grades[after] * run) / (
        grades[before] - grades[after]
    )
    return stations[before] + to_vertex, heights[before] + grades[before] * to_vertex, run
