"""Prices or optimises roads that the user gives."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsPointXY, QgsReferencedPointXY

from .... import api
from ....core.progress import ProgressCallback
from ....core.result import Result
from ....core.scenario import Scenario
from ....core.site.designs_file import Designs
from .call import Call
from .roads import RoadsRun


class Price(RoadsRun):
    def __init__(self, call: Call) -> None:
        super().__init__(call)
        self._file, lines = call.path("DESIGNS"), call.get("LINES", "Source")
        if (self._file is None) == (lines is None):
            raise api.InputError("Choose either a layer of lines or a file of designs.")

    def result(self, progress: ProgressCallback) -> Result:
        return api.price(*self._given(), progress)

    def _given(self) -> tuple[Scenario, Designs]:
        """The scenario's terminals are the ends of the first road."""
        designs = api.read_designs(self._file)
        crs, (_, first) = QgsCoordinateReferenceSystem(designs.crs), designs.named[0]
        ends = {
            key: QgsReferencedPointXY(QgsPointXY(*getattr(first, key)[:2]), crs)
            for key in ("start", "end")
        }
        return self.inputs.scenario(ends, self.scenario_file), designs


class Optimise(Price):
    def __init__(self, call: Call) -> None:
        super().__init__(call)
        within, profile_only = call.get("WITHIN", "Double"), call.get("PROFILE_ONLY", "Boolean")
        self._freedom = api.Freedom(within, bool(profile_only))

    def result(self, progress: ProgressCallback) -> Result:
        scenario, designs = self._given()
        self._given_cost = min(road.total for road in api.price(scenario, designs).alternatives)
        return api.optimise(scenario, designs, progress, self._freedom)

    def __call__(self, call: Call) -> dict[str, Any]:
        outputs = super().__call__(call)
        return {**outputs, "SAVING": float(self._given_cost) - outputs["COST"]}
