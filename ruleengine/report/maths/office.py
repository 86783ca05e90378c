"""Boxes as Office Math, which Word edits as its own equations. The text in an atom is always escaped."""

from html import escape

from ruleengine.report.maths.boxes import CLOSE, OPEN, Atom, Box, Group, side_by_side
from ruleengine.report.maths.markup import printable

_COLOURS = {"deleted": "B3261E", "inserted": "1D4F91"}
_NO_BORDER = "".join(f'<m:hide{side} m:val="1"/>' for side in ("Top", "Bot", "Left", "Right"))
_GROUPS = {
    "fraction": "<m:f><m:fPr>{control}</m:fPr><m:num>{0}</m:num><m:den>{1}</m:den></m:f>",
    "power": "<m:sSup><m:e>{0}</m:e><m:sup>{1}</m:sup></m:sSup>",
    "subscript": "<m:sSub><m:e>{0}</m:e><m:sub>{1}</m:sub></m:sSub>",
    "sqrt": '<m:rad><m:radPr><m:degHide m:val="1"/>{control}</m:radPr><m:deg/><m:e>{0}</m:e></m:rad>',
    "root": "<m:rad><m:radPr>{control}</m:radPr><m:deg>{1}</m:deg><m:e>{0}</m:e></m:rad>",
    "brackets": "<m:d><m:dPr>{control}</m:dPr><m:e>{0}</m:e></m:d>",
    "bars": '<m:d><m:dPr><m:begChr m:val="|"/><m:endChr m:val="|"/>{control}</m:dPr><m:e>{0}</m:e></m:d>',
    "deleted": f'<m:borderBox><m:borderBoxPr>{_NO_BORDER}<m:strikeH m:val="1"/>{{control}}</m:borderBoxPr>'
    "<m:e>{0}</m:e></m:borderBox>",
    "inserted": '<m:bar><m:barPr><m:pos m:val="bot"/>{control}</m:barPr><m:e>{0}</m:e></m:bar>',
}
_SPACED = {"unit": "\u2009{}", "keyword": " {} "}
_NOTHING = Atom("word", "\u200b")


def office_math(box: Box, colour: str | None = None) -> str:
    """An operator at either end gets an unseen operand, without which LibreOffice shows an error sign."""
    parts = side_by_side(box)
    if isinstance(parts[0], Atom) and parts[0].role == "operator":
        parts.insert(0, _NOTHING)
    if isinstance(parts[-1], Atom) and parts[-1].role in ("operator", "sign"):
        parts.append(_NOTHING)
    return "".join(_part(part, colour) for part in parts)


def _part(box: Box, colour: str | None) -> str:
    if isinstance(box, Atom):
        is_text = box.role not in ("letter", "number", "operator", "sign") or box.text == "/"
        style = "<m:rPr><m:nor/></m:rPr>" if is_text else ""
        text = escape(printable(_SPACED.get(box.role, "{}").format(box.text)))
        return f'<m:r>{style}{_font(colour)}<m:t xml:space="preserve">{text}</m:t></m:r>'
    if box.form == "brackets" and not _is_tall(box):  # LibreOffice draws a stretching bracket as thin as a bar
        return _part(OPEN, colour) + office_math(box.parts[0], colour) + _part(CLOSE, colour)
    colour = _COLOURS.get(box.form, colour)
    parts = (office_math(part, colour) for part in box.parts)
    return _GROUPS[box.form].format(*parts, control=f"<m:ctrlPr>{_font(colour)}</m:ctrlPr>")


def _is_tall(box: Box) -> bool:
    return isinstance(box, Group) and (box.form == "fraction" or any(map(_is_tall, box.parts)))


def _font(colour: str | None) -> str:
    coloured = f'<w:color w:val="{colour}"/>' if colour else ""
    return f'<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/>{coloured}</w:rPr>'
