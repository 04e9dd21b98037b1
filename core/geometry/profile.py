"""The road in profile: straight grades joined by parabolas centred on their vertices."""

from __future__ import annotations

import numpy as np

from .batch import locate

_TINY = 1e-9


class Profile:
    """A batch of profiles.

    `stations` and `heights` are the vertices, designs × (grade changes + 2) with the terminals.
    A parabola is held by its length, not by its Kv, so that a crest can pass smoothly into a sag.
    """

    def __init__(self, stations: np.ndarray, heights: np.ndarray, lengths: np.ndarray) -> None:
        self.stations, self.heights, self.lengths = stations, heights, lengths
        runs = np.diff(stations, axis=1)
        self.grades = np.diff(heights, axis=1) / np.where(np.abs(runs) < _TINY, _TINY, runs)
        self.changes = np.diff(self.grades, axis=1)
        self.straights = runs
        self.straights[:, 1:] -= lengths / 2
        self.straights[:, :-1] -= lengths / 2

    def at(self, stations: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The heights and grades at `stations`, which is designs × any number."""
        # A piece is a parabola and the grade after it. The first has a parabola of no length.
        none = np.zeros((len(self.stations), 1))
        lengths = np.concatenate([none, self.lengths], axis=1)
        bends = np.concatenate([none, self.changes], axis=1) / np.maximum(lengths, _TINY)
        vertices = self.stations[:, :-1]
        piece = locate(vertices - lengths / 2, stations)

        past_vertex = stations - vertices.take(piece)
        curve_left = np.maximum(lengths.take(piece) / 2 - past_vertex, 0)
        grade, grade_to_come = self.grades.take(piece), bends.take(piece) * curve_left
        height = self.heights[:, :-1].take(piece) + grade * past_vertex
        return height + grade_to_come * curve_left / 2, grade - grade_to_come
