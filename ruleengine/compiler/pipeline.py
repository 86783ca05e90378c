"""The stages of a compilation, in order. Each goes on past a fault, so that one run finds them all."""

from typing import Any

from ruleengine.compiler.amendments import Book
from ruleengine.compiler.builders import BUILDERS, about
from ruleengine.compiler.declarations import Declared, declared_by
from ruleengine.compiler.drafts import Draft
from ruleengine.compiler.examples import build_example, inherit
from ruleengine.compiler.findings import Findings
from ruleengine.compiler.graph import cycles, dependency_graph, evaluation_order, unused
from ruleengine.compiler.ledger import build_ledger
from ruleengine.compiler.plots import build_plot
from ruleengine.compiler.scope import VALUES, Scope
from ruleengine.compiler.seal import edition_info
from ruleengine.compiler.sources import Layer
from ruleengine.compiler.structure import sound_entry
from ruleengine.model.entries import Check, Entry, Example, Member, Note, Route
from ruleengine.model.plan import Amendments, Deferred, Plan, Wording
from ruleengine.model.problems import Place, Problem, did_you_mean
from ruleengine.reading.values import read_value


def compile_edition(layers: list[Layer]) -> tuple[Plan | None, list[Problem]]:
    """There is a plan unless there is an error. A broken seal fails lint, but only marks the plan as altered."""
    findings = Findings()
    book = Book(findings)
    for layer in layers:
        book.apply(layer)
    built = _Built(book)
    files = list(book.files)
    graph = dependency_graph(built.uses)
    for cycle in cycles(graph, built.uses, built.entries, files):
        findings.add(cycle)
    if not book.is_whole:
        return None, findings.in_order()
    root, templates = built.root(), built.templates()
    edition, broken_seals = edition_info(layers, findings)
    ledger = () if findings.lost else build_ledger(book, edition.id)
    idle = []
    if not findings.lost and (root is None or root in built.entries):
        idle = list(unused(graph, built.entries, [*built.perhaps_used, *filter(None, [root])], built.plots))
    for warning in idle:
        findings.add(warning)
    if findings.has_errors:
        return None, [*broken_seals, *findings.in_order()]
    depends, depth = evaluation_order(graph)
    repealed = {id: (by, reason) for id, (by, reason, _) in book.repealed.items()}
    plan = Plan(
        edition=edition,
        entries=built.entries,
        root=root,
        fields={id: found.field for id, found in built.declared.items() if found.field},
        notes=tuple(entry for entry in built.entries.values() if isinstance(entry, Note)),
        checks=tuple(entry for entry in built.entries.values() if isinstance(entry, Check)),
        depth=depth,
        templates=templates,
        plots=built.plots,
        files=tuple(files),
        own_files=tuple(source.file for source in (layers[-1].source, *layers[-1].rule_files)),
        # Whoever adds a requirement and forgets its route would otherwise see a pass, and believe it.
        warnings=(
            *(problem._replace(is_warning=True) for problem in broken_seals),
            *(warning for warning in idle if root and warning.code == "never-judged"),
        ),
        depends=Deferred({id: used for id, used in depends.items() if id in built.entries}),
        examples=Deferred(inherit(built.examples, depends)),
        wordings=Deferred(built.wordings),
        amendments=Deferred(Amendments(repealed, tuple(book.renumbered))),
        ledger=Deferred(ledger),
    )
    return plan, [*broken_seals, *findings.in_order()]


class _Built:
    """Every entry of a book, declared first and then compiled."""

    def __init__(self, book: Book) -> None:
        self.book, self.findings = book, book.findings
        self.entries: dict[str, Entry] = {}
        self.examples: dict[str, Example] = {}
        self.plots: dict[str, dict[str, Any]] = {}
        self.wordings: dict[str, Wording] = {}
        self.uses: dict[str, dict[str, Place]] = {}
        self.perhaps_used: set[str] = set()  # by entries that are faulty, and so cannot say what they use
        written = dict(book.drafts)
        sound = [draft for found in written.values() if (draft := self._sound(found))]
        declarations = {draft.id: declared_by(draft, self.findings) for draft in sound if draft.kind in VALUES}
        self.declared = {found.id: found for group in declarations.values() for found in group}
        for position, draft in enumerate(sound):
            errors, scope = self.findings.errors, Scope(draft, book, self.declared)
            self._build(scope, position, declarations.get(draft.id, [])[1:])
            if draft.lost or self.findings.errors > errors or declarations.get(draft.id) == []:
                self.perhaps_used |= scope.ids_in(written[draft.id].node)

    def _sound(self, draft: Draft) -> Draft | None:
        sound = sound_entry(draft.node, draft.kind, draft.id, self.findings)
        if sound is None:
            self.perhaps_used |= Scope(draft, self.book, {}).ids_in(draft.node)
            return None
        self.book.drafts[draft.id] = draft._replace(node=sound.node, lost=sound.lost)
        return self.book.drafts[draft.id]

    def _build(self, scope: Scope, position: int, members: list[Declared]) -> None:
        draft = scope.draft
        self.uses[draft.id] = scope.uses
        with self.findings.watching(draft.id, "", draft.node):
            heading = about(scope, position)
            if draft.kind == "example":
                self.examples[draft.id] = build_example(scope, heading)
            elif draft.kind == "plot":
                self.plots[draft.id] = build_plot(scope, heading)
            else:
                self.entries[draft.id] = BUILDERS[draft.kind](scope, draft.node, heading)
            for id, type, _, title in members:
                name = id.rpartition(".")[2]
                own = heading._replace(title=title or name, symbol=name, reading=None, help=None, standalone=False)
                self.entries[id] = Member(id, own, type, draft.id, name)
                self.uses[id] = {draft.id: draft.node.place}
            fields = draft.node.plain()
            self.wordings[draft.id] = Wording(draft.kind, fields, scope.letters, draft.reasons, draft.pattern)

    def root(self) -> str | None:
        node = self.book.settings.get("decided_by")
        if node is None:
            return None
        draft = self.book.drafts.get(node.value)
        if (draft is None and not self.findings.may_be_lost(node.value)) or (draft and draft.kind != "route"):
            hint = did_you_mean(node.value, [id for id, entry in self.entries.items() if isinstance(entry, Route)])
            place = self.book.repealed[node.value][2] if node.value in self.book.repealed else node.place
            message = f"the edition is decided by '{node.value}', but there is no such route"
            self.findings.error("unknown-name", message, place, hint or "name a route under decided_by")
        return str(node.value)

    def templates(self) -> dict[str, dict[str, str]]:
        node = self.book.settings.get("templates")
        templates: dict[str, dict[str, str]] = {}
        for name, template in (node.value if node else {}).items():
            for id, value in template.value.items():
                found = self.declared.get(id)
                if found and found.field:
                    with self.findings.watching(name, id, value):
                        read_value(value, found.field, None)
                    templates.setdefault(name, {})[id] = value.value
                elif found or (id not in self.book.drafts and not self.findings.may_be_lost(id)):
                    message = f"the template {name} states '{id}', which is no input"
                    place = self.book.repealed[id][2] if id in self.book.repealed else value.place
                    hint = did_you_mean(id, self.declared) if place is value.place else "restate 'templates' without it"
                    self.findings.error("unknown-name", message, place, hint)
        return templates
