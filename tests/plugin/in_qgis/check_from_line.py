"""Starting from the planner's own line, from LandXML and from a stored result."""

import json
import re

import pytest
from made_alignments import INF, alignment, write_landxml
from made_runs import CRS, END, START, column
from planner import click, click_map, click_tab, drawn, finish, module, press, wait_until, xdotool
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsVectorLayer,
)

pytestmark = pytest.mark.usefixtures("unrendered")

SKETCH = [START[:2], (299200, 4698900), (300900, 4698900), END[:2]]


def line_page(dock):
    page = dock.findChild(module("ui.adjust.line.page").LinePage)
    click_tab(dock.tabs, page.tab)
    return page


def line(points):
    return QgsGeometry.fromPolylineXY([QgsPointXY(*point) for point in points])


def sketched(project, *lines):
    """In degrees, and not yet saved."""
    layer = project.addMapLayer(QgsVectorLayer("LineString?crs=EPSG:4326", "My idea", "memory"))
    layer.startEditing()
    for points in lines:
        feature, shape = QgsFeature(), line(points)
        shape.transform(QgsCoordinateTransform(project.crs(), layer.crs(), project))
        feature.setGeometry(shape)
        layer.addFeature(feature)
    return layer


def open_file(dock, page, path):
    click(page.from_file)
    press(page.file.file.lineEdit(), "ctrl+a")
    xdotool("type", "--delay", 2, path)
    xdotool("key", "Return")
    return finish(dock)


def test_a_picked_sketch_is_optimised_near_itself_with_no_terminals(example, project):
    dock = example
    dock.inputs.terminals.clear()
    layer = sketched(project, [(298000, 4701500), (302000, 4701500)], SKETCH)
    page = line_page(dock)
    click(page.price)
    assert "Choose a layer" in finish(dock)
    drawn()
    click(page.layer.pick)
    click_map(QgsPointXY(300000, 4698900))
    assert page.layer.layer.currentLayer() is layer and layer.selectedFeatureCount() == 1
    press(page.within, "ctrl+a", *"120", "Return")
    click(page.optimise)
    said = finish(dock)

    own, better = dock.store.roads
    assert column(dock.results.table, "name") == ["My idea", "My idea, optimised"]
    assert better.total < own.total and not better.broken
    for text in (said, dock.results.explanations.remarks.text()):
        assert f"saves {own.total - better.total:,.0f} €" in text
    assert "largest deviation" in dock.results.explanations.remarks.text()
    axes = [line((p.real, p.imag) for p in one.alternative.survey.points) for one in (own, better)]
    assert 5 < axes[0].hausdorffDistance(axes[1]) <= 121
    assert axes[0].hausdorffDistance(line(SKETCH)) < 60
    assert own.design.start == pytest.approx(START, abs=5)
    assert dock.inputs.terminals.start.point is not None
    layer.rollBack()


def test_the_selected_pieces_of_a_road_are_priced_against_the_best_so_far(priced, project):
    dock, (_, reference) = priced, priced.store.roads
    reference.broken = 0  # Only a road that met the rules is a rival, and a search is slow.
    layer = sketched(project, SKETCH[:2], SKETCH[:0:-1], [(298000, 4701500), (302000, 4701500)])
    page = line_page(dock)
    page.layer.layer.setLayer(layer)
    click(page.price)
    assert "Select the features" in finish(dock)
    layer.selectByExpression("y_max($geometry) - y_min($geometry) > 0.005")
    page.layer.profile.setCurrentIndex(page.layer.profile.findData(True))
    click(page.price)
    said = finish(dock)
    (road,) = dock.store.runs[-1].roads
    assert road.design.length == pytest.approx(line(SKETCH).length(), rel=0.02)
    assert f"{abs(road.total - reference.total):,.0f} €" in said and "Round, run 1" in said
    layer.rollBack()


