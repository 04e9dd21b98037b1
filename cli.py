"""The command line: `design`, `price` and `optimise`."""

from __future__ import annotations

import argparse
import logging
import shutil
import sys
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import NoReturn

from . import api
from .core.export.outputs import DEFAULT_FORMATS, FORMATS, check_replaceable, output_paths
from .core.export.report.cover import read_logo
from .core.export.report.options import PAPERS, PARTS, check_options
from .core.export.surface import check_cell_size
from .core.export.worth import worth
from .core.model.layer import Layer
from .core.model.progress import ProgressCallback, ignore_progress
from .core.model.result import Result
from .core.model.scenario import Scenario
from .core.site.given import given_designs
from .core.tables.appraisal import criteria
from .core.tables.comparison import PLACEHOLDERS, cost_rows, quantity_rows, remarks
from .core.text.messages import Formatter, Message

BAD_INPUT, NO_ROAD, INTERRUPTED = 2, 3, 130
_FORMAT_OF_OPTION = {
    **dict.fromkeys(("parts", "paper", "scale", "short", "title", "author", "logo"), "pdf"),
    "cell_size": "surface",
}


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(BAD_INPUT, f"{message[0].upper()}{message[1:]}; see {self.prog} --help.\n")


def main(arguments: Sequence[str] | None = None) -> int:
    # From 3.7, GDAL asks whether its exceptions are wanted. All calls here work either way.
    warnings.filterwarnings("ignore", r"Neither \w+\.UseExceptions", FutureWarning)
    asked = _parser().parse_args(arguments)
    formatter = Formatter(us_units=asked.units == "us")
    try:
        paper = next(iter(PAPERS)) if asked.paper is None else asked.paper
        check_options(asked.parts, paper, asked.scale, bool(asked.short))
        if asked.logo:
            read_logo(asked.logo)
        if asked.cell_size is not None:
            check_cell_size(asked.cell_size)
        scenario = api.read_scenario(asked.scenario)
        given = [] if asked.command == "design" else [asked.designs]
        targets = output_paths(asked.out, asked.formats)
        check_replaceable(targets.values(), scenario.files())
        # A result may be priced again into its own folder. Another program's file is an original.
        check_replaceable((path for name, path in targets.items() if name != "json"), given)
        with _log_lines() if asked.verbose else _progress_line(formatter) as progress:
            result = _run(asked, scenario, progress)
        result = replace(result, notes=(*_unused_options(asked), *result.notes))
        options = {key: getattr(asked, key) for key in _FORMAT_OF_OPTION}
        paths = api.write_outputs(result, asked.out, asked.formats, formatter=formatter, **options)
    except api.CorridorError as error:
        hint = ["Use --crs."] if isinstance(error, api.MissingCrsError) else []
        print(*formatter.say(error.message).splitlines(), *hint, file=sys.stderr)
        return NO_ROAD if isinstance(error, api.NoRoadError) else BAD_INPUT
    except KeyboardInterrupt:
        print("Interrupted. Earlier results are as they were.", file=sys.stderr)
        return INTERRUPTED
    table = _comparison(result, formatter.in_currency(scenario.currency))
    summary = "\n".join([*table, "", *(f"Wrote {path}" for path in paths.values())])
    encoding = sys.stdout.encoding or "utf-8"  # An old console may lack € or ³.
    print(summary.encode(encoding, "replace").decode(encoding))
    return 0


def _run(asked: argparse.Namespace, scenario: Scenario, progress: ProgressCallback) -> Result:
    if asked.command == "design":
        return api.design(scenario, progress, asked.jobs)
    source = Layer(asked.designs, asked.sublayer, asked.crs, asked.filter)
    is_existing = None if asked.road is None else asked.road == "existing"
    designs = given_designs(scenario, source, asked.alignment, asked.vertical, is_existing)
    if asked.command == "price":
        return api.price(scenario, designs, progress)
    return api.optimise(scenario, designs, progress, api.Freedom(asked.within, asked.profile_only))


