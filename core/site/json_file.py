"""Reads JSON files and checks their values, naming the file and the key in every complaint."""

from __future__ import annotations

import difflib
import json
import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..messages import Message
from .files import unreadable

FORMAT = 1
_NOT_TEXT = re.compile("[\\0\\ud800-\\udfff]")  # JSON can spell what no path or file holds.


@dataclass(frozen=True)
class Entry:
    """A value in a document, with the way to it."""

    value: Any
    source: str
    folder: Path
    """Where relative paths start from."""
    key: str = ""

    def refuse(self, expected: Message) -> InputError:
        shown = json.dumps(self.value, ensure_ascii=False, default=str)
        return InputError(
            "In {source}, {key} is {value}, but it must be {expected}.",
            source=self.source,
            key=f'"{self.key}"' if self.key else Message("the content"),
            value=shown if len(shown) <= 40 else shown[:40] + "…",
            expected=expected,
        )

    def members(
        self, allowed: Collection[str] | None, required: Iterable[str] = ()
    ) -> dict[str, Entry]:
        """An object's entries, less those that are null. With no `allowed`, any key passes."""
        if not isinstance(self.value, dict):
            raise self.refuse(Message("an object in braces"))
        prefix = f"{self.key}." if self.key else ""
        for key in self.value:
            if allowed is not None and key not in allowed:
                raise InputError(
                    'In {source}, the key "{key}" is not known. Remove it, or write {known}.',
                    source=self.source,
                    key=prefix + key,
                    known=_nearest(key, allowed),
                )
        for key in required:
            if self.value.get(key) is None:
                raise InputError(
                    'In {source}, the key "{key}" is missing. Add it.',
                    source=self.source,
                    key=prefix + key,
                )
        return {
            key: Entry(value, self.source, self.folder, prefix + key)
            for key, value in self.value.items()
            if value is not None
        }

    def items(self) -> list[Entry]:
        if not isinstance(self.value, (list, tuple)):
            raise self.refuse(Message("a list in square brackets"))
        return [
            Entry(value, self.source, self.folder, f"{self.key}[{index}]")
            for index, value in enumerate(self.value)
        ]

    def number(self, least: float = -1e9, most: float = 1e9) -> float:
        if isinstance(self.value, bool) or not isinstance(self.value, (int, float)):
            raise self.refuse(Message("a number, without quotes"))
        if not least <= self.value <= most:
            raise self.refuse(
                Message("from {least} to {most}", least=_plain(least), most=_plain(most))
            )
        return float(self.value)

    def whole_number(self, least: int, most: int) -> int:
        if not self.number(least, most).is_integer():
            raise self.refuse(Message("a whole number"))
        return int(self.value)

    def text(self) -> str:
        if (
            not isinstance(self.value, str)
            or not self.value.strip()
            or _NOT_TEXT.search(self.value)
        ):
            raise self.refuse(Message("some text in quotes"))
        return self.value

    def choice(self, choices: Collection[str]) -> str:
        if not isinstance(self.value, str) or self.value not in choices:
            raise self.refuse(Message("one of {choices}", choices=", ".join(choices)))
        return self.value

    def path(self) -> Path:
        return self.folder / self.text().replace("\\", "/")

    def point(self, sizes: Collection[int]) -> tuple[float, ...]:
        if not isinstance(self.value, (list, tuple)) or len(self.value) not in sizes:
            forms = {2: "[x, y]", 3: "[x, y, z]"}
            raise self.refuse(Message("{form}", form=" / ".join(forms[size] for size in sizes)))
        return tuple(item.number() for item in self.items())


def read_json(path: Path) -> Entry:
    try:
        value = json.loads(
            path.read_bytes(), object_pairs_hook=lambda pairs: _once_each(pairs, path)
        )
    except OSError as error:
        raise unreadable(path, error) from None
    except UnicodeError:
        raise InputError("{path} is not Unicode text. Save it as UTF-8.", path=path) from None
    except (ValueError, RecursionError) as error:
        raise InputError(
            "{path} is not valid JSON ({reason}). Mend it there.", path=path, reason=error
        ) from None
    return Entry(value, path.name, path.absolute().parent)


def check_format(members: dict[str, Entry]) -> None:
    if "format" in members and members["format"].whole_number(1, 10**6) != FORMAT:
        raise InputError(
            "{source} was written by a later version. Update Corridor Designer to open it.",
            source=members["format"].source,
        )


def _once_each(pairs: list[tuple[str, Any]], path: Path) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for key, value in pairs:
        if key in found:
            raise InputError('{path} gives the key "{key}" twice. Keep one.', path=path, key=key)
        found[key] = value
    return found


def _nearest(key: str, allowed: Collection[str]) -> Message:
    for match in difflib.get_close_matches(key.lower(), list(allowed), 1):
        return Message('"{key}"', key=match)
    return Message("one of {choices}", choices=", ".join(allowed))


def _plain(number: float) -> str:
    return f"{number:.10g}"
