"""The first page, the tables, and the choice of parts."""

import dataclasses
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import matplotlib
import numpy as np
import pytest
from made_sites import CRS, box, road, shape, write_layer
from matplotlib.image import imsave
from printed import (
    METRES_PER_POINT,
    POUNDS,
    Printed,
    Shouting,
    bypass,
    hills,
    needs_poppler,
    priced_together,
)

from corridor_designer import api
from corridor_designer.core.export.colours import CUT, FILL, alternative_colour, free_colour
from corridor_designer.core.export.report.cover import Basemap
from corridor_designer.core.export.report.drawing.block import Block, cut_block
from corridor_designer.core.export.report.drawing.camera import Camera, Projection, still_of
from corridor_designer.core.export.report.drawing.price_classes import PriceClasses
from corridor_designer.core.export.report.drawing.relief import LEVEL_GROUND
from corridor_designer.core.gis.window import Window
from corridor_designer.core.model.progress import cancellable
from corridor_designer.core.model.scenario import MOST_ALTERNATIVES
from corridor_designer.core.studies import studies_of
from corridor_designer.core.tables.comparison import cost_rows, quantity_rows
from corridor_designer.core.text.messages import Message

pytestmark = needs_poppler
SURENESS = "cheapest stays the cheapest|ranking is uncertain"


@pytest.fixture(scope="module")
def town(tmp_path_factory):
    folder = tmp_path_factory.mktemp("town")
    parcels = [shape(box(0, 100, 400, 300)), shape(box(600, -300, 900, 0))]
    ring = shape(box(400, -90, 600, 90), box(470, -30, 530, 30))
    result = priced_together(
        folder,
        {"North": bypass(200), "South": bypass(-250)},
        ground=hills,
        land_price={"layer": write_layer(folder / "p.gpkg", parcels, p=[31, 2.5]), "field": "p"},
        restricted=[{"layer": write_layer(folder / "town.gpkg", [ring])}],
    )
    return Printed(result, folder, parts=["summary", "quantities", "compliance", "impacts"])


@pytest.fixture(scope="module")
def short(tmp_path_factory):
    """300 m due south on level ground."""
    return priced_together(tmp_path_factory.mktemp("short"), {"Link": road(150j, -150j, (99, 102))})


def test_the_first_page_names_all_that_it_shows(town):
    expected = ["North", "South", "Start", "End", "Restricted area", "Contours every 1 m", CRS]
    for words in [*expected, "2.50 £/m²", "7.00 £/m²", "31.00 £/m²", "are placeholders"]:
        assert words in town.prose[0]
    assert "NOT ADMISSIBLE" not in town.read() and "No height" not in town.read()


def test_north_is_up_and_the_stated_scale_is_true(town):
    scale = int(re.search(r"Scale 1:([\d,]+)", town.pages[0])[1].replace(",", ""))
    north, south = (town.painted(1, alternative_colour(index)) for index in range(2))
    north, south = north[north.real < 510], south[south.real < 510]  # Left of the costs.
    assert north.imag.mean() < south.imag.mean()
    # The terminals' dots cover the last few points of each end.
    assert (np.ptp(north.real) + 7) * METRES_PER_POINT * scale == pytest.approx(1000, rel=0.01)


def test_the_first_page_says_why_the_costs_differ(tmp_path):
    """The same line on level ground: the bank costs more only for its earth and its land."""
    bank, low = road(heights=(108, 114)), road(heights=(97, 103))
    broken = road(heights=(100, 100.001))  # The cheapest, but too level to drain.
    result = priced_together(tmp_path, {"Bank": bank, "Level": broken, "Low": low})
    bank, broken, low = result.alternatives
    assert broken.broken and broken.total < low.total
    first, second, *_ = Printed(result, tmp_path, parts=["summary"]).prose
    earth = ("cut", "fill_reused", "fill_borrowed", "waste")
    more = sum(bank.costs[line] - low.costs[line] for line in earth)
    extra = bank.total - low.total
    assert f"Low is the cheapest that meets every rule, at {low.total:,.0f} £." in first
    assert (
        f"Bank costs {extra:,.0f} £ ({100 * extra / low.total:.1f} %) more than Low. "
        f"Earthworks cost {more:,.0f} £ more"
    ) in first
    assert "Pavement and maintenance cost" not in first and "Level costs" not in first
    assert "NOT ADMISSIBLE: Level." in first
    assert re.search(SURENESS, first)
    assert f"Low costs {extra:,.0f} £ less than Bank" in second and "Level is not ranked" in second


