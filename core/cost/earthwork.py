"""Earthwork: where the cut goes and the fill comes from (section 3.3 of the paper)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..preset import Preset, Soil


@dataclass(frozen=True, eq=False)
class Balance:
    """Fill as compacted, and waste as loose."""

    reused: np.ndarray
    borrowed: np.ndarray
    waste: np.ndarray


def usable(cut: np.ndarray, soils: Sequence[Soil]) -> np.ndarray:
    """The fill that the cut, given by stratum, can make."""
    return _weighted(cut, [soil.efficiency * soil.shrinkage for soil in soils])


def loose_per_compacted(soils: Sequence[Soil]) -> float:
    return sum(soil.swell for soil in soils) / sum(soil.shrinkage for soil in soils)


def balance(cut: np.ndarray, fill: np.ndarray, soils: Sequence[Soil]) -> Balance:
    available = usable(cut, soils)
    reused = np.minimum(fill, available)
    unfit = _weighted(cut, [(1 - soil.efficiency) * soil.swell for soil in soils])
    return Balance(reused, fill - reused, unfit + loose_per_compacted(soils) * (available - reused))


def earthwork_costs(cut: np.ndarray, fill: np.ndarray, preset: Preset) -> dict[str, np.ndarray]:
    volumes, prices = balance(cut, fill, preset.soils), preset.prices
    return {
        "cut": _weighted(cut, [soil.dig_price for soil in preset.soils]),
        "fill_reused": prices.fill_reused * volumes.reused,
        "fill_borrowed": prices.fill_borrowed * volumes.borrowed,
        "waste": prices.waste * volumes.waste,
    }


def axis_earthwork_cost(depths: np.ndarray, lengths: np.ndarray, preset: Preset) -> np.ndarray:
    """Equation 9: a strip as wide as the pavement, as deep as the axis lies from the ground."""
    area = (np.abs(depths) * lengths).sum(axis=-1)
    return preset.prices.axis_earthwork * preset.section.width * area


def _weighted(cut: np.ndarray, weights: Sequence[float]) -> np.ndarray:
    return sum((weight * volume for weight, volume in zip(weights, cut)), np.zeros(()))
