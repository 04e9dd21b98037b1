"""One design laid on the ground at close stations: what is priced, checked and drawn."""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass

import numpy as np

from ..preset import Section
from .design import Design
from .section import Ground, Sampling, Sections, cross_sections, outward

STATION_SPACING = 2.0
_SAMPLING = Sampling.spaced(first=0.25, growth=1.1, widest=1.0, strips=(6, 32))
_STATIONS_AT_ONCE = 1000  # Bounds the memory, whatever the road's length.


@dataclass(frozen=True, eq=False)
class Survey:
    """Arrays along the road. Points are x + iy; a first axis of two is left, then right."""

    stations: np.ndarray
    points: np.ndarray
    directions: np.ndarray
    heights: np.ndarray
    grades: np.ndarray
    ground: np.ndarray
    sections: Sections
    take: np.ndarray
    """From the axis to the limit of the land take."""

    @property
    def lengths(self) -> np.ndarray:
        """The length of road that each station stands for."""
        halves = np.diff(self.stations) / 2
        return np.append(halves, 0) + np.append(0, halves)

    def beside(self, offsets: np.ndarray) -> np.ndarray:
        """The points at `offsets` to the left and to the right of the axis."""
        return self.points + outward(self.directions) * offsets


def survey(design: Design, ground: Ground, section: Section) -> Survey:
    count = max(int(np.ceil(design.length / STATION_SPACING)), 1) + 1
    stations = np.linspace(0, design.length, count)
    (points,), (directions,) = design.plan.at(stations[None])
    (heights,), (grades,) = design.profile.at(stations[None])
    runs = [slice(first, first + _STATIONS_AT_ONCE) for first in range(0, count, _STATIONS_AT_ONCE)]
    parts = [
        cross_sections(ground, section, _SAMPLING, points[run], directions[run], heights[run])
        for run in runs
    ]
    sections = Sections(
        *(
            np.concatenate([getattr(part, field.name) for part in parts], axis=-1)
            for field in dataclasses.fields(Sections)
        )
    )
    take = sections.widths + section.extra_land
    return Survey(
        stations, points, directions, heights, grades, ground.surface(points), sections, take
    )
