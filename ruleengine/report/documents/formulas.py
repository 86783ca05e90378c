"""The formulas of a record or of a rule book, with symbols that link to their steps, or with numbers put in."""

from collections.abc import Mapping

from ruleengine.model.digits import with_unit
from ruleengine.report import phrases
from ruleengine.report.documents.blocks import Inline, Maths, Styled, separated
from ruleengine.report.maths.boxes import Atom, Box, Group, row
from ruleengine.report.maths.layout import Operand, pieces
from ruleengine.report.maths.symbols import number_box, printed_unit, symbol_box
from ruleengine.report.phrases import Json

EQUALS = Atom("operator", "=")


class Formulas:
    def __init__(self, values: Mapping[str, Json]) -> None:
        """`values` has at least the `symbol` of each id; for numbers, also its `shown` and `unit`."""
        self.values = values

    def symbols(self, formula: str, letters: Mapping[str, str]) -> list[Box]:
        return pieces(formula, lambda letter: self._symbol(letter, letters.get(letter)))

    def numbers(self, formula: str, letters: Mapping[str, str], *, with_units: bool = True) -> list[Box]:
        def symbol(letter: str) -> Operand:
            return self._symbol(letter, letters[letter])

        def number(letter: str) -> Operand:
            return self._number(self.values.get(letters[letter], {}), with_units) or symbol(letter)

        return pieces(formula, number, symbol)

    def result(self, value: Json) -> list[Inline]:
        if number := self._number(value, True):
            return [Maths([row(EQUALS, number.box)])]
        return [Maths([EQUALS]), shown_value(value)]

    def where(self, letters: Mapping[str, str]) -> list[Inline]:
        return separated(
            [Maths([self._symbol(letter, id).box]), " is ", Styled("id", id, id)] for letter, id in letters.items()
        )

    def _symbol(self, letter: str, id: str | None) -> Operand:
        """The letter as the rule file has it, unless that is only the entry's name."""
        if id is None or id not in self.values:
            return Operand(symbol_box(letter.rpartition(".")[2]))
        name = id.rpartition(".")[2]
        is_a_word = letter.isalpha() and letter.islower() and len(letter) > 3  # its symbol could be another's here
        is_its_name = "." in letter or (name == letter and not is_a_word) or name.startswith(f"{letter}_")
        return Operand(Group("link", (symbol_box(self.values[id]["symbol"] if is_its_name else letter),), id))

    def _number(self, value: Json, with_units: bool) -> Operand | None:
        shown, content = value.get("shown"), value.get("value")
        if shown is None or not isinstance(content, float | bool | str):
            return None
        if not isinstance(content, float):
            return Operand(Atom("word", f"“{shown}”" if isinstance(content, str) else shown))
        unit = value["unit"] if with_units and value["unit"] != "1" else None
        return Operand(number_box(shown, unit), shown.startswith("-"), bool(unit) or "e" in shown)


def shown_value(value: Json) -> str:
    return phrases.value_in_words(value | {"unit": printed_unit(value["unit"]) or None})


def quantity(text: str, unit: str | None) -> str:
    return with_unit(text, printed_unit(unit) or None).replace(" ", "\xa0")


def led_by_equals(laid_out: list[Box]) -> list[Box]:
    return [row(EQUALS, laid_out[0]), *laid_out[1:]]
