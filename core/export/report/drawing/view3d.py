"""A block seen obliquely from far away.

Each column of the block becomes a column of the picture. A cell shows if it rises above all those
before it, so a running maximum along the column settles what hides what, with no sorting.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .block import Block

_ELEVATIONS = np.radians([30, 45, 60])
_ENOUGH_IN_SIGHT = 0.9


@dataclass(frozen=True, eq=False)
class View:
    picture: np.ndarray
    road: np.ndarray
    """The axis in pixels, as right + i·down."""
    in_sight: np.ndarray
    """For each point of `road`."""


def look_at(block: Block) -> View:
    """From the lowest angle at which the hills hide little of the road."""
    rows, columns = block.heights.shape
    row, column = np.rint(block.road.imag).astype(int), np.rint(block.road.real).astype(int)
    for elevation in _ELEVATIONS:
        depth, lift = np.sin(elevation), np.cos(elevation) * block.exaggeration / block.cell
        horizon = np.maximum.accumulate(np.arange(rows)[:, None] * depth + block.heights * lift)
        road = block.road.imag * depth + block.road_heights * lift
        in_sight = road + 2 >= horizon[row, column]
        if in_sight.mean() >= _ENOUGH_IN_SIGHT:
            break

    top = int(max(horizon.max(), road.max())) + 1
    levels = top - 0.5 - np.arange(top)
    shown = np.stack([np.searchsorted(line, levels) for line in horizon.T], axis=1)
    picture = block.colours[np.minimum(shown, rows - 1), np.arange(columns)]
    sky = int(min((picture < 255).any(axis=(1, 2)).argmax(), top - road.max()))
    return View(picture[sky:], block.road.real + 0.5 + 1j * (top - sky - road), in_sight)
