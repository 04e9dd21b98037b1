"""The report as a reader gets it: its text through pdftotext and its pages through pdftoppm."""

import dataclasses
import io
import itertools
import re
import shutil
import subprocess
from concurrent.futures import ThreadPoolExecutor

import matplotlib
import numpy as np
import pytest
from made_sites import CRS, box, road, scenario_keys, shape, write_layer, write_raster
from matplotlib.colors import to_rgb
from matplotlib.image import imread

from corridor_designer import api
from corridor_designer.core.comparison import cost_rows, quantity_rows, remarks
from corridor_designer.core.export.colours import CUT, FILL, alternative_colour
from corridor_designer.core.export.report.document import write_report
from corridor_designer.core.export.report.block import cut_block
from corridor_designer.core.export.report.page import ALARM
from corridor_designer.core.export.report.price_classes import PriceClasses
from corridor_designer.core.export.report.relief import LEVEL_GROUND
from corridor_designer.core.export.report.view3d import look_at
from corridor_designer.core.messages import Message, Voice
from corridor_designer.core.site.designs_file import Designs

pytestmark = pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs poppler-utils")
POUNDS = Voice("£")  # Matplotlib draws € as a shape, which pdftotext cannot read.
WORD = re.compile(r'<word xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</word>')
ODD_NAMES = [
    "$5 to $x^{2$",
    "Variante por el norte del río Ulla, " * 4,
    "W" * 90,
    r"a\$b {c}",
    "北",
]


class Report:
    def __init__(self, folder, designs, voice=None, **keys):
        scenario = api.parse_scenario(scenario_keys(folder, **keys), folder)
        self.result = api.price(scenario, Designs(CRS, tuple(designs.items())))
        self.path = folder / "report.pdf"
        write_report(self.result, self.path, voice or Voice())

    def read(self, *options):
        return subprocess.check_output(["pdftotext", *options, self.path, "-"], encoding="utf-8")

    def pages(self):
        return [" ".join(page.split()) for page in self.read("-layout").split("\f")[:-1]]

    def painted(self, page, colour):
        """Where a page has a colour, as points right + i·down."""
        one = ["-f", str(page), "-singlefile", "-r", "144", "-png"]
        picture = imread(io.BytesIO(subprocess.check_output(["pdftoppm", *one, self.path])))
        down, right = np.nonzero(np.abs(picture[..., :3] - to_rgb(colour)).max(axis=2) < 0.02)
        return (right + 1j * down) / 2


def hills(points):
    return 100 + 6 * np.sin(points.real / 170) * np.cos(points.imag / 130) + points.real / 100


def bypass(offset):
    return road(heights=(100, 110), curves=[(500 + 1j * offset, 300, 80)])


@pytest.fixture(scope="module")
def town(tmp_path_factory):
    folder = tmp_path_factory.mktemp("town")
    parcels = [shape(box(0, 100, 400, 300)), shape(box(600, -300, 900, 0))]
    ring = shape(box(400, -90, 600, 90), box(470, -30, 530, 30))
    return Report(
        folder,
        {"North": bypass(200), "South": bypass(-250)},
        POUNDS,
        ground=hills,
        land_price={"layer": write_layer(folder / "p.gpkg", parcels, p=[31, 2.5]), "field": "p"},
        restricted=[{"layer": write_layer(folder / "town.gpkg", [ring])}],
    )


@pytest.fixture(scope="module")
def crowd(tmp_path_factory):
    """Ten odd names, most of which break rules, with a hole in the DEM and prices in a raster."""
    folder = tmp_path_factory.mktemp("crowd")
    names = [*ODD_NAMES, *(f"Alternative {number}" for number in range(6, 11))]
    designs = {
        name: road(heights=(100, 110 + 50 * (i > 1)), curves=[(500 + 70j * (i - 4.5), 200, 60)])
        for i, name in enumerate(names)
    }
    prices = write_raster(folder / "prices.tif", lambda p: 1e3 + abs(p) * 9, cell=40)
    return Report(
        folder,
        {**designs, names[-1]: bypass(330)},
        Voice("$"),
        ground=lambda p: np.where(abs(p - (500 - 260j)) < 90, np.nan, hills(p)),
        land_price={"layer": prices},
    )


@pytest.fixture(scope="module")
def short(tmp_path_factory):
    """300 m due south on level ground."""
    return Report(tmp_path_factory.mktemp("short"), {"Link": road(150j, -150j, (99, 102))})


