"""What the planner asks for, as plain data."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from .preset import Preset

DEFAULT_LAND_PRICE = 7.0
SIDES = "sides"
MOST_ALTERNATIVES = 10
EFFORTS = ("quick", "normal", "thorough")
METHODS = ("default", "pswarm", "genetic", "nomad")


@dataclass(frozen=True)
class Layer:
    path: Path
    sublayer: str | None = None
    filter: str | None = None


@dataclass(frozen=True)
class LandPrice:
    """`default` everywhere, but for the polygons (with a `field`) or the raster in `layer`."""

    default: float = DEFAULT_LAND_PRICE
    layer: Layer | None = None
    field: str | None = None


@dataclass(frozen=True)
class Search:
    alternatives: int | str = 1
    curves: int | None = None
    grade_changes: int | None = None
    effort: str = "normal"
    method: str = "default"
    seed: int = 1
    max_length: float | None = None

    def longest_road(self, straight_distance: float) -> float:
        return 3 * straight_distance if self.max_length is None else self.max_length


@dataclass(frozen=True)
class Scenario:
    dem: Path
    start: tuple[float, ...]
    end: tuple[float, ...]
    preset: Preset
    crs: str | None = None
    height_unit: str | None = None
    land_price: LandPrice = LandPrice()
    restricted: tuple[Layer, ...] = ()
    search: Search = Search()
