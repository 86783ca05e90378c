"""A design file to fill in, made from the rule data."""

from itertools import groupby
from typing import Any, NamedTuple

from ruleengine.model.digits import significant, with_unit
from ruleengine.model.fields import Field
from ruleengine.model.plan import Plan
from ruleengine.model.problems import InputError, Place, Problem, did_you_mean
from ruleengine.reading.designs.design import DESIGN_FORMAT, read_design
from ruleengine.reading.files.nodes import Node
from ruleengine.report.phrases import YES_OR_NO
from ruleengine.report.text.layout import wrapped
from ruleengine.runtime.single.assessment import assess
from ruleengine.runtime.single.relevance import relevant_fields

ABOUT = {
    "edition": "The edition to check it under, unless the command names another.",
    "dates.contract": "As YYYY-MM-DD. An edition says which date decides whether it applies.",
    "project.job": "Free keys, such as job and drawing, which every report prints.",
}
ACCEPTED = "Below it, the id of each doubt that a reviewer has looked into, with the reason."
HOW_TO_READ = "To read an export as it is: {file: NAME, columns: {...}, units: {...}, ignore: [...]}."


class Blank(NamedTuple):
    field: Field
    clause: str
    is_needed: bool
    preset: str


def blanks(plan: Plan, kind: str | None, *, everything: bool = False) -> list[Blank]:
    """By section. Sections that a plain check never needs are left out, unless `everything` is asked for."""
    if kind is not None and kind not in plan.templates:
        hint = did_you_mean(kind, plan.templates, f"the kinds are {', '.join(plan.templates)}")
        raise InputError(Problem("unknown-name", f"{plan.edition.id} has no template '{kind}'", None, hint))
    presets = plan.templates[kind] if kind else next(iter(plan.templates.values()), {})
    design = read_design({}, plan.fields, {id: Node(text, Place(plan.edition.file)) for id, text in presets.items()})
    assessment = assess(plan, design)
    needed = {*presets, *assessment.gap.missing, *assessment.gap.may_need}
    offered = relevant_fields(assessment.evaluation)
    conditional = {id for id, is_certain in offered.items() if not is_certain}
    sections = list(dict.fromkeys(_section(id) for id in offered if everything or id in needed))
    ids = sorted((id for id in offered if _section(id) in sections), key=lambda id: sections.index(_section(id)))
    is_needed = (needed - conditional) | set(assessment.gap.missing)
    return [Blank(plan.fields[id], plan.entries[id].about.clause, id in is_needed, presets.get(id, "")) for id in ids]


def about_the_design(found: list[Blank]) -> dict[str, str]:
    """A rule book's own section of the same name comes first."""
    sections = {_section(blank.field.name) for blank in found}
    return {key: words for key, words in ABOUT.items() if _section(key) not in sections}


def design_template(plan: Plan, found: list[Blank]) -> str:
    lines = [
        f"# A design for ruleengine, with the fields of edition {plan.edition.id}.",
        "# Write each value with its unit, as in 270 mm. A field without a value is missing, never zero.",
        "# The fields that start with # are optional. `ruleengine new design --all` lists every one.",
        f"format: {DESIGN_FORMAT}",
        "name:",
    ]
    for key, words in about_the_design(found).items():
        lines += _commented(f"# {key}:", words)
    if all(_section(blank.field.name) != "accepted" for blank in found):
        lines += _commented("# accepted:", ACCEPTED)
    for section, group in groupby(found, key=lambda blank: _section(blank.field.name)):
        lines += ["", f"{section}:"]
        for blank in sorted(group, key=lambda blank: not blank.is_needed):
            lines += _lines(blank)
    return "\n".join(lines) + "\n"


def _lines(blank: Blank) -> list[str]:
    field = blank.field
    key = f"  {'' if blank.is_needed else '# '}{field.name.partition('.')[2]}: {blank.preset}"
    words = f"{field.title} [{what_to_type(field)}] ({blank.clause}). {field.help or ''}".strip()
    words += f" {HOW_TO_READ}" if field.kind == "table" else ""
    return _commented(key, words)


def _commented(key: str, words: str) -> list[str]:
    return wrapped(words, f"{key:<34} # ", f"{'':<34} # ")


def what_to_type(field: Field) -> str:
    if field.columns:
        filled_in = field.exports.elements and field.exports.elements.marked_by
        columns = [own for own in field.columns if own.name != filled_in]
        names = ", ".join(own.name if own.unit in (None, "1") else f"{own.name} in {own.unit}" for own in columns)
        return f"{'a table file' if field.kind == 'table' else 'a list of rows'} with {names}"
    words = {"flag": "yes or no", "text": "text", "integer": "a whole number", "choice": " | ".join(field.choices)}
    kind = words.get(field.kind) or ("a number" if field.unit == "1" else str(field.unit))
    default = "" if field.default is None else f"; default {_typed(field.default, field.unit)}"
    return f"{'a list: ' if field.many else ''}{kind}{default}"


def _typed(value: Any, unit: str | None) -> str:
    if isinstance(value, tuple):
        return ", ".join(_typed(item, unit) for item in value)
    if isinstance(value, bool):
        return YES_OR_NO[value]
    return with_unit(significant(value), unit) if isinstance(value, float) else str(value)


def _section(id: str) -> str:
    return id.partition(".")[0]
