"""Small sites written as real files. Points are x + iy, in metres from `ORIGIN`."""

import json

import numpy as np
from osgeo import gdal, ogr, osr

from corridor_designer import api
from corridor_designer.core.geometry.design import Curve, Design, GradeChange
from corridor_designer.core.site.designs_file import Designs

CRS = "EPSG:25829"
ORIGIN = 500_000 + 4_700_000j
EXTENT = (-500, -500, 1500, 500)


def spatial_reference(crs):
    reference = osr.SpatialReference()
    reference.SetFromUserInput(crs)
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return reference


def coordinates(point, crs=CRS):
    """A point as the [x, y] of a file."""
    place = ORIGIN + point
    if crs == CRS:
        return [place.real, place.imag]
    moved = osr.CoordinateTransformation(spatial_reference(CRS), spatial_reference(crs))
    return list(moved.TransformPoint(place.real, place.imag)[:2])


def level(value):
    return lambda points: np.full(np.shape(points), float(value))


def write_raster(path, surface, extent=EXTENT, cell=10, nodata=None, unit=None, crs=CRS):
    """A GeoTIFF of `surface(points)` over west, south, east and north. NaN becomes `nodata`."""
    west, south, east, north = extent
    x, y = np.arange(west + cell / 2, east, cell), np.arange(north - cell / 2, south, -cell)
    values = surface(x + 1j * y[:, None])
    raster = gdal.GetDriverByName("GTiff").Create(str(path), len(x), len(y), 1, gdal.GDT_Float64)
    raster.SetGeoTransform((ORIGIN.real + west, cell, 0, ORIGIN.imag + north, 0, -cell))
    if crs:
        raster.SetProjection(spatial_reference(crs).ExportToWkt())
    band = raster.GetRasterBand(1)
    if nodata is not None:
        band.SetNoDataValue(nodata)
        values = np.nan_to_num(values, nan=nodata)
    if unit:
        band.SetUnitType(unit)
    band.WriteArray(values)
    raster.FlushCache()
    return str(path)


def box(west, south, east, north):
    return [complex(west, south), complex(east, south), complex(east, north), complex(west, north)]


def shape(*rings, crs=CRS):
    """A polygon from its outline and its holes."""
    closed = [[coordinates(point) for point in [*ring, ring[0]]] for ring in rings]
    polygon = ogr.CreateGeometryFromJson(json.dumps({"type": "Polygon", "coordinates": closed}))
    if crs != CRS:
        polygon.Segmentize(20)  # A long side would bend on its way into the other CRS.
        polygon.AssignSpatialReference(spatial_reference(CRS))
        polygon.TransformTo(spatial_reference(crs))
    polygon.AssignSpatialReference(None)
    return polygon


def write_layer(path, shapes, crs=CRS, name="areas", **fields):
    """Adds a layer to a GeoPackage, or writes a shapefile. A field has a value for each shape."""
    driver = ogr.GetDriverByName("ESRI Shapefile" if path.suffix == ".shp" else "GPKG")
    source = driver.Open(str(path), 1) if path.exists() else driver.CreateDataSource(str(path))
    layer = source.CreateLayer(name, spatial_reference(crs) if crs else None)
    for field, values in fields.items():
        is_text = any(isinstance(value, str) for value in values)
        layer.CreateField(ogr.FieldDefn(field, ogr.OFTString if is_text else ogr.OFTReal))
    layer.StartTransaction()
    for index, geometry in enumerate(shapes):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(geometry)
        for field, values in fields.items():
            if values[index] is not None:
                feature.SetField(field, values[index])
        layer.CreateFeature(feature)
    layer.CommitTransaction()
    return str(path)


def scenario_keys(folder, ground=None, **keys):
    """A scenario for 1 km due east from the origin, by default on level ground at 100 m."""
    if "dem" not in keys:
        keys["dem"] = write_raster(folder / "dem.tif", ground or level(100))
    return {"format": 1, "start": coordinates(0j), "end": coordinates(1000 + 0j), **keys}


def road(start=0j, end=1000 + 0j, heights=(100, 100), curves=(), grade_changes=()):
    """A design, from curves as (vertex, radius, clothoid) and grade changes as (station, z, kv)."""
    return Design(
        (*coordinates(start), heights[0]),
        (*coordinates(end), heights[1]),
        tuple(Curve(*coordinates(vertex), *sizes) for vertex, *sizes in curves),
        tuple(GradeChange(*change) for change in grade_changes),
    )


def price(folder, design, ground=None, **keys):
    """The result of pricing one design in the scenario of `scenario_keys`."""
    scenario = api.parse_scenario(scenario_keys(folder, ground, **keys), folder)
    return api.price(scenario, Designs(CRS, (("Road", design),)))


def priced(folder, design, ground=None, **keys):
    return price(folder, design, ground, **keys).alternatives[0]


def broken(alternative):
    """The station of each broken rule, by its key."""
    return {breach.key: breach.station for breach in alternative.broken}
