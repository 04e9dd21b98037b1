"""What a run returns."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from ..text.messages import Message
from .alternative import Alternative
from .appraisal import Baseline
from .refusal import Refusal, refusals_in
from .scenario import Scenario

if TYPE_CHECKING:
    from ..site.site import Site


@dataclass(frozen=True, eq=False)
class Result:
    scenario: Scenario
    site: Site
    alternatives: tuple[Alternative, ...]
    """Best first from a search, by the objective; in the order given from a pricing."""
    notes: tuple[Message, ...] = ()
    """What the planner should know beside the figures. Every output shows them."""
    lower_bound: float | None = None
    """No admissible road between the terminals costs less, by the objective."""

    @property
    def baseline(self) -> Baseline | None:
        return next((road.baseline for road in self.alternatives if road.baseline), None)

    @property
    def refusals(self) -> tuple[Refusal, ...]:
        """Why each side that is missing has no road. The notes say the same in words."""
        return tuple(refusals_in(self.notes))

    @property
    def crs(self) -> str:
        """The metric CRS of every coordinate in the result, as an authority code or WKT."""
        return self.site.crs
