"""All the forms, and the scenario that they describe."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtWidgets import QVBoxLayout, QWidget

from ...core.site.preset_file import DEFAULT_PRESET, named_preset
from ...core.site.text.json_file import FORMAT
from ..projection import crs_definition
from ..snapshot import Snapshot
from ..voice import VOICE, say
from ..widgets import QuantityBox
from .land_form import LandForm
from .preset_forms import SoilsForm, ValuesForm
from .search_form import AdvancedForm, SearchForm
from .site_form import SiteForm
from .terminals import TerminalsForm
from .terrain_form import TerrainForm


class InputsPage(QWidget):
    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__()
        preset = named_preset()
        self.terminals = TerminalsForm(canvas)
        self.site = SiteForm()
        self.terrain = TerrainForm(self.site.dem)
        self.land = LandForm()
        self.search = SearchForm()
        self.rules = ValuesForm(say("Design rules ({preset})", preset=DEFAULT_PRESET), preset.rules)
        self.section = ValuesForm(say("Cross-section"), preset.section)
        self.soils = SoilsForm(preset.soils)
        self.prices = ValuesForm(say("Prices"), preset.prices)
        self.advanced = AdvancedForm()
        column = QVBoxLayout(self)
        column.setContentsMargins(4, 4, 4, 4)
        for form in (self.terminals, self.site, self.land, self.search, self.terrain):
            column.addWidget(form)
        for form in (self.rules, self.section, self.soils, self.prices, self.advanced):
            column.addWidget(form)
        column.addStretch()
        self.land.currency.textChanged.connect(self._show_currency)
        self.soils.add.clicked.connect(self._show_currency)

    def snapshot(self, folder: Path) -> Snapshot:
        return Snapshot(folder, self.terrain.layers(), self.site.selected_only.isChecked())

    def scenario(self, snapshot: Snapshot) -> dict[str, Any]:
        """Every choice written out, so that the file means the same if a default changes."""
        extent, name = snapshot.extent, snapshot.terrain[0].name()
        keys = {
            "format": FORMAT,
            "crs": crs_definition(extent.crs()),
            "start": self.terminals.start.on(extent, name),
            "end": self.terminals.end.on(extent, name),
            **self.terrain.scenario_keys(snapshot),
            **self.land.scenario_keys(snapshot),
            **self.site.scenario_keys(snapshot),
            **self.search.scenario_keys(),
            **self.advanced.scenario_keys(),
            "preset": DEFAULT_PRESET,
            "rules": self.rules.values(),
            "section": self.section.values(),
            "soils": self.soils.values(snapshot),
            "prices": self.prices.values(),
        }
        snapshot.check_selection()
        return {key: value for key, value in keys.items() if value is not None}

    def forget_site(self) -> None:
        """Drops what was true of the last project's ground, and keeps the kind of road."""
        self.terminals.clear()
        self.land.default.clear()
        self.terrain.forget()
        self.site.selected_only.setChecked(False)
        for box in (self.advanced.max_length, *self.advanced.counts.values()):
            box.clear()

    def _show_currency(self) -> None:
        voice = VOICE.in_currency(self.land.currency_label())
        for box in self.findChildren(QuantityBox):
            box.show_unit(voice)
