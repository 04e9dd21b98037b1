"""The changes that bear on a refusal, from the one that gives up least to a departure.

Each option is one kind of change, in steps from the greatest to the smallest. So if its first step
gives no road the rest need no trial, and otherwise the last step that gives one is the remedy.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import reduce

import numpy as np

from ..geometry.design import BRIDGE, KINDS, TUNNEL
from ..gis.window import Window
from ..model.limits import LONGEST_ROAD
from ..model.refusal import BLOCKED, Refusal, Remedy
from ..model.rules import Rules
from ..model.scenario import Scenario
from ..model.setting import settings
from ..read.speed_keys import written_speed
from ..site.site import Site
from ..site.terminals import TERMINALS, given_points, point_names
from ..solver.problem import Problem
from ..text.keys import DESIGN_SPEED, MAX_LENGTH
from ..text.messages import Key, Message, Quantity, Unit
from ..text.speeds import shown_speed
from .changes import lower_speeds

Option = list[Remedy]

_SPARE = 1.05
"""A new limit leaves this much room, since a search seldom finds a road that only just passes."""
_LONGER = (2.0, 1.5, 1.2)
"""How many times longer a road may become, where no miss tells the length that it needs."""
_TIGHT = 1.8
"""A longest road under this many times the shortest possible may be what leaves no room."""
_MOST_EASING = 2.0
"""A limit is at most doubled or halved. Beyond that it is another class of road."""
_ROOM = 2.0
"""The clearance that a moved point gets, in half widths of the land take. Slopes need the rest."""
_TIE_REACH = 3.0
"""How many curves' length from its terminal a tie-in still shapes the road."""
_OF_EARTHWORK = {
    *("max_cut_depth", "max_fill_height", "max_axis_cut", "max_axis_fill", "catch_point"),
    *("river_bed", "min_water_clearance", "self_overlap", "restricted", "no_height", "study_area"),
}
"""The rules that high or wide slopes can break."""


