"""Tries each mutant of an edition on the worked examples that come to it, and keeps those that none notices."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from fnmatch import fnmatchcase
from functools import cache
from typing import Any, NamedTuple

import networkx as nx

from ruleengine.analysis.examples.mutants import Mutant, mutants_of, mutated
from ruleengine.compiler.checks.graph import dependency_graph
from ruleengine.model.entries import Entry, Example, Expected, Expression, Input, Member, Rule
from ruleengine.model.plan import Plan
from ruleengine.model.problems import InputError, Problem, did_you_mean
from ruleengine.runtime.single.evaluation import Evaluation
from ruleengine.runtime.single.examples import ExampleRun, design_of
from ruleengine.runtime.single.solver_calls import SolverMemory


class Survivor(NamedTuple):
    mutant: Mutant
    is_of_source: bool  # and not a threshold of the encoding's own
    is_reached: bool  # some example comes to it
    only_accepted: bool  # a value accepted from the engine notices it, which is no independent check


class Mutation(NamedTuple):
    entries: int
    tried: int
    survivors: list[Survivor]
    cannot_differ: list[Mutant]


def chosen_ids(plan: Plan, patterns: Sequence[str] = ()) -> list[str]:
    """Without patterns, a draft's own entries, and all of a published edition."""
    for pattern in patterns:
        if not any(fnmatchcase(id, pattern) for id in plan.entries):
            hint = did_you_mean(pattern, plan.entries, "name an id, or a pattern such as 'section.*'")
            raise InputError(Problem("unknown-name", f"{plan.edition.id} has no entry '{pattern}'", None, hint))
    if patterns:
        return [id for id in plan.entries if any(fnmatchcase(id, pattern) for pattern in patterns)]
    is_draft = plan.edition.status == "draft"
    abouts = ((id, entry.about) for id, entry in plan.entries.items())
    return [id for id, about in abouts if (about.place.file in plan.own_files if is_draft else not about.borrowed)]


def mutate(plan: Plan, ids: Sequence[str]) -> Mutation:
    plan = plan._replace(entries=dict(plan.entries))
    mutants = mutants_of(plan, ids)
    bench, own = _Bench(plan), own_entries(plan)
    survivors = [
        Survivor(mutant, not own.issuperset(mutant.ids), bool(witnesses), bench.notices(mutant, witnesses, True))
        for mutant in mutants
        if mutant.can_differ and not bench.notices(mutant, witnesses := bench.witnesses(mutant), False)
    ]
    apart = [mutant for mutant in mutants if not mutant.can_differ]
    return Mutation(len(ids), len(mutants) - len(apart), survivors, apart)


def own_entries(plan: Plan) -> set[str]:
    """What the encoding adds to its source: doubts and other checks of the input, and the rules that serve only them.

    Where there is a ledger, also the rules that neither it nor any judgement of a design calls for.
    """
    depends, ledger = plan.depends.unpack(), plan.ledger.unpack()
    graph, in_ledger = dependency_graph(depends), {id for line in ledger for id in line.rules}
    own = set(plan.check_gates)  # what the source demands is a requirement or a range
    for id in reversed(depends):  # each entry comes before those that it uses
        entry, users = plan.entries[id], graph.pred[id]
        if isinstance(entry, Rule | Input | Member) and own.issuperset(users):
            is_asked_for = entry.about.standalone or not users
            if not is_asked_for or (ledger and id not in in_ledger):
                own.add(id)
    return own


class _Watched(Evaluation):
    """Notes each formula and comparison that it evaluates."""

    def __init__(self, plan: Plan, example: Example, memory: SolverMemory) -> None:
        super().__init__(plan, design_of(example), memory)
        self.seen: set[tuple[str, str | None]] = set()

    def compute(self, expression: Expression, owner: Entry, evaluated: list[Expression]) -> Any:
        self.seen.add((owner.id, expression.text))
        return super().compute(expression, owner, evaluated)


class _Witness(NamedTuple):
    example: Example
    values: Mapping[str, Any]  # under the edition as it is
    expected: list[Expected]  # those that come out; one that fails anyway notices nothing


class _Bench:
    """The examples, each run once as the edition stands."""

    def __init__(self, plan: Plan) -> None:
        self.plan, self.memory = plan, SolverMemory()
        graph = dependency_graph(plan.depends.unpack())
        self.resting_on = cache(lambda id: {id, *nx.ancestors(graph, id)})
        self.by_piece: dict[tuple[str, str | None], list[_Witness]] = defaultdict(list)
        for example in plan.examples.unpack().values():
            evaluation = _Watched(plan, example, self.memory)
            run = ExampleRun(example, evaluation)
            try:
                expected = [
                    found for found in example.expected if found.id not in example.given and run.comes_out(found)
                ]
            except InputError:
                continue
            witness = _Witness(example, evaluation.values, expected)
            for piece in (*evaluation.seen, *((id, None) for id in evaluation.values)):
                self.by_piece[piece].append(witness)

    def witnesses(self, mutant: Mutant) -> list[_Witness]:
        """The small examples come first: they are quick, and were mostly written for this very entry."""
        pieces = [(edit.id, edit.old.text if edit.old else None) for edit in mutant.edits]
        # Items have evaluations of their own, which are not watched: any example with their list may come to it.
        pieces += [(self.plan.items[id], None) for id in mutant.ids if id in self.plan.items]
        found = {witness.example.id: witness for piece in dict.fromkeys(pieces) for witness in self.by_piece[piece]}
        relying = (witness for witness in found.values() if not witness.example.given.keys() >= set(mutant.ids))
        return sorted(relying, key=lambda witness: len(witness.values))

    def notices(self, mutant: Mutant, witnesses: Iterable[_Witness], accepted: bool) -> bool:
        stale = set[str]().union(*map(self.resting_on, mutant.ids))
        plan = None
        for example, values, expected in witnesses:
            if asked := [found for found in expected if found.id in stale and found.accepted == accepted]:
                plan = plan or self.plan._replace(entries=mutated(self.plan.entries, mutant))
                evaluation = Evaluation(plan, design_of(example), self.memory)
                evaluation.values.update({id: value for id, value in values.items() if id not in stale})
                try:
                    if not all(map(ExampleRun(example, evaluation).comes_out, asked)):
                        return True
                except InputError:
                    return True
        return False
