"""Writes the chosen parts into one PDF, a page at a time."""

from __future__ import annotations

import os
from collections.abc import Collection
from pathlib import Path
from typing import Callable

from matplotlib.backends.backend_pdf import PdfPages

from ...example.files import is_synthetic
from ...model.progress import checkpoint
from ...model.result import Result
from ...text.messages import Formatter, Message
from ..colours import ALARM
from .cover import DEFAULT_TITLE, Basemap, Cover, read_logo
from .options import PARTS, check_options
from .paper.lettering import FAINT_INK
from .paper.page import Page
from .parts.compliance import add_compliance
from .parts.haul import add_haul
from .parts.impacts import add_impacts
from .parts.inputs import add_inputs
from .parts.notes import list_remarks
from .parts.profiles import add_profiles
from .parts.quantities import add_quantities
from .parts.review import add_review
from .parts.sections import add_sections
from .parts.sheets import add_sheets
from .parts.short import add_short_report
from .parts.summary import add_summary
from .report import Report

_ADD = {
    "summary": add_summary,
    "sheets": add_sheets,
    "profile": add_profiles,
    "sections": add_sections,
    "haul": add_haul,
    "quantities": add_quantities,
    "compliance": add_compliance,
    "review": add_review,
    "impacts": add_impacts,
    "inputs": add_inputs,
}


def write_report(
    result: Result,
    path: Path,
    formatter: Formatter,
    parts: Collection[str] | None = None,
    paper: str = "A4",
    scale: float | None = None,
    short: bool = False,
    title: str = "",
    author: str = "",
    logo: str | os.PathLike[str] | None = None,
    basemap: Callable[[], Basemap] | None = None,
) -> None:
    """`scale` is the denominator of the plan-and-profile sheets. `None` chooses one.

    `basemap` may wait for a picture that is still being drawn.
    """
    check_options(parts, paper, scale, short)
    parts = parts or PARTS
    title, author = (" ".join(text.split()) for text in (title, author))
    cover = Cover(
        title or DEFAULT_TITLE,
        author,
        read_logo(logo) if logo else None,
        basemap() if basemap else None,
    )
    about = {"Title": formatter.say(cover.title), "Author": author, "Creator": "Corridor Designer"}
    with path.open("wb") as file, PdfPages(file, metadata=about) as pdf:
        pointer = _pointer_to_notes(result, "summary" in parts)
        printer = _Printer(pdf, _source(result), pointer, title or Message("Corridor Designer"))
        report = Report(result, formatter, paper, scale, cover, printer.follow_with)
        for add in [add_short_report] if short else [_ADD[one] for one in PARTS if one in parts]:
            add(report)
        if result.notes and "summary" not in parts:
            list_remarks(report)
        printer.follow_with(None)


class _Printer:
    def __init__(self, pdf: PdfPages, source: Message, pointer: object, title: object) -> None:
        self._pdf, self._source, self._pointer, self._title = pdf, source, pointer, title
        self._page: Page | None = None

    def follow_with(self, following: Page | None) -> None:
        """Prints the page in hand, which frees its memory."""
        checkpoint()
        page, self._page = self._page, following
        if page is None:
            return
        source, pointer, number = page.footer.cells(3, gap=6)
        page.text(
            complex(source.left, source.middle.imag),
            self._source,
            7,
            room=source.width,
            color=FAINT_INK,
        )
        page.fit(pointer, self._pointer, 7, bold=True, ha="center", color=ALARM)
        label = Message(
            "{title} · page {number}", title=self._title, number=self._pdf.get_pagecount() + 1
        )
        corner = complex(number.right, number.middle.imag)
        page.text(corner, label, 7, room=number.width, ha="right", color=FAINT_INK)
        self._pdf.savefig(page.figure, facecolor="white", bbox_inches=page.figure.bbox_inches)


def _source(result: Result) -> Message:
    if is_synthetic(result.scenario.dem[0].path):
        return Message("Synthetic example: the terrain is made up.")
    return Message("Terrain: {file}", file=", ".join(one.name for one in result.scenario.dem))


def _pointer_to_notes(result: Result, has_summary: bool) -> object:
    if not result.notes:
        return ""
    if has_summary:
        return Message("Read this with the notes from page 2.")
    return Message("Read this with the notes at the end.")
