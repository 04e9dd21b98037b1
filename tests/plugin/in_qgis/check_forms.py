"""Standards, problems, units, the keyboard and the small screen."""

import re
from functools import partial

import made_files as made
import pytest
from forms import add_dem, enter, fold_of, put, remark, scratch, select, unfold
from planner import click, load_example, module, pause, press, run, scenario_of
from pytest import approx
from qgis.core import QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtCore import QLocale, QPoint, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAbstractButton, QApplication, QLabel
from qgis.utils import iface

pytestmark = pytest.mark.usefixtures("unrendered")


@pytest.fixture
def spanish_numbers():
    usual = QLocale()
    QLocale.setDefault(QLocale("es_ES"))
    yield
    QLocale.setDefault(usual)


def test_a_standard_fills_in_all_but_what_was_changed(example, tmp_path):
    inputs, presets = example.inputs, module("core.read.preset_file")
    standard, rules = inputs.standard, inputs.rules.boxes
    for name in presets.preset_names():
        select(standard.standard, name)
        slowest = min(presets.design_speeds(name), default=None)
        if slowest:
            select(standard.speed, slowest)
        scenario = scenario_of(example, tmp_path)
        assert scenario.preset == presets.named_preset(name, slowest)
        assert (scenario.driving_side == "left") == name.startswith("dmrb")
        assert standard.speed.currentText().endswith("mph") == name.startswith("aashto-us")

    select(standard.standard, "aashto-two-lane")
    enter(inputs.prices.boxes["pavement"], "50")
    click(unfold(inputs, rules["min_grade"].parentWidget().tick))
    rules["max_cut_depth"].parentWidget().tick.click()
    enter(rules["max_cut_depth"], "12")
    table = inputs.section.boxes["superelevation"]
    table.add_button.click()
    enter(table.rows[-1].boxes[0], "7")
    select(standard.speed, 60)
    preset = scenario_of(example, tmp_path).preset
    assert (preset.rules.min_radius, preset.rules.min_grade) == (113, 0)
    assert (preset.prices.pavement, preset.rules.max_cut_depth) == (50, 12)
    assert preset.section.superelevation[0][0] == 7
    inputs.refresh_text()
    assert standard.changes.text() == "Values changed: 4"
    assert (
        standard.changes.toolTip() == "Least grade\nDeepest cut\nSuperelevation by radius\nPavement"
    )
    assert fold_of(inputs, inputs.section).title() == "Cross-section (set)"
    named = re.findall(">([^<]+)</a>", inputs.sections.also_set.text())
    assert named == ["Design rules", "Cross-section", "Prices", "Traffic", "Search"]
    standard.reset.click()
    assert scenario_of(example, tmp_path).preset == presets.named_preset("aashto-two-lane", 60)


def test_a_zone_of_ground_and_a_pit_off_the_terrain_reach_the_scenario(example, tmp_path):
    inputs = example.inputs
    (town,) = inputs.site.restricted.layers()
    zone = inputs.ground.add(town)
    assert "no strata, slopes or price" in remark(inputs, zone.price)
    for _ in range(2):
        click(unfold(inputs, zone.soils.add_button))
    enter(zone.soils.rows[0].fields["dig_price"], "9")
    pit = inputs.borrow_pits.add(scratch("Point", [(made.drawn("POINT ({})", 30_000j),)]))
    assert "has no price" in remark(inputs, pit.price)
    enter(unfold(inputs, pit.price), "1.5")
    scenario = scenario_of(example, tmp_path)
    (kind,), (pits,) = scenario.preset.grounds, scenario.borrow_pits
    assert [(soil.depth, soil.dig_price) for soil in kind.soils] == [(0, 9), (3, 5)]
    assert pits.price == 1.5 and QgsVectorLayer(str(pits.layer.path)).featureCount() == 1
    zone.soils.rows[0].remove.click()
    assert not zone.soils.rows and "soils" not in zone.state()


