"""Moves finished drafts into place, all of them or none."""

from __future__ import annotations

import os
import shutil
from collections.abc import Iterable, Iterator, Mapping
from contextlib import ExitStack
from functools import partial
from pathlib import Path

_LIST = ".written"
"""Names the files that we wrote into a folder, so that the user's own are never removed."""
_SIDECARS = (".aux.xml", ".ovr")  # QGIS would show the old raster's statistics and overviews.


def written_files(path: Path) -> list[Path]:
    """The file itself, or those in a folder that an earlier run wrote."""
    if not os.path.isfile(path / _LIST):  # noqa: PTH113 - pathlib raises on a name too long.
        return [path]
    names = (path / _LIST).read_text("utf-8", "replace").splitlines()
    return [file for file in sorted(path.iterdir()) if file.name in names and file.is_file()]


def moves(drafts: Mapping[Path, Path]) -> dict[Path, Path]:
    """Where each file goes, given where each draft goes, which is a file or a folder of them."""
    found = {}
    for draft, target in drafts.items():
        if draft.is_dir():
            names = sorted(file.name for file in draft.iterdir())
            (draft / _LIST).write_text("\n".join(names), "utf-8")
            found.update({draft / name: target / name for name in (*names, _LIST)})
        else:
            found[draft] = target
    for draft in found:
        with draft.open("r+b") as file:
            os.fsync(file.fileno())  # A full disk may show only now.
    return found


def outdated(targets: Iterable[Path]) -> Iterator[Path]:
    """What earlier runs left in those of the targets that are folders."""
    for folder in filter(Path.is_dir, targets):
        for file in written_files(folder):
            beside = (file.with_name(file.name + ending) for ending in _SIDECARS)
            yield from filter(Path.is_file, (file, *beside))


def move_all(targets: Mapping[Path, Path], stale: Iterable[Path], aside: Path) -> None:
    """Undoes every step if one fails, as on a file that Windows holds open, so runs never mix.

    Each file is replaced in one step, so a kill at any moment leaves a whole one under every name.
    """
    stale = sorted(set(stale) - set(targets.values()))
    earlier = {
        file: Path(shutil.copy2(file, aside / f"earlier-{number}"))
        for number, file in enumerate([*targets.values(), *stale])
        if file.is_file()
    }
    with ExitStack() as undo:
        for file in stale:
            file.unlink()
            undo.callback(earlier[file].replace, file)
        for draft, target in targets.items():
            if not target.parent.is_dir():
                target.parent.mkdir()
                undo.callback(target.parent.rmdir)
            draft.replace(target)
            undo.callback(
                partial(earlier[target].replace, target) if target in earlier else target.unlink
            )
        undo.pop_all()
