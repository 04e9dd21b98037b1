"""Writes a result's files, so that a failure leaves earlier ones whole.

A format is one line of `FORMATS` and one function, `write_x(result, path, formatter, **options)`.
If it writes several files, end its name with a slash, as in "tables/": `path` is then an empty
folder, which the writer fills with files. Those of an earlier run go when these come, and no others
do.
"""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from ..gis.drafts import draft_folder
from ..model.progress import checkpoint
from ..model.result import Result
from ..text.errors import InputError
from ..text.messages import Formatter, Message
from .replacing import move_all, moves, outdated, written_files


class Format(NamedTuple):
    name: str
    """Of its file, or with a closing slash of its folder."""
    module: str
    """Loaded on use: matplotlib is slow to import."""
    function: str
    label: Message

    @property
    def is_folder(self) -> bool:
        return self.name.endswith("/")


FORMATS = {
    "json": Format("result.json", ".result_json", "write_json", Message("Result (JSON)")),
    "gpkg": Format("corridor.gpkg", ".geopackage", "write_geopackage", Message("Map layers")),
    "pdf": Format("report.pdf", ".report.document", "write_report", Message("Report (PDF)")),
    "landxml": Format("corridor.xml", ".landxml", "write_landxml", Message("Alignment (LandXML)")),
    "dxf": Format("corridor.dxf", ".dxf", "write_dxf", Message("Drawing (DXF)")),
    "xlsx": Format("tables.xlsx", ".workbook", "write_workbook", Message("Tables (Excel)")),
    "csv": Format("tables/", ".csv_files", "write_csv", Message("Tables (CSV)")),
    "surface": Format("surfaces/", ".surface", "write_surfaces", Message("Surfaces (GeoTIFF)")),
    "ifc": Format("corridor.ifc", ".ifc.project", "write_ifc", Message("Alignment (IFC 4.3)")),
    "map": Format("corridors.tif", ".corridor_map", "write_corridor_map", Message("Corridor map")),
}
DEFAULT_FORMATS = ("json", "gpkg", "pdf")


def output_paths(folder: str | os.PathLike[str], formats: Iterable[str]) -> dict[str, Path]:
    """Where each format goes. Call it before a long run, to refuse early what cannot be written."""
    paths = {}
    for name in formats:
        if name not in FORMATS:
            raise InputError(
                'The format "{name}" is not known. Choose from {formats}.',
                name=name,
                formats=", ".join(FORMATS),
            )
        paths[name] = Path(folder) / FORMATS[name].name
    existing = next(
        p for p in (Path(folder), *Path(folder).absolute().parents) if os.path.lexists(p)
    )
    if not existing.is_dir() or not os.access(existing, os.W_OK):
        raise InputError(
            "{path} is not a folder that can be written to. Choose another.", path=existing
        )
    return paths


def write_outputs(
    result: Result,
    folder: str | os.PathLike[str],
    formats: Iterable[str] = DEFAULT_FORMATS,
    *,
    us_units: bool = False,
    parts: Iterable[str] | None = None,
    paper: str | None = None,
    scale: float | None = None,
    short: bool | None = None,
    title: str | None = None,
    author: str | None = None,
    logo: str | os.PathLike[str] | None = None,
    cell_size: float | None = None,
    formatter: Formatter | None = None,
) -> dict[str, Path]:
    """Writes the files of `formats` into a folder, and returns their paths by format.

    The options from `parts` to `logo` are the report's. `cell_size`, in metres, is the surfaces'.
    `formatter` is for the plugin's own use, and is no part of the public API.
    """
    paths, formatter = output_paths(folder, formats), formatter or Formatter()
    asked: dict[str, dict[str, Any]] = {
        "pdf": {
            "parts": None if parts is None else tuple(parts),
            "paper": paper,
            "scale": scale,
            "short": short,
            "title": title,
            "author": author,
            "logo": logo,
        },
        "surface": {"cell_size": cell_size},
    }
    options = {
        name: {key: value for key, value in given.items() if value is not None}
        for name, given in asked.items()
    }
    write_files(
        result, paths, replace(formatter, us_units=True) if us_units else formatter, options
    )
    return paths


def check_replaceable(paths: Iterable[Path], inputs: Sequence[Path]) -> None:
    for path in filter(os.path.isfile, (file for one in paths for file in written_files(one))):
        if any(path.samefile(file) for file in filter(os.path.exists, inputs)):
            raise InputError(
                "{path} is an input of this run, and would be overwritten. Choose another folder.",
                path=path,
            )
        # SQLite would replay the old file's journal into the new one.
        if any(os.path.lexists(f"{path}-{journal}") for journal in ("wal", "journal")):
            raise InputError(
                "{path} is open in QGIS or another program, or was when that crashed. Close it "
                "there, or choose another folder.",
                path=path,
            )


def write_files(
    result: Result,
    paths: Mapping[str, Path],
    formatter: Formatter,
    options: Mapping[str, Mapping[str, Any]] | None = None,
) -> None:
    """Writes every file aside, then moves all into place or none. They share a folder.

    `options` holds a writer's own arguments, by format.
    """
    folder = next(iter(paths.values()), Path()).parent
    formatter = formatter.in_currency(result.scenario.currency)
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with draft_folder(folder) as aside:
            drafts = {
                _draft(result, name, aside, formatter, (options or {}).get(name, {})): path
                for name, path in paths.items()
            }
            targets = moves(drafts)
            check_replaceable([*paths.values(), *targets.values()], result.scenario.files())
            checkpoint()
            move_all(targets, outdated(paths.values()), aside)
    except OSError as error:
        raise cannot_write(folder, error) from None


def cannot_write(path: Path, error: OSError) -> InputError:
    return InputError(
        "The results cannot be written to {path} ({reason}). Close any program that has them "
        "open, free some space, or choose another folder.",
        path=path,
        reason=error.strerror or error,
    )


def _draft(
    result: Result, name: str, aside: Path, formatter: Formatter, options: Mapping[str, Any]
) -> Path:
    form = FORMATS[name]
    draft = aside / form.name
    if form.is_folder:
        draft.mkdir()
    # Not importlib: QGIS would not see the import, and would keep the module when it unloads us.
    module = __import__(form.module.lstrip("."), globals(), fromlist=[form.function], level=1)
    getattr(module, form.function)(result, draft, formatter, **options)
    return draft
