"""Writes a scenario or a preset that names the planner's own files wherever it can."""

from __future__ import annotations

import json
import os
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtCore import QIODevice, QSaveFile

from ....core.errors import InputError
from ....core.preset import Preset
from ...snapshot import Snapshot
from ..fields.form import given
from .own_files import own_file


class SavedFile(Snapshot):
    """A layer that is no plain, lasting file is copied whole, into a folder beside the file."""

    def __init__(self, path: Path, terrain: Sequence[QgsMapLayer], selected_only: bool) -> None:
        self._path = path.parent.resolve() / path.name
        super().__init__(self._path.with_name(f"{path.stem}-layers"), terrain, selected_only)

    def vector(
        self,
        layer: QgsVectorLayer,
        field: str | None = None,
        whole: bool = False,
        id_field: str | None = None,
    ) -> dict[str, Any]:
        own = own_file(layer, tuple(filter(None, (field, id_field))))
        if own is None or layer.isTemporary() or self.takes_selection(layer):
            return super().vector(layer, field, True, id_field)
        keys = {"sublayer": own.sublayer, "crs": own.crs, "filter": own.filter, "field": field}
        return {"layer": self.path_to(own.path), **given(keys)}

    def raster(self, layer: QgsRasterLayer, band: int | None = None) -> dict[str, Any]:
        """A Processing tool's temporary output goes when QGIS closes."""
        if layer.isTemporary() or layer.source().startswith("/vsimem"):
            return self.raster_copy(layer, band, ".tif")
        return super().raster(layer, band)

    def file(self, path: Path) -> str:
        return self.path_to(path)

    def preset(self, path: Path, preset: Preset) -> str:
        return self.path_to(path)

    def path_to(self, path: Path) -> str:
        path = path.parent.resolve() / path.name
        try:
            return Path(os.path.relpath(path, self._path.parent)).as_posix()
        except ValueError:  # It is on another drive.
            return path.as_posix()

    def save(self, keys: dict[str, Any]) -> None:
        """An earlier file of that name stays whole until this one is, and so do its copies."""
        file = QSaveFile(str(self._path))
        try:
            if not file.open(QIODevice.OpenModeFlag.WriteOnly):
                raise OSError(file.errorString())
            self.write(lambda: None)
            file.write(json.dumps(keys, indent=2, ensure_ascii=False).encode() + b"\n")
            if not file.commit():
                raise OSError(file.errorString())
        except OSError as error:
            raise InputError(
                "{path} cannot be written ({reason}). Choose another folder.",
                path=self._path,
                reason=error.strerror or error,
            ) from None
