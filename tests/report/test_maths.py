"""The typeset formula must mean what the rule file says."""

import math
import random

import pytest

from ruleengine.api.editions import plan_of
from ruleengine.model.entries import Rule
from ruleengine.report.documents.formulas import Formulas
from ruleengine.report.maths.boxes import Atom, row, width
from ruleengine.report.maths.layout import WIDEST_PIECE, Operand, pieces
from ruleengine.report.maths.markup import latex
from ruleengine.report.maths.symbols import number_box, symbol_box

AS_PYTHON = {
    "fraction": "(({0}) / ({1}))",
    "power": "{0} ** ({1})",
    "sqrt": "sqrt({0})",
    "root": "cbrt({0})",
    "brackets": "({0})",
    "bars": "abs({0})",
}
FUNCTIONS = {"sqrt": math.sqrt, "cbrt": math.cbrt, "ln": math.log, "exp": math.exp, "π": math.pi, "pi": math.pi}


def as_read(box):
    """What a reader makes of the boxes: only what is drawn groups anything."""
    if isinstance(box, Atom):
        return "" if box.role == "unit" else box.text.translate(str.maketrans("·−×", "*-*"))
    parts = [as_read(part) for part in box.parts]
    return AS_PYTHON[box.form].format(*parts) if box.form in AS_PYTHON else " ".join(parts)


def random_formula(chance, depth):
    if not depth:
        return chance.choice(["a", "b", "c", "2.5", "10^3[mm/m]", "1.2345678"])
    left, right = (random_formula(chance, chance.randrange(depth)) for _ in range(2))
    form = chance.choice(
        [
            "{} + {}",
            "{} - {}",
            "{} * {}",
            "{} / {}",
            "({}) / ({})",
            "({}) * ({})",
            "-({}) * {}",
            "({})^2 / {}",
            "{} / -({})",
            "sqrt(abs({})) - -({})",
            "max({}, {})",
        ]
    )
    return form.format(left, right)


def test_any_formula_reads_as_it_computes_however_it_is_broken():
    chance, values, broken = random.Random(0), {"a": -1.75, "b": 0.000012, "c": 3.0}, 0
    operands = {name: Operand(number_box(repr(value)), value < 0, "e" in repr(value)) for name, value in values.items()}
    for _ in range(1500):
        formula = random_formula(chance, 9)
        try:
            expected = eval(formula.replace("[mm/m]", "").replace("^", "**"), FUNCTIONS | values)
        except ZeroDivisionError:
            continue
        laid_out = pieces(formula, operands.get)
        broken += width(row(*laid_out)) > 2 * WIDEST_PIECE
        assert eval(as_read(row(*laid_out)), dict(FUNCTIONS)) == pytest.approx(expected, rel=1e-6), formula
    assert broken > 20


def test_every_shipped_formula_breaks_into_pieces_that_fit_a_line():
    rules = [entry for entry in plan_of("nk-2").entries.values() if isinstance(entry, Rule)]
    formulas = {case.formula.text for rule in rules for case in rule.cases if case.formula}
    widths = [
        width(piece) for text in formulas for piece in pieces(text, lambda _: Operand(number_box("0.444444", "mm")))
    ]
    assert max(widths) < 1.3 * WIDEST_PIECE


@pytest.mark.parametrize(
    ("name", "typeset"),
    [
        ("sigma_BFN", r"σ_{\text{BFN}}"),
        ("lambda", "λ"),
        ("d_c_pin", r"d_{\text{c,pin}}"),
        ("f_B(d_G)", r"f_{\text{B}} ( d_{\text{G}} )"),
        ("in_scope", r"\text{in scope}"),
    ],
)
def test_symbols(name, typeset):
    assert latex(symbol_box(name)) == typeset


def test_negative_numbers_and_quantities_under_a_power_are_bracketed():
    values = {
        "x.s": {"symbol": "s", "value": -0.5, "shown": "-0.5", "unit": "1"},
        "x.W": {"symbol": "W", "value": 116.0, "shown": "116", "unit": "mm"},
    }
    laid_out = Formulas(values).numbers("(1 - s) * W^2", {"s": "x.s", "W": "x.W"})
    assert latex(row(*laid_out)) == r"\left(1 - \left(- 0.5\right)\right) \cdot  {\left(116 \ \text{mm}\right)}^{2}"
