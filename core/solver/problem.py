"""What the search is asked: the site as plain numbers, the rules, and where the road may run."""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..geometry.grid import Grid
from ..geometry.obstacles import Obstacles
from ..geometry.section import Ground
from ..preset import Preset
from .course import ANYWHERE, Course
from .draft import Draft
from .tariff import Tariff


@dataclass(frozen=True, eq=False)
class Problem:
    terminals: np.ndarray
    terminal_heights: np.ndarray
    ground: Ground
    land_price: float | Grid
    obstacles: Obstacles
    preset: Preset
    max_length: float
    curves: int | None = None
    grade_changes: int | None = None
    crs_name: str = ""
    """For messages that give a place."""
    course: Course = ANYWHERE
    length_toll: float = 0.0
    """What stage 1 adds to each metre, in metres, to keep its paths within `max_length`."""

    @property
    def distance(self) -> float:
        return float(abs(self.terminals[1] - self.terminals[0]))

    def reversed(self) -> Problem:
        """The same road, travelled from its end, so that left and right change places."""
        own = self.preset.section
        section = dataclasses.replace(
            own,
            left_width=own.right_width,
            right_width=own.left_width,
            left_crossfall=own.right_crossfall,
            right_crossfall=own.left_crossfall,
        )
        return dataclasses.replace(
            self,
            terminals=self.terminals[::-1],
            terminal_heights=self.terminal_heights[::-1],
            preset=dataclasses.replace(self.preset, section=section),
        )

    @property
    def straight(self) -> Draft:
        none, stations = np.zeros(0), np.array([0, self.distance])
        return Draft(self.terminals, none, none, stations, self.terminal_heights, none)

    @cached_property
    def tariff(self) -> Tariff:
        return Tariff(self.preset, self.ground)

    @cached_property
    def metre(self) -> float:
        """The cost of a metre of road on level ground, the scale of every penalty and tolerance."""
        price = self.land_price
        typical = float(np.median(price.values[::4, ::4])) if isinstance(price, Grid) else price
        return max(self.tariff.level_cost + typical * 2 * self.half_take, 1.0)

    @property
    def half_take(self) -> float:
        """Half the width of the land take on level ground."""
        return self.preset.section.width / 2 + self.preset.section.extra_land

    @cached_property
    def pitch(self) -> float:
        """The length of road that a curve and its tangent need, the scale of the plan's detail."""
        rules = self.preset.rules
        return max(rules.min_tangent + 2 * rules.min_clothoid, rules.min_radius, 150.0)

    @cached_property
    def is_rugged(self) -> bool:
        """Whether the ground between the terminals is far steeper than the road may be."""
        shares = (
            np.linspace(0, 1, int(self.distance / 50) + 2)
            + 1j * np.linspace(-0.15, 0.15, 7)[:, None]
        )
        heights = self.ground.surface(self.terminals[0] + shares * np.diff(self.terminals))
        slopes = np.abs(np.diff(heights)) * (shares.shape[1] - 1) / self.distance
        return bool(np.quantile(slopes, 0.8) > 0.14)

    @property
    def climbing_length(self) -> float:
        """The road that the rise between the terminals needs at the greatest grade."""
        return float(np.ptp(self.terminal_heights) / self.preset.rules.max_grade)

    @property
    def elements_length(self) -> float:
        """The road that the shortest tangents, clothoids and straight grades add up to."""
        rules, curves, changes = self.preset.rules, self.curves or 0, self.grade_changes or 0
        in_plan = (curves + 1) * rules.min_tangent + 2 * curves * rules.min_clothoid
        return max(in_plan, (changes + 1) * rules.min_grade_length)

    @property
    def must_wind(self) -> bool:
        return self.climbing_length > 0.9 * self.distance

    @cached_property
    def scarcity(self) -> float:
        """A first guess at how short of fill the road will be. See `Tariff.estimate`."""
        return self.tariff.even_scarcity(-1 if self.is_rugged else 0)

    @cached_property
    def narrows(self) -> np.ndarray:
        """The middles of gaps that the road could just pass through, the tightest first."""
        return self.obstacles.narrows(self.half_take, 6 * self.half_take)

    @cached_property
    def terminal_clearances(self) -> np.ndarray:
        return self.obstacles.clearance(self.terminals, np.inf)

    @property
    def hemmed_terminals(self) -> np.ndarray:
        """Those so near an obstacle that the road's end fits only in some directions."""
        return self.terminals[self.terminal_clearances < self.half_take + 1]

    def can_sample(self, length: float) -> bool:
        """A turn near half a circle sends a draft's length towards infinity, and memory with it."""
        return abs(length) < 3 * self.max_length

    def clearance(self, points: np.ndarray, exact_within: float | np.ndarray) -> np.ndarray:
        return self.course.fenced(points, self.obstacles.clearance(points, exact_within))

    def berth(self, points: np.ndarray, wanted: float | np.ndarray) -> np.ndarray:
        """The clearance to ask for: less than `wanted` where a terminal hugs an obstacle."""
        for terminal, clearance in zip(self.terminals, self.terminal_clearances):
            wanted = np.minimum(wanted, clearance - 0.1 + 0.5 * np.abs(points - terminal))
        return np.asarray(wanted)
