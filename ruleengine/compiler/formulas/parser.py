"""The formula grammar. It is the only thing that ever reads formula text, and it can express nothing but arithmetic."""

import re
from collections.abc import Callable
from typing import NamedTuple

from ruleengine.compiler.formulas.syntax import Call, Constant, Name, Number, Operation, Tree, Word
from ruleengine.compiler.memory import remembered
from ruleengine.model import limits
from ruleengine.model.problems import Fault

_TOKEN = re.compile(
    r"""\s*(?:
      (?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)
    | (?P<name>[A-Za-z][A-Za-z0-9_]*(?:\.[A-Za-z][A-Za-z0-9_]*)*)
    | (?P<word>"[^"\\{}]*"|'[^'\\{}]*'|“[^“”"\\{}]*”)
    | (?P<unit>\[[^\[\]]*\]|°)
    | (?P<sign><=|>=|==|!=|\*\*|[-+*/^(),<>=≤≥≠×·−–π])
    )""",
    re.VERBOSE,
)
_SPELLINGS = {"≤": "<=", "≥": ">=", "≠": "!=", "=": "==", "×": "*", "·": "*", "−": "-", "–": "-", "**": "^", "π": "pi"}
_COMPARISONS = ("<=", ">=", "<", ">", "==", "!=")
_CONSTANTS = ("pi", "true", "false")
KEYWORDS = ("and", "or", "not", "in", *_CONSTANTS)


class Token(NamedTuple):
    kind: str
    text: str
    start: int
    end: int


def tokenize(text: str) -> list[Token]:
    if len(text) > limits.FORMULA_LENGTH:
        raise Fault("limit", f"the formula is longer than {limits.FORMULA_LENGTH:,} characters", "split it into rules")
    tokens, position, end = [], 0, len(text.rstrip())
    while position < end:
        match = _TOKEN.match(text, position)
        if not match or not match.lastgroup:
            rest = text[position:].lstrip()
            hint = "a formula holds numbers, names, + - * / ^, brackets and functions such as sqrt"
            raise Fault("formula-syntax", f"'{rest[0]}' cannot stand in a formula, at '{rest[:20]}'", hint)
        kind = match.lastgroup
        if kind == "number":
            _require_sensible(match[kind])
        spelling = _SPELLINGS.get(match[kind], match[kind])
        tokens.append(Token("sign" if spelling in KEYWORDS else kind, spelling, match.start(kind), match.end()))
        position = match.end()
    return tokens


def _require_sensible(number: str) -> None:
    _, _, exponent = number.lower().partition("e")
    if len(number) > 40 or (exponent and abs(int(exponent)) > limits.EXPONENT):
        hint = f"a number has at most 40 characters, and an exponent within ±{limits.EXPONENT}"
        raise Fault("limit", f"the number {number[:40]} is out of all proportion", hint)


@remembered
def parse(text: str) -> Tree:
    return _Parser(text).formula()


class _Parser:
    def __init__(self, text: str) -> None:
        self.text = text
        self.tokens = [*tokenize(text), Token("end", "", len(text), len(text))]
        self.position = 0
        self.depth = 0

    def formula(self) -> Tree:
        tree = self._either()
        token = self._peek()
        if token.kind == "unit":
            raise self._unexpected("a unit in [...] may only follow a number; group terms with (...)")
        if token.text == ",":
            raise self._unexpected("write decimals with a point, and no separator of thousands")
        if token.kind != "end":
            raise self._unexpected("a bracket is not opened" if token.text == ")" else "is a * missing before it?")
        return tree

    def _peek(self, ahead: int = 0) -> Token:
        return self.tokens[min(self.position + ahead, len(self.tokens) - 1)]

    def _take(self, *signs: str) -> str | None:
        token = self._peek()
        if token.kind != "sign" or token.text not in signs:
            return None
        self.position += 1
        return token.text

    def _since(self, start: int) -> str:
        return self.text[self.tokens[start].start : self.tokens[self.position - 1].end]

    def _unexpected(self, hint: str) -> Fault:
        token = self._peek()
        if token.kind == "end":
            return Fault("formula-syntax", "the formula ends too early", hint)
        return Fault("formula-syntax", f"'{token.text}' is not expected at character {token.start + 1}", hint)

    def _nested(self, rule: Callable[[], Tree]) -> Tree:
        self.depth += 1
        if self.depth > limits.FORMULA_DEPTH:
            raise Fault("limit", f"the formula is nested more than {limits.FORMULA_DEPTH} deep", "split it into rules")
        tree = rule()
        self.depth -= 1
        return tree

    def _run(self, kind: str, signs: tuple[str, ...], operand: Callable[[], Tree]) -> Tree:
        start, operands, between = self.position, [operand()], []
        while sign := self._take(*signs):
            between.append(sign)
            operands.append(operand())
        return Operation(self._since(start), kind, tuple(operands), tuple(between)) if between else operands[0]

    def _either(self) -> Tree:
        return self._run("or", ("or",), lambda: self._run("and", ("and",), self._negation))

    def _negation(self) -> Tree:
        start = self.position
        if self._take("not"):
            operand = self._nested(self._negation)
            return Operation(self._since(start), "not", (operand,))
        left = self._run("comparison", _COMPARISONS, self._sum)
        if not self._take("in"):
            return left
        options = self._bracketed_list() if self._take("(") else (self._atom(),)
        return Operation(self._since(start), "among", (left, *options))

    def _sum(self) -> Tree:
        return self._run("sum", ("+", "-"), lambda: self._run("product", ("*", "/"), self._signed))

    def _signed(self, in_exponent: bool = False) -> Tree:
        start = self.position
        if self._take("-"):
            operand = self._nested(lambda: self._signed(in_exponent))
            return Operation(self._since(start), "negative", (operand,))
        base = self._atom()
        if not self._take("^"):
            return base
        if in_exponent:
            raise Fault("formula-syntax", "a power of a power is ambiguous", "write (a^b)^c or a^(b^c)")
        exponent = self._signed(in_exponent=True)
        return Operation(self._since(start), "power", (base, exponent))

    def _atom(self) -> Tree:
        start, token = self.position, self._peek()
        if self._take("("):
            inner = self._nested(self._either)
            self._close()
            return Operation(self._since(start), "brackets", (inner,))
        if constant := self._take(*_CONSTANTS):
            return Constant(constant)
        if token.kind not in ("number", "word", "name"):
            raise self._unexpected("a number, a name or an opening bracket should follow")
        self.position += 1
        if token.kind == "number":
            return self._number(start)
        if token.kind == "word":
            return Word(token.text, token.text[1:-1])
        if not self._take("("):
            return Name(token.text)
        operands = self._bracketed_list()
        return Call(self._since(start), token.text, operands)

    def _number(self, start: int) -> Number:
        digits, power, unit = self.tokens[start].text, None, None
        signed = self._peek(1).text == "-"
        if (
            self._peek().text == "^"
            and self._peek(1 + signed).kind == "number"
            and self._peek(2 + signed).kind == "unit"
        ):
            power = ("-" if signed else "") + self._peek(1 + signed).text
            self.position += 2 + signed
        if self._peek().kind == "unit":
            unit = "deg" if self._peek().text == "°" else self._peek().text[1:-1].strip()
            self.position += 1
        return Number(self._since(start), digits, power, unit)

    def _bracketed_list(self) -> tuple[Tree, ...]:
        items = [self._nested(self._either)]
        while self._take(","):
            items.append(self._nested(self._either))
        self._close()
        return tuple(items)

    def _close(self) -> None:
        if not self._take(")"):
            raise self._unexpected("a closing bracket, or a * between two terms, is missing")
