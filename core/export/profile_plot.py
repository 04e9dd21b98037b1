"""The profile of one road, for the dock and the report."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from matplotlib.text import Text
from matplotlib.transforms import Bbox

from ..alternative import Alternative
from ..messages import Message, Quantity, Unit, Voice
from .colours import CUT, FILL
from .lettering import FAINT_INK, INK, RULE, font, label_ticks, literal, style, width

_GROUND, _CURVE, _GRADE = "#7a6a53", "#aa3377", "#dedede"
_MANY_GRADES = 50
_LEAST_HEIGHT_RANGE = 10.0  # Flat ground should look flat.
_MOST_POINTS = 3000


def draw_profile(
    figure: Figure, alternative: Alternative, voice: Voice, compact: bool = False
) -> None:
    """Replaces what the figure holds. The drawing follows the figure's size when that changes."""
    figure.clear()
    figure.set_facecolor("white")
    add_profile(figure, Bbox.unit(), alternative, voice, compact)


def add_profile(
    figure: Figure, box: Bbox, road: Alternative, voice: Voice, compact: bool = False
) -> Axes:
    """Draws within a box, in shares of the figure, and returns the axes that hold the heights."""
    size = 6.5 if compact else 7.5
    bands = [(Message("Grade, {unit}", unit=voice.symbol(Unit.PERCENT)), _grades(road, voice))]
    if road.design.grade_changes and not compact:
        title = Message("Vertical\ncurve, {unit}", unit=voice.symbol(Unit.LENGTH))
        bands.append((title, _vertical_curves(road, voice)))
    titles = [voice.say(title) for title, _ in bands]
    left = max(5 * size, *(width(line, size) for t in titles for line in t.split("\n"))) + size
    right, floor, band_height = 2 * size, 3.1 * size, (1.7 if compact else 3.5) * size

    def panel(bottom: float, height: float | None) -> Axes:
        """Margins are in points, so that the lettering has room at any size."""

        def locate(*_: Any) -> Bbox:
            point = 1 / (72 * figure.get_size_inches())
            x0, y0 = box.min + np.array([left, bottom]) * point
            x1, top = box.max - np.array([right, 2.2 * size]) * point
            y1 = top if height is None else y0 + height * point[1]
            return Bbox.from_extents(x0, y0, max(x1, x0 + 0.01), max(y1, y0 + 0.01))

        axes = figure.add_axes(locate().bounds, label=str(bottom), facecolor="white")
        axes.set_axes_locator(locate)
        axes.set(xlim=(0, road.length), xticks=[], yticks=[])
        for spine in axes.spines.values():
            spine.set(linewidth=0.5, edgecolor=FAINT_INK)
        return axes

    strips = [panel(floor + row * band_height, band_height) for row in range(len(bands))]
    for strip, title, (_, spans) in zip(strips[::-1], titles, bands):
        _draw_band(strip, title, spans, size)
    _draw_grades(strips[-1], road)
    if len(strips) > 1:
        extents = [(curve[0], np.ptp(curve)) for curve in _curve_stations(road)]
        strips[0].broken_barh(extents, (0, 1), facecolors=_CURVE, alpha=0.18, linewidths=0)

    def graduate(axis: Axis, title: Message, unit: Unit, most: int) -> None:
        label_ticks(axis, most, lambda value: voice.number(Quantity(value, unit, 0)), style(size))
        words = voice.say(Message("{label}, {unit}", label=title, unit=voice.symbol(unit)))
        axis.set_label_text(literal(words), **style(size))
        axis.labelpad = 2

    axes = panel(floor + len(bands) * band_height, None)
    _draw_heights(axes, road, compact)
    graduate(strips[0].xaxis, Message("Station"), Unit.STATION, 6 if compact else 14)
    graduate(axes.yaxis, Message("Elevation"), Unit.HEIGHT, 6 if compact else 8)
    axes.grid(True, axis="y", color=RULE, linewidth=0.4)
    axes.set_axisbelow(True)
    _draw_legend(axes, voice, size)
    return axes


_Span = tuple[float, float, Sequence[str]]
"""From and to a station, with its labels from the fullest to the shortest."""


def _grades(road: Alternative, voice: Voice) -> list[_Span]:
    profile = road.design.profile
    return [
        (start, end, [_signed(voice, grade, 2), _signed(voice, grade, 1)])
        for start, end, grade in zip(profile.stations[0], profile.stations[0, 1:], *profile.grades)
    ]


def _signed(voice: Voice, grade: float, decimals: int) -> str:
    return ("+" if grade > 0 else "") + voice.number(Quantity(grade, Unit.PERCENT, decimals))