def test_landxml_with_no_crs_and_a_stored_result_give_the_same_prices(priced, tmp_path):
    dock, first = priced, priced.store.runs[0]
    totals = [road.total for road in first.roads]
    module("api").write_outputs(first.result, tmp_path, ["landxml"])
    file = tmp_path / "corridor.xml"
    file.write_text(re.sub(r"<CoordinateSystem[^>]*/>", "", file.read_text()))
    page = line_page(dock)
    assert "what CRS" in open_file(dock, page, file) and page.file.crs.isVisible()
    click(page.price)
    assert "what CRS" in finish(dock)
    page.file.crs.setCrs(QgsCoordinateReferenceSystem("EPSG:32630"))
    finish(dock)
    click(page.price)
    assert "outside the DEM" in finish(dock)
    page.file.crs.setCrs(QgsCoordinateReferenceSystem(CRS))
    finish(dock)
    assert "as it stands" in page.file.notes.text()
    click(page.price)
    finish(dock)
    assert [road.total for road in dock.store.runs[1].roads] == pytest.approx(totals, rel=1e-6)
    assert [road.broken for road in dock.store.runs[1].roads] == [r.broken for r in first.roads]

    line_page(dock)
    assert "gone.json" in open_file(dock, page, tmp_path / "gone.json")
    assert page.file.designs is None
    open_file(dock, page, first.folder / "result.json")
    click(page.price)
    finish(dock)
    assert [road.total for road in dock.store.runs[2].roads] == pytest.approx(totals)


def test_an_alignment_is_chosen_by_name_and_stays_exact_until_it_is_edited(example, tmp_path):
    dock, shapes = example, [(300,), (60, INF, 300), (90, 300), (110, 300, INF), (440,)]
    profiles = {
        name: f"<PVI>7250 182</PVI><PVI>8250 {z}</PVI>" for name, z in (("A", 190), ("B", 195))
    }
    place = {"first": 7250, "profiles": profiles, "start": complex(*START[:2])}
    main, side = alignment("Main", *shapes, **place), alignment("Side", (1000,), **place)
    page = line_page(dock)
    open_file(dock, page, write_landxml(tmp_path / "two.xml", side, main, epsg=32629))
    assert page.file.alignment.isVisible() and not page.file.profile.isVisible()
    for box in (page.file.alignment, page.file.profile):
        press(box, "End")
        finish(dock)
    click(page.price)
    finish(dock)
    (road,), stored = dock.store.runs[-1].roads, module("ui.runs.stored")
    assert (road.name, road.design.end[2]) == ("Main", pytest.approx(195))
    keys = json.loads(json.dumps(stored.run_keys(road.run)))
    saved = stored.stored_run(keys, tmp_path, is_latest=True).roads[0].design
    assert saved.horizontal.curves[0].clothoids == (60, 110) and saved.stationing.first == 7250

    adjusting = dock.findChild(module("ui.adjust.command").AdjustCommand)
    click(adjusting.button)
    session = adjusting.controller.session
    assert "nearest fit" in str(session.fit_note) and not session.is_edited
    session.change(radius=280)
    assert session.refusal is None
    wait_until(lambda: session.fine_quote is not None)
    edited = session.fine_quote.road.design
    assert edited.segments is None and edited.stationing.first == 7250
    assert edited.horizontal.curves[0].radius == 280
    session.step(-1)
    assert session.version.design == road.design


def test_a_sketch_follows_the_clicks_and_snaps_to_the_terminals(example):
    source = line_page(example).layer
    for corners in (SKETCH[:2], SKETCH):
        click(source.sketch)
        for corner in corners:
            click_map(QgsPointXY(*corner), miss=4)
        xdotool("click", 3)
    layer = source.layer.currentLayer()
    assert layer.featureCount() == 2 and not source.sketch.isChecked()
    (feature,), pixel = layer.selectedFeatures(), example.iface.mapCanvas().mapUnitsPerPixel()
    assert pixel < feature.geometry().hausdorffDistance(line(SKETCH)) < 6 * pixel
    assert [(end.x(), end.y()) for end in source.given().ends] == [SKETCH[0], SKETCH[-1]]
