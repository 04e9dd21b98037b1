"""The search's numerical parts, each against a slower and plainer way to the same answer."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import minimize
from searches import scenario

from corridor_designer.core.evaluator import evaluate
from corridor_designer.core.run import search_problem
from corridor_designer.core.site.reading import site_for_search
from corridor_designer.core.solver.budget import Budget
from corridor_designer.core.solver.draft import WHOLE, Draft, Window
from corridor_designer.core.solver.incumbent import Incumbent
from corridor_designer.core.solver.profile.programme import regrade
from corridor_designer.core.solver.refine.candidate import Candidate
from corridor_designer.core.solver.refine.local_search import attempt, finish, polish
from corridor_designer.core.solver.refine.qp import solve_qp
from corridor_designer.core.solver.refine.sqp import refine
from corridor_designer.core.solver.refine.window_model import WindowModel
from corridor_designer.core.solver.search import conclude
from corridor_designer.core.solver.tuning import EFFORTS, FINE, ROUGH


def budget():
    return Budget(EFFORTS["quick"], np.random.default_rng(1), lambda fraction, stage: None)


def posed(folder, *arguments, **keys):
    asked = scenario(folder, *arguments, **keys)
    site = site_for_search(asked)
    return site, search_problem(asked, site)


def wavy(problem, seed, curves=6):
    """A draft that lies near the ground."""
    rng = np.random.default_rng(seed)
    vertices = np.linspace(*problem.terminals, curves + 2)[1:-1] + 50j * rng.normal(size=curves)
    draft = problem.straight.with_curves(
        WHOLE, vertices, np.full(curves, 60.0), np.full(curves, 80.0)
    )
    stations = np.linspace(0, draft.length, curves + 1)[1:-1]
    ground = problem.ground.surface(draft.plan.at(stations[None])[0][0])
    heights = ground + rng.normal(size=len(ground))
    return draft.with_grade_changes(WHOLE, stations, heights, np.full(len(ground), 150.0))


@pytest.mark.parametrize("seed", range(5))
def test_the_quadratic_programme_agrees_with_slsqp(seed):
    rng = np.random.default_rng(seed)
    root, gradient = rng.normal(size=(6, 6)), rng.normal(size=6)
    hessian = root @ root.T + np.eye(6)
    rows, margins, caps = (
        rng.normal(size=(15, 6)),
        rng.normal(size=15),
        rng.uniform(0.1, 9, 15),
    )
    reference = minimize(
        lambda v: v[:6] @ hessian @ v[:6] / 2 + gradient @ v[:6] + caps @ v[6:],
        np.append(np.zeros(6), np.abs(margins)),
        method="SLSQP",
        bounds=[(None, None)] * 6 + [(0, None)] * 15,
        constraints={"type": "ineq", "fun": lambda v: margins + rows @ v[:6] + v[6:]},
        options={"ftol": 1e-12, "maxiter": 500},
    )
    step, multipliers = solve_qp(hessian, gradient, rows, margins, caps, gap=1e-8)
    assert step == pytest.approx(reference.x[:6], abs=1e-4)
    assert hessian @ step + gradient == pytest.approx(multipliers @ rows, abs=1e-5)


@pytest.mark.parametrize("seed", range(3))
def test_the_cheap_gradient_agrees_with_finite_differences(tmp_path, seed):
    _, problem = posed(tmp_path)
    stretch = WindowModel(problem, wavy(problem, seed), WHOLE, FINE)
    start, steps = stretch.variables.start, np.diag(stretch.variables.scales)
    slopes = [
        (stretch.evaluate(start + step).cost - stretch.evaluate(start - step).cost) / 2
        for step in steps
    ]
    cheap = stretch.quadratic_model(start, 0.0).gradient * stretch.variables.scales
    assert np.linalg.norm(cheap - slopes) < 0.03 * np.linalg.norm(slopes)


@pytest.mark.parametrize("seed", range(3))
def test_the_search_prices_a_road_as_the_fine_evaluator_does(tmp_path, seed):
    site, problem = posed(tmp_path)
    rough = WindowModel(problem, wavy(problem, seed), WHOLE, ROUGH)
    settled = Candidate.of(problem, refine(rough, 20, budget()).draft, 0.5)
    exact = evaluate(settled.draft.design(), site, scenario(tmp_path)).total
    assert settled.score * problem.unit_cost == pytest.approx(exact, rel=2e-3)


def test_a_window_leaves_the_rest_of_the_road_where_it_was(tmp_path):
    _, problem = posed(tmp_path, end=4800 + 0j)
    before = wavy(problem, 0, curves=10)
    window = Window.over(before, 4, 6)
    after = refine(WindowModel(problem, before, window, ROUGH), 10, budget()).draft
    head, tail = window.unchanged
    assert head > 500
    assert tail > 500
    assert abs(after.vertices[5] - before.vertices[5]) > 1

    def kept(draft):
        stations = np.append(np.linspace(0, head, 30), draft.length - np.linspace(0, tail, 30))
        return np.append(draft.plan.at(stations[None])[0], draft.profile.at(stations[None])[0])

    assert kept(after) == pytest.approx(kept(before), abs=1e-6, rel=0)


def test_dynamic_programming_recovers_ground_that_is_itself_a_legal_profile(tmp_path):
    stations, heights = (
        np.array([0.0, 700, 1500, 2300, 3000]),
        np.array([100, 114, 106, 130, 119.5]),
    )
    none = np.zeros(0)
    truth = Draft(np.array([0j, 3000]), none, none, stations, heights, np.array([170.0, 220, 250]))

    def ground(points):
        return truth.profile.at(points.real.reshape(1, -1))[0].reshape(points.shape)

    _, problem = posed(tmp_path, ground)
    near = regrade(problem, problem.straight, WHOLE, 0.5, 5, budget())
    found = regrade(problem, near, WHOLE, 0.5, 10, budget())
    along = np.linspace(0, 3000, 100)[None]
    # Vertices fall on steps of 27 m, and one step at a 4 % change of grade is 1.08 m of height.
    assert found.profile.at(along)[0] == pytest.approx(truth.profile.at(along)[0], abs=1.08)
    assert len(found.parabolas) <= 4


def test_a_hairpin_of_endless_length_is_never_sampled(tmp_path):
    _, problem = posed(tmp_path)
    sound = Candidate.of(problem, wavy(problem, 0), 0.5)
    beyond = problem.terminals[1:] + 500 + 1e-4j
    folded = sound.draft.with_curves(WHOLE, beyond, np.array([700.0]), np.array([70.0]))
    assert abs(folded.length) > 1e9
    assert attempt(problem, sound, WHOLE, folded, budget()) is sound


def test_the_finish_drops_a_grade_change_that_changes_nothing(tmp_path):
    _, problem = posed(tmp_path, lambda at: 100 + 0.02 * at.real, 1000 + 0j)
    idle = problem.straight.with_grade_changes(WHOLE, *np.array([[500.0], [110.001], [1.0]]))
    assert finish(problem, idle, 5, 0.0, budget()).design().grade_changes == ()


def test_a_runner_up_wins_if_the_finish_shows_the_leader_to_be_dearer(tmp_path):
    asked = scenario(tmp_path)
    site = site_for_search(asked)
    problem, spent, announced = search_problem(asked, site), budget(), []
    spent.allow(1)
    spent.step(1000)
    pool = [polish(problem, wavy(problem, seed, curves=4), budget()) for seed in (1, 2)]
    tolls = iter([1e6])

    def evaluator(design):
        road = evaluate(design, site, asked)
        penalty = 0 if road.broken else next(tolls, 0)
        return replace(road, costs={**road.costs, "avoidance": penalty})

    conclude(problem, pool, Incumbent(problem, evaluator, announced.append, spent), spent)
    assert [road.costs["avoidance"] for road in announced] == [1e6, 0]
