"""The inputs, prices and seed that reproduce the run."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterable, Iterator, Sequence
from configparser import ConfigParser
from importlib import metadata
from pathlib import Path
from typing import Any

from ....model.layer import Layer
from ....model.scenario import Crossed, CrossingTerms, Scenario
from ....tables.comparison import PLACEHOLDERS
from ....tables.table import Cell, Column, Row, Table
from ....text.messages import Message
from ....text.names import description_label
from ..paper.table import put_table
from ..report import Report
from .preset_tables import preset_tables

_Entry = tuple[Cell, Cell]


def add_inputs(report: Report) -> None:
    scenario, formatter = report.result.scenario, report.formatter
    flow, preset = report.flow(Message("Inputs and prices"), least_width=360), scenario.preset
    if report.result.lower_bound is None:
        flow.paragraph(
            Message("These roads began as given designs, which are needed to repeat the run.")
        )
    else:
        flow.paragraph(
            Message("The same version, files, values and seed give the same roads again.")
        )
    flow.paragraph(
        Message("The site and the search are listed as a scenario file has them, in metres.")
    )
    flow.paragraph(PLACEHOLDERS)
    if preset.description:
        flow.paragraph(description_label(preset.description))
    tables = [
        _listing(Message("Site"), _site(scenario)),
        _listing(Message("Search"), _search(scenario)),
        *preset_tables(preset, formatter, scenario.traffic),
    ]
    for table in tables:
        if table.rows:
            flow.heading(table.title)
            put_table(flow, table)


def _listing(title: Message, entries: Iterable[_Entry]) -> Table:
    columns = Column(Message("Input")), Column(Message("Value"))
    return Table(title, columns, tuple(Row(entry) for entry in entries if entry[1]))


def _site(scenario: Scenario) -> Iterator[_Entry]:
    yield from ((Message("Terrain"), _as_typed(layer)) for layer in scenario.dem)
    given = {
        Message("Height unit"): scenario.height_unit,
        Message("Zero is ground"): scenario.zero_is_ground or None,
        Message("CRS of the points"): scenario.crs,
        Message("Start"): scenario.start,
        Message("Bearing at the start"): scenario.start_bearing,
        Message("Grade at the start"): scenario.start_grade,
        Message("End"): scenario.end,
        Message("Bearing at the end"): scenario.end_bearing,
        Message("Grade at the end"): scenario.end_grade,
        Message("Land price"): scenario.land_price,
        Message("Study area"): scenario.study_area,
        Message("Existing road"): scenario.existing,
        Message("Structures allowed"): scenario.structures,
        Message("Drainage"): scenario.drainage,
        Message("Driving side"): scenario.driving_side,
        Message("Uncertainty"): scenario.uncertainty,
    }
    yield from ((label, _as_typed(value)) for label, value in given.items())
    listed: dict[Message, Sequence[object]] = {
        Message("Via point"): scenario.via,
        Message("Restricted area"): scenario.restricted,
        Message("Avoided area"): scenario.avoid,
        Message("Lines to cross"): scenario.crossings,
        Message("Flood area"): scenario.flood,
        Message("Zone of ground"): [one.area for one in scenario.ground],
        Message("Borrow pit"): scenario.borrow_pits,
        Message("Tip"): scenario.tips,
        Message("Affected"): scenario.affected,
    }
    yield from ((label, _as_typed(one)) for label, values in listed.items() for one in values)
    yield Message("Preset"), scenario.preset.name
    yield Message("Scenario format"), str(scenario.format)


def _search(scenario: Scenario) -> Iterator[_Entry]:
    search = scenario.search
    given = {
        Message("Corridor Designer version"): _version(),
        Message("Seed"): search.seed,
        Message("Alternatives"): search.alternatives,
        Message("Objective"): scenario.objective if scenario.traffic else None,
        Message("Effort"): search.effort,
        Message("Method"): search.method,
        Message("Curves"): search.curves,
        Message("Grade changes"): search.grade_changes,
        Message("Longest road"): search.max_length,
    }
    return ((label, _as_typed(value)) for label, value in given.items())


def _version() -> str | None:
    """A plugin has it in its metadata file, and an installed package in its distribution."""
    plugin = ConfigParser()
    plugin.read(Path(__file__).parents[4] / "metadata.txt", "utf-8")
    installed = (one.version for one in metadata.distributions(name="corridor-designer"))
    return plugin.get("general", "version", fallback=None) or next(installed, None)


def _as_typed(value: Any) -> str:
    if isinstance(value, Path):
        return value.name
    if isinstance(value, CrossingTerms):
        return "; ".join(f"{key}: {_as_typed(own)}" for key, own in value.as_typed().items())
    if dataclasses.is_dataclass(value):
        keys = (
            text
            if isinstance(own, (Path, Layer, CrossingTerms)) or name == "area"
            else f"{name}: {text}"
            for name, own in vars(value).items()
            if (text := _as_typed(own)) and not _is_left_out(value, name)
        )
        return "; ".join(keys)
    if isinstance(value, frozenset):
        return ", ".join(sorted(value))
    if isinstance(value, (tuple, list)):
        return f"[{', '.join(map(_as_typed, value))}]" if value else ""
    return "" if value is None else f"{value:.12g}" if isinstance(value, float) else str(value)


def _is_left_out(group: object, key: str) -> bool:
    """A layer to cross lists only what was given for it."""
    if not isinstance(group, Crossed) or key == "layer":
        return False
    return bool(getattr(group, key) == getattr(Crossed(group.layer), key))
