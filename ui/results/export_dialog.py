"""Asks what to export, of which roads, and where."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from pathlib import Path

from qgis.gui import QgsFileWidget
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QGroupBox,
    QVBoxLayout,
    QWidget,
)

from ...core.export.outputs import FORMATS, output_paths
from ...core.export.report.options import PAPERS, PARTS
from ...core.text.errors import CorridorError, InputError
from ...core.text.messages import Message
from ..formatter import NAME, formatter, say
from ..runs.run import Road
from ..runs.shortlist import Shortlist
from ..widgets import confirm, row, warn


class ExportDialog(QDialog):
    """It is kept, so that the choices of one export stand for the next."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(say("Export"))
        self.paths: dict[str, Path] = {}
        """By format, once it is accepted."""
        formats, report = QGroupBox(say("Formats")), QGroupBox(say("Parts of the report"))
        self.formats = _ticks(formats, {key: one.label for key, one in FORMATS.items()}, ["pdf"])
        self.parts = _ticks(report, PARTS, PARTS)
        self.formats["pdf"].toggled.connect(report.setEnabled)
        self.paper, self.which = QComboBox(), QComboBox()
        for key, label in PAPERS.items():
            self.paper.addItem(formatter().say(label), key)
        if formatter().us_units:
            self.paper.setCurrentIndex(self.paper.findData("letter"))
        self.formats["pdf"].toggled.connect(self.paper.setEnabled)
        self.folder = QgsFileWidget()
        self.folder.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.export_button = self.buttons.addButton(
            say("Export"), QDialogButtonBox.ButtonRole.AcceptRole
        )
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)

        form = QFormLayout(self)
        form.addRow(row(formats, report))
        form.addRow(say("Paper"), self.paper)
        form.addRow(say("Roads"), self.which)
        form.addRow(say("Folder"), self.folder)
        form.addRow(self.buttons)

    def ask(self, road: Road, shortlist: Shortlist, folder: Path) -> None:
        self.which.clear()
        if shortlist.roads:
            self.which.addItem(say("The ticked roads ({count})", count=len(shortlist.roads)), False)
        self.which.addItem(say("Only {name}", name=road.name), True)
        self.which.setEnabled(shortlist.roads not in ((), (road,)))
        self.folder.setFilePath(str(folder))
        self.open()

    def report_options(self) -> dict[str, object]:
        return {"parts": _ticked(self.parts), "paper": self.paper.currentData()}

    def accept(self) -> None:
        try:
            self.paths = self._paths()
        except CorridorError as error:
            warn(self, NAME, formatter().say(error.message))
            return
        if may_replace(self, self.paths.values()):
            super().accept()

    def _paths(self) -> dict[str, Path]:
        formats, folder = _ticked(self.formats), Path(self.folder.filePath())
        if not formats:
            raise InputError("No format is ticked. Tick one or more.")
        if "pdf" in formats and not _ticked(self.parts):
            raise InputError("The report has no part ticked. Tick one or more.")
        if not folder.is_absolute():
            raise InputError("The folder's path is not whole. Choose a folder.")
        return output_paths(folder, formats)


def may_replace(parent: QWidget, paths: Iterable[Path]) -> bool:
    names = "\n".join(path.name for path in paths if path.exists())
    question = say("These are already there. Replace them?\n\n{names}", names=names)
    return not names or confirm(parent, NAME, question)


def _ticks(
    group: QGroupBox, labels: Mapping[str, Message], ticked: Iterable[str]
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
