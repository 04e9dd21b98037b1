"""The inputs as the dock sees them: kept, restored, checked as they change, saved and loaded."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from qgis.core import QgsProject
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QTimer, pyqtSignal, pyqtSlot
from qgis.PyQt.QtWidgets import QVBoxLayout

from ...core.read.migration import LATEST_FORMAT
from ...core.read.preset_file import PRESET_KEYS, preset_title
from ...core.text.errors import InputError
from ...core.text.messages import Message
from ..formatter import formatter, say
from ..projection import zoom_to
from ..snapshot import Snapshot
from ..widgets import paragraph
from .all_forms import AllForms
from .exchange import Exchange
from .fields.layer_box import references
from .fields.problem import Problem, Severity
from .fields.quantity_box import QuantityBox
from .files.file_bar import FileBar
from .files.loading import load_state
from .files.saving import SavedFile
from .forms.currency import Currency
from .offer import NewRulesOffer
from .remarks import Notice, Remarks
from .suggestions import Suggestions
from .tab_order import TabOrder

_PAUSE_IN_TYPING = 300  # Milliseconds.
_KIND_OF_ROAD = ("format", *PRESET_KEYS, "structures", "driving_side", "uncertainty")
_CURRENCY = ("currency", "exchange_rate")
_KIND_OF_SEARCH = ("alternatives", "effort", "method", "seed")


class InputsPage(AllForms):
    changed = pyqtSignal()
    """An input was edited. `restore` and `refresh_text` do not emit it."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self._is_quiet = False
        self.notice, self.remarks, self._tab_order = Notice(), Remarks(), TabOrder(self)
        self.offer = NewRulesOffer(self)
        """For the dock to lay out."""
        for button in (self.offer.button, self.standard.new_rules):
            button.clicked.connect(self.use_new_rules)
        self.files = FileBar(say("Load scenario…"), self.load, say("Save scenario…"), self.save)
        self.preset_files = FileBar(
            say("Load preset…"), self.load_preset, say("Save preset…"), self.save_preset
        )
        for bar, meaning in (
            (self.files, say("A scenario holds all the inputs. The command line can run it.")),
            (self.preset_files, say("A preset holds the rules, cross-section, soils and prices.")),
        ):
            self.file_bars.place("", paragraph(meaning))
            self.file_bars.place("", bar)
        self.exchange = Exchange(self)
        self.land.currency_button.clicked.connect(self._ask_for_currency)
        column = QVBoxLayout(self)
        column.setContentsMargins(4, 4, 4, 4)
        column.setSpacing(2)
        self.suggestions = Suggestions(self.site.restricted, self.crossings, self.land.parcels)
        for index, widget in enumerate((self.notice, self.suggestions)):
            self.sections.front.layout().insertWidget(index, widget)
        column.addWidget(self.sections)
        column.addStretch()
        self._timer = QTimer(self, singleShot=True, interval=_PAUSE_IN_TYPING)
        self._timer.timeout.connect(self.refresh_text)
        for form in self.forms:
            form.edited.connect(self._edited)
        self.map.crs_changed.connect(self.ties.follow)
        canvas.selectionChanged.connect(self._check_soon)
        self.sections.turned.connect(self.refresh_text)
        QgsProject.instance().layersAdded.connect(self._check_soon)
        QgsProject.instance().layersRemoved.connect(self._check_soon)
        QgsProject.instance().layersRemoved.connect(self._note_lost)
        self.restore({})

    def restore(self, state: object) -> None:
        """Fills the forms from `state`. A missing or unknown value gets its default."""
        state = state if isinstance(state, dict) else {}
        self.map.stop_picking()
        with self._quietly():
            self.exchange.take(Currency.of(*map(state.get, _CURRENCY)))
            for form in sorted(self.forms, key=lambda form: form is not self.standard):
                form.restore(state)
            self.ties.follow()
        kept = references(self.state())
        self.notice.clear()
        self.notice.add_lost(name for key, name in references(state).items() if key not in kept)
        if state.get("start"):  # Whoever made the study has had these layers to choose from.
            self.suggestions.pass_over(QgsProject.instance().mapLayers())
        self.offer.hide()
        if self.standard.format < LATEST_FORMAT:
            self.offer.offer()
        self.sections.turn_to(self.sections.front)
        self.refresh_text()

    def use_new_rules(self) -> None:
        with self._quietly():
            self.standard.use_new_rules()
            for row in self.crossings.rows:
                row.lump_sum.restore(False)
        self._edited()
        if self.standard.has_new_rules:
            outcome = Message(
                "The next run follows the new rules. Values of your own that were kept: {count}.",
                count=len(self.standard.changed_values()),
            )
        else:
            outcome = Message(
                'The study is now in format 2, but "{preset}" has no new rules. Choose a standard '
                "to get them.",
                preset=preset_title(self.standard.preset.name),
            )
        self.offer.tell(outcome)

    def forget_site(self) -> None:
        """Resets the layers and points for a new project, and keeps the standard and the search.

        A new project has the new rules, whatever the last one had.
        """
        state, kept = self.state(), (*_KIND_OF_ROAD, *_CURRENCY, *_KIND_OF_SEARCH)
        self.restore({key: state.get(key) for key in kept})
        if self.standard.format < LATEST_FORMAT:
            with self._quietly():
                self.standard.use_new_rules()
            self.refresh_text()
        self.offer.hide()
        self.notice.clear()
        for bar in (self.files, self.preset_files):
            bar.tell(None)

    def all_problems(self) -> Iterator[Problem]:
        yield from super().all_problems()
        yield from self.exchange.problems()

    def problems(self) -> list[Message]:
        """The messages of the problems that would stop a run."""
        return [problem.message for problem in self._errors()]

    def refresh_text(self) -> None:
        """Updates the units, the problems and the groups' titles."""
        self._timer.stop()
        current = formatter().in_currency(self.land.currency.label)
        for box in self.findChildren(QuantityBox):
            box.refresh_text(current)
        problems = list(self.all_problems())
        for row in (self.land.parcels, *self.site.restricted.rows, *self.crossings.rows):
            row.point_out([problem.field for problem in problems])
        self.remarks.show(problems)
        self.sections.show_state(problems)
        self.standard.refresh_text()
        self._in_use = references(self.state())
        self.suggestions.look(self._in_use)
        self._tab_order.update()

    def snapshot(self, folder: Path) -> Snapshot:
        self._raise_first_error()
        return Snapshot(folder, self.terrain.layers(), self.site.selected_only.isChecked())

    def save(self, path: Path) -> Message:
        self._raise_first_error()
        file = SavedFile(path, self.terrain.layers(), self.site.selected_only.isChecked())
        keys = self.scenario(file)
        has_copies = file.has_copies()
        file.save(keys)
        if has_copies:
            return Message(
                "Saved as {name}. Keep the folder {folder} beside it: it has copies of the layers "
                "that are not plain files.",
                name=path.name,
                folder=file.folder.name,
            )
        return Message("Saved as {name}.", name=path.name)

    def load(self, path: Path) -> Message:
        had_terrain = self.terrain.layers()
        state, notes = load_state(path)
        self.restore(state)
        self.notice.add(notes)
        if (layers := self.terrain.layers()) != had_terrain and layers:
            if not QgsProject.instance().crs().isValid():
                QgsProject.instance().setCrs(layers[0].crs())
            zoom_to(self.map.canvas, layers, 1.02)
        self.changed.emit()
        return Message("Loaded {name}.", name=path.name)

    def save_preset(self, path: Path) -> Message:
        self._raise_first_error(self.standard, self.soils)
        file = SavedFile(path, [], selected_only=False)
        description = say(
            'Saved from the dock, with any changes, from "{preset}". Prices are placeholders '
            "unless you have changed them.",
            preset=preset_title(self.standard.preset.name),
        )
        keys = {"format": self.standard.format, "description": description}
        file.save({**keys, **self.standard.values(file)})
        return Message("Saved as {name}.", name=path.name)

    def load_preset(self, path: Path) -> Message:
        with self._quietly():
            self.standard.open(path)
        self._edited()
        return Message("Loaded {name}.", name=path.name)

    def _ask_for_currency(self) -> None:
        dialog = self.exchange.dialog()
        if dialog.exec():
            with self._quietly():
                self.exchange.change(dialog.currency(), dialog.converts_typed())
            self._edited()
            self.refresh_text()
        dialog.deleteLater()

    def _errors(self, *forms: Any) -> list[Problem]:
        found = (one for form in forms for one in form.problems()) if forms else self.all_problems()
        return [problem for problem in found if problem.severity is not Severity.WARNING]

    def _raise_first_error(self, *forms: Any) -> None:
        for problem in self._errors(*forms):
            self.refresh_text()
            self.sections.reveal(problem.field)
            raise InputError(problem.message.template, **problem.message.values)

    @contextmanager
    def _quietly(self) -> Iterator[None]:
        self._is_quiet = True
        try:
            yield
        finally:
            self._is_quiet = False

    def _edited(self) -> None:
        if not self._is_quiet:
            with self._quietly():
                self.ties.follow()
            self._check_soon()
            for bar in (self.files, self.preset_files):
                bar.clear_error()
            self.changed.emit()

    @pyqtSlot()
    def _check_soon(self) -> None:
        self._timer.start()

    @pyqtSlot("QStringList")
    def _note_lost(self, ids: list[str]) -> None:
        self.notice.add_lost(name for key, name in self._in_use.items() if key in ids)
