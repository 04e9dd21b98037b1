"""One alignment of a LandXML file as a design, exactly as the file has it."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any

from ...fitting.elements import SAME, design_of
from ...geometry.design import Structure
from ...geometry.segments import GRADE, ProfileSegment
from ...geometry.stationing import Equation, Stationing
from ...geometry.vertical import Vertical
from ...model.limits import COARSEST_ROUNDING
from ...text.errors import InputError
from ...text.messages import Notes, Quantity, Unit
from ..designs import chosen_by_name, read_structures
from ..json_file import Entry
from .document import Node
from .frame import Frame
from .horizontal import read_horizontal, with_empty_tangents
from .vertical import PVI_TAGS, over_length, read_vertical

STRUCTURES = "corridor_designer.structures"
"""The code of the Feature that holds an alignment's structures, each as a Feature of its own."""
GIVEN = "corridor_designer.given"
"""The code of the Feature that marks a road of ours as given by another file, with its rounding."""
_FINEST_ROUNDING = 1e-4
"""In metres. Programs print more decimals than they worked to, above all after a change of unit."""
_FEWEST_DECIMALS, _DECIMALS_OF_ROUND_FIGURES = 2, 3
"""Numbers with fewer decimals than the first are a designer's round figures, not coarse ones."""


def name_of(node: Node, number: int) -> str:
    return node.attributes.get("name", "").strip() or str(number)


def profiles_of(alignment: Node) -> list[tuple[str, Node]]:
    nodes = (one for one in alignment.all("Profile", "ProfAlign") if one.children)
    return [(name_of(node, number), node) for number, node in enumerate(nodes, 1)]


