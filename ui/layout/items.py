"""Short ways to put QGIS's own items on a page. Boxes are in points, and the items in mm."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any, TypeVar

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsLayoutFrame,
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemManualTable,
    QgsLayoutItemMap,
    QgsLayoutItemPage,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLayoutMeasurement,
    QgsLayoutObject,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsMapLayer,
    QgsPrintLayout,
    QgsProperty,
    QgsRectangle,
    QgsTableCell,
    QgsTextFormat,
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import QRect, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontMetrics

from ...core.export.colours import ALARM
from ...core.export.report.paper.box import Box
from ...core.export.report.paper.scales import METRES_PER_POINT, round_step
from ...core.gis.window import Window
from ...core.tables.table import Table
from ...core.text.messages import Formatter, Unit
from ..formatter import say
from ..symbols import INK

MM = 25.4 / 72
"""In a point."""
ROW = 15.0
"""The height of a table's row."""
_RULE, _CELL_MARGIN = 0.2, 0.8  # Millimetres.
_CELL_LETTER, _LONGEST_NAME = 7.5, 50
_MEASURED_AT = 100  # Pixels. Large, so that rounding does not show.
_Item = TypeVar("_Item", bound=QgsLayoutItem)


class Page:
    def __init__(self, layout: QgsPrintLayout, size: complex) -> None:
        self.layout, self.paper = layout, QgsLayoutItemPage(layout)
        self.paper.setPageSize(QgsLayoutSize(size.real * MM, size.imag * MM))
        self._number = layout.pageCollection().pageCount()
        layout.pageCollection().addPage(self.paper)

    def add(self, item: _Item, box: Box, name: str, framed: bool = False) -> _Item:
        if item.scene() is None:
            self.layout.addLayoutItem(item)
        item.setId(name)
        item.attemptResize(QgsLayoutSize(box.width * MM, box.height * MM))
        item.attemptMove(QgsLayoutPoint(box.left * MM, box.top * MM), page=self._number)
        item.setFrameEnabled(framed)
        item.setFrameStrokeWidth(QgsLayoutMeasurement(_RULE))
        return item

    def label(
        self,
        box: Box,
        name: str,
        text: str,
        size: float,
        colour: str = INK,
        bold: bool = False,
        framed: bool = False,
    ) -> QgsLayoutItemLabel:
        """`text` may hold expressions. Pass what a user typed through `literal`."""
        label = QgsLayoutItemLabel(self.layout)
        label.setText(text)
        if hasattr(label, "setTextFormat"):  # From QGIS 3.24.
            label.setTextFormat(text_format(size, colour, bold))
        else:
            label.setFont(font(size, bold))
            label.setFontColor(QColor(colour))
        label.setHAlign(Qt.AlignmentFlag.AlignLeft)
        label.setVAlign(Qt.AlignmentFlag.AlignVCenter)
        label.setMarginX(1.5 if framed else 0)
        return self.add(label, box, name, framed)

    def map(
        self,
        box: Box,
        name: str,
        layers: Iterable[QgsMapLayer],
        crs: QgsCoordinateReferenceSystem,
        view: Window,
    ) -> QgsLayoutItemMap:
        """`view` must have the box's shape."""
        item = self.add(QgsLayoutItemMap(self.layout), box, name, framed=True)
        item.setCrs(crs)
        item.setLayers(list(layers))
        item.setKeepLayerSet(True)
        item.zoomToExtent(QgsRectangle(view.west, view.south, view.east, view.north))
        return item

    def compass(self, box: Box, of: QgsLayoutItemMap, formatter: Formatter) -> None:
        """A north arrow and a scale bar, in the bottom left corner of a map's box."""
        corner = complex(box.left + 4, box.bottom - 32)
        arrow = QgsLayoutItemPicture(self.layout)
        arrow.setPicturePath(":/images/north_arrows/layout_default_north_arrow.svg")
        arrow.setLinkedMap(of)
        arrow.setPictureAnchor(QgsLayoutItem.ReferencePoint.Middle)
        self.add(arrow, Box.at(corner, 28 + 28j), say("North arrow"))

        bar, units = QgsLayoutItemScaleBar(self.layout), QgsUnitTypes.DistanceUnit
        bar.setLinkedMap(of)
        bar.setTextFormat(text_format(7))
        bar.setUnits(units.DistanceFeet if formatter.us_units else units.DistanceMeters)
        bar.setUnitLabel(formatter.symbol(Unit.LENGTH))
        step = round_step(28 * of.scale() * METRES_PER_POINT, Unit.LENGTH, formatter)
        bar.setUnitsPerSegment(round(formatter.shown(step, Unit.LENGTH)))
        bar.setNumberOfSegments(2)
        bar.setNumberOfSegmentsLeft(0)
        bar.setHeight(1.5)
        bar.setLabelBarSpace(1)
        self.add(bar, Box.at(corner + 28, 28 + 28j), say("Scale bar"))
        for item in (arrow, bar):
            item.setBackgroundColor(QColor(255, 255, 255, 215))
            item.setBackgroundEnabled(True)

    def table(self, box: Box, table: Table, colours: Sequence[str], formatter: Formatter) -> None:
        """Its first column names the roads, in their `colours`. Its heading takes two rows."""
        headings = [text.replace(", ", ",\n") for text in table.headings(formatter)]
        headings = [one if "\n" in one else "\n".join(one.rsplit(" ", 1)) for one in headings]
        texts = [row.texts(formatter) for row in table.rows]
        for cells in texts:
            cells[0] = shortened(cells[0], _LONGEST_NAME)
        # Each column is as wide as its longest line. The lettering shrinks until all fit.
        needed = [max(map(_width, column)) for column in zip(headings, *texts)]
        room = box.width * MM - len(needed) * (2 * _CELL_MARGIN + _RULE / 2) - _RULE
        size = min(_CELL_LETTER, 0.95 * room / MM / sum(needed))
        rows = [[_cell(text, index > 0, size, INK, True) for index, text in enumerate(headings)]]
        for cell in rows[0]:
            cell.setBackgroundColor(QColor("#ececec"))
        for row, (name, *figures), colour in zip(table.rows, texts, colours):
            ink = ALARM if row.is_alarm else INK
            others = (_cell(text, True, size, ink) for text in figures)
            rows.append([_cell(name, False, size, colour, True), *others])
        item = QgsLayoutItemManualTable.create(self.layout)
        self.layout.addMultiFrame(item)
        item.setTableContents(rows)
        item.setGridStrokeWidth(_RULE / 2)
        item.setCellMargin(_CELL_MARGIN)
        item.setColumnWidths([room * one / sum(needed) for one in needed])
        frame = QgsLayoutFrame(self.layout, item)
        item.addFrame(frame)
        self.add(frame, box, formatter.say(table.title))


