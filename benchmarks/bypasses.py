"""Seeded random bypasses of the villages on the `bayreuth` site, tied into real roads at both ends.

Each asks for both sides. A side that is refused is tried again at thorough effort, and through via
points on that side, to see whether the refusal was false.
"""

import functools
import json

import harness
import numpy as np
from osgeo import gdal

from corridor_designer import api
from corridor_designer.core import run as jobs
from corridor_designer.core.site.reading import site_for_search

FOLDER = harness.CASES / "buildable"
KEYS = ("dem", "preset", "design_speed", "alternatives", "restricted", "crossings")
DISTANCES = (1500, 3500)
VIA_OFFSETS = (0.15, 0.35, 0.6)
"""Shares of the distance, from the middle of the straight line."""


@functools.cache
def on_roads():
    """The middle and the direction of each side of the classified roads."""
    crs = gdal.Open(str(harness.REFERENCE / "sites/bayreuth/dem.tif")).GetProjection()
    layer = gdal.VectorTranslate(
        "",
        str(harness.REFERENCE / "sites/bayreuth/roads.gpkg"),
        format="Memory",
        dstSRS=crs,
        where="highway in ('primary', 'secondary', 'tertiary')",
        options=["-explodecollections"],
    )
    lines = [np.array(one.geometry().GetPoints())[:, :2] @ [1, 1j] for one in layer.GetLayer()]
    sides = np.concatenate([np.diff(line) for line in lines])
    middles = np.concatenate([(line[1:] + line[:-1]) / 2 for line in lines])
    return middles[abs(sides) > 20], sides[abs(sides) > 20]


def scenario(number, **changes):
    """A village lies on the straight line, and each bearing is within 70° of that."""
    random, (places, sides) = np.random.default_rng([1, number]), on_roads()
    case = json.loads((FOLDER / "bypass.json").read_text())
    while True:
        pair = random.choice(len(places), 2)
        chord = np.diff(places[pair])[0]
        ways = sides[pair] * np.sign((sides[pair] * chord.conjugate()).real)
        if not DISTANCES[0] < abs(chord) < DISTANCES[1]:
            continue
        if abs(np.angle(ways / chord, deg=True)).max() > 70:
            continue
        keys = {"format": 2, **{key: case[key] for key in KEYS}}
        for name, place, way in zip(("start", "end"), places[pair], ways):
            keys[name] = [round(place.real), round(place.imag)]
            keys[f"{name}_bearing"] = round(90 - np.angle(way, deg=True), 1) % 360
        try:
            site = site_for_search(api.parse_scenario(keys, FOLDER))
        except api.InputError:
            continue
        is_clear = site.obstacles().clearance(site.terminals, np.inf).min() > 50
        if is_clear and site.restricted.largest_crossed(*site.terminals):
            return api.parse_scenario({**keys, **changes}, FOLDER)


def costs(number, **changes):
    jobs.MOST_FAILED_SEARCHES = 0  # No time goes on looking for a remedy.
    try:
        return {one.name: one.total for one in api.design(scenario(number, **changes)).alternatives}
    except api.CorridorError:
        return {}


def run(number, effort, retries):
    """The cost of each side, and what overturned a refusal."""
    found, overturned = costs(number, effort=effort), []
    if len(found) < 2 and retries:
        posed = scenario(number)
        start, end = complex(*posed.start[:2]), complex(*posed.end[:2])
        tries = {"thorough": {"effort": "thorough"}}
        for offset in (sign * share for share in VIA_OFFSETS for sign in (1, -1)):
            via = start + (end - start) * (0.5 + 1j * offset)
            tries[f"via {via:.0f}"] = {"via": [[via.real, via.imag]], "effort": "quick"}
        overturned = [name for name, keys in tries.items() if costs(number, **keys).keys() - found]
    return found, overturned


def main():
    parser = harness.arguments(__doc__)
    parser.add_argument("--cases", type=int, default=50)
    parser.add_argument("--only", type=int, nargs="+", help="the numbers of the cases to run")
    parser.add_argument("--effort", default="normal")
    parser.add_argument("--no-retries", action="store_true")
    asked = parser.parse_args()

    numbers = asked.only or range(asked.cases)
    tasks = [(number, asked.effort, not asked.no_retries) for number in numbers]
    harness.header("Case", "Roads, M€", "Time, s", "A refusal was overturned by")
    refused = false = 0
    runs = harness.measured(run, tasks, asked.jobs)
    for number, ((found, overturned), seconds, _) in zip(numbers, runs):
        roads = ", ".join(f"{name} {cost / 1e6:.2f}" for name, cost in sorted(found.items()))
        harness.row(number, roads or "none", f"{seconds:.0f}", ", ".join(overturned))
        refused, false = refused + 2 - len(found), false + bool(overturned)
    print(f"\n{refused} of {2 * len(tasks)} sides were refused.")
    print("None was tried again." if asked.no_retries else f"{false} cases were overturned.")
    return bool(false)


if __name__ == "__main__":
    raise SystemExit(main())
