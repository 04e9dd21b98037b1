"""Opens a layer's file for reading only, and settles its CRS."""

from __future__ import annotations

import re
import zipfile
from pathlib import Path

import numpy as np
from osgeo import gdal, ogr, osr

from ..model.layer import Layer
from ..text.errors import InputError
from ..text.keys import LAYER_CRS
from .calls import attempt
from .crs import is_defined, parse_full_crs

_WIDEST_LONGITUDE, _WIDEST_LATITUDE = 365, 95  # The cells of a world grid overhang a little.
_FEWEST_BYTES_A_CELL = 2  # A row of x y z has about 25, so under a tenth of the cells have one.
# "@" marks an option that only some drivers know.
_VECTOR_OPTIONS = [
    "@WRITE_GFS=NO",  # GML would leave a file beside the input.
    "@X_POSSIBLE_NAMES=x,easting,lon,longitude",
    "@Y_POSSIBLE_NAMES=y,northing,lat,latitude",
    "@USE_CUSTOM_INDEXING=NO",  # Editors and Overpass do not sort the nodes of an OSM file.
]
# GDAL reads shapes from a CSV's column "WKT", but its recent versions write them under these names.
_OTHER_WKT_COLUMNS = "GEOM_POSSIBLE_NAMES=geom,geometry,the_geom,wkb_geometry"
_KML_SHAPE = re.compile(rb"<(?:\w+:)?(?:Point|LineString|Polygon)\b")
_KML_VIEW = re.compile(rb"<(LookAt|Camera|Region|Model|GroundOverlay)\b.*?</\1>", re.S)
"""These have an altitude mode too, which is not that of a shape."""


def open_raster(source: object) -> gdal.Dataset | None:
    return attempt(gdal.OpenEx, str(source), gdal.OF_RASTER)


def open_vector(source: object) -> gdal.Dataset | None:
    found = attempt(gdal.OpenEx, str(source), gdal.OF_VECTOR, open_options=_VECTOR_OPTIONS)
    # Some builds of GDAL lack LIBKML, the only driver that unpacks a KMZ.
    if found is None and (member := _packed_kml(Path(str(source)))):
        return open_vector(f"/vsizip/{{{source}}}/{member}")
    is_csv = found is not None and found.GetDriver().ShortName == "CSV" and found.GetLayerCount()
    if is_csv and found.GetLayer(0).GetGeomType() == ogr.wkbNone:
        return attempt(gdal.OpenEx, str(source), gdal.OF_VECTOR, open_options=[_OTHER_WKT_COLUMNS])
    return found


def is_all_absolute(kml: Path) -> bool:
    """Whether every shape of a KML or KMZ file says that its z values are heights."""
    if member := _packed_kml(kml):
        with zipfile.ZipFile(kml) as archive:
            text = archive.read(member)
    else:
        text = kml.read_bytes() if kml.is_file() else b""
    absolute = re.findall(rb"altitudeMode>\s*absolute\s*</", _KML_VIEW.sub(b"", text))
    return 0 < len(_KML_SHAPE.findall(text)) <= len(absolute)


def _packed_kml(path: Path) -> str | None:
    """The name of a KMZ file's main document, which is its first."""
    if path.suffix.lower() != ".kmz":
        return None
    try:
        with zipfile.ZipFile(path) as archive:
            return next((one for one in archive.namelist() if one.lower().endswith(".kml")), None)
    except (OSError, zipfile.BadZipFile):
        return None


def is_raster(layer: Layer) -> bool:
    """A file that can be read both ways is a vector layer if its keys point to one."""
    raster = open_raster(layer.path)
    if raster is None or _is_scattered(raster, layer):
        return False
    vector = open_vector(layer.path)
    count = 0 if vector is None else vector.GetLayerCount()
    names = [vector.GetLayer(index).GetName() for index in range(count) if vector]
    return not (names and (layer.field or layer.filter or layer.sublayer in names))


def _is_scattered(raster: gdal.Dataset, layer: Layer) -> bool:
    """GDAL reads x y z text with rounded coordinates as a fine grid, nearly all of it empty."""
    cells = raster.RasterXSize * raster.RasterYSize
    is_text = raster.GetDriver().ShortName == "XYZ" and layer.path.is_file()
    return bool(is_text and cells * _FEWEST_BYTES_A_CELL > layer.path.stat().st_size)


def check_degrees(layer: Layer, outline: np.ndarray) -> None:
    """For a layer whose CRS is geographic. GeoJSON is taken to be so, whatever it holds."""
    if (
        np.abs(outline.real).max() > _WIDEST_LONGITUDE
        or np.abs(outline.imag).max() > _WIDEST_LATITUDE
    ):
        raise InputError(
            "The CRS of {path} is in degrees, but its coordinates are not. Give it its true CRS, "
            "or set its {setting}.",
            setting=LAYER_CRS,
            path=layer.path,
        )


def layer_crs(layer: Layer, own: osr.SpatialReference | None) -> osr.SpatialReference:
    """With its vertical part, if it has one."""
    if layer.crs is not None:
        return parse_full_crs(layer.crs)
    if not is_defined(own):
        raise InputError(
            "The layer {path} has no CRS. Give it one, or set its {setting}.",
            setting=LAYER_CRS,
            path=layer.path,
        )
    return own
