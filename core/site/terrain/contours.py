"""Heights from contour lines and spot heights, given in a field or as Z."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from osgeo import osr

from ...gis.burn import sample
from ...gis.crs import transform
from ...gis.height_units import stated_unit
from ...gis.window import Window
from ...model.layer import Layer
from ...model.limits import MOST_HEIGHTS
from ...model.progress import checkpoint
from ...text.errors import InputError
from ...text.keys import ZERO_IS_GROUND
from ...text.messages import Notes, Quantity, Unit
from .false_heights import FalseZeros, note_lone_heights
from .height_layers import Shapes, open_heights
from .terrain import HEIGHTS_ON_EARTH, Heights
from .tin import FARTHEST_HEIGHT, LocalTins, Tin, spans_an_area

_SPACING, _WIDEST_SPACING = 5.0, 40.0
_SEARCH_POINTS = 150_000
_SEARCH_CELLS = 1_000_000


class Contours:
    def __init__(self, layers: Sequence[Layer], zero_is_ground: bool, notes: Notes) -> None:
        self._layers = [open_heights(layer, notes) for layer in layers]
        self._zero_is_ground, self._notes = zero_is_ground, notes
        self.name, self.crs = layers[0].name, self._layers[0].crs
        self._names = ", ".join(layer.name for layer in layers)
        self.stated_units = {
            one.layer.path: (stated_unit("", one.full_crs, one.layer.path), self.crs)
            for one in self._layers
        }

    def outline(self) -> np.ndarray:
        outlines = [transform(one.outline(), one.crs, self.crs) for one in self._layers]
        return Window.around(np.concatenate(outlines)).outline()

    def covers(self, place: complex) -> bool:
        return bool(Window.around(self.outline()).holds(np.array(place)))

    def read(self, window: Window, crs: osr.SpatialReference, unit: float) -> Heights | None:
        """None if there is nothing in the window to lay a triangle on."""
        wide = window.grown(FARTHEST_HEIGHT)
        shapes = self._shapes(wide, crs, unit)
        every = given = _points(shapes, _SPACING, wide)
        spacing = _SPACING
        while len(given) > _SEARCH_POINTS and spacing < _WIDEST_SPACING:
            spacing *= 2
            given = _points(shapes, spacing, wide)
        if len(given) > MOST_HEIGHTS:
            raise InputError(
                "{name} has more than {most} heights near the road. Interpolate it into a DEM, "
                "and choose that.",
                name=self.name,
                most=Quantity(MOST_HEIGHTS, Unit.NUMBER),
            )
        if not spans_an_area(given):
            return None
        self._notes.add(
            "The terrain is interpolated from {name}, and lacks whatever lies between its heights.",
            name=self._names,
        )
        heights = np.concatenate([rows[:, 2] for rows in (*shapes[0], shapes[1])])
        note_lone_heights(heights, self._names, self._notes)
        window = window.clipped(Window.around(given[:, 0] + 1j * given[:, 1])) or window
        cell = max(math.sqrt(window.area / _SEARCH_CELLS), _SPACING)
        grid = sample(Tin(given, spacing).where_known, window, cell)
        return Heights(grid, LocalTins(every, _SPACING))

    def _shapes(self, window: Window, crs: osr.SpatialReference, unit: float) -> Shapes:
        """Of all the layers, in metres, and without those that have no true height."""
        lines, spots = [], []
        for source in self._layers:
            own_lines, own_spots = source.read(window, crs)
            own_lines, own_spots = (
                [one * (1, 1, unit) for one in own_lines],
                own_spots * (1, 1, unit),
            )
            kept = [line for line in own_lines if _is_on_earth(line).all()]
            if len(kept) < len(own_lines) or not _is_on_earth(own_spots).all():
                self._notes.add(
                    "{name} has features with no height, which were left out.",
                    name=source.layer.name,
                )
            lines += kept
            spots.append(own_spots[_is_on_earth(own_spots)])
        shapes = lines, np.concatenate(spots)
        return shapes if self._zero_is_ground else self._without_false_zeros(*shapes, window)

    def _without_false_zeros(
        self, lines: list[np.ndarray], spots: np.ndarray, window: Window
    ) -> Shapes:
        kept = [line for line in lines if line[:, 2].all()]
        if len(kept) == len(lines) and spots[:, 2].all():
            return lines, spots
        doubtful = [line for line in lines if not line[:, 2].all()]
        known = np.concatenate([_points((kept, spots), _SPACING, window), *doubtful])
        zeros = FalseZeros(kept, known)

        def are_false(rows: np.ndarray) -> np.ndarray:
            found = rows[:, 2] == 0
            found[found] = zeros.at(rows[found])
            return found

        is_false = are_false(spots)
        left_out = list(spots[is_false])
        for line in doubtful:
            if line[:, 2].any():  # A vertex that was not snapped to anything is at zero.
                is_dropped = are_false(line)
            else:
                along = _points(([line], spots[:0]), _SPACING, window)
                is_dropped = np.full(len(line), zeros.is_flat_drawing(along))
            left_out += list(line[is_dropped][:1])
            kept += [] if is_dropped.all() else [line[~is_dropped]]
        if left_out:
            self._notes.add(
                "Lines and points of {name} at a height of zero, far below the ground around them, "
                "were left out: {count}, the first at {place}. If they are true ground, set "
                "{setting}.",
                setting=ZERO_IS_GROUND,
                name=self._names,
                count=Quantity(len(left_out), Unit.NUMBER),
                place="{:.0f} {:.0f}".format(*left_out[0]),
            )
        return kept, spots[~is_false]


def _is_on_earth(rows: np.ndarray) -> np.ndarray:
    return (rows[:, 2] >= HEIGHTS_ON_EARTH[0]) & (rows[:, 2] <= HEIGHTS_ON_EARTH[1])


def _points(shapes: Shapes, spacing: float, window: Window) -> np.ndarray:
    """Evenly along each line, and the same whatever the window."""
    lines, spots = shapes
    found = [spots[window.holds(spots[:, 0] + 1j * spots[:, 1])]]
    for line in lines:
        checkpoint()
        if len(line) > 1:
            along = np.append(0, np.cumsum(np.hypot(*np.diff(line[:, :2], axis=0).T)))
            stations = np.linspace(0, along[-1], math.ceil(along[-1] / spacing) + 1)
            line = np.column_stack([np.interp(stations, along, values) for values in line.T])
        found.append(line[window.holds(line[:, 0] + 1j * line[:, 1])])
    return np.concatenate(found)
