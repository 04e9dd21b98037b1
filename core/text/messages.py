"""Text for people: a template plus values with units, which a `Formatter` puts into words."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from enum import Enum, unique
from typing import Any, NamedTuple

DEFAULT_CURRENCY = "€"

FOOT = 0.3048
"""The international foot, in metres. The US survey foot is two parts in a million longer."""
_ACRE = 43_560 * FOOT**2
_CUBIC_YARD = 27 * FOOT**3
_MILE_IN_KM = 5.28 * FOOT
_GALLON_IN_LITRES = 3.785411784


class _Form(NamedTuple):
    symbol: str
    factor: float
    decimals: int


@unique
class Unit(Enum):
    """How a value is shown: symbol, factor and decimals, then the same in US units if they differ.

    Values are held in metres, radians and ratios; a speed in km/h, and a haul in m³·km.
    """

    NUMBER = ("", 1.0, 0)
    RATIO = ("", 1.0, 2)
    COEFFICIENT = ("", 1.0, 3)
    PERCENT = ("%", 100.0, 2)
    ANGLE = ("°", math.degrees(1), 1)
    BEARING = ("°", math.degrees(1), 3)
    SECONDS = ("s", 1.0, 1)
    COORDINATE = ("m", 1.0, 3)
    """An easting or a northing, which stays in the metres of its CRS."""
    LENGTH = ("m", 1.0, 0, "ft", 1 / FOOT, 0)
    HEIGHT = ("m", 1.0, 2, "ft", 1 / FOOT, 2)
    STATION = ("km+m", 1.0, 0, "100 ft+ft", 1 / FOOT, 2)
    AREA = ("m²", 1.0, 0, "ft²", 1 / FOOT**2, 0)
    LAND = ("m²", 1.0, 0, "ac", 1 / _ACRE, 3)
    OPENING = ("m²", 1.0, 2, "ft²", 1 / FOOT**2, 1)
    CATCHMENT = ("km²", 1e-6, 2, "mi²", 1e-6 / _MILE_IN_KM**2, 2)
    VOLUME = ("m³", 1.0, 0, "yd³", 1 / _CUBIC_YARD, 0)
    HAUL = ("m³·km", 1.0, 0, "yd³·mi", 1 / (_CUBIC_YARD * _MILE_IN_KM), 0)
    SPEED = ("km/h", 1.0, 0, "mph", 1 / _MILE_IN_KM, 0)
    MPH = ("mph", 1 / _MILE_IN_KM, 0)
    """A design speed of a standard that is in mph, whatever the other units are."""
    MONEY = ("{currency}", 1.0, 0)
    PER_LENGTH = ("{currency}/m", 1.0, 2, "{currency}/ft", FOOT, 2)
    PER_AREA = ("{currency}/m²", 1.0, 2, "{currency}/ft²", FOOT**2, 3)
    PER_LAND = ("{currency}/m²", 1.0, 2, "{currency}/ac", _ACRE, 0)
    PER_VOLUME = ("{currency}/m³", 1.0, 2, "{currency}/yd³", _CUBIC_YARD, 2)
    PER_HAUL = ("{currency}/m³·km", 1.0, 2, "{currency}/yd³·mi", _CUBIC_YARD * _MILE_IN_KM, 2)
    MINUTES = ("min", 1.0, 2)
    TONNES = ("t", 1.0, 0)
    PER_HOUR = ("{currency}/h", 1.0, 2)
    PER_TONNE = ("{currency}/t", 1.0, 0)
    PER_LITRE = ("{currency}/l", 1.0, 2, "{currency}/gal", _GALLON_IN_LITRES, 2)
    PER_KILOMETRE = ("{currency}/km", 1.0, 2, "{currency}/mi", _MILE_IN_KM, 2)
    KG_PER_LENGTH = ("kg/m", 1.0, 0, "kg/ft", FOOT, 0)
    KG_PER_AREA = ("kg/m²", 1.0, 0, "kg/ft²", FOOT**2, 1)
    KG_PER_VOLUME = ("kg/m³", 1.0, 1, "kg/yd³", _CUBIC_YARD, 1)

    def __init__(self, symbol: str, factor: float, decimals: int, *us: Any) -> None:
        self.metric = _Form(symbol, factor, decimals)
        self.us = _Form(*us) if us else self.metric
        self.is_money = "{currency}" in symbol


@dataclass(frozen=True)
class Quantity:
    value: float
    unit: Unit
    decimals: int | None = None


@dataclass(frozen=True)
class Station(Quantity):
    """A station in its road's own numbering, which need not start at zero."""

    distance: float = 0.0
    """From the start of the road."""


