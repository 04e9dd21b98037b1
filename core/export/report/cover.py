"""What the user adds to the first page. Importing this does not load matplotlib."""

from __future__ import annotations

import os
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...gis.window import Window
from ...text.errors import InputError
from ...text.messages import Message

DEFAULT_TITLE = Message("Corridor study")
_LOGO_PIXELS = 1200  # Some 700 dots per inch as printed. A larger picture only swells the file.


@dataclass(frozen=True, eq=False)
class Basemap:
    """A picture of the user's own map, with north up, in the result's CRS."""

    picture: np.ndarray
    window: Window
    credit: str


@dataclass(frozen=True, eq=False)
class Cover:
    title: Message | str = DEFAULT_TITLE
    author: str = ""
    logo: np.ndarray | None = None
    basemap: Basemap | None = None


def read_logo(path: str | os.PathLike[str]) -> np.ndarray:
    """Rows of RGB or RGBA."""
    from matplotlib.image import imread

    if not Path(path).is_file():
        raise InputError("The logo {path} was not found. Choose a PNG or JPEG file.", path=path)
    try:
        with Path(path).open("rb") as file:
            picture = imread(file, "any")  # By its content, whatever its name ends in.
    except Exception:  # Each decoder has errors of its own.
        raise InputError(
            "The logo {path} cannot be read as a picture. Choose a PNG or JPEG file.", path=path
        ) from None
    step = -(-max(picture.shape) // _LOGO_PIXELS)
    picture = picture[::step, ::step]
    return np.dstack([picture] * 3) if picture.ndim == 2 else picture
