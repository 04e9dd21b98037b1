"""A run and its roads, as the planner has named and ticked them."""

from __future__ import annotations

import threading
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from ... import api
from ...core.cost.haul import Haul
from ...core.export.outputs import FORMATS
from ...core.geometry.design import Design
from ...core.model.alternative import Alternative
from ...core.model.result import Result
from ...core.model.scenario import WHOLE_LIFE, Scenario
from ...core.studies.review import Review
from ...core.studies.sight import SightDistances
from ...core.tables.appraisal import Figures, figures
from ...core.tables.cautions import Caution
from ...core.tables.table import Table
from ...core.text.messages import Formatter, Message
from ...core.text.names import road_label
from ..formatter import formatter, say
from .folder import SCENARIO

if TYPE_CHECKING:
    from ...core.export.report.drawing.block import Block

QUANTITIES = ("land_take", "cut", "fill", "fill_borrowed", "waste")
_SAME_COST = 1e-4  # Of the total. Another version of GDAL or PROJ may move a figure this much.


@dataclass(frozen=True, eq=False)
class Findings:
    """What is studied of a road once it has been selected."""

    sight: SightDistances | None
    review: Review
    haul: Haul
    tables: dict[str, Table]


@dataclass(eq=False)
class Road:
    """An alternative of a run. Its figures are those of the day of the run, and never change."""

    run: Run = field(repr=False)
    number: int
    """Its `alternative_no` in the run's files."""
    name: str
    first_name: str
    design: Design
    costs: dict[str, float]
    quantities: dict[str, float]
    broken: int
    overlap: float | None = None
    ticked: bool = True
    """Whether it is on the shortlist."""
    colour: str = ""
    alternative: Alternative | None = None
    """`None` while its run has no `result`."""
    findings: Findings | None = None
    cautions: list[Caution] | None = None
    """Once it has been ticked and studied."""
    block: Block | None = None
    """For the 3D view, once that has asked for it."""
    appraisal: Figures = field(default_factory=dict)

    @property
    def total(self) -> float:
        return sum(self.costs.values())

    @property
    def objective(self) -> float:
        """The cost by which its run ranks it."""
        whole_life = self.appraisal.get("whole_life")
        scenario = self.run.scenario if whole_life else None
        return (
            whole_life
            if whole_life and scenario and scenario.objective == WHOLE_LIFE
            else self.total
        )

    @property
    def title(self) -> str:
        return say("{name}, run {number}", name=self.name, number=self.run.number)

    def is_priced_as(self, now: Alternative) -> bool:
        lines = {*self.costs, *now.costs}
        gap = max(abs(self.costs.get(line, 0) - now.costs.get(line, 0)) for line in lines)
        return gap <= _SAME_COST * self.total and len(now.broken) == self.broken

    def is_same_road(self, other: Road) -> bool:
        """Whether two have one alignment, whatever their prices and structures."""
        one, two = (replace(road.design, structures=None) for road in (self, other))
        return self.run.crs == other.run.crs and one == two


@dataclass(eq=False)
class Run:
    number: int
    folder: Path
    crs: str
    currency: str
    notes: tuple[Message, ...]
    lower_bound: float | None
    roads: list[Road] = field(default_factory=list)
    result: Result | None = None
    """The result for `roads` as they are now. A run that was opened with the project has none
    until it is selected and priced again, nor then if there is a `load_error`."""
    load_error: Message | None = None
    lock: threading.Lock = field(default_factory=threading.Lock)
    """To be held by whoever reads `result.site`: GDAL lets only one thread at a file."""

    @classmethod
    def of(cls, result: Result, number: int, folder: Path) -> Run:
        currency = result.scenario.currency
        run = cls(number, folder, result.crs, currency, result.notes, result.lower_bound)
        for place, one in enumerate(result.alternatives, 1):
            quantities = {key: float(getattr(one.quantities, key)) for key in QUANTITIES}
            measured = (dict(one.costs), quantities, len(one.broken), one.overlap)
            name = run.formatter.say(road_label(one.name))
            run.roads.append(
                Road(run, place, name, name, one.design, *measured, appraisal=figures(one))
            )
            run.roads[-1].alternative = one
        run.result = result
        return run

    @property
    def package(self) -> Path:
        return self.folder / FORMATS["gpkg"].name

    @cached_property
    def scenario(self) -> Scenario | None:
        """What was asked for, even while there is no `result`. `None` if it cannot be read."""
        try:
            return self.result.scenario if self.result else self.read_scenario()
        except api.CorridorError:
            return None

    def read_scenario(self) -> Scenario:
        return api.read_scenario(self.folder / SCENARIO)

    @property
    def formatter(self) -> Formatter:
        return formatter().in_currency(self.currency)

    def hold(self, result: Result) -> None:
        """Stores `result`, with only the roads that remain, as they are now named and coloured."""
        for road in self.roads:
            if road.alternative is not None:
                road.alternative = replace(
                    road.alternative,
                    name=road.name,
                    costs=road.costs,
                    overlap=road.overlap,
                    colour=road.colour,
                )
        self.result = self.only(result, self.roads)

    def only(self, result: Result, roads: Sequence[Road]) -> Result:
        """The run's result for some of its roads."""
        alternatives = tuple(road.alternative for road in roads if road.alternative)
        renamed = (
            Message('"{name}" was first called "{first}".', name=road.name, first=road.first_name)
            for road in roads
            if road.name != road.first_name
        )
        result = replace(result, alternatives=alternatives, notes=(*self.notes, *renamed))
        if any(road.number == 1 for road in roads):
            return replace(result, lower_bound=self.lower_bound)
        # Overlaps, and the claim that these are the cheapest found, rest on the first road.
        alternatives = tuple(replace(one, overlap=None) for one in alternatives)
        return replace(result, alternatives=alternatives, lower_bound=None)
