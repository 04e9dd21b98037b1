import itertools

import numpy as np
import pytest
from made_sites import priced, road
from matplotlib.backends.backend_agg import FigureCanvasAgg, RendererAgg
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure
from matplotlib.transforms import Bbox

from corridor_designer.core.export.colours import CUT, FILL, alternative_colour
from corridor_designer.core.export.profile_plot import draw_profile
from corridor_designer.core.messages import Voice
from corridor_designer.core.scenario import MOST_ALTERNATIVES


class Reader(RendererAgg):
    """Draws as usual, and keeps each text with its box."""

    def __init__(self, figure):
        super().__init__(*figure.bbox.size.astype(int), figure.dpi)
        self.texts = []
        figure.draw(self)

    def draw_text(self, gc, x, y, s, prop, angle, ismath=False, mtext=None):
        super().draw_text(gc, x, y, s, prop, angle, ismath, mtext)
        wide, high, _ = self.get_text_width_height_descent(s, prop, ismath)
        box = (x - high, y - wide, high, wide) if angle else (x, y - high, wide, high)
        self.texts.append((s, Bbox.from_bounds(*box)))

    def columns_in(self, colour):
        pixels = np.asarray(self.buffer_rgba())[40:, :, :3] / 255  # Below the legend.
        return np.nonzero(np.abs(pixels - to_rgb(colour)).max(axis=2) < 0.01)[1]


def figure_of(alternative, size, compact):
    figure = Figure(np.array(size) / 100, dpi=100)
    FigureCanvasAgg(figure)
    draw_profile(figure, alternative, Voice(), compact)
    return figure


@pytest.fixture
def crest(tmp_path):
    """On level ground at 100 m: up at 2 % out of a cutting, then down at 0.5 % on a bank."""
    return priced(tmp_path, road(heights=(94, 104), grade_changes=[(600, 106, 6000)]))


def test_cut_and_fill_meet_where_the_road_crosses_the_ground(crest):
    figure = figure_of(crest, (900, 400), compact=False)
    drawn = Reader(figure)
    crossing, _ = figure.axes[-1].transData.transform((300, 100))
    assert crossing - 15 < drawn.columns_in(CUT).max() <= crossing
    assert crossing <= drawn.columns_in(FILL).min() < crossing + 15


def test_grades_curves_and_units_are_written(crest):
    texts = {text for text, _ in Reader(figure_of(crest, (900, 400), compact=False)).texts}
    assert {"+2.00", "-0.50", "L 150", "Kv 6,000", "Grade, %", "Elevation, m", "0+500"} <= texts


@pytest.mark.parametrize("changes", [0, 9, 60])
@pytest.mark.parametrize(("size", "compact"), [((380, 200), True), ((1000, 320), False)])
def test_no_text_overlaps_or_is_clipped(tmp_path, changes, size, compact):
    stations = np.linspace(0, 1000, changes + 2)[1:-1]
    grades = [(station, 100 + 0.1 * (-1) ** i, 500) for i, station in enumerate(stations)]
    figure = figure_of(priced(tmp_path, road(grade_changes=grades)), size, compact)
    texts = Reader(figure).texts
    assert len(texts) > 10
    for text, box in texts:
        assert figure.bbox.contains(*box.min) and figure.bbox.contains(*box.max), text
    for (one, box), (other, its_box) in itertools.combinations(texts, 2):
        assert not box.padded(-1).overlaps(its_box.padded(-1)), (one, other)


def test_labels_come_back_when_the_figure_grows(tmp_path):
    grades = [(10, 100.3, 100), (500, 103, 6000)]
    figure = figure_of(priced(tmp_path, road(grade_changes=grades)), (380, 200), compact=True)
    assert "+3.00" not in dict(Reader(figure).texts)
    figure.set_size_inches(36, 2)
    assert "+3.00" in dict(Reader(figure).texts)


def test_drawing_again_replaces_the_last_drawing(crest):
    figure = figure_of(crest, (380, 200), compact=True)
    first = bytes(Reader(figure).buffer_rgba())
    draw_profile(figure, crest, Voice(), compact=True)
    assert bytes(Reader(figure).buffer_rgba()) == first


def test_every_alternative_has_a_colour_of_its_own():
    colours = {to_rgb(alternative_colour(index)) for index in range(MOST_ALTERNATIVES)}
    assert len(colours - {to_rgb(CUT), to_rgb(FILL)}) == MOST_ALTERNATIVES
