"""The parse tree of a formula. It keeps the author's order and brackets; `text` is each node's own source."""

from collections.abc import Iterator
from typing import NamedTuple, TypeAlias


class Number(NamedTuple):
    text: str
    digits: str
    power: str | None = None  # the 3 of 10^3[mm/m]
    unit: str | None = None


class Name(NamedTuple):
    text: str


class Constant(NamedTuple):
    text: str  # pi, true or false


class Word(NamedTuple):
    text: str
    word: str


class Call(NamedTuple):
    text: str
    function: str
    operands: tuple["Tree", ...]


class Operation(NamedTuple):
    """A run of operands of one precedence. `signs[i]` stands between operands i and i + 1."""

    text: str
    kind: str  # sum, product, power, negative, brackets, comparison, among, and, or, not
    operands: tuple["Tree", ...]
    signs: tuple[str, ...] = ()


Tree: TypeAlias = Number | Name | Constant | Word | Call | Operation


def walk(tree: Tree) -> Iterator[Tree]:
    yield tree
    if isinstance(tree, Call | Operation):
        for operand in tree.operands:
            yield from walk(operand)


def names_in(tree: Tree) -> tuple[str, ...]:
    return tuple(dict.fromkeys(node.text for node in walk(tree) if isinstance(node, Name)))


def unbracketed(tree: Tree) -> Tree:
    while isinstance(tree, Operation) and tree.kind == "brackets":
        tree = tree.operands[0]
    return tree