def test_the_ranking_is_judged(town):
    assert re.search(SURENESS, town.prose[0])
    assert "Pavement £/m² 36.30 27.23 45.38" in town.text("How sure is the ranking?")


def test_the_tables_hold_every_figure_in_its_row(town):
    for row in [*quantity_rows(town.result), *cost_rows(town.result)]:
        cells = [POUNDS.heading(row.label, row.unit), *map(POUNDS.number, row.values)]
        assert " ".join(cells) in town.text("Quantities and costs")
    assert re.search(r"Least radius m 250.0 300.0 0\+\d+ Met", town.text("North: Compliance"))


def test_of_very_many_parcels_the_cheapest_are_summed(tmp_path):
    strips = [shape(box(x, -50, x + 2.5, 50)) for x in np.arange(0, 1000, 2.5)]
    layer = write_layer(tmp_path / "p.gpkg", strips, p=[1.0 + i for i in range(400)])
    result = priced_together(tmp_path, {"Link": road()}, land_price={"layer": layer, "field": "p"})
    text = " ".join(Printed(result, tmp_path, parts=["impacts"]).prose)
    (link,) = result.alternatives
    strip = link.quantities.land_take / 400
    assert f"The 100 that cost least {100 * strip:,.0f} {5050 * strip:,.0f} Total" in text
    assert "101 101.00" in text and "100 100.00" not in text
    assert "Link: Parcels (continued)" in text


@pytest.mark.parametrize("parts", [["summary"], ["profile"]])
def test_the_notes_are_in_any_report_and_every_page_points_to_them(short, tmp_path, parts):
    notes = tuple(Message("Note {number} is worth reading.", number=n) for n in range(9))
    report = Printed(dataclasses.replace(short, notes=notes), tmp_path, parts=parts)
    assert all("Read this with the notes" in page for page in report.pages)
    assert report.numbers("Note 8 is worth") == [2]
    assert ("Note 0 is worth" in report.pages[0]) == (parts == ["summary"])


def test_the_short_report_has_every_broken_rule_and_serious_finding(tmp_path):
    designs = {"Steep": road(heights=(100, 190)), "High": road(heights=(150, 156))}
    result = priced_together(tmp_path, designs)
    report = Printed(result, tmp_path, short=True)
    checks = " ".join(report.prose[1:-3])
    broken = [check for one in result.alternatives for check in one.broken]
    reviews = map(studies_of(result).review, result.alternatives)
    serious = [one for found in reviews for one in found.findings if one.severity == "serious"]
    assert broken and serious and len(report.pages) == 6
    for text in [*(one.label for one in broken), *(one.text for one in serious)]:
        assert POUNDS.say(text) in checks
    assert f"{result.alternatives[1].total:,.0f}" in report.text("Comparison")


