"""What can be told of a limit without running anything: whether it limits a count, and whether moving it matters."""

import math
from collections.abc import Iterator, Mapping, Sequence

from ruleengine.compiler.formulas.constants import constant_value
from ruleengine.compiler.formulas.parser import Token, parse, tokenize
from ruleengine.compiler.formulas.syntax import Call, Name, Number, Operation, Tree, unbracketed
from ruleengine.model.entries import Case, Entry, Expression, Input, Member, Rule
from ruleengine.model.fields import Field, Interval
from ruleengine.runtime.scalar_functions import COMPARE

_GIVE_WHOLE_NUMBERS = ("count", "length", "floor", "ceil", "round")
_KEEP_WHOLE_NUMBERS = ("min", "max", "abs", "sum", "mod")
_POSITIVE = Interval(0, math.inf, False, False)
_NOT_NEGATIVE = Interval(0, math.inf, True, False)


def numbers_in(piece: Expression, entries: Mapping[str, Entry]) -> Iterator[tuple[Token, bool]]:
    """Each number of the text, and whether it is compared with a count. The 3 of 10^3[mm/m] is part of its 10."""

    def numbers(tree: Tree, limits_count: bool) -> Iterator[tuple[Number, bool]]:
        if isinstance(tree, Number):
            yield tree, limits_count
        elif isinstance(tree, Call | Operation):
            is_comparison = isinstance(tree, Operation) and tree.kind == "comparison"
            of_counts = is_comparison and all(_is_whole(term, piece, entries) for term in tree.operands)
            for operand in tree.operands:
                yield from numbers(operand, of_counts)

    tokens = (token for token in tokenize(piece.text) if token.kind == "number")
    for number, is_count in numbers(parse(piece.text), False):
        yield next(tokens), is_count
        if number.power:
            next(tokens)


def _is_whole(tree: Tree, piece: Expression, entries: Mapping[str, Entry]) -> bool:
    if isinstance(tree, Number):
        return float(tree.digits).is_integer() and not tree.power
    if isinstance(tree, Name):
        return _is_count(entries[piece.uses[piece.letters.index(tree.text)]], entries)
    if isinstance(tree, Call):
        if tree.function not in _KEEP_WHOLE_NUMBERS:
            return tree.function in _GIVE_WHOLE_NUMBERS
    elif not isinstance(tree, Operation) or tree.kind not in ("sum", "product", "brackets") or "/" in tree.signs:
        return False
    return all(_is_whole(operand, piece, entries) for operand in tree.operands)


def _is_count(entry: Entry, entries: Mapping[str, Entry]) -> bool:
    if field := _field_of(entry, entries):
        return field.kind == "integer"
    formulas = [case.formula for case in entry.cases if case.formula] if isinstance(entry, Rule) else []
    trees = [(parse(formula.text), formula) for formula in formulas]
    is_constant = all(isinstance(tree, Number) for tree, _ in trees)  # a factor that happens to be whole
    return not is_constant and all(_is_whole(tree, formula, entries) for tree, formula in trees)


def _field_of(entry: Entry, entries: Mapping[str, Entry]) -> Field | None:
    if isinstance(entry, Member) and isinstance(parent := entries[entry.parent], Input):
        return next(column for column in parent.field.columns if column.name == entry.name)
    return entry.field if isinstance(entry, Input) else None


def cannot_differ(piece: Expression, moved: str, earlier: Sequence[Case], entries: Mapping[str, Entry]) -> bool:
    """True for a limit on one term, if all that it moves over is impossible or is taken by an earlier case."""
    term = _limited(piece.text)
    if term is None or term != _limited(moved):
        return False
    taken = [
        case.when.text
        for case in earlier
        if case.when and case.when.uses == piece.uses and _limited(case.when.text) == term
    ]
    limits = zip(_limits(piece.text), _limits(moved), strict=True)
    points = [
        point
        for old, new in limits
        if old != new and old is not None and new is not None
        for point in (old, new, (old + new) / 2)
    ]
    possible, is_count = _possible(term, piece, entries), _is_whole(term, piece, entries)
    return not any(
        _holds(piece.text, point) != _holds(moved, point)
        for point in points
        if (point.is_integer() or not is_count)
        and (possible is None or possible.holds(point))
        and not any(_holds(condition, point) for condition in taken)
    )


def _comparison(condition: str) -> Operation | None:
    tree = unbracketed(parse(condition))
    return tree if isinstance(tree, Operation) and tree.kind == "comparison" else None


def _limits(condition: str) -> list[float | None]:
    """For each term of a comparison, its value if it is constant."""
    comparison = _comparison(condition)
    return [constant_value(term) for term in comparison.operands] if comparison else []


def _limited(condition: str) -> Tree | None:
    """The one term that a comparison sets against constants."""
    comparison = _comparison(condition)
    terms = [term for term in comparison.operands if constant_value(term) is None] if comparison else []
    return terms[0] if len(terms) == 1 else None


def _holds(condition: str, point: float) -> bool:
    comparison = _comparison(condition)
    assert comparison is not None
    terms = [point if limit is None else limit for limit in _limits(condition)]
    return all(COMPARE[sign](*terms[index : index + 2]) for index, sign in enumerate(comparison.signs))


def _possible(tree: Tree, piece: Expression, entries: Mapping[str, Entry]) -> Interval | None:
    """What an input allows; of a product, quotient or extreme of such, only the sign. None where nothing is known."""
    if isinstance(tree, Number):
        return _POSITIVE if float(tree.digits) else _NOT_NEGATIVE
    if isinstance(tree, Name):
        entry = entries[piece.uses[piece.letters.index(tree.text)]]
        if field := _field_of(entry, entries):
            return field.allowed
        is_plain = isinstance(entry, Rule) and len(entry.cases) == 1 and entry.field is None
        formula = entry.cases[0].formula if isinstance(entry, Rule) and is_plain else None
        return formula and _possible(parse(formula.text), formula, entries)
    is_extreme = isinstance(tree, Call) and tree.function in ("min", "max")
    is_product = isinstance(tree, Operation) and tree.kind in ("product", "brackets")
    if not isinstance(tree, Call | Operation) or not (is_extreme or is_product):
        return None
    parts = [_possible(operand, piece, entries) for operand in tree.operands]
    if not all(part and part.low >= 0 for part in parts):
        return None
    return _NOT_NEGATIVE if any(part and part.holds(0.0) for part in parts) else _POSITIVE
