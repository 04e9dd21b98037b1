"""Studies of format 1 in the dock: they keep their meaning until the planner moves them on."""

import dataclasses
import json
import shutil

import pytest
from desktop import ROOT
from forms import enter, remark, select, unfold
from made_runs import column
from planner import click, finish, module, scenario_of
from qgis.utils import iface

pytestmark = pytest.mark.usefixtures("unrendered")

SAMPLES = ROOT / "tests/samples/format-1"
ALL_KINDS = {"bridge", "tunnel", "wall"}


@pytest.fixture
def dock(shared_dock, project):
    project.clear()
    shared_dock.inputs.restore({})
    return shared_dock


@pytest.fixture
def samples(tmp_path):
    return shutil.copytree(SAMPLES, tmp_path / "samples")


def load(dock, samples, **keys):
    plain = json.loads((samples / "plain-scenario.json").read_text())
    (samples / "given.json").write_text(json.dumps({**plain, **keys}))
    dock.inputs.load(samples / "given.json")
    return samples / "given.json"


def standard(name, speed=None, **changes):
    """A supplied preset, with changes by group."""
    preset = module("core.read.preset_file").named_preset(name, speed)
    groups = {key: dataclasses.replace(getattr(preset, key), **one) for key, one in changes.items()}
    return dataclasses.replace(preset, **groups)


def saved(dock, file):
    dock.inputs.save(file)
    return module("api").read_scenario(file)


def test_a_released_project_keeps_its_rules_until_one_click(dock, project, tmp_path):
    shutil.unpack_archive(SAMPLES / "project/saved.tar.xz", tmp_path)
    iface.addProject(str(tmp_path / "road.qgs"))
    finish(dock)
    first, offer = dock.store.selected, dock.inputs.offer
    before = first.run.scenario
    dock.price_again.trigger()
    finish(dock)
    again = dock.store.selected
    assert again.run is not first.run and again.run.scenario.preset == before.preset
    assert (again.total, again.broken) == (pytest.approx(first.total, abs=0.01), first.broken)
    assert again.run.scenario.search == before.search and dock.results.unlike.isHidden()
    project.write()
    iface.addProject(str(tmp_path / "road.qgs"))
    finish(dock)

    click(offer.button)
    assert "kept: 1" in offer.label.text() and project.isDirty()
    assert not offer.button.isVisible() and dock.inputs.standard.new_rules.isHidden()
    dock.price_again.trigger()
    finish(dock)
    moved = dock.store.selected.run.scenario
    assert moved.preset == standard(before.preset.name, prices={"pavement": 41})
    assert (moved.format, moved.structures) == (2, ALL_KINDS)
    dock.store.tick(dock.store.runs[0].roads[0], True)
    assert "than run 4: rules or section" in dock.results.unlike.text()
    assert sum("*" in text for text in column(dock.results.table, "total")) == 2
    project.write()
    iface.addProject(str(tmp_path / "road.qgs"))
    finish(dock)
    assert offer.isHidden() and scenario_of(dock, tmp_path).preset == moved.preset


@pytest.mark.parametrize("keys", [{}, {"preset": "spain-dual"}, {"format": 2}])
def test_a_loaded_scenario_is_saved_with_its_meaning(dock, samples, keys):
    given = module("api").read_scenario(load(dock, samples, **keys))
    again = saved(dock, samples / "again.json")
    assert again == dataclasses.replace(given, crs=again.crs)
    assert dock.inputs.offer.isVisible() == (given.format == 1)


def test_a_study_of_format_1_has_its_standards_and_the_next_project_has_not(dock, samples):
    load(dock, samples, preset="spain-dual")
    select(dock.inputs.standard.standard, "track")
    assert saved(dock, samples / "again.json").preset == standard("format-1/track")
    iface.newProject(False)
    state = dock.inputs.state()
    assert (state["format"], state["preset"], {*state["structures"]}) == (2, "track", ALL_KINDS)
    assert not dock.inputs.standard.changed_values() and dock.inputs.offer.isHidden()


def test_the_move_keeps_a_preset_files_own_values(dock, samples):
    own = {"base": "spain-two-lane", "design_speed": 60, "rules": {"max_tangent": "none"}}
    (samples / "own.json").write_text(json.dumps(own))
    inputs = dock.inputs
    load(dock, samples, preset="own.json", structures="wall")
    enter(inputs.soils.rows[1].fields["dig_price"], "9")
    click(inputs.offer.close_button)
    click(unfold(inputs, inputs.standard.new_rules))
    wanted = standard("spain-two-lane", 60, rules={"max_tangent": float("inf")})
    soils = wanted.soils[0], dataclasses.replace(wanted.soils[1], dig_price=9)
    moved = saved(dock, samples / "again.json")
    assert (moved.preset, moved.structures) == (dataclasses.replace(wanted, soils=soils), {"wall"})


def test_a_preset_that_gains_no_rules_says_so(dock, samples):
    inputs = dock.inputs
    load(dock, samples)
    click(inputs.offer.button)
    assert "has no new rules" in inputs.offer.label.text()
    moved = saved(dock, samples / "again.json")
    assert (moved.preset, moved.structures) == (standard("reference-80"), set())

    load(dock, samples, preset="track")
    inputs.save_preset(samples / "own.json")
    load(dock, samples, format=2, preset="own.json")
    assert "lacks the new rules" in remark(inputs, inputs.standard.standard)


def test_every_value_of_a_preset_has_a_box_and_survives_a_save(dock, samples):
    """Each that can be is switched off, which must not read as "take the standard's"."""
    inputs, settings = dock.inputs, module("core.model.setting").settings
    load(dock, samples, format=2)
    preset, state, wanted = standard("spain-two-lane"), inputs.state(), {}
    for name, group in vars(preset).items():
        if dataclasses.is_dataclass(group):
            assert set(state[name]) == set(vars(group))
            optional = {key: one for key, one in settings(group).items() if one.absent is not None}
            wanted[name] = {key: one.absent for key, one in optional.items()}
    for switch in inputs.findChildren(module("ui.inputs.fields.quantity_box").Switched):
        if switch.tick.isChecked() and not inputs.soils.isAncestorOf(switch):
            switch.tick.click()
    inputs.restore(json.loads(json.dumps(inputs.state())))
    assert saved(dock, samples / "again.json").preset == standard("spain-two-lane", **wanted)
