"""`report.pdf`: the plan, the comparison, and each alternative's profile and 3D view."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from pathlib import Path

from matplotlib.backends.backend_pdf import PdfPages

from ...example.files import is_synthetic
from ...messages import Message, Voice
from ...progress import checkpoint
from ...result import Result
from .options import PARTS
from .page import Page
from .plan_page import plan_page
from .road_page import road_page
from .table_page import table_pages


def write_report(
    result: Result,
    path: Path,
    voice: Voice,
    parts: Iterable[str] = tuple(PARTS),
    paper: str = "A4",
    scale: float | None = None,
) -> None:
    source = (
        Message("Synthetic example: the terrain is made up and describes no real place.")
        if is_synthetic(result.scenario.dem[0].path)
        else Message("Terrain: {file}", file=", ".join(one.name for one in result.scenario.dem))
    )
    about = {"Title": voice.say(Message("Corridor study")), "Creator": "Corridor Designer"}
    with path.open("wb") as file, PdfPages(file, metadata=about) as pdf:
        for number, page in enumerate(_pages(result, voice), 1):
            checkpoint()
            page.footer(source, number)
            pdf.savefig(page.figure, facecolor="white", bbox_inches=page.figure.bbox_inches)


def _pages(result: Result, voice: Voice) -> Iterator[Page]:
    yield plan_page(result, voice)
    yield from table_pages(result, voice)
    for index in range(len(result.alternatives)):
        yield road_page(result, index, voice)
