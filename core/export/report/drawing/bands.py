"""The bands of figures and diagrams under a profile."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ....geometry.segments import LINE
from ....text.messages import Formatter, Message, Quantity, Unit
from ..paper.box import Box
from ..paper.labels import Labels
from ..paper.lettering import FAINT_INK, INK, width
from ..paper.page import Page
from ..paper.plot import Plot
from ..paper.scales import round_step
from . import symbols
from .stretch import Stretch, along, station_label

TITLES = 84.0
"""The width of the bands' titles."""
OVERHANG = 18.0
"""Beyond each end of the road, for half a figure."""
_SIZE, _ROW, _DIAGRAM = 6.0, 10.0, 24.0
BANDS_HEIGHT = 7 * _ROW + 2 * _DIAGRAM
_WIDEST_FIGURE = "0,000.00"


def column_step(metres_per_point: float, formatter: Formatter) -> float:
    """Between the stations that have figures."""
    return round_step(
        (width(_WIDEST_FIGURE, _SIZE) + 4) * metres_per_point, Unit.STATION, formatter
    )


def columns(page: Page, plot: Plot, stretch: Stretch) -> np.ndarray:
    """The round stations, with the first and the last."""
    clear = (width(_WIDEST_FIGURE, _SIZE) + 4) * plot.along
    step = column_step(plot.along, page.formatter)
    first, last = stretch.first, stretch.last
    between = stretch.road.design.stationing.ticks(step, first + clear * (1 - 1e-6), last - clear)
    return np.concatenate([[first] if last - first >= clear else [], between, [last]])


@dataclass(frozen=True)
class _Band:
    page: Page
    plot: Plot
    """Its values run from -1 at the foot to 1 at the top."""
    stretch: Stretch
    labels: Labels
    """The elements of a design that breaks the rules may overlap. Their labels must not."""

    def figures(self, stations: np.ndarray, values: np.ndarray, unit: Unit) -> None:
        for station, value in zip(stations, values):
            road = self.stretch.road
            figure = station_label(road, value) if unit is Unit.STATION else Quantity(value, unit)
            words = self.page.formatter.number(figure)
            size = _SIZE * min(width(_WIDEST_FIGURE, 1) / width(words, 1), 1)
            self.page.text(self.plot.at(station, 0), words, size, ha="center")

    def span(
        self, first: float, last: float, level: float, choices: Sequence[object], spare: float = 0
    ) -> None:
        """Writes the first label that fits what shows of a span, with `spare` at each end."""
        own = self.stretch.within(first, last)
        room = self.stretch.within(first - max(spare, 0), last + max(spare, 0))
        for label in choices:
            half = (self.page.width(label, _SIZE) / 2 + 1.5) * self.plot.along
            if own and room and 2 * half <= room.last - room.first:
                middle = self.plot.at(
                    np.clip(own.middle, room.first + half, room.last - half), level
                )
                if self.labels.claim(
                    Box.about(middle, complex(2 * half / self.plot.along - 1, _SIZE))
                ):
                    self.page.text(middle, label, _SIZE, ha="center")
                    return

    def tint(self, first: float, last: float, colour: str) -> None:
        if shown := self.stretch.within(first, last):
            left, right = self.plot.x(shown.first), self.plot.x(shown.last)
            self.page.fill(self.plot.box._replace(left=left, right=right), colour)


def draw_bands(page: Page, box: Box, above: Plot, stretch: Stretch, known: np.ndarray) -> None:
    """`known` says at which of the survey's stations the ground has a height."""
    free = box

    def band(title: Message, unit: Unit, height: float = _ROW) -> _Band:
        nonlocal free
        own, free = free.split_at_y(free.top + height)
        name = own._replace(left=own.left - TITLES, right=own.left - 3)
        page.fit(name, page.formatter.heading(title, unit), _SIZE, ha="right")
        page.line(own.outline, FAINT_INK, 0.4, zorder=2)
        plot = Plot(own, above.middle.real, above.along, 2 / height)
        return _Band(page, plot, stretch, Labels(page, own, np.empty(0)))

    road, at = stretch.road, columns(page, above, stretch)
    survey = road.survey
    ground, heights = along(road, survey.ground, at), along(road, survey.heights, at)
    surveyed = along(road, known, at) > 0.5
    depths = (ground - heights) * (surveyed & (along(road, survey.mask.on_ground, at) > 0.5))
    band(Message("Station"), Unit.STATION).figures(at, at, Unit.STATION)
    band(Message("Ground"), Unit.HEIGHT).figures(at[surveyed], ground[surveyed], Unit.HEIGHT)
    band(Message("Road"), Unit.HEIGHT).figures(at, heights, Unit.HEIGHT)
    for title, sized in ((Message("Cut"), depths), (Message("Fill"), -depths)):
        band(title, Unit.HEIGHT).figures(at[sized > 0.002], sized[sized > 0.002], Unit.HEIGHT)
    _draw_grades(band(Message("Grade"), Unit.PERCENT))
    _draw_vertical_curves(band(Message("Vertical curve"), Unit.LENGTH))
    _draw_curvature(band(Message("Curvature"), Unit.LENGTH, _DIAGRAM))
    _draw_superelevation(band(Message("Superelevation"), Unit.PERCENT, _DIAGRAM))


