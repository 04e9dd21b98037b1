"""The colours that the map layers, the dock and the report share.

Those of the earthworks and the alternatives come from the sets of Okabe and Ito and of Paul Tol,
which colour-blind readers can tell apart. Ten are too many for colour alone, so a road also
carries its name or number.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from colorsys import hls_to_rgb
from itertools import count

from ..model.alternative import Alternative

CUT = "#e69f00"
FILL = "#56b4e9"
CUT_INK = "#7a4300"
FILL_INK = "#004488"
"""For lines on those two."""
ALARM = "#cc3311"
BRIDGE, TUNNEL, WALL = "#8c6bd6", "#8f8f8f", "#a85a14"
CROSSING = "#00695c"
WATER = "#1f6fb2"
CHANNEL = "#62b8cf"
"""Paler, so that no river passes for the first alternative."""
LINES = {"road": CROSSING, "railway": "#3b2a20", "water": WATER}
"""Of the crossed lines, by kind."""
SHORT_SIGHT = "#ff3d8b"
SEVERITY = {"serious": ALARM, "moderate": "#ddaa33", "minor": "#999999"}
"""Of the findings of the design review."""
CAR_SPEED, TRUCK_SPEED = "#3388cc", "#009e73"

_ALTERNATIVES = (
    "#0072b2",
    "#d55e00",
    "#009e73",
    "#aa3377",
    "#222222",
    "#332288",
    "#999933",
    "#33bbee",
    "#661100",
    "#ee99aa",
)
_GOLDEN_TURN = 0.381966  # Steps of this share of the colour wheel keep hues furthest apart.


def alternative_colour(index: int) -> str:
    return _ALTERNATIVES[index % len(_ALTERNATIVES)]


def road_colours(roads: Iterable[Alternative]) -> list[str]:
    return [road.colour or alternative_colour(index) for index, road in enumerate(roads)]


def colour_by_number(colours: Sequence[str] = _ALTERNATIVES) -> str:
    """The QGIS expression for the colour of a feature's road."""
    listed = ", ".join(f"'{colour}'" for colour in colours)
    return f"array_get(array({listed}), (alternative_no - 1) % {len(colours)})"


def free_colour(taken: Iterable[str]) -> str:
    used = set(taken)
    return next(colour for colour in _endless_colours() if colour not in used)


def _endless_colours() -> Iterator[str]:
    yield from _ALTERNATIVES
    for step in count():
        parts = hls_to_rgb(step * _GOLDEN_TURN % 1, 0.42, 0.6)
        yield "#" + "".join(f"{round(255 * part):02x}" for part in parts)
