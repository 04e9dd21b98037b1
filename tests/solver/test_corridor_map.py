"""On level ground a road costs its length, so the corridor map is known in closed form."""

import made_sites
import numpy as np
import pytest
from made_sites import ORIGIN, box, coordinates, level, shape
from osgeo import gdal
from searches import END, scenario

from corridor_designer import api
from corridor_designer.core.read.designs import Designs
from corridor_designer.core.run import map_corridors


def detour(place, *waypoints):
    """In metres, by straight lines."""
    legs = zip(waypoints, waypoints[1:])
    return min(abs(place - start) + abs(place - end) - abs(end - start) for start, end in legs)


def extra_at(found, *places):
    return found.extra_costs.nearest(ORIGIN + np.array(places))


def test_the_file_gives_the_price_of_the_detour_and_nothing_where_no_road_can_pass(tmp_path):
    closed = [shape(box(1000, -1500, 1400, -1100))]
    posed = scenario(tmp_path, level(100), closed=closed, max_length=5000)
    result = api.price(posed, Designs(made_sites.CRS, (("Road", made_sites.road(end=END)),)))
    raster = gdal.Open(str(api.write_outputs(result, tmp_path, ["map"])["map"]))
    west, cell, _, north, _, _ = raster.GetGeoTransform()
    bands, total = raster.ReadAsArray(), result.alternatives[0].total

    def at(place):
        pixel = (ORIGIN + place - complex(west, north)) / cell
        return bands[:, int(-pixel.imag), int(pixel.real)]

    for place in (1500 + 0j, 1500 + 600j, 2500 - 900j, 1500 + 1700j):
        share = detour(place, 0, END) / abs(END)
        # A place gets the best of its neighbours, and curves are longer than straight lines.
        assert at(place)[0] / total == pytest.approx(share, abs=0.02 + 0.25 * share)
        assert at(place)[1] == pytest.approx(100 * at(place)[0] / total, rel=0.05)
    assert at(1500 + 600j)[1] > 3
    for place in (1020 - 1120j, 1500 + 2050j):  # Restricted, and beyond `max_length`.
        assert list(at(place)) == [raster.GetRasterBand(1).GetNoDataValue()] * 2
    assert at(980 - 1120j)[0] > 0
    assert raster.GetSpatialRef().GetAuthorityCode(None) == "25829"


def test_the_cheap_ground_follows_a_via_point(tmp_path):
    via = 1500 + 1200j
    found, _ = map_corridors(
        scenario(tmp_path, level(100), via=[coordinates(via)], max_length=5000)
    )
    assert np.all(extra_at(found, via / 2, (via + END) / 2) < 0.01 * found.cost)
    expected = detour(1500 + 0j, 0, via, END) / (2 * abs(via))
    assert expected - 0.08 < extra_at(found, 1500 + 0j) / found.cost < expected + 0.01


def test_the_cheap_ground_follows_a_tied_bearing(tmp_path):
    found, _ = map_corridors(scenario(tmp_path, level(100), start_bearing=0, max_length=3800))
    north, south = extra_at(found, 700 + 500j, 700 - 500j)
    assert south > north + 0.015 * found.cost  # With no bearing they are alike.


def test_there_is_no_map_where_there_is_no_way(tmp_path):
    wall = [shape(box(1400, -3000, 1600, 3000))]
    with pytest.raises(api.NoRoadError):
        map_corridors(scenario(tmp_path, level(100), closed=wall, max_length=3500))
