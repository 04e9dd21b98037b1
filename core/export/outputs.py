"""Writes a result's files, so that a failure leaves earlier ones whole."""

from __future__ import annotations

import os
import shutil
import tempfile
from collections.abc import Iterable, Mapping
from contextlib import ExitStack
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..messages import Voice
from ..progress import checkpoint
from ..result import Result
from ..scenario import Scenario

# File name, module and function. A writer is loaded on use: matplotlib is slow to import.
FORMATS = {
    "json": ("result.json", ".result_json", "write_json"),
    "gpkg": ("corridor.gpkg", ".geopackage", "write_geopackage"),
    "pdf": ("report.pdf", ".report.document", "write_report"),
}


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
        paths[name] = Path(folder) / FORMATS[name][0]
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
    formats: Iterable[str] = tuple(FORMATS),
    voice: Voice | None = None,
) -> dict[str, Path]:
    """Writes the files of `formats` into a folder, and returns their paths by format."""
    paths = output_paths(folder, formats)
    write_files(result, paths, voice or Voice())
    return paths


def check_replaceable(paths: Iterable[Path], scenario: Scenario) -> None:
    for path in filter(os.path.isfile, paths):
        if any(path.samefile(file) for file in filter(os.path.exists, scenario.files())):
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
    voice: Voice,
    options: Mapping[str, Mapping[str, Any]] | None = None,
) -> None:
    """Writes every file aside, then moves all into place or none. They share a folder.

    `options` holds a writer's own arguments, by format.
    """
    folder = next(iter(paths.values()), Path()).parent
    voice = voice.in_currency(result.scenario.currency)
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".writing-", dir=folder) as aside:
            drafts = {name: Path(aside) / FORMATS[name][0] for name in paths}
            for name, draft in drafts.items():
                _, module, function = FORMATS[name]
                write = getattr(import_module(module, __package__), function)
                write(result, draft, voice, **(options or {}).get(name, {}))
                with draft.open("r+b") as file:
                    os.fsync(file.fileno())  # A full disk may show only now.
            check_replaceable(paths.values(), result.scenario)
            checkpoint()
            _move_all({draft: paths[name] for name, draft in drafts.items()})
    except OSError as error:
        raise InputError(
            "The results cannot be written to {path} ({reason}). Close any program that has them "
            "open, free some space, or choose another folder.",
            path=folder,
            reason=error.strerror or error,
        ) from None


def _move_all(targets: Mapping[Path, Path]) -> None:
    """Undoes every move if one fails, as on a file that Windows holds open, so runs never mix.

    Each file is replaced in one step, so a kill at any moment leaves a whole one under every name.
    """
    earlier = {
        target: Path(shutil.copy2(target, draft.with_name(f"earlier-{draft.name}")))
        for draft, target in targets.items()
        if target.is_file()
    }
    with ExitStack() as undo:
        for draft, target in targets.items():
            draft.replace(target)
            undo.callback(
                partial(earlier[target].replace, target) if target in earlier else target.unlink
            )
        undo.pop_all()
