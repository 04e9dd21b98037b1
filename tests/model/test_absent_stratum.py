import numpy as np
from made_sites import level, priced, road, write_raster
from pytest import approx


def test_a_stratum_with_no_data_does_not_hide_those_under_it(tmp_path):
    soil = {"dig_price": 1, "efficiency": 1, "shrinkage": 1, "swell": 1}
    elsewhere = write_raster(tmp_path / "gravel.tif", level(99), (-500, 300, 1500, 500))
    soils = [soil, {**soil, "top": elsewhere}, {**soil, "depth": 3}]
    cut = priced(tmp_path, road(heights=(92, 92)), soils=soils).quantities.cut_by_soil
    assert cut[1:] == approx((0, 1000 * 5 * (15.15 + 5 / np.tan(0.78))))
