"""A rectangle on a page. Places and sizes are in points from its top left, as right + i·down."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def at(cls, corner: complex, size: complex) -> Box:
        return cls(corner.real, corner.imag, (corner + size).real, (corner + size).imag)

    @classmethod
    def about(cls, middle: complex, size: complex) -> Box:
        return cls.at(middle - size / 2, size)

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def corner(self) -> complex:
        return complex(self.left, self.top)

    @property
    def size(self) -> complex:
        return complex(self.width, self.height)

    @property
    def middle(self) -> complex:
        return self.corner + self.size / 2

    @property
    def outline(self) -> np.ndarray:
        return self.corner + np.array([0, self.width, self.size, 1j * self.height, 0])

    def inset(self, across: float, down: float) -> Box:
        return Box(self.left + across, self.top + down, self.right - across, self.bottom - down)

    def split_at_x(self, x: float) -> tuple[Box, Box]:
        return self._replace(right=x), self._replace(left=x)

    def split_at_y(self, y: float) -> tuple[Box, Box]:
        return self._replace(bottom=y), self._replace(top=y)

    def cells(self, columns: int, rows: int = 1, gap: float = 0.0) -> list[Box]:
        """Equal parts, in reading order."""
        across, down = (self.width + gap) / columns, (self.height + gap) / rows
        size = complex(across - gap, down - gap)
        return [
            Box.at(self.corner + complex(column * across, row * down), size)
            for row in range(rows)
            for column in range(columns)
        ]

    def holds(self, places: np.ndarray | complex) -> np.ndarray:
        x, y = np.real(places), np.imag(places)
        return np.asarray(
            (x >= self.left) & (x <= self.right) & (y >= self.top) & (y <= self.bottom)
        )

    def overlaps(self, other: Box) -> bool:
        across = self.left < other.right and other.left < self.right
        return across and self.top < other.bottom and other.top < self.bottom
