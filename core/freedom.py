"""What a search may change in a design that it is given."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Freedom:
    """With nothing set, the design is one more start in a search of the whole site."""

    within: float | None = None
    """How far the axis may stray from the given one, in metres."""
    profile_only: bool = False
    locked_curves: frozenset[int] = frozenset()
    """By index. Each keeps its vertex and its radius."""
    locked_grade_changes: frozenset[int] = frozenset()
    """By index. Each keeps its station, its height and its Kv."""
