"""The clearance that steers the search, against distances measured by OGR."""

import numpy as np
import pytest
from made_sites import ORIGIN, box, price, road, shape, write_layer
from osgeo import ogr
from pytest import approx

ENLARGED = 0.25


def measured(site, points):
    """The distance to the nearest forbidden place, negative inside one."""
    free = site.terrain.footprint.Difference(site.restricted.union)
    boundary = free.Boundary()
    places = [ogr.CreateGeometryFromWkt(f"POINT ({p.real} {p.imag})") for p in points]
    return np.array([boundary.Distance(p) * (1 if free.Contains(p) else -1) for p in places])


@pytest.fixture(scope="module")
def survey(tmp_path_factory):
    folder = tmp_path_factory.mktemp("obstacles")
    shapes = [
        shape(box(0, -300, 400, 100), box(100, -200, 300, 0)),
        shape([500 + 0j, 900 + 30j, 500 + 40j]),
        shape([600 - 400j, 900 - 100j, 900.1 - 100j, 600.1 - 400j]),
        shape(box(1000, 200, 1000.05, 200.05)),
        shape(box(404, -300, 450, 100)),
    ]
    site = price(
        folder,
        road(),
        lambda points: np.where(np.abs(points - 200 - 300j) < 60, np.nan, 100),
        restricted=[{"layer": write_layer(folder / "zones.gpkg", shapes)}],
    ).site
    rng = np.random.default_rng(1)
    anywhere = rng.uniform(-490, 1490, 4000) + 1j * rng.uniform(-490, 490, 4000)
    near = [
        centre + rng.normal(0, 12, 200) + 1j * rng.normal(0, 12, 200)
        for centre in (1000 + 200j, 900 + 30j, 750 - 250j, 402)
    ]
    points = ORIGIN + np.concatenate([anywhere, *near])
    return site.obstacles().clearance(points, 40), measured(site, points)


def test_it_is_exact_where_a_road_could_run_close_by(survey):
    ours, true = survey
    close = (true > 5) & (true < 40)
    assert close.sum() > 1000
    assert ours[close] == approx(true[close] - ENLARGED, abs=0.1)


def test_forbidden_ground_is_never_called_free(survey):
    ours, true = survey
    assert ours[true <= 0].max() < 0


def test_it_is_good_to_a_cell_or_so_everywhere(survey):
    ours, true = survey
    assert np.abs(ours - true).max() < 12
