"""A surface through points on contours and spot heights, with no terraces.

Plain triangles between the points lie flat wherever a contour bends round a ridge or a valley,
since all three corners are on it. New points along the middle of each such terrace run evenly from
the next contour's height, at its mouth, to the terrace's own at its tip.
"""

from __future__ import annotations

import numpy as np
from scipy.interpolate import LinearNDInterpolator
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra
from scipy.spatial import Delaunay, cKDTree

from ...geometry.batch import xy
from ...gis.detail import by_square
from ...gis.squares import Squares
from ...gis.window import Window
from ...model.progress import checkpoint

FARTHEST_HEIGHT = 500.0
"""Ground farther than this from any given height is unknown."""
_SIDE = 1000.0
_SQUARES_KEPT = 24


class Tin:
    def __init__(self, given: np.ndarray, spacing: float) -> None:
        """From rows of x, y and z. Points along a contour are at most `spacing` apart."""
        points, heights = given[:, 0] + 1j * given[:, 1], given[:, 2]
        self._origin = points.mean()  # Qhull loses digits on large coordinates.
        points = points - self._origin
        self._given = cKDTree(xy(points), balanced_tree=False)
        mesh = Delaunay(xy(points))
        checkpoint()
        more, more_heights = _across_terraces(mesh, points, heights, spacing)
        if len(more):
            checkpoint()
            mesh = Delaunay(xy(np.append(points, more)))
        self._linear = LinearNDInterpolator(mesh, np.append(heights, more_heights))

    def __call__(self, points: np.ndarray) -> np.ndarray:
        """NaN outside the triangles."""
        return self._linear(xy(points.ravel() - self._origin)).reshape(points.shape)

    def where_known(self, points: np.ndarray) -> np.ndarray:
        """NaN also where the triangles span a gap in the survey."""
        local = xy(points.ravel() - self._origin)
        distances = self._given.query(local, distance_upper_bound=FARTHEST_HEIGHT)[0]
        return np.where(np.isfinite(distances).reshape(points.shape), self(points), np.nan)


class LocalTins:
    """Every point, triangulated square by square where a road asks for it."""

    def __init__(self, given: np.ndarray, spacing: float) -> None:
        self._given, self._spacing = given, spacing
        self._points = given[:, 0] + 1j * given[:, 1]
        self._tin = Squares(self._triangulate, _SQUARES_KEPT)

    def __call__(self, points: np.ndarray) -> np.ndarray:
        return by_square(self._in_square, points, _SIDE)

    def _in_square(self, column: int, row: int, points: np.ndarray) -> np.ndarray:
        tin = self._tin(column, row)
        return np.full(points.shape, np.nan) if tin is None else tin(points)

    def _triangulate(self, column: int, row: int) -> Tin | None:
        centre = np.array([complex(column + 0.5, -row - 0.5) * _SIDE])
        given = self._given[Window.around(centre, _SIDE / 2 + FARTHEST_HEIGHT).holds(self._points)]
        return Tin(given, self._spacing) if spans_an_area(given) else None


def spans_an_area(given: np.ndarray) -> bool:
    return len(given) >= 3 and np.linalg.matrix_rank(given[:, :2] - given[0, :2], 0.001) == 2


def _across_terraces(
    mesh: Delaunay, points: np.ndarray, heights: np.ndarray, spacing: float
) -> tuple[np.ndarray, np.ndarray]:
    corners, levels = points[mesh.simplices], heights[mesh.simplices]
    is_flat = np.ptp(levels, axis=1) == 0
    # Side k faces corner k. A side as short as the spacing is the contour itself.
    ends = np.roll(corners, 1, axis=1), np.roll(corners, 2, axis=1)
    lengths, middles = np.abs(ends[0] - ends[1]), (ends[0] + ends[1]) / 2
    is_open = (lengths > 1.01 * spacing) & (mesh.neighbors >= 0)
    flat, side = np.nonzero(is_flat[:, None] & is_open)
    beside = mesh.neighbors[flat, side]
    at_mouth = ~is_flat[beside]
    if not at_mouth.any():
        return points[:0], heights[:0]

    # A flat triangle stands on the terrace's middle line, and a mouth at its one corner off it.
    centres = (middles * is_open).sum(axis=1) / np.maximum(is_open.sum(axis=1), 1)
    mouths, next_levels = beside[at_mouth], np.zeros(len(corners))
    apex = np.abs(levels[mouths] - levels[flat[at_mouth]]).argmax(axis=1)
    centres[mouths], next_levels[mouths] = corners[mouths, apex], levels[mouths, apex]
    steps = np.abs(centres[flat] - centres[beside]) + 1e-9
    ways = csr_matrix((steps, (beside, flat)), (len(corners),) * 2)
    distances, previous, sources = dijkstra(
        ways, indices=np.unique(mouths), min_only=True, return_predecessors=True
    )

    # The top of a hill has no mouth, and stays flat.
    reached = np.flatnonzero(is_flat & np.isfinite(distances))
    far, own = distances[reached], levels[reached, 0]
    near = np.maximum(
        _tips(distances, previous, reached) - far + spacing,
        np.abs(corners[reached] - centres[reached, None]).min(axis=1),
    )
    return centres[reached], own + (next_levels[sources[reached]] - own) * near / (near + far)


def _tips(distances: np.ndarray, previous: np.ndarray, reached: np.ndarray) -> np.ndarray:
    """For each triangle, the greatest distance from the mouth of those that lie beyond it."""
    tips = distances.tolist()
    inward = reached[np.argsort(-distances[reached])]
    for triangle, before in zip(inward.tolist(), previous[inward].tolist()):
        tips[before] = max(tips[before], tips[triangle])
    return np.array(tips)[reached]
