"""What the planner asks for, as plain data."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from ..text.messages import DEFAULT_CURRENCY, Message
from .drainage import Drainage
from .layer import Layer
from .limits import LONGEST_ROAD
from .preset import GroundKind, Preset
from .traffic import Traffic

DEFAULT_LAND_PRICE = 7.0
SQUARE_METRES = {"m2": 1.0, "ha": 10_000.0}
PER_PARCEL = "parcel"
SIDES, TRADE_OFF = "sides", "trade_off"
MOST_ALTERNATIVES = 10
EFFORTS = ("quick", "normal", "thorough")
METHODS = ("default", "pswarm", "genetic", "nomad")
OBJECTIVES = CONSTRUCTION, WHOLE_LIFE = ("construction", "whole_life")


@dataclass(frozen=True)
class LandPrice:
    """`default`, per square metre, wherever `layer` gives no price."""

    default: float = DEFAULT_LAND_PRICE
    layer: Layer | None = None
    per: str = "m2"
    table: Path | tuple[tuple[str, float], ...] | None = None
    """Prices by class, if the layer holds classes."""
    decimal_mark: str | None = None
    id_field: str | None = None
    """Names each parcel, in place of its feature id."""


@dataclass(frozen=True)
class Restriction:
    layer: Layer
    buffer: float = 0.0
    values: tuple[float, ...] | None = None
    """The values of a raster's restricted cells, if not all but zero."""
    passable: frozenset[str] = frozenset()
    """The kinds of structure that may pass through."""


@dataclass(frozen=True)
class Avoid:
    """Areas that the land take may enter, at a `price` per square metre beside the land's."""

    area: Restriction
    price: float
    id_field: str | None = None


CROSSING_PRICES = ("cost", "cost_per_metre", "junction_cost", "closing_cost")


def converted(price: float, rate: float) -> float:
    """Rounded, so that 7 at 1.1 is 7.7 and no more."""
    return price if rate == 1 else float(f"{price * rate:.10g}")


@dataclass(frozen=True)
class CrossingTerms:
    """What a scenario says of some crossed lines, with the meanings of `LineClass` and `Way`.

    `None` leaves a value to the lines' class.
    """

    passes: tuple[str, ...] | None = None
    structure: str | None = None
    clearance: float | None = None
    cost: float | None = None
    cost_per_metre: float | None = None
    kind: str | None = None
    width: float | None = None
    max_skew: float | None = None
    junction_cost: float | None = None
    closing_cost: float | None = None

    def over(self, others: CrossingTerms) -> CrossingTerms:
        """These, with the others for what they leave open."""
        return replace(others, **{key: own for key, own in vars(self).items() if own is not None})

    def priced(self, rate: float) -> CrossingTerms:
        """These, with their prices converted."""
        own = {key: price for key in CROSSING_PRICES if (price := getattr(self, key))}
        prices: Any = {key: converted(price, rate) for key, price in own.items()}
        return replace(self, **prices)

    def as_typed(self) -> dict[str, Any]:
        """As the keys of a scenario."""
        own = {key: value for key, value in vars(self).items() if value is not None}
        if ways := own.pop("passes", None):
            return {"pass": ways[0] if len(ways) == 1 else list(ways), **own}
        return own


@dataclass(frozen=True)
class Crossed:
    """A layer of roads, railways or rivers, and how the new road passes its lines."""

    layer: Layer
    terms: CrossingTerms = CrossingTerms()
    classes: tuple[tuple[str, CrossingTerms], ...] = ()
    """By the value of the layer's field, or of OpenStreetMap's tag."""
    lump_sum: bool = False
    """A bridge is only its `cost`, and no tag or usual figure is used."""
    id_field: str | None = None
    """It names the lines, in place of OpenStreetMap's `ref` and `name`."""
    exchange_rate: float = 1.0
    """What a euro is worth, for the usual prices."""


@dataclass(frozen=True)
class Flood:
    """Areas over which the road must keep `freeboard` above `level`, or above the layer's field."""

    layer: Layer
    level: float | None = None
    freeboard: float = 0.0


@dataclass(frozen=True)
class GroundZone:
    area: Restriction
    kind: GroundKind


