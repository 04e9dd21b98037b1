"""The public Python API. All that is named here keeps working; the rest of the package may change.

from corridor_designer import api

result = api.design(api.read_scenario("scenario.json"))
api.write_outputs(result, "out")
"""

from .core.export.outputs import write_outputs
from .core.model.freedom import Freedom
from .core.model.progress import Cancelled, Progress, StopAndKeep
from .core.model.refusal import Refusal
from .core.read.designs import MissingCrsError
from .core.read.designs_file import read_designs
from .core.read.scenario_file import parse_scenario, read_scenario
from .core.run import design, optimise, price
from .core.site.lines import Line, fit_line
from .core.text.errors import CorridorError, InputError, NoRoadError

__all__ = [
    "Cancelled",
    "CorridorError",
    "Freedom",
    "InputError",
    "Line",
    "MissingCrsError",
    "NoRoadError",
    "Progress",
    "Refusal",
    "StopAndKeep",
    "design",
    "fit_line",
    "optimise",
    "parse_scenario",
    "price",
    "read_designs",
    "read_scenario",
    "write_outputs",
]
