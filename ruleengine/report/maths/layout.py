"""From a formula's parse tree to boxes, in the author's order, in pieces short enough for a line to break between."""

from collections.abc import Callable
from typing import NamedTuple

from ruleengine.compiler.formulas.parser import parse
from ruleengine.compiler.formulas.syntax import Call, Constant, Name, Number, Operation, Tree, Word, unbracketed
from ruleengine.report.maths.boxes import CLOSE, COMMA, OPEN, SLASH, Atom, Box, Group, row, width
from ruleengine.report.maths.symbols import number_box, unit_boxes

WIDEST_PIECE = 58
_SIGNS = {"*": "·", "-": "−", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}


class Operand(NamedTuple):
    box: Box
    is_negative: bool = False
    is_compound: bool = False  # a number with a unit or a power of ten


def pieces(
    formula: str,
    operand: Callable[[str], Operand],
    symbol: Callable[[str], Operand] | None = None,
    widest: float = WIDEST_PIECE,
) -> list[Box]:
    """`operand` gives what stands for each name; `symbol`, if it differs, what stands inside given(...)."""
    return _Layout(operand, symbol or operand, widest).pieces(parse(formula))


class _Layout:
    def __init__(self, operand: Callable[[str], Operand], symbol: Callable[[str], Operand], widest: float) -> None:
        self.operand, self.symbol, self.widest = operand, symbol, widest

    def box(self, tree: Tree) -> Box:
        return row(*self.pieces(tree))

    def pieces(self, tree: Tree) -> list[Box]:
        if isinstance(tree, Name):
            found = self.operand(tree.text)
            return [_brackets(found.box) if found.is_negative else found.box]
        if isinstance(tree, Number):
            digits = number_box(tree.digits)
            number = Group("power", (digits, number_box(tree.power))) if tree.power else digits
            return [row(number, *unit_boxes(tree.unit))]
        if isinstance(tree, Constant):
            return [Atom("letter", "π") if tree.text == "pi" else Atom("word", tree.text)]
        if isinstance(tree, Word):
            return [Atom("word", f"“{tree.word}”")]
        return self._call(tree) if isinstance(tree, Call) else self._operation(tree)

    def _operation(self, tree: Operation) -> list[Box]:
        first = tree.operands[0]
        if tree.kind == "brackets":
            return self._enclosed(self.pieces(first))
        if tree.kind in ("negative", "not"):
            return _led_by(Atom("sign", "−") if tree.kind == "negative" else Atom("keyword", "not"), self.pieces(first))
        if tree.kind == "power":
            return _raised(self._base(first), self._exponent(tree.operands[1]))
        if tree.kind == "among":
            options = self._listed(tree.operands[1:])
            options = self._enclosed(options) if len(options) > 1 else options
            return [*self.pieces(first), *_led_by(Atom("operator", "∈"), options)]
        if tree.kind == "product":
            return self._product(tree)
        laid_out = self._whole_if_short(self.pieces(first))
        for sign, operand in zip(tree.signs, tree.operands[1:], strict=True):
            between = Atom("keyword", sign) if sign.isalpha() else Atom("operator", _SIGNS.get(sign, sign))
            laid_out += _led_by(between, self._whole_if_short(self._after_sign(operand, tree.kind == "sum")))
        return laid_out

    def _after_sign(self, tree: Tree, brackets_a_negative: bool = True) -> list[Box]:
        starts_negative = brackets_a_negative and tree.text.startswith(("-", "−"))
        return self._enclosed(self.pieces(tree)) if starts_negative else self.pieces(tree)

    def _product(self, tree: Operation) -> list[Box]:
        """Each / puts the factors since the last fraction over the next factor: a * b / c * d is (ab/c)·d."""
        done: list[list[Box]] = []
        run = [tree.operands[0]]
        for sign, operand in zip(tree.signs, tree.operands[1:], strict=True):
            if sign == "*":
                run.append(operand)
                continue
            below = self.box(unbracketed(operand))
            if not run:  # a / b / c puts the last fraction over c
                above, before = done[-1], done[:-1]
            else:
                above, before = _joined(self._factors(run)) if len(run) > 1 else self.pieces(unbracketed(run[0])), done
            if max(width(row(*above)), width(below)) <= self.widest:
                done = [*before, [Group("fraction", (row(*above), below))]]
            else:
                factors = _joined([*done, *self._factors(run)])
                done = [[*factors, *_led_by(Atom("operator", "/"), self._base(operand, of_power=False))]]
            run = []
        return _joined([*done, *self._factors(run, is_first=not done)])

    def _factors(self, run: list[Tree], is_first: bool = True) -> list[list[Box]]:
        return [self._after_sign(tree, index > 0 or not is_first) for index, tree in enumerate(run)]

    def _base(self, tree: Tree, of_power: bool = True) -> list[Box]:
        if isinstance(tree, Name):
            found = self.operand(tree.text)
            return [_brackets(found.box) if found.is_negative or found.is_compound else found.box]
        if isinstance(tree, Operation) and tree.kind == "brackets":
            return self._enclosed(self.pieces(tree.operands[0]), keep_brackets=of_power)
        has_unit = isinstance(tree, Number) and (tree.unit or "e" in tree.digits.lower())
        return self._enclosed(self.pieces(tree)) if has_unit else self._after_sign(tree)

    def _exponent(self, tree: Tree) -> Box:
        """A fraction in an exponent stays on one line, where it can be read."""
        inner = unbracketed(tree)
        if isinstance(inner, Operation) and inner.signs == ("/",):
            return row(self.box(inner.operands[0]), SLASH, *self._base(inner.operands[1], of_power=False))
        return self.box(inner)

    def _listed(self, trees: tuple[Tree, ...]) -> list[Box]:
        laid_out: list[Box] = []
        for tree in trees:
            if laid_out:
                laid_out[-1] = row(laid_out[-1], COMMA)
            laid_out += self._whole_if_short(self.pieces(tree))
        return laid_out

    def _call(self, tree: Call) -> list[Box]:
        first = tree.operands[0]
        if tree.function == "given":
            return [row(self.symbol(first.text).box, Atom("keyword", "is given"))]
        inside = self._listed(tree.operands)
        whole = row(*inside)
        if tree.function in ("sqrt", "cbrt") and width(whole) > self.widest:
            return _raised(self._enclosed(inside), Atom("word", "1/2" if tree.function == "sqrt" else "1/3"))
        if tree.function == "sqrt":
            return [Group("sqrt", (whole,))]
        if tree.function == "cbrt":
            return [Group("root", (whole, Atom("number", "3")))]
        if tree.function == "abs" and width(whole) <= self.widest:
            return [Group("bars", (whole,))]
        return _led_by(Atom("word", tree.function.replace("_", " ")), self._enclosed(inside, keep_brackets=True))

    def _enclosed(self, inside: list[Box], keep_brackets: bool = False) -> list[Box]:
        if len(inside) == 1 and isinstance(inside[0], Group) and inside[0].form == "fraction" and not keep_brackets:
            return inside  # the bar groups it already
        if len(inside) == 1 or width(row(*inside)) <= self.widest:
            return [_brackets(row(*inside))]
        return [row(OPEN, inside[0]), *inside[1:-1], row(inside[-1], CLOSE)]

    def _whole_if_short(self, laid_out: list[Box]) -> list[Box]:
        """So that a line breaks between the terms of a sum rather than within one."""
        return [row(*laid_out)] if width(row(*laid_out)) <= self.widest / 2 else laid_out


def _brackets(box: Box) -> Box:
    return Group("brackets", (box,))


def _raised(base: list[Box], exponent: Box) -> list[Box]:
    last = base[-1]
    if len(base) > 1 and isinstance(last, Group):  # a bracket that was opened on an earlier piece
        return [*base[:-1], row(*last.parts[:-1], Group("power", (last.parts[-1], exponent)))]
    return [*base[:-1], Group("power", (last, exponent))]


def _led_by(lead: Box, rest: list[Box]) -> list[Box]:
    return [row(lead, rest[0]), *rest[1:]]


def _joined(factors: list[list[Box]]) -> list[Box]:
    dot = Atom("operator", _SIGNS["*"])
    return [piece for index, factor in enumerate(factors) for piece in (_led_by(dot, factor) if index else factor)]
