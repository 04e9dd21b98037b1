"""Where the map lies on the page, and at what scale."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...site.gis.window import Window
from .relief import round_up

METRES_PER_POINT = 0.0254 / 72
_SCALES = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5)
_CLEARANCE = 30.0  # Points between a road and the frame, for its labels.
_LEAST_SIDE = 170.0


@dataclass(frozen=True)
class MapFrame:
    window: Window
    scale: float
    """As in 1:25,000."""
    corner: complex
    """The top left, as a place on the page: right + i·down."""

    @classmethod
    def fit(cls, roads: np.ndarray, site: Window, corner: complex, room: complex) -> MapFrame:
        """The largest round scale that shows the roads, trimmed where the site ends."""
        need = max(
            np.ptp(roads.real) / (room.real - 2 * _CLEARANCE),
            np.ptp(roads.imag) / (room.imag - 2 * _CLEARANCE),
            100 * METRES_PER_POINT,
        )
        scale = round_up(need / METRES_PER_POINT, _SCALES)
        step = scale * METRES_PER_POINT
        west, east = _span(roads.real, site.west, site.east, room.real, step)
        south, north = _span(roads.imag, site.south, site.north, room.imag, step)
        spare = room.real - (east - west) / step
        return cls(Window(west, south, east, north), scale, corner + spare / 2)

    @property
    def metres_per_point(self) -> float:
        return self.scale * METRES_PER_POINT

    @property
    def size(self) -> complex:
        return complex(self.on_page(complex(self.window.east, self.window.south))) - self.corner

    def on_page(self, points: np.ndarray | complex) -> np.ndarray:
        from_corner = points - complex(self.window.west, self.window.north)
        return self.corner + np.conj(from_corner) / self.metres_per_point


def _span(
    roads: np.ndarray, low: float, high: float, room: float, step: float
) -> tuple[float, float]:
    middle = (roads.min() + roads.max()) / 2
    least = max(np.ptp(roads) / 2 + _CLEARANCE * step, _LEAST_SIDE * step / 2)
    before, after = np.clip([middle - low, high - middle], least, room * step / 2)
    return float(middle - before), float(middle + after)
