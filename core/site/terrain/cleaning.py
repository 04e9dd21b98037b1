"""A DEM's cells as true heights in metres, cleaned before anything is interpolated from them."""

from __future__ import annotations

import numpy as np
from scipy.ndimage import maximum_filter

from ...geometry.grid import Grid
from ...gis.mosaic import Mosaic
from ...gis.raster import Block
from ...gis.view import thinned
from ...text.keys import ZERO_IS_GROUND
from ...text.messages import Notes, Quantity, Unit
from .holes import bridge_pinholes, false_zeros, with_blended_edges
from .terrain import HEIGHTS_ON_EARTH

_PINHOLE_CELLS = 2
_PINHOLE_METRES = 10.0
_WIDEST_PINHOLE = 100  # In cells, however small they are.
_GLANCE = 1_000_000


class Cleaner:
    """`overview` comes first: a square deep inside a collar cannot tell that it is in one."""

    def __init__(
        self, mosaic: Mosaic, unit: float, cell: float, zero_is_ground: bool, notes: Notes
    ) -> None:
        self._mosaic, self._unit, self._cell, self._notes = mosaic, unit, cell, notes
        self._zero_is_ground = zero_is_ground
        self._zero = mosaic.first.offset * unit
        self._pinhole = min(max(_PINHOLE_CELLS, round(_PINHOLE_METRES / cell)), _WIDEST_PINHOLE)
        self._collar: Grid | None = None

    def overview(self, block: Block) -> np.ndarray:
        heights, fill = self._read(block)
        collar = self._false_zeros(heights)
        if not np.nan_to_num(heights - self._zero).any() and self._has_collar_elsewhere():
            collar = heights == self._zero
        if collar.any():
            self._collar = block.grid(maximum_filter(collar, 3))
        return self._cleaned(heights, fill, collar, max(self._pinhole // block.step, 1))

    def square(self, block: Block) -> np.ndarray:
        halo = self._pinhole + 4
        wide = Block(
            block.left - halo, block.top - halo, block.columns + 2 * halo, block.rows + 2 * halo
        )
        heights, fill = self._read(wide)
        collar = self._false_zeros(heights)
        if self._collar is not None:
            in_collar = self._collar.nearest(wide.grid(heights).centres()) > 0
            collar |= in_collar & (heights == self._zero)
        return self._cleaned(heights, fill, collar, self._pinhole)[halo:-halo, halo:-halo]

    def _read(self, block: Block) -> tuple[np.ndarray, np.ndarray]:
        """The heights, and the cells left out of them because no ground is that high or low."""
        heights = self._mosaic.read(block)
        heights *= self._unit
        fill = (heights < HEIGHTS_ON_EARTH[0]) | (heights > HEIGHTS_ON_EARTH[1])
        heights[fill] = np.nan
        return heights, fill

    def _false_zeros(self, heights: np.ndarray) -> np.ndarray:
        if self._zero_is_ground:
            return np.zeros(heights.shape, bool)
        return false_zeros(heights - self._zero if self._zero else heights)

    def _has_collar_elsewhere(self) -> bool:
        mosaic = self._mosaic
        whole = Block(
            mosaic.left, mosaic.top, mosaic.right - mosaic.left, mosaic.bottom - mosaic.top
        )
        return bool(self._false_zeros(self._read(thinned(whole, _GLANCE))[0]).any())

    def _cleaned(
        self, heights: np.ndarray, fill: np.ndarray, collar: np.ndarray, pinhole: int
    ) -> np.ndarray:
        name = self._mosaic.name
        if fill.any():
            self._notes.add(
                "{name} holds values that are no height, such as -9999, and does not declare "
                "them. They were read as no data.",
                name=name,
            )
        if collar.any():
            self._notes.add(
                "{name} has zeros that end in a cliff, like the empty border of a raster. They "
                "were read as no data; if they are true ground, set {setting}.",
                setting=ZERO_IS_GROUND,
                name=name,
            )
        if fill.any() or collar.any():
            heights[with_blended_edges(fill | collar, pinhole)] = np.nan
        if bridge_pinholes(heights, pinhole):
            self._notes.add(
                "{name} has small holes of no data, up to {size} across. They were filled from the "
                "ground around them.",
                name=name,
                size=Quantity(self._pinhole * self._cell, Unit.LENGTH),
            )
        return heights
