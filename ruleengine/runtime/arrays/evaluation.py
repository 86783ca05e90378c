"""The values of a chunk of designs. What no column reaches is worked out once, on the base design."""

import math
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

import numpy as np

from ruleengine.model.entries import Case, Entry, Expression, Input, Member, Rule
from ruleengine.model.fleet import Fleet, word_code
from ruleengine.model.plan import Deferred, Plan
from ruleengine.model.status import Gap
from ruleengine.runtime.arrays.functions import CODE, ROWS, prepare
from ruleengine.runtime.arrays.masks import Lanes, both, choose, either, has_gap, merged, negated, settled, worse
from ruleengine.runtime.arrays.replay.tape import Traced, Unrecordable
from ruleengine.runtime.single.evaluation import Evaluation
from ruleengine.runtime.single.solver_calls import SolverMemory

_SILENT_NAN = ("student_t(", "chi_squared(")


@lru_cache(maxsize=8)
def _users(depends: Deferred[dict[str, tuple[str, ...]]]) -> dict[str, list[str]]:
    users: dict[str, list[str]] = {}
    for id, used in depends.unpack().items():
        for name in used:
            users.setdefault(name, []).append(id)
    return users


class Shared:
    """What all chunks of a fleet have in common.

    A gap code names the entry that it arose at. Referrals have the higher codes, so the larger code is the worse
    one; the highest says that the row needs a series or a solver, and so must be evaluated on its own.
    """

    def __init__(self, plan: Plan, fleet: Fleet, memory: SolverMemory | None = None) -> None:
        prepare(plan)
        self.plan = plan
        self.ids = list(plan.entries)
        self.index = {id: number for number, id in enumerate(self.ids)}
        self.first_referral = len(self.ids) + 1
        self.on_its_own = 2 * len(self.ids) + 1
        self.varying = {*fleet.columns, *fleet.compound}
        self.base = Evaluation(plan, fleet.base.changed(dict.fromkeys(self.varying)), memory)
        self.checks = plan.checks_for({*self.varying, *self.base.stated})
        self._spread_variation()
        self.constants: dict[object, Lanes] = {}

    def _spread_variation(self) -> None:
        """To every value that may rest on one that varies."""
        users = _users(self.plan.depends)
        waiting = list(self.varying)
        for name in waiting:  # grows
            reached = [id for id in users.get(name, ()) if id not in self.varying and id not in self.base.design.values]
            self.varying.update(reached)
            waiting += reached

    def missing(self, id: str) -> int:
        return 1 + self.index[id]

    def referred(self, id: str) -> int:
        return self.first_referral + self.index[id]

    def lanes(self, value: Any) -> Lanes:
        if type(value) is Gap:
            return False, self.referred(value.referrals[0].rule) if value.referrals else self.missing(value.missing[0])
        if isinstance(value, tuple) and value and isinstance(value[0], str):
            return tuple(map(word_code, value)), 0
        return word_code(value) if isinstance(value, str) else value, 0


