"""The formulas of a record or of a rule book, with symbols that link to their steps, or with numbers put in."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any

from ruleengine.report import phrases
from ruleengine.report.documents.blocks import Inline, Maths, Styled, Text, separated
from ruleengine.report.maths.boxes import Atom, Box, Group, row
from ruleengine.report.maths.layout import WIDEST_PIECE, Operand, pieces
from ruleengine.report.maths.symbols import number_box, symbol_box

if TYPE_CHECKING:
    from ruleengine.model.records.values import ValueRecord

EQUALS = Atom("operator", "=")


class Formulas:
    def __init__(
        self, values: Mapping[str, Mapping[str, Any]], *, linked: bool = True, widest: float = WIDEST_PIECE
    ) -> None:
        """`values` has at least the `symbol` of each id; for numbers, also its `shown` and `unit`."""
        self.values, self.linked, self.widest = values, linked, widest

    def symbols(self, formula: str, letters: Mapping[str, str], own_symbol: str | None = None) -> list[Box]:
        names = self._names(letters, own_symbol)
        return pieces(
            formula, lambda letter: self._symbol(names.get(letter, letter), letters.get(letter)), widest=self.widest
        )

    def numbers(self, formula: str, letters: Mapping[str, str], *, with_units: bool = True) -> list[Box]:
        names = self._names(letters, None)

        def symbol(letter: str) -> Operand:
            return self._symbol(names[letter], letters[letter])

        def number(letter: str) -> Operand:
            return self._number(self.values.get(letters[letter], {}), with_units) or symbol(letter)

        return pieces(formula, number, symbol, self.widest)

    def result(self, value: ValueRecord) -> list[Inline]:
        if number := self._number(value, True):
            return [Maths([row(EQUALS, number.box)])]
        return [Maths([EQUALS]), shown_value(value)]

    def where(self, letters: Mapping[str, str], title: Callable[[str], str] | None = None) -> list[Inline]:
        """What each letter stands for, by its id or by its title."""
        names = self._names(letters, None)
        meanings: list[Text] = []
        for letter, id in letters.items():
            meaning: list[Inline] = [": ", Styled("link", title(id), id)] if title else [" is ", Styled("id", id, id)]
            meanings.append([Maths([self._symbol(names[letter], id).box]), *meaning])
        return separated(meanings, "; " if title else ", ")

    def _names(self, letters: Mapping[str, str], own_symbol: str | None) -> dict[str, str]:
        """Two values never share a symbol in one equation: each then stands as its id."""
        names = {letter: self._name(letter, id) for letter, id in letters.items()}
        taken = [own_symbol, *names.values()]
        return {letter: name if taken.count(name) == 1 else letters[letter] for letter, name in names.items()}

    def _name(self, letter: str, id: str) -> str:
        """The letter as the rule file has it, unless that is only the entry's name and it has a symbol."""
        name = id.rpartition(".")[2]
        symbol = self.values[id]["symbol"] if id in self.values else name
        if "." in letter:
            return letter if phrases.is_word(symbol) else symbol
        is_its_name = name == letter and not (letter.isalpha() and phrases.is_word(letter))
        return symbol if is_its_name or name.startswith(f"{letter}_") else letter

    def _symbol(self, name: str, id: str | None) -> Operand:
        box = symbol_box(name)
        return Operand(Group("link", (box,), id) if self.linked and id in self.values else box)

    def _number(self, value: Mapping[str, Any], with_units: bool) -> Operand | None:
        shown, content = value.get("shown"), value.get("value")
        if shown is None or not isinstance(content, float | bool | str):
            return None
        if not isinstance(content, float):
            return Operand(Atom("word", f"“{shown}”" if isinstance(content, str) else shown))
        unit = value["unit"] if with_units and value["unit"] != "1" else None
        return Operand(number_box(shown, unit), shown.startswith("-"), bool(unit) or "e" in shown)


def shown_value(value: ValueRecord) -> str:
    return phrases.value_in_words({**value, "unit": phrases.printed_unit(value["unit"]) or None})


def led_by_equals(laid_out: list[Box]) -> list[Box]:
    return [row(EQUALS, laid_out[0]), *laid_out[1:]]
