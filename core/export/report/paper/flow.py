"""Headings, paragraphs and tables that run down columns and on over pages."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from math import inf
from typing import Any

from ....text.messages import Message
from .box import Box
from .page import LEADING, Page

_GUTTER = 22.0


class Flow:
    """A page has as many columns of `least_width` as it has room for.

    Each page is left with the space under its longest column as `free`.
    """

    def __init__(self, pages: Iterable[Page], least_width: float = inf) -> None:
        self._columns = self._each_column(pages, least_width)
        self._heading: tuple[object, int | None] | None = None
        self._next_column()

    def _next_column(self) -> None:
        self.page, self.free = next(self._columns)
        self._top = self.free.top

    def need(self, height: float) -> bool:
        """Moves on to the next column if this one lacks the room, and says whether it did."""
        is_full = height > self.free.height and self.free.top > self._top
        if is_full:
            self._next_column()
        return is_full

    def take(self, height: float) -> Box:
        self.need(height)
        taken, self.free = self.free.split_at_y(self.free.top + height)
        self.page.free = self.page.free._replace(top=max(self.page.free.top, taken.bottom))
        return taken

    def skip(self, height: float) -> None:
        if self.free.top > self._top:
            self.free = self.free._replace(top=self.free.top + height)

    def heading(self, text: object, index: int | None = None, keep: float = 70) -> None:
        """With the badge of an alternative, and room for `keep` more under it."""
        self.skip(8)
        self.need(20 + keep)
        self._heading = text, index
        self._write_heading(text, index)

    def repeat_heading(self) -> None:
        if self._heading:
            text, index = self._heading
            self._write_heading(Message("{heading} (continued)", heading=text), index)

    def _write_heading(self, text: object, index: int | None) -> None:
        box = self.take(20)
        if index is not None:
            self.page.badge(complex(box.left + 8, box.middle.imag), index)
            box = box._replace(left=box.left + 21)
        self.page.fit(box, text, 10.5, bold=True)

    def paragraph(self, text: object, size: float = 8.5, bullet: bool = False, **more: Any) -> None:
        indent = size * bullet
        lines = self.page.wrap(text, self.free.width - indent, size, more.get("bold", False))
        self.need(min(len(lines), 4) * size * LEADING)
        for row, line in enumerate(lines):
            box = self.take(size * LEADING)
            if bullet and not row:
                self.page.text(complex(box.left, box.middle.imag), "•", size)
            self.page.text(complex(box.left + indent, box.middle.imag), line, size, **more)
        self.skip(size / 2)

    @staticmethod
    def _each_column(pages: Iterable[Page], least: float) -> Iterator[tuple[Page, Box]]:
        for page in pages:
            columns = max(int((page.free.width + _GUTTER) / (least + _GUTTER)), 1)
            yield from ((page, box) for box in page.free.cells(columns, gap=_GUTTER))
