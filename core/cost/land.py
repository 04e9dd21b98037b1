"""Land: the price integrated over the land take, with no factor for slope or curvature."""

from __future__ import annotations

import numpy as np

from ..geometry.grid import Surface
from ..geometry.section import places_across


def land_rate(
    price: float | Surface, points: np.ndarray, directions: np.ndarray, take: np.ndarray, count: int
) -> np.ndarray:
    """The cost per metre of plan."""
    width = take[0] + take[1]
    if callable(price):
        return width * price(places_across(points, directions, take, count)).mean(axis=0)
    return width * price
