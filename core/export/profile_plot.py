"""The profile of one road, for the dock and the report."""

from __future__ import annotations

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from matplotlib.transforms import Bbox

from ..alternative import Alternative
from ..messages import Message, Quantity, Unit, Voice
from .colours import CUT, FILL
from .lettering import FAINT_INK, INK, RULE, font, label_ticks, literal, style, width
from .profile_bands import (
    MANY_GRADES,
    VERTICAL_CURVE,
    curve_stations,
    draw_grades,
    draw_vertical_curves,
)

_GROUND = "#7a6a53"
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
    bands = [(Message("Grade, {unit}", unit=voice.symbol(Unit.PERCENT)), draw_grades)]
    if road.design.grade_changes and not compact:
        curves = Message("Vertical\ncurve, {unit}", unit=voice.symbol(Unit.LENGTH))
        bands.append((curves, draw_vertical_curves))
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
    for strip, title, (_, draw) in zip(strips[::-1], titles, bands):
        strip.set_ylim(0, 1)
        _name_band(strip, title, size)
        draw(strip, road, voice, size - 0.5)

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


def _name_band(axes: Axes, title: str, size: float) -> None:
    look = style(size, ha="right", va="center")
    axes.annotate(literal(title), (0, 0.5), (-3, 0), "axes fraction", "offset points", **look)


def _draw_heights(axes: Axes, road: Alternative, compact: bool) -> None:
    survey = road.survey
    shown = np.unique(np.linspace(0, len(survey.stations) - 1, _MOST_POINTS).astype(int))
    stations, ground, heights = survey.stations[shown], survey.ground[shown], survey.heights[shown]
    axes.fill_between(stations, heights, np.maximum(ground, heights), color=CUT, linewidth=0)
    axes.fill_between(stations, heights, np.minimum(ground, heights), color=FILL, linewidth=0)
    axes.plot(stations, ground, color=_GROUND, linewidth=0.6)
    # Thin on a long road, or the line would hide the earthwork.
    weight = 0.8 if compact or len(road.design.grade_changes) > MANY_GRADES else 1.2
    axes.plot(stations, heights, color=INK, linewidth=weight)

    curves = curve_stations(road.design.profile)
    on_curves = np.interp(curves, survey.stations, survey.heights)
    lines = np.stack([curves, on_curves], axis=-1)
    axes.add_collection(
        LineCollection(lines, colors=VERTICAL_CURVE, linewidths=1.8 * weight, zorder=3)
    )

    low, high = min(ground.min(), heights.min()), max(ground.max(), heights.max())
    half = 0.56 * max(high - low, _LEAST_HEIGHT_RANGE)
    axes.set_ylim((low + high) / 2 - half, (low + high) / 2 + half)


def _draw_legend(axes: Axes, voice: Voice, size: float) -> None:
    entries = {
        Message("Ground"): Line2D([], [], color=_GROUND, linewidth=0.8),
        Message("Road"): Line2D([], [], color=INK, linewidth=1.2),
        Message("Vertical curve"): Line2D([], [], color=VERTICAL_CURVE, linewidth=2.2),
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
