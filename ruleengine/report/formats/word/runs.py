"""The contents of a Word paragraph: runs of text, links, fields, equations and changes."""

import re
from collections.abc import Iterable, Iterator, Sequence
from html import escape
from itertools import count

from ruleengine.report.documents.blocks import STATUS_MARKS, Bar, Change, Inline, Maths, Status, Styled, joined_maths
from ruleengine.report.formats.word.widths import MATHS_DIGIT
from ruleengine.report.maths.boxes import Atom, Box, Group, row, side_by_side, width
from ruleengine.report.maths.linear import as_one, linear
from ruleengine.report.maths.markup import printable
from ruleengine.report.maths.office import office_math

TAB = "<w:r><w:tab/></w:r>"
_STYLES = {"strong": "Strong", "emphasis": "Emphasis", "muted": "Muted", "id": "Identifier", "link": "Hyperlink"}
_STATUS_STYLES = {"✓": "Pass", "✗": "Fail", "!": "Open", "?": "Open", "–": "Muted"}
_SUBSCRIPT = '<w:vertAlign w:val="subscript"/>'
_SUPERSCRIPT = '<w:vertAlign w:val="superscript"/>'
_SPACED = {"operator": " {} ", "keyword": " {} ", "unit": "\xa0{}"}
_CHANGE_STYLES = {"deleted": "Deleted", "inserted": "Inserted"}
_TRACKING_TAGS = {"deleted": "w:del", "inserted": "w:ins"}


def escaped(text: str) -> str:
    return escape(printable(text))


def run(text: str, style: str | None = None, properties: str = "") -> str:
    properties = f'<w:rStyle w:val="{style}"/>{properties}' if style else properties
    return f'<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{escaped(text)}</w:t></w:r>'


def field(code: str) -> str:
    begin, separate, end = (f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>' for kind in ("begin", "separate", "end"))
    return f'{begin}<w:r><w:instrText xml:space="preserve"> {code} </w:instrText></w:r>{separate}{run("–")}{end}'


def status_style(status: str) -> str:
    return _STATUS_STYLES[STATUS_MARKS.get(status, "–")]


class Runs:
    """Writes inlines. It numbers the bookmarks and tracked changes of one file."""

    def __init__(self, anchors: Iterable[str], author: str | None) -> None:
        """With an `author`, changes are tracked under that name."""
        # A bookmark's name has at most 40 letters, and no dot.
        self._bookmarks = {id: f"_Ref{number:09}" for number, id in enumerate(sorted(anchors), start=1)}
        self._placed: set[str] = set()
        self._author, self._numbers = author, count(1)

    def bookmark(self, name: str, content: str = "") -> str:
        number = next(self._numbers)
        return f'<w:bookmarkStart w:id="{number}" w:name="{name}"/>{content}<w:bookmarkEnd w:id="{number}"/>'

    def anchor(self, id: str) -> str:
        if id in self._placed:
            return ""
        self._placed.add(id)
        return self.bookmark(self._bookmarks[id])

    def line(self, inlines: Iterable[Inline], room: int, style: str | None = None) -> str:
        """`room` is the width of the line."""
        return "".join(self._inline(inline, room, style) for inline in joined_maths(inlines))

    def _inline(self, inline: Inline, room: int, style: str | None) -> str:
        if isinstance(inline, str):
            return run(inline, style)
        if isinstance(inline, Styled):
            return self._styled(inline, style)
        if isinstance(inline, Maths):
            if not _is_lone(inline):
                return run("\u200b").join(equations(inline, room))
            (box,) = side_by_side(*inline.pieces)
            return "".join(_as_text([box], _CHANGE_STYLES.get(box.form, style) if isinstance(box, Group) else style))
        if isinstance(inline, Status):
            return run(f"{STATUS_MARKS.get(inline.status, '–')}\xa0{inline.text}", status_style(inline.status))
        if isinstance(inline, Bar):
            return run(inline.text, "Fail" if inline.is_over else style)
        assert isinstance(inline, Change)
        return self._change(inline, room)

    def _styled(self, styled: Styled, style: str | None) -> str:
        bookmark = self._bookmarks.get(styled.target or "")
        if styled.style == "page":
            return run(styled.text) + field(f"PAGEREF {bookmark} \\h") if bookmark else ""
        if styled.style == "subscript":
            return run(styled.text, style, _SUBSCRIPT)
        content = run(
            styled.text, style or _STYLES[styled.style], "<w:i/>" if style and styled.style == "emphasis" else ""
        )
        return f'<w:hyperlink w:anchor="{bookmark}">{content}</w:hyperlink>' if bookmark else content

    def _change(self, change: Change, room: int) -> str:
        if self._author is None:
            return self.line(change.content, room, _CHANGE_STYLES[change.kind])
        # LibreOffice shows no tracked change in an equation, so there old and new would read as one formula.
        content = "".join(
            "".join(_as_text(part.pieces, None)) if isinstance(part, Maths) else self.line([part], room)
            for part in change.content
        )
        if change.kind == "deleted":
            content = re.sub(r"(</?w:)t\b", r"\1delText", content)
        tag = _TRACKING_TAGS[change.kind]
        return f'<{tag} w:id="{next(self._numbers)}" w:author="{escaped(self._author)}">{content}</{tag}>'


def equations(maths: Maths, room: int) -> Iterator[str]:
    """One for each line that the formula needs, since LibreOffice never breaks an equation."""
    lines: list[list[Box]] = []
    for piece in maths.pieces:
        if lines and width(row(*lines[-1], piece)) * MATHS_DIGIT <= room:
            lines[-1].append(piece)
        else:
            lines.append([piece])
    return (f"<m:oMath>{office_math(row(*line))}</m:oMath>" for line in lines)


def _is_lone(maths: Maths) -> bool:
    """A lone symbol or number is plain text, as an author would type it."""
    first, *others = side_by_side(*maths.pieces)
    if isinstance(first, Group) and first.form in _CHANGE_STYLES:
        return not others and _is_lone(Maths(first.parts))
    return not others and (isinstance(first, Atom) or first.form == "subscript")


def _as_text(boxes: Sequence[Box], style: str | None, position: str = "") -> Iterator[str]:
    for box in linear(boxes):
        if isinstance(box, Atom):
            italic = "<w:i/>" if box.role == "letter" else ""
            yield run(_SPACED.get(box.role, "{}").format(box.text), style, italic + position)
            continue
        base, script = linear(box.parts[:1]), box.parts[1:]
        yield from _as_text(as_one(base), style, position)
        if position:  # Word has one level of scripts
            yield run("^" if box.form == "power" else "_", style, position)
            yield from _as_text(as_one(linear(script)), style, position)
        else:
            yield from _as_text(script, style, _SUPERSCRIPT if box.form == "power" else _SUBSCRIPT)
