"""Reads a layer's values, and turns them into prices per square metre."""

from __future__ import annotations

import math
from collections.abc import Collection
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, osr

from ...geometry.grid import Grid
from ...gis.areas import only_areas
from ...gis.detail import Detail
from ...gis.mosaic import Mosaic
from ...gis.opening import is_raster
from ...gis.overlay import mended
from ...gis.raster import UNDECLARED, Block
from ...gis.vector import AREAS, Vector
from ...gis.view import View, thinned, with_rim
from ...gis.window import Window
from ...model.layer import Layer
from ...model.scenario import PER_PARCEL, SQUARE_METRES, LandPrice
from ...text.errors import InputError
from ...text.keys import CLASS_TABLE, DECIMAL_MARK, NODATA, PRICE_FIELD, PRICES_PER
from ...text.messages import Key, Notes
from .amounts import HIGHEST_PRICE, read_amounts
from .price_table import class_key, read_price_table
from .prices import FlatPrice, Parcel, ParcelPrices, RasterPrices

_CLASSES_NAMED = 8


def read_land_prices(
    asked: LandPrice, window: Window, crs: osr.SpatialReference, notes: Notes
) -> FlatPrice:
    if asked.layer is None:
        return FlatPrice(asked.default, asked.default)
    reader = _Reader(asked, asked.layer, notes)
    prices = reader.raster(window, crs) if is_raster(asked.layer) else reader.parcels(window, crs)
    if prices is None:
        raise InputError(
            "{path} has no land price near the road. Check its CRS, filter and table, or use one "
            "price.",
            path=asked.layer.path,
        )
    return prices


class _Reader:
    def __init__(self, asked: LandPrice, layer: Layer, notes: Notes) -> None:
        self._asked, self._layer, self._notes = asked, layer, notes
        self._table = None if asked.table is None else read_price_table(asked, layer.path, notes)
        self._unlisted: set[str] = set()

    def parcels(self, window: Window, crs: osr.SpatialReference) -> ParcelPrices | None:
        vector, asked = Vector(self._layer, self._notes, AREAS), self._asked
        if self._layer.field is None and self._table is not None:
            raise self._refuse(
                "{path} has a price table. Name the {setting} that holds its classes.",
                setting=PRICE_FIELD,
            )
        refusal = self._refuse("{path} holds points or lines. Choose polygons for the prices.")
        features = vector.read_named(window, crs, asked.id_field)
        features = only_areas(features, self._layer.name, refusal, self._notes)
        if any(isinstance(value, list) for _, value, _ in features):
            raise self._refuse("The price field of {path} holds lists. Choose another field.")
        amounts = self._amounts(dict.fromkeys(value for _, value, _ in features))
        self._note_unlisted()
        parcels = []
        for shape, value, name in features:
            area = mended(shape).GetArea() if asked.per == PER_PARCEL else SQUARE_METRES[asked.per]
            amount = amounts.get(value, math.nan)
            if area:
                parcels.append(Parcel(shape, None if math.isnan(amount) else amount / area, name))
        if self._layer.field is None and parcels:
            self._notes.add(
                "No price field of {name} was named, so all its parcels cost the default price.",
                name=self._layer.name,
            )
            if asked.per != LandPrice.per:
                self._note_unused(PRICES_PER)
        elif all(parcel.price is None for parcel in parcels):
            return None
        self._note_unused_mark(any(isinstance(value, str) for _, value, _ in features))
        return ParcelPrices.of(parcels, asked.default)

    def raster(self, window: Window, crs: osr.SpatialReference) -> RasterPrices | None:
        if self._asked.per == PER_PARCEL:
            raise self._refuse(
                "{path} is a raster, which has no parcels. Set {setting} to m2 or ha.",
                setting=PRICES_PER,
            )
        if self._asked.id_field is not None:
            raise self._refuse('{path} is a raster, which has no fields. Leave out "id_field".')
        self._note_unused_mark(has_text=False)
        mosaic = Mosaic([self._layer], self._notes)
        first = mosaic.first
        is_colours = len(first.bands) >= 3 and first.band.DataType == gdal.GDT_Byte
        if is_colours and self._layer.band is None:
            raise self._refuse("{path} is a colour picture. Choose a raster of prices or classes.")
        if first.band.GetColorTable() is not None and self._table is None:
            self._notes.add(
                "{name} has a colour table, as a map of classes does, but its values were read as "
                "prices. If they are classes, give a {setting}.",
                setting=CLASS_TABLE,
                name=mosaic.name,
            )
        view = View(mosaic, window, crs)
        if view.cells is None:
            return None
        read, block = partial(self._cell_prices, mosaic), thinned(view.cells)
        overview = with_rim(block.grid(read(block)), np.nan)
        self._note_unlisted()
        if np.isnan(overview.values).all():
            return None
        # A cell that the overview skips may be the cheapest.
        lowest = float(np.nanmin(overview.values)) if block.step == 1 else 0.0
        return RasterPrices(
            self._asked.default,
            min(self._asked.default, lowest),
            partial(_nearest, overview, view),
            Detail(view, read).nearest,
        )

    def _cell_prices(self, mosaic: Mosaic, block: Block) -> np.ndarray:
        values = mosaic.read(block)
        values[values == UNDECLARED] = np.nan
        given = ~np.isnan(values)
        if self._table is not None:
            classes = np.unique(values[given])
            amounts = np.array(list(self._amounts(classes.tolist()).values()))
            values[given] = amounts[np.searchsorted(classes, values[given])]
        elif (values < 0).any():
            raise InputError(
                "{path} holds the land price {value}, which is below zero. If it marks cells with "
                "no price, give it as the layer's {setting}.",
                setting=NODATA,
                path=self._layer.path,
                value=f"{np.nanmin(values):.9g}",
            )
        elif (values > HIGHEST_PRICE).any():
            self._notes.add(
                "{name} holds the land price {value}. If it marks cells with no price, give it as "
                "the layer's {setting}.",
                setting=NODATA,
                name=self._layer.name,
                value=f"{np.nanmax(values):.9g}",
            )
        return values / SQUARE_METRES[self._asked.per]

    def _amounts(self, values: Collection[Any]) -> dict[Any, float]:
        if self._table is None:
            return read_amounts(values, self._asked, self._layer.path)
        keys = {value: class_key(value) for value in values if value is not None}
        self._unlisted.update(key for key in keys.values() if key and key not in self._table)
        return {value: self._table.get(key, math.nan) for value, key in keys.items()}

    def _note_unlisted(self) -> None:
        if self._unlisted:
            classes = sorted(self._unlisted)
            self._notes.add(
                "The price table lacks these classes of {name}, which cost the default price: "
                "{classes}.",
                name=self._layer.name,
                classes=", ".join(
                    classes[:_CLASSES_NAMED] + ["…"] * (len(classes) > _CLASSES_NAMED)
                ),
            )

    def _note_unused_mark(self, has_text: bool) -> None:
        reads_text = has_text if self._table is None else isinstance(self._asked.table, Path)
        if self._asked.decimal_mark is not None and not reads_text:
            self._note_unused(DECIMAL_MARK)

    def _note_unused(self, key: Key) -> None:
        self._notes.add(
            "{key} does not apply to {name}, and changed nothing.", key=key, name=self._layer.name
        )

    def _refuse(self, template: str, **values: object) -> InputError:
        return InputError(template, path=self._layer.path, **values)


def _nearest(cells: Grid, view: View, points: np.ndarray) -> np.ndarray:
    return cells.nearest(view.pixels(points))
