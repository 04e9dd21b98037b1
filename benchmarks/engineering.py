"""What structures save in a canyon, and how much longer a run takes with everything switched on."""

import json
import tempfile
from pathlib import Path

import harness
import numpy as np

from corridor_designer import api


def area(folder, name, west, south, east, north):
    ring = [[west, south], [east, south], [east, north], [west, north], [west, south]]
    path = Path(folder) / f"{name}.geojson"
    path.write_text(json.dumps({"type": "Polygon", "coordinates": [ring]}))
    return {"layer": str(path), "crs": "EPSG:26713"}


def everything(folder):
    """On spearfish, with its real roads and streams, and made areas across the way."""
    site = harness.REFERENCE / "sites" / "spearfish"
    stream = {"structure": "culvert", "clearance": 2, "cost": 30_000, "cost_per_metre": 600}
    highway = {"clearance": 5.3, "cost": 400_000, "cost_per_metre": 300}
    park = area(folder, "park", 602_500, 4_925_000, 602_600, 4_927_500)
    return {
        "preset": "spain-two-lane",
        "rules": {"max_cut_depth": 25, "max_fill_height": 20},
        "structures": True,
        **{"start_bearing": 80, "end_bearing": 110, "start_grade": 0.01, "end_grade": -0.04},
        "via": [[603_300, 4_926_500]],
        "crossings": [
            {"layer": str(site / "streams.gpkg"), "pass": "over", **stream},
            {"layer": str(site / "roads.gpkg"), "pass": "over", **highway},
        ],
        "avoid": [{**area(folder, "wood", 601_500, 4_926_000, 602_000, 4_926_400), "price": 20}],
        "flood": [{**area(folder, "flood", 604_500, 4_925_000, 604_900, 4_927_000), "level": 1130}],
        "restricted": [{**park, "passable": True}],
    }


RUNS = {
    ("spearfish", "Nothing"): lambda folder: {},
    ("spearfish", "The dock's preset"): lambda folder: {"preset": "spain-two-lane"},
    ("spearfish", "Everything"): everything,
    ("tujunga", "Nothing"): lambda folder: {},
    ("tujunga", "Structures"): lambda folder: {"structures": True},
}


def run(name, label, seed):
    with tempfile.TemporaryDirectory() as folder:
        (road,) = api.design(
            harness.case(name, seed=seed, **RUNS[name, label](folder))
        ).alternatives
    return road.total, sum(one.length for one in road.design.structures if one.kind != "wall")


def main():
    parser = harness.arguments(__doc__)
    parser.add_argument("--seeds", type=int, default=3)
    asked = parser.parse_args()
    seeds = range(1, asked.seeds + 1)
    runs = harness.measured(run, [(*key, seed) for key in RUNS for seed in seeds], asked.jobs)
    harness.header(
        "Case", "Switched on", "Best seed, €", "Worst seed, €", "Bridges and tunnels, m", "Time, s"
    )
    for name, label in RUNS:
        roads, seconds, _ = zip(*(next(runs) for _ in seeds))
        totals, lengths = np.transpose(roads)
        harness.row(
            f"`{name}`",
            label,
            f"{totals.min():,.0f}",
            f"{totals.max():,.0f}",
            f"{lengths.min():.0f} to {lengths.max():.0f}",
            f"{min(seconds):.1f} to {max(seconds):.1f}",
        )


if __name__ == "__main__":
    main()
