"""The plan's labels. Each finds a free place; the least needed come last and may be left out."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from ...alternative import Alternative
from ...geometry.batch import xy
from ...messages import Message, Quantity, Unit
from ..colours import alternative_colour
from ..lettering import INK, shorten, width
from .backdrop import CONTOUR, Contour
from .free_space import FreeSpace
from .map_frame import MapFrame
from .page import ALARM, Page
from .relief import round_up

_BADGE = 18 + 18j
FEW = 3  # More roads than this leave no room for their names and stations.
_CONTOUR_LABELS = 14
_ALL_ROUND = np.exp(0.25j * np.pi * np.array([0, 1, -1, 2, -2, 3, -3, 4]))
BREACH_MARK = {"marker": "X", "markersize": 10, "markeredgecolor": "white", "zorder": 3.5}


def places(road: Alternative, stations: Any) -> np.ndarray:
    return np.interp(stations, road.survey.stations, road.survey.points)


def station_spacing(road: Alternative, metres_per_point: float) -> float:
    return round_up(max(60 * metres_per_point, road.length / 15))


def label_beside(
    page: Page,
    space: FreeSpace,
    place: complex,
    towards: complex,
    text: object,
    size: float,
    gap: float = 5,
    **more: Any,
) -> None:
    """Writes as near to one side of a place as is free, or not at all."""
    box = complex(width(page.voice.say(text), size, more.get("bold", False)) + 3, size + 3)
    for way in towards / abs(towards) * _ALL_ROUND:
        middle = place + way * (gap + (abs(way.real) * box.real + abs(way.imag) * box.imag) / 2)
        if space.claim(middle, box):
            _write_over_map(page, middle, text, size, **more)
            return


def label_map(
    page: Page, frame: MapFrame, roads: Sequence[Alternative], contours: Sequence[Contour]
) -> None:
    lines = [frame.on_page(places(road, np.linspace(0, road.length, 400))) for road in roads]
    space = FreeSpace(frame.corner, frame.size, np.concatenate(lines))
    for road in roads:
        for place in frame.on_page(places(road, [breach.station for breach in road.broken])):
            page.line([place.real], [place.imag], ALARM, 0, **BREACH_MARK)
            space.take(place, 10 + 10j)
    label_terminals(page, space, lines[0])
    for index, road in enumerate(roads):
        _label_road(page, space, lines, index, road.name)
    for index, road in enumerate(roads if len(roads) <= FEW else []):
        spacing = station_spacing(road, frame.metres_per_point)
        label_stations(page, space, lines[index], road.length, spacing, alternative_colour(index))
    _label_contours(page, space, frame, contours)


def label_terminals(page: Page, space: FreeSpace, line: np.ndarray) -> None:
    for name, (place, inward) in ((Message("Start"), line[:2]), (Message("End"), line[:-3:-1])):
        dot = {"marker": "o", "markersize": 7, "markeredgecolor": "white", "zorder": 3.4}
        page.line([place.real], [place.imag], INK, 0, **dot)
        space.take(place, 7 + 7j)
        label_beside(page, space, place, place - inward, name, 8.5, 6, bold=True)


def label_stations(
    page: Page, space: FreeSpace, line: np.ndarray, length: float, spacing: float, colour: str
) -> None:
    """`line` is the road on the page, at equal steps of station."""
    along = np.linspace(0, length, len(line))
    stations = np.arange(spacing, length - spacing / 10, spacing)
    dots = np.interp(stations, along, line)
    look = {"marker": "o", "markersize": 3.5, "markerfacecolor": "white", "zorder": 3.2}
    page.line(dots.real, dots.imag, colour, 0, **look)
    for station, dot, way in zip(stations, dots, np.interp(stations, along, np.gradient(line))):
        label_beside(page, space, dot, -1j * way, Quantity(station, Unit.STATION), 6.5)


def _label_road(
    page: Page, space: FreeSpace, lines: Sequence[np.ndarray], index: int, name: str
) -> None:
    """Where the road is farthest from the others, so that the label is plainly its own."""
    line = lines[index]
    others = np.concatenate([line[[0, -1]], *lines[:index], *lines[index + 1 :]])
    best_first = line[np.argsort(-cKDTree(xy(others)).query(xy(line))[0], kind="stable")]
    place = next((p for p in best_first if space.claim(p, _BADGE, on_road=True)), best_first[0])
    page.badge(place.real, place.imag, index)
    if len(lines) <= FEW:
        away = place - others.mean() - 1e-3j
        label_beside(page, space, place, away, shorten(name, 110, 9.5, True), 9.5, 13, bold=True)


def _label_contours(
    page: Page, space: FreeSpace, frame: MapFrame, contours: Sequence[Contour]
) -> None:
    left = _CONTOUR_LABELS
    for height, points in sorted(contours, key=lambda contour: -len(contour[1]))[:60]:
        line, label = frame.on_page(points), Quantity(height, Unit.HEIGHT, 0)
        if not left or np.abs(np.diff(line)).sum() < 60:
            continue
        for at in (np.array([0.5, 0.25, 0.75]) * (len(line) - 1)).astype(int):
            if space.claim(line[at], 44 + 36j):
                way = line[min(at + 3, len(line) - 1)] - line[max(at - 3, 0)]
                upright = (90 - np.degrees(np.angle(way))) % 180 - 90
                _write_over_map(page, line[at], label, 6, color=CONTOUR, rotation=upright)
                left -= 1
                break


def _write_over_map(page: Page, middle: complex, text: object, size: float, **more: Any) -> None:
    # A halo would turn the letters into outlines, which cannot be searched.
    plate = {"boxstyle": "round,pad=0.15", "facecolor": "white", "alpha": 0.75, "linewidth": 0}
    page.text(middle.real, middle.imag, text, size, ha="center", bbox=plate, zorder=4, **more)
