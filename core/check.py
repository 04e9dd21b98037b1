"""A line of the compliance table."""

from __future__ import annotations

from dataclasses import dataclass

from .messages import Message, Quantity


@dataclass(frozen=True)
class Check:
    """How a road stands to one rule, at the station where it does worst."""

    key: str
    label: Message
    met: bool
    station: float | None = None
    """`None` if the road has nothing that the rule applies to. A broken rule always has one."""
    limit: Quantity | None = None
    worst: Quantity | None = None
    """Both are `None` for a rule that is only met or not."""
