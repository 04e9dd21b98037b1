"""The layout's pages: the map with the comparison, the profiles, and the atlas's sheet.

An atlas repeats every page for each sheet. So the other pages are printed only with the first, and
one export gives the whole set.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

import numpy as np
from qgis.core import (
    QgsExpression,
    QgsExpressionContextUtils,
    QgsLayoutItem,
    QgsLayoutItemMap,
    QgsLayoutItemPicture,
    QgsPrintLayout,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDate, Qt

from ...core.export.colours import ALARM
from ...core.export.report.cover import DEFAULT_TITLE
from ...core.export.report.options import PAPERS
from ...core.export.report.paper.box import Box
from ...core.export.report.paper.scales import METRES_PER_POINT, round_scale
from ...core.gis.window import Window
from ..formatter import say
from ..runs.places import qgis_crs
from ..runs.run import Road
from ..styles import PROFILE, STYLES
from ..styles.road import ROTATION_VARIABLE
from ..symbols import INK
from .content import GAP, Content
from .items import ROW, Page, define, literal, shortened, text_height
from .legend import add_legend
from .own_map import credits, own_layers
from .title import Title

_ON_THE_MAP = ("compliance", "stations", "structures", "axis")
_NOT_ON_SHEETS = ("axis", "review", "avoided_zones", "parcels", "channels", "catchments", *PROFILE)
_IN_THE_SHEETS_LEGEND = (
    *("compliance", "elements", "slopes", "structures"),
    *("crossings", "openings", "short_sight", "land_take"),
)
_LEGEND, _LOGO, _CLEARANCE = 150.0, 90.0, 24.0
_SHEET_COLUMNS = 6
_FEW = 3  # More roads than this leave no room for their stations.
_NOTE, _SMALLEST = 7.0, 4.0
_LONGEST_NAME = 24
_MOST_NOTES = 0.25
"""Of the first page's height. Any more have a page of their own."""
_SIDES = {"MapXMin": "west", "MapYMin": "south", "MapXMax": "east", "MapYMax": "north"}


