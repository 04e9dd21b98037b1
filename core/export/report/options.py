"""What a user may choose of the report. Importing this does not load matplotlib."""

from __future__ import annotations

from collections.abc import Collection

from ...text.errors import InputError
from ...text.messages import Message, Quantity, Unit

PARTS = {
    "summary": Message("Summary and map"),
    "sheets": Message("Plan-and-profile sheets"),
    "profile": Message("Whole profile"),
    "sections": Message("Cross-sections"),
    "haul": Message("Mass haul"),
    "quantities": Message("Quantities and costs"),
    "compliance": Message("Compliance"),
    "review": Message("Design review"),
    "impacts": Message("Impacts"),
    "inputs": Message("Inputs and prices"),
}
"""In the order of the report."""

PAPERS = {
    "A4": Message("A4"),
    "A3": Message("A3"),
    "letter": Message("Letter"),
    "tabloid": Message("Tabloid"),
}
"""The first is the default."""
PAPER_SIZES = {
    "A4": 841.89 + 595.28j,
    "A3": 1190.55 + 841.89j,
    "letter": 792 + 612j,
    "tabloid": 1224 + 792j,
}
"""In points, as width + i·height."""

_LARGEST_SCALE, _SMALLEST_SCALE = 200, 100_000


def check_options(
    parts: Collection[str] | None, paper: str, scale: float | None, short: bool = False
) -> None:
    if short and parts is not None:
        raise InputError("The short report has fixed parts. Ask for it, or choose parts: not both.")
    if parts is not None and not (parts and set(parts) <= set(PARTS)):
        raise InputError(
            'The report cannot have the parts "{asked}". Choose one or more of {parts}.',
            asked=", ".join(part for part in parts if part not in PARTS),
            parts=", ".join(PARTS),
        )
    if paper not in PAPERS:
        raise InputError(
            'The paper "{paper}" is not known. Choose from {papers}.',
            paper=paper,
            papers=", ".join(PAPERS),
        )
    if scale is not None and not _LARGEST_SCALE <= scale <= _SMALLEST_SCALE:
        raise InputError(
            "The sheets cannot be drawn at 1:{scale}. Choose a scale from 1:{large} to 1:{small}.",
            scale=f"{scale:g}",
            large=Quantity(_LARGEST_SCALE, Unit.NUMBER),
            small=Quantity(_SMALLEST_SCALE, Unit.NUMBER),
        )
