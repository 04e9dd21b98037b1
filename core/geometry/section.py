"""Cross-sections: the pavement, side slopes out to their catch points, and the areas between.

Each half of a section is worked out alone, so that one may be in cut and the other in fill.
Arrays with a first axis of two hold the left half and then the right.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..preset import Section
from .grid import Surface

LONGEST_SLOPE = 1000.0
"""A side slope must meet the ground within this distance of the pavement."""


@dataclass(frozen=True)
class Ground:
    surface: Surface
    strata: Sequence[float | Surface] = ()
    """The top of each stratum but the first: a depth, or an elevation that is NaN where absent."""


@dataclass(frozen=True, eq=False)
class Sampling:
    """How closely the ground is read across a section."""

    probes: Sequence[np.ndarray]
    """Distances from the pavement's edge at which to look for the catch point, in rounds."""
    pavement_strips: int
    slope_strips: int

    @classmethod
    def spaced(
        cls, first: float, growth: float, widest: float, strips: tuple[int, int]
    ) -> Sampling:
        """Probes whose gaps grow from `first` to `widest`, with rounds that double in number."""
        distances, gap = [0.0], first
        while distances[-1] < LONGEST_SLOPE:
            distances.append(min(distances[-1] + gap, LONGEST_SLOPE))
            gap = min(gap * growth, widest)
        ends = [2**power for power in range(1, 12) if 2**power < len(distances) - 1]
        return cls(np.split(np.array(distances[1:]), ends), *strips)


@dataclass(frozen=True, eq=False)
class Sections:
    widths: np.ndarray
    """From the axis to the catch point, by side."""
    slopes: np.ndarray
    """The side slope's width alone, by side."""
    edge_heights: np.ndarray
    catch_heights: np.ndarray
    """Above the pavement's edge in cut, and below it in fill."""
    cut: np.ndarray
    """The area in each stratum."""
    fill: np.ndarray


def outward(directions: np.ndarray) -> np.ndarray:
    """The unit vectors to the left and to the right."""
    return np.stack([1j * directions, -1j * directions])


def cross_sections(
    ground: Ground,
    section: Section,
    sampling: Sampling,
    points: np.ndarray,
    directions: np.ndarray,
    heights: np.ndarray,
) -> Sections:
    """The sections at axis points of any shape."""
    by_side = (2,) + (1,) * points.ndim
    paved = np.reshape([section.left_width, section.right_width], by_side)
    crossfall = np.reshape([section.left_crossfall, section.right_crossfall], by_side)
    out = outward(directions)
    edges, edge_heights = points + out * paved, heights - crossfall * paved

    depth = ground.surface(edges) - edge_heights
    rise = np.where(depth > 0, np.tan(section.cut_angle), -np.tan(section.fill_angle))
    slopes = _catch(
        ground.surface, sampling, *(a.ravel() for a in (edges, out, edge_heights, rise, depth))
    )
    slopes = slopes.reshape(depth.shape)

    # The finished surface from the axis out to the catch point, along a new first axis.
    shares = (-1,) + (1,) * slopes.ndim
    inner, outer = sampling.pavement_strips, sampling.slope_strips
    strip = np.arange(inner + outer + 1).reshape(shares)
    on_pavement = paved * np.minimum(strip / inner, 1)
    on_slope = slopes * (np.maximum(strip - inner, 0) / outer)
    offsets = on_pavement + on_slope
    finished = heights - crossfall * on_pavement + rise * on_slope
    places = points + out * offsets
    strips = offsets[1:] - offsets[:-1]

    cover = ground.surface(places) - finished
    below_tops = [_area_above_zero(cover, strips)]
    fill = below_tops[0] - ((cover[1:] + cover[:-1]) * strips).sum(axis=(0, 1)) / 2
    tops = [top(places) - finished if callable(top) else cover - top for top in ground.strata]
    # An absent stratum has no thickness: its top is that of the next one down.
    below: np.ndarray | float = -LONGEST_SLOPE
    for index in reversed(range(len(tops))):
        if callable(ground.strata[index]):
            tops[index] = np.where(np.isnan(tops[index]), below, tops[index])
        below = tops[index]
    for top in tops:
        cover = np.minimum(cover, top)
        below_tops.append(_area_above_zero(cover, strips))
    cut = np.array(below_tops)
    cut[:-1] -= cut[1:].copy()
    return Sections(paved + slopes, slopes, edge_heights, finished[-1], cut, np.maximum(fill, 0))


def _catch(
    surface: Surface,
    sampling: Sampling,
    edges: np.ndarray,
    out: np.ndarray,
    edge_heights: np.ndarray,
    rise: np.ndarray,
    depth: np.ndarray,
) -> np.ndarray:
    """How far each slope runs until it first meets the ground; `LONGEST_SLOPE` if it never does."""
    widths = np.full(edges.shape, LONGEST_SLOPE)
    open_ = np.arange(edges.size)
    reached, gap = 0.0, np.abs(depth)
    for probes in sampling.probes:
        reach, climb = probes[:, None], rise[open_]
        above = surface(edges[open_] + out[open_] * reach) - edge_heights[open_] - climb * reach
        gaps = np.vstack([gap, above * np.sign(climb)])
        distances = np.append(reached, probes)
        crossed = gaps[1:] <= 0
        met = crossed.any(axis=0)
        column = np.flatnonzero(met)
        last = crossed.argmax(axis=0)[column]
        before, after = gaps[last, column], gaps[last + 1, column]
        share = before / np.maximum(before - after, 1e-12)
        widths[open_[column]] = distances[last] + share * (distances[last + 1] - distances[last])
        open_, gap, reached = open_[~met], gaps[-1, ~met], probes[-1]
        if not open_.size:
            break
    return widths


def _area_above_zero(values: np.ndarray, strips: np.ndarray) -> np.ndarray:
    """The integral of the positive part, exact for values that are linear across each strip."""
    positive, size = np.maximum(values, 0), np.abs(values)
    part = positive[1:] + positive[:-1]
    return (part * part / (size[1:] + size[:-1] + 1e-30) * strips).sum(axis=(0, 1)) / 2
