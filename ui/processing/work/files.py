"""The files that a run writes, as its parameters ask."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from .... import api
from ....core.export.outputs import output_paths
from ....core.messages import Message
from ....core.progress import ProgressCallback
from ....core.result import Result
from ...voice import QtVoice
from .call import Call


class Files:
    def __init__(self, call: Call, always: Iterable[str] = ("json", "gpkg")) -> None:
        self.folder = call.folder()
        self._formats = list(dict.fromkeys([*always, *call.choices("FORMATS")]))
        self._options = {
            "us_units": bool(call.get("US_UNITS", "Boolean")),
            "parts": call.choices("PARTS") or None,
            "paper": call.choice("PAPER"),
            "scale": call.get("SCALE", "Double"),
            "cell_size": call.get("CELL_SIZE", "Double"),
        }
        paths = output_paths(self.folder, self._formats).values()
        for given in filter(None, map(call.path, ("SCENARIO", "DESIGNS"))):
            if given.resolve() in paths:
                raise api.InputError(
                    "{path} is an input of this run, and would be overwritten. Choose another "
                    "folder.",
                    path=given,
                )

    def write(self, result: Result, progress: ProgressCallback, part: str = "") -> dict[str, Path]:
        """Into the folder, or into the `part` below it."""
        progress(api.Progress(1, Message("Writing the files")))
        folder = self.folder / part
        return api.write_outputs(result, folder, self._formats, voice=QtVoice(), **self._options)
