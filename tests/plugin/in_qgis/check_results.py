"""Comparing, inspecting and exporting roads that have been priced."""

import json
import subprocess
from dataclasses import replace

import numpy as np
import pytest
from made_runs import END, START, column, compared, designs, price_designs
from planner import (
    answer,
    choose,
    click,
    click_cell,
    click_map,
    click_tab,
    click_tick,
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


def picture(widget):
    return widget.grab().toImage()


def levels_written(plot):
    """The rows of pixels at which labels begin, in the margin beside a plot."""
    image, box = picture(plot), plot.frame.box
    margin, paper = range(3, int(box.left()) - 2), image.pixel(2, int(box.center().y()))
    rows = range(int(box.top()) + 2, int(box.bottom()) - 1)
    inked = [any(image.pixel(x, y) != paper for x in margin) for y in rows]
    return [y for y, before, now in zip(rows, [False, *inked], inked) if now and not before]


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
        inspector.tabs.setCurrentIndex(0 if plot is inspector.profile else 2)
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

    assert len(levels_written(inspector.mass_haul)) > 1

    inspector.tabs.setCurrentIndex(0)
    pause()
    box = inspector.profile.frame.box
    assert box.width() > 430 and box.height() > 220
    press(inspector.profile, "End", "plus")
    assert looking.station == approx(design.length)
    assert inspector.mass_haul.frame.left == approx(design.length / 3)
    choose(dock.units, True)
    assert module("ui.plots.readout").readings(looking)[1] == f"Road {185 / 0.3048:.2f} ft"
    assert compared(dock, "length")[0][1] == f"{design.length / 0.3048:,.0f}"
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
    assert manual.page.cursorForPosition(QPoint(30, 12)).block().text() == "Compare roads"
    module("ui.help").close_help()
    dock.store.rename(road, "Round")


def test_a_long_name_leaves_every_figure_in_view(priced):
    results, road = priced.results, priced.store.selected
    priced.store.rename(road, "A name that would crowd out the figures")
    pause()
    for table in (results.table, results.comparison):
        last = table.columnCount() - 1
        right = table.columnViewportPosition(last) + table.columnWidth(last)
        assert right <= table.viewport().width()
        assert table.columnWidth(last) >= table.sizeHintForColumn(last)
    assert results.comparison.visibleRegion().boundingRect() == results.comparison.rect()
    priced.store.rename(road, road.first_name)


def test_show_me_selects_the_road_and_goes_to_the_fault(priced):
    cautions, (straight, round_) = priced.results.cautions, priced.store.roads
    assert [row.road for row in cautions.rows[:2]] == [straight, round_]
    assert [row.isVisible() for row in cautions.rows[2:4]] == [True, False]
    check = round_.alternative.broken[0]
    assert f'Round breaks "{check.label}"' in cautions.rows[1].label.text()
    click(cautions.rows[1].button)
    place = round_.design.horizontal.at(np.array([check.station]))[0].item()
    assert priced.store.selected is round_ and "the limit is" in cautions.rows[1].label.text()
    assert iface.mapCanvas().center().distance(place.real, place.imag) < 3
    click(cautions.more)
    assert all(row.isVisible() for row in cautions.rows)
    click(cautions.more)


def test_roads_are_renamed_ticked_priced_alike_and_removed_across_runs(priced, project):
    dock, results, root = priced, priced.results, project.layerTreeRoot()
    table, (first,) = results.table, dock.store.runs
    straight, round_ = first.roads
    assert column(table, "total")[0] == f"{float(f'{straight.total:.3g}'):,.0f} €"
    assert compared(dock, "total") == ([f"{one.total / 1e6:.1f}" for one in first.roads], [])
    click_cell(results.comparison, 0, 1)
    assert dock.store.selected is round_
    assert dock.map.highlight.asGeometry().length() == approx(round_.design.length, abs=0.1)

    table.setCurrentCell(1, 0)
    press(table, "F2", "ctrl+a", "L", "o", "o", "p", "Return")
    assert round_.name == "Loop" and project.isDirty()
    assert {"Loop", "Straight"} <= labels_on_the_map()
    placed = iface.mapCanvas().labelingResults().labelsWithinRect(iface.mapCanvas().extent())
    stations = {one.layerID for one in placed if "+" in one.labelText}
    assert stations == {layer.id() for layer in dock.store.shortlist.layers(round_, "stations")}
    dock.store.rename(round_, "Straight")
    assert column(table, "name") == ["Straight", "Loop"]
    click_tick(table, 0)
    assert dock.store.shortlist.roads == (round_,) and not root.findGroup("Straight").isVisible()

    price = first.scenario.preset.prices.pavement
    files = {file: file.read_bytes() for file in first.folder.glob("*.json")}
    dock.inputs.prices.boxes["pavement"].setValue(1)
    dock.runner.price(replace(designs(), named=designs().named[:1]))
    finish(dock)
    cheap = dock.store.selected
    assert cheap.run.folder != first.folder and all(f.read_bytes() == files[f] for f in files)
    assert column(table, "run") == ["1", "2", "1"] and root.findGroup("Loop").isVisible()
    assert [text.endswith("*") for text in column(table, "total")] == [True, False, False]
    assert results.unlike.text() == "* Priced on other inputs than run 2: prices or soils."
    assert dock.store.shortlist.verdict is None

    click(results.price_alike)
    finish(dock)
    again = dock.store.selected
    assert dock.store.shortlist.roads == (cheap, again) and not results.unlike.isVisible()
    assert (again.name, again.colour, again.design) == ("Loop", round_.colour, round_.design)
    assert again.costs["pavement"] == approx(round_.costs["pavement"] / price)
    assert not root.findGroup("Corridor run 1").findGroup("Loop").isVisible()
    chart = results.explanations.chart
    click(results.explanations.folds[results.explanations.reasons].button)
    picture(chart)
    per_pixel = again.total / sum(box.width() for box, road, _ in chart.bars if road is again)
    assert {"bridge", "tunnel", "wall"} <= {line for _, _, line in chart.bars}
    assert all(box.width() * per_pixel == approx(one.costs[line]) for box, one, line in chart.bars)

    dock.store.tick(round_, True)
    assert len({road.colour for road in dock.store.shortlist.roads}) == 3
    assert {"Loop (run 1)", "Loop (run 3)"} < set(dock.store.shortlist.names.values())
    for road in (cheap, again):
        dock.store.tick(road, False)
    answer(QMessageBox.StandardButton.No)
    results.remove_others.trigger()
    assert table.rowCount() == 4
    answer()
    results.remove_others.trigger()
    assert column(table, "name") == ["Loop"] and dock.store.selected is round_
    assert root.findGroup("Corridor run 2") is None and root.findGroup("Straight") is None
    assert cheap.run.package.is_file() and not results.unlike.isVisible()
    assert [road.name for road in first.result.alternatives] == ["Loop"]


def test_other_terminals_are_told_and_many_roads_show_in_full_once_selected(shared_dock, project):
    dock, made = shared_dock, module("core.geometry.design")
    ends = {str(n): (298300, 4699840 + 10 * n, 182.0) for n in range(4)}
    named = tuple((name, made.Design(START, end)) for name, end in ends.items())
    dock.inputs.rules.boxes["max_tangent"].restore("none")
    dock.runner.price(replace(designs(), named=named))
    finish(dock)
    assert "rules or section" in dock.results.unlike.text()
    assert "0 does not join the same places as Loop" in dock.results.other_ends.text()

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
    assert any("Tight: Speed drop at" in row.label.text() for row in dock.results.cautions.rows)


def test_the_example_is_set_against_its_old_road_and_a_point_selects_its_road(shared_dock):
    dock, results = shared_dock, shared_dock.results
    load_example(dock)
    dock.inputs.affected.add(dock.inputs.site.restricted.layers()[0])
    straight, round_ = price_designs(dock).roads
    assert round_.appraisal["minutes_saved"] > 0
    shown = compared(dock, "net_present_value")[0][1]
    assert float(shown) == approx(round_.appraisal["net_present_value"] / 1e6, abs=0.05)
    results.explanations.folds[results.explanations.worth].button.setChecked(True)
    chart = results.explanations.trade_off.chart
    pause()
    dock.tabs.currentWidget().ensureWidgetVisible(chart)
    for against, road in enumerate((round_, straight)):
        choose(results.explanations.trade_off.choice, against)
        pause()
        QTest.mouseClick(chart, Qt.MouseButton.LeftButton, pos=chart.places[road].toPoint())
        assert dock.store.selected is road
        assert not chart.labels[straight].intersects(chart.labels[round_])
    finish(dock)
    tables = dock.inspector.tables
    click_tab(dock.inspector.tabs, tables)
    choose(tables.choice, "criteria")
    assert tables.table.horizontalHeaderItem(2).text() == "Do nothing"
    last = tables.table.rowCount() - 1
    assert tables.table.item(last, 0).text() == "Restricted (synthetic): within 100 m"

    parcels = dock.inputs.land.layer.currentLayer()
    parcels.startEditing()  # The same layer with other data, which only the price can tell.
    parcels.deleteFeatures(parcels.allFeatureIds()[::2])
    dock.runner.price(replace(designs(), named=designs().named[:1]))
    finish(dock)
    parcels.rollBack()
    assert list(dock.store.shortlist.unlike) == [round_]
    assert results.unlike.isVisible() and "the data in a layer" in results.unlike.text()

    dock.inputs.traffic.daily.restore(None)
    assert "Type the vehicles a day" in str(dock.inputs.problems())


def test_a_click_on_the_corridor_map_designs_a_road_through_that_place(
    shared_dock, project, tmp_path
):
    dock, canvas = shared_dock, iface.mapCanvas()
    load_example(dock)
    price_designs(dock)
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
