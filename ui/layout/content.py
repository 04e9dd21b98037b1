"""What a layout says and where it goes, worked out in the background."""

from __future__ import annotations

from dataclasses import dataclass
from math import ceil
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from ...core.export.outputs import cannot_write
from ...core.export.report.options import PAPER_SIZES
from ...core.export.report.paper.box import Box
from ...core.gis.crs import crs_name, parse_crs
from ...core.gis.window import Window
from ...core.tables.comparison import PLACEHOLDERS, as_estimate, faults
from ...core.tables.overview import overview
from ...core.tables.table import Table
from ...core.text.messages import Formatter
from ..runs.run import Road
from ..runs.shortlist import Shortlist

if TYPE_CHECKING:
    from ...core.export.layout_drawings import Drawings

GAP = 6.0
_MARGIN, _TITLE_BLOCK, _SHEET_LEGEND = 28.0, 46.0, 52.0
_PLAN_SHARE = 0.53
_PROFILES_ON_A_PAGE = 3


class Boxes:
    """The parts of the pages, in points."""

    def __init__(self, paper: str, roads: int) -> None:
        self.size = PAPER_SIZES[paper]
        inside = Box.at(0j, self.size).inset(_MARGIN, _MARGIN)
        above, self.title_block = inside.split_at_y(inside.bottom - _TITLE_BLOCK)
        self.body = body = above._replace(bottom=above.bottom - GAP)
        self.profiles = body.cells(1, ceil(roads / ceil(roads / _PROFILES_ON_A_PAGE)), GAP)
        drawings, self.sheet_legend = body.split_at_y(body.bottom - _SHEET_LEGEND)
        self.plan, below = drawings.split_at_y(drawings.top + _PLAN_SHARE * drawings.height)
        self.profile = below._replace(top=below.top + GAP, bottom=below.bottom - GAP / 2)


@dataclass(frozen=True)
class Content:
    shortlist: Shortlist
    road: Road
    """The one that the atlas follows."""
    paper: str
    boxes: Boxes
    formatter: Formatter
    crs_name: str
    extent: Window
    comparison: Table
    faults: list[str]
    notes: list[str]
    broken: list[Road]
    drawings: Drawings


def content_of(shortlist: Shortlist, road: Road, paper: str, package: Path) -> Content:
    """Writes the layers of the sheets and the profiles to `package`."""
    from ...core.export.layout_drawings import write_drawings  # It loads matplotlib.

    formatter, boxes = shortlist.reference.formatter, Boxes(paper, len(shortlist.roads))
    with shortlist.priced() as result:
        priced = dict(zip(shortlist.roads, result.alternatives))
        frames = boxes.plan, boxes.profile, boxes.profiles[0]
        try:
            drawings = write_drawings(result, priced[road], package, formatter, *frames)
        except OSError as error:
            raise cannot_write(package.parent, error) from None
        return Content(
            shortlist,
            road,
            paper,
            boxes,
            formatter,
            crs_name(parse_crs(result.crs)),
            Window.around(np.concatenate([one.survey.points for one in priced.values()])),
            overview(result),
            [formatter.say(one) for one in faults(result)],
            [formatter.say(as_estimate(one)) for one in (*result.notes, PLACEHOLDERS)],
            [own for own, one in priced.items() if one.broken],
            drawings,
        )