class Message:
    """An English template with `{named}` values: text, quantities or other messages."""

    def __init__(self, template: str, /, **values: object) -> None:
        self.template = template
        self.values = values

    def __str__(self) -> str:
        return Formatter().say(self)

    def __repr__(self) -> str:
        return f"Message({str(self)!r})"


@dataclass(frozen=True)
class Key:
    """A setting that a message names: by its key in a scenario file, or by its label on a form."""

    name: str
    label: Message


class Notes:
    """What the planner should know beside the figures, each thing said once."""

    def __init__(self, messages: Iterable[Message] = ()) -> None:
        self._by_text = {str(message): message for message in messages}

    def add(self, template: str, /, **values: object) -> None:
        message = Message(template, **values)
        self._by_text.setdefault(str(message), message)

    def __iter__(self) -> Iterator[Message]:
        return iter(self._by_text.values())


@dataclass(frozen=True)
class Formatter:
    """Puts messages into English. Override `translate` and `digits` for another language."""

    currency: str = DEFAULT_CURRENCY
    us_units: bool = False

    def in_currency(self, currency: str) -> Formatter:
        return replace(self, currency=currency)

    def translate(self, template: str) -> str:
        return template

    def digits(self, value: float, decimals: int) -> str:
        return f"{value:,.{decimals}f}"

    def setting(self, key: Key) -> str:
        """Quotes tell a key from the words round it, unless an underscore does."""
        return key.name if "_" in key.name else f'"{key.name}"'

    def symbol(self, unit: Unit) -> str:
        return self._form(unit).symbol.format(currency=self.currency)

    def factor(self, unit: Unit) -> float:
        """What is shown for each unit that is held. A station is shown in metres or in feet."""
        return self._form(unit).factor

    def decimals(self, unit: Unit) -> int:
        return self._form(unit).decimals

    def shown(self, value: float, unit: Unit) -> float:
        """A value as a number of the unit that `symbol` names, not rounded."""
        return value * self.factor(unit)

    def heading(self, label: object, unit: Unit | None) -> str:
        """A label with the unit of the bare numbers that stand under it or beside it."""
        symbol = self.symbol(unit) if unit else ""
        return self.say(Message("{label}, {unit}", label=label, unit=symbol) if symbol else label)

    @property
    def station_digits(self) -> int:
        """How many whole digits follow a station's plus sign."""
        return 2 if self.us_units else 3

    def number(self, quantity: Quantity) -> str:
        """The quantity without its symbol, for a column whose heading has it."""
        unit = quantity.unit
        decimals = self.decimals(unit) if quantity.decimals is None else quantity.decimals
        value = round(self.shown(quantity.value, unit), decimals) + 0.0  # Adding zero mends "-0".
        if unit is Unit.STATION:
            whole = 10**self.station_digits
            before, after = divmod(abs(value), whole)
            padded = self.digits(after, decimals).zfill(len(self.digits(whole - 1, decimals)))
            return f"{'-' if value < 0 else ''}{before:.0f}+{padded}"
        return self.digits(value, decimals)

    def say(self, text: object) -> str:
        """A message, a quantity, a setting, or anything else as it stands."""
        if isinstance(text, Message):
            values = {name: self.say(value) for name, value in text.values.items()}
            return self.translate(text.template).format(**values)
        if isinstance(text, Quantity):
            symbol = "" if text.unit is Unit.STATION else self.symbol(text.unit)
            gap = "" if symbol in ("", "°") else " "
            return f"{self.number(text)}{gap}{symbol}"
        return self.setting(text) if isinstance(text, Key) else str(text)

    def _form(self, unit: Unit) -> _Form:
        return unit.us if self.us_units else unit.metric
