"""The stages of a compilation, in order. Each goes on past a fault, so that one run finds them all."""

import os
import threading

from networkx import DiGraph

from ruleengine.compiler.checks.graph import cycles, dependency_graph, evaluation_order, unused
from ruleengine.compiler.checks.items import items_of
from ruleengine.compiler.checks.ledger import build_ledger
from ruleengine.compiler.checks.plausibility import without_plausible_range
from ruleengine.compiler.checks.undoing import undoings
from ruleengine.compiler.editions.amendments import Book
from ruleengine.compiler.editions.corrections import corrections_of
from ruleengine.compiler.editions.layers import Layer
from ruleengine.compiler.editions.seal import edition_info
from ruleengine.compiler.entries.borrowing import drop_what_is_not_borrowed
from ruleengine.compiler.entries.built import Built
from ruleengine.compiler.entries.examples import inherit
from ruleengine.compiler.findings import Findings
from ruleengine.compiler.memory import with_memory_of
from ruleengine.model.entries import Check, Note
from ruleengine.model.plan import Amendments, Deferred, Plan
from ruleengine.model.problems import Problem
from ruleengine.reading.values.units import declare_unit

_ONE_AT_A_TIME = threading.RLock()  # pint, sympy and what the compiler remembers are not safe for two threads


def compile_edition(layers: list[Layer]) -> tuple[Plan | None, list[Problem]]:
    """There is a plan unless there is an error. A broken seal or an undone change fails lint, but leaves a plan."""
    book = [part for source in layers[0].sources for part in (os.fsencode(source.file), source.content)]
    units = [repr(node.plain()).encode() for layer in layers if (node := layer.document.root.value.get("units"))]
    with _ONE_AT_A_TIME:
        return with_memory_of([*book, *units], lambda: _compiled(layers))


def _compiled(layers: list[Layer]) -> tuple[Plan | None, list[Problem]]:
    findings = Findings()
    book = Book.of(layers, findings)  # each layer's changes, worked in while all is still text
    _declare_units(book)
    built = Built(book)  # names, types, units and code
    drop_what_is_not_borrowed(built)
    graph = dependency_graph(built.uses)
    findings.extend(cycles(graph, built.uses, built.entries, list(book.files)))
    if not book.is_whole:
        return None, findings.in_order()
    root, templates = built.root(), built.templates()
    edition, broken_seals = edition_info(layers, findings)
    ledger = () if findings.lost else build_ledger(book, edition.id)
    corrections = tuple(corrections_of(book, layers))
    findings.extend(without_plausible_range(built.entries.values(), layers))
    findings.extend(idle := _idle(built, graph, root))
    depends, depth = ({}, 0) if findings.has_errors else evaluation_order(graph)
    items = items_of(depends, built.entries, findings)
    if findings.has_errors:
        return None, [*broken_seals, *findings.in_order()]
    grave = [*broken_seals, *undoings(layers, corrections)]
    # Whoever adds a requirement and forgets its route would otherwise see a pass, and believe it.
    never_judged = [warning for warning in idle if root and warning.code == "never-judged"]
    plan = Plan(
        edition=edition,
        entries=built.entries,
        root=root,
        fields={id: found.field for id, found in built.declared.items() if found.field},
        notes=tuple(entry for entry in built.entries.values() if isinstance(entry, Note)),
        check_gates={id: _gate(entry) for id, entry in built.entries.items() if isinstance(entry, Check)},
        depth=depth,
        templates=templates,
        plots=built.plots,
        files=tuple(book.files),
        own_files=tuple(source.file for source in layers[-1].sources),
        warnings=tuple(problem._replace(is_warning=True) for problem in (*grave, *never_judged)),
        items=items,
        units=tuple((name, size.value) for name, size in book.units.items()),
        depends=Deferred({id: used for id, used in depends.items() if id in built.entries}),
        examples=Deferred(inherit(built.examples, depends)),
        wordings=Deferred(built.wordings),
        amendments=Deferred(Amendments(book.repeals(), tuple(book.renumbered), corrections)),
        sheets=Deferred(tuple(built.sheets.values())),
        ledger=Deferred(ledger),
    )
    return plan, [*grave, *findings.in_order()]


def _gate(check: Check) -> frozenset[str] | None:
    unless_stated, holds = check.holds.unless_stated or (None, False)
    return unless_stated if holds else None


def _declare_units(book: Book) -> None:
    for name, size in book.units.items():
        with book.findings.watching(name, name, size):
            declare_unit(name, size.value)


def _idle(built: Built, graph: "DiGraph[str]", root: str | None) -> list[Problem]:
    """What is unused cannot be told once a file or the verdict's route is missing."""
    if built.findings.lost or (root and root not in built.entries):
        return []
    return list(
        unused(graph, built.entries, [*built.perhaps_used, *built.book.lent, *filter(None, [root])], built.plots)
    )
