"""`result.json`: the designs and their figures, for programs and for `price`."""

from __future__ import annotations

import json
from dataclasses import asdict
from pathlib import Path
from typing import Any

from ..alternative import Alternative
from ..messages import Voice
from ..result import Result
from ..site.text.json_file import FORMAT


def write_json(result: Result, path: Path, voice: Voice) -> None:
    document = {
        "format": FORMAT,
        "crs": result.crs,
        "currency": result.scenario.currency,
        "alternatives": [_alternative(alternative) for alternative in result.alternatives],
        "lower_bound": result.lower_bound,
        "notes": [voice.say(note) for note in result.notes],
    }
    text = json.dumps(document, indent=2, ensure_ascii=False, allow_nan=False)
    path.write_text(text + "\n", encoding="utf-8")


def _alternative(alternative: Alternative) -> dict[str, Any]:
    quantities = alternative.quantities
    return {
        "name": alternative.name,
        **asdict(alternative.design),
        "length": alternative.length,
        "costs": {**alternative.costs, "total": alternative.total},
        "quantities": {"cut": quantities.cut, "fill": quantities.fill, **asdict(quantities)},
        "broken": [breach.key for breach in alternative.broken],
        "overlap": alternative.overlap,
    }
