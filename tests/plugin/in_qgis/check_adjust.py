"""Adjusting a road by hand, with the screen's own pointer and keys."""

import json

import pytest
import qgis.utils
from desktop import PLUGIN
from made_runs import CRS, START, price_designs
from planner import (
    answer,
    click,
    drag,
    drawn,
    finish,
    hover,
    map_pixel,
    module,
    open_dock,
    pause,
    press,
    wait_until,
    xdotool,
)
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsPointXY,
    QgsVectorLayer,
)
from qgis.gui import QgsMapTool
from qgis.PyQt.QtCore import QPoint
from qgis.PyQt.QtWidgets import QMessageBox
from qgis.utils import iface

pytestmark = pytest.mark.usefixtures("unrendered")

BUTTON = QMessageBox.StandardButton


def adjust(dock):
    """Begins on the road "Round", and returns the controller once it is priced."""
    dock.store.select(dock.store.runs[0].roads[1])
    adjusting = dock.findChild(module("ui.adjust.command").AdjustCommand)
    click(adjusting.button)
    drawn()
    fine(adjusting.controller)
    return adjusting.controller


def fine(controller):
    wait_until(lambda: controller.session.fine_quote is not None)
    return controller.session.fine_quote


def priced_afresh(controller, design):
    """By the public API, from the run's own scenario file."""
    api, run = module("api"), controller.session.road.run
    designs = module("core.read.designs").Designs(run.crs, (("Road", design),))
    return api.price(api.read_scenario(run.folder / "scenario.json"), designs).alternatives[0]


def type_in(box, text):
    press(box, "ctrl+a", *text, "Return")


def test_drag_undo_and_reoptimise(example):
    dock, view = example, iface.mapCanvas().viewport()
    dock.inputs.rules.boxes["max_tangent"].restore("none")
    price_designs(dock)
    pan = iface.mapCanvas().mapTool()
    controller = adjust(dock)
    session, panel, original = controller.session, controller.panel, controller.session.road
    before = original.design, original.total, (original.run.folder / "result.json").read_bytes()
    assert "The same as Round, run 1" in panel.price.text() and not panel.keep.isEnabled()
    assert iface.mainWindow().height() <= 768
    assert panel.visibleRegion().boundingRect() == panel.rect()

    start, end = (map_pixel(QgsPointXY(x, y)) for x, y in ((300000, 4698950), (300100, 4698700)))
    hover(view, start)
    xdotool("mousedown", 1)
    hover(view, end)
    wait_until(lambda: "estimate" in panel.price.text())
    estimate = session.quote.total
    assert not panel.keep.isEnabled()
    xdotool("mouseup", 1)
    dragged = fine(controller)
    (curve,), metres = dragged.design.curves, 2 * iface.mapCanvas().mapUnitsPerPixel()
    assert (curve.x, curve.y) == pytest.approx((300100, 4698700), abs=metres)
    total = priced_afresh(controller, dragged.design).total
    assert estimate == pytest.approx(total, rel=0.02)
    assert f"{total:,.0f} €" in panel.price.text() and "estimate" not in panel.price.text()
    assert f"{abs(total - original.total):,.0f} €" in panel.price.text()
    assert dock.inspection.road.length == dragged.design.length
    assert dock.inspection.haul.stations[-1] == pytest.approx(dragged.design.length)
    with dock.inspection.ground() as ground:
        assert ground is dragged.site.ground

    xdotool("key", "ctrl+z")
    assert session.version.design == original.design
    xdotool("key", "ctrl+shift+z")
    assert session.version.design == dragged.design
    click(panel.form.lock)
    drag(view, end, start)
    assert session.version.design == dragged.design and "locked" in panel.price.text()

    plot, (change,) = dock.inspector.profile, dragged.design.grade_changes
    grip, lower = (plot.frame.point(change.station, change.z - by).toPoint() for by in (0, 4))
    drag(plot, grip, lower)
    by_hand = fine(controller)
    assert by_hand.design.grade_changes[0].z == pytest.approx(change.z - 4, abs=1)

    click(panel.optimise)
    assert "Re-optimised" in finish(dock)
    found = fine(controller)
    assert found.total < by_hand.total and not found.road.broken
    (locked,) = session.version.locked
    kept = found.design.curves[locked.order]
    assert (kept.x, kept.y) == pytest.approx((curve.x, curve.y), abs=1)
    click(panel.undo)
    assert session.version.design == by_hand.design
    click(panel.redo)
    wait_until(lambda: session.version.design == found.design and panel.keep.isEnabled())

    click(panel.keep)
    assert f"{original.total - found.total:,.0f} €" in finish(dock)
    new = dock.store.selected
    assert (new.name, new.run.number) == ("Round, adjusted", 2)
    assert new.total == pytest.approx(found.total, abs=0.5)
    stored = json.loads((new.run.folder / "result.json").read_text())["alternatives"]
    assert stored[0]["costs"]["total"] == pytest.approx(found.total, abs=0.5)
    file = (original.run.folder / "result.json").read_bytes()
    assert (original.design, original.total, file) == before
    assert dock.tabs.isVisible() and iface.mapCanvas().mapTool() is pan


