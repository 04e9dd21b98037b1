"""The rules, section, soils and prices of one kind of road, in metres, radians and ratios.

The defaults are what a key left out means, so they never change. Default prices are placeholders.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from math import inf

from ..text.messages import Unit
from .layer import Layer
from .rules import Rules
from .setting import RadiusTable, optional, setting, structural


@dataclass(frozen=True)
class Section:
    """Left and right are seen from the start towards the end."""

    left_width: float = setting(
        "Pavement, left", Unit.HEIGHT, "From the axis to the left edge.", 0.1, 100
    )
    right_width: float = setting(
        "Pavement, right", Unit.HEIGHT, "From the axis to the right edge.", 0.1, 100
    )
    left_crossfall: float = setting(
        "Crossfall, left", Unit.PERCENT, "Positive falls away from the axis.", -0.15, 0.15
    )
    right_crossfall: float = setting(
        "Crossfall, right", Unit.PERCENT, "Positive falls away from the axis.", -0.15, 0.15
    )
    cut_angle: float = setting(
        "Cut slope", Unit.ANGLE, "The angle of a cutting's side above the horizontal.", 0.05, 1.55
    )
    fill_angle: float = setting(
        "Fill slope",
        Unit.ANGLE,
        "The angle of an embankment's side below the horizontal.",
        0.05,
        1.55,
    )
    extra_land: float = setting(
        "Extra land", Unit.HEIGHT, "Bought on each side, beyond the catch point.", 0, 100
    )
    superelevation: RadiusTable = ()
    """Radius and crossfall. Beyond the last radius, a curve keeps the section of a straight."""
    runoff: float = setting(
        "Shortest run-off",
        Unit.LENGTH,
        "Superelevation is gained along the clothoid, or over this length if that is longer.",
        0,
        500,
        default=30.0,
    )
    turned_width: float = setting(
        "Turned width",
        Unit.HEIGHT,
        "From the axis of rotation to the lane's edge, for the edge gradient.",
        0.1,
        50,
        default=3.5,
    )
    runoff_on_arc: float = setting(
        "Run-off on the arc",
        Unit.PERCENT,
        "The share of it that lies on a curve with no clothoids.",
        0,
        0.5,
        default=0.0,
    )
    bench_height: float = optional(
        "Height between benches", Unit.HEIGHT, "In a side slope.", 2, 100, inf
    )
    bench_width: float = setting(
        "Bench width", Unit.HEIGHT, "Each level step in a side slope.", 0, 20, default=3.0
    )
    ditch_depth: float = optional(
        "Ditch depth",
        Unit.HEIGHT,
        "Below the pavement's edge, wherever the ground is higher.",
        0,
        5,
    )
    ditch_width: float = setting(
        "Ditch bottom", Unit.HEIGHT, "The width of its flat bottom; 0 for a V.", 0, 20, default=0.0
    )
    deck_depth: float = structural(
        "Deck depth", Unit.HEIGHT, "From a bridge's surface to its underside.", 0, 20, default=1.5
    )
    wall_footing: float = structural(
        "Wall footing", Unit.HEIGHT, "The buried part, which is paid as face.", 0, 10, default=1.0
    )
    tunnel_height: float = structural(
        "Tunnel height", Unit.HEIGHT, "From the road to the crown.", 2, 30, default=8.0
    )

    @property
    def width(self) -> float:
        return self.left_width + self.right_width


@dataclass(frozen=True)
class Soil:
    """A stratum. Its top lies `depth` below the ground, or at the elevation in the raster `top`."""

    name: str
    depth: float = setting("Top, below ground", Unit.HEIGHT, "0 for the first stratum.", 0, 1000)
    dig_price: float = setting("Digging", Unit.PER_VOLUME, "Per volume in the ground.")
    efficiency: float = setting(
        "Usable share", Unit.PERCENT, "The share of the cut that is fit for fill.", 0, 1
    )
    shrinkage: float = setting(
        "Shrinkage", Unit.RATIO, "Volume as compacted fill, per volume in the ground.", 0.1, 3
    )
    swell: float = setting(
        "Swell", Unit.RATIO, "Volume as loose waste, per volume in the ground.", 0.1, 3
    )
    cut_angle: float = optional(
        "Cut slope", Unit.ANGLE, "In this stratum, in place of the section's.", 0.05, 1.55
    )
    top: Layer | None = None


@dataclass(frozen=True)
class GroundKind:
    """How the ground of a zone differs from the preset's."""

    name: str
    soils: tuple[Soil, ...] = ()
    """With none, it has the preset's."""
    cut_angle: float = optional(
        "Cut slope", Unit.ANGLE, "In this ground, in place of the section's.", 0.05, 1.55
    )
    fill_angle: float = optional(
        "Fill slope", Unit.ANGLE, "On this ground, in place of the section's.", 0.05, 1.55
    )
    price: float = setting(
        "Extra price",
        Unit.PER_AREA,
        "For treating the ground under the earthworks. Bridges and tunnels do not pay it.",
        default=0.0,
    )


