"""The two editions side by side: what was amended, and what is known so far of how each entry changes."""

from collections.abc import Callable, Iterable, Mapping
from copy import copy
from functools import cached_property
from typing import Any, NamedTuple

from ruleengine.analysis.editions.aspects import computation
from ruleengine.analysis.proofs.conditions import GAP, NEW, OLD, Name, State
from ruleengine.analysis.proofs.formulas import Translator, Unknown
from ruleengine.analysis.proofs.paths import Paths, obstacle, paths_of
from ruleengine.model.entries import Entry, Expression, Input, Member, Requirement, Route, Rule, expressions_in
from ruleengine.model.fields import Field
from ruleengine.model.plan import Plan

UP, DOWN = 1, -1
EITHER_WAY = frozenset({UP, DOWN})

# These say how an entry is shown, or which designs are accepted, and never what it comes to.
_WORDING = {"about", "title", "help", "clause", "cell", "outside", "advice", "no_match", "message", "hint", "quoted"}
_ADMISSION = {"relevant_when", "ranked", "allowed", "plausible", "doubted"}


class Change(NamedTuple):
    """All that may happen to an entry of one design, from the old edition to the new. It may always stay as it is."""

    moves: frozenset[int] = frozenset()  # of a number that has a value in both
    turns: frozenset[tuple[State, State]] = frozenset()  # from one state to another, or between kinds of gap
    stop: str | None = None  # why nothing is known of it
    is_alone: bool = False  # only one edition has it

    @property
    def is_none(self) -> bool:
        return self == Change()

    @property
    def may_lose_value(self) -> bool:
        return any(old != GAP and new == GAP for old, new in self.turns)

    @property
    def may_gain_value(self) -> bool:
        return any(old == GAP and new != GAP for old, new in self.turns)


def essence(part: Any) -> Any:
    """Equal for two entries that come to the same on the same operands, however they are worded."""
    if isinstance(part, Expression):
        return computation(part)
    if not isinstance(part, tuple):
        return part
    if not hasattr(part, "_asdict"):
        return [essence(item) for item in part]
    return type(part), {
        key: bool(value) if key == "refer" else essence(value)
        for key, value in part._asdict().items()
        if key not in _WORDING | _ADMISSION
    }


def reached_from(ids: Iterable[str], neighbours: Callable[[str], Iterable[str]]) -> set[str]:
    """These, and all to which they lead."""
    found: set[str] = set()
    waiting = set(ids)
    while waiting:
        found |= waiting
        waiting = {other for id in waiting for other in neighbours(id)} - found
    return found


