"""The key to the symbols that a page has drawn."""

from __future__ import annotations

from .box import Box
from .canvas import Symbol
from .page import Page

_SWATCH, _GAP, _ROW = 2.6, 1.3, 1.4  # In heights of the lettering.


def draw_legend(page: Page, box: Box, size: float = 7) -> None:
    """In rows from the top left, in lettering as much smaller as it needs."""
    while (places := _lay_out(page, box, size)) is None:
        size *= 0.95
    for symbol, place in zip(page.shown, places):
        _draw_swatch(page, symbol, Box.about(place + size, complex(2 * size, 0.9 * size)))
        page.text(place + _SWATCH * size, symbol.label, size)


def _lay_out(page: Page, box: Box, size: float) -> list[complex] | None:
    places, x, y = [], box.left, box.top + _ROW * size / 2
    for symbol in page.shown:
        length = _SWATCH * size + page.width(symbol.label, size)
        if x + length > box.right:
            x, y = box.left, y + _ROW * size
        if length > box.width or y + size / 2 > box.bottom:
            return None
        places.append(complex(x, y))
        x += length + _GAP * size
    return places


def _draw_swatch(page: Page, symbol: Symbol, box: Box) -> None:
    if "facecolor" in symbol.look:
        page.areas([box.outline], **symbol.look)
    elif "marker" in symbol.look:
        page.lines([[box.middle]], **symbol.look)
    else:
        page.lines([[box.middle - box.width / 2, box.middle + box.width / 2]], **symbol.look)
