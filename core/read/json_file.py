"""Reads JSON files and checks their values, naming the file and the key in every complaint."""

from __future__ import annotations

import json
import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from ..text.errors import InputError
from ..text.files import locate, read_text
from ..text.matching import nearest_name
from ..text.messages import Message, Notes

FORMAT = 1
_MOST_ITEMS = 10_000
_NOT_TEXT = re.compile("[\\0\\ud800-\\udfff]")  # JSON can spell what no path or file holds.
_SWALLOWED_SLASH = re.compile("[\b\f\n\r\t]")  # As JSON reads "data\new.tif".


@dataclass(frozen=True)
class Entry:
    """A value in a document, with the way to it."""

    value: Any
    source: str
    folder: Path
    """Where relative paths start from."""
    notes: Notes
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
                    key=f"{prefix}{key}",
                    known=nearest_name(str(key), allowed),
                )
        for key in required:
            if self.value.get(key) is None:
                raise InputError(
                    'In {source}, the key "{key}" is missing. Add it.',
                    source=self.source,
                    key=prefix + key,
                )
        return {
            key: replace(self, value=value, key=f"{prefix}{key}")
            for key, value in self.value.items()
            if value is not None
        }

    def one_or_more(self, most: int = _MOST_ITEMS) -> list[Entry]:
        return self.items(most) if isinstance(self.value, (list, tuple)) else [self]

    def items(self, most: int = _MOST_ITEMS) -> list[Entry]:
        if not isinstance(self.value, (list, tuple)):
            raise self.refuse(Message("a list in square brackets"))
        if len(self.value) > most:
            raise self.refuse(Message("a list of no more than {most}", most=most))
        return [
            replace(self, value=value, key=f"{self.key}[{index}]")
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

    def flag(self) -> bool:
        if not isinstance(self.value, bool):
            raise self.refuse(Message("true or false, without quotes"))
        return self.value

    def choice(self, choices: Collection[str]) -> str:
        if not isinstance(self.value, str) or self.value not in choices:
            raise self.refuse(Message("one of {choices}", choices=", ".join(choices)))
        return self.value

    def path(self) -> Path:
        if _SWALLOWED_SLASH.search(self.text()):
            raise self.refuse(Message("a path with forward slashes, or with doubled backslashes"))
        return locate(self.folder, self.text())

    def point(self, sizes: Collection[int]) -> tuple[float, ...]:
        if not isinstance(self.value, (list, tuple)) or len(self.value) not in sizes:
            forms = {2: "[x, y]", 3: "[x, y, z]"}
            raise self.refuse(Message("{form}", form=" / ".join(forms[size] for size in sizes)))
        return tuple(item.number() for item in self.items())


def read_json(path: Path, notes: Notes) -> Entry:
    text = read_text(path, notes)
    try:
        value = json.loads(text, object_pairs_hook=lambda pairs: _once_each(pairs, path))
    except (ValueError, RecursionError) as error:
        if "\\" in str(error):
            raise InputError(
                "{path} has a lone backslash ({reason}). Write paths with forward slashes, or "
                "double each backslash.",
                path=path,
                reason=error,
            ) from None
        raise InputError(
            "{path} is not valid JSON ({reason}). Fix it there.", path=path, reason=error
        ) from None
    return Entry(value, path.name, path.absolute().parent, notes)


def read_members(readers: Mapping[str, Any], members: dict[str, Entry]) -> dict[str, Any]:
    """The value of each member that is given, as its reader has it."""
    return {key: read(members[key]) for key, read in readers.items() if key in members}


def read_format(members: dict[str, Entry], latest: int) -> int:
    """A file's "format", which is 1 if it gives none."""
    number = members["format"].whole_number(1, 10**6) if "format" in members else 1
    if number > latest:
        raise InputError(
            "{source} was written by a later version. Update Corridor Designer to open it.",
            source=members["format"].source,
        )
    return number


def _once_each(pairs: list[tuple[str, Any]], path: Path) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for key, value in pairs:
        if key in found:
            raise InputError('{path} gives the key "{key}" twice. Keep one.', path=path, key=key)
        found[key] = value
    return found


def _plain(number: float) -> str:
    return f"{number:.10g}"
