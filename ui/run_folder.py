"""Where a run keeps its files."""

from __future__ import annotations

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from qgis.core import QgsApplication, QgsProject

from ..core.errors import InputError
from .result_layers import latest_run_number


def profile_folder() -> Path:
    return Path(QgsApplication.qgisSettingsDirPath()) / "corridor_designer"


def next_run_folder(project: QgsProject) -> Path:
    """Beside the project, or in the profile if the project is in no file. It is not yet made."""
    file = Path(project.absoluteFilePath())
    runs = file.with_name(f"{file.stem}-corridors") if file.is_file() else profile_folder() / "runs"
    taken = [run_number(run) for run in runs.glob("run-*") if run.name[4:].isdecimal()]
    return runs / f"run-{max([latest_run_number(project), *taken]) + 1:03}"


def run_number(folder: Path) -> int:
    return int(folder.name.partition("-")[2])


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
