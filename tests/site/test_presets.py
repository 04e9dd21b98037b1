"""The presets that come with the product, against their standards; and presets of one's own."""

import json
import re

import numpy as np
import pytest

from corridor_designer import api
from corridor_designer.core.read.preset_file import (
    DOCK_PRESET,
    design_speeds,
    named_preset,
    preset_names,
    preset_title,
    preset_values,
)

LEAST = {"dem": "dem.tif", "start": [0, 0], "end": [1000, 0]}
SOIL = {"dig_price": 1, "efficiency": 1, "shrinkage": 1, "swell": 1}
SPEEDS = (40, 50, 60, 70, 80, 90, 100, 110, 120)
SPAIN = {
    "group 3": (50, 85, 130, 190, 265, 350, None, None, None),
    "group 2": (None, None, None, None, 250, 350, 450, 550, 700),
    "grade": (7, 7, 6, 6, 5, 5, 4, 4, 4),
    "crest": (250, 450, 800, 1400, 2300, 3500, 5200, 7600, 11000),
    "sag": (760, 1160, 1650, 2300, 3000, 3800, 4800, 5900, 7100),
    "friction": (0.432, 0.411, 0.390, 0.369, 0.348, 0.334, 0.320, 0.306, 0.291),
}
AASHTO = {
    "friction": (0.23, 0.19, 0.17, 0.15, 0.14, 0.13, 0.12, 0.11, 0.09),
    "radius": (41, 73, 113, 168, 229, 304, 394, 501, 667),
    "sight": (50, 65, 85, 105, 130, 160, 185, 220, 250),
    "crest": (4, 7, 11, 17, 26, 39, 52, 74, 95),
    "sag": (9, 13, 18, 23, 30, 38, 45, 55, 63),
}
DMRB = {  # Stopping distance, radius that keeps the camber, least radius, crest K and sag K.
    50: (70, 520, 180, 10, 9),
    60: (90, 720, 255, 17, 13),
    70: (120, 1020, 360, 30, 20),
    85: (160, 1440, 510, 55, 20),
    100: (215, 2040, 720, 100, 26),
    120: (295, 2880, 1020, 182, 37),
}
FOOT = 0.3048
ROADS = [*(("two-lane", v) for v in SPEEDS[:7]), *(("dual", v) for v in SPEEDS[4:])]


def column(table, speed):
    return {key: values[SPEEDS.index(speed)] for key, values in table.items()}


def between_rows(table, radii):
    listed, *values = np.transpose(table)
    return [np.interp(radii, listed, one) for one in values]


def scenario(folder=".", **keys):
    return api.parse_scenario({**LEAST, **keys}, folder)


def write(path, **keys):
    path.write_text(json.dumps(keys))


@pytest.mark.parametrize(("road", "speed"), ROADS)
def test_spain_s_standard(road, speed):
    preset, known = named_preset(f"spain-{road}", speed), column(SPAIN, speed)
    rules, sight, is_group_2 = preset.rules, preset.sight, road == "dual" or speed == 100
    assert rules.min_radius == known["group 2" if is_group_2 else "group 3"]
    assert (rules.min_grade, 100 * rules.max_grade) == pytest.approx((0.005, known["grade"]))
    assert (rules.crest_kv, rules.sag_kv) == (known["crest"], known["sag"])
    tangents = rules.min_tangent, rules.min_tangent_same_hand, rules.max_tangent
    assert tangents == pytest.approx((1.39 * speed, 2.78 * speed, 16.70 * speed))
    assert (sight.friction, sight.reaction_time) == (known["friction"], 2)
    assert (sight.eye_height, sight.object_height) == (1.1, 0.5)

    full, fall, power, first, eased, banked = (
        (8, 7.3, 1.3, 700, 5000, 7500) if is_group_2 else (7, 6.65, 1.9, 350, 2500, 3500)
    )
    radii = np.arange(rules.min_radius, banked + 1)
    bank = np.where(radii <= eased, full - fall * np.maximum(1 - first / radii, 0) ** power, 2)
    assert 100 * between_rows(preset.section.superelevation, radii)[0] == pytest.approx(
        bank, abs=0.05
    )
    assert preset.section.superelevation[-1][0] == banked

    radii, bank = radii[radii < eased], bank[radii < eased]
    jerk, turned = 0.5 if speed < 80 else 0.4, 5.25 if road == "dual" else 3.5
    least = np.max(
        [
            speed * (speed**2 / radii - 1.27 * bank) / (46.656 * jerk),
            turned * bank / (0.86 - 0.004 * speed),
            np.where(radii < 972, (12 * radii**3) ** 0.25, radii / 3) ** 2 / radii,
        ],
        axis=0,
    )
    shortest, longest = between_rows(rules.clothoid_by_radius, radii)
    assert np.all((least <= shortest + 1e-9) & (shortest <= 1.1 * least))
    assert np.all((1.35 * least <= longest) & (longest <= 1.5 * least + 1e-9))
    assert rules.clothoid_by_radius[-1][0] == eased


