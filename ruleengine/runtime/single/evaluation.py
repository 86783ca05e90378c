"""The values of one design, each worked out when it is first needed, with a note of how."""

import math
import sys
from collections.abc import Iterable, Mapping, MutableMapping, Sequence
from typing import TYPE_CHECKING, Any

from ruleengine.model.design import Design
from ruleengine.model.entries import Case, Entry, Expression, Input, Member, Rule
from ruleengine.model.fields import Rows
from ruleengine.model.plan import Plan
from ruleengine.model.status import Gap, Referral, joined
from ruleengine.runtime.code import SCALAR
from ruleengine.runtime.single.solver_calls import SolverMemory
from ruleengine.runtime.single.wording import failure_in_words, range_in_words, with_operands

if TYPE_CHECKING:
    from ruleengine.runtime.single.items import Item

_FRAMES_PER_ENTRY = 8


class Step:
    """How a rule was worked out. `value` is as computed, even if a range then makes the rule's value a gap."""

    __slots__ = ("case", "evaluated", "ranges", "value")

    def __init__(self, value: Any, evaluated: list[Expression], case: int | None, ranges: Sequence[bool | Gap]) -> None:
        self.value, self.evaluated, self.case, self.ranges = value, evaluated, case, ranges


class Evaluation:
    """The values of one design under one plan, each worked out once, when it is first asked for."""

    def __init__(self, plan: Plan, design: Design, memory: SolverMemory | None = None) -> None:
        self.plan = plan
        self.design = design
        self.entries = plan.entries
        self.values: MutableMapping[str, Any] = dict(design.values)
        self.stated = frozenset(design.values)
        self.steps: MutableMapping[str, Step] = {}
        self.memory = memory or SolverMemory()
        self.may_solve = True
        self.whole = self  # of the design, where this is of one of its items
        self.rows: Mapping[str, Item] = {}  # by the id of a list: the item that this is of
        self._items: dict[str, list[Item]] = {}
        # Calls between Python functions take no C stack, so a long chain of rules needs only a higher limit.
        if plan.depth > 60 and sys.getrecursionlimit() < (frames := 1000 + plan.depth * _FRAMES_PER_ENTRY):
            sys.setrecursionlimit(frames)

    def without_solvers(self) -> "Evaluation":
        """A copy that knows what is worked out so far, and treats any further result of a solver as missing."""
        copy = Evaluation(self.plan, self.design, self.memory)
        copy.values, copy.steps, copy.may_solve = dict(self.whole.values), dict(self.whole.steps), False
        return copy

    def items(self, id: str) -> "Sequence[Item]":
        """The items for each of which an entry is worked out. There are none for most, or while the list is missing."""
        name = self.plan.items.get(id)
        if name is None or not isinstance(self.design.values.get(name), Rows):
            return ()
        if name not in self.whole._items:
            from ruleengine.runtime.single.items import items_of

            self.whole._items[name] = items_of(self.whole, name)
        return self.whole._items[name]

    def each(self, id: str) -> "Sequence[Evaluation]":
        """Those items, or else only this."""
        return self.items(id) or (self,)

    def value(self, id: str) -> Any:
        """A number, flag, word, series or table; or a Gap. What each item has, the whole design has as a list."""
        value = self.values.get(id)
        if value is None:
            if id in self.plan.items and self.plan.items[id] not in self.rows and (items := self.items(id)):
                found = [item.value(id) for item in items]
                return joined(gaps) if (gaps := [one for one in found if type(one) is Gap]) else found
            entry = self.entries[id]
            if type(entry) is Rule:
                value = self._rule(entry)
            elif type(entry) is Input:
                value = Gap((id,)) if entry.field.default is None else entry.field.default
            else:
                assert type(entry) is Member
                value = self._member(entry)
            self.values[id] = value
        return value

    def rests_on(self, ids: Iterable[str]) -> list[str]:
        """These values and all that they were worked out from, each after what it uses."""
        order: dict[str, None] = {}

        def visit(id: str) -> None:
            for used in self.uses_of(id):
                if used not in order:
                    visit(used)
            order[id] = None

        for id in ids:
            if id not in order:
                visit(id)
        return list(order)

    def uses_of(self, id: str) -> list[str]:
        step = self.steps.get(id)
        if step is None:
            entry = self.entries[id]
            return [entry.parent] if type(entry) is Member else []
        if len(step.evaluated) == 1 and not step.ranges:
            return list(dict.fromkeys(step.evaluated[0].uses))
        return list({used: None for expression in step.evaluated for used in expression.uses if used != id})

    def compute(self, expression: Expression, owner: Entry, evaluated: list[Expression]) -> Any:
        """Each formula and comparison that is looked at is added to `evaluated`."""
        code = expression.code
        if not code:
            if (shortcut := expression.unless_stated) and shortcut[0].isdisjoint(self.stated):
                return shortcut[1]
            return self._logic(expression, owner, evaluated)
        evaluated.append(expression)
        values, operands, has_gap = self.values, [], False
        for id in expression.uses:
            operand = values.get(id)
            if operand is None:
                operand = self.value(id)
            if type(operand) is Gap:
                has_gap = True
            operands.append(operand)
        if has_gap:
            return joined(operand for operand in operands if type(operand) is Gap)
        try:
            if expression.on_series:
                from ruleengine.runtime.single.series import run_on_series  # it brings in numpy

                return run_on_series(expression, operands)
            result = SCALAR[code](*operands)
            if type(result) is float and not math.isfinite(result):
                raise OverflowError
        except (ArithmeticError, ValueError, IndexError) as error:
            return referred(owner, failure_in_words(error, expression, operands), "Check these values.")
        return result

    def _logic(self, expression: Expression, owner: Entry, evaluated: list[Expression]) -> bool | Gap:
        if expression.form == "given":
            id = expression.uses[0]
            if id not in self.design.values:
                entry = self.entries[id]
                if type(entry) is not Member or not self._has_column(entry):
                    return False
                self.value(id)  # the trace shows it
            evaluated.append(expression)
            return True
        decisive, gaps, undecided = expression.form == "or", [], []
        for part in expression.parts:
            looked_at: list[Expression] = []
            outcome = self.compute(part, owner, looked_at)
            if type(outcome) is Gap:
                gaps.append(outcome)
                undecided += looked_at
                continue
            evaluated += looked_at
            if expression.form == "not":
                return not outcome
            if outcome == decisive:
                return decisive
        evaluated += undecided
        return joined(gaps) if gaps else not decisive

    def _has_column(self, column: Member) -> bool:
        rows = self.design.values.get(column.parent)
        return isinstance(rows, Rows) and column.name in rows.columns

    def _rule(self, rule: Rule) -> Any:
        evaluated: list[Expression] = []
        if rule.solver:
            from ruleengine.runtime.single.solving import solve  # it brings in the plug-ins' declarations

            value, case = solve(self, rule, rule.solver, evaluated), None
        elif rule.table_keys:
            value, case = self._look_up(rule, evaluated)
        elif rule.cases[0].when is None and (formula := rule.cases[0].formula):
            value, case = self.compute(formula, rule, evaluated), 0
        else:
            value, case = self._first_case(rule, evaluated)
        if rule.type.over and type(value) in (float, bool):  # a case that gives one value for every point
            value = self._at_every_point(value, rule.type.over)
        if not rule.ranges:
            self.steps[rule.id] = Step(value, evaluated, case, ())
            return value
        self.values[rule.id] = value  # a range may bound the value itself
        held = [self.compute(bounds.holds, rule, evaluated) for bounds in rule.ranges]
        self.steps[rule.id] = Step(value, evaluated, case, held)
        gaps = [value] if type(value) is Gap else []
        for bounds, outcome in zip(rule.ranges, held, strict=True):
            if type(outcome) is Gap:
                gaps.append(outcome)
            elif not outcome:
                reason = range_in_words(bounds.holds, self.values)
                gaps.append(Gap(referrals=(Referral(rule.id, bounds.clause, reason, bounds.outside),)))
        return joined(gaps) if gaps else value

    def _at_every_point(self, value: float, axis: str) -> Any:
        import numpy as np

        points = self.value(axis)
        return points if type(points) is Gap else np.full(len(points.places if type(points) is Rows else points), value)

    def _first_case(self, rule: Rule, evaluated: list[Expression]) -> tuple[Any, int | None]:
        for index, case in enumerate(rule.cases):
            holds = case.when is None or self.compute(case.when, rule, evaluated)
            if type(holds) is Gap:
                return self._undecided(rule, rule.cases[index:], holds), None
            if holds:
                return self._outcome(rule, case, evaluated), index
        return referred(rule, f"none of its cases matches{with_operands(evaluated, self.values)}"), None

    def _outcome(self, rule: Rule, case: Case, evaluated: list[Expression]) -> Any:
        if case.formula:
            return self.compute(case.formula, rule, evaluated)
        if case.ask:
            return Gap((case.ask,))
        reason = f"the rule gives no value{with_operands(evaluated, self.values)}"
        return Gap(referrals=(Referral(rule.id, case.clause or rule.about.clause, reason, case.refer),))

    def _undecided(self, rule: Rule, cases: Sequence[Case], gap: Gap) -> Gap:
        """Looks down every case that is still possible, so that all missing inputs are named at once."""
        if not gap.missing:
            return gap
        branches, conditions = [], []
        for case in cases:
            holds = case.when is None or self.compute(case.when, rule, [])
            if type(holds) is Gap:
                conditions.append(holds)
            if holds is not False and not case.refer:
                outcome = self._outcome(rule, case, [])
                branches.append(outcome if type(outcome) is Gap else Gap())
            if holds is True:
                break
        possible = joined([*conditions, *branches])
        certain = tuple(id for id in possible.missing if branches and all(id in branch.missing for branch in branches))
        return joined([gap, Gap(certain, possible.missing + possible.may_need)])

    def _look_up(self, rule: Rule, evaluated: list[Expression]) -> tuple[Any, int | None]:
        keys = [self.compute(key, rule, evaluated) for key in rule.table_keys]
        if gaps := [key for key in keys if type(key) is Gap]:
            return joined(gaps), None
        for index, case in enumerate(rule.cases):
            headings: list[Expression] = []
            if case.when and self.compute(case.when, rule, headings) is True:
                evaluated += headings
                return self._outcome(rule, case, evaluated), index
        return referred(rule, f"the table has no entry{with_operands(evaluated, self.values)}", rule.no_match), None

    def _member(self, member: Member) -> Any:
        from ruleengine.runtime.single.series import finite  # it brings in numpy
        from ruleengine.solvers.signature import NoResult

        whole = self.value(member.parent)
        if type(whole) is Gap:
            return whole
        if isinstance(whole, Rows):
            cells = whole.columns.get(member.name)
            if cells is None or (isinstance(cells, list) and None in cells):
                return Gap((member.id,))
            return finite(cells)
        output = whole[member.name]
        try:
            if isinstance(output, NoResult):
                return referred(member, str(output))
            return finite(output) if member.type.kind in ("number", "flag") else output
        except FloatingPointError:
            return referred(member, "the solver gave no real number")


def referred(entry: Entry, reason: str, advice: str | None = None) -> Gap:
    return Gap(referrals=(Referral(entry.id, entry.about.clause, reason, advice),))
