"""The drawings, measured on the rendered page."""

import re

import numpy as np
import pytest
from made_sites import road
from printed import (
    METRES_PER_POINT,
    POUNDS,
    Printed,
    needs_poppler,
    priced_together,
    with_every_work,
)

from corridor_designer.core.export.colours import CUT, FILL
from corridor_designer.core.export.report.drawing import symbols
from corridor_designer.core.text.messages import Formatter

pytestmark = needs_poppler
WIDTH = 15.15


def stated(text, before):
    return int(re.search(before + r" 1:([\d,]+)", text)[1].replace(",", ""))


@pytest.fixture(scope="module")
def mask(tmp_path_factory):
    folder = tmp_path_factory.mktemp("works")
    return Printed(with_every_work(folder), folder, scale=5000)


@pytest.mark.parametrize(
    ("paper", "inches", "formatter", "scale"),
    [
        ("A4", (297 / 25.4, 210 / 25.4), POUNDS, None),
        ("A3", (420 / 25.4, 297 / 25.4), POUNDS, 1250),
        ("letter", (11, 8.5), Formatter("$", us_units=True), None),
        ("tabloid", (17, 11), Formatter("$", us_units=True), 1200),
    ],
)
def test_known_lengths_measure_true_in_plan_and_profile(tmp_path, paper, inches, formatter, scale):
    """300 m to the north-west, on a bank 5 m high over level ground."""
    result = priced_together(tmp_path, {"Bank": road(0j, 300 * np.exp(2.2j), (105, 105))})
    report = Printed(result, tmp_path, formatter, parts=["sheets"], paper=paper, scale=scale)
    size, *_ = next(report.boxes())
    assert size / 72 == pytest.approx(inches, abs=0.001)
    along, up = (
        stated(report.pages[0], way) * METRES_PER_POINT for way in ("Horizontal", "Vertical")
    )
    assert scale is None or along == scale * METRES_PER_POINT

    fill = report.painted(1, FILL)
    fill = fill[fill.imag < size[1] - 200]  # Above the bands and the legend.
    in_plan = fill.imag < 28 + 0.42 * (size[1] - 112)
    plan, profile = fill[in_plan], fill[~in_plan]
    across = WIDTH + 2 * 5 / np.tan(result.scenario.preset.section.fill_angle)
    # A blurred pixel is lost at each end, and lines cover the edges of the bank in profile.
    assert np.ptp(plan.real) == pytest.approx(300 / along, abs=1.5)
    assert np.ptp(plan.imag) == pytest.approx(across / along, abs=1.5)
    assert np.ptp(profile.real) == pytest.approx(300 / along, abs=1.5)
    assert np.ptp(profile.imag) + 1.4 == pytest.approx(5 / up, abs=1)
    if formatter.us_units:
        feet = stated(report.pages[0], "Horizontal") / 12
        assert feet in (100, 200) and f"(1 inch = {feet:.0f} ft)" in report.pages[0]
        assert "Road, ft 344.49 344.49" in report.pages[0] and "2+00" in report.pages[0]


def test_a_cross_section_measures_true(tmp_path):
    result = priced_together(tmp_path, {"Cutting": road(0j, 300 + 0j, (94, 94))})
    report = Printed(result, tmp_path, parts=["sections"])
    step = stated(report.pages[0], r"0\+000") * METRES_PER_POINT
    cut = report.painted(1, CUT)
    first = cut[(cut.real < 280) & (cut.imag < 170)]
    across = WIDTH + 2 * 6 / np.tan(result.scenario.preset.section.cut_angle)
    assert np.ptp(first.real) + 3 == pytest.approx(across / step, abs=1.5)
    assert np.ptp(first.imag) + 1.4 == pytest.approx(6 / step, abs=1)
    assert f"cut {6 * (WIDTH + across) / 2:.1f} m²" in report.pages[0]


def test_a_section_is_seen_towards_the_end(tmp_path):
    result = priced_together(tmp_path, {"Shelf": road()}, ground=lambda p: 100 + p.imag / 4)
    report = Printed(result, tmp_path, parts=["sections"])
    cut, fill = (report.painted(1, colour) for colour in (CUT, FILL))
    cut, fill = (one[(one.real < 280) & (one.imag < 170)] for one in (cut, fill))
    assert cut.real.max() < fill.real.min()


