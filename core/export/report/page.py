"""A landscape A4 page, laid out in points from its top left corner."""

from __future__ import annotations

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle
from matplotlib.transforms import Bbox

from ...messages import Message, Voice
from ..colours import alternative_colour
from ..lettering import FAINT_INK, RULE, literal, shorten, style, wrap

WIDTH, HEIGHT = 841.89, 595.28
LEFT, RIGHT, BOTTOM = 36.0, WIDTH - 36, HEIGHT - 42
ALARM = "#b00020"
LEADING = 1.35


class Page:
    def __init__(self, voice: Voice, title: object, indent: float = 0.0) -> None:
        self.voice = voice
        self.figure = Figure((WIDTH / 72, HEIGHT / 72), dpi=72)
        self.sheet = self.figure.add_axes((0, 0, 1, 1), zorder=1)
        """Lies over all other axes."""
        self.sheet.set(xlim=(0, WIDTH), ylim=(HEIGHT, 0))
        self.sheet.set_axis_off()
        self.text(LEFT + indent, 38, title, 16, bold=True, room=RIGHT - LEFT - indent)
        self.top = 56.0
        """Where the free space begins."""

    def text(
        self,
        x: float,
        y: float,
        text: object,
        size: float,
        bold: bool = False,
        room: float = WIDTH,
        **more: Any,
    ) -> None:
        """One line with its middle at `y`, shortened if it is wider than `room`."""
        words = shorten(self.voice.say(text), room, size, bold)
        baseline = complex(x, y) + 0.36j * size * np.exp(-1j * np.radians(more.get("rotation", 0)))
        look = style(size, bold, rotation_mode="anchor", **more)
        self.sheet.text(baseline.real, baseline.imag, literal(words), **look)

    def paragraph(
        self, x: float, top: float, text: object, size: float, room: float, **more: Any
    ) -> float:
        """Returns where it ends."""
        for line in wrap(self.voice.say(text), room, size, more.get("bold", False)):
            self.text(x, top + size * LEADING / 2, line, size, **more)
            top += size * LEADING
        return top

    def line(self, x: Any, y: Any, colour: str, weight: float, **more: Any) -> None:
        self.sheet.plot(x, y, color=colour, linewidth=weight, **more)

    def rectangle(
        self, x: float, top: float, width: float, height: float, colour: Any, **more: Any
    ) -> None:
        look = {"facecolor": colour, "linewidth": 0, **more}
        self.sheet.add_artist(Rectangle((x, top), width, height, **look))

    def badge(self, x: float, y: float, index: int, size: float = 8) -> None:
        """An alternative's number in a ring of its colour."""
        ring = {"markersize": 1.8 * size, "markeredgewidth": size / 4, "markerfacecolor": "white"}
        self.line([x], [y], alternative_colour(index), 0, marker="o", zorder=4, **ring)
        self.text(x, y, index + 1, size if index < 9 else 0.85 * size, True, ha="center", zorder=5)

    def alarm(self, text: Message) -> None:
        """A red band across the free space's top."""
        end = self.paragraph(
            LEFT + 8, self.top + 4, text, 10, RIGHT - LEFT - 16, bold=True, color="white"
        )
        self.rectangle(LEFT, self.top, RIGHT - LEFT, end + 4 - self.top, ALARM)
        self.top = end + 10

    def footer(self, source: Message, number: int) -> None:
        y = HEIGHT - 24
        self.line([LEFT, RIGHT], [y - 9] * 2, RULE, 0.5)
        self.text(LEFT, y, source, 7.5, room=550, color=FAINT_INK)
        label = Message("Corridor Designer · page {number}", number=number)
        self.text(RIGHT, y, label, 7.5, ha="right", color=FAINT_INK)

    def box(self, x: float, top: float, width: float, height: float) -> Bbox:
        """In shares of the figure."""
        return Bbox.from_bounds(
            x / WIDTH, 1 - (top + height) / HEIGHT, width / WIDTH, height / HEIGHT
        )

    def axes(self, x: float, top: float, width: float, height: float) -> Axes:
        return self.figure.add_axes(self.box(x, top, width, height).bounds)
