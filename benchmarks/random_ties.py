"""Seeded random terminals on every reference site, with a random preset, ties and structures."""

import harness
import numpy as np
import random_pairs

from corridor_designer import api
from corridor_designer.core.site.reading import site_for_search

PRESETS = ("reference-80", "spain-two-lane", "aashto-two-lane", "spain-dual", "track")


def posed(number, seed):
    """Bearings within 60° of the straight line, and up to two via points near it."""
    site, start, end = random_pairs.pair(number, seed)
    random, chord = np.random.default_rng([seed, number, 1]), complex(*end) - complex(*start)
    while True:
        keys = {"preset": PRESETS[number % len(PRESETS)], "structures": bool(random.random() < 0.7)}
        if keys["structures"] and random.random() < 0.5:
            keys["rules"] = {"max_cut_depth": 30, "max_fill_height": 25}
        for name in ("start", "end"):
            keys[f"{name}_bearing"] = round(90 - np.angle(chord, True) + random.uniform(-60, 60), 2)
            keys[f"{name}_grade"] = round(random.choice([-1, 1]) * random.uniform(0.005, 0.03), 4)
        shares = np.linspace(0, 1, random.integers(3) + 2)[1:-1]
        via = complex(*start) + chord * (shares + 0.1j * random.uniform(-1, 1, len(shares)))
        keys["via"] = [[round(point.real), round(point.imag)] for point in via]
        try:
            site_for_search(random_pairs.scenario(site, start, end, **keys))
        except api.InputError:
            continue
        return site, start, end, keys


def main():
    parser = harness.arguments(__doc__)
    parser.add_argument("--cases", type=int, default=35)
    parser.add_argument("--seed", type=int, default=1, help="of the cases")
    parser.add_argument("--effort", default="normal")
    asked = parser.parse_args()

    cases = [posed(number, asked.seed) for number in range(asked.cases)]
    tasks = [(*place, {**keys, "effort": asked.effort}) for *place, keys in cases]
    harness.header("Case", "Site", "Preset", "Via points", "Cost, €", "Time, s", "Note")
    roads = broken = 0
    runs = harness.measured(random_pairs.run, tasks, asked.jobs)
    for number, ((site, *_, keys), ((cost, note), seconds, _)) in enumerate(zip(cases, runs)):
        roads, broken = roads + bool(cost), broken + bool(cost and note)
        figures = f"{cost:,.0f}" if cost else "none", f"{seconds:.1f}", note or ""
        harness.row(number, site, keys["preset"], len(keys["via"]), *figures)
    print(f"\n{roads} of {len(cases)} cases got a road; {broken} designs broke a rule.")
    return bool(broken)


if __name__ == "__main__":
    raise SystemExit(main())
