"""What a planner should know about the water that a road meets."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from scipy.spatial import cKDTree

from ..geometry.batch import xy
from ..geometry.design import BRIDGE
from ..model.alternative import Alternative
from ..model.line_class import CULVERT, WATER
from ..model.preset import Section
from ..site.site import Site
from ..site.water.channels import Channels
from ..site.water.still_water import still_water
from ..text.messages import Message, Quantity, Unit
from ..text.names import road_label

_TOLERANCE = 0.05
"""Of a freeboard, in metres."""


def drainage_notes(roads: Sequence[Alternative], site: Site, section: Section) -> Iterator[Message]:
    if (channels := site.channels) is None:
        return
    flat = still_water(site.terrain.surface, site.terminals)
    for road in roads:
        yield from _cut_off(road)
        yield from _held_down(road, channels, section)
        yield from _mapped_rivers(road, channels)
        survey = road.survey
        if (wet := (flat.nearest(survey.points) > 0) & survey.mask.on_ground).any():
            yield Message(
                "{name} runs for {length} on ground so flat that it may be water, first at station "
                "{station}. If it is, give it as a lake under drainage, and run again.",
                name=road_label(road.name),
                length=Quantity(float(survey.lengths[wet].sum()), Unit.LENGTH),
                station=road.design.stationing.station(survey.stations[wet][0]),
            )


def _cut_off(road: Alternative) -> Iterator[Message]:
    if cut := [one for one in road.drainage if one.is_cut_off]:
        yield Message(
            "Culverts or bridges of {name} may be too small: {count}, the first at station "
            "{station}. The edge of the DEM cuts off their catchments. Use a DEM that reaches "
            "further upstream.",
            name=road_label(road.name),
            count=Quantity(len(cut), Unit.NUMBER),
            station=road.design.stationing.station(cut[0].station),
        )


def _held_down(road: Alternative, channels: Channels, section: Section) -> Iterator[Message]:
    """Where a river is crossed with less than it needs, and no rule says so."""
    asked = channels.asked
    for one in road.drainage:
        needed = one.height + asked.freeboard
        is_low = one.road_height - section.deck_depth - one.bed_height < needed - _TOLERANCE
        is_eased = channels.clearances[one.link] < needed or not channels.is_river[one.link]
        is_amiss = is_low or one.structure != BRIDGE
        if one.catchment >= asked.bridge_catchment and is_eased and is_amiss:
            yield Message(
                "At station {station}, {name} crosses a river that drains {catchment} with no "
                "bridge of full height, since a terminal or a via point keeps the road low. Give "
                "that point more height, or move it from the river.",
                name=road_label(road.name),
                station=road.design.stationing.station(one.station),
                catchment=Quantity(one.catchment, Unit.CATCHMENT),
            )


def _mapped_rivers(road: Alternative, channels: Channels) -> Iterator[Message]:
    """Where the scenario's crossings give a culvert to what the DEM shows to be a river."""
    culverts = [one for one in road.crossings if (one.kind, one.structure) == (WATER, CULVERT)]
    if not culverts or channels.listed is None:
        return
    places = xy(np.array([one.point for one in culverts]))
    nearest = cKDTree(xy(channels.listed.points)).query(places)[1]
    for one, catchment in zip(culverts, channels.listed.catchments[nearest].tolist()):
        if catchment >= channels.asked.bridge_catchment:
            yield Message(
                "At station {station}, {name} crosses {layer} on a culvert, but the DEM gives it a "
                "catchment of {catchment}. Give that layer as streams under drainage, to have its "
                "openings sized.",
                name=road_label(road.name),
                layer=one.layer,
                station=road.design.stationing.station(one.station),
                catchment=Quantity(catchment, Unit.CATCHMENT),
            )
