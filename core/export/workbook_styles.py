"""How the workbook's cells look."""

from __future__ import annotations

from typing import NamedTuple

from .colours import ALARM

_FONTS = {
    "plain": '<sz val="11"/>',
    "heading": '<b/><sz val="11"/>',
    "total": '<b/><sz val="11"/>',
    "alarm": f'<b/><sz val="11"/><color rgb="FF{ALARM[1:].upper()}"/>',
}
# The first two fills are reserved.
_FILLS = (
    '<fills count="3"><fill><patternFill patternType="none"/></fill>'
    '<fill><patternFill patternType="gray125"/></fill>'
    '<fill><patternFill patternType="solid"><fgColor rgb="FFE3EAF0"/></patternFill></fill></fills>'
)
_BORDERS = (
    '<borders count="2"><border><left/><right/><top/><bottom/></border>'
    '<border><left/><right/><top style="thin"/><bottom/></border></borders>'
)
_FIRST_OWN_FORMAT = 164


class Look(NamedTuple):
    role: str
    """A key of `_FONTS`."""
    number_format: str | None = None
    """`None` for text."""
    is_right: bool = False


class Styles:
    """Numbers each look as it is first used."""

    def __init__(self) -> None:
        self._looks = {Look("plain", "General"): 0}

    def index(self, look: Look) -> int:
        return self._looks.setdefault(look, len(self._looks))

    def xml(self) -> str:
        codes = dict.fromkeys(look.number_format for look in self._looks if look.number_format)
        ids = {code: number for number, code in enumerate(codes, _FIRST_OWN_FORMAT)}
        formats = "".join(f'<numFmt numFmtId="{ids[code]}" formatCode="{code}"/>' for code in ids)
        fonts = "".join(f'<font>{font}<name val="Calibri"/></font>' for font in _FONTS.values())
        cells = "".join(_style(look, ids.get(look.number_format or "", 0)) for look in self._looks)
        return (
            f'<numFmts count="{len(ids)}">{formats}</numFmts>'
            f'<fonts count="{len(_FONTS)}">{fonts}</fonts>{_FILLS}{_BORDERS}'
            '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>'
            f'</cellStyleXfs><cellXfs count="{len(self._looks)}">{cells}</cellXfs>'
            '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>'
        )


def _style(look: Look, number_format: int) -> str:
    """`quotePrefix` keeps text from turning into a formula when its cell is edited."""
    is_text = int(look.number_format is None)
    return (
        f'<xf numFmtId="{number_format}" fontId="{list(_FONTS).index(look.role)}" '
        f'fillId="{2 * (look.role == "heading")}" borderId="{int(look.role == "total")}" xfId="0" '
        f'quotePrefix="{is_text}" applyNumberFormat="1" applyFont="1" applyFill="1" '
        'applyBorder="1" applyAlignment="1">'
        f'<alignment horizontal="{"right" if look.is_right else "left"}" vertical="top" '
        f'wrapText="{is_text}" indent="{int(not look.is_right)}"/></xf>'
    )
