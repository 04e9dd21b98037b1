"""`corridor.gpkg`: every alternative as map layers, in the result's CRS."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from pathlib import Path

from osgeo import ogr

from ..gis.calls import attempt
from ..gis.crs import parse_crs
from ..gis.window import Window
from ..gis.writing import check, write_or_fail
from ..model.alternative import Alternative
from ..model.progress import checkpoint
from ..model.result import Result
from ..tables.comparison import PLACEHOLDERS, remarks
from ..text.messages import Formatter
from .colours import colour_by_number, road_colours
from .layers.drainage import drainage_layers
from .layers.findings import finding_layers
from .layers.layer import Feature, Layers, MapLayer, numbered
from .layers.profile import profile_layers
from .layers.road import AXIS, road_layers
from .layers.slopes import slope_layers
from .layers.structures import structure_layers
from .map_profiles import MapProfile, lay_out_map_profiles

NOTES = MapLayer("notes", ogr.wkbNone, {"note": str})
LAYER_STYLES = MapLayer(
    "layer_styles",
    ogr.wkbNone,
    {
        **dict.fromkeys(("f_table_catalog", "f_table_schema", "f_table_name"), str),
        **dict.fromkeys(("f_geometry_column", "styleName", "styleQML", "styleSLD"), str),
        "useAsDefault": int,
        **dict.fromkeys(("description", "owner", "ui", "update_time"), str),
    },
)
"""Where QGIS looks for the style of a layer that it opens."""
_STYLES = Path(__file__).parents[2] / "resources" / "styles"
_FIELD_TYPES: dict[type, int] = {str: ogr.OFTString, int: ogr.OFTInteger, float: ogr.OFTReal}


def write_geopackage(
    result: Result, path: Path, formatter: Formatter, occupied: Sequence[Window] = ()
) -> None:
    """Writes a new file, whose profile plots keep off the DEM and off what is `occupied`."""
    frames = lay_out_map_profiles(result, occupied)
    write_or_fail(path, partial(_write, result, frames, path, formatter))


def layer_contents(path: Path) -> set[tuple[str, int]]:
    """Each layer's name with each `alternative_no` that it holds; none if it cannot be read."""
    package = attempt(ogr.Open, str(path))
    names = [one.GetName() for one in package or () if one.GetGeomType() != ogr.wkbNone]
    roads = package.GetLayerByName(AXIS.name).GetFeatureCount() if AXIS.name in names else 0
    contents = set()
    for name in names:
        layer = package.GetLayerByName(name)
        for number in range(1, roads + 1):
            layer.SetAttributeFilter(f"alternative_no = {number}")
            if layer.GetNextFeature():
                contents.add((name, number))
    return contents


def _write(result: Result, frames: Sequence[MapProfile], path: Path, formatter: Formatter) -> None:
    package = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    check(package is not None)
    check(package.StartTransaction() == ogr.OGRERR_NONE)
    for number, (road, frame) in enumerate(zip(result.alternatives, frames), 1):
        owner = {"alternative": road.name, "alternative_no": number}
        for table, features in _layers(result, road, frame, formatter):
            append_features(
                package, result.crs, table, numbered(features, road.design.stationing), owner
            )
    notes = [(None, {"note": formatter.say(note)}) for note in (*remarks(result), PLACEHOLDERS)]
    append_features(package, result.crs, NOTES, notes, {})
    append_features(package, result.crs, LAYER_STYLES, list(_styles(package, result)), {})
    check(package.CommitTransaction() == ogr.OGRERR_NONE)


def _layers(result: Result, road: Alternative, frame: MapProfile, formatter: Formatter) -> Layers:
    return [
        *road_layers(road, formatter),
        *slope_layers(road.survey),
        *structure_layers(road, result.scenario.preset, formatter),
        *drainage_layers(road, result.site.channels, formatter),
        *finding_layers(result, road, formatter),
        *profile_layers(road, frame, formatter),
    ]


def _styles(package: ogr.DataSource, result: Result) -> Iterator[Feature]:
    own_colours = colour_by_number(road_colours(result.alternatives))
    for layer in package:
        if layer.GetGeomType() != ogr.wkbNone:
            style = (_STYLES / f"{layer.GetName()}.qml").read_text(encoding="utf-8")
            values = {
                "f_table_catalog": "",
                "f_table_schema": "",
                "f_table_name": layer.GetName(),
                "f_geometry_column": layer.GetGeometryColumn(),
                "styleName": layer.GetName(),
                "styleQML": style.replace(colour_by_number(), own_colours),
                "useAsDefault": 1,
            }
            yield None, values


def append_features(
    package: ogr.DataSource,
    crs: str,
    table: MapLayer,
    features: Iterable[Feature],
    owner: dict[str, object],
) -> None:
    """A layer is made for its first feature, so the file has no empty one."""
    fields = {**{name: type(value) for name, value in owner.items()}, **table.fields}
    layer = package.GetLayerByName(table.name)
    for geometry, values in features:
        checkpoint()
        if layer is None:
            # No layer is large, and QGIS opens each a third sooner in a file with no indexes.
            options = ["SPATIAL_INDEX=NO"]
            layer = package.CreateLayer(table.name, parse_crs(crs), table.geometry_type, options)
            check(layer is not None)
            for name, kind in fields.items():
                field = ogr.FieldDefn(name, _FIELD_TYPES[kind])
                check(layer.CreateField(field) == ogr.OGRERR_NONE)
        feature = ogr.Feature(layer.GetLayerDefn())
        if geometry is not None:
            feature.SetGeometry(geometry)
        for name, value in {**owner, **values}.items():
            if value is not None:
                feature.SetField(name, fields[name](value))  # GDAL refuses NumPy's scalars.
        check(layer.CreateFeature(feature) == ogr.OGRERR_NONE)
