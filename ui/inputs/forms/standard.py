"""The standard, its format and the design speed, which fill in the other forms."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from qgis.PyQt.QtWidgets import QLabel, QPushButton

from ....core.model.preset import Prices, Soil
from ....core.model.setting import Setting, settings
from ....core.read.json_file import Entry
from ....core.read.migration import (
    DOCK_PRESET,
    FIRST_FORMAT,
    LATEST_FORMAT,
    PAPER_PRESET,
    default_driving_side,
    scenario_defaults,
    standard_in,
)
from ....core.read.preset_file import (
    design_speeds,
    format_1_standard,
    is_supplied,
    named_preset,
    preset_format,
    preset_names,
    preset_title,
    scenario_preset,
)
from ....core.read.speed_keys import FASTEST, SLOWEST, mph_text_as_number, written_speed
from ....core.text.errors import InputError
from ....core.text.messages import Message, Notes, Unit
from ....core.text.speeds import shown_speed
from ...formatter import formatter, say
from ...snapshot import Snapshot
from ...widgets import ChoiceBox, plain_tooltip, shrinkable, strip
from ..fields.boxes import Choice, found_path, stored_path
from ..fields.form import Form, given
from ..fields.problem import Problem, Severity
from ..fields.quantity_box import QuantityBox, is_number, rebase
from ..files.loading import preset_state
from ..money import at_rate
from ..offer import new_rules_button
from .drainage import DrainageForm
from .soils import Strata
from .values import StructureKinds, Values

_SPEED = Setting(
    Message("Design speed"),
    Unit.SPEED,
    Message("This preset's rules are the same at any speed, but the stopping distance is not."),
    SLOWEST,
    FASTEST,
)


class StandardForm(Form):
    """A value that the planner has changed stays so when the standard or the speed changes."""

    def __init__(
        self,
        values: Sequence[Values],
        soils: Strata,
        kinds: StructureKinds,
        driving_side: Choice,
        drainage: DrainageForm,
    ) -> None:
        super().__init__()
        self._values, self._soils, self._kinds = values, soils, kinds
        self._driving_side, self._drainage = driving_side, drainage
        self.format = LATEST_FORMAT
        """Of the scenario. It decides what a standard's name means."""
        self._unread: Message | None = None
        self._rate = 1.0
        self._boxes = {(one.group, key): box for one in values for key, box in one.fields.items()}
        titles: dict[object, str] = {
            one: formatter().say(preset_title(one)) for one in preset_names()
        }
        self.standard = self.place(say("Kind of road"), ChoiceBox(titles, DOCK_PRESET, ""))
        tip = say("The standard gives its rules for this speed.")
        self.speed = self.place(say("Design speed"), ChoiceBox({None: ""}, None, tip))
        self.any_speed = self.add_quantity("design_speed", _SPEED, unset=say("Not set"))
        self.changes, self.reset = shrinkable(QLabel()), QPushButton(say("Reset"))
        self.reset.setToolTip(say("Restores the standard's value wherever you have changed it."))
        self.place("", strip(self.changes, self.reset))
        self.new_rules = self.place("", shrinkable(new_rules_button()))
        self.standard.activated.connect(self._choose_standard)
        self.speed.activated.connect(self._choose_speed)
        self.reset.clicked.connect(self._reset_values)
        self._take(DOCK_PRESET, None)

    def state(self) -> dict[str, Any]:
        name = self._name if is_supplied(self._name) else stored_path(Path(self._name))
        speed = written_speed(self._speed())
        return given({"format": self.format, "preset": name, "design_speed": speed})

    def restore(self, state: Any) -> None:
        self.format = FIRST_FORMAT if state.get("format") == FIRST_FORMAT else LATEST_FORMAT
        name, speed = state.get("preset"), mph_text_as_number(state.get("design_speed"))
        name = name if isinstance(name, str) else DOCK_PRESET
        speed = min(max(speed, SLOWEST), FASTEST) if is_number(speed) else None
        try:
            self._take(name if is_supplied(name) else str(found_path(name)), speed)
        except InputError:
            self._take(PAPER_PRESET, speed)
            self._unread = Message(
                'The preset "{name}" cannot be read. Its values are kept, as changes to this one.',
                name=Path(name).name,
            )

    def scenario_keys(self, snapshot: Snapshot) -> dict[str, Any]:
        if is_supplied(self._name):
            return self.state()
        file = snapshot.preset(Path(self._name), self.preset, self._preset_format)
        return {**self.state(), "preset": file}

    def use_new_rules(self) -> None:
        """Moves to the latest format, and keeps the values that the planner has changed.

        A preset's file that lies over an earlier standard gives way to that standard, and the
        file's own values stay as changes to it.
        """
        name, speed = self._name, self._speed()
        with self._switching():
            standard = format_1_standard(name)
            if standard is not None and speed in design_speeds(standard):
                fields = (*self._boxes.values(), self._soils)
                states = [field.state() for field in fields]
                self._take(standard, speed, FIRST_FORMAT)
                for field, state in zip(fields, states):
                    field.restore(state)
            # A stratum with one value changed still takes the standard's new ones.
            soils = self._soils.changes()
            self._take(self._name, speed, LATEST_FORMAT)
            self._soils.restore(soils)
            return
        # The file has gone. Its values stay as they were read.
        self.format = LATEST_FORMAT
        self._drainage.follow_standard(True, False)
        self._show()

    @property
    def has_new_rules(self) -> bool:
        """Not so with the paper's road, nor with a preset's file of format 1."""
        return self.format == self._preset_format == LATEST_FORMAT

    def changed_values(self) -> list[str]:
        """The labels of those that are not the standard's."""
        fields = (*self._boxes.values(), self._soils)
        return [field.accessibleName() for field in fields if field.state() != field.default]

    def set_rate(self, rate: float) -> None:
        """What a euro is worth, for the placeholders of this standard and the next."""
        self._rate = rate
        self._fill()

    def open(self, path: Path) -> None:
        """Takes every value from a preset's file."""
        self._take(str(path), None)
        self._reset_values()

    def values(self, snapshot: Snapshot) -> dict[str, Any]:
        """The rules, section, prices and soils, as the keys of a preset file."""
        return given({**self._groups(), "soils": self._soils.scenario_keys(snapshot)})

    def refresh_text(self) -> None:
        for index, speed in enumerate(self._speeds):
            self.speed.setItemText(index, formatter().say(shown_speed(speed)))
        names = self.changed_values()
        # Always one line: were it to grow, the box being edited would slide from the pointer.
        self.changes.setText(say("Values changed: {count}", count=len(names)))
        self.changes.setToolTip("\n".join(names))
        self.reset.setEnabled(bool(names))

    def problems(self) -> Iterator[Problem]:
        if self._unread is not None:
            yield Problem(self.standard, self._unread, Severity.WARNING)
        if self._preset_format < self.format and self._name != PAPER_PRESET:
            text = Message(
                "This preset is of format 1, and lacks the new rules. Switch them on under Design "
                "rules, or choose a standard."
            )
            yield Problem(self.standard, text, Severity.WARNING)
        if any(any(one.problems()) for one in self._values):
            return
        if self._speed() is None and is_number(self._boxes["sight", "friction"].state()):
            text = Message("The braking friction needs a design speed. Type one.")
            yield Problem(self.any_speed, text)
            return
        try:
            scenario_preset(Entry(self._groups(), "", Path(), Notes()).members(None))
        except InputError as error:
            boxes = [box for box in self._boxes.values() if isinstance(box, QuantityBox)]
            named = [box for box in boxes if box.setting.label in error.message.values.values()]
            # The conflicts that name no rule are those of the sight distance.
            yield Problem(named[0] if named else self._boxes["sight", "friction"], error.message)

    def _groups(self) -> dict[str, Any]:
        keys: dict[str, Any] = {"design_speed": self._speed()}
        for one in self._values:
            keys.setdefault(one.group, {}).update(one.state())
        return keys

    def _speed(self) -> float | None:
        return self.preset.design_speed if self._speeds else self.any_speed.state()

    def _reset_values(self) -> None:
        for field in (*self._boxes.values(), self._soils):
            field.restore(None)

    def _choose_standard(self) -> None:
        name, speed = self.standard.currentData(), self._speed()
        with self._switching():
            self._take(
                name, speed if speed in design_speeds(standard_in(self.format, name)) else None
            )

    def _choose_speed(self) -> None:
        with self._switching():
            self._take(self._name, self.speed.currentData())

    @contextmanager
    def _switching(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:  # A preset's file has gone or changed since it was opened.
            self._unread = error.message
            self._show()

    def _take(self, name: str, speed: float | None, format: int | None = None) -> None:
        """With no `format`, in the present one."""
        format = format or self.format
        meant = standard_in(format, name)
        preset, speeds = named_preset(meant, speed), design_speeds(meant)
        values = preset_state(preset)
        self.format, self._preset_format = format, preset_format(meant)
        self.preset, self._name, self._speeds = preset, name, speeds
        self._unread = None
        self._preset_values = values
        self._fill()
        defaults = scenario_defaults(format, name)
        rebase(self._kinds, defaults["structures"])
        self._drainage.follow_standard(format > FIRST_FORMAT, defaults["drainage"])
        rebase(self._driving_side, default_driving_side(name))
        self._show()

    def _fill(self) -> None:
        def priced(kind: type, own: dict[str, Any]) -> dict[str, Any]:
            known = {key: one for key, one in settings(kind).items() if key in own}
            return {
                **own,
                **{key: at_rate(one, own[key], self._rate) for key, one in known.items()},
            }

        values = {**self._preset_values, "prices": priced(Prices, self._preset_values["prices"])}
        for (group, key), box in self._boxes.items():
            rebase(box, values[group][key])
        rebase(self._soils, [priced(Soil, soil) for soil in values["soils"]])

    def _show(self) -> None:
        if self.standard.findData(self._name) < 0:
            self.standard.addItem(formatter().say(preset_title(self._name)), self._name)
        self.standard.setCurrentIndex(self.standard.findData(self._name))
        self.standard.setToolTip(plain_tooltip(self.preset.description))
        self.speed.clear()
        for speed in self._speeds:
            self.speed.addItem("", speed)
        self.speed.setCurrentIndex(self.speed.findData(self.preset.design_speed))
        self.ask(self.speed, bool(self._speeds))
        self.ask(self.any_speed, not self._speeds)
        self.ask(self.new_rules, self.format < LATEST_FORMAT)
        self.refresh_text()
        self.any_speed.restore(self.preset.design_speed)
