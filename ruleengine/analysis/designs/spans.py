"""An input that is to be varied, and between which values: ID, or ID=FROM..TO."""

import math
from collections.abc import Iterable
from typing import Any, NamedTuple

from ruleengine.model.design import Design
from ruleengine.model.digits import with_unit
from ruleengine.model.fields import Field, Rows
from ruleengine.model.fleet import overridden_in_variants
from ruleengine.model.plan import Plan
from ruleengine.model.problems import Fault, InputError, Place, Problem, did_you_mean
from ruleengine.reading.values.choices import match_key
from ruleengine.reading.values.quantities import read_quantity, split_quantity
from ruleengine.runtime.single.evaluation import Evaluation

_NARROWEST = 1e-8  # of its ends


class Span(NamedTuple):
    field: Field
    present: float | None  # the design's own value, or that of the rule which it would replace
    ends: tuple[float, float] | None
    cell: tuple[str, int] | None = None  # the list and the row, if `field` is a column

    def at(self, design: Design, value: float) -> dict[str, Any]:
        """The change that gives it this value."""
        if self.cell is None:
            return {self.field.name: value}
        id, row = self.cell
        rows: Rows = design.values[id]
        cells = [value if index == row else cell for index, cell in enumerate(rows.columns[self.field.name])]
        return {id: rows._replace(columns={**rows.columns, self.field.name: cells})}

    def around(self, low: float, high: float) -> tuple[float, float]:
        """The stated ends, or else these multiples of the present value."""
        if self.ends:
            return self.ends
        if not self.present:
            name, unit = self.field.name, self.field.unit
            state = "has no value to start from" if self.present is None else "is zero, which sets no scale"
            hint = f'say between which values, as in --vary "{name}=1..{with_unit("5", unit)}"'
            raise InputError(Problem("usage", f"{name} {state}", None, hint))
        return min(self.present * low, self.present * high), max(self.present * low, self.present * high)


def read_span(text: str, plan: Plan, design: Design) -> Span:
    name, _, between = (part.strip() for part in text.partition("="))
    place, id = Place(f"--vary {name}"), match_key(name, plan.fields)
    if id is None:
        raise InputError(Problem("unknown-field", "a design cannot state this", place, did_you_mean(name, plan.fields)))
    field = plan.fields[id]
    if field.unit is None or field.many:
        raise InputError(
            Problem("wrong-type", "only a single number can be varied", place, "try each choice with --set")
        )
    present = Evaluation(plan, design).value(id)
    try:
        ends = _ends(between, field.unit, field.kind == "integer") if between else None
    except Fault as fault:
        raise InputError(fault.at(place)) from None
    return Span(field, present if isinstance(present, float) else None, ends)


def cell_span(design: Design, id: str, row: int, column: Field) -> Span:
    rows = design.values.get(id)
    cells = rows.columns.get(column.name, ()) if isinstance(rows, Rows) else ()
    if row >= len(cells) or not isinstance(cells[row], float):
        raise InputError(Problem("usage", "the cell has no number to start from"))
    if own := overridden_in_variants(design, [id], "a change of this cell would replace", "", warn=False):
        raise InputError(*own)
    return Span(column, cells[row], None, (id, row))


def variant_warnings(spans: Iterable[Span], design: Design) -> list[Problem]:
    ids, hint = [span.field.name for span in spans], "the answer holds only if the variant is given the same value"
    return overridden_in_variants(design, ids, "is varied along with the design's", hint, warn=True)


def _ends(text: str, unit: str, is_whole: bool) -> tuple[float, float]:
    first, dots, last = text.partition("..")
    if not dots or last.startswith("."):
        raise Fault("usage", f"'{text}' is no range", "write it as FROM..TO, such as 240..300 mm")
    low = read_quantity(first.strip(), unit, bare_unit=split_quantity(last.strip())[1] or None)
    high = read_quantity(last.strip(), unit)
    if not low < high:
        raise Fault("usage", f"the range '{text}' is empty", "put the lower end first")
    if is_whole and not (low.is_integer() and high.is_integer()):
        raise Fault("usage", f"the range '{text}' must have whole ends", "this input is a count")
    if not _NARROWEST * max(abs(low), abs(high)) < high - low < math.inf:
        raise Fault("usage", f"the range '{text}' is too narrow, or too wide, to be divided")
    return low, high
