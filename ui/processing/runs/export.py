"""Writes a stored result in other formats."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from .... import api
from ....core.progress import ProgressCallback
from ....core.result import Result
from .background import in_background
from .call import Call
from .files import Files
from .roads import log


class Export:
    def __init__(self, call: Call) -> None:
        self._files = Files(call, always=())
        self._scenario, self._designs = (call.get(one, "File") for one in ("SCENARIO", "DESIGNS"))

    def __call__(self, call: Call) -> dict[str, Any]:
        result, paths = in_background(self._work, call.feedback)
        log(call, result)
        written = {name.upper(): str(path) for name, path in paths.items()}
        return {"FOLDER": str(self._files.folder), **written}

    def _work(self, progress: ProgressCallback) -> tuple[Result, dict[str, Path]]:
        scenario = api.read_scenario(self._scenario)
        result = api.price(scenario, api.read_designs(self._designs), progress)
        return result, self._files.write(result, progress)
