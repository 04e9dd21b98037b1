"""A line of text whose place has been worked out. Matplotlib's own would measure it again."""

from __future__ import annotations

from cmath import rect
from itertools import groupby
from math import radians
from typing import Any

from matplotlib.artist import Artist
from matplotlib.backends.backend_pdf import Name, Op, Verbatim
from matplotlib.transforms import Affine2D

from .glyphs import glyph
from .lettering import font, is_text, visible, width
from .right_to_left import is_right_to_left


class Words(Artist):
    """For a PDF. `start` is the left end of the baseline, in points from the bottom left.

    `text` is in visual order: its characters are drawn from left to right as they come.
    """

    zorder = 3

    def __init__(
        self, start: complex, text: str, size: float, bold: bool, colour: str, rotation: float
    ) -> None:
        super().__init__()
        self._start, self._text, self._size, self._bold = start, visible(text), size, bold
        self._colour, self._rotation = colour, rotation

    def draw(self, renderer: Any) -> None:
        pen, along = renderer.new_gc(), 0.0
        pen.set_foreground(self._colour)
        pen.set_linewidth(0)
        for is_latin, letters in groupby(self._text, lambda letter: ord(letter) < 256):
            for run in ["".join(letters)] if is_latin else letters:
                start = self._start + rect(along, radians(self._rotation))
                if is_latin or is_right_to_left(run):
                    self._draw_run(renderer, pen, run, start, self._rotation)
                else:
                    self._draw_searchable(renderer, pen, run, start)
                along += self._advance(run)
        pen.restore()

    def _advance(self, run: str) -> float:
        if is_text(run[0], self._bold):
            return width(run, self._size, self._bold)
        return self._size * glyph(run, self._bold).advance

    def _draw_run(
        self, renderer: Any, pen: Any, run: str, start: complex = 0j, turn: float = 0
    ) -> None:
        if is_text(run[0], self._bold):
            renderer.draw_text(pen, start.real, start.imag, run, font(self._size, self._bold), turn)
        else:
            place = Affine2D().scale(self._size).rotate_deg(turn).translate(start.real, start.imag)
            renderer.draw_path(pen, glyph(run, self._bold).outline, place, pen.get_rgb())

    def _draw_searchable(self, renderer: Any, pen: Any, letter: str, start: complex) -> None:
        """Matplotlib draws a letter beyond Latin-1, such as €, as a shape that no reader can find.

        So a space is stretched over it, with the letter as its ActualText (ISO 32000-1, 14.9.4).
        """
        file, stretch = renderer.file, self._advance(letter) / self._advance(" ")
        place = Affine2D().rotate_deg(self._rotation).translate(start.real, start.imag)
        name = file.fontName(font(self._size, self._bold))
        renderer.check_gc(pen, pen.get_rgb())  # Before the state is saved, or it would be undone.
        # Poppler takes the place and the size from the state in which the span ends.
        file.output(Op.gsave, *map(float, place.to_values()), Op.concat_matrix)
        file.output(name, self._size, Op.selectfont)
        file.output(Name("Span"), {"ActualText": letter}, Verbatim(b"BDC"))
        self._draw_run(renderer, pen, letter)
        file.output(100 * stretch, Verbatim(b"Tz"))
        self._draw_run(renderer, pen, " ")
        file.output(Verbatim(b"EMC"), Op.grestore)
