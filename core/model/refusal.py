"""Why there is no road: the nearest miss, where it fails, and what would give a road."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import reduce
from typing import TYPE_CHECKING, Any, Callable

import numpy as np

from ..text.messages import Message, Quantity, Unit

if TYPE_CHECKING:
    from ..geometry.design import Design

BLOCKED = "blocked"
"""The key of a fault where an obstacle closes the way."""
_MOST_FAULTS_TOLD = 3
_LEAST_SCALES = {Unit.LENGTH: 50.0, Unit.HEIGHT: 1.0}
"""Metres. Without them, any breach of a limit of zero would count as the greatest."""


@dataclass(frozen=True)
class Fault:
    key: str
    """Of the broken rule or of the setting, or else `BLOCKED`."""
    text: Message
    place: complex | None = None
    """`None` if it is of the whole road, as its length is."""
    limit: Quantity | None = None
    worst: Quantity | None = None

    @property
    def size(self) -> float:
        """From 0 to 1, which is also that of a rule that is only met or not."""
        if self.limit is None or self.worst is None:
            return 1.0
        limit, worst = self.limit.value, self.worst.value
        scale = max(abs(worst), abs(limit), _LEAST_SCALES.get(self.limit.unit, 0)) or 1
        return min(abs(worst - limit) / scale, 1.0)


@dataclass(frozen=True)
class Remedy:
    """One change to a scenario."""

    action: Message
    changes: Mapping[str, Any]
    """New values by the path of their key in a scenario file, such as "rules.max_grade" or
    "via.0". `None` leaves a key out. A point is in the refusal's CRS."""
    is_departure: bool = False
    """Whether it eases a rule of the standard."""
    road: Design | None = None
    """The proof: it meets every rule after the change. A refusal's remedy always has one."""

    @property
    def text(self) -> Message:
        text = Message("{action}. A road then meets every rule.", action=self.action)
        if self.is_departure:
            return sentences([text, Message("This is a departure from the standard.")])
        return text


@dataclass(eq=False, repr=False)
class Refusal(Message):
    """The message of a `NoRoadError`, which also holds its facts, for a map or a program."""

    reason: Message
    advice: Message
    """What may help. Nothing shows that it will."""
    faults: tuple[Fault, ...] = ()
    """The worst first."""
    line: np.ndarray = field(default_factory=lambda: np.zeros(0, complex))
    """The nearest miss, or the way as far as the search got. It is never a valid road."""
    miss: Design | None = None
    """If the line is that of a whole road."""
    crs_name: str = ""
    crs: str = ""
    """Of the places, as a result gives it."""
    remedy: Remedy | None = None

    def __post_init__(self) -> None:
        told = map(self._placed, self.worst_faults)
        whole = sentences([self.reason, *told, self.next_step])
        super().__init__(whole.template, **whole.values)

    @property
    def worst_faults(self) -> tuple[Fault, ...]:
        """Those that are worth telling. The rest mostly follow from them."""
        return self.faults[:_MOST_FAULTS_TOLD]

    @property
    def next_step(self) -> Message:
        return self.advice if self.remedy is None else self.remedy.text

    def _placed(self, fault: Fault) -> Message:
        if fault.place is None:
            return Message("{fault}.", fault=fault.text)
        # Plain digits, to be pasted into a map's coordinate box.
        x, y = f"{fault.place.real:.0f}", f"{fault.place.imag:.0f}"
        return Message(
            "{fault}, at {x}, {y} in {crs}.", fault=fault.text, x=x, y=y, crs=self.crs_name
        )


def briefly(message: Message) -> Message:
    """With no faults and coordinates, for a reader who has them on a map."""
    return reworded(message, lambda one: sentences([one.reason, one.next_step]))


def sentences(parts: Iterable[Message]) -> Message:
    return reduce(lambda first, second: Message("{a} {b}", a=first, b=second), parts)


def refusals_in(messages: Iterable[object]) -> Iterator[Refusal]:
    """Those that the messages are, or quote, as the note on a missing side does."""
    for message in messages:
        if isinstance(message, Refusal):
            yield message
        elif isinstance(message, Message):
            yield from refusals_in(message.values.values())


def reworded(message: Message, reword: Callable[[Refusal], Message]) -> Message:
    """With something else in place of each refusal that it is or quotes."""
    if isinstance(message, Refusal):
        return reword(message)
    if not any(refusals_in([message])):
        return message
    values = {
        name: reworded(value, reword) if isinstance(value, Message) else value
        for name, value in message.values.items()
    }
    return Message(message.template, **values)
