"""The states by which partial paths are merged: a cell, a level and a sector of heading.

Levels are heights above the cell's ground. They are close near the ground, and far apart in tunnels
and on bridges. A cell gets its states when it is first reached, so memory goes with the ground that
is searched, and not with the rectangle round it.
"""

from __future__ import annotations

import numpy as np

from .. import tuning
from ..problem import Problem


class Lattice:
    def __init__(
        self, problem: Problem, corners: np.ndarray, cell: float, rng: np.random.Generator
    ) -> None:
        """Covers the rectangle between two `corners`, from a random origin."""
        self.problem, self.cell = problem, cell
        self._origin = corners[0] - cell * complex(*rng.random(2))
        size = (corners[1] - self._origin) / cell
        self.numbers = np.full((int(size.imag) + 3, int(size.real) + 3), -1, np.int32)
        """Of the cells, in the order in which they were reached; or −1."""
        self.ground = np.zeros(0)
        """At the centre of each, by its number."""

        self.step = tuning.STEP_CELLS * cell
        turns_a_circle = 2 * np.pi * problem.turning_radius / self.step
        self.sectors = 2 * round(float(np.clip(turns_a_circle, *tuning.SECTORS)) / 2)
        self._side = tuning.LEVELS.on(problem.is_rugged)
        self._scale = tuning.EVEN_LEVELS * self.step * problem.sustained_grade
        steps = np.arange(-self._side, self._side + 1)
        self.rises = self._scale * np.sinh(steps / tuning.EVEN_LEVELS)
        """The levels, as heights above the ground."""

    @property
    def shape(self) -> tuple[int, int, int]:
        return len(self.ground), len(self.rises), self.sectors

    def states(self, points: np.ndarray, directions: np.ndarray, heights: np.ndarray) -> np.ndarray:
        """Flat indices. `heights` may be any number × points."""
        cells = self.cells(points)
        new = np.unique(cells[self.numbers.take(cells) < 0])
        self.numbers.flat[new] = len(self.ground) + np.arange(len(new))
        rows, columns = np.divmod(new, self.numbers.shape[1])
        centres = self._origin + self.cell * (columns + 1j * rows)
        self.ground = np.append(self.ground, self.problem.ground.surface(centres))
        numbers = self.numbers.take(cells)
        levels = (self.level(heights - self.ground.take(numbers)) + 0.5).astype(np.intp)
        return (levels + numbers * len(self.rises)) * self.sectors + self.sector(directions)

    def place(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The row and the column, in fractions of a cell."""
        place, (rows, columns) = (points - self._origin) / self.cell, self.numbers.shape
        return _within(place.imag, rows - 1.001), _within(place.real, columns - 1.001)

    def cells(self, points: np.ndarray) -> np.ndarray:
        """Flat indices into `numbers`."""
        row, column = self.place(points)
        return (row + 0.5).astype(np.intp) * self.numbers.shape[1] + (column + 0.5).astype(np.intp)

    def level(self, rises: np.ndarray) -> np.ndarray:
        """In fractions of a level, from the lowest."""
        levels = tuning.EVEN_LEVELS * np.arcsinh(rises / self._scale) + self._side
        return _within(levels, len(self.rises) - 1.001)

    def sector(self, directions: np.ndarray) -> np.ndarray:
        turns = np.angle(directions) / (2 * np.pi) + 1
        return (turns * self.sectors + 0.5).astype(np.intp) % self.sectors


def _within(values: np.ndarray, most: float) -> np.ndarray:
    return np.minimum(np.maximum(values, 0), most)