@dataclass(frozen=True)
class Options:
    refusal: Refusal
    scenario: Scenario
    site: Site
    problem: Problem

    def __iter__(self) -> Iterator[Option]:
        yield from self._counts()
        yield from self._moves()
        yield from self._length()
        yield from self._ties()
        yield from self._structures()
        yield from self._openings()
        yield from self._speed()
        yield from self._departures()

    @property
    def _keys(self) -> set[str]:
        return {fault.key for fault in self.refusal.faults}

    def _fails_near(self, point: complex, reach: float) -> bool:
        """With no fault to go by, it may have."""
        places = [fault.place for fault in self.refusal.faults if fault.place is not None]
        return not self._keys or any(abs(place - point) < reach for place in places)

    def _counts(self) -> Iterator[Option]:
        keys = [
            key for key in ("curves", "grade_changes") if getattr(self.problem, key) is not None
        ]
        if keys:
            action = Message("Leave the numbers of curves and grade changes to the search")
            yield [Remedy(action, dict.fromkeys(keys))]

    def _length(self) -> Iterator[Option]:
        problem, miss = self.problem, self.refusal.miss
        shortest = max(problem.span, problem.climbing_length, problem.elements_length)
        is_tight = problem.max_length < _TIGHT * shortest
        is_reached = miss is not None and _SPARE * miss.length > problem.max_length
        if not (is_tight or is_reached or self._keys <= {BLOCKED}):
            return
        needed = max(problem.max_length, shortest)
        lengths = [times * needed for times in _LONGER]
        if miss is not None and self._keys == {MAX_LENGTH.name}:
            lengths = [_SPARE * miss.length]
        yield [
            Remedy(_setting(MAX_LENGTH, Quantity(length, Unit.LENGTH)), {MAX_LENGTH.name: length})
            for length in (min(_rounded(one, True), LONGEST_ROAD) for one in lengths)
        ]

    def _moves(self) -> Iterator[Option]:
        """Of a point that hugs an obstacle, unless it is tied to a road or has a given height."""
        scenario, problem, room = self.scenario, self.problem, _ROOM * self.problem.half_take
        keys = ["start", *(f"via.{index}" for index in range(len(scenario.via))), "end"]
        steps = room * np.outer(np.arange(1, 9) / 4, np.exp(2j * np.pi * np.arange(32) / 32))
        for key, name, given, point in zip(
            keys, point_names(scenario), given_points(scenario), problem.waypoints
        ):
            is_tied = len(given) > 2 or getattr(scenario, f"{key}_bearing", None) is not None
            is_hemmed = problem.obstacles.clearance(np.array([point]), np.inf)[0] < room
            if is_tied or not is_hemmed or not self._fails_near(point, problem.curve_spacing):
                continue
            places = np.round(point + steps)
            clearances = problem.obstacles.clearance(places.ravel(), np.inf).reshape(places.shape)
            for ring in np.flatnonzero(clearances.max(axis=1) >= room)[:1]:
                place = complex(places[ring, clearances[ring].argmax()])
                action = Message(
                    "Move the {terminal} point by {distance}, onto open ground",
                    terminal=name,
                    distance=Quantity(abs(place - point), Unit.LENGTH),
                )
                yield [Remedy(action, {key: [place.real, place.imag]})]

    def _ties(self) -> Iterator[Option]:
        reach = _TIE_REACH * self.problem.curve_spacing
        for end, name, point in zip(("start", "end"), TERMINALS, self.problem.terminals):
            actions = {
                f"{end}_bearing": Message("Leave out the bearing at the {terminal}", terminal=name),
                f"{end}_grade": Message("Leave out the grade at the {terminal}", terminal=name),
            }
            for key, action in actions.items():
                if getattr(self.scenario, key) is not None and self._fails_near(point, reach):
                    yield [Remedy(action, {key: None})]

    def _structures(self) -> Iterator[Option]:
        if self.scenario.structures != set(KINDS) and (
            self._keys & _OF_EARTHWORK or not self._keys
        ):
            action = Message("Allow bridges, tunnels and retaining walls")
            yield [Remedy(action, {"structures": list(KINDS)})]

    def _openings(self) -> Iterator[Option]:
        """Of the study area, and of the restricted layer that is nearest to the fault."""
        scenario = self.scenario
        if scenario.study_area and (self._keys & {BLOCKED, "study_area"} or self.problem.must_wind):
            yield [Remedy(Message("Leave out the study area"), {"study_area": None})]
        places = [one.place for one in self.refusal.faults if one.key in (BLOCKED, "restricted")]
        if not places:
            return
        spot = Window.around(np.array(places[:1]), _SPARE).polygon()
        areas = [area for _, area in self.site.restricted.by_layer[: len(scenario.restricted)]]
        gaps = {at: area.Distance(spot) for at, area in enumerate(areas) if not area.IsEmpty()}
        for index in sorted(gaps, key=gaps.__getitem__)[:1]:
            layer, kinds = scenario.restricted[index], [BRIDGE, TUNNEL]
            if gaps[index] < self.problem.curve_spacing and layer.passable != set(kinds):
                action = Message(
                    'Let bridges and tunnels pass through "{layer}"', layer=layer.layer.name
                )
                allowed = [kind for kind in KINDS if kind in (*scenario.structures, *kinds)]
                changes = {f"restricted.{index}.passable": kinds, "structures": allowed}
                yield [Remedy(action, changes)]

    def _speed(self) -> Iterator[Option]:
        if BLOCKED not in self._keys:
            yield [
                Remedy(
                    _setting(DESIGN_SPEED, shown_speed(speed)),
                    {DESIGN_SPEED.name: written_speed(speed)},
                )
                for speed in lower_speeds(self.scenario)
            ]

    def _departures(self) -> Iterator[Option]:
        rules, problem = self.scenario.preset.rules, self.problem
        if problem.must_wind:
            direct = _rounded(_SPARE**2 * problem.rise / problem.span, True)
            most = min(direct, _MOST_EASING * rules.max_grade, settings(Rules)["max_grade"].most)
            grades = sorted({most, _rounded((most + rules.max_grade) / 2, True)}, reverse=True)
            keys = ("max_grade", "max_mean_grade")
            steps = ({key: one for key in keys if getattr(rules, key) < one} for one in grades)
            yield [_departure(limits) for limits in steps if limits]
        for fault in self.refusal.faults:
            described, limit, worst = settings(Rules).get(fault.key), fault.limit, fault.worst
            if described and limit and worst and limit.value == getattr(rules, fault.key):
                is_up = worst.value > limit.value
                value = _rounded(worst.value * (_SPARE if is_up else 1 / _SPARE), is_up)
                is_near = limit.value / _MOST_EASING <= value <= limit.value * _MOST_EASING
                if is_near and described.least <= value <= described.most:
                    yield [_departure({fault.key: value})]


def _departure(limits: dict[str, float]) -> Remedy:
    described = settings(Rules)
    actions = (
        Message(
            "{setting} to {value}",
            setting=Key(f"rules.{key}", described[key].label),
            value=Quantity(value, described[key].unit),
        )
        for key, value in limits.items()
    )
    both = reduce(lambda a, b: Message("{first} and {second}", first=a, second=b), actions)
    changes = {f"rules.{key}": value for key, value in limits.items()}
    return Remedy(Message("Relax {rules}", rules=both), changes, is_departure=True)


def _setting(key: Key, value: Quantity) -> Message:
    return Message("Set {setting} to {value}", setting=key, value=value)


def _rounded(value: float, up: bool) -> float:
    """To two significant figures."""
    if value <= 0:
        return 0.0
    decimals = 1 - math.floor(math.log10(value))
    scaled = round(value * 10**decimals, 9)
    return float(round((math.ceil(scaled) if up else math.floor(scaled)) / 10**decimals, decimals))
