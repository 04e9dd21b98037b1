"""The synthetic example as a styled project."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsGraduatedSymbolRenderer,
    QgsPointXY,
    QgsProject,
    QgsRasterLayer,
    QgsReferencedPointXY,
    QgsRendererRange,
    QgsVectorLayer,
)

from .. import api
from ..core.example import EXISTING, TRAFFIC, write_example
from ..core.text.messages import Quantity, Unit
from .formatter import formatter, say
from .inputs.fields.layer_box import reference
from .inputs.relief import shade_relief
from .result_layers import add_to_group
from .runs.folder import profile_folder
from .symbols import Placement, area, label, lettering, stacked, stroke, translucent

_PRICE_COLOURS = ("#f7f6e4", "#e4ecc3", "#c7dba6", "#a3c293", "#7ba583")
_PRICE_BREAKS = (0, 5, 10, 20, 50)
_RESTRICTED = "#8c2d2d"


@dataclass(frozen=True)
class Example:
    dem: QgsRasterLayer
    parcels: QgsVectorLayer
    restricted: QgsVectorLayer
    land_price: float
    start: QgsReferencedPointXY
    end: QgsReferencedPointXY
    traffic: dict[str, Any]
    """The state of its form."""


def add_example(project: QgsProject) -> Example:
    folder = profile_folder() / "example"
    scenario = api.read_scenario(write_example(folder, formatter()))
    dem = QgsRasterLayer(str(scenario.dem[0].path), say("Terrain (synthetic)"))
    parcels, restricted, old_road = (
        QgsVectorLayer(f"{folder / 'town.gpkg'}|layername={table}", name, "ogr")
        for table, name in (
            ("parcels", say("Land prices (synthetic)")),
            ("restricted", say("Restricted (synthetic)")),
            ("old_road", say("Old road (synthetic)")),
        )
    )
    shade_relief(dem)
    _colour_by_price(parcels)
    hatching = area(translucent(_RESTRICTED, 0.6), _RESTRICTED, 0.3, "b_diagonal")
    restricted.renderer().setSymbol(stacked(area(translucent("#f3dcd6", 0.85)), hatching))
    label(restricted, lettering("name", Placement.Horizontal, 8, _RESTRICTED))
    old_road.renderer().setSymbol(stacked(stroke("#777777", 0.8), stroke("white", 0.4)))

    project.setTitle(say("Synthetic town bypass"))
    group = project.layerTreeRoot().addGroup(say("Example (synthetic)"))
    for layer in (old_road, restricted, parcels, dem):
        add_to_group(project, group, layer)
    project.setCrs(dem.crs(), True)
    start, end = (
        QgsReferencedPointXY(QgsPointXY(*point), dem.crs())
        for point in (scenario.start, scenario.end)
    )
    traffic = {"traffic": TRAFFIC, "existing": {**EXISTING, "layer": reference(old_road)}}
    return Example(dem, parcels, restricted, scenario.land_price.default, start, end, traffic)


def _colour_by_price(parcels: QgsVectorLayer) -> None:
    highest = parcels.maximumValue(parcels.fields().indexOf("price"))
    ranges = [
        QgsRendererRange(
            least,
            most,
            area(translucent(colour, 0.6), translucent("white", 0.35), 0.1),
            say("Up to {price}", price=Quantity(most, Unit.PER_AREA, 0)),
        )
        for least, most, colour in zip(_PRICE_BREAKS, (*_PRICE_BREAKS[1:], highest), _PRICE_COLOURS)
    ]
    parcels.setRenderer(QgsGraduatedSymbolRenderer("price", ranges))
