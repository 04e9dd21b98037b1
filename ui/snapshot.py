"""Turns the project's layers into files that the core and the command line can read.

It is taken on the UI thread, which is quick whatever the layers' size, and written by the worker.
"""

from __future__ import annotations

import itertools
import json
import re
import shutil
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsFeatureRequest,
    QgsMapLayer,
    QgsProject,
    QgsRasterLayer,
    QgsReferencedRectangle,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QFileInfo

from ..core.gis.vector import OTHER_TAGS
from ..core.model.preset import Preset
from ..core.read.preset_file import preset_values
from ..core.site.line_classes import TAGS
from ..core.text.files import check_readable
from .feature_copy import FeatureCopy
from .formatter import say
from .projection import crs_definition, crs_of, extent_in, joint_extent
from .rasters import copy_raster, raster_keys
from .survey_layer import survey_of


class Snapshot:
    def __init__(self, folder: Path, terrain: Sequence[QgsMapLayer], selected_only: bool) -> None:
        self.folder, self.terrain = folder, terrain
        self.context = QgsProject.instance().transformContext()
        self.extent = joint_extent(terrain, self.context) if terrain else QgsReferencedRectangle()
        self._selected_only = selected_only
        self._copies: dict[Path, Callable[[Callable[[], None]], object]] = {}

    def vector(
        self,
        layer: QgsVectorLayer,
        field: str | None = None,
        whole: bool = False,
        other_fields: Sequence[str] = (),
    ) -> dict[str, Any]:
        """The scenario's keys for a copy of what the layer shows, edits and joins included.

        Unless it is wanted `whole`, only what lies on the terrain is copied.
        """
        if survey := survey_of(layer):
            path, keys = survey
            return {"layer": self.path_to(path), "crs": crs_definition(crs_of(layer)), **keys}
        crs, request, names = crs_of(layer), QgsFeatureRequest(), layer.fields().names()
        is_lines = layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry
        tags = [name for name in names if is_lines and name.lower() in (*TAGS, OTHER_TAGS)]
        site = QgsReferencedRectangle(self.extent.scaled(1.1), self.extent.crs())
        near = extent_in(site, crs, self.context)
        if near is not None and not whole:
            if is_lines and layer not in self.terrain:
                # A closed line that goes round the terrain is an area, and passes east of it.
                near.setXMaximum(max(near.xMaximum(), layer.extent().xMaximum()))
            request.setFilterRect(near)
        label = layer.name()
        if self.takes_selection(layer):
            request.setFilterFids(layer.selectedFeatureIds())
            label = say("{layer} (selected)", layer=label)
        path, table = self._new_file(label, ".gpkg"), _table_name(label)
        copy = FeatureCopy(layer, request, filter(None, (field, *other_fields, *tags)))
        self._copies[path] = partial(copy.write, path, table)
        keys = {"layer": self.path_to(path), "sublayer": table}
        return keys if field is None else {**keys, "field": field}

    def raster(self, layer: QgsRasterLayer, band: int | None = None) -> dict[str, Any]:
        """The scenario's keys for the raster's own file, and what the project adds to it."""
        if not QFileInfo(layer.source()).isFile():  # It is part of a file, or of an archive.
            return self.raster_copy(layer, band, ".vrt")
        return {"layer": self.path_to(Path(layer.source())), **raster_keys(layer, band)}

    def raster_copy(self, layer: QgsRasterLayer, band: int | None, suffix: str) -> dict[str, Any]:
        keys, path = raster_keys(layer, band), self._new_file(layer.name(), suffix)
        self._copies[path] = partial(copy_raster, path, layer.name(), layer.source())
        return {"layer": self.path_to(path), **keys}

    def file(self, path: Path) -> str:
        check_readable(path)
        copy = self._new_file(path.stem, ".csv")
        self._copies[copy] = lambda _: shutil.copyfile(path, copy)
        return self.path_to(copy)

    def preset(self, path: Path, preset: Preset, format: int) -> str:
        """The path of a full copy of a preset. It keeps the file's name, which results show."""
        copy = self.folder / "input-preset" / f"{path.stem}.json"
        keys = {"format": format, "description": preset.description, **preset_values(preset)}
        text = json.dumps(keys, indent=2, ensure_ascii=False)
        self._copies[copy] = lambda _: copy.write_text(text, "utf-8")
        return self.path_to(copy)

    def takes_selection(self, layer: QgsVectorLayer) -> bool:
        return self._selected_only and layer.selectedFeatureCount() > 0

    def has_copies(self) -> bool:
        return bool(self._copies)

    def write(self, check_cancelled: Callable[[], None]) -> None:
        while self._copies:
            path, copy = self._copies.popitem()
            path.parent.mkdir(parents=True, exist_ok=True)
            copy(check_cancelled)

    def path_to(self, path: Path) -> str:
        """A file's path for the scenario: relative if it lies in the project's folder."""
        if self.folder in path.parents:
            return path.relative_to(self.folder).as_posix()
        home, path = self.folder.parents[1], path.absolute()
        return ("../.." / path.relative_to(home) if home in path.parents else path).as_posix()

    def _new_file(self, layer_name: str, suffix: str) -> Path:
        """An unused path for a copy. It is named after the layer, as messages quote it."""
        stem = re.sub(r"[\W_]+", "-", layer_name).strip("-").lower()[:40]
        numbers = itertools.count(len(self._copies) + 1)
        paths = (self.folder / f"input-{number}-{stem}{suffix}" for number in numbers)
        return next(path for path in paths if path not in self._copies and not path.exists())


def _table_name(layer_name: str) -> str:
    """The layer's name, less what a GeoPackage forbids in a table's. Results quote it."""
    name = re.sub(r"[|\x00-\x1f]", " ", layer_name)
    return re.sub(r"(?i)^(\W|gpkg|sqlite_|rtree_)+", "", name).strip() or "layer"
