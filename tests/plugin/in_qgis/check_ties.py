"""Terminals, tie-ins and via points, clicked and dragged on the real map."""

import math

import made_files as made
import numpy as np
import planner
import pytest
from forms import (
    add_dem,
    enter,
    on_map,
    put,
    remark,
    scratch,
    select,
    show_made_ground,
    tick,
    unfold,
)
from osgeo import gdal, ogr
from planner import (
    click,
    click_map,
    drag,
    finish,
    map_pixel,
    module,
    pause,
    run,
    scenario_of,
    wait_until,
    xdotool,
)
from pytest import approx
from qgis.core import QgsPointXY, QgsRasterLayer, QgsRectangle, QgsVectorLayer
from qgis.PyQt.QtCore import QPoint
from qgis.utils import iface

BEARING = math.degrees(math.atan2(4, 3))  # Of the made roads, which run along 4 + 3i.


@pytest.fixture
def inputs(dock, tmp_path):
    """Ground that climbs eastwards at 2.5 %, and so at 2 % along the made roads."""
    add_dem(tmp_path / "dem.tif", lambda points: 100 + 0.025 * points.real)
    return dock.inputs


def take(inputs, tie, place, crs=made.CRS):
    pick(inputs, "start" if tie is inputs.ties.start else "end", place, crs)
    assert not tie.state()
    tick(tie.tick)


def pick(inputs, end, place, crs=made.CRS):
    show_made_ground(crs)
    button = inputs.terminals.fields[end].button
    if not button.isChecked():
        click(unfold(inputs, button))
    click_map(on_map(place, crs), miss=4)


def drag_on_map(start, end):
    drag(iface.mapCanvas().viewport(), map_pixel(on_map(start)), map_pixel(on_map(end)))


def made_place(xy):
    return complex(*xy[:2]) - made.ORIGIN


def test_a_click_on_a_road_gives_its_bearing_and_the_grounds_grade(dock, inputs, tmp_path):
    lines = [
        (made.drawn("LINESTRING ({}, {})", at + 200 + 150j, at - 200 - 150j),) for at in (0, 1000)
    ]
    scratch("LineString", lines)
    start, end = inputs.ties.start, inputs.ties.end
    scratch(
        "LineString", [(made.drawn("LINESTRING ({}, {})", 300j - 99, 300j + 99),)], name="River"
    )
    pick(inputs, "start", 300j, "EPSG:3857")
    assert inputs.terminals.start.point is not None and start.tick.isHidden()
    take(inputs, start, 0, "EPSG:3857")
    assert start.bearing.state() == approx(BEARING + 180, abs=0.001)  # As it was drawn.
    take(inputs, end, 1000, "EPSG:3857")

    scenario = scenario_of(dock, tmp_path)
    for point, through in ((scenario.start, 0), (scenario.end, 1000)):
        offset = (made_place(point) - through) / (0.8 + 0.6j)
        assert abs(offset.imag) < 1e-6 and abs(offset.real) < 30
        assert point[2] == approx(100 + 0.025 * made_place(point).real, abs=0.01)
    assert (scenario.start_bearing, scenario.end_bearing) == approx([BEARING] * 2, abs=0.001)
    assert (scenario.start_grade, scenario.end_grade) == approx([0.02] * 2)
    marker = inputs.terminals.start.marker
    assert marker.point.azimuth(marker.ahead) == approx(BEARING, abs=0.3)

    click(unfold(inputs, end.flip))
    assert (end.bearing.state(), end.grade.state()) == approx((BEARING + 180, -0.02), abs=0.001)
    enter(start.level, "104")
    put(inputs.terminals.start, -20)
    assert start.state() == {"height": 104} and marker.ahead is None


@pytest.mark.parametrize("history", ["just taken", "typed over", "reopened"])
def test_a_terminal_that_is_picked_elsewhere_loses_its_tie_in(dock, inputs, tmp_path, history):
    scratch("LineString", [(made.drawn("LINESTRING ({}, {})", 800 - 150j, 1200 + 150j),)])
    tie, end = inputs.ties.end, inputs.terminals.end
    put(inputs.terminals.start, 0)
    take(inputs, tie, 1000)
    if history == "typed over":
        enter(tie.level, "126")
    elif history == "reopened":
        inputs.restore(inputs.state())
    assert set(tie.state()) == {"height", "bearing", "grade"}

    click(end.button)
    click_map(on_map(400 + 300j))
    scenario = scenario_of(dock, tmp_path)
    assert made_place(scenario.end) == approx(400 + 300j, abs=5) and len(scenario.end) == 2
    assert scenario.end_bearing is None and scenario.end_grade is None
    assert remark(inputs, end) == "The end point has moved, so its tie-in was cleared."


