"""Stage 2: sequential quadratic programming on the full cost of a stretch.

Steps are damped as in Levenberg-Marquardt and accepted on Powell's merit function. The earthwork
balance is a constraint that may be broken at its true price, so its kink costs no iterations.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from .draft import Draft
from .qp import solve_qp
from .stretch import Measure, Model, Stretch

_BALANCE = 0
_BREACH_PRICE = 30.0
"""What a metre of broken rule costs, in metres of the road in hand."""
_IN_PLAY = 150.0


@dataclass(frozen=True, eq=False)
class Refined:
    draft: Draft
    integrals: np.ndarray
    score: float
    """The cost over the window, with what is still broken priced in."""
    breach: float
    """The most by which a constraint is broken, in metres."""
    scarcity: float
    """See `Tariff.estimate`."""


def refine(
    stretch: Stretch,
    iterations: int,
    tolerance: float,
    step_done: Callable[[], None],
    to_beat: float = np.inf,
) -> Refined:
    """Ends when a step gains under `tolerance` of the cost, or `to_beat` is plainly out of reach."""
    values = stretch.variables.start
    now = stretch.measure(values)
    caps = _caps(stretch, now)
    weights = np.full(len(caps), 0.02)
    weights[-stretch.count :] = 0.5
    balance_price, damping, slow = caps[_BALANCE] / 2, 1.0, 0
    safety = 1e-3 if stretch.detail.final else 0.0
    for iteration in range(iterations if len(values) else 0):
        step_done()
        model = stretch.model(values, balance_price)
        step, multipliers = _step(model, now.margins - safety, caps, damping)
        balance_price = multipliers[_BALANCE]
        weights = np.maximum(1.3 * multipliers + 0.02, (weights + multipliers) / 2)
        weights[_BALANCE] = caps[_BALANCE]
        before, gain = _merit(now, weights), 0.0
        for share, stiffer in ((1.0, 0.4), (0.4, 2.0), (0.12, 6.0)):
            trial = stretch.measure(values + share * step)
            if _merit(trial, weights) < before:
                values, now, gain = values + share * step, trial, before - _merit(trial, weights)
                damping = max(damping * stiffer, 0.02)
                break
        else:
            damping *= 20
        slow = slow + 1 if gain < tolerance * abs(now.cost) else 0
        if slow >= 2:
            break
        if iteration >= 2 and share > 0.2 and before - 6 * gain > to_beat:
            return Refined(
                stretch.variables.draft(values), now.integrals, np.inf, _breach(now), 0.5
            )

    # The steps are linear and the rules are not, which leaves a little to mend.
    for _ in range(6 if len(values) else 0):
        if _breach(now) <= (0 if stretch.detail.final else 0.05):
            break
        step_done()
        model = stretch.model(values, balance_price)
        still = Model(0 * model.gradient, model.hessian, model.metric, model.jacobian)
        margins = now.margins - 2 * safety
        margins[_BALANCE] = np.inf
        step = _step(still, margins, caps, 1.0)[0]
        trial = stretch.measure(values + step)
        if not _breach(trial) < _breach(now):
            break
        values, now = values + step, trial
    scarcity = balance_price / caps[_BALANCE]
    return Refined(
        stretch.variables.draft(values), now.integrals, score(stretch, now), _breach(now), scarcity
    )


def score(stretch: Stretch, measure: Measure) -> float:
    """Small breaches go free: they come of rough sampling, and the finish mends them."""
    broken = np.maximum(-measure.margins, 0)
    broken[-stretch.count :] = np.maximum(broken[-stretch.count :] - 2, 0)
    shortage = broken[_BALANCE] * stretch.problem.tariff.shortage_price
    return (
        measure.cost
        + shortage
        + _breach_price(stretch, measure) * np.maximum(broken[1:] - 0.1, 0).sum()
    )


def _step(
    model: Model, margins: np.ndarray, caps: np.ndarray, damping: float
) -> tuple[np.ndarray, np.ndarray]:
    in_play = (margins < _IN_PLAY) & model.jacobian.any(axis=1)
    in_play[_BALANCE] = np.isfinite(margins[_BALANCE])
    multipliers = np.zeros(len(margins))
    hessian = model.hessian + damping * model.metric
    for _ in range(3):
        rows = model.jacobian[in_play]
        step, multipliers[in_play] = solve_qp(
            hessian, model.gradient, rows, margins[in_play], caps[in_play], 3e-3
        )
        missed = ~in_play & (margins + model.jacobian @ step < np.minimum(margins, 0) - 1e-3)
        if not missed.any():
            break
        in_play |= missed
    return step, multipliers


def _caps(stretch: Stretch, measure: Measure) -> np.ndarray:
    caps = np.full(len(measure.margins), _breach_price(stretch, measure))
    caps[_BALANCE] = max(stretch.problem.tariff.shortage_price, 1e-3)
    return caps


def _breach_price(stretch: Stretch, measure: Measure) -> float:
    return _BREACH_PRICE * max(measure.cost / stretch.span, 1.0) ** 2


def _merit(measure: Measure, weights: np.ndarray) -> float:
    return measure.cost + float(weights @ np.maximum(-measure.margins, 0))


def _breach(measure: Measure) -> float:
    return max(-float(measure.margins[1:].min()), 0.0)
