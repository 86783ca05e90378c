import math
import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ruleengine.compiler.formulas.expressions import FLAG, Goal, Operand, compile_expression
from ruleengine.compiler.formulas.parser import parse
from ruleengine.compiler.formulas.syntax import Call, Constant, Name, Number, names_in
from ruleengine.model import limits
from ruleengine.model.fields import ValueType
from ruleengine.model.problems import Fault
from ruleengine.runtime.code import SCALAR

PLAIN = ValueType("number", "1")
# sympy takes these letters for its own.
VALUES = {"E": 1.7, "I": 0.3, "S": 2.5, "N": -1.2, "beta": 4.0}
FUNCTIONS = {"sqrt": math.sqrt, "abs": abs, "ln": math.log, "exp": math.exp, "min": min, "max": max}


def compiled(text, goal=PLAIN):
    operands = tuple(Operand(name, f"a.{name}", PLAIN, True) for name in names_in(parse(text)))
    return compile_expression(text, operands, Goal(goal))


def run(text):
    expression = compiled(text)
    return SCALAR[expression.code](*(VALUES[letter] for letter in expression.letters))


def by_the_tree(tree):
    if isinstance(tree, Number | Constant):
        return math.pi if tree.text == "pi" else float(tree.text)
    if isinstance(tree, Name):
        return VALUES[tree.text]
    first, *rest = map(by_the_tree, tree.operands)
    if isinstance(tree, Call):
        return FUNCTIONS[tree.function](first, *rest)
    if tree.kind == "power":
        return math.pow(first, *rest)
    for sign, value in zip(tree.signs, rest, strict=True):
        first = first / value if sign == "/" else {"+": first + value, "-": first - value, "*": first * value}[sign]
    return -first if tree.kind == "negative" else first


def random_formula(chance, depth):
    def atom():
        if depth == 0 or chance.random() < 0.6:
            return chance.choice([*VALUES, *VALUES, "0", "1", "2", "0.1", "3.7e-1", "pi"])
        name = chance.choice(["", "", "", *FUNCTIONS])
        return f"{name}({', '.join(random_formula(chance, depth - 1) for _ in range(1 + (name in ('min', 'max'))))})"

    def factor():
        power = chance.choice(["", "", "", "", "^2", "^-1", f"^{chance.choice(['', '-'])}{atom()}"])
        return chance.choice(["", "", "", "-"]) + atom() + power

    return factor() + "".join(f" {chance.choice('+-*/')} {factor()}" for _ in range(chance.randrange(4)))


def outcome(function, *operands):
    try:
        return function(*operands)
    except (ArithmeticError, ValueError):
        return None


def test_the_generated_code_equals_the_formula_as_written():
    chance, compared = random.Random(1), 0
    for _ in range(500):
        text = random_formula(chance, 2)
        try:
            actual = outcome(run, text)
        except Fault as fault:
            assert fault.code in ("bad-constant", "limit"), text
            continue
        expected = outcome(by_the_tree, parse(text))
        assert actual == (expected and pytest.approx(expected, rel=1e-9, abs=1e-12)), text
        compared += expected is not None
    assert compared > 300


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("-S^2", -6.25),
        ("2^-2 * 3", 0.75),
        ("8 / 4 / 2", 1),
        ("8 / 4 * 2", 4),
        ("8 - 4 - 2", 2),
        ("2 + 3 * 4^2", 50),
        ("S × 2 − 1 – 1", 3),
        ("where(“a” == 'a', 1, 2)", 1),
        ("S**2", 6.25),
        ("sin(30°) + cos(60[deg])", 1),
        ("atan2(1, -1) / 1°", 135),
        ("round(2.5) + floor(-0.5) + mod(7, 4) + cbrt(-8) + log10(1000)", 6),
    ],
)
def test_precedence_and_functions(text, value):
    assert run(text) == pytest.approx(value)


def test_nothing_is_cancelled():
    with pytest.raises(ZeroDivisionError):
        run("(S - S) / (S - S)")


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("+".join("S" * (limits.FORMULA_LENGTH // 2)), 2.5 * (limits.FORMULA_LENGTH // 2)),
        ("abs(0 - 1 / 1^" * limits.FORMULA_DEPTH + "S" + ")" * limits.FORMULA_DEPTH, 1),
    ],
    ids=["longest", "deepest"],
)
def test_a_formula_at_the_limits_runs(text, value):
    assert run(text) == value


PIECES = [*VALUES, *FUNCTIONS, *"()(),+-*/^<=°", "and", "not", "in", "given", "where", "1", "0", "9e99", "[mm]", '"a"']


@settings(max_examples=300)
@given(
    st.text(max_size=20) | st.lists(st.sampled_from(PIECES), max_size=9).map(" ".join), st.sampled_from([PLAIN, FLAG])
)
def test_any_text_gives_an_expression_or_our_error(text, goal):
    try:
        assert compiled(text, goal).text in text.replace("π", "pi")
    except Fault as fault:
        assert fault.message