def test_a_dragged_terminal_stays_tied_for_as_long_as_it_is_on_a_road(inputs):
    scratch("LineString", [(made.drawn("LINESTRING ({}, {})", 600 - 300j, 1400 + 300j),)])
    tie, end, canvas = inputs.ties.end, inputs.terminals.end, iface.mapCanvas()
    put(inputs.terminals.start, 0)
    take(inputs, tie, 1000)
    before, shown = inputs.state(), canvas.extent()
    click_map(end.point)
    assert inputs.state() == before

    drag_on_map(1000, 1200 + 160j)
    assert end.point.distance(on_map(1205 + 154j)) < 5 and tie.tick.isChecked()
    assert tie.state() == approx({"height": 130.1, "bearing": BEARING, "grade": 0.02}, abs=0.15)
    drag_on_map(1205 + 154j, 700 + 300j)
    assert end.point.distance(on_map(700 + 300j)) < 5 and end.marker.point == QgsPointXY(end.point)
    assert not tie.state() and tie.tick.isHidden() and "was cleared" in remark(inputs, end)
    assert canvas.extent() == shown

    iface.actionZoomIn().trigger()  # Any tool but Pan keeps its drags.
    drag_on_map(700 + 300j, 200 - 200j)
    iface.actionPan().trigger()
    assert end.point.distance(on_map(700 + 300j)) < 5 and canvas.extent() != shown


def test_a_tied_bypass_runs_within_twelve_clicks(dock, project, reference, tmp_path, monkeypatch):
    """From the bare layers of a real site, with a form that fits the screen throughout."""
    inputs, site, area = dock.inputs, reference / "sites" / "bayreuth", dock.tabs.widget(0)
    inputs.restore({})
    dem = project.addMapLayer(QgsRasterLayer(str(site / "dem.tif"), "dem"))
    for name in ("landuse", "streams", "roads"):
        project.addMapLayer(QgsVectorLayer(str(site / f"{name}.gpkg"), name))
    wait_until(inputs.suggestions.isVisible)
    project.setCrs(dem.crs())
    project.write(str(tmp_path / "bypass.qgs"))
    iface.mapCanvas().setExtent(QgsRectangle(678_000, 5_538_400, 682_000, 5_542_000))
    assert not inputs.site.restricted.layers() and not inputs.crossings.layers()
    clicks = ["to open the dock"]

    def counting(*words):
        assert not area.verticalScrollBar().isVisible()
        clicks.extend(word for word in words if word in ("click", "mousedown"))
        xdotool(*words)

    monkeypatch.setattr(planner, "xdotool", counting)
    click(inputs.suggestions.button)
    click(inputs.site.dem_row.hillshade)
    click(inputs.terminals.start.button)
    click_map(QgsPointXY(679_082, 5_541_490))
    click_map(QgsPointXY(680_906, 5_539_010))
    for tie in (inputs.ties.start, inputs.ties.end):
        assert tie.tick.text() == "Tie in to B 85"
        tick(tie.tick)
    speeds = inputs.standard.speed
    click(speeds)
    pause(400)  # Qt would take a quicker click for the second of a double click.
    seventy = speeds.model().index(speeds.findData(70), 0)
    click(speeds.view().viewport(), speeds.view().visualRect(seventy).center())
    click(dock.run_button)
    assert len(clicks) <= 12

    file = tmp_path / "bypass-corridors" / "run-001" / "scenario.json"
    wait_until(lambda: dock.jobs.task is None or (file.exists() and file.stat().st_size))
    api = module("api")
    ours, case = map(api.read_scenario, (file, reference / "cases" / "buildable" / "bypass.json"))
    (town,) = ours.restricted
    areas = ogr.Open(str(town.layer.path))
    areas.GetLayer().SetAttributeFilter(town.layer.filter)
    uses = {one["landuse"] for one in areas.GetLayer()}
    dock.jobs.cancel()
    planner.finish(dock)
    assert "residential" in uses and not uses & {"farmland", "forest", "meadow"}
    assert {one.layer.name for one in ours.crossings} == {"roads", "streams"}
    assert ours.preset == case.preset and dem.renderer().type() == "hillshade"
    bearings = (case.start_bearing, case.end_bearing)
    assert (ours.start_bearing, ours.end_bearing) == approx(bearings, abs=0.1)

    state = inputs.state()
    del state["restricted"][0]["only"]  # As the release stored it: the whole layer counts.
    inputs.restore(state)
    assert inputs.state() == state