def _unused_options(asked: argparse.Namespace) -> Iterator[Message]:
    """A note for each option of an output that was not asked for."""
    needs = [(key, name, "formats") for key, name in _FORMAT_OF_OPTION.items()]
    for key, name, among in [*needs, ("scale", "sheets", "parts")]:
        if getattr(asked, key) is not None and name not in (getattr(asked, among) or [name]):
            yield Message(
                "--{option} was not used, since {name} is not among --{among}.",
                option=key.replace("_", "-"),
                name=name,
                among=among,
            )
    if asked.short and asked.scale is not None:
        yield Message("--scale was not used, since the short report has no sheets.")


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog="corridor-designer",
        description="Designs the cheapest buildable road between two points.",
        epilog="Exit status: 0 done, 2 bad input, 3 no admissible design.",
    )
    commands = parser.add_subparsers(dest="command", required=True)
    design = commands.add_parser("design", help="search for the cheapest admissible roads")
    price = commands.add_parser("price", help="price and check given roads as they stand")
    optimise = commands.add_parser("optimise", help="search for cheaper roads near given ones")
    for command in (design, price, optimise):
        command.add_argument("scenario", metavar="SCENARIO.json")
        command.add_argument(
            "--verbose", action="store_true", help="show the search's stages and decisions"
        )
        _add_outputs(command)
    design.add_argument(
        "--jobs", type=int, metavar="N", help="processes that search (default one for each core)"
    )
    for command in (price, optimise):
        add = command.add_argument
        add("designs", metavar="DESIGNS", type=Path, help="a result, LandXML or a layer of lines")
        add("--crs", help="the CRS of LandXML or of lines, such as EPSG:25829")
        add("--sublayer", metavar="NAME", help="the layer of lines, in a file that has several")
        add("--filter", metavar="SQL", help="which of its lines to take")
        add("--road", choices=("existing", "new"), help="what the lines show, if it is not clear")
        add(
            "--alignment",
            metavar="NAME",
            action="append",
            default=[],
            help="a road to take from LandXML or a result, if not all; it may be repeated",
        )
        add("--vertical", metavar="NAME", help="the LandXML profile to take, if not the first")
    add = optimise.add_mutually_exclusive_group().add_argument
    add("--within", type=float, metavar="METRES", help="how far the axis may move")
    add("--profile-only", action="store_true", help="keep the plan as it is")
    return parser


def _add_outputs(command: argparse.ArgumentParser) -> None:
    add = command.add_argument
    add("--out", required=True, metavar="DIR", help="the folder to write to")
    add(
        "--formats",
        type=_names,
        default=",".join(DEFAULT_FORMATS),
        help=f"any of {', '.join(FORMATS)} (default %(default)s)",
    )
    add(
        "--units",
        type=str.lower,
        choices=("metric", "us"),
        help="of what is shown (default metric)",
    )
    add(
        "--parts",
        type=_names,
        help=f"of the report: any of {', '.join(PARTS)}",
    )
    add("--short", action="store_true", default=None, help="a report of about six pages")
    add("--title", help="of the report")
    add("--author", help="of the report")
    add("--logo", type=Path, metavar="FILE", help="a PNG or JPEG for the report's first page")
    add("--paper", type=_paper, help=f"one of {', '.join(PAPERS)}")
    add("--scale", type=scale, metavar="N", help="1:N, of the plan-and-profile sheets")
    add("--cell-size", type=float, metavar="METRES", help="of the surfaces")


def _names(text: str) -> list[str]:
    return [name.strip().lower() for name in text.split(",")]


def _paper(text: str) -> str:
    return next((paper for paper in PAPERS if paper.lower() == text.lower()), text)


def scale(text: str) -> float:
    """argparse puts this function's name into its complaint."""
    return float(text.removeprefix("1:"))


@contextmanager
def _log_lines() -> Iterator[ProgressCallback]:
    """Shows the package's log on standard error, in place of the progress."""
    log, handler = logging.getLogger(__package__), logging.StreamHandler()
    log.addHandler(handler)
    log.setLevel(logging.INFO)
    try:
        yield ignore_progress
    finally:
        log.removeHandler(handler)
        log.setLevel(logging.NOTSET)


@contextmanager
def _progress_line(formatter: Formatter) -> Iterator[ProgressCallback]:
    """One line that rewrites itself on a terminal, and nothing in a log."""
    if not sys.stderr.isatty():
        yield ignore_progress
        return
    width = shutil.get_terminal_size().columns - 1

    def show(text: str) -> None:
        print(f"\r{text[:width]:{width}}\r", end="", file=sys.stderr, flush=True)

    try:
        yield lambda progress: show(f"{progress.fraction:4.0%}  {formatter.say(progress.stage)}")
    finally:
        show("")


def _comparison(result: Result, formatter: Formatter) -> Iterator[str]:
    names = [road.name for road in result.alternatives]
    width = max(13, *map(len, names)) + 2
    yield " " * 30 + "".join(name.rjust(width) for name in names)
    for rows in (quantity_rows(result), cost_rows(result)):
        for row in rows:
            label = formatter.heading(row.label, row.unit)
            yield label.ljust(30) + "".join(formatter.number(v).rjust(width) for v in row.values)
        yield ""
    yield from _criteria(result, formatter)
    yield from (" ".join(map(formatter.say, sentences)) + "\n" for sentences in worth(result))
    yield from map(formatter.say, [*remarks(result), PLACEHOLDERS])


def _criteria(result: Result, formatter: Formatter) -> Iterator[str]:
    table = criteria(result)
    if not table.rows:
        return
    lines = [["", *table.headings(formatter)[2:]]]
    for row in table.rows:
        label, unit, *figures = row.texts(formatter)
        lines.append([", ".join(filter(None, (label, unit))), *figures])
    first = max(30, *(len(line[0]) for line in lines))
    width = max(13, *(len(text) for line in lines for text in line[1:])) + 2
    for label, *figures in lines:
        yield label.ljust(first) + "".join(text.rjust(width) for text in figures)
    yield ""