@pytest.fixture(scope="module")
def long(tmp_path_factory):
    """100 km to the south-west, along a canyon."""
    folder, way = tmp_path_factory.mktemp("long"), np.exp(3.6j)

    def canyon(points):
        along, across = (points / way).real, (points / way).imag
        return 500 + 15 * np.sin(along / 900) + 700 * np.tanh(across / 2500) ** 2

    curves = [(way * (1000 * i + 100j * (-1) ** i), 900, 80) for i in range(1, 100)]
    grades = [(700 * i, 500 + 14 * np.sin(0.7 * i / 0.92), 6000) for i in range(1, 144)]
    dem = write_raster(folder / "dem.tif", canyon, (-95e3, -50e3, 5e3, 5e3), cell=200)
    return Report(folder, {"Long": road(0j, 1e5 * way, (500, 500), curves, grades)}, dem=dem)


def test_the_plan_names_all_that_it_shows(town):
    plan = town.pages()[0]
    expected = ["North", "South", "Start", "End", "Restricted area", "Contours every 1 m", CRS]
    for words in [*expected, "2.50 £/m²", "7.00 £/m²", "31.00 £/m²"]:
        assert words in plan


def test_north_is_up_and_the_stated_scale_is_true(town):
    scale = int(re.search(r"Scale 1:([\d,]+)", town.pages()[0])[1].replace(",", ""))
    north, south = (town.painted(1, alternative_colour(index)) for index in range(2))
    north, south = north[north.real < 620], south[south.real < 620]  # Left of the legend.
    assert north.imag.mean() < south.imag.mean()
    # The terminals' dots cover the last few points of each end.
    assert (np.ptp(north.real) + 7) * 0.0254 / 72 * scale == pytest.approx(1000, rel=0.01)


def test_the_table_holds_every_figure_in_its_row(town):
    voice = POUNDS
    for row in [*quantity_rows(town.result), *cost_rows(town.result)]:
        label = ", ".join(filter(None, [voice.say(row.label), voice.symbol(row.unit)]))
        assert " ".join([label, *map(voice.number, row.values)]) in town.pages()[1]


def test_each_alternative_has_a_profile_and_a_view(town):
    pages = town.pages()
    assert len(pages) == 4
    for name, page in zip(["North", "South"], pages[2:]):
        assert name in page
        assert re.search(r"Profile vertical exaggeration \d", page)
        assert re.search(r"3D view vertical exaggeration \d", page)
    assert min(len(town.painted(3, colour)) for colour in (CUT, FILL)) > 2000


def test_only_pages_with_a_broken_design_raise_the_alarm(town, crowd):
    assert "NOT ADMISSIBLE" not in town.read()
    pages = crowd.pages()
    assert ["NOT ADMISSIBLE" in page for page in pages[:2] + pages[-10:]] == [True] * 11 + [False]
    assert "Meets every rule" + " No" * 9 + " Yes" in pages[1]
    assert '"Least radius" at 0+' in pages[-2]
    assert np.ptp(crowd.painted(1, ALARM).real) > 750


def test_every_remark_is_shown_however_many(crowd):
    said = [Voice().say(remark) for remark in remarks(crowd.result)]
    text = re.sub(
        r"Terrain: dem.tif Corridor Designer · page \d+ Remarks, continued",
        "",
        " ".join(crowd.pages()),
    )
    assert len(said) > 25
    for remark in said:
        assert remark.replace("北", "").replace(" ", "") in text.replace(" ", "")


def test_dollars_and_braces_are_printed_as_typed(crowd):
    for words in (ODD_NAMES[0], ODD_NAMES[3], "$/m² to "):
        assert words in crowd.pages()[0]


def test_ground_with_no_height_is_explained(town, crowd):
    assert "No height" in crowd.pages()[0]
    assert "No height" not in town.read()


def test_a_design_wholly_in_a_hole_is_still_reported(tmp_path):
    def ground(points):
        return np.where(abs(points - 450) < 400, np.nan, 100.0)

    pages = Report(tmp_path, {"Lost": road(400 + 0j, 500 + 0j)}, ground=ground).pages()
    assert all("NOT ADMISSIBLE" in page for page in pages)
    assert "No height" in pages[0] and "No height" in pages[2]


def test_level_ground_has_no_contours(short):
    assert "Contours" not in short.read()


