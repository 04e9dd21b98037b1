"""Re-optimises a planner's version, and when that fails, finds what would have to be let go."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ..geometry.design import Design
from ..model.freedom import Freedom
from ..model.progress import ProgressCallback
from ..model.refusal import Remedy, reworded
from ..model.scenario import Scenario
from ..read.designs import Designs
from ..remedies import trying
from ..run import optimise
from ..text.errors import NoRoadError
from ..text.messages import Message


def reoptimised(
    scenario: Scenario, designs: Designs, freedom: Freedom, progress: ProgressCallback
) -> Design:
    """The changes of a refusal's remedy are to the fields of `freedom`."""
    try:
        return optimise(scenario, designs, progress, freedom).alternatives[0].design
    except NoRoadError as error:
        remedy = next(_shown(error.message, scenario, designs, freedom, progress), None)
        refusal = reworded(error.message, lambda one: replace(one, remedy=remedy))
        raise NoRoadError.of(refusal) from None


def _shown(
    refusal: Message,
    scenario: Scenario,
    designs: Designs,
    freedom: Freedom,
    progress: ProgressCallback,
) -> Iterator[Remedy]:
    for remedy in _options(freedom):
        tell = trying(remedy, refusal, progress)
        try:
            found = optimise(scenario, designs, tell, replace(freedom, **remedy.changes))
        except NoRoadError:
            continue
        yield replace(remedy, road=found.alternatives[0].design)


def _options(freedom: Freedom) -> Iterator[Remedy]:
    """Every locked vertex keeps its place, since that is what the planner asked about."""
    vertices = freedom.locked_vertices | freedom.locked_curves
    radii = {"locked_curves": frozenset(), "locked_vertices": vertices}
    if freedom.locked_curves:
        yield Remedy(Message("Let the search choose the radii"), radii)
    if freedom.within is not None and freedom.locked_curves:
        action = Message("Let the search choose the radii, and move the road any distance")
        yield Remedy(action, {**radii, "within": None})
    elif freedom.within is not None:
        yield Remedy(Message("Let the road move any distance"), {"within": None})
