"""A line of text whose place has been worked out. Matplotlib's own would measure it again."""

from __future__ import annotations

from typing import Any

from matplotlib.artist import Artist

from .lettering import drawable, font


class Words(Artist):
    """For a PDF. `start` is the left end of the baseline, in points from the bottom left."""

    zorder = 3

    def __init__(
        self, start: complex, text: str, size: float, bold: bool, colour: str, rotation: float
    ) -> None:
        super().__init__()
        self._start, self._text, self._font = start, drawable(text), font(size, bold)
        self._colour, self._rotation = colour, rotation

    def draw(self, renderer: Any) -> None:
        pen = renderer.new_gc()
        pen.set_foreground(self._colour)
        start = self._start
        renderer.draw_text(pen, start.real, start.imag, self._text, self._font, self._rotation)
        pen.restore()
