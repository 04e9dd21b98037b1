"""Every failure that a user can fix is a `CorridorError` with one sentence to show."""

from __future__ import annotations

from typing import Any

from .messages import Message


class CorridorError(Exception):
    def __init__(self, template: str, /, **values: object) -> None:
        self.message = Message(template, **values)
        super().__init__(str(self.message))

    @classmethod
    def of(cls, message: Message) -> CorridorError:
        """With this very message, which may carry more than its words."""
        error = cls.__new__(cls, str(message))
        error.message = message
        return error

    def __reduce__(self) -> tuple[Any, ...]:
        """The default would read the finished sentence as a template."""
        return self.of, (self.message,), vars(self)


class InputError(CorridorError):
    """The scenario, a file that it names or the output folder cannot be used."""


class NoRoadError(CorridorError):
    """The inputs are sound, but the search found no road that meets every rule."""
