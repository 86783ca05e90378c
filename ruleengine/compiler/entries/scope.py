"""Resolves the names that an entry uses, compiles its formulas, and records what it rests on."""

import re
from itertools import chain

from ruleengine.compiler.checks.type_check import unknown_functions
from ruleengine.compiler.editions.amendments import Book
from ruleengine.compiler.editions.written import Written
from ruleengine.compiler.entries.declarations import TYPING, Declared
from ruleengine.compiler.formulas.constants import constant_value
from ruleengine.compiler.formulas.expressions import FLAG, Goal, Operand, compile_expression
from ruleengine.compiler.formulas.parser import parse
from ruleengine.compiler.formulas.syntax import names_in
from ruleengine.compiler.memory import remembered
from ruleengine.model.entries import Expression, owner_of
from ruleengine.model.fields import ValueType
from ruleengine.model.problems import Fault, Place, Problem
from ruleengine.reading.files.nodes import Node

# Stands in for a faulty formula, so that checking can go on. An edition with a fault yields no plan.
_FAULTY = Expression("", (), (), "", "value")
UNDECLARED = ValueType("undeclared")  # of a rule whose own type is faulty: only the names in its formulas are checked
VALUES = ("input", "rule")


@remembered
def _names_and_unknown_functions(text: str) -> tuple[tuple[str, ...], list[Fault]]:
    return names_in(parse(text)), unknown_functions(parse(text))


