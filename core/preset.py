"""The rules, section, soils and prices of one kind of road, in metres, radians and ratios.

Each value carries its label, unit, help and range, which the file reader, the dock and the report
all draw on.
"""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass
from typing import Any

from .layer import Layer
from .messages import Message, Unit


@dataclass(frozen=True)
class Setting:
    label: Message
    unit: Unit
    help: Message
    least: float
    most: float


def _setting(label: str, unit: Unit, help: str, least: float = 0, most: float = 1e6) -> Any:
    setting = Setting(Message(label), unit, Message(help), least, most)
    return dataclasses.field(metadata={"setting": setting})


def settings(group: Any) -> dict[str, Setting]:
    """The numeric values of `Rules`, `Section`, `Soil` or `Prices`, by their key in files."""
    return {f.name: f.metadata["setting"] for f in dataclasses.fields(group) if f.metadata}


@dataclass(frozen=True)
class Rules:
    min_radius: float = _setting("Least radius", Unit.LENGTH, "The tightest curve in plan.", 5)
    min_clothoid: float = _setting(
        "Shortest clothoid",
        Unit.LENGTH,
        "Each of the two spirals that ease into and out of an arc.",
    )
    max_clothoid: float = _setting(
        "Longest clothoid", Unit.LENGTH, "Each of the two spirals that ease into and out of an arc."
    )
    min_tangent: float = _setting(
        "Shortest tangent", Unit.LENGTH, "A straight in plan, the first and the last included."
    )
    max_tangent: float = _setting(
        "Longest tangent", Unit.LENGTH, "A straight in plan, the first and the last included.", 10
    )
    min_grade: float = _setting(
        "Least grade", Unit.PERCENT, "Up or down, so that the road drains.", 0, 0.3
    )
    max_grade: float = _setting("Greatest grade", Unit.PERCENT, "Up or down.", 0.001, 0.3)
    min_kv: float = _setting(
        "Least Kv", Unit.LENGTH, "A vertical curve's length divided by its change of grade.", 10
    )
    min_grade_length: float = _setting(
        "Shortest straight grade",
        Unit.LENGTH,
        "Between two vertical curves, or between one and a terminal.",
    )


@dataclass(frozen=True)
class Section:
    """Left and right are seen from the start towards the end."""

    left_width: float = _setting(
        "Pavement, left", Unit.HEIGHT, "From the axis to the left edge.", 0.1, 100
    )
    right_width: float = _setting(
        "Pavement, right", Unit.HEIGHT, "From the axis to the right edge.", 0.1, 100
    )
    left_crossfall: float = _setting(
        "Crossfall, left", Unit.PERCENT, "Positive falls away from the axis.", -0.15, 0.15
    )
    right_crossfall: float = _setting(
        "Crossfall, right", Unit.PERCENT, "Positive falls away from the axis.", -0.15, 0.15
    )
    cut_angle: float = _setting(
        "Cut slope", Unit.ANGLE, "The angle of a cutting's side above the horizontal.", 0.05, 1.55
    )
    fill_angle: float = _setting(
        "Fill slope", Unit.ANGLE, "The angle of a bank's side below the horizontal.", 0.05, 1.55
    )
    extra_land: float = _setting(
        "Extra land", Unit.HEIGHT, "Bought on each side, beyond the catch point.", 0, 100
    )

    @property
    def width(self) -> float:
        return self.left_width + self.right_width


@dataclass(frozen=True)
class Soil:
    """A stratum. Its top lies `depth` below the ground, or at the elevation in the raster `top`."""

    name: str
    depth: float = _setting("Top, below ground", Unit.HEIGHT, "0 for the first stratum.", 0, 1000)
    dig_price: float = _setting("Digging", Unit.PER_VOLUME, "Per volume in the ground.")
    efficiency: float = _setting(
        "Usable share", Unit.PERCENT, "The share of the cut that is fit for fill.", 0, 1
    )
    shrinkage: float = _setting(
        "Shrinkage", Unit.RATIO, "Volume as compacted fill, per volume in the ground.", 0.1, 3
    )
    swell: float = _setting(
        "Swell", Unit.RATIO, "Volume as loose waste, per volume in the ground.", 0.1, 3
    )
    top: Layer | None = None


@dataclass(frozen=True)
class Prices:
    clearance: float = _setting("Clearance", Unit.PER_AREA, "From catch point to catch point.")
    pavement: float = _setting("Pavement", Unit.PER_AREA, "With the subgrade.")
    maintenance_length: float = _setting(
        "Maintenance, by length", Unit.PER_LENGTH, "Over the road's life, at present value."
    )
    maintenance_area: float = _setting(
        "Maintenance, by area", Unit.PER_AREA, "Of pavement, over its life, at present value."
    )
    fill_reused: float = _setting("Fill, reused", Unit.PER_VOLUME, "From the road's own cut.")
    fill_borrowed: float = _setting("Fill, borrowed", Unit.PER_VOLUME, "Brought from elsewhere.")
    waste: float = _setting("Waste", Unit.PER_VOLUME, "Cut that is dumped, by loose volume.")
    axis_earthwork: float = _setting(
        "Earthwork estimate",
        Unit.PER_VOLUME,
        "Steers the first stage of the paper's methods. It is in no reported cost.",
    )


@dataclass(frozen=True)
class Preset:
    rules: Rules
    section: Section
    soils: tuple[Soil, ...]
    """From the surface down."""
    prices: Prices
