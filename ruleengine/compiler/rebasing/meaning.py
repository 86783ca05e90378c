"""An entry's text in a form that can be merged: with ids for its letters, and each cell under its column."""

import re
from collections.abc import Callable, Container, Mapping
from typing import Any

from ruleengine.compiler.editions.changes import squeezed
from ruleengine.compiler.editions.written import Written

Fields = dict[str, Any]

ORDERED_LISTS = ("cases", "exceptions", "alternatives", "if_referred", "like", "rows_by", "columns_by")
UNORDERED_LISTS = ("ranges", "requires", "attached_to", "choices", "columns", "also_called", "rules")
_FORMULAS = ("formula", "when", "where", "interpolate", "holds", "require", "relevant_when", "arguments", "rows")
_NAMES = ("ask", "over", "shows", "requires", "alternatives", "if_referred", "attached_to", "like")
_WITH_NAMES = (*_FORMULAS, *_NAMES, "rows_by", "columns_by")
_KEYED_BY_NAMES = ("empirical", "given", "expect")
_QUOTING_NAMES = ("message", "hint")
# Words in quotes and units in brackets are matched only to be passed over.
_TOKEN = re.compile(r'"[^"]*"|\[[^\]]*\]|(?<![\w.])[A-Za-z][\w.]*+(?!\s*\()')


class Speller:
    """Goes from letters to ids and back. It remembers how each formula was written, to give it back that way."""

    def __init__(self) -> None:
        self._spellings: dict[str, list[str]] = {}

    def meaning(self, entry: Written, ids: Container[str]) -> Fields:
        def noted(text: str) -> str:
            meant = _with_ids(text, letters, ids)
            self._spellings.setdefault(meant, []).append(text)
            return meant

        letters, fields = letters_of(entry), squeezed(entry.node.plain())
        if not isinstance(fields, dict):
            return {}
        fields.pop("reason", None)
        meaning: Fields = _respelt(with_lists(fields), noted)
        return _with_table(meaning, _by_column)

    def written(self, meaning: Fields, letters: Mapping[str, str], ids: Container[str]) -> Fields:
        by_id = {id: letter for letter, id in letters.items()}

        def spelt(meant: str) -> str:
            lettered = _TOKEN.sub(lambda name: by_id.get(name[0], name[0]), meant)
            known = (*self._spellings.get(meant, ()), lettered)
            return next((text for text in known if _with_ids(text, letters, ids) == meant), meant)

        fields: Fields = _respelt(_with_table(meaning, _in_lists), spelt)
        return fields


def letters_of(entry: Written) -> dict[str, str]:
    return {letter: str(node.value) for letter, node in entry.letters.items()}


def _with_ids(text: str, letters: Mapping[str, str], ids: Container[str]) -> str:
    def resolved(name: re.Match[str]) -> str:
        head, dot, rest = name[0].partition(".")
        is_an_id = ".".join(name[0].split(".")[:2]) in ids
        return letters[head] + dot + rest if head in letters and not is_an_id else name[0]

    return _TOKEN.sub(resolved, text)


def _respelt(data: Any, spell: Callable[[str], str], key: str = "") -> Any:
    if isinstance(data, dict) and key == "unless_verdict_stands_with":
        return {spell(name): spell(item or "") for name, item in data.items()}
    if isinstance(data, dict) and key in _KEYED_BY_NAMES:
        return {spell(name): item for name, item in data.items()}
    if isinstance(data, dict):
        return {name: _respelt(item, spell, key if key in _WITH_NAMES else name) for name, item in data.items()}
    if isinstance(data, list):
        return [_respelt(item, spell, key) for item in data]
    if data and key in _QUOTING_NAMES:
        return re.sub(r"(?<=\{)[^{}]*(?=\})", lambda name: spell(name[0]), data)
    return spell(data) if data and key in _WITH_NAMES else data


def with_lists(fields: Fields) -> Fields:
    """A single item may be written without brackets."""
    lists = (*ORDERED_LISTS, *UNORDERED_LISTS)
    listed = {key: [item] if key in lists and isinstance(item, str) else item for key, item in fields.items()}
    return _with_table(listed, with_lists)


def _with_table(fields: Fields, change: Callable[[Fields], Fields]) -> Fields:
    return fields | {"table": change(fields["table"])} if isinstance(fields.get("table"), dict) else fields


def _by_column(table: Fields) -> Fields:
    columns, rows = table.get("columns"), table.get("rows")
    if not columns or not isinstance(rows, dict):
        return table
    listed = {heading: cells if isinstance(cells, list) else [cells] for heading, cells in rows.items()}
    return table | {"rows": {row: dict(zip(columns, cells, strict=False)) for row, cells in listed.items()}}


def _in_lists(table: Fields) -> Fields:
    columns, rows = table.get("columns"), table.get("rows")
    if not columns or not isinstance(rows, dict):
        return table
    return table | {"rows": {row: [cells.get(column) for column in columns] for row, cells in rows.items()}}
