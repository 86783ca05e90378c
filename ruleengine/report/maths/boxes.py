"""A formula as laid out, before it is written in any markup."""

from typing import NamedTuple, TypeAlias


class Atom(NamedTuple):
    role: str  # letter (italic), word (upright), number, operator, sign (a prefix), bracket, unit or keyword
    text: str


class Group(NamedTuple):
    """row: side by side. fraction, power, subscript, root: two parts. All others have one part:
    sqrt, brackets, bars, link, deleted and inserted."""

    form: str
    parts: tuple["Box", ...]
    target: str | None = None  # of a link: the id of the step that defines it


Box: TypeAlias = Atom | Group

OPEN, CLOSE, COMMA, SLASH = (Atom("bracket", text) for text in "(),/")
_SCRIPT_SIZE = 0.75


def row(*parts: Box) -> Box:
    return parts[0] if len(parts) == 1 else Group("row", parts)


def width(box: Box) -> float:
    """Roughly, in digits."""
    if isinstance(box, Atom):
        return len(box.text) + {"operator": 1.6, "keyword": 1.5, "letter": 0.5, "unit": 1}.get(box.role, 0)
    widths = [width(part) for part in box.parts]
    if box.form == "fraction":
        return max(widths) + 1
    if box.form in ("power", "subscript"):
        return widths[0] + _SCRIPT_SIZE * widths[1]
    return sum(widths) + (0 if box.form in ("row", "link", "deleted", "inserted") else 2)


def side_by_side(*boxes: Box) -> list[Box]:
    """With every row taken apart, and without links."""
    found: list[Box] = []
    for box in boxes:
        found += side_by_side(*box.parts) if isinstance(box, Group) and box.form in ("row", "link") else [box]
    return found