class Editions:
    """`changes` is filled from the inputs upwards, so that an entry's operands are settled before it is."""

    def __init__(self, old: Plan, new: Plan) -> None:
        self.plans = {OLD: old, NEW: new}
        self.changes: dict[str, Change] = {}
        self.unknowns: dict[str, Unknown] = {}
        self.swapped: set[str] = set()
        self._uses: dict[tuple[str, tuple[str, ...]], list[str]] = {}
        self._depends = {side: plan.depends.unpack() for side, plan in self.plans.items()}
        self._paths: dict[Name, Paths | None] = {}
        self.ids = list(dict.fromkeys([*new.entries, *old.entries]))
        self._errors = {
            check.id: set(check.holds.uses)
            for check in old.checks
            if check.severity == "error" and check.holds.form == "comparison" and not obstacle(check)
        }
        self.amended = {id for id in self.ids if essence(self.entry(id, OLD)) != essence(self.entry(id, NEW))}

    @cached_property
    def reached(self) -> set[str]:
        return self.resting_on(self.amended)

    @cached_property
    def _users(self) -> dict[str, list[str]]:
        users: dict[str, list[str]] = {}
        for id in self.ids:
            for used in self.uses(id):
                users.setdefault(used, []).append(id)
        return users

    def resting_on(self, ids: Iterable[str]) -> set[str]:
        """These, and all that is worked out from them."""
        return reached_from(ids, lambda id: self._users.get(id, ()))

    def trying(self, swaps: Mapping[str, Change]) -> tuple["Editions", set[str]]:
        """The same editions with these values set from outside, as a doubt tries them; and what rests on those."""
        downstream = self.resting_on(swaps)
        trial = copy(self)
        trial.swapped = set(swaps)
        trial._errors = {id: uses for id, uses in self._errors.items() if not uses & downstream}
        trial.changes = {id: change for id, change in self.changes.items() if id not in downstream} | dict(swaps)
        trial._paths = {name: paths for name, paths in self._paths.items() if name.id not in downstream}
        return trial, downstream

    def entry(self, id: str, side: str) -> Entry | None:
        return self.plans[side].entries.get(id)

    def newest(self, id: str) -> Any:
        return self.entry(id, NEW) or self.entry(id, OLD)

    def fields(self, id: str) -> list[Field]:
        """How each edition lets a design state it; for a cell of a list, its column."""
        entry = self.newest(id)
        is_cell = isinstance(entry, Member) and entry.is_cell
        fields = [plan.fields.get(entry.parent if is_cell else id) for plan in self.plans.values()]
        if is_cell:
            return [column for field in fields if field for column in field.columns if column.name == entry.name]
        return [field for field in fields if field]

    def uses(self, id: str, sides: tuple[str, ...] = (OLD, NEW)) -> list[str]:
        """The values that it is worked out from; for a route, only those of its own condition."""
        if (id, sides) not in self._uses:
            used: list[str] = []
            for side in sides:
                entry = self.entry(id, side)
                if entry and obstacle(entry) and not isinstance(entry, Route):
                    used += self._depends[side].get(id, ())
                used += [other for expression in expressions_in(entry) for other in self._operands(expression)]
            self._uses[id, sides] = [other for other in dict.fromkeys(used) if other != id and self.newest(other)]
        return self._uses[id, sides]

    def _operands(self, expression: Expression) -> list[str]:
        """Whether a design gives a rule's value does not depend on the rule."""
        if expression.form in ("and", "or", "not"):
            return [id for part in expression.parts for id in self._operands(part)]
        is_asked_about = expression.form == "given" and isinstance(self.newest(expression.uses[0]), Rule)
        return [] if is_asked_about else list(expression.uses)

    def members(self, id: str) -> list[str]:
        """All that a route may lead to, in either edition."""
        linked = (other for depends in self._depends.values() for other in depends.get(id, ()))
        return [other for other in dict.fromkeys(linked) if isinstance(self.newest(other), Requirement | Route)]

    def checks_on(self, ids: set[str]) -> list[str]:
        """The comparisons among these values without which a design is bad input."""
        return [id for id, uses in self._errors.items() if uses <= ids]

    def differs(self, id: str) -> bool:
        return id not in self.changes or not self.changes[id].is_none

    def translator(self, side: str) -> Translator:
        return Translator(self.plans[side], side, self.differs, self.unknowns)

    def paths(self, name: Name) -> Paths | None:
        """None for what cannot be looked into."""
        if name not in self._paths:
            side = name.side or OLD
            entry = self.entry(name.id, side) if side in self.plans and name.id not in self.swapped else None
            self._paths[name] = paths_of(entry, self.translator(side)) if entry and not obstacle(entry) else None
        return self._paths[name]

    def paths_to_compare(self, id: str) -> tuple[Paths, Paths]:
        """With the plain formulas written out that only one side names, so that both come down to the same operands."""
        written_out, found = self._one_sided(id)[0], []
        for side in (OLD, NEW):
            translator, entry = self.translator(side), self.entry(id, side)
            translator.written_out = written_out[side]
            assert entry is not None
            found.append(paths_of(entry, translator))
        return found[0], found[1]

    def one_sided_inputs(self) -> set[str]:
        """Inputs that every design is asked for, and that an amendment brings into a formula or takes out of it."""
        ids = {used for id in self.amended if isinstance(self.newest(id), Rule) for used in self._one_sided(id)[1]}
        inputs = (entry for id in ids - self.amended if isinstance(entry := self.entry(id, OLD), Input))
        return {
            entry.id
            for entry in inputs
            if not (obstacle(entry) or entry.relevant_when or entry.field.optional) and entry.field.default is None
        }

    def _one_sided(self, id: str) -> tuple[Mapping[str, dict[str, Expression]], set[str]]:
        written_out: dict[str, dict[str, Expression]] = {OLD: {}, NEW: {}}
        operands = {side: set(self.uses(id, (side,))) for side in (OLD, NEW)}
        while True:
            plain = {
                (side, used): formula
                for side, other in ((OLD, NEW), (NEW, OLD))
                for used in operands[side] - operands[other] - written_out[side].keys() - self.swapped
                if (formula := _plain_formula(self.entry(used, side)))
            }
            if not plain or len(written_out[OLD]) + len(written_out[NEW]) > 12:
                return written_out, operands[OLD] ^ operands[NEW]
            inner = {used for formula in plain.values() for used in formula.uses}
            # The outermost first: writing it out may be all that is needed.
            for side, used in [key for key in plain if key[1] not in inner] or list(plain):
                written_out[side][used] = plain[side, used]
                operands[side] = operands[side] - {used} | set(plain[side, used].uses)


def _plain_formula(entry: Entry | None) -> Expression | None:
    if not isinstance(entry, Rule) or obstacle(entry) or entry.ranges or entry.field or entry.type.kind != "number":
        return None
    return entry.cases[0].formula if entry.cases[0].when is None else None
