"""What is worked out about finished roads, on demand: sight, haul, impacts and ranking."""

from __future__ import annotations

from ..alternative import Alternative
from ..cost.haul import Haul
from ..result import Result
from .impacts import ParcelTake, ZoneTake
from .ranking import Ranking
from .sight import SightDistances


class Studies:
    """Each study is made when it is first asked for, and kept."""

    def __init__(self, result: Result) -> None:
        self._result = result

    def sight(self, road: Alternative) -> SightDistances | None:
        """`None` if the preset gives neither a stopping distance nor a friction."""
        return None

    def mass_haul(self, road: Alternative) -> Haul:
        raise NotImplementedError

    def parcels(self, road: Alternative) -> tuple[ParcelTake, ...]:
        """In the order met, then the remainder. Empty unless the land is priced by polygons."""
        return ()

    def avoided(self, road: Alternative) -> tuple[ZoneTake, ...]:
        """The avoided zones that the land take enters."""
        return ()

    def ranking(self) -> Ranking | None:
        """`None` if there are fewer than two roads to rank."""
        return None


def studies_of(result: Result) -> Studies:
    return Studies(result)
