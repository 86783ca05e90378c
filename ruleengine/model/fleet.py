"""Many designs: one base, and the fields that differ from row to row."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from ruleengine.model.design import Design
from ruleengine.model.fields import Field
from ruleengine.model.problems import Problem

_WORDS: list[str] = []
_CODES: dict[str, float] = {}


def word_code(word: str) -> float:
    """A choice as a number, so that every column is an array of floats. A code holds within one process."""
    if word not in _CODES:
        _WORDS.append(word)
        _CODES[word] = float(len(_WORDS))
    return _CODES[word]


def coded(value: Any) -> float:
    return math.nan if value is None else word_code(value) if isinstance(value, str) else float(value)


def decoded(number: float, kind: str) -> Any:
    if math.isnan(number):
        return None
    return _WORDS[int(number) - 1] if kind in ("choice", "text") else bool(number) if kind == "flag" else number


def own_fields(variant: Design, design: Design) -> list[str]:
    """Those that the variant states for itself."""
    return [id for id, value in variant.values.items() if value is not design.values.get(id)]


def overridden_in_variants(design: Design, ids: Iterable[str], by: str, hint: str, *, warn: bool) -> list[Problem]:
    """A column holds for the variants too, and so would take the place of what one of them states."""
    return [
        Problem(
            "variants",
            f"the variant '{variant.name}' has its own {id}, which {by}",
            variant.places.get(id),
            hint,
            is_warning=warn,
        )
        for id in ids
        for variant in design.variants
        if id in own_fields(variant, design)
    ]


class Fleet(NamedTuple):
    """A column replaces the base's value in every row: where it is empty, the input is missing."""

    base: Design
    size: int
    columns: Mapping[str, Any]  # arrays of coded values, with NaN where a row states nothing
    compound: Mapping[str, Sequence[Any]] = {}  # lists and tables, with None where a row states nothing
    problems: Mapping[int, Sequence[Problem]] = {}  # the rows that could not be read

    def design(self, row: int, fields: Mapping[str, Field]) -> Design:
        stated = {id: decoded(float(column[row]), fields[id].kind) for id, column in self.columns.items()}
        return self.base.changed(stated | {id: values[row] for id, values in self.compound.items()})

    def only(self, rows: Any) -> "Fleet":
        """Some sound rows, by an array of their indexes."""
        compound = {id: [values[row] for row in rows] for id, values in self.compound.items()}
        return Fleet(self.base, len(rows), {id: column[rows] for id, column in self.columns.items()}, compound)
