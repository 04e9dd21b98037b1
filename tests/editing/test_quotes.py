"""The price of a road while it is edited, and what is said of its saving."""

from dataclasses import replace

import pytest
from made_result import BENT, full_result
from made_sites import CRS, box, price, road, said, scenario_keys, shape, write_layer, write_raster

from corridor_designer import api
from corridor_designer.core.editing.editor import Editor
from corridor_designer.core.editing.pricer import Pricer
from corridor_designer.core.editing.savings import saving, with_optimised
from corridor_designer.core.editing.version import Version, Vertex
from corridor_designer.core.model.progress import ignore_progress
from corridor_designer.core.read.designs import Designs


def bent(north, radius=300):
    return road(curves=[(500 + north * 1j, radius, 0)])


def test_an_estimate_starts_from_the_fine_price_and_follows_it(tmp_path):
    result = full_result(tmp_path)
    scenario, pricer = result.scenario, Pricer(result.scenario, CRS)
    first = pricer.price(BENT)
    assert first.total == result.alternatives[1].total and not first.is_estimate
    assert pricer.estimate(BENT).total == pytest.approx(first.total)

    editor = Editor(BENT, scenario.preset.rules)
    moved = editor.change(Version(BENT), Vertex(False, 0), z=106).design
    estimate, (fine,) = (
        pricer.estimate(moved),
        api.price(scenario, Designs(CRS, (("", moved),))).alternatives,
    )
    assert estimate.is_estimate
    assert estimate.total - first.total == pytest.approx(fine.total - first.total, rel=0.05)
    assert {one.key for one in estimate.road.broken} == {one.key for one in fine.broken}


def test_a_road_dragged_beyond_what_was_read_is_priced_on_the_true_site(tmp_path):
    dem = write_raster(
        tmp_path / "wide.tif", lambda at: 100 + 0 * at.real, extent=(-500, -500, 1500, 4000)
    )
    lots = [shape(box(0, -100, 1000, 100)), shape(box(0, 2000, 1000, 3500))]
    land = write_layer(tmp_path / "land.gpkg", lots, price=[2, 500])
    keys = {"dem": dem, "land_price": {"layer": land, "field": "price", "default": 1}}
    pricer = Pricer(api.parse_scenario(scenario_keys(tmp_path, **keys), tmp_path), CRS)
    pricer.price(bent(50))
    far = bent(3000, 60)
    (fine,) = price(tmp_path, far, **keys).alternatives
    assert fine.costs["land"] > 5e6
    assert pricer.estimate(far).total == pytest.approx(fine.total, rel=0.03)
    quote = pricer.price(far)
    assert quote.total == pytest.approx(fine.total)
    assert quote.site.ground.surface(fine.survey.points) == pytest.approx(100)
    assert quote.haul.stations[-1] == pytest.approx(far.length)


@pytest.mark.parametrize(
    ("design", "reason"),
    [
        (bent(2500, 60), "has no heights"),
        (road(heights=(2000, 2000)), "never meet"),
        (bent(150, 5000), "overlap"),
    ],
)
def test_a_price_that_means_nothing_is_in_doubt(tmp_path, design, reason):
    pricer = Pricer(api.parse_scenario(scenario_keys(tmp_path), tmp_path), CRS)
    assert pricer.price(bent(50)).price_warning is None
    for quote in (pricer.estimate(design), pricer.price(design)):
        assert reason in str(quote.price_warning)
    assert "is a guess" in str(saving(quote.road, pricer.price(bent(50)).road))


def test_a_road_that_breaks_rules_is_not_said_to_save(tmp_path):
    (own,) = price(tmp_path, road()).alternatives
    assert own.broken
    sound = replace(own, name="Sound", checks=())
    costlier = replace(sound, name="Dear", costs={"land": own.total + 1000})
    assert '"Sound" saves 1,000 € on "Dear"' in str(saving(costlier, sound))
    assert "does not meet the rules" in str(saving(own, costlier))


def test_a_line_that_cannot_be_optimised_is_still_priced(tmp_path):
    wall = write_layer(tmp_path / "wall.gpkg", [shape(box(480, -100, 520, 100))])
    given = price(tmp_path, road(heights=(97, 103)), restricted=[{"layer": wall}], effort="quick")
    result = with_optimised(given, api.Freedom(20), str.upper, ignore_progress)
    assert result.alternatives == given.alternatives
    assert "priced as it stands" in said(result)