@dataclass(frozen=True)
class Prices:
    clearance: float = setting("Clearance", Unit.PER_AREA, "From catch point to catch point.")
    pavement: float = setting("Pavement", Unit.PER_AREA, "With the subgrade.")
    maintenance_length: float = setting(
        "Maintenance, by length", Unit.PER_LENGTH, "Over the road's life, at present value."
    )
    maintenance_area: float = setting(
        "Maintenance, by area", Unit.PER_AREA, "Of pavement, over its life, at present value."
    )
    fill_reused: float = setting("Fill, reused", Unit.PER_VOLUME, "From the road's own cut.")
    fill_borrowed: float = setting("Fill, borrowed", Unit.PER_VOLUME, "Brought from elsewhere.")
    waste: float = setting("Waste", Unit.PER_VOLUME, "Cut that is dumped, by loose volume.")
    axis_earthwork: float = setting(
        "Earthwork estimate",
        Unit.PER_VOLUME,
        "Steers the first stage of the paper's methods. It is in no reported cost.",
    )
    overhaul: float = optional(
        "Overhaul", Unit.PER_HAUL, "Per volume of fill and kilometre, beyond the free haul."
    )
    free_haul: float = setting(
        "Free haul", Unit.LENGTH, "How far the price of reused fill carries it.", default=300.0
    )
    stabilisation: float = optional(
        "Slope stabilisation",
        Unit.PER_VOLUME,
        "Per area of a side slope's face, and per unit of its height above the stable height.",
    )
    stable_height: float = setting(
        "Stable height", Unit.HEIGHT, "A side slope up to this needs no support.", default=10.0
    )
    bridge: float = structural("Bridge", Unit.PER_AREA, "Per area of deck.", default=700.0)
    piers: float = structural(
        "Piers", Unit.PER_VOLUME, "Per area of deck and height above the ground.", default=5.0
    )
    abutment: float = structural(
        "Abutment", Unit.MONEY, "At each end of a bridge.", default=60_000.0
    )
    tunnel: float = structural(
        "Tunnel", Unit.PER_LENGTH, "Dug, lined and cleared of its spoil.", default=14_000.0
    )
    portal: float = structural("Portal", Unit.MONEY, "At each end of a tunnel.", default=250_000.0)
    wall: float = structural(
        "Wall", Unit.PER_AREA, "Per area of face, with the footing.", default=300.0
    )
    wall_end: float = structural("Wall end", Unit.MONEY, "At each end of a wall.", default=0.0)


@dataclass(frozen=True)
class Sight:
    """Stopping sight distance is studied if it is given, or if the friction is."""

    stopping_distance: float = optional(
        "Stopping distance", Unit.LENGTH, "The same on any grade.", 5, 1000
    )
    friction: float = optional(
        "Braking friction",
        Unit.COEFFICIENT,
        "With the design speed and the grade, it gives the stopping distance.",
        0.05,
        1,
    )
    reaction_time: float = setting(
        "Reaction time", Unit.SECONDS, "Before braking begins.", 0, 10, default=2.0
    )
    eye_height: float = setting("Eye height", Unit.HEIGHT, "Of the driver.", 0.1, 5, default=1.1)
    object_height: float = setting(
        "Object height", Unit.HEIGHT, "Of what must be seen on the road.", 0, 5, default=0.5
    )
    path_inset: float = setting(
        "Driver's path", Unit.HEIGHT, "In from the pavement's edge.", 0, 50, default=3.0
    )


@dataclass(frozen=True)
class Preset:
    rules: Rules
    section: Section
    soils: tuple[Soil, ...]
    """From the surface down."""
    prices: Prices
    sight: Sight = Sight()
    design_speed: float | None = None
    """In km/h."""
    name: str = ""
    description: str = ""
    """Its source, and which of its figures are the project's own."""
    grounds: tuple[GroundKind, ...] = ()
    """Those of a scenario's zones, which are numbered from 1. Zone 0 is the usual ground."""

    @cached_property
    def all_soils(self) -> tuple[Soil, ...]:
        """Its own and then each zone's, as cut is listed."""
        zoned = ((kind.name, soil) for kind in self.grounds for soil in kind.soils)
        return (*self.soils, *(replace(soil, name=f"{zone}: {soil.name}") for zone, soil in zoned))

    def in_zone(self, zone: int) -> tuple[Preset, slice]:
        """With the soils and slopes of one zone, and where those soils are among `all_soils`."""
        kind = self.grounds[zone - 1] if zone else GroundKind("")
        soils, first = self.soils, 0
        if kind.soils:
            before = sum(len(one.soils) for one in self.grounds[: zone - 1])
            soils, first = kind.soils, len(self.soils) + before
        elif kind.cut_angle:
            soils = tuple(replace(soil, cut_angle=0.0) for soil in soils)
        section = replace(
            self.section,
            cut_angle=kind.cut_angle or self.section.cut_angle,
            fill_angle=kind.fill_angle or self.section.fill_angle,
        )
        own = replace(self, section=section, soils=soils, grounds=())
        return own, slice(first, first + len(soils))

    @property
    def has_stopping_distance(self) -> bool:
        return bool(self.sight.stopping_distance or self.sight.friction)

    @property
    def needs_sight(self) -> bool:
        """Whether stopping sight is a rule, and not only a study."""
        return bool(self.rules.min_stopping_sight) and self.has_stopping_distance

    @property
    def cut_angles(self) -> tuple[float, ...]:
        """By stratum."""
        return tuple(soil.cut_angle or self.section.cut_angle for soil in self.soils)
