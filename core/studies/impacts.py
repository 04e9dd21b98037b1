"""The land that a road takes from each parcel, and its way through each avoided zone."""

from __future__ import annotations

from dataclasses import dataclass

from osgeo import ogr


@dataclass(frozen=True, eq=False)
class ParcelTake:
    id: str | None
    """`None` for the remainder: the land that no parcel prices."""
    area: float
    cost: float
    polygon: ogr.Geometry
    """A multipolygon of the part that is taken, in the result's CRS."""

    @property
    def price(self) -> float:
        return self.cost / self.area


@dataclass(frozen=True, eq=False)
class ZoneTake:
    layer: str
    id: str | None
    """`None` for the cells of a raster."""
    length: float
    """Of the axis inside the zone, tunnels aside."""
    area: float
    cost: float
    polygon: ogr.Geometry
    """A multipolygon of the land take inside the zone, in the result's CRS."""
