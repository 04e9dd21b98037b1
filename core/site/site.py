"""All that a scenario's files hold, in one metric CRS."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from osgeo import ogr

from ..cost.depots import Depot
from ..cost.terms import Waterways
from ..geometry.design import BRIDGE, TUNNEL
from ..geometry.grid import Grid
from ..geometry.lines import Lines
from ..geometry.obstacles import Obstacles
from ..geometry.section import Ground
from ..gis.overlay import difference, intersection
from ..gis.shapes import collect
from ..gis.window import Window
from ..model.preset import Preset
from ..rules.crossings import Crossings
from ..rules.ties import Ties
from ..text.errors import InputError
from ..text.messages import Notes
from .avoided import Avoided
from .crossed import CrossedLines
from .floods import Flooded
from .ground_zones import ZoneMap
from .land.prices import FlatPrice
from .restricted import Restricted
from .terrain.terrain import Terrain
from .views import outside, price_cell, take_prices
from .water.channels import Channels

_FRAME = 1000.0
"""Free ground round the site, so that an area that covers all of it still has an edge."""


@dataclass(frozen=True, eq=False)
class Site:
    crs: str
    terminals: np.ndarray
    """The road's start and end, as x + iy."""
    terrain: Terrain
    terrain_outline: np.ndarray
    """Of the whole source, though only a part has been read."""
    ground: Ground
    """In full detail, for every reported figure."""
    search_ground: Ground
    """As grids in memory, which are coarser than a very large source."""
    land: FlatPrice
    restricted: Restricted
    study_area: ogr.Geometry | None
    ties: Ties
    avoided: tuple[Avoided, ...]
    crossed: tuple[CrossedLines, ...]
    floods: tuple[Flooded, ...]
    notes: Notes
    """They grow as roads are priced, since the detail is read only where they run."""
    zone_map: ZoneMap
    depots: tuple[Depot, ...]
    channels: Channels | None = None

    @property
    def window(self) -> Window:
        return Window(*self.terrain.surface.extent)

    @cached_property
    def take_prices(self) -> float | Grid:
        lines, class_of = self._all_lines
        per_metre = np.array([one.asked.cost_per_metre for one in self._classes])[class_of]
        return take_prices(self.land, self.avoided, lines, per_metre, self.window)

    @cached_property
    def ground_prices(self) -> float | Grid:
        return self.zone_map.prices()

    @cached_property
    def waterways(self) -> Waterways | None:
        if not (self.channels and self.channels.reaches):
            return None
        density = self.channels.waterway_density(self.window, price_cell(self.window))
        return self.channels.asked, density

    @cached_property
    def closed_ground(self) -> Obstacles | None:
        """All the ground that no road may take; `None` if that is all of it."""
        free = collect([difference(self.terrain.footprint, self.restricted.union)])
        if self.study_area is not None:
            free = collect([intersection(free, self.study_area)])
        return outside(free, self.window)

    def obstacles(self) -> Obstacles:
        """The closed ground, for a search."""
        if self.closed_ground is None:
            raise InputError(
                "The study area and the restricted areas leave no ground for a road. Widen the "
                "study area, or restrict less."
            )
        return self.closed_ground

    @cached_property
    def passable(self) -> tuple[tuple[frozenset[str], Obstacles], ...]:
        """The restricted areas and river beds, which some structures may pass through."""
        frame = self.window.grown(_FRAME)
        found, areas = [], list(self.restricted.passable)
        if self.channels and not self.channels.beds.IsEmpty():
            areas.append((frozenset({BRIDGE, TUNNEL}), self.channels.beds))
        for kinds, area in areas:
            near = intersection(area, self.window.grown(_FRAME / 2).polygon())
            if obstacles := outside(difference(frame.polygon(), near), frame):
                found.append((kinds, obstacles))
        return tuple(found)

    def crossings(self, preset: Preset) -> Crossings | None:
        if not self._classes:
            return None
        classes = [one.asked for one in self._classes]
        return Crossings(classes, *self._all_lines, self.ground.surface, preset)

    @property
    def _classes(self) -> tuple[CrossedLines, ...]:
        """The scenario's, and then those of the water that a road must rise over."""
        return (*self.crossed, *(self.channels.crossed if self.channels else ()))

    @cached_property
    def _all_lines(self) -> tuple[Lines, np.ndarray]:
        """In one index, and the class of each."""
        counts = np.array([len(one.lines) for one in self._classes], int)
        lines = Lines([line for one in self._classes for line in one.lines])
        return lines, np.repeat(np.arange(len(counts)), counts)
