"""The scale of the profile plots that are drawn as map layers, and a free place for them.

A metre of station is a metre on the map. All the plots of a result share one vertical scale, so
that they can be compared by eye.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..gis.window import Window
from ..model.alternative import Alternative
from ..model.result import Result
from .steps import round_up

# The margins round the plot, and the gap round it, in heights of its lettering.
LEFT, RIGHT, ABOVE, BELOW, _GAP = 7.0, 2.5, 3.4, 8.2, 1.5
_LETTERS_ALONG = 60
_LETTERS_UP = 12
_LEAST_RELIEF = 4.0


@dataclass(frozen=True)
class MapProfile:
    origin: complex
    """Where its first station and the lowest height lie on the map."""
    width: float
    levels: tuple[float, ...]
    """The heights that have a grid line, from the plot's foot to its top."""
    exaggeration: float
    letter: float
    """The height of the lettering."""
    first: float = 0.0
    """The station at which it begins."""
    head_width: float = 0.0
    """For the title and the key, if they have more room than `width`."""

    def place(self, stations: np.ndarray | float, heights: np.ndarray | float) -> np.ndarray:
        rise = (np.asarray(heights) - self.levels[0]) * self.exaggeration
        return self.origin + stations - self.first + 1j * rise

    @property
    def height(self) -> float:
        return (self.levels[-1] - self.levels[0]) * self.exaggeration

    @property
    def paper(self) -> Window:
        x, y, letter = self.origin.real, self.origin.imag, self.letter
        return Window(
            x - LEFT * letter,
            y - BELOW * letter,
            x + self.width + RIGHT * letter,
            y + self.height + ABOVE * letter,
        )


def lay_out_map_profiles(result: Result, occupied: Sequence[Window] = ()) -> list[MapProfile]:
    """A plot for each alternative, in a column south of the DEM and clear of `occupied`."""
    roads = result.alternatives
    width = max(road.length for road in roads)
    letter = width / _LETTERS_ALONG
    relief = max(_LEAST_RELIEF, *(np.ptp(_heights(road)) for road in roads))
    exaggeration = round_up(_LETTERS_UP * letter / relief / 2)
    step = round_up(1.8 * letter / exaggeration)
    levels = [_levels(_heights(road), step) for road in roads]
    heights = [(own[-1] - own[0]) * exaggeration for own in levels]
    spacings = [height + (ABOVE + BELOW + _GAP) * letter for height in heights]

    takes = Window.around(np.hstack([road.survey.beside(road.survey.take) for road in roads]))
    x = (takes.west + takes.east - width) / 2
    top = min(takes.south, Window.around(result.site.terrain_outline).south)
    for other in sorted(occupied, key=lambda window: -window.north):
        in_column = other.west < x + width + RIGHT * letter and other.east > x - LEFT * letter
        if in_column and other.north > top - sum(spacings):
            top = min(top, other.south)
    feet = top - np.cumsum(spacings) + BELOW * letter
    return [
        MapProfile(complex(x, foot), width, own, exaggeration, letter)
        for foot, own in zip(feet, levels)
    ]


def _heights(road: Alternative) -> np.ndarray:
    return np.append(road.survey.heights, road.survey.ground)


def _levels(heights: np.ndarray, step: float) -> tuple[float, ...]:
    lowest, highest = math.ceil(heights.min() / step) - 1, math.floor(heights.max() / step) + 1
    return tuple(step * level for level in range(lowest, highest + 1))
