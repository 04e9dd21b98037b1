"""Haul: the least-cost use of cut, fill, borrow and waste along a road."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np


@dataclass(frozen=True)
class Move:
    """Earth from one stretch to another, in compacted m³."""

    source: tuple[float, float] | None
    """The first and last station of the cut; `None` for borrow."""
    target: tuple[float, float] | None
    """Those of the fill; `None` for waste."""
    volume: float
    distance: float = 0.0
    """The mean, along the road."""
    overhaul: float = 0.0
    """In m³·km beyond the free haul."""


@dataclass(frozen=True, eq=False)
class Haul:
    """Volumes are compacted m³. Cut that fills its own section is not hauled, and is left out."""

    stations: np.ndarray
    """The ends of the short stretches that the road is cut into."""
    mass: np.ndarray
    """The mass curve: usable cut less fill, from the start to each of `stations`."""
    borrow: np.ndarray
    waste: np.ndarray
    """By stretch, so one shorter than `stations`. Waste here is usable cut that is dumped."""
    moves: tuple[Move, ...]
    """In order of station, with the borrow and the waste."""
    overhaul: float
    """In m³·km beyond the free haul."""

    @property
    def borrowed(self) -> float:
        return float(self.borrow.sum())

    @property
    def balanced_mass(self) -> np.ndarray:
        """The mass curve with the borrow added and the waste taken out. It ends at zero."""
        return self.mass + np.append(0, np.cumsum(self.borrow - self.waste))
