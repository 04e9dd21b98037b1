"""The files that a run writes, as its parameters ask."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from .... import api
from ....core.export.outputs import output_paths
from ....core.export.report.cover import read_logo
from ....core.export.report.options import PAPERS, check_options
from ....core.export.surface import CELL_SIZE, check_cell_size
from ....core.model.progress import ProgressCallback
from ....core.model.result import Result
from ....core.text.messages import Message
from ...formatter import QtFormatter
from .call import Call


class Files:
    def __init__(self, call: Call, always: Iterable[str] = ("json", "gpkg")) -> None:
        self.folder = call.folder()
        self._formats = list(dict.fromkeys([*always, *call.choices("FORMATS")]))
        self._options: dict[str, Any] = {
            "us_units": bool(call.get("US_UNITS", "Boolean")),
            "parts": call.choices("PARTS") or None,
            "paper": call.choice("PAPER") or next(iter(PAPERS)),
            "scale": call.get("SCALE", "Double"),
            "short": bool(call.get("SHORT", "Boolean")),
            "title": call.get("TITLE", "String"),
            "author": call.get("AUTHOR", "String"),
            "logo": call.path("LOGO"),
            "cell_size": call.get("CELL_SIZE", "Double"),
        }
        # Now, and not after a long search.
        check_options(*(self._options[key] for key in ("parts", "paper", "scale", "short")))
        if self._options["logo"]:
            read_logo(self._options["logo"])
        check_cell_size(self._options["cell_size"] or CELL_SIZE)
        paths = output_paths(self.folder, self._formats).values()
        for given in filter(None, map(call.path, ("SCENARIO", "DESIGNS"))):
            if given.resolve() in paths:
                raise api.InputError(
                    "{path} is an input of this run, and would be overwritten. Choose another "
                    "folder.",
                    path=given,
                )

    def write(self, result: Result, progress: ProgressCallback, part: str = "") -> dict[str, Path]:
        """Writes the files into the folder or its subfolder `part`, and returns their paths."""
        progress(api.Progress(1, Message("Writing the files")))
        folder = self.folder / part
        return api.write_outputs(
            result, folder, self._formats, formatter=QtFormatter(), **self._options
        )
