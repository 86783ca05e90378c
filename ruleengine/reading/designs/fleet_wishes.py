"""What each row of a table of designs says about its edition."""

from collections.abc import Mapping
from pathlib import Path

from ruleengine.model.fields import Field
from ruleengine.model.problems import Problem
from ruleengine.reading.designs.wishes import Wishes, wishes_in
from ruleengine.reading.files.nodes import Node
from ruleengine.reading.tables.table import Column, Table, read_table
from ruleengine.reading.values.choices import match_key


def read_any_fleet(path: Path, fields: Mapping[str, Field]) -> Table:
    """Its columns may be those of another rule book than `fields`."""
    return read_table(path, is_known=lambda name: bool(match_key(name, [*fields, "edition"])) or _is_a_date(name))


def _is_a_date(heading: str) -> bool:
    return "." in heading and match_key(heading.partition(".")[0], ["dates"]) is not None


def choosing_columns(table: Table, fields: Mapping[str, Field]) -> list[Column]:
    own = [column for column in table.columns if not match_key(column.name, fields)]
    return [column for column in own if match_key(column.name, ["edition"]) or _is_a_date(column.name)]


def sections_of(table: Table) -> Wishes:
    names = (column.name.partition(".") for column in table.columns if not _is_a_date(column.name))
    return Wishes(sections=frozenset(first.lower() for first, dot, _ in names if dot and first.lower() != "project"))


def wishes_of_row(table: Table, columns: list[Column], row: int, problems: list[Problem]) -> Wishes:
    cells = [(column.name, Node(column.cells[row], table.place(row, column.heading))) for column in columns]
    return wishes_in(cells, Path(table.file).parent, problems)._replace(sections=sections_of(table).sections)