def test_problems_show_under_their_fields_until_they_are_mended(example, project, tmp_path):
    inputs = example.inputs
    lines = scratch("LineString", [(made.drawn("LINESTRING ({}, {})", 0, 9j),)])
    (town,) = inputs.site.restricted.layers()
    crossing = inputs.crossings.add(lines)
    select(crossing.figures, "junction")
    for field, bad, good, words in (
        (inputs.avoid.add(town).price, None, 3, "have no price"),
        (inputs.flood.add(town).level, None, 170, "has no flood level"),
        (inputs.site.restricted.add(lines).buffer, 0, 5, "Give them a buffer"),
        (crossing.clearance, 0, 0.2, "step is too small"),
        (inputs.soils.rows[1].depth, 0, 2, "starts no deeper"),
        (inputs.rules.boxes["min_grade"], 0.2, 0.01, 'above "Greatest grade"'),
        (inputs.rules.boxes["clothoid_by_radius"], [[99, 9, 9]] * 2, None, "same radius"),
        (inputs.advanced.longest, 3000, None, "less than the straight distance"),
        (inputs.land.parcels.id_field, "owner", None, 'no field "owner"'),
    ):
        field.restore(bad)
        assert words in remark(inputs, field) and words in " ".join(map(str, inputs.problems()))
        inputs.sections.turn_to(inputs.sections.front)
        if not field.isVisible():
            assert words in inputs.sections.fault.text() and inputs.sections.fault.isVisible()
            pause(100)
            click(inputs.sections.fault, QPoint(20, 10))
            assert not field.visibleRegion().isEmpty()
        field.restore(good)
        assert not remark(inputs, field)
    select(crossing.figures, "stream")
    (stream,) = scenario_of(example, tmp_path).crossings
    assert (stream.terms.structure, stream.terms.clearance, stream.lump_sum) == (
        "culvert",
        1.5,
        False,
    )

    start = inputs.terminals.start
    inside = next(town.getFeatures()).geometry().pointOnSurface().asPoint()
    start.restore({**start.state(), "x": inside.x(), "y": inside.y()})
    assert "in a restricted area" in remark(inputs, start)
    feet = made.write_raster(tmp_path / "feet.tif", made.level(9), crs="EPSG:2264")
    inputs.site.dem.setLayer(project.addMapLayer(QgsRasterLayer(feet, "Feet")))
    assert "Choose the Height unit" in remark(inputs, inputs.site.dem)


def choose_currency(inputs, label, rate=None):
    """With no rate, the planner's own prices."""
    could_go_on = []

    def fill_in():
        dialog = QApplication.activeModalWidget()
        dialog.label.setText(label)
        dialog.label.textEdited.emit(label)
        could_go_on.append(dialog.ok.isEnabled())
        dialog.by_rate.click() if rate else dialog.own.click()
        dialog.rate.restore(rate)
        dialog.accept()

    QTimer.singleShot(0, fill_in)
    inputs.land.currency_button.click()
    assert could_go_on == [label == "€"]


