"""Prices one version of a road after another: roughly while it moves, and finely when it rests.

An estimate is the fine evaluator less its slow parts. Its sections are far apart, it reads land
prices from a grid and not from parcels, and it plans no haul. What those leave out is taken to be
as it was at the last fine price, so an estimate starts from that very figure.
"""

from __future__ import annotations

import threading
from dataclasses import dataclass, replace

import numpy as np

from ..cost.haul import Haul, haul_of
from ..evaluator import evaluate
from ..geometry.design import Design
from ..geometry.grid import Grid
from ..gis.window import Window
from ..model.alternative import Alternative
from ..model.scenario import Scenario
from ..site.land.prices import FlatPrice, RasterPrices
from ..site.reading import site_for_designs
from ..site.site import Site
from ..studies.review import Review, review_of
from ..studies.sight import sight_distances
from ..text.messages import Message
from .editor import OVERLAP

_SECTIONS, _CLOSEST = 300, 5.0
_SITE_MARGIN = 0.2
"""Of the road's length. The site is read this far round it, and again when it goes further."""
_NO_PRICE = {
    "no_height": Message("The road goes where the DEM has no heights."),
    "catch_point": Message("The side slopes never meet the ground."),
}


@dataclass(frozen=True, eq=False)
class Quote:
    design: Design
    """As it was asked for."""
    road: Alternative
    total: float
    """By the scenario's objective."""
    is_estimate: bool
    site: Site
    """The ground that it was priced on."""
    lock: threading.Lock
    """To be held by whoever reads the site's files."""
    haul: Haul | None = None
    review: Review | None = None
    """Both come only with a fine price."""

    @property
    def price_warning(self) -> Message | None:
        return price_warning(self.road)


def price_warning(road: Alternative) -> Message | None:
    """The reason why the road's total is meaningless, or None if it can be trusted."""
    if max(road.design.horizontal.overlap, road.design.vertical.overlap) > OVERLAP:
        return Message("Two curves overlap.")
    return next((_NO_PRICE[one.key] for one in road.broken if one.key in _NO_PRICE), None)


class Pricer:
    """Prices versions of one road, on a site that it reads when first asked.

    Only one thread at a time may use it.
    """

    def __init__(self, scenario: Scenario, crs: str) -> None:
        self._scenario, self._crs = scenario, crs
        preset = scenario.preset
        unhauled = replace(preset, prices=replace(preset.prices, overhaul=0.0))
        self._rough_scenario = replace(scenario, preset=unhauled)
        self._reach: Window | None = None
        self._left_out = 0.0
        self._lock = threading.Lock()

    def estimate(self, design: Design) -> Quote:
        self._read_site_around(design)
        spacing = max(design.length / _SECTIONS, _CLOSEST)
        with self._lock:
            road = evaluate(design, self._rough_site, self._rough_scenario, spacing=spacing)
        return Quote(design, road, road.objective + self._left_out, True, self._site, self._lock)

    def price(self, design: Design) -> Quote:
        rough = self.estimate(design)
        if rough.road.survey.sections.is_endless.mean() > 0.05:  # Slow to price, and in vain.
            return replace(rough, is_estimate=False)
        with self._lock:
            road = evaluate(design, self._site, self._scenario)
        quote = replace(rough, road=road, total=road.objective, is_estimate=False)
        if quote.price_warning is not None:
            return quote
        self._left_out = road.objective - rough.road.objective
        preset, side = self._scenario.preset, self._scenario.driving_side
        with self._lock:
            sight = sight_distances(road.survey, self._site.ground.surface, preset, side)
        review = review_of(road, preset, sight)
        return replace(quote, haul=haul_of(road.survey, preset, self._site.depots), review=review)

    def _read_site_around(self, design: Design) -> None:
        corners = design.plan.vertices[0]
        if self._reach is None or not self._reach.holds(corners).all():
            margin = _SITE_MARGIN * float(np.abs(np.diff(corners)).sum())
            self._site = site_for_designs(self._scenario, [design], self._crs, margin)
            self._rough_site, self._reach = _rough(self._site), Window.around(corners, margin)


def _rough(site: Site) -> Site:
    prices = site.take_prices
    land = RasterPrices(0, 0, prices, prices) if isinstance(prices, Grid) else FlatPrice(prices, 0)
    crossed = (replace(one, asked=replace(one.asked, cost_per_metre=0.0)) for one in site.crossed)
    return replace(site, land=land, avoided=(), depots=(), crossed=tuple(crossed))
