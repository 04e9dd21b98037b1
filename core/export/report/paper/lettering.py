"""The one font, and text measured in it before it is placed."""

from __future__ import annotations

import re
from functools import lru_cache

from matplotlib.font_manager import FontProperties, findfont, get_font
from matplotlib.textpath import text_to_path

INK, FAINT_INK, RULE = "#222222", "#5f5f5f", "#d0d0d0"
_FAMILY = "DejaVu Sans"  # It comes with matplotlib, so every machine lays a page out alike.
_BREAK = re.compile(r"(?<!\d) | (?=\d|\S{6})")  # Not between a figure and its unit.


@lru_cache(maxsize=256)
def font(size: float, bold: bool = False) -> FontProperties:
    return FontProperties(family=_FAMILY, size=size, weight="bold" if bold else "normal")


def drawable(text: str) -> str:
    """With a mark for each letter that the font lacks."""
    return "".join(map(_drawable, text))


def width(text: str, size: float, bold: bool = False) -> float:
    """In points. Kerning is left out, which errs on the wide side."""
    return size * sum(_advance(letter, bold) for letter in text)


def shorten(text: str, room: float, size: float, bold: bool = False) -> str:
    """One line that fits. The middle goes, as long names often differ only at the end."""
    text = " ".join(text.split())
    shown, keep = text, min(len(text) // 2, int(room / size * 2))
    while width(shown, size, bold) > room and keep > 1:
        keep -= 1
        shown = f"{text[:keep]}…{text[-keep:]}"
    return shown


def wrap(text: str, room: float, size: float, bold: bool = False) -> list[str]:
    """Lines that fit. A word is broken only if it is longer than a line."""
    lines: list[str] = []
    for word in filter(None, _BREAK.split(" ".join(text.split()))):
        if lines and width(f"{lines[-1]} {word}", size, bold) <= room:
            lines[-1] += f" {word}"
            continue
        lines.append("")
        for letter in word:
            if lines[-1] and width(lines[-1] + letter, size, bold) > room:
                lines.append("")
            lines[-1] += letter
    return lines


@lru_cache(maxsize=4096)
def _drawable(letter: str) -> str:
    if letter.isspace():
        return letter if letter == "\n" else " "
    # Matplotlib's PDF fonts stop at 16 bits.
    known = ord(letter) <= 0xFFFF and get_font(findfont(font(1))).get_char_index(ord(letter))
    return letter if known else "\ufffd"


@lru_cache(maxsize=4096)
def _advance(letter: str, bold: bool) -> float:
    between, without = (
        text_to_path.get_text_width_height_descent(text, font(1, bold), False)[0]
        for text in (f"|{_drawable(letter)}|", "||")
    )
    return float(between - without)
