"""Tells a formula that was only rearranged, or had a definition written out, from one that changed."""

from functools import partial
from typing import NamedTuple

import networkx as nx

from ruleengine.analysis.editions.aspects import computation
from ruleengine.compiler.checks.graph import dependency_graph
from ruleengine.model.entries import Entry, Expression, Input, Rule
from ruleengine.model.plan import Plan

_ROUNDS = 6


class Proof(NamedTuple):
    holds: bool
    caution: str | None = None


def prove_same(old: Expression, new: Expression, old_plan: Plan, new_plan: Plan) -> Proof:
    if computation(old) == computation(new):
        return Proof(True)
    from ruleengine.analysis.editions.algebra import TooLarge, are_equal, written_out  # it brings in sympy

    plans = (old_plan, new_plan)
    is_never_negative = partial(_is_never_negative, plans)
    definitions: dict[str, Expression] = {}
    for _ in range(_ROUNDS):
        try:
            if are_equal(*(written_out(side, definitions, is_never_negative) for side in (old, new))):
                return Proof(True, _caution(old, new, definitions, plans))
        except (TooLarge, RecursionError):
            break
        one_sided = _leaves(old, definitions) ^ _leaves(new, definitions)
        found = {id: formula for id in one_sided if (formula := _definition(id, plans))}
        # The outermost first: writing it out may be all that is needed.
        inner = {id for formula in found.values() for id in formula.uses}
        if not found or _is_circular(definitions | found):
            break
        definitions |= {id: formula for id, formula in found.items() if id not in inner}
    return Proof(False)


def _is_never_negative(plans: tuple[Plan, Plan], id: str) -> bool:
    entries = [plan.entries[id] for plan in plans if id in plan.entries]
    return all(isinstance(entry, Input) and entry.field.allowed and entry.field.allowed.low >= 0 for entry in entries)


def _definition(id: str, plans: tuple[Plan, Plan]) -> Expression | None:
    """Its formula, if that is one plain formula and the same in each edition that has it."""
    formulas = [_plain_formula(plan.entries[id]) for plan in plans if id in plan.entries]
    return formulas[0] if computation(formulas[0]) == computation(formulas[-1]) else None


def _plain_formula(entry: Entry) -> Expression | None:
    is_plain = isinstance(entry, Rule) and len(entry.cases) == 1 and entry.cases[0].when is None
    return entry.cases[0].formula if isinstance(entry, Rule) and is_plain else None


def _reached(expression: Expression, definitions: dict[str, Expression]) -> set[str]:
    inner = (_reached(definitions[id], definitions) for id in expression.uses if id in definitions)
    return set(expression.uses).union(*inner)


def _leaves(expression: Expression, definitions: dict[str, Expression]) -> set[str]:
    return _reached(expression, definitions) - definitions.keys()


def _is_circular(definitions: dict[str, Expression]) -> bool:
    """Each edition is free of cycles, but definitions taken from both need not be."""
    return not nx.is_directed_acyclic_graph(dependency_graph({id: found.uses for id, found in definitions.items()}))


def _caution(
    old: Expression, new: Expression, definitions: dict[str, Expression], plans: tuple[Plan, Plan]
) -> str | None:
    """Equal formulas can still differ in the validity ranges, and the given values, that reach them."""
    before, after = _reached(old, definitions), _reached(new, definitions)
    cautions = []
    for ids, plan, verb in ((before - after, plans[0], "no longer follows"), (after - before, plans[1], "now follows")):
        for id in sorted(ids):
            entry = plan.entries[id]
            if isinstance(entry, Rule) and entry.ranges:
                cautions.append(f"it {verb} the validity range of {id}")
            if isinstance(entry, Rule) and entry.field:
                cautions.append(f"it {verb} a value given for {id}")
    return "; ".join(cautions) or None
