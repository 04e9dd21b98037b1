"""Low points of the profile from which water cannot run off: in a tunnel, or cut on both sides."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...geometry.survey import Survey
from ...text.messages import Message, Quantity, Unit
from .finding import Finding, Kind

LOW_POINT = Kind("low_point", Message("Low point with no outfall"))
_LEAST_DEPTH, _SERIOUS_DEPTH = 1.0, 5.0
"""Of the shallower side. A ditch can be led out through less than the first."""
_TUNNEL_WEIGHT = 2.0
_LEVEL = 1e-6
_REACH = 20.0
"""How much road is marked on each side of the point."""


def low_points(road: Survey) -> Iterator[Finding]:
    sloping = np.flatnonzero(np.abs(road.grades) > _LEVEL)
    rises = road.grades[sloping] > 0
    for turn in np.flatnonzero(~rises[:-1] & rises[1:]):
        # A level bottom drains wherever its side is lowest.
        bottom = np.arange(sloping[turn], sloping[turn + 1] + 1)
        depths = np.where(road.mask.tunnel[bottom], np.inf, road.sections.side_depths[:, bottom])
        depth = float(depths.min())
        if depth == np.inf:
            weight = _TUNNEL_WEIGHT
            description = Message(
                "The road has a low point in a tunnel, which would need permanent pumps. Let the "
                "tunnel fall towards a portal."
            )
        elif depth >= _LEAST_DEPTH:
            weight = depth / _SERIOUS_DEPTH
            description = Message(
                "The road has a low point in a cutting at least {depth} deep on both sides, where "
                "water will collect. Move the low point out of the cutting, or allow for a deep "
                "drain, which is not in the cost.",
                depth=Quantity(depth, Unit.HEIGHT, 1),
            )
        else:
            continue
        first, last = road.stations[bottom[[0, -1]]].tolist()
        place = max(first - _REACH, 0.0), min(last + _REACH, float(road.stations[-1]))
        yield Finding(LOW_POINT, (place,), (first + last) / 2, weight, description)
