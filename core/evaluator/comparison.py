"""What finished roads are set beside: the existing road, and the layers that they affect."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..gis.crs import parse_crs
from ..gis.vector import LINES, Vector
from ..gis.window import Window
from ..model.alternative import Alternative
from ..model.appraisal import Baseline
from ..model.scenario import Scenario
from ..site.affected import AffectedLayer
from ..site.existing import read_existing
from ..site.site import Site
from ..text.errors import InputError
from ..text.messages import Quantity, Unit
from ..text.names import road_label
from .appraisal import appraise_route

_SAME_PLACE = 25.0
_FINE_CELL = 15.0
"""In metres. Larger cells miss a road's own cuttings and embankments."""


class Comparison:
    def __init__(self, scenario: Scenario, site: Site) -> None:
        """It is made before a search, so that a layer that cannot be opened wastes none.

        Roads are worth having even if the existing one does not join their ends, so that is a note.
        """
        self._scenario, self._site, self._crs = scenario, site, parse_crs(site.crs)
        for asked in scenario.affected:
            Vector(asked.layer)
        if scenario.existing:
            Vector(scenario.existing.layer, kinds=LINES)
        try:
            self._baseline = self._doing_nothing()
        except InputError as error:
            self._baseline = None
            site.notes.add("There is no comparison with doing nothing. {why}", why=error.message)

    def of(self, roads: Sequence[Alternative]) -> tuple[Alternative, ...]:
        """The same roads, each with its `baseline` and what it affects."""
        baseline, notes = self._baseline, self._site.notes
        covered = [road.survey.beside(road.survey.take).ravel() for road in roads]
        window = Window.around(np.concatenate([*covered, baseline.points if baseline else []]))
        layers = [AffectedLayer(one, window, self._crs, notes) for one in self._scenario.affected]
        if baseline:
            affected = tuple(layer.of_existing_road(baseline.points) for layer in layers)
            baseline = replace(baseline, affected=affected)
        return tuple(
            replace(
                road,
                baseline=baseline if baseline and self._is_comparable(road, baseline) else None,
                affected=tuple(layer.of_new_road(road.survey) for layer in layers),
            )
            for road in roads
        )

    def _doing_nothing(self) -> Baseline | None:
        scenario, site, moving = self._scenario, self._site, self._scenario.new_road_traffic
        if not (scenario.existing and scenario.traffic and moving):
            return None
        points, route = read_existing(
            scenario, scenario.existing, site.terminals, self._crs, site.notes
        )
        appraisal = appraise_route(route, moving)
        if site.terrain.cell > _FINE_CELL:
            level = appraise_route(replace(route, grades=0 * route.grades), moving)
            site.notes.add(
                "The existing road's grades come from terrain with cells of {cell}, and may be "
                "too steep. They account for {amount} of the benefit of a new road.",
                cell=Quantity(site.terrain.cell, Unit.LENGTH),
                amount=Quantity(round(max(appraisal.total - level.total, 0), -3), Unit.MONEY),
            )
        return Baseline(points, route.length, scenario.traffic, appraisal)

    def _is_comparable(self, road: Alternative, baseline: Baseline) -> bool:
        ends, terminals = road.survey.points[[0, -1]], self._site.terminals
        joins = any(np.abs(ends[::way] - terminals).max() < _SAME_PLACE for way in (1, -1))
        if not joins:
            self._site.notes.add(
                "{name} joins other places than the first road, so it is not compared with doing "
                "nothing.",
                name=road_label(road.name),
            )
        elif road.appraisal and road.appraisal.car_seconds > baseline.appraisal.car_seconds:
            self._site.notes.add(
                "{name} is slower than the existing road, so less traffic may move to it than is "
                "assumed.",
                name=road_label(road.name),
            )
        return joins
