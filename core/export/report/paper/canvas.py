"""Lines, areas and marks in a box of a page, each over the last."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from matplotlib.transforms import Affine2D, Bbox

from ....geometry.batch import xy
from .box import Box


@dataclass(frozen=True, eq=False)
class Symbol:
    """A look with a meaning, which the page's legend gives."""

    label: object
    look: Mapping[str, Any]
    """An area's if it has a `facecolor`, a mark's if it has a `marker`, or else a line's."""


class Canvas:
    """What is drawn is cut off at the box, and lies over every canvas of a lower `layer`."""

    def __init__(self, figure: Figure, box: Box, shown: list[Symbol], layer: int) -> None:
        self.figure, self.box, self.shown, self._layer = figure, box, shown, layer
        self._onto_paper = Affine2D().scale(1, -1).translate(0, figure.bbox.height)
        corners = Bbox.from_extents(box.left, box.bottom, box.right, box.top)
        self._on_paper = corners.transformed(self._onto_paper)

    def draw(self, symbol: Symbol, shapes: Iterable[Any]) -> None:
        """Rings, lines or arrays of marks. The symbol joins the legend if any of them shows."""
        filled, frame = "facecolor" in symbol.look, Bbox.from_extents(*self.box)
        seen = [
            shape
            for shape in map(np.atleast_1d, shapes)
            if self.box.holds(shape).any()
            or ("marker" not in symbol.look and Path(xy(shape)).intersects_bbox(frame, filled))
        ]
        if not seen:
            return
        if symbol not in self.shown:
            self.shown.append(symbol)
        (self.areas if filled else self.lines)(seen, **symbol.look)

    def lines(self, lines: Iterable[Any], **look: Any) -> None:
        joined = np.concatenate([[], *(np.append(line, np.nan) for line in lines)])
        look = {"solid_capstyle": "butt", "zorder": 1, **look}
        self._add(Line2D(joined.real, joined.imag, **look))

    def line(self, places: Any, colour: Any, weight: float, **look: Any) -> None:
        self.lines([places], color=colour, linewidth=weight, **look)

    def areas(self, rings: Iterable[np.ndarray], **look: Any) -> None:
        path = Path.make_compound_path(*map(_outline, rings))
        self._add(PathPatch(path, **{"linewidth": 0, "zorder": 1, **look}))

    def fill(self, box: Box, colour: Any, **look: Any) -> None:
        self.areas([box.outline], facecolor=colour, **look)

    def picture(self, colours: np.ndarray) -> None:
        """Covers the whole box, under all else."""
        shares = self._on_paper.transformed(self.figure.transFigure.inverted())
        axes = self.figure.add_axes(shares.bounds, zorder=self._layer)
        axes.imshow(colours, origin="upper", interpolation="none", aspect="auto")
        axes.set_axis_off()

    def _add(self, artist: Artist) -> None:
        artist.set_transform(self._onto_paper)
        artist.set_clip_box(self._on_paper)
        artist.zorder += self._layer
        self.figure.add_artist(artist)


def _outline(ring: np.ndarray) -> Path:
    """Without the corners that no eye could see: matplotlib drops them from lines alone."""
    corners = xy(ring)
    if len(ring) > 8:
        corners = Path(corners).cleaned(simplify=True).vertices[:-1]
    return Path(np.vstack([corners, corners[:1]]), closed=True)