def test_a_height_or_bearing_that_cannot_be_meant_is_warned_of_before_the_run(inputs):
    tie, end = inputs.ties.end, inputs.terminals.end
    enter(unfold(inputs, tie.level), "114")  # Before there is a terminal, and kept for it.
    put(inputs.terminals.start, 0)
    put(end, 1000)  # The ground is at 125 m.
    assert "height is 11 m below the ground" in remark(inputs, tie.level)
    enter(tie.level, "140")
    assert "15 m above the ground" in remark(inputs, tie.level) and not inputs.problems()
    enter(tie.level, "130")
    assert not remark(inputs, tie.level)

    enter(tie.bearing, "200")
    assert "The bearing at the end is 110° from the way" in remark(inputs, tie.bearing)
    assert "110° from the way" in inputs.sections.fault.text()
    via = inputs.via.append()
    put(via.where, 900 + 400j)  # From there, the road does come from the north.
    assert not remark(inputs, tie.bearing) and inputs.sections.fault.isHidden()
    via.level.restore(300)
    assert "above the ground" in remark(inputs, via.level)


def test_a_lines_z_gives_the_grade_which_is_kept_within_the_rules(dock, inputs, project, tmp_path):
    steep = made.drawn("LINESTRING Z ({} 86, {} 116)", -200 - 150j, 200 + 150j)
    scratch("LineStringZ", [(steep,)])
    hidden = scratch("LineString", [(made.drawn("LINESTRING ({}, {})", 12 - 99j, 12 + 99j),)])
    project.layerTreeRoot().findLayer(hidden).setItemVisibilityChecked(False)
    put(inputs.terminals.end, 1000)
    tie = inputs.ties.start
    take(inputs, tie, 0)
    scenario = scenario_of(dock, tmp_path)
    along = (made_place(scenario.start) / (0.8 + 0.6j)).real
    assert scenario.start[2] == approx(101 + 0.06 * along, abs=0.01)
    assert scenario.start_grade == 0.05 and not inputs.problems()
    assert "grade is 6.00 %, but the rules allow 0.00 % to 5.00 %" in remark(inputs, tie.grade)

    select(inputs.standard.speed, 40)
    assert tie.grade.state() == approx(0.06) and not remark(inputs, tie.grade)
    enter(tie.grade, "-0.1")
    assert not inputs.problems()
    inputs.rules.boxes["min_tied_grade"].restore("none")
    tie.edited.emit()
    assert "The rules allow a grade of 0.50 % to 7.00 %" in remark(inputs, tie.grade)
    assert inputs.problems()


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:32630"], ids=["degrees", "the-next-zone"])
def test_the_bearing_is_in_the_grid_of_the_run(dock, project, tmp_path, crs):
    flat = made.write_raster(tmp_path / "flat.tif", made.level(100))
    gdal.Warp(str(tmp_path / "dem.tif"), flat, dstSRS=crs, dstNodata=-9999)
    project.addMapLayer(QgsRasterLayer(str(tmp_path / "dem.tif"), "DEM"))
    scratch("LineString", [(made.drawn("LINESTRING ({}, {})", -200 - 150j, 200 + 150j),)])
    inputs = dock.inputs
    put(inputs.terminals.end, 1000)
    take(inputs, inputs.ties.start, 0, "EPSG:4326")
    scenario = scenario_of(dock, tmp_path)
    grid = module("core.site.reading").site_for_search(scenario).crs
    behind, ahead = (complex(*made.coordinates(at, grid)) for at in (0j, 40 + 30j))
    assert scenario.start_bearing == approx(90 - np.angle(ahead - behind, deg=True), abs=0.002)
    assert scenario.start[2] == 100 and scenario.start_grade == 0