def test_a_rate_converts_every_cost_of_a_road(dock, project, tmp_path_factory):
    """The dong is so small that it would also find any box whose range is too short."""
    inputs, rate = dock.inputs, 28_000
    valley = tmp_path_factory.mktemp("dem") / "dem.tif"
    add_dem(valley, lambda points: 100 + abs(points.real - 500) / 20 + points.imag / 50)
    inputs.restore({"traffic": {"daily": 5000}, "drainage": {"details": {"least_catchment": 1e4}}})
    put(inputs.terminals.start, 0), put(inputs.terminals.end, 1000)

    def across(x, *values):
        return made.drawn("LINESTRING ({}, {})", x - 400j, x + 400j), *values

    inputs.crossings.add(scratch("LineString", [across(200, "track")], "&field=highway:string"))
    inputs.crossings.add(scratch("LineString", [across(400)], name="Railway"))
    peat = inputs.ground.add(scratch("Polygon", [(made.shape(made.box(700, -99, 900, 99)),)]))
    peat.price.restore(3)
    peat.soils.add_button.click()
    enter(inputs.soils.rows[0].fields["dig_price"], "2.75")
    ends = ((*made.coordinates(place), 119) for place in (0j, 1000 + 0j))
    road = module("core.geometry.design").Design(*ends)
    designs = module("core.read.designs_file").Designs(made.CRS, (("Road", road),))

    def costs():
        scenario = scenario_of(dock, tmp_path_factory.mktemp("run"))
        (found,) = module("api").price(scenario, designs).alternatives
        return {**found.costs, **found.appraisal.costs}

    euros, before = costs(), inputs.state()
    assert all(euros[line] > 0 for line in ("cut", "land", "crossing", "drainage"))
    choose_currency(inputs, "VND", rate)
    assert costs() == approx({line: cost * rate for line, cost in euros.items()}, rel=1e-6)
    assert inputs.standard.changed_values() == ["Soils"]
    assert inputs.crossings.rows[1].figures.currentData() == "railway"
    state = inputs.state()
    inputs.restore({})
    inputs.restore(state)
    assert inputs.state() == state
    select(inputs.standard.standard, "track")
    track = module("core.read.preset_file").named_preset("track")
    assert inputs.prices.boxes["pavement"].state() == approx(track.prices.pavement * rate)
    inputs.restore(state)
    choose_currency(inputs, "€")
    assert inputs.state() == before

    choose_currency(inputs, "CHF")
    left = [problem.field for problem in inputs.exchange.problems()]
    assert {inputs.land.default, inputs.crossings.rows[0].rate} < set(left)
    assert all(
        any(map(form.isAncestorOf, left)) for form in (inputs.drainage, inputs.traffic_values)
    )
    assert run(dock).startswith('"Land price" is still a placeholder in euros')
    for box in left:
        box.restore(box.state() * 1.01)
    assert not inputs.problems()
    project.removeAllMapLayers()  # Or QGIS would ask about the scratch layers.
    load_example(dock)
    assert inputs.state()["currency"] == "€" and not inputs.standard.changed_values()


def test_us_units_and_the_locale_change_only_what_is_shown(spanish_numbers, example, tmp_path):
    inputs, units = example.inputs, module("ui.formatter").UNITS
    radius, before = inputs.rules.boxes["min_radius"], inputs.state()
    assert inputs.terminals.start.east.text() == "298000,00"
    assert inputs.section.boxes["left_crossfall"].text() == "2,00 %"
    units.use_us(True)
    try:
        assert (radius.text(), inputs.standard.speed.currentText()) == ("869,42 ft", "50 mph")
        press(unfold(inputs, radius), "Tab", "Tab", "Tab", "Tab")
        assert inputs.state() == before
        load_example(example)
        assert scenario_of(example, tmp_path).land_price.default == approx(before["land_price"])
        enter(radius, "1000,5")
        enter(inputs.land.default, "43560")
    finally:
        units.use_us(False)
    scenario = scenario_of(example, tmp_path)
    assert scenario.preset.rules.min_radius == approx(304.9524, rel=1e-12)
    assert scenario.land_price.default == approx(1 / 0.3048**2, rel=1e-12)
    assert radius.text() == "304,95 m"


