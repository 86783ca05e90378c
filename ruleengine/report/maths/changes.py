"""What differs between two formulas as laid out, down to one number, symbol or sign."""

from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from itertools import groupby

from ruleengine.report.maths.boxes import CLOSE, OPEN, Atom, Box, Group, row, side_by_side
from ruleengine.report.maths.linear import linear

_SIGNS = ("operator", "sign")
_MARKS = ("deleted", "inserted")


def marked(old: Sequence[Box], new: Sequence[Box]) -> tuple[list[Box], list[Box]]:
    """Each formula in its own pieces, with what the other lacks marked. What is not marked is the same in both."""
    before, after = ([side_by_side(piece) for piece in side] for side in (old, new))
    if _flat(before).count(OPEN) != _flat(after).count(OPEN):  # a bracket has grown too wide to stay in one piece
        before, after = ([list(_opened(piece)) for piece in side] for side in (before, after))
    struck, underlined = _aligned(_flat(before), _flat(after))
    return _in_pieces(struck, before), _in_pieces(underlined, after)


def merged(old: Sequence[Box], new: Sequence[Box]) -> Iterator[tuple[str | None, list[Box]]]:
    """Both as one line of stretches, each deleted, inserted or neither. A fraction that changes is set on the line."""
    shared = {*_all_within(old)} & {*_all_within(new)}
    for is_same, gone, come in _stretches(linear(old, shared.__contains__), linear(new, shared.__contains__)):
        stretches = [(None, come)] if is_same else [("deleted", gone), ("inserted", come)]
        yield from ((kind, boxes) for kind, boxes in stretches if boxes)


def _all_within(boxes: Sequence[Box]) -> Iterator[Box]:
    for box in boxes:
        yield box
        yield from _all_within(box.parts) if isinstance(box, Group) else ()


def _stretches(old: list[Box], new: list[Box]) -> list[tuple[bool, list[Box], list[Box]]]:
    """A sign is marked together with what follows it: underlined alone, < would read as ≤, and + as ±."""
    stretches: list[tuple[bool, list[Box], list[Box]]] = []
    for is_same, gone, come in _matched(old, new):
        was_same, before, after = stretches[-1] if stretches else (None, [], [])
        follows_a_sign = was_same is False and any(_shape(box) in _SIGNS for box in before[-1:] + after[-1:])
        if is_same == was_same or follows_a_sign:
            before += gone
            after += come
        else:
            stretches.append((is_same, gone, come))
    return stretches


def _matched(old: list[Box], new: list[Box]) -> Iterator[tuple[bool, list[Box], list[Box]]]:
    """What is the same comes one box at a time."""
    if [*map(_shape, old)] == [*map(_shape, new)]:
        # Only values differ. A search for the longest match could pair a coefficient with its equal in another term.
        yield from ((a == b, [a], [b]) for a, b in zip(old, new, strict=True))
        return
    for tag, i, j, k, m in SequenceMatcher(None, old, new, autojunk=False).get_opcodes():
        yield from ((True, [box], [box]) for box in old[i:j]) if tag == "equal" else [(False, old[i:j], new[k:m])]


def _shape(box: Box) -> str:
    return box.role if isinstance(box, Atom) else box.form


def _aligned(old: list[Box], new: list[Box]) -> tuple[list[Box], list[Box]]:
    """A box for each of those given."""
    struck: list[Box] = []
    underlined: list[Box] = []
    for is_same, gone, come in _stretches(old, new):
        if is_same:
            struck, underlined = struck + gone, underlined + come
            continue
        pairs = SequenceMatcher(None, [*map(_shape, gone)], [*map(_shape, come)], autojunk=False)
        for tag, i, j, k, m in pairs.get_opcodes():
            if tag == "equal":
                inner = [_within(a, b) for a, b in zip(gone[i:j], come[k:m], strict=True)]
                struck, underlined = struck + [a for a, _ in inner], underlined + [b for _, b in inner]
            else:
                struck += [Group("deleted", (box,)) for box in gone[i:j]]
                underlined += [Group("inserted", (box,)) for box in come[k:m]]
    return struck, underlined


def _within(old: Box, new: Box) -> tuple[Box, Box]:
    """Two boxes of one shape. A symbol with its subscript is one thing."""
    if isinstance(old, Atom) or isinstance(new, Atom) or old == new or old.form == "subscript":
        return Group("deleted", (old,)), Group("inserted", (new,))
    parts = [_aligned(side_by_side(a), side_by_side(b)) for a, b in zip(old.parts, new.parts, strict=True)]
    struck, underlined = zip(*parts, strict=True)
    return Group(old.form, tuple(map(_joined, struck))), Group(new.form, tuple(map(_joined, underlined)))


def _joined(boxes: list[Box]) -> Box:
    """Neighbours with one mark share one line."""
    joined: list[Box] = []
    for shape, neighbours in groupby(boxes, _shape):
        run = list(neighbours)
        inside = [part for box in run if isinstance(box, Group) for part in box.parts]
        joined += [Group(shape, (row(*inside),))] if shape in _MARKS else run
    return row(*joined)


def _in_pieces(boxes: list[Box], pieces: list[list[Box]]) -> list[Box]:
    remaining = iter(boxes)
    return [_joined([next(remaining) for _ in piece]) for piece in pieces]


def _flat(pieces: list[list[Box]]) -> list[Box]:
    return [box for piece in pieces for box in piece]


def _opened(boxes: list[Box]) -> Iterator[Box]:
    for box in boxes:
        if isinstance(box, Group) and box.form == "brackets":
            yield from (OPEN, *_opened(side_by_side(*box.parts)), CLOSE)
        else:
            yield box
