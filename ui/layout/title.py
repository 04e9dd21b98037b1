"""The title, author and logo of what is printed, which the project keeps."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsProject

_SCOPE = "corridor_designer"


class Title(NamedTuple):
    title: str
    author: str
    logo: str
    """A path. Each is empty if there is none."""

    @classmethod
    def of(cls, project: QgsProject) -> Title:
        """Until one is typed, the title is the project's own."""
        defaults = project.title(), "", ""
        title, author, logo = (
            project.readEntry(_SCOPE, f"print/{key}", default)[0]
            for key, default in zip(cls._fields, defaults)
        )
        if logo:
            # It may have moved with the project.
            beside = Path(project.homePath(), Path(logo).name)
            logo = str(beside) if beside.is_file() and not Path(logo).is_file() else logo
        return cls(title, author, logo)

    def store(self, project: QgsProject) -> None:
        for key, value, before in zip(self._fields, self, self.of(project)):
            if value != before:
                project.writeEntry(_SCOPE, f"print/{key}", value)
