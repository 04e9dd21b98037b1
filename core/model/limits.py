"""How much one run takes on. Each limit is far above real use."""

from __future__ import annotations

from ..text.errors import InputError
from ..text.keys import MAX_LENGTH
from ..text.messages import Quantity, Unit

LONGEST_ROAD = 1e6
LAST_STATION = 1e8
FARTHEST_TERMINALS = 300_000.0
MOST_DESIGNS = 100
MOST_DESIGN_VERTICES = 5_000
MOST_LAYERS = 500
MOST_GROUND_ZONES = 12
MOST_DEPOTS = 50
MOST_FEATURES = 500_000
MOST_VERTICES = 10_000_000
MOST_RASTER_CORNERS = 1_000_000
MOST_HEIGHTS = 400_000
MOST_FACES = 4_000_000
WIDEST_JOINT = 0.25
"""In metres, between the end of one segment of a given road and the start of the next."""
COARSEST_ROUNDING = 0.01
"""The most, in metres, that the checks allow for the rounding of a given road's numbers."""
WIDEST_SEGMENT_TURN = 12.6
"""Two full circles, in radians."""
EXCHANGE_RATES = (0.001, 1e6)
"""The least and the most that a euro may be worth."""


def check_size(name: str, features: int, vertices: int) -> None:
    """For the part of a layer that lies near the road."""
    if features > MOST_FEATURES or vertices > MOST_VERTICES:
        raise InputError(
            "{name} has more than {features} features or {vertices} vertices near the road. "
            "Dissolve or simplify it, or lower {setting}.",
            setting=MAX_LENGTH,
            name=name,
            features=Quantity(MOST_FEATURES, Unit.NUMBER),
            vertices=Quantity(MOST_VERTICES, Unit.NUMBER),
        )
