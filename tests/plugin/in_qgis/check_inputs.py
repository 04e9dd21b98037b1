"""What the forms hand to the core, and what they say about bad input."""

import dataclasses
import sys

import pytest
import qgis.utils
from desktop import PLUGIN
from forms import retype
from osgeo import ogr
from planner import (
    choose,
    click,
    click_map,
    drawn,
    module,
    open_dock,
    pause,
    run,
    scenario_of,
    wait_until,
)
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsSnappingConfig,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QPoint, QPointF, Qt, QTimer
from qgis.PyQt.QtGui import QWheelEvent
from qgis.PyQt.QtWidgets import QApplication
from qgis.utils import iface

pytestmark = pytest.mark.usefixtures("unrendered")


def disc(layer, centre, *attributes):
    feature = QgsFeature(layer.fields())
    feature.setGeometry(QgsGeometry.fromPointXY(centre).buffer(50, 4))
    feature.setAttributes(list(attributes))
    return feature


def scratch_layer(project, fields=""):
    layer = QgsVectorLayer(f"Polygon?crs={project.crs().authid()}{fields}", "Sketch", "memory")
    return project.addMapLayer(layer)


def test_untouched_values_are_exactly_the_presets(example, tmp_path):
    presets = module("core.read.preset_file")
    preset = presets.named_preset(presets.DOCK_PRESET)
    assert scenario_of(example, tmp_path).preset == preset


def test_edited_values_arrive_in_the_cores_units(example, tmp_path):
    inputs = example.inputs
    inputs.rules.boxes["max_grade"].setValue(7)
    inputs.section.boxes["cut_angle"].setValue(30)
    inputs.section.boxes["fill_angle"].setValue(0)
    inputs.advanced.fields["curves"].setValue(0)
    choose(inputs.search.alternatives, 3)
    scenario = scenario_of(example, tmp_path)
    assert scenario.preset.rules.max_grade == pytest.approx(0.07)
    assert scenario.preset.section.cut_angle == pytest.approx(0.5235988)
    assert scenario.preset.section.fill_angle == pytest.approx(0.05, abs=0.001)
    assert dataclasses.astuple(scenario.search) == (3, 0, None, "quick", "default", 1, None, 2)


def test_scrolling_over_a_value_leaves_it_alone(dock):
    box, place = dock.inputs.land.default, QPointF(5, 5)
    keys = (Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier, Qt.ScrollPhase.NoScrollPhase)
    QApplication.sendEvent(box, QWheelEvent(place, place, QPoint(), QPoint(0, 120), *keys, False))
    assert box.state() == 7


def test_strata_can_be_added_removed_and_read_from_a_raster(example, tmp_path):
    soils, dem = example.inputs.soils, example.inputs.site.dem.currentLayer()
    soils.add_button.click()
    soils.add_button.click()
    soils.rows[1].remove.click()
    soils.rows[2].top.box.setLayer(dem)
    strata = scenario_of(example, tmp_path).preset.soils
    assert [soil.depth for soil in strata[:2]] == [0, 6]
    assert strata[2].top.path.samefile(dem.source())


def test_a_snapshot_holds_what_the_layer_shows(example, project, tmp_path):
    place = example.inputs.terminals.start.point
    layer = scratch_layer(project, "&field=fid:double")
    layer.dataProvider().addFeatures([disc(layer, place, price) for price in (1.5, 2.5, 99)])
    layer.setSubsetString("fid < 50")
    layer.startEditing()
    layer.deleteFeature(1)
    layer.addFeatures([disc(layer, place, 3.5), disc(layer, place, None)])
    example.inputs.land.layer.setLayer(layer)
    example.inputs.land.parcels.field.setField("fid")
    copy = ogr.Open(str(scenario_of(example, tmp_path).land_price.layer.path))
    layer.rollBack()
    assert {feature["fid"] for feature in copy.GetLayer()} == {2.5, 3.5, None}
    areas = [feature.GetGeometryRef().GetArea() for feature in copy.GetLayer()]
    assert areas == pytest.approx(3 * [disc(layer, place).geometry().area()])


