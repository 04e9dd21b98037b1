"""Each alternative in 3D, built into its ground."""

from __future__ import annotations

from math import ceil

from ....model.alternative import Alternative
from ....text.messages import Message, Quantity, Unit
from ..drawing import symbols
from ..drawing.block import PAVEMENT, Block, cut_block
from ..drawing.camera import still_of
from ..drawing.plan import label_stations, label_terminals
from ..drawing.stretch import Stretch, spaced_stations
from ..paper.box import Box
from ..paper.flow import Flow
from ..paper.labels import Labels
from ..paper.legend import draw_legend
from ..paper.lettering import FAINT_INK, INK
from ..report import Report

_HIDDEN = symbols.line(
    Message("Road, where the ground hides it"), PAVEMENT, 0.7, linestyle="dotted"
)
_CAPTION, _LEAST_HEIGHT = 22.0, 250.0
MOST_ON_A_PAGE = 3


def add_views(report: Report) -> None:
    count = len(report.roads)
    flow = report.flow(Message("The roads in the landscape"), keep=_LEAST_HEIGHT * count)
    height = flow.free.height / ceil(count / ceil(count / MOST_ON_A_PAGE)) - 30
    for index, road in enumerate(report.roads):
        flow.heading(report.name(road), index, keep=height)
        _draw_view(report, flow, flow.take(height), road)


def _draw_view(report: Report, flow: Flow, box: Box, road: Alternative) -> None:
    page, block = flow.page, cut_block(road, report.site, report.formatter)
    view = still_of(block)
    room, caption = box.split_at_y(box.bottom - _CAPTION)
    rows, columns, _ = view.picture.shape
    pixel = min(room.width / columns, (room.height - 12) / rows)  # Leaves room for a label on top.
    picture = Box.about(room.middle, pixel * complex(columns, rows))
    page.window(picture).picture(view.picture)

    line, stretch = picture.corner + pixel * view.road, Stretch.whole(road)
    in_sight = view.in_sight & ~road.survey.mask.tunnel
    page.shown[:] = [symbols.area(label, colour) for label, colour in block.key]
    page.draw(_HIDDEN, [line[rows] for rows in stretch.where(~in_sight)])
    page.lines([line[rows] for rows in stretch.where(in_sight)], color=PAVEMENT, linewidth=1.1)
    labels = Labels(page, room, line)
    label_terminals(labels, line)
    label_stations(
        labels, stretch, line, spaced_stations(road, block.cell / pixel, page.formatter), INK
    )
    key, words = caption.cells(1, 2)
    draw_legend(page, key)
    page.fit(words, " ".join(map(page.formatter.say, _how_seen(block))), 7, color=FAINT_INK)


def _how_seen(block: Block) -> list[Message]:
    said = [
        Message(
            "Looking along a grid bearing of {bearing}.",
            bearing=Quantity(block.bearing, Unit.ANGLE, 0),
        ),
        Message(
            "Vertical exaggeration {factor}×.", factor=Quantity(block.exaggeration, Unit.NUMBER)
        ),
    ]
    if block.interval is not None:
        interval = Quantity(block.interval, Unit.HEIGHT, 0)
        said.append(Message("Contours every {interval}.", interval=interval))
    return said
