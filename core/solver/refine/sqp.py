"""Sequential quadratic programming on the road in one window.

    minimise f(x), subject to c(x) ≥ 0

Each iteration solves a quadratic model with the constraints linearised and *elastic*: each may be
broken at a price, its cap. That is Fletcher's Sℓ₁QP, which always has a step, however far a draft
is from meeting the rules. The Hessian is damped as in Levenberg-Marquardt. A step is accepted if it
lowers the ℓ₁ merit function f + Σ wᵢ max(0, −cᵢ), whose weights follow the multipliers by Powell's
rule. If only the constraints' curvature spoils a step, it gets a second-order correction. At the
end, steps that ignore the cost restore what is still broken.

The first constraint is that the cut covers the fill. Its cap is the true price of borrowing, so
the kink in the cost of earthwork is part of the model and costs no iterations. Its multiplier, as
a share of that cap, is the road's scarcity of fill.

Nocedal and Wright, Numerical Optimization, 2nd edition, Springer, 2006, chapters 15 and 18.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from .. import tuning
from ..algebra import product
from ..budget import Budget
from ..draft import Draft
from .qp import solve_qp
from .rates import SPARE_FILL
from .window_model import Evaluation, QuadraticModel, WindowModel

_BALANCE = 0


@dataclass(frozen=True, eq=False)
class Refined:
    draft: Draft
    integrals: np.ndarray
    score: float
    """Both are over the window alone."""
    scarcity: float


def refine(model: WindowModel, iterations: int, budget: Budget, to_beat: float = np.inf) -> Refined:
    """Ends when two steps in a row are slow, or when the score `to_beat` is out of reach."""
    descent = _Descent(model, budget)
    if len(descent.values):
        slow, hopeless = 0, False
        for iteration in range(iterations):
            merit, gain = descent.advance()
            is_slow = gain < model.resolution.tolerance * _cost_alone(model, descent.now)
            slow = slow + 1 if is_slow else 0
            hopeless = iteration >= 2 and gain > 0 and merit - tuning.GAINS_TO_COME * gain > to_beat
            if slow >= 2 or hopeless:
                break
        if not hopeless:
            descent.restore(slice(_BALANCE + 1, None))
        if model.resolution.final:
            # The margins at stations include a buffer, and must not hold up the exact rules.
            descent.restore(descent.now.rules)
    draft = model.variables.draft(descent.values)
    return Refined(draft, descent.now.integrals, score(model, descent.now), descent.scarcity)


def score(model: WindowModel, at: Evaluation) -> float:
    """The cost, with borrowing and a price on breaches, by which roads are compared.

    Small breaches go free: they come of rough sampling, and the finish puts them right.
    """
    broken = np.maximum(-at.margins, 0)
    broken[-model.count :] = np.maximum(broken[-model.count :] - tuning.FREE_INTRUSION, 0)
    price = _breach_price(model, at)
    broken[_heights(model, at)] *= _height_share(model, price)
    borrowing = broken[_BALANCE] * model.problem.costs.earthwork.shortage_price
    breaches = np.maximum(broken[1:] - tuning.FREE_BREACH, 0).sum()
    return at.cost + borrowing + price * breaches


class _Descent:
    """The iterate, with the merit function's weights and the damping."""

    def __init__(self, model: WindowModel, budget: Budget) -> None:
        self._model, self._budget = model, budget
        self.values = model.variables.start
        self.now = model.evaluate(self.values)
        self.scarcity = model.problem.scarcity
        price, obstacles = _breach_price(model, self.now), slice(-model.count, None)
        self._caps = np.full(len(self.now.margins), tuning.RULE_CAP_FACTOR * price)
        self._caps[_BALANCE] = max(model.problem.costs.earthwork.shortage_price, 1e-3)
        # When something must give it is an obstacle, so that a refusal can name the true cause.
        self._caps[obstacles] /= tuning.RULE_CAP_FACTOR
        self._caps[_heights(model, self.now)] = _height_share(model, price) * price
        self._weights = np.full(len(self._caps), tuning.LEAST_MERIT_WEIGHT)
        self._weights[obstacles] = tuning.FIRST_OBSTACLE_WEIGHT
        self._damping = 1.0
        self._safety = tuning.FINAL_SAFETY if model.resolution.final else 0.0

    def advance(self) -> tuple[float, float]:
        """Takes one step. Returns the merit after it, and how much that fell."""
        quadratic = self._quadratic_model(self.values)
        step, multipliers = self._step(quadratic, self.now.margins, self._caps)
        self.scarcity = multipliers[_BALANCE] / self._caps[_BALANCE]
        needed = tuning.MERIT_WEIGHT_FACTOR * multipliers + tuning.LEAST_MERIT_WEIGHT
        weights = np.maximum(needed, (self._weights + multipliers) / 2)
        weights[_BALANCE], self._weights = self._caps[_BALANCE], weights
        before = _merit(self.now, weights)
        for share, damping_factor in tuning.BACKTRACKING:
            trial = self._model.evaluate(self.values + share * step)
            if share == 1 and _merit(trial, weights) >= before > _merit(trial, weights[:1]):
                corrected = trial.margins - product(quadratic.jacobian, step)
                step, _ = self._step(quadratic, corrected, self._caps)
                trial = self._model.evaluate(self.values + step)
            after = _merit(trial, weights)
            if after < before and self._stays_sound(trial):
                self.values, self.now = self.values + share * step, trial
                self._damping = max(self._damping * damping_factor, tuning.LEAST_DAMPING)
                return after, before - after
        self._damping *= tuning.DAMPING_AFTER_FAILURE
        return before, 0.0

    def restore(self, rows: slice) -> None:
        """Meets these constraints by the smallest steps that will do it, whatever they cost."""
        resolution, self._damping = self._model.resolution, 1.0
        for _ in range(resolution.restoring_steps):
            if _breach(self.now, rows) <= resolution.tolerated_breach:
                return
            quadratic = self._quadratic_model(self.values)
            if not self._restoring_step(replace(quadratic, gradient=0 * quadratic.gradient), rows):
                return

    def _restoring_step(self, model: QuadraticModel, rows: slice) -> bool:
        """Whether one was found that lessens the breach.

        A rule that comes from a table has kinks, and a linear model holds on one side of each. So
        in the finish, a step that fails adds the other side's model, and the step is sought again.
        """
        margins, caps = np.full(len(self.now.margins), np.inf), self._caps
        margins[rows] = self.now.margins[rows] - self._safety
        wanted = np.isfinite(margins)
        for cuts_left in reversed(range(tuning.KINK_TRIES if self._model.resolution.final else 1)):
            step, _ = self._step(model, margins, caps)
            for share in tuning.RESTORING_SHARES:
                trial = self._model.evaluate(self.values + share * step)
                if _breach(trial, rows) < _breach(self.now, rows) and self._stays_sound(trial):
                    self.values, self.now = self.values + share * step, trial
                    return True
            if cuts_left:
                broken = wanted & (trial.margins < 0)
                cuts = self._quadratic_model(self.values + share * step).jacobian[broken]
                back = trial.margins[broken] - product(cuts, share * step) - self._safety
                margins, caps = np.append(margins, back), np.append(caps, self._caps[broken])
                model = replace(model, jacobian=np.vstack([model.jacobian, cuts]))
        return False

    def _stays_sound(self, trial: Evaluation) -> bool:
        """A rule that was slack has next to no weight, so a long step could break it at will."""
        limit = _breach(self.now, trial.rules) + self._model.resolution.added_breach
        return _breach(trial, trial.rules) <= limit

    def _quadratic_model(self, values: np.ndarray) -> QuadraticModel:
        problem, (for_limits, for_crossings) = self._model.problem, tuning.SLOWER_MODEL
        slower = (
            1
            + for_limits * problem.limits_heights
            + for_crossings * bool(problem.height_constraints)
        )
        fixed, sections_a_step = tuning.MODEL_STEPS
        self._budget.step(slower * (fixed + self._model.count / sections_a_step))
        return self._model.quadratic_model(values, self.scarcity * self._caps[_BALANCE])

    def _step(
        self, model: QuadraticModel, margins: np.ndarray, caps: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """The step and the multipliers. Slack constraints are left out until a step breaks them."""
        margins = margins - self._safety
        active = (margins < tuning.ACTIVE_MARGIN) & model.jacobian.any(axis=1)
        active[_BALANCE] = np.isfinite(margins[_BALANCE])
        multipliers = np.zeros(len(margins))
        hessian = model.hessian + self._damping * model.metric
        for _ in range(tuning.ACTIVE_SET_ROUNDS):
            rows = model.jacobian[active], margins[active], caps[active]
            with np.errstate(all="ignore"):  # A draft that has collapsed has no sound derivatives.
                found = solve_qp(hessian, model.gradient, *rows, tuning.QP_GAP)
            step, multipliers[active] = (np.nan_to_num(one, posinf=0, neginf=0) for one in found)
            reached = margins + product(model.jacobian, step)
            missed = ~active & (reached < np.minimum(margins, 0) - 1e-3)
            if not missed.any():
                break
            active |= missed
        return step, multipliers


def _heights(model: WindowModel, at: Evaluation) -> slice:
    """The margins of limits on height, and any others by station but the obstacles'."""
    return slice(at.rules.stop, -model.count)


def _height_share(model: WindowModel, price: float) -> float:
    resolution = tuning.FINE if model.problem.is_strict else model.resolution
    return max(resolution.height_price, tuning.LEAST_HEIGHT_PRICE / price)


def _breach_price(model: WindowModel, at: Evaluation) -> float:
    """Of a metre of broken rule. Where the road is expensive, breaking a rule would save more."""
    cost_ratio = max(_cost_alone(model, at) / model.length, 1.0)
    return tuning.BREACH_PRICE * cost_ratio**tuning.BREACH_PRICE_POWER


def _cost_alone(model: WindowModel, at: Evaluation) -> float:
    """What the window would cost as a road of its own, with no earth from elsewhere."""
    shortage = max(-float(at.integrals[SPARE_FILL]), 0.0)
    return at.cost + model.problem.costs.earthwork.shortage_price * shortage


def _merit(at: Evaluation, weights: np.ndarray) -> float:
    """With as many constraints as there are weights."""
    return at.cost + float((weights * np.maximum(-at.margins[: len(weights)], 0)).sum())


def _breach(at: Evaluation, rows: slice) -> float:
    return float(np.maximum(-at.margins[rows], 0).sum())
