"""What a search measured of its own sureness, for the planner."""

from __future__ import annotations

from dataclasses import dataclass

from ...text.messages import Message, Quantity, Unit


@dataclass
class Agreement:
    corridors: int = 0
    starts: int = 0
    second_start: float = 0.0
    """The share by which the second best of the independent starts cost more than the best."""
    last_gain: float = 0.0
    """The share that the last rounds saved."""
    is_settled: bool = False

    def note(self, road: Message | str) -> Message:
        measured = Message(
            "{road}: corridors tried, {corridors}; independent starts, {starts}. The second-best "
            "start cost {gap} more than the best, and the last improvements saved {gain}.",
            road=road,
            starts=self.starts,
            corridors=self.corridors,
            gap=Quantity(self.second_start, Unit.PERCENT, 1),
            gain=Quantity(max(self.last_gain, 0), Unit.PERCENT, 1),
        )
        if self.is_settled:
            return measured
        return Message("{measured} More effort may find a cheaper road.", measured=measured)
