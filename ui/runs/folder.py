"""Where a run keeps its files, and how they follow the project."""

from __future__ import annotations

import json
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProject

from ...core.gis.drafts import DRAFT_PREFIX
from ...core.text.errors import InputError

SCENARIO = "scenario.json"
_TRANSIENT = shutil.ignore_patterns("*-wal", "*-shm", f"{DRAFT_PREFIX}*")
"""SQLite's files for an open GeoPackage, and an export that is still being written."""


def profile_folder() -> Path:
    return Path(QgsApplication.qgisSettingsDirPath()) / "corridor_designer"


def project_file(project: QgsProject) -> Path | None:
    """The project's file, or None if it is unsaved or is kept in a database."""
    file = Path(project.absoluteFilePath())
    return file if file.is_absolute() and file.parent.is_dir() else None


def free_folder(project: QgsProject, least: int) -> Path:
    """An unused path for a run's folder: beside the project, or else in the profile."""
    file = project_file(project)
    runs = file.with_name(f"{file.stem}-corridors") if file else profile_folder() / "runs"
    folders = (runs / f"run-{number:03}" for number in count(least))
    return next(folder for folder in folders if not os.path.lexists(folder))


def next_run(project: QgsProject, least: int) -> tuple[int, Path]:
    """The next run's number and folder. They may differ, as unsaved projects share the profile."""
    folder = free_folder(project, least)
    return int(folder.name.partition("-")[2]) if project_file(project) else least, folder


@contextmanager
def filling(folder: Path) -> Iterator[None]:
    """Makes a run's folder, and takes it away again if the run does not finish."""
    try:
        folder.mkdir(parents=True)
        try:
            yield
        except Exception:
            shutil.rmtree(folder, ignore_errors=True)
            raise
    except OSError as error:
        raise InputError(
            "The run cannot be written to {path} ({reason}). Free some space, or save the "
            "project in another folder.",
            path=folder,
            reason=error.strerror or error,
        ) from None


def write_scenario(folder: Path, keys: dict[str, Any]) -> None:
    (folder / SCENARIO).write_text(json.dumps(keys, indent=2, ensure_ascii=False), "utf-8")


def copy_run(source: Path, target: Path, outputs: bool, **changes: Any) -> None:
    """Copies a run's inputs, and perhaps its outputs and exports, into a folder that exists.

    The scenario still names the same rasters: by a relative path if they lie in the folder of the
    target's project, so that all can move together. `changes` replace keys of the scenario.
    """
    home = target.parents[1]

    def moved(value: Any) -> Any:
        if isinstance(value, dict):
            return {key: moved(one) for key, one in value.items()}
        if isinstance(value, list):
            return [moved(one) for one in value]
        if not isinstance(value, str) or not (value.startswith("../") or Path(value).is_absolute()):
            return value
        file = Path(os.path.normpath(source / value))
        return ("../.." / file.relative_to(home) if home in file.parents else file).as_posix()

    try:
        keys = json.loads((source / SCENARIO).read_text("utf-8"))
    except (OSError, ValueError):
        raise InputError(
            "{path} is gone or damaged. Put the run's folder back as it was.",
            path=source / SCENARIO,
        ) from None
    for file in source.glob("*" if outputs else "input-*"):
        if not _TRANSIENT(source, [file.name]):
            copy_path(file, target / file.name)
    write_scenario(target, {**moved(keys), **changes})


def copy_path(source: Path, target: Path) -> None:
    """Copies a file, or a folder with all that it holds."""
    if source.is_dir():
        shutil.copytree(source, target, ignore=_TRANSIENT, dirs_exist_ok=True)
    elif source.is_file():
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(source, target)
