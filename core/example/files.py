"""Writes the example's raster and layers, each marked as synthetic."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr

from ..gdal_calls import attempt
from ..geometry.grid import Grid
from ..site.gis.crs import parse_crs

SYNTHETIC = "Synthetic data made by Corridor Designer. It describes no real place."
_DESCRIPTION = "TIFFTAG_IMAGEDESCRIPTION"

Features = Sequence[tuple[ogr.Geometry, Mapping[str, Any]]]


def write_dem(path: Path, ground: Grid, crs: str) -> None:
    rows, columns = ground.values.shape
    corner = ground.origin - complex(ground.dx, -ground.dy) / 2
    with _draft(path) as draft:
        raster = _create("GTiff", draft, columns, rows, 1, gdal.GDT_Float32)
        raster.SetGeoTransform((corner.real, ground.dx, 0, corner.imag, 0, -ground.dy))
        raster.SetSpatialRef(parse_crs(crs))
        raster.SetMetadataItem(_DESCRIPTION, SYNTHETIC)
        raster.GetRasterBand(1).SetUnitType("m")
        raster.GetRasterBand(1).WriteArray(ground.values)
        del raster  # GDAL closes a file when its last reference goes.


def is_synthetic(dem: Path) -> bool:
    """Whether a DEM is the example's, wherever it has been copied to."""
    raster = attempt(gdal.OpenEx, str(dem), gdal.OF_RASTER)
    return raster is not None and raster.GetMetadataItem(_DESCRIPTION) == SYNTHETIC


def write_layers(path: Path, layers: Mapping[str, Features], crs: str) -> None:
    with _draft(path) as draft:
        package = _create("GPKG", draft, 0, 0, 0, gdal.GDT_Unknown)
        package.StartTransaction()
        for name, features in layers.items():
            _add_layer(package, name, features, crs)
        package.CommitTransaction()
        del package


def _add_layer(package: gdal.Dataset, name: str, features: Features, crs: str) -> None:
    shape, values = features[0]
    kind = shape.GetGeometryType()
    layer = package.CreateLayer(name, parse_crs(crs), kind, [f"DESCRIPTION={SYNTHETIC}"])
    for field, value in values.items():
        is_text = isinstance(value, str)
        layer.CreateField(ogr.FieldDefn(field, ogr.OFTString if is_text else ogr.OFTReal))
    for shape, values in features:
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(shape)
        for field, value in values.items():
            feature.SetField(field, value)
        layer.CreateFeature(feature)


def _create(driver: str, path: Path, *size_and_type: int) -> gdal.Dataset:
    dataset = attempt(gdal.GetDriverByName(driver).Create, str(path), *size_and_type)
    if dataset is None:
        raise OSError(gdal.GetLastErrorMsg())
    return dataset


@contextmanager
def _draft(path: Path) -> Iterator[Path]:
    """A path to write aside, so that an earlier example stays whole until this one is."""
    with tempfile.TemporaryDirectory(prefix=".writing-", dir=path.parent) as aside:
        yield Path(aside) / path.name
        (Path(aside) / path.name).replace(path)
