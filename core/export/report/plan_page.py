"""The first page: every alternative on one map, with its legend, scale and north."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from ...alternative import Alternative
from ...messages import Message, Quantity, Unit, Voice
from ...result import Result
from ...site.gis.crs import parse_crs
from ..colours import alternative_colour
from ..lettering import FAINT_INK, INK, label_ticks, style
from .alarms import warn_of_broken_rules
from .backdrop import CONTOUR, OUTSIDE_LOOK, RESTRICTED_LOOK, Backdrop, draw_backdrop
from .map_frame import MapFrame
from .map_labels import BREACH_MARK, FEW, label_map
from .page import ALARM, BOTTOM, LEFT, RIGHT, Page
from .relief import LEVEL_GROUND, NO_HEIGHT, round_up

_LEGEND_WIDTH = 172.0
_LEGEND = RIGHT - _LEGEND_WIDTH
_ROW = 13.0
_TAKE_LOOK: dict[str, Any] = {"alpha": 0.35, "linewidth": 0}
_BELOW_THE_MAP = 48.0


def plan_page(result: Result, voice: Voice) -> Page:
    roads = result.alternatives
    page = Page(voice, Message("Corridor study: plan"))
    warn_of_broken_rules(page, roads)
    corner = complex(LEFT + 12, page.top)
    room = complex(_LEGEND - 16, BOTTOM - _BELOW_THE_MAP) - corner
    covered = np.concatenate([road.survey.beside(road.survey.take).ravel() for road in roads])
    frame = MapFrame.fit(covered, result.site.window, corner, room)

    axes = page.axes(frame.corner.real, frame.corner.imag, frame.size.real, frame.size.imag)
    backdrop = draw_backdrop(axes, frame, result.site)
    _draw_coordinates(axes, frame, voice)
    has_takes = _draw_land_takes(page, frame, roads)
    for index, road in reversed(list(enumerate(roads))):
        _draw_road(page, frame, road, index, len(roads))
    label_map(page, frame, roads, backdrop.contours)

    _list_backdrop(page, _list_roads(page, roads), backdrop, has_takes)
    _draw_scale_and_north(page, frame, corner.real, result.crs)
    return page


def _draw_coordinates(axes: Axes, frame: MapFrame, voice: Voice) -> None:
    def words(low: float, high: float, coordinate: float) -> str:
        has_room = min(coordinate - low, high - coordinate) > 22 * frame.metres_per_point
        return voice.say(Quantity(coordinate, Unit.LENGTH)) if has_room else ""

    window = frame.window
    look = style(6, color=FAINT_INK)
    label_ticks(
        axes.xaxis, int(frame.size.real / 70), partial(words, window.west, window.east), look
    )
    upright = {**look, "rotation": 90, "verticalalignment": "center"}
    label_ticks(
        axes.yaxis, int(frame.size.imag / 70), partial(words, window.south, window.north), upright
    )
    for spine in axes.spines.values():
        spine.set(linewidth=0.6, edgecolor=FAINT_INK)


def _draw_road(page: Page, frame: MapFrame, road: Alternative, index: int, count: int) -> None:
    colour, weight = alternative_colour(index), 2.2 if count <= FEW else 1.5
    axis = frame.on_page(road.survey.points)
    page.line(axis.real, axis.imag, "white", weight + 1.4, zorder=2)
    page.line(axis.real, axis.imag, colour, weight, zorder=2.5, linestyle=_dashes(road))


def _draw_land_takes(page: Page, frame: MapFrame, roads: Sequence[Alternative]) -> bool:
    """Not where the roads' lines would cover them, or many would smother the map."""
    widest = max(road.survey.take.max() for road in roads) / frame.metres_per_point
    if widest < 2.5 or len(roads) > FEW:
        return False
    for index, road in enumerate(roads):
        left, right = frame.on_page(road.survey.beside(road.survey.take))
        outline = np.append(left, right[::-1])
        page.sheet.fill(outline.real, outline.imag, color=alternative_colour(index), **_TAKE_LOOK)
    return True


def _dashes(road: Alternative) -> Any:
    return (0, (2.5, 1.2)) if road.broken else "solid"


