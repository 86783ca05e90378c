"""The inputs, the steps in the order of the rule book, and the readings."""

from collections.abc import Iterator
from itertools import groupby

from ruleengine.model.digits import significant
from ruleengine.report import phrases
from ruleengine.report.documents.blocks import (
    Block,
    Heading,
    Inline,
    Maths,
    Status,
    Step,
    Styled,
    Table,
    Text,
    prose,
    separated,
    titled,
)
from ruleengine.report.documents.formulas import Formulas, led_by_equals, shown_value
from ruleengine.report.documents.verdict import status_of
from ruleengine.report.maths.boxes import row, width
from ruleengine.report.maths.symbols import is_word, printed_unit, symbol_box
from ruleengine.report.phrases import Json

_ONE_LINE = 62
_LISTED_ROWS = 40
_WORDS = {None: "", True: "yes", False: "no"}
_ORIGINS = {"design": "", "given": "", "default": "(default)"}


def input_blocks(record: Json) -> list[Block]:
    values = dict(sorted(phrases.values_from(record, *_ORIGINS).items()))
    rows: list[list[Text]] = [
        [
            [*prose(value["title"]), " ", Styled("id", id)],
            "" if is_word(value["symbol"]) else Maths([symbol_box(value["symbol"])]),
            value.get("typed") or Styled("muted", _ORIGINS[value["origin"]]),
            shown_value(value),
        ]
        for id, value in values.items()
    ]
    blocks = titled(1, "Inputs", Table("wlll", ["Input", "Symbol", "As typed", "As used"], rows, list(values)))
    for id, stated in record["inputs"].items():
        if id in values and isinstance(stated["value"], dict):
            blocks += _listing(values[id]["title"], stated)
    if unused := [id for id in record["inputs"] if id not in values]:
        listed = [[Styled("id", id), record["inputs"][id]["typed"] or ""] for id in unused]
        blocks += titled(3, "Stated, but not needed for this result", Table("ww", ["Input", "As typed"], listed))
    return blocks


def _listing(title: str, stated: Json) -> list[Block]:
    """A long table is in the JSON record, and would only bury the report."""
    columns = stated["value"]
    rows = list(zip(*columns.values(), strict=True))
    if len(rows) > _LISTED_ROWS:
        return []
    units = stated.get("units", {})
    headings = [
        name.replace("_", " ") + (f" [{printed_unit(units[name])}]" if name in units else "") for name in columns
    ]
    cells = [
        [significant(cell) if isinstance(cell, float) else _WORDS.get(cell, cell) for cell in found] for found in rows
    ]
    return titled(3, title, Table("w" * len(columns), headings, cells))


def derivation_blocks(record: Json) -> list[Block]:
    steps = Steps(record)
    values = sorted(phrases.values_from(record, "rule", "part").items(), key=lambda item: item[1]["position"])
    blocks: list[Block] = []
    for chapter, group in groupby(values, key=lambda item: item[1]["chapter"]):
        blocks += [Heading(2, chapter), *(steps.of_value(id) for id, _ in group)]
    blocks += titled(2, "Routes and requirements", *map(steps.of_decision, phrases.decisions(record)))
    readings: list[list[Text]] = [
        [found["clause"], [*prose(found["text"]), " ", *separated(Styled("id", id, id) for id in found["rules"])]]
        for found in record["readings"]
    ]
    return [
        *titled(1, "Derivation", *blocks),
        *titled(1, "Readings of the rule text", Table("lw", ["Clause", "Reading"], readings)),
    ]


class Steps:
    def __init__(self, record: Json) -> None:
        self.record = record
        self.formulas = Formulas(record["values"])

    def of_value(self, id: str) -> Step:
        value = self.record["values"][id]
        return Step(id, prose(value["title"]), value["clause"], list(self._lines(value)))

    def _lines(self, value: Json) -> Iterator[tuple[str, Text]]:
        yield from (("case", self._condition(case)) for case in value.get("cases", ()))
        if "keys" in value:
            keys = [
                [Maths(self.formulas.symbols(letter, {letter: id})), *self.formulas.result(self.record["values"][id])]
                for letter, id in value["keys"].items()
            ]
            yield "table", [*separated(keys), f": {value.get('cell', 'no entry')}"]
        if "solver" in value:
            yield "solver", [f"{value['solver']}, from ", *separated(Styled("id", id, id) for id in value["uses"])]
        else:
            yield from self._equation(value)
        if value["origin"] not in ("rule", "part"):
            yield "from", _source(value)
        if letters := phrases.foreign_letters(self.record, value):
            yield "where", self.formulas.where(letters)
        yield from (("range", self._condition(bounds)) for bounds in value.get("ranges", ()))
        for referral in value.get("referrals", ()):
            yield "referred", [f"{referral['reason']}. ", *prose(referral["advice"] or "")]
        yield from (
            (label, prose(value[key]))
            for label, key in (("reading", "reading"), ("amended", "amended"))
            if key in value
        )

    def _equation(self, value: Json) -> Iterator[tuple[str, Text]]:
        formula, letters = value["formula"], value.get("letters", {})
        count = len(phrases.sides_worth_showing(value))
        sides = [self.formulas.symbols(formula, letters, value["symbol"])] if count else []
        if count > 1:
            sides.append(self.formulas.numbers(formula, letters, with_units=not value.get("empirical")))
        lines: list[Inline] = [Maths(led_by_equals(side)) for side in sides]
        symbol, result = Maths([symbol_box(value["symbol"])]), self.formulas.result(value)
        if count and "series" in value:
            yield from (("", [symbol, lines[0]]), *(("", line) for line in lines[1:]), ("", result))
        elif count < 2 or sum(width(row(*side)) for side in sides) <= _ONE_LINE:
            yield "", [symbol, *lines, *result]
        else:
            yield from (("", [symbol, lines[0]]), ("", [lines[1], *result]))

    def _condition(self, found: Json) -> list[Inline]:
        text: list[Inline] = [Maths(self.formulas.symbols(found["condition"], found["letters"]))]
        if phrases.numbers_help(found):
            text += [
                Styled("muted", "\u2003that is\u2003"),
                Maths(self.formulas.numbers(found["condition"], found["letters"])),
            ]
        if "holds" not in found:
            return text
        is_range = "clause" in found
        status = {True: "met", False: "referred" if is_range else "closed", None: "open"}[found["holds"]]
        return [*text, "\u2003", Status(status, phrases.HOLDS[found["holds"]].replace(" ", "\xa0"))]

    def of_decision(self, found: Json) -> Step:
        lines: list[tuple[str, Text]] = [("applies if", self._condition(found["when"]))] if "when" in found else []
        if found.get("condition") and found["status"] != "not-applicable":
            lines.append(("require", self._condition(found)))
        utilisation = phrases.own_utilisation(found) if "shown" in found else ""
        lines.append(("status", [status_of(found), utilisation and f"; utilisation {utilisation}"]))
        lines += [("amended", prose(found["amended"]))] if "amended" in found else []
        return Step(found["id"], prose(found["title"]), found["clause"], lines)


def _source(value: Json) -> str:
    if value["origin"] == "default":
        return "the default in the rules"
    return f"the design, as {value['typed']}" if value.get("typed") else "the design"
