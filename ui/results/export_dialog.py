"""Asks what to export, of which roads, and where."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from pathlib import Path

from qgis.core import QgsProject
from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QGroupBox,
    QLineEdit,
    QRadioButton,
    QVBoxLayout,
    QWidget,
)

from ...core.export.outputs import FORMATS, output_paths
from ...core.export.report.cover import DEFAULT_TITLE, read_logo
from ...core.export.report.options import PAPERS, PARTS
from ...core.text.errors import CorridorError, InputError
from ...core.text.messages import Message
from ..formatter import NAME, formatter, say
from ..layout.own_map import OwnMap
from ..layout.replacing import may_replace
from ..layout.title import Title
from ..runs.run import Road
from ..runs.shortlist import Shortlist
from ..widgets import row, warn


class ExportDialog(QDialog):
    """It is kept, so that the choices of one export stand for the next."""

    layout_asked = pyqtSignal()

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(say("Export"))
        self.paths: dict[str, Path] = {}
        """By format, once it is accepted."""
        formats, report = QGroupBox(say("Formats")), self._report_group()
        self.formats = _ticks(formats, {key: one.label for key, one in FORMATS.items()}, ["pdf"])
        self.formats["pdf"].toggled.connect(report.setEnabled)
        self.paper, self.which = QComboBox(), QComboBox()
        for key, label in PAPERS.items():
            self.paper.addItem(formatter().say(label), key)
        if formatter().us_units:
            self.paper.setCurrentIndex(self.paper.findData("letter"))
        self.title, self.author, self.logo = QLineEdit(), QLineEdit(), QgsFileWidget()
        self.title.setPlaceholderText(formatter().say(DEFAULT_TITLE))
        self.logo.setFilter("PNG, JPEG (*.png *.jpg *.jpeg *.PNG *.JPG *.JPEG)")
        self.folder = QgsFileWidget()
        self.folder.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.export_button = self.buttons.addButton(
            say("Export"), QDialogButtonBox.ButtonRole.AcceptRole
        )
        self.layout_button = self.buttons.addButton(
            say("Print layout"), QDialogButtonBox.ButtonRole.ActionRole
        )
        self.layout_button.setToolTip(
            say("Opens a layout over your own map, with sheets along the selected road.")
        )
        self.layout_button.clicked.connect(self._ask_for_layout)
        self.export_button.setDefault(True)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)

        form = QFormLayout(self)
        form.addRow(row(formats, report))
        form.addRow(say("Title"), self.title)
        form.addRow(say("Author"), self.author)
        form.addRow(say("Logo"), self.logo)
        form.addRow(say("Paper"), self.paper)
        form.addRow(say("Roads"), self.which)
        form.addRow(say("Folder"), self.folder)
        form.addRow(self.buttons)

    def _report_group(self) -> QGroupBox:
        group, parts = QGroupBox(say("Report")), QWidget()
        self.own_map = QCheckBox(say("Use my map as the background"))
        self.own_map.setToolTip(say("The first map shows the layers that are ticked in QGIS."))
        self.short = QRadioButton(say("Short: about six pages"))
        self.full = QRadioButton(say("Full, with these parts:"))
        self.short.setChecked(True)
        self.parts = _ticks(parts, PARTS, PARTS)
        parts.layout().setContentsMargins(20, 0, 0, 0)
        parts.layout().setSpacing(0)
        parts.setEnabled(False)
        self.full.toggled.connect(parts.setEnabled)
        column = QVBoxLayout(group)
        for widget in (self.own_map, self.short, self.full, parts):
            column.addWidget(widget)
        return group

    def ask(self, road: Road, shortlist: Shortlist, folder: Path) -> None:
        self.which.clear()
        if shortlist.roads:
            self.which.addItem(say("The ticked roads ({count})", count=len(shortlist.roads)), False)
        self.which.addItem(say("Only {name}", name=road.name), True)
        self.which.setEnabled(shortlist.roads not in ((), (road,)))
        self.folder.setFilePath(str(folder))
        self._alone, self._ticked = Shortlist([road]), shortlist
        stored = Title.of(QgsProject.instance())
        self.title.setText(stored.title)
        self.author.setText(stored.author)
        self.logo.setFilePath(stored.logo)
        self.open()

    @property
    def shortlist(self) -> Shortlist:
        """The roads that are chosen."""
        return self._alone if self.which.currentData() else self._ticked

    def report_options(self) -> dict[str, object]:
        """Starts to render the planner's map, if the report is to have it."""
        project, paper = QgsProject.instance(), self.paper.currentData()
        parts = _ticked(self.parts) if self.full.isChecked() else None
        options = {"parts": parts, "short": not parts, "paper": paper}
        if self.own_map.isChecked() and "pdf" in self.paths and "summary" in (parts or PARTS):
            # Held here, since a render must not be destroyed in the worker's thread.
            options["basemap"] = self._rendering = OwnMap(project, self.shortlist, paper)
        return {**options, **Title.of(project)._asdict()}

    def accept(self) -> None:
        try:
            self.paths = self._paths()
            self._store_title(with_logo="pdf" in self.paths)
        except CorridorError as error:
            warn(self, NAME, formatter().say(error.message))
            return
        if may_replace(self, self.paths.values()):
            super().accept()

    def _ask_for_layout(self) -> None:
        try:
            self._folder()
            self._store_title(with_logo=True)
        except CorridorError as error:
            warn(self, NAME, formatter().say(error.message))
            return
        self.reject()
        self.layout_asked.emit()

    def _folder(self) -> Path:
        folder = Path(self.folder.filePath())
        if not folder.is_absolute():
            raise InputError("The folder's path is incomplete. Choose a folder.")
        return folder

    def _store_title(self, with_logo: bool) -> None:
        typed = Title(self.title.text().strip(), self.author.text().strip(), self.logo.filePath())
        if with_logo and typed.logo:
            read_logo(typed.logo)
        typed.store(QgsProject.instance())

    def _paths(self) -> dict[str, Path]:
        formats = _ticked(self.formats)
        if not formats:
            raise InputError("No format is ticked. Tick one or more.")
        if "pdf" in formats and self.full.isChecked() and not _ticked(self.parts):
            raise InputError("The report has no part ticked. Tick one or more.")
        return output_paths(self._folder(), formats)


def _ticks(
    group: QWidget, labels: Mapping[str, Message], ticked: Iterable[str]
) -> dict[str, QCheckBox]:
    column = QVBoxLayout(group)
    boxes = {key: QCheckBox(formatter().say(label)) for key, label in labels.items()}
    for key, box in boxes.items():
        box.setChecked(key in ticked)
        column.addWidget(box)
    column.addStretch()
    return boxes


def _ticked(boxes: Mapping[str, QCheckBox]) -> tuple[str, ...]:
    return tuple(key for key, box in boxes.items() if box.isChecked())
