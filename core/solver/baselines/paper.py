"""Stage 1 as the paper has it: a general global method on the axis approximation of the cost."""

from __future__ import annotations

import dataclasses
import itertools
from collections.abc import Sequence

import numpy as np

from ...model.preset import Preset
from .. import tuning
from ..budget import Budget
from ..corridor.corridors import Survey
from ..corridor.starts import start
from ..draft import WHOLE, Draft
from ..edits import recount_grade_changes
from ..problem import Problem
from ..profile.programme import regrade
from ..rule_margins import rule_margins
from ..variables import Variables
from . import genetic, nomad, pswarm
from .box import Box, Minimiser

MINIMISERS: dict[str, Minimiser] = {
    "pswarm": pswarm.minimise,
    "genetic": genetic.minimise,
    "nomad": nomad.minimise,
}
_CORRIDORS, _POPULATION = 7, 20
"""As in the paper."""


def paper_start(problem: Problem, survey: Survey, minimise: Minimiser, budget: Budget) -> Draft:
    drafts = corridors(problem, survey, budget)
    cost = AxisCost(problem, drafts[0], budget)
    box = box_around(problem, drafts, budget)
    steps = (
        tuning.PAPER_BUDGET
        * budget.efforts.gentle.steps_per_spacing
        * drafts[0].length
        / problem.curve_spacing
    )
    evaluations = int(steps * tuning.PAPER_POINTS_A_STEP / len(cost.shares))
    best = cost.variables.draft(minimise(cost, box, evaluations, budget.rng))
    return best if problem.can_sample(best.length) else drafts[0]


def corridors(problem: Problem, survey: Survey, budget: Budget) -> list[Draft]:
    """They stand for the paper's seven hand-made starts, with the first one's N and M in all."""
    drafts: list[Draft] = []
    for number, corridor in zip(range(_CORRIDORS), itertools.cycle(survey.corridors)):
        draft = start(problem, corridor, number, budget)
        if not problem.can_sample(draft.length):
            draft = drafts[0]
        draft = regrade(problem, draft, WHOLE, problem.scarcity, tuning.PAPER_GRADES, budget)
        drafts.append(recount_grade_changes(problem, draft, WHOLE, budget))
        if len(drafts) == 1:
            counts = {"curves": len(drafts[0].arcs), "grade_changes": len(drafts[0].parabolas)}
            problem = dataclasses.replace(
                problem, curves=counts["curves"], grade_changes=counts["grade_changes"]
            )
    return drafts


def box_around(problem: Problem, drafts: Sequence[Draft], budget: Budget) -> Box:
    """Bounds a curve spacing beyond the corridors, and a population of them and neighbours."""
    each = [Variables(draft, WHOLE, free_clothoids=True) for draft in drafts]
    given, reach = (
        np.array([variables.start for variables in each]),
        problem.curve_spacing * each[0].scales,
    )
    low = np.maximum(given.min(axis=0) - reach, each[0].floors)
    high = given.max(axis=0) + reach
    others = given[budget.rng.integers(len(given), size=_POPULATION - len(given))]
    others = others + tuning.PAPER_SCATTER * reach * budget.rng.normal(size=others.shape)
    return Box(low, high, np.clip(np.vstack([given, others]), low, high), len(given))


def axis_earthwork_cost(depths: np.ndarray, lengths: np.ndarray, preset: Preset) -> np.ndarray:
    """Equation 9: a strip as wide as the pavement, as deep as the axis lies from the ground."""
    area = (np.abs(depths) * lengths).sum(axis=-1)
    return preset.prices.axis_earthwork * preset.section.width * area


class AxisCost:
    """J_app of the paper, at the pavement's width, with what is broken priced in."""

    def __init__(self, problem: Problem, like: Draft, budget: Budget) -> None:
        self._problem, self._budget = problem, budget
        self.variables = Variables(like, WHOLE, free_clothoids=True)
        count = max(int(like.length / tuning.PAPER_SPACING), 10)
        self.shares = (np.arange(count) + 0.5) / count

    def __call__(self, values: np.ndarray) -> np.ndarray:
        problem = self._problem
        self._budget.step(len(values) * len(self.shares) / tuning.PAPER_POINTS_A_STEP)
        plans, profiles = self.variables.roads(values)
        stations = plans.length[:, None] * self.shares
        lengths = np.abs(plans.length[:, None]) / len(self.shares)
        (points, _), (heights, _) = plans.at(stations), profiles.at(stations)

        intrusion = problem.buffer(points, problem.half_take) - problem.clearance(
            points, problem.half_take
        )
        penalties = problem.constraint.penalty(points) + np.maximum(intrusion, 0)
        preset, depths = problem.preset, heights - problem.ground.surface(points)
        rates = problem.cost_table.level_rates(points) + problem.unit_cost * penalties
        margins = rule_margins(plans, profiles, preset)
        broken = np.maximum(-margins, 0).sum(axis=1) + np.maximum(
            plans.length - problem.max_length, 0
        )
        costs = (rates * lengths).sum(axis=1) + axis_earthwork_cost(depths, lengths, preset)
        return costs + tuning.PAPER_BREACH_PRICE * problem.unit_cost * broken
