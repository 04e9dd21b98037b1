"""What lies under the roads on the plan: prices, hillshade, contours and the areas that bind."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import to_rgb
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from osgeo import ogr
from scipy.ndimage import gaussian_filter

from ...geometry.batch import xy
from ...geometry.grid import Grid
from ...site.gis.overlay import difference, intersection
from ...site.gis.shapes import rings
from ...site.site import Site
from ..lettering import INK
from .map_frame import MapFrame
from .price_classes import PriceClasses
from .relief import (
    NO_HEIGHT,
    PIXELS_PER_POINT,
    RESTRICTED,
    contour_interval,
    hillshade,
    is_known,
    resampled,
)

CONTOUR = "#857358"
RESTRICTED_LOOK = {
    "facecolor": "none",
    "edgecolor": RESTRICTED,
    "linewidth": 0.8,
    "hatch": "///",
}
OUTSIDE_LOOK = {
    "facecolor": (1, 1, 1, 0.55),
    "edgecolor": INK,
    "linewidth": 1.1,
    "linestyle": (0, (5, 1.5, 1, 1.5)),
}
_NORTH_WEST = np.exp(0.75j * np.pi)

Contour = tuple[float, np.ndarray]
"""A height, and a line of points x + iy."""


@dataclass(frozen=True)
class Backdrop:
    """What was drawn, for the legend and the labels."""

    prices: PriceClasses
    interval: float
    contours: list[Contour]
    has_restricted: bool
    has_outside: bool
    has_gaps: bool


def draw_backdrop(axes: Axes, frame: MapFrame, site: Site) -> Backdrop:
    window, cell = frame.window, frame.metres_per_point / PIXELS_PER_POINT
    size = frame.size * PIXELS_PER_POINT
    pixels = _centres(window.west, window.east, size.real)
    pixels = pixels + 1j * _centres(window.north, window.south, size.imag)[:, None]
    known = is_known(site.terrain, pixels)
    surface = site.land.surface(window, cell)
    prices = surface.nearest(pixels) if isinstance(surface, Grid) else np.full(known.shape, surface)
    classes = PriceClasses.of(prices[known] if known.any() else prices)

    ground = resampled(site.terrain.surface, window, 1.5 * cell)
    picture = classes.paint(prices)
    picture *= hillshade(ground, _NORTH_WEST)(pixels)[..., None]
    picture[~known] = to_rgb(NO_HEIGHT)
    extent = (window.west, window.east, window.south, window.north)
    picture = (255 * picture).astype(np.uint8)
    axes.imshow(picture, extent=extent, origin="upper", interpolation="none", aspect="auto")

    interval, contours = _draw_contours(axes, frame, site)
    has_restricted = _draw_restricted(axes, frame, site)
    has_outside = site.study_area is not None and _draw_study_area(axes, frame, site.study_area)
    axes.axis(extent)
    return Backdrop(classes, interval, contours, has_restricted, has_outside, not known.all())


def _centres(first: float, last: float, count: float) -> np.ndarray:
    return np.linspace(first, last, 2 * round(count) + 1)[1::2]


def _draw_contours(axes: Axes, frame: MapFrame, site: Site) -> tuple[float, list[Contour]]:
    ground = resampled(site.terrain.surface, frame.window, 1.5 * frame.metres_per_point)
    centres = ground.centres()
    # Smoothing drops the specks that would print as dirt.
    heights = np.ma.array(
        gaussian_filter(ground.values, 0.7), mask=~is_known(site.terrain, centres)
    )
    interval = contour_interval(ground, frame.metres_per_point)
    if heights.count() == 0 or np.ptp(heights.compressed()) < 0.01:
        return interval, []
    steps = np.arange(np.floor(heights.min() / interval) + 1, np.ceil(heights.max() / interval))
    if not len(steps):
        return interval, []
    drawn = axes.contour(
        centres.real,
        centres.imag,
        heights,
        steps * interval,
        colors=CONTOUR,
        linewidths=np.where(steps % 5, 0.25, 0.55).tolist(),
        linestyles="solid",
        alpha=0.75,
    )
    return interval, [
        (float(level), line[:, 0] + 1j * line[:, 1])
        for level, lines in zip(drawn.levels, drawn.allsegs)
        for line in lines
        if len(line) > 1
    ]


def _draw_restricted(axes: Axes, frame: MapFrame, site: Site) -> bool:
    # Beyond the site, only some of the areas have been read.
    shown = intersection(frame.window.polygon(), site.window.polygon())
    outlines = rings(intersection(site.restricted.union, shown))
    if outlines:
        axes.add_artist(PathPatch(_path(outlines), zorder=3, **RESTRICTED_LOOK))
    return bool(outlines)


def _draw_study_area(axes: Axes, frame: MapFrame, area: ogr.Geometry) -> bool:
    """Veils the ground outside it, if the map shows any."""
    if difference(frame.window.polygon(), area).IsEmpty():
        return False
    # Wider than the map, whose own edge must not be drawn as the area's.
    paper = frame.window.grown(10 * frame.metres_per_point).polygon()
    axes.add_artist(PathPatch(_path(rings(difference(paper, area))), zorder=2.5, **OUTSIDE_LOOK))
    return True


def _path(outlines: list[np.ndarray]) -> Path:
    return Path.make_compound_path(*(Path(xy(ring), closed=True) for ring in outlines))