@pytest.mark.parametrize("case", ["town", "crowd", "short", "long"])
def test_no_words_overlap_or_leave_the_page(case, request):
    for page in request.getfixturevalue(case).read("-bbox").split("<page ")[1:]:
        words = [(*map(float, found[:4]), found[4]) for found in WORD.findall(page)]
        assert words
        for left, top, right, bottom, text in words:
            assert 25 < left < right < 817 and 15 < top < bottom < 585, text
        for one, other in itertools.combinations(words, 2):
            across = min(one[2], other[2]) - max(one[0], other[0])
            down = min(one[3], other[3]) - max(one[1], other[1])
            # A box holds the font's whole height, which is more than the ink.
            assert across < 1.5 or down < 0.45 * (one[3] - one[1]), (one, other)


def test_every_label_goes_through_the_voice(town, tmp_path):
    class Shouting(Voice):
        def translate(self, template):
            return re.sub(r"\{\w+\}|[a-z]", lambda m: m[0] if m[0][1:] else m[0].upper(), template)

    result = dataclasses.replace(town.result, notes=(Message("A note."),))
    write_report(result, tmp_path / "report.pdf", Shouting())
    text = subprocess.check_output(["pdftotext", tmp_path / "report.pdf", "-"], encoding="utf-8")
    assert "A NOTE." in text
    assert set(re.findall(r"[a-z]{3,}", text)) <= {"orth", "outh", "dem", "tif", "zone"}


def test_a_worker_thread_writes_the_same_whatever_the_hosts_settings(short, tmp_path):
    foreign = {
        "text.usetex": True,
        "savefig.bbox": "tight",
        "font.family": "serif",
        "font.size": 30,
    }
    with matplotlib.rc_context(foreign), ThreadPoolExecutor() as pool:
        before = dict(matplotlib.rcParams.items())
        pool.submit(write_report, short.result, tmp_path / "report.pdf", Voice()).result()
        assert dict(matplotlib.rcParams.items()) == before
    command = ["pdftotext", "-layout", tmp_path / "report.pdf", "-"]
    assert subprocess.check_output(command, encoding="utf-8") == short.read("-layout")


def test_the_view_looks_across_the_road_with_the_start_on_the_left(short):
    block = cut_block(short.result.alternatives[0], short.result.site)
    assert np.degrees(block.bearing) == pytest.approx(90, abs=10)
    assert np.all(np.diff(look_at(block).road.real) > 0)


def test_the_view_hides_the_road_behind_a_ridge(short):
    block = cut_block(short.result.alternatives[0], short.result.site)
    assert look_at(block).in_sight.all()
    heights = block.heights.copy()
    heights[int(block.road.imag.min()) - 10, : heights.shape[1] // 2] = 500
    in_sight = look_at(dataclasses.replace(block, heights=heights)).in_sight
    assert not in_sight[:50].any() and in_sight[-50:].all()


@pytest.mark.parametrize("prices", [np.geomspace(0.5, 900, 99), np.linspace(0, 0.02, 9)])
def test_each_price_has_the_colour_of_the_class_that_holds_it(prices):
    classes = PriceClasses.of(prices)
    for price, colour in zip(prices, classes.paint(prices)):
        label = classes.labels[np.abs(classes.colours - colour).sum(axis=1).argmin()]
        assert label.values["low"].value <= price <= label.values["high"].value


def test_the_plan_veils_what_lies_outside_the_study_area(tmp_path):
    def plan(name, *corners):
        (tmp_path / name).mkdir()
        area = write_layer(tmp_path / name / "area.gpkg", [shape(box(*corners))])
        return Report(tmp_path / name, {"Link": road()}, study_area={"layer": area})

    narrow, wide = plan("narrow", -50, -60, 1050, 60), plan("wide", -9e3, -9e3, 9e3, 9e3)
    assert "Outside the study area" in narrow.pages()[0]
    assert "Outside the study area" not in wide.pages()[0]
    ground = LEVEL_GROUND * PriceClasses.of(np.array([7.0])).colours[0]
    clear, axis = narrow.painted(1, ground), narrow.painted(1, alternative_colour(0))
    clear, axis = clear[clear.real < 600], axis[axis.real < 600]  # Not the legend.
    assert np.ptp(clear.imag) / np.ptp(axis.real) == pytest.approx(120 / 1000, abs=0.01)
