"""How well the corridor map ranks random via points, against quick searches through them."""

import json
import time

import harness
import numpy as np
from scipy.stats import spearmanr

from corridor_designer import api
from corridor_designer.core.run import map_corridors

CASES = ("waterloo", "mountains/hood-pass")
LONGEST = 1.2
"""Times the straight distance, for two straight lines through a via point. Farther off, distance
alone would rank the points."""


def posed(name, via=None):
    file = harness.CASES / f"{name}.json"
    keys = {**json.loads(file.read_text()), "effort": "quick", "alternatives": 1}
    keys["via"] = [] if via is None else [[via.real, via.imag]]
    return api.parse_scenario(keys, file.parent)


def cost(name, via=None):
    try:
        return api.design(posed(name, via), jobs=1).alternatives[0].total
    except api.CorridorError:
        return np.inf


def length_through(scenario, places):
    start, end = complex(*scenario.start[:2]), complex(*scenario.end[:2])
    return (np.abs(places - start) + np.abs(places - end)) / abs(end - start)


def via_points(scenario, extra_costs, count, seed):
    """Evenly at random, wherever the map has a value, and whatever that is."""
    places = extra_costs.centres()[np.isfinite(extra_costs.values)]
    near = places[length_through(scenario, places) <= LONGEST]
    return np.random.default_rng(seed).choice(near, count, replace=False)


def main():
    parser = harness.arguments(__doc__)
    parser.add_argument("cases", nargs="*", default=CASES)
    parser.add_argument("--points", type=int, default=20)
    parser.add_argument("--seed", type=int, default=1, help="of the points")
    asked = parser.parse_args()

    harness.header(
        *("Case", "Map, s", "Roads found", "Rank correlation", "By distance alone"),
        "Found ÷ estimated extra cost: quartiles",
    )
    for name in asked.cases:
        scenario, began = posed(name), time.process_time()
        extra_costs = map_corridors(scenario)[0].extra_costs
        seconds = time.process_time() - began
        points = via_points(scenario, extra_costs, asked.points, asked.seed)
        runs = harness.measured(cost, [(name, via) for via in (None, *points)], asked.jobs)
        free, *costs = (found for found, *_ in runs)
        # A refusal ranks last.
        extras, estimates = np.array(costs) - min(free, *costs), extra_costs.nearest(points)
        ranked = (
            spearmanr(one, extras)[0] for one in (estimates, length_through(scenario, points))
        )
        found = np.isfinite(extras)
        ratios = np.quantile(extras[found] / np.maximum(estimates[found], 1), [0.25, 0.5, 0.75])
        harness.row(
            *(name, f"{seconds:.1f}", f"{found.sum()} of {len(points)}"),
            *(f"{one:.2f}" for one in ranked),
            ", ".join(f"{one:.1f}" for one in ratios),
        )


if __name__ == "__main__":
    main()
