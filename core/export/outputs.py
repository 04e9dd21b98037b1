"""Writes a result's files, so that a failure leaves earlier ones whole."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Iterable, Mapping
from contextlib import ExitStack
from importlib import import_module
from pathlib import Path

from ..errors import InputError
from ..messages import Voice
from ..result import Result

# File name, module and function. A writer is loaded on use: matplotlib is slow to import.
FORMATS = {
    "json": ("result.json", ".result_json", "write_json"),
    "gpkg": ("corridor.gpkg", ".geopackage", "write_geopackage"),
    "pdf": ("report.pdf", ".report", "write_report"),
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


def write_files(result: Result, paths: Mapping[str, Path], voice: Voice) -> None:
    """Writes every file aside, then moves all into place or none. They share a folder."""
    folder = next(iter(paths.values()), Path()).parent
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".writing-", dir=folder) as aside:
            drafts = {name: Path(aside) / FORMATS[name][0] for name in paths}
            for name, draft in drafts.items():
                _, module, function = FORMATS[name]
                getattr(import_module(module, __package__), function)(result, draft, voice)
            _move_all({draft: paths[name] for name, draft in drafts.items()})
    except OSError as error:
        raise InputError(
            "The results cannot be written to {path} ({reason}). Close any program that has them "
            "open, free some space, or choose another folder.",
            path=folder,
            reason=error.strerror or error,
        ) from None


def _move_all(targets: Mapping[Path, Path]) -> None:
    """Undoes every move if one fails, as on a file that Windows holds open, so runs never mix."""
    with ExitStack() as undo:
        for draft, target in targets.items():
            if target.is_file():
                earlier = draft.with_name(f"earlier-{draft.name}")
                target.replace(earlier)
                undo.callback(earlier.replace, target)
            draft.replace(target)
            undo.callback(target.unlink)
        undo.pop_all()
