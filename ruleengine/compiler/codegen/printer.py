"""Prints a sympy expression as Python. The same code runs on numbers or on arrays, by the functions it is given."""

from collections.abc import Sequence
from typing import Any

import sympy
from sympy.printing.printer import Printer

from ruleengine.compiler.codegen.symbolic import to_sympy
from ruleengine.compiler.formulas.syntax import Tree


class CodePrinter(Printer):  # type: ignore[misc]
    """Every number is a float and every power a call, so no code can build a huge integer or a complex number."""

    def emptyPrinter(self, expression: Any) -> str:
        if isinstance(expression, sympy.Function):
            return f"{type(expression).__name__}({', '.join(map(self._print, expression.args))})"
        raise TypeError(f"no code for {type(expression).__name__}")

    def _print_Symbol(self, symbol: Any) -> str:
        return str(symbol.name)

    def _print_Pi(self, constant: Any) -> str:
        return repr(float(constant))

    def _print_Rational(self, number: Any) -> str:
        return repr(number.p / number.q)

    def _print_Float(self, number: Any) -> str:
        return repr(float(number))

    def _print_Add(self, total: Any) -> str:
        """sympy holds a - b as a + -1 * b, which has the same digits but takes two steps."""
        code = self._print(total.args[0])
        for term in total.args[1:]:
            is_negated = term.is_Mul and len(term.args) == 2 and term.args[0] == -1 and not _is_divisor(term.args[1])
            code += f" - {self._print(term.args[1])}" if is_negated else f" + {self._print(term)}"
        return f"({code})"

    def _print_Mul(self, product: Any) -> str:
        code = ""
        for factor in product.args:
            if _is_divisor(factor):
                code = self.quotient(code or "1.0", self._print(factor.base))
            else:
                code = f"{code} * {self._print(factor)}" if code else self._print(factor)
        return f"({code})"

    def quotient(self, dividend: str, divisor: str) -> str:
        return f"{dividend} / {divisor}"

    def _print_Pow(self, power: Any) -> str:
        if power.exp == -1:
            return f"(1.0 / {self._print(power.base)})"
        return f"power({self._print(power.base)}, {self._print(power.exp)})"


def _is_divisor(factor: Any) -> bool:
    return bool(factor.is_Pow and factor.exp == -1)


def lambda_of(tree: Tree, letters: Sequence[str], printer: type[CodePrinter] = CodePrinter) -> str:
    symbols = {letter: sympy.Symbol(f"x{index}") for index, letter in enumerate(letters)}
    return f"lambda {', '.join(map(str, symbols.values()))}: {printer().doprint(to_sympy(tree, symbols))}"