def test_a_removed_layer_is_not_replaced_by_its_neighbour(example, project):
    site = example.inputs.site
    (town,) = site.restricted.layers()
    sketch = scratch_layer(project)
    site.restricted.add(sketch)
    assert site.restricted.layers() == [town, sketch]
    project.removeMapLayers([town.id(), example.inputs.land.layer.currentLayer().id()])
    pause()
    assert site.restricted.layers() == [sketch]
    assert example.inputs.land.layer.currentLayer() is None


def test_a_click_snaps(example, project):
    (road,) = project.mapLayersByName("Old road (synthetic)")
    vertex = QgsPointXY(next(road.getFeatures()).geometry().vertexAt(3))
    snapping = QgsSnappingConfig(project)
    snapping.setEnabled(True)
    snapping.setMode(QgsSnappingConfig.SnappingMode.ActiveLayer)
    project.setSnappingConfig(snapping)
    iface.setActiveLayer(road)
    drawn()
    iface.mapCanvas().snappingUtils().snapToMap(vertex)  # Waits for the index.
    click(example.inputs.terminals.end.button)
    click_map(vertex, miss=4)
    assert example.inputs.terminals.end.point.distance(vertex) < 1e-6


def test_typed_coordinates_survive_a_change_of_crs(example, project, tmp_path):
    start = example.inputs.terminals.start
    x, y = round(start.point.x()) + 10.5, round(start.point.y())
    retype(start.east, str(x).replace(".", ","))
    retype(start.north, str(y))
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    pause()
    assert abs(float(start.east.text())) < 180
    assert start.marker.point.x() == pytest.approx(float(start.east.text()))
    assert scenario_of(example, tmp_path).start == (x, y)


def test_an_empty_project_asks_for_a_dem(dock):
    assert run(dock).startswith("There is no DEM")


def test_bad_input_gets_a_sentence_and_leaves_no_run(example, project, tmp_path):
    inputs, start = example.inputs, example.inputs.terminals.start
    project.write(str(tmp_path / "bad.qgz"))
    place = start.point
    start.set_point(None)
    assert run(example).startswith("The road has no start point")
    retype(start.east, "east")
    wait_until(lambda: "not clearly one point" in inputs.remarks.under(start))
    assert "not clearly one point" in run(example)
    retype(start.east, str(round(place.y())))
    retype(start.north, str(round(place.x())))
    assert "with its coordinates swapped" in run(example)
    retype(start.east, "12")
    assert run(example).startswith("The start point lies outside")
    start.set_point(place)

    inputs.rules.boxes["min_tangent"].setValue(5000)
    assert '"Shortest tangent" is above "Longest tangent"' in run(example)
    inputs.rules.boxes["min_tangent"].clear()

    sketch = scratch_layer(project, "&field=id:integer")
    sketch.dataProvider().addFeatures([disc(sketch, place, 1)])
    inputs.site.restricted.add(sketch)
    assert "restricted area" in run(example)
    assert not list((tmp_path / "bad-corridors").iterdir())
    assert example.run_button.isEnabled() and not example.export_button.isEnabled()


def test_without_scipy_the_plugin_loads_and_says_how_to_get_it(dock, monkeypatch):
    qgis.utils.unloadPlugin(PLUGIN)
    pause()
    for name in ("scipy", "matplotlib"):
        monkeypatch.setitem(sys.modules, name, None)
    assert qgis.utils.loadPlugin(PLUGIN) and qgis.utils.startPlugin(PLUGIN)
    said = []

    def read_and_close():
        said.append(QApplication.activeModalWidget().text())
        QApplication.activeModalWidget().close()

    QTimer.singleShot(0, read_and_close)
    assert open_dock() is None
    assert "apt install python3-scipy python3-matplotlib" in said[0]