def test_a_vertex_dragged_too_tight_is_locked_in_place_and_gets_a_legal_radius(example):
    dock, view, made = example, iface.mapCanvas().viewport(), module("core.geometry.design")
    curves = made.Curve(298330, 4699780, 600, 90), made.Curve(298750, 4699500, 600, 90)
    short = made.Design(START, (299200, 4699480, 184.0), curves)
    dock.runner.price(module("core.read.designs").Designs(CRS, (("Short", short),) * 2))
    finish(dock)
    controller = adjust(dock)
    session, panel, failure = controller.session, controller.panel, dock.failure
    drag(view, *(map_pixel(QgsPointXY(x, y)) for x, y in ((298750, 4699500), (299050, 4699380))))
    dragged = fine(controller).design.curves[1]
    least = session.scenario.preset.rules.min_radius
    assert dragged.radius < least - 1

    click(panel.form.lock)
    assert session.version.freedom().locked_vertices == {1}
    click(panel.form.radius_lock)
    click(panel.optimise)
    finish(dock)
    assert "Least radius" in failure.panel.faults.text() and failure.drawing.line is not None
    assert "choose the radii" in failure.panel.next_step.text()
    click(failure.panel.fix)
    assert "Re-optimised" in finish(dock) and not failure.panel.isVisible()
    assert not panel.form.radius_lock.isChecked() and panel.form.boxes["radius"].isEnabled()
    found, (locked,) = fine(controller), session.version.free_radii
    kept = found.design.curves[locked.order]
    assert (kept.x, kept.y) == pytest.approx((dragged.x, dragged.y), abs=0.2)
    assert kept.radius >= least - 1e-3 and not found.road.broken


def test_the_keyboard_makes_every_edit_and_leaves_qgis_its_own_undo(priced, project):
    notes = project.addMapLayer(QgsVectorLayer("Point", "Notes", "memory"))
    iface.setActiveLayer(notes)
    notes.startEditing()
    notes.addFeature(QgsFeature())
    priced.units.setCurrentIndex(1)
    controller = adjust(priced)
    session, form = controller.session, controller.panel.form
    type_in(form.boxes["radius"], "2000")
    assert session.version.design.curves[0].radius == pytest.approx(609.6)
    type_in(form.boxes["radius"], "90000")
    assert "too long" in controller.panel.price.text() and " ft" in controller.panel.price.text()
    assert form.boxes["radius"].text() == "2000 ft"
    press(form.boxes["radius"], "ctrl+z")
    assert not session.is_edited

    press(form.add_change, "space")
    assert len(session.version.design.grade_changes) == 2
    type_in(form.boxes["z"], "600")
    assert session.version.design.grade_changes[1].z == pytest.approx(182.88)
    fine(controller)
    press(form.choice, "Up", "Delete")
    assert [one.z for one in session.version.design.grade_changes] == pytest.approx([182.88])

    plan = session.version.design.curves
    press(controller.panel.optimise_profile, "space")
    assert "Re-optimised" in finish(priced)
    assert session.version.design.curves == plan

    press(iface.mapCanvas(), "ctrl+z")
    assert len(session.version.design.grade_changes) == 1 and notes.featureCount() == 1
    iface.actionPan().trigger()
    assert not controller.panel.on_map.isChecked()
    press(iface.mapCanvas(), "ctrl+z")
    assert len(session.version.design.grade_changes) == 1 and notes.featureCount() == 0
    notes.rollBack()


