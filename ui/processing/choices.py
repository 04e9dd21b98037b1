"""The lists to choose from. Models store a choice by its number, so these only grow at the end."""

from __future__ import annotations

from ...core.export.report.options import PAPERS, PARTS
from ...core.read.preset_file import preset_title
from ...core.text.messages import Message

_PRESETS = (
    *("reference-80", "spain-two-lane", "spain-dual", "aashto-two-lane", "aashto-dual", "track"),
    *("aashto-us-two-lane", "aashto-us-dual", "dmrb-single", "dmrb-dual"),
)
_PARTS = (
    *("summary", "sheets", "profile", "sections", "haul"),
    *("quantities", "compliance", "impacts", "inputs", "review"),
)

CHOICES: dict[str, dict[object, Message]] = {
    "PRESET": {name: preset_title(name) for name in _PRESETS},
    "RULES": {1: Message("The earlier rules (format 1)"), 2: Message("The new rules (format 2)")},
    "STRUCTURES": {False: Message("None"), True: Message("Where they are cheaper or needed")},
    "DRAINAGE": {False: Message("None"), True: Message("For the channels that the DEM shows")},
    "PROFILE": {
        True: Message("On the ground, for an existing road"),
        False: Message("The cheapest, for a new road"),
    },
    "OBJECTIVE": {
        "construction": Message("Cost to build"),
        "whole_life": Message("Whole-life cost"),
    },
    "EFFORT": {
        "quick": Message("Quick"),
        "normal": Message("Normal"),
        "thorough": Message("Thorough"),
    },
    "FORMATS": {
        "pdf": Message("Report (PDF)"),
        "landxml": Message("Alignment (LandXML)"),
        "dxf": Message("Drawing (DXF)"),
        "xlsx": Message("Tables (Excel)"),
        "csv": Message("Tables (CSV)"),
        "surface": Message("Surfaces (GeoTIFF)"),
        "gpkg": Message("Map layers"),
        "json": Message("Result (JSON)"),
        "ifc": Message("Alignment (IFC 4.3)"),
        "map": Message("Corridor map"),
    },
    "PARTS": {part: PARTS[part] for part in _PARTS},
    "PAPER": {paper: PAPERS[paper] for paper in ("A4", "A3", "letter", "tabloid")},
}
"""By parameter: each choice's value in the API or the scenario, and its label."""
