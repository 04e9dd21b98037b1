"""Seeded random terminals 2 to 8 km apart on every reference site, designed in both directions."""

import tempfile

import harness
import numpy as np
from osgeo import gdal
from scipy.ndimage import binary_erosion

from corridor_designer import api
from corridor_designer.core.site.reading import site_for_search

SITES = {
    "academic": {},
    "cedar_creek": {},
    "spearfish": {"restricted": [{"layer": "restricted.gpkg"}]},
    "swellendam": {"restricted": [{"layer": "urban.gpkg"}, {"layer": "protected.gpkg"}]},
    "tujunga": {},
    "wake": {},
    "waterloo": {
        "restricted": [{"layer": "restricted.gpkg"}],
        "land_price": {"layer": "land.gpkg", "field": "price"},
    },
}


def scenario(site, start, end, **keys):
    keys = {"dem": "dem.tif", "start": start, "end": end, **SITES[site], **keys}
    return api.parse_scenario(keys, harness.REFERENCE / "sites" / site)


def pair(number, seed):
    """On known ground and outside restricted areas, but otherwise anywhere."""
    random = np.random.default_rng([seed, number])
    site = list(SITES)[number % len(SITES)]
    dem = gdal.Open(str(harness.REFERENCE / "sites" / site / "dem.tif"))
    band, affine = dem.GetRasterBand(1), dem.GetGeoTransform()
    known = (band.GetMaskBand().ReadAsArray() > 0) & (band.ReadAsArray() > 0)
    cells = np.argwhere(binary_erosion(known, iterations=3))[:, ::-1]
    places = (cells + random.random(cells.shape)) * affine[1::4] + affine[::3]
    while True:
        start = random.choice(places)
        off = np.abs(np.hypot(*(places - start).T) - random.uniform(2100, 7900))
        if off.min() < 100:
            terminals = start.round(1).tolist(), random.choice(places[off < 100]).round(1).tolist()
            try:
                site_for_search(scenario(site, *terminals))
            except api.InputError:
                continue
            return site, *terminals


def run(site, start, end, keys):
    """The cost and the rules broken when the stored result is priced afresh, or the refusal."""
    asked = scenario(site, start, end, **keys)
    try:
        result = api.design(asked)
    except api.NoRoadError as refusal:
        return None, str(refusal)
    with tempfile.TemporaryDirectory() as folder:
        stored = api.write_outputs(result, folder, ["json"])["json"]
        (road,) = api.price(asked, api.read_designs(stored)).alternatives
    return road.total, [breach.key for breach in road.broken]


def main():
    parser = harness.arguments(__doc__)
    parser.add_argument("--pairs", type=int, default=100)
    parser.add_argument("--seed", type=int, default=1, help="of the terminals")
    parser.add_argument("--effort", default="normal")
    parser.add_argument("--return-seed", type=int, default=1, help="of the swapped search")
    asked = parser.parse_args()

    pairs = [pair(number, asked.seed) for number in range(asked.pairs)]
    keys = {"effort": asked.effort}
    tasks = [
        task
        for site, start, end in pairs
        for task in (
            (site, start, end, keys),
            (site, end, start, {**keys, "seed": asked.return_seed}),
        )
    ]
    runs = harness.measured(run, tasks, asked.jobs)
    harness.header(
        "Pair", "Site", "Start", "End", "Cost, €", "Swapped, %", "Time, s", "Peak, MB", "Note"
    )
    changes, times, peaks, broken = [], [], [], 0
    for number, (terminals, out, back) in enumerate(zip(pairs, runs, runs)):
        ((cost, note), seconds, megabytes), (back_cost, back_note) = out, back[0]
        broken += sum(bool(total and rules) for total, rules in (out[0], back[0]))
        if cost or back_cost:
            changes.append(abs(back_cost / cost - 1) if cost and back_cost else np.inf)
        times.append(seconds)
        peaks.append(megabytes)
        figures = (f"{cost:,.0f}", f"{100 * changes[-1]:.2f}") if cost else ("none", "")
        harness.row(
            number,
            *terminals,
            *figures,
            f"{seconds:.1f}",
            f"{megabytes:.0f}",
            note or back_note or "",
        )
    print(f"\n{len(changes)} of {len(pairs)} pairs got a road; {broken} designs broke a rule.")
    print(f"Swapping changed the cost by under 1 % on {np.mean(np.array(changes) < 0.01):.0%}.")
    print(f"Median {np.median(times):.1f} s, longest {max(times):.1f} s, peak {max(peaks):.0f} MB.")
    return bool(broken)


if __name__ == "__main__":
    raise SystemExit(main())
