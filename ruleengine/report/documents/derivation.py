"""The derivation, typeset, in the order of the rule book."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping
from typing import TYPE_CHECKING

from ruleengine.report.account.cells import value_cell
from ruleengine.report.account.steps import Line, StepWriter
from ruleengine.report.documents.blocks import (
    Block,
    Inline,
    Maths,
    Step,
    Styled,
    Text,
    inlines,
    plain,
    prose,
    separated,
    titled,
)
from ruleengine.report.documents.formulas import EQUALS, Formulas, led_by_equals
from ruleengine.report.maths.boxes import row, width
from ruleengine.report.maths.symbols import symbol_box
from ruleengine.report.phrases import is_word
from ruleengine.runtime.records.naming import in_a_sentence

if TYPE_CHECKING:
    from ruleengine.model.records.results import ResultRecord
    from ruleengine.model.records.values import ValueRecord

_ONE_LINE = 86
_DOTTED_NAME = re.compile(r"(?<![\w.\"])[A-Za-z]\w*(?:\.\w+)+")


class Steps(StepWriter):
    def __init__(
        self, record: ResultRecord, *, full: bool = True, prefix: str = "", listed: Collection[str] = ()
    ) -> None:
        """`prefix` keeps a variant's anchors apart from the design's. `listed` are the series that a sheet shows."""
        super().__init__(record, full=full)
        self._prefix, self._listed = prefix, listed
        self._formulas = Formulas({prefix + id: value for id, value in self.values.items()})

    def chapters(self) -> list[Block]:
        chapters: dict[str, list[Step]] = {}
        for id in sorted(self.shown_values(), key=lambda id: self.values[id]["position"]):
            steps = chapters.setdefault(self.values[id]["chapter"], [])
            step = self.of_value(id)
            steps.append(step if self.full else self._tightened(step, steps[-1] if steps else None))
        last_chapter, level = ("Routes and requirements", 2) if self.full else ("Limits", 3)
        chapters[last_chapter] = list(map(self.of_decision, self.shown_decisions()))
        blocks: list[Block] = []
        for chapter, steps in chapters.items():
            anchored = (step._replace(id=self._prefix + step.id, compact=not self.full) for step in steps)
            blocks += titled(level, chapter, *anchored)
        return blocks

    def _tightened(self, step: Step, previous: Step | None) -> Step:
        """A short range goes beside its equation; and a formula that stands just above is not printed again."""
        lines = list(step.lines)
        equations = [index for index, (label, _) in enumerate(lines) if not label]
        if (
            lines[-1][0] == "range"
            and isinstance(inlines(lines[-1][1])[0], Maths)
            and equations
            and _width(lines[equations[-1]][1]) + _width(lines[-1][1]) <= _ONE_LINE
        ):
            beside = [Styled("muted", "\u2003range\u2002"), *inlines(lines.pop()[1])]
            lines[equations[-1]] = ("", [*inlines(lines[equations[-1]][1]), *beside])
        formula = self.values[step.id]["formula"]
        if len(equations) == 2 and previous and self.values[previous.id]["formula"] == formula:
            first, second = equations
            lines[first : second + 1] = [("", [inlines(lines[first][1])[0], *inlines(lines[second][1])])]
            return step._replace(title=[*inlines(step.title), ", likewise"], lines=lines)
        return step._replace(lines=lines)

    def is_worth_a_line(self, part: str) -> bool:
        return part not in self._listed and super().is_worth_a_line(part)

    def equation(self, value: ValueRecord) -> Iterator[Line]:
        text, letters = self._written(value["formula"] or "", value.get("letters", {}))
        is_a_copy = text in letters and not self.full
        count = 0 if is_a_copy else len(self.sides(value))
        sides = [self._formulas.symbols(text, letters, value["symbol"] if self.full else None)] if count else []
        if count > 1:
            sides.append(self._formulas.numbers(text, letters, with_units=not value.get("empirical")))
        lines: list[Inline] = [Maths(led_by_equals(side)) for side in sides]
        symbol = Maths([symbol_box(value["symbol"])])
        result = self._formulas.result(value) if "series" not in value else [Maths([EQUALS]), value_cell(value)]
        if count and "series" in value:
            yield "", [symbol, lines[0]]
            yield from (("", line) for line in lines[1:])
            yield "gives", value_cell(value)
        elif count < 2 or _width([symbol, *lines, *result]) <= _ONE_LINE:
            yield "", [symbol, *lines, *result]
        else:
            yield "", [symbol, lines[0]]
            yield "", [lines[1], *result]

    def formula(self, text: str, letters: Mapping[str, str], numbers: str | None = None) -> list[Inline]:
        written = self._written(text, letters)
        symbols = Maths(self._formulas.symbols(*written))
        if numbers is None:
            return [symbols]
        return [symbols, Styled("muted", "\u2002that is\u2002"), Maths(self._formulas.numbers(*written))]

    def where(self, value: ValueRecord) -> Text:
        foreign, letters = self.foreign_letters(value), value.get("letters", {})
        if self.full:
            return self._formulas.where(foreign)
        if (copied := letters.get(value["formula"] or "")) in self.values:
            return prose(f"it equals: {in_a_sentence(self.values[copied]['title'])}")
        explained: list[Text] = []
        for letter, id in letters.items():
            name = self._short_name(letter, letters)
            if id not in self.values:
                continue
            if letter in foreign or name != letter or self.values[id]["symbol"] == value["symbol"]:
                source, symbol = self.copied_from(id), self.formula(name, {name: id})
                own, title = self.values[source]["symbol"], self.values[source]["title"]
                is_unclear = is_word(own) or own == value["symbol"] or symbol != self.formula(id, {id: source})
                if is_unclear and title.lower() != name:
                    explained.append([*symbol, *prose(f": {in_a_sentence(title)}")])
        return separated(explained, "; ")

    def _written(self, text: str, letters: Mapping[str, str]) -> tuple[str, dict[str, str]]:
        """Each letter leads to a step that is shown, and none is printed as an id."""
        if self.full:
            return text, dict(letters)
        names = {letter: self._short_name(letter, letters) for letter in letters}
        ids = {
            names[letter]: self._prefix + (self.copied_from(id) if id in self.values else id)
            for letter, id in letters.items()
        }
        return _DOTTED_NAME.sub(lambda found: names.get(found[0], found[0]), text), ids

    def _short_name(self, letter: str, letters: Mapping[str, str]) -> str:
        """One that has a symbol will be printed as that."""
        value, last = self.values.get(letters[letter]), letter.rpartition(".")[2]
        is_taken = sum(other.rpartition(".")[2] == last for other in letters) > 1
        return letter if is_taken or not (value and is_word(value["symbol"])) else last


def _width(text: Text) -> float:
    return sum(width(row(*part.pieces)) if isinstance(part, Maths) else len(plain(part)) for part in inlines(text))
