"""Results that set a planner's own road beside others, and say what is saved."""

from __future__ import annotations

from dataclasses import replace
from itertools import compress
from typing import Callable

import numpy as np

from ..model.alternative import Alternative
from ..model.freedom import Freedom
from ..model.progress import ProgressCallback
from ..model.result import Result
from ..read.designs import Designs
from ..run import optimise, price
from ..text.errors import NoRoadError
from ..text.messages import Message, Notes, Quantity, Unit
from .pricer import price_warning

_SAME_PLACE = 25.0


def saving(road: Alternative, other: Alternative) -> Message:
    """A sentence that compares the costs of two roads, priced with the same inputs."""
    cheaper, costlier = sorted((road, other), key=lambda one: one.objective)
    gap = costlier.objective - cheaper.objective
    amount = Quantity(gap, Unit.MONEY)
    is_whole_life = road.appraisal is not None and road.appraisal.is_objective
    values = {
        "cheaper": cheaper.name,
        "costlier": costlier.name,
        "amount": Message("{amount} over its life", amount=amount) if is_whole_life else amount,
        "share": Quantity(gap / (costlier.objective or 1), Unit.PERCENT, 1),
    }
    for one in (road, other):
        if (reason := price_warning(one)) is not None:
            return Message(
                'The cost of "{name}" is a guess. {reason}', name=one.name, reason=reason
            )
    if gap < 0.5:
        return Message('"{cheaper}" costs the same as "{costlier}".', **values)
    if cheaper.broken:
        return Message(
            '"{cheaper}" is cheaper than "{costlier}" by {amount}, but does not meet the rules.',
            **values,
        )
    return Message('"{cheaper}" saves {amount} on "{costlier}", which is {share}.', **values)


def compared_with(result: Result, reference: Designs) -> Result:
    """Returns the result with notes that compare its roads' costs with a reference road's.

    The reference is priced with the same inputs, and joins the same places as the first
    road. Roads that join other places get no note.
    """
    (other,) = price(result.scenario, reference).alternatives
    ends = np.array([road.design.plan.vertices[0, [0, -1]] for road in result.alternatives])
    is_alike = np.abs(ends - ends[0]).max(axis=1) < _SAME_PLACE
    savings = (saving(road, other) for road in compress(result.alternatives, is_alike))
    return replace(result, notes=(*savings, *result.notes))


def with_optimised(
    given: Result, freedom: Freedom, rename: Callable[[str], str], progress: ProgressCallback
) -> Result:
    """Returns a result with the given roads, followed by the optimised version of each."""
    named = tuple((rename(road.name), road.design) for road in given.alternatives)
    try:
        found = optimise(given.scenario, Designs(given.crs, named), progress, freedom)
    except NoRoadError as error:
        note = Message("The road is priced as it stands. {reason}", reason=error.message)
        return replace(given, notes=(note, *given.notes))
    savings = (saving(*pair) for pair in zip(found.alternatives, given.alternatives))
    notes = Notes([*savings, *given.notes, *found.notes])
    return replace(
        found, alternatives=(*given.alternatives, *found.alternatives), notes=tuple(notes)
    )
