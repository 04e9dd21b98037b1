"""What the file reader, the dock and the report know of each value in a preset."""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass
from functools import partial
from typing import Any

from ..text.messages import Message, Unit

RadiusTable = tuple[tuple[float, ...], ...]
"""Rows of a radius and its values, by rising radius. Values are linear between the rows, and the
first row holds for tighter curves."""
HIGHEST_SUM = 1e12
"""Of any price. Some currencies have tens of thousands of units to the euro."""


@dataclass(frozen=True)
class Setting:
    label: Message
    unit: Unit
    help: Message
    least: float
    most: float
    absent: float | None = None
    """The value that switches it off, if it can be. A file writes that as "none"."""
    topic: str = ""
    """Settings of one topic belong together on a form, whatever their group."""


def setting(
    label: str,
    unit: Unit,
    help: str,
    least: float = 0,
    most: float = 1e6,
    *,
    default: Any = dataclasses.MISSING,
    absent: float | None = None,
    topic: str = "",
) -> Any:
    """A dataclass field. A preset file may leave out one that has a default."""
    most = HIGHEST_SUM if unit.is_money else most
    described = Setting(Message(label), unit, Message(help), least, most, absent, topic)
    return dataclasses.field(default=default, metadata={"setting": described})


def optional(
    label: str, unit: Unit, help: str, least: float = 0, most: float = 1e6, absent: float = 0.0
) -> Any:
    """A field that is switched off unless a preset gives it."""
    return setting(label, unit, help, least, most, default=absent, absent=absent)


STRUCTURES = "structures"
structural = partial(setting, topic=STRUCTURES)


def settings(group: Any) -> dict[str, Setting]:
    """The numeric values of one of a preset's groups, by their key in files."""
    return {f.name: f.metadata["setting"] for f in dataclasses.fields(group) if f.metadata}
