"""The algorithms as the toolbox shows them."""

from __future__ import annotations

from typing import Any

from ...core.text.messages import Message
from . import outputs, parameters
from .algorithm import Algorithm

_SCENARIO_HELP = Message(
    "A scenario file, such as the dock saves, gives whatever is left unset here, and all that has "
    "no parameter: soils, zones of ground, borrow pits and tips, unit prices, the terms of "
    "crossings, streams, lakes, flood levels and areas to avoid."
)
_CAUTION = Message(
    "The roads are for planning. The unit prices that come with the plugin are placeholders: put "
    "your own in the scenario file."
)


class Design(Algorithm):
    ID, TITLE = "design", Message("Design a road")
    HELP = (
        Message("Finds the cheapest roads that meet the design rules between two points."),
        Message(
            "Choose a DEM, a start and an end. The folder gets the result, all its map layers and "
            "the scenario that repeats the run. The cost and the length that it gives to a model "
            "are those of the cheapest road."
        ),
        _SCENARIO_HELP,
        _CAUTION,
    )

    def definitions(self) -> list[Any]:
        dem, *site = parameters.site()
        asked = [dem, *parameters.terminals(), *site, *parameters.alternatives()]
        return [*asked, *parameters.search(), *parameters.exports(), *outputs.roads()]


class DesignPairs(Algorithm):
    ID, TITLE = "designpairs", Message("Design roads for a table of pairs")
    HELP = (
        Message("Designs a road for each row of a layer or a table, all with the same inputs."),
        Message(
            "A line gives its two ends. For a table of coordinates, write the start and the end "
            "as expressions, such as make_point(x1, y1). They are in the layer's CRS; if it has "
            "none, in the scenario's, or else the DEM's."
        ),
        Message(
            "Each pair gets a folder of its own. One that fails is listed with the reason, and the "
            "others continue."
        ),
        _SCENARIO_HELP,
        _CAUTION,
    )

    def definitions(self) -> list[Any]:
        asked = [*parameters.pairs(), *parameters.site(), *parameters.alternatives()]
        return [*asked, *parameters.search(), *parameters.exports(), *outputs.programme()]


class Price(Algorithm):
    ID, TITLE = "price", Message("Price a line")
    HELP = (
        Message("Prices and checks roads that you give, as they stand."),
        Message(
            "Give a line layer, or a LandXML or result file. Lines are fitted with tangents, "
            "clothoids and arcs, and the log says how far the fit deviates. A broken rule is "
            "reported, and is not an error."
        ),
        _SCENARIO_HELP,
        _CAUTION,
    )

    def definitions(self) -> list[Any]:
        asked = [*parameters.given_roads(), *parameters.site()]
        return [*asked, *parameters.exports(), *outputs.roads()]


class Optimise(Algorithm):
    ID, TITLE = "optimise", Message("Optimise a line")
    HELP = (
        Message(
            "Finds cheaper roads that meet the design rules, starting from roads that you give."
        ),
        Message(
            "Give a line layer, or a LandXML or result file. Each road keeps its ends, and can be "
            "held within a distance of its line, or to its plan."
        ),
        _SCENARIO_HELP,
        _CAUTION,
    )

    def definitions(self) -> list[Any]:
        asked = [*parameters.given_roads(), *parameters.freedom(), *parameters.site()]
        return [*asked, *parameters.search(), *parameters.exports(), *outputs.optimised()]


class Export(Algorithm):
    ID, TITLE = "export", Message("Export a report, drawings and tables")
    HELP = (
        Message("Writes the roads of a result as a PDF report, for CAD, or as tables or surfaces."),
        Message(
            "Give the scenario file and the result file of a run, from the dock or from another "
            "of these algorithms. The roads are priced again from the scenario's layers, so those "
            "must still be in place."
        ),
    )

    def definitions(self) -> list[Any]:
        return [*parameters.stored_run(), *parameters.exports(["pdf"]), *outputs.files()]


ALGORITHMS = (Design, DesignPairs, Price, Optimise, Export)
