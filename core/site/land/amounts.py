"""Sums of money as fields and tables hold them: numbers, or text such as "1.234,5 €"."""

from __future__ import annotations

import math
import re
from collections.abc import Collection
from pathlib import Path
from typing import Any

from ...model.scenario import LandPrice
from ...text.errors import InputError
from ...text.keys import CLASS_TABLE, DECIMAL_MARK, PRICES_PER
from ...text.numbers import meanings, shown_decimal_mark

BLANKS = ("", "-", "–", "—", "null", "none", "nan", "n/a", "na", "#n/a")
_SIGN = "[$£¥\u20a0-\u20bf]"
# A list, because any three letters would let in words that change the sum, such as "mil".
_NAMES = (
    "eur|euros?|usd|gbp|chf|cad|aud|nzd|zar|brl|mxn|ars|clp|cop|inr|pln|czk|sek|nok|dkk|kr|zł|r"
)
_CURRENCY = rf"(?:us|[rac])?{_SIGN}|{_NAMES}"
_AMOUNT = re.compile(
    rf"(?:{_CURRENCY})?\s*(?P<digits>.*?)(?:[.,]-{{1,2}})?\s*(?:{_CURRENCY})?"
    r"\s*(?:(?:/|per)\s*(?P<per>m2|m²|ha))?",
    re.DOTALL,
)
_LONGEST = 60
HIGHEST_PRICE = 1e12


def read_amounts(values: Collection[Any], asked: LandPrice, path: Path) -> dict[Any, float]:
    """The sum that each value stands for, and NaN for one that is blank."""
    texts = {value: _digits(value, asked, path) for value in values if isinstance(value, str)}
    signs = sorted({sign for text in texts for sign in re.findall(_SIGN, text)})
    if len(signs) > 1:
        raise InputError(
            "{path} holds prices in {signs}. Convert them to one currency.",
            path=path,
            signs=", ".join(signs),
        )
    shown = shown_decimal_mark(texts.values())
    return {
        value: _amount(value, texts.get(value), asked.decimal_mark, shown, path) for value in values
    }


def _not_a_price(value: object, path: Path) -> InputError:
    return InputError(
        "{path} holds the land price {value}, which is not a number of zero or more. Fix it, or "
        "give a {setting} if the values are classes.",
        setting=CLASS_TABLE,
        path=path,
        value=repr(value)[:_LONGEST],
    )


def _digits(text: str, asked: LandPrice, path: Path) -> str:
    plain = text.strip().lower()
    if plain in BLANKS:
        return ""
    match = len(plain) <= _LONGEST and _AMOUNT.fullmatch(plain)
    if not match or not match["digits"]:
        raise _not_a_price(text, path)
    per = match["per"] and match["per"].replace("²", "2")
    if per and per != asked.per:
        raise InputError(
            '{path} holds the land price "{value}", but its prices are read per "{asked}". Set '
            '{setting} to "{per}".',
            setting=PRICES_PER,
            path=path,
            value=text,
            asked=asked.per,
            per=per,
        )
    return match["digits"]


def _amount(
    value: Any, digits: str | None, stated_mark: str | None, shown_mark: str | None, path: Path
) -> float:
    if value is None or value != value or digits == "":
        return math.nan
    found = [value] if digits is None else meanings(digits, stated_mark or shown_mark)
    if len(found) > 1:
        raise InputError(
            '{path} holds the land price "{value}", which may mean {one} or {other}. Set '
            "{setting} to a point or a comma.",
            setting=DECIMAL_MARK,
            path=path,
            value=value,
            one=f"{found[0]:g}",
            other=f"{found[1]:g}",
        )
    if not found or type(found[0]) not in (int, float) or not 0 <= found[0] <= HIGHEST_PRICE:
        raise _not_a_price(value, path)
    return float(found[0])
