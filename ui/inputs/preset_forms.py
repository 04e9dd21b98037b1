"""Editors for the preset's rules, section, soils and prices."""

from __future__ import annotations

import dataclasses
from collections.abc import Sequence
from functools import partial
from typing import Any

from qgis.PyQt.QtWidgets import QFormLayout, QGroupBox, QLineEdit, QPushButton, QVBoxLayout

from ...core.preset import Prices, Rules, Section, Soil
from ...core.setting import settings
from ..snapshot import Snapshot
from ..voice import say
from ..widgets import Group, QuantityBox, add_quantity
from .layer_box import RASTERS, LayerBox

_NEW_STRATUM_DEEPER_BY = 3.0


class ValuesForm(Group):
    def __init__(self, title: str, values: Rules | Section | Prices) -> None:
        super().__init__(title, collapsed=True)
        self.boxes = _add_settings(self.form, values)

    def values(self) -> dict[str, float | None]:
        return {key: box.quantity() for key, box in self.boxes.items()}


class StratumForm(QGroupBox):
    def __init__(self, soil: Soil, at_surface: bool) -> None:
        super().__init__()
        form = QFormLayout(self)
        form.setVerticalSpacing(4)
        self.name = QLineEdit(soil.name)
        form.addRow(say("Name"), self.name)
        self.boxes = _add_settings(form, soil)
        self.boxes["depth"].setEnabled(not at_surface)
        tip = say("A raster of the elevation of the stratum's top, in place of a depth.")
        self.top = LayerBox(RASTERS, tip, say("(use the depth)"))
        self.top.layerChanged.connect(self._enable_depth)
        self.remove = QPushButton(say("Remove stratum"))
        if not at_surface:
            form.insertRow(2, say("Top, from a raster"), self.top)
            form.addRow("", self.remove)

    def values(self, snapshot: Snapshot) -> dict[str, Any]:
        values: dict[str, Any] = {key: box.quantity() for key, box in self.boxes.items()}
        if self.top.currentLayer() is not None:
            del values["depth"]
            values["top"] = snapshot.raster(self.top.currentLayer())
        name = self.name.text().strip()
        return {"name": name, **values} if name else values

    def _enable_depth(self) -> None:
        self.boxes["depth"].setEnabled(self.top.currentLayer() is None)


class SoilsForm(Group):
    """The strata, from the surface down."""

    def __init__(self, soils: Sequence[Soil]) -> None:
        super().__init__(say("Soils"), collapsed=True)
        self._deepest = soils[-1]
        self.strata: list[StratumForm] = []
        self._column = QVBoxLayout()
        self.form.addRow(self._column)
        self.add = QPushButton(say("Add a deeper stratum"))
        self.add.clicked.connect(self._add_deeper)
        self.form.addRow(self.add)
        for soil in soils:
            self._add(soil)

    def values(self, snapshot: Snapshot) -> list[dict[str, Any]]:
        return [stratum.values(snapshot) for stratum in self.strata]

    def _add(self, soil: Soil) -> None:
        stratum = StratumForm(soil, at_surface=not self.strata)
        stratum.remove.clicked.connect(partial(self._remove, stratum))
        self.strata.append(stratum)
        self._column.addWidget(stratum)

    def _add_deeper(self) -> None:
        depth = max(stratum.boxes["depth"].quantity() or 0 for stratum in self.strata)
        name = say("Stratum {number}", number=len(self.strata) + 1)
        self._add(
            dataclasses.replace(self._deepest, name=name, depth=depth + _NEW_STRATUM_DEEPER_BY)
        )

    def _remove(self, stratum: StratumForm) -> None:
        self.strata.remove(stratum)
        stratum.hide()
        stratum.deleteLater()


def _add_settings(form: QFormLayout, values: object) -> dict[str, QuantityBox]:
    return {
        key: add_quantity(form, setting, getattr(values, key))
        for key, setting in settings(values).items()
        if setting.absent is None or getattr(values, key) != setting.absent
    }
