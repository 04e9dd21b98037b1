"""Room for labels. Places and sizes are in points on the page, as right + i·down."""

from __future__ import annotations

import numpy as np


class FreeSpace:
    """Hands out room for labels within a frame, clear of the roads and of each other."""

    def __init__(self, corner: complex, size: complex, roads: np.ndarray) -> None:
        self._middle, self._size = corner + size / 2, size
        self._roads = roads
        self._taken: list[tuple[complex, complex]] = []

    def take(self, middle: complex, size: complex) -> None:
        self._taken.append((middle, size))

    def claim(self, middle: complex, size: complex, on_road: bool = False) -> bool:
        """Takes a box if it is free."""
        is_free = (
            _within(middle - self._middle, self._size - size)
            and not any(_within(middle - other, size + its) for other, its in self._taken)
            and (on_road or not _within(self._roads - middle, size + 4 + 4j))
        )
        if is_free:
            self.take(middle, size)
        return is_free


def _within(offsets: np.ndarray | complex, size: complex) -> bool:
    """Whether any lies in a box about zero."""
    across, down = np.abs(offsets.real), np.abs(offsets.imag)
    return bool(np.any((across < size.real / 2) & (down < size.imag / 2)))
