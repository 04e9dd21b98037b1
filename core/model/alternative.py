"""A design with its price, its quantities and the rules that it breaks."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from ..text.messages import Message, Unit
from .appraisal import Appraisal, Baseline, Exposure
from .check import Check
from .drainage import Opening
from .line_class import ROAD

if TYPE_CHECKING:
    from ..geometry.design import Design
    from ..geometry.survey import Survey


@dataclass(frozen=True)
class BillItem:
    """One cost term of one road."""

    line: str
    """The key of its cost line."""
    label: Message | str
    quantity: float
    unit: Unit
    price: float

    @property
    def amount(self) -> float:
        return self.quantity * self.price


@dataclass(frozen=True)
class Quantities:
    """Cut as in the ground, fill as compacted and waste as loose, in m³; land in m²."""

    land_take: float
    cut_by_soil: tuple[float, ...]
    fill_reused: float
    fill_borrowed: float
    waste: float
    land_at_default: float
    """The part of the land take for which no layer gave a price."""
    overhaul: float = 0.0
    """In m³·km of fill, beyond the free haul."""
    wall_face: float = 0.0
    """In m², with the footings."""

    @property
    def cut(self) -> float:
        return sum(self.cut_by_soil)

    @property
    def fill(self) -> float:
        return self.fill_reused + self.fill_borrowed


@dataclass(frozen=True)
class Overbridge:
    """A new bridge that carries a crossed line over the road."""

    length: float
    width: float
    middle: complex
    direction: complex
    abutments: int
    """None, if it shares those of its neighbour."""
    cost: float


@dataclass(frozen=True)
class Crossing:
    """Where the axis meets a line of one of the scenario's `crossings`, or ends on it."""

    layer: str
    passes: str
    structure: str
    """A "bridge", "culvert" or "junction"; "closed"; the line's "existing" bridge or tunnel; or the
    road's own "viaduct" or "tunnel", at no cost."""
    station: float
    point: complex
    road_height: float
    line_height: float
    clearance: float
    needed: float | None
    """The least clearance, or at grade the greatest. A closure and a terminal have no limit."""
    cost: float
    """The fixed cost, without that of a bridge."""
    kind: str = ROAD
    name: str = ""
    value: str = ""
    """The feature's name, and its class."""
    width: float = 0.0
    skew: float | None = None
    max_skew: float | None = None
    """In degrees from square."""
    span: float | None = None
    """Of the road's bridge over the line, centred on `station`. That bridge may be longer."""
    overbridge: Overbridge | None = None
    line_class: int = 0
    """An index into `Site.crossed`."""


@dataclass(frozen=True, eq=False)
class Alternative:
    name: str
    design: Design
    costs: dict[str, float]
    """By the key of each cost line."""
    bill: tuple[BillItem, ...]
    """What those lines are the sums of, in their order."""
    quantities: Quantities
    checks: tuple[Check, ...]
    """Every rule that is in force."""
    survey: Survey
    crossings: tuple[Crossing, ...] = ()
    overlap: float | None = None
    """The share of its length that runs in the cheapest alternative's corridor."""
    appraisal: Appraisal | None = None
    """If the scenario has traffic."""
    drainage: tuple[Opening, ...] = ()
    baseline: Baseline | None = None
    affected: tuple[Exposure, ...] = ()
    """Only the roads of a result have these two."""
    colour: str | None = None
    """As "#rrggbb". Without one, it is drawn in the colour of its place in the result."""

    @property
    def broken(self) -> tuple[Check, ...]:
        return tuple(check for check in self.checks if not check.met)

    @property
    def total(self) -> float:
        return sum(self.costs.values())

    @property
    def life_cost(self) -> float:
        """The present value of all that the road costs beyond `total`."""
        return self.appraisal.total if self.appraisal else 0.0

    @property
    def objective_lines(self) -> dict[str, float]:
        """The costs by which the scenario ranks roads."""
        appraisal = self.appraisal
        return self.costs | appraisal.costs if appraisal and appraisal.is_objective else self.costs

    @property
    def objective(self) -> float:
        return sum(self.objective_lines.values())

    @property
    def length(self) -> float:
        return self.design.length