class Scope:
    """The names that one entry may use, and those that it has used so far."""

    def __init__(self, entry: Written, book: Book, declared: dict[str, Declared]) -> None:
        self.entry = entry
        self.book = book
        self.declared = declared
        self.findings = book.findings
        self.uses: dict[str, Place] = {}  # what it is computed from
        self.named: set[str] = set()  # those, and what it only mentions
        self.letters: dict[str, str] = {}  # those that it uses
        self.meant: set[str] = set()  # the ids that its unknown names are nearest to

    def resolve(self, name: str, node: Node, key: str, kinds: tuple[str, ...] = VALUES) -> str | None:
        """The id that a letter or id stands for, or None once the fault is reported."""
        id = self._id_of(name)
        owner = self.book.written.get(owner_of(id))
        is_sound = owner is not None and (owner.id == id or id in self.declared or owner.id not in self.declared)
        if owner and is_sound and owner.kind in kinds:
            if (letter := name.partition(".")[0]) in self.entry.letters and id != name:
                self.letters[letter] = self.entry.letters[letter].value
            self.named.add(id)
            return id
        if owner and is_sound:
            message = f"'{name}' is a {owner.kind}, where a {' or '.join(kinds)} is needed"
            self.report(Fault("wrong-type", message.replace("a input", "an input"), "name the right entry"), key, node)
        elif id in self.book.repealed:
            self._report_repealed(id, node.place)
        elif self.findings.may_be_lost(id):
            pass
        elif id != name and "." not in name:
            self._report_unbound(name, id)
        else:
            self.report(Fault("unknown-name", f"unknown name '{name}'", self._suggestion(name)), key, node)
        return None

    def link(self, node: Node, key: str, kinds: tuple[str, ...]) -> tuple[str, ...]:
        """The entries listed under a key, as things that this entry rests on."""
        linked = {}
        for item in node.items(key):
            if id := self.resolve(item.value.strip(), item, key, kinds):
                linked[id] = self.uses[id] = item.place
        return tuple(linked)

    def expression(self, node: Node, key: str, goal: Goal, *, is_evaluated_with_it: bool = True) -> Expression:
        text = " ".join(node.value.split())
        with self.findings.watching(self.entry.id, key, node):
            names, unknown = _names_and_unknown_functions(text)
            ids = {letter: self.resolve(letter, node, key) for letter in names}
            operands = []
            for letter, id in ids.items():
                if id and is_evaluated_with_it:
                    self.uses.setdefault(id, node.place)
                if found := self.declared.get(id or ""):
                    operands.append(Operand(letter, found.id, found.type, self._may_be_given(found)))
            for fault in unknown:
                self.report(fault, key, node)
            if unknown or len(operands) < len(ids) or goal.type == UNDECLARED:
                constant_value(parse(text))
                return _FAULTY
            try:
                return compile_expression(text, tuple(operands), goal)
            except Fault as fault:
                self.findings.fault(fault, self.entry.id, key, node, self._amendment_that_broke(node, operands))
        return _FAULTY

    def _amendment_that_broke(self, formula: Node, operands: list[Operand]) -> Place | None:
        """A formula that was sound where it stands is not at fault if a later file changes what it works on."""
        owners = [self.entry, *(self.book.written[owner_of(operand.id)] for operand in operands)]
        fields = [entry.node.value[key] for entry in owners for key in TYPING if key in entry.node.value]
        letters = [self.entry.letters[operand.letter] for operand in operands if operand.letter in self.entry.letters]
        places = [node.place for node in (*fields, *letters) if node.place.file in self.book.amending_files]
        rank = self.book.files
        latest = max(places, key=lambda place: rank[place.file], default=None)
        return latest if latest and rank[latest.file] > rank[formula.place.file] else None

    def require_same_unit(self, id: str, numbers: Node, key: str) -> None:
        """Bare numbers are in the unit of `id`, and would silently mean something else if that were amended."""
        owner, rank = self.book.written.get(id), self.book.files
        unit = owner.node.value.get("unit") if owner else None
        if unit and unit.place.file in self.book.amending_files and rank[unit.place.file] > rank[numbers.place.file]:
            message = f"the unit of {id} changes, but '{key}' of {self.entry.id} has numbers in the old one"
            self.findings.error("wrong-scale", message, unit.place, f"restate it; it stands at {numbers.place}")

    def condition(self, parent: Node, key: str, *, is_evaluated_with_it: bool = True) -> Expression | None:
        node = parent.value.get(key)
        return node and self.expression(node, key, Goal(FLAG), is_evaluated_with_it=is_evaluated_with_it)

    def required_condition(self, parent: Node, key: str) -> Expression:
        return self.condition(parent, key) or _FAULTY

    def report(self, fault: Fault, key: str, node: Node) -> None:
        if fault.code != "missing-field" or not self.entry.lost:  # it may be missing because it was taken out
            self.findings.fault(fault, self.entry.id, key, node)

    def ids_in(self, node: Node) -> set[str]:
        """All that a faulty entry may have meant to use."""
        ids = (self._id_of(name) for name in re.findall(r"[A-Za-z][\w.]*", str(node.plain())))
        return {owner_of(id) for id in (*ids, *self.meant)}

    def _may_be_given(self, found: Declared) -> bool:
        """An input, a column of one, or a rule that lets a design give its value."""
        return found.field is not None or self.book.written[owner_of(found.id)].kind == "input"

    def _id_of(self, name: str) -> str:
        """A full id stands for itself; otherwise the name starts with a letter, as in D or results.stress."""
        head, dot, rest = name.partition(".")
        if head not in self.entry.letters or owner_of(name) in self.book.written:
            return name
        return str(self.entry.letters[head].value) + dot + rest

    def _suggestion(self, name: str) -> str | None:
        nearest, match = self.findings.nearest, None
        if "." not in name:
            namesakes = (id for id in self.declared if id.partition(".")[2] == name)
            match = nearest(name, self.entry.letters) or next(namesakes, None)
        if match := match or nearest(name, chain(self.declared, self.book.written)):
            self.meant.add(self._id_of(match))
            return f"did you mean '{match}'?"
        return "bind it under 'symbols', or write a full id"

    def _report_unbound(self, letter: str, id: str) -> None:
        message = f"the letter {letter} is bound to the unknown id '{id}'"
        self.findings.error("unknown-name", message, self.entry.letters[letter].place, self._suggestion(id))

    def _report_repealed(self, id: str, used_at: Place) -> None:
        message = f"{id} is repealed, but {self.entry.id} still uses it"
        hint = f"amend or repeal {self.entry.id} too"
        self.findings.add(Problem("still-used", message, self.book.repealed[id][2], hint, (f"used at {used_at}",)))
