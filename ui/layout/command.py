"""Makes a print layout of the shortlist, opens it, and offers to print it."""

from __future__ import annotations

from functools import partial
from itertools import chain, count
from pathlib import Path
from typing import Callable
from uuid import uuid4

from qgis.core import Qgis, QgsLayoutExporter, QgsPrintLayout, QgsProject, QgsVectorLayer
from qgis.gui import QgisInterface, QgsLayoutDesignerInterface
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QPushButton
from qgis.utils import OverrideCursor

from ...core.export.outputs import cannot_write
from ...core.export.report.cover import DEFAULT_TITLE
from ...core.gis.drafts import draft_folder
from ...core.text.errors import InputError
from ..formatter import NAME, formatter, say
from ..result_layers import add_to_group, mark_as_result
from ..runs.folder import copy_path
from ..runs.job_bar import JobBar
from ..runs.run import Road
from ..runs.shortlist import Shortlist
from ..runs.task import Task
from ..styles import PROFILE, style_layer
from ..symbols import INK, Placement, area, draw, label, lettering, stroke
from ..widgets import warn
from .content import Content, content_of
from .pages import Pages
from .replacing import may_replace
from .title import Title

PDF = "layout.pdf"
_DOTS_PER_INCH = 200  # Of rasters. Lines and lettering stay vectors.


class LayoutCommand:
    def __init__(self, iface: QgisInterface, jobs: JobBar) -> None:
        self._iface, self._jobs, self._project = iface, jobs, QgsProject.instance()

    def start(
        self, shortlist: Shortlist, road: Road, paper: str, folder: Callable[[], Path]
    ) -> None:
        """The atlas follows `road`. `folder` says where the PDF goes, when it is asked for."""
        with self._jobs.reporting():
            for one in shortlist.roads:
                if not shortlist.layers(one, "axis"):
                    raise InputError(
                        "The layers of {name} have been removed from the project. Select it and "
                        'choose "Price again", which adds them.',
                        name=shortlist.names[one],
                    )
            # Saving the project takes the run's folder along.
            package = road.run.folder / f"layout-{uuid4().hex[:8]}.gpkg"
            task = Task(
                say("Making the layout"), lambda _: content_of(shortlist, road, paper, package)
            )
            self._jobs.start(task, partial(self._open, package, folder))

    def _open(self, package: Path, folder: Callable[[], Path], content: Content) -> None:
        project, name = self._project, self._free_name()
        if not (moved := content.road.run.folder / package.name).exists():  # By a save, just now.
            copy_path(package, moved)
        group = project.layerTreeRoot().addGroup(say("Layout: {name}", name=name))
        group.setItemVisibilityChecked(False)
        drawn = _layers(moved)
        for layer in drawn.values():
            add_to_group(project, group, layer)
        group.setExpanded(False)
        layout = Pages(project, content, drawn).layout
        layout.setName(name)
        layout.renderContext().setDpi(_DOTS_PER_INCH)
        layout.undoStack().stack().clear()
        project.layoutManager().addLayout(layout)
        self._jobs.tell(say('The layout "{name}" is under Project ▸ Layouts.', name=name))

        designer = self._iface.openLayoutDesigner(layout)
        designer.setAtlasPreviewEnabled(True)
        offer = designer.messageBar().createMessage(
            say("Change what you like, then print every page and sheet.")
        )
        button = QPushButton(say("Save as PDF"))
        button.setObjectName("corridor_designer_save_layout")
        button.clicked.connect(lambda: self._save(designer, layout, folder() / PDF))
        offer.layout().addWidget(button)
        designer.messageBar().pushWidget(offer)

    def _free_name(self) -> str:
        """An earlier layout may have been edited, so it is never replaced."""
        title = Title.of(self._project).title or formatter().say(DEFAULT_TITLE)
        names = chain([title], (f"{title} ({number})" for number in count(2)))
        return next(one for one in names if self._project.layoutManager().layoutByName(one) is None)

    def _save(
        self, designer: QgsLayoutDesignerInterface, layout: QgsPrintLayout, path: Path
    ) -> None:
        if not may_replace(designer.window(), [path]):
            return
        try:
            _print(layout.clone(), path)  # So that the preview stays at its sheet.
        except OSError as error:
            warn(designer.window(), NAME, formatter().say(cannot_write(path, error).message))
        else:
            self._jobs.tell(say("The export is in"), path)
            designer.messageBar().pushSuccess("", self._jobs.status.text())


def _print(layout: QgsPrintLayout, path: Path) -> None:
    """If it fails, an earlier file is left whole."""
    settings = QgsLayoutExporter.PdfExportSettings()
    settings.textRenderFormat = Qgis.TextRenderFormat.AlwaysText
    path.parent.mkdir(parents=True, exist_ok=True)
    with draft_folder(path.parent) as aside, OverrideCursor(Qt.CursorShape.WaitCursor):
        draft = aside / path.name
        if layout.atlas().enabled():
            outcome, reason = QgsLayoutExporter.exportToPdf(layout.atlas(), str(draft), settings)
        else:
            outcome, reason = QgsLayoutExporter(layout).exportToPdf(str(draft), settings), ""
        if outcome != QgsLayoutExporter.ExportResult.Success:
            raise OSError(reason or outcome)
        draft.replace(path)


def _layers(package: Path) -> dict[str, QgsVectorLayer]:
    """By table. A road of one sheet has no match lines."""
    names = {"sheets": say("Sheets"), "match_lines": say("Match line")}
    names.update({table: formatter().say(title) for table, (title, _) in PROFILE.items()})
    opened = {
        table: QgsVectorLayer(f"{package}|layername={table}", name, "ogr")
        for table, name in names.items()
    }
    layers = {table: layer for table, layer in opened.items() if layer.isValid()}
    for table, layer in layers.items():
        mark_as_result(layer, "layout")
        style_layer(layer, table, INK)
    draw(layers["sheets"], area("transparent", INK))
    if "match_lines" in layers:
        draw(layers["match_lines"], stroke(INK, 0.4, "dash dot"))
        words = lettering("label", Placement.OverPoint, 7, bold=True)
        words.geometryGenerator, words.geometryGeneratorEnabled = "start_point($geometry)", True
        words.priority = 10
        label(layers["match_lines"], words)
    return layers
