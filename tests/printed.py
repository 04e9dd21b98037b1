"""A report as its reader gets it: its words through pdftotext and its pages through pdftoppm."""

import html
import io
import re
import shutil
import subprocess
from functools import cached_property

import numpy as np
import pytest
from made_sites import CRS, box, coordinates, drawn, road, scenario_keys, shape, write_layer
from matplotlib.colors import to_rgb
from matplotlib.image import imread
from scipy.ndimage import binary_opening

from corridor_designer import api
from corridor_designer.core.export.report.document import write_report
from corridor_designer.core.geometry.design import Design, Structure
from corridor_designer.core.read.designs import Designs
from corridor_designer.core.text.messages import Formatter

needs_poppler = pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs poppler-utils")
POUNDS = Formatter("£")
METRES_PER_POINT = 0.0254 / 72
_WORD = re.compile(r'<word xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</word>')


class Wordy(Formatter):
    """Says everything a third longer, as Spanish does."""

    def translate(self, template):
        def longer(found):
            word = found[0]
            return word if word[0] == "{" else word + word[: round(len(word) / 2.4)].lower()

        return re.sub(r"\{\w+\}|[A-Za-z]+", longer, template)


class Shouting(Formatter):
    """Says in capitals all that goes through translation."""

    def translate(self, template):
        return re.sub(r"\{\w+\}|[^{]+", lambda m: m[0] if "{" in m[0] else m[0].upper(), template)


class Printed:
    def __init__(self, result, folder, formatter=POUNDS, **options):
        self.result, self.path = result, folder / "report.pdf"
        write_report(result, self.path, formatter, **options)

    def read(self, *options):
        return subprocess.check_output(["pdftotext", *options, self.path, "-"], encoding="utf-8")

    @cached_property
    def pages(self):
        return [" ".join(page.split()) for page in self.read("-layout").split("\f")[:-1]]

    @cached_property
    def prose(self):
        """Each page's words in the order written, so that a paragraph is whole.

        `pdftotext -raw` has that order too, but recent versions drop the spaces of small lettering.
        """
        command = ["pdftohtml", "-xml", "-i", "-stdout", self.path]
        pages = subprocess.check_output(command, encoding="utf-8").split("<page ")[1:]
        lines = (" ".join(re.findall(r"<text .*?>(.*?)</text>", page)) for page in pages)
        return [" ".join(html.unescape(re.sub("<.*?>", "", line)).split()) for line in lines]

    def numbers(self, words):
        """Of the pages that have the words, from 1."""
        return [number for number, page in enumerate(self.prose, 1) if words in page]

    def text(self, words):
        """Of the pages that have the words."""
        return " ".join(self.pages[number - 1] for number in self.numbers(words))

    def boxes(self):
        """For each page: its size, its words, and their left, top, right and bottom."""
        for page in self.read("-bbox").split("<page ")[1:]:
            size = re.match(r'width="(.*?)" height="(.*?)"', page).groups()
            found = _WORD.findall(page)
            words = [html.unescape(one[4]) for one in found]
            yield np.array(size, float), words, np.array([one[:4] for one in found], float)

    def painted(self, page, colour, dots=144, least=1):
        """Where a page has a colour in squares of `least` dots, in points as right + i·down."""
        one = ["-f", str(page), "-singlefile", "-r", str(dots)]
        picture = imread(io.BytesIO(subprocess.check_output(["pdftoppm", *one, self.path])), "ppm")
        wanted = np.round(255 * np.array(to_rgb(colour))).astype(np.int16)
        found = (np.abs(picture[..., :3] - wanted) <= 4).all(axis=2)
        down, right = np.nonzero(binary_opening(found, np.ones((least, least))))
        return (right + 0.5 + 1j * (down + 0.5)) * 72 / dots


def priced_together(folder, designs, **keys):
    scenario = api.parse_scenario(scenario_keys(folder, **keys), folder)
    return api.price(scenario, Designs(CRS, tuple(designs.items())))


def hills(points):
    return 100 + 6 * np.sin(points.real / 170) * np.cos(points.imag / 130) + points.real / 100


def bypass(offset):
    return road(heights=(100, 110), curves=[(500 + 1j * offset, 300, 80)])


def with_every_work(folder):
    """1 km over a gorge, through a ridge and round a bend in cut, with one of each feature."""

    def ground(points):
        x = points.real
        gorge, ridge = (np.exp(-(((x - at) / 45) ** 2)) for at in (200, 450))
        return 100 - 25 * gorge + 40 * ridge + 9 * np.clip((x - 650) / 60, 0, 1) + points.imag / 20

    def lines(name, x):
        return write_layer(folder / name, [drawn("LINESTRING ({}, {})", x - 300j, x + 300j)])

    def areas(name, west, east):
        return write_layer(folder / name, [shape(box(west, -90, east, 90))])

    plain = road(end=960 + 130j, heights=(100, 106), curves=[(780 + 0j, 265, 70)])
    built = [Structure("bridge", 140, 260), Structure("tunnel", 395, 505)]
    built.append(Structure("wall", 880, 960, "right"))
    return priced_together(
        folder,
        {"Works": Design(plain.start, plain.end, plain.curves, (), tuple(built))},
        ground=ground,
        end=coordinates(960 + 130j),
        preset="spain-two-lane",
        structures=True,
        via=[coordinates(600 + 0j)],
        avoid=[{"layer": areas("woods.gpkg", 540, 640), "price": 3}],
        flood=[{"layer": areas("flood.gpkg", 120, 280), "level": 88, "freeboard": 0.5}],
        crossings=[{"layer": lines("rail.gpkg", 200), "pass": "over", "clearance": 7}],
        seed=2**40 + 7,
    )
