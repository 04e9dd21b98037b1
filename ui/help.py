"""Shows the manual, which is the README and the pages in `docs/`, with no network or browser."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import (
    QDesktopServices,
    QImage,
    QKeySequence,
    QTextBlock,
    QTextCursor,
    QTextDocument,
    QTextTable,
)
from qgis.PyQt.QtWidgets import QMainWindow, QTextBrowser, QWidget
from qgis.utils import iface

from .formatter import NAME, say

_ROOT = Path(__file__).parents[1]
_HOME = QUrl.fromLocalFile(str(_ROOT / "README.md"))
_WINDOW_NAME = "corridor_designer_manual"
_PICTURE_WIDTH = 820
# Without a paragraph between the two, Qt spoils the first cell of the table.
_CODE_THEN_TABLE = re.compile(r"^(```|    .*)\n\n(?=\|)", re.MULTILINE)


def open_help(page: str = "README.md") -> Manual:
    """Opens a page, given as a link from the README would be: `docs/inputs.md#get-a-dem`."""
    manual = iface.mainWindow().findChild(Manual, _WINDOW_NAME) or Manual(iface.mainWindow())
    manual.showNormal()  # First, or the page would have no size and could not be scrolled.
    manual.follow(_HOME.resolved(QUrl(page)))
    manual.raise_()
    manual.activateWindow()
    return manual


def close_help() -> None:
    for manual in iface.mainWindow().findChildren(Manual, _WINDOW_NAME):
        manual.close()
        manual.deleteLater()


class Manual(QMainWindow):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setObjectName(_WINDOW_NAME)
        self.setWindowTitle(say("{name} manual", name=NAME))
        self.resize(_PICTURE_WIDTH + 80, 660)
        self.page = Page()
        self.page.anchorClicked.connect(self.follow)
        self.setCentralWidget(self.page)
        self._history: list[tuple[QUrl, int]] = []
        bar = self.addToolBar(NAME)
        bar.setMovable(False)
        bar.toggleViewAction().setVisible(False)
        bar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.back = bar.addAction(QgsApplication.getThemeIcon("mActionArrowLeft.svg"), say("Back"))
        self.back.setShortcut(QKeySequence.StandardKey.Back)
        self.back.setEnabled(False)
        self.back.triggered.connect(self._go_back)
        home = bar.addAction(QgsApplication.getThemeIcon("mIconFolderHome.svg"), say("First page"))
        home.triggered.connect(lambda: self.follow(_HOME))
        contents = bar.addAction(
            QgsApplication.getThemeIcon("mActionOpenTable.svg"), say("Contents")
        )
        contents.triggered.connect(lambda: self.follow(_HOME.resolved(QUrl("#manual"))))

    def follow(self, link: QUrl) -> None:
        target = self.page.url.resolved(link)
        if not target.isLocalFile() or Path(target.toLocalFile()).is_dir():
            QDesktopServices.openUrl(target)
        elif Path(target.toLocalFile()).is_file():
            if not self.page.document().isEmpty():
                self._history.append((self.page.url, self.page.verticalScrollBar().value()))
                self.back.setEnabled(True)
            self.page.show_file(target)

    def _go_back(self) -> None:
        url, position = self._history.pop()
        self.page.show_file(url)
        self.page.verticalScrollBar().setValue(position)
        self.back.setEnabled(bool(self._history))


class Page(QTextBrowser):
    def __init__(self) -> None:
        super().__init__()
        self.url = _HOME
        self.setOpenLinks(False)
        self.document().setUndoRedoEnabled(False)

    def show_file(self, url: QUrl) -> None:
        self.url, file = url, Path(url.toLocalFile())
        self.clear()
        text = file.read_text("utf-8", "replace")
        if file.suffix == ".md" and hasattr(self, "setMarkdown"):  # It came with Qt 5.14.
            self.setMarkdown(_CODE_THEN_TABLE.sub(r"\g<0>&nbsp;\n\n", text))
            self._add_spacing()
        else:
            self.setPlainText(text)
        self.document().setDocumentMargin(20)
        self.document().size()  # Lays out the whole page, so that any place can be scrolled to.
        heading, layout = self.heading(url.fragment()), self.document().documentLayout()
        top = 0 if heading is None else layout.blockBoundingRect(heading).top()
        self.verticalScrollBar().setValue(int(top))

    def heading(self, anchor: str) -> QTextBlock | None:
        headings = (block for block in self._blocks() if block.blockFormat().headingLevel())
        return next((block for block in headings if _anchor(block.text()) == anchor), None)

    def loadResource(self, kind: int, name: QUrl) -> Any:
        """Loads a picture, scaled to the page's width and the screen's density."""
        if kind != QTextDocument.ResourceType.ImageResource:
            return None
        picture, density = QImage(self.url.resolved(name).toLocalFile()), self.devicePixelRatioF()
        width = round(min(picture.width(), _PICTURE_WIDTH) * density)
        picture = picture.scaledToWidth(width, Qt.TransformationMode.SmoothTransformation)
        picture.setDevicePixelRatio(density)
        return picture

    def _blocks(self) -> Iterator[QTextBlock]:
        block = self.document().begin()
        while block.isValid():
            yield block
            block = block.next()

    def _add_spacing(self) -> None:
        """Adds margins to headings and table cells, which Qt's Markdown lacks."""
        for block in self._blocks():
            style = block.blockFormat()
            if style.headingLevel():
                style.setTopMargin(18)
                style.setBottomMargin(8)
                QTextCursor(block).setBlockFormat(style)
        for table in self.document().rootFrame().childFrames():
            if isinstance(table, QTextTable):
                style = table.format()
                style.setCellPadding(4)
                style.setBorderCollapse(True)
                style.setBorderBrush(self.palette().mid())
                style.setTopMargin(8)
                style.setBottomMargin(8)
                table.setFormat(style)


def _anchor(heading: str) -> str:
    """A heading's link anchor, made as the code-hosting sites make it."""
    return re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")