def test_the_first_page_has_the_users_title_logo_and_map(short, tmp_path):
    imsave(tmp_path / "logo.png", np.full((20, 60, 3), (255, 0, 255), np.uint8))
    # A green square of 40 m about the start, on a white map of 1 m pixels.
    picture, start = np.full((600, 900, 3), 255, np.uint8), short.alternatives[0].survey.points[0]
    picture[80:120, 280:320] = (0, 255, 0)
    window = Window(start.real - 300, start.imag - 500, start.real + 600, start.imag + 100)
    words = {"title": "Łódź: 5 € a trip", "author": "北 Office"}
    own = {"logo": tmp_path / "logo.png", "basemap": lambda: Basemap(picture, window, "© Mappers")}
    report = Printed(short, tmp_path, parts=["summary"], **words, **own)
    assert all(text in report.read("-l", "1") for text in [*words.values(), "© Mappers"])
    logo, square, axis = (
        report.painted(1, colour) for colour in ("#ff00ff", "#00ff00", alternative_colour(0))
    )
    assert np.ptp(logo.real) / np.ptp(logo.imag) == pytest.approx(3, abs=0.1)
    axis = axis[axis.real < 510]
    assert square.real.mean() == pytest.approx(np.median(axis.real), abs=1.5)
    assert (square.imag.min() + square.imag.max()) / 2 == pytest.approx(axis.imag.min(), abs=5)


def test_a_short_part_shares_its_page_with_the_next(short, tmp_path):
    report = Printed(short, tmp_path, parts=["impacts", "inputs"])
    assert "It takes" in report.prose[0] and "Inputs and prices" in report.prose[0]


def test_a_design_wholly_in_a_hole_is_still_reported(tmp_path):
    def ground(points):
        return np.where(abs(points - 450) < 400, np.nan, 100.0)

    result = priced_together(tmp_path, {"Lost": road(400 + 0j, 500 + 0j)}, ground=ground)
    report = Printed(result, tmp_path, parts=["summary", "sheets", "sections"])
    assert all("NOT ADMISSIBLE" in page for page in report.pages)
    for title in ("Corridor study", "Plan and profile", "Cross-sections"):
        assert "No height" in report.text(title)
        assert "100.00 m · ground" not in report.text(title)


def test_every_label_goes_through_the_formatter(short, tmp_path):
    parts = ["summary", "sheets", "sections", "haul", "quantities", "compliance", "impacts"]
    text = Printed(short, tmp_path, Shouting(), parts=parts).read()
    assert set(re.findall(r"[a-z]{3,}", text)) <= {"ink", "dem", "tif", "zone"}


def test_a_worker_thread_writes_the_same_whatever_the_hosts_settings(short, tmp_path):
    foreign = {
        "text.usetex": True,
        "savefig.bbox": "tight",
        "font.family": "serif",
        "font.size": 30,
    }
    usual = Printed(short, tmp_path, parts=["summary"]).read("-bbox").split("<doc>")[1]
    with matplotlib.rc_context(foreign), ThreadPoolExecutor() as pool:
        before = dict(matplotlib.rcParams.items())
        report = pool.submit(Printed, short, tmp_path, parts=["summary"]).result()
        assert dict(matplotlib.rcParams.items()) == before
    assert report.read("-bbox").split("<doc>")[1] == usual


@pytest.mark.parametrize(
    ("options", "mend"),
    [
        ({"parts": ["plan"]}, "Choose one or more of summary, sheets"),
        ({"parts": []}, "Choose one or more of"),
        ({"parts": ["haul"], "short": True}, "not both"),
        ({"logo": "nowhere.png"}, "was not found. Choose a PNG or JPEG"),
        ({"logo": __file__}, "cannot be read as a picture"),
        ({"paper": "A0"}, "Choose from A4, A3, letter, tabloid"),
        ({"scale": 0}, "Choose a scale from 1:200 to 1:100,000"),
        ({"scale": float("nan")}, "Choose a scale"),
    ],
)
def test_a_wrong_option_is_refused(short, tmp_path, options, mend):
    with pytest.raises(api.InputError, match=mend):
        Printed(short, tmp_path, **options)


def test_a_scale_that_needs_a_ream_of_sheets_is_refused(short, tmp_path):
    many = dataclasses.replace(short, alternatives=short.alternatives * 100)
    with pytest.raises(api.InputError, match="over 500 sheets"):
        Printed(many, tmp_path, parts=["sheets"], scale=200)


