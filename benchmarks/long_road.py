"""Whether time, memory and quality hold up with length: at 40 km on real ground, and at 100 km."""

import tempfile
from pathlib import Path

import harness
import numpy as np
from osgeo import gdal, osr
from scipy.ndimage import gaussian_filter

from corridor_designer import api

CASE, FIRST_4_KM, PIECES = "swellendam-40km", [983000, 6211600], 8


def run(keys):
    """The cost, the length, and the points that cut the road into equal pieces."""
    (road,) = api.design(harness.case(CASE, **keys)).alternatives
    cuts = np.linspace(0, len(road.survey.stations) - 1, PIECES + 1).round().astype(int)
    places, heights = road.survey.points[cuts], road.survey.heights[cuts]
    return road.total, road.length, np.column_stack([places.real, places.imag, heights]).tolist()


def write_rolling_country(path):
    """110 by 30 km of seeded hills, since no reference site is long enough."""
    noise = np.random.default_rng(1).normal(size=(1000, 3670))
    heights = 300 + sum(gaussian_filter(noise, size) * size**2 * 0.7 for size in (5, 15, 40))
    dem = gdal.GetDriverByName("GTiff").Create(str(path), 3670, 1000, 1, gdal.GDT_Float32)
    dem.SetGeoTransform((445_000, 30, 0, 4_715_000, 0, -30))
    dem.SetProjection(osr.GetUserInputAsWKT("EPSG:25829"))
    dem.GetRasterBand(1).WriteArray(heights)
    dem.FlushCache()


def main():
    jobs = harness.arguments(__doc__).parse_args().jobs
    with tempfile.TemporaryDirectory() as folder:
        write_rolling_country(Path(folder) / "dem.tif")
        made = {"dem": f"{folder}/dem.tif", "restricted": [], "start": [450_000, 4_700_000]}
        roads = {
            "Made hills, 100 km": {**made, "end": [550_000, 4_700_000]},
            "Made hills, 10 km": {**made, "end": [460_000, 4_700_000]},
            f"`{CASE}`": {},
            f"`{CASE}`, first 4 km": {"end": FIRST_4_KM},
        }
        runs = dict(zip(roads, harness.measured(run, [(keys,) for keys in roads.values()], jobs)))

    harness.header("Road", "Length, m", "Cost, €", "Time, s", "Time a km, s", "Peak, MB")
    for name, ((cost, length, _), seconds, megabytes) in runs.items():
        times = f"{seconds:.1f}", f"{1000 * seconds / length:.2f}"
        harness.row(name, f"{length:,.0f}", f"{cost:,.0f}", *times, f"{megabytes:.0f}")

    (whole, _, cuts), seconds, _ = runs[f"`{CASE}`"]
    tasks = [({"start": start, "end": end},) for start, end in zip(cuts, cuts[1:])]
    pieces = sum(cost for (cost, _, _), _, _ in harness.measured(run, tasks, jobs))
    ratio = seconds / runs[f"`{CASE}`, first 4 km"][1]
    print(f"\nThe 40 km road takes {ratio:.1f} times as long as its first 4 km.")
    print(
        f"It costs {100 * (whole / pieces - 1):+.2f} % against its {PIECES} pieces, designed alone."
    )


if __name__ == "__main__":
    main()
