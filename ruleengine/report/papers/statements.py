"""The parts of an entry as a rule book prints them: formulas typeset, and conditions told in titles and words."""

import re
from base64 import b64encode
from collections.abc import Collection, Iterable, Iterator

from ruleengine.compiler.formulas.parser import parse
from ruleengine.compiler.formulas.syntax import Call, Constant, Name, Operation, Tree, Word, names_in
from ruleengine.model.entries import Case, Expression, Member, Note, Range, Rule, Value
from ruleengine.model.plan import Plan, Wording
from ruleengine.reading.files.pictures import read_picture
from ruleengine.report.documents.blocks import BREAK, Figure, Inline, Maths, Styled, Text, prose, separated
from ruleengine.report.documents.formulas import Formulas, led_by_equals
from ruleengine.report.maths.symbols import symbol_box
from ruleengine.report.phrases import printed_unit

Binding = tuple[str, str]  # a letter, and the id that it stands for

_WIDEST_IN_A_COLUMN = 34
_NOTES = {"condition": "Condition", "submit": "To be submitted", "judgement": "For judgement", "advice": "Advice"}
_TRUTHS = {"true": "yes", "false": "no"}
_COMPARED: dict[tuple[str, ...], str] = {("==",): " is ", ("!=",): " is not "}


class Statements:
    """Prints the entries of one edition: narrow enough for half a page, or else `for_the_book`, with links."""

    def __init__(self, plan: Plan, *, for_the_book: bool = False) -> None:
        self.plan, self.wordings = plan, plan.wordings.unpack()
        # A member has no step of its own to link to.
        symbols = {id: {"symbol": one.about.symbol} for id, one in plan.entries.items() if not isinstance(one, Member)}
        self.formulas = (
            Formulas(symbols) if for_the_book else Formulas(symbols, linked=False, widest=_WIDEST_IN_A_COLUMN)
        )

    def title(self, id: str) -> str:
        """Notes and checks may have none, and go by their kind."""
        entry = self.plan.entries.get(id)
        if entry is None or entry.about.title != id:
            return entry.about.title if entry else id
        return _NOTES[entry.kind] if isinstance(entry, Note) else "Check of the input"

    def expression(self, expression: Expression, known: Collection[Binding]) -> list[Inline]:
        """With the meaning of each of its symbols, but for those `known`."""
        return [*self.condition(expression), *self.legend([expression], known)]

    def case(self, rule: Rule, case: Case, known: Collection[Binding]) -> list[Inline]:
        words: list[Inline] = []
        if case.when:
            words = ["If ", *self.condition(case.when), ":", BREAK]
        elif len(rule.cases) > 1 and "cases" in self.wordings[rule.id].fields:
            words = ["Otherwise:", BREAK]
        if case.formula is None:
            words += prose(f"The design must give “{self.title(case.ask)}”." if case.ask else f"Referred. {case.refer}")
        elif rule.type.kind != "number":
            words += self.condition(case.formula)
        else:
            formula = self.formulas.symbols(case.formula.text, letters_of(case.formula), rule.about.symbol)
            words.append(Maths([symbol_box(rule.about.symbol), *led_by_equals(formula)]))
            if case.formula.is_empirical and printed_unit(rule.type.unit):
                words.append(f"\u2003[{printed_unit(rule.type.unit)}]")
        return [*words, *self.legend(filter(None, (case.when, case.formula)), known)]

    def range(self, bounds: Range, known: Collection[Binding]) -> list[Inline]:
        return [*self.expression(bounds.holds, known), BREAK, *prose(f"Outside: {bounds.outside}")]

    def cell(self, text: str) -> Inline:
        return "–" if text == "none" else Maths(self.formulas.symbols(text, {}))

    def condition(self, expression: Expression) -> list[Inline]:
        """Each of several terms has a line."""
        letters, tree = letters_of(expression), parse(expression.text)
        if isinstance(tree, Operation) and tree.kind in ("and", "or"):
            first, *others = (self._told(operand, letters) for operand in tree.operands)
            return separated([first, *([f"{tree.kind} ", *term] for term in others)], BREAK)
        return self._told(tree, letters)

    def _told(self, tree: Tree, letters: dict[str, str]) -> list[Inline]:
        if not self._is_worded(tree, letters):
            return [Maths(self.formulas.symbols(tree.text, letters))]
        if isinstance(tree, Constant):
            return [_TRUTHS[tree.text]]
        if isinstance(tree, Word):
            return [f"“{tree.word}”"]
        if isinstance(tree, Call):
            return [self._named(letters[tree.operands[0].text]), " is given"]
        if not isinstance(tree, Operation):
            return [self._named(letters[tree.text])]
        first, *others = (self._told(operand, letters) for operand in tree.operands)
        if tree.kind == "brackets":
            return ["(", *first, ")"]
        if tree.kind == "not":
            return ["not ", *first] if isinstance(tree.operands[0], Name) or first[0] == "(" else ["not (", *first, ")"]
        if tree.kind == "among":
            return [*first, " is one of ", *separated(others)]
        return separated([first, *others], _COMPARED.get(tree.signs, f" {tree.kind} "))

    def _is_worded(self, tree: Tree, letters: dict[str, str]) -> bool:
        """Logic, flags and choices are told in words; arithmetic is typeset."""
        if isinstance(tree, Name):
            entry = self.plan.entries[letters[tree.text]]
            return not (isinstance(entry, Value) and entry.type.kind == "number")
        if isinstance(tree, Operation):
            if tree.kind in ("brackets", "among") or tree.signs in _COMPARED:
                return self._is_worded(tree.operands[0], letters)
            return tree.kind in ("and", "or", "not")
        if isinstance(tree, Call):
            return tree.function == "given"
        return isinstance(tree, Word) or tree.text in _TRUTHS

    def symbols_in(self, expression: Expression) -> dict[str, str]:
        """Those of its letters that stand as symbols, each with its id."""
        letters = letters_of(expression)
        return {letter: letters[letter] for letter in self._typeset(parse(expression.text), letters)}

    def _typeset(self, tree: Tree, letters: dict[str, str]) -> Iterator[str]:
        if not self._is_worded(tree, letters):
            yield from names_in(tree)
        elif isinstance(tree, Operation):
            for operand in tree.operands:
                yield from self._typeset(operand, letters)

    def _named(self, id: str) -> Inline:
        return Styled("emphasis", f"“{self.title(id)}”", id if self.formulas.linked else None)

    def legend(self, expressions: Iterable[Expression], known: Collection[Binding]) -> list[Inline]:
        meanings: dict[str, Text] = {}
        for expression in expressions:
            letters = letters_of(expression)
            for letter in self.symbols_in(expression):
                entry = self.plan.entries[letters[letter]]
                unit = printed_unit(entry.type.unit) if expression.is_empirical and isinstance(entry, Value) else ""
                words = f": {self.title(entry.id)}, in {unit}" if unit else f": {self.title(entry.id)}"
                if (letter, entry.id) not in known:
                    meanings[letter] = [Maths(self.formulas.symbols(letter, letters)), *prose(words)]
        return [BREAK, "where ", *separated(meanings.values(), "; ")] if meanings else []


def letters_of(expression: Expression) -> dict[str, str]:
    return dict(zip(expression.letters, expression.uses, strict=True))


def paragraphs_of(wording: str) -> list[list[Inline]]:
    """A blank line in a rule file, which folded YAML turns into one line end, starts a new paragraph."""
    parts = re.split(r"\n\s*\n" if re.search(r"\n\s*\n", wording.strip()) else r"\n", wording.strip())
    return [prose(" ".join(part.split())) for part in parts if part]


def figure_of(wording: Wording) -> Figure | None:
    stated = wording.fields.get("figure")
    if not stated:
        return None
    picture = read_picture(stated["picture"])
    size = f'width="{picture.width:.2f}" height="{picture.height:.2f}"'
    image = f'<image {size} href="data:image/png;base64,{b64encode(picture.png).decode()}"/>'
    box = f'viewBox="0 0 {picture.width:.2f} {picture.height:.2f}"'
    return Figure(f'<svg xmlns="http://www.w3.org/2000/svg" {size} {box}>{image}</svg>', prose(stated["caption"]))