def literal(text: str) -> str:
    """For a label, which would evaluate what stands between [% and %]."""
    return text.replace("[%", "[ %")


def shortened(name: str, most: int) -> str:
    """The middle goes, as long names often differ only at the end."""
    return name if len(name) <= most else f"{name[: most // 2]}…{name[1 - most // 2 :]}"


def text_height(lines: Sequence[str], width: float, size: float) -> float:
    """In points, once wrapped."""
    room = QRect(0, 0, round(width / size * _MEASURED_AT), 0)
    box = _metrics().boundingRect(room, Qt.TextFlag.TextWordWrap, "\n".join(lines))
    return box.height() * size / _MEASURED_AT + 2 if lines else 0


def define(item: Any, **expressions: str) -> None:
    """`expressions` define properties of an item sheet by sheet, such as `MapRotation`."""
    for name, expression in expressions.items():
        key = getattr(QgsLayoutObject.DataDefinedProperty, name)
        item.dataDefinedProperties().setProperty(key, QgsProperty.fromExpression(expression))


def font(size: float, bold: bool = False) -> QFont:
    made = QFont()
    made.setPointSizeF(size)
    made.setBold(bold)
    return made


def text_format(size: float, colour: str = INK, bold: bool = False) -> QgsTextFormat:
    text = QgsTextFormat()
    text.setFont(font(size, bold))
    text.setSize(size)
    text.setColor(QColor(colour))
    return text


def _cell(text: str, is_figure: bool, size: float, colour: str, bold: bool = False) -> QgsTableCell:
    cell = QgsTableCell(text)
    cell.setTextFormat(text_format(size, colour, bold))
    flags = Qt.AlignmentFlag
    cell.setHorizontalAlignment(flags.AlignRight if is_figure else flags.AlignLeft)
    return cell


def _width(text: str) -> float:
    """For lettering of size 1."""
    return float(max(map(_metrics().horizontalAdvance, text.split("\n"))) / _MEASURED_AT)


def _metrics() -> QFontMetrics:
    """Of bold lettering, so that they err on the large side."""
    made = font(1, bold=True)
    made.setPixelSize(_MEASURED_AT)
    return QFontMetrics(made)
