"""Every form in its place, and the state and the scenario that they make together."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import partial
from typing import Any

from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtWidgets import QWidget

from ..formatter import say
from ..snapshot import Snapshot
from ..widgets import paragraph
from .fields.form import SHORT_LABELS, CompositeField, Form
from .fields.layer_list import LayerList
from .fields.problem import Problem
from .fold import Fold
from .forms.crossings import CrossingRow
from .forms.drainage import DrainageForm
from .forms.ground import DepotRow, GroundRow
from .forms.land import LandForm
from .forms.search import AdvancedForm, SearchForm
from .forms.site import SiteForm
from .forms.soils import Strata
from .forms.standard import StandardForm
from .forms.terrain import TerrainForm
from .forms.traffic import AffectedRow, TrafficForm, TrafficValuesForm
from .forms.uncertainty import UncertaintyForm
from .forms.values import SightForm, StructuresForm, Values, ValuesForm, placeholder_note
from .forms.zones import AvoidRow, FloodRow
from .points.map_link import MapLink
from .points.site_lookup import SiteLookup
from .points.terminals import TerminalsForm
from .points.ties_form import TiesForm
from .points.via import ViaRows
from .sections import Sections


class AllForms(QWidget):
    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self.map = link = MapLink(canvas, self)
        self.rules, self.section = ValuesForm("rules"), ValuesForm("section")
        self.sight = SightForm()
        self.prices = ValuesForm("prices", placeholder_note())
        self.structures, self.soils = StructuresForm(), Strata()
        self.drainage = DrainageForm()
        filled = (self.rules, self.section, self.sight, self.prices, self.structures)
        values = [one for form in filled for one in form.findChildren(Values)]
        self.standard = StandardForm(
            values, self.soils, self.structures.kinds, self.sight.driving_side, self.drainage
        )
        self.site = SiteForm(self.structures.kinds)
        self.terrain = TerrainForm(self.site.dem_row)
        self.land = LandForm(self.terrain)
        lookup = SiteLookup(self.terrain, self.site.restricted)
        self.terminals = TerminalsForm(link, lookup)
        self.via = ViaRows(link, lookup)
        self.ties = TiesForm(self.terminals, self.via, self.rules.boxes, link, lookup)
        self.crossings = LayerList(partial(CrossingRow, lambda: self.land.currency.factor))
        self.avoid, self.flood = LayerList(AvoidRow), LayerList(FloodRow)
        self.ground = LayerList(partial(GroundRow, self.soils))
        self.borrow_pits, self.tips = (
            LayerList(partial(DepotRow, is_pit)) for is_pit in (True, False)
        )
        depots = _keyed("borrow_pits", self.borrow_pits)
        depots.add("tips", "", self.tips)
        self.search, self.advanced = SearchForm(), AdvancedForm(self.terminals.distance)
        self.traffic, self.affected = TrafficForm(self.search.alternatives), LayerList(AffectedRow)
        self.traffic_values, self.uncertainty = TrafficValuesForm(), UncertaintyForm()
        self.file_bars = Form()
        self._crossings = _keyed("crossings", self.crossings)
        self.sections = Sections(self._short_form(), self._groups(depots))
        self.folds = self.sections.folds
        self.forms = [self.terminals, self.land, self._crossings, *(one.form for one in self.folds)]

    def _short_form(self) -> Form:
        """What most studies need. It must fit a screen of 1366 × 768 with no scrolling."""
        form, standard = Form(SHORT_LABELS), self.standard
        form.borrow(self.site, self.site.dem_row)
        form.place("", self.terminals)
        form.borrow(standard, standard.standard, standard.speed, standard.any_speed)
        form.place("", self.land)
        form.borrow(self.site, self.site.restricted)
        form.place("", self._crossings)
        form.borrow(self.traffic.counts, self.traffic.daily)
        for rows in (self.site.restricted, self.crossings):
            rows.column.setSpacing(form.layout().spacing())
        return form

    def _groups(self, depots: Form) -> dict[str, list[Fold]]:
        return {
            say("Route"): [
                Fold(say("Via points"), _keyed("via", self.via), is_open=True),
                Fold(say("Tie-ins"), _keyed("ties", self.ties), is_open=True),
            ],
            say("Site"): [
                Fold(say("Study area"), self.site, is_open=True),
                Fold(say("Areas to avoid"), _keyed("avoid", self.avoid), is_open=True),
                Fold(say("Flood areas"), _keyed("flood", self.flood), is_open=True),
                Fold(say("Zones of ground"), _keyed("ground", self.ground), is_open=True),
                Fold(say("More on the terrain"), self.terrain, is_open=True),
            ],
            say("Design"): [
                Fold(say("Standard"), self.standard, is_open=True),
                Fold(say("Design rules"), self.rules),
                Fold(say("Cross-section"), self.section),
                Fold(say("Sight distance"), self.sight),
                Fold(say("Structures"), self.structures),
                Fold(say("Drainage"), self.drainage),
            ],
            say("Prices"): [
                Fold(say("Prices"), self.prices, is_open=True),
                Fold(say("Soils"), _keyed("soils", self.soils, placeholder_note())),
                Fold(say("Borrow pits and tips"), depots),
                Fold(say("Uncertainty"), _keyed("uncertainty", self.uncertainty)),
            ],
            say("Traffic"): [
                Fold(say("Traffic"), self.traffic, is_open=True),
                Fold(say("Who is affected"), _keyed("affected", self.affected), is_open=True),
                Fold(say("Values of time and CO₂"), self.traffic_values),
            ],
            say("Search"): [
                Fold(say("Search"), self.search, is_open=True),
                Fold(say("Advanced"), self.advanced, is_open=True),
            ],
            say("Files"): [Fold(say("Files"), self.file_bars, is_open=True)],
        }

    def state(self) -> dict[str, Any]:
        """All the forms' values as plain JSON. A layer is its id in the project, with its name."""
        return _merged(form.state() for form in self.forms)

    def scenario(self, snapshot: Snapshot) -> dict[str, Any]:
        """The keys of a scenario file. Defaults are written too, in case they change later."""
        keys = _merged(form.scenario_keys(snapshot) for form in self.forms)
        ties = keys.pop("ties")
        if "daily" not in keys["traffic"]:
            del keys["traffic"]
        return {"format": keys["format"], "dem": keys["dem"], **keys, **ties}

    def all_problems(self) -> Iterator[Problem]:
        """The terrain's come first, and the standard's last, as other forms word some better."""
        order = {self.terrain: -1, self.standard: 1}
        for form in sorted(self.forms, key=lambda form: order.get(form, 0)):
            yield from form.problems()
        if self.site.selected_only.isChecked():
            yield from self.site.selection_problems(self.state())


def _keyed(key: str, field: CompositeField, note: str = "") -> Form:
    form = Form()
    if note:
        form.place("", paragraph(note))
    form.add(key, "", field)
    return form


def _merged(parts: Iterable[dict[str, Any]]) -> dict[str, Any]:
    """Merges the forms' keys. Two forms may each hold some of one group's values."""
    whole: dict[str, Any] = {}
    for part in parts:
        for key, value in part.items():
            whole[key] = {**whole[key], **value} if key in whole else value
    return whole
