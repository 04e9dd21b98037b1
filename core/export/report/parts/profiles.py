"""Each road's whole profile on one page, all at one scale, so that they can be compared by eye."""

from __future__ import annotations

from ....text.messages import Message, Quantity, Unit
from ..drawing.profile import draw_profile, room_along, vertical_scale
from ..drawing.stretch import Stretch
from ..paper.legend import draw_legend
from ..paper.scales import round_scale
from ..report import Report
from .title_block import TITLE_BLOCK, draw_title_block, scale_lines

_MOST_EXAGGERATION = 100  # Flat ground should look flat.


def add_profiles(report: Report) -> None:
    stretches = list(map(Stretch.whole, report.roads))
    longest = max(road.length for road in report.roads)
    for stretch in stretches:
        page = report.page(Message("Profile"), stretch.road)
        foot = page.take_bottom(TITLE_BLOCK, 6)
        scale = round_scale(longest / room_along(page.free), report.formatter, on_ruler=False)
        vertical = vertical_scale(
            page.free, stretches, scale / _MOST_EXAGGERATION, report.formatter
        )
        draw_profile(report, page, page.free, stretch, scale, vertical)
        factor = Quantity(scale / vertical, Unit.RATIO, 1)
        title = Message("Profile, heights exaggerated {factor} times", factor=factor)
        scales = scale_lines(report, scale, vertical)
        draw_legend(page, draw_title_block(report, page, foot, stretch, title, scales), 6.5)