def _vertical_curves(road: Alternative, voice: Voice) -> list[_Span]:
    """A curve's label may reach half way to the nearer of its neighbours."""
    profile = road.design.profile
    gaps = np.diff(profile.stations[0])
    reaches = np.minimum(gaps[:-1], gaps[1:]) / 2
    spans: list[_Span] = []
    for change, length, reach in zip(road.design.grade_changes, profile.lengths[0], reaches):
        long = Message("L {length}", length=voice.number(Quantity(length, Unit.LENGTH)))
        kv = Message("Kv {kv}", kv=voice.number(Quantity(change.kv, Unit.LENGTH)))
        labels = [f"{voice.say(long)}\n{voice.say(kv)}", voice.say(long)]
        spans.append((change.station - reach, change.station + reach, labels))
    return spans


def _draw_band(axes: Axes, title: str, spans: Sequence[_Span], size: float) -> None:
    axes.set_ylim(0, 1)
    axes.annotate(
        literal(title),
        (0, 0.5),
        (-3, 0),
        xycoords="axes fraction",
        textcoords="offset points",
        **style(size, ha="right", va="center"),
    )
    for span in spans:
        axes.add_artist(_SpanLabel(span, size - 0.5))


def _draw_grades(axes: Axes, road: Alternative) -> None:
    """Bars up and down from the middle, which still tell where labels have no room."""
    stations, grades = road.design.profile.stations[0], road.design.profile.grades[0]
    bars = 0.5 + 0.45 * np.append(grades, 0) / max(np.abs(grades).max(), 0.01)
    axes.fill_between(stations, 0.5, bars, step="post", color=_GRADE, linewidth=0)
    if len(grades) <= _MANY_GRADES:
        axes.vlines(stations, 0, 1, colors=FAINT_INK, linewidths=0.4)


def _curve_stations(road: Alternative) -> np.ndarray:
    """A row of stations along each vertical curve."""
    profile = road.design.profile
    return profile.stations[:, 1:-1].T + profile.lengths.T * np.linspace(-0.5, 0.5, 17)


def _draw_heights(axes: Axes, road: Alternative, compact: bool) -> None:
    survey = road.survey
    shown = np.unique(np.linspace(0, len(survey.stations) - 1, _MOST_POINTS).astype(int))
    stations, ground, heights = survey.stations[shown], survey.ground[shown], survey.heights[shown]
    axes.fill_between(stations, heights, np.maximum(ground, heights), color=CUT, linewidth=0)
    axes.fill_between(stations, heights, np.minimum(ground, heights), color=FILL, linewidth=0)
    axes.plot(stations, ground, color=_GROUND, linewidth=0.6)
    # Thin on a long road, or the line would hide the earthwork.
    weight = 0.8 if compact or len(road.design.grade_changes) > _MANY_GRADES else 1.2
    axes.plot(stations, heights, color=INK, linewidth=weight)

    curves = _curve_stations(road)
    on_curves = np.interp(curves, survey.stations, survey.heights)
    lines = np.stack([curves, on_curves], axis=-1)
    axes.add_collection(LineCollection(lines, colors=_CURVE, linewidths=1.8 * weight, zorder=3))

    low, high = min(ground.min(), heights.min()), max(ground.max(), heights.max())
    half = 0.56 * max(high - low, _LEAST_HEIGHT_RANGE)
    axes.set_ylim((low + high) / 2 - half, (low + high) / 2 + half)


def _draw_legend(axes: Axes, voice: Voice, size: float) -> None:
    entries = {
        Message("Ground"): Line2D([], [], color=_GROUND, linewidth=0.8),
        Message("Road"): Line2D([], [], color=INK, linewidth=1.2),
        Message("Vertical curve"): Line2D([], [], color=_CURVE, linewidth=2.2),
        Message("Cut"): Patch(color=CUT),
        Message("Fill"): Patch(color=FILL),
    }
    legend = axes.legend(
        list(entries.values()),
        [literal(voice.say(label)) for label in entries],
        loc="lower right",
        bbox_to_anchor=(1, 1),
        ncol=len(entries),
        prop=font(size),
        frameon=False,
        borderaxespad=0,
        handlelength=1.2,
        handletextpad=0.4,
        columnspacing=1,
    )
    for text in legend.get_texts():
        text.update(style(size))


class _SpanLabel(Text):
    """The fullest label that fits its span when it is drawn, upright if need be; or none."""

    def __init__(self, span: _Span, size: float) -> None:
        self._start, self._end, self._labels = span
        super().__init__((self._start + self._end) / 2, 0.5, ha="center", va="center")
        self.update(style(size))

    def draw(self, renderer: Any) -> None:
        size, point = self.get_size(), renderer.points_to_pixels(1)
        corners = self.axes.transData.transform([(self._start, 0), (self._end, 1)])
        room = (corners[1] - corners[0]) / point
        for rotation, (along, across) in ((0, room), (90, room[::-1])):
            for label in self._labels:
                lines = label.split("\n")
                longest = max(width(line, size) for line in lines)
                if longest + 2.5 <= along and 1.15 * size * len(lines) <= across:
                    self.update({"text": literal(label), "rotation": rotation})
                    super().draw(renderer)
                    return
