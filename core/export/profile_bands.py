"""The bands under a profile, which give its grades and its vertical curves."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.text import Text

from ..alternative import Alternative
from ..geometry.profile import Profile
from ..messages import Message, Quantity, Unit, Voice
from .lettering import FAINT_INK, literal, style, width

VERTICAL_CURVE = "#aa3377"
MANY_GRADES = 50
_GRADE = "#dedede"


def draw_grades(axes: Axes, road: Alternative, voice: Voice, size: float) -> None:
    """With bars up and down from the middle, which still tell where labels have no room."""
    stations, grades = road.design.profile.stations[0], road.design.profile.grades[0]
    bars = 0.5 + 0.45 * np.append(grades, 0) / max(np.abs(grades).max(), 0.01)
    axes.fill_between(stations, 0.5, bars, step="post", color=_GRADE, linewidth=0)
    if len(grades) <= MANY_GRADES:
        axes.vlines(stations, 0, 1, colors=FAINT_INK, linewidths=0.4)
    for start, end, grade in zip(stations, stations[1:], grades):
        sign = "+" if grade > 0 else ""
        labels = [sign + voice.number(Quantity(grade, Unit.PERCENT, digits)) for digits in (2, 1)]
        axes.add_artist(_SpanLabel(start, end, labels, size))


def draw_vertical_curves(axes: Axes, road: Alternative, voice: Voice, size: float) -> None:
    """A curve's label may reach half way to the nearer of its neighbours."""
    profile = road.design.profile
    extents = [(curve[0], np.ptp(curve)) for curve in curve_stations(profile)]
    axes.broken_barh(extents, (0, 1), facecolors=VERTICAL_CURVE, alpha=0.18, linewidths=0)
    gaps = np.diff(profile.stations[0])
    reaches = np.minimum(gaps[:-1], gaps[1:]) / 2
    for change, length, reach in zip(road.design.grade_changes, profile.lengths[0], reaches):
        long = Message("L {length}", length=voice.number(Quantity(length, Unit.LENGTH)))
        kv = Message("Kv {kv}", kv=voice.number(Quantity(change.kv, Unit.LENGTH)))
        labels = [f"{voice.say(long)}\n{voice.say(kv)}", voice.say(long)]
        axes.add_artist(_SpanLabel(change.station - reach, change.station + reach, labels, size))


def curve_stations(profile: Profile) -> np.ndarray:
    """A row of stations along each vertical curve."""
    return profile.stations[:, 1:-1].T + profile.lengths.T * np.linspace(-0.5, 0.5, 17)


class _SpanLabel(Text):
    """The first label that fits its span when it is drawn, upright if need be; or none."""

    def __init__(self, start: float, end: float, labels: Sequence[str], size: float) -> None:
        self._start, self._end, self._labels = start, end, labels
        super().__init__((start + end) / 2, 0.5, ha="center", va="center")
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
