"""Every reference case that has a best known design, over several seeds."""

import harness
import numpy as np

from corridor_designer import api

NAMES = ("academic-fixed", "academic", "spearfish", "waterloo", "wake", "wake-long", "tujunga")


def run(name, effort, seed):
    result = api.design(harness.case(name, effort=effort, seed=seed))
    return {road.name: road.total for road in result.alternatives}


def main():
    parser = harness.arguments(__doc__)
    parser.add_argument("--seeds", type=int, default=5)
    parser.add_argument("--effort", default="normal")
    asked = parser.parse_args()

    harness.header("Case", "Best known, €", "Best seed", "Worst seed", "Longest, s", "Peak, MB")
    for name in NAMES:
        tasks = [(name, asked.effort, seed + 1) for seed in range(asked.seeds)]
        totals, seconds, megabytes = zip(*harness.measured(run, tasks, asked.jobs))
        known = harness.best_known(name)
        for side, cost in known.items():
            found = [roads[side] if len(known) > 1 else min(roads.values()) for roads in totals]
            change = np.array(found) / cost - 1
            harness.row(
                f"`{name}`" + (f", {side}" if len(known) > 1 else ""),
                f"{cost:,.0f}",
                *(f"{100 * share:+.2f} %" for share in (change.min(), change.max())),
                f"{max(seconds):.1f}",
                f"{max(megabytes):.0f}",
            )


if __name__ == "__main__":
    main()
