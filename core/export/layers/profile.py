"""A road's profile plot as the areas, lines and labels of map layers."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from osgeo import ogr

from ...geometry.design import SIDES, WALL
from ...geometry.structure_mask import runs
from ...gis.shapes import line, polygon
from ...gis.window import Window
from ...model.alternative import Alternative
from ...tables.stations import SAME_STATION
from ...tables.structures import STRUCTURE_LABELS
from ...text.messages import Formatter, Message, Quantity, Unit
from ...text.names import road_label
from ..map_profiles import LEFT, MapProfile
from ..steps import multiples, round_up
from .layer import Feature, Layers, MapLayer, point, stations_between

PROFILE_AREAS = MapLayer("profile_areas", ogr.wkbPolygon, {"type": str})
PROFILE_LINES = MapLayer("profile_lines", ogr.wkbLineString, {"type": str})
PROFILE_LABELS = MapLayer(
    "profile_labels", ogr.wkbPoint, {"type": str, "label": str, "size_m": float, "align": str}
)

# The rules of the two bands under the plot, in heights of the lettering below its foot.
_GRADES_TOP, _CURVES_TOP, _CURVES_FOOT = 2.2, 4.2, 7.4
_WIDE_LETTER, _USUAL_LETTER = 0.72, 0.55
_KEY_SAMPLE, _KEY_GAP = 2.0, 1.2
_THINNEST_SHADING = 0.001
_KEY = {
    "ground": Message("Ground"),
    "road": Message("Road"),
    "vertical_curve": Message("Vertical curve"),
}
_OPENING = "opening"
_SHADING_KEY = {"cut": Message("Cut"), "fill": Message("Fill")}


def profile_layers(road: Alternative, frame: MapProfile, formatter: Formatter) -> Layers:
    plot = _Plot(road, frame, formatter)
    return [
        (PROFILE_AREAS, ((shape, {"type": kind}) for kind, shape in plot.areas())),
        (PROFILE_LINES, ((line(np.array(path)), {"type": kind}) for kind, path in plot.lines())),
        (PROFILE_LABELS, plot.labels()),
    ]


class _Plot:
    def __init__(self, road: Alternative, frame: MapProfile, formatter: Formatter) -> None:
        self.road, self.frame, self.formatter = road, frame, formatter
        self.profile, self.stationing = road.design.vertical, road.design.stationing
        self.first, self.last = frame.first, min(frame.first + frame.width, road.length)
        self.vertices = self.profile.vertices[0].clip(self.first, self.last)
        step = self._round_step(Unit.STATION, 5 * frame.letter)
        self.ticks = self.stationing.ticks(step, frame.first, frame.first + frame.width)
        rise = 1.8 * frame.letter / frame.exaggeration
        self.levels = multiples(
            self._round_step(Unit.HEIGHT, rise), frame.levels[0], frame.levels[-1]
        )
        self.structures = [
            one
            for one in road.design.structures or ()
            if one.from_station < self.last and one.to_station > self.first
        ]
        self.openings = [one for one in road.drainage if self._holds(one.station)]
        built = {one.kind for one in self.structures}
        self.structure_key = {k: name for k, name in STRUCTURE_LABELS.items() if k in built}
        if self.openings:
            self.structure_key[_OPENING] = Message("Opening for water")
        self.keys = dict(self._key_places())

    def areas(self) -> Iterator[tuple[str, ogr.Geometry]]:
        yield "sheet", self.frame.paper.polygon()
        survey = self.road.survey
        for first, stop in runs(survey.mask.on_ground & self._holds(survey.stations)):
            yield from self._shading(slice(first, stop))
        for kind in _SHADING_KEY:
            corners = self.keys[kind] + self.frame.letter * np.array([-0.4j, 1.5 + 0.4j])
            yield kind, Window.around(corners).polygon()

    def lines(self) -> Iterator[tuple[str, np.ndarray | list[complex]]]:
        frame, survey, first, last = self.frame, self.road.survey, self.first, self.last
        for level in np.union1d(self.levels, [frame.levels[0], frame.levels[-1]]):
            yield "grid", frame.place(first + np.array([0, frame.width]), level)
        for station in np.union1d(self.ticks, [first, first + frame.width]):
            yield "grid", frame.place(station, np.array([frame.levels[0], frame.levels[-1]]))
        for depth in (_GRADES_TOP, _CURVES_TOP, _CURVES_FOOT):
            yield "band", [self._below(first, depth), self._below(last, depth)]
        for station in np.unique(self.vertices):
            foot = _CURVES_TOP if first < station < last else _CURVES_FOOT
            yield "band", [self._below(station, _GRADES_TOP), self._below(station, foot)]
        stations = stations_between(survey, first, last)
        for kind, heights in (("ground", survey.ground), ("road", survey.heights)):
            yield kind, frame.place(stations, np.interp(stations, survey.stations, heights))
        for curve in self.profile.curves:
            ends = curve.station + np.array([0, max(curve.length, SAME_STATION)])
            if ends[0] > last or ends[1] < first:
                continue
            start, end = ends.clip(first, last + SAME_STATION)
            stations = np.linspace(start, end, 25)
            yield "vertical_curve", frame.place(stations, self.profile.at(stations)[0])
            yield "vertical_curve", [self._below(end, _CURVES_TOP) for end in stations[[0, -1]]]
        yield from self._structure_lines()
        for one in self.openings:  # From its floor to the road, and tall enough to show.
            foot, top = frame.place(one.station, np.array([one.invert, one.road_height]))
            yield _OPENING, [foot - 0.5j * frame.letter, top]
        for kind in (*_KEY, *self.structure_key):
            yield kind, [self.keys[kind], self.keys[kind] + 1.5 * frame.letter]

    def labels(self) -> Iterator[Feature]:
        frame, letter = self.frame, self.frame.letter
        title = Message(
            "{name}: profile, heights × {times}",
            name=road_label(self.road.name),
            times=Quantity(frame.exaggeration, Unit.NUMBER, _decimals(frame.exaggeration)),
        )
        first = self.keys[next(iter(_KEY))]
        corner = complex(frame.origin.real, first.imag)
        free_width = abs(first - corner) - letter
        yield self._label("title", title, corner, "left", free_width, 1.3)
        for kind, name in {**_KEY, **_SHADING_KEY, **self.structure_key}.items():
            yield self._label("key", name, self.keys[kind] + _KEY_SAMPLE * letter, "left")
        decimals = _decimals(self.formatter.shown(np.diff(self.levels).min(initial=9), Unit.HEIGHT))
        for level in self.levels:
            height = Quantity(level, Unit.HEIGHT, decimals)
            yield self._beside("height", height, complex(frame.place(self.first, level)))
        for station in self.ticks:
            text = self.stationing.station(station, 0)
            yield self._label("station", text, self._below(station, 1.2))
        yield from self._band_labels()

    def _band_labels(self) -> Iterator[Feature]:
        vertices = self.vertices
        depth = (_GRADES_TOP + _CURVES_TOP) / 2
        yield self._beside("key", Message("Grade"), self._below(self.first, depth))
        for start, end, grade in zip(vertices, vertices[1:], self.profile.grades):
            if end - start < SAME_STATION:
                continue
            text = ("+" if grade > 0 else "") + self.formatter.say(Quantity(grade, Unit.PERCENT))
            yield self._label(
                "grade", text, self._below((start + end) / 2, depth), free_width=end - start
            )

        gaps = np.diff(vertices)
        # An end of the plot has no label to share the room with.
        gaps[(vertices[:-1] == self.first) | (vertices[1:] == self.last)] *= 2
        lengths = [curve.length for curve in self.profile.curves]
        kvs = [curve.kv if curve.change else 0.0 for curve in self.profile.curves]
        for kind, name, values, depth in (
            ("curve_length", Message("Curve"), lengths, _CURVES_TOP + 1.1),
            ("curve_kv", Message("Kv"), kvs, _CURVES_TOP + 2.4),
        ):
            yield self._beside("key", name, self._below(self.first, depth))
            for station, value, free_width in zip(
                vertices[1:], values, np.minimum(gaps[1:], gaps[:-1])
            ):
                if self.first < station < self.last:
                    length, place = Quantity(value, Unit.LENGTH), self._below(station, depth)
                    yield self._label(kind, length, place, free_width=free_width)

    def _structure_lines(self) -> Iterator[tuple[str, np.ndarray]]:
        """A bridge or a tunnel along the road, and a wall along its top or its foot."""
        survey, frame = self.road.survey, self.frame
        for one in self.structures:
            stations = stations_between(
                survey, max(one.from_station, self.first), min(one.to_station, self.last)
            )
            heights = survey.heights
            if one.kind == WALL:
                side = SIDES.index(one.side)
                stations = survey.stations[
                    survey.mask.walls[side] & np.isin(survey.stations, stations)
                ]
                heights = survey.sections.catch_heights[side].clip(
                    frame.levels[0], frame.levels[-1]
                )
            if len(stations) > 1:
                yield one.kind, frame.place(stations, np.interp(stations, survey.stations, heights))

    def _shading(self, run: slice) -> Iterator[tuple[str, ogr.Geometry]]:
        """The areas between road and ground, each from one crossing of the two to the next."""
        survey = self.road.survey
        stations, depths = survey.stations[run], (survey.ground - survey.heights)[run]
        before = np.flatnonzero((depths[1:] > 0) != (depths[:-1] > 0))
        shares = depths[before] / (depths[before] - depths[before + 1])
        crossings = stations[before] + shares * np.diff(stations)[before]
        for start, end in zip([stations[0], *crossings], [*crossings, stations[-1]]):
            inside = (stations >= start) & (stations <= end) & (np.abs(depths) > _THINNEST_SHADING)
            if inside.any() and end > start:
                along = np.unique([start, *stations[inside], end])
                ground, road = (
                    self.frame.place(along, np.interp(along, survey.stations, heights))
                    for heights in (survey.ground, survey.heights)
                )
                apart = np.isin(along, stations[inside])
                ring = np.append(road, ground[apart][::-1])
                yield "cut" if depths[inside][0] > 0 else "fill", polygon(ring)

    def _holds(self, stations: Any) -> Any:
        return (stations >= self.first) & (stations <= self.last + SAME_STATION)

    def _below(self, station: float, depth: float) -> complex:
        return self.frame.origin + station - self.first - 1j * depth * self.frame.letter

    def _key_places(self) -> Iterator[tuple[str, complex]]:
        """Where the key's sample of each kind of line or area begins, from the right."""
        frame = self.frame
        rows = [{**_KEY, **_SHADING_KEY}, self.structure_key]
        for row, rise in zip(rows, (2.3, 0.9) if self.structure_key else (1.8,)):
            place = frame.origin + complex(
                max(frame.width, frame.head_width), frame.height + rise * frame.letter
            )
            for kind, name in reversed(row.items()):
                letters = _KEY_SAMPLE + _KEY_GAP + _USUAL_LETTER * len(self.formatter.say(name))
                place -= letters * frame.letter
                yield kind, place

    def _round_step(self, unit: Unit, least: float) -> float:
        """Round in the units shown."""
        return round_up(self.formatter.shown(least, unit)) / self.formatter.factor(unit)

    def _beside(self, kind: str, text: object, place: complex) -> Feature:
        letter = self.frame.letter
        return self._label(kind, text, place - 0.6 * letter, "right", (LEFT - 1) * letter)

    def _label(
        self,
        kind: str,
        text: object,
        place: complex,
        align: str = "centre",
        free_width: float = np.inf,
        scale: float = 1.0,
    ) -> Feature:
        """Lettering that would not fit its room is made smaller, so that none overlaps."""
        words = self.formatter.say(text)
        size = min(scale * self.frame.letter, abs(free_width) / (_WIDE_LETTER * len(words)))
        return point(place), {"type": kind, "label": words, "size_m": size, "align": align}


def _decimals(step: float) -> int:
    return max(0, int(np.ceil(-np.log10(step) - 1e-6)))
