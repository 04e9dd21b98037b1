"""Runs one background job at a time, and shows its progress and how it ended."""

from __future__ import annotations

import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from html import escape
from pathlib import Path
from typing import Any, Callable

from qgis.core import Qgis, QgsApplication, QgsMessageLog
from qgis.PyQt.QtCore import Qt, QUrl, pyqtSignal
from qgis.PyQt.QtWidgets import QProgressBar, QPushButton, QVBoxLayout, QWidget

from .. import api
from .task import Task
from .voice import NAME, VOICE, say
from .widgets import paragraph, row

_PROBLEM_STYLE = "background: #fdecea; color: #611a15; border: 1px solid #b2182b; padding: 4px"


class JobBar(QWidget):
    busy_changed = pyqtSignal(bool)

    def __init__(self) -> None:
        super().__init__()
        self.task: Task | None = None
        self.status = paragraph()
        self.status.setTextFormat(Qt.TextFormat.RichText)
        self.status.setTextInteractionFlags(Qt.TextInteractionFlag.TextBrowserInteraction)
        self.status.setOpenExternalLinks(True)
        self.progress = QProgressBar()
        self.cancel_button = QPushButton(say("Cancel"))
        self.cancel_button.clicked.connect(self.cancel)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.status)
        column.addLayout(row(self.progress, self.cancel_button))
        self._set_task(None)
        self.tell("")

    def start(self, task: Task, deliver: Callable[[Any], None]) -> None:
        """`deliver` gets what the task's job returns, unless it fails or is cancelled."""
        self._deliver = deliver
        task.advanced.connect(self._advance)
        task.ended.connect(self._end)
        self.progress.setRange(0, 0)
        self.tell(task.description())
        self._set_task(task)
        QgsApplication.taskManager().addTask(task)

    def cancel(self) -> None:
        if self.task is not None:
            self.tell(say("Cancelling…"))
            self.task.cancel()

    def shut_down(self) -> None:
        """Ends the task, whose code is about to be unloaded."""
        task = self.task
        if task is not None:
            task.advanced.disconnect(self._advance)
            task.ended.disconnect(self._end)
            task.cancel()
            task.waitForFinished()

    def tell(self, text: str, link: Path | None = None, problem: bool = False) -> None:
        html = escape(text, quote=False)
        if link is not None:
            address = escape(QUrl.fromLocalFile(str(link)).toString())
            html += f' <a href="{address}">{escape(link.name)}</a>'
        self.status.setText(html)
        self.status.setToolTip("" if link is None else str(link))
        self.status.setStyleSheet(_PROBLEM_STYLE if problem else "")
        self.status.setVisible(bool(text))

    @contextmanager
    def reporting(self) -> Iterator[None]:
        """The one place where a failure becomes a sentence."""
        try:
            yield
        except api.Cancelled:
            self.tell(say("Cancelled."))
        except api.CorridorError as error:
            self.tell(VOICE.say(error.message), problem=True)
        except Exception as error:
            QgsMessageLog.logMessage(traceback.format_exc(), NAME, Qgis.MessageLevel.Critical)
            text = say(
                "Corridor Designer failed ({error}). The Log Messages panel has the details to "
                "report.",
                error=repr(error),
            )
            self.tell(text, problem=True)

    def _advance(self, progress: api.Progress) -> None:
        if self.task is not None and not self.task.isCanceled():
            self.progress.setRange(0, 100)
            self.progress.setValue(int(100 * progress.fraction))
            self.tell(VOICE.say(progress.stage))

    def _end(self, outcome: object) -> None:
        self._set_task(None)
        with self.reporting():
            if isinstance(outcome, Exception):
                raise outcome
            self._deliver(outcome)

    def _set_task(self, task: Task | None) -> None:
        self.task = task
        self.progress.setVisible(task is not None)
        self.cancel_button.setVisible(task is not None)
        self.busy_changed.emit(task is not None)
