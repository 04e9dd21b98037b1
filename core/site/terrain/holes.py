"""Finds the holes that a DEM does not declare, and bridges those that are too small to matter."""

from __future__ import annotations

import numpy as np
from scipy import ndimage, sparse
from scipy.sparse.linalg import spsolve

_EIGHT_WAYS = np.ones((3, 3), bool)
_LOWEST_CLIFF = 2.0
_STEPS_IN_A_CLIFF = 5.0
_CLIFF_SHARE = 0.25


def false_zeros(heights: np.ndarray) -> np.ndarray:
    """The patches of exact zeros that are fill, and not sea level.

    True ground comes down to zero in steps like its others, and fill ends in a cliff. The ground
    is judged two cells away, because resampling may have blended the first with the fill.
    """
    zeros = heights == 0
    if not zeros.any():
        return zeros
    patches, count = ndimage.label(zeros, _EIGHT_WAYS)
    clear = np.isfinite(heights) & ~ndimage.maximum_filter(zeros, 3)
    owners = ndimage.maximum_filter(patches, 5)
    rows, columns = np.nonzero(clear & (owners > 0))
    ground = np.pad(np.where(clear, heights, np.nan), 1, constant_values=np.nan)
    around = np.array([ground[rows + i, columns + j] for i in range(3) for j in range(3)])
    steps = (np.fmax.reduce(around) - np.fmin.reduce(around)) / 2
    cliffs = np.abs(heights[rows, columns]) > _LOWEST_CLIFF + _STEPS_IN_A_CLIFF * steps
    votes = np.bincount(owners[rows, columns], cliffs - _CLIFF_SHARE, count + 1)
    return (votes > 0)[patches]


def with_blended_edges(fill: np.ndarray, pinhole: int) -> np.ndarray:
    """The fill and, but for pinholes, the cells that touch it."""
    return fill | ndimage.maximum_filter(fill & ~_pinholes(fill, pinhole), 3)


def bridge_pinholes(heights: np.ndarray, pinhole: int) -> bool:
    """Fills holes of up to `pinhole` cells each way, and says whether there were any.

    Each cell becomes the mean of its four neighbours, which is exact on a plane.
    """
    holes = np.flatnonzero(_pinholes(np.isnan(heights), pinhole))
    if not holes.size:
        return False
    width = heights.shape[1]
    neighbours = holes[:, None] + np.array([-width, -1, 1, width])
    beside = heights.take(neighbours)
    cell, way = np.nonzero(np.isnan(beside))
    links = (np.ones(cell.size), (cell, np.searchsorted(holes, neighbours[cell, way])))
    system = 4 * sparse.identity(holes.size) - sparse.csr_matrix(links, (holes.size,) * 2)
    heights.put(holes, spsolve(system.tocsc(), np.nansum(beside, axis=1)))
    return True


def _pinholes(holes: np.ndarray, pinhole: int) -> np.ndarray:
    """One that reaches the array's edge may be the tip of a large one."""
    if not holes.any():
        return holes
    patches, _ = ndimage.label(holes, _EIGHT_WAYS)
    small = [
        all(
            span.start > 0 and span.stop < size and span.stop - span.start <= pinhole
            for span, size in zip(spans, holes.shape)
        )
        for spans in ndimage.find_objects(patches)
    ]
    return np.array([False, *small])[patches]
