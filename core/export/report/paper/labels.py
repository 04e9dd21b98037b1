"""Labels on a drawing. Each finds a free place, so the least needed should come last."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from .box import Box
from .lettering import FAINT_INK
from .page import Page

_ALL_ROUND = np.exp(0.25j * np.pi * np.array([0, 1, -1, 2, -2, 3, -3, 4]))
_LEADERS = (0, 10, 22, 36, 52, 70)


class Labels:
    """Hands out room within a box, clear of the roads and of what it has handed out before."""

    def __init__(self, page: Page, box: Box, roads: np.ndarray) -> None:
        self.page, self._box, self._roads = page, box, roads[box.holds(roads)]
        self._taken: list[Box] = []

    def take(self, box: Box) -> None:
        self._taken.append(box)

    def claim(self, box: Box, on_road: bool = False) -> bool:
        """Takes a box if it is free."""
        is_free = (
            self._box.holds(box.outline).all()
            and not any(map(box.overlaps, self._taken))
            and (on_road or not box.inset(-2, -2).holds(self._roads).any())
        )
        if is_free:
            self.take(box)
        return bool(is_free)

    def beside(
        self,
        place: complex,
        towards: complex,
        lines: Sequence[object],
        size: float,
        gap: float = 5,
        leader: bool = False,
        **more: Any,
    ) -> None:
        """As near to one side of a place as is free, or not at all. A leader lets it go farther."""
        if not self._box.holds(place):
            return
        longest = max(self.page.width(line, size, more.get("bold", False)) for line in lines)
        extent = complex(longest + 3, 1.15 * size * len(lines) + 2)
        for reach in _LEADERS if leader else _LEADERS[:1]:
            for way in np.exp(1j * np.angle(towards)) * _ALL_ROUND:
                to_edge = (abs(way.real) * extent.real + abs(way.imag) * extent.imag) / 2
                box = Box.about(place + way * (gap + reach + to_edge), extent)
                if self.claim(box):
                    if leader:
                        self._lead(place, box)
                    self.write(box.middle, lines, size, **more)
                    return

    def write(self, middle: complex, lines: Sequence[object], size: float, **more: Any) -> None:
        """On a pale plate: a halo would turn letters into outlines, which cannot be searched."""
        longest = max(self.page.width(line, size, more.get("bold", False)) for line in lines)
        plate = Box.about(0j, complex(longest + 2, 1.15 * size * len(lines) + 1)).outline
        turn = np.exp(-1j * np.radians(more.get("rotation", 0)))
        self.page.areas([middle + plate * turn], facecolor="white", alpha=0.8, zorder=2)
        for row, line in enumerate(lines):
            down = 1.15j * size * (row - (len(lines) - 1) / 2)
            self.page.text(middle + down, line, size, ha="center", **more)

    def _lead(self, place: complex, box: Box) -> None:
        x, y = np.clip(place.real, box.left, box.right), np.clip(place.imag, box.top, box.bottom)
        self.page.line([place, complex(x, y)], FAINT_INK, 0.35)
