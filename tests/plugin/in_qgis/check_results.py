"""Comparing, inspecting and exporting roads that have been priced."""

import json
import subprocess
from dataclasses import replace

import numpy as np
import pytest
from made_runs import END, START, column, designs, price_designs
from planner import (
    answer,
    choose,
    click,
    click_cell,
    click_map,
    click_tab,
    drag,
    drawn,
    finish,
    hover,
    labels_on_the_map,
    load_example,
    map_pixel,
    module,
    pause,
    press,
)
from pytest import approx
from qgis.core import QgsApplication, QgsPointXY
from qgis.PyQt.QtCore import QEvent, QPoint, QPointF, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QMessageBox
from qgis.utils import iface

pytestmark = pytest.mark.usefixtures("unrendered")


def click_heading(table, key, gestures=(QTest.mouseClick,)):
    """With Qt's own events: the screen makes a double click of two or not, as the load has it."""
    header, at = table.horizontalHeader(), table.keys.index(key)
    place = QPoint(header.sectionViewportPosition(at) + 15, 8)
    for gesture in gestures:
        gesture(header.viewport(), Qt.MouseButton.LeftButton, pos=place)


def picture(widget):
    return widget.grab().toImage()


@pytest.fixture(scope="module")
def first_run(shared_dock):
    load_example(shared_dock)
    return price_designs(shared_dock)


@pytest.fixture
def priced(shared_dock, first_run):
    """One run serves the whole file, so the tests that spoil it come last."""
    shared_dock.store.select(first_run.roads[0])
    shared_dock.inspector.tabs.setCurrentIndex(0)
    shared_dock.map.zoom_to_roads(first_run.roads)
    finish(shared_dock)
    return shared_dock


