"""Stopping sight distance: what a driver can see against what it takes to stop."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np


@dataclass(frozen=True)
class Shortfall:
    """A stretch from which a driver going one way cannot see far enough to stop."""

    from_station: float
    to_station: float
    """The greater, whichever the way."""
    forward: bool
    """Whether the driver goes from the start towards the end."""
    station: float
    """Where the most is lacking. `available` and `needed` are those at this station."""
    available: float
    needed: float


@dataclass(frozen=True, eq=False)
class SightDistances:
    """A first axis of two is travel from the start to the end, then back."""

    stations: np.ndarray
    available: np.ndarray
    """Along the driver's path. It is `reach` where nothing nearer hides the road."""
    needed: np.ndarray
    reach: float
    """How far ahead the study looked."""
    shortfalls: tuple[Shortfall, ...]
    """In order of station."""
