"""What a user may choose of the report. Importing this does not load matplotlib."""

from __future__ import annotations

from ...messages import Message

PARTS = {
    "summary": Message("Summary and map"),
    "sheets": Message("Plan-and-profile sheets"),
    "profile": Message("Whole profile"),
    "sections": Message("Cross-sections"),
    "haul": Message("Mass haul"),
    "quantities": Message("Quantities and costs"),
    "compliance": Message("Compliance"),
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