@pytest.mark.parametrize(("road", "speed"), ROADS)
def test_aashto_s_standard(road, speed):
    preset, known = named_preset(f"aashto-{road}", speed), column(AASHTO, speed)
    rules, sight = preset.rules, preset.sight
    assert rules.min_radius == known["radius"]
    assert (rules.crest_kv, rules.sag_kv) == (100 * known["crest"], 100 * known["sag"])
    assert sight.stopping_distance == known["sight"]
    assert (sight.eye_height, sight.object_height) == (1.08, 0.6)

    radii = np.arange(rules.min_radius, 5000)
    (bank,) = between_rows(preset.section.superelevation, radii)
    assert bank.max() == 0.08
    assert np.all(speed**2 / (127 * (bank + known["friction"])) < radii + 0.5)
    radii = radii[radii < rules.clothoid_by_radius[-1][0]]
    shortest, longest = between_rows(rules.clothoid_by_radius, radii)
    assert np.all(shortest >= np.maximum(0.0214 * speed**3 / (1.2 * radii), np.sqrt(4.8 * radii)))
    assert np.all(longest <= np.sqrt(24 * radii))


@pytest.mark.parametrize(("road", "slowest"), [("two-lane", 25), ("dual", 50)])
def test_aashto_in_mph_follows_the_green_book_s_formulas(road, slowest):
    frictions = (0.23, 0.20, 0.18, 0.16, 0.15, 0.14, 0.13, 0.12, 0.11, 0.10)
    for mph in range(slowest, 75, 5):
        preset = scenario(preset=f"aashto-us-{road}", design_speed=f"{mph} mph").preset
        rules, sight = preset.rules, preset.sight.stopping_distance / FOOT
        assert preset.design_speed == pytest.approx(1.609344 * mph)
        assert sight == pytest.approx(5 * np.ceil((1.47 * mph * 2.5 + 1.075 * mph**2 / 11.2) / 5))
        radius = mph**2 / (15 * (0.08 + frictions[mph // 5 - 5]))
        assert rules.min_radius / FOOT == pytest.approx(radius, rel=0.004)
        k = np.ceil(np.round([sight**2 / 2158, sight**2 / (400 + 3.5 * sight)], 1))
        assert (rules.crest_kv, rules.sag_kv) == pytest.approx(100 * FOOT * k)


@pytest.mark.parametrize("road", ["single", "dual"])
def test_dmrb(road):
    for speed in design_speeds(f"dmrb-{road}"):
        preset = named_preset(f"dmrb-{road}", speed)
        rules, superelevation = preset.rules, preset.section.superelevation
        found = preset.sight.stopping_distance, superelevation[-1][0], rules.min_radius
        assert (*found, rules.crest_kv / 100, rules.sag_kv / 100) == DMRB[speed]
        radii = np.arange(rules.min_radius, superelevation[-1][0])
        bank = np.clip(speed**2 / (2.828 * radii), 2.5, 5)
        assert 100 * between_rows(superelevation, radii)[0] == pytest.approx(bank, abs=0.2)
        shortest, longest = between_rows(rules.clothoid_by_radius, radii)
        assert np.all(shortest >= speed**3 / (46.7 * 0.3 * radii))
        assert np.all(longest <= np.sqrt(24 * radii))
    assert scenario(preset=f"dmrb-{road}").driving_side == "left"
    assert scenario(preset=f"dmrb-{road}", driving_side="right").driving_side == "right"


def test_a_track_has_no_clothoids_longest_tangent_or_least_grade():
    rules = named_preset("track").rules
    assert (rules.max_clothoid, rules.max_tangent, rules.min_grade) == (0, np.inf, 0)


def test_what_the_dock_offers():
    assert preset_names()[0] == DOCK_PRESET
    assert design_speeds(DOCK_PRESET) == SPEEDS[:7]
    assert design_speeds("reference-80") == ()
    assert (named_preset(DOCK_PRESET).name, named_preset(DOCK_PRESET).design_speed) == (
        "spain-two-lane",
        80,
    )
    assert len({str(preset_title(name)) for name in preset_names()}) == 10
    assert all("starting point" in named_preset(name).description for name in preset_names())


@pytest.mark.parametrize("name", preset_names())
def test_written_values_read_back_over_any_preset(name):
    for speed in design_speeds(name) or [None]:
        preset = named_preset(name, speed)
        values = json.loads(json.dumps(preset_values(preset), allow_nan=False))
        assert scenario(format=2, preset=name, **values).preset == preset
        over_another = preset_values(scenario(preset="aashto-dual", **values).preset)
        assert {**over_another, "design_speed": None} == {**values, "design_speed": None}
        assert speed is None or over_another["design_speed"] == values["design_speed"]


def test_a_stratum_s_raster_is_written_too(tmp_path):
    top = {"layer": "rock.tif", "band": 2, "nodata": [0, [-9, -5]]}
    preset = scenario(tmp_path, soils=[SOIL, {**SOIL, "top": top}]).preset
    assert scenario(**json.loads(json.dumps(preset_values(preset)))).preset == preset


def test_a_preset_lies_over_its_bases(tmp_path):
    (tmp_path / "office").mkdir()
    write(tmp_path / "office/prices.json", base="spain-two-lane", prices={"pavement": 50})
    rules = {"min_radius": {"60": 150, "70 80": 300, "120": 900}, "max_tangent": "none"}
    write(tmp_path / "office/county.json", base="prices.json", description="Ours", rules=rules)
    assert design_speeds(tmp_path / "office/county.json") == (60, 70, 80)
    keys = {"preset": "office/county.json", "design_speed": 70, "prices": {"waste": 9}}
    preset = scenario(tmp_path, **keys).preset
    assert (preset.name, preset.description, preset.design_speed) == ("county", "Ours", 70)
    rules, prices = preset.rules, preset.prices
    assert (rules.min_radius, rules.max_tangent, rules.min_crest_kv) == (300, np.inf, 1400)
    assert (prices.pavement, prices.waste, prices.fill_borrowed) == (50, 9, 4.5)


def test_bases_that_lead_back_are_refused(tmp_path):
    write(tmp_path / "a.json", base="b.json")
    write(tmp_path / "b.json", base="./a.json")
    with pytest.raises(api.InputError, match=r'"base" of b\.json leads back to a\.json'):
        named_preset(tmp_path / "a.json")


def test_a_speed_that_changes_no_rule_is_noted():
    assert "same at any design speed" in str(scenario(design_speed=50).notes[0])
    assert not scenario(preset="track", design_speed=20).notes


@pytest.mark.parametrize(
    ("keys", "complaint"),
    [
        ({"preset": "spain-dual", "design_speed": 60}, "one of 80, 90, 100, 110, 120"),
        ({"preset": "aashto-us-dual", "design_speed": 65}, 'one of "50 mph", "55 mph"'),
        ({"preset": "spain-dual", "design_speed": "50 mph"}, "one of 80, 90"),
        ({"design_speed": "80"}, "km/h without quotes"),
        ({"design_speed": "900 mph"}, 'as in "55 mph"'),
        ({"rules": {"min_radius": {"40": 50}}}, 'Set "design_speed" to one of 40'),
        ({"preset": "track", "rules": {"min_radius": {"90": 50}}}, "that the other values have"),
        ({"design_speed": 40, "rules": {"min_radius": {"fast": 50}}}, "by whole design speeds"),
        ({"design_speed": 40, "rules": {"min_radius": {"40": 50, "40 50": 60}}}, "only once"),
        ({"design_speed": 40, "rules": {"min_radius": {"40": 1}}}, '"rules.min_radius.40" is 1'),
        ({"rules": {"min_radius": "none"}}, "a number"),
        ({"rules": {"max_tangent": "no"}}, 'or "none"'),
        ({"rules": {"min_kv": False}}, "a number"),
        ({"rules": {"clothoid_by_radius": [[300, 60]]}}, "[radius, shortest, longest]"),
        ({"rules": {"clothoid_by_radius": [[300, 90, 80]]}}, "[radius, shortest, longest]"),
        ({"rules": {"clothoid_by_radius": [[300, 20, 30]]}}, '"Shortest clothoid" fits no row'),
        ({"preset": "spain-dual", "rules": {"max_clothoid": 0}}, '"Longest clothoid" fits no row'),
        ({"section": {"superelevation": [[300, 7]]}}, "0.05 is 5 %"),
        ({"section": {"superelevation": [[300, 0.07], [200, 0.05]]}}, "a greater radius"),
        ({"rules": {"min_tangent_same_hand": 2000}}, 'above "Longest tangent"'),
        ({"sight": {"friction": 0.3}}, "Set design_speed"),
        ({"preset": "track", "sight": {"friction": 0.3}}, 'Set one to "none"'),
        ({"design_speed": 80, "sight": {"friction": 0.05}}, "nothing could stop"),
        ({"preset": "track", "sight": {"path_inset": 5}}, "off the pavement"),
    ],
)
def test_a_wrong_preset_is_refused_with_the_cause(keys, complaint):
    with pytest.raises(api.InputError, match=re.escape(complaint)):
        scenario(**keys)
