"""A surface through points on contours and spot heights, with no terraces.

Plain triangles between the points lie flat wherever a contour bends, since all three corners are on
it. Each such triangle gets a new point, whose height lies between its own contour's and the next
one's in proportion to its distances from the two.
"""

from __future__ import annotations

import numpy as np
from scipy.interpolate import LinearNDInterpolator
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra
from scipy.spatial import Delaunay, cKDTree

from ...geometry.batch import xy

FARTHEST_HEIGHT = 500.0
"""Ground farther than this from any given height is unknown."""


class Tin:
    def __init__(self, points: np.ndarray, heights: np.ndarray, spacing: float) -> None:
        """Points along a contour are at most `spacing` apart."""
        self._origin = points.mean()  # Qhull loses digits on large coordinates.
        points = points - self._origin
        self._given = cKDTree(xy(points), balanced_tree=False)
        more, more_heights = _across_terraces(points, heights, spacing)
        self._linear = LinearNDInterpolator(
            xy(np.append(points, more)), np.append(heights, more_heights)
        )

    def __call__(self, points: np.ndarray) -> np.ndarray:
        """NaN outside the triangles."""
        return self._linear(xy(points.ravel() - self._origin)).reshape(points.shape)

    def where_known(self, points: np.ndarray) -> np.ndarray:
        """NaN also where the triangles span a gap in the survey."""
        local = xy(points.ravel() - self._origin)
        distances = self._given.query(local, distance_upper_bound=FARTHEST_HEIGHT)[0]
        return np.where(np.isfinite(distances).reshape(points.shape), self(points), np.nan)


def _across_terraces(
    points: np.ndarray, heights: np.ndarray, spacing: float
) -> tuple[np.ndarray, np.ndarray]:
    mesh = Delaunay(xy(points))
    corners, levels = points[mesh.simplices], heights[mesh.simplices]
    is_flat = np.ptp(levels, axis=1) == 0
    # Side k faces corner k. A side as short as the spacing is the contour itself.
    ends = np.roll(corners, 1, axis=1), np.roll(corners, 2, axis=1)
    lengths, middles = np.abs(ends[0] - ends[1]), (ends[0] + ends[1]) / 2
    flat, side = np.nonzero(is_flat[:, None] & (lengths > 1.01 * spacing) & (mesh.neighbors >= 0))
    beside, centres = mesh.neighbors[flat, side], corners.mean(axis=1)
    mouths = np.unique(beside[~is_flat[beside]])
    if not mouths.size:
        return points[:0], heights[:0]

    steps = np.abs(centres[flat] - centres[beside]) + 1e-9
    ways = csr_matrix((steps, (beside, flat)), (len(corners),) * 2)
    distances, _, sources = dijkstra(ways, indices=mouths, min_only=True, return_predecessors=True)
    # One point for each open side. The top of a hill has no mouth, and stays flat.
    wanted = np.isfinite(distances[flat]) & (~is_flat[beside] | (flat < beside))
    flat, side = flat[wanted], side[wanted]
    own, mouth = levels[flat, 0], sources[flat]
    corner = np.abs(levels[mouth] - own[:, None]).argmax(axis=1)
    places, near = middles[flat, side], lengths[flat, side] / 2
    far = np.maximum(distances[flat], np.abs(places - corners[mouth, corner]))
    return places, own + (levels[mouth, corner] - own) * near / (near + far)
