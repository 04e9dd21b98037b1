"""How a road is cut into sheets, and how each is turned so that the road runs along it."""

from __future__ import annotations

import numpy as np

from ....gis.window import Window
from ....model.alternative import Alternative
from ....text.messages import Formatter
from ..drawing.bands import OVERHANG, TITLES, column_step
from ..drawing.map_frame import MapFrame
from ..drawing.stretch import Stretch
from ..paper.box import Box
from ..paper.scales import METRES_PER_POINT, round_scale

_CLEARANCE = 16.0
_TURNS = np.exp(1j * np.radians(np.arange(180)))
_SHEETS_FOR_A_KILOMETRE = 3.0
_LARGEST_SCALE = 500


def choose_scale(longest: float, room: float, formatter: Formatter) -> float:
    """So that the sheets grow as the root of the length: 3 or fewer for 1 km, 19 for 40 km."""
    sheets = max(int(_SHEETS_FOR_A_KILOMETRE * np.sqrt(longest / 1000)), 1)
    return round_scale(max(longest / sheets / room, _LARGEST_SCALE * METRES_PER_POINT), formatter)


def cut_into_sheets(
    road: Alternative, box: Box, room: float, scale: float, formatter: Formatter
) -> list[tuple[Stretch, MapFrame]]:
    """As few as `room` points of profile allow, and of even length, so that none is a stub."""
    fewest = _cut(road, box, room, scale, formatter)
    metres = scale * METRES_PER_POINT
    step = column_step(metres, formatter)
    even = np.ceil(road.length / len(fewest) / step) * step
    for length in np.arange(even, room * metres, step):
        sheets = _cut(road, box, (length + step / 100) / metres, scale, formatter)
        if len(sheets) <= len(fewest):
            return sheets
    return fewest


def _cut(
    road: Alternative, box: Box, room: float, scale: float, formatter: Formatter
) -> list[tuple[Stretch, MapFrame]]:
    """Each as long as `room` allows, or less if it winds out of the plan's box."""
    metres = scale * METRES_PER_POINT
    step = column_step(metres, formatter)
    sheets: list[tuple[Stretch, MapFrame]] = []
    first = 0.0
    while first < road.length:
        # Each sheet ends at a round station, unless a sliver would be left for the next.
        farthest = min(first + room * metres, road.length - step / 2)
        ends = road.design.stationing.multiples(step, first + step / 2, farthest).tolist()[::-1]
        if road.length - first <= room * metres:
            ends.insert(0, road.length)
        for last in ends or [first + step]:
            stretch = Stretch(road, first, last)
            frame, fits = _framed(stretch, box, scale)
            if fits:
                break
        sheets.append((stretch, frame))
        first = last
    return sheets


def _framed(stretch: Stretch, box: Box, scale: float) -> tuple[MapFrame, bool]:
    """Turned to be as low as it can, with the stations rising to the right."""
    survey, metres = stretch.road.survey, scale * METRES_PER_POINT
    axis = survey.points[stretch.rows]
    few = axis[:: max(len(axis) // 100, 1)] - axis[0]
    turn = _TURNS[np.ptp((few / _TURNS[:, None]).imag, axis=1).argmin()]
    if ((axis[-1] - axis[0]) / turn).real < 0:
        turn = -turn
    # A land take too wide for any sheet is cut off, or every sheet would be a sliver.
    take = np.minimum(survey.take, 0.35 * box.height * metres)
    seen = Window.around(survey.beside(take)[:, stretch.rows] / turn)
    middle = complex(seen.west + seen.east, seen.south + seen.north) / 2
    # Over its profile, which begins at the left whatever its length.
    along = TITLES + OVERHANG + (stretch.last - stretch.first) / metres / 2
    middle += (box.width / 2 - along) * metres
    fits = seen.north - seen.south <= (box.height - 2 * _CLEARANCE) * metres
    return MapFrame(box, middle * turn, scale, turn), fits
