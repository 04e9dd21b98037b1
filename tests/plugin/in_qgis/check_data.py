"""Layers as a project holds them, through the dock and into a price."""

import made_files as made
import numpy as np
import pytest
from forms import CRS, add_dem, put, remark, scratch
from planner import choose, module, pause, scenario_of, wait_until
from pytest import approx
from qgis.core import (
    QgsRasterLayer,
    QgsRasterRange,
    QgsVectorLayerJoinInfo,
)
from qgis.PyQt.QtTest import QTest

TAKE = 21.15 * 1000


@pytest.fixture
def inputs(dock, tmp_path):
    """Level ground at 100 m, with the terminals of the made sites' road."""
    add_dem(tmp_path / "dem.tif", made.level(100))
    dock.inputs.restore({"preset": "reference-80"})
    put(dock.inputs.terminals.start, 0)
    put(dock.inputs.terminals.end, 1000)
    return dock.inputs


@pytest.fixture
def price(dock, tmp_path_factory):
    def priced():
        ends = ((*made.coordinates(place), 100) for place in (0j, 1000 + 0j))
        road = module("core.geometry.design").Design(*ends)
        designs = module("core.read.designs_file").Designs(made.CRS, (("Road", road),))
        return module("api").price(scenario_of(dock, tmp_path_factory.mktemp("run")), designs)

    return priced


def broken(result):
    return {breach.key: breach.station for breach in result.alternatives[0].broken}


def test_a_joined_text_price_per_hectare(inputs, price):
    parcels = scratch("Polygon", [(made.shape(made.box(0, -50, 500, 50)), 1)], "&field=id:int")
    values = scratch("None", [(None, 1, "130.000,0 €")], "&field=id:int&field=value:string")
    join = QgsVectorLayerJoinInfo()
    join.setJoinLayer(values)
    join.setJoinFieldName("id")
    join.setTargetFieldName("id")
    join.setPrefix("tax_")
    parcels.addJoin(join)
    inputs.land.layer.setLayer(parcels)
    inputs.land.parcels.field.setField("tax_value")
    choose(inputs.land.parcels.per, "ha")
    assert price().alternatives[0].costs["land"] == approx(TAKE * (13 + 7) / 2)


def test_a_class_raster_with_a_table_and_a_currency(inputs, project, price, tmp_path):
    use = made.write_raster(tmp_path / "use.tif", lambda points: 1.0 + (points.real > 500))
    (tmp_path / "prices.csv").write_text("class;price\n1;2,5\n", "utf-16")
    inputs.land.layer.setLayer(project.addMapLayer(QgsRasterLayer(use, "Use")))
    inputs.land.parcels.table.setFilePath(str(tmp_path / "prices.csv"))
    inputs.restore({**inputs.state(), "currency": "R$", "exchange_rate": None})  # As released.
    assert "placeholders in euros" in remark(inputs, inputs.land.default)
    result = price()
    assert result.alternatives[0].costs["land"] == approx(TAKE * (2.5 + 7) / 2, rel=1e-3)
    assert result.scenario.currency == "R$"
    wait_until(lambda: inputs.prices.boxes["waste"].suffix() == " R$/m³")


def test_selected_points_with_a_buffer_a_raster_and_a_study_area(inputs, project, price, tmp_path):
    wells = scratch("Point", [(made.drawn("POINT ({})", x),) for x in (200.5, 600.5)])
    inputs.site.restricted.add(wells).buffer.setValue(50)
    assert broken(price())["restricted"] == 150
    inputs.site.selected_only.setChecked(True)
    with pytest.raises(module("api").InputError, match="No chosen layer has a selection"):
        price()
    wells.selectByIds([2])
    assert broken(price())["restricted"] == 550

    use = made.write_raster(tmp_path / "use.tif", lambda points: 1.0 + (points.real > 400))
    inputs.site.restricted.add(project.addMapLayer(QgsRasterLayer(use, "Use"))).classes.setText(
        "2, 3"
    )
    inputs.site.study_area.setLayer(scratch("Polygon", [(made.shape(made.box(-9, -50, 900, 50)),)]))
    assert (broken(price())["restricted"], broken(price())["study_area"]) == (400, 900)


def test_tiles_with_a_band_a_crs_and_holes_set_in_the_project(inputs, project, price, tmp_path):
    heights = np.full((100, 100), 102.0)
    holed = np.where(np.arange(100) == 30, 55, heights)
    tiles = [
        QgsRasterLayer(
            made.write_bands(
                tmp_path / f"{x}.tif",
                [heights + 50, values],
                made.ORIGIN + x + 500j,
                crs="EPSG:3857",
            ),
            "Tile",
        )
        for x, values in ((-500, heights), (500, holed))
    ]
    for tile in project.addMapLayers(tiles):
        tile.setCrs(CRS)
    tiles[1].dataProvider().setUserNoDataValue(2, [QgsRasterRange(float("nan"), 60)])
    inputs.site.dem.setLayer(tiles[0])
    for row in (inputs.site.dem_row, inputs.terrain.tiles.add(tiles[1])):
        row.band.setBand(2)
    found = price().alternatives[0]
    assert found.survey.ground == approx(102)
    assert broken(price())["no_height"] == 794


@pytest.mark.parametrize("field", ["", "height"])
def test_contours_in_place_of_the_dem(inputs, price, field):
    lines = [
        (made.drawn(f"LINESTRING Z ({{}} {z}, {{}} {z})", x - 300j, x + 300j), z + 1)
        for x, z in ((-100, 99), (500, 105), (1100, 111))
    ]
    contours = scratch("LineStringZ", lines, "&field=height:double")
    inputs.terrain.contours.add(contours).field.setField(field)
    assert not inputs.site.dem.isEnabled()
    assert price().alternatives[0].survey.ground[[0, -1]] - bool(field) == approx([100, 110])


@pytest.mark.parametrize("order", [1, -1])
def test_bare_degrees_on_a_projected_map_get_their_right_spelling(inputs, price, order):
    x, y = (round(float(angle), 6) for angle in made.coordinates(40 + 30j, "EPSG:4326"))
    start = inputs.terminals.start
    start.set_point(None)
    QTest.keyClicks(start.east, "{}, {}".format(*(x, y)[::order]))
    with pytest.raises(module("api").InputError, match=f"with letters: {-x}W and {y}N"):
        price()
    start.set_point(None)
    QTest.keyClicks(start.east, f"{-x}W")
    QTest.keyClicks(start.north, f"{y}N")
    assert price().scenario.start == approx(made.coordinates(40 + 30j), abs=0.1)


def test_degrees_typed_into_one_box_of_a_projected_map(inputs, price):
    x, y = made.coordinates(40 + 30j, "EPSG:4326")
    start = inputs.terminals.start
    start.set_point(None)
    QTest.keyClicks(start.east, f"{y:.8f}N, {-x:.8f}W")
    pause()
    assert price().scenario.start == approx(made.coordinates(40 + 30j), abs=0.01)
    assert start.marker.point.x() == approx(500_040, abs=0.01)


def test_a_raster_with_no_crs_is_named(inputs, project, price, tmp_path):
    bare = made.write_raster(tmp_path / "bare.tif", made.level(3), crs=None)
    inputs.land.layer.setLayer(project.addMapLayer(QgsRasterLayer(bare, "Prices")))
    with pytest.raises(module("api").InputError, match='The layer "Prices" has no CRS'):
        price()
    inputs.land.layer.currentLayer().setCrs(CRS)
    assert price().alternatives[0].costs["land"] == approx(3 * TAKE)
