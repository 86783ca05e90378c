"""A formula on one line of text, for where it cannot be stacked: (a + b)/c for a fraction, √(a) for a root."""

from collections.abc import Callable, Iterator, Sequence

from ruleengine.report.maths.boxes import CLOSE, OPEN, SLASH, Atom, Box, Group, side_by_side

_BAR = Atom("word", "|")
_ROOTS = {"sqrt": Atom("word", "√"), "root": Atom("word", "∛")}


def linear(boxes: Sequence[Box], stays: Callable[[Box], bool] = lambda box: False) -> list[Box]:
    """Only atoms, powers and subscripts are left, and each box that `stays`."""
    found: list[Box] = []
    for box in side_by_side(*boxes):
        if isinstance(box, Atom) or box.form in ("power", "subscript") or stays(box):
            found.append(box)
        elif box.form == "fraction" and found[-1:] == [SLASH]:
            found += [OPEN, *_taken_apart(box, stays), CLOSE]
        else:
            found += _taken_apart(box, stays)
    return found


def _taken_apart(group: Group, stays: Callable[[Box], bool]) -> Iterator[Box]:
    inside = linear(group.parts[:1], stays)
    if group.form == "fraction":
        yield from (*as_one(inside), SLASH, *as_one(linear(group.parts[1:], stays)))
    elif group.form in _ROOTS:
        yield from (_ROOTS[group.form], OPEN, *inside, CLOSE)
    elif group.form == "brackets":
        yield from (OPEN, *inside, CLOSE)
    else:
        yield from (_BAR, *inside, _BAR) if group.form == "bars" else inside


def as_one(boxes: list[Box]) -> list[Box]:
    """In brackets, unless it is one thing already."""
    depth = 0
    for box in boxes[:-1]:
        depth += (box == OPEN) - (box == CLOSE)
        if depth == 0:
            return [OPEN, *boxes, CLOSE]
    return boxes
