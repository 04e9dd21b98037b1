"""A synthetic town to bypass. No part of it describes a real place."""

from __future__ import annotations

import json
from functools import cache
from pathlib import Path

import numpy as np

from ..geometry.grid import Grid
from ..gis.shapes import line
from ..read.migration import DOCK_PRESET, LATEST_FORMAT
from ..text.errors import InputError
from ..text.messages import Formatter, Message
from .files import Features, write_dem, write_layers
from .landscape import CRS, SPEED_LIMITS, TERMINALS, rolling_ground
from .town import Parcel, divide_land, restricted_areas

TRAFFIC, EXISTING = {"daily": 8000}, {"field": "speed", "share": 0.6}
_SEED = 4


def write_example(folder: Path, formatter: Formatter | None = None) -> Path:
    """Writes scenario.json, dem.tif and town.gpkg, the same every time; returns the first."""
    formatter = formatter or Formatter()
    ground, parcels = _landscape()
    start, end = ([place.real, place.imag] for place in TERMINALS.tolist())
    scenario = {
        "format": LATEST_FORMAT,
        "dem": "dem.tif",
        "start": start,
        "end": end,
        "preset": DOCK_PRESET,
        "land_price": {"layer": "town.gpkg", "sublayer": "parcels", "field": "price", "default": 4},
        "restricted": [{"layer": "town.gpkg", "sublayer": "restricted"}],
        "traffic": TRAFFIC,
        "existing": {"layer": "town.gpkg", "sublayer": "old_road", **EXISTING},
        "alternatives": "sides",
        "seed": 1,
    }
    old_road = formatter.say(Message("Old road (synthetic)"))
    layers: dict[str, Features] = {
        "parcels": [(p.shape, {"use": p.use, "price": p.price}) for p in parcels],
        "restricted": [
            (area, {"name": formatter.say(name)})
            for name, area in restricted_areas(parcels).items()
        ],
        "old_road": [
            (line(part), {"name": old_road, "speed": limit}) for part, limit in SPEED_LIMITS
        ],
    }
    path = folder / "scenario.json"
    try:
        folder.mkdir(parents=True, exist_ok=True)
        write_dem(folder / "dem.tif", ground, CRS)
        write_layers(folder / "town.gpkg", layers, CRS)
        path.write_text(json.dumps(scenario, indent=2) + "\n", encoding="utf-8")
    except OSError as error:
        raise InputError(
            "The example cannot be written to {path} ({reason}). Close any program that has it "
            "open, or choose another folder.",
            path=folder,
            reason=error.strerror or error,
        ) from None
    return path


@cache
def _landscape() -> tuple[Grid, list[Parcel]]:
    rng = np.random.default_rng(_SEED)
    ground = rolling_ground(rng)
    return ground, divide_land(ground, rng)