def test_sheets_follow_a_hairpin_without_a_gap_and_show_north(tmp_path):
    bends = [(900 - 300j, 280, 70), (900 + 300j, 280, 70)]
    result = priced_together(tmp_path, {"Loop": road(-300j, 300j, curves=bends)})
    report = Printed(result, tmp_path, parts=["sheets"], scale=2500)
    sheets = [report.prose[number - 1] for number in report.numbers("Plan and profile")]
    spans = [re.search(r"Stations (\S+) to (\S+)", sheet).groups() for sheet in sheets]
    firsts, lasts = zip(*spans)
    assert firsts == ("0+000", *lasts[:-1])
    assert int(lasts[-1].replace("+", "")) == round(result.alternatives[0].length)
    for number, (sheet, last) in enumerate(zip(sheets, lasts[:-1]), 1):
        assert f"sheet {number} of {len(sheets)}" in sheet
        assert f"Match line {last} See sheet {number + 1}" in sheet
        assert f"Match line {last} See sheet {number}" in sheets[number]

    def north_over_bar(number):
        _, words, boxes = list(report.boxes())[number]
        return boxes[words.index("N") + 1, 1] - boxes[words.index("N"), 1]

    # The first sheet runs east and the last west.
    assert north_over_bar(0) > 0 > north_over_bar(len(sheets) - 1)


def test_the_bands_give_the_roads_figures(tmp_path):
    design = road(heights=(94, 104), grade_changes=[(600, 106, 6000)])
    report = Printed(priced_together(tmp_path, {"Crest": design}), tmp_path, parts=["profile"])
    assert len(report.pages) == 1
    for band in (
        "Station, km+m 0+000 0+100 0+200",
        "Ground, m 100.00 100.00 100.00",
        "Road, m 94.00 96.00 98.00 100.00 102.00 104.00 105.53 105.50 105.00 104.50 104.00",
        "Cut, m 6.00 4.00 2.00 Fill, m 2.00 4.00 5.53",
        "Grade, % +2.00 -0.50",
        "L 150, Kv 6,000",
    ):
        assert band in report.pages[0]


def test_each_work_has_its_symbol_in_plan_and_profile(mask):
    (sheet,) = mask.numbers("Plan and profile")
    for symbol, length in ((symbols.BRIDGE, 120), (symbols.TUNNEL, 110), (symbols.WALL, 80)):
        least = 3 if symbol is symbols.TUNNEL else 1  # The rims of letters are grey too.
        places = mask.painted(sheet, symbol.look["facecolor"], dots=216, least=least)
        for top, bottom in ((50, 240), (260, 430)):
            own = places[(places.imag > top) & (places.imag < bottom)]
            # In plan the wall is askew.
            assert np.ptp(own.real) * 5000 * METRES_PER_POINT == pytest.approx(length, rel=0.15)


def test_a_sheet_names_what_the_road_meets(mask):
    (crossing,) = mask.result.alternatives[0].crossings
    sheet = mask.prose[mask.numbers("Plan and profile")[0] - 1]
    in_both = [
        "Bridge, 120 m",
        "Tunnel, 110 m",
        "Wall, 80 m",
        f"clearance {crossing.clearance:.2f} m",
    ]
    assert [sheet.count(words) for words in in_both] == [2] * 4
    for words in ("Flood level 88.50 m", "Via point", "Avoided area", "Short of sight distance"):
        assert words in sheet
    assert "R 265, clothoids 70" in sheet and "-7.0 / +7.0" in sheet


def test_each_work_has_a_cross_section(mask):
    sections = mask.text("Cross-sections")
    for words in ("0+200", "0+450", "0+920", "Bridge", "Tunnel", "Retaining wall"):
        assert words in sections


def test_the_studies_are_tabulated(mask):
    assert re.search(r"rail.gpkg 0\+200 Over Viaduct", mask.text("Compliance"))
    assert re.search(r"Towards the (end|start) 0\+\d+", mask.text("Stopping sight distance"))
    assert re.search(r"woods.gpkg \d 100 ", mask.text("Impacts"))
    assert re.search(r"Waste 0\+\d+ 0\+\d+", mask.text("Mass haul"))
    assert "Stretches of Works where a driver cannot see" in mask.prose[0]


def test_the_inputs_give_what_repeats_the_run(mask):
    inputs = " ".join(mask.prose[number - 1] for number in mask.numbers("Inputs and prices"))
    for words in (
        f"Seed {2**40 + 7}",
        "Preset spain-two-lane",
        "rail.gpkg; pass: over; clearance: 7",
        "flood.gpkg; level: 88; freeboard: 0.5",
        "Structures allowed bridge, tunnel, wall",
        "Tunnel £/m 14,000.00",
        "Least radius m 265",
        "placeholders",
    ):
        assert words in inputs
    assert "lump_sum: False" not in inputs and "exchange_rate" not in inputs