def test_wild_drags_in_a_map_of_degrees_show_no_price(priced, project):
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    iface.mapCanvas().zoomByFactor(3)
    controller, view = adjust(priced), iface.mapCanvas().viewport()
    session, panel = controller.session, controller.panel
    start, vertex, _ = (pixel.toPoint() for pixel in controller.drawing.pixels)
    drag(view, vertex, start + (start - vertex) / 4)
    assert session.version.design.curves[0].radius < 900
    xdotool("key", "ctrl+z")

    hover(view, vertex)
    xdotool("mousedown", 1)
    hover(view, vertex + QPoint(0, 20))
    xdotool("key", "Escape")
    hover(view, vertex + QPoint(0, 30))
    xdotool("mouseup", 1)
    assert not session.is_edited

    drag(view, vertex, vertex + 3 * QPoint(0, vertex.y() - start.y()))
    fine(controller)
    assert "No price" in panel.price.text() and "€" not in panel.price.text()
    assert not panel.keep.isEnabled()
    click(panel.undo)

    hover(view, (start + vertex) / 2 + QPoint(0, 6))
    xdotool("click", "--repeat", 2, "--delay", 60, 1)
    assert len(session.version.design.curves) == 2 and session.vertex.order == 0
    middle = iface.mapCanvas().center()
    drag(view, QPoint(20, 20), QPoint(80, 20))
    assert iface.mapCanvas().center().x() < middle.x()


def test_edits_are_not_lost_and_nothing_is_left_behind(priced, project, tmp_path):
    canvas, file = iface.mapCanvas(), str(tmp_path / "bypass.qgz")
    project.write(file)
    items, tools = len(canvas.scene().items()), len(canvas.findChildren(QgsMapTool))
    controller = adjust(priced)
    controller.session.change(radius=700)
    assert project.isDirty()
    asked = answer(BUTTON.Cancel)
    click(controller.panel.leave)
    assert asked and controller.panel.isVisible()

    project.write()
    project.read(file)
    assert "unfinished" in finish(priced) and priced.tabs.isVisible()
    controller = adjust(priced)
    assert controller.session.version.design.curves[0].radius == 700
    asked = answer(BUTTON.Discard)
    click(controller.panel.leave)
    pause()
    assert asked and priced.inspection.draft is None
    assert (len(canvas.scene().items()), len(canvas.findChildren(QgsMapTool))) == (items, tools)

    controller = adjust(priced)
    assert not controller.session.is_edited
    controller.session.change(radius=600)
    assert qgis.utils.unloadPlugin(PLUGIN)
    pause()
    ours = [*canvas.scene().items(), *canvas.findChildren(QgsMapTool), canvas.mapTool()]
    assert not [one for one in ours if PLUGIN in type(one).__module__]
    assert len(canvas.scene().items()) < items
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
    press(canvas, "ctrl+z", "Delete")

    assert qgis.utils.loadPlugin(PLUGIN) and qgis.utils.startPlugin(PLUGIN)
    dock = open_dock()
    finish(dock)
    assert adjust(dock).session.version.design.curves[0].radius == 600