def _list_roads(page: Page, roads: Sequence[Alternative]) -> float:
    """Returns where the list ends."""
    page.text(_LEGEND, page.top + 5, Message("Alternatives"), 9, bold=True)
    y, x = page.top + 21, _LEGEND + 42
    for index, road in enumerate(roads):
        colour = alternative_colour(index)
        page.line([_LEGEND, x - 7], [y + 3] * 2, colour, 2.2, linestyle=_dashes(road))
        page.badge(_LEGEND + 17, y + 3, index)
        page.text(x, y - 1, road.name, 8.5, bold=True, room=RIGHT - x)
        figures = Message(
            "{length} · {cost}",
            length=Quantity(road.length, Unit.LENGTH),
            cost=Quantity(road.total, Unit.MONEY),
        )
        if road.broken:
            page.text(x, y + 9, Message("Breaks the rules"), 7.5, True, RIGHT - x, color=ALARM)
        else:
            page.text(x, y + 9, figures, 7.5)
        y += 24 if len(roads) > 6 else 28
    if any(road.broken for road in roads):
        page.line([_LEGEND + 10], [y], ALARM, 0, **BREACH_MARK)
        _explain(page, y, Message("Where a rule is broken"))
        y += _ROW
    return y


def _list_backdrop(page: Page, y: float, backdrop: Backdrop, has_takes: bool) -> None:
    def swatch(label: object, **look: Any) -> None:
        nonlocal y
        outline = {"edgecolor": FAINT_INK, "linewidth": 0.3}
        page.rectangle(_LEGEND, y - 4.5, 20, 9, None, **{**outline, **look})
        _explain(page, y, label)
        y += _ROW

    y += 2
    if has_takes:
        swatch(
            Message("Land take, in the road's colour"),
            facecolor=alternative_colour(0),
            **_TAKE_LOOK,
        )
    if backdrop.has_restricted:
        swatch(Message("Restricted area"), **RESTRICTED_LOOK)
    if backdrop.has_outside:
        swatch(Message("Outside the study area"), **OUTSIDE_LOOK)
    if backdrop.has_gaps:
        swatch(Message("No height, or terrain not read"), facecolor=NO_HEIGHT)
    if backdrop.contours:
        page.line([_LEGEND, _LEGEND + 20], [y, y], CONTOUR, 0.6)
        interval = Quantity(backdrop.interval, Unit.HEIGHT, 0)
        _explain(page, y, Message("Contours every {interval}", interval=interval))
        y += _ROW
    page.text(_LEGEND, y + 7, Message("Land price"), 9, bold=True)
    y += _ROW + 9
    for label, colour in zip(backdrop.prices.labels, backdrop.prices.colours):
        swatch(label, facecolor=LEVEL_GROUND * colour)


def _explain(page: Page, y: float, label: object) -> None:
    page.text(_LEGEND + 27, y, label, 7.5, room=_LEGEND_WIDTH - 27)


def _draw_scale_and_north(page: Page, frame: MapFrame, x: float, crs: str) -> None:
    y = frame.corner.imag + frame.size.imag + 34
    page.sheet.fill(x + np.array([5, 10, 5, 0]), y + np.array([-12, 10, 5, 10]), color=INK, lw=0)
    page.text(x + 13, y - 6, Message("N"), 9, bold=True)

    x += 42
    metres = round_up(65 * frame.metres_per_point)
    bar = metres / frame.metres_per_point
    page.rectangle(x, y + 3, bar, 4, "white", edgecolor=INK, linewidth=0.5)
    page.rectangle(x, y + 3, bar / 2, 4, INK)
    page.text(x, y - 4, Quantity(0, Unit.NUMBER), 7.5, ha="center")
    page.text(x + bar, y - 4, Quantity(metres, Unit.LENGTH), 7.5, ha="center")

    x += bar + 36
    scale = Message(
        "Scale 1:{scale} on A4. Grid north is up.", scale=Quantity(frame.scale, Unit.NUMBER)
    )
    page.text(x, y - 4, scale, 7.5)
    page.text(x, y + 7, _describe(crs), 7.5, room=_LEGEND - 16 - x)


def _describe(crs: str) -> Message:
    reference = parse_crs(crs)
    if reference.GetAuthorityCode(None):
        return Message("CRS: {name} ({code})", name=reference.GetName(), code=crs)
    is_named = reference.GetName() not in (None, "unknown", "unnamed")
    return Message(
        "CRS: {name}", name=reference.GetName() if is_named else reference.ExportToProj4()
    )
