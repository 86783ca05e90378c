"""A table with a design in each row."""

from collections.abc import Callable, Collection, Mapping
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ruleengine.model.design import Design
from ruleengine.model.doubts import Doubt
from ruleengine.model.fields import Field, Rows
from ruleengine.model.fleet import Fleet, coded, overridden_in_variants
from ruleengine.model.problems import Fault, InputError, Place, Problem, nearest
from ruleengine.reading.designs.fields import read_value
from ruleengine.reading.designs.fleet_wishes import choosing_columns, read_any_fleet
from ruleengine.reading.files.nodes import Node
from ruleengine.reading.tables.table import Column, Table, read_table
from ruleengine.reading.values.choices import fold, match_key
from ruleengine.reading.values.plausibility import warnings_on
from ruleengine.reading.values.single import clean_text, read_single

_ONLY_INPUTS = "a design can state only inputs, and values that the rules let it give"
_NAMING_HEADINGS = ("name", "design", "id", "engine")


class FleetTable(NamedTuple):
    table: Table
    fleet: Fleet
    columns: dict[str, Column]  # by the field that each states
    warnings: list[Problem]

    def name(self, row: int) -> str:
        own = [column for column in self.table.columns if all(column is not found for found in self.columns.values())]
        own = [column for column in own if not _is_about_the_design(column.name)]
        naming = next((column for column in own if match_key(column.name, _NAMING_HEADINGS)), own[0] if own else None)
        return (naming and clean_text(naming.cells[row])) or f"row {row + 1}"

    def placed(self, problem: Problem, row: int) -> Problem:
        """A problem that knows at most its field is given this row's line, and that field's heading."""
        place = problem.place or Place("")
        if place.file == self.table.file:
            return problem
        column = self.columns.get(place.column or "") if not place.file else None
        if place.file and place.file not in self.fleet.base.files:
            problem = problem._replace(message=f"{place}: {problem.message}")
        return problem._replace(place=self.table.place(row, column and column.heading))

    def design(self, row: int, fields: Mapping[str, Field]) -> Design:
        """With what was typed in its cells, and where."""
        if problems := self.fleet.problems.get(row):
            raise InputError(*problems)
        design = self.fleet.design(row, fields)
        stated = {id: column for id, column in self.columns.items() if column.cells[row]}
        typed = {id: _as_typed(column, row) for id, column in stated.items()}
        typed |= {id: rows.typed for id in stated if isinstance(rows := design.values.get(id), Rows) and rows.typed}
        places = {id: self.table.place(row, column.heading) for id, column in stated.items()}
        warnings = [
            warning
            for id in stated
            if id in design.values
            for warning in warnings_on(design.values[id], typed[id], fields[id], places[id])
        ]

        def as_typed(own: Design) -> Design:
            return own._replace(typed=own.typed | typed, places=own.places | places)

        return as_typed(design)._replace(
            name=self.name(row),
            warnings=(*self.warnings, *warnings),
            variants=tuple(map(as_typed, design.variants)),
            files=(self.table.file, *design.files),
        )


def _as_typed(column: Column, row: int) -> str:
    text = clean_text(column.cells[row])
    return f"{text} {column.unit}" if column.unit not in (None, "1", "-") and text[-1:].isdigit() else text