class Alignment:
    """Raises `InputError` if it cannot be used."""

    def __init__(self, node: Node, name: str, frame: Frame, profile: str | None) -> None:
        self._node, self._frame, self.name, self.notes = node, frame, name, Notes()
        profiles = profiles_of(node)
        if profile is not None:
            profiles = chosen_by_name(profiles, [profile], name, "profile")
        self.has_profile = bool(profiles)
        # A road of our own PIs is read back with every one of them, so that its verdicts stay.
        self._is_ours = bool(self._feature(STRUCTURES) and not self._feature(GIVEN))
        self._rounding = self._read_rounding(profiles)
        self._horizontal = read_horizontal(node, frame, self._rounding, self.notes)
        if self._is_ours:
            self._horizontal = with_empty_tangents(self._horizontal)
        self._stationing = self._read_stationing()
        self._note_plan()
        design = design_of(self._horizontal, self._vertical(profiles), self._rounding)
        structures = self._structures() if profiles else None
        self.design = replace(design, stationing=self._stationing, structures=structures)

    def _feature(self, code: str) -> Node | None:
        features = self._node.all("Feature")
        return next((one for one in features if one.attributes.get("code") == code), None)

    def _read_rounding(self, profiles: list[tuple[str, Node]]) -> float:
        """Half a unit of the last decimal, in the plan or in the profile, whichever is coarser."""
        if given := self._feature(GIVEN):
            return min(abs(given.child("Property").number("value")), COARSEST_ROUNDING)
        if self._is_ours:
            return 0.0
        elements = self._node.child("CoordGeom").children
        points = [*(point for one in elements for point in one.children)]
        points += self._frame.named_points.values()
        roundings = [_half_a_unit(points, slice(0, 2)) * self._frame.unit]
        for _, profile in profiles[:1]:
            pvis = (one for one in profile.children if one.tag in PVI_TAGS)
            roundings.append(_half_a_unit(pvis, slice(1, 2)) * self._frame.height_unit)
        return min(max(*roundings, _FINEST_ROUNDING), COARSEST_ROUNDING)

    def _read_stationing(self) -> Stationing:
        unit = self._frame.unit
        first = self._node.number("staStart", 0) * unit
        equations = (
            Equation(
                max(one.number("staInternal") * unit - first, 0.0),
                one.number("staAhead") * unit,
                one.attributes.get("staIncrement", "").strip() == "decreasing",
            )
            for one in self._node.all("StaEquation")
        )
        return Stationing(first, tuple(sorted(equations, key=lambda one: one.distance)))

    def _note_plan(self) -> None:
        self._note("{name} is the alignment in {source} as it stands.")
        if corners := self._horizontal.angle_points:
            sharpest = max(corners, key=lambda corner: abs(corner.angle))
            self._note(
                "{name} has angle points, where it turns a corner with no curve: {count} in all. "
                "The sharpest is {angle}, at station {station}.",
                count=len(corners),
                angle=Quantity(abs(sharpest.angle), Unit.BEARING),
                station=self._stationing.station(sharpest.station),
            )
        parts = self._horizontal.parts
        joints = (
            (abs(one.end - after.start), after.station) for one, after in zip(parts, parts[1:])
        )
        gap, station = max(joints, default=(0.0, 0.0))
        if gap > SAME + 4 * self._rounding:
            self._note(
                "The elements of {name} in {source} miss each other by up to {gap}, at station "
                "{station}. Each was left where it is.",
                gap=Quantity(gap, Unit.HEIGHT, 3),
                station=self._stationing.station(station),
            )

    def _vertical(self, profiles: list[tuple[str, Node]]) -> Vertical:
        """The first profile that can be used, or a level stand-in if there is none at all."""
        if not profiles:
            self._note("{source} gives no profile for {name}.")
            return Vertical((ProfileSegment(GRADE, 0.0, 0.0, self._horizontal.length, (0.0, 0.0)),))
        refusals = []
        for name, profile in profiles:
            try:
                vertical = self._over_the_plan(profile)
            except InputError as error:
                refusals.append(error)
                continue
            if len(profiles) > 1:
                self._note(
                    '{source} has several profiles for {name}: {profiles}. "{profile}" was read. '
                    "Choose another by its name.",
                    profiles=", ".join(f'"{one}"' for one, _ in profiles),
                    profile=name,
                )
            return vertical
        raise refusals[0]

    def _over_the_plan(self, profile: Node) -> Vertical:
        length, rounding = self._horizontal.length, None if self._is_ours else self._rounding
        given = read_vertical(profile, self._frame, self._stationing.first, rounding)
        first, last = max(given.parts[0].station, 0), min(given.parts[-1].end_station, length)
        if last - first < length / 2:
            raise InputError(
                "The profile of {name} in {source} covers less than half of it. Complete the "
                "profile, or leave it out to have one designed.",
                name=self.name,
                source=profile.source,
            )
        if length - (last - first) > 0.1:
            self._note(
                "The profile of {name} in {source} runs only from {first} to {last}. Its first and "
                "last grades were extended to the ends.",
                first=self._stationing.station(first),
                last=self._stationing.station(last),
            )
        return over_length(given, length, keeps_empty_grades=self._is_ours)

    def _structures(self) -> tuple[Structure, ...] | None:
        if (feature := self._feature(STRUCTURES)) is None:
            return None
        values = [self._properties(one) for one in feature.all("Feature")]
        entry = Entry(values, feature.source, Path(), self.notes, "structures")
        return read_structures(entry, self._horizontal.length)

    def _properties(self, feature: Node) -> dict[str, Any]:
        found: dict[str, Any] = {}
        for one in feature.all("Property"):
            label = one.attributes.get("label", "")
            found[label] = one.attributes.get("value")
            if label.endswith("_station"):
                found[label] = one.number("value") * self._frame.unit - self._stationing.first
        return found

    def _note(self, template: str, **values: object) -> None:
        self.notes.add(template, name=self.name, source=self._node.source, **values)


def _half_a_unit(nodes: Iterable[Node], words: slice) -> float:
    """Of the last decimal place that any of those words of the nodes' text is written to."""
    numbers = (word for node in nodes for word in "".join(node.texts).split()[words])
    decimals = max((len(number.partition(".")[2]) for number in numbers), default=0)
    return 0.5 * 10.0 ** -(decimals if decimals >= _FEWEST_DECIMALS else _DECIMALS_OF_ROUND_FIGURES)
