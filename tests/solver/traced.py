"""A stored road retraced with pyclothoids and plain parabolas, sharing no code with the product."""

import numpy as np
from pyclothoids import Clothoid


def trace(road, spacing=0.25):
    """Stations, points as x + iy, and heights, for an alternative of a result file."""
    corners = [road["start"][:2], *([c["x"], c["y"]] for c in road["curves"]), road["end"][:2]]
    corners = np.array([complex(*corner) for corner in corners])
    legs, here, pieces = np.diff(corners), corners[0], []

    def run(start, heading, curvature, sharpness, length):
        if length < 1e-9:
            return start, heading
        piece = Clothoid.StandardParams(
            start.real, start.imag, heading, curvature, sharpness, length
        )
        x, y = piece.SampleXY(int(length / spacing) + 2)
        pieces.append(np.array(x) + 1j * np.array(y))
        return pieces[-1][-1], piece.ThetaEnd

    for curve, vertex, inward, outward in zip(road["curves"], corners[1:], legs, legs[1:]):
        radius, spiral, turn = curve["radius"], curve["clothoid"], np.angle(outward / inward)
        bend, eased = np.sign(turn) / radius, spiral / (2 * radius)
        sharpness, x, y = (bend / spiral if spiral else 0), 0, 0
        if spiral:
            end = Clothoid.StandardParams(0, 0, 0, 0, abs(sharpness), spiral)
            x, y = end.XEnd, end.YEnd
        back = (y + radius * np.cos(eased)) * np.tan(abs(turn) / 2) + x - radius * np.sin(eased)
        here, heading = run(here, np.angle(inward), 0, 0, abs(vertex - here) - back)
        here, heading = run(here, heading, 0, sharpness, spiral)
        here, heading = run(here, heading, bend, 0, radius * abs(turn) - spiral)
        here, heading = run(here, heading, bend, -sharpness, spiral)
    run(here, np.angle(legs[-1]), 0, 0, abs(corners[-1] - here))
    points = np.concatenate([corners[:1], *(piece[1:] for piece in pieces)])
    stations = np.append(0, np.cumsum(np.abs(np.diff(points))))
    return stations, points, _heights(road, stations)


def _heights(road, stations):
    changes = road["grade_changes"]
    vertices = [0, *(change["station"] for change in changes), stations[-1]]
    levels = [road["start"][2], *(change["z"] for change in changes), road["end"][2]]
    heights = np.interp(stations, vertices, levels)
    for change, bend in zip(changes, np.diff(np.diff(levels) / np.diff(vertices))):
        inside = np.maximum(abs(bend) * change["kv"] / 2 - np.abs(stations - change["station"]), 0)
        heights += np.sign(bend) * inside**2 / (2 * change["kv"])
    return heights
