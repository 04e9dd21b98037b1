"""One alternative's page: its profile, and a 3D view of it on the terrain."""

from __future__ import annotations

import numpy as np

from ...alternative import Alternative
from ...messages import Message, Quantity, Unit, Voice
from ...result import Result
from ...site.site import Site
from ..lettering import FAINT_INK, INK, literal, style, width
from ..profile_plot import add_profile
from .alarms import list_broken_rules
from .block import PAVEMENT, Block, cut_block
from .free_space import FreeSpace
from .map_labels import label_stations, label_terminals, station_spacing
from .page import ALARM, BOTTOM, LEFT, RIGHT, Page
from .relief import NO_HEIGHT, is_known
from .view3d import View, look_at

_PROFILE_SHARE = 0.46
_KEY_WIDTH = 92.0


def road_page(result: Result, index: int, voice: Voice) -> Page:
    road = result.alternatives[index]
    page = Page(voice, road.name, indent=28)
    page.badge(LEFT + 10, 38, index, 11)
    summary = Message(
        "Length {length} · total cost {cost} · cut {cut} · fill {fill} · steepest grade {grade}",
        length=Quantity(road.length, Unit.LENGTH),
        cost=Quantity(road.total, Unit.MONEY),
        cut=Quantity(road.quantities.cut, Unit.VOLUME),
        fill=Quantity(road.quantities.fill, Unit.VOLUME),
        grade=Quantity(float(np.abs(road.design.profile.grades).max()), Unit.PERCENT),
    )
    page.top = page.paragraph(LEFT, page.top - 3, summary, 9, RIGHT - LEFT) + 6
    list_broken_rules(page, road)
    _draw_profile(page, road, result.site)
    _draw_view(page, road, result.site)
    return page


def _draw_profile(page: Page, road: Alternative, site: Site) -> None:
    height = _PROFILE_SHARE * (BOTTOM - page.top)
    box = page.box(LEFT, page.top, RIGHT - LEFT, height)
    axes = add_profile(page.figure, box, road, page.voice)
    unknown = ~is_known(site.terrain, road.survey.points)
    if unknown.any():
        # The ground there is a guess, and must not be drawn as if it were surveyed.
        cover = {"color": NO_HEIGHT, "linewidth": 0, "zorder": 3.5, "alpha": 0.85}
        axes.fill_between(road.survey.stations, *axes.get_ylim(), where=unknown, **cover)
        middle = road.survey.stations[unknown][unknown.sum() // 2]
        words = literal(page.voice.say(Message("No height")))
        look = style(
            7.5, ha="center", va="center", rotation=90, zorder=5, backgroundcolor=NO_HEIGHT
        )
        axes.text(middle, np.mean(axes.get_ylim()), words, **look)
    for breach in road.broken:
        axes.axvline(breach.station, color=ALARM, linewidth=0.9, linestyle="dashed", zorder=4)
    stretch = axes.bbox.height / np.ptp(axes.get_ylim()) / (axes.bbox.width / road.length)
    decimals = max(1 - int(np.floor(np.log10(stretch))), 0)  # Two significant figures.
    _heading(page, Message("Profile"), Quantity(stretch, Unit.RATIO, decimals))
    page.top += height + 2


def _draw_view(page: Page, road: Alternative, site: Site) -> None:
    block = cut_block(road, site)
    view = look_at(block)
    _heading(page, Message("3D view"), Quantity(block.exaggeration, Unit.NUMBER))
    corner = complex(LEFT, page.top + 16)
    room = complex(RIGHT - _KEY_WIDTH - 8, BOTTOM) - corner
    rows, columns, _ = view.picture.shape
    pixel = min(room.real / columns, (room.imag - 12) / rows)  # Leaves room for a label on top.
    origin = corner + (room - pixel * complex(columns, rows)) / 2
    axes = page.axes(origin.real, origin.imag, pixel * columns, pixel * rows)
    axes.imshow(view.picture, origin="upper", interpolation="none", aspect="auto")
    axes.set_axis_off()

    line = origin + pixel * view.road
    page.line(line.real, line.imag, PAVEMENT, 0.7, linestyle="dotted")
    page.line(np.where(view.in_sight, line.real, np.nan), line.imag, PAVEMENT, 1.1)
    space = FreeSpace(corner, room, line)
    label_terminals(page, space, line)
    label_stations(page, space, line, road.length, station_spacing(road, block.cell / pixel), INK)
    _draw_key(page, corner.imag + 8, block, view)


def _draw_key(page: Page, y: float, block: Block, view: View) -> None:
    x = RIGHT - _KEY_WIDTH
    for label, colour in block.key:
        page.rectangle(x, y - 3.5, 12, 7, colour)
        page.text(x + 17, y, label, 7.5, room=_KEY_WIDTH - 17)
        y += 12
    bearing = Quantity(block.bearing, Unit.ANGLE, 0)
    notes = [Message("Looking along a grid bearing of {bearing}.", bearing=bearing)]
    if block.interval is not None:
        interval = Quantity(block.interval, Unit.HEIGHT, 0)
        notes.append(Message("Contours every {interval}.", interval=interval))
    if not view.in_sight.all():
        notes.append(Message("The road is dotted where the ground hides it."))
    for note in notes:
        y = page.paragraph(x, y, note, 7, _KEY_WIDTH, color=FAINT_INK) + 4


def _heading(page: Page, title: Message, exaggeration: Quantity) -> None:
    y = page.top + 7
    page.text(LEFT, y, title, 10, bold=True)
    note = Message("vertical exaggeration {factor}×", factor=exaggeration)
    page.text(
        LEFT + width(page.voice.say(title), 10, True) + 8, y + 0.9, note, 7.5, color=FAINT_INK
    )
