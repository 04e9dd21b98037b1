"""Small tools for arrays that hold one design a row, and for points held as x + iy."""

from __future__ import annotations

import numpy as np


def locate(starts: np.ndarray, stations: np.ndarray) -> np.ndarray:
    """The flat index into `starts` (designs × pieces) of the piece that holds each station.

    The first and last pieces run on without end. Pieces that overlap, as in a design that breaks
    the rules, give way to the earlier one.
    """
    rows, pieces = starts.shape
    starts = np.maximum.accumulate(starts, axis=1)
    if rows == 1:
        return starts[0, 1:].searchsorted(stations, "right")
    span = max(starts.max(), stations.max()) - min(starts.min(), stations.min()) + 1
    row = np.arange(rows)[:, None]
    # Laying the rows end to end lets one sorted search serve them all.
    passed = np.searchsorted((starts[:, 1:] + row * span).ravel(), stations + row * span, "right")
    return passed + row if pieces > 1 else np.broadcast_to(row, passed.shape)


def running_total(lengths: np.ndarray) -> np.ndarray:
    """Each row's cumulative sums, from zero."""
    total = np.zeros((lengths.shape[0], lengths.shape[1] + 1))
    np.cumsum(lengths, axis=1, out=total[:, 1:])
    return total


def xy(points: np.ndarray) -> np.ndarray:
    """Points as pairs along a new last axis."""
    return np.stack([points.real, points.imag], axis=-1)


def subdivide(line: np.ndarray, spacing: float) -> np.ndarray:
    """The polyline with no side longer than `spacing`, and none of no length."""
    line = line[np.append(True, np.abs(np.diff(line)) > 1e-6)]
    counts = np.append(0, np.cumsum(np.ceil(np.abs(np.diff(line)) / spacing)))
    return np.interp(np.arange(counts[-1] + 1), counts, line)


def reaches(stations: np.ndarray) -> np.ndarray:
    """The bounds of the road that each station stands for, half way to its neighbours."""
    return np.concatenate([stations[:1], (stations[1:] + stations[:-1]) / 2, stations[-1:]])
