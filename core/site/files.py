"""What to say about a file that the system will not hand over."""

from __future__ import annotations

from pathlib import Path

from ..errors import InputError


def unreadable(path: Path, error: OSError) -> InputError:
    if isinstance(error, FileNotFoundError):
        return InputError("The file {path} does not exist. Check its path.", path=path)
    return InputError(
        "{path} cannot be read ({reason}). Check its path and permissions.",
        path=path,
        reason=error.strerror,
    )


def check_readable(path: Path) -> None:
    """Tells a file that cannot be reached from one whose content is wrong, which GDAL does not."""
    try:
        if not path.is_dir():
            path.open("rb").close()
    except OSError as error:
        raise unreadable(path, error) from None
