"""A design with its price, its quantities and the rules that it breaks."""

from __future__ import annotations

from dataclasses import dataclass

from .geometry.design import Design
from .geometry.survey import Survey
from .messages import Message
from .rules import Breach

COST_LABELS = {
    "land": Message("Land"),
    "clearance": Message("Clearance"),
    "pavement": Message("Pavement"),
    "maintenance": Message("Maintenance"),
    "cut": Message("Cut"),
    "fill_reused": Message("Fill, reused"),
    "fill_borrowed": Message("Fill, borrowed"),
    "waste": Message("Waste"),
}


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

    @property
    def cut(self) -> float:
        return sum(self.cut_by_soil)

    @property
    def fill(self) -> float:
        return self.fill_reused + self.fill_borrowed


@dataclass(frozen=True, eq=False)
class Alternative:
    name: str
    design: Design
    costs: dict[str, float]
    """By the keys of `COST_LABELS`."""
    quantities: Quantities
    broken: tuple[Breach, ...]
    survey: Survey
    overlap: float | None = None
    """The share of its length that runs in the cheapest alternative's corridor."""

    @property
    def total(self) -> float:
        return sum(self.costs.values())

    @property
    def length(self) -> float:
        return self.design.length
