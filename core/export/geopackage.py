"""`corridor.gpkg`: every alternative as map layers, in the result's CRS."""

from __future__ import annotations

import errno
from collections.abc import Iterable, Sequence
from pathlib import Path

from osgeo import gdal, ogr

from ..comparison import remarks
from ..gdal_calls import attempt
from ..messages import Voice
from ..progress import checkpoint
from ..result import Result
from ..site.gis.crs import parse_crs
from ..site.gis.window import Window
from .profile_layers import profile_layers
from .profile_sheets import Sheet, lay_out_sheets
from .road_layers import road_layers
from .tables import Feature, Table

NOTES = Table("notes", ogr.wkbNone, {"note": str})
_FIELD_TYPES: dict[type, int] = {str: ogr.OFTString, int: ogr.OFTInteger, float: ogr.OFTReal}


def write_geopackage(
    result: Result, path: Path, voice: Voice, occupied: Sequence[Window] = ()
) -> None:
    """Writes a new file, whose profile plots keep off the DEM and off what is `occupied`."""
    sheets = lay_out_sheets(result, occupied)

    def write() -> None:
        try:
            _write(result, sheets, path, voice)
        except RuntimeError as error:  # GDAL's own record of it may not outlast the open file.
            raise OSError(errno.EIO, str(error) or None, str(path)) from None

    attempt(write)


def _write(result: Result, sheets: Sequence[Sheet], path: Path, voice: Voice) -> None:
    package = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    _check(package is not None)
    _check(package.StartTransaction() == ogr.OGRERR_NONE)
    for number, (road, sheet) in enumerate(zip(result.alternatives, sheets), 1):
        owner = {"alternative": road.name, "alternative_no": number}
        for table, features in road_layers(road, voice) + profile_layers(road, sheet, voice):
            _append(package, result.crs, table, features, owner)
    notes = [(None, {"note": voice.say(remark)}) for remark in remarks(result)]
    _append(package, result.crs, NOTES, notes, {})
    _check(package.CommitTransaction() == ogr.OGRERR_NONE)


def _append(
    package: ogr.DataSource,
    crs: str,
    table: Table,
    features: Iterable[Feature],
    owner: dict[str, object],
) -> None:
    fields = {**{name: type(value) for name, value in owner.items()}, **table.fields}
    layer = package.GetLayerByName(table.name)
    if layer is None:
        layer = package.CreateLayer(table.name, parse_crs(crs), table.geometry_type)
        _check(layer is not None)
        for name, kind in fields.items():
            _check(layer.CreateField(ogr.FieldDefn(name, _FIELD_TYPES[kind])) == ogr.OGRERR_NONE)
    for geometry, values in features:
        checkpoint()
        feature = ogr.Feature(layer.GetLayerDefn())
        if geometry is not None:
            feature.SetGeometry(geometry)
        for name, value in {**owner, **values}.items():
            if value is not None:
                feature.SetField(name, fields[name](value))  # GDAL refuses NumPy's scalars.
        _check(layer.CreateFeature(feature) == ogr.OGRERR_NONE)


def _check(succeeded: bool) -> None:
    """Fails as GDAL does by itself when its exceptions are on."""
    if not succeeded:
        raise RuntimeError(gdal.GetLastErrorMsg())