def read_fleet_table(
    path: Path, fields: Mapping[str, Field], base: Design, ignored: Collection[str] = ()
) -> FleetTable:
    """The columns of the `ignored` fields are left unread."""
    table = read_table(path, is_known=lambda heading: match_key(heading, fields) is not None)
    if base.values and not any(match_key(column.name, fields) for column in table.columns):
        table = read_any_fleet(path, fields)  # its rows may differ from the base in their edition or dates alone
    columns: dict[str, Column] = {}
    warnings, doubts = list(table.warnings), []
    sections = {id.partition(".")[0] for id in fields}
    for column in table.columns:
        if id := match_key(column.name, fields):
            if columns.setdefault(id, column) is not column:
                message = f"the columns '{columns[id].heading}' and '{column.heading}' both mean {id}"
                raise InputError(Problem("repeated-heading", message, table.header, "remove one"))
        elif _is_about_the_design(column.name) and not match_key(column.name.partition(".")[0], sections):
            continue
        elif warning := _suspect_heading(column.name, fields, table.header._replace(column=column.heading)):
            warnings.append(warning)
            looks_misspelt = warning.hint != _ONLY_INPUTS or match_key(column.name.partition(".")[0], sections)
            if looks_misspelt and column.cells.any():
                hint = f"correct the heading ({warning.hint}), or start it with 'note' if the column is your own"
                doubts.append(Doubt(f"column.{fold(column.name)}", warning.message, hint, warning.place))
    is_headed = bool(columns or (base.values and choosing_columns(table, fields)))
    if not is_headed or not len(table):
        message = "the table has no rows" if is_headed else "no column is headed with a field of a design"
        hint = "head each column with a field's id and unit, as in 'section.field [mm]', and put a design in each row"
        raise InputError(*warnings, Problem("missing-field", message, table.header, hint))
    columns = {id: column for id, column in columns.items() if not match_key(id, ignored)}
    hint = "take it out of the variant, or remove the column"
    if lost := overridden_in_variants(base, columns, "a column of the table would replace", hint, warn=False):
        raise InputError(*lost)
    return FleetTable(table, _fleet(table, columns, fields, _doubting(base, doubts), path.parent), columns, warnings)


def _is_about_the_design(heading: str) -> bool:
    """Such a column states no field, but the row's edition, one of its dates, or a key of its project."""
    group, dot, _ = fold(heading).partition(".")
    return group in ("dates", "project") if dot else group == "edition"


def _doubting(base: Design, doubts: list[Doubt]) -> Design:
    variants = tuple(_doubting(variant, doubts) for variant in base.variants)
    return base._replace(doubts=(*base.doubts, *doubts), variants=variants) if doubts else base


def _suspect_heading(name: str, fields: Mapping[str, Field], place: Place) -> Problem | None:
    if fold(name).startswith("note"):
        return None
    as_an_id = ".".join(name.replace("_", " ", 1).split(maxsplit=1))
    namesakes = [
        id for id in fields if match_key(name, [id.partition(".")[2]]) and name.lower() not in ("type", "name")
    ]
    match = nearest(name, fields, 0.8) or nearest(as_an_id, fields, 0.85) or " or ".join(namesakes[:3])
    if not match and "." not in name.strip("."):
        return None
    hint = f"did you mean {match}?" if match else _ONLY_INPUTS
    return Problem(
        "unknown-field", f"'{name}' is no field, so the column is not used in the check", place, hint, is_warning=True
    )


def _fleet(table: Table, columns: dict[str, Column], fields: Mapping[str, Field], base: Design, folder: Path) -> Fleet:
    problems = {row: [problem] for row, problem in table.row_problems.items()}
    numbers, compound = {}, {}
    for id, column in columns.items():
        field = fields[id]
        if field.many or field.columns:
            compound[id], faults = _by_text(
                table, column, lambda text, own=field: read_value(Node(text, Place("")), own, folder)
            )
        elif field.unit is None:
            values, faults = _by_text(table, column, lambda text, own=field: coded(read_single(text, own)))
            numbers[id] = np.array(values, dtype=float)
        else:
            numbers[id], faults = table.numbers(column, field.unit, amplitude=field.amplitude)
        for row, problem in faults.items():
            if row not in table.row_problems:
                problems.setdefault(row, []).append(problem)
    files = {
        file for values in compound.values() for value in values if isinstance(value, Rows) for file in value.files
    }
    return Fleet(base._replace(files=(*base.files, *sorted(files))), len(table), numbers, compound, problems)


def _by_text(table: Table, column: Column, read: Callable[..., Any]) -> tuple[list[Any], dict[int, Problem]]:
    """Each distinct text is read once."""
    texts = column.cells.split()
    values: dict[str, Any] = {"": None}
    faults: dict[str, Problem] = {}
    for text in set(texts) - {""}:
        try:
            values[text] = read(text)
        except Fault as fault:
            faults[text] = fault.at(None)
        except InputError as error:
            first = error.problems[0]
            faults[text] = first._replace(
                message=f"{first.place}: {first.message}" if first.place and first.place.file else first.message,
                details=(),
            )
    placed = {
        row: faults[text]._replace(place=table.place(row, column.heading))
        for row, text in (enumerate(texts) if faults else ())
        if text in faults
    }
    return list(map(values.get, texts)), placed
