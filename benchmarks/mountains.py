"""How far seeds differ in mountains: on the reference cases, or on random pairs in format 2.

Each run uses every core, and is timed by the clock.
"""

import json
import os
import time

import harness
import numpy as np
import random_pairs

from corridor_designer import api
from corridor_designer.core.run import search_problem
from corridor_designer.core.site.reading import site_for_search

FOLDER = harness.CASES / "mountains"
SITES = {"andes": {}, "hood": {}, "tujunga": {}}
ROOM_TO_CLIMB = 2
"""A pair whose climb needs more than this many times its distance is drawn again."""


def random_pair(number, **keys):
    """With the defaults of format 2."""
    for draw in range(1, 100):
        site, *terminals = random_pairs.pair(number, draw, SITES)
        posed = random_pairs.scenario(site, *terminals, format=2, **keys)
        problem = search_problem(posed, site_for_search(posed))
        if problem.climbing_length < ROOM_TO_CLIMB * problem.distance:
            return posed
    raise SystemExit(f"No pair {number}")


def timed(scenario):
    began = time.monotonic()
    try:
        cost = api.design(scenario, jobs=os.cpu_count()).alternatives[0].total
    except api.NoRoadError:
        cost = np.inf
    return cost, time.monotonic() - began


def reference_cases(asked):
    harness.header("Case", "Best known, €", "Against that, by seed, %", "Longest, s")
    for file in sorted(FOLDER.glob("*.json")):
        keys = {**json.loads(file.read_text()), "effort": asked.effort}
        (best,) = json.loads((FOLDER / "best" / file.name).read_text())["alternatives"]
        seeds = range(1, (asked.seeds or 5) + 1)
        costs, times = zip(*(timed(api.parse_scenario({**keys, "seed": n}, FOLDER)) for n in seeds))
        known = best["costs"]["total"]
        against = ", ".join(f"{100 * (cost / known - 1):+.1f}" for cost in costs)
        harness.row(file.stem, f"{known:,.0f}", against, f"{max(times):.0f}")


def random_cases(asked):
    harness.header("Pair", "Site", "Costs by seed, M€", "Spread, %", "Longest, s")
    spreads = []
    for number in asked.only or range(asked.pairs):
        seeds = range(1, (asked.seeds or 3) + 1)
        posed = (random_pair(number, seed=seed, effort=asked.effort) for seed in seeds)
        costs, times = zip(*map(timed, posed))
        spreads.append(max(costs) / min(costs) - 1 if np.isfinite(costs).any() else np.inf)
        harness.row(
            *(number, list(SITES)[number % len(SITES)]),
            ", ".join(f"{cost / 1e6:.2f}" for cost in costs),
            *(f"{100 * spreads[-1]:.1f}", f"{max(times):.0f}"),
        )
    print(f"\n{np.sum(np.array(spreads) <= 0.03)} of {len(spreads)} pairs are within 3 %.")
    print(f"The median spread is {100 * np.median(spreads):.1f} %.")


def main():
    parser = harness.arguments(__doc__)
    parser.add_argument("--pairs", type=int, help="so many random pairs, in place of the cases")
    parser.add_argument("--only", type=int, nargs="+", help="the numbers of the pairs to run")
    parser.add_argument("--seeds", type=int, help="5 for the cases, and 3 for the pairs")
    parser.add_argument("--effort", default="normal")
    asked = parser.parse_args()
    (random_cases if asked.pairs or asked.only else reference_cases)(asked)


if __name__ == "__main__":
    main()