def test_the_forms_work_by_keyboard_and_fit_with_longer_text(
    example, project, monkeypatch, request
):
    def longer(template):
        return template + (" xxxxxxx" * len(template))[: -(-len(template) // 3)]

    monkeypatch.setattr(module("ui.formatter"), "translate", longer)
    inputs = module("ui.inputs.page").InputsPage(iface.mapCanvas())
    inputs.restore({**example.inputs.state(), "via": [{}], "ties": {"start": {"grade": 0.2}}})
    area = example.tabs.widget(0)
    request.addfinalizer(partial(area.setWidget, area.takeWidget()))
    request.addfinalizer(inputs.map.shut_down)
    area.setWidget(inputs)
    (town,), (road,) = (
        inputs.site.restricted.layers(),
        project.mapLayersByName("Old road (synthetic)"),
    )
    for rows, layer in ((inputs.avoid, town), (inputs.flood, town), (inputs.crossings, road)):
        rows.add(layer)
    inputs.ground.add(town).soils.add_button.click()
    inputs.tips.add(town)
    inputs.refresh_text()
    design, north = inputs.sections.sections[2], inputs.terminals.start.north
    pause(100)
    assert north.fontMetrics().horizontalAdvance(north.text()) + 8 < north.width()
    press(design.button, "space")
    press(design.folds[-1], "space")
    assert design.isVisible() and not design.folds[-1].isCollapsed()
    for fold in inputs.folds:
        fold.setCollapsed(False)
    for more in (inputs.site.restricted.rows[0].more, inputs.crossings.rows[0].more):
        more.setChecked(True)
    pages = {one: one.back for one in inputs.sections.sections}
    for page, first in {**pages, inputs.sections.front: inputs.site.dem}.items():
        inputs.sections.turn_to(page)
        pause(100)
        assert iface.mainWindow().height() <= 768 and example.width() <= 380
        assert not area.horizontalScrollBar().isVisible()
        check_text_and_tab_order(inputs, first)
    assert set(inputs.prices.boxes.values()) <= {one.buddy() for one in inputs.findChildren(QLabel)}


def check_text_and_tab_order(inputs, first):
    for button in inputs.findChildren(QAbstractButton):
        if button.isVisible() and button.text():
            assert button.fontMetrics().horizontalAdvance(button.text()) < button.width()

    first.setFocus()
    stops = []
    while inputs.isAncestorOf(stop := QApplication.focusWidget()) and stop not in stops:
        stops.append(stop)
        assert stop.accessibleName() or stop.text() or stop.parentWidget().accessibleName()
        QTest.keyClick(stop, Qt.Key.Key_Tab)
    places = [stop.mapTo(inputs, QPoint(0, min(stop.height() // 2, 12))) for stop in stops]
    for here, there in zip(places, places[1:]):
        assert there.y() > here.y() + 5 or (there.y() > here.y() - 5 and there.x() > here.x())
    boxes = inputs.findChildren(module("ui.inputs.fields.quantity_box").QuantityBox)
    assert {box for box in boxes if box.isVisible()} <= set(stops)


def test_layers_are_suggested_once_and_used_only_when_asked(dock):
    inputs, offer, field = dock.inputs, dock.inputs.suggestions, made.shape(made.box(0, 0, 9, 9))
    line = made.drawn("LINESTRING ({}, {})", 0, 9j)
    scratch("LineString", [(line,)], name="Railways")
    inputs.refresh_text()
    click(offer.close_button)
    for kind, name in (("LineString", "Contours"), ("Polygon", "Districts")):
        scratch(kind, [], name=name)
    inputs.refresh_text()
    assert offer.isHidden() and not inputs.crossings.layers()
    parcels = scratch("Polygon", [(field, 3)], "&field=Price:double", "Parcels")
    reserve = scratch("Polygon", [(field,)], name="nature_reserves")
    inputs.refresh_text()
    assert offer.label.text().endswith(":\nPrice layer: Parcels\nRestricted: nature_reserves")
    click(offer.button)
    assert (inputs.land.parcels.layer(), inputs.land.parcels.field.state()) == (parcels, "Price")
    assert inputs.site.restricted.layers() == [reserve] and not inputs.crossings.layers()

    keys = module("core.text.keys")  # Messages name settings as this form does, or else QGIS.
    shown = {label.text() for label in inputs.findChildren(QLabel)}
    shown |= {one.text() for one in inputs.findChildren(QAbstractButton)}
    named = {str(key.label) for key in vars(keys).values() if isinstance(key, keys.Key)}
    others = {str(keys.NODATA.label), str(keys.LAYER_CRS.label)}
    assert named - shown - {fold.name for fold in inputs.folds} == others


def test_a_crossed_layers_name_suggests_its_kind_and_own_figures_stay(dock):
    names = {"Streams": "stream", "osm_railways": "railway", "Ríos": "river", "Trails": "road"}
    for name, kind in names.items():
        lines = scratch("LineString", [(made.drawn("LINESTRING ({}, {})", 0, 9j),)])
        lines.setName(name)
        assert dock.inputs.crossings.add(lines).figures.currentData() == kind
    select(dock.inputs.crossings.rows[0].figures, "road")
    state = dock.inputs.state()
    dock.inputs.restore(state)
    assert dock.inputs.state() == state

    released = {"layer": state["crossings"][0]["layer"], "pass": "under", "clearance": 4, "cost": 9}
    dock.inputs.restore({**state, "format": 1, "crossings": [released]})
    assert dock.inputs.state()["crossings"] == [{**released, "lump_sum": True}]
    dock.inputs.use_new_rules()
    assert dock.inputs.state()["crossings"] == [{**released, "lump_sum": False, "exchange_rate": 1}]
