"""Every alternative on one map, with its legend, scale and north."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.spatial import cKDTree

from ....geometry.batch import xy
from ....gis.crs import crs_name, parse_crs
from ....text.messages import Message
from ..cover import Basemap
from ..paper.box import Box
from ..paper.labels import Labels
from ..paper.legend import draw_legend
from ..paper.lettering import FAINT_INK, shorten
from ..paper.page import Page
from ..paper.scales import stated
from ..report import Report
from . import plan, symbols
from .bearings import draw_coordinates, draw_north, draw_scale_bar
from .features import draw_features
from .map_frame import MapFrame
from .stretch import Stretch, spaced_stations
from .terrain import draw_contours, draw_priced_relief, label_contours

_FEW = 3  # More roads than this leave no room for their names and stations.
_LEGEND, _COMPASS, _COORDINATES = 40.0, 32.0, 11.0


def draw_overview(report: Report, page: Page, box: Box) -> None:
    roads, site = report.roads, report.site
    room, _ = box.split_at_y(box.bottom - _LEGEND - _COMPASS)
    room = room._replace(left=room.left + _COORDINATES, bottom=room.bottom - _COORDINATES)
    covered = np.concatenate([road.survey.beside(road.survey.take).ravel() for road in roads])
    existing = report.result.baseline.points if report.result.baseline else covered[:0]
    basemap = report.cover.basemap
    limits = basemap.window if basemap else site.window
    frame = MapFrame.fit(np.append(covered, existing), limits, room, page.formatter)
    window, contours = page.window(frame.box), []
    if basemap:
        window.picture(_part_shown(basemap, frame))
    else:
        draw_priced_relief(window, frame, site)
        contours = draw_contours(window, frame, site, page.formatter)
        draw_features(window, frame, site)
    if len(existing):
        window.line(frame.on_page(existing), "white", 2.6)
        window.draw(symbols.EXISTING, [frame.on_page(existing)])
    page.frame(frame.box)
    draw_coordinates(page, frame)

    lines = [frame.on_page(road.survey.points) for road in roads]
    weight = 2.0 if len(roads) <= _FEW else 1.4
    for index, road in reversed(list(enumerate(roads))):
        window.line(lines[index], "white", weight + 1.4)
        plan.draw_structures(window, frame, Stretch.whole(road))
        dashes = (0, (2.5, 1.2)) if road.broken else "solid"
        window.line(lines[index], report.colours[index], weight, linestyle=dashes)
    labels = Labels(
        page, frame.box, np.concatenate([line[:: len(line) // 800 + 1] for line in lines])
    )
    _label(report, labels, frame, lines)
    label_contours(labels, contours)

    _, below = box.split_at_y(frame.box.bottom + _COORDINATES)
    compass, legend = below.split_at_y(below.top + _COMPASS)
    _draw_compass(report, page, compass, frame)
    if basemap:
        legend, credit = legend.cells(1, 2)
        page.fit(credit, basemap.credit, 7, color=FAINT_INK)
    draw_legend(page, legend)


def _part_shown(basemap: Basemap, frame: MapFrame) -> np.ndarray:
    """To the nearest pixel, and white where the frame reaches past the picture."""
    whole, shown = basemap.window, frame.turned_window
    pixel = (whole.east - whole.west) / basemap.picture.shape[1]
    rows = np.arange(*np.round((whole.north - np.array([shown.north, shown.south])) / pixel))
    columns = np.arange(*np.round((np.array([shown.west, shown.east]) - whole.west) / pixel))
    padded = np.pad(basemap.picture, ((1, 1), (1, 1), (0, 0)), constant_values=255)
    inside = padded.take(rows.astype(int) + 1, 0, mode="clip")
    return inside.take(columns.astype(int) + 1, 1, mode="clip")


def _label(report: Report, labels: Labels, frame: MapFrame, lines: Sequence[np.ndarray]) -> None:
    stretches = [Stretch.whole(road) for road in report.roads]
    plan.put_marks(labels, symbols.VIA, frame.on_page(report.site.ties.via))
    for symbol, is_pit in ((symbols.PIT, True), (symbols.TIP, False)):
        points = np.array(
            [one.point for one in report.site.depots if one.is_pit == is_pit], complex
        )
        plan.put_marks(
            labels, symbol, frame.on_page(points[frame.box.holds(frame.on_page(points))])
        )
    for stretch in stretches:
        breaches = [station for station, _ in stretch.breaches()]
        plan.put_marks(labels, symbols.BREACH, plan.place_of(frame, stretch, breaches))
    plan.label_terminals(labels, lines[0])
    for index, road in enumerate(report.roads):
        _label_road(labels, lines, index, report.name(road))
    for index, stretch in enumerate(stretches if len(lines) <= _FEW else []):
        stations = spaced_stations(stretch.road, frame.metres_per_point, report.formatter)
        plan.label_stations(labels, stretch, lines[index], stations, report.colours[index])


def _label_road(labels: Labels, lines: Sequence[np.ndarray], index: int, name: str) -> None:
    """Where the road is farthest from the others, so that the label is plainly its own."""
    lines = [line[:: len(line) // 300 + 1] for line in lines]
    line = lines[index]
    others = np.concatenate([line[[0, -1]], *lines[:index], *lines[index + 1 :]])
    best_first = line[np.argsort(-cKDTree(xy(others)).query(xy(line))[0], kind="stable")]
    free = (place for place in best_first if labels.claim(Box.about(place, 18 + 18j), on_road=True))
    if (place := next(free, None)) is not None:
        labels.page.badge(place, index)
        if len(lines) <= _FEW:
            labels.beside(
                place, place - others.mean(), [shorten(name, 110, 9, True)], 9, 11, bold=True
            )


def _draw_compass(report: Report, page: Page, box: Box, frame: MapFrame) -> None:
    draw_north(page, complex(box.left + 16, box.middle.imag), frame)
    draw_scale_bar(page, complex(box.left + 40, box.middle.imag), frame.metres_per_point)
    upper, lower = box._replace(left=box.left + 180).inset(0, 4).cells(1, 2)
    scale = stated(frame.scale, page.formatter)
    page.fit(upper, Message("Scale {scale} on {paper} paper", scale=scale, paper=report.paper), 7)
    crs = crs_name(parse_crs(report.result.crs))
    page.text(complex(lower.left, lower.middle.imag), crs, 7, room=lower.width)