@dataclass(frozen=True)
class DepotLayer:
    """Borrow pits or tips, each at `price` or else at the price in the layer's field."""

    layer: Layer
    price: float | None = None
    capacity: float | None = None
    """Of each that has none in `capacity_field`. `None` is no limit."""
    capacity_field: str | None = None
    id_field: str | None = None


@dataclass(frozen=True)
class Existing:
    """Lines that hold the road which traffic uses today. The layer's field has speed limits."""

    layer: Layer
    speed: float | None = None
    """The limit in km/h where the field gives none."""
    share: float = 1.0
    """Of its traffic, which would move to a new road."""
    mph: bool = False
    "Whether numbers with no unit are in miles an hour."


@dataclass(frozen=True)
class Affected:
    """Features to count, where a road takes them or passes within `distance`."""

    layer: Layer
    distance: float = 100.0
    name: str | None = None

    @property
    def label(self) -> str:
        return self.name or self.layer.name


@dataclass(frozen=True)
class Uncertainty:
    """How far values may be out, either way, for the study of the ranking."""

    prices: float = 0.25
    """As a share of each."""
    height: float = 1.0
    """Of the ground."""
    by_line: tuple[tuple[str, float], ...] = ()
    """In place of `prices`, for some of the cost lines."""

    def spread(self, line: str) -> float:
        return dict(self.by_line).get(line, self.prices)


@dataclass(frozen=True)
class Search:
    alternatives: int | str = 1
    curves: int | None = None
    grade_changes: int | None = None
    effort: str = "normal"
    method: str = "default"
    seed: int = 1
    max_length: float | None = None
    climb_allowance: float = 0.0
    """With no `max_length`, a road may be this many times as long as its climb needs."""

    def longest_road(self, straight_distance: float, climbing_length: float = 0.0) -> float:
        """`climbing_length` is the road that the rise needs at the greatest grade."""
        if self.max_length is not None:
            return self.max_length
        return max(3 * straight_distance, min(self.climb_allowance * climbing_length, LONGEST_ROAD))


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
    start_bearing: float | None = None
    end_bearing: float | None = None
    """In degrees clockwise from the working CRS's grid north, in the direction of travel."""
    start_grade: float | None = None
    end_grade: float | None = None
    """Positive climbs, in the direction of travel."""
    via: tuple[tuple[float, ...], ...] = ()
    structures: frozenset[str] = frozenset()
    """The kinds that may replace earthwork."""
    avoid: tuple[Avoid, ...] = ()
    crossings: tuple[Crossed, ...] = ()
    flood: tuple[Flood, ...] = ()
    driving_side: str = "right"
    uncertainty: Uncertainty = Uncertainty()
    notes: tuple[Message, ...] = ()
    """On how its files were read."""
    first_station: float = 0.0
    """In metres, of a road that has no numbering of its own."""
    format: int = 1
    """Of the file that it came from. It is only a label: the other fields hold the meaning."""
    traffic: Traffic | None = None
    objective: str = CONSTRUCTION
    ground: tuple[GroundZone, ...] = ()
    """Their kinds are also the preset's `grounds`."""
    borrow_pits: tuple[DepotLayer, ...] = ()
    tips: tuple[DepotLayer, ...] = ()
    drainage: Drainage | None = None
    """`None` leaves water out."""
    existing: Existing | None = None
    affected: tuple[Affected, ...] = ()

    @property
    def new_road_traffic(self) -> Traffic | None:
        if self.traffic and self.existing:
            return replace(self.traffic, daily=self.traffic.daily * self.existing.share)
        return self.traffic

    def files(self) -> list[Path]:
        """Those of all its layers."""
        layers = [*self.dem, self.land_price.layer, self.study_area]
        layers += [one.layer for one in self.restricted] + [soil.top for soil in self.preset.soils]
        layers += [one.area.layer for one in self.avoid] + [one.layer for one in self.crossings]
        layers += [one.layer for one in self.flood]
        layers += [one.area.layer for one in self.ground]
        layers += [one.layer for one in (*self.borrow_pits, *self.tips)]
        if self.drainage:
            layers += [*self.drainage.streams, *(one.layer for one in self.drainage.lakes)]
        layers += [one.layer for one in self.affected]
        layers += [self.existing.layer] if self.existing else []
        return [layer.path for layer in layers if layer is not None]
