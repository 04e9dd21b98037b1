"""The two jobs, which the dock and the command line both call: design and price."""

from __future__ import annotations

from .evaluator import evaluate
from .messages import Message
from .progress import Progress, ProgressCallback, ignore_progress
from .result import Result
from .scenario import Scenario
from .site.designs_file import Designs
from .site.site import site_for_designs


def design(scenario: Scenario, progress: ProgressCallback = ignore_progress) -> Result:
    """The cheapest admissible roads that the search finds."""
    raise NotImplementedError


def price(
    scenario: Scenario, designs: Designs, progress: ProgressCallback = ignore_progress
) -> Result:
    """The designs as they are and in their order, with their costs and broken rules."""
    progress(Progress(0.0, Message("Reading the site")))
    site = site_for_designs(scenario, [road for _, road in designs.named], designs.crs)
    priced = []
    for name, road in designs.named:
        progress(Progress(len(priced) / len(designs.named), Message("Pricing {name}", name=name)))
        priced.append(evaluate(road, site, scenario.preset, name))
    notes = [
        Message("{name} leaves the known ground, so its earthwork is a guess.", name=road.name)
        for road in priced
        if any(breach.key == "no_height" for breach in road.broken)
    ]
    return Result(scenario, site, tuple(priced), (*site.notes, *notes))
