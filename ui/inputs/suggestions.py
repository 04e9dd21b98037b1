"""Offers the project's layers for the inputs that they seem to suit. None is used unasked."""

from __future__ import annotations

import re
from collections.abc import Collection
from dataclasses import dataclass

from qgis.core import QgsProject, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QGridLayout, QPushButton, QWidget

from ...core.site.line_classes import named_like
from ..formatter import say
from ..result_layers import is_result
from .fields.layer_list import LayerList
from .fields.problem import Severity, remark
from .fields.rows import icon_button
from .forms.crossings import has_tags
from .forms.land import PriceRow, price_field
from .forms.site import built_up_classes

_ROADS = r"\b(roads?|highways?|streets?|carreteras?|caminos?|viario)\b"
_RESTRICTED = r"\b(restri|protect|protegid|reserv|natura ?2000|buildings?\b|edifici|no.go\b)"
"""Words in a layer's name, in English and Spanish."""


@dataclass(frozen=True)
class _Suggestion:
    layer: str
    """Its id."""
    target: LayerList | PriceRow
    name: str


class Suggestions(QWidget):
    def __init__(self, restricted: LayerList, crossings: LayerList, prices: PriceRow) -> None:
        super().__init__()
        self._restricted, self._crossings, self._prices = restricted, crossings, prices
        self._offered: list[_Suggestion] = []
        self._known: dict[str, _Suggestion | None] = {}
        """By the layer's id. None for a layer that suits nothing, or has been dealt with."""
        self.label, self.button = remark("", Severity.HINT), QPushButton(say("Use them"))
        self.button.setToolTip(say("Puts these layers in the form, where you can change them."))
        self.close_button = icon_button("/mIconClose.svg", say("Close this notice"))
        self.button.clicked.connect(self._accept)
        self.close_button.clicked.connect(self._dismiss)
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 2)
        grid.setSpacing(2)
        grid.addWidget(self.label, 0, 0, 2, 1)
        grid.addWidget(self.close_button, 0, 1, Qt.AlignmentFlag.AlignRight)
        grid.addWidget(self.button, 1, 1)
        grid.setColumnStretch(0, 1)
        self.hide()

    def pass_over(self, ids: Collection[str]) -> None:
        """Never offers these layers."""
        self._known.update(dict.fromkeys(ids))

    def look(self, in_use: Collection[str]) -> None:
        layers = QgsProject.instance().mapLayers()
        self.pass_over(in_use)
        self._known = {
            key: self._known[key] if key in self._known else self._guess(layer)
            for key, layer in layers.items()
        }
        found = [one for one in self._known.values() if one is not None]
        prices = [one for one in found if one.target is self._prices]
        self._offered = [one for one in found if one not in prices]
        if self._prices.layer() is None:
            self._offered += prices[:1]
        lines = [say("Suggested from this project:")]
        for label, target in (
            (say("Price layer"), self._prices),
            (say("Restricted"), self._restricted),
            (say("Crossings"), self._crossings),
        ):
            if names := [one.name for one in self._offered if one.target is target]:
                lines.append(f"{label}: {', '.join(names)}")
        self.label.setText("\n".join(lines))
        self.setVisible(bool(self._offered))

    def _guess(self, layer: object) -> _Suggestion | None:
        if not isinstance(layer, QgsVectorLayer) or not layer.isValid() or is_result(layer):
            return None
        name, words = layer.name(), layer.name().lower().replace("_", " ")
        if layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry:
            if has_tags(layer) or named_like(name) or re.search(_ROADS, words):
                return _Suggestion(layer.id(), self._crossings, name)
        elif layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry:
            if price_field(layer):
                return _Suggestion(layer.id(), self._prices, name)
            if built_up_classes(layer):
                name = say("{layer} (built-up land)", layer=name)
                return _Suggestion(layer.id(), self._restricted, name)
            if re.search(_RESTRICTED, words):
                return _Suggestion(layer.id(), self._restricted, name)
        return None

    def _accept(self) -> None:
        for one in self._offered:
            if (layer := QgsProject.instance().mapLayer(one.layer)) is None:
                continue
            if isinstance(one.target, LayerList):
                one.target.add(layer)
            else:
                one.target.box.setLayer(layer)
        self._dismiss()

    def _dismiss(self) -> None:
        self.pass_over([one.layer for one in self._offered])
        self.hide()
