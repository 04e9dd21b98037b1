"""Land: the price integrated over the land take, with no factor for slope or curvature."""

from __future__ import annotations

import numpy as np

from ..geometry.grid import Surface


def places_across(
    points: np.ndarray, directions: np.ndarray, take: np.ndarray, count: int
) -> np.ndarray:
    """The middles of `count` equal strips across the land take, whose widths are by side."""
    shares = ((np.arange(count) + 0.5) / count).reshape((-1,) + (1,) * points.ndim)
    return points + 1j * directions * (take[0] - shares * (take[0] + take[1]))


def land_rate(
    price: float | Surface, points: np.ndarray, directions: np.ndarray, take: np.ndarray, count: int
) -> np.ndarray:
    """The cost per metre of plan."""
    width = take[0] + take[1]
    if callable(price):
        return width * price(places_across(points, directions, take, count)).mean(axis=0)
    return width * price
