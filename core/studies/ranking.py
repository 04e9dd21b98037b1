"""How sure the ranking is: the same roads, priced again at other prices and ground heights."""

from __future__ import annotations

from dataclasses import dataclass

from ..messages import Message, Quantity


@dataclass(frozen=True)
class Swing:
    """One uncertain value, moved over its range while the others stay as given."""

    key: str
    label: Message
    given: Quantity
    low: Quantity
    high: Quantity
    totals_low: tuple[float, ...]
    totals_high: tuple[float, ...]
    """Of each alternative, in the result's order."""
    turns_at: Quantity | None = None
    """The nearest value at which another road is as cheap. It may lie outside the range."""
    rival: str | None = None
    """That road's name."""

    @property
    def turns(self) -> bool:
        """Whether the cheapest road changes within the range."""
        return (
            self.turns_at is not None and self.low.value <= self.turns_at.value <= self.high.value
        )


@dataclass(frozen=True)
class Ranking:
    cheapest: str
    swings: tuple[Swing, ...]
    """The nearest to turning the ranking first."""
    holds: bool
    """Whether the cheapest stays so with all values anywhere in their ranges at once."""
    messages: tuple[Message, ...]
    """The findings as sentences, the verdict first."""