def test_via_points_are_clicked_in_order_moved_and_removed(dock, inputs, tmp_path):
    put(inputs.terminals.start, 0)
    put(inputs.terminals.end, 1000)
    show_made_ground()
    via, items = inputs.via, len(iface.mapCanvas().scene().items())
    click(unfold(inputs, via.button))
    for place in (250 + 100j, 750 - 100j, 500, 1200 + 560j):
        click_map(on_map(place))
    xdotool("click", 3)
    assert not via.button.isChecked()
    assert remark(inputs, via.rows[3].where).startswith("The no. 4 via point lies outside")
    click(via.rows[3].remove)
    enter(via.rows[2].level, "120")
    click(via.rows[2].earlier)
    click(via.rows[0].remove)
    drag_on_map(750 - 100j, 700 + 200j)
    points = scenario_of(dock, tmp_path).via
    assert list(map(made_place, points)) == approx([500, 700 + 200j], abs=5)
    assert [point[2:] for point in points] == [(120,), ()]
    assert [row.where.marker.letter for row in via.rows] == ["1", "2"]
    assert len(iface.mapCanvas().scene().items()) == items + 2


def test_a_failed_run_shows_its_fault_and_one_click_fixes_it(dock, inputs, tmp_path):
    canvas, failure, panel = iface.mapCanvas(), dock.failure, dock.failure.panel
    show_made_ground()
    put(inputs.terminals.start, 0)
    put(inputs.terminals.end, 600)
    inputs.search.alternatives.restore(1)
    area = inputs.site.restricted.add(
        scratch("Polygon", [(made.shape(made.box(-250, 60, 250, 500)),)])
    )
    inputs.ties.start.bearing.restore(0)
    assert run(dock) == "" and not dock.store.runs
    assert "tie-in points into" in panel.reason.text() and "60 m" in panel.faults.text()
    assert "bearing at the start" in panel.next_step.text() and "EPSG" not in panel.faults.text()
    assert iface.mainWindow().height() <= 768
    (mark,) = failure.drawing.labels
    assert mark.point.distance(on_map(60j)) < 3 and failure.drawing.line.numberOfVertices() == 2

    width, metrics = canvas.extent().width(), panel.faults.fontMetrics()
    link = metrics.horizontalAdvance("1. There is only 60 m to turn in. Sh")
    click(panel.faults, QPoint(link, panel.faults.height() // 2))
    assert canvas.extent().width() < width and canvas.center().distance(mark.point) < 1

    area.buffer.restore(5)
    assert not panel.fix.isVisible() and failure.drawing.labels
    area.buffer.restore(0)
    refusal = failure.refusal
    click(panel.fix)
    assert "files are in" in finish(dock) and not panel.isVisible()
    assert inputs.ties.start.bearing.state() is None and dock.store.selected.broken == 0
    assert mark not in canvas.scene().items() and failure.drawing.line is None

    # Every other kind of change means in the form what it meant when it was proved.
    put(inputs.via.append().where, 300 - 50j)
    inputs.ties.end.grade.restore(0.02)
    inputs.advanced.fields["curves"].restore(2)
    inputs.site.study_area.setLayer(
        scratch("Polygon", [(made.shape(made.box(-400, -400, 900, 400)),)])
    )
    changes = {
        **{"design_speed": 60.0, "rules.max_grade": 0.083, "rules.max_wall_height": 14.0},
        **{"max_length": 2100.0, "curves": None, "end_grade": None, "study_area": None},
        **{"structures": ["bridge", "tunnel"], "restricted.0.passable": ["bridge"]},
        **{"end": made.coordinates(610 + 5j), "via.0": made.coordinates(300 - 70j)},
    }
    before = scenario_of(dock, tmp_path / "before")
    site = module("core.site.reading").site_for_search(before)
    meant = module("core.remedies.changes").changed(before, site, changes)
    module("ui.failure.form_changes").change_form(inputs, changes, refusal.crs)
    after = scenario_of(dock, tmp_path / "after")
    for key in ("preset", "search", "end_grade", "study_area", "structures", "start", "via", "end"):
        assert getattr(after, key) == getattr(meant, key), key
    assert after.restricted[0].passable == meant.restricted[0].passable == {"bridge"}
