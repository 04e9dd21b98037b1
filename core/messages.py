"""Text for people: a template plus values with units, put into words by the caller's `Voice`."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from enum import Enum

DEFAULT_CURRENCY = "€"


class Unit(Enum):
    """How a value held in metres, radians and ratios is shown: symbol, factor and decimals."""

    NUMBER = ("", 1.0, 0)
    RATIO = ("", 1.0, 2)
    LENGTH = ("m", 1.0, 0)
    HEIGHT = ("m", 1.0, 2)
    AREA = ("m²", 1.0, 0)
    VOLUME = ("m³", 1.0, 0)
    PERCENT = ("%", 100.0, 2)
    ANGLE = ("°", 57.29577951308232, 1)
    STATION = ("km+m", 1.0, 0)
    MONEY = ("{currency}", 1.0, 0)
    PER_LENGTH = ("{currency}/m", 1.0, 2)
    PER_AREA = ("{currency}/m²", 1.0, 2)
    PER_VOLUME = ("{currency}/m³", 1.0, 2)
    PER_HAUL = ("{currency}/m³·km", 1.0, 2)
    BEARING = ("°", 57.29577951308232, 3)
    SECONDS = ("s", 1.0, 1)
    COEFFICIENT = ("", 1.0, 3)

    def __init__(self, symbol: str, factor: float, decimals: int) -> None:
        self.symbol, self.factor, self.decimals = symbol, factor, decimals


@dataclass(frozen=True)
class Quantity:
    value: float
    unit: Unit
    decimals: int | None = None


class Message:
    """An English template with `{named}` values: text, quantities or other messages."""

    def __init__(self, template: str, /, **values: object) -> None:
        self.template = template
        self.values = values

    def __str__(self) -> str:
        return Voice().say(self)

    def __repr__(self) -> str:
        return f"Message({str(self)!r})"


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
class Voice:
    """Puts messages into English. Override `translate` and `digits` for another language."""

    currency: str = DEFAULT_CURRENCY

    def in_currency(self, currency: str) -> Voice:
        return replace(self, currency=currency)

    def translate(self, template: str) -> str:
        return template

    def digits(self, value: float, decimals: int) -> str:
        return f"{value:,.{decimals}f}"

    def symbol(self, unit: Unit) -> str:
        return unit.symbol.format(currency=self.currency)

    def number(self, quantity: Quantity) -> str:
        """The quantity without its symbol, for a column whose heading has it."""
        unit = quantity.unit
        decimals = unit.decimals if quantity.decimals is None else quantity.decimals
        value = round(quantity.value * unit.factor, decimals) + 0.0  # Adding zero mends "-0".
        if unit is Unit.STATION:
            kilometres, metres = divmod(abs(value), 1000)
            padded = self.digits(metres, decimals).zfill(len(self.digits(100, decimals)))
            return f"{'-' if value < 0 else ''}{kilometres:.0f}+{padded}"
        return self.digits(value, decimals)

    def say(self, text: object) -> str:
        """A message, a quantity, or anything else as it stands."""
        if isinstance(text, Message):
            values = {name: self.say(value) for name, value in text.values.items()}
            return self.translate(text.template).format(**values)
        if isinstance(text, Quantity):
            symbol = "" if text.unit is Unit.STATION else self.symbol(text.unit)
            gap = "" if symbol in ("", "°") else " "
            return f"{self.number(text)}{gap}{symbol}"
        return str(text)
