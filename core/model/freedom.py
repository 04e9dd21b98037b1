"""What a search may change in a design that it is given."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from ..text.errors import InputError
from ..text.messages import Quantity, Unit

if TYPE_CHECKING:
    from ..geometry.design import Design


@dataclass(frozen=True)
class Freedom:
    """With nothing set, the design is one more start in a search of the whole site."""

    within: float | None = None
    """How far the axis may stray from the given one, in metres."""
    profile_only: bool = False
    locked_curves: frozenset[int] = frozenset()
    """By index. Each keeps its vertex and its radius."""
    locked_grade_changes: frozenset[int] = frozenset()
    """By index. Each keeps its place along the ground, its height and its Kv."""
    locked_vertices: frozenset[int] = frozenset()
    """Curves, by index. Each keeps its vertex, and its radius is free."""

    def check(self, name: str, design: Design) -> None:
        if self.within is not None and not 1 <= self.within <= 1e6:
            raise InputError(
                "The distance that a road may move must be {least} or more. To keep the plan as it "
                "is, optimise the profile alone.",
                least=Quantity(1, Unit.LENGTH),
            )
        if not (
            {*self.locked_curves, *self.locked_vertices} <= set(range(len(design.curves)))
            and set(self.locked_grade_changes) <= set(range(len(design.grade_changes)))
        ):
            raise InputError(
                "A lock is on a curve or a grade change that {name} does not have. Count from 0.",
                name=name,
            )
