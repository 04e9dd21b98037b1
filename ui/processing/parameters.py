"""The inputs, in groups. Those that a scenario file can give are optional and have no default.

They are metric whatever the user's units, so that a model means the same for everyone.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExpression,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterMapLayer,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterPoint,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
    QgsProcessingParameterVectorLayer,
)

from ...core.model.limits import LAST_STATION
from ...core.model.scenario import MOST_ALTERNATIVES
from ...core.text.messages import Message, Unit
from ..formatter import QtFormatter, say
from .choices import CHOICES

Source = QgsProcessing.SourceType
Parameters = list[QgsProcessingParameterDefinition]
_METRIC = QtFormatter()


def site() -> Parameters:
    area = _METRIC.symbol(Unit.AREA)
    first_station = _METRIC.heading(Message("First station"), Unit.LENGTH)
    return [
        QgsProcessingParameterRasterLayer("DEM", say("DEM"), optional=True),
        _scenario_file(optional=True),
        _choice("PRESET", say("Preset")),
        _number("DESIGN_SPEED", _METRIC.heading(Message("Design speed"), Unit.SPEED), 1),
        _number(
            "DESIGN_SPEED_MPH",
            _METRIC.heading(Message("Or design speed"), Unit.MPH),
            5,
            120,
            whole=True,
        ),
        _choice("RULES", say("Rules and defaults")),
        _choice("STRUCTURES", say("Bridges, tunnels and walls")),
        _choice("DRAINAGE", say("Culverts and river bridges")),
        QgsProcessingParameterMapLayer(
            "LAND",
            say("Land prices per {area}", area=area),
            optional=True,
            types=[Source.TypeVectorPolygon, Source.TypeVectorLine, Source.TypeRaster],
        ),
        _field("LAND_FIELD", say("Field of the land prices"), "LAND"),
        _number("LAND_PRICE", say("Land price per {area} where no layer gives one", area=area), 0),
        QgsProcessingParameterMultipleLayers(
            "RESTRICTED", say("Restricted areas"), Source.TypeMapLayer, optional=True
        ),
        QgsProcessingParameterMultipleLayers(
            "CROSSINGS", say("Roads, railways and rivers"), Source.TypeVectorLine, optional=True
        ),
        *_advanced(_number("FIRST_STATION", first_station, -LAST_STATION, LAST_STATION)),
        *_advanced(*_other_terrain(), *_traffic()),
    ]


def _traffic() -> Parameters:
    return [
        _number("TRAFFIC", say("Vehicles a day"), 1),
        _choice("OBJECTIVE", say("Minimise")),
        QgsProcessingParameterVectorLayer(
            "EXISTING", say("Existing road"), [Source.TypeVectorLine], optional=True
        ),
        _field("LIMIT_FIELD", say("Field of its speed limits, in km/h"), "EXISTING"),
        _number("SHARE", say("Share of its traffic that would move, from 0 to 1"), 0, 1),
        QgsProcessingParameterMultipleLayers(
            "AFFECTED", say("Who is affected"), Source.TypeVectorAnyGeometry, optional=True
        ),
    ]


def _other_terrain() -> Parameters:
    return [
        QgsProcessingParameterMultipleLayers(
            "TILES", say("More tiles of the DEM"), Source.TypeRaster, optional=True
        ),
        QgsProcessingParameterFile(
            "SURVEY", say("LandXML or x y z text, in place of the DEM"), optional=True
        ),
        QgsProcessingParameterCrs("SURVEY_CRS", say("CRS of that survey"), None, True),
        _text("SURFACE", say("Name of its surface, if it has several")),
    ]


def terminals() -> Parameters:
    ties = [
        _number("START_BEARING", _METRIC.heading(Message("Start bearing"), Unit.BEARING), 0, 360),
        _number("END_BEARING", _METRIC.heading(Message("End bearing"), Unit.BEARING), 0, 360),
    ]
    for bearing in ties:
        bearing.setHelp(say("Clockwise from grid north, in the direction of travel."))
    via = _features("VIA", say("Via points, in order"), Source.TypeVectorPoint)
    return [
        QgsProcessingParameterPoint("START", say("Start"), optional=True),
        QgsProcessingParameterPoint("END", say("End"), optional=True),
        *_advanced(*ties, via),
    ]


def pairs() -> Parameters:
    return [
        QgsProcessingParameterFeatureSource(
            "PAIRS", say("Pairs of terminals"), [Source.TypeVector]
        ),
        _field("NAME_FIELD", say("Field of the names"), "PAIRS"),
        QgsProcessingParameterExpression("START", say("Start"), "start_point($geometry)", "PAIRS"),
        QgsProcessingParameterExpression("END", say("End"), "end_point($geometry)", "PAIRS"),
    ]


def alternatives() -> Parameters:
    return [
        _number("ALTERNATIVES", say("Alternatives"), 1, MOST_ALTERNATIVES, whole=True),
        QgsProcessingParameterBoolean(
            "SIDES", say("One on each side, in place of a number"), False
        ),
        *_advanced(
            QgsProcessingParameterBoolean("TRADE_OFF", say("A trade-off with users' costs"), False)
        ),
    ]


def search() -> Parameters:
    seed = _number("SEED", say("Seed"), 0, 2**31 - 1, whole=True)
    return [_choice("EFFORT", say("Effort")), *_advanced(seed)]


def given_roads() -> Parameters:
    return [
        _features("LINES", say("Lines"), Source.TypeVectorLine),
        _field("NAME_FIELD", say("Field of the names"), "LINES"),
        _choice("PROFILE", say("Profile of lines that have no heights")),
        _designs_file(say("Or a LandXML or result file"), optional=True),
        QgsProcessingParameterCrs("DESIGNS_CRS", say("CRS of a file that states none"), None, True),
        _text("ALIGNMENT", say("Name of the file's alignment, if not all")),
        _text("PROFILE_NAME", say("Name of its profile, if not the first")),
    ]


def freedom() -> Parameters:
    within = _METRIC.heading(Message("Greatest distance from the line"), Unit.LENGTH)
    return [
        _number("WITHIN", within, 1),
        QgsProcessingParameterBoolean("PROFILE_ONLY", say("Change the profile only"), False),
    ]


def stored_run() -> Parameters:
    return [_scenario_file(optional=False), _designs_file(say("Result file"), optional=False)]


def exports(formats: Sequence[str] = ()) -> Parameters:
    """The parameters of exports. With no default `formats`, they are all advanced ones."""
    common = [
        _choice("FORMATS", say("Formats") if formats else say("Further formats"), formats),
        _choice("PARTS", say("Parts of the report, if not all"), ()),
        _choice("PAPER", say("Paper")),
        QgsProcessingParameterBoolean("US_UNITS", say("Write in US units"), False),
    ]
    cell = _METRIC.heading(Message("Cell size of the surfaces"), Unit.LENGTH)
    rare = [_number("SCALE", say("Scale of the sheets, 1 to"), 1), _number("CELL_SIZE", cell, 0.1)]
    rare += [
        QgsProcessingParameterBoolean("SHORT", say("Short report"), False),
        QgsProcessingParameterString("TITLE", say("Title of the report"), optional=True),
        QgsProcessingParameterString("AUTHOR", say("Author of the report"), optional=True),
        QgsProcessingParameterFile("LOGO", say("Logo (PNG or JPEG)"), optional=True),
    ]
    return [*common, *_advanced(*rare)] if formats else _advanced(*common, *rare)


def _scenario_file(optional: bool) -> QgsProcessingParameterFile:
    return QgsProcessingParameterFile(
        "SCENARIO", say("Scenario file"), optional=optional, fileFilter="JSON (*.json)"
    )


def _designs_file(label: str, optional: bool) -> QgsProcessingParameterFile:
    return QgsProcessingParameterFile(
        "DESIGNS", label, optional=optional, fileFilter="JSON, LandXML (*.json *.xml)"
    )


def _text(name: str, label: str) -> QgsProcessingParameterString:
    return QgsProcessingParameterString(name, label, optional=True)


def _features(name: str, label: str, kind: Any) -> QgsProcessingParameterFeatureSource:
    return QgsProcessingParameterFeatureSource(name, label, [kind], optional=True)


def _field(name: str, label: str, layer: str) -> QgsProcessingParameterField:
    return QgsProcessingParameterField(name, label, parentLayerParameterName=layer, optional=True)


def _number(
    name: str, label: str, least: float, most: float = 1e9, whole: bool = False
) -> QgsProcessingParameterNumber:
    kinds = QgsProcessingParameterNumber.Type
    kind = kinds.Integer if whole else kinds.Double
    return QgsProcessingParameterNumber(name, label, kind, None, True, least, most)


def _choice(name: str, label: str, ticked: Sequence[str] | None = None) -> Any:
    """A choice from `CHOICES`. With `ticked`, even an empty one, several may be chosen."""
    labels = [_METRIC.say(one) for one in CHOICES[name].values()]
    default = [list(CHOICES[name]).index(one) for one in ticked] if ticked else None
    return QgsProcessingParameterEnum(name, label, labels, ticked is not None, default, not ticked)


def _advanced(*parameters: QgsProcessingParameterDefinition) -> Parameters:
    for one in parameters:
        one.setFlags(one.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    return list(parameters)
