"""Why there is no road: the rule or the obstacle that is in the way, and where."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..geometry.design import Design
from ..model.alternative import Alternative
from ..model.refusal import BLOCKED, Fault, Refusal
from ..model.rules import Rules
from ..model.setting import settings
from ..rules.ties import VIA
from ..text.errors import CorridorError, NoRoadError
from ..text.keys import MAX_LENGTH
from ..text.messages import Formatter, Message, Quantity, Unit
from .problem import Problem
from .route_constraints import Near

_NO_ROAD = Message("No road was found that meets every rule.")
_NEAR_A_TIE = 2.0
"""A fault within so many curve spacings of a tied terminal may come of its bearing."""
_PROBES = 200
_TOO_TIGHT = 0.998
"""Of the least radius. A lock holds only so closely, so a radius just under it may yet pass."""


def check_possible(problem: Problem) -> None:
    """Refuses at once what no search could do."""
    longest, waypoints = _length(problem.max_length), problem.waypoints
    middle = complex(waypoints[:2].mean())
    if problem.climbing_length > problem.max_length:
        reason = Message(
            "The road must rise or fall by {rise}, which needs {needed} of road at the greatest "
            "grade, but {setting} is {longest}.",
            rise=_length(problem.rise),
            needed=_length(problem.climbing_length),
            setting=MAX_LENGTH,
            longest=longest,
        )
        grade = Quantity(problem.rise / problem.span, Unit.PERCENT, 1)
        steep = Fault("max_grade", Message("The direct way climbs at {grade}", grade=grade), middle)
        advice = Message("Allow a longer road or a steeper grade, or move a terminal.")
        raise _refusal(problem, reason, advice, [steep], waypoints)
    if problem.elements_length > problem.max_length:
        reason = Message(
            "The shortest tangents, clothoids and straight grades need {needed} of road, but "
            "{setting} is {longest}.",
            needed=_length(problem.elements_length),
            setting=MAX_LENGTH,
            longest=longest,
        )
        advice = Message(
            "Move the terminals apart, relax those rules, or ask for fewer curves and grade "
            "changes."
        )
        raise _refusal(problem, reason, advice, [], waypoints)
    section = problem.preset.section
    narrowest = min(section.left_width, section.right_width) + section.extra_land
    hemmed = (
        problem.obstacles.clearance(problem.ties.via, narrowest + 5) < narrowest - 2 * VIA.value
    )
    if hemmed.any():
        reason = Message(
            "A via point lies within {reach} of a restricted area, or of the edge of the known "
            "ground or the study area.",
            reach=_length(narrowest),
        )
        text = Message("The land take cannot pass the via point")
        faults = [Fault("via", text, complex(place)) for place in problem.ties.via[hemmed]]
        raise _refusal(problem, reason, Message("Move it away."), faults, waypoints)
    if problem.curves == 0 and problem.distance > problem.preset.rules.max_tangent:
        sizes = _length(problem.preset.rules.max_tangent), _length(problem.distance)
        long = _breach("max_tangent", settings(Rules)["max_tangent"].label, middle, *sizes)
        reason = Message("With no curve the road is one tangent.")
        advice = Message("Allow curves, or relax that rule.")
        raise _refusal(problem, reason, advice, [long], waypoints)


def check_locks(problem: Problem, given: Design) -> None:
    """Refuses at once a radius that is locked below the least."""
    locks, least = problem.locks, problem.preset.rules.min_radius
    tight = [
        one for one in given.curves if one.radius in locks.radii and one.radius < _TOO_TIGHT * least
    ]
    if tight:
        line = given.horizontal.at(np.linspace(0, given.length, _PROBES))[0]
        label, faults = settings(Rules)["min_radius"].label, []
        for curve in tight:
            place = complex(line[np.abs(line - complex(curve.x, curve.y)).argmin()])
            faults.append(_breach("min_radius", label, place, *map(_length, (least, curve.radius))))
        reason = Message("A locked radius is too tight.")
        raise _refusal(problem, reason, _advice(problem, []), faults, line)


def no_way_through(problem: Problem, line: np.ndarray) -> CorridorError:
    """`line` is the path as far as the search got."""
    end = Fault(BLOCKED, Message("The search got no further"), complex(line[-1]))
    if refusal := _of_a_tie(problem, [end]):
        return refusal
    reason = Message(
        "Restricted areas, or the edge of the known ground or the study area, close every way "
        "within {setting} ({longest}).",
        setting=MAX_LENGTH,
        longest=_length(problem.max_length),
    )
    if _is_at_a_hemmed_terminal(problem, [end]):
        reason = Message(
            "A terminal is too near a restricted area, or the edge of the known ground or the "
            "study area."
        )
        return _refusal(problem, reason, _advice(problem, [end]), [end], line)
    advice = Message("Open a way, move a terminal, or raise {setting}.", setting=MAX_LENGTH)
    return _refusal(problem, reason, advice, [end], line)


def nearest_miss(problem: Problem, misses: Sequence[Alternative]) -> CorridorError:
    """`misses` are the best that the search could do, and none will serve."""
    if not misses:
        at_ends = [Fault(BLOCKED, _NO_ROAD, complex(end)) for end in problem.terminals]
        return _of_a_tie(problem, at_ends) or _refusal(
            problem, _NO_ROAD, _advice(problem, []), [], np.zeros(0, complex)
        )

    def keeps_to_its_route(road: Alternative) -> bool:
        return problem.constraint.admits(road.survey.points)

    def distance_from_passing(road: Alternative) -> tuple[bool, float]:
        return not keeps_to_its_route(road), sum(one.size for one in _faults(problem, road))

    road = min(reversed(misses), key=distance_from_passing)
    faults = sorted(_faults(problem, road), key=lambda fault: -fault.size)
    if refusal := _of_a_tie(problem, faults):
        return refusal
    reason, advice = _NO_ROAD, _advice(problem, faults)
    if problem.distance < problem.elements_length:
        reason = Message(
            "The terminals are {distance} apart, and the shortest tangents, clothoids and straight "
            "grades need {needed}. No loop that long was found.",
            distance=_length(problem.distance),
            needed=_length(problem.elements_length),
        )
        advice = Message("Move them apart, or relax those rules.")
    elif not faults and (problem.locks.holds_points or isinstance(problem.constraint, Near)):
        reason = Message("No road was found that keeps to the given one as closely as asked.")
    elif not faults:
        reason = Message("Every road that the search laid there crossed to the other side.")
        advice = Message("Add a via point on that side.")
    elif problem.must_wind:
        reason = Message(
            "{no_road} The climb of {rise} needs {needed} of road.",
            no_road=_NO_ROAD,
            rise=_length(problem.rise),
            needed=_length(problem.climbing_length),
        )
    miss = replace(road.design, structures=None) if keeps_to_its_route(road) else None
    return _refusal(problem, reason, advice, faults, road.survey.points, miss)


def _of_a_tie(problem: Problem, faults: Sequence[Fault]) -> CorridorError | None:
    """If a fault is near a terminal whose bearing meets an obstacle before a road could turn."""
    places, reach = _places(faults), np.linspace(0, problem.preset.rules.min_radius, _PROBES)
    for terminal, direction, sign in zip(problem.terminals, problem.ties.directions, (1, -1)):
        if direction is None or not any(
            abs(places - terminal) < _NEAR_A_TIE * problem.curve_spacing
        ):
            continue
        ahead = terminal + sign * direction * reach
        for hit in np.flatnonzero(problem.obstacles.clearance(ahead, 0.0) < 0)[:1]:
            reason = Message(
                "A tie-in points into a restricted area, or off the known ground or the study area."
            )
            text = Message("There is only {room} to turn in", room=_length(float(reach[hit])))
            advice = Message("Change its bearing, or move the terminal further back.")
            fault = Fault(BLOCKED, text, complex(ahead[hit]))
            return _refusal(problem, reason, advice, [fault], ahead[: hit + 1])
    return None


def _faults(problem: Problem, road: Alternative) -> list[Fault]:
    faults = []
    for check in reversed(road.broken):  # Obstacles come last, and bend the rules before them.
        place = np.interp(check.station or 0, road.survey.stations, road.survey.points)
        faults.append(_breach(check.key, check.label, complex(place), check.limit, check.worst))
    if road.length > problem.max_length:
        longest, length = _length(problem.max_length), _length(road.length)
        text = Message(
            "The nearest miss is {excess} longer than {setting} ({longest})",
            excess=_length(max(road.length - problem.max_length, 1)),
            setting=MAX_LENGTH,
            longest=longest,
        )
        faults.append(Fault(MAX_LENGTH.name, text, None, longest, length))
    vertices = road.design.plan.vertices[0]
    for locked in problem.locks.vertices.tolist():
        if (gap := float(np.abs(vertices - locked).min())) > VIA.value:
            text = Message(
                "The nearest miss is {gap} off a locked vertex", gap=_length(max(gap, 1))
            )
            faults.append(Fault("locks", text, locked))
    return faults


def _breach(
    key: str, label: Message, place: complex, limit: Quantity | None, worst: Quantity | None
) -> Fault:
    text = Message('The nearest miss fails "{rule}"', rule=label)
    if worst is not None and Formatter().say(worst) == Formatter().say(limit):
        text = Message('The nearest miss only just fails "{rule}"', rule=label)
    elif worst is not None:
        text = Message("{fails}: {worst} against {limit}", fails=text, worst=worst, limit=limit)
    return Fault(key, text, place, limit, worst)


def _places(faults: Sequence[Fault]) -> np.ndarray:
    return np.array([fault.place for fault in faults if fault.place is not None])


def _is_at_a_hemmed_terminal(problem: Problem, faults: Sequence[Fault]) -> bool:
    gaps = np.abs(problem.hemmed_terminals[:, None] - _places(faults))
    return bool((gaps < 2 * problem.half_take).any())


def _advice(problem: Problem, faults: Sequence[Fault]) -> Message:
    if _is_at_a_hemmed_terminal(problem, faults):
        return Message("The terminal there leaves too little room for the land take. Move it.")
    if problem.locks.holds_points:
        return Message("Unlock some of it, or relax the rules.")
    if isinstance(problem.constraint, Near):
        return Message("Let it move farther, or relax the rules.")
    if len(problem.ties.via) or any(problem.ties.directions):
        return Message(
            "Try leaving out a bearing, moving a terminal or a via point, or raising {setting}.",
            setting=MAX_LENGTH,
        )
    if problem.must_wind:
        return Message("Try a lower design speed, moving a terminal, or more ground to wind over.")
    return Message(
        "Try more effort, moving a terminal, or raising {setting} from {longest}.",
        setting=MAX_LENGTH,
        longest=_length(problem.max_length),
    )


def _refusal(
    problem: Problem,
    reason: Message,
    advice: Message,
    faults: Sequence[Fault],
    line: np.ndarray,
    miss: Design | None = None,
) -> CorridorError:
    return NoRoadError.of(Refusal(reason, advice, tuple(faults), line, miss, problem.crs_name))


def _length(metres: float) -> Quantity:
    return Quantity(metres, Unit.LENGTH)
