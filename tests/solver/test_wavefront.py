"""Stage 1's paths on made ground, against closed forms."""

import numpy as np
import pytest
from made_sites import ORIGIN, box, level, shape
from searches import scenario

from corridor_designer.core.run import search_problem
from corridor_designer.core.site.reading import site_for_search
from corridor_designer.core.solver.budget import Budget
from corridor_designer.core.solver.corridor.corridors import survey
from corridor_designer.core.solver.tuning import EFFORTS


def surveyed(folder, *arguments, lists_all=False, **keys):
    asked = scenario(folder, *arguments, **keys)
    problem = search_problem(asked, site_for_search(asked))
    budget = Budget(EFFORTS["quick"], np.random.default_rng(1), lambda fraction, stage: None)
    return problem, [one.paths[0] for one in survey(problem, 0, lists_all, budget).corridors]


def test_between_opposite_bearings_the_path_is_as_long_as_dubins_curve(tmp_path):
    keys = {"start_bearing": 0, "end_bearing": 180, "max_length": 5000}
    problem, (path, *_) = surveyed(tmp_path, level(100), **keys)
    radius = problem.turning_radius
    assert path["station"][-1] == pytest.approx(3000 + (np.pi - 2) * radius, rel=0.03)
    assert (path["point"] - ORIGIN).imag.max() > 0.9 * radius


def test_a_long_climb_holds_the_greatest_grade_and_keeps_clear_of_itself(tmp_path):
    keys = {"preset": "aashto-two-lane", "design_speed": 40, "max_length": 6000}
    problem, (path, *_) = surveyed(tmp_path, lambda at: 500 + 0.2 * at.real, 1200 + 0j, **keys)
    steepest = problem.preset.rules.max_grade
    assert path["station"][-1] == pytest.approx(240 / steepest, rel=0.05)
    assert np.abs(np.diff(path["height"]) / np.diff(path["station"]))[:-1].max() < steepest + 1e-9
    apart = np.abs(path["station"] - path["station"][:, None]) > 300
    assert np.abs(path["point"] - path["point"][:, None])[apart].min() > 2 * problem.half_take


def test_a_wide_ridge_is_passed_by_one_long_tunnel(tmp_path):
    def ridge(points):
        return 100 + np.clip(0.5 * (700 - np.abs(points.real - 1500)), 0, None)

    _, (path, *_) = surveyed(tmp_path, ridge, structures=True, max_length=4000)
    assert path["height"].max() < 190
    inside = path[np.abs((path["point"] - ORIGIN).real - 1500) < 500]
    assert np.abs(np.angle(inside["direction"])).max() < 0.5  # It takes a short way through.


def test_every_way_between_obstacles_is_listed_and_the_shortest_first(tmp_path):
    spans = ((-2600, -1200), (-900, 100), (400, 1100), (1400, 2600))
    closed = [shape(box(1400, south, 1600, north)) for south, north in spans]
    _, paths = surveyed(tmp_path, level(100), closed=closed, max_length=5000, lists_all=True)
    places = [path["point"] - ORIGIN for path in paths]
    passed = [points[np.abs(points.real - 1500).argmin()].imag for points in places]
    gaps = np.digitize(passed, [-400, 750]).tolist()
    assert gaps[0] == 1 and set(gaps) == {0, 1, 2}
