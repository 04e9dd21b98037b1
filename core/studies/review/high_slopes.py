"""Side slopes so high that they need a geotechnical design of their own."""

from __future__ import annotations

from collections.abc import Iterator

from ...geometry.batch import reaches
from ...geometry.structure_mask import runs
from ...geometry.survey import Survey
from ...text.messages import Message, Quantity, Unit
from .finding import Finding, Kind

HIGH_SLOPE = Kind("high_slope", Message("High slope"))
_HIGH, _SERIOUS_HEIGHT = 25.0, 40.0
"""From the pavement's edge to the catch point."""
_CUT = Message(
    "A cut slope is {height} high, and may not be stable. Get geotechnical advice, or move the "
    "road out of the hillside, or use a wall or a tunnel."
)
_FILL = Message(
    "An embankment slope is {height} high, and may not be stable. Get geotechnical advice, or move "
    "the road into the hillside, or use a wall or a bridge."
)


def high_slopes(road: Survey) -> Iterator[Finding]:
    depths, edges = road.sections.side_depths * ~road.mask.walls, reaches(road.stations).tolist()
    for heights, sentence in ((depths.max(axis=0), _CUT), (-depths.min(axis=0), _FILL)):
        for first, stop in runs(heights > _HIGH):
            worst = first + heights[first:stop].argmax()
            height, station = float(heights[worst]), float(road.stations[worst])
            description = Message(sentence.template, height=Quantity(height, Unit.HEIGHT, 1))
            place = edges[first], edges[stop]
            yield Finding(HIGH_SLOPE, (place,), station, height / _SERIOUS_HEIGHT, description)