def test_hovering_moves_one_marker_on_the_plots_the_map_and_the_3d_view(priced):
    dock, inspector, looking = priced, priced.inspector, priced.inspection
    dock.store.select(dock.store.roads[1])
    finish(dock)
    drawn()
    design = designs().named[1][1]
    plots = [inspector.profile, inspector.curvature, inspector.mass_haul]
    for plot, station in zip(plots, (400, 1500, 2800)):
        before = [picture(one) for one in (*plots, inspector.section, inspector.readout)]
        hover(plot, QPoint(round(plot.frame.x(station)), plot.height() // 2))
        assert looking.station == approx(station, abs=12)
        after = [picture(one) for one in (*plots, inspector.section, inspector.readout)]
        assert all(one != other for one, other in zip(before, after))
        point = design.plan.at(np.array([[looking.station]]))[0].item()
        assert dock.map.marker.point.distance(point.real, point.imag) < 0.01

    on_first_grade = QgsPointXY(298000 + 0.3 * 2000, 4699840 - 0.3 * 890)
    hover(iface.mapCanvas().viewport(), map_pixel(on_first_grade))
    assert looking.station == approx(0.3 * np.hypot(2000, 890), abs=15)
    station, road, _, grade = dock.map.marker.text.split("\n")
    assert station == f"Station 0+{looking.station:.0f}"
    assert road == f"Road {182 + 12 * looking.station / 2200:.2f} m" and grade == "Grade 0.55 %"

    press(inspector.profile, "End", "plus")
    assert looking.station == approx(design.length)
    assert inspector.mass_haul.frame.left == approx(design.length / 3)
    choose(dock.units, True)
    assert dock.map.marker.text.split("\n")[1] == f"Road {185 / 0.3048:.2f} ft"
    assert column(dock.results.table, "length")[1] == f"{design.length / 0.3048:,.0f}"
    choose(dock.units, False)

    view = inspector.view3d
    click_tab(inspector.tabs, view)
    finish(dock)
    before = picture(view)
    drag(view, QPoint(100, 50), QPoint(300, 60))
    assert abs(view.camera.turn) > 1 and picture(view) != before
    press(view, "0")
    assert view.camera.turn == 0


def test_a_compliance_row_zooms_and_an_overlay_has_the_profile_first(priced):
    dock, inspector, canvas = priced, priced.inspector, iface.mapCanvas()
    checks, table = dock.store.selected.alternative.checks, inspector.compliance
    row = [check.key for check in checks].index("restricted")
    click_tab(inspector.tabs, table)
    click_cell(table, row, 0)
    assert table.item(row, table.columnCount() - 1).text() == "Not met"
    share = checks[row].station / np.hypot(4000, 350)
    assert canvas.center().distance(298000 + 4000 * share, 4699840 + 350 * share) < 3
    assert canvas.extent().height() < 400

    seen = []

    class Handles(module("ui.plots.station_plot").Overlay):
        def mouse(self, event, frame):
            if event.type() == QEvent.Type.MouseButtonRelease:
                seen.append(frame.values(QPointF(event.pos())))
            return True

    inspector.tabs.setCurrentIndex(0)
    plot = inspector.profile
    plot.overlay = Handles()
    drag(plot, *(plot.frame.point(*place).toPoint() for place in ((1000, 183), (2000, 190))))
    assert seen == [(approx(2000, abs=12), approx(190, abs=0.5))]
    plot.overlay = Handles.__base__()


def test_exports_and_help(priced, tmp_path):
    dock, dialog = priced, priced.exporting.dialog
    road = dock.store.roads[1]
    dock.store.rename(road, "By the river")
    dock.store.select(road)
    click(dock.export_button)
    assert list(dialog.formats) == list(module("core.export.outputs").FORMATS)
    click(dialog.formats["pdf"], QPoint(8, 8))
    said = answer(QMessageBox.StandardButton.Ok)
    click(dialog.export_button)
    assert said == ["No format is ticked. Tick one or more."] and dialog.isVisible()

    for name in ("json", "csv", "landxml"):
        click(dialog.formats[name], QPoint(8, 8))
    choose(dialog.which, True)
    choose(dialog.paper, "A3")
    dialog.folder.setFilePath(str(tmp_path))
    click(dialog.export_button)
    assert tmp_path.name in finish(dock)
    (written,) = json.loads((tmp_path / "result.json").read_text())["alternatives"]
    assert (written["name"], written["costs"]["total"]) == ("By the river", approx(road.total))
    assert (tmp_path / "corridor.xml").is_file() and list(tmp_path.glob("*/*.csv"))

    dock.export_profile.trigger()
    assert "profile-by-the-river.pdf" in finish(dock)
    file = road.run.folder / "export" / "profile-by-the-river.pdf"
    assert "(A3)" in subprocess.check_output(["pdfinfo", file], text=True)
    text = subprocess.check_output(["pdftotext", "-l", "1", file, "-"], text=True)
    assert "Profile, heights exaggerated" in text and "By the river" in text

    click(dock.help_button)
    manual = iface.mainWindow().findChild(module("ui.help").Manual)
    pause()
    assert manual.isVisible()
    assert manual.page.cursorForPosition(QPoint(30, 12)).block().text() == "Results"
    module("ui.help").close_help()
    dock.store.rename(road, "Round")


def test_a_click_on_the_corridor_map_designs_a_road_through_that_place(priced, project, tmp_path):
    dock, canvas = priced, iface.mapCanvas()
    tool = dock.findChild(module("ui.corridor_tool").CorridorTool)
    assert not tool.through.isEnabled()
    click(tool.draw)
    assert "rough estimate" in finish(dock)
    (layer,) = project.mapLayersByName("Corridor map, run 1 (estimate)")
    assert layer.renderer().legendSymbologyItems()[0][0] == "0 to 2 % above the best road"
    place, town = QgsPointXY(300000, 4701300), QgsPointXY(300000, 4700000)
    assert [layer.dataProvider().sample(one, 2)[1] for one in (place, town)] == [True, False]
    project.write(str(tmp_path / "bypass.qgz"))
    assert layer.source() == str(tmp_path / "bypass-corridors" / "run-001" / "corridors.tif")
    assert layer.renderer().legendSymbologyItems()[-1][0] == "Over 50 %"

    canvas.setExtent(layer.extent())
    click(tool.through)
    click_map(town)
    assert "lies in a restricted area" in finish(dock)
    click(tool.through)
    click_map(place)
    assert "run-002" in finish(dock) and not tool.through.isChecked()
    first, second = dock.store.runs
    (road,) = second.roads
    gap = np.abs(road.alternative.survey.points - complex(place.x(), place.y())).min()
    assert gap < 2 * canvas.mapUnitsPerPixel() + 5 and not road.broken
    assert len(json.loads((second.folder / "scenario.json").read_text())["via"]) == 1
    assert project.layerTreeRoot().findLayer(layer).isVisible()
    assert not dock.store.shortlist.unlike
    with dock.store.shortlist.priced() as together:
        assert len(together.alternatives) == 3
        assert not any(one.key == "via" for road in together.alternatives for one in road.broken)
    dock.store.remove(first.roads)
    assert not project.mapLayersByName("Corridor map, run 1 (estimate)")
    assert not tool.through.isEnabled()


def test_a_long_name_leaves_the_difference_in_view(priced):
    table, road = priced.results.table, priced.store.selected
    table.horizontalScrollBar().setValue(0)
    table.setFixedWidth(table.width() - 50)
    priced.store.rename(road, "A name that would crowd out the figures")
    pause()
    last = table.keys.index("difference")
    assert table.columnViewportPosition(last) + table.columnWidth(last) <= table.viewport().width()
    priced.store.rename(road, road.first_name)
    table.setMinimumWidth(0)
    table.setMaximumWidth(priced.maximumWidth())


def test_roads_are_sorted_selected_renamed_kept_and_removed_across_runs(priced, project):
    dock, table, root = priced, priced.results.table, project.layerTreeRoot()
    (first,) = dock.store.runs
    straight, round_ = first.roads
    assert column(table, "difference") == ["", f"{round_.total - straight.total:+,.0f}"]
    click_cell(table, 1, table.keys.index("total"))
    assert dock.store.selected is round_
    assert dock.map.highlight.asGeometry().length() == approx(round_.design.length, abs=0.1)

    table.setCurrentCell(1, 0)
    press(table, "F2", "ctrl+a", "L", "o", "o", "p", "Return")
    press(table, "space")
    assert (round_.name, round_.ticked) == ("Loop", False) and project.isDirty()
    assert not root.findGroup("Loop").isVisible()
    press(table, "space")
    assert {"Loop", "Straight"} <= labels_on_the_map()
    dock.store.rename(round_, "Straight")
    assert column(table, "name") == ["Straight", "Loop"]

    files = {file: file.read_bytes() for file in first.folder.glob("*.json")}
    dock.inputs.prices.boxes["pavement"].setValue(1)
    second = price_designs(dock)
    assert second.folder != first.folder and all(f.read_bytes() == files[f] for f in files)
    assert column(table, "run") == ["2", "2", "1", "1"]
    assert dock.store.shortlist.roads == tuple(second.roads)
    dock.store.tick(round_, True)
    assert len({road.colour for road in dock.store.shortlist.roads}) == 3
    marked = [text.endswith("*") for text in column(table, "difference")]
    assert marked == [False, False, True, True] and dock.results.unlike.isVisible()
    assert dock.results.unlike.text().endswith(
        "</b><br>• Run 1 has other prices or soils than run 2."
    )
    older = root.findGroup("Corridor run 1")
    assert older.findGroup("Loop").isVisible() and not older.findGroup("Straight").isVisible()

    click_heading(table, "total")
    totals = sorted(road.total for road in dock.store.roads)
    assert column(table, "total") == [f"{total:,.0f}" for total in totals]
    click_heading(table, "total")
    assert [road.total for road in table.roads] == totals[::-1]
    click_heading(table, "total", (QTest.mouseClick, QTest.mouseDClick))
    assert [road.total for road in table.roads] == totals[::-1]
    picture(dock.results.chart)
    bars = dock.results.chart.bars
    per_pixel = totals[-1] / sum(box.width() for box, road, _ in bars if road is table.roads[0])
    assert {"bridge", "tunnel", "wall"} <= {line for _, _, line in bars}
    assert all(box.width() * per_pixel == approx(road.costs[line]) for box, road, line in bars)

    for road in second.roads:
        dock.store.tick(road, False)
    answer(QMessageBox.StandardButton.No)
    dock.results.remove_others.trigger()
    assert table.rowCount() == 4
    answer()
    dock.results.remove_others.trigger()
    assert column(table, "name") == ["Loop"] and dock.store.selected is round_
    assert root.findGroup("Corridor run 2") is None and root.findGroup("Straight") is None
    assert second.package.is_file() and not dock.results.unlike.isVisible()
    assert [road.name for road in first.result.alternatives] == ["Loop"]


def test_other_terminals_are_told_and_many_roads_show_in_full_once_selected(shared_dock, project):
    dock, made = shared_dock, module("core.geometry.design")
    ends = {str(n): (298300, 4699840 + 10 * n, 182.0) for n in range(4)}
    named = tuple((name, made.Design(START, end)) for name, end in ends.items())
    dock.inputs.rules.boxes["max_tangent"].restore("none")
    dock.runner.price(replace(designs(), named=named))
    finish(dock)
    for words in ("has other rules", "does not join the same places"):
        assert words in dock.results.unlike.text()

    def shown(name):
        nodes = project.layerTreeRoot().children()[0].findGroup(name).findLayers()
        return {node.name() for node in nodes if node.isVisible()}

    assert shown("0") >= {"Axis", "Land take", "Profile lines"} and shown("3") == {"Axis"}
    dock.store.select(dock.store.runs[-1].roads[3])
    assert shown("3") >= {"Axis", "Land take", "Profile lines"}


def test_the_plots_follow_a_dark_theme(priced):
    QgsApplication.setUITheme("Night Mapping")  # Last of all, as QGIS does not wholly undo it.
    pause()
    image = picture(priced.inspector.profile)
    title = [image.pixelColor(x, y).lightnessF() for x in range(4, 60) for y in range(2, 14)]
    assert 0.1 < np.median(title) < 0.3 and max(title) > 0.7


def test_the_review_lists_findings_and_names_the_serious_ones(shared_dock, first_run):
    dock, tab, canvas = shared_dock, shared_dock.inspector.review, iface.mapCanvas()
    made = module("core.geometry.design")
    hairpin = made.Design(START, END, (made.Curve(300000, 4698450, 90, 0),))
    dock.runner.price(replace(designs(), named=(("Tight", hairpin),)))
    finish(dock)
    run = dock.store.runs[-1]
    dock.store.select(run.roads[0])
    finish(dock)
    click_tab(dock.inspector.tabs, tab)
    labels = [tab.table.item(row, 1).text() for row in range(tab.table.rowCount())]
    row = labels.index("Speed drop")
    click_cell(tab.table, row, 0)
    assert tab.table.item(row, 0).text() == "Serious"
    assert "Cars must brake from 100 km/h" in tab.advice.text()
    assert canvas.center().distance(300000, 4698450) < 100
    assert tab.speeds.frame.bottom < 65 and tab.speeds.frame.top > 100
    assert '"Speed drop" at' in dock.results.serious.text()


def test_the_example_is_set_against_its_old_road_and_a_point_selects_its_road(shared_dock):
    dock, results = shared_dock, shared_dock.results
    load_example(dock)
    dock.inputs.affected.add(dock.inputs.site.restricted.layers()[0])
    straight, round_ = price_designs(dock).roads
    assert round_.appraisal["minutes_saved"] > 0
    assert column(results.table, "net_present_value")[1] == dock.store.runs[0].formatter.digits(
        round_.appraisal["net_present_value"], 0
    )
    chart = results.trade_off.chart
    dock.tabs.currentWidget().ensureWidgetVisible(chart)
    for against, road in enumerate((round_, straight)):
        choose(results.trade_off.choice, against)
        pause()
        QTest.mouseClick(chart, Qt.MouseButton.LeftButton, pos=chart.places[road].toPoint())
        assert dock.store.selected is road
    finish(dock)
    tables = dock.inspector.tables
    click_tab(dock.inspector.tabs, tables)
    choose(tables.choice, "criteria")
    assert tables.table.horizontalHeaderItem(2).text() == "Do nothing"
    last = tables.table.rowCount() - 1
    assert tables.table.item(last, 0).text() == "Restricted (synthetic): within 100 m"

    dock.inputs.traffic.daily.restore(None)
    assert "Type the vehicles a day" in str(dock.inputs.problems())
