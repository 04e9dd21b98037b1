"""The rectangle of the working CRS that a run reads."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from osgeo import ogr

from .shapes import polygon


@dataclass(frozen=True)
class Window:
    west: float
    south: float
    east: float
    north: float

    @classmethod
    def around(cls, points: np.ndarray, margin: float = 0.0) -> Window:
        x, y = points.real, points.imag
        return cls(
            float(np.nanmin(x) - margin),
            float(np.nanmin(y) - margin),
            float(np.nanmax(x) + margin),
            float(np.nanmax(y) + margin),
        )

    @property
    def area(self) -> float:
        return (self.east - self.west) * (self.north - self.south)

    def outline(self, per_side: int = 16) -> np.ndarray:
        """Points round the edge, enough to follow it into another CRS."""
        x = np.array([self.west, self.east, self.east, self.west, self.west])
        y = np.array([self.south, self.south, self.north, self.north, self.south])
        return np.interp(np.arange(4 * per_side) / per_side, np.arange(5), x + 1j * y)

    def polygon(self) -> ogr.Geometry:
        return polygon(self.outline(1))
