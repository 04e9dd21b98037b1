"""Runs one background job at a time, and shows its progress and how it ended."""

from __future__ import annotations

import time
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from html import escape
from pathlib import Path
from typing import Any, Callable

from qgis.core import Qgis, QgsApplication, QgsMessageLog
from qgis.PyQt.QtCore import Qt, QTimer, QUrl, pyqtSignal
from qgis.PyQt.QtWidgets import QProgressBar, QPushButton, QVBoxLayout, QWidget

from ... import api
from ..formatter import NAME, formatter, say
from ..widgets import paragraph, plain_tooltip, row
from .task import Task

PROBLEM_STYLE = "background: #fdecea; color: #611a15; border: 1px solid #b2182b; padding: 4px"


class JobBar(QWidget):
    busy_changed = pyqtSignal(bool)
    advanced = pyqtSignal(object)
    refused = pyqtSignal(object)
    """With the `Refusal` of a job that found no road, which is too much for the bar to show."""

    def __init__(self) -> None:
        super().__init__()
        self.task: Task | None = None
        self._steps: Iterator[None] = iter(())
        self._stepper = QTimer(self)
        self._stepper.timeout.connect(self._step)
        self.status = paragraph()
        self.status.setTextFormat(Qt.TextFormat.RichText)
        self.status.setTextInteractionFlags(Qt.TextInteractionFlag.TextBrowserInteraction)
        self.status.setOpenExternalLinks(True)
        self.progress = QProgressBar()
        self.stop_button = QPushButton(say("Stop and keep"))
        self.stop_button.setToolTip(say("Ends the search now, with the roads on the map."))
        self.stop_button.clicked.connect(self._stop)
        self.cancel_button = QPushButton(say("Cancel"))
        self.cancel_button.clicked.connect(self.cancel)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.status)
        column.addLayout(row(self.progress, self.stop_button, self.cancel_button))
        self._set_task(None)
        self.tell("")

    def start(self, task: Task, deliver: Callable[[Any], Iterator[None] | None]) -> None:
        """Starts a task. `deliver` gets what its job returns, unless it fails or is cancelled.

        If it is a generator, QGIS has a turn at each `yield`, and the job lasts to its end.
        """
        self._deliver = deliver
        task.advanced.connect(self._advance)
        task.ended.connect(self._end)
        self.progress.setRange(0, 0)
        self.tell(task.description())
        self._set_task(task)
        QgsApplication.taskManager().addTask(task)

    def cancel(self) -> None:
        if self._stepper.isActive():
            self._finish()
        elif self.task is not None:
            self.tell(say("Cancelling…"))
            self.stop_button.setEnabled(False)
            self.task.cancel()

    def shut_down(self) -> None:
        task, self.task = self.task, None
        if self._stepper.isActive():
            self._finish()
        elif task is not None:
            task.abandon()

    def tell(self, text: str, link: Path | None = None, problem: bool = False) -> None:
        html = escape(text, quote=False)
        if link is not None:
            address = escape(QUrl.fromLocalFile(str(link)).toString())
            html += f' <a href="{address}">{escape(link.name)}</a>'
        self.status.setText(html)
        self.status.setToolTip(plain_tooltip(str(link or "")))
        if problem != bool(self.status.styleSheet()):
            self.status.setStyleSheet(PROBLEM_STYLE if problem else "")
        self.status.setVisible(bool(text))

    def clear_error(self) -> None:
        """Hides an error. Call it when the user changes something that may have caused it."""
        if self.status.styleSheet() == PROBLEM_STYLE:
            self.tell("")

    @contextmanager
    def reporting(self) -> Iterator[None]:
        """Catches any failure in its block, and shows it as a sentence."""
        try:
            yield
        except api.Cancelled:
            self.tell(say("Cancelled."))
        except api.CorridorError as error:
            if isinstance(error.message, api.Refusal):
                self.tell("")
                self.refused.emit(error.message)
            else:
                self.tell(formatter().say(error.message), problem=True)
        except Exception as error:
            QgsMessageLog.logMessage(traceback.format_exc(), NAME, Qgis.MessageLevel.Critical)
            text = say(
                "Corridor Designer failed ({error}). The Log Messages panel has the details to "
                "report.",
                error=repr(error),
            )
            self.tell(text, problem=True)

    def _stop(self) -> None:
        if self.task is not None:
            self.task.stop_and_keep()
            self.stop_button.setEnabled(False)

    def _advance(self, progress: api.Progress) -> None:
        if self.task is not None and not self.task.isCanceled():
            self.progress.setRange(0, 100)
            self.progress.setValue(int(100 * progress.fraction))
            self.tell(formatter().say(progress.stage))
            if progress.best:
                self.stop_button.show()
            self.stop_button.setEnabled(bool(progress.best) and not self.task.is_stopping)
            self.advanced.emit(progress)

    def _end(self, outcome: object) -> None:
        self.stop_button.setEnabled(False)
        self.cancel_button.setEnabled(False)
        self._steps = self._delivering(outcome)
        self._stepper.start(0)

    def _delivering(self, outcome: object) -> Iterator[None]:
        with self.reporting():
            if isinstance(outcome, Exception):
                raise outcome
            yield from self._deliver(outcome) or ()

    def _step(self) -> None:
        """Takes one step of a delivery, then waits as long, so that QGIS can do its idle work."""
        began = time.thread_time()
        if next(self._steps, StopIteration) is StopIteration:
            self._finish()
        else:
            self._stepper.start(round(1000 * (time.thread_time() - began)))

    def _finish(self) -> None:
        self._stepper.stop()
        self._steps = iter(())
        self._set_task(None)

    def _set_task(self, task: Task | None) -> None:
        self.task = task
        self.progress.setVisible(task is not None)
        self.stop_button.hide()  # Until there is something to keep.
        self.cancel_button.setVisible(task is not None)
        self.cancel_button.setEnabled(True)
        self.busy_changed.emit(task is not None)
