"""Designs as files: YAML of one that exists, and a workbook to fill in."""

import io
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ruleengine.model.design import Design
from ruleengine.model.fields import Field, Rows
from ruleengine.reading.designs.design import DESIGN_FORMAT
from ruleengine.reading.files.paths import named_from
from ruleengine.report.templates.design import HOW_TO_READ, Blank, about_the_design, what_to_type
from ruleengine.report.templates.yaml_text import dump_yaml


def design_yaml(design: Design, fields: Mapping[str, Field], folder: Path) -> str:
    """For a file in `folder`. It reads back as the same values."""
    # What a reviewer accepted is left out: that was said of another design.
    groups = {key: dict(lines) for key, lines in (("project", design.project), ("dates", design.dates)) if lines}
    content = {"format": DESIGN_FORMAT, "name": design.name, **groups, **_sections(design, {}, fields, folder)}
    if design.variants:
        content["variants"] = [
            {"name": own.name, **_sections(own, design.values, fields, folder)} for own in design.variants
        ]
    return dump_yaml(content)


def _sections(
    design: Design, inherited: Mapping[str, Any], fields: Mapping[str, Field], folder: Path
) -> dict[str, Any]:
    sections: dict[str, Any] = {}
    for id, value in design.values.items():
        if inherited.get(id) is not value:
            section, _, name = id.partition(".")
            sections.setdefault(section, {})[name] = _written(value, fields[id], folder)
    return sections


def _written(value: Any, field: Field, folder: Path) -> Any:
    if isinstance(value, Rows):
        if value.source:
            from ruleengine.reading.exports.source import with_files_renamed

            source = with_files_renamed(value.source, lambda name: named_from(name, folder))
            return source["file"] if len(source) == 1 and isinstance(source["file"], str) else source
        columns = {column.name: column for column in field.columns}
        return [
            {name: _written(cell, columns[name], folder) for name, cell in row.items() if cell is not None}
            for row in value.records()
        ]
    if isinstance(value, tuple):
        return [_written(item, field, folder) for item in value]
    if isinstance(value, float):
        return repr(value).removesuffix(".0") + ("" if field.unit == "1" else f" {field.unit}")
    return str(value).lower() if isinstance(value, bool) else value


def design_workbook(blanks: list[Blank]) -> bytes:
    import xlsxwriter

    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True, "strings_to_formulas": False}) as book:
        sheet = book.add_worksheet("Design")
        styles: tuple[dict[str, Any], ...] = (
            {"bold": True, "bottom": 1, "bg_color": "#e4e8ee"},
            {"bg_color": "#fff6d6", "border": 1, "border_color": "#d5dae1"},
            {"border": 1, "border_color": "#d5dae1"},
            {"text_wrap": True},
            {},
        )
        header, needed, optional, wrapping, plain = (book.add_format({"valign": "top", **style}) for style in styles)
        for column, width in enumerate((36, 22, 12, 10, 80)):
            sheet.set_column(column, column, width, wrapping if column == 4 else plain)
        sheet.write_row(0, 0, ["field", "value", "unit", "needed", "description"], header)
        sheet.freeze_panes(1, 0)
        sheet.write_row(1, 0, ["format", DESIGN_FORMAT])
        sheet.write_string(2, 0, "name")
        sheet.write_blank(2, 1, None, needed)
        about = about_the_design(blanks)
        for row, (key, words) in enumerate(about.items(), start=3):
            sheet.write_row(row, 0, [key, "", "", "", words])
            sheet.write_blank(row, 1, None, optional)
        for row, (field, clause, is_needed, preset) in enumerate(blanks, start=3 + len(about)):
            kind = " Part several with a comma and a space." if field.many else ""
            if field.columns:
                kind = f" Give {what_to_type(field._replace(kind='table'))}. {HOW_TO_READ}"
            unit = field.unit if field.unit != "1" and not field.many else ""
            description = f"{field.title} ({clause}). {field.help or ''}{kind}".strip()
            sheet.write_row(row, 0, [field.name, "", unit, "yes" if is_needed else "", description])
            sheet.write(row, 1, preset, needed if is_needed else optional)
            if (choices := ("yes", "no") if field.kind == "flag" else field.choices) and not field.many:
                sheet.data_validation(row, 1, row, 1, {"validate": "list", "source": list(choices)})
    return content.getvalue()
