"""All the forms, and the scenario that they describe."""

from __future__ import annotations

from typing import Any

from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtWidgets import QVBoxLayout, QWidget

from ..core.site.json_file import FORMAT
from ..core.site.preset_file import DEFAULT_PRESET, named_preset
from .preset_forms import SoilsForm, ValuesForm
from .projection import crs_definition, crs_of
from .search_form import AdvancedForm, SearchForm
from .site_form import SiteForm
from .snapshot import Snapshot
from .terminals import TerminalsForm
from .voice import say


class InputsPage(QWidget):
    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__()
        preset = named_preset()
        self.terminals = TerminalsForm(canvas)
        self.site = SiteForm()
        self.search = SearchForm()
        self.rules = ValuesForm(say("Design rules ({preset})", preset=DEFAULT_PRESET), preset.rules)
        self.section = ValuesForm(say("Cross-section"), preset.section)
        self.soils = SoilsForm(preset.soils)
        self.prices = ValuesForm(say("Prices"), preset.prices)
        self.advanced = AdvancedForm()
        column = QVBoxLayout(self)
        column.setContentsMargins(4, 4, 4, 4)
        for form in (self.terminals, self.site, self.search):
            column.addWidget(form)
        for form in (self.rules, self.section, self.soils, self.prices, self.advanced):
            column.addWidget(form)
        column.addStretch()

    def scenario(self, snapshot: Snapshot) -> dict[str, Any]:
        """Every choice written out, so that the file means the same if a default changes."""
        dem = self.site.dem_layer()
        return {
            "format": FORMAT,
            "crs": crs_definition(crs_of(dem)),
            "start": self.terminals.start.on(dem),
            "end": self.terminals.end.on(dem),
            **self.site.scenario_keys(snapshot),
            **self.search.scenario_keys(),
            **self.advanced.scenario_keys(),
            "preset": DEFAULT_PRESET,
            "rules": self.rules.values(),
            "section": self.section.values(),
            "soils": self.soils.values(snapshot),
            "prices": self.prices.values(),
        }

    def forget_site(self) -> None:
        """Drops what was true of the last project's ground, and keeps the kind of road."""
        self.terminals.clear()
        self.site.land_price.clear()
        self.advanced.height_unit.setCurrentIndex(0)
        for box in (self.advanced.max_length, *self.advanced.counts.values()):
            box.clear()
