"""What the planner asks for, as plain data."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from .layer import Layer
from .messages import DEFAULT_CURRENCY, Message
from .preset import Preset

DEFAULT_LAND_PRICE = 7.0
SQUARE_METRES = {"m2": 1.0, "ha": 10_000.0}
PER_PARCEL = "parcel"
SIDES = "sides"
MOST_ALTERNATIVES = 10
EFFORTS = ("quick", "normal", "thorough")
METHODS = ("default", "pswarm", "genetic", "nomad")


@dataclass(frozen=True)
class LandPrice:
    """`default`, per square metre, wherever `layer` gives no price."""

    default: float = DEFAULT_LAND_PRICE
    layer: Layer | None = None
    per: str = "m2"
    table: Path | tuple[tuple[str, float], ...] | None = None
    """Prices by class, if the layer holds classes."""
    decimal_mark: str | None = None


@dataclass(frozen=True)
class Restriction:
    layer: Layer
    buffer: float = 0.0
    values: tuple[float, ...] | None = None
    """The values of a raster's restricted cells, if not all but zero."""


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
    dem: tuple[Layer, ...]
    """Tiles of a raster, or layers of contours and spot heights."""
    start: tuple[float, ...]
    end: tuple[float, ...]
    preset: Preset
    crs: str | None = None
    height_unit: str | None = None
    land_price: LandPrice = LandPrice()
    restricted: tuple[Restriction, ...] = ()
    search: Search = Search()
    study_area: Layer | None = None
    zero_is_ground: bool = False
    currency: str = DEFAULT_CURRENCY
    notes: tuple[Message, ...] = ()
    """On how its files were read."""

    def files(self) -> list[Path]:
        """Those of all its layers."""
        layers = [*self.dem, self.land_price.layer, self.study_area]
        layers += [one.layer for one in self.restricted] + [soil.top for soil in self.preset.soils]
        return [layer.path for layer in layers if layer is not None]
