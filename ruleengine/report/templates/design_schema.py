"""The JSON Schema of an edition's design files, which gives completion and help in an editor."""

from ruleengine.model.fields import Field
from ruleengine.model.plan import Plan
from ruleengine.model.records import Json
from ruleengine.reading.designs.design import DESIGN_FORMAT
from ruleengine.report.templates.design import ABOUT, ACCEPTED, what_to_type

_HOW_TO_READ = {
    "file": "Its name. With one result in each file: a list of names, or for each column its file.",
    "columns": "For each column of ours, its heading or position in the file.",
    "units": "For each column of ours, its unit.",
    "unit": "The unit of every column that it fits and that states none.",
    "ignore": "Headings or positions of columns that do not matter.",
    "frame": "Of several results in the file, the number of the one to read, or last.",
    "sheet": "The sheet of a workbook.",
    "lines": "The lines to read, as in 12-731.",
    "decimal": "The decimal mark: point or comma.",
}
_TABLE_FILE = {
    "properties": {key: {"description": words} for key, words in _HOW_TO_READ.items()},
    "additionalProperties": False,
    "required": ["file"],
}


def design_schema(plan: Plan) -> Json:
    """It describes the usual spelling; the reader accepts more."""
    sections: dict[str, Json] = {}
    for id, field in plan.fields.items():
        section, _, name = id.partition(".")
        sections.setdefault(section, {})[name] = _of_field(field, plan.entries[id].about.clause)
    references = {section: {"$ref": f"#/$defs/{section}"} for section in sections}
    variants = {
        "description": "What differs in each variant.",
        "type": "array",
        "items": _group({"name": {}, **references}),
    }
    headings = {
        "$schema": {},
        "format": {"enum": [int(DESIGN_FORMAT), DESIGN_FORMAT]},
        "name": {},
        "edition": {"description": ABOUT["edition"], "type": ["string", "null"]},
        "dates": {"description": ABOUT["dates.contract"], "type": ["object", "null"], "properties": {"contract": {}}},
        "project": {"description": ABOUT["project.job"], "type": ["object", "null"]},
        "accepted": {"description": ACCEPTED, "type": ["object", "null"]},
        "variants": variants,
    }
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": f"ruleengine design file, as `ruleengine schema {plan.edition.id}` prints it",
        **_group(headings | references),
        "$defs": {section: _group(fields) for section, fields in sections.items()} | {"table-file": _TABLE_FILE},
    }


def _group(properties: Json) -> Json:
    return {"type": ["object", "null"], "additionalProperties": False, "properties": properties}


def _of_field(field: Field, clause: str | None = None) -> Json:
    typed = "rows, or a table file" if field.columns else what_to_type(field)
    schema: Json = {
        "description": " ".join(filter(None, (f"{field.title} [{typed}]", clause and f"({clause})", field.help)))
    }
    if field.columns:
        row = _group({column.name: _of_field(column) for column in field.columns})
        names = {"propertyNames": {"enum": [column.name for column in field.columns]}}
        return schema | {
            "$ref": "#/$defs/table-file",
            "properties": {"columns": names, "units": names},
            "items": row | {"type": ["object", "null", "string"]} if field.label else row,
        }
    options = [True, False, "yes", "no"] if field.kind == "flag" else field.choices
    if options:
        return schema | ({"items": {"enum": [*options]}} if field.many else {"enum": [*options, None]})
    return schema