class Pages:
    """`drawn` has the layers of `write_drawings`, by table."""

    def __init__(
        self, project: QgsProject, content: Content, drawn: Mapping[str, QgsVectorLayer]
    ) -> None:
        self.layout = QgsPrintLayout(project)
        self._content, self._boxes, self._drawn = content, content.boxes, drawn
        self._shortlist, self._formatter = content.shortlist, content.formatter
        self._title, self._own = Title.of(project), own_layers(project)
        self._crs = qgis_crs(self._shortlist.reference.crs)
        self._plots = [drawn[table] for table in PROFILE]
        self._add_overview()
        self._add_profiles()
        for page in self.layout.pageCollection().pages():
            define(page, ExcludeFromExports="@atlas_featurenumber > 1")
        self._add_sheet()

    def _add_overview(self) -> None:
        content, roads, body = self._content, self._shortlist.roads, self._boxes.body
        page, faults = self._page(), [" ".join(content.faults)] if content.faults else []
        texts = [(faults, ALARM), (content.notes, INK)]
        is_long = (
            sum(text_height(lines, body.width, _NOTE) for lines, _ in texts)
            > _MOST_NOTES * body.height
        )
        shown = [([say("Read this with the notes from page 2.")], ALARM)] if is_long else texts
        height = sum(text_height(lines, body.width, _NOTE) for lines, _ in shown)
        above, below = body.split_at_y(body.bottom - height)
        _put_notes(page, below, shown)
        above, table = above.split_at_y(above.bottom - ROW * (len(roads) + 2))
        page.table(table, content.comparison, [one.colour for one in roads], self._formatter)

        box, legend = above._replace(bottom=above.bottom - GAP).split_at_x(above.right - _LEGEND)
        layers = self._layers(
            roads, [one for one in _ON_THE_MAP if one != "stations" or len(roads) <= _FEW]
        )
        item = page.map(box, say("Map"), [*layers, *self._own], self._crs, self._view(box))
        page.compass(box, item, self._formatter)
        self.layout.setReferenceMap(item)
        names = {
            **{
                axis: self._shortlist.names[road]
                for road in roads
                for axis in self._layers([road], ["axis"])
            },
            **dict.fromkeys(self._layers(roads, ["compliance", "structures"]), ""),
            **{layer: layer.name() for layer in self._own},
        }
        add_legend(page, legend._replace(left=legend.left + GAP), item, names)
        self._add_title_block(page, say("Map and comparison"), item, roads)
        if is_long:
            _put_notes(page := self._page(), body, texts)
            self._add_title_block(page, say("Notes"), None, roads)

    def _add_profiles(self) -> None:
        boxes, roads = self._boxes.profiles, self._shortlist.roads
        views = dict(zip(roads, self._content.drawings.profiles))
        for first in range(0, len(roads), len(boxes)):
            page, shown = self._page(), roads[first : first + len(boxes)]
            for road, box in zip(shown, boxes):
                name = say(
                    "{name}: {title}", name=self._shortlist.names[road], title=say("Profile")
                )
                item = page.map(box, name, self._plots, self._crs, views[road])
            self._add_title_block(page, say("Profiles"), item, shown)

    def _add_sheet(self) -> None:
        page, boxes, road, sheets = (
            self._page(),
            self._boxes,
            self._content.road,
            self._drawn["sheets"],
        )
        atlas, first = self.layout.atlas(), next(sheets.getFeatures())
        atlas.setCoverageLayer(sheets)
        atlas.setPageNameExpression("stations")
        atlas.setEnabled(True)

        layers = self._layers([road], [table for table in STYLES if table not in _NOT_ON_SHEETS])
        layers = [*filter(None, [self._drawn.get("match_lines")]), *layers, *self._own]
        middle = first.geometry().boundingBox().center()
        view = _about(
            complex(middle.x(), middle.y()), boxes.plan, self._content.drawings.sheet_scale
        )
        plan = page.map(boxes.plan, say("Plan"), layers, self._crs, view)
        plan.setMapRotation(first["rotation_deg"])
        plan.setAtlasDriven(True)
        plan.setAtlasScalingMode(QgsLayoutItemMap.AtlasScalingMode.Fixed)
        define(plan, MapRotation=_field("rotation_deg"))
        QgsExpressionContextUtils.setLayoutItemVariable(plan, ROTATION_VARIABLE, "rotation_deg")
        page.compass(boxes.plan, plan, self._formatter)

        view = Window(*(first[f"profile_{side}"] for side in _SIDES.values()))
        profile = page.map(boxes.profile, say("Profile"), self._plots, self._crs, view)
        define(profile, **{key: _field(f"profile_{side}") for key, side in _SIDES.items()})

        names = {
            layer: "" if layer.renderer().type() == "categorizedSymbol" else layer.name()
            for layer in self._layers([road], _IN_THE_SHEETS_LEGEND)
        }
        names.update({layer: layer.name() for layer in self._own})
        add_legend(page, boxes.sheet_legend, plan, names, _SHEET_COLUMNS)
        number = f"[% coalesce({_field('sheet')}, 1) %]"
        stations = QgsExpression.quotedString(first["stations"])
        subject = (
            literal(self._shortlist.names[road]),
            say(
                "Plan and profile, sheet {number} of {count}",
                number=number,
                count=sheets.featureCount(),
            ),
            f"[% coalesce({_field('stations')}, {stations}) %]",
        )
        self._add_title_block(page, "\n".join(subject), plan, [road])

    def _add_title_block(
        self, page: Page, subject: str, scaled: QgsLayoutItemMap | None, roads: Iterable[Road]
    ) -> None:
        block, (title, author, logo) = self._boxes.title_block, self._title
        left, rest = block.split_at_x(block.left + 0.45 * block.width)
        middle, right = rest.cells(2)
        page.label(left, say("Title block"), "", _NOTE, framed=True)
        if logo:
            box, left = left.split_at_x(left.left + _LOGO)
            picture = QgsLayoutItemPicture(self.layout)
            picture.setPicturePath(logo)
            picture.setPictureAnchor(QgsLayoutItem.ReferencePoint.Middle)
            page.add(picture, box.inset(4, 4), say("Logo"))
        upper, lower = left.inset(5, 2).split_at_y(left.bottom - 15)
        title = title or self._formatter.say(DEFAULT_TITLE)
        page.label(upper, say("Title"), literal(title), _fitting([title], upper, 12), bold=True)
        date = QDate.currentDate().toString(Qt.DateFormat.ISODate)
        page.label(lower, say("Author"), " · ".join(filter(None, [literal(author), date])), 8)

        broken = [self._shortlist.names[road] for road in roads if road in self._content.broken]
        names = ", ".join(shortened(name, _LONGEST_NAME) for name in broken)
        warning = [literal(say("NOT ADMISSIBLE: {names}", names=names))] * bool(broken)
        # A line of the subject prints as one, however long its expressions are.
        size = _fitting([*"-" * len(subject.splitlines()), *warning], middle.inset(5, 0), 7.5)
        text = "\n".join([subject, *warning])
        page.label(middle, say("Subject"), text, size, ALARM if broken else INK, True, True)

        lines = [self._content.crs_name, literal("; ".join(credits(self._own)))]
        if scaled is not None:
            name = QgsExpression.quotedString(scaled.id())
            scale = f"1:[% format_number(map_get(item_variables({name}), 'map_scale'), 0) %]"
            paper = PAPERS[self._content.paper]
            lines.insert(0, say("Scale {scale} on {paper} paper", scale=scale, paper=paper))
        page.label(right, say("Scale"), "\n".join(lines).strip(), _NOTE, framed=True)

    def _page(self) -> Page:
        return Page(self.layout, self._boxes.size)

    def _layers(self, roads: Sequence[Road], tables: Iterable[str]) -> list[QgsVectorLayer]:
        found = (self._shortlist.layers(road, table) for table in tables for road in roads)
        return [layer for layers in found for layer in layers]

    def _view(self, box: Box) -> Window:
        """Of all the roads, at a round scale."""
        roads, inner = self._content.extent, box.inset(_CLEARANCE, _CLEARANCE)
        low, high = complex(roads.west, roads.south), complex(roads.east, roads.north)
        need = max((high - low).real / inner.width, (high - low).imag / inner.height)
        return _about((low + high) / 2, box, round_scale(need, self._formatter, on_ruler=False))


def _about(middle: complex, box: Box, scale: float) -> Window:
    half = box.size * scale * METRES_PER_POINT / 2
    return Window.around(np.array([middle - half, middle + half]))


def _fitting(lines: Sequence[str], box: Box, size: float) -> float:
    """The size of lettering, up to `size`, at which the lines fit."""
    while size > _SMALLEST and text_height(lines, box.width, size) > box.height:
        size -= 0.5
    return size


def _field(name: str) -> str:
    """Null while the atlas is at no sheet."""
    return f"attribute(@atlas_feature, '{name}')"


def _put_notes(page: Page, box: Box, texts: Iterable[tuple[list[str], str]]) -> None:
    for lines, colour in texts:
        if lines:
            own, box = box.split_at_y(box.top + text_height(lines, box.width, _NOTE))
            page.label(own, say("Notes"), literal("\n".join(lines)), _NOTE, colour)