def test_writing_can_be_cancelled_between_pages(short, tmp_path):
    answers = iter([False, False, True])
    with cancellable(lambda: next(answers)), pytest.raises(api.Cancelled):
        Printed(short, tmp_path, parts=["profile", "compliance", "inputs"])


def test_the_options_load_without_matplotlib():
    code = "import sys, corridor_designer.core.export.report.options; print(*sys.modules)"
    assert "matplotlib" not in subprocess.check_output([sys.executable, "-c", code], text=True)


def test_the_view_looks_across_the_road_with_the_start_on_the_left(short):
    block = cut_block(short.alternatives[0], short.site, POUNDS)
    assert np.degrees(block.bearing) == pytest.approx(90, abs=10)
    assert np.all(np.diff(still_of(block).road.real) > 0)


def test_the_view_hides_the_road_behind_a_ridge(short):
    block = cut_block(short.alternatives[0], short.site, POUNDS)
    assert still_of(block).in_sight.all()
    heights = block.heights.copy()
    heights[int(block.road.imag.min()) - 10, : heights.shape[1] // 2] = 500
    in_sight = still_of(dataclasses.replace(block, heights=heights)).in_sight
    assert not in_sight[:50].any() and in_sight[-50:].all()


@pytest.mark.parametrize(("turn", "is_seen"), [(0, False), (np.pi, True), (np.pi / 2, True)])
def test_a_ridge_hides_what_lies_behind_it_from_one_side_only(turn, is_seen):
    heights, colours = np.pad(np.ones((96, 96)), 2), np.zeros((100, 100, 3), np.uint8)
    heights[48:52, 2:-2] = 40
    colours[55:60, 40:60] = (255, 0, 0)
    place, height = np.array([50 + 57j]), np.ones(1)
    block = Block(heights, colours, 1.0, place, height, 0.0, 1.0, None, [])
    projection = Projection(block, Camera(turn, tilt=0.6), 200 + 200j)
    at = projection.project(place, height).item()
    assert (projection.picture(1)[int(at.imag), int(at.real), 0] == 255) == is_seen
    assert projection.in_sight(place, height).item() == is_seen


def test_the_view_of_a_design_taller_than_it_is_long_stays_small(tmp_path):
    result = priced_together(tmp_path, {"Ladder": road(0j, 10 + 0j, (100, 400))})
    assert len(still_of(cut_block(result.alternatives[0], result.site, POUNDS)).picture) < 4000


@pytest.mark.parametrize("prices", [np.geomspace(0.5, 900, 99), np.linspace(0, 0.02, 9)])
def test_each_price_has_the_colour_of_the_class_that_holds_it(prices):
    classes = PriceClasses.of(prices)
    for price, colour in zip(prices, classes.paint(prices)):
        label = classes.labels[np.abs(classes.colours - colour).sum(axis=1).argmin()]
        assert label.values["low"].value <= price <= label.values["high"].value


def test_the_map_veils_what_lies_outside_the_study_area(tmp_path):
    area = write_layer(tmp_path / "area.gpkg", [shape(box(-50, -60, 1050, 60))])
    result = priced_together(tmp_path, {"Link": road()}, study_area={"layer": area})
    report = Printed(result, tmp_path, parts=["summary"])
    assert "Outside the study area" in report.prose[0]
    ground = LEVEL_GROUND * PriceClasses.of(np.array([7.0])).colours[0]
    clear, axis = report.painted(1, ground), report.painted(1, alternative_colour(0))
    clear, axis = clear[clear.imag < 270], axis[axis.imag < 270]  # Above the legend.
    assert np.ptp(clear.imag) / np.ptp(axis.real) == pytest.approx(120 / 1000, abs=0.01)


def test_every_alternative_has_a_colour_of_its_own():
    colours = {alternative_colour(index) for index in range(MOST_ALTERNATIVES)}
    assert len(colours - {CUT, FILL}) == MOST_ALTERNATIVES
    for _ in range(50):
        colours.add(free_colour(colours))
    assert len(colours) == MOST_ALTERNATIVES + 50