def _draw_grades(band: _Band) -> None:
    profile, formatter = band.stretch.road.design.vertical, band.page.formatter
    stations = profile.vertices[0]
    for first, last, grade in zip(stations, stations[1:], profile.grades):
        if grade > 0:
            band.tint(first, last, "#ececec")
        band.span(first, last, 0, [_signed(grade, digits, formatter) for digits in (2, 1)])
    rules = band.plot.rules(stations[band.stretch.holds(stations)])
    band.page.lines(rules, color=FAINT_INK, linewidth=0.3)


def _draw_vertical_curves(band: _Band) -> None:
    """A curve's label may reach half way along the shorter grade beside it."""
    design, number = band.stretch.road.design, band.page.formatter.number
    straights = np.nan_to_num(design.vertical.straights)
    for curve, spare in zip(design.vertical.curves, np.minimum(straights[:-1], straights[1:]) / 2):
        first, last = curve.station, curve.end_station
        sizes = curve.length, curve.kv if curve.change else 0.0
        long, kv = (number(Quantity(value, Unit.LENGTH)) for value in sizes)
        choices = [
            Message("L {length}, Kv {kv}", length=long, kv=kv),
            Message("L {length}", length=long),
        ]
        band.tint(first, last, "#f0dae7")
        band.span(first, last, 0, choices, spare)


def _draw_curvature(band: _Band) -> None:
    """Each label lies across the line of no curvature from its curve."""
    design, stretch, number = band.stretch.road.design, band.stretch, band.page.formatter.number
    plan = design.horizontal
    stations = np.clip(stretch.road.survey.stations[stretch.rows], stretch.first, stretch.last)
    bends = 0.85 * plan.curvature_at(stations) * min(plan.least_radius, 1e9)
    band.page.draw(symbols.CURVATURE, [band.plot.between(stations, bends, 0)])
    band.page.line(band.plot.at(stations, bends), INK, 0.6)
    tangents = [tangent.length if tangent else 0.0 for tangent in plan.tangents]
    for curve, before, after in zip(plan.curves, tangents, tangents[1:]):
        sizes = (curve.radius, *curve.clothoids)
        radius, entry, leaving = (number(Quantity(size, Unit.LENGTH)) for size in sizes)
        lengths = entry if entry == leaving else f"{entry} / {leaving}"
        choices = [
            Message("R {radius}, clothoids {length}", radius=radius, length=lengths),
            Message("R {radius}", radius=radius),
        ]
        choices = choices if any(curve.clothoids) else choices[1:]
        spare = min(before, after) / 2
        band.span(curve.station, curve.end_station, -0.5 * curve.hand, choices, spare)


def _draw_superelevation(band: _Band) -> None:
    """How each edge rises above the axis, with the figures of each straight and arc."""
    road, rows, formatter = band.stretch.road, band.stretch.rows, band.page.formatter
    rises = -road.survey.crossfalls
    levels = 0.55 * rises / max(np.abs(rises).max(), 0.04) - 0.35
    for symbol, level in zip((symbols.LEFT_EDGE, symbols.RIGHT_EDGE), levels):
        band.page.draw(symbol, [band.plot.at(road.survey.stations[rows], level[rows])])
    plan = road.design.horizontal
    spans = [(one.station, one.end_station, 0.0) for one in plan.segments if one.kind == LINE]
    spans += [(*curve.arc, min(curve.clothoids) / 2) for curve in plan.curves]
    for first, last, eased in sorted(spans):
        if shown := band.stretch.within(first, last):
            left, right = (_signed(along(road, side, shown.middle), 1, formatter) for side in rises)
            label = Message("{left} / {right}", left=left, right=right)
            band.span(first, last, 0.6, [label], eased)


def _signed(share: float, decimals: int, formatter: Formatter) -> str:
    return ("+" if share > 0 else "") + formatter.number(Quantity(share, Unit.PERCENT, decimals))