class Chunk:
    def __init__(self, shared: Shared, columns: Mapping[str, Any], stated: Mapping[str, Any]) -> None:
        """`stated` has a mask for each field that varies, of the rows that state it."""
        self.shared, self.columns, self.stated = shared, columns, stated
        self.values: dict[str, Lanes] = {}
        self._conditions: dict[object, Lanes] = {}

    def value(self, id: str) -> Lanes:
        lanes = self.values.get(id)
        if lanes is None:
            shared = self.shared
            if id in shared.varying:
                lanes = self._varying(shared.plan.entries[id])
            else:
                lanes = shared.constants.get(id) or shared.constants.setdefault(id, shared.lanes(shared.base.value(id)))
            self.values[id] = lanes
        return lanes

    def _varying(self, entry: Entry) -> Lanes:
        shared, stated = self.shared, self.stated.get(entry.id, False)
        otherwise: Lanes
        if stated is True:
            otherwise = False, 0
        elif isinstance(entry, Input):
            otherwise = shared.lanes(Gap((entry.id,)) if entry.field.default is None else entry.field.default)
        elif isinstance(entry, Rule) and not entry.solver:
            otherwise = self._rule(entry)
        else:
            otherwise = False, shared.on_its_own
        if stated is False:
            return otherwise
        column = self.columns.get(entry.id)
        if column is None:
            return False, choose(stated, shared.on_its_own, otherwise[1] or shared.on_its_own)
        assert isinstance(entry, Input | Rule)
        return merged(stated, (column == 1 if entry.type.kind == "flag" else column, 0), otherwise)

    def compute(self, expression: Expression, owner: Entry) -> Lanes:
        shared = self.shared
        if not shared.plan.items.keys().isdisjoint(expression.uses) or getattr(owner, "over", None):
            return False, shared.on_its_own  # it has a result for each item, or at each point
        if shared.varying.isdisjoint(expression.uses):
            key = (expression.text, expression.uses, owner.id)
            if key not in shared.constants:
                shared.constants[key] = shared.lanes(shared.base.compute(expression, owner, []))
            return shared.constants[key]
        if not expression.code:
            return self._logic(expression, owner)
        if expression.on_series:
            return False, shared.on_its_own
        operands, gap = [], 0
        for id in expression.uses:
            operand, own_gap = self.value(id)
            operands.append(operand)
            gap = worse(gap, own_gap)
        if type(gap) is int and gap:
            return False, gap
        quick, careful = CODE[expression.code]
        try:
            if not any(function in quick for function in _SILENT_NAN):
                result = ROWS[quick](*operands)
                if not isinstance(result, float) or math.isfinite(result):
                    return result, gap
        except ArithmeticError:  # some row has no real result, or one that is not in use holds nonsense
            pass
        return self._carefully(expression, owner, operands, gap, careful)

    def _carefully(self, expression: Expression, owner: Entry, operands: list[Any], gap: Any, code: str) -> Lanes:
        if any(type(operand) is Traced for operand in operands):
            raise Unrecordable
        if "where(" in code:
            return False, self.shared.on_its_own
        with np.errstate(all="ignore"):
            result = ROWS[code](*operands)
            by_letter = dict(zip(expression.letters, operands, strict=True))
            terms = [ROWS[CODE[term.code][1]](*map(by_letter.get, term.letters)) for term in expression.parts] or [
                result
            ]
            is_real = settled(np.isfinite(sum(terms)))
            values = result if expression.parts else np.where(is_real, result, np.nan)
        return values, choose(both(negated(is_real), negated(has_gap(gap))), self.shared.referred(owner.id), gap)

    def condition(self, expression: Expression | None, owner: Entry) -> Lanes:
        """The mask is false wherever there is a gap."""
        if expression is None:
            return True, 0
        key = (expression.text, expression.uses)
        if key not in self._conditions:
            holds, gap = self.compute(expression, owner)
            self._conditions[key] = both(settled(holds), negated(has_gap(gap))), gap
        return self._conditions[key]

    def _logic(self, expression: Expression, owner: Entry) -> Lanes:
        if expression.form == "given":
            return self._given(expression.uses[0])
        decided, gap = False, 0
        for part in expression.parts:
            holds, own_gap = self.condition(part, owner)
            fails = both(negated(holds), negated(has_gap(own_gap)))
            if expression.form == "not":
                return fails, own_gap
            decided, gap = either(decided, holds if expression.form == "or" else fails), worse(gap, own_gap)
            if decided is True:
                break
        return decided if expression.form == "or" else negated(decided), choose(decided, 0, gap)

    def _given(self, id: str) -> Lanes:
        entry = self.shared.plan.entries[id]
        if isinstance(entry, Member):  # whether a table has that column
            return False, choose(self.stated.get(entry.parent, False), self.shared.on_its_own, 0)
        return self.stated.get(id, False), 0

    def _rule(self, rule: Rule) -> Lanes:
        if rule.type.over:
            return False, self.shared.on_its_own
        value, gap = self._first_case(rule)
        if rule.ranges:
            self.values[rule.id] = value, gap  # a range may bound the value itself
            self._conditions, outer = {}, self._conditions  # so what is learnt here must not be kept
            for bounds in rule.ranges:
                holds, undecided = self.condition(bounds.holds, rule)
                outside = both(negated(holds), negated(has_gap(undecided)))
                gap = worse(worse(gap, undecided), choose(outside, self.shared.referred(rule.id), 0))
            self._conditions = outer
        return value, gap

    def _first_case(self, rule: Rule) -> Lanes:
        value: Any = None
        gap: Any = 0
        for key in rule.table_keys:
            gap = worse(gap, self.compute(key, rule)[1])
        remaining = negated(has_gap(gap))
        for case in rule.cases:
            if remaining is False:
                break
            holds, own_gap = self.condition(case.when, rule)
            undecided, chosen = both(remaining, has_gap(own_gap)), both(remaining, holds)
            gap = choose(undecided, own_gap, gap)
            if chosen is not False:
                value, gap = merged(chosen, self._outcome(rule, case), (value, gap))
            remaining = both(remaining, negated(either(undecided, chosen)))
        return False if value is None else value, choose(remaining, self.shared.referred(rule.id), gap)

    def _outcome(self, rule: Rule, case: Case) -> Lanes:
        if case.formula:
            return self.compute(case.formula, rule)
        return False, self.shared.missing(case.ask) if case.ask else self.shared.referred(rule.id)
