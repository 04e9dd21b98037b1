"""Round values, for the axes and scales of drawings."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np


def round_up(value: float, steps: Sequence[float] = (1, 2, 5)) -> float:
    """The least of the steps, times a power of ten, that is no less than the value."""
    decade = 10.0 ** math.floor(math.log10(value))
    return next(step * decade for step in (*steps, 10) if step * decade >= value * (1 - 1e-9))


def multiples(step: float, low: float, high: float) -> np.ndarray:
    return step * np.arange(math.ceil(low / step - 1e-6), math.floor(high / step + 1e-6) + 1)
