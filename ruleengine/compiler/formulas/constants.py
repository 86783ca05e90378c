"""Works out the constant parts of a formula, so that an absurd one is refused before anything tries to expand it."""

import math

from ruleengine.compiler.formulas.syntax import Call, Constant, Number, Operation, Tree
from ruleengine.model import limits
from ruleengine.model.problems import Fault


def constant_value(tree: Tree) -> float | None:
    """The value of plain arithmetic on numbers; None if the tree holds anything else."""
    try:
        value = _value(tree)
    except ZeroDivisionError:
        raise Fault("bad-constant", f"'{tree.text}' divides by zero", "correct the constant") from None
    except (OverflowError, ValueError):
        value = math.inf
    if value is not None and (not math.isfinite(value) or 0 < abs(value) < 1e-200):
        raise Fault("bad-constant", f"'{tree.text}' is no real number of a sensible size", "correct the constant")
    return value


def _value(tree: Tree) -> float | None:
    if isinstance(tree, Number):
        return math.pow(float(tree.digits), _exponent(float(tree.power or 1), tree))
    if isinstance(tree, Constant):
        return math.pi if tree.text == "pi" else None
    if not isinstance(tree, Operation | Call):
        return None
    operands = [constant_value(operand) for operand in tree.operands]
    if isinstance(tree, Call):
        return None
    if tree.kind == "power" and operands[1] is not None:
        _exponent(operands[1], tree)
    values = [operand for operand in operands if operand is not None]
    if len(values) < len(operands):
        return None
    if tree.kind in ("sum", "product"):
        return _folded(values, tree.signs)
    if tree.kind == "power":
        return math.pow(*values)
    return {"brackets": values[0], "negative": -values[0]}.get(tree.kind)


def _folded(values: list[float], signs: tuple[str, ...]) -> float:
    total = values[0]
    for sign, value in zip(signs, values[1:], strict=True):
        if sign in "+-":
            total += value if sign == "+" else -value
        else:
            total = total * value if sign == "*" else total / value
    return total


def _exponent(value: float, tree: Tree) -> float:
    if abs(value) > limits.EXPONENT:
        raise Fault("limit", f"the exponent in '{tree.text}' is beyond ±{limits.EXPONENT}", "correct the exponent")
    return value
