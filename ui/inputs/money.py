"""The prices that come with the plugin are placeholders in euros. These find and convert them."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache

from ...core.model.drainage import Drainage
from ...core.model.scenario import converted
from ...core.model.setting import Setting, settings
from ...core.model.traffic import Traffic
from ...core.read.migration import FIRST_FORMAT, LATEST_FORMAT, standard_in
from ...core.read.preset_file import named_preset, preset_names
from ...core.read.traffic_keys import default_values

_Price = tuple[Setting, float]


def prices_in(group: object, values: dict | None = None) -> Iterator[_Price]:
    """The prices above zero in a dataclass of settings, or in `values` for one."""
    for key, setting in settings(group).items():
        value = getattr(group, key, None) if values is None else values.get(key)
        if setting.unit.is_money and value:
            yield setting, value


@cache
def placeholders() -> frozenset[_Price]:
    """Those of the presets, the drainage and the traffic.

    A price is known for a placeholder by its value, as a preset's file may have inherited it.
    """
    formats = (FIRST_FORMAT, LATEST_FORMAT)
    presets = [named_preset(standard_in(one, name)) for one in formats for name in preset_names()]
    groups = [Drainage, *(group for one in presets for group in (one.prices, *one.soils))]
    found = {price for group in groups for price in prices_in(group)}
    return frozenset(found.union(prices_in(Traffic, default_values())))


def at_rate(setting: Setting, value: object, rate: float) -> object:
    """A preset's value: converted if it is a placeholder, and else as it stands."""
    if rate != 1 and isinstance(value, (int, float)) and (setting, value) in placeholders():
        return converted(value, rate)
    return value
