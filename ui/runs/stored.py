"""A run as it is stored in the project: its designs and figures, which need no other file."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ...core.export.colours import alternative_colour
from ...core.geometry.design import Curve, Design, GradeChange, Structure
from ...core.read.design_keys import design_keys, with_optional_keys
from ...core.text.messages import Message
from .run import QUANTITIES, Road, Run


def run_keys(run: Run) -> dict[str, Any]:
    return {
        "number": run.number,
        "crs": run.crs,
        "currency": run.currency,
        "notes": [run.formatter.say(note) for note in run.notes],
        "lower_bound": run.lower_bound,
        "alternatives": [_road_keys(road) for road in run.roads],
    }


def stored_run(keys: dict[str, Any], folder: Path, is_latest: bool) -> Run:
    """The run that `run_keys` stored. Damage raises LookupError, TypeError or ValueError."""
    run = Run(
        int(keys["number"]),
        folder,
        str(keys["crs"]),
        str(keys["currency"]),
        tuple(Message("{text}", text=note) for note in keys["notes"]),
        _number_or_none(keys["lower_bound"]),
    )
    run.roads += [_road(run, one, is_latest) for one in keys["alternatives"]]
    return run


def _road_keys(road: Road) -> dict[str, Any]:
    return {
        "number": road.number,
        "name": road.name,
        "first_name": road.first_name,
        "kept": road.ticked,
        "colour": road.colour,
        **design_keys(road.design),
        "costs": road.costs,
        "quantities": road.quantities,
        "broken": road.broken,
        "overlap": road.overlap,
        **({"appraisal": road.appraisal} if road.appraisal else {}),
    }


def _road(run: Run, keys: dict[str, Any], is_latest: bool) -> Road:
    return Road(
        run,
        int(keys["number"]),
        str(keys["name"]),
        str(keys["first_name"]),
        _design(keys),
        _numbers(keys["costs"]),
        {key: float(keys["quantities"][key]) for key in QUANTITIES},
        int(keys["broken"]),
        _number_or_none(keys["overlap"]),
        # Before roads had colours, the latest run was on the map whether it was ticked or not.
        bool(keys["kept"]) or (is_latest and "colour" not in keys),
        str(keys.get("colour") or alternative_colour(int(keys["number"]) - 1)),
        appraisal={
            key: _number_or_none(one) for key, one in dict(keys.get("appraisal", {})).items()
        },
    )


def _design(keys: dict[str, Any]) -> Design:
    (x0, y0, z0), (x1, y1, z1) = map(float, keys["start"]), map(float, keys["end"])
    structures = keys["structures"]
    design = Design(
        (x0, y0, z0),
        (x1, y1, z1),
        tuple(Curve(**_numbers(one)) for one in keys["curves"]),
        tuple(GradeChange(**_numbers(one)) for one in keys["grade_changes"]),
        None if structures is None else tuple(Structure(**one) for one in structures),
    )
    return with_optional_keys(design, keys)


def _numbers(keys: Any) -> dict[str, float]:
    return {key: float(value) for key, value in dict(keys).items()}


def _number_or_none(value: Any) -> float | None:
    return None if value is None else float(value)
