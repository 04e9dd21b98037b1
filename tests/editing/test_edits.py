"""Edits by hand: what they keep, what gives way, and what is refused."""

from dataclasses import replace

import numpy as np
import pytest
from made_sites import ORIGIN, road

from corridor_designer.core.editing.editor import Editor, place_for
from corridor_designer.core.editing.version import History, Version, Vertex
from corridor_designer.core.geometry.design import Structure
from corridor_designer.core.read.preset_file import DOCK_PRESET, named_preset
from corridor_designer.core.rules.alignment import rule_checks
from corridor_designer.core.text.errors import InputError

RULES = named_preset(DOCK_PRESET).rules
CORNERS = (1000 + 300j, 2000 - 300j, 3000 + 300j, 4000 - 300j, 5000 + 300j)
CHANGES = [(station, 100 + 8 * (-1) ** n, 9000) for n, station in enumerate(range(400, 6400, 800))]
ROAD = road(end=6000 + 0j, curves=[(at, 400, 95) for at in CORNERS], grade_changes=CHANGES)
START, EDITOR = Version(ROAD), Editor(ROAD, RULES)
MIDDLE = Vertex(True, 2)


def places(design):
    return design.plan.at(design.profile.stations)[0][0]


def test_the_profile_stays_with_the_ground_that_it_was_on():
    moved = EDITOR.move(START, MIDDLE, ORIGIN + 3000 + 450j).design
    assert moved.length > ROAD.length + 90
    shifts = places(moved) - places(ROAD)
    has_moved = np.abs((places(ROAD) - ORIGIN).real - 3000) < 1250
    assert np.abs(shifts[~has_moved]).max() < 1e-6 < np.abs(shifts[has_moved]).min()
    directions = moved.plan.at(moved.profile.stations)[1][0]
    assert np.abs((shifts / directions).real).max() < 0.5
    assert np.array_equal(moved.profile.heights, ROAD.profile.heights)


def test_structures_are_left_to_be_chosen_afresh():
    bridged = Version(replace(ROAD, structures=(Structure("bridge", 100, 200),)))
    assert EDITOR.change(bridged, Vertex(False, 0), z=107).design.structures is None


def test_a_curve_keeps_its_radius_while_it_has_room_and_then_gives_way():
    near, far = (EDITOR.move(START, MIDDLE, ORIGIN + x + 300j).design for x in (2950, 2520))
    assert [one.radius for one in near.curves] == [400] * 5
    assert far.curves[2].radius < 400 and far.plan.tangents.min() >= 0
    assert (far.curves[0], far.curves[4]) == (ROAD.curves[0], ROAD.curves[4])


def test_a_vertical_curve_that_flattens_stays_long_enough():
    flatter = EDITOR.change(START, Vertex(False, 3), z=107.5).design
    assert flatter.profile.lengths[0, 3] == pytest.approx(RULES.min_parabola)
    assert flatter.grade_changes[3].kv > 9000


@pytest.mark.parametrize("north", [-295, -270, -240, -200])
def test_a_curve_that_straightens_keeps_room_for_its_clothoids(north):
    design = EDITOR.move(START, MIDDLE, ORIGIN + 3000 + north * 1j).design
    assert abs(design.plan.deflections[0, 2]) * 400 < 95
    assert all(one.met for one in rule_checks(design, RULES) if "clothoid" in one.key)


def test_a_curve_locked_in_place_can_be_resized_but_not_moved():
    placed = START.with_lock_toggled(MIDDLE)
    assert EDITOR.change(placed, MIDDLE, radius=350).design.curves[MIDDLE.order].radius == 350
    with pytest.raises(InputError, match="locked"):
        EDITOR.move(placed, MIDDLE, ORIGIN + 2520 + 300j)
    added = EDITOR.add(placed, Vertex(True, 0))
    assert placed.succeeded_by(added.design) == added
    assert (added.freedom().locked_vertices, added.freedom().locked_curves) == ({3}, set())
    whole = placed.with_radius_toggled(MIDDLE).freedom()
    assert (whole.locked_vertices, whole.locked_curves) == (set(), {2})
    assert placed.with_lock_toggled(MIDDLE) == START


def test_a_locked_curve_neither_moves_nor_gives_way():
    neighbour = Vertex(True, 1)
    locked = replace(START, locked=frozenset({neighbour}))
    assert EDITOR.move(locked, MIDDLE, ORIGIN + 2520 + 300j).design.curves[1] == ROAD.curves[1]
    with pytest.raises(InputError, match="locked"):
        EDITOR.change(locked, neighbour, radius=500)


