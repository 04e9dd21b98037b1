"""The command line: `design` and `price`."""

from __future__ import annotations

import argparse
import shutil
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import NoReturn

from . import api
from .core.comparison import cost_rows, quantity_rows, remarks
from .core.export.outputs import DEFAULT_FORMATS, check_replaceable, output_paths
from .core.messages import Voice
from .core.progress import ProgressCallback, ignore_progress
from .core.result import Result

BAD_INPUT, NO_ROAD, INTERRUPTED = 2, 3, 130


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(BAD_INPUT, f"{message[0].upper()}{message[1:]}; see {self.prog} --help.\n")


def main(arguments: Sequence[str] | None = None) -> int:
    asked = _parser().parse_args(arguments)
    try:
        formats = [name.strip().lower() for name in asked.formats.split(",")]
        scenario = api.read_scenario(asked.scenario)
        check_replaceable(output_paths(asked.out, formats).values(), scenario)
        with _progress_line() as progress:
            if asked.command == "design":
                result = api.design(scenario, progress)
            else:
                result = api.price(scenario, api.read_designs(asked.designs), progress)
        paths = api.write_outputs(result, asked.out, formats)
    except api.CorridorError as error:
        print(*str(error).splitlines(), file=sys.stderr)
        return NO_ROAD if isinstance(error, api.NoRoadError) else BAD_INPUT
    except KeyboardInterrupt:
        print("Interrupted. Earlier results are as they were.", file=sys.stderr)
        return INTERRUPTED
    summary = "\n".join([*_comparison(result), "", *(f"Wrote {path}" for path in paths.values())])
    encoding = sys.stdout.encoding or "utf-8"  # An old console may lack € or ³.
    print(summary.encode(encoding, "replace").decode(encoding))
    return 0


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog="corridor-designer",
        description="Designs the cheapest buildable road between two points.",
        epilog="Exit status: 0 done, 2 bad input, 3 no admissible design.",
    )
    commands = parser.add_subparsers(dest="command", required=True)
    design = commands.add_parser("design", help="search for the cheapest admissible roads")
    price = commands.add_parser("price", help="price and check the designs of a result file")
    for command in (design, price):
        command.add_argument("scenario", metavar="SCENARIO.json")
        command.add_argument("--out", required=True, metavar="DIR", help="the folder to write to")
        command.add_argument(
            "--formats",
            default=",".join(DEFAULT_FORMATS),
            help="the files to write (default %(default)s)",
        )
    price.add_argument("designs", metavar="DESIGNS.json")
    return parser


@contextmanager
def _progress_line() -> Iterator[ProgressCallback]:
    """One line that rewrites itself on a terminal, and nothing in a log."""
    if not sys.stderr.isatty():
        yield ignore_progress
        return
    width = shutil.get_terminal_size().columns - 1

    def show(text: str) -> None:
        print(f"\r{text[:width]:{width}}\r", end="", file=sys.stderr, flush=True)

    try:
        yield lambda progress: show(f"{progress.fraction:4.0%}  {progress.stage}")
    finally:
        show("")


def _comparison(result: Result) -> Iterator[str]:
    voice = Voice(result.scenario.currency)
    names = [road.name for road in result.alternatives]
    width = max(13, *map(len, names)) + 2
    yield " " * 30 + "".join(name.rjust(width) for name in names)
    for rows in (quantity_rows(result), cost_rows(result)):
        for row in rows:
            label = ", ".join(filter(None, [voice.say(row.label), voice.symbol(row.unit)]))
            yield label.ljust(30) + "".join(voice.number(v).rjust(width) for v in row.values)
        yield ""
    yield from map(voice.say, remarks(result))
