"""The form of a design, made from the rule data: its fields, and which of them apply."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from ruleengine.api.editions import plan_of
from ruleengine.model.design import Design
from ruleengine.model.fields import Field
from ruleengine.model.plan import Plan
from ruleengine.model.problems import Fault, InputError
from ruleengine.model.records import Json
from ruleengine.reading.values.single import read_single
from ruleengine.report.phrases import is_word, printed_unit, with_greek
from ruleengine.report.templates.design import blanks, what_to_type
from ruleengine.runtime.single.evaluation import Evaluation
from ruleengine.runtime.single.relevance import relevant_fields
from ruleengine.workbench.editing.units import units_for


def form_of(plan: Plan) -> Json:
    usual = blanks(plan, None) if plan.root else []
    needed = {blank.field.name for blank in usual if blank.is_needed}
    fields = []
    for id, field in _own_first(plan):
        entry: Any = plan.entries[id]
        in_the_form = {
            "symbol": "" if is_word(entry.about.symbol) else with_greek(entry.about.symbol),
            "clause": entry.about.clause,
            "usual": id in needed,
            "conditional": bool(entry.relevant_when) and not field.optional and field.default is None,
        }
        fields.append(_described(field) | in_the_form)
    return {"fields": fields, "dates": plan.edition.applies_by, "templates": list(plan.templates)}


def _own_first(plan: Plan) -> list[tuple[str, Field]]:
    """What another rule book borrows from the usual one comes after its own sections."""
    usual = plan_of(None)
    borrowed = usual.fields if plan.edition.book != usual.edition.book else {}
    return sorted(plan.fields.items(), key=lambda item: item[0] in borrowed)


def _described(field: Field) -> Json:
    expects = what_to_type(field)
    first_number = next((column for column in field.columns if column.unit not in (None, "1")), None)
    return {
        "id": field.name,
        "title": field.title,
        "kind": field.kind,
        "unit": None if field.unit == "1" else field.unit,
        "printedUnit": printed_unit(field.unit),
        "units": units_for(field.unit),
        "label": field.label,
        "isCurve": field.exports.cycles is not None,
        "choices": field.choices,
        "many": field.many,
        "help": field.help,
        "expects": expects + (f"; {field.allowed.in_words(field.unit)}" if field.allowed else ""),
        "default": expects.partition("; default ")[2],
        "optional": field.optional or field.default is not None,
        "columns": [_described(column) | {"isUsual": column is first_number} for column in field.columns],
    }


def relevance(evaluation: Evaluation) -> Json:
    """`idle` are the fields that the design states although they do not apply to it."""
    offered = relevant_fields(evaluation)
    entries: Mapping[str, Any] = evaluation.entries
    doubtful = [entries[id] for id, applies in offered.items() if not applies and id in evaluation.design.values]
    return {
        "applying": [id for id, applies in offered.items() if applies],
        "idle": {
            entry.id: entry.relevant_when.text
            for entry in doubtful
            if evaluation.compute(entry.relevant_when, entry, []) is False
        },
    }


def relevance_despite_faults(plan: Plan, values: Json) -> Json:
    """From the single values that can be read. The page keeps the fields that it shows, so this only adds to them."""
    readable = {}
    for id, text in values.items():
        if (field := plan.fields.get(id)) and not field.columns and not field.many:
            with suppress(Fault):
                readable[id] = read_single(text, field)
    try:
        return {"applying": relevance(Evaluation(plan, Design("", readable, {}, {})))["applying"]}
    except InputError:
        return {"applying": []}
