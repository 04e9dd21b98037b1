"""A cache for what is made square by square, where a road asks for it."""

from __future__ import annotations

from functools import lru_cache
from typing import Any, Callable, Generic, TypeVar

T = TypeVar("T")


class Squares(Generic[T]):
    """Keeps the squares that were last used. Its pickle holds none of them."""

    def __init__(self, make: Callable[[int, int], T], kept: int | None = None) -> None:
        """`make` takes a column and a row."""
        self._make, self._kept, self._cached = make, kept, lru_cache(kept)(make)

    def __call__(self, column: int, row: int) -> T:
        return self._cached(column, row)

    def __reduce__(self) -> tuple[Any, ...]:
        return Squares, (self._make, self._kept)
