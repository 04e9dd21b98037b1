"""Makes a remedy's changes in the form, field by field, as the planner would."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ...core.read.speed_keys import mph_text_as_number
from ..inputs.forms.values import Values
from ..inputs.page import InputsPage
from ..runs.places import place


def change_form(inputs: InputsPage, changes: Mapping[str, Any], crs: str) -> None:
    for path, value in changes.items():
        key, *within = path.split(".")
        if key == "design_speed":
            box = inputs.standard.speed
            box.setCurrentIndex(box.findData(mph_text_as_number(value)))
            box.activated.emit(box.currentIndex())
        elif key == "via":
            inputs.via.rows[int(within[0])].where.set_point(place(complex(*value), crs))
        elif key in ("start", "end"):
            getattr(inputs.terminals, key).set_point(place(complex(*value), crs))
        else:
            _field(inputs, key, within).restore(value)


def _field(inputs: InputsPage, key: str, within: list[str]) -> Any:
    if key == "rules":
        groups = (one.fields for one in inputs.findChildren(Values) if one.group == key)
        return next(fields[within[0]] for fields in groups if within[0] in fields)
    if key == "restricted":
        return inputs.site.restricted.rows[int(within[0])].fields[within[1]]
    ties = {
        f"{end}_{name}": field
        for end, tie in inputs.ties.fields.items()
        for name, field in tie.fields.items()
    }
    return {**inputs.site.fields, **inputs.structures.fields, **inputs.advanced.fields, **ties}[key]