def test_locks_follow_their_vertices():
    locked = replace(START, locked=frozenset({MIDDLE, Vertex(False, 2)}))
    added = EDITOR.add(locked, Vertex(True, 0))
    assert added.locked == {Vertex(True, 3), Vertex(False, 2)}
    assert EDITOR.remove(added, Vertex(False, 0)).locked == {Vertex(True, 3), Vertex(False, 1)}
    assert locked.succeeded_by(added.design) == added


@pytest.mark.parametrize("in_plan", [True, False])
def test_a_vertex_added_on_a_straight_changes_nothing_until_it_moves(in_plan):
    added = EDITOR.add(START, Vertex(in_plan, 1))
    stations = np.linspace(0, ROAD.length, 200)[None]
    for part in ("plan", "profile"):
        now, before = (getattr(one, part).at(stations)[0] for one in (added.design, ROAD))
        assert np.abs(now - before).max() < 1e-4
    assert EDITOR.remove(added, Vertex(in_plan, 1)).design.length == pytest.approx(ROAD.length)


@pytest.mark.parametrize("preset", ["reference-80", DOCK_PRESET])
def test_a_new_curve_meets_the_rules_of_curves(preset):
    rules, straight = named_preset(preset).rules, Version(road(end=2000 + 0j))
    editor, corner = Editor(straight.design, rules), ORIGIN + 1000 + 200j
    vertex = place_for(straight, True, corner)
    dragged = editor.move(editor.add(straight, vertex), vertex, corner)
    for version in (dragged, editor.add(straight, vertex, corner)):
        broken = {one.key for one in rule_checks(version.design, rules) if not one.met}
        assert broken <= {"min_grade", "max_tangent"}


@pytest.mark.parametrize(
    ("vertex", "values", "reason"),
    [
        (MIDDLE, {"x": ROAD.curves[1].x, "y": ROAD.curves[1].y}, "on its neighbour"),
        (Vertex(True, 0), {"x": ORIGIN.real - 1000, "y": ORIGIN.imag + 150}, "double back"),
        (MIDDLE, {"y": 1e12}, "too far"),
        (MIDDLE, {"y": float("nan")}, "too far"),
        (MIDDLE, {"radius": 1e9}, "too long for"),
        (Vertex(False, 1), {"kv": 1e9}, "too long for"),
        (Vertex(False, 1), {"station": 300}, "pass its neighbour"),
        (Vertex(False, 1), {"z": 9000}, "steeper"),
    ],
)
def test_what_cannot_be_set_out_is_refused(vertex, values, reason):
    with pytest.raises(InputError, match=reason):
        EDITOR.change(START, vertex, **values)


def test_any_run_of_wild_edits_leaves_one_unbroken_road():
    random, version, made = np.random.default_rng(1), START, 0
    for _ in range(150):
        in_plan = bool(random.integers(2))
        corners = version.corners(in_plan)
        order, reach = random.integers(len(corners) - 1), 10 ** random.uniform(-1, 4)
        corner = corners[order + 1] + reach * complex(*random.normal(size=2))
        edit = (
            random.choice(["add", "move", "move", "remove"]) if order < len(corners) - 2 else "add"
        )
        vertex = place_for(version, in_plan, corner) if edit == "add" else Vertex(in_plan, order)
        try:
            version = getattr(EDITOR, edit)(version, vertex, *[corner][: edit != "remove"])
        except InputError:
            continue
        design, made = version.design, made + 1
        stations = np.linspace(0, design.length, 3000)[None]
        points, heights = design.plan.at(stations)[0][0], design.profile.at(stations)[0]
        assert np.abs(np.diff(points)).max() < stations[0, 1] + 0.02
        assert (
            np.abs(np.diff(heights)).max()
            < stations[0, 1] * abs(design.profile.grades).max() + 0.02
        )
        assert (points[-1], heights[0, -1]) == pytest.approx((ORIGIN + 6000, 100), abs=0.02)
    assert made > 50


def test_a_new_edit_ends_what_could_be_redone():
    first, second = (EDITOR.change(START, MIDDLE, radius=radius) for radius in (300, 350))
    history = History(START)
    history.add(first)
    history.add(first)
    history.step(-1)
    assert history.present == START and not history.can_step(-1)
    history.add(second)
    assert history.present == second and not history.can_step(1)
