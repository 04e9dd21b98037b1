"""A page, and the text on it."""

from __future__ import annotations

from collections.abc import Sequence
from math import inf
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from ....text.messages import Formatter
from ...colours import ALARM
from .box import Box
from .canvas import Canvas
from .lettering import FAINT_INK, INK, shorten, width, wrap
from .right_to_left import visual_order
from .words import Words

LEADING = 1.3
_MARGIN, _FOOTER = 28.0, 34.0
_SHARES = {"left": 0.0, "center": 0.5, "right": 1.0}


class Page(Canvas):
    def __init__(
        self,
        size: complex,
        formatter: Formatter,
        names: Sequence[str] = (),
        colours: Sequence[str] = (),
    ) -> None:
        """`names` and `colours` are the roads'. A name in Arabic or Hebrew is kept whole."""
        figure = Figure((size.real / 72, size.imag / 72), dpi=72)
        super().__init__(figure, Box.at(0j, size), [], layer=0)
        self.formatter, self._names, self._colours = formatter, names, colours
        self.free = Box(_MARGIN, _MARGIN, size.real - _MARGIN, size.imag - _FOOTER)
        """Within the margins, less what has been taken."""
        self.footer = self.free._replace(top=self.free.bottom + 5, bottom=self.free.bottom + 17)

    def take_top(self, height: float, gap: float = 0.0) -> Box:
        taken, _ = self.free.split_at_y(self.free.top + height)
        self.free = self.free._replace(top=taken.bottom + gap)
        return taken

    def take_bottom(self, height: float, gap: float = 0.0) -> Box:
        _, taken = self.free.split_at_y(self.free.bottom - height)
        self.free = self.free._replace(bottom=taken.top - gap)
        return taken

    def window(self, box: Box) -> Canvas:
        """What is drawn there is cut off at the box, and lies under what is drawn on the page."""
        return Canvas(self.figure, box, self.shown, layer=-5)

    def frame(self, box: Box) -> None:
        self.line(box.outline, FAINT_INK, 0.5)

    def width(self, text: object, size: float, bold: bool = False) -> float:
        return width(self.formatter.say(text), size, bold)

    def wrap(self, text: object, room: float, size: float, bold: bool = False) -> list[str]:
        return wrap(self.formatter.say(text), room, size, bold)

    def text(
        self,
        place: complex,
        text: object,
        size: float,
        bold: bool = False,
        room: float = inf,
        ha: str = "left",
        color: str = INK,
        rotation: float = 0,
    ) -> None:
        """One line, centred on `place` in height. It loses its middle if wider than `room`."""
        words = shorten(self.formatter.say(text), min(room, self.box.width), size, bold)
        to_start = complex(-_SHARES[ha] * width(words, size, bold), 0.36 * size)
        start = place + to_start * np.exp(-1j * np.radians(rotation))
        if words:
            on_paper = complex(start.real, self.box.bottom - start.imag)
            shown = visual_order(words, self._names)
            self.figure.add_artist(Words(on_paper, shown, size, bold, color, rotation))

    def fit(
        self, box: Box, text: object, size: float, bold: bool = False, ha: str = "left", **more: Any
    ) -> None:
        """The whole text, half way down the box, in lettering as much smaller as it needs."""
        longest = max(
            (width(word, 1, bold) for word in self.formatter.say(text).split()), default=1
        )
        size = min(size, max(0.999 * box.width / longest, 0.7 * size))
        while len(lines := self.wrap(text, box.width, size, bold)) * 1.15 * size > box.height:
            size *= 0.95
        x = box.left + _SHARES[ha] * box.width
        for row, line in enumerate(lines):
            y = box.middle.imag + (row - (len(lines) - 1) / 2) * 1.15 * size
            self.text(complex(x, y), line, size, bold, ha=ha, **more)

    def badge(self, place: complex, index: int, size: float = 8) -> None:
        """An alternative's number in a ring of its colour."""
        ring = {"markersize": 1.8 * size, "markeredgewidth": size / 4, "markerfacecolor": "white"}
        self.line([place], self._colours[index], 0, marker="o", zorder=2, **ring)
        self.text(place, index + 1, size if index < 9 else 0.85 * size, True, ha="center")

    def alarm(self, text: object) -> None:
        """A red band across the top of the free space."""
        lines = len(self.wrap(text, self.free.width - 16, 9, bold=True))
        band = self.take_top(min(lines, 3) * 9 * LEADING + 6, 6)
        self.fill(band, ALARM)
        self.fit(band.inset(8, 2), text, 9, bold=True, color="white")
