"""The results for a fleet, as arrays."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ruleengine.model.fleet import coded, decoded
from ruleengine.model.plan import Plan
from ruleengine.model.problems import Problem
from ruleengine.model.status import WORST_FIRST

BAD_INPUT = "bad-input"
VERDICTS = (*WORST_FIRST[:4], BAD_INPUT)
BAD = VERDICTS.index(BAD_INPUT)


class Verdicts:
    def __init__(self, plan: Plan, size: int, ids: Sequence[str]) -> None:
        self.plan = plan
        self.size = size
        self.status = np.empty(size, np.int8)  # an index into VERDICTS
        self.governing = np.empty(size, np.int32)  # an index into the plan's entries; one past them for none
        self.utilisation = np.empty(size)
        self.gap = np.zeros(size, np.int32)
        self.values = {id: np.empty(size) for id in ids}  # coded
        self.problems: dict[int, list[Problem]] = {}
        self.warnings: dict[int, list[Problem]] = {}
        self.on_their_own: list[int] = []  # the rows that need a series or a solver
        self.reasons: dict[int, str] = {}  # why each of those is referred or incomplete

    def refuse(self, row: int, problems: Sequence[Problem]) -> None:
        self.problems.setdefault(row, []).extend(problems)

    def blank_refused_rows(self) -> None:
        rows = list(self.problems)
        self.status[rows], self.governing[rows], self.gap[rows] = BAD, len(self.plan.entries), 0
        for column in (self.utilisation, *self.values.values()):
            column[rows] = coded(None)

    def verdicts(self) -> Any:
        return np.array(VERDICTS, dtype=object).take(self.status)

    def governing_as(self, describe: Any) -> Any:
        """`describe` makes a text of an entry."""
        return np.array([*map(describe, self.plan.entries.values()), ""], dtype=object).take(self.governing)

    def column(self, id: str) -> Any:
        entry: Any = self.plan.entries[id]
        if entry.type.kind == "number":
            return self.values[id]
        return np.array([decoded(number, entry.type.kind) for number in self.values[id].tolist()], dtype=object)
