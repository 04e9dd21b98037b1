"""Fitting a line, writing each format, and the depth raster against the priced volumes."""

import tempfile
import time
from dataclasses import replace

import harness
import numpy as np
from osgeo import gdal

from corridor_designer import api
from corridor_designer.core.export.outputs import FORMATS
from corridor_designer.core.fitting import fit

CASES = ("waterloo", "tujunga", "swellendam-40km")
SPACING, SCATTER = 10.0, 0.5
ROWS_AT_ONCE, STRIPS = 256, 100


def timed(call, *arguments):
    began = time.process_time()
    return call(*arguments), time.process_time() - began


def fitting(design, rules):
    _, axis = fit.axis_of(design, SPACING)
    east, north = np.random.default_rng(1).normal(0, SCATTER, (2, len(axis)))
    fitted, seconds = timed(fit.fit_plan, axis + east + 1j * north, rules)
    return f"{seconds:.1f} s", f"{fit.plan_deviation(fitted, fit.axis_of(design)[1]).size:.2f} m"


def writing(result, folder, name):
    # A copy, so that no format gains from the studies that an earlier one made.
    paths, seconds = timed(api.write_outputs, replace(result), folder, [name])
    size = sum(file.stat().st_size for file in [*paths[name].glob("*")] or [paths[name]])
    return f"{seconds:.1f} s, {size / 1e6:.1f} MB"


def curved_volumes(road, ground):
    """Cut and fill of the priced sections, each strip as long as it is at its offset."""
    survey, volumes = road.survey, np.zeros(2)
    sides = np.array([[1], [-1]])
    curvatures = sides * np.gradient(np.unwrap(np.angle(survey.directions)), survey.stations)
    corners = np.stack([survey.sections.offsets, survey.sections.levels], axis=1)
    for near, far in zip(corners, corners[1:]):
        for share in (np.arange(STRIPS) + 0.5) / STRIPS:
            offsets, levels = near + share * (far - near)
            areas = (far - near)[0] / STRIPS * survey.lengths * (1 - curvatures * offsets)
            depths = levels - ground(survey.beside(offsets))
            volumes += [(np.maximum(sign * depths, 0) * areas).sum() for sign in (-1, 1)]
    return volumes


def raster_volumes(path):
    raster, cut, fill = gdal.Open(path), 0.0, 0.0
    for row in range(0, raster.RasterYSize, ROWS_AT_ONCE):
        depths = raster.ReadAsArray(0, row, ysize=min(ROWS_AT_ONCE, raster.RasterYSize - row))
        depths = depths[depths != raster.GetRasterBand(1).GetNoDataValue()].astype(float)
        cut, fill = cut - depths[depths < 0].sum(), fill + depths[depths > 0].sum()
    return np.array([cut, fill])


def run(name):
    scenario = harness.case(name)
    best = harness.CASES / "best" / f"{name}.json"
    if best.exists():
        designs = api.read_designs(best)
        result = api.price(scenario, replace(designs, named=designs.named[:1]))
    else:
        result = api.design(harness.case(name, effort="quick"))
    (road,) = result.alternatives
    with tempfile.TemporaryDirectory() as folder:
        written = [writing(result, folder, one) for one in FORMATS]
        summed = raster_volumes(f"{folder}/surfaces/depth-1.tif")
    priced = road.quantities.cut, road.quantities.fill
    ratios = summed / [priced, curved_volumes(road, result.site.ground.surface)]
    compared = (f"{100 * (ratio - 1):+.2f} %" for ratio in ratios.flat)
    fitted = fitting(road.design, scenario.preset.rules)
    return f"{road.length / 1000:.1f} km", *fitted, *written, *compared


def main():
    asked = harness.arguments(__doc__).parse_args()
    runs = harness.measured(run, [(name,) for name in CASES], asked.jobs)
    labels = ["Length", "Fitting", "Farthest from the true axis"]
    labels += [f"`{name}`" for name in FORMATS]
    labels += ["Cut in the raster, against that priced", "Fill in the raster, against that priced"]
    labels += ["Cut, with a factor for curvature", "Fill, with a factor for curvature"]
    columns = [cells for cells, _, _ in runs]
    harness.header("", *(f"`{name}`" for name in CASES))
    for cells in zip(labels, *columns):
        harness.row(*cells)


if __name__ == "__main__":
    main()
